"""Random clicks, drags and keys: undoing all restores the start, and a saved diagram loads unchanged."""

from hypothesis import given, settings
from hypothesis import strategies as st
from PySide6.QtCore import QEvent
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QApplication

from app.files.model_file import model_from_text, model_text
from graph_editor.commands import COMMANDS
from tests.graph_editor.desk import BLANK, Desk, triangle, unplaced
from tests.graph_editor.hand import ALT, PLAIN, SHIFT
from tests.models import eight_states

KEYS = [command.keys[0] for command in COMMANDS] + ["Esc", "Tab", "Left", "Up", "Shift+Down", "Ctrl+Right"]
TEXTS = ["", "1", "2", "2lambda; mu", "lambda~_A", "1/24", "2+", "A !A", 'up "é"', "0,5", " ; x"]
KINDS = ["paper", "state", "rim", "arc", "label", "tip", "move", "note"]

places = st.tuples(st.sampled_from(KINDS), st.integers(0, 62))
texts = st.sampled_from(TEXTS)
acts = st.one_of(
    st.tuples(st.just("drag"), places, places, st.sampled_from([PLAIN, ALT]), texts),
    st.tuples(st.just("double_click"), places, texts),
    st.tuples(st.just("command"), places, st.sampled_from([PLAIN, SHIFT]), st.sampled_from(KEYS), texts),
    st.tuples(st.just("interrupted_drag"), places, places, st.sampled_from(["Esc", "Del", "undo"])),
    st.tuples(st.sampled_from(["undo", "redo"])),
)


def located(desk, place):
    (kind, number), drawing, seen = place, desk.canvas.drawing, desk.canvas.board.view.visible
    options = {
        "state": [shape.centre for shape in drawing.states.values()],
        "rim": [shape.rim(1j**number) for shape in drawing.states.values()],
        "arc": [arrow.curve.at(0.4) for arrow in drawing.arcs],
        "label": [arrow.label.centre for arrow in drawing.arcs],
        "tip": [arrow.tip for arrow in drawing.arcs],
        "move": [arrow.curve.at(0.5) for arrow in drawing.moves],
        "note": [note.box.centre for note in drawing.notes],
    }.get(kind)
    paper = complex(
        seen.left + seen.width * (number % 9 + 1) / 10, seen.top + seen.height * (number // 9 + 1) / 8
    )
    return options[number % len(options)] if options else paper


def perform(desk, act):
    text = None
    match act:
        case ("drag", start, end, keys, text):
            desk.drag(located(desk, start), located(desk, end), keys=keys)
        case ("double_click", place, text):
            desk.double_click(located(desk, place))
        case ("command", place, modifier, key, text):
            desk.click(located(desk, place), modifier)
            desk.keys(key)
        case ("interrupted_drag", start, end, key):
            end = desk.pull(located(desk, start), located(desk, end))
            desk.undo() if key == "undo" else desk.keys(key)
            desk.canvas.repaint()
            desk.release(end)
        case (name,):
            getattr(desk, name)()
    for _ in range(2):
        if desk.canvas.editor and text is not None:
            desk.enter(text)
    desk.canvas.finish_editing()


@settings(max_examples=60)
@given(
    st.sampled_from([BLANK, triangle(), unplaced(eight_states())]), st.lists(acts, min_size=12, max_size=30)
)
def test_random_edits(qapp, start, run):
    QGuiApplication.clipboard().clear()
    desk = Desk(start)
    try:
        for act in run:
            perform(desk, act)
            assert desk.canvas.diagram is desk.diagram
            assert list(desk.canvas.drawing.states) == list(desk.diagram.index)
            assert len(desk.canvas.drawing.arcs) == len(desk.diagram.arcs)
            assert model_from_text(model_text(desk.diagram)) == desk.diagram
        desk.picture()
        while desk.history.can_undo:
            desk.undo()
        assert desk.canvas.diagram == start
    finally:
        desk.canvas.deleteLater()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
