from PySide6.QtCore import Qt
from pytest import approx

import sojourn
from app.window.panels.arc_table import RATE, VALUE
from graph_editor.editors.rate_editor import RateEditor


def test_a_law_typed_in_the_table_is_drawn_solved_and_questioned(window, settle, qtbot):
    document = window.open_diagram(sojourn.from_arcs([(1, 2, 0.01), (2, 1, 0.1)], down=[2]))
    numbers, arcs = window.show_panel("numbers"), window.show_panel("arcs")
    settle()
    assert numbers.question.isHidden()
    arcs.table.start_editing(1, RATE)
    editor = arcs.table.findChild(RateEditor)
    editor.selectAll()
    qtbot.keyClicks(editor, "fix")
    assert editor.complete()
    qtbot.keyClicks(editor, "1 day)")
    assert editor.preview_of(editor.text()).sketch.mean == 24
    qtbot.keyClick(editor, Qt.Key.Key_Return)
    qtbot.waitUntil(lambda: document.diagram.arcs[1].rate == "fixed(1 day)")
    settle()
    assert document.results.long_run.unavailability == approx(24 / 124)
    assert arcs.table.cells.cell(1, VALUE).text == "mean 24 h"
    numbers.question.click()
    settle()
    assert "matters for the curves" in window.show_panel("studies").page.view.exhibit.summary[0].template
    studies = window.show_panel("studies")
    studies.show_study("inspection")
    settle()
    assert not studies.page.period.isEnabled()
