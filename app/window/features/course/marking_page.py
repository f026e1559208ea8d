"""A class's files: marked against each student's variant, or checked against one reference."""

from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QModelIndex
from PySide6.QtWidgets import QComboBox

from app.course.course import Course
from app.course.grading import Verdict, answer_files, verdicts
from app.course.marking.feedback import feedback_files, write_feedback
from app.course.marking.gradebook import write_gradebook
from app.course.marking.marks import DIFFERS, RIGHT, UNREADABLE, Mark, MarkedClass, mark_class
from app.files import formats
from app.window.background import Job
from app.window.document import Document
from app.window.feature import Workspace
from app.window.features.course.check_panels import ReferencePanel
from app.window.features.course.class_dialogs import ClassDialog
from app.window.features.course.prompts import DOCUMENT_FORMATS, button, may_replace
from app.window.features.course.tasks_dialog import ask_for_tasks
from app.window.widgets.buttons import bar
from app.window.widgets.file_dialogs import ask_folder, ask_open_path, ask_save_path
from app.window.widgets.messages import plain_label, sentence
from app.window.widgets.progress import JobProgress
from app.window.widgets.table import Cell, Row, Table
from solvers.common.errors import InputError, excerpt
from solvers.common.translation import tr
from solvers.notation.numbers import number_text

_IN_TIP = 20
_FILE_WIDTH = 220


class MarkingPage(ReferencePanel):
    def __init__(self, document: Document, workspace: Workspace) -> None:
        super().__init__(document, workspace, by_variant=True)
        self.verdicts: list[Verdict] = []
        self.marked: MarkedClass | None = None
        self._root, self.writing = Path(), Job(self)
        self.table.setSelectionBehavior(Table.SelectionBehavior.SelectRows)
        self.table.export_name = "marks"
        self.folder_button, self.zip_button = button(tr("Choose the folder…")), button(tr("Choose a zip…"))
        self.again_button, self.export_button = button(tr("Check again")), button(tr("Save the table…"))
        self.class_button, self.tasks_button = button(tr("The class…")), button(tr("Tasks and points…"))
        self.gradebook_button = button(tr("Save the gradebook…"))
        self.feedback_button = button(tr("Write feedback…"), tr("A page for each student"))
        self.format, self.notes = QComboBox(), plain_label(role="muted", wrap=True)
        self.format.setAccessibleName(tr("Format"))
        for extension, name in DOCUMENT_FORMATS.items():
            self.format.addItem(name, extension)
        layout = self._lay_out(self.folder_button, self.zip_button, self.status, self.again_button)
        outputs = (
            self.class_button,
            self.tasks_button,
            self.gradebook_button,
            self.format,
            self.feedback_button,
        )
        row = bar(self.notes, *outputs, self.export_button)
        row.setStretch(0, 1)
        layout.addWidget(JobProgress(self.writing))
        layout.addLayout(row)
        self.folder_button.clicked.connect(self._choose_folder)
        self.zip_button.clicked.connect(self._choose_zip)
        self.again_button.clicked.connect(self._again)
        self.export_button.clicked.connect(self.table.export)
        self.class_button.clicked.connect(lambda: ClassDialog(self, self.current).open())
        self.tasks_button.clicked.connect(lambda: ask_for_tasks(self, self.current))
        self.gradebook_button.clicked.connect(self._save_gradebook)
        self.feedback_button.clicked.connect(self._write_feedback)
        self.table.activated.connect(self._open)

    def refresh(self) -> None:
        folder, reference, chosen = self.current.folder, self.reference.reader(), self.current.reference
        course = self.current.course
        self.job.cancel()
        for control in (
            self.zip_button,
            self.class_button,
            self.tasks_button,
            self.gradebook_button,
            self.format,
            self.feedback_button,
        ):
            control.setVisible(chosen is None)
        self.export_button.setVisible(chosen is not None)
        self.again_button.setEnabled(bool(folder))
        self._show([], "")
        if chosen is None and folder and course:
            self._mark(folder, course)
        elif chosen is None and self.current.fault:
            self._show([], sentence(self.current.fault), "error")
        elif chosen is None:
            self._show([], tr("Choose a folder or a zip of .sojourn files, or of PDF and DOCX reports."))
        elif folder and reference and folder.suffix.lower() != ".zip":
            own = chosen if isinstance(chosen, Path) else None
            self.job.start(
                lambda progress: verdicts(answer_files([folder], own), reference(), progress),
                partial(self._checked, folder),
                self._failed,
            )
        else:
            self._show([], tr("Choose a reference, and a folder of .sojourn files."))

    def _mark(self, folder: Path, course: Course) -> None:
        sources = [
            self.current.sources.table,
            *(self.current.loaded.schemes.values() if self.current.loaded else ()),
        ]
        skipped = [source for source in sources if isinstance(source, Path)]
        students = self.current.group.students
        self.job.start(
            lambda progress: mark_class(folder, course, progress, skipped, students),
            partial(self._marked, folder),
            self._failed,
        )

    def _failed(self, error: InputError) -> None:
        self._show([], sentence(error), "error")

    def _again(self) -> None:
        self.current.reload()
        self.invalidate()

    def _choose_folder(self) -> None:
        self._take(ask_folder(self, tr("The folder of diagrams to check")))

    def _choose_zip(self) -> None:
        self._take(ask_open_path(self, tr("The zip of files to mark"), {".zip": tr("Zip archive")}))

    def _take(self, folder: Path | None) -> None:
        if folder:
            self.current.folder = folder
            self.invalidate()

    def _checked(self, folder: Path, found: list[Verdict]) -> None:
        self._root = folder
        self._show(found, _summary(folder, [verdict.equivalent for verdict in found]))

    def _marked(self, folder: Path, marked: MarkedClass) -> None:
        self._show([], _summary(folder, [mark.verdict == RIGHT for mark in marked.marks]))
        self.marked = marked
        headings = [
            tr("Student"),
            tr("Variant"),
            tr("Result"),
            tr("Score"),
            tr("File"),
            tr("Flags"),
            tr("Findings"),
        ]
        self.table.narrowest_column = 70
        self.table.set_rows(headings, [_mark_row(mark, marked) for mark in marked.marks])
        for column in (4, 5):
            self.table.setColumnWidth(column, min(self.table.columnWidth(column), _FILE_WIDTH))
        self.table.setColumnWidth(6, _FILE_WIDTH)
        self.notes.setText(" ".join(marked.notes))
        self.gradebook_button.setEnabled(True)
        self.feedback_button.setEnabled(True)

    def _fill_table(self, found: list[Any]) -> None:
        self.verdicts, self.marked = found, None
        self.table.narrowest_column = 110
        self.table.set_rows([tr("File"), tr("Result"), tr("Findings")], [self._row(v) for v in found])
        self.notes.clear()
        self.export_button.setEnabled(bool(found))
        self.gradebook_button.setEnabled(False)
        self.feedback_button.setEnabled(False)

    def _row(self, verdict: Verdict) -> Row:
        if verdict.equivalent:
            result = Cell(tr("right"), colour="good")
        elif verdict.readable:
            result = Cell(tr("differs"), colour="error")
        else:
            result = Cell(tr("not checked"), colour="warning")
        name = verdict.path.relative_to(self._root)
        return [str(name), result, _listed([finding.message for finding in verdict.findings])]

    def _open(self, index: QModelIndex) -> None:
        workspace, current = self.workspace, self.current  # Opening may close this page's document.
        if self.marked is None:
            workspace.open_file(self.verdicts[index.row()].path, partial(_show_findings, workspace))
            return
        mark = self.marked.marks[index.row()]
        drawn = mark.submission.diagram
        if drawn and drawn.states and mark.verdict != UNREADABLE:
            # A copy, so that Save never changes what was handed in.
            document = workspace.open_diagram(drawn, excerpt(mark.identity.student, 40))
            current.opened[document] = mark
            _show_findings(workspace, document)
        else:
            workspace.say(sentence(mark.findings[-1].message))

    def _save_gradebook(self) -> None:
        marked, kinds = self.marked, formats.names(formats.TABLES)
        if marked and (path := ask_save_path(self, tr("Save the gradebook"), "gradebook", kinds)):
            written = tr("The gradebook is written to {name}.", name=path.name)
            self.writing.start(lambda _: write_gradebook(marked, path), lambda _: self.notes.setText(written))

    def _write_feedback(self) -> None:
        marked, extension = self.marked, self.format.currentData()
        folder = ask_folder(self, tr("A folder for the feedback"))
        if marked and folder and may_replace(self, feedback_files(marked, folder, extension)):
            written = tr("The feedback is written to {folder}.", folder=folder.name)
            self.writing.start(
                lambda progress: write_feedback(marked, folder, extension, progress),
                lambda _: self.notes.setText(written),
            )


