"""What is to be solved, as plain data that can be sent to the symbolic process.

That process imports this module for its classes. The model (with numpy) and networkx are imported
only by the functions, which run in its parent.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from solvers.common.errors import InputError, place
from solvers.common.translation import tr
from solvers.expressions.names import name_parts
from solvers.expressions.parser import names_used

if TYPE_CHECKING:
    import networkx

    from solvers.model.diagram import Diagram


class Given(NamedTuple):
    """An expression of the model, and its exact value."""

    text: str
    value: Fraction


class Classes(NamedTuple):
    """Communicating classes, each before those it leads to. A state is its place in the diagram."""

    every: list[list[int]]
    reachable: list[list[int]]  # from the start


class Structure(NamedTuple):
    """What the solution needs to know of the chain's graph."""

    targets: list[list[int]]  # of each state
    starts: list[int]  # the states with a start probability
    classes: Classes
    operable_classes: Classes  # with the failed states taken out
    birth_death_order: list[int] | None  # the states from end to end; None on any other graph


@dataclass(frozen=True)
class Problem:
    ids: tuple[str, ...]
    operable: tuple[bool, ...]
    arcs: tuple[tuple[int, int, Given], ...]
    start: tuple[Given, ...]
    # The parameters that the rates and the start name, in the order in which formulas list them.
    values: Mapping[str, Fraction]
    # Parameters with no value. Stand-ins take their place above, so no number may then be shown.
    missing: tuple[str, ...]
    failure_rates: tuple[str, ...]
    # Without the rates and start probabilities that are 0 at these values; and that are 0 at any values.
    structure: Structure
    general_structure: Structure
    time_unit: str = ""


def problem_of(diagram: Diagram) -> Problem:
    """Raises InputError at the first unusable value; a missing one is no fault."""
    from solvers.model.diagram import arc_name
    from solvers.model.state_ids import state_name
    from solvers.model.values import (
        MissingValue,
        Values,
        arc_rate,
        start_probabilities,
        start_texts,
        values_of,
    )

    if not diagram.states:
        raise InputError(tr("the diagram has no states"))
    known = values_of(diagram)
    unset = [name for name in diagram.parameter_names if not (diagram.parameters.get(name) or "").strip()]
    trial = Values({**diagram.parameters, **_stand_ins(unset)}) if unset else known
    missing: dict[str, None] = {}

    def given(text: str, where: str, checked: Callable[[], Fraction]) -> Given:
        try:
            return Given(text, checked())
        except MissingValue as error:
            missing[error.name] = None
        with place(where):
            return Given(text, trial.of(text))

    def start_of(texts: Sequence[str]) -> tuple[Given, ...]:
        with suppress(MissingValue):
            exact = start_probabilities(diagram, known)
            if not any(map(names_used, texts)):
                return tuple(map(Given, texts, exact))
        states = map(state_name, diagram.index)
        return tuple(
            given(text, state, partial(known.of, text)) for state, text in zip(states, texts, strict=True)
        )

    rates = [given(arc.rate, arc_name(arc), partial(arc_rate, arc, known)) for arc in diagram.arcs]
    start = start_of(start_texts(diagram))
    on_arcs = {name for arc in diagram.arcs for name in names_used(arc.rate)}
    names = sorted(on_arcs.union(*(names_used(share.text) for share in start)), key=_place_in_formulas)
    arcs = tuple(
        (diagram.index[arc.source], diagram.index[arc.target], rate)
        for arc, rate in zip(diagram.arcs, rates, strict=True)
        if arc.source != arc.target
    )
    elsewhere = Values(_stand_ins(names))

    def is_zero_here(parts: Sequence[Given]) -> bool:
        return not sum(part.value for part in parts)

    def is_zero_anywhere(parts: Sequence[Given]) -> bool:
        """Such as `a - a`: 0 at unrelated values too. A chance 0 there only drops a rate that is 0 here."""
        with suppress(InputError):
            return is_zero_here(parts) and not sum(elsewhere.of(part.text) for part in parts)
        return False

    return Problem(
        ids=tuple(diagram.index),
        operable=tuple(state.operable for state in diagram.states),
        arcs=arcs,
        start=start,
        values={name: trial[name] for name in names},
        missing=tuple(missing),
        failure_rates=tuple(name for name in names if name in on_arcs and name in diagram.failure_rate_names),
        structure=_structure(diagram, rates, start, is_zero_here),
        general_structure=_structure(diagram, rates, start, is_zero_anywhere),
        time_unit=diagram.time_unit,
    )


def _structure(
    diagram: Diagram,
    rates: Sequence[Given],
    start: Sequence[Given],
    is_zero: Callable[[Sequence[Given]], bool],
) -> Structure:
    import networkx

    graph = networkx.empty_graph(len(diagram.states), networkx.DiGraph)
    graph.add_edges_from(
        (diagram.index[source], diagram.index[target])
        for source, targets in diagram.graph.adjacency()
        for target, arcs in targets.items()
        if source != target and not is_zero([rates[arc] for arc in arcs])
    )
    starts = [state for state in graph if not is_zero([start[state]])]
    operable = graph.subgraph(state for state in graph if diagram.states[state].operable)
    targets = [list(graph[state]) for state in graph]
    return Structure(
        targets, starts, _classes(graph, starts), _classes(operable, starts), _birth_death_order(graph)
    )


def _classes(graph: networkx.DiGraph, starts: Collection[int]) -> Classes:
    import networkx

    condensed = networkx.condensation(graph)
    members = {node: sorted(states) for node, states in condensed.nodes(data="members")}
    every = [members[node] for node in networkx.lexicographical_topological_sort(condensed, members.get)]
    reached = set().union(*networkx.bfs_layers(graph, [state for state in starts if state in graph]))
    return Classes(every, [states for states in every if states[0] in reached])


def _birth_death_order(graph: networkx.DiGraph) -> list[int] | None:
    """The states stand in a line, with an arc each way between neighbours."""
    import networkx

    line = graph.to_undirected()
    ends = [state for state, neighbours in line.degree if neighbours == 1]
    # A tree with two leaves is a path.
    if len(ends) == 2 and networkx.is_tree(line) and graph.size() == 2 * line.size():
        return networkx.shortest_path(line, *ends)
    return None


def _stand_ins(names: Sequence[str]) -> dict[str, str]:
    """Values of a usual size, none in a simple relation to another."""
    scales = (10**9 + 7 if name_parts(name).base == "λ" else 10**7 + 19 for name in names)
    return {
        name: f"{pow(48_271, index + 3, 1_000_003) + 1_000_003}/{scale}"
        for index, (name, scale) in enumerate(zip(names, scales, strict=True))
    }


def _place_in_formulas(name: str) -> tuple[object, ...]:
    base, tilde, subscripts = name_parts(name)
    return (
        base != "λ",
        base != "μ",
        base,
        [index.rjust(9) if index.isdigit() else index for index in subscripts],
        tilde,
    )
