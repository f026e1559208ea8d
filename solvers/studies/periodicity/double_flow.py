"""A `Flow` in doubles, for a chain small enough to square its matrix.

Steps are the squares of one `Propagator` matrix, and shorter ones are taken by uniformisation. Nothing
is subtracted, and each probability is taken to have a relative error of 2⁻⁴⁶. The slope is the flow in
less the flow out, or Newton's forward-difference series where that has the smaller error.
"""

from dataclasses import replace
from fractions import Fraction
from functools import cached_property, reduce

import numpy as np
from flint import arb

from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.model.chain import Chain, Flags, Floats
from solvers.numeric.exponential import Propagator, stochastic
from solvers.numeric.uniformisation import UniformisedChain, binary_speed
from solvers.studies.periodicity.flow import SetProbability, Squares, power_of, step_of

_ERROR = 2.0**-46
_LAST_POWER = 1000
_MOST_DOUBLINGS = 400
# Once squaring hardly changes a matrix, what is left of its slowest mode is about e⁻⁷.
_HARDLY, _FURTHER_DOUBLINGS = 1e-3, 5
_DIFFERENCE_POWER = -9  # of the time so far
_DIFFERENCES = 6


class DoubleFlow:
    decisive = False
    resolution = 52

    def __init__(self, chain: Chain, chosen: Flags, level: Fraction, progress: Progress) -> None:
        self._chain, self._progress = chain, progress
        self.start, self.size = chain.start, chain.size
        self.unit = chain.inspection.period if chain.inspection else Fraction(1)
        rates = replace(chain.rates, values=chain.rates.values * float(self.unit))
        self._short = UniformisedChain(rates, binary_speed(rates.outflow()))
        self._chosen = SetProbability(chain, chosen, level, float(self.unit), _ERROR)
        self.fastest = -power_of(Fraction(self._short.speed))
        self._base = min(self.fastest - 3, 0) if chain.inspection else self.fastest - 3
        shortest = Propagator(rates.dense()).matrices(2.0**self._base)[0]
        self._steps = Squares(shortest, self._square, self._base)
        self._differences: dict[int, Floats] = {}
        # False when inspections keep the probabilities going round in a cycle.
        self.settles = True
        self.periods = self._periods_to_settle() if chain.inspection else None

    @cached_property
    def last_power(self) -> int:
        """The period, or the time after which nothing changes, as a power of two."""
        if self.periods is not None:
            return 0
        powers = range(self.fastest, _LAST_POWER)
        settled = (power for power in powers if _alike(self._steps[power], self._steps[power + 1]))
        return next(settled, _LAST_POWER) + _FURTHER_DOUBLINGS

    def advance(self, vector: Floats, power: int) -> Floats:
        self._progress(tr("Following the curve"), None)
        return vector @ self._steps[power] if power >= self._base else self._short.advance(vector, 2.0**power)

    def after_inspections(self, count: int) -> Floats:
        return reduce(np.matmul, self._cycles.factors(count), self.start) if count else self.start

    def read(self, vector: Floats, time: Fraction) -> tuple[arb, arb]:
        gap, slope = self._chosen.read(vector)
        if time and (power := power_of(time) + _DIFFERENCE_POWER) > self.fastest + 6:
            slope = min(slope, self._slope_by_differences(vector, power), key=lambda each: each.rad())
        return gap, slope

    def is_over(self, vector: Floats, time: Fraction) -> bool:
        return time >= step_of(self.last_power)

    def _slope_by_differences(self, vector: Floats, power: int) -> arb:
        """On a slow time scale, the fast flows in and out cancel, and the values tell more."""
        if power not in self._differences:
            columns = [self._chosen.sides]
            for _ in range(_DIFFERENCES):
                columns.append(self._steps[power] @ columns[-1])
            self._differences[power] = np.stack(columns)
        inside, outside = (vector @ self._differences[power]).T
        values = inside if inside[0] < outside[0] else -outside
        terms = [(-1) ** (k + 1) * np.diff(values, k)[0] / k for k in range(1, _DIFFERENCES + 1)]
        error = abs(terms[-1]) + 4 * _ERROR * abs(values).max() + 1e-300
        return arb(float(sum(terms)), float(error)) * arb(2) ** -power

    @cached_property
    def _cycles(self) -> Squares:
        """Of the matrix from just after one inspection to just after the next."""
        assert self._chain.inspection
        return Squares(self._steps[0] @ self._chain.inspection.dense(), self._square)

    def _square(self, matrix: Floats) -> Floats:
        self._progress(tr("Following the curve"), None)
        return stochastic(matrix @ matrix)

    def _periods_to_settle(self) -> int:
        for doublings in range(_MOST_DOUBLINGS):
            far = self._cycles[doublings]
            if _alike(far, self._cycles[doublings + 1]):
                self.settles = _alike(far, far @ self._cycles[0])
                return 1 << doublings + _FURTHER_DOUBLINGS
        self.settles = False
        return 1 << _FURTHER_DOUBLINGS * 2


def _alike(matrix: Floats, square: Floats) -> bool:
    """Entry by entry: a slow leak shows as a tiny entry that doubles."""
    return bool((abs(square - matrix) <= _HARDLY * square + 1e-300).all())
