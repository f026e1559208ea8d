"""The buttons that write a course's files, and the line that says how that went."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QComboBox, QWidget

from app.course.answers import Answer, Unanswered, answer_rows
from app.course.class_list import Group
from app.course.course import Course
from app.course.dealing import as_dealt
from app.course.exercises import exercise_files, write_exercises
from app.course.handouts import Folders, handout_files, write_handouts
from app.course.moodle import write_moodle
from app.course.variants import VariantTable
from app.files import formats
from app.files.tables import write_table
from app.window.background import Job
from app.window.features.course.class_dialogs import (
    ChoicesDialog,
    ClassDialog,
    remembered_choices,
)
from app.window.features.course.current_course import CurrentCourse
from app.window.features.course.prompts import DOCUMENT_FORMATS, button, may_replace
from app.window.features.course.tasks_dialog import ask_for_tasks
from app.window.widgets.buttons import bar, column
from app.window.widgets.file_dialogs import ask_folder, ask_save_path
from app.window.widgets.messages import plain_label, plain_tip, sentence, set_look, showing_errors
from app.window.widgets.progress import JobProgress
from solvers.common.errors import excerpt
from solvers.common.progress import Progress
from solvers.common.translation import tr


class OutputBar(QWidget):
    def __init__(self, current: CurrentCourse) -> None:
        super().__init__()
        self._current, self.job = current, Job(self)
        self._course, self._found = Course(VariantTable((), ())), list[Answer | Unanswered]()
        self.status, self.group = plain_label(role="muted", wrap=True), plain_label(role="muted", wrap=True)
        self.class_button = button(tr("The class…"), tr("The course's name, and the list of students"))
        self.tasks_button = button(tr("Tasks and points…"))
        self.answers_button = button(tr("Save the answers…"))
        self.moodle_button = button("Moodle…", tr("A question for each variant, as Moodle XML"))
        self.exercises_button = button(
            tr("Write exercises…"), tr("Files that students open in Sojourn, draw in and hand in")
        )
        self.handouts_button = button(
            tr("Write sheets and keys…"), tr("An exercise sheet and a worked key for each variant")
        )
        self.handouts_button.setProperty("role", "primary")
        self.format = QComboBox()
        self.format.setAccessibleName(tr("Format"))
        for extension, name in DOCUMENT_FORMATS.items():
            self.format.addItem(name, extension)
        self.progress = JobProgress(self.job)
        self.class_button.clicked.connect(self._ask_for_class)
        self.tasks_button.clicked.connect(lambda: ask_for_tasks(self, current))
        self.answers_button.clicked.connect(self._save_answers)
        self.moodle_button.clicked.connect(self._write_moodle)
        self.exercises_button.clicked.connect(self._ask_for_choices)
        self.handouts_button.clicked.connect(self._write_handouts)
        self.job.busy_changed.connect(self._enable)
        self.job.stopped.connect(
            lambda: self._tell(tr("Cancelled: only some of the files are written."), "warning")
        )
        self._lay_out()

    def _lay_out(self) -> None:
        setting = bar(self.status, self.group, self.class_button, self.tasks_button)
        setting.setStretch(0, 1)
        writers = self.answers_button, self.moodle_button, self.exercises_button
        layout = column(self)
        layout.addWidget(self.progress)
        layout.addLayout(setting)
        layout.addLayout(bar(None, *writers, self.format, self.handouts_button))

    def offer(self, course: Course, found: list[Answer | Unanswered]) -> None:
        self._course, self._found = course, found
        reasons = [outcome.reason for outcome in found if isinstance(outcome, Unanswered)]
        if reasons:
            text = tr("Without an answer: {count}. {reason}", count=len(reasons), reason=sentence(reasons[0]))
            self._tell(text, "error")
        elif course.schemes or not course.table.variants:
            total = len(course.table.variants)
            text = tr("Variants answered: {count} of {total}", count=len(found), total=total)
            self._tell(text if found else "")
        else:
            self._tell(tr("Give each scheme a model to see its answers."))
        self._show_group()
        self._enable()

    def _show_group(self) -> None:
        group = self._current.group
        count = tr("Students: {count}", count=len(group.students)) if group.students else ""
        self.group.setText("\n".join(filter(None, (excerpt(group.name, 24), count))))

    def _enable(self) -> None:
        whole = all(isinstance(outcome, Answer) for outcome in self._found)
        self.answers_button.setEnabled(bool(self._found))
        for writer in (self.handouts_button, self.exercises_button, self.moodle_button):
            writer.setEnabled(bool(self._found) and whole and not self.job.busy)

    def _tell(self, text: str, role: str = "muted") -> None:
        self.status.setText(text)
        self.status.setToolTip(plain_tip(text))
        set_look(self.status, "role", role)

    def _ask_for_class(self) -> None:
        ClassDialog(self, self._current).open()

    def _ask_for_choices(self) -> None:
        dialog = ChoicesDialog(self)
        dialog.accepted.connect(self._write_exercises)
        dialog.open()

    def _save_answers(self) -> None:
        if path := ask_save_path(self, tr("Save the answers"), "answers", formats.names(formats.TABLES)):
            with showing_errors(self):
                write_table(answer_rows(self._found), path)
                self._tell(tr("The answers are written to {name}.", name=path.name))

    def _write_moodle(self) -> None:
        if path := ask_save_path(self, tr("Save the questions"), "questions", {".xml": "Moodle XML"}):
            work = partial(write_moodle, self._course, path, self._current.group.name)
            self._start(work, tr("The questions are written to {name}.", name=path.name))

    def _write_exercises(self) -> None:
        course = self._course
        if chosen := self._folder(tr("A folder for the exercises"), partial(exercise_files, course)):
            folder, group = chosen
            work = partial(write_exercises, course, folder, remembered_choices(), group)
            self._start(work, tr("The exercises are written to {folder}.", folder=folder.name))

    def _write_handouts(self) -> None:
        course, inside = self._course, partial(Folders, extension=self.format.currentData())
        title = tr("A folder for the sheets and keys")
        if chosen := self._folder(title, lambda folder, group: handout_files(course, inside(folder), group)):
            folder, group = chosen
            written = tr("The answers, sheets and keys are written to {folder}.", folder=folder.name)
            self._start(partial(write_handouts, course, inside(folder), group), written)

    def _folder(self, title: str, files: Callable[[Path, Group], list[Path]]) -> tuple[Path, Group] | None:
        """With the class as it is dealt there, which the course then keeps."""
        with showing_errors(self):
            if folder := ask_folder(self, title):
                group = as_dealt(self._course, self._current.group, [folder])
                if may_replace(self, files(folder, group)):
                    self._current.keep_deal(group)
                    return folder, group
        return None

    def _start(self, work: Callable[[Progress], list[str] | None], written: str) -> None:
        self.setFocus()  # or it would pass from the disabled button to a list of columns
        self.job.start(work, lambda gaps: self._written(written, gaps or []))

    def _written(self, written: str, gaps: list[str]) -> None:
        self._tell(" ".join([written, *gaps[:3]]), "warning" if gaps else "muted")
        self.status.setToolTip(plain_tip("\n".join(gaps)))
