import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog

from graph_editor.geometry.layout import placed
from solvers.model.diagram import Diagram, State
from solvers.model.edits import with_parameters
from solvers.model.values import drawn_chain
from solvers.numeric.long_run import long_run
from tests.graph_editor.hand import ALT, SHIFT, draw_eight_states
from tests.models import diagram


def test_the_eight_state_system_is_drawn_with_no_dialog(empty):
    draw_eight_states(empty)
    assert (len(empty.diagram.states), len(empty.arcs), len(empty.steps)) == (8, 18, 8 + 10 + 4)
    assert not empty.canvas.findChildren(QDialog)
    values = {"lambda_A": "6e-4", "lambda_AS": "6e-5", "mu_A": "6e-3", "lambda_B": "1e-3", "mu_B": "5e-3"}
    result = long_run(drawn_chain(with_parameters(empty.diagram, values)))
    assert (round(result.availability, 6), round(result.mttf, 2)) == (0.926259, 1545.27)


def test_a_double_click_adds_a_state_on_the_grid(empty):
    empty.double_click(103 - 57j)
    assert (empty.places, empty.selected) == ({"1": 100 - 60j}, "1")


def test_an_arc_shows_a_preview_and_lights_its_target(desk):
    on_the_way, beside_target = 100 + 80j, desk.rim("3", 400 + 160j) + 4
    before = desk.colour(on_the_way), desk.colour(beside_target)
    desk.pull(desk.rim("1", "3"), "3")
    assert desk.colour(on_the_way) != before[0]
    assert desk.colour(beside_target) != before[1]
    assert desk.steps == []


def test_an_arc_dropped_on_paper_makes_a_state_all_in_one_step(desk):
    desk.drag(desk.rim("1", 160j), 3 + 157j)
    assert desk.steps == []
    desk.enter("2lambda; mu")
    assert desk.arcs[3:] == [("1", "4", "2λ"), ("4", "1", "μ")]
    assert (desk.places["4"], desk.steps) == (160j, ["Add arc"])


def test_escape_in_the_editor_takes_back_the_arc_and_its_state(desk):
    desk.drag(desk.rim("1", 160j), 160j)
    desk.type("2")
    desk.keys("Esc")
    assert (desk.steps, list(desk.canvas.drawing.states), desk.canvas.editor) == ([], ["1", "2", "3"], None)
    assert desk.canvas.hasFocus()


def test_clicking_elsewhere_keeps_what_was_typed_even_if_unreadable(desk):
    desk.drag(desk.rim("1", "3"), "3")
    desk.type("2+")
    desk.click(-200j)
    assert desk.arcs[3] == ("1", "3", "2+")


def test_leaving_a_state_and_coming_back_makes_a_loop_but_a_slip_does_not(desk):
    desk.drag(desk.rim("1", -100j), -31j, "1")
    assert desk.canvas.editor is None
    desk.drag(desk.rim("1", -100j), -90j, "1")
    desk.enter("a")
    assert desk.arcs[3] == ("1", "1", "a")


def test_a_second_arc_between_two_states_is_a_parallel_one(desk):
    desk.connect("2", "3", "b")
    assert desk.arcs[2:] == [("2", "3", "λ_A"), ("2", "3", "b")]


GESTURES = {
    "move": lambda desk: ("1", 60 + 100j),
    "connect": lambda desk: (desk.rim("1", "3"), "3"),
    "bend": lambda desk: (desk.arrow(2).curve.at(0.5), 280 + 80j),
    "slide": lambda desk: (desk.arrow(2).label.centre, 220 + 120j),
    "reattach": lambda desk: (desk.arrow(2).tip, "1"),
    "band": lambda desk: (-80 - 80j, 260 + 60j),
}


@pytest.mark.parametrize("name", GESTURES)
def test_escape_cancels_a_gesture(desk, name):
    desk.canvas.select(arcs=[2])
    before = desk.canvas.drawing
    end = desk.pull(*GESTURES[name](desk))
    desk.picture()
    desk.keys("Esc")
    desk.release(end)
    assert (desk.steps, desk.canvas.editor) == ([], None)
    assert (desk.canvas.drawing.states, desk.canvas.drawing.arcs) == (before.states, before.arcs)


@pytest.mark.parametrize("name", ["move", "bend", "slide", "reattach"])
def test_a_gesture_is_one_undo_step(desk, name):
    desk.canvas.select(arcs=[2])
    desk.drag(*GESTURES[name](desk))
    assert desk.diagram != desk.start
    desk.undo()
    assert desk.canvas.diagram == desk.start


def test_a_state_snaps_to_the_grid_to_a_neighbour_or_with_alt_to_nothing(desk):
    desk.drag("1", 47 + 93j, keys=ALT)
    desk.drag("2", 303 - 96j)
    desk.drag("3", 255 + 98j)
    assert desk.places == {"1": 47 + 93j, "2": 300 - 100j, "3": 260 + 93j}


def test_a_bent_arc_passes_through_the_pointer_and_snaps_straight(desk):
    desk.drag(desk.arrow(2).curve.at(0.5), 260 + 80j)
    assert desk.arrow(2).curve.distance(260 + 80j) < 1
    desk.drag(260 + 80j, 204 + 80j)
    assert desk.diagram.arcs[2].bend == 0


def test_a_label_slides_along_its_arc(desk):
    before = desk.arrow(2).label.centre
    desk.drag(before, before + 25j)
    assert desk.arrow(2).label.centre == pytest.approx(before + 25j, abs=2)


