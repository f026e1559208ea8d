"""The residual operating time of anything whose readiness is known as a function of the horizon y.

Its mean is the integral of the readiness over y, taken in ln y by `quadrature`. Its γ-percent point is the y
at which the readiness is γ, found by `roots`. Each error estimate is the method's plus that of the readiness.
"""

import math
from collections.abc import Callable, Sequence

import numpy as np

from solvers.life.residual import Estimate
from solvers.life.roots import crossing
from solvers.model.chain import Floats
from solvers.numeric.quadrature import log_integrals

# The logarithm of a readiness at each horizon.
LogCurve = Callable[[Floats], Floats]

_STEPS = np.array([-700, -100, -36, -14, -4, 0, 2, 5, 16, 40, 120, 300, 700])
# The rule's true error is far below its tolerance, and each point of a readiness is itself an integral.
_TOLERANCE = 1e-8


def mean_time(curve: LogCurve, log_scales: Sequence[float]) -> Estimate:
    """`log_scales` are the logarithms of times about which the curve may fall."""
    around = np.where(_STEPS <= 0, min(log_scales), max(log_scales)) + _STEPS
    breaks = np.unique(np.clip([*around, *np.round(log_scales)], -700, 700))[None, :]
    (total,), (error,) = log_integrals(
        lambda _, s: s + curve(np.exp(s).ravel()).reshape(s.shape), breaks, _TOLERANCE
    )
    return Estimate(float(np.exp(total)), float(error))


def percent_time(
    curve: LogCurve, log_start: float, gamma: float, log_guess: float, error: Callable[[float], float]
) -> Estimate | None:
    """None when the curve is below γ from the start. `error` gives its relative error at a horizon."""
    room = log_start - math.log(gamma)
    if room <= 0:
        return None if room else Estimate(0.0, 0.0)
    found = crossing(lambda y: np.log(np.maximum(log_start - curve(y), 0.0) / room), log_guess)
    return Estimate(found.time, found.error_given(error(found.time) / room))
