"""An instructor pastes a table, types three schemes, writes sheets and keys, and checks a class."""

import re
from dataclasses import replace
from functools import partial
from pathlib import Path

import openpyxl
import pytest
import sympy
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLineEdit

from app.files.model_file import write_model
from app.reports.options import offered_options
from app.reports.report import write_report
from app.window.features.course.class_dialogs import ChoicesDialog, ClassDialog
from graph_editor.selection import Selection
from tests.app.window.conftest import dialogs, settle, tidy, window  # noqa: F401
from tests.app.window.user import LEFT, centre, click_cell, type_in_cell
from tests.models import diagram

# ruff: noqa: F811

MANUAL = (Path(__file__).parents[2] / "docs" / "instructors.md").read_text("utf-8")
TABLE = re.search(r"```text\n(.*?)```", MANUAL, re.DOTALL)[1]
STRUCTURES = re.findall(r"\| \d \| `(.*?)` \| ([\d.]+) \| ([\d.]+) \|", MANUAL)

# Each scheme worked out by hand: its arcs and its failed states.
BY_HAND = {
    "1": (
        "1 2 2*lambda_B; 1 3 lambda_A; 2 1 mu_B; 2 4 lambda_A; 2 5 lambda_B; 3 1 mu_A; 4 2 mu_A; 4 3 mu_B;"
        "5 2 2*mu_B",
        "3 4 5",
    ),
    "2": (
        "1 2 lambda_A; 1 3 lambda_B; 2 1 mu_A; 2 4 lambda_B; 3 1 mu_B; 3 4 lambda_A; 4 2 mu_B; 4 3 mu_A",
        "4",
    ),
    "3": (
        "1 2 lambda_A+lambda_A_SB; 1 3 3*lambda_B; 2 1 mu_A; 2 4 lambda_A; 2 5 3*lambda_B; 3 1 mu_B;"
        "3 5 lambda_A+lambda_A_SB; 3 6 2*lambda_B; 4 2 2*mu_A; 5 2 mu_B; 5 3 mu_A; 5 7 lambda_A;"
        "5 8 2*lambda_B; 6 3 2*mu_B; 7 4 mu_B; 7 5 2*mu_A; 8 6 mu_A; 8 5 2*mu_B",
        "4 6 7 8",
    ),
}


def exact_answers(arcs, down, values):
    """A, the MTTF from state 1, A again and the MTTF from any operable state, in rational arithmetic."""
    arcs = [arc.split() for arc in arcs.split(";")]
    size = max(int(source) for source, _, _ in arcs)
    rates = sympy.zeros(size)
    for source, target, rate in arcs:
        rates[int(source) - 1, int(target) - 1] = sympy.sympify(rate, values)
    rates -= sympy.diag(*(rates * sympy.ones(size, 1)))
    up = [state for state in range(size) if str(state + 1) not in down.split()]
    (steady,) = rates.T.nullspace()
    availability = sum(steady[state] for state in up) / sum(steady)
    times = -rates.extract(up, up).LUsolve(sympy.ones(len(up), 1))
    return [float(value) for value in (availability, times[0], availability, sum(times) / len(up))]


def expected_answers():
    names, scheme = ["lambda_A", "lambda_A_SB", "mu_A", "lambda_B", "mu_B"], ""
    for line in TABLE.strip().splitlines()[1:]:
        own, variant, *cells = line.strip().replace(",", ".").split(";")
        scheme = own or scheme
        values = {name: sympy.Rational(cell) for name, cell in zip(names, cells, strict=True) if cell}
        yield f"{scheme}.{variant}", exact_answers(*BY_HAND[scheme], values)


def click(widget):
    assert widget.isVisible() and widget.isEnabled()
    QTest.mouseClick(widget, LEFT)


def column(table, position):
    return [table.text(row, position) for row in range(table.cells.rowCount())]


def open_page(window, settle, key):
    window.menus.actions[f"show_{key}"].trigger()
    settle()
    return window.show_panel(key)


def hand_in(folder):
    """Scheme 3 drawn right in two ways, and wrong in two."""
    arcs, down = BY_HAND["3"]
    renumbered = str.maketrans("2345678", "8765432")
    respelled = re.sub(r"\b\d \d\b", lambda ends: ends[0].translate(renumbered), arcs)
    respelled = respelled.replace("3*lambda_B", "λ_B+2λ_B").replace("lambda_A_SB", "λ_AS")
    folder.mkdir()
    for name, model in {
        "1": diagram(arcs, down),
        "2": diagram(respelled, down.translate(renumbered)),
        "3": diagram(arcs.replace("4 2 2*mu_A", "4 2 mu_A"), down),
        "10": diagram(arcs.replace("7 4 mu_B;", ""), "4 6 7"),
    }.items():
        write_model(model, folder / f"{name}.sojourn")


