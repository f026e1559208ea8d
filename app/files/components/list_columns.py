"""What each column of a list of components is: by its heading, or with none by its cells."""

import re
from collections.abc import Sequence
from contextlib import suppress
from itertools import pairwise
from typing import NamedTuple

from app.files import heading_words
from app.files.cell_values import CellReader, is_blank, is_missing, is_number
from app.files.components import column_words as words
from app.files.components.value_columns import VALUE_COLUMNS, time_column
from app.files.exchange.table_corrections import Reading
from app.files.heading_units import (
    Heading,
    is_mean_time,
    is_unit,
    read_heading,
    read_rate_heading,
    unclear_heading,
    unread_remark,
)
from solvers.blocks.typed_tests import SPLIT_KINDS
from solvers.common.errors import InputError
from solvers.common.translation import tr
from solvers.expressions.units import Quantity, split_unit
from solvers.model.values import Values

_SAMPLED_CELLS = 30


class Guess(NamedTuple):
    """The role is name, quantity, unit, a key of VALUE_COLUMNS, or "". A `doubt` stops the reading."""

    reading: Reading = Reading("")
    doubt: str = ""
    remark: str = ""


def is_value(cell: str) -> bool:
    """Whether a cell looks like a number, with a unit or without."""
    return is_number(cell) or split_unit(cell, None, False) != Quantity(cell)


def is_unit_cell(cell: str) -> bool:
    """`FIT`, `1/h`, `years`, `[%]` or `×10⁻⁶`. A capital letter is a name, and 0.001 is a value."""
    if (len(cell) == 1 and cell.isupper()) or is_number(cell):
        return False
    return is_unit(cell) or is_unit(f"({cell})")


def is_heading(cells: Sequence[str]) -> bool:
    """Whether a row heads a list: it holds no value, and names one or the quantity."""
    filled = [cell for cell in cells if not is_blank(cell)]
    if any(is_value(cell) and not is_unit_cell(cell) for cell in filled):
        return False
    if len(cells) == 1:
        return any(pattern.fullmatch(cells[0]) for pattern in words.NAMES)
    return len(set(filled)) > 1 and any(
        _kind(cell) or _safety_kind(cell) or words.QUANTITY.fullmatch(cell) for cell in filled
    )


def headed_columns(
    stacks: Sequence[Sequence[str]], columns: Sequence[Sequence[str]], ukrainian: bool | None
) -> list[Guess]:
    """`stacks` are the headings of each column from the top down, and `columns` its cells."""
    samples = [_given(cells) for cells in columns]
    guesses = [_headed(stack, cells, ukrainian) for stack, cells in zip(stacks, samples, strict=True)]
    guesses = _as_safety_sheet(stacks, guesses, ukrainian)
    kinds = {VALUE_COLUMNS[g.reading.role].kind for g in guesses if g.reading.role in VALUE_COLUMNS}
    for at, guess in enumerate(guesses):
        # With nothing to recover from, “recovery” is another word for repair.
        if guess.reading.role.startswith("recovery") and "repair" not in kinds:
            role = "mttr" if VALUE_COLUMNS[guess.reading.role].is_time else "repair"
            doubt = tr("it may be the repair, or the recovery from an uncovered failure")
            guesses[at] = Guess(guess.reading._replace(role=role), doubt * ("coverage" in kinds))

    def rank(at: int) -> tuple[bool, bool, int]:
        text = " ".join(stacks[at])
        found = next((n for n, pattern in enumerate(words.NAMES) if pattern.search(text)), len(words.NAMES))
        return all(map(is_value, samples[at])), found == len(words.NAMES), found

    free = [at for at, guess in enumerate(guesses) if samples[at] and not guess.reading.role]
    free = [at for at in free if rank(at)[:2] != (True, True) and not (guesses[at].doubt and rank(at)[1])]
    if free:
        guesses[min(free, key=rank)] = Guess(Reading("name"))
    return guesses


