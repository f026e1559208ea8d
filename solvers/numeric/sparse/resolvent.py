"""Products with the resolvent (I − γQ)⁻¹, on some of a chain's states.

Applied to probabilities, it gives the probabilities at an exponential time of mean γ. Those are the
sojourn times, over γ, before a clock of rate 1/γ stops the chain. They come from the elimination of a
thin chain, from a sparse LU factorisation, or from a steady state as in `absorption`, and have the
relative error of that method.
"""

from collections.abc import Callable
from functools import cache

import numpy as np

from solvers.common.progress import Progress
from solvers.model.chain import Floats, Indices, Rates
from solvers.numeric.accuracy import SPARSE_ELIMINATION, Accuracy
from solvers.numeric.sparse.sparse_lu import factored
from solvers.numeric.sparse.thin_chains import thinned
from solvers.numeric.steady_solver import steady_weights

# Given to every state, it keeps the chain irreducible.
_TRACE = 1e-150


class Resolvent:
    def __init__(self, rates: Rates, states: Indices, shift: float, progress: Progress) -> None:
        leaving, size = rates.among(states, sink=True), len(states)
        self._stopped = Rates.from_arcs(
            size + 1,
            np.append(leaving.sources(), np.arange(size)),
            np.append(leaving.targets, np.full(size, size)),
            np.append(leaving.values, np.full(size, 1 / shift)),
        )
        self._shift, self._progress = shift, progress
        self._thin = thinned(self._stopped, progress)
        self._factored = None if self._thin else factored(self._stopped, 1 / shift)
        self.accuracy = SPARSE_ELIMINATION if self._thin or self._factored else Accuracy()
        self._guess: Floats | None = None

    def relative_to(self, scale: Floats) -> Callable[[Floats], Floats]:
        """The same for vectors of any sign, given and returned in units of the positive `scale`."""
        of_scale = cache(lambda: self(scale))

        def product(vector: Floats) -> Floats:
            if (found := self.directly(vector * scale)) is not None:
                return found / scale
            lift = 1.5 * abs(vector).max()
            return (self((vector + lift) * scale) - lift * of_scale()) / scale

        return product

    @property
    def seconds(self) -> float:
        """The rough cost of a product with the factors."""
        return self._factored.seconds if self._factored else 5e-4 + 1e-7 * self._stopped.size

    def directly(self, masses: Floats, weight: float = 1.0) -> Floats | None:
        """For masses of any sign; None when there are no factors. `weight` is as in `Factored`."""
        if self._thin:
            return self._thin.sojourn_times(masses) / self._shift
        times = self._factored.sojourn_times(masses, weight) if self._factored else None
        if times is None:
            self._factored = None
        return None if times is None else times / self._shift

    def __call__(self, masses: Floats) -> Floats:
        if (found := self.directly(masses)) is not None:
            return found
        total = masses.sum()
        cycle = self._stopped.with_state((masses / total + _TRACE) / self._shift, replace_last=True)
        weights, accuracy = steady_weights(
            cycle, self._progress, self._guess, "aggregation" in self.accuracy.methods
        )
        self.accuracy |= accuracy
        self._guess = weights.shares()
        return (weights[:-1] / weights[-1]).floats() * total
