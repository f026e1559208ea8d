"""Automatic layout: a position for every state.

`layers` gives each state a layer, and `layer_order` a row within it. Where that leaves a small diagram with
crossings, or too long, `grid_search` places the states instead. This module stacks the connected components,
and scales columns and rows to pixels so that the largest state and the widest rate fit. The result is
deterministic, lies on the grid and has no overlapping states. Arcs may cross.
"""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import count
from math import ceil, isqrt
from typing import Literal, NamedTuple

from graph_editor.geometry.crowding import is_crowded
from graph_editor.geometry.grid_search import can_search, searched_cells
from graph_editor.geometry.label_text import arc_label
from graph_editor.geometry.layer_order import crossing_count, long_arc_count, order_layers, row_positions
from graph_editor.geometry.layers import Component, Layers, Neighbours, layered_components, neighbours
from graph_editor.geometry.legibility import doubtful_labels
from graph_editor.geometry.math_layout import Widths, estimated_width
from graph_editor.geometry.placed_drawing import placed_drawing
from graph_editor.geometry.plane import GRID, Box, Point, on_grid
from graph_editor.geometry.starts import starting_states as starting_states
from graph_editor.geometry.state_sizes import largest_state_size, position
from solvers.common.limits import DRAWN_STATES
from solvers.model.diagram import Diagram, State
from solvers.model.edits import change_states

Direction = Literal["right", "down"]
# The shape of the grid that is searched where layers will not do, or layers in any case.
Plan = Literal["square", "long", "layers"]
_SMALL, _LAYERS_TO_A_PAGE = 24, 5
SEARCHED_STATES = 30
_READABLE_ZOOM = 0.8
_WIDENINGS, _MOST_WIDENED_ARCS = (1.0, 1.2, 1.45, 1.8), 160


class _Cells(NamedTuple):
    places: dict[int, Point]  # each state's layer or column, and its row
    crowded: bool  # with crossings enough to need more room
    searched: bool


def laid_out(
    diagram: Diagram, direction: Direction = "right", plan: Plan = "square", widened: bool = True
) -> Diagram:
    """Every state placed anew, left to right or top down, with the arcs' bends and label places reset.

    A small, crowded diagram is `widened` until each label is plainly nearest its own line.
    """
    is_small = len(diagram.states) <= SEARCHED_STATES
    cells = _cells(diagram, plan if is_small else "layers")
    step = (_grid_step if cells.searched else _layer_step)(diagram, direction, cells)
    if not (widened and is_small and is_crowded(diagram) and len(diagram.arcs) <= _MOST_WIDENED_ARCS):
        return _spaced(diagram, direction, cells, step)
    tried = []
    for factor in _WIDENINGS:
        wider = complex(_rounded_up(factor * step.real, GRID), _rounded_up(factor * step.imag, GRID))
        spaced = _spaced(diagram, direction, cells, wider)
        if not (doubtful := _doubts(spaced, estimated_width) or _doubts(spaced, _generous_width)):
            return spaced
        tried.append((doubtful, spaced))
    return min(tried, key=lambda pair: pair[0])[1]


def _doubts(diagram: Diagram, widths: Widths) -> int:
    return len(doubtful_labels(placed_drawing(diagram, widths)))


def _generous_width(text: str, italic: bool) -> float:
    """The layout does not know the font."""
    return 1.15 * estimated_width(text, italic)


def _spaced(diagram: Diagram, direction: Direction, cells: _Cells, step: Point) -> Diagram:
    points = {}
    for place, cell in cells.places.items():
        along, across = cell.real * step.real, cell.imag * step.imag
        points[diagram.states[place].id] = (
            complex(along, across) if direction == "right" else complex(across, along)
        )
    arcs = (a if a.bend is a.label_at is None else replace(a, bend=None, label_at=None) for a in diagram.arcs)
    return replace(placed(diagram, points), arcs=tuple(arcs))


