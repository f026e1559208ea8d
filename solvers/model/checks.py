"""What is missing or suspicious in a drawing. `solvers.problems` joins this with the rest."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from enum import Enum, auto
from typing import TYPE_CHECKING

from solvers.common.errors import InputError, excerpt
from solvers.common.translation import tr
from solvers.expressions.conversion import unit_spans, value_names, with_dependencies
from solvers.expressions.law_text import ALONE, holds_law, law_pointer, law_text
from solvers.expressions.names import display_name, name_parts
from solvers.expressions.parser import lone_name, names_used
from solvers.model.diagram import Diagram, arc_name, read_once
from solvers.model.file_keys import unknown_keys
from solvers.model.law_values import arc_clock
from solvers.model.phase_values import with_first_values
from solvers.model.section_values import COMPONENT_RATES
from solvers.model.state_ids import state_name
from solvers.model.suggestions import suggested_name
from solvers.model.timeline_section import inspection_name, inspections_of, phases_of, phases_repeat
from solvers.model.values import (
    MissingValue,
    Values,
    arc_rate,
    start_probabilities,
    start_texts,
    values_of,
)

if TYPE_CHECKING:
    import networkx

_LISTED = 8
_MEAN_TIME_NAMES = ("MTTR", "MTTF", "MTBF", "MDT", "MRT")


class Part(Enum):
    """What a problem is about, and so which panel shows it besides the list."""

    DRAWING = auto()
    BLOCKS = auto()
    LIFE = auto()
    RESULTS = auto()
    VARIANT = auto()  # a value that is not the taken variant's


@dataclass(frozen=True)
class Problem:
    message: str
    blocking: bool = False  # no numbers can be given until it is mended
    states: tuple[str, ...] = ()
    arcs: tuple[int, ...] = ()
    parameter: str | None = None
    part: Part = Part.DRAWING
    key: str = ""  # of one that can be dismissed


def drawing_problems(diagram: Diagram, irreducible: bool = False) -> Iterator[Problem]:
    yield from value_problems(diagram)
    yield from _timeline_problems(diagram)
    if diagram.states:
        yield from _key_problems(diagram)
        yield from _unit_problems(diagram)
        yield from () if diagram.has_phases else _mark_problems(diagram)
        yield from () if irreducible else _graph_problems(diagram, values_of(diagram))
    elif diagram.has_chain or "life" in diagram.sections:
        yield from _key_problems(diagram)
        yield from _unit_problems(diagram)


@read_once
def value_problems(diagram: Diagram) -> tuple[Problem, ...]:
    """Those of the parameters, the rates and the start. All that is blocking in a drawing is among them."""
    if diagram.states:
        diagram = with_first_values(diagram)
        checks, values = (_parameter_problems, _rate_problems, _start_problems), values_of(diagram)
        return tuple(problem for check in checks for problem in check(diagram, values))
    if diagram.has_chain or "life" in diagram.sections:
        return ()
    return (Problem(tr("the diagram has no states"), blocking=True),)


def closed_classes(diagram: Diagram) -> list[tuple[str, ...]]:
    """The sets of states that are never left. An arc with no value yet counts as present."""
    return _closed_classes(diagram, _moves(diagram, values_of(diagram)))


def listed(ids: Sequence[str]) -> str:
    return ", ".join(map(excerpt, ids[:_LISTED])) + (", …" if len(ids) > _LISTED else "")


def _key_problems(diagram: Diagram) -> Iterator[Problem]:
    """Unknown keys are kept, but a slip such as `operabel` quietly changes the answer."""
    for place, key, meant in unknown_keys(diagram):
        if meant:
            message = tr("“{key}” is not known; is it “{meant}”?", key=excerpt(key), meant=meant)
        else:
            message = tr("“{key}” is not known: it is kept, and has no effect", key=excerpt(key))
        yield Problem(f"{place}: {message}" if place else message)


def _unit_problems(diagram: Diagram) -> Iterator[Problem]:
    """Values that are read as the rules say, and most likely not as they were meant."""
    converter = values_of(diagram).converter
    of_components = [
        str(each.get(key, "")) for each in diagram.components.values() for key in COMPONENT_RATES
    ]
    for text in dict.fromkeys([*(arc.rate for arc in diagram.arcs), *of_components]):
        if (name := lone_name(text)) and name_parts(name).base.upper() in _MEAN_TIME_NAMES:
            with suppress(InputError):
                if diagram.parameters.get(name) and not converter.power(name):
                    arcs = tuple(index for index, arc in enumerate(diagram.arcs) if arc.rate == text)
                    words = tr("{name} is taken as a rate: for a mean time write 1/{name}, or give it a unit")
                    yield Problem(words.format(name=display_name(name)), arcs=arcs, parameter=name)
        name = lone_name(text)
        typed = (diagram.parameters.get(name) if name else text) or ""
        if typed.rstrip().endswith("%") and not value_names(typed, diagram.parameters):
            arcs = tuple(index for index, arc in enumerate(diagram.arcs) if arc.rate == text)
            words = tr("“{text}” is a rate with no period: write {text}/year, or {text}/h")
            yield Problem(words.format(text=excerpt(typed)), arcs=arcs, parameter=name)
    for text in dict.fromkeys(diagram.value_texts()):
        for span in unit_spans(text):
            name = lone_name(span.word)
            if span.power > 0 and name in diagram.parameters and names_used(text) == (name,):
                words = tr("in “{text}”, {name} is the model's parameter and not a unit of time")
                yield Problem(words.format(text=excerpt(text), name=span.word), parameter=name)


def _parameter_problems(diagram: Diagram, values: Values) -> Iterator[Problem]:
    needed = _needed_parameters(diagram)
    for name in diagram.parameter_names:
        try:
            values[name]
        except InputError as error:
            inherited = isinstance(error, MissingValue) and error.name != name
            if not inherited and (name in needed or diagram.parameters.get(name)):
                arcs = tuple(i for i, arc in enumerate(diagram.arcs) if name in value_names(arc.rate, values))
                message = _no_value(name, diagram) if isinstance(error, MissingValue) else str(error)
                yield Problem(message, name in needed, arcs=arcs, parameter=name)


def _no_value(name: str, diagram: Diagram) -> str:
    if holds_law(f"{name}(") and any(
        holds_law(arc.rate) and name in names_used(arc.rate) for arc in diagram.arcs
    ):
        return f"{tr('{name} has no value', name=name)}; {tr(ALONE)}"
    for arc in diagram.arcs:
        if arc.rate.lstrip().startswith(name) and (pointer := law_pointer(arc.rate)):
            return f"{tr('{name} has no value', name=name)}; {pointer}"
    if found := suggested_name(name, diagram):
        words = tr("{name} has no value; is “{typed}” meant to be {meant}?")
        return words.format(name=display_name(name), typed=excerpt(found[0]), meant=found[1])
    return tr("{name} has no value", name=display_name(name))


def _needed_parameters(diagram: Diagram) -> set[str]:
    texts = (*(arc.rate for arc in diagram.arcs), *start_texts(diagram))
    names = (name for text in texts for name in value_names(text, diagram.parameters))
    return set(with_dependencies(names, diagram.parameters))


def _has_values(text: str, values: Values) -> bool:
    try:
        for name in value_names(text, values):
            values[name]
    except InputError:
        return False
    return True


def _rate_problems(diagram: Diagram, values: Values) -> Iterator[Problem]:
    for index, arc in enumerate(diagram.arcs):
        if not _has_values(arc.rate, values):
            continue
        try:
            if law_text(arc.rate):
                arc_clock(arc, values)
                continue
            rate = arc_rate(arc, values)
        except InputError as error:
            yield Problem(str(error), blocking=True, arcs=(index,))
            continue
        if rate == 0 and not diagram.has_phases:
            yield Problem(tr("{arc} has rate 0, so it never fires", arc=arc_name(arc)), arcs=(index,))
        elif arc.source == arc.target and not arc.cost and not _has_law(diagram, arc.source):
            yield Problem(tr("{arc} is a loop and changes no probability", arc=arc_name(arc)), arcs=(index,))


def _has_law(diagram: Diagram, state: str) -> bool:
    """A loop on such a state restarts its clocks."""
    return diagram.has_laws and any(arc.source == state and law_text(arc.rate) for arc in diagram.arcs)


def _start_problems(diagram: Diagram, values: Values) -> Iterator[Problem]:
    texts = start_texts(diagram)
    if all(_has_values(text, values) for text in texts):
        try:
            start_probabilities(diagram, values)
        except InputError as error:
            starts = tuple(state.id for state, text in zip(diagram.states, texts, strict=True) if text != "0")
            yield Problem(str(error), blocking=True, states=starts)


def _may_be_positive(text: str, values: Values) -> bool:
    try:
        return values.of(text) != 0
    except InputError:
        return True


def _moves(diagram: Diagram, values: Values) -> networkx.DiGraph:
    """The diagram's graph without the arcs of rate 0, and with the moves of its inspections."""
    import networkx

    graph = networkx.DiGraph()
    graph.add_nodes_from(diagram.graph)
    arcs = diagram.graph.edges(data="rate")
    graph.add_edges_from(
        (source, target)
        for source, target, rate in arcs
        if diagram.has_phases or _may_be_positive(rate, values)
    )
    with suppress(InputError):
        moves = (move for entry in inspections_of(diagram) for move in entry.moves)
        graph.add_edges_from(
            m[:2]
            for m in moves
            if m.source in graph and m.target in graph and _may_be_positive(m.share, values)
        )
    return graph


