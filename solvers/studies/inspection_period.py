"""The longest inspection period that keeps the average unavailability (PFDavg) within a target."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache

from solvers.common.errors import InputError
from solvers.common.progress import Progress, silent
from solvers.common.translation import tr
from solvers.expressions.parser import lone_name
from solvers.model.diagram import Diagram
from solvers.model.edits import with_parameters
from solvers.model.model_units import in_model_units
from solvers.model.values import values_of
from solvers.numeric.long_run import LongRun
from solvers.safety.schedules import as_blocks, periods_of, with_times_scaled, written_times
from solvers.studies.arguments import Quantity
from solvers.studies.goal import distance_to, root_warnings, target_value
from solvers.studies.target_search import NOISE, decades, first_root
from solvers.system import long_run_of, system_of

_DECADES = 15


@dataclass(frozen=True)
class LongestPeriod:
    """`period` is infinite when however long a period meets the target, and None when none does."""

    target: float
    period: float | None
    warnings: tuple[str, ...] = ()


def longest_period(diagram: Diagram, target: Quantity, progress: Progress = silent) -> LongestPeriod:
    """The longest period at which the long-run average unavailability is at most `target`.

    `first_root` searches downwards from 15 decades above the present period to 15 below, at two periods a
    decade. The period has a relative error within 1e-9, or a warning gives its error.
    Of several periods it is the shortest, and the others change in proportion. `target` may be `SIL 3`.
    """
    found = _longest_period(diagram, target, progress)
    if found.period is None or math.isinf(found.period):
        return found
    there = long_run_at(as_blocks(diagram) or diagram, found.period, progress)
    return replace(found, warnings=(*found.warnings, *there.remarks(["unavailability"])))


def _longest_period(diagram: Diagram, target: Quantity, progress: Progress) -> LongestPeriod:
    wanted, alone = target_value(diagram, "unavailability", target), as_blocks(diagram)
    diagram = alone or diagram
    distance = distance_to("unavailability", wanted)
    present = period_of(diagram, progress)
    periods = decades(present, _DECADES, -_DECADES, 2)

    def gap(period: float) -> float:
        return distance(long_run_at(diagram, period, progress))

    if alone:
        return _nearest_root(cache(gap), present, float(wanted))
    usable = next((period for period in periods if _is_usable(diagram, period)), periods[-1])
    if gap(usable) <= NOISE and usable == periods[0]:
        return LongestPeriod(float(wanted), math.inf)
    root = first_root(gap, periods)
    return LongestPeriod(float(wanted), root.value if root else None, root_warnings(root))


def _nearest_root(gap: Callable[[float], float], present: float, target: float) -> LongestPeriod:
    """Longer periods between tests only leave failures hidden for longer, so the search goes one way."""
    if abs(now := gap(present)) <= NOISE:
        return LongestPeriod(target, present)
    root = first_root(gap, decades(present, 0, _DECADES if now < 0 else -_DECADES, 1))
    return LongestPeriod(target, root.value if root else math.inf if now < 0 else None, root_warnings(root))


def period_of(diagram: Diagram, progress: Progress = silent) -> float:
    """The shortest, if there are several."""
    return float(periods_of(system_of(diagram, progress))[0])


def long_run_at(diagram: Diagram, period: float, progress: Progress) -> LongRun:
    """With no MTTF."""
    progress(tr("Trying other periods"), None)
    return long_run_of(system_of(with_period(diagram, repr(period)), progress), progress, with_mttf=False)


def with_period(diagram: Diagram, period: str) -> Diagram:
    """With this as the shortest period, and all other periods and first times in proportion.

    An only period that is a parameter is set as that parameter, so whatever else uses it follows.
    """
    plain, times = in_model_units(diagram), written_times(diagram)
    if len(times) == 1 and (name := lone_name(next(iter(times))[1])):
        return with_parameters(plain, {name: period})
    if plain.inspection and not (plain.has_tests or plain.sections.get("inspections")):
        return replace(plain, inspection=replace(plain.inspection, every=period))
    factor = values_of(plain).of(period) / periods_of(system_of(plain))[0]
    return with_times_scaled(plain, factor)


def _is_usable(diagram: Diagram, period: float) -> bool:
    try:
        system_of(with_period(diagram, repr(period)))
    except InputError:
        return False
    return True
