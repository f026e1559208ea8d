"""What an instructor may wish to look at. A flag changes no score, and each has innocent causes."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

from graph_editor.geometry.layout import with_positions
from solvers.blocks.generation import generated
from solvers.blocks.section import blocks_of
from solvers.common.errors import InputError
from solvers.common.translation import tr
from solvers.model.diagram import Diagram
from solvers.model.exercise_section import EXERCISE

_NAMED, _MOST_LAID_OUT = 3, 100


def is_generated(drawn: Diagram, scheme: Diagram | None) -> bool:
    """Whether its ids, markings and arcs, in their order, are those of its own blocks or the scheme's."""
    for model in filter(None, (drawn, scheme)):
        with suppress(InputError):
            drawing = generated(blocks_of(model)) if model.sections.get("blocks") is not None else None
            if drawing and _listing(drawn) == _listing(Diagram(*drawing)):
                return True
    return False


def revision_flags(drawn: Diagram | None) -> list[str]:
    """For an exercise whose answers are not those that opened its results."""
    section = drawn.sections.get(EXERCISE) if drawn else None
    if isinstance(section, dict) and section.get("first_answers") not in (None, section.get("answers")):
        return [tr("the answers were changed after the results were shown")]
    return []


def same_drawing_flags(files: Sequence[tuple[str, str, Diagram | None, bool]]) -> list[list[str]]:
    """`files` has each one's name, owner and diagram, and whether that is as it was generated."""
    drawn = {place: diagram for place, (_, _, diagram, _) in enumerate(files) if diagram and diagram.arcs}
    groups: list[list[int]] = []
    for places in _alike(drawn, _drawing):
        if _is_arranged(drawn[places[0]]):
            groups.append(places)
        elif not any(files[place][3] for place in places):
            groups += _alike({place: drawn[place] for place in places}, _listing)
    flags: list[list[str]] = [[] for _ in files]
    for places in groups:
        for place in places:
            if others := [files[other][0] for other in places if files[other][1] != files[place][1]]:
                names = ", ".join(others[:_NAMED]) + (", …" if len(others) > _NAMED else "")
                flags[place].append(tr("the same drawing as {files}", files=names))
    return flags


def _alike(drawn: Mapping[int, Diagram], likeness: Callable[[Diagram], Hashable]) -> list[list[int]]:
    groups: dict[Hashable, list[int]] = {}
    for place, diagram in drawn.items():
        groups.setdefault(likeness(diagram), []).append(place)
    return [places for places in groups.values() if len(places) > 1]


def _listing(diagram: Diagram) -> Hashable:
    states = tuple((state.id, state.label, state.operable) for state in diagram.states)
    return states, tuple((arc.source, arc.target, arc.rate) for arc in diagram.arcs)


def _drawing(diagram: Diagram) -> Hashable:
    """The places of the states and the arcs between them, wherever the whole has been moved to."""
    spots = {s.id: (s.x, s.y) for s in diagram.states if s.x is not None and s.y is not None}
    if len(spots) < len(diagram.states):
        return _listing(diagram)
    left, top = min(x for x, _ in spots.values()), min(y for _, y in spots.values())
    moved = {key: (round(x - left, 1), round(y - top, 1)) for key, (x, y) in spots.items()}
    return frozenset(moved.values()), frozenset(
        (moved[arc.source], moved[arc.target]) for arc in diagram.arcs
    )


def _is_arranged(drawn: Diagram) -> bool:
    """By hand. Automatic layouts are alike by nature."""
    if any(state.x is None for state in drawn.states):
        return False
    bare = replace(drawn, states=tuple(replace(state, x=None, y=None) for state in drawn.states))
    return len(drawn.states) > _MOST_LAID_OUT or _drawing(with_positions(bare)) != _drawing(drawn)
