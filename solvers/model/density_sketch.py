"""The shape of a law's density, for a small picture while it is typed.

It needs no scipy, which would stall the typing. A test holds it against `solvers.life.families`.
"""

import math
from typing import NamedTuple

import numpy as np

from solvers.model.chain import Floats
from solvers.model.law_values import Clock

_POINTS = 120


class Sketch(NamedTuple):
    end: float  # the picture runs from 0 to here
    mean: float
    heights: tuple[float, ...]  # from 0 to 1, in the middles of equal parts; none for a fixed time


def sketch_of(clock: Clock) -> Sketch | None:
    """None for a law whose times are beyond a double."""
    first, second = float(clock.values[0]), float(clock.values[-1])
    if clock.name == "fixed":
        return Sketch(1.5 * first, first, ())
    try:
        mean, end = _mean_and_end(clock.name, first, second)
    except OverflowError:
        return None
    with np.errstate(all="ignore"):
        logs = _log_shape(clock.name, first, second, (np.arange(_POINTS) + 0.5) * end / _POINTS)
        heights = np.exp(logs - logs.max())
    return Sketch(end, mean, tuple(heights.tolist())) if np.isfinite([end, *heights]).all() else None


def _mean_and_end(name: str, first: float, second: float) -> tuple[float, float]:
    if name == "weibull":
        mean = second * math.gamma(1 + 1 / first)
        return mean, min(1.1 * second * 5 ** (1 / first), 4 * mean)
    if name == "gamma":
        return first * second, second * min(1.1 * first + 4 * math.sqrt(first), 4 * first)
    if name == "lognormal":
        mean = math.exp(first + second**2 / 2)
        return mean, min(1.1 * math.exp(first + 3 * second), 4 * mean)
    if name == "normal":
        score = first / second
        lift = math.exp(-score * score / 2) * math.sqrt(2 / math.pi) / math.erfc(-score / math.sqrt(2))
        return first + second * lift, 1.1 * first + 3.5 * second
    return 1 / first, 4 / first


def _log_shape(name: str, first: float, second: float, times: Floats) -> Floats:
    if name == "weibull":
        return (first - 1) * np.log(times / second) - (times / second) ** first
    if name == "gamma":
        return (first - 1) * np.log(times / (first * second)) - times / second
    if name == "lognormal":
        return -0.5 * ((np.log(times) - first) / second) ** 2 - np.log(times)
    return -0.5 * ((times - first) / second) ** 2 if name == "normal" else -first * times
