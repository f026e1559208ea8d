"""How the unavailability and the MTTF change with every arc's rate, from two more solves for each.

In an irreducible chain with steady state π, let Q be the probability of a set of states. From state i, let
m_i be the mean time until the likeliest state is reached, and u_i the part of it that is spent in the set.
With h_i = u_i/Q − m_i,

    ∂ln Q/∂q_ij = π_i·(h_j − h_i).

π_i·m_i and π_i·u_i/Q are mean times in the chain reversed in time, so `stay` finds them with no subtraction.
A large chain that is soon back in that state gives them sooner, summed jump by jump.
The MTTF follows from the chain in which a failure is one state that returns to the start.

The differences of h may cancel. `doubts` bounds what that costs, from the relative error of the solves.

Reference: Cao and Chen, "Perturbation realization, potentials, and sensitivity analysis of Markov
processes", IEEE Transactions on Automatic Control 42 (1997). The use of the reversed chain is our own.
"""

from typing import NamedTuple

import numpy as np

from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.model.chain import Chain, Flags, Floats, Rates
from solvers.numeric.absorption import limit_of, stay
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
    """None when the limit depends on the start, or underflows."""
    ending = limit_of(chain, progress)
    down = ending.probabilities[~chain.operable].sum()
    if not chain.operable[ending.lasting].any():
        return ArcSlopes(*np.zeros((2, len(chain.rates.values))))
    if ending.closed_classes > 1 or down < _NEGLIGIBLE:
        return None
    return steady_slopes(chain, ending.probabilities, ending.accuracy.error, progress)


def steady_slopes(chain: Chain, steady: Floats, error: float, progress: Progress) -> ArcSlopes:
    """Of the unavailability, where the steady state is known to this relative `error`."""
    heights, doubts = _potentials(chain.rates, steady, ~chain.operable, progress)
    return _on_arcs(chain.rates, steady, heights, doubts, error)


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
