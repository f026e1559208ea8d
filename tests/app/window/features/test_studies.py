import math
import threading

import pytest
from PySide6.QtCore import QPointF, Qt

from app.studies.catalogue import TITLES
from app.window.features.studies import study_page as study_page
from solvers.model.diagram import Diagram, Inspection
from solvers.model.edits import change_states, with_parameters
from tests.app.window import user
from tests.models import diagram, example, two_identical_units
from tests.tables import read_table


@pytest.fixture
def study(window, settle):
    def study(key, model):
        window.open_diagram(model, "model")
        page = window.show_panel("studies").show_study(key)
        settle()
        return page

    return study


@pytest.fixture
def enter(qtbot, settle):
    def enter(field, text):
        field.setText(text)
        qtbot.keyClick(field, Qt.Key.Key_Return)
        settle()

    return enter


def headline(page):
    return page.view.exhibit.summary[0].fields


def choose(choice, key):
    choice.setCurrentIndex(choice.findData(key))
    choice.activated.emit(choice.currentIndex())


def test_every_study_opens_from_the_menu_without_changing_the_document(window, settle):
    document = window.open_diagram(example("safety-one-of-two"))
    for key in TITLES:
        window.menus.actions[f"study_{key}"].trigger()
        settle()
        page = window.show_panel("studies").show_study(key)
        assert page.isVisible()
        if key == "promise":
            assert "a model with an inspection" in page.view.message.text()
        elif key == "importance":
            assert "needs a block diagram" in page.view.message.text()
        elif key == "phases":
            assert "has no phases" in page.view.message.text()
        elif key == "assumption":
            assert "arc has a law" in page.view.message.text()
        else:
            assert page.view.exhibit.charts, key
    assert not document.modified


def test_periodicity_follows_the_form_the_parameters_and_undo(study, enter, settle):
    page = study("periodicity", example("damage-and-failure"))
    assert headline(page)["t"] == pytest.approx(253.0405, abs=1e-4)
    enter(page.fields["level"], "0,9")
    assert headline(page)["t"] == pytest.approx(math.log(5) / 0.004)
    page.document.edit(with_parameters(page.document.diagram, {"lambda_1": "0.002"}), "edit")
    settle()
    assert headline(page)["t"] == pytest.approx(math.log(2) / 0.001)
    page.document.undo()
    page.document.undo()
    settle()
    assert (page.fields["level"].text(), round(headline(page)["t"])) == ("0.1", 253)


def test_undo_in_a_field_takes_back_typing_first_and_then_the_last_edit(study, settle, qtbot):
    page = study("periodicity", example("damage-and-failure"))
    field = page.fields["level"]
    user.enter(field, "0.9")
    qtbot.keyClicks(field, "5")
    qtbot.keyClick(field, Qt.Key.Key_Z, Qt.KeyboardModifier.ControlModifier)
    assert (field.text(), page.document.modified) == ("0.9", True)
    qtbot.keyClick(field, Qt.Key.Key_Z, Qt.KeyboardModifier.ControlModifier)
    settle()
    assert (field.text(), page.document.modified, round(headline(page)["t"])) == ("0.1", False, 253)


def test_first_change_keeps_the_states_that_were_shown(study, settle):
    page = study("periodicity", two_identical_units())
    page.failed.menu.aboutToShow.emit()
    page.failed.menu.actions()[1].trigger()
    section = page.document.diagram.sections["study"]
    assert (section["peak_states"], section["level_states"]) == (["2"], ["2", "3"])
    assert page.reported.isChecked()


def test_a_bad_entry_replaces_the_result_with_its_cause(study, enter):
    page = study("periodicity", example("damage-and-failure"))
    enter(page.damaged.field, "<b>9")
    assert page.view.exhibit is None
    assert "no state “<b>9”" in page.view.message.text()


