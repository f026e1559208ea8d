"""The search for the states to keep: round by round, those on whose escapes the most is at stake.

The work is counted in arcs, so the same model always keeps the same states.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from solvers.blocks.plan import Plan, State
from solvers.common import limits
from solvers.common.progress import Progress, silent
from solvers.model.chain import Flags, Floats, Indices
from solvers.model.values import Values
from solvers.plants.bounds.cycle import Cycle
from solvers.plants.bounds.measures import WIDE, unavailability_of
from solvers.plants.bounds.piece_tables import Tables
from solvers.plants.bounds.returns import Returns
from solvers.plants.bounds.truncation import TIME, Truncation

NARROW = 1e-6
_GROWTH, _FIRST_STATES = 4, 30
# What a round costs besides its arcs, counted as arcs: for itself, for each piece, and for each kept state.
_ROUND_WORK, _PIECE_WORK, _STATE_WORK = 50_000, 2_500, 10
# Once the bounds are no longer wide, only this share of the work is spent.
_SPARE_SHARE = 0.08
# And this share, while they still say next to nothing.
_HOPELESS_SHARE = 0.4
# The states that are needed grow about as this power of the narrowing, which decides the last round's size.
_EFFORT, _FEW_STATES = 0.75, 2_000
# The greatest share of what is at stake that one round takes in, so that deeper states get their turn.
_TAKEN_SHARE = 0.995


@dataclass(frozen=True)
class Search:
    plan: Plan
    values: Values
    until_failure: bool = False
    width: float = NARROW  # relative; it stops here, or when the work is spent
    most_states: int = limits.STATES
    # Where nothing bounds a return, the states are those that are likeliest up to about this time.
    horizon: float | None = None

    def rounds(self, progress: Progress) -> Iterator[Cycle]:
        """Raises Unbounded, unless there is a `horizon`."""
        tables = Tables(self.plan)
        states = np.zeros((len(tables.pieces), 1), tables.state_type)
        returns = None if self.horizon else Returns(tables.cut, self.values, self.until_failure)
        spent = 0
        while True:
            kept = Truncation(tables, states, self.values, returns, self.until_failure, progress)
            cycle = Cycle(kept, progress, self.horizon)
            yield cycle
            width = float(cycle.times @ kept.escaping) * 1e4 if self.horizon else cycle.width
            each_state = (max(kept.work, kept.states.size) + cycle.work) / kept.size + _STATE_WORK
            overhead = _ROUND_WORK + _PIECE_WORK * len(tables.pieces)
            spent += int(overhead + each_state * kept.size)
            first = max(_FIRST_STATES, len(tables.pieces))
            hopeless = width > 1 and kept.size > _GROWTH * first
            share = _SPARE_SHARE if width < WIDE else _HOPELESS_SHARE if hopeless else 1
            left = limits.BOUNDING_ARCS * share - spent - overhead
            size = _next_size(max(kept.size, first), left / each_state)
            aim = max(self.width, WIDE if width > WIDE else 0)
            enough = kept.size * max(width / aim, 1.5) ** _EFFORT * 1.2 if aim else size
            most = int(min(size, max(enough, _FEW_STATES), self.most_states)) - kept.size
            if width <= self.width or most < max(kept.size // 8, 1):
                return
            new = kept.beyond(cycle.times, most, min(_TAKEN_SHARE, 1 - 0.3 * self.width / width))
            new = _affordable(tables, new)
            if not new.size:
                return
            states = tables.in_order(np.hstack([states, new]))

    def last(self, progress: Progress) -> Cycle:
        for cycle in self.rounds(progress):
            found = cycle
        return found

    def on(self, tables: Tables, states: Indices, progress: Progress) -> Cycle:
        """With no search, on the states that one has kept for the same blocks."""
        returns = Returns(tables.cut, self.values, self.until_failure)
        return Cycle(Truncation(tables, states, self.values, returns, self.until_failure, progress), progress)


def _next_size(size: int, states_left: float) -> int:
    """Sizes that grow evenly, and end with a round that takes all the work that is left."""
    if states_left <= (_GROWTH + 2) * size:
        return int(states_left)
    following = states_left * (1 - 1 / _GROWTH)
    while following > (_GROWTH + 2) * size:
        following /= _GROWTH
    return int(following)


def _affordable(tables: Tables, states: Indices) -> Indices:
    """The first of the states, as far as the rules may be asked about what is new in them."""
    costs = np.zeros(states.shape[1])
    for table, own in zip(tables.pieces, states, strict=True):
        if len(table.states) > 10:
            distinct, firsts = np.unique(own, return_index=True)
            costs[firsts[table.unlisted(distinct)]] += table.work_for_state
    left = limits.BOUNDING_RULES - sum(table.work for table in tables.pieces)
    return states[:, : np.searchsorted(costs.cumsum(), max(left, 0), side="right")]


class LikeliestStates:
    """The kept states of the long run, for a study of what is failed in them."""

    def __init__(self, cycle: Cycle, progress: Progress) -> None:
        means, self._kept = cycle.means(progress), cycle.kept
        self.probabilities: Floats = cycle.times / cycle.times.sum()
        self.operable: Flags = cycle.kept.operable
        # At least the probability of all other states, and of what the kept ones lack.
        self.missing = min(float(means.stakes[TIME]) / means.length.low, 1.0)
        self.unavailability = unavailability_of(means)

    @cached_property
    def states(self) -> list[State]:
        """As the rules have them."""
        tables = self._kept.tables
        own = (
            [table.states[k] for k in row]
            for table, row in zip(tables.pieces, self._kept.states.tolist(), strict=True)
        )
        return [tables.cut.whole_state(each) for each in zip(*own, strict=True)]


def likeliest_states(
    plan: Plan, values: Values, progress: Progress = silent, width: float = WIDE, most_states: int = 20_000
) -> LikeliestStates:
    """Raises Unbounded."""
    return LikeliestStates(Search(plan, values, False, width, most_states).last(progress), progress)
