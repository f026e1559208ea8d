"""Drawing a new table of variants."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QFormLayout, QSpinBox, QVBoxLayout, QWidget

from app.course.class_list import Student
from app.course.column_reader import new_column
from app.course.columns import How
from app.course.course import Course
from app.course.random_variants import MOST_VARIANTS, Range, random_course, ranges_of, typed_range
from app.course.sources import Sources
from app.course.variants import Column, shown_heading, table_rows
from app.files.tables import table_text
from app.window.background import Job
from app.window.features.course.current_course import CurrentCourse
from app.window.features.course.prompts import button
from app.window.widgets.buttons import bar
from app.window.widgets.messages import plain_label, sentence
from app.window.widgets.progress import JobProgress
from app.window.widgets.table import Cell, Table
from solvers.common.errors import place
from solvers.common.translation import decimal_mark, tr
from solvers.expressions.tree import exact_text


def ask_for_random_variants(current: CurrentCourse, parent: QWidget) -> "DrawingDialog":
    dialog = DrawingDialog(current, parent)
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.open()
    return dialog


class DrawingDialog(QDialog):
    def __init__(self, current: CurrentCourse, parent: QWidget) -> None:
        super().__init__(parent)
        assert current.loaded
        self.setWindowTitle(tr("New variants"))
        self.current, self.loaded, self.job = current, current.loaded, Job(self)
        self._ends = _starting_ends(self.loaded.course)
        self.ranges, self.message = Table(), plain_label(role="error", wrap=True)
        self.count = QSpinBox(minimum=1, maximum=MOST_VARIANTS, value=4)
        self.seed = QSpinBox(minimum=0, maximum=2**31 - 1, value=1)
        self.draw_button, cancel = button(tr("Draw the variants")), button(tr("Cancel"))
        self.draw_button.setProperty("role", "primary")
        self.draw_button.clicked.connect(self._draw)
        cancel.clicked.connect(self.reject)
        form = QFormLayout()
        form.addRow(tr("&Variants of each scheme"), self.count)
        form.addRow(tr("&Seed"), self.seed)
        about = tr(
            "Round numbers are drawn from these ranges. No two variants get the same answer, "
            "and the same seed gives the same table."
        )
        layout = QVBoxLayout(self)
        layout.addWidget(plain_label(about, "muted", wrap=True))
        layout.addWidget(self.ranges, 1)
        layout.addLayout(form)
        layout.addWidget(self.message)
        layout.addWidget(JobProgress(self.job))
        layout.addLayout(bar(None, self.draw_button, cancel))
        self.resize(440, 440)
        self._show_ranges()

    def done(self, result: int) -> None:
        self.job.cancel()
        super().done(result)

    def _show_ranges(self) -> None:
        def cell(ends: list[str], end: int) -> Cell:
            return Cell(ends[end], placeholder="?", edit=partial(self._set_end, ends, end))

        rows = [[Cell(shown_heading(c)), cell(ends, 0), cell(ends, 1)] for c, ends in self._ends.items()]
        self.ranges.narrowest_column = 120
        self.ranges.set_rows([tr("Rate"), tr("Least"), tr("Greatest")], rows)

    def _set_end(self, ends: list[str], end: int, text: str) -> None:
        ends[end] = text
        self._show_ranges()

    def _draw(self) -> None:
        self.ranges.finish_editing()
        self.message.clear()
        ends = {column: list(texts) for column, texts in self._ends.items()}
        schemes = self.loaded.course.schemes
        count, seed = self.count.value(), self.seed.value()
        self.job.start(
            lambda progress: random_course(
                schemes, [_range(*pair) for pair in ends.items()], count, seed, progress
            ),
            self._take,
            lambda error: self.message.setText(sentence(error)),
        )

    def _take(self, course: Course) -> None:
        text = table_text(table_rows(course.table))
        columns, tasks = self.current.sources.columns, self.loaded.course.tasks
        # New variants are dealt anew.
        group = replace(
            self.loaded.group, students=tuple(Student(s.name) for s in self.loaded.group.students)
        )
        self.current.change(Sources(text, self.loaded.schemes, columns, tasks=tasks, group=group))
        self.accept()


def _starting_ends(course: Course) -> dict[Column, list[str]]:
    """The table's own extremes, for the columns that the schemes need."""
    known = {span.column.name: span for span in ranges_of(course.table)}
    ends: dict[Column, list[str]] = {}
    for match in (match for matches in course.matches.values() for match in matches):
        if match.column and (span := known.get(match.column.name)):
            ends[span.column] = [
                exact_text(end).replace(".", decimal_mark()) for end in (span.low, span.high)
            ]
        elif match.column or match.how is How.MISSING:
            ends[match.column or new_column(match.parameter)] = ["", ""]
    order = {column.name: position for position, column in enumerate(course.table.columns)}
    return dict(sorted(ends.items(), key=lambda pair: order.get(pair[0].name, len(order))))


def _range(column: Column, ends: list[str]) -> Range:
    with place(column.title):
        return typed_range(column, ends)