def _summary(folder: Path, right: list[bool]) -> str:
    words = tr("Right: {count} of {total}. Double-click a file to see its findings on the diagram.")
    return f"{excerpt(folder.name, 30)}  ·  {words.format(count=sum(right), total=len(right))}"


def _listed(messages: list[str], colour: str = "") -> Cell:
    return Cell("  •  ".join(messages[:_IN_TIP]), tip="\n".join(messages[:_IN_TIP]), colour=colour)


def _mark_row(mark: Mark, marked: MarkedClass) -> Row:
    total, variant = round(sum(mark.points.values()), 2), mark.identity.variant
    by_task = (
        f"{t.title}: {number_text(mark.points[t.key])} / {number_text(t.points)}" for t in marked.tasks
    )
    points = Cell(f"{number_text(total)} / {number_text(marked.tasks.total)}", total, tip="\n".join(by_task))
    return [
        mark.identity.student,
        variant.key if variant else None,
        Cell(tr(mark.verdict), colour={RIGHT: "good", DIFFERS: "error"}.get(mark.verdict, "warning")),
        None if mark.verdict == UNREADABLE else points,
        Cell(mark.submission.name.name, tip=mark.file),
        _listed(list(mark.flags), "warning"),
        _listed([finding.message for finding in mark.findings]),
    ]


def _show_findings(workspace: Workspace, document: Document) -> None:
    """The list may have gone with an untouched document, so it is at hand beside every diagram."""
    document.lift_limits()
    for key in ("marking", "diagram", "check"):
        workspace.show_panel(key)
