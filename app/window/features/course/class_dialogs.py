"""What the instructor sets before files are written: the class, and what an exercise allows."""

import json
from dataclasses import asdict, replace

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QPlainTextEdit,
    QWidget,
)

from app.course.class_list import (
    LONGEST_NAME,
    Group,
    Student,
    copies,
    read_students,
    students_from_text,
    students_text,
)
from app.course.dealing import deal_notes, dealt_students, with_kept
from app.course.marking.file_names import variant_named
from app.files import formats
from app.window.features.course.current_course import CurrentCourse
from app.window.features.course.prompts import button
from app.window.settings import remember, remembered
from app.window.widgets.file_dialogs import ask_open_path
from app.window.widgets.messages import plain_label, sentence, showing_errors
from app.window.widgets.table import Table
from solvers.common.errors import InputError
from solvers.common.translation import tr
from solvers.model.exercise_section import HINTS, Choices

_CHOICES = "exercise"


def remembered_choices() -> Choices:
    try:
        return Choices(**json.loads(remembered(_CHOICES)))
    except (ValueError, TypeError, InputError):
        return Choices()


class _FormDialog(QDialog):
    def __init__(self, parent: QWidget, title: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.form = QFormLayout(self)

    def _add_buttons(self, accepting: str) -> QDialogButtonBox:
        buttons = QDialogButtonBox()
        buttons.addButton(accepting, QDialogButtonBox.ButtonRole.AcceptRole)
        buttons.addButton(tr("Cancel"), QDialogButtonBox.ButtonRole.RejectRole)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.form.addRow(buttons)
        return buttons


class ClassDialog(_FormDialog):
    def __init__(self, parent: QWidget, current: CurrentCourse) -> None:
        super().__init__(parent, tr("The class"))
        self._current, group = current, current.group
        self.name = QLineEdit(group.name, maxLength=LONGEST_NAME)
        self.students = QPlainTextEdit(students_text(group.students), tabChangesFocus=True)
        self.deal, self.notes = Table(), plain_label(role="warning", wrap=True)
        self.deal.export_name = "students"
        self.anew_button = button(tr("Deal anew"), tr("Forget who has which variant"))
        self._typing = QTimer(self, singleShot=True, interval=200)
        self.message = plain_label(role="error", wrap=True)
        self.open_button = button(tr("Open a list…"))
        advice = tr(
            "A name on each line. Variants are dealt in turn; to choose one, write “Ann Lee; 5.1”. "
            "With no list, files are written for each variant."
        )
        self.form.addRow(tr("The course's &name:"), self.name)
        sides, label = QHBoxLayout(), QLabel(tr("&Students:"))
        label.setBuddy(self.students)
        sides.addWidget(self.students, 1)
        sides.addWidget(self.deal, 1)
        self.form.addRow(label, sides)
        self.form.addRow("", plain_label(advice, "muted", wrap=True))
        self.form.addRow("", self.message)
        self.form.addRow("", self.notes)
        buttons = self._add_buttons(tr("Apply"))
        for each in (self.open_button, self.anew_button):
            buttons.addButton(each, QDialogButtonBox.ButtonRole.ActionRole)
        self.anew_button.clicked.connect(self._deal_anew)
        self.students.textChanged.connect(self._typing.start)
        self._typing.timeout.connect(self.show_deal)
        self.open_button.clicked.connect(self._open)
        self.resize(740, 480)
        self.show_deal()

    def show_deal(self) -> None:
        """Who gets which variant."""
        try:
            dealt, fault = self._dealt(self._listed()), ""
        except InputError as error:
            dealt, fault = (), sentence(error)
        self.deal.set_rows([tr("Student"), tr("Variant")], [[*student] for student in dealt])
        self.message.setText(fault)
        self.notes.setText(" ".join(deal_notes(dealt, self._earlier())))

    def _listed(self) -> tuple[Student, ...]:
        """A list that is pasted again with a new name in it moves nobody."""
        students, course = students_from_text(self.students.toPlainText()), self._current.course
        return with_kept(course, students, self._earlier()) if course else students

    def _earlier(self) -> list[Student]:
        """The class as it stands, with each variant's number as the table spells it."""
        course, found = self._current.course, list[Student]()
        for name, text in self._current.group.students:
            variant = variant_named(text, course.table) if course and text else None
            found.append(Student(name, variant.key if variant else text))
        return found

    def _dealt(self, students: tuple[Student, ...]) -> tuple[Student, ...]:
        course = self._current.course
        return dealt_students(copies(course, students)) if course and course.variants else students

    def _deal_anew(self) -> None:
        with showing_errors(self):
            names = tuple(Student(student.name) for student in self._listed())
            self.students.setPlainText(students_text(self._dealt(names)))

    def accept(self) -> None:
        try:
            group = Group(" ".join(self.name.text().split()), self._listed())
            self._dealt(group.students)
        except InputError as error:
            return self.message.setText(sentence(error))
        self._current.change(replace(self._current.sources, group=group))
        return super().accept()

    def _open(self) -> None:
        kinds = formats.names(formats.TABLES) | {".txt": tr("Text")}
        if path := ask_open_path(self, tr("Open a list of students"), kinds):
            with showing_errors(self):
                self.students.setPlainText(students_text(read_students(path)))


class ChoicesDialog(_FormDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, tr("Write exercises"))
        choices = remembered_choices()
        self.generate = QCheckBox(tr("Offer to &generate the diagram from the blocks"))
        self.hide_results = QCheckBox(tr("Hide the &results until the student has typed A and the MTTF"))
        self.generate.setChecked(choices.generate)
        self.hide_results.setChecked(choices.hide_results)
        self.hints = QComboBox()
        self.hints.addItems(
            [
                tr("no hints"),
                tr("how many faults"),
                tr("how many, then where"),
                tr("how many, where, then what"),
            ]
        )
        self.hints.setCurrentIndex(HINTS.index(choices.hints))
        caution = tr("A program on the student's own computer cannot stop a student who means to cheat.")
        self.form.addRow(self.generate)
        self.form.addRow(self.hide_results)
        self.form.addRow(tr("&Hints:"), self.hints)
        self.form.addRow(plain_label(caution, "muted", wrap=True))
        self._add_buttons(tr("Choose a folder…"))

    def accept(self) -> None:
        hints = HINTS[self.hints.currentIndex()]
        choices = Choices(self.generate.isChecked(), self.hide_results.isChecked(), hints)
        remember(_CHOICES, json.dumps(asdict(choices)))
        super().accept()
