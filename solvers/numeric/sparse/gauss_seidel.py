"""Gauss–Seidel sweeps on the balance equations: π_j ← (b_j + Σ_i π_i·q_ij) / s_j, with s_j the exit rate.

A sweep subtracts nothing. `iteration` speeds the sweeps up, and `balance` bounds the error.

Reference: Stewart, Introduction to the Numerical Solution of Markov Chains (1994), chapter 3.
"""

from itertools import pairwise
from typing import Any

import numpy as np
from scipy.sparse import diags_array

from solvers.model.chain import Floats, Indices
from solvers.numeric.sparse.parallel_product import row_block

_LEAST_ARCS_PER_LEVEL = 5_000


class Sweeps:
    """Sweeps change their argument in place."""

    def __init__(self, incoming: Any, exits: Floats) -> None:
        self._exits = exits
        bounds = _levels(incoming)
        self._levels = [(slice(a, b), row_block(incoming, a, b)) for a, b in pairwise(bounds)]
        if not self._levels:
            self._matrix, self._zeros = (diags_array(exits) - incoming).tocsr(), np.zeros(len(exits))

    def symmetric(self, weights: Floats, sources: Floats | None = None) -> None:
        """Forward and back, so that neither failures nor repairs run against the sweep."""
        if self._levels:
            self._by_levels(weights, self._levels + self._levels[-2::-1], sources)
        else:
            from pyamg.relaxation.relaxation import gauss_seidel

            gauss_seidel(
                self._matrix, weights, self._zeros if sources is None else sources, sweep="symmetric"
            )

    def forward_guess(self, weights: Floats) -> None:
        """Forward, leaving the first state as it is: a first guess from that state's weight alone."""
        if self._levels:
            self._by_levels(weights, self._levels[1:])
        else:
            from pyamg.relaxation.relaxation import gauss_seidel_indexed

            states = np.arange(1, len(weights), dtype=np.int32)
            gauss_seidel_indexed(self._matrix, weights, self._zeros, states, sweep="forward")

    def _by_levels(
        self, weights: Floats, levels: list[tuple[slice, Any]], sources: Floats | None = None
    ) -> None:
        for states, block in levels:
            inflow = block @ weights
            if sources is not None:
                inflow += sources[states]
            np.divide(inflow, self._exits[states], out=weights[states])


def _levels(incoming: Any) -> list[int]:
    """The bounds of a few long runs of states in which none feeds a later one; empty if there are none such.

    A chain numbered by failed units has them. A whole run is then one product, which is
    quicker than pyamg's sweep and needs no copy of the matrix.
    """
    size = incoming.shape[0]
    reach = np.maximum.accumulate(_latest_earlier_sources(incoming))
    bounds = [0]
    while bounds[-1] < size:
        if len(bounds) > max(40, incoming.nnz / _LEAST_ARCS_PER_LEVEL):
            return []
        bounds.append(int(np.searchsorted(reach, np.int32(bounds[-1]))))
    return bounds


def _latest_earlier_sources(incoming: Any) -> Indices:
    """For each state, the last earlier state that feeds it, or −1: a binary search in all rows at once."""
    states, firsts = np.arange(incoming.shape[0], dtype=np.int32), incoming.indptr[:-1]
    ends, lasts = firsts.copy(), incoming.indptr[1:] - 1
    for power in reversed(range(int(np.diff(incoming.indptr).max()).bit_length())):
        tried = np.minimum(ends + (2**power - 1), lasts)
        np.copyto(ends, tried + 1, where=incoming.indices[tried] < states)
    return np.where(ends > firsts, incoming.indices[ends - 1], -1)
