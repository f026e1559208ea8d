"""The states of one part, or of the whole chain, with their probabilities and the condition of each unit.

A state of pooled children stands for all the ways to exchange them, each as likely as another. The chance
that some named units are failed in it is therefore the share of those ways in which they are.
"""

from __future__ import annotations

from functools import cached_property
from itertools import combinations

import numpy as np

from solvers.blocks.marked_chain import IS_UNCOVERED, Conditions
from solvers.importance.layout import Layout, Node
from solvers.importance.like_sets import Pattern, Units, pattern_of
from solvers.model.chain import Flags, Floats, Indices
from solvers.plants.combination import Outcomes

UP_OR_DOWN = Outcomes(((True,), (False,)), ((0, 1), (1, 0)))
# In a part of so few units, every set of them is tried.
_FEW_UNITS = 4


class UnitStates:
    """`shown` is each state's outcome. `whole` says that this is the system, whose second outcome is down."""

    def __init__(
        self,
        layout: Layout,
        conditions: Conditions,
        probabilities: Floats,
        outcomes: Outcomes,
        shown: Indices,
        whole: bool = False,
    ) -> None:
        self.layout, self.outcomes, self.shown = layout, outcomes, shown
        self.probabilities = probabilities / probabilities.sum()
        self._conditions = conditions.T[layout.columns]
        self._failed = self._conditions > 0
        # A cut set is failed only while the system is down, which gives its subsets a closer bound.
        self._counted = np.flatnonzero(self.probabilities * shown if whole else self.probabilities)
        self._like = {unit: units for units in layout.alike for unit in units}
        self.floor = 0.0  # probabilities below it are not resolved
        self._rows: dict[int, Indices] = {}
        self._known: dict[Units, float] = {(): 1.0}

    def by_outcome(self, shares: Floats | float = 1.0) -> Floats:
        return np.bincount(self.shown, self.probabilities * shares, len(self.outcomes.values)).astype(float)

    def split(self, unit: int) -> tuple[Floats, Floats]:
        """The probability of each outcome with the unit failed, and with it operable."""
        like = self._like[unit]
        count = self._failed[like].sum(axis=0)
        return self.by_outcome(count / len(like)), self.by_outcome((len(like) - count) / len(like))

    def uncovered(self, unit: int) -> float:
        return float((self._conditions[self._like[unit]] == IS_UNCOVERED).mean(axis=0) @ self.probabilities)

    def all_failed(self, units: Units) -> float:
        if units not in self._known:
            rows = min(map(self._rows_with, units), key=len)
            for unit in {self._like[unit][0] for unit in units}:
                rows = rows[self._cells(self._like[unit], rows).any(axis=0)]
            shares = self._share(self.layout.root, pattern_of(self.layout, units), rows)
            self._known[units] = float(shares @ self.probabilities[rows])
        return self._known[units]

    @cached_property
    def ceilings(self) -> list[float]:
        """For each unit, the most that its probability can be, given that any earlier units are failed."""
        count = len(self.layout.components)
        if count > _FEW_UNITS:
            return [self.all_failed((0,)), *[1.0] * (count - 1)]
        return [
            max(
                self.all_failed((*earlier, unit)) / (self.all_failed(earlier) or 1)
                for size in range(unit + 1)
                for earlier in combinations(range(unit), size)
            )
            for unit in range(count)
        ]

    def _cells(self, units: list[int], rows: Indices) -> Flags:
        return self._failed[np.array(units)[:, None], rows]

    def _rows_with(self, unit: int) -> Indices:
        """The states in which it, or a unit like it, is failed."""
        like = self._like[unit]
        if like[0] not in self._rows:
            self._rows[like[0]] = self._counted[self._cells(like, self._counted).any(axis=0)]
        return self._rows[like[0]]

    def _share(self, node: Node, pattern: Pattern, rows: Indices) -> Floats:
        if node.unit >= 0:
            return self._failed[node.unit, rows].astype(float)
        found = np.ones(len(rows))
        for index, tally in pattern:
            pool = node.pools[index]
            if pool[0].unit < 0:
                found *= self._share_of_blocks(pool, tally, rows)
                continue
            count = self._cells([child.unit for child in pool], rows).sum(axis=0)
            for taken in range(tally[0][1]):
                found *= np.maximum(count - taken, 0) / (len(pool) - taken)
        return found

    def _share_of_blocks(
        self, pool: list[Node], tally: tuple[tuple[Pattern, int], ...], rows: Indices
    ) -> Floats:
        """The patterns are dealt to the children at random, one child after another."""
        ways = {tuple(times for _, times in tally): np.ones(len(rows))}  # by the patterns yet to be dealt
        for place, child in enumerate(pool):
            shares, children = [self._share(child, inner, rows) for inner, _ in tally], len(pool) - place
            following: dict[tuple[int, ...], Floats] = {}
            for left, weight in ways.items():
                if spare := children - sum(left):
                    following[left] = following.get(left, 0) + weight * (spare / children)
                for kind in np.flatnonzero(left).tolist():
                    rest = (*left[:kind], left[kind] - 1, *left[kind + 1 :])
                    following[rest] = following.get(rest, 0) + weight * shares[kind] * (left[kind] / children)
            ways = following
        [found] = ways.values()
        return found
