"""An exercise in the window: the task beside the canvas, and the student's answers and hints under it."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QColor, QHideEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QLabel, QScrollArea, QSizePolicy, QVBoxLayout, QWidget

from app.course.exercises import given_statement, given_tasks, with_answer, with_generated
from app.course.hints import hints
from app.course.statement import Statement, answer_name, plain, task_lines
from app.files.figures.block_diagram import block_drawing
from app.files.figures.figure import Figure, bounds
from app.reports.document import Inline, pieces_of
from app.reports.options import saved_options, with_options
from app.window.background import MOMENT, Job
from app.window.document import Document
from app.window.feature import Workspace
from app.window.features.course.prompts import button, finding_line
from app.window.theme import colours
from app.window.widgets.buttons import bar, column
from app.window.widgets.figure_painter import paint_figure
from app.window.widgets.live_panel import LivePanel
from app.window.widgets.messages import ask, plain_label, sentence, set_look, showing_errors
from app.window.widgets.progress import JobProgress
from app.window.widgets.table import Cell, Row, Table
from graph_editor.paint.math_painter import math_size, paint_math
from graph_editor.selection import NOTHING, Selection
from solvers.blocks.section import blocks_of
from solvers.common.errors import InputError
from solvers.common.translation import tr
from solvers.model.exercise_section import EXERCISE, exercise_of
from solvers.notation.nodes import Text, row
from solvers.studies.equivalence.finding import Finding

_WIDTH, _ROW_OF_BLOCKS, _MATH_SIZE = 340, 460, 15.0


class _Picture(QWidget):
    """A figure at its own size, or as much smaller as the width needs."""

    def __init__(self, figure: Figure, name: str) -> None:
        super().__init__()
        self._figure, self._box = figure, QRectF(*bounds(figure))
        policy = QSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Preferred)
        policy.setHeightForWidth(True)
        self.setSizePolicy(policy)
        self.setAccessibleName(name)

    def heightForWidth(self, width: int) -> int:
        return round(self._box.height() * min(width / self._box.width(), 1)) + 1

    def paintEvent(self, event: QPaintEvent) -> None:
        scale = min(self.width() / self._box.width(), 1)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.translate((self.width() - scale * self._box.width()) / 2, 0)
            painter.scale(scale, scale)
            painter.translate(-self._box.topLeft())
            paint_figure(painter, self._figure, self._box)


class _Formula(QWidget):
    def __init__(self, text: Inline) -> None:
        super().__init__()
        self._math = row(*(Text(p) if isinstance(p, str) else p for p in pieces_of(text)))
        self.setAccessibleName(plain(text))
        self.setMinimumSize(math_size(self._math, _MATH_SIZE).toSize() + QSize(8, 2))

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            paint_math(painter, self._math, QRectF(self.rect()), QColor(colours().text), _MATH_SIZE)


class ExercisePanel(LivePanel):
    def __init__(self, document: Document, workspace: Workspace) -> None:
        super().__init__(document, workspace)
        self.area = QScrollArea(widgetResizable=True)
        self.area.setFrameShape(QScrollArea.Shape.NoFrame)
        self.area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        column(self).addWidget(self.area)
        self._shown: object = ()
        self.follow(document.changed)

    def minimumSizeHint(self) -> QSize:
        return QSize(_WIDTH, 60)

    def refresh(self) -> None:
        section = self.document.diagram.sections.get(EXERCISE)
        set_out = [v for k, v in section.items() if "answers" not in k] if isinstance(section, dict) else None
        if set_out == self._shown:
            return
        self._shown, sheet = set_out, QWidget()
        sheet.setProperty("role", "paper")
        layout = QVBoxLayout(sheet)
        layout.setSpacing(5)
        try:
            parts = self._parts()
        except InputError as error:
            parts = [plain_label(sentence(error), "error", wrap=True)]
        for part in parts:
            layout.addWidget(part)
        layout.addStretch(1)
        self.area.setWidget(sheet)

    def _parts(self) -> list[QWidget]:
        diagram = self.document.diagram
        if (exercise := exercise_of(diagram)) is None:
            return []
        statement, tasks = given_statement(diagram), given_tasks(diagram)
        variant = tr("Variant {key}", key=f"{exercise.scheme}.{exercise.variant}")
        rules, rates = [*map(_words, statement.rules())], _rates(statement)
        blocks = (
            [block_drawing(blocks_of(statement.model), width=_ROW_OF_BLOCKS)] if statement.has_blocks else []
        )
        return [
            plain_label(", ".join(filter(None, (exercise.course, variant))), "heading", wrap=True),
            *(_Picture(drawing.figure, statement.caption) for drawing in blocks),
            rates,
            *rules,
            plain_label(tr("Tasks"), "heading"),
            *map(_words, task_lines(tasks)),
        ]


def _words(text: str) -> QLabel:
    label = plain_label(text, wrap=True)
    label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    return label


def _rates(statement: Statement) -> QWidget:
    """Not a table, whose cells would cut a meaning short in a narrow panel."""
    rates = QWidget()
    rates.setAccessibleName(tr("Rates"))
    grid = QGridLayout(rates)
    grid.setContentsMargins(0, 2, 0, 2)
    grid.setSpacing(3)
    grid.setColumnStretch(2, 1)
    for place, cells in enumerate(statement.rates().rows):
        meanings = (plain_label(plain(text), "muted", wrap=True) for text in cells[2:])
        for position, part in enumerate([*map(_Formula, cells[:2]), *meanings]):
            grid.addWidget(part, place, position)
    return rates


def generate_in_exercise(workspace: Workspace) -> None:
    document, parent = workspace.document, workspace.widget
    document.finishing.emit()
    question = tr("The state diagram has changes made by hand. Replace it? You can undo this.")
    with showing_errors(parent):
        diagram, new = document.diagram, with_generated(document.diagram)
        if new != diagram and (not diagram.states or ask(parent, question, [tr("Replace")]) is not None):
            document.edit(new, tr("Generate from the blocks"))


class AnswersPanel(LivePanel):
    """Hints come a step at each click, and any change of the drawing takes them away."""

    def __init__(self, document: Document, workspace: Workspace) -> None:
        super().__init__(document, workspace)
        self.table, self.job = Table(), Job(self)
        self.table.horizontalHeader().hide()
        self.table.export_name = "answers"
        self.table.serve(document, "answers")
        self.note, self.hints = plain_label(role="muted", wrap=True), _words("")
        self.hint_button = button(tr("Give a hint"))
        self.generate_button = button(tr("Generate from the blocks"))
        self._steps, self._told = list[Finding](), 0
        self._lay_out()
        self.hint_button.clicked.connect(self._hint)
        self.generate_button.clicked.connect(lambda: generate_in_exercise(workspace))
        self.table.clicked.connect(lambda index: self.table.start_editing(index.row(), 1))
        self.table.cells.refusals_changed.connect(self._explain)
        document.substance_changed.connect(self._forget)
        self.follow(document.changed)
        self.setFocusProxy(self.table)

    def _lay_out(self) -> None:
        self.setProperty("role", "paper")
        self.setAttribute(Qt.WidgetAttribute.WA_StyledBackground)
        left, right, whole = QVBoxLayout(), QVBoxLayout(), QHBoxLayout(self)
        for label in (self.note, self.hints):
            label.setContentsMargins(8, 2, 8, 4)
        self.hints.setAlignment(Qt.AlignmentFlag.AlignTop)
        left.addWidget(self.table, 1)
        left.addWidget(self.note)
        for each in (self.hint_button, self.generate_button):
            right.addLayout(bar(each, None))
        right.addWidget(self.hints, 1)
        right.addWidget(JobProgress(self.job))
        whole.setContentsMargins(0, 2, 0, 0)
        whole.addLayout(left, 3)
        whole.addLayout(right, 2)

    def refresh(self) -> None:
        diagram = self.document.diagram
        exercise, rows = exercise_of(diagram), list[Row]()
        self.hint_button.setVisible(bool(exercise and exercise.choices.hints != "none"))
        self.generate_button.setVisible(bool(exercise and exercise.choices.generate))
        if exercise:
            report = diagram.sections.get("report")
            author = str(report.get("author") or "") if isinstance(report, dict) else ""
            rows.append([tr("Your name"), Cell(author, placeholder=tr("type it here"), edit=self._sign)])
            blank = tr("type it here") if exercise.choices.hide_results else tr("as the diagram gives")
            for key in exercise.asked:
                cell = Cell(exercise.answers.get(key, ""), placeholder=blank, edit=partial(self._answer, key))
                rows.append([answer_name(key, diagram.time_unit), cell])
        self.table.set_rows(["", tr("Answer")], rows)
        self._explain()

    def _explain(self) -> None:
        exercise, refusals = exercise_of(self.document.diagram), self.table.cells.refusals.values()
        set_look(self.note, "role", "error" if refusals else "muted")
        if refusals:
            self.note.setText("\n".join(f"{each.row_name}: {each.fault}" for each in refusals))
        elif exercise and exercise.hides_results:
            self.note.setText(tr("The results and the report open once you have typed all your answers."))
        else:
            self.note.setText(tr("Hand in this file, or its report as PDF or Word."))

    def hideEvent(self, event: QHideEvent) -> None:
        if self._told:
            self.document.set_highlight(NOTHING)

    def _sign(self, name: str) -> None:
        diagram = self.document.diagram
        self.document.edit(
            with_options(diagram, replace(saved_options(diagram), author=name)), tr("Your name")
        )

    def _answer(self, key: str, text: str) -> None:
        self.document.edit(with_answer(self.document.diagram, key, text), tr("Type an answer"))

    def _hint(self) -> None:
        self.document.finishing.emit()
        if self._steps:
            self._tell(self._steps, self._told + 1)
        else:
            work = partial(hints, self.document.diagram)
            self.job.start(work, lambda steps: self._tell(steps, 1), self._failed, MOMENT)

    def _tell(self, steps: list[Finding], count: int) -> None:
        self._steps, self._told = steps, min(count, len(steps))
        told = steps[: self._told]
        self.hints.setText("\n".join(finding_line(step) for step in told))
        set_look(self.hints, "role", "")
        further = {1: tr("Where?"), 2: tr("What?")} if self._told < len(steps) else {}
        self.hint_button.setText(further.get(self._told, tr("Give a hint")))
        if lit := next((step for step in reversed(told) if step.states or step.arcs), None):
            self.document.set_highlight(Selection.of(lit.states, lit.arcs))

    def _failed(self, error: InputError) -> None:
        self.hints.setText(sentence(error))
        set_look(self.hints, "role", "error")

    def _forget(self) -> None:
        self.job.cancel()
        self._tell([], 0)
