"""The state diagram as a figure."""

from collections.abc import Collection, Iterable, Iterator

from app.files.figures.extent import text_width
from app.files.figures.figure import FAINT, INK, PAPER, Box, Curve, Figure, Label, Line, Pen, Point, Shape
from graph_editor.geometry import shapes
from graph_editor.geometry.drawing import Drawing, drawing_of, moves_of
from graph_editor.palette import PALETTE, TEXT_SHADE, mixed, state_fill
from solvers.common import limits
from solvers.common.errors import InputError
from solvers.common.translation import tr
from solvers.model.diagram import Diagram

# Those of the canvas's light theme, which cannot be imported without Qt.
LINE, OPERABLE_FILL, FAILED_FILL, FAILED_LINE = "#333c4a", "#f6f9fd", "#fdefed", "#b42318"
_HATCHING, _RIM_WIDTH, _COLOURED_WIDTH = "#e7b2ad", 1.6, 1.7
_MOVE_DASHES = (6.5, 4.5)
_HALF_CAPITAL = 0.34
_GLOW = Pen("#fbcf7d", 11.0)


def diagram_figure(
    diagram: Diagram, reduced: bool = False, lit_states: Collection[str] = (), lit_arcs: Collection[int] = ()
) -> Figure:
    """The diagram as the canvas draws it; `reduced` fades what the MTTF method strikes out."""
    if not diagram.states and not diagram.notes:
        too_large = tr("a model of more than {count} states is not drawn", count=limits.DRAWN_STATES)
        undrawn = diagram.has_chain
        raise InputError(too_large if undrawn else tr("the diagram has no states"))
    drawing = printed_drawing(diagram)
    struck = {state.id for state in diagram.states if reduced and not state.operable}
    faded = [arc.source in struck for arc in diagram.arcs]
    # An arc whose partner is faded needs the whole of their line.
    inked = [
        (
            arrow._replace(joined=False) if faded[drawing.partners.get(i, i)] and not faded[i] else arrow,
            faded[i],
            (),
        )
        for i, arrow in enumerate(drawing.arcs)
    ]
    moves = zip(moves_of(diagram), drawing.moves, strict=True)
    entries = [
        *inked,
        *((arrow, move[0] in struck, _MOVE_DASHES) for move, arrow in moves),
        *((arrow, state_id in struck, ()) for state_id, arrow in drawing.start_marks.items()),
    ]
    # Faded lines go underneath.
    entries.sort(key=lambda entry: not entry[1])
    notes = () if reduced else drawing.notes
    return Figure(
        (
            *(Curve(_points(arrow.shaft), _GLOW) for i, arrow in enumerate(drawing.arcs) if i in lit_arcs),
            *(Box(*_outline(state), _GLOW) for key, state in drawing.states.items() if key in lit_states),
            *(shape for entry in entries for shape in _arrow(*entry)),
            *(shape for arrow, is_faded, _ in entries for shape in _rate(arrow, is_faded)),
            *(shape for key, state in drawing.states.items() for shape in _state(state, key in struck)),
            *(_note_line(label) for note in notes for label in note.labels),
        )
    )


def printed_drawing(diagram: Diagram) -> Drawing:
    return drawing_of(diagram, _width)


def _width(text: str, italic: bool) -> float:
    return text_width(text)


def _points(points: Iterable[complex]) -> tuple[Point, ...]:
    return tuple((point.real, point.imag) for point in points)


def _arrow(arrow: shapes.Arrow, faded: bool, dashes: tuple[float, ...]) -> Iterator[Shape]:
    ink = FAINT if faded else PALETTE.get(arrow.colour, LINE)
    pen = Pen(ink, _COLOURED_WIDTH, dashes) if arrow.colour and not faded else Pen(ink, dashes=dashes)
    yield Curve(_points(arrow.shaft), pen)
    yield Line(_points(arrow.head), None, ink)


def _outline(state: shapes.StateShape) -> tuple[float, float, float, float, float]:
    return state.box.left, state.box.top, 2 * state.half_width, 2 * state.radius, state.radius


def _state(state: shapes.StateShape, faded: bool) -> Iterator[Shape]:
    outline = _outline(state)
    tint = state.colour and state_fill(PAPER, state.colour, state.operable)
    if faded:
        yield Box(*outline, Pen(FAINT, _RIM_WIDTH), PAPER)
    elif state.operable:
        yield Box(*outline, Pen(LINE, _RIM_WIDTH), tint or OPERABLE_FILL)
    else:
        yield Box(*outline, None, tint or FAILED_FILL)
        hatching = Pen(mixed(tint, FAILED_LINE, 0.55) if tint else _HATCHING, 1.0)
        yield from (Line(_points(ends), hatching) for ends in state.hatching())
        yield Box(*outline, Pen(FAILED_LINE, _RIM_WIDTH))
    yield from (_label(label, FAINT if faded else INK) for label in state.labels)


def _rate(arrow: shapes.Arrow, faded: bool) -> Iterator[Shape]:
    """On a patch of paper, so that a line that crosses it does not hide it."""
    if (label := arrow.label) is None:
        return
    if not (faded and arrow.label_side):
        box = label.box.grown(0 if arrow.label_side else 1.5)
        yield Box(box.left, box.top, box.width, box.height, 3.0, None, PAPER)
    ink = FAINT if faded else mixed(PALETTE.get(arrow.colour, INK), INK, TEXT_SHADE)
    yield _label(label, ink)
    if label.cue:
        yield Line(_points(shapes.cue_outline(label.cue_centre, label.cue)), None, ink)


def _label(label: shapes.Label, ink: str) -> Label:
    return Label(label.math, label.origin.real + label.layout.width / 2, _middle(label), label.size, ink)


def _note_line(label: shapes.Label) -> Label:
    return Label(label.math, label.origin.real, _middle(label), label.size, LINE, "start")


def _middle(label: shapes.Label) -> float:
    return label.origin.imag - _HALF_CAPITAL * label.size
