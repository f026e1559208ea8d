"""The states and arcs that parts share when they differ only in their names and values.

A part's components are renamed by their places, and each value is replaced by a symbol. Only what can change
the states is kept: which values are absent, which spares are hot, and which probabilities are 0 or 1.
So a thousand different pairs take one search.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from solvers.blocks.arrays import chance_values, start_values
from solvers.blocks.chances import Factors, constant
from solvers.blocks.plan import Plan, State, plan_of
from solvers.blocks.reachable import StateSpace, state_space
from solvers.blocks.roles import has_fatal_unit, is_operable
from solvers.blocks.rules import rate_terms
from solvers.blocks.section import Component
from solvers.blocks.size import past_limit
from solvers.blocks.structure import Block, Copies, Unit
from solvers.common import limits
from solvers.model.chain import Chain, Floats, Indices, NumberedIds, Rates
from solvers.model.section_values import COMPONENT_SHARES, COMPONENT_VALUES
from solvers.model.values import Values
from solvers.plants.combination import Outcomes
from solvers.plants.parts import Part

# Above this, the array engine builds a part's chain sooner than a search does.
_SEARCHED_STATES = 100
_UP_OR_DOWN = Outcomes(((True,), (False,)), ((0, 1), (1, 0)))
UNTIL_DOWN = Outcomes(((True,), (False,)), ((0, 1),))


def part_variables(part: Part, plan: Plan, state: State) -> tuple[bool, ...]:
    """The values of a part's variables in one of its states."""
    blocks = zip((pool.member for pool in plan.root.pools), state, strict=True)
    outputs = [is_operable(*each) for each in blocks] if part.outputs > 1 else [is_operable(plan.root, state)]
    return (*outputs, not has_fatal_unit(plan, state)) if part.can_stop else tuple(outputs)


def plain_outcomes(part: Part) -> Outcomes:
    """Of a part with one variable."""
    return UNTIL_DOWN if part.until_failure else _UP_OR_DOWN


class Form:
    """A chain whose rates are sums of terms, each a rate times some probabilities."""

    def __init__(self, space: StateSpace, outcomes: Outcomes, shown: Indices) -> None:
        self.outcomes, self.shown = outcomes, shown
        self._starts, self._operable = space.starts, np.array(space.operable)
        places: dict[tuple[str, Factors], int] = {}
        entries = [
            (rate, places.setdefault(term, len(places)), times * crews / among)
            for rate, (terms, (crews, among)) in enumerate(map(rate_terms, space.rates))
            for term, times in terms.items()
        ]
        self._terms, self._multiples = list(places), np.zeros((len(space.rates), len(places)))
        for rate, term, multiple in entries:
            self._multiples[rate, term] = multiple
        size = len(shown)
        self._arcs = Rates.from_arcs(size, space.sources, space.targets, 1.0)
        cells = self._arcs.sources().astype(np.int64) * size + self._arcs.targets
        moving = space.sources != space.targets
        self._arc_rates = space.arc_rates[moving]
        self._cells = np.searchsorted(cells, (space.sources.astype(np.int64) * size + space.targets)[moving])
        self._ids, self._start = NumberedIds(size), np.eye(1, size)[0]

    def chain(self, values: Values, texts: Mapping[str, str]) -> Chain:
        """`texts` has the expression of each symbol; any other text stands for itself."""
        terms = [float(values.rate(texts.get(text, text))) for text, _ in self._terms]
        if any(factors for _, factors in self._terms):
            chance = chance_values(values, texts)
            terms = [value * chance(factors) for value, (_, factors) in zip(terms, self._terms, strict=True)]
        arcs = self._arcs
        numbers: Floats = np.bincount(
            self._cells, (self._multiples @ terms)[self._arc_rates], len(arcs.targets)
        ).astype(float, copy=False)
        rates = Rates(arcs.row_starts, arcs.targets, numbers)
        if not all(terms):
            rates = Rates.from_arcs(arcs.size, arcs.sources(), arcs.targets, numbers)
        is_first = len(self._starts) == 1 and self._starts[0][0] == 0
        start = self._start if is_first else start_values(self._starts, arcs.size, values)
        return Chain(self._ids, rates, self._operable, start)


