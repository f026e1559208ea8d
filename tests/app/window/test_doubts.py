"""The window shows each measure as it comes, and each doubt beside its number."""

import threading

import pytest
from PySide6.QtGui import QGuiApplication

from app.window.widgets.chart_export import copy_points
from solvers import partial_results
from solvers.numeric import long_run
from tests.models import diagram
from tests.unsure import REFUSAL, raise_floor, refuse

# 1 − A = 1/101² and the MTTF is 51,500.
PAIR = diagram("1 2 0.002; 2 1 0.1; 2 3 0.001; 3 2 0.2", down="3")


@pytest.mark.parametrize("is_stopped", [False, True])
def test_a_slow_mttf_holds_up_neither_the_availability_nor_its_plot(
    is_stopped, window, settle, qtbot, monkeypatch
):
    gate, stay = threading.Event(), long_run.stay
    monkeypatch.setattr(partial_results, "DENSE_STATES", 2)
    monkeypatch.setattr(long_run, "stay", lambda *arguments: gate.wait(60) and stay(*arguments))
    window.open_diagram(PAIR)
    numbers, curves = window.show_panel("numbers"), window.show_panel("plot")
    qtbot.waitUntil(lambda: curves.computed is not None, timeout=60_000)
    assert (numbers.availability.text(), numbers.mttf.text()) == ("0.999902", "…")
    drawn = curves.computed
    if is_stopped:
        numbers.document.job.stop()
    gate.set()
    settle()
    assert (numbers.availability.text(), numbers.mttf.text()) == (
        "0.999902",
        "—" if is_stopped else "51500.0",
    )
    assert curves.computed is drawn and numbers.retry.isVisible() == is_stopped


def test_a_refused_mttf_leaves_the_rest(window, settle, monkeypatch):
    refuse(monkeypatch, "life")
    window.open_diagram(PAIR)
    numbers, curves = window.show_panel("numbers"), window.show_panel("plot")
    settle()
    assert (numbers.availability.text(), numbers.mttf.text()) == ("0.999902", "—")
    assert "MTTF" in numbers.remarks.text() and REFUSAL in numbers.remarks.text()
    assert curves.plot.chart.curves


def test_the_plot_and_its_points_have_the_doubts_of_the_curves_shown(window, settle, monkeypatch):
    raise_floor(monkeypatch, 0.01)
    window.open_diagram(PAIR)
    curves = window.show_panel("plot")
    settle()
    assert not curves.remark.text()
    curves.show_view("hazard")
    settle()
    assert curves.remark.text().startswith("Hazard rate at t = ")
    copy_points(curves.plot.chart)
    assert "are not resolved" in QGuiApplication.clipboard().text()
    states = window.show_panel("by_state")
    settle()
    assert "Limit p" in states.doubts.text()
    states.table.copy_all()
    settle()
    assert "are not resolved" in QGuiApplication.clipboard().text()
