"""A table that can be copied and exported, and edited where its cells allow.

    table.set_rows([tr("State"), "p"], [["1", 0.93], ["2", Cell("0.07", edit=self.set_value)]])

An entry is text, a number (shown to 6 digits, copied with all), None (a dash) or a `Cell`.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from functools import partial

from PySide6.QtCore import QEvent, QItemSelectionRange, QPoint, Qt, Signal
from PySide6.QtGui import QContextMenuEvent, QGuiApplication, QKeyEvent, QKeySequence, QMouseEvent
from PySide6.QtWidgets import QMenu, QTableView, QToolTip, QWidget

from app.files import formats
from app.window.background import Job
from app.window.document import Document
from app.window.refused_texts import RefusedText
from app.window.widgets.cell_painter import CellPainter, cell_width
from app.window.widgets.file_dialogs import ask_save_path
from app.window.widgets.messages import plain_tip, sentence
from app.window.widgets.table_model import Cell, ComputedRows, Row, TableModel, as_cell, cell_at
from solvers.common.errors import InputError, excerpt
from solvers.common.translation import decimal_mark, tr

__all__ = ["Cell", "ComputedRows", "Row", "Table"]

_MEASURED_ROWS = 20
_MEASURED_COLUMNS = 24
_WIDEST_COLUMN = 420


class Table(QTableView):
    pointed = Signal(int, int)  # the row and column under the pointer; −1, −1 when there is none
    inserting = Signal()  # the Insert key
    removing = Signal()  # the Delete key
    refused = Signal(str)  # why an edit was not made
    menu_opening = Signal(QMenu)  # a chance to add to the context menu

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.cells = TableModel(self)
        self.doubts: Sequence[str] = ()  # of its numbers, for a copy or an export of the whole
        self.export_name = "table"
        self.narrowest_column = 24
        self._export, self._copying = Job(self), Job(self)
        self._pointed = (-1, -1)
        self.setModel(self.cells)
        self.setItemDelegate(CellPainter(self))
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setMouseTracking(True)
        self.setTabKeyNavigation(False)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(16)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.horizontalHeader().setStretchLastSection(True)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setDefaultAlignment(
            Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
        )
        self.cells.entered.connect(self.attempt)

    def set_rows(
        self, headings: Sequence[str], rows: Sequence[Row], row_headings: Sequence[str] = ()
    ) -> None:
        self.cells.replace(headings, rows, row_headings)
        self.verticalHeader().setVisible(bool(row_headings))
        self.fit_columns()
        for part in (self, self.horizontalHeader(), self.verticalHeader()):
            part.viewport().update()

    def fit_columns(self) -> None:
        count = len(self.cells.headings)
        if count <= _MEASURED_COLUMNS:
            for column in range(count):
                width = min(self.natural_width(column), _WIDEST_COLUMN)
                stretched = column == count - 1 and self.horizontalHeader().stretchLastSection()
                # Every change of width costs a second painting.
                if not stretched or width > self.columnWidth(column):
                    self.setColumnWidth(column, width)

    def natural_width(self, column: int) -> int:
        metrics = self.fontMetrics()
        measured = range(min(len(self.cells.rows), _MEASURED_ROWS))
        widths = (cell_width(self.cells.cell(row, column), metrics) for row in measured)
        return max(
            metrics.horizontalAdvance(self.cells.headings[column]) + 20, self.narrowest_column, *widths
        )

    def text(self, row: int, column: int) -> str:
        return self.cells.cell(row, column).text

    def selected_rows(self) -> list[int]:
        spans = self._spans()
        return sorted({row for span in spans for row in range(span.top(), span.bottom() + 1)})

    def _spans(self) -> list[QItemSelectionRange]:
        selection = self.selectionModel().selection()
        return [selection.at(place) for place in range(selection.count())]

    def attempt(self, change: Callable[[], object]) -> None:
        """Make a change, and show beside the current cell why it is refused, if it is."""
        try:
            change()
        except InputError as error:
            corner = self.visualRect(self.currentIndex()).bottomLeft() - QPoint(0, 12)
            QToolTip.showText(self.viewport().mapToGlobal(corner), plain_tip(sentence(error)), self)
            self.viewport().update()
            self.refused.emit(sentence(error))

    def serve(self, document: Document, panel: str) -> None:
        """Its cells edit this document, in the panel of this key: what they refuse is a problem of it."""
        self._served = document, panel
        document.finishing.connect(self.finish_editing)
        self.cells.refusals_changed.connect(self._report_refusals)

    def _report_refusals(self) -> None:
        document, panel = self._served
        texts = [
            RefusedText(
                f"{excerpt(refusal.row_name)}, {refusal.heading}",
                refusal.text,
                refusal.fault,
                panel,
                partial(self.start_editing, *spot),
                partial(self.cells.drop_refused, self.cells.index(*spot)),
            )
            for spot, refusal in self.cells.refusals.items()
        ]
        document.refused.report(self, texts)

    def finish_editing(self) -> None:
        """Commit what is being typed."""
        if self.state() == QTableView.State.EditingState and (
            editor := self.indexWidget(self.currentIndex())
        ):
            self.commitData(editor)
            self.closeEditor(editor, CellPainter.EndEditHint.NoHint)

    def start_editing(self, row: int, column: int) -> None:
        index = self.cells.index(row, column)
        self.finish_editing()
        self.setFocus()
        self.setCurrentIndex(index)
        self.edit(index)

    def copy(self) -> None:
        """The selected cells; the whole table with its headings when none are."""
        spans = self._spans()
        columns = sorted({column for span in spans for column in range(span.left(), span.right() + 1)})
        if not columns:
            return self.copy_all()
        rows = self.cells.rows  # as they are now, since they are read in the background
        lines = ([_content(cell_at(rows[row], c)) for c in columns] for row in self.selected_rows())
        return self._copy_lines(lines)

    def copy_all(self) -> None:
        self._copy_lines(self._lines())

    def export(self) -> None:
        from app.files.tables import write_table

        kinds = dict(sorted(formats.names(formats.TABLES).items()))  # CSV is offered first
        if path := ask_save_path(self, tr("Export the table"), self.export_name, kinds):
            lines = self._lines()
            self._export.start(lambda _: write_table(lines, path), lambda _: None)

    def _lines(self) -> Iterator[list[str | float | None]]:
        headings, rows, sides = self.cells.headings, self.cells.rows, self.cells.row_headings

        def lines() -> Iterator[list[str | float | None]]:
            yield [*([""] if sides else []), *headings]
            for place, row in enumerate(rows):
                yield [*sides[place : place + 1], *(_content(as_cell(entry)) for entry in row)]

        if not self.doubts:
            return lines()
        from app.files.tables import with_remarks

        return with_remarks(lines(), self.doubts)

    def _copy_lines(self, lines: Iterator[list[str | float | None]]) -> None:
        from app.files.tables import table_text

        def text(_: object) -> str:
            return table_text(lines, "\t", decimal_mark()).rstrip("\r\n")

        self._copying.start(text, QGuiApplication.clipboard().setText, wait=0.08)

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ShortcutOverride and isinstance(event, QKeyEvent):
            keys = QKeySequence.StandardKey
            if any(event.matches(key) for key in (keys.Copy, keys.SelectAll, keys.Delete)):
                event.accept()
                return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        index = self.currentIndex()
        entering = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and index.isValid()
        if event.matches(QKeySequence.StandardKey.Copy):
            self.copy()
        elif event.matches(QKeySequence.StandardKey.Delete):
            self.removing.emit()
        elif event.key() == Qt.Key.Key_Insert:
            self.inserting.emit()
        elif entering and self.state() != QTableView.State.EditingState and self._is_editable():
            self.edit(index)
        elif not (event.key() == Qt.Key.Key_Escape and self.cells.drop_refused(index)):
            super().keyPressEvent(event)

    def _is_editable(self) -> bool:
        return bool(self.cells.flags(self.currentIndex()) & Qt.ItemFlag.ItemIsEditable)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.addAction(tr("Copy"), self.copy)
        menu.addAction(tr("Copy the whole table"), self.copy_all)
        menu.addAction(tr("Export the table…"), self.export)
        self.menu_opening.emit(menu)
        menu.popup(event.globalPos())

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        super().mouseMoveEvent(event)
        index = self.indexAt(event.position().toPoint())
        self._point(index.row(), index.column())

    def leaveEvent(self, event: QEvent) -> None:
        super().leaveEvent(event)
        self._point(-1, -1)

    def _point(self, row: int, column: int) -> None:
        if (row, column) != self._pointed:
            self._pointed = (row, column)
            self.pointed.emit(row, column)


def _content(cell: Cell) -> str | float | None:
    if cell.value is not None:
        return None if math.isnan(cell.value) else cell.value
    return cell.text if cell.text or cell.checked is None else int(cell.checked)
