"""The measures at given times, with charts of the hazard rate, mean availability, rewards and the like."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np

from app.charts.chart import Guide, LineChart
from app.studies.exhibit import Exhibit, ResultTable, Statement, answer, statement
from app.studies.sampling import end_time
from app.studies.settings import studies_of
from app.studies.time_curves import availability_guide, curve_of, phase_guides, plot_times, time_label
from app.time_unit import spoken_unit
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.measures import AT_TIMES, CurveMeasure, measure
from solvers.model.chain import Chain
from solvers.model.diagram import Diagram
from solvers.numeric.long_run import LongRun
from solvers.numeric.time_scale import reliability_horizon
from solvers.numeric.timeline.survival import fails_at_moments
from solvers.numeric.transient import Transient
from solvers.partial_results import long_run_in_part, transient_in_part
from solvers.semi_markov.process import SemiMarkov
from solvers.system import system_of

if TYPE_CHECKING:
    from solvers.system import System


def exhibit(diagram: Diagram, progress: Progress) -> Exhibit:
    settings, system = studies_of(diagram).curves.checked(), system_of(diagram, progress)
    measures = long_run_in_part(system, progress)
    until = end_time(diagram, settings.until, lambda: reliability_horizon(system, measures, progress))
    rows, times = np.linspace(0, until, 11), plot_times(system, until)
    if isinstance(system, SemiMarkov):  # its cost is that of the span, however few the times
        plotted = transient_in_part(system, np.union1d(rows, times), progress, each_state=False)
        places = np.searchsorted(plotted.times, rows)
        arrays: dict[str, Any] = {k: v[places] for k, v in vars(plotted).items() if isinstance(v, np.ndarray)}
        listed = replace(plotted, **arrays)
    else:
        listed, plotted = (
            transient_in_part(system, each, progress, each_state=False) for each in (rows, times)
        )
    charts = _charts(diagram, measures, plotted, phase_guides(system, until))
    return replace(exhibit_without_charts(diagram, system, measures, listed), charts=list(charts))


def exhibit_without_charts(diagram: Diagram, system: System, measures: LongRun, curves: Transient) -> Exhibit:
    listed, unit = _measures_of(curves), spoken_unit(diagram.time_unit)
    header = [time_label(diagram.time_unit), *(each.heading(unit) for each in listed)]
    rows = zip(curves.times.tolist(), *(each.values(curves) for each in listed), strict=True)
    doubts = curves.remarks([each.key for each in listed])
    table = ResultTable(tr("Values over time"), header, list(rows), doubts=doubts)
    warnings = list(dict.fromkeys([*measures.warnings, *doubts]))
    if isinstance(system, Chain) and fails_at_moments(system):
        warnings.append(
            tr("The density and the hazard rate leave out failures at the instant when a phase begins.")
            if len(system.phases) > 1
            else tr("The density and the hazard rate leave out failures that an inspection itself causes.")
        )
    return Exhibit(list(_summary(diagram, measures, curves)), [table], warnings=warnings)


def yearly_downtime(measures: LongRun) -> Statement:
    hours = measure("downtime_hours_per_year").compute(measures)
    return statement(tr("Downtime per year, in hours: {hours}"), hours=hours)


def _summary(diagram: Diagram, measures: LongRun, curves: Transient) -> Iterator[Statement]:
    until, unit = float(curves.times[-1]), spoken_unit(diagram.time_unit)
    if curves.reward is not None:
        yield answer(tr("Long-run reward rate: {rate} per {unit}"), rate=measures.reward_rate, unit=unit)
        total = float(curves.vouched("reward")[-1])
        yield statement(tr("Total reward up to t = {t} {unit}: {total}"), t=until, unit=unit, total=total)
    mean = next(each for each in AT_TIMES if each.key == "mean_availability").values(curves)[-1]
    yield statement(tr("Mean availability up to t = {t} {unit}: {mean}"), t=until, unit=unit, mean=mean)
    yield yearly_downtime(measures)


def _measures_of(curves: Transient) -> list[CurveMeasure]:
    return [each for each in AT_TIMES if each.compute(curves) is not None]


def _charts(
    diagram: Diagram, measures: LongRun, curves: Transient, phases: list[Guide]
) -> Iterator[LineChart]:
    def chart(title: str, key: str, *guides: Guide) -> LineChart:
        curve = curve_of(curves, key)
        return LineChart(title, [curve], time_label(diagram.time_unit), curve.name, [*guides, *phases])

    # What the model itself asks for, such as a reward, comes first. PA(t) and R(t) have the window's plot.
    for each in sorted(_measures_of(curves), key=lambda each: not each.optional):
        if not each.complement:
            yield chart(tr(each.name), each.key)
    level = [] if np.isnan(measures.availability) else [availability_guide(measures)]
    yield chart(tr("Mean availability"), "mean_availability", *level)
