"""p(t) = p(0)·exp(Qt) for dense rates, and its mean over 0…t, by scaling and squaring.

Over a step that holds about one jump, exp(Qt) is 21 terms of the uniformisation series, none of them
negative. Squaring doubles the step, and a time is reached by the steps of its binary digits, so the
work is O(n³·log t). The rows are brought back to a sum of 1 after each squaring, which keeps rounding
errors from doubling with the step.

Every entry has a small relative error: the tests hold 1e-12 against 300-digit arithmetic.

Reference: Xue and Ye, "Computing exponentials of essentially non-negative matrices entrywise to high
relative accuracy", Math. Comp. 82 (2013). The rescaling of the rows is an addition to their method.
"""

import math
from collections.abc import Iterator
from itertools import accumulate

import numpy as np
from numpy.typing import ArrayLike

from solvers.common.progress import Progress, silent
from solvers.common.translation import tr
from solvers.model.chain import Floats, Indices
from solvers.numeric.uniformisation import binary_speed, step_matrix

# A step holds at most about one jump, and 1/21! is below a double's precision.
_TERMS = 21
_INVERSE_FACTORIALS = np.array([1 / math.factorial(k) for k in range(_TERMS)])
_CACHED_ENTRIES = 150**2
_BITS, _LEVELS_AT_ONCE = 53, 32


class Propagator:
    """exp(Qt) for one chain. A small chain's squarings are kept from call to call.

    `at` also works for a stack of chains with one start, and answers with a first axis for the chains.
    """

    def __init__(self, rates: Floats) -> None:
        self._speed = binary_speed(rates.sum(axis=-1))
        self._jump = step_matrix(rates, self._speed)
        self._squares: dict[int, Floats] = {}

    def at(self, start: Floats, times: ArrayLike, progress: Progress = silent) -> Floats:
        """The probabilities at each time, a row for each."""
        spans = np.atleast_1d(np.asarray(times, float))
        if not spans.any():
            return np.broadcast_to(start, (*self._jump.shape[:-2], len(spans), self._jump.shape[-1])).copy()
        lowest, highest = self._levels(spans)
        now = self._series(np.atleast_2d(start), np.fmod(spans, 2.0**lowest))[0]
        for _, step, taken in self._steps(spans, lowest, highest, progress):
            if len(taken):
                now[..., taken, :] = now[..., taken, :] @ step
        return now

    def with_means(
        self, start: Floats, times: ArrayLike, progress: Progress = silent
    ) -> tuple[Floats, Floats]:
        """The probabilities at each time t, and their means over 0…t.

        `start` is one row for all times, or a row for each.
        """
        spans = np.atleast_1d(np.asarray(times, float))
        if not spans.any():
            rows = np.broadcast_to(start, (len(spans), len(self._jump)))
            return rows.copy(), rows.copy()
        lowest, highest = self._levels(spans)
        covered = np.fmod(spans, 2.0**lowest)
        origin = np.atleast_2d(start)
        now, mean = self._series(origin, covered)
        # The mean over one step of the current level, from the start.
        step_mean = self._series(origin, np.array([2.0**lowest]))[1]
        for level, step, taken in self._steps(spans, lowest, highest, progress):
            if len(taken):
                total = covered[taken] + 2.0**level
                first = step_mean[taken] if len(step_mean) > 1 else step_mean
                mean[taken] = (2.0**level / total)[:, None] * first + (covered[taken] / total)[:, None] * (
                    mean[taken] @ step
                )
                now[taken], covered[taken] = now[taken] @ step, total
            step_mean = (step_mean + step_mean @ step) / 2
        return now, mean

    def matrices(self, time: float, progress: Progress = silent) -> tuple[Floats, Floats]:
        """exp(Q·time), and its mean over 0…time."""
        halvings = math.frexp(max(2 * self._speed * time, len(self._jump)))[1]
        poisson, shares = _weights(np.array([[self._speed * math.ldexp(time, -halvings)]]))
        step, mean = _polynomials(self._jump, poisson[0], shares[0])
        for done in range(halvings):
            step, mean = stochastic(step @ step), (mean + mean @ step) / 2
            progress(tr("Stepping through time"), (done + 1) / halvings)
        return step, mean

    def _levels(self, spans: Floats) -> tuple[int, int]:
        """The shortest and the longest step, as powers of two.

        The shortest span holds as many steps as there are states, so the longest path fits.
        """
        shortest = min(0.5 / self._speed, spans[spans > 0].min() / self._jump.shape[-1])
        return math.frexp(max(shortest, 5e-324))[1] - 1, math.frexp(spans.max())[1] - 1

    def _steps(
        self, spans: Floats, lowest: int, highest: int, progress: Progress
    ) -> Iterator[tuple[int, Floats, Indices]]:
        """Each level, its matrix, and the spans that have that binary digit."""
        if lowest not in self._squares:
            self._squares = {}
        step, stage = None, tr("Stepping through time")
        digits = _binary_digits(spans, lowest, highest)
        for level, taken in enumerate(digits, lowest):
            if level in self._squares:
                step = self._squares[level]
            else:
                step = stochastic(self._first_step(2.0**level) if step is None else step @ step)
                if step.size <= _CACHED_ENTRIES:
                    self._squares[level] = step
            yield level, step, taken
            progress(stage, (level + 1 - lowest) / (highest + 1 - lowest))

    def _first_step(self, span: float) -> Floats:
        """The series up to a factor."""
        return _polynomials(self._jump * (self._speed * span), _INVERSE_FACTORIALS)[0]

    def _series(self, origin: Floats, spans: Floats) -> tuple[Floats, Floats]:
        """Probabilities and their means after spans no longer than a step."""
        poisson, shares = _weights(self._speed * spans[:, None])
        if len(origin) == 1:
            origin = np.broadcast_to(origin, (*self._jump.shape[:-2], *origin.shape))
            steps = accumulate([self._jump] * (_TERMS - 1), np.matmul, initial=origin)
            after_jumps = np.concatenate(list(steps), axis=-2)
            return poisson @ after_jumps, shares @ after_jumps
        now, mean = poisson[:, :1] * origin, shares[:, :1] * origin
        for k in range(1, _TERMS):
            origin = origin @ self._jump
            now += poisson[:, k : k + 1] * origin
            mean += shares[:, k : k + 1] * origin
        return now, mean


