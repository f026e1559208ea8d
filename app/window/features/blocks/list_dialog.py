"""Showing how a list of components is read, and letting that be mended, before it enters the model."""

import re
from collections.abc import Callable, Mapping
from functools import cache, partial
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QPushButton,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from app.files.components.component_list import ComponentList, ListReader, subject_of
from app.files.components.listed_model import has_structure, listed_model
from app.files.components.thousands import Grouping, grouping_of
from app.files.components.value_columns import VALUE_COLUMNS
from app.files.exchange.table_columns import Column
from app.files.exchange.table_corrections import Corrections, Reading
from app.files.tables import Rows, read_sheets, table_from_text
from app.window.background import Job
from app.window.features.blocks.regeneration import prepare
from app.window.features.files.columns_table import ColumnsTable
from app.window.widgets.buttons import bar
from app.window.widgets.file_dialogs import ask_open_path
from app.window.widgets.messages import plain_label, sentence, set_look
from app.window.widgets.table import ComputedRows, Table
from solvers.common.errors import InputError
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.model.diagram import Diagram
from solvers.notation.spelling import shown_value

Source = Callable[[], Mapping[str, Rows]]


class _Outcome(NamedTuple):
    message: str
    sheets: tuple[str, ...] = ()
    columns: tuple[Column, ...] = ()
    found: ComponentList | None = None
    diagram: Diagram | None = None
    grouping: Grouping | None = None


_TESTS = 3  # that a list may give for a component


class ListColumns(ColumnsTable):
    timed_roles = tuple(key for key, column in VALUE_COLUMNS.items() if not column.is_share)
    scaled_roles = tuple(VALUE_COLUMNS)

    @staticmethod
    def role_names() -> dict[str, str]:
        return {
            "name": tr("Component"),
            "quantity": tr("Units"),
            **{key: column.title for key, column in VALUE_COLUMNS.items() if column.test <= _TESTS},
            "unit": tr("units of the column before"),
            "": tr("not read"),
        }

    def correct(self, row: int, reading: Reading) -> None:
        """Another column that gave the same value is left unread."""
        subject = subject_of(reading)
        rivals = (c for c in self.columns if subject_of(c.reading) == subject and subject not in ("", "unit"))
        unread = {rival.spot: rival.reading._replace(role="") for rival in rivals}
        self.corrections = {**self.corrections, **unread, self.columns[row].spot: reading}
        self.corrected.emit()


