"""The steady state by Gauss–Seidel sweeps, sped up by BiCGSTAB.

Plain sweeps come first, until each weight has about its right size. After that a symmetric sweep is the
preconditioner of BiCGSTAB, with each state measured against its own weight, so that small probabilities keep
their digits. `balance` asks for the corrections, and bounds the error.

Reference: van der Vorst, "Bi-CGSTAB: a fast and smoothly converging variant of Bi-CG for the solution of
nonsymmetric linear systems", SIAM J. Sci. Stat. Comput. 13 (1992).
"""

import numpy as np
from scipy.sparse.linalg import LinearOperator, bicgstab

from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.model.chain import Floats, Rates
from solvers.numeric.sparse.balance import LARGEST, LEAST, Balance
from solvers.numeric.sparse.gauss_seidel import Sweeps

# The factor by which a sweep may still change the weights when BiCGSTAB takes over.
_NEAR = 1.5
_PLAIN_SHARE = 0.2


class Solver:
    def __init__(self, rates: Rates, progress: Progress, guess: Floats | None = None) -> None:
        self._size, self._progress = rates.size, progress
        self.balance = Balance(rates)
        self.sweeps = Sweeps(rates.incoming, self.balance.exits)
        self.weights = self._first_guess() if guess is None else guess  # the best so far
        self._sweeps_left = 0

    def _first_guess(self) -> Floats:
        weights = np.eye(1, self._size)[0]
        with np.errstate(all="ignore"):
            self.sweeps.forward_guess(weights)
        return weights if np.isfinite(weights).all() else np.ones(len(weights))

    def by_sweeps(self, most: int) -> tuple[Floats, float] | None:
        """As `Balance.refined`, within about `most` sweeps."""
        self._sweeps_left = most
        weights = np.maximum(self.weights / self.weights.max() * LARGEST, LEAST)
        for _ in range(int(most * _PLAIN_SHARE)):
            before = weights + LEAST
            with np.errstate(all="ignore"):
                self._sweep(weights)
                weights *= LARGEST / weights.max()
                ratios = (weights + LEAST) / before
            if not np.isfinite(ratios).all():
                return None
            self.weights = weights.copy()
            if ratios.max() <= _NEAR * ratios.min():
                return self.balance.refined(weights, self._correction)
        return None

    def _sweep(self, weights: Floats, sources: Floats | None = None) -> None:
        self._progress(tr("Iterating to the steady state"), None)
        self._sweeps_left -= 1
        self.sweeps.symmetric(weights, sources)

    def _correction(self, sources: Floats, sizes: Floats, share: float) -> Floats | None:
        def unswept(relative: Floats) -> Floats:
            swept = relative * sizes
            self._sweep(swept)
            swept /= sizes
            return np.subtract(relative, swept, out=swept)

        self.weights = sizes
        if self._sweeps_left < 2:
            return None
        first = np.zeros(self._size)
        self._sweep(first, sources)
        first /= sizes
        # scipy's test for a breakdown is absolute.
        unit = abs(first).max() or 1.0
        operator = LinearOperator((self._size,) * 2, unswept, dtype=float)
        relative, _ = bicgstab(operator, first / unit, rtol=share, maxiter=self._sweeps_left // 2 + 1)
        change = np.asarray(relative * unit * sizes)
        self._sweep(change, sources)
        return change