def _weights(jumps: Floats) -> tuple[Floats, Floats]:
    """By mean count: the chance of exactly k jumps, and the share of the span spent after them."""
    counts = np.arange(1, _TERMS + 1)
    poisson: Floats = np.exp(-jumps) * np.cumprod(
        np.hstack([np.ones_like(jumps), jumps / counts[:-1]]), axis=1
    )
    return poisson, np.cumsum((poisson / counts)[:, ::-1], axis=1)[:, ::-1]


def _polynomials(matrix: Floats, *coefficients: Floats) -> list[Floats]:
    """A polynomial of the matrix for each row, in powers of its fourth power (Paterson and Stockmeyer)."""
    square = matrix @ matrix
    powers, fourth = [np.eye(matrix.shape[-1]), matrix, square, square @ matrix], square @ square
    totals = []
    for row in coefficients:
        total = fourth * row[-1]
        for first in range(_TERMS - 5, -1, -4):
            total += sum(power * row[first + k] for k, power in enumerate(powers))
            total = total @ fourth if first else total
        totals.append(total)
    return totals


def _binary_digits(spans: Floats, lowest: int, highest: int) -> Iterator[Indices]:
    """For each power of two, the places of the spans that have it."""
    fractions, exponents = np.frexp(spans)
    mantissas = np.ldexp(fractions, _BITS).astype(np.int64)
    for first in range(lowest, highest + 1, _LEVELS_AT_ONCE):
        levels = np.arange(first, min(first + _LEVELS_AT_ONCE, highest + 1))
        shifts = levels[:, None] - (exponents - _BITS)
        digits = ((mantissas >> shifts.clip(0, _BITS)) & 1).astype(bool) & (shifts >= 0)
        yield from (each.nonzero()[0] for each in digits)


def stochastic(matrix: Floats) -> Floats:
    """The matrix with each row scaled to a sum of 1."""
    return matrix / matrix.sum(axis=-1, keepdims=True)
