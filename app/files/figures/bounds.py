"""The rectangle that a figure is cropped to."""

from collections.abc import Iterator
from typing import NamedTuple

from app.files.figures.extent import extent
from app.files.figures.figure import Box, Curve, Figure, Label, Line, Point, Shape

_MARGIN = 5.0
# Label widths are estimates; a crop must not cut one that comes out wider.
_LABEL_SLACK = 1.08
_BEFORE_ANCHOR = {"start": 0.0, "middle": 0.5, "end": 1.0}


class Bounds(NamedTuple):
    left: float
    top: float
    width: float
    height: float


def bounds(figure: Figure) -> Bounds:
    points = [point for shape in figure.shapes for point in _outermost(shape)] or [(0.0, 0.0)]
    xs, ys = zip(*points, strict=True)
    left, top = min(xs) - _MARGIN, min(ys) - _MARGIN
    return Bounds(left, top, max(xs) + _MARGIN - left, max(ys) + _MARGIN - top)


def _outermost(shape: Shape) -> Iterator[Point]:
    match shape:
        case Line():
            yield from shape.points
        case Curve():
            yield from _along(shape)
        case Box():
            yield from ((shape.left, shape.top), (shape.left + shape.width, shape.top + shape.height))
        case Label():
            yield from _corners(shape)


def _along(curve: Curve) -> Iterator[Point]:
    # Control points may lie far outside the curve, so it is sampled.
    for start in range(0, len(curve.points) - 3, 3):
        a, b, c, d = (complex(*point) for point in curve.points[start : start + 4])
        for t in (step / 16 for step in range(17)):
            point = (1 - t) ** 3 * a + 3 * t * (1 - t) * ((1 - t) * b + t * c) + t**3 * d
            yield point.real, point.imag


def _corners(label: Label) -> Iterator[Point]:
    width, height = extent(label.math)
    length, half = width * label.size * _LABEL_SLACK, height * label.size / 2
    before = length * _BEFORE_ANCHOR[label.anchor]
    for along, across in ((-before, -half), (length - before, half)):
        yield (label.x + across, label.y - along) if label.upward else (label.x + along, label.y + across)
