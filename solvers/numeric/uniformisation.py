"""Uniformisation: a continuous-time chain as a Poisson number of steps of a discrete chain.

For any speed Λ not below the largest exit rate, P = I + Q/Λ is a stochastic matrix, and
p(t) = Σ_k e^(−Λt)·(Λt)^k/k! · p(0)·P^k. No term is negative, so each step adds only a rounding to the
relative error of each probability. `trajectory` ends the sum when the Poisson tail cannot change any
result by 1e-11 of itself, or when every state is within 3e-10 of its limit.

References: Jensen, "Markoff chains as an aid in the study of Markoff processes", Skand. Aktuarietidskr. 36
(1953); Fox and Glynn, "Computing Poisson probabilities", Commun. ACM 31 (1988).
"""

import math
from functools import cached_property

import numpy as np

from solvers.common.progress import Progress, silent
from solvers.common.translation import tr
from solvers.model.chain import Floats, Indices, Rates
from solvers.numeric.accuracy import Accuracy
from solvers.numeric.trajectory import Trajectory

_TAIL = 1e-11
_SETTLED = 3e-10
_NOTHING = 1e-280
_CHECK_EVERY = 8
_NARROW_EVERY, _WIDEST_WINDOW = 32, 0.8
_THIN = 6  # arcs for each state: with more, the start spreads too fast for a window to pay at once
# Dropped, since arithmetic near underflow is many times slower.
_DUST = 1e-296
# A little above the largest exit rate, so that the discrete chain cannot be periodic.
_MARGIN = 1.02
# Up to here a step is a dense product, which spares importing scipy.
_DENSE_STATES = 600
_MOST_JUMPS = 256  # in one Poisson sum of `advance`: e²⁵⁶ is far from overflow


def binary_speed(exits: Floats) -> float:
    """The least power of two above every exit rate. Dividing by it is exact."""
    return 2.0 ** math.frexp(exits.max(initial=0.0) or 1.0)[1]


def step_matrix(rates: Floats, speed: float) -> Floats:
    """P = I + Q/speed, from dense off-diagonal rates, or from a stack of them."""
    steps, diagonal = rates / speed, np.arange(rates.shape[-1])
    steps[..., diagonal, diagonal] += 1 - rates.sum(axis=-1) / speed
    return steps


class UniformisedChain:
    """The discrete chain P = I + Q/speed."""

    def __init__(self, rates: Rates, speed: float) -> None:
        self.speed, self._rates = speed, rates
        self._staying = speed - rates.outflow()
        self._matrix = step_matrix(rates.dense(), speed) if rates.size <= _DENSE_STATES else None
        self.restrict(slice(0, rates.size))

    def restrict(self, window: slice) -> None:
        """Let `step` skip the states outside `window`, which must have no probability after it."""
        if self._matrix is None:
            from solvers.numeric.sparse.parallel_product import RowProduct

            self._inflows = RowProduct(self._rates.incoming, window)

    def step(self, vector: Floats, result: Floats) -> Floats:
        """vector·P, written into `result`, which is another array."""
        if self._matrix is not None:
            return np.matmul(vector, self._matrix, out=result)

        def finish(states: slice, inflow: Floats) -> None:
            part = np.multiply(self._staying[states], vector[states], out=result[states])
            part += inflow
            part /= self.speed

        self._inflows.multiply(vector, finish)
        return result

    def advance(self, vector: Floats, time: float, progress: Progress = silent) -> Floats:
        """The probabilities `time` later, each summed to a double's precision."""
        pieces = math.ceil(self.speed * time / _MOST_JUMPS)
        for _ in range(pieces):
            jumps = self.speed * time / pieces
            # Scaled so that multiplying by very small rates does not underflow.
            term, spare = vector / min(self.speed, 1), np.empty_like(vector)
            total, weight, count = term.copy(), 1.0, 0
            # State by state: one that lies many jumps away needs many terms, however small they are.
            while count < jumps or (weight * term > 1e-18 * total + 1e-305).any():
                progress(tr("Following the curve"), None)
                count += 1
                weight *= jumps / count
                term, spare = self.step(term, spare), term
                total += weight * term
            vector = total / total.sum()
        return vector


