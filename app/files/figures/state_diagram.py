"""The state diagram as a figure."""

from collections.abc import Iterable, Iterator

from app.files.figures.extent import text_width
from app.files.figures.figure import FAINT, INK, PAPER, Box, Curve, Figure, Label, Line, Pen, Point, Shape
from graph_editor.geometry import shapes
from graph_editor.geometry.drawing import drawing_of, moves_of
from solvers.model import limits
from solvers.model.diagram import Diagram
from solvers.model.errors import InputError
from solvers.model.translation import tr

_FAILED_FILL, _HATCHING, _NOTE_INK = "#fbeceb", "#e8b9b5", "#555555"
_MOVE_DASHES = (6.0, 4.0)
_HALF_CAPITAL = 0.34


def diagram_figure(diagram: Diagram, reduced: bool = False) -> Figure:
    """The diagram as the canvas draws it; `reduced` fades what the MTTF method strikes out."""
    if not diagram.states and not diagram.notes:
        too_large = tr("a model of more than {count} states is not drawn", count=limits.DRAWN_STATES)
        undrawn = diagram.undrawn is not None or "blocks" in diagram.sections
        raise InputError(too_large if undrawn else tr("the diagram has no states"))
    drawing = drawing_of(diagram, _width)
    struck = {state.id for state in diagram.states if reduced and not state.operable}
    arrows = [(arc.source, arrow, ()) for arc, arrow in zip(diagram.arcs, drawing.arcs, strict=True)]
    moves = [
        (move[0], arrow, _MOVE_DASHES) for move, arrow in zip(moves_of(diagram), drawing.moves, strict=True)
    ]
    starts = [(state_id, arrow, ()) for state_id, arrow in drawing.start_marks.items()]
    inked = [
        (arrow, FAINT if at in struck else INK, dashes) for at, arrow, dashes in (*arrows, *moves, *starts)
    ]
    # Faded lines go underneath.
    inked.sort(key=lambda entry: entry[1] == INK)
    notes = () if reduced else drawing.notes
    return Figure(
        (
            *(shape for entry in inked for shape in _arrow(*entry)),
            *(shape for key, state in drawing.states.items() for shape in _state(state, key in struck)),
            *(_label(arrow.label, ink) for arrow, ink, _ in inked if arrow.label),
            *(_note_line(label) for note in notes for label in note.labels),
        )
    )


def _width(text: str, italic: bool) -> float:
    return text_width(text)


def _points(points: Iterable[complex]) -> tuple[Point, ...]:
    return tuple((point.real, point.imag) for point in points)


def _arrow(arrow: shapes.Arrow, ink: str, dashes: tuple[float, ...]) -> Iterator[Shape]:
    yield Curve(_points(arrow.curve), Pen(ink, dashes=dashes))
    yield Line(_points(arrow.head), None, ink)


def _state(state: shapes.StateShape, faded: bool) -> Iterator[Shape]:
    ink = FAINT if faded else INK
    outline = (state.box.left, state.box.top, 2 * state.half_width, 2 * state.radius, state.radius)
    if state.operable or faded:
        yield Box(*outline, Pen(ink, 1.5), PAPER)
    else:
        yield Box(*outline, None, _FAILED_FILL)
        yield from (Line(_points(ends), Pen(_HATCHING, 1.0)) for ends in state.hatching())
        yield Box(*outline, Pen(ink, 1.5))
    yield from (_label(label, ink) for label in state.labels)


def _label(label: shapes.Label, ink: str) -> Label:
    return Label(label.math, label.centre.real, _middle(label), label.size, ink)


def _note_line(label: shapes.Label) -> Label:
    return Label(label.math, label.origin.real, _middle(label), label.size, _NOTE_INK, "start")


def _middle(label: shapes.Label) -> float:
    return label.origin.imag - _HALF_CAPITAL * label.size
