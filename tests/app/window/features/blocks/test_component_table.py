from fractions import Fraction as F

import pytest
from PySide6.QtCore import QItemSelectionModel, Qt
from PySide6.QtGui import QGuiApplication

from app.window.features.blocks.component_table import ComponentTable
from app.window.features.blocks.list_dialog import ListDialog
from solvers.blocks.section_edits import with_structure
from solvers.blocks.structure import parse_structure
from solvers.model.diagram import Diagram
from solvers.model.values import values_of
from solvers.notation.plain_text import to_text

PLAIN = ["Component", "Units", "Failure rate", "Standby rate", "Repair rate"]


@pytest.fixture
def panel(window):
    return window.show_panel("blocks")


@pytest.fixture
def paste(qtbot, settle):
    def paste(widget, text):
        QGuiApplication.clipboard().setText(text)
        qtbot.keyClick(widget, Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)
        settle()
        return next((d for d in widget.window().findChildren(ListDialog) if d.isVisible()), None)

    return paste


def build(panel, text):
    panel.editor.commit(with_structure(panel.document.diagram, parse_structure(text)))
    return panel.table


def choose(panel, title):
    panel.components.offer_columns()
    action = next(a for a in panel.components.columns_menu.actions() if a.text().startswith(title))
    action.trigger()
    return action


def spot(table, row, heading):
    return table.cells.index(row, table.cells.headings.index(heading))


def enter(table, row, heading, text):
    index = spot(table, row, heading)
    table.cells.setData(index, text)
    return table.cells.cell(row, index.column())


def test_a_probability_is_a_parameter_that_goes_with_its_component(panel, qtbot):
    table = build(panel, "series(parallel(2*A), B)")
    assert table.cells.headings == PLAIN
    choose(panel, "Common cause")
    assert "(1 − β)λ" in table.cells.headerData(5, Qt.Orientation.Horizontal, Qt.ItemDataRole.ToolTipRole)
    for text, fault in (("5", "from 0 to 1"), ("4 h", "no unit"), ("2 +", "missing")):
        cell = enter(table, 0, "Common cause", text)
        assert (cell.text, cell.colour, panel.document.diagram.parameters) == (text, "error", {})
        assert fault in cell.tip
    assert to_text(enter(table, 0, "Common cause", "2 %").math) == "β_A = 2 %"
    assert not choose(panel, "Common cause").isEnabled()
    enter(table, 0, "Component", "pump")
    assert panel.document.diagram.parameters == {"beta_pump": "2 %"}
    table.setCurrentIndex(spot(table, 0, "Component"))
    qtbot.keyClick(table, Qt.Key.Key_Delete)
    assert (list(panel.document.diagram.components), panel.document.diagram.parameters) == (["B"], {})
    panel.document.undo()
    panel.editor.select((0,))
    panel.commands.remove.trigger()
    assert (list(panel.document.diagram.components), panel.document.diagram.parameters) == (["B"], {})


def test_mean_times_in_place_of_rates(panel, settle):
    table = build(panel, "A")
    enter(table, 0, "Repair rate", "0.125")
    choose(panel, "MTBF")
    choose(panel, "MTTR")
    assert table.cells.headings == ["Component", "Units", "MTBF", "Standby rate", "MTTR"]
    assert table.text(0, 4) == "8 h"
    assert enter(table, 0, "MTBF", "0").colour == "error"
    assert enter(table, 0, "MTBF", "1 y").text == "1 y"
    assert enter(table, 0, "MTTR", "240").text == "240 h"
    settle()
    assert [arc.rate for arc in panel.document.diagram.arcs] == ["λ_A", "μ_A"]
    assert panel.document.results.long_run.availability == pytest.approx(8760 / 9000)


def test_a_component_with_values_outlives_its_place_in_the_text(panel):
    table = build(panel, "series(A, B, C)")
    enter(table, 1, "Failure rate", "0.1")
    build(panel, "A")
    assert [(table.text(row, 0), table.text(row, 1)) for row in (0, 1)] == [("A", "1"), ("B", "0")]
    assert len(table.cells.rows) == 2


def test_a_diagram_unit_takes_no_rates(window):
    inside = {
        "states": [{"id": "1"}, {"id": "2", "operable": False}],
        "arcs": [{"from": "1", "to": "2", "rate": "1"}],
    }
    window.open_diagram(
        Diagram(sections={"blocks": {"structure": "P", "components": {"P": {"diagram": inside}}}})
    )
    table = window.show_panel("blocks").table
    assert table.cells.cell(0, 2).placeholder == "a state diagram"
    assert [table.cells.cell(0, column).edit for column in (2, 3, 4)] == [None] * 3


