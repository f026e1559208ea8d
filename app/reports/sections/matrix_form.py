"""The Laplace system as a matrix that stays on the page."""

from collections.abc import Iterator
from itertools import pairwise

from app.files.figures.extent import column_widths, extent
from app.reports.document import Block, Equations, Formula, Heading, Paragraph, sentence
from app.reports.fitting import NARROWEST_PAGE
from solvers.equations.symbols import S, applied
from solvers.equations.systems import system
from solvers.model.diagram import Diagram
from solvers.model.notation import (
    EQUALS,
    Brackets,
    Math,
    Matrix,
    Number,
    Operator,
    Row,
    Script,
    Symbol,
    Text,
    joined,
    row,
)
from solvers.model.translation import tr

_NAME = applied(Symbol("A"), S)
_ROOM = NARROWEST_PAGE - 1
# In ems: what a page holds in every format.
_TALLEST = 44.0
_WIDEST_DIAGONAL, _WIDEST_ENTRY = 2.0, 7.5


def matrix_form(diagram: Diagram) -> Iterator[Block]:
    written = system(diagram, "matrix")
    definition, product = (equation.math for equation in written.equations)
    yield Heading(written.title, 2)
    words = tr("With {q} for the matrix of rates, the system is:")
    yield Paragraph(sentence(words, q=Symbol("Q")))
    yield Formula(definition)
    assert isinstance(product, Row)
    coefficients = next(item for item in product.items if isinstance(item, Matrix))
    if extent(product).width <= NARROWEST_PAGE and extent(product).height <= _TALLEST:
        yield Formula(product)
        return
    shortened, meanings = _shortened(coefficients)
    if extent(shortened).height > _TALLEST:
        words = tr("The matrix is taller than a page. Its rows are the coefficients of the equations above.")
        yield Paragraph(words)
        return
    whole = row(shortened, *product.items[1:])
    if extent(whole).width <= NARROWEST_PAGE:
        yield Formula(whole)
    else:
        yield from _in_parts(shortened)
    if meanings:
        yield Paragraph(tr("The longer entries are written by name:"))
        yield Equations([joined(Operator(","), meanings)])
    if extent(whole).width > NARROWEST_PAGE:
        yield from _vectors(product)


def _shortened(matrix: Matrix) -> tuple[Matrix, list[Math]]:
    """The matrix with a name for each long entry, and what the names stand for."""
    if extent(matrix).width <= _ROOM:
        return matrix, []
    rows, meanings = [list(cells) for cells in matrix.rows], []
    for i, cells in enumerate(rows):
        for j, cell in enumerate(cells):
            if extent(cell).width > (_WIDEST_DIAGONAL if i == j else _WIDEST_ENTRY):
                comma = [Text(",")] * (len(rows) > 9)
                cells[j] = Script(Symbol("a"), row(Number(str(i + 1)), *comma, Number(str(j + 1))))
                meanings.append(row(cells[j], EQUALS, cell))
    return Matrix(tuple(map(tuple, rows))), meanings


def _in_parts(matrix: Matrix) -> Iterator[Block]:
    """The matrix in as few bands of columns as fit the page, of nearly equal count."""
    widths = column_widths(matrix)
    for count in range(1, len(widths) + 1):
        bands = list(pairwise(round(len(widths) * band / count) for band in range(count + 1)))
        if all(sum(widths[first:end]) <= _ROOM for first, end in bands):
            break
    for first, end in bands:
        words = (
            tr("Columns {first} to {last} of {matrix}:") if len(bands) > 1 else tr("The matrix {matrix} is:")
        )
        yield Paragraph(sentence(words, first=str(first + 1), last=str(end), matrix=_NAME))
        yield Formula(Matrix(tuple(cells[first:end] for cells in matrix.rows)))


def _vectors(product: Row) -> Iterator[Block]:
    """P(s) and B, each laid on its side."""
    columns = [item for item in product.items if isinstance(item, Matrix)][1:]
    entries = (joined(Operator(","), [cells[0] for cells in column.rows]) for column in columns)
    names = (applied(Symbol("P"), S), Symbol("B"))
    yield Paragraph(tr("The unknowns and the right side are:"))
    yield Equations(
        [row(n, EQUALS, Script(Brackets(e), sup=Text("T"))) for n, e in zip(names, entries, strict=True)]
    )
