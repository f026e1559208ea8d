"""Random clicks, drags and keys: undoing all restores the start, and a saved diagram loads unchanged."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from PySide6.QtCore import QEvent
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QApplication

from app.files.model_file import model_from_text, model_text
from graph_editor.commands import COMMANDS
from tests.graph_editor.canvas_driver import ALT, PLAIN, SHIFT
from tests.graph_editor.canvas_harness import BLANK, CanvasHarness, triangle, unplaced
from tests.models import eight_states

KEYS = [keys for command in COMMANDS for keys in command.keys[:1]]
KEYS += ["L", "2", "Esc", "Tab", "Left", "Up", "Shift+Down", "Ctrl+Right"]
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


def located(harness, place):
    (kind, number), drawing, seen = place, harness.canvas.drawing, harness.canvas.state.view.visible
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


def perform(harness, act):
    text = None
    match act:
        case ("drag", start, end, keys, text):
            harness.drag(located(harness, start), located(harness, end), keys=keys)
        case ("double_click", place, text):
            harness.double_click(located(harness, place))
        case ("command", place, modifier, key, text):
            harness.click(located(harness, place), modifier)
            harness.keys(key)
        case ("interrupted_drag", start, end, key):
            end = harness.pull(located(harness, start), located(harness, end))
            harness.undo() if key == "undo" else harness.keys(key)
            harness.canvas.repaint()
            harness.release(end)
        case (name,):
            getattr(harness, name)()
    for _ in range(2):
        if harness.canvas.editor and text is not None:
            harness.enter(text)
    harness.canvas.finish_editing()


@settings(max_examples=25)
@given(
    st.sampled_from([BLANK, triangle(), unplaced(eight_states())]), st.lists(acts, min_size=12, max_size=30)
)
@pytest.mark.slow
def test_random_edits(qapp, start, run):
    QGuiApplication.clipboard().clear()
    harness = CanvasHarness(start)
    try:
        for act in run:
            perform(harness, act)
            assert harness.canvas.diagram is harness.diagram
            assert list(harness.canvas.drawing.states) == list(harness.diagram.index)
            assert len(harness.canvas.drawing.arcs) == len(harness.diagram.arcs)
            assert model_from_text(model_text(harness.diagram)) == harness.diagram
        harness.picture()
        while harness.history.can_undo:
            harness.undo()
        assert harness.canvas.diagram == start
    finally:
        harness.canvas.deleteLater()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
