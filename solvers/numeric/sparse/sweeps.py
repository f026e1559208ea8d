"""Gauss–Seidel sweeps on the balance equations: each weight becomes its inflow over its exit rate."""

from itertools import pairwise
from typing import Any

import numpy as np
from scipy.sparse import diags_array

from solvers.model.chain import Floats
from solvers.numeric.sparse.cores import row_block

_LEAST_ARCS_PER_LEVEL = 20_000


class Sweeps:
    """Sweeps change their argument in place."""

    def __init__(self, incoming: Any, exits: Floats) -> None:
        self._exits = exits
        bounds = _levels(incoming)
        self._levels = [(slice(a, b), row_block(incoming, a, b)) for a, b in pairwise(bounds)]
        if not self._levels:
            self._matrix, self._zeros = (incoming - diags_array(exits)).tocsr(), np.zeros(len(exits))

    def symmetric(self, weights: Floats) -> None:
        """Forward and back, so that neither failures nor repairs run against the sweep."""
        if self._levels:
            self._by_levels(weights, self._levels + self._levels[-2:0:-1])
        else:
            self._by_states(weights, 0, "symmetric")

    def quickest(self, weights: Floats) -> None:
        """Between levels, going back as well costs more than it gains."""
        if self._levels:
            self._by_levels(weights, self._levels)
        else:
            self.symmetric(weights)

    def spread(self, weights: Floats) -> None:
        """Forward, leaving the first state as it is: a first guess from that state's weight alone."""
        if self._levels:
            self._by_levels(weights, self._levels[1:])
        else:
            self._by_states(weights, 1, "forward")

    def _by_levels(self, weights: Floats, levels: list[tuple[slice, Any]]) -> None:
        for states, block in levels:
            np.divide(block @ weights, self._exits[states], out=weights[states])

    def _by_states(self, weights: Floats, first: int, direction: str) -> None:
        from pyamg.relaxation.relaxation import gauss_seidel, gauss_seidel_indexed

        if first:
            states = np.arange(first, len(weights), dtype=np.int32)
            gauss_seidel_indexed(self._matrix, weights, self._zeros, states, sweep=direction)
        else:
            gauss_seidel(self._matrix, weights, self._zeros, sweep=direction)


def _levels(incoming: Any) -> list[int]:
    """The bounds of a few long runs of states in which none feeds a later one; empty if there are none such.

    A chain numbered by failed units has them. A whole run is then one product, and products, unlike
    pyamg's sweep, need no copy of the matrix and can run on both cores.
    """
    size = incoming.shape[0]
    states = np.repeat(np.arange(size, dtype=np.int32), np.diff(incoming.indptr))
    earlier = np.where(incoming.indices < states, incoming.indices, -1)
    reach = np.maximum.accumulate(np.maximum.reduceat(earlier, incoming.indptr[:-1]))
    bounds = [0]
    while bounds[-1] < size:
        if len(bounds) > max(40, incoming.nnz / _LEAST_ARCS_PER_LEVEL):
            return []
        bounds.append(int(np.searchsorted(reach, np.int32(bounds[-1]))))
    return bounds
