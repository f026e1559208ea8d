"""Frontal GTH elimination: the steady state of a chain that is long compared with its width.

The states are put in Cuthill–McKee order, so that few of those remaining touch any eliminated one.
Those few, the front, are held as a dense matrix, from which `elimination.eliminate` takes a panel at
a time. The work is the sum of the squares of the front's widths. It is for chains too stiff for `sparse_lu`.

The error is that of GTH. A bound on what underflow may have lost is carried beside each weight, and the
result is dropped if it exceeds 1e-12 of a probability above 1e-290.

Reference: Irons, "A frontal solution program for finite element analysis", Int. J. Numer. Methods
Eng. 2 (1970), for the frontal method.
"""

import math
from dataclasses import dataclass

import numpy as np
from scipy.sparse import csgraph

from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.model.chain import Floats, Indices, Rates
from solvers.numeric.elimination import SAFE_FLOW, eliminate
from solvers.numeric.extended_float import ExtendedFloat

_PANEL = 64
_MOST_STORED = 300e6
_SECONDS_PER_STATE, _SECONDS_PER_FLOP = 6e-5, 1.5e-10
# The most that underflow can take from one rate of the front.
_LOST = ExtendedFloat.of(1e-300)
_NEGLIGIBLE = ExtendedFloat.of(1e-290)
_TOLERANCE = ExtendedFloat.of(1e-12)


@dataclass(frozen=True, eq=False)
class _Panel:
    """A front, by rank, whose last states were taken out, and their columns after elimination."""

    front: Indices
    columns: Floats


class Plan:
    """An order of elimination. States are taken out from the highest rank down."""

    def __init__(self, rates: Rates) -> None:
        self._rates = rates
        links = (rates.sparse() + rates.incoming).tocsr()
        degrees = np.diff(links.indptr)
        # A state that touches a great many, such as "failed", stays in the front throughout.
        hubs = degrees > 4 * math.sqrt(rates.size)
        others = np.flatnonzero(~hubs)
        inner = links[others][:, others] if hubs.any() else links
        levels = csgraph.reverse_cuthill_mckee(inner, symmetric_mode=True)[::-1] if len(others) else others
        self._order = np.append(np.flatnonzero(hubs), others[levels])
        self._ranks = np.argsort(self._order)
        joins = np.maximum(np.maximum.reduceat(self._ranks[links.indices], links.indptr[:-1]), self._ranks)
        self._joins = joins[self._order]  # the rank whose turn brings each state into the front
        widths = np.arange(rates.size) - np.cumsum(np.bincount(self._joins + 1))[:-1] + 1.0
        self.size, self.widest, self.flops = rates.size, int(widths.max()), float(widths @ widths)
        self.seconds = rates.size * _SECONDS_PER_STATE + self.flops * _SECONDS_PER_FLOP
        if widths.sum() + widths.max() ** 2 > _MOST_STORED:
            self.seconds = math.inf

    def weights(self, progress: Progress) -> ExtendedFloat | None:
        """The steady state up to a factor; None when underflow may have spoilt it."""
        with np.errstate(all="ignore"):
            found = self._substituted(self._panels(progress), progress)
            values, errors = found[0], found[1]
            allowed = values * _TOLERANCE + values.sum() * _NEGLIGIBLE
            return values[self._ranks] if ((errors / allowed).floats() <= 1).all() else None

    def _panels(self, progress: Progress) -> list[_Panel]:
        size = self._rates.size
        sources, targets = self._ranks[self._rates.sources()], self._ranks[self._rates.targets]
        # An arc is entered when the first of its two ends is about to be taken out.
        arcs, arc_turns = _by_turn(np.maximum(sources, targets), size)
        newcomers, newcomer_turns = _by_turn(self._joins, size)
        front, matrix, panels = np.zeros(0, int), np.zeros((0, 0)), []
        for top in range(size, 1, -_PANEL):
            bottom = max(top - _PANEL, 1)
            wider = np.union1d(front, newcomers[newcomer_turns[bottom] : newcomer_turns[top]])
            old, grown = np.searchsorted(wider, front), np.zeros((len(wider), len(wider)))
            grown[np.ix_(old, old)] = matrix
            new = arcs[arc_turns[bottom] : arc_turns[top]]
            grown[np.searchsorted(wider, sources[new]), np.searchsorted(wider, targets[new])] += (
                self._rates.values[new]
            )
            keep = len(wider) - (top - bottom)
            eliminate(grown, keep)
            panels.append(_Panel(wider, grown[:, keep:].T.copy()))
            front, matrix = wider[:keep], grown[:keep, :keep]
            progress(tr("Eliminating states"), 0.6 * (1 - bottom / size))
        return panels

    def _substituted(self, panels: list[_Panel], progress: Progress) -> ExtendedFloat:
        """The weights by rank, and under them a bound on what underflow has done to each."""
        found = ExtendedFloat.of(np.zeros((2, self._rates.size)))
        found[0, 0] = ExtendedFloat.of(1.0)
        for number, panel in enumerate(reversed(panels)):
            local = found[:, panel.front]
            if not _substitute_in_doubles(local, panel.columns):
                _substitute_extended(local, panel.columns)
            found[:, panel.front] = local
            progress(tr("Eliminating states"), 0.6 + 0.4 * number / len(panels))
        return found


def _by_turn(turns: Indices, size: int) -> tuple[Indices, Indices]:
    order = np.argsort(turns, kind="stable")
    return order, np.searchsorted(turns[order], np.arange(size + 1))


def _substitute_in_doubles(local: ExtendedFloat, columns: Floats) -> bool:
    """Fill in the panel's states if they all stay well within a double's range of the front."""
    keep, unit = columns.shape[1] - len(columns), local.exponents[0].max()
    values = local.floats(unit)
    for k, column in enumerate(columns, keep):
        values[:, k] = values[:, :k] @ column[:k] / column[k]
    exits = np.minimum(np.diagonal(columns, keep), 1)
    safe = (values[0, keep:] * exits).min() > SAFE_FLOW * values[0].max() * max(columns.max(), 1)
    if safe:
        local[:, keep:] = ExtendedFloat.of(values[:, keep:], unit)
    return bool(safe)


def _substitute_extended(local: ExtendedFloat, columns: Floats) -> None:
    rates = ExtendedFloat.of(columns)
    for row, k in enumerate(range(columns.shape[1] - len(columns), columns.shape[1])):
        inflow = (local[:, :k] * rates[row, :k]).sum()
        inflow[1] += local[0, :k].sum() * _LOST
        local[:, k] = inflow / rates[row, k]
