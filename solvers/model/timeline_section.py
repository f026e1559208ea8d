"""A model's `inspections`, `phases` and `repeat_phases`, as typed values and back. Values stay text."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple, TypeVar

from solvers.common import json_values as values
from solvers.common import limits
from solvers.common.errors import InputError, excerpt, place
from solvers.common.translation import tr
from solvers.expressions.names import display_name
from solvers.expressions.parser import parse_name
from solvers.model.diagram import Diagram, Extra, Inspection, read_once
from solvers.model.drawing_json import Fields, present, read_id
from solvers.model.section_values import TIMELINE_KEYS, is_blank
from solvers.model.timeline_names import listed_ids

Entry = TypeVar("Entry")
WHOLE = "1"
_INSPECTION_KEYS, _PHASE_KEYS = ("every", "first", "moves"), ("name", "duration", "set", "down", "structure")


class Move(NamedTuple):
    source: str
    target: str
    share: str = WHOLE  # of what is in the source; the rest stays


@dataclass(frozen=True)
class InspectionEntry:
    every: str
    moves: tuple[Move, ...] = ()
    first: str | None = None  # None: after one period
    extra: Extra = field(default_factory=dict, hash=False)


@dataclass(frozen=True)
class PhaseEntry:
    """What it does not give is the model's."""

    duration: str
    name: str = ""
    values: Mapping[str, str] = field(default_factory=dict, hash=False)  # the file's `set`, by canonical name
    down: tuple[str, ...] | None = None
    structure: str | None = None
    extra: Extra = field(default_factory=dict, hash=False)


@read_once
def inspections_of(diagram: Diagram) -> tuple[InspectionEntry, ...]:
    """All of them, in the order in which they apply: that of the key `inspection` comes first."""
    listed = _entries(diagram, "inspections", _inspection)
    if (own := diagram.inspection) is None:
        return listed
    return (InspectionEntry(own.every, tuple(Move(*move) for move in own.moves), None, own.extra), *listed)


@read_once
def phases_of(diagram: Diagram) -> tuple[PhaseEntry, ...]:
    return _entries(diagram, "phases", _phase)


def phases_repeat(diagram: Diagram) -> bool:
    with place("repeat_phases"):
        return not is_blank(given := diagram.sections.get("repeat_phases")) and values.flag(given)


def inspection_name(diagram: Diagram, index: int) -> str:
    alone = len(inspections_of(diagram)) == 1
    return tr("inspection") if alone else tr("inspection {number}", number=index + 1)


def phase_name(name: str, index: int) -> str:
    """In a message."""
    return tr("phase “{name}”", name=excerpt(name)) if name else tr("phase {number}", number=index + 1)


def phase_title(name: str, index: int) -> str:
    """In a table or a chart."""
    return name or tr("Phase {number}", number=index + 1)


def with_inspections(diagram: Diagram, entries: Iterable[InspectionEntry]) -> Diagram:
    """A single plain one is kept under the key `inspection`, which every release reads."""
    listed = list(entries)
    if (
        len(listed) == 1
        and listed[0].first is None
        and _are_whole(listed[0].moves)
        and not listed[0].extra.get("tests")
    ):
        [only] = listed
        plain = Inspection(only.every, tuple(move[:2] for move in only.moves), only.extra)
        return replace(diagram, inspection=plain).with_section("inspections", None)
    return replace(diagram, inspection=None).with_section(
        "inspections", [*map(_inspection_json, listed)] or None
    )


def with_phases(diagram: Diagram, entries: Iterable[PhaseEntry], repeat: bool | None = None) -> Diagram:
    """`repeat` is kept unless it is given."""
    listed = [*map(_phase_json, entries)]
    repeats = phases_repeat(diagram) if repeat is None and listed else repeat
    return diagram.with_section("phases", listed or None).with_section(
        "repeat_phases", True if repeats and listed else None
    )


def without_timeline(diagram: Diagram) -> Diagram:
    """With no inspections and no phases. The tests of its components stay."""
    sections = {key: content for key, content in diagram.sections.items() if key not in TIMELINE_KEYS}
    return replace(diagram, inspection=None, sections=sections)


