"""The pyqtgraph part of a plot: axes, curves, guides and the cursor line."""

import html
import math
from typing import Any

import numpy as np
from PySide6.QtCore import QPoint, QPointF, QRect, QSize, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF

# isort: split
import pyqtgraph as pg

from app.charts.axis import Axis, label_stride, range_of, scaled
from app.charts.chart import (
    BAND_OPACITY,
    COLOURS,
    DARK_COLOURS,
    ONWARD,
    ZONE_OPACITY,
    Curve,
    Guide,
    LineChart,
    Range,
    Zone,
)
from app.window.theme import colours

_PADDING = 0.06  # as a share of the range; it also leaves room for the outermost ticks
_TICK_GAP = {"bottom": 70, "left": 32}  # pixels for each step between ticks
_SLACK = 10  # pixels by which pyqtgraph lets an axis be too wide
_OVER, _UNDER = (1, 1.35), (1, -0.3)  # anchors of a level's caption


class _Axis(pg.AxisItem):
    """Has the ticks of a printed chart, as many as its length has room for."""

    textWidth: float
    _texts: dict[float, str]

    def tickValues(self, low: float, high: float, size: float) -> list[tuple[float, list[float]]]:
        steps = min(max(round(size / _TICK_GAP[self.orientation]), 3), 8)
        self._texts = {place: text.text for place, text in Axis(low, high, self.logMode).ticks(steps)}
        places = list(self._texts)
        if self.orientation == "bottom":
            widths = list(map(QFontMetricsF(QFont()).horizontalAdvance, self._texts.values()))
            places = places[:: label_stride([place / (high - low) * size for place in places], widths)]
        return [(1.0, places)]

    def tickStrings(self, values: list[float], scale: float, spacing: float | None) -> list[str]:
        return [self._texts[value] for value in values]

    def make_room(self) -> None:
        """For the ticks of a left axis. pyqtgraph would find out while painting, and paint twice more."""
        self.tickValues(self.range[0], self.range[1], self.height() + 2)
        widths = list(map(QFontMetricsF(QFont()).horizontalAdvance, self._texts.values()))
        if widths and not self.textWidth - _SLACK <= max(widths) <= self.textWidth:
            self.textWidth = math.ceil(max(widths)) + 1
            self.setWidth(None)
            self.parentLayoutItem().activate()


