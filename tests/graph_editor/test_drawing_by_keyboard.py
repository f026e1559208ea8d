import re

import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QInputMethodEvent, QKeyEvent, QKeySequence, QShortcut
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from graph_editor.commands import COMMANDS
from graph_editor.geometry.layout import laid_out, placed
from graph_editor.geometry.state_sizes import RADIUS
from graph_editor.selection import Selection
from solvers.model.values import start_texts
from tests.graph_editor.canvas_driver import PLAIN, SHIFT
from tests.models import diagram, eight_states


def test_a_whole_diagram_is_drawn_with_no_mouse(empty):
    empty.keys("Ins", "Ctrl+J", "Return")
    empty.enter("2lambda; mu")
    empty.keys("Ctrl+J", "Return")
    empty.enter("lambda; 2mu")
    empty.keys("Ctrl+Shift+F", "Return")
    empty.enter("!A !A")
    empty.keys("Ctrl+J")
    empty.enter("1")
    empty.enter("nu")
    assert empty.arcs == [
        ("1", "2", "2λ"),
        ("2", "1", "μ"),
        ("2", "3", "λ"),
        ("3", "2", "2μ"),
        ("3", "1", "ν"),
    ]
    assert [(s.label, s.operable) for s in empty.diagram.states] == [("", True), ("", True), ("!A !A", False)]
    assert len({place.imag for place in empty.places.values()}) == 1


def test_a_long_law_gets_room_and_a_second_clock_an_arc_of_its_own(empty):
    empty.keys("Ins")
    for law in ("lognormal(6, 0,4)", "gamma(3, 5 d)"):
        empty.keys("Ctrl+J", "Return")
        empty.enter(law)
    for arrow, left, right in zip(empty.canvas.drawing.arcs, "12", "23", strict=True):
        gap = (empty.places[right] - empty.places[left]).real - 2 * RADIUS
        assert arrow.label.layout.width < gap < arrow.label.layout.width + 60
    empty.go_to("2")
    empty.keys("Ctrl+J")
    empty.enter("3")
    empty.enter("fixed(9)")
    assert empty.arcs[1:] == [("2", "3", "gamma(3, 5 d)"), ("2", "3", "fixed(9)")]


def test_an_arc_to_an_unknown_name_makes_that_state(harness):
    harness.go_to("3")
    harness.keys("Ctrl+J")
    harness.enter("scrapped")
    harness.enter("0.1")
    assert (harness.arcs[3], harness.steps) == (("3", "scrapped", "0.1"), ["Add arc"])


def test_tab_visits_every_part_once_and_then_lets_go(harness):
    visited = []
    for _ in range(7):
        harness.keys("Tab")
        visited.append(harness.canvas.selection)
    states, arcs = [Selection.of([key]) for key in "123"], [Selection.of(arcs=[i]) for i in range(3)]
    assert visited == [states[0], arcs[0], states[1], arcs[1], arcs[2], states[2], Selection()]


def test_escape_twice_lets_tab_leave(harness):
    harness.go_to("2")
    harness.keys("Esc", "Tab")
    assert harness.selected == "1"
    harness.keys("Esc", "Esc", "Tab")
    assert harness.selected == ""


def test_keys_with_no_meaning_do_nothing(harness):
    harness.go_to("1")
    harness.keys("F13", "Ctrl+Alt+Q")
    assert (harness.steps, harness.selected) == ([], "1")


def test_states_are_chosen_by_direction_by_digits_and_by_name(harness):
    harness.go_to("1")
    harness.keys("Ctrl+Right")
    assert harness.selected == "2"
    harness.keys("Ctrl+Shift+Down")
    assert harness.selected == "23"
    harness.keys("Ctrl+G")
    harness.enter("1")
    assert harness.selected == "1"


def test_two_digits_choose_a_two_digit_state(open_harness):
    harness = open_harness(diagram("1 2 a; 2 12 a"))
    harness.enter("12")
    assert harness.selected == "12"


def test_arrows_nudge_and_a_held_key_is_one_step(harness):
    harness.go_to("1")
    harness.keys("Shift+Up")
    for _ in range(3):
        for kind in (QEvent.Type.KeyPress, QEvent.Type.KeyRelease):
            QApplication.sendEvent(harness.canvas, QKeyEvent(kind, Qt.Key.Key_Left, PLAIN, "", True))
    QTest.keyRelease(harness.canvas, Qt.Key.Key_Left)
    assert (harness.places["1"], harness.steps) == (-60 - 1j, ["Move", "Move"])


def test_an_arc_is_shaped_reversed_and_reattached_with_keys(harness):
    harness.go_to("1")
    harness.keys("Tab")
    top = harness.arrow(0).curve.at(0.5).imag
    harness.keys("Up", "Up", "Right")
    middle = harness.arrow(0).curve.at(0.5)
    assert middle.imag < top - 10
    assert harness.diagram.arcs[0].label_at == 0.55
    harness.keys("Ctrl+Shift+R")
    assert harness.arrow(0).curve.distance(middle) < 0.5
    harness.keys("Ctrl+Shift+B", "Ctrl+Shift+T")
    harness.enter("3")
    harness.keys("Ctrl+Shift+O")
    harness.enter("1")
    assert (harness.arcs[0], harness.diagram.arcs[0].bend) == (("1", "3", "2λ_A"), None)


def test_the_three_kinds_of_start(harness):
    harness.go_to("2")
    harness.keys("Ctrl+1")
    assert start_texts(harness.diagram) == ("0", "1", "0")
    harness.keys("Ctrl+Shift+A")
    assert start_texts(harness.diagram) == ("1/2", "1/2", "0")
    for state, probability in (("1", "0.9"), ("2", "0.1")):
        harness.go_to(state)
        harness.keys("Ctrl+Shift+P")
        harness.enter(probability)
    assert start_texts(harness.diagram) == ("0.9", "0.1", "0")


