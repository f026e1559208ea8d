"""p(t) of any chain, by the method that suits its size and its rate × time."""

import math
from dataclasses import dataclass

import numpy as np

from solvers.common.errors import AccuracyError
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.model.chain import Chain, Floats
from solvers.notation.numbers import rounded
from solvers.numeric import uniformisation
from solvers.numeric.absorption import limit_of
from solvers.numeric.accuracy import EXPONENTIAL
from solvers.numeric.exponential import Propagator
from solvers.numeric.trajectory import Trajectory

_ALWAYS_DENSE, _NEVER_DENSE = 600, 5_000
# Rough costs in seconds, which only choose between methods.
_PER_FLOP, _PER_ARC, _PER_STEP = 3e-11, 1.5e-9, 3e-5
_INSTANT, _QUICK, _SLOW = 0.3, 4.0, 900.0
_FEW_STEPS, _MOST_STEPS = 2_500, 4_000_000
_LINE_WIDTH, _LINE_STEPS = 2, 120_000
_INTEGRAL_PRODUCTS, _INTEGRAL_SECONDS = 2_000, 60.0
_FEW_JUMPS = 10
_KRYLOV_RANGE = 4.0


def trajectory(
    chain: Chain,
    times: Floats,
    observables: Floats,
    each_state: bool,
    progress: Progress,
    with_means: bool = True,
) -> Trajectory:
    """p(t) = p(0)·exp(Qt) at each time, as seen by the observables (see `Trajectory`).

    Small chains take the dense exponential, within 1e-12. A large one takes whichever is
    estimated cheapest of that, a Chebyshev series, uniformisation and rational Krylov projection, and
    the next if one fails. Raises AccuracyError when none reaches 1e-9.

    The first two observables must together cover every state. Without `with_means` the means may be NaN,
    and a small chain takes half the time.
    """
    assert chain.timeline is None
    if chain.size <= _ALWAYS_DENSE or not times.any():
        return _dense(chain, times, observables, progress, with_means)
    order = np.argsort(times)
    return _LargeChain(chain, observables, each_state, progress).trajectory(times[order])[np.argsort(order)]


def steps_worth_keeping(chain: Chain) -> int:
    """How many steps of one walk cost less than the several calls of `trajectory` that an integral makes."""
    dense = _INTEGRAL_PRODUCTS * 2 * chain.size**3 * _PER_FLOP
    return int(min(dense, _INTEGRAL_SECONDS) / _step_seconds(chain))


def _step_seconds(chain: Chain) -> float:
    return _PER_STEP + _PER_ARC * (len(chain.rates.values) + 4 * chain.size)


def _dense(
    chain: Chain, times: Floats, observables: Floats, progress: Progress, with_means: bool = True
) -> Trajectory:
    if not times.any():
        now = mean = np.tile(chain.start, (len(times), 1))
    elif with_means:
        now, mean = Propagator(chain.rates.dense()).with_means(chain.start, times, progress)
    else:
        now = Propagator(chain.rates.dense()).at(chain.start, times, progress)
        mean = np.full_like(now, np.nan)
    return Trajectory(now @ observables.T, mean @ observables.T, now, EXPONENTIAL)


@dataclass
class _LargeChain:
    chain: Chain
    observables: Floats
    each_state: bool
    progress: Progress

    def __post_init__(self) -> None:
        self._speed = float(self.chain.rates.outflow().max())
        self._step_seconds = _step_seconds(self.chain)

    def trajectory(self, times: Floats) -> Trajectory:
        """For times in rising order."""
        dense, stepping = self._dense_seconds(times[-1]), self._steps(times[-1]) * self._step_seconds
        if dense <= min(stepping, _QUICK) or not times.any():
            return _dense(self.chain, times, self.observables, self.progress)
        if stepping > _INSTANT and (found := self._by_series(times)):
            return found
        if stepping <= _QUICK or self._steps(times[-1]) <= self._affordable_steps():
            found = self._uniformised(times, None)
        else:
            found = self._uniformised(times, _FEW_STEPS) or self._projected(times)
        if found is None and dense <= min(stepping, _SLOW):
            return _dense(self.chain, times, self.observables, self.progress)
        if found is None and stepping <= _SLOW and self._steps(times[-1]) <= _MOST_STEPS:
            found = self._uniformised(times, None)
        if found is None:
            raise AccuracyError(
                tr(
                    "no answer can be given at t = {time}: no method converges on this chain",
                    time=rounded(times[-1]).plain,
                )
            )
        return found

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

    def _by_series(self, times: Floats) -> Trajectory | None:
        """For the late times, when only the observables are wanted and it takes few steps."""
        if self.each_state:
            return None
        from solvers.numeric.sparse import chebyshev

        most_terms = min(_FEW_STEPS / 3, 0.7 * self._steps(times[-1]))
        if chebyshev.terms_needed(self._speed * times[-1]) > most_terms:
            return None
        late = self._speed * times > _FEW_JUMPS
        chain = self.chain
        found = chebyshev.trajectory(chain.rates, chain.start, times[late], self.observables, self.progress)
        return self._with_early_times(times[~late], found)

    def _uniformised(self, times: Floats, most_steps: int | None) -> Trajectory | None:
        # What passes through a state decays too slowly for its limit of 0 to be met early.
        absorbing = not np.diff(self.chain.rates.row_starts).all()
        if absorbing and most_steps:
            return None
        limit = None if absorbing else limit_of(self.chain, self.progress).probabilities
        walk = uniformisation.Walk(self.chain.rates, self.chain.start, limit)
        return uniformisation.trajectory(
            walk, times, self.observables, self.each_state, most_steps, self.progress
        )

    def _projected(self, times: Floats) -> Trajectory | None:
        from solvers.numeric.sparse import krylov

        late = times > times[-1] / _KRYLOV_RANGE
        found = krylov.trajectory(self.chain, times[late], self.observables, self.each_state, self.progress)
        return self._with_early_times(times[~late], found)

    def _with_early_times(self, early: Floats, late: Trajectory | None) -> Trajectory | None:
        return self.trajectory(early).followed_by(late) if late and len(early) else late
