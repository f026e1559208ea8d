"""The buttons and questions that the course's screens share."""

from collections.abc import Iterable
from pathlib import Path

from PySide6.QtWidgets import QPushButton, QWidget

from app.files import formats
from app.window.widgets.file_dialogs import ask_open_path
from app.window.widgets.messages import ask, plain_tip, sentence
from solvers.common.translation import tr
from solvers.studies.equivalence.finding import Finding

DOCUMENT_FORMATS = {".pdf": "PDF", ".docx": "Word", ".tex": "LaTeX", ".html": "HTML"}


def button(text: str, tip: str = "") -> QPushButton:
    made = QPushButton(text, autoDefault=False)
    made.setToolTip(plain_tip(tip))
    return made


def finding_line(finding: Finding) -> str:
    """A state's name keeps its own letter case."""
    return finding.message if finding.message.split(" ")[1:2] == ["→"] else sentence(finding.message)


def ask_for_model(parent: QWidget, title: str) -> Path | None:
    return ask_open_path(parent, title, formats.names([formats.MODEL]))


def may_replace(parent: QWidget, paths: Iterable[Path]) -> bool:
    existing = [path for path in paths if path.exists()]
    if not existing:
        return True
    question = tr(
        "Files that exist already: {count}, such as {name}. Replace them?",
        count=len(existing),
        name=existing[0].name,
    )
    return ask(parent, question, [tr("Replace")]) is not None
