"""A line chart as a vector figure."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise

import numpy as np

from app.charts.axis import Axis, axis_for, label_stride
from app.charts.caption import text_math
from app.charts.chart import BAND_OPACITY, ONWARD, ZONE_OPACITY, Curve, Guide, LineChart
from app.files.figures.extent import extent
from app.files.figures.figure import PAPER, Box, Figure, Label, Line, Pen, Point, Shape
from solvers.model.chain import Floats
from solvers.notation.nodes import Math

GRID, FRAME = Pen("#e3e3e3", 0.7), Pen("#555555", 0.9)
TICK_SIZE, NAME_SIZE = 12.0, 13.5

_GUIDE = Pen(FRAME.colour, 1.0, (4.0, 2.0))
_CURVE_WIDTH, _DOT_RADIUS = 1.8, 2.5
_SAMPLE = 26.0  # the length of a line in the legend
_OVERHANG = 1.5  # a curve that runs along the frame is not cut off


@dataclass(frozen=True)
class _Frame:
    """The rectangle of the curves. Its top left corner is the figure's origin."""

    across: Axis
    up: Axis
    width: float
    height: float
    palette: Sequence[str]

    def places(self, x: Floats, y: Floats) -> Floats:
        """A row for each point; it holds NaN where the axes cannot show the point."""
        return np.column_stack([self.across.shares(x) * self.width, (1 - self.up.shares(y)) * self.height])

    def holds(self, x: float, y: float) -> bool:
        return -_OVERHANG <= x <= self.width + _OVERHANG and -_OVERHANG <= y <= self.height + _OVERHANG

    def edges(self) -> list[tuple[int, float, int]]:
        """For each: the coordinate that it bounds, the bound, and the sign of the direction outwards."""
        ends = enumerate((self.width + _OVERHANG, self.height + _OVERHANG))
        return [edge for side, end in ends for edge in ((side, -_OVERHANG, -1), (side, end, 1))]


def line_figure(chart: LineChart, width: float, height: float, palette: Sequence[str]) -> Figure:
    """About `width` wide, with a legend above unless the upright axis names the only curve."""
    across = (
        Axis(*chart.x_range, chart.log_x) if chart.x_range else axis_for(chart.x_values, chart.log_x, True)
    )
    up = Axis(*chart.y_range, chart.log_y) if chart.y_range else axis_for(chart.y_values, chart.log_y)
    tick_room = max((extent(text.math).width for _, text in up.ticks()), default=0) * TICK_SIZE + 8
    frame = _Frame(across, up, width - tick_room - 50, height - 60, palette)
    curves = [shape for curve in chart.curves for shape in _curve(curve, frame)]
    zones = list(_zones(chart, frame))
    named = [curve for curve in chart.curves if curve.name]
    return Figure(
        (
            *zones,
            *(band for curve in chart.curves for band in _band(curve, frame)),
            *_grid(frame),
            Box(0, 0, frame.width, frame.height, pen=FRAME),
            *curves,
            *_guides(chart.guides, frame, curves, [_room(each) for each in zones if isinstance(each, Label)]),
            Label(text_math(chart.x_label), frame.width / 2, frame.height + 34, NAME_SIZE),
            Label(text_math(chart.y_label), -tick_room - 14, frame.height / 2, NAME_SIZE, upward=True),
            *(() if [curve.name for curve in named] == [chart.y_label] else _legend(named, frame)),
        )
    )


def bottom_labels(ticks: Sequence[tuple[float, Math]], width: float, height: float) -> list[Label]:
    """Of ticks at these shares of the width, under a frame: as many as have room."""
    labels = [Label(text, at * width, height + 13, TICK_SIZE) for at, text in ticks]
    widths = [extent(text).width * TICK_SIZE for _, text in ticks]
    return labels[:: label_stride([at * width for at, _ in ticks], widths)]