@pytest.mark.slow
def test_from_a_pasted_table_to_a_checked_class(window, dialogs, settle, tmp_path):
    expected = dict(expected_answers())
    page = open_page(window, settle, "course")
    QGuiApplication.clipboard().setText(TABLE)
    click(page.source.paste_button)
    settle()
    assert page.rates.isVisible() and column(page.rates, 0) == list(expected)

    for row, (structure, _, _) in enumerate(STRUCTURES):
        click_cell(page.schemes.table, row, 1)
        editor = QApplication.focusWidget()
        assert isinstance(editor, QLineEdit)
        QTest.keyClicks(editor, structure)
        QTest.keyClick(editor, Qt.Key.Key_Return)
        settle()
    assert page.answers.isVisible() and column(page.schemes.table, 2) == ["5", "4", "8"]
    assert column(page.answers, 2) == [f"{numbers[0]:.6f}" for numbers in expected.values()]
    shown = list(zip(column(page.answers, 2), column(page.answers, 3), strict=True))
    assert shown[::2] == [row[1:] for row in STRUCTURES]

    out = tmp_path / "out"
    dialogs.paths.append(out)
    click(page.output.handouts_button)
    settle(600)
    pdfs = {
        path.relative_to(out).as_posix() for path in out.glob("*/*") if path.read_bytes().startswith(b"%PDF")
    }
    assert pdfs == {f"{kind}s/{kind}-{key}.pdf" for kind in ("sheet", "key") for key in expected}
    _, *rows = openpyxl.load_workbook(out / "keys" / "answers.xlsx").active.values
    written = {f"{scheme}.{variant}": numbers for scheme, variant, *numbers in rows}
    assert written == {key: pytest.approx(numbers, rel=1e-12) for key, numbers in expected.items()}

    hand_in(tmp_path / "class")
    marking = open_page(window, settle, "marking")
    QTest.keyClick(marking.reference, Qt.Key.Key_End)
    dialogs.paths.append(tmp_path / "class")
    click(marking.folder_button)
    settle()
    results = ["right", "right", "differs", "differs"]
    assert marking.reference.currentText() == "Scheme 3" and column(marking.table, 1) == results
    assert column(marking.table, 2)[2:] == [
        "4 → 2 has rate μ_A; expected 2μ_A",
        "state 8 is marked operable; expected down  •  the arc 7 → 4 is missing; expected rate μ_B",
    ]

    click_cell(marking.table, 2, 0)
    QTest.mouseDClick(marking.table.viewport(), LEFT, pos=centre(marking.table, 2, 0))
    settle()
    assert window.document.name == "3" and window.document.highlight == Selection.of(arcs=[8])
    assert column(open_page(window, settle, "marking").table, 1) == results
    assert not dialogs.messages


def do_homework(window, settle, path, arcs, down, numbers):
    """Draw in an exercise, type the answers, and write the report as DOCX beside its folder."""
    window.open_file(path)
    settle()
    document, own = window.document, diagram(arcs, down)
    assert not document.diagram.states and window.page.side.built["exercise"].isVisible()
    document.edit(replace(document.diagram, states=own.states, arcs=own.arcs), "Draw")
    for row, number in enumerate(numbers, 1):
        assert not window.menus.actions["report"].isEnabled()
        type_in_cell(window.show_panel("answers").table, row, 1, f"{number:.7g}")
    assert window.menus.actions["report"].isEnabled()
    options = replace(offered_options(document.diagram), without=frozenset({"plots"}))
    write_report(document.diagram, path.parents[1] / "class" / f"{len(window.documents)}.docx", options)


def test_from_a_table_through_exercises_to_the_gradebook(window, dialogs, settle, tmp_path):
    teacher, page = window.open_diagram(diagram("1 2 1; 2 1 1", "2")), open_page(window, settle, "course")
    QGuiApplication.clipboard().setText(TABLE)
    click(page.source.paste_button)
    settle()
    for row in range(2):
        type_in_cell(page.schemes.table, row, 1, STRUCTURES[row][0])
        settle()
    click(page.output.class_button)
    dialog = page.findChild(ClassDialog)
    dialog.name.setText("Reliability")
    dialog.students.setPlainText("Ann Lee\nBo Ng\nCy Roy; 2.1")
    dialog.accept()
    settle()
    dialogs.paths.append(tmp_path / "exercises")
    click(page.output.exercises_button)
    page.findChild(ChoicesDialog).accept()
    window.activateWindow()
    settle()
    ann, bo, cy = sorted((tmp_path / "exercises").glob("*.sojourn"))
    assert [path.stem for path in (ann, bo, cy)] == [
        f"exercise-{ending}" for ending in ("1.1 Ann Lee", "1.2 Bo Ng", "2.1 Cy Roy")
    ]

    (tmp_path / "class").mkdir()
    expected, work = dict(expected_answers()), partial(do_homework, window, settle)
    work(ann, *BY_HAND["1"], expected["1.1"])
    # Bo forgets the factor for like units, and works on correctly. Cy gets one MTTF wrong.
    unfactored = BY_HAND["1"][0].replace("2*", ""), BY_HAND["1"][1]
    rates = {"lambda_A": "0.0008", "mu_A": "0.01", "lambda_B": "0.0001", "mu_B": "0.008"}
    work(bo, *unfactored, exact_answers(*unfactored, {k: sympy.Rational(v) for k, v in rates.items()}))
    work(cy, *BY_HAND["2"], [expected["2.1"][0], 5000, *expected["2.1"][2:]])

    window.show_document(teacher)
    marking = open_page(window, settle, "marking")
    dialogs.paths += [tmp_path / "class", tmp_path / "marks.xlsx"]
    click(marking.folder_button)
    settle()
    click(marking.gradebook_button)
    settle()
    headings, *rows = openpyxl.load_workbook(tmp_path / "marks.xlsx").active.values
    marks = [dict(zip(headings, row, strict=True)) for row in rows]
    assert [(m["Student"], m["Scheme"], m["Variant"], m["Result"], m["Total (10)"]) for m in marks] == [
        ("Ann Lee", "1", "1", "right", 10),
        ("Bo Ng", "1", "2", "differs", 9.2),
        ("Cy Roy", "2", "1", "differs", 9),
    ]
    assert "like units" in marks[1]["Findings"] and "MTTF is given as 5000" in marks[2]["Findings"]

    # The exercise's limits are the student's, not the instructor's.
    click_cell(marking.table, 1, 0)
    QTest.mouseDClick(marking.table.viewport(), LEFT, pos=centre(marking.table, 1, 0))
    settle()
    assert window.document.name == "Bo Ng" and window.document.highlight.arcs and not dialogs.messages
