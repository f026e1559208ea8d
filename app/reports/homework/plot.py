"""PA(t) of both parts on one plot, and a table of its values."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import floor, log10

from app.charts.chart import Curve, Guide, LineChart
from app.reports.document import Block, Inline, Paragraph, Table, sentence
from app.reports.exhibit_blocks import chart_picture
from app.reports.given_values import in_unit
from app.reports.report_data import ReportData
from app.reports.sections.plots import (
    LARGE,
    PLOTTED,
    TINY_UNAVAILABILITY,
    UNSEEN_UNAVAILABILITY,
    table_places,
)
from app.studies.exhibit import entry_pieces
from app.studies.time_curves import (
    CURVE_NAMES,
    POINT_AVAILABILITY,
    TimeCurves,
    availability_guide,
    curve_of,
    time_curves,
    time_label,
    unavailability_guide,
)
from solvers.common.translation import tr
from solvers.notation.nodes import EQUALS, Math, row
from solvers.notation.numbers import DIGITS, Probability, number_math, rounded, six_decimals
from solvers.notation.symbols import AVAILABILITY, T
from solvers.numeric.time_scale import horizons

_HEIGHT = 220
_SEEN_DIP = 0.01  # of the unavailability


def both_curves(parts: Sequence[ReportData]) -> Iterator[Block]:
    if not (solved := _curves(parts)):
        return
    first = parts[0]
    yield from first.remarks(warning for each in solved for warning in each.values.remarks(PLOTTED))
    if first.diagram.has_timeline:
        words = tr("With inspections, {pa} varies about its long-run average {a}.")
    else:
        words = tr("From its value at the start, {pa} tends to the steady-state availability {a}.")
    yield Paragraph(sentence(words, pa=POINT_AVAILABILITY, a=AVAILABILITY))
    up, down = (_named(solved, key) for key in ("availability", "unavailability"))
    limits = [each.measures for each in solved if each.measures.unavailability >= 0]
    chart = LineChart(x_label=time_label(first.diagram.time_unit))
    highest = max(curve.highest for curve in down)
    if not 0 < highest < UNSEEN_UNAVAILABILITY:
        guides = [availability_guide(each) for each in limits]
        yield _picture(chart, tr("Point availability"), "availability", up, guides)
    if 0 < highest < TINY_UNAVAILABILITY:
        guides = [unavailability_guide(each) for each in limits]
        yield _picture(chart, tr("Point unavailability"), "unavailability", down, guides)
    places = table_places(solved[0])
    header: list[Inline] = [entry_pieces(chart.x_label), *(number_math(up[0].x[i]) for i in places)]
    rows: list[list[Inline]] = [[c.name, *(six_decimals(c.value_at(i)).math for i in places)] for c in up]
    yield Table(header, rows, tr("Values of the point availability"))


def reference(data: ReportData) -> Iterator[Block]:
    if data.numbers:
        where = tr("Its curve is the dashed one on the plot in 1(c), and its values are in the table there.")
        yield Paragraph((f"{where} ", *_course_of(data)))


def _course_of(data: ReportData) -> tuple[str | Math, ...]:
    """Whether the curve dips below its limit, and how far."""
    [solved] = _curves([data])
    down, limit = curve_of(solved.values, "unavailability", ""), solved.measures.unavailability
    if data.chain.timeline or not limit > 0 or down.doubts:
        return ()
    worst = int(down.y.argmax())
    steady = row(AVAILABILITY, EQUALS, six_decimals(solved.measures.availability).math)
    if down.y[worst] <= limit * (1 + _SEEN_DIP):
        return sentence(tr("It falls from 1 to {limit}, with no visible dip below that."), limit=steady)
    words = tr("It falls from 1 to about {least} near {time}, and then rises to {limit}.")
    digits = max(3, 1 - floor(log10(down.y[worst] - limit)))  # two of the dip
    least = rounded(Probability(1 - down.y[worst], down.y[worst]), min(digits, DIGITS)).math
    time = row(T, EQUALS, in_unit(data.diagram, number_math(float(f"{down.x[worst]:.2g}")), 1))
    return sentence(words, least=least, time=time, limit=steady)


def _curves(parts: Sequence[ReportData]) -> list[TimeCurves]:
    """At the same times, until the slower has settled."""
    solved = [(part.system, part.numbers) for part in parts if part.numbers]
    progress = parts[0].progress
    end = max((horizons(*each, progress).availability for each in solved), default=None)
    return [time_curves(*each, end, "availability", progress, LARGE) for each in solved]


def _named(solved: Sequence[TimeCurves], key: str) -> list[Curve]:
    first, *others = (
        curve_of(each.values, key, tr("Part {number}", number=n)) for n, each in enumerate(solved, 1)
    )
    return [first, *(replace(curve, style="dashed") for curve in others)]


def _picture(chart: LineChart, title: str, key: str, curves: list[Curve], guides: list[Guide]) -> Block:
    levels = list({guide.text: guide for guide in guides}.values())
    drawn = replace(chart, title=title, y_label=CURVE_NAMES[key], curves=curves, guides=levels)
    return chart_picture(drawn, _HEIGHT)