def test_a_taken_name_is_refused_in_the_editor(harness):
    harness.go_to("1")
    harness.keys("F2")
    harness.enter("2")
    assert "two states have the id “2”" in harness.canvas.editor.card.preview.remark
    harness.enter("new")
    assert list(harness.diagram.index) == ["new", "2", "3"]


def test_deleting_a_state_takes_its_arcs(harness):
    harness.go_to("1")
    harness.keys("Del")
    assert (harness.arcs, harness.selected) == ([("2", "3", "λ_A")], "")


def test_align_and_distribute(open_harness):
    harness = open_harness(placed(diagram("1 2 a; 2 3 a"), {"1": 0j, "2": 80 + 50j, "3": 300 + 10j}))
    harness.keys("Ctrl+A", "Ctrl+Shift+H", "Ctrl+Shift+X")
    assert harness.places == {"1": 20j, "2": 150 + 20j, "3": 300 + 20j}


def test_renumbering_reads_rows_and_keeps_the_start(open_harness):
    harness = open_harness(placed(diagram("1 2 a; 2 3 b"), {"1": 100 + 150j, "2": 200 + 0j, "3": 10j}))
    harness.keys("Ctrl+Shift+M")
    assert harness.arcs == [("3", "2", "a"), ("2", "1", "b")]
    assert (list(harness.diagram.index), start_texts(harness.diagram)) == (["1", "2", "3"], ("0", "0", "1"))


@pytest.mark.parametrize("direction", ["right", "down"])
def test_renumbering_follows_the_layers_of_a_layout(open_harness, direction):
    harness = open_harness(laid_out(eight_states(), direction))
    harness.keys("Ctrl+Shift+M")
    assert harness.steps == []


def test_layout_is_one_undo_step(harness):
    harness.keys("Ctrl+Shift+L")
    assert {place.real for place in harness.places.values()} == {0}
    harness.undo()
    assert harness.canvas.diagram == harness.start


def test_shortcuts_work_in_a_cyrillic_layout(harness):
    harness.go_to("1")
    held = Qt.KeyboardModifier.ControlModifier | SHIFT
    QApplication.sendEvent(harness.canvas, QKeyEvent(QEvent.Type.KeyPress, ord("А"), held, "А"))
    assert not harness.diagram.state("1").operable


@pytest.mark.parametrize(
    ("typed", "rate"), [("lambda", "λ"), ("2mu_A", "2μ_A"), ("λ", "λ"), ("(к+1)", "(к+1)")]
)
def test_typing_on_an_arc_replaces_its_rate_and_does_nothing_else(harness, typed, rate):
    harness.click(harness.arrow(2).label.centre)
    harness.enter(typed)
    assert (harness.arcs[2], harness.steps) == (("2", "3", rate), ["Change rate"])
    assert harness.diagram.states == harness.start.states


@pytest.mark.parametrize("typed", ["!A B", "FAN", "110", "Насос"])
def test_typing_on_a_state_marks_it(harness, typed):
    harness.click("2")
    harness.enter(typed)
    assert (harness.diagram.state("2").label, harness.steps) == (typed, ["Change marking"])


def test_what_an_input_method_composes_begins_the_text(harness):
    harness.click("2")
    assert harness.canvas.testAttribute(Qt.WidgetAttribute.WA_InputMethodEnabled)
    place = harness.canvas.inputMethodQuery(Qt.InputMethodQuery.ImCursorRectangle)
    assert place.topLeft() == harness.pixel("2")
    QApplication.sendEvent(harness.canvas, QInputMethodEvent("^", []))
    composed = QInputMethodEvent()
    composed.setCommitString("â")
    QApplication.sendEvent(harness.canvas, composed)
    harness.enter("b")
    assert harness.diagram.state("2").label == "âb"


def test_typing_with_nothing_or_much_selected_says_what_to_do(harness):
    harness.type("l")
    harness.keys("Ctrl+A")
    harness.type("2")
    assert ["Select one" in message for message in harness.messages] == [True, True]
    harness.keys("Esc")
    harness.enter("2lambda")
    assert "2lambda" in harness.canvas.editor.card.preview.remark
    assert harness.steps == []


def test_a_command_with_nothing_selected_says_so(harness):
    harness.keys("Ctrl+Shift+F")
    assert (harness.steps, harness.messages) == ([], ["Failed state: first select what it applies to."])


def test_drawing_over_an_arc_opens_it(harness):
    harness.drag(harness.rim("1", "2"), "2")
    assert harness.canvas.editor.text() == "2λ_A"
    harness.keys("Esc")
    assert (harness.steps, harness.canvas.selection) == ([], Selection.of(arcs=[0]))
    harness.go_to("2")
    harness.keys("Ctrl+J")
    harness.enter("3")
    harness.enter("nu")
    assert (harness.arcs[2:], harness.steps) == ([("2", "3", "ν")], ["Change rate"])


def test_the_window_keeps_its_own_keys_and_not_the_canvases(harness):
    taken = []
    for keys in ("Ctrl+S", "Ctrl+Shift+F"):
        QShortcut(QKeySequence(keys), harness.canvas, lambda keys=keys: taken.append(keys))
    harness.go_to("1")
    harness.keys("Ctrl+S", "Ctrl+Shift+F")
    assert (taken, harness.steps) == (["Ctrl+S"], ["Mark as failed"])


def test_no_two_commands_share_a_key():
    keys = [QKeySequence(keys).toString() for command in COMMANDS for keys in command.keys]
    assert all(keys)
    assert not [key for key in keys if re.fullmatch(r"(Shift\+)?\w", key)]
    assert len(keys) == len(set(keys))
