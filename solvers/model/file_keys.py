"""The keys that a model file may have, and those in a diagram that are none of them."""

from collections.abc import Iterator, Mapping
from difflib import get_close_matches
from typing import Any, NamedTuple

from solvers.common.errors import excerpt
from solvers.common.translation import tr
from solvers.model.colours import COLOUR, COLOUR_NAMES, unknown_colours
from solvers.model.diagram import Diagram, arc_name
from solvers.model.exercise_section import ANSWER_KEYS
from solvers.model.section_values import COMPONENT_RATES, MEAN_TIMES, REDUNDANCY_KEYS, TEST_VALUES
from solvers.model.state_ids import state_name

# A key to the keys below it, or to None where nothing below is checked. A list has those of its items.
Keys = Mapping[str, "Keys | None"]
ANY_NAME = "*"


def _keys(names: str, **below: Keys) -> Keys:
    return {**dict.fromkeys(names.split()), **below}


_LAW = _keys("name rate mean sd shape scale mu sigma")
_STUDY = _keys(
    "peak_states level_states compare_states",
    periodicity=_keys("report until level"),
    inspection=_keys("report until target"),
    safety=_keys("report until target"),
    compare=_keys("report until", cases=_keys("name start set model")),
    sweep=_keys("report vary log"),
    seek=_keys("report parameter measure target"),
    phases=_keys("report"),
    sensitivity=_keys("report"),
    assumption=_keys("report"),
    importance=_keys("report at"),
    promise=_keys("report period allowed confidence"),
    curves=_keys("report until"),
    simulation=_keys("report until runs seed"),
)
_STATE = _keys("id label operable initial reward x y tags colour")
_ARC = _keys("from to rate law cost bend label_at colour")
_NOTE = _keys("text x y")
_COMPONENT = _keys(
    " ".join((*COMPONENT_RATES, *MEAN_TIMES, *REDUNDANCY_KEYS)),
    tests=dict.fromkeys(TEST_VALUES),
    diagram=_keys("title start", states=_STATE, arcs=_ARC, canvas_notes=_NOTE),
)
MODEL = _keys(
    "format title time_unit parameters failure_rates start states arcs inspection canvas_notes dismissed "
    "colour_by_component repeat_phases",
    inspections=_keys("every first moves tests"),
    phases=_keys("name duration set down structure"),
    blocks=_keys(
        "structure crews policy fail_while_down merge",
        components={ANY_NAME: _COMPONENT},
    ),
    # The life section names the keys of its own level and of its elements beside its results.
    life={"load": _LAW, "elements": {ANY_NAME: {"law": _LAW, "laws": _LAW, ANY_NAME: None}}, ANY_NAME: None},
    study=_STUDY,
    report=_keys("title author variant preset method language target without with model"),
    exercise=_keys(
        "course scheme variant generate hide_results hints tasks given powers start asked key first_answers",
        answers=_keys(" ".join(ANSWER_KEYS)),
    ),
    course=_keys("columns", taken=_keys("variant time_unit values row")),
)


class UnknownKey(NamedTuple):
    place: str  # the first at which it stands; "" for the file itself
    key: str
    meant: str  # a known key that is spelled much like it, or ""


def unknown_keys(diagram: Diagram) -> list[UnknownKey]:
    """Each once, however many states or arcs have it."""
    found = [*_unknown(diagram.sections, MODEL, ())]
    for keys, holders in (
        (_STATE, ((state_name(state.id), state.extra) for state in diagram.states if state.extra)),
        (_ARC, ((arc_name(arc), arc.extra) for arc in diagram.arcs if arc.extra)),
        (_NOTE, (("canvas_notes", note.extra) for note in diagram.notes)),
        (_keys("every moves"), [(tr("inspection"), diagram.inspection.extra)] if diagram.inspection else []),
    ):
        first: dict[str, str] = {}
        for place, extra in holders:
            first |= {key: place for key in extra if key not in first}
        found += (each for key, place in first.items() for each in _unknown({key: None}, keys, (place,)))
    palette = dict.fromkeys(COLOUR_NAMES)
    found += _unknown(dict.fromkeys(unknown_colours(diagram)), palette, (COLOUR,))
    return list(dict.fromkeys(found))


def _unknown(content: Any, keys: Keys, path: tuple[str, ...]) -> Iterator[UnknownKey]:
    if isinstance(content, list):
        for item in content:
            yield from _unknown(item, keys, path)
    for key, value in content.items() if isinstance(content, Mapping) else ():
        if key not in keys and ANY_NAME not in keys:
            meant = get_close_matches(str(key)[:40].lower(), keys, 1, cutoff=0.7)
            yield UnknownKey(": ".join(path), str(key), "".join(meant))
        elif below := keys.get(key, keys.get(ANY_NAME)):
            yield from _unknown(value, below, (*path, excerpt(key)))
