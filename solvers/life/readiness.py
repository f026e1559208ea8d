"""Readiness K(τ, y): the life has not ended by τ, and no failure comes in (τ, τ + y).

K is a sum over the number i = 0…l of failures by τ. Under full or incomplete restoration, term 0 is F̄(τ + y)
and term i is ∫F̄(τ + y − u) f_i(u) du over (0, τ), with f_i the density of the time to failure i. With no
limit l, this is the law of the forward recurrence time (Cox, Renewal Theory, 1962). Terms are
integrated by `quadrature` and added by `term_sum`. At y = 0 they must add up to F̄_p(τ), the survival of the
whole life, which is found separately; the difference goes into the error estimate.

When failures are a Poisson process, K = F̄_p(τ)·F̄(τ + y)/F̄(τ), and the only error is rounding.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence

import numpy as np

from solvers.common.errors import AccuracyError
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.life import incomplete_gamma
from solvers.life.failure_times import FailureTimes
from solvers.life.families import Family
from solvers.life.law import Law
from solvers.life.operating_time import percent_time
from solvers.life.residual import Estimate, Residual
from solvers.life.term_sum import term_weights
from solvers.life.time_split import breaks_between, log_parts, split_at
from solvers.model.chain import Floats
from solvers.numeric.quadrature import Rows, log_integrals

# Of the life under way and the logarithm of its age: its log-survival, or the log of that integrated.
Kernel = Callable[[Family, Floats], Floats]

MOST_FAILURES = 2**40
_FEW = 16


class Readiness(ABC):
    error = 0.0  # relative, of K; near K = 1, of 1 − K
    noise = 1e-15  # relative, of K, however near 1 it is

    def __init__(self, failures: FailureTimes, limit: int | None, elapsed: float) -> None:
        self._failures, self._elapsed = failures, elapsed
        self.log_alive = 0.0
        if limit is not None:
            life = failures.time_to(limit + 1)
            self.log_alive = life.log_survival_at(elapsed)
            self.error = life.error_at(elapsed) if self.log_alive > -745 else 0.0

    @abstractmethod
    def log_at(self, horizons: Floats) -> Floats:
        """ln K(τ, y)."""

    @abstractmethod
    def log_terms(self, numbers: Sequence[int], horizons: Floats) -> Floats:
        """ln of K's term for each number of failures by τ (rows) and each horizon (columns)."""

    @abstractmethod
    def log_areas(self, numbers: Sequence[int]) -> Floats:
        """ln of each of those terms integrated over y."""

    @abstractmethod
    def mean(self) -> Estimate:
        """∫K dy: the mean residual operating time."""

    def percent(self, gamma: float) -> Estimate | None:
        """The y at which K = γ; None when K is below γ from the start."""
        guess = self._failures.life(1).centre
        return percent_time(
            self.log_at, self.log_alive, gamma, guess, lambda _: float(self.error_of(np.log([gamma]))[0])
        )

    def error_of(self, log_readiness: Floats) -> Floats:
        """The relative error of these values of K."""
        error = self.error * np.minimum(1.0, -log_readiness) + self.noise
        return np.where(log_readiness > -745, error, 0.0)


class PoissonReadiness(Readiness):
    """No or minimal restoration, or exponential lives: the next failure does not depend on earlier ones."""

    noise = 0.0

    def __init__(self, failures: FailureTimes, limit: int | None, elapsed: float) -> None:
        super().__init__(failures, limit, elapsed)
        self._next = Residual(failures.life(1), elapsed)
        self.error += self._next.error_at(0) if self.log_alive > -745 else 0.0

    def log_at(self, horizons: Floats) -> Floats:
        return np.fmax(self.log_alive - self._next.cumulative_hazard(horizons), -np.inf)

    def log_terms(self, numbers: Sequence[int], horizons: Floats) -> Floats:
        log_cumulative = np.log([max(-self._next.log_survived, 1e-300)])
        poisson = np.array(
            [incomplete_gamma.log_density(number + 1, log_cumulative) - log_cumulative for number in numbers]
        )
        return poisson - self._next.cumulative_hazard(horizons)

    def log_areas(self, numbers: Sequence[int]) -> Floats:
        return self.log_terms(numbers, np.zeros(1))[:, 0] + float(np.log(self._next.mean().value))

    def mean(self) -> Estimate:
        value, error = self._next.mean()
        return Estimate(math.exp(self.log_alive) * value, error + self.error)