def test_nothing_stale_shows_while_working_and_cancel_can_be_undone(study, settle, monkeypatch):
    page, release = study("sweep", two_identical_units()), threading.Event()
    real = study_page.exhibit_of
    monkeypatch.setattr(study_page, "exhibit_of", lambda *arguments: release.wait(60) and real(*arguments))
    page.document.edit(with_parameters(page.document.diagram, {"lambda": "0.002"}), "edit")
    assert page.view.exhibit is None
    page.job.stop()
    release.set()
    settle()
    assert "cancelled" in page.view.message.text()
    page.again.click()
    settle()
    assert len(page.view.exhibit.tables[0].rows) == 41


def test_sweep_over_two_parameters_is_a_heat_map_that_reads_and_exports(
    study, enter, settle, dialogs, tmp_path
):
    page = study("sweep", two_identical_units())
    choose(page.ranges[1].name, "lambda")
    enter(page.ranges[1].parts[2], "3")
    figure = page.view.charts.figure
    figure.grab()
    assert figure.chart.values.shape == (41, 3)
    assert "λ = 0.001\n" in figure.reading_at(QPointF(figure.width() / 2, figure.height() / 2 - 20))
    dialogs.paths += [tmp_path / "map.svg", tmp_path / "points.csv"]
    page.view.charts.export_button.click()
    page.view.tables[0].table.export()
    settle()
    assert b"<svg" in (tmp_path / "map.svg").read_bytes()
    assert len(read_table(tmp_path / "points.csv")) == 1 + 41 * 3


def test_goal_seeking(study, enter):
    page = study("seek", two_identical_units())
    assert headline(page)["value"] == pytest.approx(0.099)
    choose(page.measure, "mttf")
    enter(page.fields["target"], "1e6")
    assert headline(page)["value"] == pytest.approx(1.997)
    enter(page.fields["target"], "1")
    assert not page.adopt.isEnabled()


def test_inspection_is_built_edited_and_removed(study, enter, settle):
    page = study("inspection", diagram("1 2 2e-6", down="2"))
    assert "no inspection" in page.view.message.text()
    enter(page.period, "1000")
    page.moves.cells.setData(page.moves.cells.index(1, 1), "1")
    settle()
    assert page.document.diagram.inspection == Inspection("1000", (("2", "1"),))
    assert headline(page)["value"] == pytest.approx(1 + math.expm1(-0.002) / 0.002)
    page.moves.cells.setData(page.moves.cells.index(1, 1), "")
    assert page.document.diagram.inspection.moves == ()
    page.restore.click()
    assert page.document.diagram.inspection.moves == (("2", "1"),)
    enter(page.period, "")
    assert page.period.text() == "1000"
    page.remove.click()
    assert page.document.diagram.inspection is None


def test_a_case_shows_its_own_values_and_gives_them_up(study, settle):
    page = study("compare", example("standby-hot-warm-cold"))
    user.click_cell(page.cases.names, 2, 0)
    assert [row[1] for row in user.cells(page.cases.values)] == ["", "0", ""]
    user.type_in_cell(page.cases.values, 1, 1, "")
    settle()
    assert page.document.diagram.sections["study"]["compare"]["cases"][2] == {"name": "cold"}
    assert page.view.exhibit.tables[0].rows[2][3] == pytest.approx(17800)
    page.document.undo()
    settle()
    assert page.cases.values.text(1, 1) == "0"
    assert page.view.exhibit.tables[0].rows[2][3] == pytest.approx(22000)


def test_a_copy_of_the_model_stays_as_it_was(study, settle):
    page = study("compare", two_identical_units())
    user.choose(page.cases.additions, "A copy of an open document", "model")
    page.document.edit(with_parameters(page.document.diagram, {"mu": "1"}), "edit")
    settle()
    assert [row[3] for row in page.view.exhibit.tables[0].rows] == pytest.approx([501500, 9000])


def test_an_empty_document_compares_the_open_ones(window, study, settle):
    window.open_diagram(two_identical_units(), "pair")
    page = study("compare", Diagram())
    assert "tick the open documents" in page.view.message.text().lower()
    page.cases.names.cells.cell(1, 0).toggle(True)
    settle()
    assert [row[0] for row in page.view.exhibit.tables[0].rows] == ["pair"]


