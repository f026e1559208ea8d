"""Any chart as a vector figure, for exports and reports."""

import textwrap
from collections.abc import Callable, Iterator, Sequence

import numpy as np

from app.charts.axis import axis_for
from app.charts.caption import text_math
from app.charts.chart import COLOURS, PRINT_COLOURS, BarChart, Chart, HeatMap, LineChart, Sketch, doubts_of
from app.charts.heat_map import heat_map_figure
from app.charts.line_figure import FRAME, GRID, NAME_SIZE, TICK_SIZE, bottom_labels, line_figure
from app.files.figures.extent import extent
from app.files.figures.figure import PAPER, Box, Figure, Label, Line, Shape, bounds
from solvers.notation.nodes import Math, Text
from solvers.notation.numbers import number_math

_FALLS, _RISES = PRINT_COLOURS[:2]
_SMALLEST = 9.0
_LETTER = 0.52  # the mean width of one, in ems
# A sketch is drawn wider than asked, and a page makes it smaller.
_SKETCH_SCALE = 1.6


def chart_figure(
    chart: Chart, width: float = 560.0, height: float = 280.0, palette: Sequence[str] = COLOURS
) -> Figure:
    """`palette` colours the curves of a line chart."""
    match chart:
        case LineChart():
            return line_figure(chart, width, height, palette)
        case BarChart():
            return bar_figure(chart, width, height, lambda math: extent(math).width)
        case HeatMap():
            return heat_map_figure(chart, width, height)
        case Sketch():
            return chart.figure(width * _SKETCH_SCALE, PAPER)


def exported_figure(chart: Chart) -> Figure:
    """With its doubts under it, as it leaves the page that shows them."""
    figure = chart_figure(chart)
    box = bounds(figure)
    letters = int(box.width / (_LETTER * TICK_SIZE))
    lines = [line for text in doubts_of(chart) for line in textwrap.wrap(text, letters)]
    below = box.top + box.height
    notes = (
        Label(
            Text(line), box.left + TICK_SIZE, below + (k + 0.5) * 1.3 * TICK_SIZE, TICK_SIZE, anchor="start"
        )
        for k, line in enumerate(lines)
    )
    return Figure((*figure.shapes, *notes))


def bar_figure(chart: BarChart, width: float, height: float, ems: Callable[[Math], float]) -> Figure:
    """`ems` is the width of a name in the face that will draw it."""
    return Figure(tuple(_bars(chart, width, height, ems)))


def _fitted(name: str, room: float, ems: Callable[[Math], float]) -> Math:
    """Cut short, if even the smallest letters would not fit."""
    math, length = text_math(name), min(len(name), 200)
    while length > 1 and ems(math) * _SMALLEST > room:
        length = length * 9 // 10
        math = text_math(name[:length].rstrip() + "…")
    return math


def _bars(chart: BarChart, width: float, height: float, ems: Callable[[Math], float]) -> Iterator[Shape]:
    # The bars keep a quarter of the width, however long the names.
    most = max(width * 3 / 4 - 126, 60)
    names, values = [_fitted(name, most, ems) for name, _ in chart.bars], [value for _, value in chart.bars]
    widest = max(map(ems, names))
    size = min(NAME_SIZE, most / (widest or 1))
    room = widest * size + 16
    pitch, axis = min(30, (height - 30) / len(names)), axis_for(np.array([0.0, *values]), False)
    span, bottom = max(width - room - 110, 40), pitch * len(names)
    zero, *ends = (axis.shares(np.array([0.0, *values])) * span).tolist()
    ticks = [(share, text.math) for share, text in axis.tick_shares()]
    yield from (Line(((share * span, 0), (share * span, bottom)), GRID) for share, _ in ticks)
    yield from bottom_labels(ticks, span, bottom)
    for place, (name, end, value) in enumerate(zip(names, ends, values, strict=True)):
        middle = pitch * (place + 0.5)
        colour = _RISES if value > 0 else _FALLS
        yield Box(min(zero, end), middle - pitch * 0.32, abs(end - zero), pitch * 0.64, 0, None, colour)
        yield Label(name, -12, middle, size, anchor="end")
        yield Label(number_math(value, 4), span + 14, middle, TICK_SIZE, anchor="start")
    yield Line(((zero, 0), (zero, bottom)), FRAME)
