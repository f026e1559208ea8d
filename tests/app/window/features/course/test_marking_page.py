import zipfile

import openpyxl

from app.course.sources import Sources
from app.files.model_file import model_text
from app.window.features.course.tasks_dialog import TasksDialog
from graph_editor.selection import NOTHING, Selection
from solvers.model.edits import change_arc
from tests.homework import work, write_course


def test_a_zip_is_marked_and_a_file_opens_with_its_findings(window, dialogs, settle, tmp_path):
    with zipfile.ZipFile(tmp_path / "class.zip", "w") as archive:
        archive.writestr("a.sojourn", model_text(work(author="Ann")))
        archive.writestr("b.sojourn", model_text(change_arc(work(author="<b>Bob"), 7, rate="μ_B")))
    page = window.show_panel("marking")
    settle()
    page.current.change(Sources(write_course(tmp_path)))
    dialogs.paths += [tmp_path / "class.zip", tmp_path / "marks.xlsx"]
    page.zip_button.click()
    settle()
    assert [page.table.text(1, column) for column in range(4)] == ["<b>Bob", "1.1", "differs", "9.2 / 10"]
    page.tasks_button.click()
    tasks = page.findChild(TasksDialog)
    tasks.table.cells.cell(0, 1).edit("14")
    tasks.accept()
    settle()
    page.gradebook_button.click()
    settle()
    rows = list(openpyxl.load_workbook(tmp_path / "marks.xlsx").active.values)
    assert [row[rows[0].index("Total (20)")] for row in rows[1:]] == [17.2, 20]
    page.table.activated.emit(page.table.cells.index(1, 0))
    settle()
    assert window.document.highlight == Selection.of(arcs=[7])
    window.document.edit(change_arc(window.document.diagram, 7, rate="0.02"), "Mend")
    settle()
    assert window.document.highlight == NOTHING