def test_a_pasted_list_is_corrected_and_is_one_undo_step(panel, paste, settle):
    dialog = paste(panel.view, "Name\tQty\tMTBF, h\tFix\nFeed pump\t2\t1000\t4\nValve\t1\t500\t2\n")
    assert "Fix" in dialog.message.text() and not dialog.add_button.isEnabled()
    box = dialog.columns.choice(3, 2)
    box.activated.emit(box.findText("MTTR"))
    settle()
    dialog.add_button.click()
    settle()
    assert panel.field.text() == "series(2*FeedPump, Valve)"
    assert panel.table.cells.headings[2::2] == ["MTBF", "MTTR"]
    assert panel.document.results.long_run.availability == pytest.approx(1 / (1 + 2 * 4 / 1000 + 2 / 500))
    panel.document.undo()
    assert panel.document.diagram == Diagram()


def test_a_block_of_values_fills_cells(panel, paste):
    table, refusals = build(panel, "series(A, B)"), []
    table.refused.connect(refusals.append)
    before = panel.document.diagram
    table.setCurrentIndex(spot(table, 0, "Failure rate"))
    for text in ("1\n2\n3", "0.1\n05.01.2024\n"):
        assert paste(table, text) is None
    assert (len(refusals), panel.document.diagram) == (2, before)
    assert paste(table, "0,001\t\t4 h\r\n120 FIT\t\t0,5\r\n") is None
    values = dict(values_of(panel.document.diagram))
    assert values == {"lambda_A": F(1, 1000), "mu_A": F(1, 4), "lambda_B": F(12, 10**8), "mu_B": F(1, 2)}
    panel.document.undo()
    assert panel.document.diagram == before
    table.selectionModel().select(spot(table, 1, "Failure rate"), QItemSelectionModel.SelectionFlag.Select)
    paste(table, "0,25")
    assert dict(values_of(panel.document.diagram)) == {"lambda_A": F(1, 4), "lambda_B": F(1, 4)}


def test_a_comma_parts_thousands_when_that_is_sure_or_chosen(panel, paste, settle):
    dialog = paste(panel.table, "Name\tMTBF, h\nA\t50,000\n")
    assert "two readings" in dialog.message.text() and dialog.thousands.text() == "Read 50,000 as 50000"
    dialog.thousands.click()
    settle()
    assert dialog.preview.text(0, 2) == "50000 h"
    dialog.read("", lambda: {"": [["Name", "MTBF, h"], ["A", "2,500"], ["B", "1,200,000 h"]]})
    settle()
    dialog.accept()
    assert dict(values_of(panel.document.diagram)) == {"lambda_A": F(1, 2500), "lambda_B": F(1, 1200000)}


def test_five_numbers_of_a_data_sheet_make_a_tested_subsystem(panel):
    table = build(panel, "vote(2, 3*A)")
    choose(panel, "Safety data sheet: λDU")
    typed = {"λDU": "250 FIT", "λDD": "2250 FIT", "MTTR": "8 h", "β": "2 %", "Test period": "1 y"}
    for heading, text in typed.items():
        enter(table, 0, heading, text)
    assert {h: table.cells.cell(0, spot(table, 0, h).column()).text for h in typed} == typed
    diagram = panel.document.diagram
    assert diagram.sections["blocks"]["fail_while_down"]
    assert (values_of(diagram)["lambda_A"], values_of(diagram)["DC_A"]) == (F(1, 400_000), F(9, 10))
    assert len(diagram.states) == 10
    assert [entry["tests"] for entry in diagram.sections["inspections"]] == [["A"]]
    enter(table, 0, "Test period", "")
    assert "inspections" not in panel.document.diagram.sections


def test_a_column_that_appears_leaves_the_cursor_and_the_typing_alone(panel, qtbot):
    table = build(panel, "A")
    for title in ("λDU", "λDD", "Common cause"):
        choose(panel, title)
    table.start_editing(0, spot(table, 0, "λDU").column())
    for text in ("120 FIT", "880 FIT", "", "0.5", "5 %"):
        editor = table.indexWidget(table.currentIndex())
        qtbot.keyClicks(editor, text)
        qtbot.keyClick(editor, Qt.Key.Key_Tab)
    assert table.cells.headings[table.currentIndex().column()] == "Diagnostic coverage"
    typed = {"lambda_A": F(1, 10**6), "DC_A": F(22, 25), "mu_A": F(1, 2), "beta_A": F(1, 20)}
    assert dict(values_of(panel.document.diagram)) == typed
    table.finish_editing()
    reopened = ComponentTable(panel.editor)
    qtbot.addWidget(reopened)
    reopened.refresh()
    assert reopened.text(0, spot(reopened, 0, "λDD").column()) == "880 FIT"
