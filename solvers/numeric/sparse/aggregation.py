"""Multilevel aggregation: the steady state of a chain whose parts exchange probability slowly.

Each state is grouped with the one it most likely goes to. With the current weights within each group,
the groups form a smaller chain, whose steady state corrects their totals, and so on down to a chain
small enough for elimination. Gauss–Seidel sweeps come before and after each correction. The steady
state is a fixed point of this cycle.

Small changes prove nothing: on a nearly decomposable chain an iteration can stand still far from the
answer. So a twin iteration runs from the same guess with every weight multiplied by a random factor
between 1/e and e. The two agree to 1e-9 in every state only when the slowest mode has died away.

If that takes m cycles, a cycle contracts the error by about ρ = (1e-9)^(1/m), and the error left after a
cycle that changes the weights by δ is about δ/(1 − ρ), which m·δ exceeds. Iteration aims at m·δ ≤ 1e-11,
and accepts 2e-10. This rule is Sojourn's own, and it gives an estimate, not a bound.

Reference: Horton and Leutenegger, "A multi-level solution algorithm for steady-state Markov chains",
ACM SIGMETRICS (1994).
"""

import math
from dataclasses import dataclass
from functools import partial

import numpy as np
from scipy.sparse import csgraph, csr_array

from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.model.chain import Floats, Indices, Rates
from solvers.numeric import elimination
from solvers.numeric.accuracy import Accuracy
from solvers.numeric.extended_float import ExtendedFloat
from solvers.numeric.sparse.gauss_seidel import Sweeps
from solvers.numeric.sparse.parallel_product import both

_COARSEST = 150
_LEAST_WEIGHT = 1e-280
_TWINS_MEET = 1e-9
_AIM, _ENOUGH = 1e-11, 2e-10
_ROUNDING = 3e-15
_LEAST_GUESS, _UNRESOLVED = 1e-200, 1e-250
# Cycles. Aggregation may stand still for a while before it takes hold.
_MOST_CYCLES, _JUDGED_AFTER = 600, 60


def steady_weights(
    rates: Rates, sweeps: Sweeps, guess: Floats, progress: Progress
) -> tuple[ExtendedFloat, Accuracy] | None:
    """None as soon as it is plain that the cycles allowed will not do."""
    weights = np.maximum(guess / guess.max(), _LEAST_GUESS)
    cycles = Cycles(rates, sweeps, weights)
    twin = weights * np.exp(np.random.default_rng(0).uniform(-1, 1, len(weights)))
    gaps: list[float] = []
    met_after = 0
    for count in range(1, _MOST_CYCLES + 1):
        if met_after:
            before = weights.copy()
            cycles.cycle(weights)
            change = _ratio_gap(weights, before)
            error, is_late = met_after * change, count >= min(2 * met_after, _MOST_CYCLES)
            if error <= _AIM or (error <= _ENOUGH and (change <= _ROUNDING or is_late)):
                return _result(weights, error)
            if count > 4 * met_after + _JUDGED_AFTER:
                return None
        else:
            both(partial(cycles.cycle, weights), partial(cycles.cycle, twin), len(rates.values))
            gaps.append(_ratio_gap(weights, twin))
            met_after = count if gaps[-1] <= _TWINS_MEET else 0
            if not met_after and count >= _JUDGED_AFTER and _too_slow(gaps):
                return None
        progress(tr("Iterating to the steady state"), _part_done(gaps[-1]))
    return None


@dataclass(frozen=True, eq=False)
class _Grouping:
    groups: Indices  # of each state
    count: int
    # Sums the arcs between groups: one row for each coarse arc, one column for each fine arc.
    summing: csr_array
    sources: Indices  # of each fine arc
    pattern: Rates  # the coarse arcs, with no values

    def coarse(self, rates: Rates, within: Floats) -> Rates:
        flows = self.summing @ (within[self.sources] * rates.values)
        return Rates(self.pattern.row_starts, self.pattern.targets, np.maximum(flows, _LEAST_WEIGHT))


class Cycles:
    def __init__(self, rates: Rates, sweeps: Sweeps, weights: Floats) -> None:
        self._rates, self._sweeps = rates, sweeps
        self._groupings: list[_Grouping] = []
        random = np.random.default_rng(0)
        while rates.size > _COARSEST:
            grouping = _grouping(rates, random)
            self._groupings.append(grouping)
            weights, within = _restricted(weights, grouping)
            rates = grouping.coarse(rates, within)

    def cycle(self, weights: Floats) -> None:
        """Correct the weights of the groups, and sweep; in place."""
        self._cycle(self._rates, self._sweeps, weights, 0)
        weights /= weights.max()

    def _cycle(self, rates: Rates, sweeps: Sweeps, weights: Floats, depth: int) -> None:
        grouping = self._groupings[depth]
        sweeps.symmetric(weights)
        totals, within = _restricted(weights, grouping)
        coarse = grouping.coarse(rates, within)
        if depth + 1 == len(self._groupings):
            totals = elimination.weights(coarse.dense()).shares()
        else:
            self._cycle(coarse, Sweeps(coarse.incoming, coarse.outflow()), totals, depth + 1)
        weights[:] = within * totals[grouping.groups]
        sweeps.symmetric(weights)


def _restricted(weights: Floats, grouping: _Grouping) -> tuple[Floats, Floats]:
    positive = np.maximum(weights / weights.max(), _LEAST_WEIGHT)
    totals = np.bincount(grouping.groups, positive, grouping.count).astype(float)
    return totals, positive / totals[grouping.groups]


def _grouping(rates: Rates, random: np.random.Generator) -> _Grouping:
    sources = rates.sources()
    # Noise breaks ties, which would otherwise send every state the same way.
    strengths = rates.values * (1 + random.random(len(sources)))
    strongest = strengths == np.maximum.reduceat(strengths, rates.row_starts[:-1])[sources]
    links = csr_array(
        (strengths[strongest], (sources[strongest], rates.targets[strongest])), (rates.size,) * 2
    )
    count, groups = csgraph.connected_components(links, directed=False)
    crossing = np.flatnonzero(groups[sources] != groups[rates.targets])
    cells = groups[sources[crossing]].astype(np.int64) * count + groups[rates.targets[crossing]]
    cells, coarse_arcs = np.unique(cells, return_inverse=True)
    summing = csr_array((np.ones(len(crossing)), (coarse_arcs, crossing)), (len(cells), len(sources)))
    pattern = Rates.from_arcs(count, cells // count, cells % count, np.ones(len(cells)))
    return _Grouping(groups, count, summing, sources, pattern)


def _ratio_gap(first: Floats, second: Floats) -> float:
    """How far the two are from being proportional, state by state."""
    ratios = (first + _UNRESOLVED) / (second + _UNRESOLVED)
    return float(ratios.max() / ratios.min() - 1)


def _too_slow(gaps: list[float]) -> bool:
    count = len(gaps)
    recent = count // 3
    gain = math.log(gaps[-recent - 1] / gaps[-1]) / recent
    return not gain * (_MOST_CYCLES - count) >= math.log(gaps[-1] / _TWINS_MEET)


def _part_done(gap: float) -> float:
    return 0.9 * min(max(math.log(gap + 1e-300) / math.log(_TWINS_MEET), 0.0), 1.0)


def _result(weights: Floats, error: float) -> tuple[ExtendedFloat, Accuracy]:
    floor = _UNRESOLVED / _AIM
    resolved = weights > floor
    accuracy = Accuracy(("aggregation",), max(error, _AIM), 0.0 if resolved.all() else floor)
    return ExtendedFloat.of(weights * resolved), accuracy
