"""A `Flow` for a chain too large to square.

The start of the curve is followed by uniformisation, with a relative error taken as 2⁻⁴². Later, each
stretch from t to 4t is solved by `trajectory` at 40 Chebyshev points in log t, and interpolated. The
error there is estimated as the solver's, plus four times the last four Chebyshev coefficients.

Reference: Trefethen, Approximation Theory and Approximation Practice (2013).
"""

import math
from fractions import Fraction

import numpy as np
from flint import arb
from numpy.polynomial import Chebyshev, chebyshev

from solvers.common.ball_arithmetic import ball
from solvers.common.errors import AccuracyError
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.model.chain import Chain, Flags, Floats
from solvers.numeric.absorption import limit_of
from solvers.numeric.accuracy import LARGE_CHAIN_ERROR
from solvers.numeric.trajectory import Trajectory
from solvers.numeric.transient_solver import trajectory
from solvers.numeric.uniformisation import UniformisedChain, binary_speed
from solvers.studies.periodicity.flow import SetProbability, power_of, step_of

_STEPPING_WORK = 1e9  # multiplications
_LEAST_JUMPS = 1024
_STEPPING_ERROR = 2.0**-42
_SETTLED = 1e-8  # the relative distance from the limit at which the search ends
_NODES = chebyshev.chebpts1(40)  # in log₂ t, so a stretch spans a factor of 4
_MOST_STRETCHES = 60
_ROUGHEST = 1e-6
_SLOPE_GAIN = 30  # how much more a derivative feels the errors of the values

# The time, and the probabilities while they are still stepped.
Place = tuple[Fraction, Floats | None]


class LargeFlow:
    decisive = False
    resolution = 44
    periods: int | None = None
    unit = Fraction(1)

    def __init__(self, chain: Chain, chosen: Flags, level: Fraction, progress: Progress) -> None:
        self._chain, self._level, self._progress = chain, level, progress
        self._sides = np.array([chosen, ~chosen], float)
        self._steps = UniformisedChain(chain.rates, binary_speed(chain.rates.outflow()))
        self._chosen = SetProbability(chain, chosen, level, 1.0, _STEPPING_ERROR)
        self._limit = limit_of(chain, progress).probabilities
        self._negligible = _SETTLED * float(min(level, 1 - level) or 1e-12) / chain.size
        self.start: Place = Fraction(), chain.start
        self.size, self.fastest = chain.size, -power_of(Fraction(self._steps.speed))
        jumps = max(_STEPPING_WORK / (len(chain.rates.values) + 4 * chain.size + 20_000), _LEAST_JUMPS)
        self._first_power = self.fastest + int(math.log2(jumps))
        self._stretches: dict[int, _Stretch] = {}
        self._settled: float = math.inf

    def advance(self, vector: Place, power: int) -> Place:
        time, probabilities = vector[0] + step_of(power), vector[1]
        if probabilities is None or time >= step_of(self._first_power):
            return time, None
        return time, self._steps.advance(probabilities, 2.0**power, self._progress)

    def after_inspections(self, count: int) -> Place:
        return self.start

    def read(self, vector: Place, time: Fraction) -> tuple[arb, arb]:
        if vector[1] is not None:
            return self._read_states(vector[1], time)
        if time >= self._settled:
            return self._read_states(self._limit, time)
        number = (power_of(time) - self._first_power) // 2
        if number not in self._stretches:
            self._stretches[number] = self._solved(number)
        return self._stretches[number].read(float(time), self._level)

    def is_over(self, vector: Place, time: Fraction) -> bool:
        return time >= self._settled if vector[1] is None else bool(time) and self._is_limit(vector[1])

    def _read_states(self, probabilities: Floats, time: Fraction) -> tuple[arb, arb]:
        # The last reading stands for the limit too.
        return self._chosen.read(probabilities, 2 * _SETTLED if time and self._is_limit(probabilities) else 0)

    def _is_limit(self, probabilities: Floats) -> bool:
        return bool((abs(probabilities - self._limit) <= _SETTLED * self._limit + self._negligible).all())

    def _solved(self, number: int) -> "_Stretch":
        if number > _MOST_STRETCHES:
            raise _cannot_follow()
        middle = 2.0 ** (self._first_power + 2 * number + 1)
        times = middle * 2**_NODES
        found = trajectory(self._chain, times, self._sides, False, self._progress)
        if self._may_be_limit(found) and self._is_limit_at(times[-1:]):
            self._settled = min(self._settled, 2 * middle)
        return _Stretch(middle, found)

    def _may_be_limit(self, found: Trajectory) -> bool:
        """By the set's probability alone: resolving every state costs many times more."""
        limit = self._sides @ self._limit
        slack = 2 * _SETTLED * limit + self.size * self._negligible + found.accuracy.floor
        return bool((abs(found.now[-1] - limit) <= slack).all())

    def _is_limit_at(self, time: Floats) -> bool:
        floor = self._negligible / LARGE_CHAIN_ERROR
        found = trajectory(self._chain, time, self._sides, True, self._progress, floor=floor)
        last, noise = found.probabilities[0], found.accuracy.floor * found.accuracy.error
        return self._is_limit(np.where(abs(last - self._limit) <= noise, self._limit, last))


class _Stretch:
    """The smaller of the set's probability and the rest's, in logarithms where it is resolved throughout."""

    def __init__(self, middle: float, found: Trajectory) -> None:
        self._middle, self._inside = middle, found.now[:, 0].min() <= found.now[:, 1].min()
        values = found.now[:, 0 if self._inside else 1] / found.now.sum(axis=1)
        floor = max(found.accuracy.floor, 1e-280)
        self._in_logs = values.min() > floor
        fitted = np.log(values) if self._in_logs else values
        self._curve = Chebyshev(chebyshev.chebfit(_NODES, fitted, len(_NODES) - 1))
        self._derivative = self._curve.deriv()
        scale, unresolved = (1.0, 0.0) if self._in_logs else (values.max(), floor)
        roughness = 4 * np.abs(self._curve.coef[-4:]).sum()
        if roughness > _ROUGHEST * scale + 4 * unresolved:
            raise _cannot_follow()
        self._error = float(roughness + found.accuracy.error * scale + unresolved)

    def read(self, time: float, level: Fraction) -> tuple[arb, arb]:
        x = math.log2(time / self._middle)
        value = arb(float(self._curve(x)), self._error)
        slope = arb(float(self._derivative(x)), _SLOPE_GAIN * self._error) / (time * math.log(2))
        if self._in_logs:
            value = value.exp()
            slope *= value
        return (value - ball(level), slope) if self._inside else (ball(1 - level) - value, -slope)


def _cannot_follow() -> AccuracyError:
    return AccuracyError(tr("this chain is too large and too stiff to follow its curve to the end"))
