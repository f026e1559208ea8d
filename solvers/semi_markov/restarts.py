"""Where a clock that is likely meant to carry on is cut off and begun again.

The drawing does not say which unit a clock belongs to. Markings do; without them, the laws are the clue.
"""

import math
from collections import Counter
from collections.abc import Iterator

from solvers.common.errors import excerpt
from solvers.common.translation import tr
from solvers.expressions.law_text import FIXED
from solvers.model.checks import Problem
from solvers.model.diagram import Diagram, arc_name
from solvers.model.law_values import Clock
from solvers.model.markings import failed_units, markings_of
from solvers.model.slips import dismissed
from solvers.semi_markov.process import SemiMarkov

_MOST_UNITS, _ROUNDED = 8, 0.02  # of like units whose first failure one Weibull law stands for


def restarts(diagram: Diagram, process: SemiMarkov) -> list[Problem]:
    """One for each arc, unless it is dismissed."""
    clocks = _Clocks(diagram, process)
    found: dict[str, Problem] = {}
    for arc in (arc for arcs in process.leaving for arc in arcs if _ages(process.clocks[arc])):
        for problem in clocks.problems(arc):
            found.setdefault(problem.key, problem)
    return [problem for key, problem in found.items() if key not in dismissed(diagram)]


class _Clocks:
    def __init__(self, diagram: Diagram, process: SemiMarkov) -> None:
        self._arcs, self._process, self._markings = diagram.arcs, process, markings_of(diagram)
        reached = process.start.nonzero()[0].tolist()
        self._depths = dict.fromkeys(reached, 0)
        for state in reached:
            for target in process.targets[process.leaving[state]].tolist():
                if target not in self._depths:
                    self._depths[target] = self._depths[state] + 1
                    reached.append(target)

    def problems(self, arc: int) -> Iterator[Problem]:
        process, source = self._process, self._process.sources[arc]
        for fired in process.leaving[source]:
            # A loop with a law of its own is a renewal, and is meant to restart the clocks.
            if process.targets[fired] == source and process.clocks[fired].name != "exponential":
                continue
            later = (each for each in process.leaving[process.targets[fired]] if _ages(process.clocks[each]))
            if again := [each for each in later if self._carries_on(arc, fired, each)]:
                yield self._problem(arc, fired, again)

    def _carries_on(self, arc: int, fired: int, again: int) -> bool:
        """Whether the clock of `arc` seems to be that of `again` once `fired` has fired."""
        clock, cutting, later = (self._process.clocks[each] for each in (arc, fired, again))
        if clock == later != cutting:
            return True
        if (event := self._event(arc)) and self._event(again):
            unit, fails = event
            running = self._markings[self._arcs[arc].source].count((unit, not fails))
            # One crew takes up the next repair afresh, but a like unit has been ageing all along.
            return self._event(again) == event and (self._event(fired) != event or (fails and running > 1))
        if clock.name != later.name or _shape(clock) != _shape(later) or self._way(arc) != self._way(again):
            return False
        if fired == arc:
            return self._way(arc) > 0 and _is_one_unit_fewer(clock, later)
        if clock.name == FIXED:
            return (
                self._way(arc) < 0 < self._way(fired) and self._arcs[again].target == self._arcs[arc].source
            )
        # After a repair more units run, and the first fails sooner. Stages of wear mostly shorten.
        return not self._way(fired) < 0 < self._way(arc) or _size(later) < _size(clock)

    def _way(self, arc: int) -> int:
        """1 away from the start, as a failure leads, and −1 towards it."""
        before, after = (
            self._depths.get(int(ends[arc]), 0) for ends in (self._process.sources, self._process.targets)
        )
        return (after > before) - (after < before)

    def _event(self, arc: int) -> tuple[str, bool] | None:
        """The one unit that the markings show to change, and whether it fails."""
        ends = self._arcs[arc].source, self._arcs[arc].target
        if not all(end in self._markings for end in ends):
            return None
        before, after = (failed_units(self._markings[end]) for end in ends)
        changed: Counter[str] = (after - before) + (before - after)
        return (next(iter(changed)), after > before) if changed.total() == 1 else None

    def _problem(self, index: int, fired: int, again: list[int]) -> Problem:
        if fired == index:
            arc = self._arcs[again[0]]
            words = tr(
                "the time {law} of {arc} starts anew in state {state}, as if a unit that was running "
                "until {other} fired were new"
            )
        else:
            arc = self._arcs[index]
            words = tr(
                "when {other} fires, the time {law} of {arc} starts anew in state {state}: "
                "what had passed of it is lost"
            )
        names = {"other": arc_name(self._arcs[fired]), "arc": arc_name(arc), "law": excerpt(arc.rate)}
        remedy = tr(
            "If it should carry on, the results may be far off: draw it as stages with constant rates, "
            "so that the states remember how far it has come"
        )
        return Problem(
            f"{words.format(state=excerpt(self._arcs[fired].target), **names)}. {remedy}",
            arcs=tuple(dict.fromkeys((index, fired, *again))),
            key=f"restart {arc.source} {arc.target} {arc.rate}",
        )


def _ages(clock: Clock) -> bool:
    return clock.name != "exponential" and not (clock.name in ("weibull", "gamma") and clock.values[0] == 1)


def _shape(clock: Clock) -> object:
    """What a change of the time scale leaves as it is."""
    first, second = clock.values[0], clock.values[-1]
    return {"normal": first / second if second else 0, "lognormal": second, FIXED: None}.get(
        clock.name, first
    )


def _size(clock: Clock) -> float:
    """It rises with the mean, among laws of one shape."""
    return float(clock.values[0 if clock.name == "lognormal" else -1])


def _is_one_unit_fewer(clock: Clock, later: Clock) -> bool:
    """The first failure of n like Weibull units is Weibull, with n times the hazard of one."""
    if clock.name != "weibull":
        return False
    ratio = float(clock.values[0]) * (math.log(_size(later)) - math.log(_size(clock)))
    return any(abs(ratio / math.log(n / (n - 1)) - 1) < _ROUNDED for n in range(2, _MOST_UNITS + 1))