def _closed_classes(diagram: Diagram, graph: networkx.DiGraph) -> list[tuple[str, ...]]:
    import networkx

    place = diagram.index.__getitem__
    classes = (tuple(sorted(members, key=place)) for members in networkx.attracting_components(graph))
    return sorted(classes, key=lambda members: place(members[0]))


def _timeline_problems(diagram: Diagram) -> Iterator[Problem]:
    """What is given and changes nothing. What cannot be used is told when the model is solved."""
    try:
        phases, repeats, inspections = phases_of(diagram), phases_repeat(diagram), inspections_of(diagram)
    except InputError as error:
        yield Problem(str(error), blocking=True)
        return
    if repeats and not phases:
        yield Problem(tr("“repeat_phases” has no effect, as there are no phases"))
    for index, entry in enumerate(inspections):
        if not entry.moves and index >= bool(diagram.inspection):
            yield Problem(tr("{inspection} moves no state", inspection=inspection_name(diagram, index)))
    works = all(state.operable for state in diagram.states) and bool(diagram.states)
    if phases and not any(p.down or p.structure or (p.down is None and not works) for p in phases):
        yield Problem(tr("no state is marked as failed, so the system never fails"))


def _mark_problems(diagram: Diagram) -> Iterator[Problem]:
    if all(state.operable for state in diagram.states):
        yield Problem(tr("no state is marked as failed, so the system never fails"))
    elif not any(state.operable for state in diagram.states):
        yield Problem(tr("no state is marked as operable"))


def _graph_problems(diagram: Diagram, values: Values) -> Iterator[Problem]:
    import networkx

    graph = _moves(diagram, values)
    texts = zip(diagram.index, start_texts(diagram), strict=True)
    starts = [state_id for state_id, text in texts if _may_be_positive(text, values)]
    reached = {state_id for layer in networkx.bfs_layers(graph, starts) for state_id in layer}
    for state_id in diagram.index:
        if starts and state_id not in reached:
            message = tr("{state} cannot be reached from the start", state=state_name(state_id))
            yield Problem(message, states=(state_id,))
    closed = [members for members in _closed_classes(diagram, graph) if members[0] in reached]
    # A is 0 from any start when all of them are failed, and 1 when none is.
    if (
        len(closed) > 1
        and not diagram.has_phases
        and len({diagram.states[diagram.index[i]].operable for each in closed for i in each}) > 1
    ):
        message = tr(
            "there are several closed classes ({classes}), so A depends on the start",
            classes=listed([f"{{{listed(members)}}}" for members in closed]),
        )
        yield Problem(
            message, states=tuple(state_id for members in closed for state_id in members), part=Part.RESULTS
        )
