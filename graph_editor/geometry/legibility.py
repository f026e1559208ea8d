"""What in a drawing could be misread."""

from collections.abc import Iterable
from itertools import combinations
from typing import Any

import numpy as np
from numpy.typing import NDArray

from graph_editor.geometry.occupancy_grid import points_along
from graph_editor.geometry.placed_drawing import Drawing
from graph_editor.geometry.plane import Box
from graph_editor.geometry.shapes import StateShape

# Every other line must be so many times as far from a label as its own, and at least so many pixels.
_PLAINLY, _CLEAR = 2.0, 4.0
_SHORTEST_ARROW = 30.0


def doubtful_labels(drawing: Drawing) -> list[int]:
    """The arcs whose labels are not plainly nearest their own line, or touch a state or another label."""
    if not drawing.arcs:
        return []
    lines = points_along(np.array([arrow.line for arrow in drawing.arcs]), np.linspace(0, 1, 200)[None])
    boxes = {index: arrow.label.box for index, arrow in enumerate(drawing.arcs) if arrow.label}
    states = drawing.states.values()
    axes = np.array([s.centre + np.linspace(-1, 1, 15) * (s.half_width - s.radius) for s in states])
    radii = np.array([state.radius for state in states])

    def is_doubtful(index: int, box: Box) -> bool:
        away = _distances(box, lines)
        others = np.delete(away, [index, drawing.partners.get(index, index)])
        return bool(
            (others < max(_PLAINLY * away[index], _CLEAR)).any()
            or sum(map(box.meets, boxes.values())) > 1
            or (_distances(box, axes) < radii).any()
        )

    return [index for index, box in boxes.items() if is_doubtful(index, box)]


def is_cramped(drawing: Drawing) -> bool:
    return states_touch(drawing.states.values()) or bool(cramped_arrows(drawing))


def cramped_arrows(drawing: Drawing) -> dict[int, list[str]]:
    """Those that are little more than their heads or run through states, with those states.

    The arcs are numbered first, and then the moves.
    """
    found = {}
    for index, arrow in enumerate([*drawing.arcs, *drawing.moves]):
        points = arrow.curve.points()
        near = ((key, state) for key, state in drawing.states.items() if state.box.meets(arrow.box))
        crossed = [key for key, state in near if min(map(state.distance, points)) < -_CLEAR]
        if crossed or abs(np.diff(arrow.line.points(4))).sum() < _SHORTEST_ARROW:
            found[index] = crossed
    return found


def states_touch(states: Iterable[StateShape]) -> bool:
    return any(_gap(one, other) < _CLEAR for one, other in combinations(states, 2))


def _gap(one: StateShape, other: StateShape) -> float:
    both = StateShape(one.centre, one.half_width + other.half_width, one.radius + other.radius)
    return both.distance(other.centre)


def _distances(box: Box, points: NDArray[Any]) -> NDArray[Any]:
    """To the nearest point of each row."""
    x, y = points.real.clip(box.left, box.right), points.imag.clip(box.top, box.bottom)
    return abs(points - (x + 1j * y)).min(axis=1)
