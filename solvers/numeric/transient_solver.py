"""p(t) of any chain, by the method that suits its size and its rate × time."""

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from solvers.common.errors import AccuracyError
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.model.chain import Chain, Floats
from solvers.notation.numbers import rounded
from solvers.numeric import uniformisation
from solvers.numeric.absorption import limit_of
from solvers.numeric.accuracy import exponential_accuracy
from solvers.numeric.exponential import Propagator
from solvers.numeric.trajectory import Trajectory

_ALWAYS_DENSE, _NEVER_DENSE = 600, 5_000
# Rough costs in seconds, which only choose between methods.
_PER_FLOP, _PER_ARC, _PER_STEP = 3e-11, 1.5e-9, 3e-5
_INSTANT, _QUICK, _MODERATE, _SLOW = 0.3, 4.0, 30.0, 900.0
_FEW_STEPS, _MOST_STEPS = 2_500, 4_000_000
_LINE_WIDTH, _LINE_STEPS = 2, 120_000
_INTEGRAL_PRODUCTS, _INTEGRAL_SECONDS = 2_000, 60.0
_FEW_JUMPS, _MANY_JUMPS = 10, 30_000
_FACTORINGS = 6  # a projection takes as long as so many
_STEPS_OF_A_LIMIT, _MOST_TERMS = 600, 25_000
_STEPS_FIRST = 8_000  # states
_LOW_FLOOR = 1e-30  # a projection seldom resolves more
# The longest time over the shortest that one run serves.
_IMPLICIT_RANGE = 4.0


def trajectory(
    chain: Chain,
    times: Floats,
    observables: Floats,
    each_state: bool,
    progress: Progress,
    with_means: bool = True,
    floor: float = 0.0,
) -> Trajectory:
    """p(t) = p(0)·exp(Qt) at each time, as seen by the observables (see `Trajectory`).

    Small chains take the dense exponential. A large one takes whichever is estimated cheapest of
    that, a Chebyshev series, uniformisation and the implicit methods, and the next if one fails. Raises
    AccuracyError when none reaches 1e-9.

    The first two observables must together cover every state. Without `with_means` the means may be NaN,
    and a small chain takes half the time. No work goes into resolving values below `floor`.
    """
    assert chain.timeline is None
    if chain.size <= _ALWAYS_DENSE or not times.any():
        return _dense(chain, times, observables, progress, with_means, each_state)
    order = np.argsort(times)
    large = _LargeChain(chain, observables, each_state, progress, floor)
    return large.trajectory(times[order])[np.argsort(order)]


def steps_worth_keeping(chain: Chain) -> int:
    """How many steps of one walk cost less than the several calls of `trajectory` that an integral makes."""
    dense = _INTEGRAL_PRODUCTS * 2 * chain.size**3 * _PER_FLOP
    return int(min(dense, _INTEGRAL_SECONDS) / _step_seconds(chain))


def _step_seconds(chain: Chain) -> float:
    return _PER_STEP + _PER_ARC * (len(chain.rates.values) + 4 * chain.size)


def _dense(
    chain: Chain,
    times: Floats,
    observables: Floats,
    progress: Progress,
    with_means: bool = True,
    each_state: bool = True,
) -> Trajectory:
    if not times.any():
        now = mean = np.tile(chain.start, (len(times), 1))
    elif with_means:
        now, mean = Propagator(chain.rates.dense()).with_means(chain.start, times, progress)
    else:
        now = Propagator(chain.rates.dense()).at(chain.start, times, progress)
        mean = np.full_like(now, np.nan)
    observed = now @ observables.T
    jumps = float(chain.rates.outflow().max(initial=0)) * float(times.max(initial=0))
    accuracy = exponential_accuracy(np.hstack([observed, now]) if each_state else observed, jumps)
    return Trajectory(observed, mean @ observables.T, now, accuracy)


