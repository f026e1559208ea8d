"""Steady states and sojourn times by a sparse LU factorisation (SuperLU) in minimum-degree order.

The diagonal of Q rounds away the slow rates, so the factors alone can be wrong from the first digits.
Iterative refinement mends that, with the exact residual of `balance`, which also bounds the error of a steady
state. Sojourn times are refined until they are within 1e-12 in every state.

Reference: Higham, Accuracy and Stability of Numerical Algorithms, 2nd edition (2002), chapter 12.
"""

import numpy as np
from scipy.sparse import diags_array
from scipy.sparse.linalg import splu

from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.model.chain import Floats, Rates
from solvers.numeric.sparse.balance import LARGEST, Balance, net_inflows
from solvers.numeric.sparse.frontal import Plan

_SECONDS_PER_STATE, _SECONDS_PER_FLOP, _SECONDS_PER_ITERATED_ARC = 5e-6, 5e-10, 2.5e-5
# SuperLU can be neither cancelled nor asked how far it is.
MOST_SECONDS = 90.0
# Of the fastest exit to the slowest way out. Each refinement gains the digits that this leaves, so that one
# is enough for a mild chain.
_HARMLESS, _MILD, _STIFFEST = 1e3, 1e8, 1e13
_HUB = 30_000  # arcs
_MOST_REFINEMENTS, _MOST_FIXED = 10, 3
_TOLERANCE, _NOTHING = 1e-12, 1e-290


def seconds(plan: Plan) -> float:
    """A rough cost of the factors. A chain of width w is cut into pieces of about w² states."""
    flops = min(15.0 * plan.widest * max(plan.widest**2, plan.size), 2 * plan.flops)
    return plan.size * _SECONDS_PER_STATE + flops * _SECONDS_PER_FLOP


class _Factors:
    """Of −Q without one state. Raises RuntimeError when rounding makes it singular."""

    def __init__(self, rates: Rates, fixed: int) -> None:
        self._others = np.arange(rates.size) != fixed
        matrix = (diags_array(rates.outflow()) - rates.sparse()).tocsr()[self._others][:, self._others].T
        # Minimum degree takes quadratic time over a state that touches a great many.
        has_hub = max(np.diff(matrix.indptr).max(), np.bincount(matrix.indices).max()) > _HUB
        order = "COLAMD" if has_hub else "MMD_AT_PLUS_A"
        # With pivots on the diagonal the factors keep their signs, and small times their digits.
        self._factors = splu(matrix, order, diag_pivot_thresh=0, options={"SymmetricMode": True})
        self.entries = int(self._factors.nnz)

    def solve(self, sources: Floats) -> Floats:
        """0 in the state left out."""
        found = np.zeros(len(sources))
        found[self._others] = self._factors.solve(sources[self._others])
        return found

    def correction(self, sources: Floats, sizes: Floats, share: float) -> Floats:
        return self.solve(sources)


def steady_weights(rates: Rates, guess: Floats, progress: Progress) -> tuple[Floats, float] | None:
    """As `Balance.refined`. The factors are sound only if the state left out is a busy one."""
    balance = Balance(rates)
    fixed = int((guess * balance.exits).argmax())
    for _ in range(_MOST_FIXED):
        progress(tr("Eliminating states"), None)
        try:
            factors = _Factors(rates, fixed)
        except (RuntimeError, MemoryError):
            return None
        weights = factors.solve(rates.sparse()[[fixed]].toarray()[0] * LARGEST)
        weights[fixed] = LARGEST
        is_sound = np.isfinite(weights).all() and weights.min() >= 0
        if is_sound and (found := balance.refined(weights, factors.correction)):
            return found
        with np.errstate(over="ignore"):
            flows = np.nan_to_num(abs(weights) * balance.exits)
        if flows.max() / 100 <= flows[fixed]:
            return None
        fixed = int(flows.argmax())
    return None


class Factored:
    """Sojourn times τ, with τ·(−Q) = p(0), from many starts. Every state has an arc to the last."""

    def __init__(self, rates: Rates, stiffness: float) -> None:
        self._rates, self._factors = rates, _Factors(rates, rates.size - 1)
        self._stiffness, self._is_mild = stiffness, stiffness <= _MILD
        self.seconds = 2e-4 + 4e-9 * self._factors.entries + 4e-8 * len(rates.values)

    def sojourn_times(self, start: Floats, weight: float = 1.0) -> Floats | None:
        """The time in each other state before the last, from any signed start; None unless it settles.

        A result that enters a sum with a small `weight` may need no refinement.
        """
        sources = np.append(start, 0.0)
        times = self._factors.solve(sources)
        if self._is_mild and self._stiffness * weight <= _HARMLESS:
            return times[:-1]
        sizes = times if self._is_mild else self._factors.solve(abs(sources))
        for _ in range(_MOST_REFINEMENTS):
            correction = self._factors.solve(net_inflows(self._rates, times, sources))
            times = times + correction
            if self._is_mild or (abs(correction) <= _TOLERANCE * sizes + _NOTHING).all():
                return times[:-1]
        return None


def factored(rates: Rates, slowest_exit: float) -> Factored | None:
    """None when the factors would be too large or too wrong."""
    stiffness = rates.outflow().max() / slowest_exit
    if stiffness <= _STIFFEST and could_pay(rates) and seconds(Plan(rates)) <= worth_seconds(rates):
        return Factored(rates, stiffness)
    return None


def worth_seconds(rates: Rates) -> float:
    """The cost up to which factors are better than a long iteration."""
    return min(2 + _SECONDS_PER_ITERATED_ARC * len(rates.values), MOST_SECONDS)


def could_pay(rates: Rates) -> bool:
    """A test that spares planning the order of a very large chain."""
    return rates.size <= 3_000_000 and len(rates.values) <= 10_000_000
