"""Several models, or one from several starts, side by side."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from solvers.common.errors import InputError, excerpt, place
from solvers.common.progress import Progress, silent
from solvers.measures import measure
from solvers.model.diagram import Diagram
from solvers.notation.numbers import bounds_among
from solvers.numeric.doubts import reasons
from solvers.partial_results import long_run_in_part
from solvers.studies.periodicity.moments import Moment, peak
from solvers.system import system_of

_KEYS = ("availability", "unavailability", "mttf", "downtime_hours_per_year", "reward_rate")


@dataclass(frozen=True)
class Compared:
    name: str
    time_unit: str
    availability: float
    unavailability: float
    mttf: float
    downtime_hours_per_year: float
    reward_rate: float | None
    # Of the chosen states; None when none are chosen, or their probability has no peak.
    peak_t: float | None
    peak_probability: float | None
    warnings: tuple[str, ...]
    problem: str | None = None  # why it has no measures, which are then NaN
    # For each measure that is bounded and not exact, its two ends.
    bounds: Mapping[str, tuple[float, float]] | None = None
    doubts: Mapping[str, str] | None = None  # by key, why a measure is NaN or its digits may be wrong


def compare(
    models: Mapping[str, Diagram], states: Sequence[str] = (), progress: Progress = silent
) -> tuple[Compared, ...]:
    """The long-run measures of each named model, and with `states`, the peak of their probability."""
    rows = []
    for name, diagram in models.items():
        with place(excerpt(name)):
            rows.append(_compared(name, diagram, states, progress))
    return tuple(rows)


def compare_solvable(
    models: Mapping[str, Diagram | InputError], states: Sequence[str], progress: Progress
) -> tuple[Compared, ...]:
    """As `compare`, but a model that cannot be solved has a row that says why, unless none can."""
    rows = tuple(_row(name, model, states, progress) for name, model in models.items())
    if rows and all(row.problem for row in rows):
        raise InputError(f"{excerpt(rows[0].name)}: {rows[0].problem}")
    return rows


def _row(name: str, model: Diagram | InputError, states: Sequence[str], progress: Progress) -> Compared:
    try:
        if isinstance(model, InputError):
            raise model
        return _compared(name, model, states, progress)
    except InputError as error:
        unit, nan = "" if isinstance(model, InputError) else model.time_unit, math.nan
        problem = str(error).removeprefix(f"{excerpt(name)}: ")
        return Compared(name, unit, nan, nan, nan, nan, None, None, None, (), problem)


def _compared(name: str, diagram: Diagram, states: Sequence[str], progress: Progress) -> Compared:
    measures = long_run_in_part(system_of(diagram, progress), progress)
    top = peak(diagram, states, progress) if states else Moment(None, None)
    downtime = measure("downtime_hours_per_year").compute(measures)
    assert downtime is not None
    row = Compared(
        name,
        diagram.time_unit,
        measures.availability,
        measures.unavailability,
        measures.mttf,
        downtime,
        measures.reward_rate,
        top.t,
        top.probability,
        (
            *measures.general_warnings,
            *(text for key in _KEYS for text in measures.remarks([key])),
            *top.warnings,
        ),
    )
    doubts = reasons(each for each in measures.doubts if each.key in vars(row))
    return replace(row, bounds=bounds_among(vars(row)) or None, doubts=doubts or None)
