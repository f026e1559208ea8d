"""Rows of cells as an XLSX workbook."""

import io
import math
import re
from collections.abc import Iterable, Mapping
from typing import Any

import openpyxl
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.styles import Font

from app.files.table_cells import Cell, Line, column_letters
from solvers.model.errors import InputError
from solvers.model.translation import tr

_MOST_ROWS, _MOST_COLUMNS, _NAME_LENGTH = 1_048_576, 16_384, 31
# So many columns are still legible when printed on the width of one page.
_ON_PAGE = 10


def workbook_bytes(sheets: Mapping[str, Iterable[Line]], headings: int) -> bytes:
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        title = re.sub(r"[\\/*?:\[\]'\x00-\x1f]", " ", name).strip()[:_NAME_LENGTH]
        _fill(book.create_sheet(title or None), list(rows), headings)
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()


def _fill(sheet: Any, rows: list[Line], headings: int) -> None:
    if len(rows) > _MOST_ROWS or any(len(row) > _MOST_COLUMNS for row in rows):
        raise InputError(tr("the table is too large for a spreadsheet: save it as .csv"))
    bold, widths = Font(bold=True), dict[int, int]()
    for number, row in enumerate(rows, 1):
        for column, value in enumerate(row):
            if value is None or value == "":
                continue
            cell = _put(sheet.cell(number, column + 1), value)
            if number <= headings:
                cell.font = bold
            widths[column] = max(widths.get(column, 0), len(value) if isinstance(value, str) else 11)
    for column, width in widths.items():
        sheet.column_dimensions[column_letters(column)].width = min(max(width + 3, 9), 60)
    sheet.sheet_properties.pageSetUpPr.fitToPage, sheet.page_setup.fitToHeight = len(widths) <= _ON_PAGE, 0
    if headings:
        sheet.freeze_panes = f"A{headings + 1}"


def _put(cell: Any, value: Cell) -> Any:
    if isinstance(value, str) or (isinstance(value, float) and not math.isfinite(value)):
        cell.value = ILLEGAL_CHARACTERS_RE.sub(" ", str(value))
        cell.data_type = "s"  # openpyxl takes text that begins with = for a formula
        cell.quotePrefix = cell.value.startswith(("=", "+", "-", "@"))
    else:
        cell.value = value
    return cell
