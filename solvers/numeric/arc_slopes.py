"""How the unavailability and the MTTF change with every arc's rate, from two more solves for each.

In an irreducible chain with steady state π, let Q be the probability of a set of states. From state i, let
m_i be the mean time until the likeliest state is reached, and u_i the part of it that is spent in the set.
With h_i = u_i/Q − m_i,

    ∂ln Q/∂q_ij = π_i·(h_j − h_i).

π_i·m_i and π_i·u_i/Q are mean times in the chain reversed in time, so `stay` finds them with no subtraction.
A large chain that is soon back in that state gives them sooner, summed jump by jump.
The MTTF follows from the chain in which a failure is one state that returns to the start. With several
closed classes, each adds its own slopes, and the way to them is a cycle through "ends up" and "ends down".

The differences of h may cancel. `doubts` bounds what that costs, from the relative error of the solves.

Reference: Cao and Chen, "Perturbation realization, potentials, and sensitivity analysis of Markov
processes", IEEE Transactions on Automatic Control 42 (1997). The use of the reversed chain is our own.
"""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.model.chain import Chain, Flags, Floats, Indices, Rates
from solvers.model.classes import classify
from solvers.numeric.absorption import Limit, limit, limit_of, stay
from solvers.numeric.long_run import LongRun
from solvers.numeric.steady_solver import DENSE_STATES

# States below this, in ratio to the set, are left out: their reversed rates would overflow.
_NEGLIGIBLE = 1e-100
_MOST_JUMPS, _LAST_JUMP, _JUMPS_ERROR = 60, 1e-13, 1e-11


class ArcSlopes(NamedTuple):
    """One entry for each arc of the chain."""

    slopes: Floats  # of the measure's logarithm
    doubts: Floats  # how far each may be off


def unavailability_slopes(chain: Chain, progress: Progress) -> ArcSlopes | None:
    """None when the limit underflows."""
    ending = limit_of(chain, progress)
    down = ending.probabilities[~chain.operable].sum()
    if not chain.operable[ending.lasting].any():
        return ArcSlopes(*np.zeros((2, len(chain.rates.values))))
    if down < _NEGLIGIBLE:
        return None
    if ending.closed_classes > 1:
        return _of_several_classes(chain, ending, progress)
    return steady_slopes(chain, ending.probabilities, ending.accuracy.error, progress)


def steady_slopes(chain: Chain, steady: Floats, error: float, progress: Progress) -> ArcSlopes:
    """Of the unavailability, where the steady state is known to this relative `error`."""
    heights, doubts = _potentials(chain.rates, steady, ~chain.operable, progress)
    return _on_arcs(chain.rates, steady, heights, doubts, error)


def _of_several_classes(chain: Chain, ending: Limit, progress: Progress) -> ArcSlopes:
    rates, steady, error = chain.rates, ending.probabilities, ending.accuracy.error
    classes, failed = classify(rates, chain.start), steady * ~chain.operable
    totals, downs = (np.bincount(classes.labels, each)[classes.labels] for each in (steady, failed))
    # Of each closed state: the shares of its class that are down and up.
    ups = np.bincount(classes.labels, steady * chain.operable)[classes.labels]
    fates = np.divide([downs, ups], totals, out=np.zeros((2, rates.size)), where=totals > 0)
    slopes, doubts = _on_the_way(chain, np.flatnonzero(classes.reachable & ~classes.closed), fates, progress)
    potentials = np.zeros((2, rates.size))
    for members in replace(classes, closed=classes.closed & fates.all(axis=0)).closed_members():
        weights = steady[members] / totals[members]
        potentials[:, members] = _potentials(
            rates.among(members), weights, ~chain.operable[members], progress
        )
    within = _on_arcs(rates, fates[0] * steady / failed.sum(), potentials[0], potentials[1], 3 * error)
    return ArcSlopes(slopes + within.slopes, doubts + within.doubts)


