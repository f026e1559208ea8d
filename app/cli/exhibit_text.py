"""A study's account and tables, printed."""

from app.cli.output import cell_text, print_table
from app.studies.exhibit import Entry, Exhibit, Statement, entry_text
from solvers.equations.text import to_text


def print_exhibit(exhibit: Exhibit) -> None:
    for line in exhibit.account:
        print(cell_text(line.text(_number)) if isinstance(line, Statement) else f"  {to_text(line)}")
    for place, listing in enumerate(exhibit.listings):
        if place or exhibit.account:
            print()
        if len(exhibit.listings) > 1:
            print(listing.caption)
        print_table(
            ([_text(entry) for entry in row] for row in listing.rows), [_text(e) for e in listing.header]
        )
    for warning in exhibit.warnings:
        print(f"Note: {cell_text(warning)}")


def _text(entry: Entry) -> str:
    return entry_text(entry, _number)


def _number(value: float | None) -> str:
    """Nine digits, or more where nine would round a probability up to 1."""
    return f"{value:.15g}" if value is not None and 0 < 1 - value < 1e-8 else cell_text(value)
