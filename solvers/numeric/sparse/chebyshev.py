"""p(0)·exp(Qt) as a Chebyshev series: about √(65·x) steps, where uniformisation takes x = Λt.

With P = I + Q/Λ, exp(Qt) = e^(−x)·(I_0(x) + 2·Σ_k I_k(x)·T_k(P)), where I_k are the modified Bessel
functions and T_k the Chebyshev polynomials. Λ need only be half the size of Q's largest eigenvalue.

The terms have both signs, and grow where P has complex eigenvalues, as with strong drift or long cycles. Then
the time is cut into n stretches, which takes √n times the steps. The error is estimated, and must be within
2e-10 of each observable: for one stretch from the sizes of the terms, and otherwise by a second run with
another Λ and other stretches. The stretches end early once the limit is reached.

Reference: Tal-Ezer and Kosloff, "An accurate and efficient scheme for propagating the time dependent
Schrödinger equation", J. Chem. Phys. 81 (1984), for the series with an imaginary argument.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.model.chain import Floats, Rates
from solvers.numeric.accuracy import LARGE_CHAIN_ERROR, Accuracy
from solvers.numeric.trajectory import Trajectory
from solvers.numeric.uniformisation import UniformisedChain

# Rounding the diagonal of P costs a rounding for each jump.
MOST_JUMPS = 1e6
_TAIL, _SETTLED, _ERROR = 1e-12, 1e-10, 2e-10
_TERMS_OF_A_LIMIT = 400
_SHORTEST = 300  # jumps in a stretch, for the series to be worth going on with
# Of a term times its coefficient, summed over the states.
_MOST_GROWTH = 100.0
_BLOCK, _MOST_RUNS = 8, 3


def trajectory(
    rates: Rates,
    start: Floats,
    times: Floats,
    observables: Floats,
    progress: Progress,
    most_terms: float = 5_000,
    limit: Callable[[], Floats | None] = lambda: None,
) -> Trajectory | None:
    """The observables alone; None when the estimated error is too large, or would take more terms.

    `limit` gives the probabilities in the long run, if they are worth knowing.
    """
    if _terms_needed(rates.outflow().max() / 2 * times.max()) > most_terms:
        return None
    speed, before = _half_radius(rates, times.max()), None
    series = _Series(times, observables, most_terms, limit, progress)
    for _ in range(_MOST_RUNS):
        found = series.run(UniformisedChain(rates, speed), start, is_last=before is not None)
        if found is None or not found.values[:, observables.any(axis=1)].all():
            return None
        errors = found.rounding if before is None else abs(found.values - before.values)
        if (errors <= _ERROR * found.values).all():
            now, mean = np.split(found.values, 2)
            return Trajectory(
                now, mean, np.zeros((len(times), 0)), Accuracy(("chebyshev",), LARGE_CHAIN_ERROR)
            )
        series.most_growth /= 1.5 if before is None else 30
        speed, before = 1.003 * speed, found
    return None


def _terms_needed(jumps: float) -> float:
    return 8 * math.sqrt(jumps) + _BLOCK


def _half_radius(rates: Rates, time: float) -> float:
    """Half of a bound on the size of Q's eigenvalues: Collatz and Wielandt's, on |Q| after some products."""
    exits, matrix = rates.outflow(), rates.sparse()
    vector, bound = np.ones(rates.size), 2 * exits.max()
    for _ in range(min(int(_terms_needed(exits.max() * time) / 25), 30)):
        following = matrix @ vector + exits * vector
        bound = min(bound, (following / vector).max())
        vector = np.maximum(following / following.max(), 1e-30)
    return float(bound / 2)


@dataclass(frozen=True, eq=False)
class _Run:
    """A row for each time, then a row for each mean."""

    values: Floats
    rounding: Floats  # infinite after several stretches


class _Series:
    def __init__(
        self,
        times: Floats,
        observables: Floats,
        most_terms: float,
        limit: Callable[[], Floats | None],
        progress: Progress,
    ) -> None:
        self._times, self._observables, self._progress = times, observables, progress
        self._limit, self._terms_taken = limit, 0
        self._most_terms, self._first_length = most_terms, float(times.max())
        self.most_growth, self._longest = _MOST_GROWTH, math.inf
        self._norms: list[float] = []  # of the latest stretch's terms, one for each block

    def run(self, chain: UniformisedChain, start: Floats, is_last: bool) -> _Run | None:
        """Each stretch is as long as the growth in the one before allows. None when the terms run out."""
        times, end = self._times, float(self._times.max())
        values, rounding = np.zeros((2, 2, len(times), len(self._observables)))
        vector, total = start, np.zeros(len(self._observables))
        done, length = 0.0, self._first_length * (0.9 if is_last else 1)
        while done < end:
            if not length > 0:
                return None
            count = math.ceil((end - done) / length)
            # Later stretches are often longer, once the start has spread.
            hoped = count * _terms_needed(chain.speed * min(length, end - done)) / 2
            if done and hoped > _TERMS_OF_A_LIMIT and (reading := self._settled(vector)) is not None:
                rows = np.flatnonzero(times > done)
                values[0, rows], rounding[:, rows] = reading, np.inf
                values[1, rows] = (total + np.outer(times[rows] - done, reading)) / times[rows, None]
                break
            if self._terms_taken + hoped * (1 if is_last or count == 1 else 2) > self._most_terms:
                may_settle = self._terms_taken < self._most_terms and chain.speed * length > _SHORTEST
                if not may_settle or self._limit() is None:
                    return None
            until = end if count == 1 else done + (end - done) / count
            rows = np.flatnonzero((times > done) & (times <= until))
            spans = np.append(times[rows], until) - done
            summed = self._stretch(chain, vector, chain.speed * spans, (done / end, until / end))
            length = self._longest_stretch() / chain.speed
            if summed is None:
                length = spans[-1] / 1.5 if done else min(length, spans[-1] / 1.5)
                self._longest = length if done else self._longest
                continue
            vector, (now, mean), own_rounding = summed
            values[0, rows], rounding[:, rows] = now[:-1], np.inf if done else own_rounding[:, :-1]
            values[1, rows] = (total + spans[:-1, None] * mean[:-1]) / times[rows, None]
            self._first_length = self._first_length if done else until
            total, done, length = (
                total + spans[-1] * mean[-1],
                until,
                min(length, 3 * spans[-1], self._longest),
            )
        return _Run(np.vstack([*values]), np.vstack([*rounding]))

    def _settled(self, vector: Floats) -> Floats | None:
        """The limit's readings, if no later ones can differ from them by 2e-10 of themselves."""
        if (limit := self._limit()) is None:
            return None
        # A difference within a multiple of the limit stays within it, and the sum of the rest cannot grow.
        rest = np.maximum(abs(vector - limit) - _SETTLED * limit, 0).sum()
        reading = self._observables @ limit
        return reading if (rest * self._observables.max(axis=1) <= _SETTLED * reading).all() else None

    def _longest_stretch(self) -> float:
        """In jumps. Terms that grow as e^(ηk) peak at e^(xη²/2) in a stretch of x jumps."""
        norms, half = [1.0, *self._norms], 3 * len(self._norms) // 4
        if not math.isfinite(norms[-1]):
            return 1.0
        rate = math.log(norms[-1] / norms[half]) / (_BLOCK * (len(norms) - 1 - half))
        return 2 * math.log(30 * max(self.most_growth, 1)) / max(rate, 1e-6) ** 2

    def _stretch(
        self, chain: UniformisedChain, start: Floats, jumps: Floats, part: tuple[float, float]
    ) -> tuple[Floats, Floats, Floats] | None:
        """The vector after the last of `jumps`; the readings and their means after each; their rounding."""
        count = _BLOCK * math.ceil((16 * math.sqrt(jumps[-1]) + 60) / _BLOCK)
        coefficients = _coefficients(jumps, count)
        tails = np.cumsum(coefficients[..., ::-1], axis=-1)[..., ::-1]
        vector, goes_on = np.zeros(len(start)), part[1] < 1
        norms = self._norms = []
        values, rounding = np.zeros((2, 2, len(jumps), len(self._observables)))
        for first, block in zip(range(0, count - _BLOCK, _BLOCK), _terms(chain, start), strict=False):
            self._progress(tr("Stepping through time"), part[0] + (part[1] - part[0]) * first / count)
            self._terms_taken, end = self._terms_taken + _BLOCK, first + _BLOCK
            own = coefficients[..., first:end]
            values += own @ (block @ self._observables.T)
            if goes_on:
                vector += own[0, -1] @ block
            # The terms of a block, and those to come, are taken to be no larger than its last two.
            largest = np.maximum(abs(block[-1]), abs(block[-2]))
            sizes = self._observables @ largest
            norms.append(float(largest.sum()))
            if not norms[-1] * own[0, -1, -1] <= self.most_growth:
                return None
            rounding += own.sum(axis=-1)[..., None] * sizes * (end * 1e-15)
            rest = tails[..., end, None] * sizes
            if (rest <= _TAIL * abs(values)).all() and tails[0, -1, end] * norms[-1] <= _TAIL:
                return vector, values, rounding + rest + 2e-16 * jumps[-1] * abs(values)
        return None


