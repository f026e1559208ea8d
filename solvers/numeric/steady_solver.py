"""The steady state of an irreducible chain, by the method that suits its size and shape."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from solvers.common.errors import AccuracyError
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.model.chain import Floats, Rates
from solvers.numeric import elimination
from solvers.numeric.accuracy import ELIMINATION, SPARSE_ELIMINATION, Accuracy
from solvers.numeric.extended_float import ExtendedFloat

if TYPE_CHECKING:
    from solvers.numeric.sparse.frontal import Plan

DENSE_STATES = 1_100
_FIRST_SWEEPS, _MORE_SWEEPS, _LAST_SWEEPS = 300, 1_500, 20_000
_SECONDS_PER_SWEPT_ARC = 6e-9
_LINE_ARCS = 3  # for each state
# Elimination that takes about so many seconds comes before aggregation, before long sweeping, or last.
_QUICK, _MODERATE, _SLOW = 2, 40, 900
_FAR_BELOW = 1e-200

Found = tuple[ExtendedFloat, Accuracy]


def steady_weights(
    rates: Rates,
    progress: Progress,
    guess: Floats | None = None,
    aggregate: bool = False,
    by_last: bool = False,
) -> Found:
    """The solution of π·Q = 0, up to a factor. Raises AccuracyError when no method reaches 1e-9.

    Small chains, and stacks of them, take dense GTH elimination. Large ones take the first that succeeds of:
    elimination of a line, a short iteration, then LU factors, longer iteration, GTH elimination and
    aggregation in the order of their estimated cost. Weights below 1e-290 of the largest may be given as 0.

    `guess` and `aggregate` pass on what was learnt from a similar chain. With `by_last`, the weights will be
    divided by the last, so elimination is tried as well if that one is near underflow.
    """
    if rates.size <= DENSE_STATES:
        return elimination.weights(rates.dense(), progress), ELIMINATION
    choice = _Choice(rates, progress)
    found = next(filter(None, choice.attempts(guess, aggregate)), None)
    if found is None:
        raise AccuracyError(
            tr(
                "no answer can be given: iteration does not converge on these {count} states, "
                "and they are too entangled for elimination",
                count=rates.size,
            )
        )
    if by_last and not found[0].mantissas.all() and found[0].shares()[-1] < _FAR_BELOW:
        return choice.thin() or choice.eliminated(0, _MODERATE) or found
    return found


@dataclass
class _Choice:
    rates: Rates
    progress: Progress

    def attempts(self, guess: Floats | None, aggregate: bool) -> Iterator[Found | None]:
        rates, progress = self.rates, self.progress
        is_line = len(rates.values) <= _LINE_ARCS * rates.size
        yield self.thin() if is_line else None
        from solvers.numeric.sparse import aggregation, iteration, sparse_lu

        solver = iteration.Solver(rates, progress, guess)

        def swept(most: float) -> Found | None:
            return _named(solver.by_sweeps(int(most)), "gauss-seidel")

        def factored() -> Found | None:
            return _named(sparse_lu.steady_weights(rates, solver.weights, progress), "sparse elimination")

        def aggregated() -> Found | None:
            return aggregation.steady_weights(rates, solver.sweeps, solver.weights, progress)

        yield aggregated() if aggregate else swept(_FIRST_SWEEPS)
        factoring = sparse_lu.seconds(self._plan) if sparse_lu.could_pay(rates) else math.inf
        affordable = factoring / (3 * _SECONDS_PER_SWEPT_ARC * len(rates.values))
        if affordable > 2 * _FIRST_SWEEPS:
            yield swept(min(affordable, _MORE_SWEEPS))
        is_quick = factoring <= sparse_lu.worth_seconds(rates)
        yield factored() if is_quick else None
        yield None if is_line else self.thin()
        yield self.eliminated(0, _QUICK)
        yield None if aggregate else aggregated()
        yield factored() if not is_quick and factoring <= sparse_lu.MOST_SECONDS else None
        yield self.eliminated(_QUICK, _MODERATE)
        yield swept(_LAST_SWEEPS)
        yield self.eliminated(_MODERATE, _SLOW)

    def thin(self) -> Found | None:
        from solvers.numeric.sparse.thin_chains import thinned

        thin = thinned(self.rates, self.progress)
        return (thin.weights(), SPARSE_ELIMINATION) if thin else None

    def eliminated(self, least: float, most: float) -> Found | None:
        weights = self._plan.weights(self.progress) if least < self._plan.seconds <= most else None
        return None if weights is None else (weights, SPARSE_ELIMINATION)

    @cached_property
    def _plan(self) -> "Plan":
        from solvers.numeric.sparse.frontal import Plan

        return Plan(self.rates)


def _named(found: tuple[Floats, float] | None, method: str) -> Found | None:
    return (ExtendedFloat.of(found[0]), Accuracy((method,), found[1])) if found else None