def test_either_end_is_reattached(desk):
    desk.click(desk.arrow(2).curve.at(0.5))
    desk.drag(desk.arrow(2).curve.start, "1")
    assert desk.arcs[2] == ("1", "3", "λ_A")
    desk.drag(desk.arrow(2).tip, 200j)
    assert (desk.arcs[2], desk.places["4"]) == (("1", "4", "λ_A"), 200j)


def test_a_rubber_band_and_shift_select_several_that_move_together(desk):
    desk.drag(-80 - 80j, 260 + 60j)
    assert desk.selected == "12"
    desk.click("3", SHIFT)
    desk.click("2", SHIFT)
    desk.drag("1", 60j)
    assert desk.places == {"1": 60j, "2": 200, "3": 200 + 220j}


def test_one_click_on_a_badge_marks_failed_or_start(desk):
    desk.click("2")
    desk.click(220 - 31j)
    desk.click(180 - 31j)
    assert (desk.diagram.state("2").operable, list(desk.canvas.drawing.start_marks)) == (False, ["2"])


def test_double_clicks_edit_the_marking_the_number_and_the_rate(desk):
    desk.double_click("2")
    desk.enter("A !A")
    desk.double_click(desk.canvas.drawing.states["2"].labels[0].centre)
    desk.enter("half")
    desk.double_click(desk.arrow(0).label.centre)
    desk.enter("3λ; b")
    assert desk.diagram.state("half").label == "A !A"
    assert desk.arcs == [("1", "half", "3λ"), ("half", "1", "b"), ("half", "3", "λ_A")]


def test_a_crowded_diagram_spreads_for_its_markings_and_stays_in_place_on_the_screen(open_desk):
    desk = open_desk(placed(diagram("1 2 a; 2 3 a"), {"1": 0j, "2": 120, "3": 240}))
    seen = [desk.pixel(key) for key in "123"]
    desk.double_click("2")
    desk.enter("A !A B B !B")
    assert abs(desk.arrow(0).tip - desk.arrow(0).curve.start) >= 120 - 48 - 1
    assert all((desk.pixel(key) - old).manhattanLength() <= 1 for key, old in zip("123", seen, strict=True))
    assert desk.steps == ["Change marking"]


def test_the_wheel_zooms_at_the_pointer_and_the_middle_button_pans(desk):
    before = desk.pixel("3")
    desk.wheel("3", 3)
    assert (desk.pixel("3") - before).manhattanLength() <= 1
    assert desk.pixel("2").x() - desk.pixel("1").x() == pytest.approx(200 * 1.2**3, abs=1)
    desk.press("3", Qt.MouseButton.MiddleButton)
    desk.move(desk.at("3") + 50)
    desk.release("3")
    assert desk.pixel("3").x() - before.x() == pytest.approx(50 * 1.2**3, abs=2)
    assert desk.steps == []


def test_the_view_follows_a_drag_past_the_edge(desk, qtbot):
    desk.pull("1", desk.canvas.board.view.visible.right + 40)
    before = desk.pixel("2").x()
    qtbot.waitUntil(lambda: desk.pixel("2").x() < before - 30)


def test_the_context_menu_acts_where_it_was_opened(desk):
    desk.choose(-100 + 100j, "Add state")
    assert desk.places["4"] == -100 + 100j
    desk.choose(desk.arrow(2).curve.at(0.5), "Reverse arc")
    assert desk.arcs[2] == ("3", "2", "λ_A")


def test_an_inspection_move_is_made_selected_and_deleted(desk):
    desk.choose("3", "Add inspection move to…")
    desk.enter("1")
    desk.enter("8760")
    assert (desk.diagram.inspection.every, desk.diagram.inspection.moves) == ("8760", (("3", "1"),))
    desk.click(-200j)
    desk.click(desk.canvas.drawing.moves[0].curve.at(0.5))
    desk.keys("Del")
    assert desk.diagram == desk.start


def test_a_note_is_written_moved_and_emptied(desk):
    desk.choose(-100 - 100j, "Add note")
    desk.type("one")
    desk.keys("Shift+Return")
    desk.enter("two")
    desk.drag(-90 - 90j, -50 - 150j)
    assert [(note.text, note.x, note.y) for note in desk.diagram.notes] == [("one\ntwo", -60, -160)]
    desk.double_click(-50 - 150j)
    desk.keys("Del", "Return")
    assert desk.diagram == desk.start


@pytest.mark.parametrize("selected", [["20"], [str(n) for n in range(2, 41, 2)]])
def test_in_a_large_diagram_the_dragged_state_follows_the_pointer(open_desk, selected):
    chain = diagram("; ".join(f"{n} {n + 1} λ; {n + 1} {n} μ" for n in range(1, 40)), down="20")
    desk = open_desk(placed(chain, {key: complex(120 * int(key)) for key in chain.index}))
    desk.canvas.select(selected, reveal=False)
    fill, paper = desk.colour(2400 + 15j), desk.colour(2400 + 215j)
    desk.pull("20", 2400 + 200j)
    assert desk.colour(2400 + 215j) == fill != paper
    assert desk.colour(2400 + 15j) != fill
    desk.release(2400 + 200j)
    assert [key for key, place in desk.places.items() if place.imag == 200] == selected


def test_a_full_canvas_says_so(open_desk):
    states = tuple(State(str(n), x=n % 25 * 200.0, y=n // 25 * 200.0) for n in range(500))
    desk = open_desk(Diagram(states))
    desk.double_click(2300 + 1900j)
    assert desk.steps == []
    assert "at most 500 states" in desk.messages[0]