def test_a_promise_keeps_either_its_allowance_or_its_confidence(study, settle):
    page = study("promise", two_identical_units())
    assert page.view.exhibit.summary[0].fields["chance"] == 0.95
    page.fields["confidence"].entered.emit("99 %")
    page.fields["allowed"].entered.emit("99.5 %")
    settle()
    assert page.document.diagram.sections["study"]["promise"] == {"allowed": "99.5 %"}
    assert page.view.exhibit.summary[0].fields["allowed"] == 43.8


def test_comparison_takes_open_documents_as_they_are_now(window, study, settle):
    other = window.open_diagram(with_parameters(two_identical_units(), {"mu": "1"}), "fast")
    page = study("compare", two_identical_units())

    def mttfs():
        settle()
        return [row[3] for row in page.view.exhibit.tables[0].rows]

    assert mttfs() == pytest.approx([9000])
    page.cases.names.cells.cell(1, 0).toggle(True)
    assert mttfs() == pytest.approx([9000, 501500])
    page.hide()
    other.edit(with_parameters(other.diagram, {"mu": "2"}), "edit")
    page.show()
    assert mttfs() == pytest.approx([9000, 1001500])
    user.choose(page.cases.additions, "Other values")
    user.type_in_cell(page.cases.values, 1, 1, "0")
    user.choose(page.cases.additions, "Another start", "from any operable state")
    assert mttfs() == pytest.approx([9000, 1500, 8750, 1001500])
    page.cases.names.selectRow(1)
    page.cases.names.removing.emit()
    page.cases.names.cells.cell(2, 0).toggle(False)
    assert mttfs() == pytest.approx([9000, 8750])


def test_downtime_names_states_by_their_present_markings(study, settle):
    page = study("sensitivity", two_identical_units())
    assert page.view.tables[1].table.text(0, 0) == "3  !A !A"
    page.document.edit(change_states(page.document.diagram, {"3": {"label": "both"}}), "edit")
    settle()
    assert page.view.tables[1].table.text(0, 0) == "3  both"


def test_an_undrawn_model_is_told_what_needs_a_drawing(window, study):
    page = study("inspection", example("twelve-generators"))
    assert "only on a drawn diagram" in page.view.message.text()
    assert "only on a drawn diagram" in window.show_panel("history").status.text()


def test_history_is_played_on_the_canvas(window, study, qtbot):
    page = study("simulation", example("damage-and-failure"))
    page.play.click()
    panel = window.show_panel("history")
    qtbot.waitUntil(lambda: len(panel.events) > 1, timeout=60_000)
    panel.pause()
    state = panel.events[-1].state
    assert (page.document.highlight.states, page.document.shading[state]) == ({state}, 1)
    for _ in range(3):
        panel.step_button.click()
    assert [event.state for event in panel.events] == ["1", "2", "3"]
    assert panel.status.text() == "This state is never left."
    window.show_panel("equations")
    assert page.document.shading is None


def test_importance_follows_its_time_and_shows_the_shaded_blocks(study, enter):
    page = study("importance", example("power-train"))
    assert headline(page) == {"names": "ATS"}
    page.view.charts.tabs.setCurrentIndex(1)
    assert page.view.charts.sketch.isVisible()
    picture = page.view.charts.sketch.grab().toImage()
    points = ((x, y) for x in range(0, picture.width(), 9) for y in range(0, picture.height(), 9))
    assert any(picture.pixelColor(x, y).name() == "#dd7e33" for x, y in points)
    enter(page.fields["at"], "0")
    assert "nothing is critical" in page.view.warnings.text()


def test_the_inspections_table_tells_long_markings_by_what_has_failed(study):
    page = study("inspection", example("pump-wear"))
    table, diagram = page.moves, page.document.diagram
    texts = [table.text(row, 0).partition("  ")[2] for row in range(len(diagram.states))]
    assert texts[0] == "nothing" and "2×P:worn" in texts and len(set(texts)) == len(texts)
    assert table.columnViewportPosition(1) + table.columnWidth(1) <= table.viewport().width()