def with_plain_timeline(diagram: Diagram) -> Diagram:
    """With `"Phases"`, `"Every"` and the like spelled as every reader expects, and a lone entry in a list."""
    sections = _plain(diagram.sections, TIMELINE_KEYS)
    for key, keys in (("inspections", _INSPECTION_KEYS), ("phases", _PHASE_KEYS)):
        if isinstance(content := sections.get(key), dict | list):
            listed = content if isinstance(content, list) else [content]
            sections[key] = [_plain(each, keys) if isinstance(each, dict) else each for each in listed]
    return diagram if sections == diagram.sections else replace(diagram, sections=sections)


def _plain(content: Mapping[str, Any], keys: tuple[str, ...]) -> dict[str, Any]:
    spelled: dict[str, Any] = {}
    for key, value in content.items():
        plain = key.strip().lower()
        spelled[plain if plain in keys and plain not in content and plain not in spelled else key] = value
    return spelled


def _entries(diagram: Diagram, key: str, read: Callable[[Fields], Entry]) -> tuple[Entry, ...]:
    with place(key):
        listed = [] if is_blank(content := diagram.sections.get(key)) else values.sequence(content)
        if len(listed) > limits.TIMELINE_ENTRIES:
            raise InputError(tr("there may be at most {count}", count=limits.TIMELINE_ENTRIES))
    entries = []
    for number, entry in enumerate(listed, 1):
        with place(tr("entry {number} of “{key}”", number=number, key=key)):
            entries.append(read(Fields(entry)))
    return tuple(entries)


def _inspection(fields: Fields) -> InspectionEntry:
    every, first = fields.require("every", values.value_text), fields.take("first", values.value_text, "")
    return InspectionEntry(every, fields.take("moves", _moves, ()), first.strip() or None, fields.rest)


def _moves(content: Any) -> tuple[Move, ...]:
    moves = []
    for source, to in values.mapping(content).items():
        with place(excerpt(source)):
            shares = to.items() if isinstance(to, dict) else [(to, WHOLE)]
            moves += [
                Move(read_id(source), read_id(target), values.value_text(share)) for target, share in shares
            ]
    return tuple(moves)


def _phase(fields: Fields) -> PhaseEntry:
    entry = PhaseEntry(
        duration=fields.require("duration", values.value_text),
        name=fields.take("name", values.plain_text, "").strip(),
        values=fields.take("set", _values, {}),
        down=fields.take(
            "down", lambda ids: None if is_blank(ids) else tuple(map(read_id, listed_ids(ids))), None
        ),
        structure=fields.take("structure", values.plain_text, "").strip() or None,
        extra=fields.rest,
    )
    if len(entry.name) > limits.TEXT_LENGTH:
        raise InputError(tr("a text may have at most {count} characters", count=limits.TEXT_LENGTH))
    if entry.down is not None and entry.structure:
        raise InputError(tr("both {first} and {second} give it: keep one", first="down", second="structure"))
    return entry


def _values(content: Any) -> dict[str, str]:
    found: dict[str, str] = {}
    for spelling, value in values.mapping(content).items():
        with place(excerpt(spelling)):
            name = parse_name(spelling)
            if not is_blank(value) and found.setdefault(name, text := values.value_text(value)) != text:
                raise InputError(tr("there is a parameter {name} already", name=display_name(name)))
    return found


def _are_whole(moves: Iterable[Move]) -> bool:
    sources = [move.source if move.share.strip() == WHOLE else None for move in moves]
    return None not in sources and len(set(sources)) == len(sources)


def _inspection_json(entry: InspectionEntry) -> dict[str, Any]:
    by_source: dict[str, list[Move]] = {}
    for move in entry.moves:
        by_source.setdefault(move.source, []).append(move)
    moves = {
        source: own[0].target if _are_whole(own) else {move.target: move.share for move in own}
        for source, own in by_source.items()
    }
    return {**present(every=entry.every, first=entry.first, moves=moves), **entry.extra}


def _phase_json(entry: PhaseEntry) -> dict[str, Any]:
    known = present(
        name=entry.name or None,
        duration=entry.duration,
        set=dict(entry.values) or None,
        down=None if entry.down is None else list(entry.down),
        structure=entry.structure,
    )
    return {**known, **entry.extra}
