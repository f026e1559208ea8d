"""A list of components in a table: its names, quantities and values, and all that is not read."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import reduce
from itertools import count
from typing import NamedTuple

from app.files.cell_values import is_blank, is_missing, is_number
from app.files.components import column_words as words
from app.files.components.list_columns import (
    Guess,
    headed_columns,
    is_heading,
    is_unit_cell,
    is_value,
    unheaded_columns,
)
from app.files.components.value_cells import ValueCells
from app.files.components.value_columns import VALUE_COLUMNS
from app.files.exchange.table_columns import Column
from app.files.exchange.table_corrections import Corrections, Reading, Spot
from app.files.heading_units import Heading, gives_scale
from app.files.tables import Rows, column_letters
from solvers.blocks.component_values import Typed, own_symbol
from solvers.blocks.structure import MOST_UNITS, is_component_name, plain_name
from solvers.blocks.typed_tests import SPLIT_KINDS, UNDETECTED
from solvers.common import limits
from solvers.common.errors import InputError, excerpt, place
from solvers.common.translation import tr
from solvers.model.diagram import Diagram
from solvers.model.values import Values

_TITLE_ROWS = 30
_NAME_LENGTH = 24
_NAMED_IN_REMARK = 5
_SAYS_UNIT = re.compile(r"\b(?:in|[ву]) (\w+)|[(\[,:] ?([^\W\d]+)[)\].]*$")


@dataclass
class ComponentList:
    counts: dict[str, int] = field(default_factory=dict)  # of units, by name, in the order listed
    values: list[Typed] = field(default_factory=list)
    roles: list[str] = field(default_factory=list)  # of the columns that were read
    remarks: list[str] = field(default_factory=list)


class _Line(NamedTuple):
    number: int
    cells: list[str]

    @property
    def text(self) -> str:
        return " ".join(dict.fromkeys(filter(None, self.cells)))


class ListReader:
    """`columns` says how each column is read, also where `read` then stops."""

    def __init__(self, rows: Rows, diagram: Diagram, corrections: Corrections | None = None) -> None:
        lines = [_Line(n, cells) for n, cells in enumerate(rows, 1) if not all(map(is_blank, cells))]
        self._places = [at for at in range(len(rows[0]) if rows else 0) if any(row[at] for row in rows)]
        check_list_size(len(lines) - _TITLE_ROWS, len(self._places))
        self._diagram = diagram
        self._cells = ValueCells((cell for line in lines for cell in line.cells), diagram)
        self._headings, self._lines, self._notes = _parts(lines)
        check_list_size(len(self._lines), len(self._places))
        stacks = [
            list(dict.fromkeys(line.cells[at] for line in self._headings if not is_blank(line.cells[at])))
            for at in self._places
        ]
        cells = [[line.cells[at] for line in self._lines] for at in self._places]
        if self._headings:
            guesses = headed_columns(stacks, cells, self._cells.ukrainian)
        else:
            guesses = unheaded_columns(cells, self._cells.reader)
        guesses = _with_units_doubted(guesses, cells)
        self._guesses = self._with_rivals_doubted(
            [
                Guess(chosen) if (chosen := (corrections or {}).get(column_spot(at))) else self._noted(guess)
                for at, guess in zip(self._places, guesses, strict=True)
            ]
        )
        self.columns = [
            Column(
                column_spot(at),
                " ".join(stack) or tr("column {letter}", letter=column_letters(at)),
                next(filter(None, own), ""),
                guess.reading,
                bool(guess.doubt),
            )
            for at, stack, own, guess in zip(self._places, stacks, cells, self._guesses, strict=True)
        ]

    def read(self) -> ComponentList:
        if not self._lines:
            raise InputError(tr("the list has no components"))
        for column, guess in zip(self.columns, self._guesses, strict=True):
            if guess.doubt:
                message = tr("“{heading}”: {cause}. Choose how it is read")
                raise InputError(message.format(heading=excerpt(column.heading), cause=guess.doubt))
        found = ComponentList(roles=[column.reading.role for column in self.columns if column.reading.role])
        if "name" not in found.roles:
            raise InputError(tr("choose the column that holds the components' names"))
        names = self._names(found)
        for name, line in zip(names, self._lines, strict=True):
            found.counts[name] = 1
            for position, column in enumerate(self.columns):
                with place(f"{column_letters(column.spot.column)}{line.number} ({excerpt(name, 30)})"):
                    self._read_cell(found, name, line, position)
        found.remarks[:0] = self._remarks(found)
        return found

    def _read_cell(self, found: ComponentList, name: str, line: _Line, position: int) -> None:
        column = self.columns[position]
        role, cell = column.reading.role, line.cells[column.spot.column]
        if role == "quantity":
            found.counts[name] = self._quantity(cell)
        if role not in VALUE_COLUMNS:
            return None
        kind, beside = VALUE_COLUMNS[role].kind, self.columns[position + 1 : position + 2]
        if is_blank(cell) or is_missing(cell):
            # A rate that is not known is asked for. It is never taken as 0.
            if kind == UNDETECTED:
                raise InputError(tr("λDU is missing"))
            if words.SAFETY["test3_finds"].search(column.heading) and self._has_period(line, role):
                raise InputError(tr("the coverage of the partial stroke test is missing"))
            is_needed = kind == "failure" or (kind == "repair" and _is_unknown(cell))
            return found.values.append(Typed(name, kind, own_symbol(name, kind) if is_needed else ""))
        if (
            beside
            and beside[0].reading.role == "unit"
            and not is_blank(unit := line.cells[beside[0].spot.column])
        ):
            cell = f"{cell} {unit}"
        text = self._cells.text(cell, column.reading)
        return found.values.append(Typed(name, kind, text, VALUE_COLUMNS[role].is_time))

    def _has_period(self, line: _Line, coverage: str) -> bool:
        """A blank coverage would make that test a full one."""
        period = coverage.replace("_finds", "_every")
        cells = (line.cells[each.spot.column] for each in self.columns if each.reading.role == period)
        return any(not (is_blank(cell) or is_missing(cell)) for cell in cells)

    def _quantity(self, cell: str) -> int:
        if is_blank(cell):
            return 1
        text = re.sub(r"(?i)^[x×] ?| ?(?:pcs|ea|шт|[x×])\.?$", "", cell)
        value = self._cells.reader.read(text, Heading(), False)
        number = Values({}).of(value.expression)
        if value.unit or value.scale != 1 or number.denominator != 1 or not 0 <= number <= MOST_UNITS:
            message = tr("“{text}” is not a quantity: a whole number up to {most} is expected")
            raise InputError(message.format(text=excerpt(cell), most=MOST_UNITS))
        return int(number)

    def _names(self, found: ComponentList) -> list[str]:
        """A name that the model has is that component. One that the list repeats is numbered."""
        at = next(column.spot.column for column in self.columns if column.reading.role == "name")
        written = [line.cells[at] for line in self._lines]
        if nameless := next((line for line in self._lines if not re.search(r"[^\W_]", line.cells[at])), None):
            raise InputError(tr("row {row} has values and no name", row=nameless.number))
        spellings = {plain_name(name): name for name in self._diagram.components}
        wanted = [spellings.get(plain_name(text)) or one_word(text) for text in written]
        taken, names, numbers = set(wanted), dict[str, None](), dict[str, Iterator[int]]()
        repeated, respelled = [], []
        for text, name in zip(written, wanted, strict=True):
            if name in names:
                numbered = (_joined(name, str(n)) for n in numbers.setdefault(name, count(2)))
                taken.add(name := next(each for each in numbered if each not in taken))
                repeated.append(name)
            elif plain_name(text) != plain_name(name):
                respelled.append(f"{excerpt(text, 30)} → {name}")
            names[spellings.get(name, name)] = None
        found.remarks += remark(
            tr("Names that repeat are numbered, as components of their own: {names}."), repeated
        )
        found.remarks += remark(tr("Names are made one word: {names}."), respelled)
        return list(names)

    def _remarks(self, found: ComponentList) -> list[str]:
        def without(kind: str, symbolic: bool) -> list[str]:
            values = (v for v in found.values if v.kind == kind and "diagram" not in old.get(v.name, {}))
            return [v.name for v in values if v.text == (own_symbol(v.name, kind) if symbolic else "")]

        unread = [f"“{excerpt(c.heading, 30)}”" for c in self.columns if not c.reading.role]
        bare = {v.kind for v in found.values if re.fullmatch(r"[\d./e+-]+", v.text)}
        bare -= {column.kind for column in VALUE_COLUMNS.values() if column.is_share}
        unitless = [f"“{excerpt(c.heading, 30)}”" for c in self.columns if subject_of(c.reading) in bare]
        kinds = {value.kind for value in found.values}
        old = self._diagram.components
        new = [name for name in found.counts if name not in old]
        unrated = without("failure", True) if "failure" in kinds else [] if kinds & {*SPLIT_KINDS} else new
        rates = (v for v in found.values if v.kind == "failure" and not v.mean_time)
        return [
            *[tr("The list has no headings: check how its columns are read.")] * (not self._headings),
            *remark(tr("Columns that are not read: {names}."), unread, len(unread)),
            *remark(
                tr("Rows that are not read: {names}."),
                [f"{line.number} “{excerpt(line.text, 40)}”" for line in self._notes],
            ),
            *remark(tr("These columns give no unit of time, so they are in the model's: {names}."), unitless),
            *(guess.remark for guess in self._guesses if guess.remark),
            *remark(
                tr("These fail at least once in the model's unit of time, so check the unit: {names}."),
                [v.name for v in rates if re.fullmatch(r"[1-9][\d.]*", v.text)],
            ),
            *remark(
                tr("These need a value for a rate: {names}."),
                [*unrated, *without("repair", True)],
            ),
            *remark(
                tr("These are not repaired: {names}."), without("repair", False) if "repair" in kinds else new
            ),
        ]

    def _noted(self, guess: Guess) -> Guess:
        """A title or a footnote may give a unit, and only the user can say to which columns."""
        role, hours, scale = guess.reading
        if role not in VALUE_COLUMNS or guess.doubt or scale != 1:
            return guess
        for line in self._notes:
            said = [next(filter(None, groups)) for groups in _SAYS_UNIT.findall(line.text)]
            if VALUE_COLUMNS[role].is_share:
                bears = bool(re.search("%|per ?cent|процент|відсот", line.text, re.IGNORECASE))
            elif VALUE_COLUMNS[role].holds_times:
                bears = not hours and any(map(is_unit_cell, said))
            else:
                bears = gives_scale(line.text) and (not hours or bool(re.search(r"\d", line.text)))
                bears = bears or (not hours and any(map(is_unit_cell, said)))
            if bears:
                return guess._replace(
                    doubt=tr("“{text}” may give its unit or scale", text=excerpt(line.text))
                )
        return guess

    def _with_rivals_doubted(self, guesses: list[Guess]) -> list[Guess]:
        subjects = [subject_of(guess.reading) for guess in guesses]
        for at, (guess, subject) in enumerate(zip(guesses, subjects, strict=True)):
            if subject == "unit" and (at == 0 or guesses[at - 1].reading.role not in VALUE_COLUMNS):
                guesses[at] = guess._replace(doubt=tr("it holds units, but no values stand on its left"))
            elif (subject not in ("", "unit") and subject in subjects[:at] and not guess.doubt) or (
                subject in SPLIT_KINDS and {"failure", "detected"} & {*subjects}
            ):
                guesses[at] = guess._replace(doubt=tr("another column gives the same value"))
        return guesses


def _with_units_doubted(guesses: list[Guess], cells: Sequence[Sequence[str]]) -> list[Guess]:
    """A column of units may be meant for more than the column on its left."""
    roles = [guess.reading.role for guess in guesses]

    def is_bare(at: int) -> bool:
        column = VALUE_COLUMNS.get(roles[at])
        has_unit = guesses[at].reading.hours or roles[at + 1 : at + 2] == ["unit"]
        return bool(column and not column.is_share and not has_unit and any(map(is_number, cells[at])))

    doubt = tr("the column of units may be meant for it too")
    return [g._replace(doubt=doubt) if "unit" in roles and is_bare(at) else g for at, g in enumerate(guesses)]


def subject_of(reading: Reading) -> str:
    """What a column tells of a component: the same for a rate and for its mean time."""
    return VALUE_COLUMNS[reading.role].kind if reading.role in VALUE_COLUMNS else reading.role


def check_list_size(rows: int, columns: int) -> None:
    if rows > limits.LISTED_COMPONENTS or columns > limits.LIST_COLUMNS:
        message = tr("a list may have at most {rows} components and {columns} columns")
        raise InputError(message.format(rows=limits.LISTED_COMPONENTS, columns=limits.LIST_COLUMNS))


def column_spot(column: int) -> Spot:
    """The key of a column among the corrections."""
    return Spot("", 1, column)


def one_word(text: str) -> str:
    """`Feed pump P-101` as `FeedPumpP101`: a name for the structure and for subscripts."""
    text = re.sub("['’ʼ]", "", unicodedata.normalize("NFKC", text.replace("№", " ")))
    first, *others = re.findall(r"[^\W_]+(?:_[^\W_]+)*", text)
    name = reduce(_joined, others, first)
    if len(name) > _NAME_LENGTH:
        # The end of a long name is often what tells it from the next.
        last = others[-1][-8:] if others else name[-4:]
        name = _joined(name[: _NAME_LENGTH - len(last)].rstrip("_"), last)
    name = plain_name(name)
    return name if is_component_name(name) else _joined("U", name)


def _joined(name: str, part: str) -> str:
    """Two numbers stay apart, so that 1-12 is not 11-2."""
    return name + "_" * (name[-1].isdigit() and part[0].isdigit()) + part[0].upper() + part[1:]


def remark(sentence: str, names: Iterable[str], most: int = _NAMED_IN_REMARK) -> list[str]:
    """The sentence with some of the names and a count of the rest, or nothing when there are none."""
    listed = list(dict.fromkeys(names))
    shown = ", ".join(listed[:most])
    if len(listed) > most:
        shown = tr("{names} and {count} more", names=shown, count=len(listed) - most)
    return [sentence.format(names=shown)] if listed else []


def _is_unknown(cell: str) -> bool:
    """“n/a”, which is not “none”."""
    return is_missing(cell) and cell.casefold() not in ("none", "нет", "немає")


def _parts(lines: Sequence[_Line]) -> tuple[list[_Line], list[_Line], list[_Line]]:
    """The rows of headings, those of components, and the rest: titles, footnotes and totals."""
    first = next((at for at, line in enumerate(lines[:_TITLE_ROWS]) if is_heading(line.cells)), None)
    if first is not None and any(sum(map(is_value, line.cells)) > 1 for line in lines[:first]):
        first = None  # components stand above it
    end = 0 if first is None else first + 1
    while end and end < len(lines) and _continues_heading(lines[end], lines[end - 1]):
        end += 1
    headings, notes, listed = list(lines[first or 0 : end]), list(lines[: first or 0]), list[_Line]()
    if notes and notes[-1].number + 1 == headings[0].number and any(map(is_unit_cell, notes[-1].cells[1:])):
        headings.insert(0, notes.pop())
    is_wide = any(len(set(filter(None, line.cells))) > 1 for line in lines)
    last = max((line.number for line in lines if len(set(filter(None, line.cells))) > 1), default=0)
    for line in lines[end:]:
        filled = list(dict.fromkeys(cell for cell in line.cells if cell))
        is_apart = not listed or line.number > max(last, listed[-1].number + 1)
        is_prose = len(filled[0].split()) > 4 or filled[0].endswith(":") or filled[0].startswith(("*", "#"))
        is_note = (
            is_wide
            and len(filled) == 1
            and (is_prose or gives_scale(filled[0]) or line.cells.count(filled[0]) > 1)
        )
        is_outer = is_wide and len(filled) == 1 and is_apart and not (headings and not listed)
        if is_note or is_outer or not re.search(r"\w", line.text) or words.TOTAL.fullmatch(filled[0]):
            notes.append(line)
        elif all(line.cells != heading.cells for heading in headings):
            listed.append(line)
    return headings, listed, notes


def _continues_heading(line: _Line, above: _Line) -> bool:
    """A row of units, or the lower row of a heading whose name cell is merged or blank."""
    own = [
        cell
        for cell, upper in zip(line.cells, above.cells, strict=True)
        if not is_blank(cell) and cell != upper
    ]
    if all(is_unit_cell(cell) or words.QUANTITY.fullmatch(cell) for cell in own):
        return True
    first = next(at for at, cell in enumerate(above.cells) if cell)
    return line.cells[first] in ("", above.cells[first]) and is_heading(line.cells)
