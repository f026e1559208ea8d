"""An exhibit's summary and tables, printed or written to a file."""

from pathlib import Path

from app.cli.output import cell_text, print_table
from app.studies.exhibit import Entry, Exhibit, ResultTable, Statement, entry_text
from solvers.notation.numbers import Numeral
from solvers.notation.plain_text import to_text


def print_exhibit(exhibit: Exhibit) -> None:
    for line in exhibit.summary:
        print(cell_text(_text(line)) if isinstance(line, Statement) else f"  {to_text(line)}")
    for place, table in enumerate(exhibit.tables):
        if place or exhibit.summary:
            print()
        if len(exhibit.tables) > 1:
            print(table.caption)
        print_table((list(map(_text, row)) for row in table.rows), list(map(_text, table.header)))
    for warning in exhibit.warnings:
        print(f"Note: {cell_text(warning)}")


def write_result_table(table: ResultTable, path: Path) -> None:
    from app.files.tables import with_remarks, write_table

    rows = (table.header, *table.rows)
    lines = ([e if isinstance(e, float | int | None) else _text(e) for e in row] for row in rows)
    write_table(with_remarks(lines, table.doubts), path)


def _text(entry: Entry | Statement) -> str:
    return entry_text(entry, lambda n: n.plain if isinstance(n, Numeral) else cell_text(n))
