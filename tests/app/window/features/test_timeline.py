import math
from dataclasses import replace

import pytest

from app.window.features.blocks.regeneration import regenerated, with_new_blocks
from app.window.features.typed_timeline import typed_shares, typed_states, typed_targets, typed_values
from app.window.widgets.formula_view import Heading, Line
from solvers.blocks.section_edits import with_component_renamed
from solvers.common.errors import InputError
from solvers.model.diagram import Diagram
from solvers.model.timeline_section import Move, inspections_of, phases_of
from tests.graph_editor.canvas_driver import CanvasDriver
from tests.models import diagram, example


@pytest.fixture
def put(settle):
    def put(table, row, column, text):
        table.cells.setData(table.cells.index(row, column), text)
        settle()

    return put


def failed(model):
    return {state.id for state in model.states if not state.operable}


def test_a_mission_is_built_a_step_at_a_time(window, settle, put):
    document = window.open_diagram(diagram("1 2 λ", down="2", λ="0.01"))
    model = document.diagram
    assert "Table of phases" not in map(window.page.below.tabs.tabText, range(9))
    panel = window.show_panel("phases")
    panel.add_button.click()
    panel.add_button.click()
    put(panel.table, 0, 1, "30 min")
    put(panel.table, 1, 2, "lambda = 20 lambda")
    first = -math.expm1(-0.005)
    chances = [panel.table.cells.cell(row, 4).value for row in (0, 1)]
    assert chances == pytest.approx([first, (1 - first) * -math.expm1(-0.2)], rel=1e-12)
    assert window.show_panel("numbers").mission.isVisible()
    panel.repeat.click()
    settle()
    assert not window.show_panel("numbers").mission.isVisible()
    panel.earlier.click()
    assert [phase.duration for phase in phases_of(document.diagram)] == ["1 h", "30 min"]

    before = document.diagram
    for column, text in ((1, "-1"), (2, "ν = 3"), (3, "7")):
        put(panel.table, 0, column, text)
        assert panel.table.text(0, column) == text and document.diagram is before
    places = [refused.place for refused in document.refused]
    assert places == ["Phase 1, Duration", "Phase 1, Values", "Phase 1, Failed states"]
    for _ in range(6):
        document.undo()
    assert document.diagram is model and document.phase is None and not list(document.refused)


def test_the_canvas_and_the_equations_follow_the_slider(window, settle):
    document = window.open_diagram(example("three-phase-flight"))
    settle()
    plot, equations, canvas = window.show_panel("plot"), window.show_panel("equations"), window.page.canvas
    equations.show_kind("mttf")
    settle()
    for share, name, down in (
        (0.03, "climb", {"3", "4"}),
        (0.5, "cruise", {"4"}),
        (1, "landing", {"3", "4"}),
    ):
        plot.time.slider.setValue(round(share * plot.time.slider.maximum()))
        settle()
        assert failed(canvas.diagram) == down
        heading, *entries = equations.view.entries
        assert isinstance(heading, Heading) and name in heading.text
        assert {line.state for line in entries if isinstance(line, Line) and line.struck} == down
    assert window.show_panel("diagram").phase_bar.text.text() == "λ = 5·10⁻⁵"
    assert "landing" in window.show_panel("matrix").caption.text()
    document.show_phase(0)
    assert (plot.time.step, document.shading, document.phase) == (0, None, 0)
    assert not document.modified


def test_the_canvas_marks_states_for_the_chosen_phase_alone(window, settle):
    document = window.open_diagram(model := example("three-phase-flight"))
    settle()
    document.show_phase(1)
    driver = CanvasDriver(canvas := window.page.canvas)
    driver.drag("1", 1000 + 0j)
    assert document.diagram.state("1").x > 900 and document.diagram.substance == model.substance
    canvas.select(["2"])
    canvas.run("failed")
    assert [phase.down for phase in phases_of(document.diagram)] == [("3", "4"), ("2", "4"), ("3", "4")]
    canvas.run("renumber")
    assert [phase.down for phase in phases_of(document.diagram)] == [("2", "3"), ("1", "3"), ("2", "3")]
    assert failed(document.diagram) == {"3"}
    driver.double_click(500 + 140j)
    driver.enter("new")
    assert document.diagram.states[-1].label == "new" and failed(document.diagram) == {"3"}


