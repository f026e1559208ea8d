"""The worked solution of a model."""

from pathlib import Path

from app.reports.document import Document, write_document
from app.reports.options import ReportOptions
from solvers.model.diagram import Diagram
from solvers.model.progress import Progress, silent


def report_document(
    diagram: Diagram, options: ReportOptions | None = None, progress: Progress = silent
) -> Document:
    return Document(diagram.title, ())


def write_report(
    diagram: Diagram, path: Path, options: ReportOptions | None = None, progress: Progress = silent
) -> None:
    """Write the worked solution as .pdf, .docx, .tex or .html. With no options, the model's own are used."""
    write_document(report_document(diagram, options, progress), path)