class Formed(NamedTuple):
    form: Form | None  # None for a part that is large and has one variable
    texts: Mapping[str, str]


def formed(part: Part) -> Formed:
    """Raises TooLarge for a part with several variables that is past its limit."""
    renamed, texts = nameless(part)
    return Formed(_form(renamed), texts)


def nameless(part: Part) -> tuple[Part, Mapping[str, str]]:
    """The part in symbols, and the expression of each. A part with a diagram or tests stays as it is."""
    components = part.blocks.components
    if any(component.diagram or component.tests for component in components):
        return part, {}
    texts: dict[str, str] = {}
    names = {component.name: f"U{place}" for place, component in enumerate(components)}
    symbolic = tuple(_in_symbols(component, names[component.name], texts) for component in components)
    blocks = replace(part.blocks, structure=_renamed(part.blocks.structure, names), components=symbolic)
    return Part(blocks, part.outputs, part.until_failure), texts


def _in_symbols(component: Component, name: str, texts: dict[str, str]) -> Component:
    symbols: dict[str, str | None] = {}
    for kind in COMPONENT_VALUES:
        text = symbols[kind] = getattr(component, kind)
        if text and not (kind in COMPONENT_SHARES and constant(text) in (0, 1)):
            symbol = symbols[kind] = f"x{len(texts)}"
            texts[symbol] = text
    if component.standby and component.hot:
        symbols["standby"] = symbols["failure"]
    return Component(name, **symbols, same_unit=component.same_unit, diagram=None, tests=())


def _renamed(block: Block, names: Mapping[str, str]) -> Block:
    if isinstance(block, Unit):
        return Unit(names[block.component])
    return replace(block, parts=tuple(Copies(times, _renamed(child, names)) for times, child in block.parts))


@lru_cache(maxsize=1024)
def _form(part: Part) -> Form | None:
    plan, is_plain = plan_of(part.blocks), part.outputs == 1 and not part.can_stop
    space = state_space(plan, _SEARCHED_STATES if is_plain else limits.LINKED_STATES)
    if space is None:
        if is_plain:
            return None
        raise past_limit(limits.LINKED_STATES)
    if is_plain:
        space = _until_failure(space) if part.until_failure else space
        return Form(space, plain_outcomes(part), np.logical_not(space.operable).astype(int))
    return Form(space, *_outcomes(part, plan, space))


@lru_cache(maxsize=256)
def searched_part(part: Part) -> tuple[StateSpace, Outcomes, Indices]:
    """A part with tests, and the outcome that each of its states shows. Raises TooLarge past its limit."""
    plan = plan_of(part.blocks)
    # Of the first life, only the operable states are kept.
    most = limits.LINKED_STATES if part.until_failure else limits.TESTED_PART_STATES
    if (space := state_space(plan, most)) is None:
        raise past_limit(most)
    return space, *_outcomes(part, plan, space)


def _outcomes(part: Part, plan: Plan, space: StateSpace) -> tuple[Outcomes, Indices]:
    places: dict[tuple[bool, ...], int] = {}
    shown = np.array([places.setdefault(part_variables(part, plan, s), len(places)) for s in space.states])
    pairs = zip(shown[space.sources].tolist(), shown[space.targets].tolist(), strict=True)
    moves = tuple(sorted({(source, target) for source, target in pairs if source != target}))
    return Outcomes(tuple(places), moves), shown


def _until_failure(space: StateSpace) -> StateSpace:
    """The operable states, and one last state for having failed, which is never left."""
    operable = np.array(space.operable)
    count, kept = int(operable.sum()), operable[space.sources]
    places = np.where(operable, operable.cumsum() - 1, count)
    return space._replace(
        operable=[True] * count + [False],
        sources=places[space.sources[kept]],
        targets=places[space.targets[kept]],
        arc_rates=space.arc_rates[kept],
        starts=[(int(places[state]), chance) for state, chance in space.starts],
    )
