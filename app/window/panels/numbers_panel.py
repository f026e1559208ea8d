"""The measures of the model: A and the MTTF in large type, and the others under them."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QGridLayout, QLabel, QPushButton

from app.time_unit import unit_text
from app.window.document import Document
from app.window.feature import Workspace, deferred
from app.window.results import Results
from app.window.widgets.buttons import column, icon_button
from app.window.widgets.cell_painter import cell_width
from app.window.widgets.live_panel import LivePanel
from app.window.widgets.messages import plain_label, plain_tip, sentence, set_look
from app.window.widgets.progress import JobProgress
from app.window.widgets.table import Cell, Row, Table
from solvers.common.translation import tr, translatable
from solvers.expressions.units import hours_in
from solvers.measures import HOURS_PER_YEAR, MeasureRow, measure_rows
from solvers.model.checks import Part
from solvers.notation.numbers import number_text, six_decimals

if TYPE_CHECKING:
    from solvers.numeric.long_run import LongRun

_open_study = deferred("app.window.features.studies.studies_panel:open_study")
_LARGE = 1.85
_HEADLINES = ("availability", "mttf")
_BETWEEN, _AROUND = 16, 8  # the headlines, in pixels
# By the rules that they change.
_ASSUMPTIONS: dict[tuple[str, ...], str] = {
    ("crews",): translatable("Assume a crew for every unit"),
    ("fail_while_down",): translatable("Assume that units fail while it is down"),
    ("crews", "fail_while_down"): translatable("Assume crews for all, and failures while down"),
}


class _MeasureTable(Table):
    """When room is short the names give way, never the digits."""

    def fit_columns(self) -> None:
        if self.cells.headings:
            # No narrower than this, so that the units stand still while the values change.
            values, units = max(self.natural_width(1), 96), self.natural_width(2)
            shown = (row for row in range(len(self.cells.rows)) if not self.isRowHidden(row))
            names = max((cell_width(self.cells.cell(row, 0), self.fontMetrics()) for row in shown), default=0)
            names = max(40, min(names, self.viewport().width() - values - units))
            for place, width in enumerate((names, values, self.viewport().width() - names - values)):
                self.setColumnWidth(place, width)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.fit_columns()


class NumbersPanel(LivePanel):
    def __init__(self, document: Document, workspace: Workspace) -> None:
        super().__init__(document, workspace)
        self.availability, self.mttf = _headline(), _headline()
        self.mttf_caption = plain_label(role="muted")
        self.readable_mttf = plain_label(role="muted")
        self.yearly_failures = plain_label(role="muted")
        self.table = _MeasureTable()
        self.table.export_name = "numbers"
        self.table.horizontalHeader().hide()
        self.table.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.table.setAutoScroll(False)
        self.table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 5)
        self.remarks = plain_label(wrap=True)
        self.method = plain_label(role="muted", wrap=True)
        self.mission = plain_label(role="warning", wrap=True)
        self.mission.setText(
            tr(
                "These count on the last phase going on for ever. "
                "For the mission itself, see the table of phases."
            )
        )
        self.retry = QPushButton(tr("Compute again"))
        self.retry.clicked.connect(document.solve)
        self.assume = QPushButton()
        self.assume.clicked.connect(self._assume)
        self.question = QPushButton(tr("Does the exponential assumption matter?"))
        self.question.clicked.connect(lambda: _open_study("assumption", workspace))
        self.progress = JobProgress(document.job)
        self.tools = icon_button("copy", tr("Copy all the numbers"))
        self.tools.clicked.connect(self.table.copy_all)
        self._lay_out()
        self.setFocusProxy(self.table)
        self._unit = document.diagram.time_unit
        self.follow(document.results_changed)
        document.changed.connect(self._follow_unit)

    def refresh(self) -> None:
        results, unit = self.document.results, unit_text(self._unit)
        measures = results.long_run if results else None
        availability = _known(measures.availability) if measures else None
        self.availability.setText("—" if availability is None else six_decimals(availability).text)
        self.mttf.setText(number_text(_known(measures.mttf) if measures else None, zeros=True))
        if results and results.narrowing and results.lacks_mttf:
            self.mttf.setText("…")
        self._fit_headlines()
        self.mttf_caption.setText(tr("MTTF, {unit}", unit=unit) if unit else tr("MTTF"))
        rows = _measure_rows(measures, self._unit)
        self.readable_mttf.setText(next(row.readable for row in rows if row.measure.key == "mttf"))
        self.yearly_failures.setText(
            _yearly(_known(measures.failure_frequency) if measures else None, self._unit)
        )
        self.table.set_rows([tr("Measure"), tr("Value"), tr("Unit")], list(map(_row, rows)))
        for row in range(len(_HEADLINES)):
            if not self.table.isRowHidden(row):
                self.table.hideRow(row)  # there to be copied with the rest
                self.table.fit_columns()
        self.table.doubts = measures.remarks([row.measure.key for row in rows]) if measures else ()
        ready = results.problems if results and (results.lacks_mttf or not results.narrowing) else ()
        doubts = [each.message for each in ready if each.part is Part.RESULTS]
        remarks = doubts if measures else [results.obstacle] if results else []
        # Wide bounds have many remarks, which would hide the numbers. The list of problems has them all.
        crowded = bool(results and results.exact_rules)
        self.remarks.setText("\n".join(map(sentence, remarks[:1] if crowded else remarks)))
        set_look(self.remarks, "role", "warning" if measures else "muted")
        self.method.setText(sentence(measures.method) if measures and measures.accuracy.methods else "")
        timeline = results.chain.timeline if results and results.chain else None
        self.mission.setVisible(bool(measures and timeline and timeline.is_mission))
        self.remarks.setVisible(bool(remarks))
        self.method.setVisible(bool(measures))
        self._offer_steps(results)

    def _offer_steps(self, results: Results | None) -> None:
        results = results or Results()
        is_wide = results.stopped and not results.lacks_mttf
        self.retry.setText(tr("Narrow the bounds") if is_wide else tr("Compute again"))
        self.retry.setVisible(results.cancelled or results.stopped)
        self.progress.cancel_button.setText(tr("Stop") if results.narrowing else tr("Cancel"))
        self.question.setVisible(bool(results.long_run) and self.document.diagram.has_laws)
        rules = tuple(results.exact_rules)
        self.assume.setVisible(bool(rules) and not results.narrowing)
        if rules:
            self.assume.setText(tr(_ASSUMPTIONS[rules]))
            self.assume.setToolTip(
                plain_tip(tr("This changes the model, whose availability is then exact. You can undo it."))
            )

    def _assume(self) -> None:
        diagram, results = self.document.diagram, self.document.results
        if results and results.exact_rules:
            from solvers.blocks.section_edits import with_settings

            self.document.edit(with_settings(diagram, **results.exact_rules), self.assume.text())

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit_headlines()

    def _fit_headlines(self) -> None:
        """Many nines are set smaller, so that the two numbers never run together or lose a digit."""
        needed = self.fontMetrics().horizontalAdvance(self.availability.text() + self.mttf.text())
        room = self.width() - _BETWEEN - 2 * _AROUND
        font = self.font()
        font.setPointSizeF(font.pointSizeF() * min(_LARGE, max(0.9 * room / max(needed, 1), 0.8)))
        for label in (self.availability, self.mttf):
            label.setFont(font)

    def _follow_unit(self) -> None:
        if self.document.diagram.time_unit != self._unit:
            self._unit = self.document.diagram.time_unit
            self.invalidate()

    def _lay_out(self) -> None:
        headline = QGridLayout()
        headline.setContentsMargins(_AROUND, 7, _AROUND, 4)
        headline.setVerticalSpacing(0)
        headline.setHorizontalSpacing(_BETWEEN)
        headline.addWidget(plain_label(tr("Availability A"), "muted"), 0, 0)
        headline.addWidget(self.mttf_caption, 0, 1)
        headline.addWidget(self.availability, 1, 0)
        headline.addWidget(self.mttf, 1, 1)
        headline.addWidget(self.yearly_failures, 2, 0)
        headline.addWidget(self.readable_mttf, 2, 1)
        layout = column(self)
        layout.addLayout(headline)
        self.mission.setContentsMargins(8, 0, 8, 4)
        layout.addWidget(self.mission)
        layout.addWidget(self.table, 1)
        for label in (self.remarks, self.method):
            label.setContentsMargins(8, 0, 8, 4)
            layout.addWidget(label)
        for button in (self.question, self.assume, self.retry):
            layout.addWidget(button, 0, Qt.AlignmentFlag.AlignCenter)
        layout.addWidget(self.progress)


def _headline() -> QLabel:
    label = plain_label()
    label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    return label


def _known(value: float | None) -> float | None:
    """A measure that could not be bounded is NaN."""
    return None if value is None or math.isnan(value) else value


def _measure_rows(measures: LongRun | None, time_unit: str) -> list[MeasureRow]:
    """The headlines come first."""
    rows = measure_rows(
        lambda each: _known(each.compute(measures)) if measures else None, unit_text(time_unit)
    )
    return sorted(rows, key=lambda row: row.measure.key not in _HEADLINES)


def _yearly(frequency: float | None, time_unit: str) -> str:
    if not frequency or not (hours := hours_in(time_unit)):
        return ""
    return tr("Failures a year: {number}", number=number_text(frequency * float(HOURS_PER_YEAR / hours), 3))


def _row(row: MeasureRow) -> Row:
    name = tr(row.measure.name)
    if row.value is None:
        return [name, None, ""]
    return [
        Cell(name, tip=name),
        Cell(
            row.numeral(zeros=True).text,
            row.value,
            tip=f"{number_text(row.value, 12)}\n{row.readable}".strip(),
        ),
        Cell(row.unit, colour="muted", aside=row.readable),
    ]
