"""Tables in and out: CSV, TSV, pasted text and XLSX; and in only, ODS, XLS and the tables of a DOCX.

A table that is read is a rectangle of trimmed text cells. Blank rows stay, so `rows[i][j]` is the
cell that the user sees in row i + 1 and in column `column_letters(j)`.
"""

import io
import re
import zipfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path

from app.files.atomic import write_atomically
from app.files.compound_file import SIGNATURE
from app.files.delimited import table_from_text, table_text
from app.files.table_cells import Cell, Line, Rows, column_letters, protected
from app.files.text import decode, read_bytes
from solvers.common import limits
from solvers.common.errors import InputError, place
from solvers.common.translation import tr

__all__ = [
    "Cell",
    "Line",
    "Rows",
    "column_letters",
    "read_sheets",
    "table_from_text",
    "table_text",
    "with_remarks",
    "write_sheets",
    "write_table",
]

SEPARATORS = {".csv": ",", ".tsv": "\t", ".txt": "\t"}
# Unpacked and without its pictures. A document is held in memory whole, at many times this size.
MOST_DOCUMENT_BYTES = 32 * 2**20
_MANIFEST = "META-INF/manifest.xml"
_ZIP = b"PK\x03\x04"
_MARKUP = re.compile(
    r"\s*(?:<(?:[?!]|(?:html|head|meta|body|table|div|style|workbook)\b)|MIME-Version:)", re.I
)


def read_sheets(path: Path) -> dict[str, Rows]:
    """Every visible sheet that holds anything, by name. A text file is one sheet with no name.

    A message begins with the file's name.
    """
    with place(path.name):
        sheets = _sheets_in(read_bytes(path))
        if not any(sheets.values()):
            raise InputError(tr("the table is empty"))
    return {name: rows for name, rows in sheets.items() if rows}


def _sheets_in(data: bytes) -> dict[str, Rows]:
    """The content decides, because programs and people give files the wrong extension."""
    if data.startswith(SIGNATURE):
        from app.files.workbook_xls import read_xls

        with _damage(tr("this is an old or protected Excel file: save it as .xlsx or .csv")):
            return read_xls(data)
    if data.startswith(_ZIP):
        with _damage(tr("this is not an .xlsx, .ods or .docx file, or it is damaged")):
            return _zipped_sheets(zipfile.ZipFile(io.BytesIO(data)), data)
    text = decode(data)
    if text.startswith("{\\rtf"):
        raise InputError(tr("this is a document in Rich Text Format: save it as .docx"))
    if _MARKUP.match(text):
        message = tr(
            "this is {kind}, whatever its name: open it in a spreadsheet and save it as .xlsx or .csv",
            kind="HTML" if re.search("<html|<table(?!:)", text, re.I) and "<Workbook" not in text else "XML",
        )
        raise InputError(message)
    return {"": table_from_text(text)}


def _zipped_sheets(archive: zipfile.ZipFile, data: bytes) -> dict[str, Rows]:
    sizes = {entry.filename: entry.file_size for entry in archive.infolist()}
    _check_unpacked(sum(entry.file_size for entry in archive.infolist()), limits.MODEL_FILE_BYTES)
    if "content.xml" in sizes:
        from app.files.workbook_ods import read_ods

        if "mimetype" in sizes and b"spreadsheet" not in archive.read("mimetype"):
            raise InputError(tr("this OpenDocument file is not a spreadsheet: save it as .docx"))
        if b"encryption-data" in (archive.read(_MANIFEST) if _MANIFEST in sizes else b""):
            raise protected()
        with archive.open("content.xml") as content:
            return read_ods(content)
    if "encrypted-package" in sizes:
        raise protected()
    if any(name.startswith("word/") for name in sizes):
        from app.files.word_tables import read_word_tables

        _check_unpacked(
            sum(size for name, size in sizes.items() if name.endswith(".xml")), MOST_DOCUMENT_BYTES
        )
        return read_word_tables(data)
    from app.files.workbook import read_workbook

    return read_workbook(archive, data)


def _check_unpacked(size: int, limit: int) -> None:
    if size > limit:
        raise InputError(tr("unpacked, the file is too large: the limit is {size} MB", size=limit >> 20))


@contextmanager
def _damage(message: str) -> Iterator[None]:
    """The libraries have no one type of error for a damaged file, and a panic in Rust is no Exception."""
    try:
        yield
    except BaseException as error:
        is_fault = isinstance(error, Exception) or type(error).__name__ == "PanicException"
        if isinstance(error, InputError) or not is_fault:
            raise
        raise InputError(message) from error


def write_table(rows: Iterable[Line], path: Path) -> None:
    """Write .csv, .tsv, .txt or .xlsx. Give numbers as numbers: a str stays text, never a formula."""
    suffix = path.suffix.lower()
    if suffix == ".xlsx":
        write_sheets({path.stem: rows}, path)
    elif suffix in SEPARATORS:
        # Without the byte-order mark Excel takes λ for two letters of the local code page.
        write_atomically(path, table_text(rows, SEPARATORS[suffix]).encode("utf-8-sig", "backslashreplace"))
    else:
        raise InputError(tr("{file}: a table is saved as .csv, .tsv or .xlsx", file=path.name))


def write_sheets(sheets: Mapping[str, Iterable[Line]], path: Path) -> None:
    """Write a workbook, with the first row of each sheet bold and frozen."""
    from app.files.workbook import workbook_bytes

    write_atomically(path, workbook_bytes(sheets))


def with_remarks(
    lines: Iterable[Sequence[str | float | None]], remarks: Sequence[str]
) -> Iterator[list[str | float | None]]:
    """A table under its headings, with any remarks in the first row of one more column."""
    last = iter([tr("Remarks"), " ".join(remarks)])
    return ([*line, next(last, None)] if remarks else list(line) for line in lines)
