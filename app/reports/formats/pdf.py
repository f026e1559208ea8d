"""A document as PDF, set by Typst."""

from collections.abc import Iterable, Iterator

from app.files.carried_model import ATTACHMENT
from app.files.figures.extent import extent
from app.files.figures.typesetter import template, typeset_pages
from app.files.figures.typst_figure import figure_code
from app.reports import document as doc
from app.reports.page_fit import CELL_PADDING, Cell, equation_lines, grids, picture_scale
from solvers.common.translation import current_language
from solvers.notation.nodes import Math
from solvers.notation.typst import quoted, to_typst

_TABLE_EMS, _EQUATION_EMS = 42.5, 40.5


def pdf_bytes(document: doc.Document) -> bytes:
    attachment = f'\n#pdf.attach("{ATTACHMENT}", bytes(sys.inputs.model), mime-type: "application/json")'
    source = _source(document) + (attachment if document.model else "")
    return typeset_pages(source, "pdf", inputs={"model": document.model})[0]


def pdf_pictures(document: doc.Document, pixels_per_inch: float) -> list[bytes]:
    """A PNG of each page."""
    return typeset_pages(_source(document), "png", pixels_per_inch)


def _source(document: doc.Document) -> str:
    code = [
        f"set document(title: {quoted(document.title)}, author: {quoted(document.author)})",
        f"set text(lang: {quoted(current_language())})",
        f"title-block({quoted(document.title)}, {_array(map(quoted, document.byline))})",
        *(_block(block, leads) for block, leads in doc.with_leads(document.blocks)),
    ]
    lines = [template("figure.typ"), template("report.typ"), *(f"#{line}" for line in code if line)]
    return "\n".join(lines)


def _block(block: doc.Block, leads: bool) -> str:
    match block:
        case doc.Heading(text, level):
            return f"heading(level: {level}, {quoted(text)})"
        case doc.Paragraph(text):
            return f"block(sticky: {str(leads).lower()}, par({_inline(text)}))"
        case doc.Remark(text):
            return f"block(sticky: {str(leads).lower()}, remark({_inline(text)}))"
        case doc.Formula():
            [lines] = equation_lines(block, _EQUATION_EMS)
            return f"{'answer' if block.answer else 'formula'}({_array(map(_display, lines))})"
        case doc.Equations():
            equations = (_array(map(_display, lines)) for lines in equation_lines(block, _EQUATION_EMS))
            return f"system(sticky: {str(leads).lower()}, {', '.join(equations)})"
        case doc.Table():
            return "\n#".join(_tables(block))
        case doc.Picture(figure, caption):
            drawing = figure_code(figure, picture_scale(block))
            return f"picture({drawing}, {_inline(caption) if caption else 'none'})"


def _array(items: Iterable[str]) -> str:
    return f"({''.join(f'{item}, ' for item in items)})"


def _inline(text: doc.Inline) -> str:
    pieces = (
        quoted(piece) if isinstance(piece, str) else f"${to_typst(piece)}$" for piece in doc.pieces_of(text)
    )
    return f"[{''.join(f'#({piece});' for piece in pieces)}]"


def _display(math: Math) -> str:
    shown = f"$ {to_typst(math)} $"
    return f"shrunk({shown})" if extent(math).width > 0.85 * _EQUATION_EMS else shown


def _tables(table: doc.Table) -> Iterator[str]:
    for part, grid in enumerate(grids(table, _TABLE_EMS)):
        widths = _array(f"{width + CELL_PADDING:.2f}em" for width in grid.widths)
        caption = _inline(table.caption) if table.caption and not part else "none"
        cells = "".join(f"{_cell(cell)}, " for cells in grid.rows for cell in cells)
        yield f"listing({widths}, {caption}, {_array(map(_cell, grid.header))}, {cells})"


def _cell(cell: Cell) -> str:
    return " + linebreak() + ".join(map(_inline, cell))
