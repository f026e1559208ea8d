"""Probabilities carried over a stretch of constant rates: by dense matrices, or by uniformisation.

Both take a row for each distribution, and give the rows at the end and the time spent in each state.
"""

import math
from collections.abc import Collection
from functools import cached_property

import numpy as np

from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.model.chain import Floats, Rates
from solvers.numeric import uniformisation
from solvers.numeric.exponential import Propagator
from solvers.numeric.trajectory import Trajectory

_NEGLIGIBLE, _DUST, _CHECK_EVERY = 1e-17, 1e-290, 8
# Up to here the matrices of many durations are found together.
_BATCHED_STATES = 40
_REMEMBERED_ENTRIES = 4_000_000


class DenseStretches:
    def __init__(self, rates: Rates, progress: Progress) -> None:
        self._size, self._progress = rates.size, progress
        self._propagator = Propagator(rates.dense())
        self._matrices: dict[float, tuple[Floats, Floats]] = {}

    def prepare(self, durations: Collection[float]) -> None:
        new, size = [each for each in durations if each not in self._matrices], self._size
        if size > _BATCHED_STATES or len(new) < 4:
            self._matrices |= {each: self._propagator.matrices(each, self._progress) for each in new}
            return
        found = self._propagator.with_means(np.tile(np.eye(size), (len(new), 1)), np.repeat(new, size))
        ends, means = (rows.reshape(-1, size, size) for rows in found)
        self._matrices |= {each: (ends[k], means[k]) for k, each in enumerate(new)}

    def carry(self, rows: Floats, duration: float) -> tuple[Floats, Floats]:
        end, mean = self._matrices[duration]
        return rows @ end, rows @ mean * duration

    def within(self, rows: Floats, spans: Floats) -> tuple[Floats, Floats]:
        """Each row after its own span, and its mean over that span."""
        return self._propagator.with_means(rows, spans, self._progress)


class SparseStretches:
    def __init__(self, rates: Rates, progress: Progress) -> None:
        self._rates, self._progress = rates, progress
        self._remembered: dict[tuple[bytes, float], tuple[Floats, Floats]] = {}

    @cached_property
    def _chain(self) -> uniformisation.UniformisedChain:
        return uniformisation.UniformisedChain(self._rates, float(self._rates.outflow().max()) or 1e-150)

    def prepare(self, durations: Collection[float]) -> None:
        """Nothing depends on the duration alone."""

    def carry(self, rows: Floats, duration: float) -> tuple[Floats, Floats]:
        ends, spent = zip(*(self._recalled(row, duration) for row in rows), strict=True)
        return np.array(ends), np.array(spent)

    def trajectory(self, start: Floats, spans: Floats, observables: Floats, each_state: bool) -> Trajectory:
        walk = uniformisation.Walk(self._rates, start, None)
        found = uniformisation.trajectory(walk, spans, observables, each_state, None, self._progress)
        assert found
        return found

    def _recalled(self, vector: Floats, duration: float) -> tuple[Floats, Floats]:
        """A cycle that has settled is walked once more, for the times spent."""
        key = vector.tobytes(), duration
        if key not in self._remembered:
            if len(self._remembered) * len(vector) > _REMEMBERED_ENTRIES:
                del self._remembered[next(iter(self._remembered))]
            self._remembered[key] = self._summed(vector, duration)
        return self._remembered[key]

    def _summed(self, vector: Floats, duration: float) -> tuple[Floats, Floats]:
        """The Poisson sum, until no term can change any state's last digit. The vector may have any signs."""
        jumps, stage = self._chain.speed * duration, tr("Stepping through time")
        first, masses = uniformisation.poisson_masses(jumps, uniformisation.poisson_reach(jumps))
        masses = np.append(np.zeros(first), masses)
        # The share of the duration that is spent after exactly k steps.
        shares = np.cumsum((masses / np.arange(1, len(masses) + 1))[::-1])[::-1]
        term, spare = vector.astype(float), np.empty(len(vector))
        end, mean = np.zeros(len(vector)), np.zeros(len(vector))
        for count, (mass, share) in enumerate(zip(masses.tolist(), shares.tolist(), strict=True)):
            if mass:
                end += mass * term
            mean += share * term
            if count % _CHECK_EVERY == 0:
                self._progress(stage, None)
                sizes = abs(term)
                term[sizes < _DUST] = 0
                if count > jumps and (mass * sizes <= _NEGLIGIBLE * abs(end) + _DUST).all():
                    break
            term, spare = self._chain.step(term, spare), term
        return end, mean * duration


def steps_needed(speed: float, duration: float) -> float:
    """Roughly, for uniformisation."""
    jumps = speed * duration
    return jumps + 10 * math.sqrt(jumps) + 30