def poisson_masses(mean: float, reach: float) -> tuple[int, Floats]:
    """The least count within `reach` of the mean, and the probabilities of those counts (Fox and Glynn)."""
    first, mode, last = max(int(mean - reach), 0), int(mean), int(mean + reach)
    below = np.cumprod(np.arange(mode, first, -1) / (mean or 1))[::-1]
    masses = np.concatenate([below, [1.0], np.cumprod(mean / np.arange(mode + 1, last + 1))])
    return first, masses / masses.sum()


class _Poisson:
    """The probabilities of each number of steps by each time."""

    def __init__(self, means: Floats, most: int) -> None:
        self.masses = np.zeros((len(means), most + 1))
        self.tails = np.ones((len(means), most + 1))  # of more steps than that
        for row, mean in enumerate(means):
            if mean - poisson_reach(mean) <= most:
                first, masses = poisson_masses(mean, poisson_reach(mean))
                last = first + len(masses) - 1
                tails = np.append(np.cumsum(masses[:0:-1])[::-1], 0)
                kept = min(last, most) + 1
                self.masses[row, first:kept] = masses[: kept - first]
                self.tails[row, first:kept] = tails[: kept - first]
                self.tails[row, kept:] = 0


class Walk:
    """The discrete chain's probabilities, step after step. `limit` is where they end, if known."""

    def __init__(self, rates: Rates, start: Floats, limit: Floats | None) -> None:
        self.chain = UniformisedChain(rates, _MARGIN * rates.outflow().max() or 1.0)
        self.vector, self._next, self._limit = start.astype(float), np.empty(rates.size), limit
        self._rates, self._steps = rates, 0
        self.window = slice(0, rates.size)  # no state outside it has any probability

    def step(self) -> None:
        is_thin = len(self._rates.values) <= _THIN * self._rates.size
        if self._steps % _NARROW_EVERY == 0 and (self._steps or is_thin):
            self._narrow()
        self._steps += 1
        self.vector, self._next = self.chain.step(self.vector, self._next), self.vector

    def _narrow(self) -> None:
        """In a long chain, follow only the states that the next steps can reach."""
        held = self.vector[self.window]
        held[held < _DUST] = self._next[self.window] = 0
        occupied = held > 0
        first = self.window.start + int(occupied.argmax())
        last = self.window.stop - 1 - int(occupied[::-1].argmax())
        size = self._rates.size
        if last - first < _WIDEST_WINDOW * size:
            lowest, highest = self._neighbours
            for _ in range(_NARROW_EVERY):
                first, last = int(lowest[first]), int(highest[last])
        window = slice(first, last + 1) if last - first < _WIDEST_WINDOW * size else slice(0, size)
        if window != self.window:
            self.window = window
            self.chain.restrict(window)

    @cached_property
    def _neighbours(self) -> tuple[Indices, Indices]:
        """The lowest state one step from any state from each on, and the highest from any up to each."""
        rates = self._rates
        leaving = np.flatnonzero(np.diff(rates.row_starts))
        lowest, highest = np.arange(rates.size), np.arange(rates.size)
        for ends, extreme in ((lowest, np.minimum), (highest, np.maximum)):
            ends[leaving] = extreme(leaving, extreme.reduceat(rates.targets, rates.row_starts[leaving]))
        return np.minimum.accumulate(lowest[::-1])[::-1], np.maximum.accumulate(highest)

    def settled(self) -> Floats | None:
        """The limit, once it is reached: no later step is further from it, in ratio, than this one."""
        limit = self._limit
        if limit is None:
            return None
        parts = slice(None, None, max(len(limit) // 500, 1)), slice(None)
        near = all((abs(self.vector[p] - limit[p]) <= _SETTLED * limit[p] + _NOTHING).all() for p in parts)
        return limit if near else None

    def ceiling(self) -> Floats:
        """For each state, a probability that no later step exceeds."""
        if self._limit is None or self._limit.min() <= _NOTHING:
            return np.ones(len(self.vector))
        return np.minimum(self._limit * (self.vector / self._limit).max(), 1)


def trajectory(
    walk: Walk,
    times: Floats,
    observables: Floats,
    each_state: bool,
    most_steps: int | None,
    progress: Progress,
) -> Trajectory | None:
    """None when `most_steps` reach neither the last time nor the limit."""
    means = walk.chain.speed * times
    most = most_steps or int(means.max() + poisson_reach(means.max()))
    sums = _Sums(means, most, observables, each_state)
    next_check = 0
    for step in range(most + 1):
        sums.add(walk.vector, walk.window)
        if step in (next_check, most):
            next_check += max(_CHECK_EVERY, step // 500)
            progress(tr("Stepping through time"), min(step / min(1.1 * means.max() + 50, most), 1.0))
            if (limit := walk.settled()) is not None:
                return sums.finished(limit, _SETTLED)
            if sums.tails.max() <= _TAIL and sums.rest_is_negligible(walk.ceiling()):
                return sums.finished(walk.vector, _TAIL)
        walk.step()
    return None


class _Sums:
    """The steps so far, each weighted by the probability that it is the last by each time."""

    def __init__(self, means: Floats, most: int, observables: Floats, each_state: bool) -> None:
        self._means, self._observables, self._steps = means, observables, 0
        self._poisson = _Poisson(means, most)
        self._readings = np.zeros((most + 1, len(observables)))
        self._probabilities = np.zeros((len(means), observables.shape[1] if each_state else 0))

    @property
    def tails(self) -> Floats:
        return self._poisson.tails[:, self._steps - 1]

    def add(self, vector: Floats, window: slice) -> None:
        # Not through BLAS, whose threads would spin beside the two that multiply.
        self._readings[self._steps] = np.einsum("gs,s->g", self._observables[:, window], vector[window])
        masses = self._poisson.masses[:, self._steps]
        for row in np.flatnonzero(masses) if self._probabilities.size else ():
            self._probabilities[row, window] += masses[row] * vector[window]
        self._steps += 1

    def rest_is_negligible(self, ceiling: Floats) -> bool:
        """Whether the steps not taken are too unlikely to change even the smallest value."""
        highest = np.minimum((self._observables * ceiling).sum(axis=1), self._observables.max(axis=1))
        return bool((np.outer(self.tails, highest) <= _TAIL * self._now() + _NOTHING).all()) and all(
            (tail * ceiling[: len(row)] <= _TAIL * row + _NOTHING).all()
            for tail, row in zip(self.tails, self._probabilities, strict=True)
        )

    def finished(self, final: Floats, error: float) -> Trajectory:
        """With all later steps counted as `final`."""
        reading = self._observables @ final
        # Step k takes up the share tail_k / mean of the time.
        shares = self._poisson.tails[:, : self._steps] / np.maximum(self._means, 1e-300)[:, None]
        shares[self._means == 0, 0] = 1
        rest = np.where(self.tails > _TAIL, np.maximum(1 - shares.sum(axis=1), 0), 0)
        return Trajectory(
            self._now() + np.outer(self.tails, reading),
            shares @ self._readings[: self._steps] + np.outer(rest, reading),
            self._probabilities + np.outer(self.tails, final[: self._probabilities.shape[1]]),
            Accuracy(("uniformisation",), max(error, 2e-16 * self._steps)),
        )

    def _now(self) -> Floats:
        return self._poisson.masses[:, : self._steps] @ self._readings[: self._steps]


def poisson_reach(mean: float) -> float:
    """How far from its mean a Poisson probability stays above the smallest double."""
    return 38 * math.sqrt(mean) + 170
