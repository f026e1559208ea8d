"""Phases whose lists of failed states seem to have fallen behind the drawing."""

from collections.abc import Collection, Iterable, Iterator
from contextlib import suppress

from solvers.common.errors import InputError
from solvers.common.translation import tr
from solvers.model.checks import Problem, listed
from solvers.model.diagram import Diagram
from solvers.model.timeline_section import phase_name, phase_title, phases_of
from solvers.model.values import start_texts

PHASE = "phase"  # the first word of these warnings' keys


def phase_slips(diagram: Diagram) -> Iterator[Problem]:
    """Each may be meant, and so has a key."""
    with suppress(InputError):  # Phases that cannot be read are a problem of their own.
        for index, phase in enumerate(phases_of(diagram) if diagram.states else ()):
            if phase.down is None or not diagram.index.keys() >= set(phase.down):
                continue
            name, key = phase_name(phase.name, index), f"{PHASE} “{phase_title(phase.name, index)}”"
            if not phase.down:
                words = tr("{phase} lists no failed state, so the system cannot fail in it")
                yield Problem(words.format(phase=name), key=key)
            elif states := _overlooked(diagram, set(phase.down)):
                words = tr(
                    "{phase} counts as operable what the model marks as failed: {states}. "
                    "Add that to its failed states, unless it is meant"
                )
                message = words.format(phase=name, states=listed(states))
                yield Problem(message, states=states, key=f"{key} {' '.join(states)}")


def _overlooked(diagram: Diagram, down: set[str]) -> tuple[str, ...]:
    """The model's failed states that are not in `down`, but for those that a milder phase would allow.

    A milder phase fails no operable state, and what it allows lies on the way to its own failed states.
    """
    failed = {state.id for state in diagram.states if not state.operable}
    allowed = failed - down
    if allowed and down <= failed:
        arcs = [(arc.source, arc.target) for arc in diagram.arcs]
        starts = (i for i, text in zip(diagram.index, start_texts(diagram), strict=True) if text != "0")
        before = _reached(starts, arcs, diagram.index.keys() - down)
        allowed -= before & _reached(down, [(target, source) for source, target in arcs], failed)
    return tuple(state for state in diagram.index if state in allowed)


def _reached(starts: Iterable[str], arcs: list[tuple[str, str]], within: Collection[str]) -> set[str]:
    import networkx

    graph = networkx.DiGraph([arc for arc in arcs if arc[1] in within])
    graph.add_nodes_from(sources := list(starts))
    return {state for layer in networkx.bfs_layers(graph, sources) for state in layer}
