"""Corrected headings outlast their table: they are saved with the course, and pass to its next table.

The saved table is in plain form and has them applied, so they are never applied to that table again.
"""

import os
from collections.abc import Callable, Iterator, Mapping
from fractions import Fraction
from pathlib import Path

from app.course.variants import Column, VariantTable
from app.files.tables import read_sheets, write_table
from solvers.common.errors import InputError, excerpt, place
from solvers.common.translation import tr

CORRECTIONS_FILE = "course-headings.csv"
_HEADINGS = ["Column", "Read as"]

Corrections = Mapping[str, str]  # headings, by `Column.key`


def corrections_beside(table_path: Path) -> Corrections:
    path = table_path.with_name(CORRECTIONS_FILE)
    if path == table_path or not os.access(path, os.F_OK):
        return {}
    rows = [cells for row in next(iter(read_sheets(path).values())) if (cells := [*filter(None, row)])]
    with place(path.name):
        if any(len(row) != 2 for row in rows):
            raise InputError(tr("the text is damaged"))
    return {row[0]: row[1] for row in rows if row != _HEADINGS}


def correction_files(corrections: Corrections, table_path: Path) -> list[Path]:
    """None for no corrections, unless a file there would give some."""
    path = table_path.with_name(CORRECTIONS_FILE)
    return [path] if path != table_path and (corrections or os.access(path, os.F_OK)) else []


def write_corrections(corrections: Corrections, table_path: Path) -> None:
    for path in correction_files(corrections, table_path):
        write_table([[*_HEADINGS], *([key, text] for key, text in corrections.items())], path)


def carried(
    corrections: Corrections, before: VariantTable, read: Callable[[Corrections], VariantTable]
) -> tuple[Corrections, list[str]]:
    """Those that suit the table which `read` gives in place of `before`, and a note on each of them all."""
    plain, kept, notes = read({}), dict[str, str](), list[str]()
    for key, text in corrections.items():
        heading = key.partition(": ")[2]
        alike = [c for c in plain.columns if c.key == key] or [
            c for c in plain.columns if c.heading == heading
        ]
        fields = {"heading": excerpt(heading), "text": excerpt(text)}
        if len(alike) == 1 and not _is_applied(alike[0], plain, read({alike[0].key: text}), before):
            kept[alike[0].key] = text
            notes.append(tr("“{heading}” is still read as “{text}”.", **fields))
        else:
            notes.append(tr("The correction of “{heading}” to “{text}” does not fit this table.", **fields))
    return kept, [*notes, *_changed_throughout(before, read(kept) if kept else plain)]


def _is_applied(column: Column, plain: VariantTable, corrected: VariantTable, before: VariantTable) -> bool:
    """As in a copy of the saved table, where a second scale would spoil the values."""
    anew = next((each for each in corrected.columns if each.key == column.key), None)
    if anew is None:
        return False
    as_it_is, as_corrected = (
        sum(_agreements(*each, before, anew.name)) for each in ((column, plain), (anew, corrected))
    )
    return as_it_is > as_corrected


def _changed_throughout(before: VariantTable, after: VariantTable) -> Iterator[str]:
    """The sign of another unit or scale. Where all the columns have changed, it is another table."""
    compared = {c.title: same for c in after.columns if (same := _agreements(c, after, before, c.name))}
    changed = [title for title, same in compared.items() if not any(same)]
    if 0 < len(changed) < len(compared):
        words = tr("Every value of {names} differs from the table before: check its unit under Columns.")
        yield words.format(names=excerpt(", ".join(changed), 200))


def _agreements(column: Column, table: VariantTable, before: VariantTable, name: str) -> list[bool]:
    """For each variant that has a value both in this column and in the column `name` before."""
    hour = Fraction(1)
    old = {v.key: v.entries[name].in_unit(hour) for v in before.variants if name in v.entries}
    filled = (v for v in table.variants if v.key in old and column.name in v.entries)
    return [variant.entries[column.name].in_unit(hour) == old[variant.key] for variant in filled]
