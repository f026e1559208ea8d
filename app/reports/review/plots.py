"""The point availability and the reliability, on half a page."""

from collections.abc import Iterator
from dataclasses import replace

from app.reports.document import Block, Heading
from app.reports.exhibit_blocks import LOW_CHART
from app.reports.report_data import ReportData
from app.reports.sections.plots import LARGE, PLOTTED, reliability_chart, single_curve
from app.studies.time_curves import curve_of, time_chart, time_curves
from solvers.common.translation import tr

# With more nines than these, the availability is a flat line at 1.
_RARELY_DOWN = 0.01


def write(data: ReportData) -> Iterator[Block]:
    if not (numbers := data.numbers):
        return
    if data.diagram.has_tests and data.options.holds("studies") and "plots" not in data.options.added:
        return  # the safety study has the sawtooth
    yield Heading(tr("Plots"))
    curves = time_curves(data.system, numbers, None, "availability", data.progress, LARGE, with_states=False)
    yield from data.remarks(curves.values.remarks(PLOTTED))
    chart, down = (
        time_chart(curves, "availability", (), data.diagram.time_unit),
        curve_of(curves.values, "unavailability"),
    )
    if 0 < down.highest < _RARELY_DOWN:
        chart = replace(chart, curves=[down], guides=curves.unavailability_guides)
        yield single_curve(chart, tr("Point unavailability"), LOW_CHART)
    else:
        yield single_curve(chart, tr("Point availability"), LOW_CHART)
    yield from reliability_chart(data, numbers, LOW_CHART)
