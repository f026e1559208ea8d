"""The measures that each state has."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent

from app.time_unit import unit_text
from app.window.background import Job
from app.window.document import Document
from app.window.feature import Workspace
from app.window.results import Results, no_whole_chain, whole_chain
from app.window.widgets.buttons import column, icon_button
from app.window.widgets.cell_painter import cell_width
from app.window.widgets.live_panel import LivePanel
from app.window.widgets.messages import plain_label, sentence
from app.window.widgets.progress import JobProgress
from app.window.widgets.table import Cell, ComputedRows, Row, Table
from graph_editor.selection import NOTHING, Selection
from solvers.common.translation import tr
from solvers.measures import BY_STATE
from solvers.model.chain import Chain
from solvers.notation.typeset import marking_math

if TYPE_CHECKING:
    from solvers.numeric.long_run import LongRun

_MARKING = 1
_AROUND_HEADING = 16  # pixels


class _StateTable(Table):
    """When room is short the headings wrap, and then the markings give way, never a number."""

    def __init__(self) -> None:
        super().__init__()
        self.marked = False
        header = self.horizontalHeader()
        header.setDefaultAlignment(
            header.defaultAlignment() | Qt.AlignmentFlag(Qt.TextFlag.TextWordWrap.value)
        )

    def fit_columns(self) -> None:
        every = range(len(self.cells.headings))
        numbers = [place for place in every if place != _MARKING]
        choices = (
            (shown, wrapped) for shown in ([every] * self.marked + [numbers]) for wrapped in (False, True)
        )
        for shown, wrapped in choices:
            widths = {
                place: self._wrapped_width(place) if wrapped else self.natural_width(place) for place in shown
            }
            if sum(widths.values()) <= self.viewport().width():
                break
        self.horizontalHeader().setFixedHeight(self.fontMetrics().height() * (1 + wrapped) + 10)
        for place in every:
            self.setColumnHidden(place, place not in widths)
            self.setColumnWidth(place, widths.get(place, 0))

    def _wrapped_width(self, column: int) -> int:
        """With the heading in two lines."""
        metrics, words = self.fontMetrics(), self.cells.headings[column].split()
        halves = ((" ".join(words[:cut]), " ".join(words[cut:])) for cut in range(len(words) + 1))
        heading = min(max(map(metrics.horizontalAdvance, lines)) for lines in halves)
        rows = range(min(len(self.cells.rows), 20))
        return max(
            [heading + _AROUND_HEADING, *(cell_width(self.cells.cell(row, column), metrics) for row in rows)]
        )

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self.fit_columns()


class ByStatePanel(LivePanel):
    def __init__(self, document: Document, workspace: Workspace) -> None:
        super().__init__(document, workspace)
        self.table = _StateTable()
        self.table.export_name = "states"
        self.table.pointed.connect(self._point)
        self.tools = icon_button("copy", tr("Copy the whole table"))
        self.tools.clicked.connect(self.table.copy_all)
        self.remark = plain_label(role="muted", wrap=True)
        self.remark.setMargin(8)
        self.remark.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.job = Job(self)
        self.job.stopped.connect(lambda: self._say(tr("The computation was cancelled.")))
        self._asked: Results | None = None  # of the plant whose whole chain is shown, or on its way
        layout = column(self)
        for widget in (self.table, self.remark):
            layout.addWidget(widget, 1)
        self.doubts = plain_label(role="warning", wrap=True)
        self.doubts.setContentsMargins(8, 0, 8, 4)
        self.doubts.hide()
        layout.addWidget(self.doubts)
        layout.addWidget(JobProgress(self.job))
        self.setFocusProxy(self.table)
        self.follow(document.results_changed, document.changed)

    def refresh(self) -> None:
        results = self.document.results or Results()
        if results is self._asked:
            return
        self.suspend()
        self._fill(results.chain, results.long_run)
        if results.may_have_chain:
            self._asked = results
            work = partial(whole_chain, self.document.diagram)
            self.job.start(work, lambda found: self._fill(*found), self._say)
        elif results.long_run and results.chain is None:
            self._say(no_whole_chain())

    def suspend(self) -> None:
        self._asked = None
        self.job.cancel()

    def _say(self, remark: object) -> None:
        self.remark.setText(sentence(remark))
        self.remark.setVisible(bool(remark))
        self.table.setVisible(not remark)

    def _fill(self, chain: Chain | None, measures: LongRun | None) -> None:
        self._say("")
        self.table.doubts = measures.state_remarks if measures else ()
        self.doubts.setText("\n".join(self.table.doubts))
        self.doubts.setVisible(bool(self.table.doubts))
        diagram = self.document.diagram
        ids = chain.ids if chain else list(diagram.index)
        marked = any(state.label for state in diagram.states)

        def row(place: int) -> Row:
            label = diagram.states[place].label if marked else ""
            return [
                ids[place],
                Cell(label, math=marking_math(label) if label else None),
                *(each.value(measures, chain, place) if measures and chain else None for each in BY_STATE),
            ]

        headings = [each.heading(unit_text(diagram.time_unit)) for each in BY_STATE]
        self.table.marked = marked
        # A short heading leaves room for the markings.
        first = tr("No.") if marked and all(map(str.isdecimal, ids)) else tr("State")
        self.table.set_rows([first, tr("Marking"), *headings], ComputedRows(len(ids), row))

    def _point(self, row: int, column: int) -> None:
        states = self.document.diagram.states
        self.document.set_highlight(Selection.of([states[row].id]) if 0 <= row < len(states) else NOTHING)
