"""The cells of phases and inspections as they are typed. A name that has no value yet is no fault."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress

from solvers.common.errors import InputError, excerpt
from solvers.common.translation import tr
from solvers.expressions.conversion import Wanted, refuse_range
from solvers.expressions.names import display_name
from solvers.expressions.parser import parse_name
from solvers.model.diagram import Diagram
from solvers.model.jumps import move_shares
from solvers.model.model_units import is_rate
from solvers.model.phase_values import with_values_of
from solvers.model.timeline_section import WHOLE, InspectionEntry, Move, PhaseEntry
from solvers.model.typed_values import tidied
from solvers.model.values import MissingValue, in_range, values_of
from solvers.notation.spelling import shown_value
from solvers.studies.arguments import split_ids

# A comma parts two values only before another name, as it may be a decimal mark.
_BETWEEN_VALUES = re.compile(r"[;\n]|,(?=[^;,=()]+=)")
_BETWEEN_MOVES = re.compile(r"[;\n]|,(?=[^;,:()]+:)")
_RANGE = re.compile(r"(\d{1,9})\s*(?:[-–…]|\.\.\.?)\s*(\d{1,9})")


def typed_duration(diagram: Diagram, phase: PhaseEntry, typed: str) -> str:
    if not typed:
        raise InputError(tr("a phase needs a duration"))
    refuse_range(typed, diagram.parameters)
    text, valued = tidied(typed, diagram), diagram
    with suppress(InputError):  # a fault of another cell
        valued = with_values_of(diagram, phase)
    with suppress(MissingValue):
        if in_range(values_of(valued).of(text, Wanted.TIME)) <= 0:
            raise InputError(tr("the duration must be above 0"))
    return text


def values_text(diagram: Diagram, values: Mapping[str, str]) -> str:
    return "; ".join(
        f"{display_name(name)} = {shown_value(text, diagram.parameters)}" for name, text in values.items()
    )


def typed_values(diagram: Diagram, typed: str) -> dict[str, str]:
    """From `λ = 20λ; μ = 0`."""
    values: dict[str, str] = {}
    for part in _parts(_BETWEEN_VALUES, typed):
        spelling, _, text = map(str.strip, part.partition("="))
        if not (spelling and text):
            raise InputError(tr("write each as a name, = and a value, such as λ = 2e-4; μ = 0"))
        if (name := parse_name(spelling)) in values:
            raise InputError(tr("{name} is set twice", name=display_name(name)))
        refuse_range(text, diagram.parameters)
        values[name] = tidied(text, diagram)
    numbers = values_of(with_values_of(diagram, PhaseEntry("", values=values)))
    for name in values:
        with suppress(MissingValue):
            if numbers[name] < 0 and is_rate(diagram, name):
                raise InputError(tr("{name} is a rate, and must not be negative", name=display_name(name)))
    return values


def typed_states(diagram: Diagram, typed: str) -> tuple[str, ...]:
    """Ids between commas, semicolons or spaces, and ranges of numbers such as 3–8."""
    known = diagram.index or set(diagram.undrawn.ids if diagram.undrawn is not None else ())
    if typed in known:
        return (typed,)
    found: list[str] = []
    for part in split_ids(typed.replace(";", ",")):
        if part in known:
            found.append(part)
        elif (span := _RANGE.fullmatch(part)) and 0 <= int(span[2]) - int(span[1]) < len(known):
            found += map(str, range(int(span[1]), int(span[2]) + 1))
        else:
            found += part.split() if all(word in known for word in part.split()) else [part]
    for state in found:
        if state not in known:
            diagram.state(state)
    return tuple(dict.fromkeys(found))


def typed_targets(diagram: Diagram, source: str, old: Sequence[Move], typed: str) -> list[Move]:
    """From `1`, from `1: 0.6; 3: 0.1`, or from `1, 3`, which keeps their shares or else parts it equally."""
    if ":" in typed and typed not in diagram.index:
        pairs = (part.rpartition(":") for part in _parts(_BETWEEN_MOVES, typed))
        moves = []
        for target, _, share in pairs:
            if not (target.strip() and share.strip()):
                raise InputError(tr("write each as a state, a colon and a share, such as 1: 0.6; 3: 0.1"))
            moves.append(Move(source, diagram.state(target.strip()).id, tidied(share.strip(), diagram)))
        return _checked(diagram, moves)
    targets, shares = typed_states(diagram, typed), {move.target: move.share for move in old}
    if targets == (source,):
        return []
    if not shares.keys() >= set(targets):
        equal = [WHOLE if len(targets) == 1 else f"1/{len(targets)}"] * len(targets)
        shares = dict(zip(targets, shares.values() if len(shares) == len(targets) else equal, strict=True))
    return [Move(source, target, shares[target]) for target in targets]


def typed_shares(diagram: Diagram, moves: Sequence[Move], typed: str) -> list[Move]:
    """One for each move, between semicolons."""
    shares = [share.strip() for share in (typed or WHOLE).split(";") if share.strip()]
    if len(shares) != len(moves):
        words = tr("give a share for each of the states {states}, with ; between them")
        raise InputError(words.format(states=excerpt(", ".join(move.target for move in moves))))
    pairs = zip(moves, shares, strict=True)
    return _checked(diagram, [move._replace(share=tidied(share, diagram)) for move, share in pairs])


def _checked(diagram: Diagram, moves: list[Move]) -> list[Move]:
    if len({move.target for move in moves}) < len(moves):
        raise InputError(tr("a state is named twice"))
    with suppress(MissingValue):
        move_shares(InspectionEntry("", tuple(moves)), diagram.index, values_of(diagram))
    return moves


def _parts(between: re.Pattern[str], typed: str) -> list[str]:
    return [part.strip() for part in between.split(typed) if part.strip()]
