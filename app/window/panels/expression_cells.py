"""Table cells that hold an expression: typeset, and edited as a rate is on the canvas."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtWidgets import QLineEdit, QWidget

from app.window.document import Document
from app.window.widgets.messages import sentence
from app.window.widgets.table import Cell
from graph_editor.editors.rate_editor import RateEditor
from solvers.common.errors import InputError
from solvers.expressions.conversion import Wanted
from solvers.expressions.law_text import law_text
from solvers.expressions.parser import read
from solvers.model.diagram import Diagram
from solvers.model.typed_values import parameter_text, tidied
from solvers.model.values import values_of
from solvers.notation.spelling import shown_value
from solvers.notation.typeset import value_math


def expression_editor(
    document: Document, wanted: Wanted, meant: Callable[[str], str] = str, laws: bool = False
) -> Callable[[QWidget], QLineEdit]:
    return lambda parent: RateEditor(parent, document.diagram, wanted=wanted, meant=meant, laws=laws)


def parameter_editor(
    diagram: Callable[[], Diagram], name: str, mean_times: bool = False
) -> Callable[[QWidget], QLineEdit]:
    """Shows the value that the parameter would get."""

    def meant(typed: str) -> str:
        return parameter_text(diagram(), name, typed, mean_times)

    return lambda parent: RateEditor(parent, diagram(), wanted=Wanted.ANY, meant=meant)


def expression_cell(
    document: Document, text: str | None, edit: Callable[[str], object], wanted: Wanted = Wanted.ANY
) -> Cell:
    cell = Cell(
        shown_value(text or "", document.diagram.parameters),
        edit=lambda typed: edit(tidied(typed, document.diagram)),
        editor=expression_editor(document, wanted, laws=wanted is Wanted.RATE),
    )
    if not text:
        return cell
    try:
        plain = values_of(document.diagram).converter.plain(text, wanted)
        law = law_text(plain) if wanted is Wanted.RATE else None
        for each in law.arguments if law else [plain]:
            read(each)
    except InputError as error:
        return replace(cell, colour="error", tip=sentence(error))
    return replace(cell, math=value_math(text, document.diagram.parameters))
