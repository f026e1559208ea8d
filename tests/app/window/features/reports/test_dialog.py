import threading

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QDesktopServices
from PySide6.QtTest import QTest

from app.reports import report
from app.window.compared_documents import set_ticked
from app.window.features.blocks.structure_field import StructureField
from app.window.features.reports.report_dialog import ReportDialog, ask_for_report
from app.window.features.studies.comparison_page import ComparisonPage
from solvers.common.progress import silent
from solvers.model.diagram import Diagram
from solvers.model.edits import change_arc, with_parameters
from tests.models import one_item


@pytest.fixture
def opened(window, settle):
    def opened(diagram):
        window.open_diagram(diagram)
        settle()
        window.menus.actions["report"].trigger()
        return window.findChildren(ReportDialog)[-1]

    return opened


def test_there_is_no_report_of_an_empty_diagram(window):
    assert not window.menus.actions["report"].isEnabled()


def test_the_report_follows_the_form_which_is_remembered(window, opened, dialogs, settle, tmp_path):
    dialog = opened(one_item())
    dialog.form.author.setText("<b>Me</b>")
    dialog.form.preset.setCurrentIndex(1)
    dialog.form.sections["plots"].setChecked(False)
    dialogs.paths.append(tmp_path / "out.html")
    dialog.save_button.click()
    settle()
    page = (tmp_path / "out.html").read_text(encoding="utf-8")
    assert "&lt;b&gt;Me" in page and "(e) Mean time to failure" in page and "Plots" not in page
    saved = window.document.diagram.sections["report"]
    assert saved == {"author": "<b>Me</b>", "preset": "homework", "without": ["plots"]}
    again = opened(window.document.diagram)
    assert again.form.author.text() == "<b>Me</b>" and not again.form.sections["plots"].isChecked()


def test_default_options_leave_the_document_unmodified(window, opened, settle, tmp_path, monkeypatch):
    shown = []
    monkeypatch.setattr(QDesktopServices, "openUrl", lambda url: shown.append(url.fileName()))
    dialog = opened(one_item())
    before = window.document.diagram
    dialog.open_afterwards.setChecked(True)
    dialog.write(tmp_path / "out.tex")
    settle()
    assert shown == ["out.tex"] and window.document.diagram is before


def test_cancel_writes_nothing(opened, settle, tmp_path, monkeypatch):
    gate = threading.Event()
    monkeypatch.setattr("app.reports.report.document_bytes", lambda *_: gate.wait(60) and b"late")
    dialog = opened(one_item())
    dialog.write(tmp_path / "out.pdf")
    assert not dialog.save_button.isEnabled()
    dialog.progress.cancel_button.click()
    gate.set()
    settle()
    assert dialog.isVisible() and dialog.save_button.isEnabled() and not list(tmp_path.iterdir())


def test_a_fault_is_shown_in_the_dialog(opened, settle, tmp_path):
    dialog = opened(change_arc(one_item(), 0, rate="1/2λ"))
    dialog.write(tmp_path / "out.pdf")
    settle()
    assert "two readings" in dialog.message.text() and not list(tmp_path.iterdir())


def test_a_report_without_numbers_says_so(opened, settle, tmp_path):
    dialog = opened(with_parameters(one_item(), {"mu": None}))
    dialog.write(tmp_path / "out.tex")
    settle()
    assert dialog.isVisible() and "has no value" in dialog.message.text() and (tmp_path / "out.tex").exists()


def test_the_format_names_the_file_and_is_remembered(opened, dialogs, settle, tmp_path):
    dialog = opened(one_item())
    dialog.form.format.setCurrentText("LaTeX source")
    dialogs.paths.append(tmp_path / "out")
    dialog.save_button.click()
    settle()
    assert (tmp_path / "out.tex").exists() and opened(one_item()).form.format.currentText() == "LaTeX source"


def test_a_variant_makes_it_a_homework_until_another_preset_is_chosen(window, opened, settle, tmp_path):
    dialog = opened(one_item().with_section("report", {"variant": "8.2"}))
    assert dialog.form.preset.currentData() == "homework"
    dialog.form.preset.setCurrentIndex(0)
    dialog.write(tmp_path / "out.tex")
    settle()
    assert opened(window.document.diagram).form.preset.currentData() == "full"


