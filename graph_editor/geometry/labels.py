"""Where each arc's label goes: beside its arc, clear of states, lines and other labels."""

from collections.abc import Sequence
from functools import lru_cache
from math import sqrt
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from graph_editor.geometry.plane import Box, Point, left_of
from graph_editor.geometry.shapes import Arrow, Label

_GAP, _MARGIN = 5.0, 2.0
_PLACES = np.array([0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.17, 0.83] * 2)
_FLIPS = np.repeat([1, -1], len(_PLACES) // 2)
# What a place costs: for being off the middle, on the hollow side, on a line, and on a state or a label.
_OFF_MIDDLE, _HOLLOW_SIDE, _ON_LINE, _ON_SOLID = 4.0, 0.3, 3.0, 100.0
_NEAR, _NEAR_LINE = 10.0, 0.02
# Two labels close together read as one product, so each keeps a faint claim on its surroundings.
_APART, _IN_HALO = 20.0, 5e-5
_MOST_CELLS = 300_000


class Wish(NamedTuple):
    arrow: Arrow
    label: Label
    at: float | None  # None: wherever there is room
    outer_side: int


def beside(arrow: Arrow, label: Label, at: float, side: int) -> Arrow:
    """The arrow with its label `at` a share of its length, on its left (1) or right (−1)."""
    normal = left_of(arrow.line.velocity(at)) * side
    centre = arrow.line.at(at) + _standoff(normal, label.lettering.width / 2, label.lettering.height / 2)
    return arrow.with_label(label.at(centre), at, side)


def labelled(wishes: Sequence[Wish], lines: Sequence[Arrow], solids: Sequence[Box]) -> list[Arrow]:
    """`lines` begins with the arrows of the wishes."""
    if not wishes:
        return []
    needs = tuple((complex(w.label.lettering.width, w.label.lettering.height), *w[2:]) for w in wishes)
    return [
        Arrow(arrow.curve, arrow.head, box, arrow.bend, label.at(centre), at, side)
        for (arrow, label, _, _), (centre, at, side, box) in zip(
            wishes, _spots(needs, tuple(lines), tuple(solids)), strict=True
        )
    ]


# Many edits change no size and no position, and undo returns to what was.
@lru_cache(maxsize=8)
def _spots(
    needs: tuple[tuple[Point, float | None, int], ...], lines: tuple[Arrow, ...], solids: tuple[Box, ...]
) -> list[tuple[Point, float, int, Box]]:
    """From each label's size, place and outer side: its centre, place and side, and its arrow's box."""
    sizes, wanted, outer_sides = zip(*needs, strict=True)
    count, fixed = len(needs), np.array(wanted, float)[:, None]
    places = np.where(np.isnan(fixed), _PLACES, fixed.clip(0, 1))
    sides, halves = np.array(outer_sides)[:, None] * _FLIPS, np.array(sizes)[:, None] / 2
    heads = np.array([arrow.head for arrow in lines])
    curves = _drawn_out(np.array([arrow.curve for arrow in lines]), heads[:, 0])
    normals = np.exp(1j * np.angle(_velocities(curves[:count], places))) * -1j * sides
    centres = _points(curves[:count], places) + _standoff(normals, halves.real, halves.imag)
    sheet = _Sheet(centres - halves, centres + halves)
    bent = np.array([abs(arrow.bend) > 1 for arrow in lines[:count]])[:, None]
    costs = _OFF_MIDDLE * abs(places - 0.5) + (_FLIPS < 0) * np.where(bent, 6 * _HOLLOW_SIDE, _HOLLOW_SIDE)
    costs += _crowding(sheet, sheet.inked(curves, heads), sheet.filled(solids))
    # Labels that the user has placed choose first.
    chosen = sheet.shared_out(costs, sorted(range(count), key=lambda index: wanted[index] is None))
    centres, places, sides = (each[np.arange(count), chosen] for each in (centres, places, sides))
    boxes = _joined([arrow.box for arrow in lines[:count]], centres, halves[:, 0])
    return list(zip(centres.tolist(), places.tolist(), sides.tolist(), boxes, strict=True))


def _crowding(sheet: "_Sheet", ink: NDArray[Any], solid: NDArray[Any]) -> NDArray[Any]:
    on_line = _ON_LINE * np.sqrt(sheet.covered(ink) * sheet.cell / 6)
    # A label close to another line could be taken for that line's. Its own costs about the same anywhere.
    near_line = _NEAR_LINE * sheet.covered(ink, _NEAR) * sheet.cell
    return on_line + near_line + _ON_SOLID * np.sqrt(sheet.covered(solid) * sheet.cell**2 / 100)


def _joined(boxes: list[Box], centres: NDArray[Any], halves: NDArray[Any]) -> list[Box]:
    own = np.array(boxes)
    near, far = ((centres + side * halves).view(float).reshape(-1, 2) for side in (-1, 1))
    return list(
        map(Box._make, np.hstack([np.minimum(own[:, :2], near), np.maximum(own[:, 2:], far)]).tolist())
    )


def _standoff(normal: Any, half_width: Any, half_height: Any) -> Any:
    """From a line to the centre of a box that stands just off it; for numbers and arrays alike."""
    return normal * (abs(normal.real) * half_width + abs(normal.imag) * half_height + _GAP)


def _drawn_out(curves: NDArray[Any], tips: NDArray[Any]) -> NDArray[Any]:
    """`Arrow.line`, for many at once."""
    return curves + np.outer(tips - curves[:, 3], [0, 1 / 3, 2 / 3, 1])


def _points(curves: NDArray[Any], t: NDArray[Any]) -> NDArray[Any]:
    (a, b, c, d), s = curves.T[:, :, None], 1 - t
    return s**3 * a + 3 * s * s * t * b + 3 * s * t * t * c + t**3 * d


def _velocities(curves: NDArray[Any], t: NDArray[Any]) -> NDArray[Any]:
    (a, b, c, d), s = curves.T[:, :, None], 1 - t
    return s * s * (b - a) + 2 * s * t * (c - b) + t * t * (d - c)


def _summed(raster: NDArray[Any]) -> NDArray[Any]:
    """The summed-area table: any box's count is then four look-ups."""
    sums = np.zeros((raster.shape[0] + 1, raster.shape[1] + 1), np.int32)
    sums[1:, 1:] = raster
    return sums.cumsum(1, out=sums).cumsum(0, out=sums)


class _Sheet:
    """A raster under the candidate boxes, so that all of them are tested at once."""

    def __init__(self, corners: NDArray[Any], far_corners: NDArray[Any]) -> None:
        margin = complex(_MARGIN, _MARGIN)
        self.origin = complex(corners.real.min(), corners.imag.min()) - margin
        extent = complex(far_corners.real.max(), far_corners.imag.max()) + margin - self.origin
        self.cell = max(2.0, sqrt(extent.real * extent.imag / _MOST_CELLS))
        self.shape = int(extent.imag / self.cell) + 2, int(extent.real / self.cell) + 2
        self.tops, self.lefts = self.cells(corners - margin)
        bottoms, rights = self.cells(far_corners + margin)
        self.bottoms, self.rights = np.maximum(bottoms, self.tops + 1), np.maximum(rights, self.lefts + 1)

    def cells(self, points: NDArray[Any] | Point) -> tuple[NDArray[Any], NDArray[Any]]:
        scaled = (np.asarray(points) - self.origin) / self.cell
        rows, columns = np.rint(scaled.imag).astype(int), np.rint(scaled.real).astype(int)
        return rows.clip(0, self.shape[0] - 1), columns.clip(0, self.shape[1] - 1)

    def inked(self, curves: NDArray[Any], heads: NDArray[Any]) -> NDArray[Any]:
        longest = abs(curves[:, 3] - curves[:, 0]).max()
        samples = int(min(max(longest / self.cell, 24), 200, 24 + 30_000 / len(curves)))
        points = _points(curves, np.linspace(0, 1, samples)).ravel()
        scaled = (np.append(points, heads if self.cell < 4 else []) - self.origin) / self.cell
        rows, columns = np.floor(scaled.imag).astype(int), np.floor(scaled.real).astype(int)
        inside = (rows >= 0) & (rows < self.shape[0]) & (columns >= 0) & (columns < self.shape[1])
        raster = np.zeros(self.shape, bool)
        raster[rows[inside], columns[inside]] = True
        return _summed(raster)

    def filled(self, boxes: Sequence[Box]) -> NDArray[Any]:
        raster = np.zeros(self.shape, bool)
        rows, columns = self.cells(np.array(boxes, float).reshape(-1, 4).view(complex))
        for (top, bottom), (left, right) in zip(rows.tolist(), columns.tolist(), strict=True):
            raster[top:bottom, left:right] = True
        return _summed(raster)

    def covered(self, sums: NDArray[Any], margin: float = 0.0) -> NDArray[Any]:
        """How many marked cells lie within `margin` of each candidate."""
        extra = round(margin / self.cell)
        tops, lefts = np.maximum(self.tops - extra, 0), np.maximum(self.lefts - extra, 0)
        bottoms, rights = (
            np.minimum(self.bottoms + extra, self.shape[0]),
            np.minimum(self.rights + extra, self.shape[1]),
        )
        return sums[bottoms, rights] - sums[bottoms, lefts] - sums[tops, rights] + sums[tops, lefts]

    def shared_out(self, costs: NDArray[Any], turns: list[int]) -> list[int]:
        """Each label in turn takes its cheapest candidate, counting the labels already placed."""
        taken, chosen, halo = np.zeros(self.shape, np.float32), [0] * len(turns), round(_APART / self.cell)
        boxes = np.stack([self.tops, self.bottoms, self.lefts, self.rights], axis=-1)
        rankings = np.argsort(costs.round(6), axis=1, kind="stable").tolist()
        for index in turns:
            least, own_costs, own_boxes = np.inf, costs[index].tolist(), boxes[index]
            for candidate in rankings[index]:
                if own_costs[candidate] >= least:
                    break
                top, bottom, left, right = own_boxes[candidate].tolist()
                overlap = float(np.add.reduce(taken[top:bottom, left:right], None))
                cost = own_costs[candidate] + _ON_SOLID * sqrt(overlap * self.cell**2 / 100)
                if cost < least:
                    least, chosen[index] = cost, candidate
            top, bottom, left, right = own_boxes[chosen[index]].tolist()
            taken[max(top - halo // 2, 0) : bottom + halo // 2, max(left - halo, 0) : right + halo] += (
                _IN_HALO
            )
            taken[top:bottom, left:right] = 1
        return chosen
