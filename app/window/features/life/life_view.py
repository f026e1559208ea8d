"""The residual life view: the question on the left, and the answers, kept up to date, on the right."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QPushButton, QStackedLayout, QVBoxLayout, QWidget

from app.studies.exhibit import Statement, entry_text
from app.studies.life import life_exhibit, readiness_chart, survival_chart
from app.window.background import Job
from app.window.document import Document
from app.window.feature import Workspace
from app.window.features.life.elements_pane import ElementsPane
from app.window.features.life.forms import ConditionsForm
from app.window.features.studies.exhibit_view import ChartPane, TablePane, show_warnings
from app.window.widgets.live_panel import LivePanel
from app.window.widgets.messages import plain_label, plain_tip, sentence, set_look
from app.window.widgets.panes import splitter, stacked
from app.window.widgets.progress import JobProgress
from solvers.common.errors import InputError, excerpt
from solvers.common.translation import tr
from solvers.life.analysis import analyse
from solvers.life.edits import entries_of
from solvers.life.elements import Product
from solvers.life.life_curves import SurvivalCurves, readiness_curves, survival_curves
from solvers.life.results import Life
from solvers.life.section import read_product


class LifeView(LivePanel):
    def __init__(self, document: Document, workspace: Workspace) -> None:
        super().__init__(document, workspace)
        self.life: Life | None = None
        self._asked: tuple[Product, str] | None = None
        self.job = Job(self)
        self.job.stopped.connect(self._cancelled)
        self.conditions = ConditionsForm(document)
        self.elements = ElementsPane(document, workspace)
        self.results = ResultsPane()
        self.start_button = QPushButton(tr("Add an element"))
        self.start_button.clicked.connect(self.elements.add)
        self.results.retry_button.clicked.connect(self.refresh)
        self.elements.current_changed.connect(self._follow_element)
        self._pages = QStackedLayout(self)
        self._pages.addWidget(self._invitation())
        self._pages.addWidget(self._working_page())
        self.follow(document.changed)

    def refresh(self) -> None:
        diagram = self.document.diagram
        self._pages.setCurrentIndex(1 if entries_of(diagram) else 0)
        self.conditions.refresh()
        self.elements.refresh()
        try:
            asked = read_product(diagram), diagram.time_unit
        except InputError as error:
            self._fail(error)
        else:
            if asked != self._asked:
                self._start(*asked)
        self._follow_element()

    def suspend(self) -> None:
        self._clear("")

    def _start(self, product: Product, unit: str) -> None:
        def show(answer: tuple[Life, SurvivalCurves]) -> None:
            self.life = answer[0]
            self.results.show_results(product, *answer, unit)

        self._clear(tr("Working…"))
        self._asked = product, unit
        self.job.start(lambda on: (analyse(product, on), survival_curves(product, on)), show, self._fail)

    def _clear(self, message: str, role: str = "muted", retry: bool = False) -> None:
        self.job.cancel()
        self.life = self._asked = None
        self.results.clear(message, role, retry)

    def _fail(self, error: InputError) -> None:
        self._clear(str(error).removeprefix("life: "), "error")

    def _cancelled(self) -> None:
        self._clear(tr("The computation was cancelled."), retry=True)

    def _follow_element(self) -> None:
        self.results.show_element(self.elements.current)

    def _invitation(self) -> QWidget:
        page = QWidget()
        text = tr(
            "After so many hours in service, how long until the next failure, and how long until an element "
            "fails that may not be restored again? List the product's elements to find out."
        )
        label = plain_label(text, "muted", wrap=True)
        label.setAlignment(Qt.AlignmentFlag.AlignCenter)
        label.setFixedSize(460, label.heightForWidth(460))
        self.start_button.setProperty("role", "primary")
        layout = QVBoxLayout(page)
        layout.setSpacing(14)
        layout.addStretch()
        for widget in (plain_label(tr("Residual life"), "heading"), label, self.start_button):
            layout.addWidget(widget, alignment=Qt.AlignmentFlag.AlignHCenter)
        layout.addStretch()
        return page

    def _working_page(self) -> QWidget:
        answers = stacked(self.results, JobProgress(self.job), grow=self.results)
        halves = splitter(Qt.Orientation.Horizontal, [self.elements, answers], [420, 670])
        return stacked(self.conditions, halves, grow=halves)


class ResultsPane(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._product: Product | None = None
        self._element = self._unit = ""
        self.job = Job(self)  # for the readiness chart, which follows the selected element
        self.headline, self.warnings = plain_label(wrap=True), plain_label(role="warning", wrap=True)
        # The headline's meaning, the second answer, and its meaning.
        self.further = [plain_label(role=role, wrap=True) for role in ("muted", "heading", "muted")]
        self.retry_button = QPushButton(tr("Compute again"))
        self.whole = QCheckBox(tr("Product"))
        self.whole.setToolTip(plain_tip(tr("Plot the readiness of the whole product")))
        self.whole.toggled.connect(self._start_readiness)
        self.accuracy = plain_label(role="muted")
        self.survival, self.readiness = ChartPane(), ChartPane(self.whole)
        self.tables = TablePane(self.accuracy)
        self.survival.plot.export_name, self.readiness.plot.export_name = "residual-life", "readiness"
        self._lay_out()

    def show_results(self, product: Product, life: Life, curves: SurvivalCurves, time_unit: str) -> None:
        self._product, self._unit, exhibit = product, time_unit, life_exhibit(life, time_unit)
        lines = [entry_text(line) for line in exhibit.summary if isinstance(line, Statement)]
        self._say(lines[0], "heading")
        for label, text in zip(self.further, lines[1:], strict=False):
            label.setText(text)
            label.show()
        self.accuracy.setText(lines[-1])
        show_warnings(self.warnings, exhibit.warnings)
        self.tables.show_tables(exhibit.tables)
        chart = survival_chart(curves, product.conditions, time_unit)
        self.survival.show_charts([replace(chart, title=tr("Residual life"))])
        self._start_readiness()

    def clear(self, message: str, role: str, retry: bool) -> None:
        self._product = None
        self._say(message, role, retry)
        self.accuracy.clear()
        self.warnings.hide()
        for label in self.further:
            label.hide()
        self.tables.show_tables([])
        self.survival.clear(tr("Residual life"))
        self._start_readiness()

    def show_element(self, name: str) -> None:
        if name != self._element:
            self._element = name
            if not self.whole.isChecked():
                self._start_readiness()

    def _say(self, message: str, role: str, retry: bool = False) -> None:
        self.headline.setText(sentence(message))
        set_look(self.headline, "role", role)
        self.retry_button.setVisible(retry)

    def _start_readiness(self) -> None:
        product, name, pane = self._product, None if self.whole.isChecked() else self._element, self.readiness
        title = tr("Readiness") if name is None else tr("Readiness of {name}", name=excerpt(name, 20))
        self.job.cancel()
        pane.clear(title, tr("Working…") if product else "")
        if product:
            self.job.start(
                partial(readiness_curves, product, name),
                lambda curves: pane.show_charts(
                    [readiness_chart(title, curves, product.conditions, self._unit)]
                ),
                lambda error: pane.clear(title, sentence(error)),
            )

    def _lay_out(self) -> None:
        head = QVBoxLayout()
        head.setContentsMargins(8, 4, 8, 4)
        for label in (self.headline, *self.further, self.warnings):
            label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
            label.setAlignment(Qt.AlignmentFlag.AlignTop)
            head.addWidget(label)
        head.addWidget(self.retry_button, alignment=Qt.AlignmentFlag.AlignLeft)
        self.accuracy.setMinimumWidth(1)
        row = QHBoxLayout(charts := QWidget())
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.survival, 1)
        row.addWidget(self.readiness, 1)
        halves = splitter(Qt.Orientation.Vertical, [charts, self.tables], [280, 240])
        stacked(head, halves, grow=halves, into=self)
