"""XLSX workbooks to and from rows of cells."""

import datetime
import io
import math
import re
import warnings
import zipfile
from collections.abc import Iterable, Mapping
from typing import Any

import openpyxl
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.cell.rich_text import CellRichText
from openpyxl.styles import Font
from openpyxl.utils import range_boundaries

from app.files.table_cells import Cell, Line, Rows, check_size, column_letters, rectangle
from solvers.model import limits
from solvers.model.errors import InputError
from solvers.model.translation import tr

_MERGED = re.compile(rb"<(?:\w+:)?mergeCell\s+ref=[\"']([A-Z]+\d+:[A-Z]+\d+)")
_FORMULA = re.compile(rb"<(?:\w+:)?f[\s>/]")
_MOST_ROWS, _MOST_COLUMNS, _NAME_LENGTH = 1_048_576, 16_384, 31


def read_workbook(data: bytes) -> dict[str, Rows]:
    """The visible sheets. A date reads as 2025-01-05, and a formula never calculated as its own text."""
    try:
        _check_archive(data)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which are not read
            sheets = _opened(data, values=True).worksheets
            return {s.title: _sheet_rows(s, data) for s in sheets if s.sheet_state == "visible"}
    except InputError:
        raise
    except Exception as error:  # openpyxl has no error type of its own for a damaged file
        raise InputError(tr("this is not an .xlsx workbook, or it is damaged")) from error


def workbook_bytes(sheets: Mapping[str, Iterable[Line]], headings: int) -> bytes:
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        title = re.sub(r"[\\/*?:\[\]'\x00-\x1f]", " ", name).strip()[:_NAME_LENGTH]
        _fill(book.create_sheet(title or None), list(rows), headings)
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()


def _check_archive(data: bytes) -> None:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > limits.MODEL_FILE_BYTES:
            raise InputError(tr("the workbook is too large to read"))


def _opened(data: bytes, values: bool, streamed: bool = True) -> Any:
    return openpyxl.load_workbook(io.BytesIO(data), read_only=streamed, data_only=values, rich_text=True)


def _sheet_rows(sheet: Any, data: bytes) -> Rows:
    # A streamed sheet does not list its merged cells, and a loaded one makes an object for each.
    with sheet._get_source() as source:
        xml = source.read()
    # Streaming flattens formatted text that is stored in the sheet itself.
    streamed = b"vertAlign" not in xml
    rows = _texts(sheet if streamed else _opened(data, True, streamed)[sheet.title])
    if _FORMULA.search(xml):
        for row, formulas in zip(rows, _texts(_opened(data, False, streamed)[sheet.title]), strict=True):
            row[:] = [value or _uncalculated(formula) for value, formula in zip(row, formulas, strict=True)]
    rows = rectangle(rows)
    for merged in _MERGED.findall(xml):
        _spread(rows, *range_boundaries(merged.decode()))
    return rows


def _uncalculated(formula: str) -> str:
    """A formula that can give "" was calculated, and the cell is meant to be blank."""
    return "" if '""' in formula else formula


def _texts(sheet: Any) -> Rows:
    if sheet.parent.read_only:
        sheet.reset_dimensions()  # some programs write wrong ones
    rows, cells = [], 0
    for row in sheet.iter_rows(values_only=True):
        cells += len(row) + 1
        check_size(cells)
        rows.append([_text(value) for value in row])
    return rows


def _text(value: Any) -> str:
    match value:
        case None:
            return ""
        case bool():
            return str(value).lower()
        case float():
            # Past the 15 digits that Excel shows there is only the noise of its arithmetic.
            return f"{value:.15g}" if len(f"{value:.15g}") < 12 else repr(value)
        case datetime.datetime() if value.time() == datetime.time():
            return value.date().isoformat()
        case CellRichText():
            return "".join(map(_run_text, value))
    return str(value)


def _run_text(run: Any) -> str:
    """Raised and lowered letters keep their meaning: 10 with a raised −3 is not 10 − 3."""
    text = str(run)
    position = getattr(getattr(run, "font", None), "vertAlign", None)
    mark = {"superscript": "^", "subscript": "_"}.get(position or "")
    return mark + text.lstrip() if mark and text.strip() else text


def _spread(rows: Rows, left: int, top: int, right: int, bottom: int) -> None:
    """Each cell of a merged range holds its text, except along a title that is alone in its row."""
    if top > len(rows) or left > len(rows[0]):
        return
    text = rows[top - 1][left - 1]
    alone = sum(map(bool, rows[top - 1])) == 1
    for row in rows[top - 1 : bottom]:
        for column in range(left - 1, left if alone else min(right, len(row))):
            row[column] = text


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
