"""Prompts for the texts that are typed on the canvas: rates, markings, ids, notes and so on."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from enum import Enum, auto

from graph_editor.canvas_state import CanvasState
from graph_editor.changes import arcs, arrangement, parts
from graph_editor.editors.input_preview import InputPreview
from graph_editor.geometry.drawing import moves_of
from graph_editor.geometry.layout import starting_states
from graph_editor.geometry.plane import Point
from graph_editor.geometry.shapes import Arrow
from graph_editor.geometry.state_sizes import state_shapes
from graph_editor.paint.math_painter import font_width
from graph_editor.selection import Selection
from solvers.common.translation import tr
from solvers.expressions.conversion import Wanted
from solvers.expressions.law_text import law_text
from solvers.model import edits
from solvers.model.diagram import Arc, Diagram, Note
from solvers.notation.spelling import shown_value


class PromptKind(Enum):
    LINE = auto()
    MARKING = auto()
    EXPRESSION = auto()
    RATES = auto()  # one, or two with a semicolon
    PARAGRAPH = auto()


@dataclass(frozen=True)
class Prompt:
    """A request for the inline editor to open at `anchor`, holding `text`."""

    kind: PromptKind
    anchor: Point
    text: str
    caption: str
    accept: Callable[[str], None]  # may raise InputError, and the editor then stays open
    preview_of: Callable[[str], InputPreview] | None = None
    accept_on_focus_loss: bool = True
    wanted: Wanted = Wanted.NUMBER  # of an EXPRESSION


def edit_part(canvas: CanvasState, part: Selection) -> None:
    """Edit a state's marking, an arc's rate, a note's text or the inspection's period."""
    if part.states:
        edit_marking(canvas, min(part.states))
    elif part.arcs:
        edit_rate(canvas, canvas.diagram, min(part.arcs), tr("Change rate"))
    elif part.notes:
        edit_note(canvas, canvas.diagram, min(part.notes), tr("Edit note"))
    elif part.moves:
        edit_period(canvas, canvas.diagram, min(part.moves), tr("Change inspection period"))


def new_arc(canvas: CanvasState, diagram: Diagram, source: str, target: str) -> None:
    """The arc, and any state made for it, are committed with the rate, as one undo step.

    An arc that is there already is opened instead: a second one would double the rate unseen. Nothing can
    be added to a law, so there a second arc is drawn.
    """
    caption = ""
    for index, arc in enumerate(diagram.arcs):
        if (arc.source, arc.target) == (source, target) and law_text(arc.rate):
            caption = tr("A second clock beside the law that is there. The earlier one fires.")
        elif (arc.source, arc.target) == (source, target):
            canvas.select(Selection.of(arcs=[index]))
            caption = tr("This arc is drawn already. Change its rate, or add to it with +.")
            return edit_rate(canvas, diagram, index, tr("Change rate"), caption=caption)
    tentative = edits.add_arcs(diagram, Arc(source, target, ""))
    return edit_rate(canvas, tentative, len(diagram.arcs), tr("Add arc"), Selection.of([target]), caption)


def new_move(canvas: CanvasState, diagram: Diagram, source: str, target: str) -> None:
    tentative, step = parts.with_move(diagram, source, target), tr("Add inspection move")
    index = len(moves_of(tentative)) - 1
    if diagram.inspection:
        canvas.commit(tentative, step, Selection.of(moves=[index]))
    else:
        edit_period(canvas, tentative, index, step)


def new_note(canvas: CanvasState, corner: Point) -> None:
    notes = (*canvas.diagram.notes, Note("", round(corner.real, 2), round(corner.imag, 2)))
    edit_note(canvas, replace(canvas.diagram, notes=notes), len(notes) - 1, tr("Add note"))


def edit_rate(
    canvas: CanvasState,
    diagram: Diagram,
    index: int,
    step: str,
    selected: Selection | None = None,
    caption: str = "",
) -> None:
    def accept(text: str) -> None:
        changed = diagram if text == shown else arcs.with_rates(diagram, index, text)
        roomy = changed if text == shown else arrangement.with_room_for_laws(changed, index, font_width)
        canvas.commit(roomy, step, selected)
        if roomy is not changed:
            canvas.reveal(Selection.of([diagram.arcs[index].source, diagram.arcs[index].target]))

    shown = shown_value(diagram.arcs[index].rate, diagram.parameters)
    canvas.show(diagram)
    anchor = _label_centre(canvas.drawing.arcs[index])
    caption = caption if shown or caption else tr("The rate, such as 2λ. Type 2λ; μ for both ways.")
    canvas.prompted.emit(Prompt(PromptKind.RATES, anchor, shown, caption, accept))


def edit_period(canvas: CanvasState, diagram: Diagram, index: int, step: str) -> None:
    def accept(text: str) -> None:
        canvas.commit(parts.with_period(diagram, text), step, Selection.of(moves=[index]))

    canvas.show(diagram)
    text = diagram.inspection.every if diagram.inspection else ""
    anchor = _label_centre(canvas.drawing.moves[index])
    caption = tr("The time between inspections.")
    canvas.prompted.emit(Prompt(PromptKind.EXPRESSION, anchor, text, caption, accept, wanted=Wanted.TIME))


def edit_note(canvas: CanvasState, diagram: Diagram, index: int, step: str) -> None:
    def accept(text: str) -> None:
        selected = Selection.of(notes=[index] if text.strip() else [])
        canvas.commit(parts.with_note_text(diagram, index, text), step, selected)

    old, caption = diagram.notes[index], tr("Shift+Enter starts a new line.")
    canvas.prompted.emit(Prompt(PromptKind.PARAGRAPH, complex(old.x, old.y), old.text, caption, accept))


def edit_marking(canvas: CanvasState, state_id: str) -> None:
    def accept(text: str) -> None:
        marked = edits.change_states(canvas.diagram, {state_id: {"label": text}})
        canvas.commit(_spread_if_needed(canvas, marked, state_id), tr("Change marking"))

    anchor, text = canvas.drawing.states[state_id].centre + 10j, canvas.diagram.state(state_id).label
    caption = tr("The marking, such as A !A B, where !A is a failed A. To change the number, use F2 instead.")
    canvas.prompted.emit(Prompt(PromptKind.MARKING, anchor, text, caption, accept))


def edit_state_id(canvas: CanvasState, old: str) -> None:
    def accept(new: str) -> None:
        canvas.commit(
            edits.rename_states(canvas.diagram, {old: new}), tr("Rename state"), Selection.of([new])
        )

    anchor = canvas.drawing.states[old].labels[0].centre
    canvas.prompted.emit(Prompt(PromptKind.LINE, anchor, old, tr("The state's number or name."), accept))


def edit_start_probability(canvas: CanvasState, state_id: str) -> None:
    def accept(new: str) -> None:
        changed = (
            canvas.diagram if new == text else parts.with_start_probability(canvas.diagram, state_id, new)
        )
        canvas.commit(changed, tr("Change start"))

    anchor, text = canvas.drawing.states[state_id].centre, starting_states(canvas.diagram).get(state_id, "")
    caption = tr("The probability of starting in this state.")
    canvas.prompted.emit(Prompt(PromptKind.EXPRESSION, anchor, text, caption, accept))


def _spread_if_needed(canvas: CanvasState, diagram: Diagram, state_id: str) -> Diagram:
    """Spread the diagram if its states have outgrown it, and zoom out to keep them in place."""
    factor = arrangement.spread_needed(canvas.drawing.states, state_shapes(diagram, font_width), diagram.arcs)
    if factor == 1:
        return diagram
    fixed = canvas.drawing.states[state_id].centre
    canvas.view.zoom_by(1 / factor, canvas.view.on_screen(fixed))
    return arrangement.spread(diagram, factor, fixed)


def _label_centre(arrow: Arrow) -> Point:
    return arrow.label.centre if arrow.label else arrow.curve.at(0.5)
