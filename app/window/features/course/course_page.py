"""The instructor's page: schemes, columns, answers, and the files for a class."""

from dataclasses import replace
from pathlib import Path

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QTabWidget, QVBoxLayout, QWidget

from app.course.answers import Answer, Unanswered, answer_rows, outcomes
from app.course.class_list import group_files, write_group
from app.course.columns import Match
from app.course.corrections import correction_files, write_corrections
from app.course.course import Course, course_files, write_course
from app.course.sources import Sources, is_example
from app.course.variants import VariantTable
from app.files import formats
from app.files.tables import Line
from app.window.background import Job
from app.window.document import Document
from app.window.feature import Workspace
from app.window.features.course.current_course import current_course
from app.window.features.course.output_bar import OutputBar
from app.window.features.course.prompts import button, may_replace
from app.window.features.course.random_variants_dialog import ask_for_random_variants
from app.window.features.course.scheme_table import SchemeTable
from app.window.features.course.table_views import HeadingTable, MatchForm, SourceBar, show_rates
from app.window.widgets.buttons import bar, column
from app.window.widgets.file_dialogs import ask_save_path
from app.window.widgets.live_panel import LivePanel
from app.window.widgets.messages import plain_label, sentence, showing_errors
from app.window.widgets.progress import JobProgress
from app.window.widgets.table import Cell, Row, Table
from solvers.common.translation import tr
from solvers.notation.numbers import six_decimals


class CoursePage(LivePanel):
    def __init__(self, document: Document, workspace: Workspace) -> None:
        super().__init__(document, workspace)
        self.current, self.job = current_course(workspace), Job(self)
        self.draw_button = button(tr("New variants…"), tr("Draw a new table from ranges"))
        self.save_button = button(
            tr("Save the course…"), tr("The table, with a file for each scheme beside it")
        )
        self.source = SourceBar(self.current, self.draw_button, self.save_button)
        self.schemes, self.matches = SchemeTable(self.current, workspace), MatchForm()
        self.answers, self.rates, self.output = Table(), Table(), OutputBar(self.current)
        self.headings = HeadingTable(self.current)
        self.answers.export_name, self.rates.export_name = "answers", "variants"
        self._lay_out()
        self.draw_button.clicked.connect(lambda: ask_for_random_variants(self.current, self))
        self.save_button.clicked.connect(self._save)
        self.matches.chosen.connect(self._correct)
        self.follow(self.current.changed)

    def _lay_out(self) -> None:
        left, right, middle = QVBoxLayout(), QVBoxLayout(), QHBoxLayout()
        left.addWidget(self.schemes, 6)
        self.columns = QWidget(self)
        columns = column(self.columns)
        columns.addLayout(bar(plain_label(tr("The column for each parameter"), "heading"), None))
        columns.addWidget(self.matches, 1)
        left.addWidget(self.columns, 6)
        self.tabs = QTabWidget(documentMode=True)
        self.tabs.addTab(self.answers, tr("Answers"))
        self.tabs.addTab(self.rates, tr("Rates"))
        self.tabs.addTab(self.headings, tr("Columns"))
        right.addWidget(self.tabs, 1)
        right.addWidget(JobProgress(self.job))
        right.addWidget(self.output)
        middle.setSpacing(12)
        middle.addLayout(left, 2)
        middle.addLayout(right, 3)
        layout = column(self)
        layout.addWidget(self.source)
        layout.addLayout(middle, 1)

    def showEvent(self, event: QShowEvent) -> None:
        self.current.reload()
        super().showEvent(event)

    def refresh(self) -> None:
        course = self.current.course or Course(VariantTable((), ()))
        self.schemes.refresh()
        self.matches.show_matches(_merged_matches(course), course.table)
        show_rates(self.rates, course.table)
        if self.columns.isHidden() == bool(course.schemes):
            # Until a scheme has a model there is only the table to look at.
            self.columns.setVisible(bool(course.schemes))
            self.tabs.setCurrentWidget(self.answers if course.schemes else self.rates)
        self.draw_button.setEnabled(bool(course.schemes))
        self.save_button.setEnabled(bool(course.table.variants))
        self._show_answers(course, [])
        self.job.start(
            lambda progress: outcomes(course, progress), lambda found: self._show_answers(course, found)
        )

    def _show_answers(self, course: Course, found: list[Answer | Unanswered]) -> None:
        headings, *rows = answer_rows(found)
        self.answers.set_rows(list(map(str, headings)), list(map(_shown, rows, found)))
        self.output.offer(course, found)

    def _correct(self, parameter: str, column: str | None) -> None:
        sources = self.current.sources
        self.current.change(replace(sources, columns={**sources.columns, parameter: column}))

    def _save(self) -> None:
        if (loaded := self.current.loaded) is None:
            return
        course, group, corrections = loaded.course, loaded.group, loaded.corrections
        sources = self.current.sources.table, *loaded.schemes.values()
        folder = next((s.parent for s in sources if isinstance(s, Path) and not is_example(s)), None)
        path = ask_save_path(self, tr("Save the course"), "variants", formats.names(formats.TABLES), folder)
        if path is None:
            return
        beside = (
            *course_files(course, path)[1:],
            *group_files(group, path),
            *correction_files(corrections, path),
        )
        if may_replace(self, beside):
            with showing_errors(self):
                write_course(course, path)
                write_group(group, course, path)
                write_corrections(corrections, path)
                self.current.change(Sources(path))
                self.workspace.say(tr("The course is saved in {folder}.", folder=path.parent))


def _merged_matches(course: Course) -> list[Match]:
    """A parameter is listed once; where schemes differ, it is with no column or the first one's."""
    merged: dict[str, Match] = {}
    for match in (match for matches in course.matches.values() for match in matches):
        if match.parameter not in merged or not match.column:
            merged[match.parameter] = match
    return list(merged.values())


def _shown(row: Line, outcome: Answer | Unanswered) -> Row:
    cells = list[Cell | str | float | None](row)
    if isinstance(outcome, Answer):
        for position, value in ((2, outcome.availability), (4, outcome.availability_any_operable)):
            cells[position] = Cell(six_decimals(value).text, value)
    if remark := "".join(map(str, row[6:])):
        colour = "warning" if isinstance(outcome, Answer) else "error"
        cells[6] = Cell(sentence(remark), tip=sentence(remark), colour=colour)
    return cells
