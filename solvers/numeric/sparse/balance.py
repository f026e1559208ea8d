"""The steady state by iterative refinement, with a bound on the relative error of every probability.

An approximate solver, by sweeps or by LU factors, gives the corrections. It need not be trusted. With one
state's weight fixed, the others solve x·A = b, where A is −Q without that state, and A⁻¹ has no negative
entry. So if y·A is at least each state's flow, and no residual exceeds δ times that flow, no error exceeds
δ·y. Such a y takes one more rough solve: y/x is the mean number of jumps since the fixed state was last left.

The diagonal of Q rounds away slow rates. Where y/x is so large that this matters, the residual is summed from
the flows with no rounding. That leaves one rounding of each flow, which acts like a rounding of its rate.

References: Berman and Plemmons, Nonnegative Matrices in the Mathematical Sciences (1994), chapter 6;
Rump, Ogita and Oishi, "Accurate floating-point summation part I", SIAM J. Sci. Comput. 31 (2008).
"""

from collections.abc import Callable

import numpy as np

from solvers.model.chain import Floats, Rates

# From sources that sum to 0, the size of each unknown, and the share of the residual that may be left:
# a solution of d·(−Q) = sources, or None.
Correction = Callable[[Floats, Floats, float], Floats | None]

# Weights are kept far above underflow. Those below the least are 1e-300 of the largest, and are given as 0.
LARGEST, LEAST = 1e100, 1e-200
_AIM, _LEAST_ERROR = 5e-11, 1e-11
_ROUNDING = 2.0**-53
_MOST_ROUNDS = 14
_ROUGH, _FINEST = 1e-3, 1e-9


def net_inflows(rates: Rates, weights: Floats, sources: Floats | None = None) -> Floats:
    """weights·Q + sources, with each state's flows in and out summed exactly."""
    size, origins = rates.size, rates.sources()
    flows = weights[origins] * rates.values
    own = np.zeros(size) if sources is None else sources
    sizes = abs(flows)
    # Rounded to one grid for each state, the terms add up exactly.
    bound = np.bincount(origins, sizes, size) + np.bincount(rates.targets, sizes, size) + abs(own)
    grid = np.ldexp(4.0, np.frexp(bound)[1])
    high = (own + grid) - grid
    low = own - high
    for states, sign in ((origins, -1), (rates.targets, 1)):
        shift = grid[states]
        part = (flows + shift) - shift
        high += sign * np.bincount(states, part, size)
        low += sign * np.bincount(states, flows - part, size)
    return np.asarray(high + low)


class Balance:
    """The balance equations of an irreducible chain."""

    def __init__(self, rates: Rates) -> None:
        self._rates, self.exits = rates, rates.outflow()
        terms = np.diff(rates.row_starts) + np.diff(rates.incoming.indptr) + 2
        self._roundings = terms * _ROUNDING

    def refined(self, weights: Floats, correction: Correction) -> tuple[Floats, float] | None:
        """From a positive guess: the weights and the bound on their error, or None when there is none."""
        with np.errstate(all="ignore"):
            near = self._approached(weights, correction)
            return None if near is None else self._bounded(near, correction)

    def _approached(self, weights: Floats, correction: Correction) -> Floats | None:
        """Weights that a correction changes by less than a half."""
        for _ in range(_MOST_ROUNDS):
            weights = weights * (LARGEST / weights.max())
            sizes = np.maximum(weights, LEAST)
            residual = self._net(weights)
            if (abs(residual) <= 1e-9 * sizes * self.exits).all():
                return weights
            change = correction(self._consistent(residual, sizes), sizes, _ROUGH)
            if change is None or not np.isfinite(change).all():
                return None
            weights = np.maximum(weights + change, weights / 100)
            if (abs(change) < sizes / 2).all():
                return weights
        return None

    def _bounded(self, weights: Floats, correction: Correction) -> tuple[Floats, float] | None:
        sizes = np.maximum(weights, LEAST)
        flows = sizes * self.exits
        fixed = int(flows.argmax())
        reach = self._reach(sizes, fixed, correction)
        if reach is None:
            return None
        jumps, last_error = float((reach / sizes).max()), np.inf
        exactly = 8 * jumps * self._roundings.max() > _AIM
        for _ in range(_MOST_ROUNDS):
            residual = net_inflows(self._rates, weights) if exactly else self._net(weights)
            wanted = _AIM / (20 * jumps * (abs(residual) / flows).max())
            change = correction(self._consistent(residual, sizes), sizes, min(max(wanted, _FINEST), 0.1))
            if change is None:
                return None
            left = abs(residual + self._net(change)) + self._slack(abs(change) + (not exactly) * weights)
            left[fixed] = 0
            weights = np.maximum(weights + change, weights / 100)
            # Twice, as the total that the weights are divided by has an error too.
            error = 2 * float((left / flows).max() * (reach / np.maximum(weights, LEAST)).max())
            if error <= _AIM and (change > -sizes / 2).all():
                return np.where(weights > LEAST, weights, 0), max(error, _LEAST_ERROR)
            if not error < last_error:
                if exactly:
                    return None
                exactly, error = True, np.inf
            last_error = error
        return None

    def _reach(self, sizes: Floats, fixed: int, correction: Correction) -> Floats | None:
        """A y that is 0 in the fixed state, with y·(−Q) at least the flow of each other state."""
        flows, reach = sizes * self.exits, np.zeros(len(sizes))
        lacking, worst = flows.copy(), np.inf
        for _ in range(_MOST_ROUNDS):
            change = correction(self._consistent(lacking, sizes), sizes, _ROUGH / 3)
            if change is None:
                return None
            reach += change - sizes * (change[fixed] / sizes[fixed])
            reach[fixed] = 0
            lacking = flows + self._net(reach)
            shares = (lacking + self._slack(abs(reach))) / flows
            shares[fixed] = 0
            if shares.max() < 0.7:
                return np.asarray(reach / (1 - shares.max()))
            if not shares.max() < worst:
                return None
            worst = shares.max()
        return None

    def _net(self, weights: Floats) -> Floats:
        return np.asarray(self._rates.incoming @ weights - self.exits * weights)

    def _slack(self, sizes: Floats) -> Floats:
        """The most that rounding can change `_net` of weights this large."""
        return np.asarray(self._roundings * (self._rates.incoming @ sizes + self.exits * sizes))

    def _consistent(self, sources: Floats, sizes: Floats) -> Floats:
        """With the busiest state taking up their sum."""
        balanced, busiest = sources.copy(), (sizes * self.exits).argmax()
        balanced[busiest] = 0
        balanced[busiest] = -balanced.sum()
        return balanced
