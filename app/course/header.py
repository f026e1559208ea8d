"""A block of heading rows: which columns hold the keys, and what the others are."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from app.course.headings import column_under, is_rate, key_role, rate_kinds
from app.course.keys import is_key
from app.course.units import measure
from app.course.variants import Column
from app.files.tables import Rows
from solvers.model.errors import InputError, excerpt
from solvers.model.translation import tr


@dataclass(frozen=True)
class Header:
    scheme: int | None
    variant: int | None
    columns: dict[int, Column]

    @property
    def keys(self) -> list[int]:
        return [position for position in (self.scheme, self.variant) if position is not None]


def is_heading_row(row: list[str]) -> bool:
    cells = [cell for cell in row if cell]
    return len(cells) > 1 and any(key_role(cell) or rate_kinds(cell) for cell in cells)


def header_of(rows: Rows, first: list[str], letters: Callable[[int], str], ukrainian: bool | None) -> Header:
    """`rows` are the heading rows, from the top down, and `first` is the row under them."""
    scheme, variant, counters = _key_columns(rows)
    keys = {scheme, variant, *counters}
    stacks = _stacks(
        [["" if position in keys else cell for position, cell in enumerate(row)] for row in rows]
    )
    columns = {p: column_under(stack, letters(p), ukrainian) for p, stack in enumerate(stacks) if stack}
    # Unknown words over whole numbers before the rates: the keys, in some other language.
    first_rate = min((p for p, column in columns.items() if is_rate(column.name)), default=0)
    unknown = [
        p for p in range(first_rate) if p in columns and "_" not in columns[p].name and is_key(first[p])
    ]
    if scheme is None and variant is None:
        scheme, variant = [None, None, *unknown][-2:]
    elif scheme is None and variant is not None and variant - 1 in unknown:
        scheme = variant - 1
    return Header(
        scheme, variant, _told_apart({p: c for p, c in columns.items() if p not in (scheme, variant)})
    )


def with_remarks(header: Header, remarks: Sequence[str], ukrainian: bool | None) -> Header:
    """Apply the scale and unit that a title or a footnote gives to rates with none of their own."""
    columns = header.columns
    for remark in remarks:
        kinds = rate_kinds(remark) or {"lambda", "mu"}
        columns = {
            position: _remarked(column, remark, ukrainian) if column.name.startswith(tuple(kinds)) else column
            for position, column in columns.items()
        }
    return replace(header, columns=columns)


def _remarked(column: Column, remark: str, ukrainian: bool | None) -> Column:
    unclear = tr(
        "the scale or unit in “{text}” is not understood: give it in the headings", text=excerpt(remark)
    )
    try:
        scale, unit, rest = measure(remark, True, ukrainian)
        second = measure(rest, True, ukrainian)
    except InputError:
        return replace(column, fault=unclear)
    if second.scale != 1 or (second.unit and second.unit != unit):
        return replace(column, fault=unclear)
    unit = unit if unit and unit.power < 0 else None
    return replace(column, scale=scale if column.scale == 1 else column.scale, unit=column.unit or unit)


def _key_columns(rows: Rows) -> tuple[int | None, int | None, list[int]]:
    """The columns of the scheme, of the variant, and of any running count of rows."""
    roles = [
        None if any(map(rate_kinds, cells)) else next(filter(None, map(key_role, reversed(cells))), None)
        for cells in zip(*rows, strict=True)
    ]
    schemes, variants, counters = (
        [position for position, role in enumerate(roles) if role == wanted]
        for wanted in ("scheme", "variant", "number")
    )
    return next(iter(schemes), None), next(iter(variants or counters[::-1]), None), counters


def _stacks(rows: Rows) -> list[list[str]]:
    """Each column's headings. A group's heading reaches right over the columns that have a lower one."""
    stacks: list[list[str]] = []
    groups = [""] * len(rows)
    for cells in zip(*rows, strict=True):
        filled = [level for level, cell in enumerate(cells) if cell]
        groups = [*groups[: filled[0]], *cells[filled[0] :]] if filled else [""] * len(rows)
        stacks.append(list(dict.fromkeys(filter(None, groups))))
    return stacks


def _told_apart(columns: dict[int, Column]) -> dict[int, Column]:
    """Columns of one name match no parameter until the user says which is meant."""
    counts = Counter(column.name for column in columns.values())
    seen, apart = Counter[str](), {}
    for position, column in columns.items():
        seen[column.name] += 1
        mark = f" #{seen[column.name]}" if counts[column.name] > 1 else ""
        apart[position] = replace(column, name=column.name + mark, title=column.title + mark)
    return apart
