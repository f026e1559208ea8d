"""A block of cells that is pasted onto the values of components."""

from collections.abc import Sequence

from app.files.cell_values import is_blank
from app.files.components.component_list import check_list_size
from app.files.components.list_columns import is_heading, is_value
from app.files.components.value_cells import ValueCells
from app.files.components.value_columns import VALUE_COLUMNS
from app.files.exchange.table_corrections import Reading
from app.files.tables import Rows, table_from_text
from solvers.blocks.component_values import Typed, value_place
from solvers.common.errors import InputError, place
from solvers.common.translation import tr
from solvers.model.diagram import Diagram


def block_of_values(text: str, diagram: Diagram) -> Rows | None:
    """The cells, unless they are a list: that has headings, or names in a column.

    Only tabs part them, since a comma or a space may stand in one value.
    """
    check_list_size(text.strip().count("\n") // 2, 0)
    rows = table_from_text("sep=\t\n" + text)
    cells = ValueCells((), diagram)

    def has_words(column: Sequence[str]) -> bool:
        given = [cell for cell in column if not is_blank(cell)]
        return 2 * sum(not is_value(cell) and not cells.is_expression(cell) for cell in given) > len(given)

    if not rows or is_heading(rows[0]) or any(map(has_words, list(zip(*rows, strict=True))[:2])):
        return None
    return rows


def pasted_values(block: Rows, names: Sequence[str], keys: Sequence[str], diagram: Diagram) -> list[Typed]:
    """`names` and `keys` are the rows and the VALUE_COLUMNS from the block's corner on."""
    if len(block) > len(names) or len(block[0]) > len(keys):
        message = tr("{rows} × {columns} cells do not fit here: there is room for {down} × {across}")
        raise InputError(
            message.format(rows=len(block), columns=len(block[0]), down=len(names), across=len(keys))
        )
    cells, typed = ValueCells((cell for row in block for cell in row), diagram), []
    for name, row in zip(names, block, strict=False):
        for key, cell in zip(keys, row, strict=False):
            column = VALUE_COLUMNS[key]
            with place(value_place(name, column.kind)):
                text = "" if is_blank(cell) else cells.text(cell, Reading(key))
            typed.append(Typed(name, column.kind, text, column.is_time))
    return typed