@dataclass
class _LargeChain:
    chain: Chain
    observables: Floats
    each_state: bool
    progress: Progress
    floor: float

    def __post_init__(self) -> None:
        self._speed = float(self.chain.rates.outflow().max())
        self._step_seconds = _step_seconds(self.chain)

    def trajectory(self, times: Floats) -> Trajectory:
        """For times in rising order."""
        if found := next(filter(None, self._attempts(times)), None):
            return found
        raise AccuracyError(
            tr(
                "no answer can be given at t = {time}: no method converges on this chain",
                time=rounded(times[-1]).plain,
            )
        )

    def _attempts(self, times: Floats) -> Iterator[Trajectory | None]:
        steps = self._steps(times[-1])
        dense, stepping = self._dense_seconds(times[-1]), steps * self._step_seconds
        if stepping > _INSTANT and dense > _INSTANT and times.any() and not self.each_state:
            yield self._by_series(times, min(dense, stepping))
        if dense <= min(stepping, _QUICK) or not times.any():
            yield _dense(self.chain, times, self.observables, self.progress)
        if stepping <= _QUICK or steps <= self._affordable_steps():
            yield self._uniformised(times, None)
        yield self._uniformised(times, _FEW_STEPS)
        late = times > times[-1] / _IMPLICIT_RANGE
        implicit = self._implicitly(times[late], min(dense, stepping))
        # The early times wait for this choice, since a rival would find them again.
        if implicit and not (implicit.accuracy.floor > self.floor and min(dense, stepping) <= _MODERATE):
            yield self._with_early_times(times[~late], implicit)
        if dense <= min(stepping, _SLOW):
            yield _dense(self.chain, times, self.observables, self.progress)
        if stepping <= _SLOW and steps <= _MOST_STEPS:
            yield self._uniformised(times, None)
        yield self._with_early_times(times[~late], implicit)

    def _steps(self, time: float) -> float:
        return self._speed * time + 10 * math.sqrt(self._speed * time) + 30

    def _affordable_steps(self) -> int:
        """More for a birth–death chain: each step touches few states, and projection converges slowly."""
        rates = self.chain.rates
        thin = len(rates.values) <= 2 * _LINE_WIDTH * rates.size
        is_line = thin and abs(rates.targets - rates.sources()).max(initial=0) <= _LINE_WIDTH
        return _LINE_STEPS if is_line else _FEW_STEPS

    def _dense_seconds(self, time: float) -> float:
        size = self.chain.size
        products = 8 + math.log2(max(self._speed * time, size))
        return products * 2 * size**3 * _PER_FLOP if size <= _NEVER_DENSE else math.inf

    def _by_series(self, times: Floats, rival_seconds: float) -> Trajectory | None:
        """For the late times, when it takes few steps."""
        from solvers.numeric.sparse import chebyshev, frontal, sparse_lu

        chain, late = self.chain, self._speed * times > _FEW_JUMPS
        if not late.any() or self._speed * times[-1] > chebyshev.MOST_JUMPS:
            return None
        if self._speed * times[-1] > _MANY_JUMPS and sparse_lu.could_pay(chain.rates):
            rival_seconds = min(rival_seconds, _FACTORINGS * sparse_lu.seconds(frontal.Plan(chain.rates)))
        most = min(_MOST_TERMS, 0.7 * rival_seconds / self._step_seconds)
        found = chebyshev.trajectory(
            chain.rates, chain.start, times[late], self.observables, self.progress, most, lambda: self._limit
        )
        return self._with_early_times(times[~late], found)

    @cached_property
    def _limit(self) -> Floats | None:
        # What passes through a state decays too slowly for its limit of 0 to be met early.
        if np.diff(self.chain.rates.row_starts).all():
            with suppress(AccuracyError):
                return limit_of(self.chain, self.progress).probabilities
        return None

    def _uniformised(self, times: Floats, most_steps: int | None) -> Trajectory | None:
        limit = self._limit if self._steps(times[-1]) > _STEPS_OF_A_LIMIT else None
        if limit is None and most_steps:
            return None
        walk = uniformisation.Walk(self.chain.rates, self.chain.start, limit)
        return uniformisation.trajectory(
            walk, times, self.observables, self.each_state, most_steps, self.progress
        )

    def _implicitly(self, times: Floats, rival_seconds: float) -> Trajectory | None:
        """Projection takes a tenth of the solves that steps take, but loses the tails of a wave."""
        from solvers.numeric.sparse import implicit_steps, krylov

        request = self.chain, times, self.observables, self.each_state, self.progress
        if self.chain.size <= _STEPS_FIRST:
            found = implicit_steps.trajectory(*request, rival_seconds / 3, self.floor)
            if found and found.accuracy.floor <= max(_LOW_FLOOR, self.floor):
                return found
            other = krylov.trajectory(*request)
        elif (found := krylov.trajectory(*request)) and self._is_resolved(found):
            return found
        else:
            other = implicit_steps.trajectory(*request, rival_seconds / 3, self.floor)
        return min(filter(None, [found, other]), key=lambda each: each.accuracy.floor, default=None)

    def _is_resolved(self, found: Trajectory) -> bool:
        """Whether the observables are, whatever the single states."""
        values = np.vstack([found.now, found.mean])[:, self.observables.any(axis=1)]
        return bool((np.maximum(values, self.floor) >= found.accuracy.floor).all())

    def _with_early_times(self, early: Floats, late: Trajectory | None) -> Trajectory | None:
        return self.trajectory(early).followed_by(late) if late and len(early) else late
