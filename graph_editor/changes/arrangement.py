"""Moving, aligning, distributing and renumbering."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from math import ceil

from graph_editor.geometry.label_text import arc_label
from graph_editor.geometry.layout import placed, starting_states
from graph_editor.geometry.math_layout import Widths
from graph_editor.geometry.plane import GRID, Point, on_grid, unit
from graph_editor.geometry.shapes import StateShape
from graph_editor.geometry.state_sizes import RADIUS, position, state_shapes
from graph_editor.selection import Selection
from solvers.expressions.law_text import law_text
from solvers.model import edits
from solvers.model.diagram import Arc, Diagram

ACROSS, DOWN = 1 + 0j, 1j
_ROOM_FOR_AN_ARC = 90.0


def moved(diagram: Diagram, parts: Selection, shift: Point) -> Diagram:
    if not shift:
        return diagram
    notes = list(diagram.notes)
    for index in parts.notes:
        corner = position(notes[index]) + shift
        notes[index] = replace(notes[index], x=round(corner.real, 2), y=round(corner.imag, 2))
    points = {key: point + shift for key, point in _points(diagram, parts.states).items()}
    return replace(placed(diagram, points), notes=tuple(notes))


def aligned(diagram: Diagram, states: Collection[str], axis: Point) -> Diagram:
    """The states on one line along `axis`: the grid line nearest their middle."""
    points = {key: point / axis for key, point in _points(diagram, states).items()}
    levels = {point.imag for point in points.values()}
    if len(levels) == 1:
        return diagram
    level = on_grid(sum(points.values()) / len(points)).imag
    return placed(diagram, {key: complex(point.real, level) * axis for key, point in points.items()})


def distributed(diagram: Diagram, states: Collection[str], axis: Point) -> Diagram:
    """Equal steps along `axis` between the two outermost states."""
    points = {key: point / axis for key, point in _points(diagram, states).items()}
    order = sorted(points, key=lambda key: (points[key].real, diagram.index[key]))
    first, step = points[order[0]].real, (points[order[-1]] - points[order[0]]).real / (len(order) - 1)
    return placed(
        diagram, {key: complex(first + i * step, points[key].imag) * axis for i, key in enumerate(order)}
    )


def spread_needed(old: Mapping[str, StateShape], new: Mapping[str, StateShape], arcs: Iterable[Arc]) -> float:
    """By how much to scale all positions so that states that have grown leave their arcs room."""
    factor = 1.0
    for source, target in {(arc.source, arc.target) for arc in arcs}:
        chord = new[target].centre - new[source].centre
        before, after = (
            ((at[target].rim(-chord) - at[source].rim(chord)) / unit(chord)).real for at in (old, new)
        )
        if before > 0:
            factor = max(factor, 1 + (min(before, _ROOM_FOR_AN_ARC) - after) / abs(chord))
    return 1.0 if factor < 1.1 else min(ceil(factor * 4) / 4, 3.0)


def with_room_for_laws(diagram: Diagram, index: int, widths: Widths) -> Diagram:
    """If a law between this arc's ends is wider than their gap, all from the right one on moves right."""
    ends = {diagram.arcs[index].source, diagram.arcs[index].target}
    laws = [arc for arc in diagram.arcs if {arc.source, arc.target} == ends and law_text(arc.rate)]
    if not laws or len(ends) < 2:
        return diagram
    shapes = state_shapes(diagram, widths)
    left, right = sorted((shapes[end] for end in ends), key=lambda shape: shape.centre.real)
    chord = right.centre - left.centre
    if abs(chord.imag) >= chord.real / 2:
        return diagram  # the label stands beside a steep arc
    widest = max(arc_label(arc, diagram.parameters, widths).layout.width for arc in laws)
    lacking = widest + GRID - (right.rim(-chord) - left.rim(chord)).real
    if lacking <= 0:
        return diagram
    beyond = [key for key, shape in shapes.items() if shape.centre.real >= right.centre.real]
    notes = [place for place, note in enumerate(diagram.notes) if position(note).real >= right.centre.real]
    return moved(diagram, Selection.of(beyond, notes=notes), ceil(lacking / GRID) * GRID)


def spread(diagram: Diagram, factor: float, fixed: Point) -> Diagram:
    """All distances from `fixed` multiplied by `factor`."""
    for index, note in enumerate(diagram.notes):
        diagram = moved(diagram, Selection.of(notes=[index]), (position(note) - fixed) * (factor - 1))
    points = _points(diagram, diagram.index)
    return placed(diagram, {key: fixed + (point - fixed) * factor for key, point in points.items()})


def renumbered(diagram: Diagram) -> tuple[Diagram, dict[str, str]]:
    """The states numbered, and listed, in reading order; and each old id's new one."""
    order = reading_order(diagram)
    # The default start is the first state, so name it before another state becomes first.
    unwritten = diagram.start is None and all(state.initial is None for state in diagram.states)
    if unwritten and order[0] != diagram.states[0].id:
        diagram = edits.with_start_probabilities(diagram, {diagram.states[0].id: "1"})
    numbers = {key: str(number) for number, key in enumerate(order, 1)}
    return edits.rename_states(replace(diagram, states=tuple(map(diagram.state, order))), numbers), numbers


def reading_order(diagram: Diagram) -> list[str]:
    """Row by row; or column by column, when the diagram fans out from a start at its left."""
    points = _points(diagram, diagram.index)
    rows = _lines(points)
    columns = _lines({key: complex(point.imag, point.real) for key, point in points.items()})
    starts = starting_states(diagram)
    from_left = len(columns[0]) == 1 and columns[0][0] in starts and rows[0][0] != columns[0][0]
    return [key for line in (columns if from_left else rows) for key in line]


def _lines(points: dict[str, Point]) -> list[list[str]]:
    lines: list[list[str]] = []
    for key in sorted(points, key=lambda key: points[key].imag):
        if lines and points[key].imag - points[lines[-1][0]].imag <= 1.5 * RADIUS:
            lines[-1].append(key)
        else:
            lines.append([key])
    return [sorted(line, key=lambda key: points[key].real) for line in lines]


def _points(diagram: Diagram, states: Collection[str]) -> dict[str, Point]:
    return {state.id: position(state) for state in diagram.states if state.id in states}
