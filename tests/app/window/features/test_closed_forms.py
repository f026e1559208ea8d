import pytest
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QMenu

from app.window.features.closed_forms.pages import PAGES
from app.window.widgets.formula_view import Line
from solvers.model.edits import change_arc, with_parameters
from solvers.notation.plain_text import to_text
from solvers.symbolic.forms import TITLES
from tests.closed_form_checks import value_of
from tests.models import eight_states, one_item, two_identical_units


@pytest.fixture
def opened(window, settle):
    def opened(model):
        document = window.open_diagram(model)
        panel = window.show_panel("closed_forms")
        settle()
        return document, panel

    return opened


def page_text(panel):
    entries = panel.view.entries
    return "\n".join(to_text(e.math) if isinstance(e, Line) else getattr(e, "text", e) for e in entries)


def action(menu, *titles):
    found = next(each for each in menu.actions() if each.text() == titles[0])
    return action(found.menu(), *titles[1:]) if titles[1:] else found


def test_every_step_is_on_a_page_and_is_typeset(opened, settle):
    assert {name for page in PAGES.values() for name in page.steps} == set(TITLES)
    _, panel = opened(two_identical_units())
    assert "A = μ(μ + 2λ)/(λ + μ)²" in page_text(panel)
    for button in (button for button in panel.pages.values() if not button.isHidden()):
        button.click()
        settle()
        lines = [item for item in panel.view.sheet if isinstance(item.entry, Line)]
        assert lines and all(item.typeset for item in lines)


def test_an_edit_clears_the_forms_and_brings_new_ones(opened, settle):
    document, panel = opened(one_item())
    document.edit(change_arc(document.diagram, 0, rate="3λ"), "Rate")
    assert "MTTF" not in page_text(panel)
    settle()
    assert "MTTF = 1/(3λ)" in page_text(panel)
    document.edit(change_arc(document.diagram, 0, rate="3λ +"), "Rate")
    settle()
    assert "cannot read" in page_text(panel) and "MTTF" not in page_text(panel)


def test_cancel_and_try_again(opened, settle):
    document, panel = opened(one_item())
    document.edit(with_parameters(document.diagram, {"lambda": "0.5"}), "Value")
    panel.job.stop()
    settle()
    assert panel.forms is None and "cancelled" in panel.verdict.text()
    panel.again.click()
    settle()
    assert panel.forms.mttf.result.value == 2 and not panel.footer.isVisible()


def test_the_closed_form_is_drawn_over_the_plot(opened, settle):
    document, panel = opened(one_item())
    panel.on_plot.click()
    document.edit(with_parameters(document.diagram, {"lambda": "0.015"}), "Value")
    assert not document.overlays
    settle()
    (curve,) = document.overlays["closed_form"]
    assert curve.y == pytest.approx(0.5 + 0.5 * 2.718281828459045 ** (-0.03 * curve.x))
    assert "Largest difference" in panel.verdict.text() and "ΣPᵢ(t) = 1" in panel.verdict.text()
    panel.on_plot.click()
    assert not document.overlays


def test_a_formula_too_long_to_read_can_be_copied(opened, settle):
    _, panel = opened(eight_states())
    assert "A ≈ 0.926259" in page_text(panel) and "Right-click" in page_text(panel)
    panel.copy_menu.aboutToShow.emit()
    action(panel.copy_menu, "A in symbols", "Copy as ASCII for programs").trigger()
    copied = QGuiApplication.clipboard().text()
    assert "lambda_A" in copied and value_of(copied, eight_states()) == pytest.approx(0.926259)
    menu = QMenu(panel)
    panel.view.menu_opening.emit(menu, next(e for e in panel.view.entries if isinstance(e, Line)))
    action(menu, "The form in symbols", "Copy as LaTeX").trigger()
    settle()
    assert "\\lambda" in QGuiApplication.clipboard().text()


def test_the_method_is_chosen_kept_with_the_model_and_undone(opened, settle):
    document, panel = opened(one_item())
    assert panel.pages["derivation"].isHidden()
    panel.method.setCurrentIndex(panel.method.findData("eigenvectors"))
    settle()
    assert "α₂ = (1, −1)" in page_text(panel) and panel.pages["roots"].isHidden()
    assert document.diagram.sections["report"] == {"method": "eigenvectors"}
    document.undo()
    settle()
    assert panel.method.currentData() == "laplace" and "P₁(s)" in page_text(panel)
