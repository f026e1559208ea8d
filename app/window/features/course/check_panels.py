"""The open diagram against a reference, or against the variant for which it was marked."""

from collections.abc import Callable
from functools import partial
from typing import Any

from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QVBoxLayout, QWidget

from app.course.marking.marks import findings_now
from app.window.background import MOMENT, Job
from app.window.document import Document
from app.window.feature import Workspace
from app.window.features.course.current_course import current_course
from app.window.features.course.prompts import finding_line
from app.window.features.course.reference_box import ReferenceBox
from app.window.widgets.buttons import bar, column
from app.window.widgets.live_panel import LivePanel
from app.window.widgets.messages import plain_label, sentence, set_look
from app.window.widgets.progress import JobProgress
from app.window.widgets.table import Cell, Table
from graph_editor.selection import NOTHING, Selection
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.studies.equivalence.diagram_check import compare
from solvers.studies.equivalence.finding import Finding


class ReferencePanel(LivePanel):
    """A choice of reference and a line of status, above a table that a job fills."""

    def __init__(self, document: Document, workspace: Workspace, by_variant: bool) -> None:
        super().__init__(document, workspace)
        self.current = current_course(workspace)
        self.job, self.reference, self.table = Job(self), ReferenceBox(self.current, by_variant), Table()
        self.status = plain_label(wrap=True)
        self.job.stopped.connect(lambda: self._show([], tr("The check was cancelled.")))
        self.follow(self.current.changed, self.current.reference_changed)

    def suspend(self) -> None:
        self.job.cancel()

    def _lay_out(self, *controls: QWidget) -> QVBoxLayout:
        row = bar(plain_label(tr("Against")), self.reference, *controls)
        row.setStretchFactor(self.status, 1)
        row.setSpacing(8)
        layout = column(self)
        layout.addLayout(row)
        layout.addWidget(self.table, 1)
        layout.addWidget(JobProgress(self.job))
        return layout

    def _show(self, found: list[Any], status: str, role: str = "muted") -> None:
        self._fill_table(found)
        self.status.setText(status)
        set_look(self.status, "role", role)

    def _fill_table(self, found: list[Any]) -> None:
        raise NotImplementedError


class CheckPanel(ReferencePanel):
    """The open diagram, checked again at each edit.

    All findings are lit on the canvas; pointing at one or selecting it lights that one alone.
    """

    def __init__(self, document: Document, workspace: Workspace) -> None:
        super().__init__(document, workspace, document in current_course(workspace).opened)
        self.findings: list[Finding] = []
        self.table.horizontalHeader().hide()
        self.table.export_name = "findings"
        self._lay_out(self.status)
        self.table.pointed.connect(self._light)
        self.table.selectionModel().selectionChanged.connect(lambda: self._light())
        self.follow(document.substance_changed)

    def refresh(self) -> None:
        diagram, reference = self.document.diagram, self.reference.reader()
        mark, course = self.current.opened.get(self.document), self.current.course
        if self.current.reference is None and mark and course:
            self._start(partial(findings_now, diagram, mark, course))
        elif reference is None:
            self.job.cancel()
            self._show([], tr("Numbering, layout, spelling and merging of like units make no difference."))
        else:
            self._start(lambda progress: compare(diagram, reference(), progress))

    def _start(self, work: Callable[[Progress], list[Finding]]) -> None:
        self._show([], "")
        self.job.start(work, self._checked, lambda error: self._show([], sentence(error), "error"), MOMENT)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._light()

    def hideEvent(self, event: QHideEvent) -> None:
        self.document.set_highlight(NOTHING)

    def _checked(self, findings: list[Finding]) -> None:
        if findings:
            self._show(findings, tr("Findings: {count}", count=len(findings)), "error")
        else:
            self._show([], tr("✓ The diagram is equivalent to the reference."), "heading")

    def _fill_table(self, findings: list[Finding]) -> None:
        self.findings = findings
        self.table.clearSelection()
        self.table.set_rows([tr("Finding")], [[Cell(line, tip=line)] for line in map(finding_line, findings)])
        self._light()

    def _light(self, pointed: int = -1) -> None:
        rows = [pointed] if pointed >= 0 else self.table.selected_rows()
        lit = [self.findings[row] for row in rows if row < len(self.findings)] or self.findings
        if self.isVisible():
            states, arcs = (s for f in lit for s in f.states), (a for f in lit for a in f.arcs)
            self.document.set_highlight(Selection.of(states, arcs))