class RenewalReadiness(Readiness):
    """Full or incomplete restoration: term i is ∫F̄(τ + y − u) f_i(u) du over (0, τ)."""

    def __init__(
        self, failures: FailureTimes, limit: int | None, elapsed: float, horizons: Floats, progress: Progress
    ) -> None:
        super().__init__(failures, limit, elapsed)
        self._progress = progress
        self.asked = np.append(0.0, horizons)
        weights = {0: 1.0} | self._weights(limit)
        self._numbers, self._log_weights = list(weights), np.log(list(weights.values()))[:, None]
        terms = self.log_terms(self._numbers, self.asked) + self._log_weights
        self.log_asked: Floats = np.logaddexp.reduce(terms, axis=0)
        # The rest of the curve is needed to a plot's accuracy, or where K is not small.
        counting = (terms - self.log_asked > -36).any(axis=1) | (np.arange(len(terms)) == 0)
        counting |= not failures.alike  # an unlikely life may be long enough to count in the mean
        self._numbers = [number for number, counts in zip(weights, counting, strict=True) if counts]
        self._log_weights = self._log_weights[counting]
        self._log_total = float(self.log_asked[0])
        if self.log_alive > -700:
            # The terms at y = 0 must add up to F̄_p(τ), which was found another way.
            self.error += abs(self._log_total - self.log_alive)
            self.error += failures.time_to(max(*self._numbers, 1)).error_at(0)

    def log_at(self, horizons: Floats) -> Floats:
        if np.array_equal(horizons, self.asked[1:]):
            share = np.fmax(self.log_asked[1:] - self._log_total, -np.inf)
        else:
            share = self._log_share(self.log_terms(self._numbers, horizons))
        return self.log_alive + np.where(horizons > 0, np.minimum(share, 0.0), 0.0)

    def log_terms(self, numbers: Sequence[int], horizons: Floats) -> Floats:
        return self._integrated(numbers, horizons, lambda life, x: life.log_survival(x))

    def log_areas(self, numbers: Sequence[int]) -> Floats:
        return self._integrated(numbers, np.zeros(1), lambda life, x: life.log_excess(x))[:, 0]

    def mean(self) -> Estimate:
        terms = self.log_areas(self._numbers)[:, None]
        return Estimate(float(np.exp(self.log_alive + self._log_share(terms)[0])), self.error + self.noise)

    def _log_share(self, terms: Floats) -> Floats:
        return np.fmax(np.logaddexp.reduce(terms + self._log_weights, axis=0) - self._log_total, -np.inf)

    def _log_fewer(self, number: int) -> float:
        return self._failures.time_to(number).log_survival_at(self._elapsed)

    def _weights(self, limit: int | None) -> dict[int, float]:
        if not self._elapsed:
            return {}
        if limit is not None and (limit <= _FEW or not self._failures.alike):
            return dict.fromkeys(range(1, limit + 1), 1.0)
        beyond = 1
        while (limit is None or beyond <= limit) and self._log_fewer(beyond) < -1e-305:
            beyond *= 2
            if beyond > MOST_FAILURES:
                raise AccuracyError(tr("more than 10¹² failures come before the elapsed time"))
        weights, error = term_weights(
            lambda numbers: np.exp(self.log_terms(numbers, self.asked)),
            self._log_fewer,
            beyond - 1 if limit is None else min(limit, beyond - 1),
            np.exp(self.log_terms([0], self.asked)[0]),
        )
        self.error += error
        return {number: weight for number, weight in weights.items() if weight > 0}

    def _integrated(self, numbers: Sequence[int], horizons: Floats, kernel: Kernel) -> Floats:
        result = np.full((len(numbers), len(horizons)), -np.inf)
        later = [number for number in numbers if number]
        if len(later) < len(numbers):
            result[0] = kernel(self._failures.life(1), np.log(self._elapsed + horizons))
        if later and self._elapsed:
            self._progress(tr("Finding the readiness"), None)
            result[-len(later) :] = self._after_failures(later, horizons, kernel)
        return result

    def _after_failures(self, numbers: Sequence[int], horizons: Floats, kernel: Kernel) -> Floats:
        x, size = math.log(self._elapsed), len(horizons)
        laws = [self._failures.time_to(number) for number in numbers]
        lives = [self._failures.life(number + 1) for number in numbers]

        def integrand(rows: Rows, z: Floats) -> Floats:
            failure, age = log_parts(x, z)
            reached = np.log(np.exp(age) + horizons[rows % size, None])
            result = age - x + (kernel(lives[0], reached) if self._failures.alike else 0.0)
            starts = np.searchsorted(rows, np.arange(len(laws) + 1) * size)
            for term in np.flatnonzero(np.diff(starts)):
                own = slice(starts[term], starts[term + 1])
                result[own] += laws[term].log_density(failure[own])
                if not self._failures.alike:
                    result[own] += kernel(lives[term], reached[own])
            return result

        marks = np.repeat(split_at(x, _marks(laws)), size, axis=0)
        ages = np.exp([life.outline() for life in lives])[:, None, :] - horizons[:, None]
        drops = -split_at(x, np.log(np.maximum(ages, 0.0))).reshape(len(marks), -1)
        breaks = breaks_between(marks[:, 0], np.minimum(marks[:, 1], 120.0), marks[:, 2:], drops)
        values, errors = (found.reshape(-1, size) for found in log_integrals(integrand, breaks))
        shares = np.exp(values - np.maximum(values.max(axis=0), -700))
        self.noise = max(self.noise, 0.01 * float(np.max(errors * shares)))
        return values


def _marks(laws: Sequence[Law]) -> Floats:
    """A row for each law: the two ends of its range, then its outline, repeated to one length."""
    outlines = [law.outline() for law in laws]
    longest, ends = max(map(len, outlines)), np.array([-800.0, 800.0])
    return np.hstack(
        [[law.reach(ends) for law in laws], [np.resize(outline, longest) for outline in outlines]]
    )