def _grid(frame: _Frame) -> Iterator[Shape]:
    ticks = frame.across.tick_shares()
    yield from (Line(((at * frame.width, 0), (at * frame.width, frame.height)), GRID) for at, _ in ticks)
    yield from bottom_labels([(at, text.math) for at, text in ticks], frame.width, frame.height)
    for share, text in frame.up.tick_shares():
        y = (1 - share) * frame.height
        yield Line(((0, y), (frame.width, y)), GRID)
        yield Label(text.math, -6, y, TICK_SIZE, anchor="end")


def _curve(curve: Curve, frame: _Frame) -> Iterator[Shape]:
    places = frame.places(curve.x, curve.y)
    if curve.style != "points":
        points = groupby(((x, y) for x, y in places.tolist()), lambda point: np.isnan(sum(point)))
        runs = [list(run) for gap, run in points if not gap]
        for edge in frame.edges():
            runs = [part for run in runs for part in _parts_within(run, *edge)]
        yield from (Line(tuple(run), _pen(curve, frame)) for run in runs if len(run) > 1)
    dots = places[curve.dots(~np.isnan(places.sum(axis=1)))].tolist()
    yield from (_dot(x, y, curve.colour_in(frame.palette)) for x, y in dots if frame.holds(x, y))


def _zones(chart: LineChart, frame: _Frame) -> Iterator[Shape]:
    for zone in chart.zones:
        top, bottom = (1 - frame.up.shares(np.array([zone.high, zone.low])).clip(0, 1)) * frame.height
        fill = _over_white(frame.palette[zone.colour % len(frame.palette)], ZONE_OPACITY)
        if bottom > top:
            yield Box(0, top, frame.width, bottom - top, pen=None, fill=fill)
        if bottom - top > TICK_SIZE:
            yield Label(text_math(zone.text), 6, top + 0.8 * TICK_SIZE, TICK_SIZE, anchor="start")


def _band(curve: Curve, frame: _Frame) -> Iterator[Shape]:
    if curve.band is None:
        return
    low, high = (frame.places(curve.x, edge) for edge in curve.band)
    known = ~np.isnan(low + high).any(axis=1)
    outline = [(x, y) for x, y in np.concatenate([low[known], high[known][::-1]]).tolist()]
    for edge in frame.edges():
        outline = [point for part in _parts_within(outline + outline[:1], *edge) for point in part]
    if outline:
        yield Line(tuple(outline), None, _tint(curve, frame))


def _parts_within(points: list[Point], side: int, bound: float, outwards: int) -> list[list[Point]]:
    """The parts of a polyline on the inner side of one edge, each ending on the edge where it crosses it.

    Those of a closed outline, joined, are the clipped polygon: Sutherland and Hodgman, "Reentrant polygon
    clipping", Communications of the ACM 17 (1974).
    """
    parts: list[list[Point]] = [[]]
    for before, point in pairwise(points[:1] + points):
        was_in, is_in = (outwards * (end[side] - bound) <= 0 for end in (before, point))
        if was_in != is_in:
            share = (bound - before[side]) / (point[side] - before[side])
            along = before[1 - side] + share * (point[1 - side] - before[1 - side])
            parts[-1].append((along, bound) if side else (bound, along))
        if is_in:
            parts[-1].append(point)
        elif was_in:
            parts.append([])
    return [part for part in parts if part]


def _guides(
    guides: Sequence[Guide], frame: _Frame, curves: Sequence[Shape], taken: Sequence[Box]
) -> Iterator[Shape]:
    captions: list[Shape] = []
    for guide in guides:
        x = frame.width if guide.x is None else float(frame.across.shares(guide.x)) * frame.width
        y = 0.0 if guide.y is None else (1 - float(frame.up.shares(guide.y))) * frame.height
        if not frame.holds(x, y):
            continue
        ends = ((x, y), (0.0, y)) if guide.x is None else ((x, y), (x, frame.height))
        is_point = guide.x is not None and guide.y is not None
        yield _dot(x, y, _GUIDE.colour, 4.0) if is_point else Line(ends, _GUIDE)
        if guide.text:
            captions += _caption(
                guide.text, ends[:1] if is_point else ends, frame, curves, [*taken, *captions]
            )
    yield from captions


