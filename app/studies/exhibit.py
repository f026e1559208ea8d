"""The result of a study as data, for the window, the command and the report. Every `str` is plain text."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from string import Formatter

from app.charts.caption import Caption, Pieces, text_pieces
from app.charts.chart import Chart, Sketch, doubts_of
from app.time_unit import spoken_unit
from solvers.common.translation import tr
from solvers.expressions.names import display_name
from solvers.expressions.tree import Parameter
from solvers.model.chain import Floats
from solvers.model.diagram import State
from solvers.notation.nodes import Math
from solvers.notation.numbers import Numeral, Probability, number_math, number_text
from solvers.notation.typeset import marking_math, name_math

# A float is rounded by whoever shows it; a Numeral is rounded already.
Entry = str | float | Numeral | Parameter | State | None


@dataclass(frozen=True)
class Statement:
    """A translated sentence, with the values of its {named} fields. An `answer` stands out."""

    template: str
    fields: Mapping[str, Entry]
    answer: bool = False


@dataclass(frozen=True)
class ResultTable:
    caption: str
    header: Sequence[Entry]
    rows: Sequence[Sequence[Entry]]
    samples: Sequence[int] | None = None  # the rows that a report prints; None: from the first on
    doubts: Sequence[str] = ()  # of its numbers


@dataclass(frozen=True)
class Exhibit:
    summary: Sequence[Statement | Math] = ()
    tables: Sequence[ResultTable] = ()
    charts: Sequence[Chart] = ()
    warnings: Sequence[str] = ()  # the doubts of the tables and the charts are added

    def __post_init__(self) -> None:
        carried = [*(t.doubts for t in self.tables), *map(doubts_of, self.charts)]
        if unsaid := [text for texts in carried for text in texts if text not in self.warnings]:
            object.__setattr__(self, "warnings", [*self.warnings, *dict.fromkeys(unsaid)])

    def doubted(self, doubts: Sequence[str]) -> "Exhibit":
        """With these doubts on every table and chart, so that they stay with each when it is exported."""
        if not doubts:
            return self
        charts = [
            c if isinstance(c, Sketch) else replace(c, doubts=(*c.doubts, *doubts)) for c in self.charts
        ]
        tables = [replace(table, doubts=(*table.doubts, *doubts)) for table in self.tables]
        return replace(self, tables=tables, charts=charts)


def table_of_columns(caption: str, columns: Sequence[tuple[Entry, Sequence[Entry]]]) -> ResultTable:
    header, cells = zip(*columns, strict=True)
    return ResultTable(caption, header, list(zip(*cells, strict=True)))


def statement(template: str, /, **fields: Entry) -> Statement:
    return Statement(template, fields)


def answer(template: str, /, **fields: Entry) -> Statement:
    return Statement(template, fields, answer=True)


def caption(template: str, /, **fields: Entry) -> Caption:
    """Words with values in their {named} fields, for a chart or a heading."""
    return entry_caption(Statement(template, fields))


def entry_caption(entry: Entry | Statement) -> Caption:
    return Caption(entry_text(entry), entry_pieces(entry))


def with_unit(name: str, time_unit: str) -> str:
    """The heading of a column or an axis of times."""
    return caption("{name}, {unit}", name=name, unit=spoken_unit(time_unit)) if time_unit else name


def some_names(names: Sequence[str], most: int) -> str:
    if len(names) <= most:
        return ", ".join(names)
    return tr("{names} and {count} more", names=", ".join(names[: most - 1]), count=len(names) - most + 1)


def probabilities(values: Floats, complements: Floats) -> list[float]:
    """A column of a table. Only the values near 1 need their complements, and a sweep may have a million."""
    pairs = zip(values.ravel().tolist(), complements.ravel().tolist(), strict=True)
    return [Probability(value, rest) if rest < 1e-6 else value for value, rest in pairs]


def _for_screen(number: float | Numeral | None) -> str:
    return number.text if isinstance(number, Numeral) else number_text(number)


def entry_text(
    entry: Entry | Statement, number: Callable[[float | Numeral | None], str] = _for_screen
) -> str:
    match entry:
        case Statement(template, fields):
            return template.format(**{name: entry_text(field, number) for name, field in fields.items()})
        case Parameter():
            return display_name(entry.name)
        case State():
            return f"{entry.id}  {entry.label}".strip()
    return str(entry) if isinstance(entry, str | int) else number(entry)


def entry_pieces(entry: Entry | Statement) -> Pieces:
    """The words and notation that stand for it in print."""
    match entry:
        case Statement(template, fields):
            parts = Formatter().parse(template)
            entries = (each for words, name, _, _ in parts for each in (words, fields[name] if name else ""))
            return tuple(piece for each in entries for piece in entry_pieces(each))
        case Parameter():
            return (name_math(entry.name),)
        case State():
            return (f"{entry.id}\u2003", marking_math(entry.label)) if entry.label else (entry.id,)
        case Numeral():
            return (entry.math,)
        case str():
            return text_pieces(entry)
        case int():
            return (str(entry),)
    return ("—",) if entry is None or math.isnan(entry) else (number_math(entry),)