def unheaded_columns(columns: Sequence[Sequence[str]], reader: CellReader) -> list[Guess]:
    """The names, perhaps a quantity, then failure and repair: rates if they are below 1, else mean times."""
    samples = [_given(cells) for cells in columns]
    numeric = [at for at, cells in enumerate(samples) if _are_values(cells)]
    texts = [at for at, cells in enumerate(samples) if cells and at not in numeric]
    guesses = [_unknown("", cells) for cells in samples]
    if texts:
        guesses[texts[0]] = Guess(Reading("name"))
    if numeric and texts and numeric[0] < texts[0] and _is_numbering(samples[numeric[0]]):
        guesses[numeric.pop(0)] = Guess()
    if len(numeric) > 1 and all(cell.isdecimal() and len(cell) < 3 for cell in samples[numeric[0]]):
        guesses[numeric.pop(0)] = Guess(Reading("quantity"))
    numeric = [at for at in numeric if not any(cell.endswith("%") for cell in samples[at])]
    for at, kind in zip(numeric, ("failure", "repair") if len(numeric) < 3 else ("failure",), strict=False):
        beside = (
            samples[at + 1][:1] if at + 1 < len(samples) and guesses[at + 1].reading.role == "unit" else []
        )
        with suppress(InputError):
            value = reader.read(" ".join([samples[at][0], *beside]), Heading(), False)
            is_time = value.unit.power > 0 if value.unit else Values({}).of(value.expression) >= 1
            guesses[at] = Guess(Reading((time_column(kind) or kind) if is_time else kind))
    return guesses


def _given(cells: Sequence[str]) -> list[str]:
    return [cell for cell in cells if not is_blank(cell) and not is_missing(cell)][:_SAMPLED_CELLS]


def _are_values(cells: Sequence[str]) -> bool:
    return 2 * sum(map(is_value, cells)) >= len(cells) > 0


def _is_numbering(cells: Sequence[str]) -> bool:
    return [cell.rstrip(".") for cell in cells] == [str(n + 1) for n in range(len(cells))]


def _is_rising(cells: Sequence[str]) -> bool:
    numbers = [[int(part) for part in re.findall(r"[0-9]{1,9}", cell)] for cell in cells]
    return all(first < second for first, second in pairwise(numbers))


def _spaced(text: str) -> str:
    """`failure_rate` and `FailureRate` as words."""
    return re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", re.sub(r"(?<=[A-Za-z]{2})_(?=[a-zA-Z])", " ", text))


def _kind(heading: str) -> str:
    """Which of a component's values a heading speaks of, or ""."""
    text = _spaced(heading)
    if kind := next((kind for kind, pattern in words.SHARES.items() if pattern.search(text)), ""):
        return kind
    fails = heading_words.FAILURE.search(text) or words.FAILURE_SYMBOL.search(text)
    if words.STANDBY.search(text) and (fails or heading_words.RATE.search(text)):
        return "standby"
    if words.RECOVERY.search(text) and not heading_words.MEAN_TIME.search(text):
        return "recovery"
    if heading_words.REPAIR.search(text) or words.REPAIR_SYMBOL.search(text):
        return "repair"
    return "failure" if fails or heading_words.RATE.search(text) else ""


def _headed(stack: Sequence[str], cells: Sequence[str], ukrainian: bool | None) -> Guess:
    text = " ".join(stack)
    kind = _kind(stack[-1]) if stack else ""
    kind = _kind(text) if kind in ("", "failure") else kind
    if stack and words.QUANTITY.fullmatch(text) and (not cells or _are_values(cells)):
        is_numbering = text.casefold() in ("n", "number") and len(cells) > 2 and _is_numbering(cells)
        return Guess(Reading("quantity"), tr("it may be a quantity, or the number of the row") * is_numbering)
    if (
        not kind
        or words.REPAIRABLE.search(text)
        or (heading_words.COST.search(text) and not heading_words.RATE.search(text))
    ):
        return _unknown(text, cells)
    try:
        guess = _share(kind, text, ukrainian) if kind in words.SHARES else _rate(kind, stack, ukrainian)
    except InputError as error:
        guess = Guess(_plain_reading(text), str(error))
    # “Failure mode” and “Repair action” head words, not values.
    is_prose = cells and not any(is_value(cell) or words.FAILURE_SYMBOL.search(cell) for cell in cells)
    return _unknown(text, cells) if (is_prose or not cells) and (guess.doubt or guess.remark) else guess


def _safety_kind(heading: str) -> str:
    found = (kind for kind, pattern in words.SAFETY.items() if pattern.search(_spaced(heading)))
    return "" if words.SAFE.search(_spaced(heading)) else next(found, "")


