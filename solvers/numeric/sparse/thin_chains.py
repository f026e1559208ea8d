"""GTH elimination of long thin chains, many states at a time.

In each round, states with few arcs, no two of them neighbours, are eliminated together by array
operations. A birth–death chain shrinks by a third or more in a round, so there are O(log n) rounds.
The arithmetic is that of `elimination`, in `ExtendedFloat`, and so is the error.

Reference: Saad, Iterative Methods for Sparse Linear Systems, 2nd edition (2003), for elimination by
independent sets.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.model.chain import Flags, Floats, Indices, Rates
from solvers.numeric.extended_float import ExtendedFloat

_MOST_NEW_ARCS = 64
_MOST_ARCS_PER_STATE = 7
_LEAST_SHARE_TAKEN = 0.02
_CORE, _FOLDED = 100, 200
_SAMPLE = 30_000

# Of a round: the states taken, their exit rates, and the arcs into them and out of them, by target.
_Matrices = tuple[Flags, Floats, Any, Any]


@dataclass(frozen=True, eq=False)
class _Arcs:
    """Sorted by source."""

    size: int
    sources: Indices
    targets: Indices
    rates: ExtendedFloat


@dataclass(frozen=True, eq=False)
class _Round:
    taken: Flags
    exits: ExtendedFloat  # of the states taken
    entries: _Arcs  # the arcs into them, each rate divided by its target's exit rate
    departures: _Arcs  # the arcs out of them


class Thinned:
    """A chain with every state but its last taken out."""

    def __init__(self, rounds: list[_Round]) -> None:
        self._rounds = rounds

    def weights(self) -> ExtendedFloat:
        """The steady state, in units of the last state's."""
        found = ExtendedFloat.of([1.0])
        for done in reversed(self._rounds):
            entries, places = done.entries, np.cumsum(~done.taken) - 1
            restored = (found[places[entries.sources]] * entries.rates).sums(entries.targets, entries.size)
            restored[~done.taken] = found
            found = restored
        return found

    def sojourn_times(self, start: Floats) -> Floats:
        """The time in each other state before the last is reached. It is linear in `start`, of any sign."""
        rounds, core = self._rounds_and_core
        return _times(rounds, np.append(start, 0.0), core)[:-1]

    @cached_property
    def _rounds_and_core(self) -> tuple[list[_Matrices], Floats]:
        """The last rounds are many and take few states each, so one matrix of times stands for them."""
        rounds = self._matrices()
        count = sum(len(taken) > _FOLDED for taken, *_ in rounds)
        size = len(rounds[count][0]) if count < len(rounds) else 1
        return rounds[:count], _times(rounds[count:], np.eye(size), np.zeros((1, 1)))

    def _matrices(self) -> list[_Matrices]:
        from scipy.sparse import csr_array

        def into(arcs: _Arcs) -> Any:
            return csr_array((arcs.rates.floats(), (arcs.targets, arcs.sources)), (arcs.size, arcs.size))

        return [
            (r.taken, np.where(r.taken, r.exits.floats(), 1), into(r.entries), into(r.departures))
            for r in self._rounds
        ]


def _times(rounds: list[_Matrices], masses: Floats, core: Floats) -> Floats:
    """From a start, or one in each column. `core` gives the times in the states that the rounds leave."""
    own_times = []
    for taken, exits, _, departing in rounds:
        own_times.append(np.where(taken, masses.T / exits, 0).T)
        masses = (masses + departing @ own_times[-1])[~taken]
    times = core @ masses
    for (taken, _, entering, _), own in zip(reversed(rounds), reversed(own_times), strict=True):
        own[~taken] = times
        times = own + entering @ own
    return times


def thinned(rates: Rates, progress: Progress) -> Thinned | None:
    """None when the chain is not thin. Every state must lead to the last."""
    if len(rates.values) > _MOST_ARCS_PER_STATE * rates.size:
        return None
    # Failing on a part is far cheaper, in memory above all, than failing on the whole.
    if rates.size > 4 * _SAMPLE and not thinned(rates.among(np.arange(_SAMPLE), sink=True), progress):
        return None
    arcs = _Arcs(rates.size, rates.sources(), rates.targets, ExtendedFloat.of(rates.values))
    random, rounds = np.random.default_rng(0), []
    while arcs.size > 1:
        progress(tr("Eliminating states"), 1 - arcs.size / rates.size)
        taken = _independent_states(arcs, random)
        if taken is None or len(arcs.sources) > 2 * len(rates.values) + _CORE**2:
            return None
        arcs, done = _without(arcs, taken)
        rounds.append(done)
    return Thinned(rounds)


def _independent_states(arcs: _Arcs, random: np.random.Generator) -> Flags | None:
    entering, leaving = (np.bincount(ends, minlength=arcs.size) for ends in (arcs.targets, arcs.sources))
    new_arcs = entering * leaving
    core = arcs.size <= _CORE
    # Rerouting that adds many arcs even at a typical state will not end in a small core.
    if not core and np.median(new_arcs) > _MOST_NEW_ARCS / 2:
        return None
    taken = core | (new_arcs <= _MOST_NEW_ARCS)
    taken[-1] = False
    rank = np.where(taken, (1 + new_arcs) * (1 + random.random(arcs.size)), np.inf)
    taken[np.where(rank[arcs.sources] > rank[arcs.targets], arcs.sources, arcs.targets)] = False
    return taken if core or taken.mean() >= _LEAST_SHARE_TAKEN else None


def _without(arcs: _Arcs, taken: Flags) -> tuple[_Arcs, _Round]:
    leaving, entering = np.flatnonzero(taken[arcs.sources]), np.flatnonzero(taken[arcs.targets])
    kept = ~(taken[arcs.sources] | taken[arcs.targets])
    departures = _Arcs(arcs.size, arcs.sources[leaving], arcs.targets[leaving], arcs.rates[leaving])
    exits = departures.rates.sums(departures.sources, arcs.size)
    via = arcs.targets[entering]
    entries = _Arcs(arcs.size, arcs.sources[entering], via, arcs.rates[entering] / exits[via])
    # Every arc into a state taken is paired with every arc out of it.
    degrees = np.bincount(arcs.sources, minlength=arcs.size)
    counts = degrees[via]
    first = np.repeat(np.arange(len(via)), counts)
    second = np.repeat((np.cumsum(degrees) - degrees)[via] - (np.cumsum(counts) - counts), counts)
    second += np.arange(len(second))
    places = np.cumsum(~taken) - 1
    merged = _merged(
        int(places[-1]) + 1,
        places[np.append(arcs.sources[kept], entries.sources[first])],
        places[np.append(arcs.targets[kept], arcs.targets[second])],
        ExtendedFloat.joined(arcs.rates[kept], entries.rates[first] * arcs.rates[second]),
    )
    return merged, _Round(taken, exits, entries, departures)


def _merged(size: int, sources: Indices, targets: Indices, rates: ExtendedFloat) -> _Arcs:
    moving = sources != targets
    cells, groups = np.unique((sources.astype(np.int64) * size + targets)[moving], return_inverse=True)
    return _Arcs(size, cells // size, cells % size, rates[moving].sums(groups, len(cells)))