class ListDialog(QDialog):
    """`accept` gets the model with the list in it, and the roles of the columns. It may raise InputError."""

    def __init__(
        self, parent: QWidget, diagram: Diagram, accept: Callable[[Diagram, list[str]], object]
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Paste a list of components"))
        self.resize(780, 640)
        self._diagram, self._accept = diagram, accept
        self._source: Source = dict
        self._outcome = _Outcome("")
        self.job = Job(self)
        self.origin, self.message = plain_label(role="muted"), plain_label(wrap=True)
        self.sheet = QComboBox()
        self.sheet.setAccessibleName(tr("Sheet"))
        self.sheet.hide()
        self.columns, self.preview = ListColumns(), Table()
        self.in_series = QCheckBox(tr("Add the units that the structure lacks to it, in &series"))
        self.thousands = QCheckBox()
        self.thousands.hide()
        remarks = QScrollArea(widgetResizable=True)
        remarks.setFrameShape(QScrollArea.Shape.NoFrame)
        remarks.setWidget(self.message)
        self.message.setAlignment(Qt.AlignmentFlag.AlignTop)
        again = QPushButton(tr("&Paste again"), autoDefault=False)
        self.file_button = QPushButton(tr("From a &file…"), autoDefault=False)
        buttons = QDialogButtonBox()
        title = tr("Add") if has_structure(diagram) else tr("Add in series")
        self.add_button = buttons.addButton(title, QDialogButtonBox.ButtonRole.AcceptRole)
        buttons.addButton(tr("Cancel"), QDialogButtonBox.ButtonRole.RejectRole)
        self.add_button.setDefault(True)
        layout = QVBoxLayout(self)
        layout.addLayout(top := bar(self.origin, self.sheet, None, again, self.file_button))
        top.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.columns, 4)
        layout.addWidget(self.preview, 3)
        layout.addWidget(remarks, 2)
        for widget in (self.thousands, self.in_series, buttons):
            layout.addWidget(widget)
        self.columns.setFocus()
        self.in_series.setChecked(not has_structure(diagram))
        self.in_series.setVisible(has_structure(diagram))
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        again.clicked.connect(self.read_clipboard)
        self.file_button.clicked.connect(self._read_file)
        self.sheet.activated.connect(self._read_anew)
        self.thousands.clicked.connect(self._read_again)
        self.in_series.toggled.connect(self._read_again)
        self.columns.corrected.connect(self._read_again)

    def read_clipboard(self) -> None:
        text = QGuiApplication.clipboard().text()
        # One column of names has no tabs, and its spaces part no cells.
        names = "" if re.search(r"[\t;,|]| [\d ]", text) else "sep=\t\n"
        self.read(tr("From the clipboard"), lambda: {"": table_from_text(names + text)})

    def read(self, origin: str, source: Source) -> None:
        self.origin.setText(origin)
        self._source = cache(source)
        self.sheet.clear()
        self._read_anew()

    def done(self, result: int) -> None:
        found, diagram = self._outcome.found, self._outcome.diagram
        if result == QDialog.DialogCode.Accepted:
            if found is None or diagram is None:
                return None
            try:
                self._accept(diagram, found.roles)
            except InputError as error:
                return self._say(_Outcome(sentence(error)), "error")
        self.job.cancel()
        return super().done(result)

    def _read_file(self) -> None:
        kinds = {".xlsx": "Excel", ".xls": "Excel 97", ".ods": "OpenDocument", ".docx": "Word"}
        kinds |= {".csv": "CSV", ".tsv": "TSV", ".txt": tr("Text")}
        if path := ask_open_path(self, tr("Open a list of components"), kinds):
            self.read(path.name, partial(read_sheets, path))

    def _read_anew(self, *_: object) -> None:
        self.columns.corrections = {}
        self.thousands.setChecked(False)
        self._read_again()

    def _read_again(self, *_: object) -> None:
        ticked = self.thousands.isChecked(), self.in_series.isChecked()
        choices = self.sheet.currentText(), self.columns.corrections, *ticked
        self._say(_Outcome(tr("Working…")), "muted")
        self.job.start(partial(_outcome, self._source, self._diagram, *choices), self._show, wait=0.025)

    def _show(self, outcome: _Outcome) -> None:
        self._say(outcome, "error" if outcome.sheets and outcome.diagram is None else "")
        if not self.sheet.count():
            self.sheet.addItems(outcome.sheets)
        self.sheet.setVisible(len(outcome.sheets) > 1)
        if grouping := outcome.grouping:
            self.thousands.setText(
                tr("Read {example} as {number}", example=grouping.example, number=grouping.whole)
            )
        self.thousands.setVisible(grouping is not None and not grouping.is_sure)
        self.columns.show_columns(list(outcome.columns))
        found = outcome.found or ComponentList()
        keys = [role for role in found.roles if role in VALUE_COLUMNS]
        texts = {(value.name, value.kind): value.text for value in found.values}

        def shown(name: str, key: str) -> str:
            return shown_value(texts[name, VALUE_COLUMNS[key].kind], self._diagram.parameters)

        headings = [tr("Component"), tr("Units"), *(VALUE_COLUMNS[key].title for key in keys)]
        listed = list(found.counts.items())
        rows = ComputedRows(
            len(listed), lambda at: [*listed[at], *(shown(listed[at][0], key) for key in keys)]
        )
        self.preview.set_rows(headings if listed else [], rows)

    def _say(self, outcome: _Outcome, role: str) -> None:
        self._outcome = outcome
        self.add_button.setEnabled(outcome.diagram is not None)
        self.message.setText(outcome.message)
        set_look(self.message, "role", role)


def _outcome(
    source: Source,
    diagram: Diagram,
    sheet: str,
    corrections: Corrections,
    thousands: bool,
    in_series: bool,
    progress: Progress,
) -> _Outcome:
    outcome = _Outcome("", ("",))
    try:
        sheets = source()
        if not any(sheets.values()):
            hint = tr(
                "Copy the rows in a spreadsheet, or choose a file. A list has a column of names, and others "
                "such as quantity, failure rate or MTBF, and MTTR."
            )
            return _Outcome(hint)
        outcome = outcome._replace(sheets=tuple(sheets))
        rows = sheets.get(sheet) or next(iter(sheets.values()))
        outcome = outcome._replace(grouping=(grouping := grouping_of(rows)))
        if grouping and (thousands or grouping.is_sure):
            rows = grouping.applied(rows)
        reader = ListReader(rows, diagram, corrections)
        outcome = outcome._replace(columns=tuple(reader.columns))
        outcome = outcome._replace(found=(found := reader.read()))
        model, remarks = listed_model(diagram, found, in_series)
    except InputError as error:
        return outcome._replace(message=sentence(error))
    prepare(model)
    if len(sheets) > 1:
        remarks.append(tr("Only the chosen sheet is read."))
    return outcome._replace(message="\n".join([*remarks, *found.remarks]), diagram=model)
