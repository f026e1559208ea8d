"""Bounds on the means of one cycle, from the start until the first return to it.

The mean times τ in the kept states before the first escape solve τ·M = b, where M is minus the generator
among them and b is the start. A mean over the whole cycle is at least its sum over τ, and at most that and
what is at stake on the escapes.

The solver's error is bounded after the event. M has no negative entry in its inverse. So if s is at least the
residual |b − τ·M|, rounding included, and z·M ≥ c·s for some z and c > 0, then τ is within z/c of the truth.
"""

from __future__ import annotations

from functools import cached_property
from typing import NamedTuple

import numpy as np

from solvers.common.errors import AccuracyError
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.model.chain import Floats
from solvers.numeric.absorption import stay
from solvers.plants.bounds.truncation import DOWNTIME, FAILURES, TIME, Truncation

# Covers the rounding of sums over all the kept states, and of the bounds on a return.
ROUNDING = 1e-10
_MOST_JUMPS, _JUMPS_FOR_ARC = 200, 80
# How closely τ and z are found.
_FINE, _ROUGH = 1e-11, 1e-3


class Span(NamedTuple):
    low: float
    high: float

    def over(self, other: Span) -> Span:
        return Span(self.low / other.high, self.high / other.low if other.low else np.inf)

    @property
    def width(self) -> float:
        return 2 * (self.high - self.low) / (self.high + self.low) if self.high else 0.0


class Means(NamedTuple):
    """Of one cycle. Where the first failure ends it, `failures` is the probability that it does."""

    length: Span
    uptime: Span
    downtime: Span
    failures: Span
    stakes: Floats  # the upper bounds on what follows an escape, as in `Truncation`


class Cycle:
    """With a `horizon`, the chain goes on through its returns, and ends at a random time of that mean."""

    def __init__(self, kept: Truncation, progress: Progress, horizon: float | None = None) -> None:
        self.kept, self.rates = kept, kept.rates(one_cycle=horizon is None)
        if horizon is not None:
            sources, size = self.rates.sources(), kept.size
            self.rates = self.rates.from_arcs(
                size + 2,
                np.append(sources, np.arange(size)),
                np.append(self.rates.targets, np.full(size, size)),
                np.append(self.rates.values, np.full(size, 1 / horizon)),
            )
        self._outflow, self._incoming = self.rates.outflow()[:-2], self.rates.sparse().T
        self._holding = np.divide(1, self._outflow, out=np.zeros(kept.size), where=self._outflow > 0)
        self.work = 0  # counted as arcs of a `Truncation`
        self.start_rate = float(self._outflow[0])
        self._start = np.eye(1, kept.size)[0]
        self.times = self._solved(self._start, progress, _FINE) if self.start_rate else self._start
        self._means: Means | None = None

    @cached_property
    def width(self) -> float:
        """The greatest relative width among the means, but for the solver's error."""
        return max(span.width for span in self._between(self.times, self.times)[:4])

    def means(self, progress: Progress) -> Means:
        if self._means is None:
            errors = self._errors(progress)
            low, high = np.maximum(self.times - errors, 0), self.times + errors
            self._means = self._between(low * (1 - ROUNDING), high * (1 + ROUNDING))
        return self._means

    def _between(self, low: Floats, high: Floats) -> Means:
        kept = self.kept
        stakes = kept.stakes @ high

        def span(weights: Floats, stake: int) -> Span:
            return Span(float(low @ weights), float(high @ weights + stakes[stake]))

        up = kept.operable.astype(float)
        length, failures = span(np.ones(kept.size), TIME), span(kept.failing, FAILURES)
        return Means(length, span(up, TIME), span(1 - up, DOWNTIME), failures, stakes)

    def _solved(self, source: Floats, progress: Progress, left_over: float) -> Floats:
        """x with x·M = source. A cycle has few jumps as a rule, and then their sum is the quickest way.

        The sum ends when what flows on is within `left_over` of what has passed, in every state.
        """
        passed, flows = np.zeros(len(source)), source
        for _ in range(_MOST_JUMPS):
            progress(tr("Finding the likeliest states"), None)
            self.work += len(self.rates.values) // _JUMPS_FOR_ARC
            passed += flows
            flows = self._inflow(flows * self._holding)
            if (flows <= left_over * passed).all():
                return passed * self._holding
        within, total = np.arange(self.rates.size) < self.kept.size, source.sum()
        return total * stay(self.rates, np.append(source / total, [0, 0]), within, progress).times[:-2]

    def _inflow(self, times: Floats) -> Floats:
        return np.asarray(self._incoming @ np.append(times, [0, 0]))[:-2]

    def _balance(self, times: Floats) -> tuple[Floats, Floats]:
        """τ·M, and a bound on what rounding does to it, in the rates and in the sums."""
        inflow, outflow = self._inflow(times), times * self._outflow
        terms = np.bincount(self.rates.targets, minlength=self.rates.size)[:-2] + self.kept.degree + 1000
        return outflow - inflow, terms * np.finfo(float).eps * (inflow + outflow)

    def _errors(self, progress: Progress) -> Floats:
        balance, rounding = self._balance(self.times)
        residual = abs(self._start - balance) + rounding
        # Evened out, so that the second solve need not be more accurate than the first.
        flows = self.times * self._outflow
        source = np.maximum(
            residual, flows * np.divide(residual, flows, where=flows > 0, out=0 * flows).max()
        )
        errors = self._solved(source, progress, _ROUGH)
        balance, rounding = self._balance(errors)
        reached = (source > 0) | (rounding > 0)
        with np.errstate(divide="ignore", invalid="ignore"):
            least = ((balance - rounding)[reached] / source[reached]).min()
        if not least > 0:
            raise AccuracyError(tr("the state with no failed unit is too rare to bound the results"))
        return np.asarray(errors / least)
