"""p(0)·exp(Qt) at any rate × time, in equal steps that share the factors of R = (I − γQ)⁻¹.

With W = I − R, the generating function of the Laguerre polynomials gives, for a step of s·γ,

    exp(sγQ) = I − W·Σ_k c_k·W^k,  and its integral γ·R·Σ_k c_k·W^k,  with c_k = L_k(s) − L_{k+1}(s).

Sixteen terms have order 16, and with s a root of L_16 a step wipes out the fastest modes. No inner product
mixes the states, so each keeps its own digits, even in the far tail of a wave of wear.

The error is estimated by a run with at most two thirds of the steps, which is some hundreds of times less
exact and must agree to 1e-9. Values too small for that are reported through `Accuracy.floor`.

Reference: Nørsett, "Restricted Padé approximations to the exponential function", SIAM J. Numer. Anal. 15
(1978).
"""

import math

import numpy as np
from numpy.polynomial import laguerre

from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.model.chain import Chain, Floats
from solvers.numeric.accuracy import LARGE_CHAIN_ERROR, Accuracy, resolved
from solvers.numeric.sparse.resolvent import Resolvent
from solvers.numeric.trajectory import Trajectory

_TERMS = 16
# The largest root for which a step does not amplify a mode that turns without decaying.
_SPAN = float(laguerre.laggauss(_TERMS)[0][5])
# Where the series has converged, each term is at most about this share of the one before.
_FALL = 0.25
_FIRST_STEPS = 10
_NOTHING = 1e-290
# Seconds for one run: until the observables are resolved, or are below 1e-100; and for single states.
_FOR_OBSERVABLES, _FOR_TINY, _FOR_STATES = 40.0, 5.0, 1.0
_TINY, _HIGHEST_FLOOR = 1e-100, 1e-6


def trajectory(
    chain: Chain,
    times: Floats,
    observables: Floats,
    each_state: bool,
    progress: Progress,
    most_seconds: float = math.inf,
    floor: float = 0.0,
) -> Trajectory | None:
    """For times within a factor of a few of each other; None when the resolvent has no factors.

    Values below `floor` need not be resolved.
    """
    steps, coarse, best = _FIRST_STEPS, None, None
    while True:
        resolvent = Resolvent(chain.rates, np.arange(chain.size), times.max() / steps / _SPAN, progress)
        fine = _run(resolvent, chain.start, times / times.max() * steps, observables, each_state, progress)
        if fine is None:
            break
        growth = 1.5
        if coarse is not None:
            gaps = np.maximum(abs(fine - coarse) - _NOTHING, 0)
            best, growth, seconds = _judged(fine, gaps, len(observables))
            is_enough = best and best.accuracy.floor <= floor
            if is_enough or steps * growth * _TERMS * resolvent.seconds > min(seconds, most_seconds):
                break
        steps, coarse = math.ceil(steps * growth), fine
    return best


def _judged(fine: Floats, gaps: Floats, count: int) -> tuple[Trajectory | None, float, float]:
    """The result, by what factor to raise the number of steps, and the seconds that another run is worth."""
    observed, floor = resolved(fine[:, : 2 * count], gaps[:, : 2 * count])
    states, state_floor = resolved(fine[:, 2 * count :], gaps[:, 2 * count :])
    accuracy = Accuracy(("implicit steps",), LARGE_CHAIN_ERROR, max(floor, state_floor))
    found = Trajectory(observed[:, :count], observed[:, count:], states, accuracy)
    seconds = _FOR_OBSERVABLES if floor > _TINY else _FOR_TINY if floor else _FOR_STATES if state_floor else 0
    judged = slice(2 * count if floor else None)
    is_near = (gaps[:, judged] <= 1e-6 * abs(fine[:, judged])).all()
    return found if floor <= _HIGHEST_FLOOR else None, 1.5 if is_near else 2.0, seconds


def _run(
    resolvent: Resolvent,
    start: Floats,
    places: Floats,
    observables: Floats,
    each_state: bool,
    progress: Progress,
) -> Floats | None:
    """For each time, given in steps: the observables, their means, and any probabilities."""
    last_steps, steps = np.ceil(places).astype(int) - 1, math.ceil(places.max())
    whole = _coefficients(np.ones(1))[0]
    parts = _coefficients(places - last_steps)
    found = np.empty((len(places), 2 * len(observables) + each_state * len(start)))
    vector, total = start.astype(float), np.zeros(len(observables))
    powers, readings = np.empty((_TERMS, len(start))), np.empty((_TERMS, len(observables)))
    for step in range(steps):
        progress(tr("Stepping through time"), step / steps)
        power = vector
        for k in range(_TERMS):
            if (later := resolvent.directly(power, _FALL**k)) is None:
                return None
            readings[k] = observables @ later
            power = np.subtract(power, later, out=powers[k])
        for row in np.flatnonzero(last_steps == step):
            now = vector - parts[row] @ powers
            mean = (total + parts[row] @ readings) / (_SPAN * places[row])
            found[row] = np.concatenate([observables @ now, mean, now[: each_state * len(now)]])
        vector, total = vector - whole @ powers, total + whole @ readings
    return found if np.isfinite(found).all() else None


def _coefficients(shares: Floats) -> Floats:
    """A row of c_k for each share of a step."""
    return np.asarray(-np.diff(laguerre.lagvander(shares * _SPAN, _TERMS), axis=1))