def test_a_phase_of_blocks_takes_a_structure(window, settle, put):
    components = {name: {"failure": "0.1"} for name in "AB"}
    blocks = {"structure": "parallel(A, B)", "components": components}
    document = window.open_diagram(regenerated(Diagram(sections={"blocks": blocks})))
    panel = window.show_panel("phases")
    panel.add_button.click()
    put(panel.table, 0, 4, "series(A, C)")
    assert [refused.place for refused in document.refused] == ["Phase 1, Structure"]
    put(panel.table, 0, 4, "series(A, B)")
    assert panel.mission.unreliability == pytest.approx(-math.expm1(-0.2), rel=1e-12)
    assert len(failed(window.page.canvas.diagram)) == 3 and len(failed(document.diagram)) == 1
    assert not window.page.canvas.can_run("lay_out")
    renamed = with_new_blocks(document.diagram, with_component_renamed(document.diagram, "A", "Pump"))
    assert phases_of(renamed)[0].structure == "series(Pump, B)"


def test_several_inspections_with_partial_moves(window, settle, put):
    document = window.open_diagram(diagram("1 2 0.001", down="2"))
    model = document.diagram
    page = window.show_panel("studies").show_study("inspection")
    page.period.entered.emit("100")
    page.moves.cells.setData(page.moves.cells.index(1, 1), "1")
    put(page.moves, 1, 2, "60 %")
    # Just after an inspection the system is up with probability p = p·e + 0.6·(1 − p·e).
    kept = math.exp(-0.1)
    average = 1 - 0.6 / (1 - 0.4 * kept) * (1 - kept) / 0.1
    assert page.view.exhibit.summary[0].fields["value"] == pytest.approx(average, rel=1e-10)
    page.add.click()
    page.period.entered.emit("200")
    page.first.entered.emit("2 d")
    page.restore.click()
    assert [(each.every, each.first, each.moves) for each in inspections_of(document.diagram)] == [
        ("100", None, (Move("2", "1", "60 %"),)),
        ("200", "2 d", (Move("2", "1"),)),
    ]
    page.moves.cells.setData(page.moves.cells.index(1, 2), "1.5")
    page.choice.chosen.emit("0")
    assert page.chosen == 1 and [refused.text for refused in document.refused] == ["1.5"]
    for _ in range(7):
        document.undo()
    assert document.diagram is model


def test_the_inspection_of_a_test_is_changed_with_its_component(window):
    document = window.open_diagram(model := example("sil-one-of-two"))
    page = window.show_panel("studies").show_study("inspection")
    assert "comes from the tests" in page.origin.text() and not page.period.isEnabled()
    assert not any(page.moves.cells.cell(row, 1).edit for row in range(len(model.states)))
    page.add.click()
    page.restore.click()
    assert inspections_of(regenerated(document.diagram)) == inspections_of(document.diagram)
    document.edit(replace(model, sections={"inspections": model.sections["inspections"]}), "No blocks")
    assert page.period.isEnabled()


def test_cells_are_read_as_people_type_them():
    model = diagram("1 2 λ; 2 3 μ; 3 4 1", λ="1", μ="2")
    assert typed_values(model, "lambda=0,5, mu = (1 + 2);") == {"lambda": "0,5", "mu": "(1 + 2)"}
    for typed in ("2, 3, 4", "2-4", "2 3; 4", "2–3, 4, 4"):
        assert typed_states(model, typed) == ("2", "3", "4")
    moves = typed_targets(model, "4", [], "1: 0,6, 2: 10 %")
    assert moves == [Move("4", "1", "0,6"), Move("4", "2", "10 %")]
    assert typed_targets(model, "4", moves, "2") == moves[1:]
    assert [move.share for move in typed_targets(model, "4", [], "1, 2")] == ["1/2", "1/2"]
    for text, cause in (("λ", "write each"), ("λ=1; λ=2", "twice"), ("λ = -1", "negative")):
        with pytest.raises(InputError, match=cause):
            typed_values(model, text)
    for text, cause in (("0.6", "a share for each"), ("0.6; 0.6", "above 1")):
        with pytest.raises(InputError, match=cause):
            typed_shares(model, moves, text)
