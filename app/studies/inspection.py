"""Periodic inspection: the sawtooth, PFDavg, and the longest period that meets a target."""

import math
from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction

import numpy as np

from app.charts.axis import spans_decades
from app.charts.chart import Curve, Guide, LineChart
from app.studies.curves import yearly_downtime
from app.studies.exhibit import Exhibit, Statement, answer, caption, statement, with_unit
from app.studies.sampling import end_time, values_with_gaps
from app.studies.settings import studies_of
from app.studies.time_curves import (
    CURVE_NAMES,
    availability_guide,
    curve_of,
    plot_times,
    time_label,
    unavailability_guide,
)
from app.time_unit import spoken_unit
from solvers.chains import chain_of
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.measures import measure
from solvers.model.diagram import Diagram
from solvers.notation.numbers import Probability
from solvers.numeric.long_run import LongRun, long_run
from solvers.numeric.time_scale import timeline_span
from solvers.numeric.transient import transient
from solvers.safety.schedules import periods_of, timeline_of
from solvers.studies.inspection_period import LongestPeriod, long_run_at, longest_period


def exhibit(diagram: Diagram, progress: Progress) -> Exhibit:
    settings, chain = studies_of(diagram).inspection.checked(), chain_of(diagram, progress)
    periods, measures = periods_of(chain), long_run(chain, progress)
    longest = longest_period(diagram, settings.target, progress) if settings.target else None
    values = transient(
        chain,
        plot_times(chain, end_time(diagram, settings.until, lambda: timeline_span(timeline_of(chain)))),
        progress,
    )

    def sawtooth(key: str, average: Guide) -> LineChart:
        title, label = measure(key).short_name, time_label(diagram.time_unit)
        return LineChart(title, [curve_of(values, key)], label, CURVE_NAMES[key], [average])

    charts = [
        sawtooth("unavailability", unavailability_guide(measures, "PFDavg")),
        sawtooth("availability", availability_guide(measures)),
        _over_periods(diagram, float(periods[0]), longest, progress),
    ]
    return replace(exhibit_without_charts(diagram, periods, measures, longest), charts=charts)


def exhibit_without_charts(
    diagram: Diagram, periods: list[Fraction], measures: LongRun, longest: LongestPeriod | None
) -> Exhibit:
    unit = spoken_unit(diagram.time_unit)
    average = Probability(measures.unavailability, measures.availability)
    summary = [
        answer(tr("Average unavailability, PFDavg: {value}"), value=average),
        *(statement(tr("Inspection period: {t} {unit}"), t=float(each), unit=unit) for each in periods),
        statement(tr("MTTF: {t} {unit}"), t=measures.mttf, unit=unit),
        yearly_downtime(measures),
        *(_verdict(longest, measures, unit) if longest else ()),
    ]
    if longest and periods[1:]:
        summary.append(statement(tr("That is the shortest period; the others change in proportion.")))
    return Exhibit(summary, warnings=(*measures.warnings, *(longest.warnings if longest else ())))


def _verdict(longest: LongestPeriod, measures: LongRun, unit: str) -> Iterator[Statement]:
    if longest.period is None:
        yield answer(tr("No period keeps PFDavg within {target}"), target=longest.target)
    elif math.isinf(longest.period):
        yield answer(tr("PFDavg stays within {target} however long the period"), target=longest.target)
    else:
        template = tr("Longest period for PFDavg ≤ {target}: {t} {unit}")
        yield answer(template, target=longest.target, t=longest.period, unit=unit)
    met = measures.unavailability <= longest.target * (1 + 1e-12)
    yield statement(
        tr("The present period meets the target.") if met else tr("The present period misses the target.")
    )


def _over_periods(
    diagram: Diagram, period: float, longest: LongestPeriod | None, progress: Progress
) -> LineChart:
    found = longest.period if longest and longest.period != math.inf else None
    periods = np.geomspace(min(period, found or period) / 10, max(period, found or period) * 10, 41)
    curve = values_with_gaps(lambda each: long_run_at(diagram, each, progress).unavailability, periods)
    guides = [Guide(tr("present period"), x=period)]
    if longest:
        guides.append(Guide(caption(tr("target {target}"), target=longest.target), y=longest.target))
    if longest and found:
        guides.append(Guide(caption(tr("longest period {t}"), t=found), found, longest.target))
    label, curves = with_unit(tr("Period"), diagram.time_unit), [Curve("PFDavg", periods, curve)]
    return LineChart(tr("PFDavg by period"), curves, label, "PFDavg", guides, True, spans_decades(curve))
