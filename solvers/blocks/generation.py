"""Blocks to an ordinary diagram with symbolic rates."""

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cache, lru_cache
from typing import NamedTuple

import numpy as np

from solvers.blocks.chances import Chance
from solvers.blocks.fast_plan import fast_plan
from solvers.blocks.heirs import marked_count
from solvers.blocks.labels import chance_text, markings, rate_text
from solvers.blocks.plan import Plan, TooLarge, plan_of
from solvers.blocks.reachable import StateSpace, state_space
from solvers.blocks.section import Blocks, blocks_of
from solvers.blocks.size import counted
from solvers.blocks.structure import Block, Unit
from solvers.blocks.tested_drawing import are_same, inspections_of_tests, made_by_tests, with_made_inspections
from solvers.blocks.units import HIDDEN_MARK
from solvers.common import limits
from solvers.common.errors import InputError
from solvers.model.chain import Indices
from solvers.model.diagram import Arc, Diagram, Extra, State
from solvers.model.values import MissingValue, Values, values_of
from solvers.notation.typeset import rate_math

Drawing = tuple[tuple[State, ...], tuple[Arc, ...]]
# A longer product of small probabilities would be below the range of a value on an arc.
_MOST_FACTORS = 25


def with_states(diagram: Diagram) -> Diagram:
    """A model of blocks alone with its states and arcs, not yet laid out.

    Any other diagram comes back as it is, and so does one whose chain is too large to draw.
    """
    if diagram.states or diagram.undrawn is not None or diagram.sections.get("blocks") is None:
        return diagram
    blocks = blocks_of(diagram)
    check_rates(blocks, values_of(diagram))
    try:
        drawing = generated(blocks)
    except TooLarge:  # its parts may still be solved; whatever needs the whole chain says why not
        return diagram
    if drawing is None:
        return diagram
    return with_made_inspections(
        replace(diagram, states=drawing[0], arcs=drawing[1]), generated_inspections(blocks)
    )


def check_rates(blocks: Blocks, values: Values) -> None:
    """Name a component with an unusable value, which a sum on an arc could hide. Values may be missing."""
    for component in blocks.components:
        component.check(values, allowed=(MissingValue,))


class _Generated(NamedTuple):
    drawing: Drawing
    inspections: tuple[Extra, ...]
    hidden: Indices | None


def generated(blocks: Blocks) -> Drawing | None:
    """The states and arcs; None when there are too many to draw, or a rate is too long to write."""
    return found.drawing if (found := _generated(blocks)) else None


def generated_inspections(blocks: Blocks) -> tuple[Extra, ...]:
    """The entries of `inspections` that its tests give to that drawing."""
    return found.inspections if blocks.has_tests and (found := _generated(blocks)) else ()


def follows_tests(diagram: Diagram) -> bool:
    """Whether a drawing has the inspections that the tests of its blocks give, and no others of tests."""
    blocks, made = blocks_of(diagram), made_by_tests(diagram)
    return blocks.has_tests == bool(made) and are_same(diagram, made, generated_inspections(blocks))


def hidden_failures(diagram: Diagram) -> Indices | None:
    """How many each drawn state has: as the blocks give them, or else by the markings. None with no tests."""
    with suppress(InputError):
        found = _generated(blocks_of(diagram))
        if found and found.hidden is not None and follows_tests(diagram):
            numbers = {state.id: count for state, count in zip(found.drawing[0], found.hidden, strict=True)}
            if numbers.keys() == diagram.index.keys():
                return np.array([numbers[state.id] for state in diagram.states])
    counts = np.array([marked_count(state.label, HIDDEN_MARK) for state in diagram.states], int)
    return counts if counts.any() else None


@lru_cache(maxsize=8)
def _generated(blocks: Blocks) -> _Generated | None:
    if _first_failures(blocks) >= limits.DRAWN_STATES:
        return None
    plan = plan_of(blocks)
    size = counted(fast_plan(plan))
    too_many = size.exact and size.states > limits.DRAWN_STATES
    found = None if too_many else state_space(plan, limits.DRAWN_STATES)
    if found is None or _highest_power(found) > _MOST_FACTORS:
        return None
    states, arcs = _states(plan, found), arcs_of(found)
    texts = [*(arc.rate for arc in arcs), *(state.initial or "" for state in states)]
    if max(map(len, texts)) > limits.EXPRESSION_LENGTH:
        return None
    return _Generated((states, arcs), inspections_of_tests(found), found.hidden)


def _first_failures(blocks: Blocks) -> int:
    """So many states or more follow the first one: a plant is told from a drawing with no plan made."""

    def at_work(block: Block) -> Iterator[str]:
        if isinstance(block, Unit):
            yield block.component
            return
        room = block.working
        for times, child in block.parts:
            yield from at_work(child) if room > 0 else ()
            room -= times

    drawn = [component.diagram for component in blocks.components if component.diagram]
    # Nothing need fail in a system that starts down.
    if any(not state.operable and state.initial != "0" for diagram in drawn for state in diagram.states):
        return 0
    return len({c.name for c in blocks.components if c.failure}.intersection(at_work(blocks.structure)))


def _highest_power(found: StateSpace) -> int:
    chances = [*(rate[-1] for rate in found.rates), *(chance for _, chance in found.starts)]
    return max(sum(f.power for f in factors if not f.complement) for _, factors in chances)


def _states(plan: Plan, found: StateSpace) -> tuple[State, ...]:
    chances: dict[int, list[Chance]] = {}
    for number, chance in found.starts if len(found.starts) > 1 else ():
        chances.setdefault(number, []).append(chance)
    return tuple(
        State(str(i + 1), label, found.operable[i], chance_text(chances[i]) if i in chances else None)
        for i, label in enumerate(markings(plan, found.states))
    )


def arcs_of(found: StateSpace) -> tuple[Arc, ...]:
    """Events between the same two states are one arc."""
    joined: dict[tuple[int, int], list[int]] = {}
    for i, j, rate in zip(
        found.sources.tolist(), found.targets.tolist(), found.arc_rates.tolist(), strict=True
    ):
        joined.setdefault((i, j), []).append(rate)
    text = cache(lambda *rates: rate_text(found.rates[rate] for rate in rates))
    return tuple(Arc(str(i + 1), str(j + 1), text(*rates)) for (i, j), rates in sorted(joined.items()))


def follows_blocks(diagram: Diagram) -> bool:
    """Whether the diagram's chain is the one its blocks give. Labels, layout and the start may differ."""
    if not diagram.states:
        return diagram.undrawn is None
    drawing = generated(blocks_of(diagram))
    same = drawing is not None and _chain(*drawing) == _chain(diagram.states, diagram.arcs)
    return same and follows_tests(diagram)


def _chain(states: tuple[State, ...], arcs: tuple[Arc, ...]) -> object:
    return (
        {(state.id, state.operable) for state in states},
        Counter((arc.source, arc.target, rate_math(arc.rate)) for arc in arcs),
    )