def _room(label: Label) -> Box:
    """Of the name of a zone."""
    return Box(label.x, label.y - 0.65 * TICK_SIZE, extent(label.math).width * TICK_SIZE, 1.3 * TICK_SIZE)


def _caption(
    text: str, ends: Sequence[Point], frame: _Frame, curves: Sequence[Shape], captions: Sequence[Shape]
) -> list[Shape]:
    """On white, beside one of the ends: inside the frame, clear of other captions, hiding the least."""
    math = text_math(text)
    width, height = extent(math).width * TICK_SIZE + 4, 1.3 * TICK_SIZE
    drawn = np.concatenate([np.empty((0, 2)), *(_along(s) for s in curves if isinstance(s, Line))])

    def harm(box: Box) -> tuple[bool, bool, int]:
        inside = frame.holds(box.left, box.top) and frame.holds(box.left + width, box.top + height)
        covers = any(_overlap(box, other) for other in captions if isinstance(other, Box))
        hidden = (abs(drawn - (box.left + width / 2, box.top + height / 2)) < (width / 2, height / 2)).all(1)
        return not inside, covers, int(hidden.sum())

    boxes = (
        Box(left, top, width, height, pen=None, fill=PAPER)
        for x, y in ends
        for top in (y - height - 3, y + 3)
        for left in (
            [min(x + 4, frame.width - width - 1)] if text.endswith(ONWARD) else [x + 4, x - width - 4]
        )
    )
    box = min(boxes, key=harm)
    return [box, Label(math, box.left + width / 2, box.top + height / 2, TICK_SIZE)]


def _along(line: Line) -> Floats:
    """Points close enough together that a steep stretch is not missed."""
    points = np.array(line.points)
    return np.linspace(points[:-1], points[1:], 12).reshape(-1, 2)


def _overlap(a: Box, b: Box) -> bool:
    return -a.width < a.left - b.left < b.width and -a.height < a.top - b.top < b.height


def _legend(curves: Sequence[Curve], frame: _Frame) -> Iterator[Shape]:
    placed, x, line = [], 0.0, 0
    for curve in curves:
        width = _SAMPLE + 6 + extent(text_math(curve.name)).width * NAME_SIZE
        if x and x + width > frame.width:
            x, line = 0.0, line + 1
        placed.append((x, line, curve))
        x += width + 20
    for x, own_line, curve in placed:
        y = -16 - 20 * (line - own_line)
        if curve.band:
            yield Box(x, y - 6, _SAMPLE, 12, pen=None, fill=_tint(curve, frame))
        if curve.style == "points":
            yield _dot(x + _SAMPLE / 2, y, curve.colour_in(frame.palette))
        else:
            yield Line(((x, y), (x + _SAMPLE, y)), _pen(curve, frame))
        yield Label(text_math(curve.name), x + _SAMPLE + 6, y, NAME_SIZE, anchor="start")


def _pen(curve: Curve, frame: _Frame) -> Pen:
    dashes = tuple(_CURVE_WIDTH * dash for dash in curve.dashes)
    return Pen(curve.colour_in(frame.palette), _CURVE_WIDTH, dashes)


def _dot(x: float, y: float, colour: str, radius: float = _DOT_RADIUS) -> Box:
    return Box(x - radius, y - radius, 2 * radius, 2 * radius, radius, None, colour)


def _tint(curve: Curve, frame: _Frame) -> str:
    return _over_white(curve.colour_in(frame.palette), BAND_OPACITY)


def _over_white(colour: str, opacity: float) -> str:
    """Figures have no transparency."""
    return "#" + bytes(round(255 - opacity * (255 - part)) for part in bytes.fromhex(colour[1:])).hex()
