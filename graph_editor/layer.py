"""Part of the picture kept as a pixmap, so that a frame repaints only what moves."""

from collections.abc import Callable
from math import ceil, floor
from time import perf_counter

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QPixmap

from graph_editor.geometry.plane import Box, Point
from graph_editor.painting import Artist
from graph_editor.theme import Theme
from graph_editor.viewport import Viewport, qt_rect

_SPARE = 0.1  # of the view's width, painted beyond each edge
_QUICK = 0.012  # seconds


class Layer:
    def __init__(self, paint: Callable[[Artist, Box], None], bounds: Box, theme: Theme) -> None:
        self._paint, self._bounds, self._theme = paint, bounds.grown(12), theme
        self._pixmap = QPixmap()
        self._area = Box(0, 0, 0, 0)
        self._scale = 0.0
        self._slow = False

    def draw(self, artist: Artist, view: Viewport, shift: Point = 0j, hurried: bool = False) -> None:
        """When `hurried`, a layer that is slow to paint makes do with its pixmap of another zoom or area."""
        painter = artist.painter
        ratio = painter.device().devicePixelRatioF()
        seen = Box.around(view.visible.centre - shift, view.visible.width / 2, view.visible.height / 2)
        if not seen.meets(self._bounds):
            return
        needed = _common(seen, self._bounds)
        fresh = self._scale == view.zoom * ratio and _common(self._area, needed) == needed
        if not fresh and hurried and self._slow:
            target = qt_rect(self._area).translated(shift.real, shift.imag)
            painter.drawPixmap(target, self._pixmap, QRectF(self._pixmap.rect()))
            return
        if not fresh:
            self._render(_common(seen.grown(_SPARE * seen.width), self._bounds), view.zoom, ratio)
        corner = view.on_screen(complex(self._area.left, self._area.top) + shift) * ratio
        painter.save()
        painter.resetTransform()
        painter.drawPixmap(QPointF(round(corner.real), round(corner.imag)) / ratio, self._pixmap)
        painter.restore()

    def _render(self, area: Box, zoom: float, ratio: float) -> None:
        began, scale = perf_counter(), zoom * ratio
        left, top = floor(area.left * scale) - 1, floor(area.top * scale) - 1
        right, bottom = ceil(area.right * scale) + 1, ceil(area.bottom * scale) + 1
        self._area, self._scale = Box(left / scale, top / scale, right / scale, bottom / scale), scale
        self._pixmap = QPixmap(right - left, bottom - top)
        self._pixmap.fill(Qt.GlobalColor.transparent)
        with QPainter(self._pixmap) as painter:
            painter.translate(-left, -top)
            painter.scale(scale, scale)
            self._paint(Artist(painter, self._theme, zoom), self._area)
        self._pixmap.setDevicePixelRatio(ratio)
        self._slow = perf_counter() - began > _QUICK


def _common(a: Box, b: Box) -> Box:
    return Box(max(a.left, b.left), max(a.top, b.top), min(a.right, b.right), min(a.bottom, b.bottom))