def _coefficients(jumps: Floats, count: int) -> Floats:
    """A row for each time; and under them, a row for each mean."""
    bessel = _scaled_bessel(jumps, 2 * count)
    # The integral of e^(−x)·I_k(x) is twice the sum of (j − k)·e^(−x)·I_j(x) over j > k.
    beyond = np.cumsum(np.cumsum(bessel[:, :0:-1], axis=1), axis=1)[:, ::-1]
    rows = np.array([bessel[:, :count], 2 * beyond[:, :count] / jumps[:, None]])
    rows[..., 1:] *= 2
    return rows


def _scaled_bessel(arguments: Floats, count: int) -> Floats:
    """e^(−x)·I_k(x) for k below `count`, by Miller's recurrence, which is quicker than importing scipy's."""
    ratios = np.zeros((count + 1, len(arguments)))
    for k in range(count - 1, 0, -1):
        ratios[k] = arguments / (2 * k + arguments * ratios[k + 1])
    ratios[0] = 1
    values = np.cumprod(ratios[:count], axis=0)
    return (values / (2 * values.sum(axis=0) - 1)).T


def _terms(chain: UniformisedChain, start: Floats) -> Iterator[Floats]:
    """Blocks of start·T_k(P) for k = 0, 1, …, by T_{k+1} = 2·P·T_k − T_{k−1}. Each overwrites the last."""
    block, first = np.empty((_BLOCK, len(start))), 2
    block[0] = start
    chain.step(block[0], block[1])
    while True:
        for k in range(first, _BLOCK):
            following = chain.step(block[k - 1], block[k])
            following += following
            following -= block[k - 2]
        yield block
        first = 0
