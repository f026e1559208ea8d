"""The shapes of a diagram whose states all have positions."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from graph_editor.geometry.arc_routes import (
    Link,
    directions_taken,
    free_direction,
    opposite_pairs,
    route_arcs,
)
from graph_editor.geometry.arrows import start_mark
from graph_editor.geometry.crowding import is_crowded
from graph_editor.geometry.label_placement import LabelRequest, place_labels
from graph_editor.geometry.label_text import arc_label, period_label, start_label
from graph_editor.geometry.math_layout import Widths, estimated_width
from graph_editor.geometry.plane import Box, Point, left_of
from graph_editor.geometry.shapes import Arrow, NoteShape, StateShape
from graph_editor.geometry.starts import starting_states
from graph_editor.geometry.state_sizes import note_shape, state_shapes
from solvers.model.colours import colours_of
from solvers.model.diagram import Diagram

_Shape = StateShape | Arrow | NoteShape


@dataclass(frozen=True, eq=False)
class Drawing:
    states: Mapping[str, StateShape]
    arcs: Sequence[Arrow]  # as in `Diagram.arcs`
    moves: Sequence[Arrow]  # as in `Inspection.moves`; drawn dashed
    start_marks: Mapping[str, Arrow]
    notes: Sequence[NoteShape]
    partners: Mapping[int, int]  # each arc that shares its line, to the opposite arc

    @cached_property
    def bounds(self) -> Box:
        return Box.of_boxes(shape.box for shape in (*self._solid, *self.moves))

    def differences(self, other: "Drawing") -> list[Box]:
        """The boxes of the shapes that only one of the two drawings has."""
        return [shape.box for _, shape in (self._shapes - other._shapes) + (other._shapes - self._shapes)]

    @property
    def _solid(self) -> list[_Shape]:
        return [*self.states.values(), *self.notes, *self.start_marks.values(), *self.arcs]

    @cached_property
    def _shapes(self) -> Counter[tuple[bool, _Shape]]:
        """Each shape, with whether it is dashed."""
        return Counter([*((False, shape) for shape in self._solid), *((True, move) for move in self.moves)])


def moves_of(diagram: Diagram) -> tuple[tuple[str, str], ...]:
    return diagram.inspection.moves if diagram.inspection and diagram.states else ()


def placed_drawing(diagram: Diagram, widths: Widths = estimated_width) -> Drawing:
    states = state_shapes(diagram, widths)
    notes = [note_shape(note, widths) for note in diagram.notes]
    links = [Link(arc.source, arc.target, arc.bend) for arc in diagram.arcs]
    links += [Link(*move) for move in moves_of(diagram)]
    partners = opposite_pairs(links, len(diagram.arcs)) if is_crowded(diagram) else {}
    arrows = route_arcs(links, states, partners)
    starts = _start_marks(diagram, states, list(zip(links, arrows, strict=True)), widths)
    obstacles = [
        box
        for state in states.values()
        for box in _covering_boxes(state.centre, state.half_width, state.radius)
    ] + [note.box for note in notes]
    obstacles += [mark.label.box for mark in starts.values() if mark.label]
    requests = _label_requests(diagram, links, arrows, states, partners, widths)
    arrows = place_labels(requests, [*arrows, *starts.values()], obstacles)
    colours = colours_of(diagram)
    states |= {key: replace(states[key], colour=name) for key, name in colours.states.items()}
    for index, name in colours.arcs.items():
        arrows[index] = arrows[index]._replace(colour=name)
    return Drawing(states, arrows[: len(diagram.arcs)], arrows[len(diagram.arcs) :], starts, notes, partners)


def _covering_boxes(centre: Point, half_width: float, radius: float) -> list[Box]:
    """Boxes that together cover a state and little else."""
    stretch, reach = half_width - radius, radius + 1
    shares = (1.0, 0.38), (0.92, 0.71), (0.71, 0.92), (0.38, 1.0)
    return [Box.around(centre, stretch + reach * x, reach * y) for x, y in shares]


def _label_requests(
    diagram: Diagram,
    links: list[Link],
    arrows: list[Arrow],
    states: Mapping[str, StateShape],
    partners: Mapping[int, int],
    widths: Widths,
) -> list[LabelRequest]:
    crowded = is_crowded(diagram)
    labels = [(arc_label(arc, diagram.parameters, widths, crowded), arc.label_at) for arc in diagram.arcs]
    if diagram.inspection:
        period = period_label(diagram.inspection.every, diagram.parameters, widths)
        labels += [(period, None)] * len(moves_of(diagram))
    middle = sum(state.centre for state in states.values()) / max(len(states), 1)
    return [
        LabelRequest(arrow, label.pointing(arrow), at, 1, min(i, partners[i]))
        if arrow.joined
        else LabelRequest(
            arrow, label, at, 1 if link.source == link.target else _outer_side(arrow, middle), i
        )
        for i, (link, arrow, (label, at)) in enumerate(zip(links, arrows, labels, strict=True))
    ]


def _outer_side(arrow: Arrow, middle: Point) -> int:
    """The side to which the arc bows; for a straight one, the side away from the diagram's middle."""
    if abs(arrow.bend) > 1:
        return 1 if arrow.bend > 0 else -1
    # The small pull upwards and rightwards breaks the tie for arcs that run through the middle.
    outwards = arrow.curve.start - middle + (1 - 2j)
    return 1 if (outwards / left_of(arrow.tip - arrow.curve.start)).real >= 0 else -1


def _start_marks(
    diagram: Diagram, states: Mapping[str, StateShape], drawn: list[tuple[Link, Arrow]], widths: Widths
) -> dict[str, Arrow]:
    starting = starting_states(diagram)
    meeting: dict[str, list[tuple[Link, Arrow]]] = {state_id: [] for state_id in starting}
    for link, arrow in drawn:
        for end in meeting.keys() & {link.source, link.target}:
            meeting[end].append((link, arrow))
    marks = {}
    for state_id, probability in starting.items():
        taken = directions_taken(meeting[state_id], state_id, states[state_id])
        outwards = free_direction(taken, -1, 0.55)
        marks[state_id] = start_mark(states[state_id], outwards)
        if probability != "1":
            label = start_label(probability, diagram.parameters, widths)
            reach = abs(outwards.real) * label.layout.width + abs(outwards.imag) * label.layout.height
            centre = marks[state_id].curve.start + outwards * (reach / 2 + 3)
            marks[state_id] = marks[state_id].with_label(label.at(centre))
    return marks
