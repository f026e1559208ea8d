"""Setting the course's tasks and their points."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QSpinBox, QVBoxLayout, QWidget

from app.course.tasks import Task, Tasks
from app.window.features.course.current_course import CurrentCourse
from app.window.widgets.messages import plain_label
from app.window.widgets.table import Cell, Row, Table
from solvers.common.translation import tr
from solvers.notation.numbers import number_text


def ask_for_tasks(parent: QWidget, current: CurrentCourse) -> "TasksDialog":
    dialog = TasksDialog(parent, current)
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.open()
    return dialog


class TasksDialog(QDialog):
    def __init__(self, parent: QWidget, current: CurrentCourse) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Tasks and points"))
        self.current, self.tasks = current, current.course.tasks if current.course else Tasks()
        self.table, self.total = Table(), plain_label(role="muted")
        self._percent = round(100 * self.tasks.follow_through)
        self.follow_through = QSpinBox(minimum=0, maximum=100, value=self._percent, suffix=" %")
        buttons = QDialogButtonBox()
        buttons.addButton(tr("Apply"), QDialogButtonBox.ButtonRole.AcceptRole)
        buttons.addButton(tr("Cancel"), QDialogButtonBox.ButtonRole.RejectRole)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        form, layout = QFormLayout(), QVBoxLayout(self)
        form.addRow(tr("&Credit for a step that follows from a faulty diagram:"), self.follow_through)
        layout.addWidget(self.table, 1)
        layout.addWidget(self.total)
        layout.addLayout(form)
        layout.addWidget(buttons)
        self.resize(860, 340)
        self._fill()

    def accept(self) -> None:
        self.table.finish_editing()
        if self.table.cells.refusals:
            return self.table.start_editing(*next(iter(self.table.cells.refusals)))
        if self.follow_through.value() != self._percent:
            self.tasks = replace(self.tasks, follow_through=self.follow_through.value() / 100)
        self.current.change(replace(self.current.sources, tasks=self.tasks))
        return super().accept()

    def _fill(self) -> None:
        self.table.set_rows([tr("Task"), tr("Points set"), tr("Text")], [*map(self._row, self.tasks.listed)])
        words = tr("In all: {total}. A task with 0 points is left out.", total=number_text(self.tasks.total))
        self.total.setText(words)

    def _row(self, task: Task) -> Row:
        return [
            task.title,
            Cell(number_text(task.points), edit=partial(self._set_points, task.key)),
            Cell(task.own_text, placeholder=self.tasks.wording(task), edit=partial(self._set_text, task.key)),
        ]

    def _set_points(self, key: str, text: str) -> None:
        self.tasks = self.tasks.with_points({key: text.strip() or "0"})
        self._fill()

    def _set_text(self, key: str, text: str) -> None:
        self.tasks = self.tasks.with_text(key, text)
        self._fill()