def _as_safety_sheet(
    stacks: Sequence[Sequence[str]], guesses: list[Guess], ukrainian: bool | None
) -> list[Guess]:
    """With a test period, λDU and λDD, or λD and DC, the list is of dangerous failures."""
    texts = [_spaced(" ".join(stack)) for stack in stacks]
    kinds = list(map(_safety_kind, texts))
    has_whole = any(words.DANGEROUS.search(text) and not k for text, k in zip(texts, kinds, strict=True))
    if not ("test1_every" in kinds or {*SPLIT_KINDS} <= {*kinds} or (has_whole and "detected" in kinds)):
        # Otherwise “diagnostic coverage” would pass for the coverage of a switch.
        doubt = tr("it bears on hidden failures, but the list has no test period")
        misread = (
            kind and guess.reading.role in words.SHARES for kind, guess in zip(kinds, guesses, strict=True)
        )
        return [
            Guess(g.reading._replace(role=k), doubt) if m else g
            for g, k, m in zip(guesses, kinds, misread, strict=True)
        ]
    found = []
    for text, kind, guess in zip(texts, kinds, guesses, strict=True):
        try:
            if words.SAFE.search(text):
                guess = Guess()
            elif kind:
                own = kind if "test2_every" in kinds else kind.replace("test3", "test2")
                guess = _safety_column(own, words.SAFETY[kind].sub(" ", text), text, ukrainian)
                if kind == "test3_every" and "test3_finds" not in kinds:
                    guess = guess._replace(doubt=tr("with no column for its coverage it is a full test"))
            elif words.DANGEROUS.search(text):
                guess = _rate("failure", ["λ " + words.DANGEROUS.sub(" ", text)], ukrainian)
        except InputError as error:
            guess = Guess(_plain_reading(text), str(error))
        found.append(guess)
    # Where a sheet has both, λD and DC are rounded, and follow from the two rates.
    is_split = {*SPLIT_KINDS} <= {*kinds}
    return [Guess() if is_split and g.reading.role in ("failure", "detected") else g for g in found]


def _safety_column(kind: str, rest: str, text: str, ukrainian: bool | None) -> Guess:
    column = VALUE_COLUMNS[kind]
    if kind in SPLIT_KINDS:
        guess = _rate("failure", ["λ " + words.DANGEROUS.sub(" ", rest)], ukrainian)
        return guess._replace(reading=guess.reading._replace(role=kind))
    scale, unit, rest = read_heading(rest, False, ukrainian)
    if (unit and (column.is_share or unit.power < 0)) or re.search(r"\w", words.BESIDE_SHARE.sub(" ", rest)):
        raise unclear_heading(text)
    return Guess(Reading(kind, unit.hours if unit else None, scale))


def _rate(kind: str, stack: Sequence[str], ukrainian: bool | None) -> Guess:
    text = " ".join(stack)
    stack = [re.sub(r"(?i)(?<![\w/])(?:δ|delta)\b(?! time)", "rate", each) for each in stack]
    stack = [words.STANDBY.sub(" ", words.RECOVERY.sub("repair", _spaced(each))) for each in stack]
    found = read_rate_heading(stack, ukrainian)
    role = time_column(kind) if found.mean_time else kind
    reading = Reading.of(found)._replace(role=role or "")
    if role is None:
        return Guess(reading, tr("give it as a rate, or with a unit of time in each cell"))
    if part := words.NOT_ONE_UNIT.search(_spaced(text)):
        return Guess(reading, tr("with “{word}” it may not be the whole value of one unit", word=part[0]))
    return Guess(reading, remark=unread_remark(text, found.unread) if found.unread else "")


def _share(kind: str, text: str, ukrainian: bool | None) -> Guess:
    scale, unit, rest = read_heading(words.SHARES[kind].sub(" ", _spaced(text)), False, ukrainian)
    if unit or scale > 1 or re.search(r"\w", words.BESIDE_SHARE.sub(" ", rest)):
        raise unclear_heading(text) if unit else InputError(_not_known())
    return Guess(Reading(kind, None, scale))


def _unknown(text: str, cells: Sequence[str]) -> Guess:
    """Words are passed by. Numbers are not, unless the heading says that they are of no account."""
    if cells and all(map(is_unit_cell, cells)):
        return Guess(Reading("unit"))
    spaced = _spaced(text)
    harmless = heading_words.COST.search(spaced) or (
        spaced and not re.search(r"\w", words.HARMLESS.sub("", spaced))
    )
    if words.NUMBER.fullmatch(text):
        harmless = _is_rising(cells)
    bears = words.BEARING.search(spaced) or (cells and all(map(words.REDUNDANCY.fullmatch, cells)))
    if cells and (bears or (_are_values(cells) and not harmless)):
        return Guess(_plain_reading(text), _not_known())
    return Guess()


def _not_known() -> str:
    return tr("it is not known, and it could change the values")


def _plain_reading(text: str) -> Reading:
    """With the unit and the scale that its heading shows, so that choosing a role keeps them."""
    with suppress(InputError):
        scale, unit, _ = read_heading(text, not is_mean_time(text), None)
        return Reading("", unit.hours if unit else None, scale)
    return Reading("")
