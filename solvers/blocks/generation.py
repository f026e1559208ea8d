"""Blocks to an ordinary diagram with symbolic rates."""

from contextlib import suppress
from dataclasses import replace
from functools import cache

from solvers.blocks.markings import markings
from solvers.blocks.plan import plan_of
from solvers.blocks.rate_texts import rate_text
from solvers.blocks.section import Blocks, blocks_of
from solvers.blocks.walk import walk
from solvers.model import limits
from solvers.model.diagram import Arc, Diagram, State
from solvers.model.values import MissingValue, Values

Drawing = tuple[tuple[State, ...], tuple[Arc, ...]]


def with_states(diagram: Diagram) -> Diagram:
    """A model of blocks alone with its states and arcs, not yet laid out.

    Any other diagram comes back as it is, and so does one whose chain is too large to draw.
    """
    if diagram.states or diagram.undrawn is not None or diagram.sections.get("blocks") is None:
        return diagram
    blocks = blocks_of(diagram)
    check_rates(blocks, Values(diagram.parameters))
    drawing = generated(blocks)
    return diagram if drawing is None else replace(diagram, states=drawing[0], arcs=drawing[1])


def check_rates(blocks: Blocks, values: Values) -> None:
    """Name a component with an unusable rate, which a sum on an arc could hide. Values may be missing."""
    for component in blocks.components:
        with suppress(MissingValue):
            component.rates(values)


def generated(blocks: Blocks) -> Drawing | None:
    """The states and arcs; None when there are too many to draw."""
    plan = plan_of(blocks)
    found = walk(plan, limits.DRAWN_STATES)
    if found is None:
        return None
    labels = markings(plan, found.conditions)
    states = tuple(State(str(i + 1), label, found.operable[i]) for i, label in enumerate(labels))
    rate = cache(rate_text)
    return states, tuple(
        Arc(states[source].id, states[target].id, rate(plan.components[component], multiples))
        for source, target, component, multiples in found.transitions
    )


def follows_blocks(diagram: Diagram) -> bool:
    """Whether the states and arcs are just those that the diagram's blocks give, wherever they stand."""
    states, arcs = generated(blocks_of(diagram)) or ((), ())
    return substance_of(replace(diagram, states=states, arcs=arcs, inspection=None)) == substance_of(diagram)


def substance_of(diagram: Diagram) -> object:
    return (
        {(state.id, state.operable) for state in diagram.states},
        sorted((arc.source, arc.target, arc.rate) for arc in diagram.arcs),
    )
