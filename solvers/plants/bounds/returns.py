"""Bounds on what happens from any state until no unit is failed, from the components' rates alone.

The backlog W of a state is the sum of the mean times to restore its failed units. While it is above 0 some
unit is being restored, so it falls at a mean rate of at least 1, and failures add at most the load ρ. By
Dynkin's formula the mean time to return is within T = W/(1 − ρ). At any load it is also within the time that
a chain on the number of failed units takes from its top, with the greatest failure rate and the least repair
rate at each level (Muntz, de Souza e Silva and Goyal, IEEE Transactions on Computers 38, 1989).

A system that is up can go down only when a unit fails, which happens at a rate within Λ. Until then W only
falls, so that time has a mean within W, and W's integral over it has one within W·(W + its greatest step)/2.

Most failures do not take the system down. One that does is sudden (in series, shared, common, uncovered,
or followed by a failure to start), or else its redundant block has a failed unit already. A failed unit's
exposure is the failure rate of the others in its block, so the system fails at a rate within the sudden rate
and the exposures. That serves for the next few failures, and Λ for all later ones.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from solvers.blocks.pieces import Pieces
from solvers.blocks.plan import Assembly
from solvers.blocks.section import Component
from solvers.blocks.structure import unit_counts
from solvers.blocks.units import UNCOVERED, UnitChain
from solvers.common import limits
from solvers.common.errors import InputError, excerpt
from solvers.common.translation import tr
from solvers.model.chain import Floats
from solvers.model.values import Values

# Nearer to 1, rounding would show in 1 − ρ.
_GREATEST_LOAD = 0.999
# A return that may take more failures than this leaves nothing to search for.
_MOST_EVENTS = 1e8
# The two bounds on the time to return are compared for a state with so many failed units.
_USUAL_FAILED = 10


class Unbounded(InputError):
    """Nothing bounds the time in which these blocks return to their start."""


@dataclass
class _Kind:
    """The units of one component. Rates are for one unit, but `common` for all."""

    units: int
    failure: float  # by itself, at work or waiting
    uncovered: float
    common: float
    repair: float
    recovery: float | None
    start_failures: float  # their mean number, if all the units are called
    lasts: bool  # whether it can be failed in a state that is followed
    # Of the units that one of its events may call: how many fail to start, and their backlog, on average.
    calls: float = 0.0
    called_backlog: float = 0.0
    repair_calls: bool = False
    backlog: float = 0.0  # of a failed unit
    exposure: float = 0.0

    @property
    def events(self) -> float:
        return self.units * self.failure + self.common

    @property
    def calling_repairs(self) -> float:
        """The rate of the repairs after which a unit fails to start."""
        return self.units * self.repair * min(self.calls, 1) * self.repair_calls

    @property
    def sudden(self) -> float:
        return (
            self.common
            + self.units * self.uncovered
            + self.events * min(self.calls, 1)
            + self.calling_repairs
        )


class Returns:
    """With `until_failure`, a state in which the system is down ends the wait too. Raises Unbounded."""

    def __init__(self, cut: Pieces, values: Values, until_failure: bool) -> None:
        plan = cut.plan
        counts, mentions = plan.blocks.unit_counts, unit_counts(plan.blocks.structure)
        blocks = (block for _, block in _in_series(plan.root) if isinstance(block, Assembly))
        redundant = {chain for block in blocks for chain in block.chains}
        self._kinds = {
            chain: _kind(c, values, counts[c.name], mentions[c.name], chain in redundant, until_failure)
            for chain, c in zip(plan.units, plan.blocks.components, strict=True)
        }
        kinds = list(self._kinds.values())
        self._groups: list[list[_Kind]] = []
        self._set_backlogs(cut)
        calling = [each for each in kinds if each.repair_calls]
        load = sum(
            each.units * (each.failure + each.common) * each.backlog
            + each.events * each.called_backlog
            + (each.units * each.uncovered / each.recovery if each.recovery else 0)
            for each in kinds
        )
        self.hazard = sum(each.events + each.calling_repairs for each in kinds)
        growth = load + sum(each.units * each.repair * each.called_backlog for each in calling)
        self._least_hazard, self._mean_jump = self._set_exposures(plan.root), growth / (self.hazard or 1)
        backlog = self._greatest_jump(lambda each: each.backlog + (1 / each.recovery if each.recovery else 0))
        self.jump = np.array([[backlog], [self._greatest_jump(lambda each: each.exposure)]])
        self._step = max(max(k.backlog, 1 / k.recovery if k.recovery else 0) for k in kinds)
        # The time to return is within slope·W + offset.
        self._slope, self._offset = 1 / (1 - load) if load < _GREATEST_LOAD else math.inf, 0.0
        longest = (
            math.inf
            if calling or load < 0.5
            else _time_from_top(kinds, plan.crews, _MOST_EVENTS / self.hazard)
        )
        if min(self._slope, longest) == math.inf:
            raise Unbounded(tr("units may fail faster than they are repaired"))
        if longest < self._slope * self._step * _USUAL_FAILED:
            self._slope, self._offset = 0.0, longest

    def weights(self, chain: UnitChain, condition: int) -> tuple[float, float]:
        """The backlog and the exposure of one unit that is not sound."""
        kind = self._kinds[chain]
        recovery = 1 / kind.recovery if condition == UNCOVERED and kind.recovery else 0
        return kind.backlog + recovery, kind.exposure

    def time(self, backlogs: Floats) -> Floats:
        """The mean time to return."""
        return self._slope * backlogs + self._offset

    def failures(self, sums: Floats, ahead: int) -> Floats:
        """The mean number of times that the system goes down before the return.

        `sums` has a row of backlogs and one of exposures. Each count of failures `ahead` gives a bound
        that rises with both sums and is convex along any line on which both rise.
        """
        backlogs, exposures = sums
        if not ahead:
            return self.hazard * self.time(backlogs)
        later = self.failures(sums + self.jump, ahead - 1)
        return np.asarray((self._least_hazard + exposures + self.hazard * later) * backlogs)

    def downtime(self, sums: Floats, ahead: int) -> Floats:
        """From a state in which the system is up, the mean time for which it is down. Like `failures`."""
        backlogs, exposures = sums
        mean = (backlogs + self._step) / 2
        if not ahead:
            return np.asarray(self.hazard * self.time(mean + self._mean_jump) * backlogs)
        at_once = (self._least_hazard + exposures) * self.time(mean + self.jump[0])
        return np.asarray((at_once + self.hazard * self.downtime(sums + self.jump, ahead - 1)) * backlogs)

    def _set_exposures(self, root: Assembly) -> float:
        """Gives the rate of the events that may take down a block in series with no unit failed in it."""
        sudden = sum(kind.sudden for kind in self._kinds.values())
        sudden += sum(kind.failure for chain, kind in self._kinds.items() if chain.shared)
        for copies, block in _in_series(root):
            rate = self._failure_rate(block)
            if isinstance(block, UnitChain):
                sudden += copies * rate
                continue
            for chain in block.chains:
                kind = self._kinds[chain]
                others = kind.exposure + copies * rate if chain.shared else rate * (1 + 1e-12) - kind.failure
                kind.exposure = max(kind.exposure, others)
        return sudden

    def _failure_rate(self, block: UnitChain | Assembly) -> float:
        if isinstance(block, UnitChain):
            return 0.0 if block.shared else self._kinds[block].failure
        return sum(pool.size * self._failure_rate(pool.member) for pool in block.pools)

    def _greatest_jump(self, weight: Callable[[_Kind], float]) -> float:
        """The most that one event adds to a sum over the failed units."""
        own = max(weight(each) * (each.units if each.common else 1) for each in self._kinds.values())
        called = (
            sum(each.units * weight(each) for each in group if each.start_failures) for group in self._groups
        )
        return own + max(called, default=0)

    def _set_backlogs(self, cut: Pieces) -> None:
        """A repair that calls other units to work counts for the backlog that they may add."""
        for plan in (piece.plan for piece in cut.pieces if piece.plan.calling):
            group = [self._kinds[chain] for chain in plan.units]
            self._groups.append(group)
            for chain, kind in zip(plan.units, group, strict=True):
                kind.calls = max(kind.calls, sum(each.start_failures for each in group))
                kind.repair_calls |= any(e.needs_crew and e in plan.calling for e in chain.events)
        kinds = self._kinds.values()
        for kind in kinds:
            kind.backlog = 1 / kind.repair if kind.lasts else 0.0
        chance = max((kind.calls for kind in kinds if kind.repair_calls), default=0)
        if chance >= _GREATEST_LOAD:
            raise Unbounded(tr("units may fail faster than they are repaired"))
        extra = chance * max(kind.backlog for kind in kinds) / (1 - chance)
        for kind in kinds:
            kind.backlog += extra * (kind.repair_calls and kind.lasts)
        for group in self._groups:
            added = sum(each.start_failures * each.backlog for each in group)
            for kind in group:
                kind.called_backlog = max(kind.called_backlog, added)


def _kind(
    component: Component, values: Values, units: int, mentions: int, redundant: bool, until_failure: bool
) -> _Kind:
    name = excerpt(component.name)
    if component.diagram:
        raise Unbounded(tr("the unit {name} is a diagram", name=name))
    if component.tests:
        raise Unbounded(tr("the unit {name} has tests", name=name))
    failure, standby, repair = (component.rate(kind, values) for kind in ("failure", "standby", "repair"))
    beta, coverage, start = (
        component.share(k, values) for k in ("common_cause", "coverage", "start_failure")
    )
    uncovered = float(failure * (1 - beta) * (1 - coverage))
    recovers = uncovered and component.recovery and not until_failure
    recovery = float(component.rate("recovery", values)) if recovers else None
    lasts = (redundant or not until_failure) and bool(failure or standby or start)
    if lasts and (not repair or recovery == 0):
        raise Unbounded(tr("the unit {name} is not repaired", name=name))
    alone, common = float(max(failure * (1 - beta), standby)), float(failure * beta)
    return _Kind(units, alone, uncovered, common, float(repair), recovery, float(start * mentions), lasts)


def _in_series(block: UnitChain | Assembly, copies: int = 1) -> Iterator[tuple[int, UnitChain | Assembly]]:
    """The units and the redundant blocks that must all be operable."""
    if isinstance(block, UnitChain) or block.paths or block.fatal > 1:
        yield copies, block
    else:
        for pool in block.pools:
            yield from _in_series(pool.member, copies * pool.size)


def _time_from_top(kinds: list[_Kind], crews: int | None, longest: float) -> float:
    """A level counts the failed units, and twice those that have first to recover.

    A common cause or a failure to start may lead to the top. The times t_n from level n to the one below
    solve (the least rate down)·t_n = 1 + Σ (a rate up)·(the t of the levels that it passes).
    """
    lasting = [each for each in kinds if each.lasts]
    units, stages = sum(each.units for each in lasting), 1 + any(each.recovery for each in lasting)
    if not 0 < units <= limits.PLANT_UNITS:
        return math.inf
    slowest = min(min(each.repair, each.recovery or math.inf) for each in lasting)
    bursts = sum(each.common + each.events * min(each.calls, 1) for each in lasting)
    rates = np.sort(np.repeat([each.failure for each in lasting], [each.units for each in lasting]))
    by_sound = [0.0, *rates[::-1].cumsum().tolist()]
    times, total = [0.0] * stages, 0.0
    for level in range(units * stages, 0, -1):
        failed = -(-level // stages)
        rising = by_sound[units - failed] * sum(times[-stages:]) + bursts * total
        times.append((1 + rising) / (slowest * min(failed, crews or failed)))
        total += times[-1]
        if total > longest:
            return math.inf
    return total