def test_other_sections_can_be_ticked_on_in_the_homework(window, opened, settle, tmp_path):
    dialog = opened(one_item())
    boxes = {key: box for key, box in dialog.form.sections.items() if box.isVisible()}
    assert not boxes.pop("long").isChecked()
    assert all(box.isChecked() for box in boxes.values())
    dialog.form.preset.setCurrentIndex(1)
    assert [key for key, box in boxes.items() if not box.isChecked()] == ["difference", "kolmogorov", "time"]
    boxes["kolmogorov"].click()
    dialog.write(tmp_path / "out.tex")
    settle()
    text = (tmp_path / "out.tex").read_text("utf-8")
    assert "Kolmogorov" in text and "Difference" not in text
    assert window.document.diagram.sections["report"] == {"preset": "homework", "with": ["kolmogorov"]}


def test_the_preview_follows_the_form_and_is_made_off_the_ui_thread(opened, settle, qtbot, monkeypatch):
    threads, real = [], report.page_pictures
    monkeypatch.setattr(
        report, "page_pictures", lambda *given: threads.append(threading.current_thread()) or real(*given)
    )
    dialog = opened(one_item())
    settle()
    count = len(dialog.preview.sheets.pages)
    assert count > 2 and dialog.preview.status.text() == f"Pages as PDF: {count}."
    for key, box in dialog.form.sections.items():
        box.setChecked(key == "diagram")
    qtbot.waitUntil(lambda: len(dialog.preview.sheets.pages) == 1, timeout=60_000)
    assert len(threads) == 2 and threading.main_thread() not in threads


def test_the_preview_tells_a_fault(opened, settle):
    dialog = opened(change_arc(one_item(), 0, rate="1/2λ"))
    settle()
    assert "two readings" in dialog.preview.status.text() and not dialog.preview.sheets.pages


def test_blocks_get_a_review_with_a_target_and_the_ticked_designs(window, opened, settle, tmp_path):
    other = window.open_diagram(one_item(), "Spare design")
    section = {"structure": "parallel(2*P)", "components": {"P": {"failure": "0.01", "repair": "0.99"}}}
    set_ticked(window.open_diagram(Diagram(sections={"blocks": section})), other, True)
    settle()
    dialog = ask_for_report(window)
    assert dialog.form.preset.currentData() == "review" and dialog.form.target.isVisible()
    dialog.form.target.setText("99.9 %")
    dialog.write(tmp_path / "out.tex")
    settle()
    text = (tmp_path / "out.tex").read_text("utf-8")
    assert "The target is met" in text and "Spare design" in text
    assert window.document.diagram.sections["report"] == {"preset": "review", "target": "99.9 %"}


def comparing(window, settle):
    """The document that is ticked, and the Comparison page of the other."""
    section = {"structure": "parallel(2*P)", "components": {"P": {"failure": "0.01", "repair": "0.99"}}}
    other = window.open_diagram(Diagram(sections={"blocks": section}), "Spare design")
    field = window.show_panel("blocks").findChild(StructureField)
    field.setFocus()
    field.selectAll()
    QTest.keyClicks(field, "parallel(3*P")
    QTest.keyClick(field, Qt.Key.Key_Return)
    document = window.open_diagram(Diagram(sections={"blocks": section}))
    set_ticked(document, other, True)
    page = ComparisonPage(document, window)
    page.setParent(window)
    page.refresh()
    settle()
    return page


def written(window, settle, path, preset="review"):
    dialog = ask_for_report(window)
    dialog.form.preset.setCurrentIndex(dialog.form.preset.findData(preset))
    dialog.write(path)
    settle()
    return path.read_text("utf-8")


def test_a_design_with_refused_text_is_not_compared(window, settle, tmp_path):
    (table,) = comparing(window, settle).work()(silent).tables
    name, *numbers, reason = table.rows[-1]
    assert name == "Spare design" and set(numbers) == {None} and "is not in the model" in reason
    assert "a closing bracket is missing" in written(window, settle, tmp_path / "out.html")


def test_the_comparison_is_printed_once_while_its_box_is_ticked(window, settle, tmp_path):
    page = comparing(window, settle)
    assert page.reported.isChecked()
    for preset in ("review", "full"):
        assert written(window, settle, tmp_path / "out.html", preset).count("The cases side by side") == 1
    page.reported.click()
    assert "Spare design" not in written(window, settle, tmp_path / "out.html")


def test_choosing_a_method_adds_the_solution_in_time_to_the_homework(opened):
    form = opened(one_item()).form
    form.preset.setCurrentIndex(form.preset.findData("homework"))
    assert not form.options().method and not form.options().holds("time")
    form.method.setCurrentIndex(form.method.findData("integrating-factor"))
    assert form.options().method == "integrating-factor" and form.sections["time"].isChecked()
    form.sections["time"].setChecked(False)
    assert not form.options().holds("time")
