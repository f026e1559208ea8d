"""The longest inspection period that keeps the average unavailability (PFDavg) within a target."""

import math
from dataclasses import dataclass, replace

from solvers.chains import chain_of
from solvers.common.errors import InputError
from solvers.common.progress import Progress, silent
from solvers.common.translation import tr
from solvers.expressions.parser import read
from solvers.expressions.tree import Parameter
from solvers.model.diagram import Diagram
from solvers.model.edits import with_parameters
from solvers.model.model_units import in_model_units
from solvers.numeric.long_run import LongRun, long_run
from solvers.studies.arguments import Quantity, exact_value
from solvers.studies.goal import distance_to, root_warnings
from solvers.studies.target_search import NOISE, decades, first_root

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
    """
    wanted = exact_value(diagram, target, tr("target"))
    distance = distance_to("unavailability", wanted)
    periods = decades(period_of(diagram, progress), _DECADES, -_DECADES, 2)

    def gap(period: float) -> float:
        return distance(long_run_at(diagram, period, progress))

    usable = next((period for period in periods if _is_usable(diagram, period)), periods[-1])
    if gap(usable) <= NOISE and usable == periods[0]:
        return LongestPeriod(float(wanted), math.inf)
    root = first_root(gap, periods)
    return LongestPeriod(float(wanted), root.value if root else None, root_warnings(root))


def period_of(diagram: Diagram, progress: Progress = silent) -> float:
    inspection = chain_of(diagram, progress).inspection
    if inspection is None:
        raise InputError(tr("the model has no inspection"))
    return float(inspection.period)


def long_run_at(diagram: Diagram, period: float, progress: Progress) -> LongRun:
    progress(tr("Trying other periods"), None)
    return long_run(chain_of(with_period(diagram, repr(period)), progress), progress)


def with_period(diagram: Diagram, period: str) -> Diagram:
    """A period that is a parameter is set as that parameter, so whatever else uses it follows."""
    diagram = in_model_units(diagram)
    assert diagram.inspection
    every = read(diagram.inspection.every)
    if isinstance(every, Parameter):
        return with_parameters(diagram, {every.name: period})
    return replace(diagram, inspection=replace(diagram.inspection, every=period))


def _is_usable(diagram: Diagram, period: float) -> bool:
    try:
        chain_of(with_period(diagram, repr(period)), silent)
    except InputError:
        return False
    return True