def laid_out_for(diagram: Diagram, room: Point) -> Diagram:
    """Laid out anew; a line of states too long for a view of this size is folded into rows, as a snake."""
    line = laid_out(diagram)
    order = [state.id for state in sorted(line.states, key=lambda state: position(state).real)]
    places = {state_id: place for place, state_id in enumerate(order)}
    in_one_row = len({state.y for state in line.states}) == 1
    if not in_one_row or any(abs(places[arc.source] - places[arc.target]) > 1 for arc in line.arcs):
        return line
    (width, height), label = largest_state_size(line), _widest_label(line)
    across, down = _rounded_up(width + max(80.0, label + 30), GRID), _rounded_up(height + 70, GRID)

    def zoom(columns: int) -> float:
        rows = ceil(len(order) / columns)
        wide, tall = (columns - 1) * across + max(width, 2 * label), (rows - 1) * down + height
        return min(room.real / wide, room.imag / tall, _READABLE_ZOOM)

    columns = max(range(len(order), 0, -1), key=zoom)
    if columns == len(order):
        return line
    points = {}
    for state_id, place in places.items():
        row, column = divmod(place, columns)
        points[state_id] = complex((columns - 1 - column if row % 2 else column) * across, row * down)
    return placed(line, points)


def with_positions(diagram: Diagram) -> Diagram:
    """Positions for the states that lack one; the same object when none does, or it is too large to draw."""
    lacking = [state for state in diagram.states if not _has_position(state)]
    if not lacking or len(diagram.states) > DRAWN_STATES:
        return diagram
    if len(lacking) == len(diagram.states):
        return replace(laid_out(diagram), arcs=diagram.arcs)
    points = {state.id: position(state) for state in diagram.states if _has_position(state)}
    adjacent, spacing, new = neighbours(diagram), state_spacing(diagram), {}
    for state in lacking:
        near = (diagram.states[other].id for other in adjacent[diagram.index[state.id]])
        anchor = next((points[other] for other in near if other in points), next(reversed(points.values())))
        points[state.id] = new[state.id] = free_place(anchor + spacing.real, points.values(), spacing)
    return placed(diagram, new)


def placed(diagram: Diagram, points: Mapping[str, Point]) -> Diagram:
    fields = {key: {"x": round(p.real, 2) + 0.0, "y": round(p.imag, 2) + 0.0} for key, p in points.items()}
    return change_states(diagram, fields)


def state_spacing(diagram: Diagram) -> Point:
    """The default distance between neighbouring states, across and down."""
    width, height = largest_state_size(diagram)
    return complex(_rounded_up(width + 110, GRID), _rounded_up(height + 70, GRID))


def free_place(wanted: Point, taken: Iterable[Point], spacing: Point) -> Point:
    """The first grid point at, below, above or right of `wanted` that has room for a state."""
    others = list(taken)

    def has_room(point: Point) -> bool:
        return not any(map(Box.around(point, spacing.real * 0.7, spacing.imag * 0.7).holds, others))

    return next(filter(has_room, _places_from(on_grid(wanted), spacing)))


def _places_from(first: Point, spacing: Point) -> Iterator[Point]:
    for column in count():
        for row in (0, 1, -1, 2, -2, 3, -3):
            yield first + complex(column * spacing.real, row * spacing.imag)


def _has_position(state: State) -> bool:
    return state.x is not None and state.y is not None