class PlotArea(pg.PlotWidget):
    def __init__(self) -> None:
        axes = {side: _Axis(side, maxTickLength=3) for side in ("left", "bottom")}
        super().__init__(axisItems=axes, enableMenu=False)
        self._chart = LineChart()
        self._lines: list[Any] = []
        self._extras: list[Any] = []
        self._rules: dict[bool, list[Any]] = {True: [], False: []}
        self._cursor = pg.InfiniteLine(angle=90)
        self._cursor.hide()
        item = self.getPlotItem()
        item.addItem(self._cursor, ignoreBounds=True)
        item.layout.setContentsMargins(4, 8, 14, 2)
        item.showGrid(x=True, y=True, alpha=0.14)
        item.hideButtons()
        item.disableAutoRange()
        # pyqtgraph builds this menu with no parent even when menus are off.
        item.ctrlMenu.setParent(self, item.ctrlMenu.windowFlags())
        for side in ("top", "right"):
            item.getAxis(side).unlinkFromView()
        for axis in axes.values():
            axis.enableAutoSIPrefix(False)
            axis.setStyle(maxTickLevel=0, hideOverlappingLabels=False)
        item.getViewBox().sigResized.connect(self._place_instants)
        self.setAntialiasing(True)
        self.setMinimumSize(160, 90)

    def restyle(self) -> None:
        self.setBackground(colours().paper)
        self._cursor.setPen(pg.mkPen(colours().muted))
        for side in ("left", "bottom"):
            self.getAxis(side).setPen(colours().muted)
            self.getAxis(side).setTextPen(colours().muted)

    def draw(self, chart: LineChart) -> None:
        before, self._chart = self._chart, chart
        item = self.getPlotItem()
        for extra in self._extras:
            item.removeItem(extra)
        self._extras = []
        for rule in (*self._rules[True], *self._rules[False]):
            rule.hide()
        self._label_axes(before)
        while len(self._lines) < len(chart.curves):
            self._lines.append(pg.PlotCurveItem(antialias=True))
            item.addItem(self._lines[-1])
        while len(self._lines) > len(chart.curves):
            item.removeItem(self._lines.pop())
        for line, curve in zip(self._lines, chart.curves, strict=True):
            self._draw_curve(line, curve)
        for zone in chart.zones:
            self._draw_zone(zone)
        for guide in chart.guides:
            self._draw_guide(guide)
        self.show_all()

    def show_all(self) -> None:
        chart = self._chart
        across = chart.x_range or _padded(range_of(chart.x_values, chart.log_x, given=True))
        up = chart.y_range or _padded(range_of(chart.y_values, chart.log_y))
        self.getViewBox().setRange(xRange=across, yRange=up, padding=0)
        # Now, and not in the middle of painting, which would then be done twice.
        self.getViewBox().prepareForPaint()
        self.getAxis("left").make_room()
        self.getViewBox().prepareForPaint()
        self._place_captions()
        self._place_instants()

    def _place_instants(self, *_: object) -> None:
        """A caption stands right of its instant unless it is cut off there, and clear of any that it hits.

        It is at the top, or at the bottom where it hides less of the curves.
        """
        box = self.getViewBox()
        (low, high), width = box.viewRange()[0], box.width()
        edges: tuple[list[float], list[float]] = [], []  # where each row's last caption ends, in pixels
        shown = (rule for rule in self._rules[False] if rule.isVisibleTo(rule.parentItem()))
        for rule in sorted(
            (rule for rule in shown if rule.label.format and width), key=lambda rule: rule.value()
        ):
            length = 1.1 * rule.label.textItem.boundingRect().width()
            x = (rule.value() - low) / (high - low) * width
            shift = 1.05 if x + length > width and x > length else -0.05
            if shift > 0 and rule.label.format.endswith(ONWARD):
                shift = (x + length - width) / length + 0.05
            left = x - length * shift
            is_low = self._is_freer_below(low + np.linspace(left, left + length, 12) / width * (high - low))
            ends = edges[is_low]
            row = next((row for row, end in enumerate(ends) if end <= left), len(ends))
            ends[row : row + 1] = [left + length]
            anchor = (shift, 1 + row if is_low else -row)
            if rule.label.anchors != [anchor, anchor]:
                rule.label.anchors = [anchor, anchor]
                rule.label.setPosition(0.01 if is_low else 0.99)
                rule.label.setAnchor(anchor)

    def _is_freer_below(self, places: np.ndarray) -> bool:
        low, high = self.getViewBox().viewRange()[1]
        drawn = (line.getData() for line in self._lines)
        heights = [np.interp(places, x, y, np.nan, np.nan) for x, y in drawn if x is not None and len(x)]
        shares = (np.array(heights) - low) / (high - low)
        return bool((shares < 0.15).sum() < (shares > 0.85).sum())

    def _place_captions(self) -> None:
        """Over its level, unless the top of the plot would cut it off."""
        low, high = self.getViewBox().viewRange()[1]
        for rule in self._rules[True]:
            anchor = _UNDER if high - rule.value() < 0.15 * (high - low) else _OVER
            if rule.label.anchors != [anchor, anchor]:
                rule.label.anchors = [anchor, anchor]
                rule.label.setAnchor(anchor)
        for rule in (*self._rules[True], *self._rules[False]):
            rule.label.setVisible(True)

    def x_at(self, position: QPointF) -> float:
        x = self.getViewBox().mapSceneToView(self.mapToScene(position.toPoint())).x()
        return 10.0 ** min(x, 300) if self._chart.log_x else x

    def place_cursor(self, x: float | None) -> int:
        """Returns the line's distance from the left edge."""
        place = math.nan if x is None else float(scaled(x, self._chart.log_x))
        self._cursor.setVisible(math.isfinite(place))
        if not math.isfinite(place):
            return 0
        self._cursor.setPos(place)
        return self.mapFromScene(self.getViewBox().mapViewToScene(QPointF(place, 0))).x()

    def free_place(self, cursor: int, size: QSize) -> QPoint:
        """Beside the cursor, at the height where a box of this size hides the least of the curves."""
        fits = cursor + size.width() + 14 < self.width()
        left = cursor + 10 if fits else max(0, cursor - 10 - size.width())
        room = max(0, round(self.getViewBox().height()) - size.height() - 8)
        places = [QPoint(left, 12 + round(room * share)) for share in (0.5, 0.25, 0.75, 0, 1)]
        return min(places, key=lambda place: self._points_under(QRect(place, size)))

    def _points_under(self, box: QRect) -> int:
        area = self.getViewBox().mapSceneToView(self.mapToScene(box)).boundingRect()
        inside = (
            (area.left() < x) & (x < area.right()) & (area.top() < y) & (y < area.bottom())
            for x, y in (line.getData() for line in self._lines)
        )
        return sum(int(each.sum()) for each in inside)

    def _label_axes(self, before: LineChart) -> None:
        now = self._chart
        for side, label, old, log in (
            ("bottom", now.x_label, before.x_label, now.log_x),
            ("left", now.y_label, before.y_label, now.log_y),
        ):
            axis = self.getAxis(side)
            if label != old:
                axis.setLabel(html.escape(label))
            if axis.logMode != log:
                axis.setLogMode(log)

    def _draw_curve(self, line: Any, curve: Curve) -> None:
        colour = QColor(curve.colour_in(DARK_COLOURS if colours().dark else COLOURS))
        x, y = scaled(curve.x, self._chart.log_x), scaled(curve.y, self._chart.log_y)
        pen = pg.mkPen(colour, width=2 * self.devicePixelRatioF(), dash=curve.dashes or None)
        line.setData(x, y, pen=None if curve.style == "points" else pen, connect="finite")
        if (dots := curve.dots(np.isfinite(x + y))).any():
            self._add(pg.ScatterPlotItem(x[dots], y[dots], pen=None, brush=colour, size=6))
        if curve.band:
            low, high = (scaled(edge, self._chart.log_y) for edge in curve.band)
            known = np.isfinite(x + low + high)
            colour.setAlphaF(BAND_OPACITY)
            edges = [pg.PlotCurveItem(x[known], edge[known]) for edge in (low, high)]
            self._add(pg.FillBetweenItem(*edges, brush=colour))

    def _draw_zone(self, zone: Zone) -> None:
        palette = DARK_COLOURS if colours().dark else COLOURS
        colour = QColor(palette[zone.colour % len(palette)])
        colour.setAlphaF(ZONE_OPACITY)
        levels = scaled(np.array([zone.low, zone.high]), self._chart.log_y).tolist()
        region = pg.LinearRegionItem(levels, "horizontal", colour, pg.mkPen(None), movable=False)
        region.setZValue(-10)
        self._add(region)
        anchors = [(0, 0), (0, 0)]
        pg.InfLineLabel(region.lines[1], zone.text, position=0.005, anchors=anchors, color=colours().muted)

    def _draw_guide(self, guide: Guide) -> None:
        colour = QColor(colours().muted)
        x = None if guide.x is None else float(scaled(guide.x, self._chart.log_x))
        y = None if guide.y is None else float(scaled(guide.y, self._chart.log_y))
        if not math.isfinite((x or 0) + (y or 0)):
            return
        if x is not None and y is not None:
            self._add(pg.ScatterPlotItem([x], [y], pen=pg.mkPen(colours().paper), brush=colour, size=9))
            caption = pg.TextItem(str(guide.text), colour, anchor=(-0.08, 1.15), fill=_veil())
            caption.setPos(x, y)
            self._add(caption)
            return
        line = self._rule(level=x is None)
        line.label.hide()  # or it would be set and placed anew at each change
        line.setPen(pg.mkPen(colour, width=1, style=Qt.PenStyle.DashLine))
        line.label.setColor(colour)
        line.label.fill = pg.mkBrush(_veil())
        line.label.setFormat(guide.text.replace("{", "{{").replace("}", "}}"))
        line.setPos(y if x is None else x)

    def _rule(self, level: bool) -> Any:
        """A dashed line with a caption. One that is not in use is taken first: they are slow to make."""
        line = next((each for each in self._rules[level] if not each.isVisibleTo(each.parentItem())), None)
        if line is None:
            line = pg.InfiniteLine(angle=0 if level else 90)
            anchor = _OVER if level else (-0.05, 0)
            line.label = pg.InfLineLabel(line, "", position=0.99, anchors=[anchor, anchor])
            line.label.textItem.document().setDocumentMargin(1)
            line.setZValue(10)
            self.getPlotItem().addItem(line)
            self._rules[level].append(line)
        line.show()
        return line

    def _add(self, extra: Any) -> None:
        self._extras.append(extra)
        self.getPlotItem().addItem(extra)


def _padded(ends: Range) -> Range:
    room = _PADDING * (ends[1] - ends[0])
    return ends[0] - room, ends[1] + room


def _veil() -> QColor:
    """Behind a caption, so that a curve does not strike it out."""
    veil = QColor(colours().paper)
    veil.setAlpha(200)
    return veil
