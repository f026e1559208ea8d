"""PA(t), R(t) and the state probabilities: the charts of the window's plot."""

from collections.abc import Iterator
from dataclasses import replace

from app.charts.caption import math_caption
from app.charts.chart import LineChart, doubts_of
from app.reports.document import Block, Heading, Paragraph, Picture, Table, sentence
from app.reports.exhibit_blocks import chart_picture
from app.reports.report_data import ReportData
from app.studies.exhibit import entry_pieces
from app.studies.time_curves import (
    POINT_AVAILABILITY,
    TimeCurves,
    curve_of,
    time_chart,
    time_curves,
    time_label,
)
from solvers.common.translation import tr
from solvers.notation.numbers import number_math, six_decimals
from solvers.notation.symbols import AVAILABILITY, T, probability
from solvers.numeric.long_run import LongRun

_TABLE_SHARES = (0, 0.05, 0.1, 0.2, 0.5, 1)  # of the time axis
PLOTTED = ("availability", "unavailability")
_PLOTTED_STATES, LARGE = 12, 300
# Below the first, 1 − PA(t) is plotted too; below the second, alone.
TINY_UNAVAILABILITY, UNSEEN_UNAVAILABILITY = 1e-6, 1e-9


def write(data: ReportData) -> Iterator[Block]:
    if not (numbers := data.numbers):
        return
    yield Heading(tr("Plots"))
    curves = time_curves(data.system, numbers, None, "availability", data.progress, LARGE, with_states=False)
    unit = data.diagram.time_unit
    yield from _availability(data, curves)
    yield from data.remarks(curves.values.remarks(PLOTTED))
    yield _values(curves, unit)
    if not data.is_plant and data.chain.size <= _PLOTTED_STATES:
        chart = time_chart(curves, "states", data.chain.ids, unit)
        yield chart_picture(replace(chart, y_label=math_caption(probability("i", T))))
        yield from data.remarks(doubts_of(chart))
    yield from reliability_chart(data, numbers)


def reliability_chart(data: ReportData, numbers: LongRun, height: float = 280) -> Iterator[Block]:
    if numbers.failure_probability > 0 and numbers.mttf > 0:
        curves = time_curves(
            data.system, numbers, None, "reliability", data.progress, LARGE, with_states=False
        )
        yield from data.remarks(curves.values.remarks(["reliability"]))
        title = tr("Reliability: the probability of no failure so far")
        yield single_curve(time_chart(curves, "reliability", (), data.diagram.time_unit), title, height)


def single_curve(chart: LineChart, title: str, height: float = 280) -> Picture:
    return chart_picture(replace(chart, title=title, y_label=chart.curves[0].name), height)


def _availability(data: ReportData, curves: TimeCurves) -> Iterator[Block]:
    unit = data.diagram.time_unit
    if data.diagram.has_phases:
        words = tr("{pa} follows the phases, and its long-run average is {a}.")
    elif data.diagram.has_timeline:
        words = tr("With inspections, {pa} varies about its long-run average {a}.")
    else:
        words = tr("From its value at the start, {pa} tends to the steady-state availability {a}.")
    yield Paragraph(sentence(words, pa=POINT_AVAILABILITY, a=AVAILABILITY))
    chart, down = time_chart(curves, "availability", (), unit), curve_of(curves.values, "unavailability")
    if not 0 < down.highest < UNSEEN_UNAVAILABILITY:
        yield single_curve(chart, tr("Point availability"))
    if 0 < down.highest < TINY_UNAVAILABILITY:
        chart = replace(chart, curves=[down], guides=curves.unavailability_guides)
        yield single_curve(chart, tr("Point unavailability"))


def table_places(curves: TimeCurves) -> list[int]:
    return [curves.steps[round(share * (len(curves.steps) - 1))] for share in _TABLE_SHARES]


def _values(curves: TimeCurves, unit: str) -> Table:
    up, down = (curve_of(curves.values, key) for key in ("availability", "unavailability"))
    rows = [
        [number_math(up.x[i]), six_decimals(up.value_at(i)).math, number_math(down.value_at(i))]
        for i in table_places(curves)
    ]
    header = [entry_pieces(name) for name in (time_label(unit), up.name, down.name)]
    return Table(header, rows, tr("Values of the point availability"))
