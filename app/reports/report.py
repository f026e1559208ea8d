"""The worked solution of a model."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from app.files.atomic import write_atomically
from app.files.carried_model import text_to_carry
from app.files.figures.export import known_extension
from app.reports.document import Document, Remark
from app.reports.homework.starts import with_first_start
from app.reports.options import ReportOptions, default_title, saved_options, with_options
from app.reports.outline import outline
from app.reports.report_data import ReportData
from app.reports.variant_heading import heading_problems, variant_line
from app.reports.writer import CARRYING, EXTENSIONS, document_bytes, page_pictures
from solvers.blocks.generation import with_states
from solvers.chains import chain_of
from solvers.common import limits
from solvers.common.errors import InputError, place
from solvers.common.progress import Progress, silent
from solvers.common.translation import current_language, in_language, tr
from solvers.model.checks import Problem, value_problems
from solvers.model.diagram import Diagram
from solvers.problems import problems


def write_report(
    diagram: Diagram,
    path: Path,
    options: ReportOptions | None = None,
    progress: Progress = silent,
    warn: Callable[[str], object] | None = None,
) -> list[str]:
    """Write the worked solution as .pdf, .docx, .tex or .html. With no options, the model's own are used.

    Returns why parts of it are left out, if any are; the report says so too. Raises InputError
    for a model that cannot be used, and then writes nothing. `warn` gets each of the model's problems
    before the file is written.
    """
    with place(str(path)):
        extension = known_extension(path.suffix, EXTENSIONS)
    options = options or saved_options(diagram)
    gaps: list[str] = []
    document = report_document(diagram, options, progress, gaps, warn)
    with in_language(options.language or current_language()):
        progress(tr("Typesetting"), None)
        if options.with_model and extension in CARRYING:
            document = replace(document, model=text_to_carry(with_options(diagram, options)))
            if not document.model and warn:
                warn(tr("the model is too large to be put inside the report"))
        content = document_bytes(document, extension)
        # The last chance to cancel.
        progress(tr("Typesetting"), 1.0)
    write_atomically(path, content)
    return list(dict.fromkeys(gaps))


def report_pages(
    diagram: Diagram, options: ReportOptions, pixels_per_inch: float, progress: Progress = silent
) -> list[bytes]:
    """A PNG of each page of the PDF that `write_report` gives."""
    document = report_document(diagram, options, progress)
    with in_language(options.language or current_language()):
        progress(tr("Typesetting"), None)
        return page_pictures(document, pixels_per_inch)


def report_document(
    diagram: Diagram,
    options: ReportOptions | None = None,
    progress: Progress = silent,
    gaps: list[str] | None = None,
    warn: Callable[[str], object] | None = None,
) -> Document:
    """The report's content, in the language of the options. `gaps` gets why parts are left out."""
    options = options or saved_options(diagram)
    listed = with_first_start(with_states(diagram)) if options.is_homework else with_states(diagram)
    _refuse_faults(listed)
    with in_language(options.language or current_language()):
        data = ReportData(_unlisted(listed), options, progress, [] if gaps is None else gaps)
        _ = data.target  # A fault in it is found before the work.
        # Arrays no longer tell which state is at fault, so the list is made from the diagram as given.
        found = problems(listed, data.outcome, progress) if listed.has_chain else ()
        found += tuple(heading_problems(listed, options))
        if warn:
            for problem in found:
                warn(problem.message)
        remarks = [Remark(gap) for gap in data.gaps] if listed.has_chain and not data.numbers else []
        remarks += _problem_remarks(found)
        if options.is_review and options.holds("answers") and listed.has_chain:
            data.doubts, remarks = remarks, []
        if options.is_homework or options.is_review:
            data.unsaid(problem.message for problem in found)
        blocks = outline(data)
        if not blocks:
            raise InputError(tr("every section that this model has is switched off"))
        byline = [options.author, variant_line(options, found)]
        title = options.title.strip() or default_title(diagram)
        return Document(title, [*remarks, *blocks], [line for line in byline if line.strip()], options.author)


def _refuse_faults(diagram: Diagram) -> None:
    """A missing value leaves the equations standing. Any other fault would put a wrong one in the report."""
    for problem in value_problems(diagram):
        given = problem.parameter is None or (diagram.parameters.get(problem.parameter) or "").strip()
        if problem.blocking and given:
            raise InputError(problem.message)


def _problem_remarks(found: Sequence[Problem]) -> Iterator[Remark]:
    for problem in found[: limits.LISTED_PROBLEMS]:
        yield Remark(tr("Note: {problem}", problem=problem.message))
    if len(found) > limits.LISTED_PROBLEMS:
        yield Remark(tr("Problems not listed: {count}.", count=len(found) - limits.LISTED_PROBLEMS))


def _unlisted(diagram: Diagram) -> Diagram:
    """Too many states to write out are reported by their numbers alone, unless a study needs the rates."""
    if len(diagram.states) <= limits.DRAWN_STATES or diagram.has_timeline or "study" in diagram.sections:
        return diagram
    return replace(diagram, states=(), arcs=(), undrawn=chain_of(diagram))
