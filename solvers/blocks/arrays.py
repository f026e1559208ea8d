"""Blocks to a chain of numbers, at sizes that are not drawn.

The states, their order and the rates are those of `generation`. The array engine builds the chain when it
can, and the rules do otherwise.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache

import numpy as np

from solvers.blocks.array_engine.rate_matrix import reachable_chain
from solvers.blocks.chances import Chance, Factors
from solvers.blocks.failure_states import failure_states
from solvers.blocks.fast_plan import fast_plan
from solvers.blocks.plan import Plan, plan_of
from solvers.blocks.proof_tests import times_of_test
from solvers.blocks.reachable import StateSpace, state_space
from solvers.blocks.rules import Rate, rate_terms
from solvers.blocks.section import Blocks, blocks_of
from solvers.blocks.size import counted, past_limit, too_many_states
from solvers.common import limits
from solvers.common.errors import place
from solvers.common.progress import Progress, silent
from solvers.common.translation import tr
from solvers.model.chain import Chain, Floats, Jump, NumberedIds, Rates, Timeline
from solvers.model.diagram import Diagram
from solvers.model.values import Values, values_of

# Searches, in states times pools: one of about a second, and one that fills about a gigabyte.
_SHORT_SEARCH, _LONGEST_SEARCH = 200_000, 100_000_000
_FEW_POOLS = 10
_FEW_ARCS, _KEPT_ARCS = 2_000, 20_000_000

last_search: dict[Blocks, StateSpace] = {}


def chain_from_blocks(diagram: Diagram, progress: Progress = silent) -> Chain:
    """The chain of the diagram's blocks, or InputError when a value is unusable or the chain too large."""
    return blocks_chain(blocks_of(diagram), values_of(diagram), progress).started(diagram.start)


def blocks_chain(
    blocks: Blocks, values: Values, progress: Progress = silent, most_states: int | None = None
) -> Chain:
    """Raises TooLarge past `most_states`, which by default is the limit of any chain."""
    limit = min(most_states or limits.STATES, limits.TESTED_STATES if blocks.has_tests else limits.STATES)
    with place(tr("blocks")):
        plan = plan_of(blocks)
        for component in plan.blocks.components:
            component.check(values)  # a fault is named by its component, before any work is done
    fast = fast_plan(plan)
    size = counted(fast)
    if fast and size.states <= limit:
        rates, operable, _ = reachable_chain(fast, values, progress)
        start = np.zeros(rates.size)
        start[0] = 1
        return Chain(NumberedIds(rates.size), rates, operable, start)
    # Cold spares may keep nearly all of too many candidates out of reach, which a short search shows.
    pools = _SHORT_SEARCH if fast else _LONGEST_SEARCH
    most = min(max(limits.DRAWN_STATES, pools // plan.root.width), limit)
    found = None if size.exact else _searched(plan, most, progress)
    if found is None:
        raise too_many_states(size) if fast and size.states > limits.STATES else past_limit(most)
    return searched_chain(found, values)


def searched_chain(found: StateSpace, values: Values) -> Chain:
    rates = _rates(found, values)
    start = start_values(found.starts, rates.size, values)
    timeline = Timeline(tuple(_jumps(found, values))) if found.tests else None
    ids, operable = NumberedIds(rates.size), np.array(found.operable)
    return Chain(ids, rates, operable, start, timeline=timeline, hidden=found.hidden)


def _jumps(found: StateSpace, values: Values) -> Iterator[Jump]:
    chance = chance_values(values)
    for tests, moves in found.tests:
        sources, targets = ([move[end] for move in moves] for end in (0, 1))
        shares = [times * chance(factors) for _, _, (times, factors) in moves]
        period, first = times_of_test(tests.every, tests.first, values)
        yield Jump.from_arcs(period, first, len(found.operable), sources, targets, shares)


def _searched(plan: Plan, most_states: int, progress: Progress) -> StateSpace | None:
    """The last search is kept, less its states: a study asks for the same blocks with other values."""
    if kept := last_search.get(plan.blocks):
        return kept if len(kept.operable) <= most_states else None
    if plan.root.width > _FEW_POOLS and failure_states(plan) > most_states:
        return None
    found = state_space(plan, most_states, progress)
    if found and len(found.sources) <= _KEPT_ARCS:
        last_search.clear()
        last_search[plan.blocks] = found._replace(states=[])
    return found


def rate_values(rates: Iterable[Rate], values: Values) -> Floats:
    chance = chance_values(values)
    value_of = cache(lambda text: float(values.rate(text)))
    distinct = (
        sum(times * chance(factors) * value_of(text) for (text, factors), times in terms.items())
        * crews
        / among
        for terms, (crews, among) in map(rate_terms, rates)
    )
    return np.fromiter(distinct, float)


def _rates(found: StateSpace, values: Values) -> Rates:
    numbers, size = rate_values(found.rates, values)[found.arc_rates], len(found.operable)
    if len(numbers) <= _FEW_ARCS:
        return Rates.from_arcs(size, found.sources, found.targets, numbers)
    from scipy.sparse import csr_array

    # `Rates.from_arcs` sorts 64-bit copies of all the arcs. Both add arcs that have the same ends.
    matrix = csr_array((numbers, (found.sources, found.targets)), shape=(size, size))
    matrix.eliminate_zeros()
    return Rates(matrix.indptr, matrix.indices, matrix.data)


def start_values(starts: list[tuple[int, Chance]], size: int, values: Values) -> Floats:
    start, chance = np.zeros(size), chance_values(values)
    for state, (times, factors) in starts:
        start[state] += times * chance(factors)
    return start / start.sum()


def chance_values(values: Values, texts: Mapping[str, str] | None = None) -> Callable[[Factors], float]:
    """`texts` has the expressions of the factors that are only symbols."""

    @cache
    def probability(text: str, complement: bool) -> float:
        """Subtracted exactly, so that a coverage near 1 loses no digits."""
        value = values.probability(texts.get(text, text) if texts else text)
        return float(1 - value if complement else value)

    return lambda factors: math.prod(probability(f.text, f.complement) ** f.power for f in factors)