def _cells(diagram: Diagram, plan: Plan) -> _Cells:
    """Components stand one under another, and states with no arc come last."""
    adjacent = neighbours(diagram)
    cells: dict[int, Point] = {}
    lone, free_row, crowded, searched = [], 0.0, False, False
    for component in layered_components(diagram, starting_states(diagram), adjacent):
        root = component.directed[0][0]
        if not adjacent[root]:
            lone.append(root)
            continue
        own = _component_cells(component, adjacent, plan)
        crowded, searched = crowded or own.crowded, searched or own.searched
        rows = [cell.imag for cell in own.places.values()]
        shift = free_row - min(rows) if cells else -own.places[root].imag
        cells |= {state: cell + shift * 1j for state, cell in own.places.items()}
        free_row = max(rows) + shift + 1
    columns = max(isqrt(len(lone)) + 1, 4)
    cells |= {state: complex(i % columns, free_row + i // columns) for i, state in enumerate(lone)}
    return _Cells(cells, crowded, searched)


def _component_cells(component: Component, adjacent: Neighbours, plan: Plan) -> _Cells:
    layers = _best_layers(component, adjacent)
    crossings = crossing_count(layers, adjacent)
    faults = crossings + long_arc_count(layers, adjacent)
    if plan != "layers" and (faults or _is_long_mesh(layers, adjacent)):
        states = [state for layer in component.undirected for state in layer]
        own = [sorted(map(states.index, adjacent[state])) for state in states]
        links = tuple((a, b) for a, others in enumerate(own) for b in others if a < b)
        if can_search(len(states), len(links)):
            depths = tuple(depth for depth, layer in enumerate(component.undirected) for _ in layer)
            found = searched_cells(depths, links, plan == "long")
            if found.crossings <= faults:
                crowded = found.crossings > len(states)
                return _Cells(dict(zip(states, found.cells, strict=True)), crowded, True)
    rows = row_positions(layers, adjacent)
    places = {state: complex(number, rows[state]) for number, layer in enumerate(layers) for state in layer}
    return _Cells(places, crossings > 0, False)


def _is_long_mesh(layers: Layers, adjacent: Neighbours) -> bool:
    """Neither a line nor a tree, and too long to be read on a page."""
    states = [state for layer in layers for state in layer]
    links = sum(len(adjacent[state]) for state in states) // 2
    return _LAYERS_TO_A_PAGE < len(layers) < len(states) <= links


def _best_layers(component: Component, adjacent: Neighbours) -> Layers:
    layers = order_layers(component.directed, adjacent)
    if sum(map(len, layers)) <= _SMALL and (
        crossing_count(layers, adjacent) or long_arc_count(layers, adjacent)
    ):
        # Distance along arcs in either direction leaves no long arc, and may leave no crossing.
        other = order_layers(component.undirected, adjacent)
        return layers if crossing_count(other, adjacent) else other
    return layers


def _grid_step(diagram: Diagram, direction: Direction, cells: _Cells) -> Point:
    """The distance between the columns of a searched grid, and between its rows. Arcs run both ways."""
    width, height = largest_state_size(diagram)
    label, room = _widest_label(diagram), 1.3 if cells.crowded else 1.0
    across = _rounded_up(room * max(width + max(90.0, label + 40), 2 * label + 70), GRID)
    down = _rounded_up(max(room * (height + 100), 0.8 * across), GRID)
    return complex(across, down) if direction == "right" else complex(down, across)


def _widest_label(diagram: Diagram) -> float:
    crowded = is_crowded(diagram)
    distinct = {(arc.rate, arc.cost): arc for arc in diagram.arcs}.values()
    return min(max((arc_label(arc, crowded=crowded).layout.width for arc in distinct), default=0.0), 240.0)


def _layer_step(diagram: Diagram, direction: Direction, cells: _Cells) -> Point:
    """The distance between layers, and between rows."""
    width, height = largest_state_size(diagram)
    label, extent = _widest_label(diagram), Box.of_points([0j, *cells.places.values()])
    if direction == "right":
        along, across = width + max(100.0, label + 45), height + (110 if extent.height <= 4 else 70)
    else:
        along, across = height + 70, width + max(130.0, 2 * label + 20)
    # Arcs that cross, or fan out to a tall layer, need room to be told apart.
    along += min(
        max(100.0 * cells.crowded, across * min(extent.height - 2, extent.height / 2) / 2), 4 * along
    )
    return complex(_rounded_up(along, GRID), _rounded_up(across, 2 * GRID))


def _rounded_up(length: float, step: float) -> float:
    return ceil(length / step) * step