def _on_the_way(chain: Chain, passing: Indices, fates: Floats, progress: Progress) -> ArcSlopes:
    """Of the arcs out of the transient states. 1 − A is the share of "ends down" in both endings."""
    count, fastest = len(passing), float(chain.rates.values.max(initial=1.0))
    down, up, again = count, count + 1, count + 2
    places = np.full(chain.size, -1)
    places[passing] = np.arange(count)
    rows, ends, values = chain.rates.rows(passing)
    starts = np.flatnonzero(chain.start)
    rows, ends = np.append(rows, np.full(len(starts), again)), np.append(ends, starts)
    values, inner = np.append(values, chain.start[starts] * fastest), places[ends] >= 0
    arcs = [
        (rows[inner], places[ends[inner]], values[inner]),
        *(
            (rows, np.full(len(rows), end), values * fate[ends])
            for end, fate in zip((down, up), fates, strict=True)
        ),
        (np.array([down, up]), np.array([again, again]), np.full(2, fastest)),
    ]
    cycle = Rates.from_arcs(count + 3, *map(np.concatenate, zip(*arcs, strict=True)))
    nodes = np.arange(count + 3)
    found = limit(cycle, (nodes == again) * 1.0, progress)
    lost, ended = (_potentials(cycle, found.probabilities, nodes == each, progress) for each in (down, again))
    potentials = np.array([lost[0] - ended[0], lost[1] + ended[1]])
    spread, weights = potentials[:, [down, up]] @ fates, np.zeros(chain.size)
    spread[:, passing], weights[passing] = potentials[:, :count], found.probabilities[:count]
    return _on_arcs(chain.rates, weights, spread[0], spread[1], 3 * found.accuracy.error)


def mttf_slopes(chain: Chain, found: LongRun, progress: Progress) -> ArcSlopes | None:
    """`found` has the chain's MTTF. None unless that is above 0 and of an ordinary size."""
    fastest = float(chain.rates.values.max(initial=0.0))
    if not 0 < found.mttf * fastest < 1 / _NEGLIGIBLE:
        return None
    states = np.flatnonzero(chain.operable)
    cycle = chain.rates.among(states, sink=True).with_state(chain.start[states] * fastest, replace_last=True)
    times = np.append(found.sojourn[states], 1 / fastest)
    potentials = _potentials(cycle, times / times.sum(), np.arange(len(times)) == len(states), progress)
    places = np.where(chain.operable, chain.operable.cumsum() - 1, len(states))
    heights, doubts = (each[places] for each in potentials)
    return _on_arcs(chain.rates, found.sojourn / found.mttf, -heights, doubts, found.accuracy.error)


def _potentials(rates: Rates, steady: Floats, counted: Flags, progress: Progress) -> Floats:
    """A row of h, and one of its errors."""
    kept = np.flatnonzero(steady > _NEGLIGIBLE * steady[counted].sum())
    among, weights = rates.among(kept), steady[kept]
    away = np.arange(len(kept)) != weights.argmax()
    found = np.zeros((2, rates.size))
    if among.size > DENSE_STATES and (times := _by_jumps(among, away, counted[kept], progress)) is not None:
        inside, whole = times[0] / weights[counted[kept]].sum(), times[1]
        found[:, kept] = inside - whole, _JUMPS_ERROR * (inside + whole)
        return found
    incoming = among.incoming
    arcs = Rates(incoming.indptr, incoming.indices, incoming.data)
    backwards = Rates(
        arcs.row_starts, arcs.targets, arcs.values * weights[arcs.targets] / weights[arcs.sources()]
    )
    for sign, start in ((1, weights * counted[kept]), (-1, weights)):
        stayed = stay(backwards, start / start.sum(), away, progress)
        found[:, kept] += np.outer([sign, stayed.accuracy.error], stayed.times / weights)
    return found


def _by_jumps(rates: Rates, away: Flags, counted: Flags, progress: Progress) -> Floats | None:
    """A row of u and one of m. None unless a few jumps are all but sure to end the stay `away`."""
    matrix, holding = rates.sparse(), np.divide(1, rates.outflow(), out=np.zeros(rates.size), where=away)
    # The last column is the chance of being away still.
    terms = np.column_stack([holding * counted, holding, away])
    sums = terms.copy()
    for jump in range(1, _MOST_JUMPS + 1):
        progress(tr("Changing each parameter"), None)
        terms = matrix @ terms * holding[:, None]
        sums += terms
        if jump % 4 == 0 and (terms <= _LAST_JUMP * sums).all():
            return np.asarray(sums.T[:2])
    return None


def _on_arcs(rates: Rates, weights: Floats, heights: Floats, doubts: Floats, error: float) -> ArcSlopes:
    sources, targets = rates.sources(), rates.targets
    doubts = doubts + error * abs(heights)
    weights = weights[sources]
    return ArcSlopes(
        weights * (heights[targets] - heights[sources]), weights * (doubts[targets] + doubts[sources])
    )
