import re
from dataclasses import replace

from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QLabel

from app.course.class_list import Group, Student
from app.course.course import write_course
from app.course.sources import Sources
from app.course.tasks import Tasks
from app.window.compared_documents import solvable_documents
from app.window.feature import all_features
from app.window.features.course.class_dialogs import ClassDialog
from app.window.panels.catalogue import all_panels
from app.window.panels.problem_list import _problems
from graph_editor.selection import Selection
from tests.app.course.pairs import TABLE, closed_forms, small_course
from tests.app.course.test_exercises import RIGHT, drawn, exercise
from tests.app.window.user import headline, type_in_cell


def open_commands(window):
    keys = [command.key for feature in all_features() for command in feature.commands]
    return {key for key in keys if window.menus.actions[key].isEnabled()}


def _texts(widget):
    return " ".join(label.text() for label in widget.findChildren(QLabel))


def test_nothing_is_solved_until_the_answers_are_typed(window, settle):
    document = window.open_diagram(exercise(hints="what"))
    settle()
    task, answers = window.page.side.built["exercise"], window.page.below.built["answers"]
    assert task.isVisible() and answers.isVisible() and window.page.canvas.isVisible()
    assert "Draw the state diagram" in _texts(task)
    assert not answers.generate_button.isVisible() and not window.show_panel("diagram").ways_in.isVisible()

    document.edit(drawn(document.diagram, RIGHT.replace("2 1 mu_A", "2 1 3*mu_A")), "Draw")
    for lines, lit in enumerate(([], [1], [1]), 1):
        answers.hint_button.click()
        settle()
        assert len(answers.hints.text().splitlines()) == lines
        assert document.highlight == Selection.of(arcs=lit)
    document.edit(drawn(document.diagram, RIGHT), "Mend")
    assert answers.hints.text() == "" and open_commands(window) == {"paste_table"}
    for panel in all_panels():
        if not document.why_closed(panel.key):
            window.show_panel(panel.key)
            settle()
        elif panel.menu:
            assert not window.menus.actions[f"show_{panel.key}"].isEnabled()
    assert not [label for label in window.findChildren(QLabel) if re.search(r"0\.9996|2650", label.text())]
    assert document.results.system is None and window.page.below.tabs.count() == 5

    assert _problems(document.results, document.hides_results) == ()
    assert "failure rate of A" in _texts(task)
    assert solvable_documents(window) == []

    window.show_panel("answers")
    type_in_cell(answers.table, 2, 1, "1,906")
    assert "two readings: write 1906 or 1.906" in answers.note.text()
    for row, text in enumerate(("0.9", "1", "0.9", "1"), 1):
        assert headline(window) == ("—", "—")
        type_in_cell(answers.table, row, 1, text)
        settle()
    assert headline(window) == (f"{closed_forms('1.1')[0]:.6f}", "2650.00")
    assert solvable_documents(window) == [document] and answers.note.text().startswith("Hand in")
    assert "report" in open_commands(window) and "take_variant" not in open_commands(window)
    assert all(map(document.why_closed, ("blocks", "check", "course")))
    forms = window.show_panel("closed_forms")
    document.undo()
    settle()
    assert headline(window) == ("—", "—") and not forms.isVisible()


def test_generating_where_it_is_offered(window, settle):
    window.open_diagram(exercise(generate=True, hide_results=False, hints="none"))
    answers = window.show_panel("answers")
    settle()
    assert headline(window) == ("—", "—") and not answers.hint_button.isVisible()
    for generate in (answers.generate_button.click, window.menus.actions["generate"].trigger):
        generate()
        settle()
        assert headline(window)[1] == "2650.00"
        window.document.undo()


def test_a_corrected_paste_keeps_the_saved_schemes_and_tasks(window, dialogs, settle, tmp_path):
    course = small_course()
    tasks = Tasks().with_points({"plot": "5"})
    write_course(replace(course, tasks=tasks), tmp_path / "variants.csv")
    page = window.show_panel("course")
    page.current.change(Sources(tmp_path / "variants.csv"))
    settle()
    QGuiApplication.clipboard().setText(TABLE.replace("0,004", "0,005"))
    page.source.paste_button.click()
    settle()
    assert [page.answers.text(row, 3) for row in range(3)] == ["2650", "387.5", "200"]
    assert page.current.course.tasks == tasks

    page.tabs.setCurrentWidget(page.headings)
    type_in_cell(page.headings, 1, 2, "mu_A, 1/day")
    settle()
    corrected = page.answers.text(0, 2)
    dialogs.paths.append(tmp_path / "variants.csv")
    dialogs.answers.append("Replace")
    page.save_button.click()
    settle()
    page.source.paste_button.click()
    settle()
    assert page.answers.text(0, 2) == corrected == f"{1 - (0.01 / (0.01 + 0.5 / 24)) ** 2:.6f}"
    assert "still read as “mu_A, 1/day”" in page.source.notes.text()

    page.current.keep_deal(Group("", (Student("Bo", "1.1"),)))
    dialog = ClassDialog(page, page.current)
    dialog.students.setPlainText("Al\nBo\nAl")
    dialog.show_deal()
    assert [dialog.deal.text(row, 1) for row in range(3)] == ["2.1", "1.1", "1.2"]
    dialog.anew_button.click()
    dialog.show_deal()
    assert "Bo (1.1 → 2.1)" in dialog.notes.text() and "namesakes: Al." in dialog.notes.text()
