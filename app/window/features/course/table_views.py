"""A table of variants on screen: where it comes from, its rates, and the column for each parameter."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QGuiApplication, QWheelEvent
from PySide6.QtWidgets import QComboBox, QGridLayout, QScrollArea, QWidget

from app.course.class_list import Group
from app.course.column_notes import column_text, full_heading, match_reason, reading_text
from app.course.columns import How, Match
from app.course.sources import Source, Sources, is_example
from app.course.tasks import Tasks
from app.course.variants import Column, Variant, VariantTable, entry_text, shown_heading
from app.files import formats
from app.window.features.course.current_course import CurrentCourse
from app.window.features.course.prompts import button
from app.window.widgets.buttons import bar, column
from app.window.widgets.file_dialogs import ask_open_path
from app.window.widgets.messages import ask, plain_label, plain_tip, sentence, set_look
from app.window.widgets.table import Cell, ComputedRows, Table
from solvers.common.errors import excerpt
from solvers.common.translation import tr
from solvers.expressions.names import display_name
from solvers.notation.spelling import shown_value


class SourceBar(QWidget):
    def __init__(self, current: CurrentCourse, *more: QWidget) -> None:
        super().__init__()
        self.current = current
        self.name, self.notes = plain_label(role="heading"), plain_label(wrap=True)
        self.notes.setContentsMargins(8, 0, 8, 4)
        self.open_button = button(tr("Open a table…"), tr("A table of variants, as XLSX, CSV or TSV"))
        self.paste_button = button(
            tr("Paste a table"), tr("Copy it with its headings from a spreadsheet or a document")
        )
        self.example_button = button(tr("Example course"))
        self.open_button.clicked.connect(self._open)
        self.paste_button.clicked.connect(lambda: self._use(QGuiApplication.clipboard().text()))
        self.example_button.clicked.connect(lambda: self._start_anew(Sources()))
        layout = column(self)
        layout.addLayout(
            bar(self.name, None, self.open_button, self.paste_button, self.example_button, *more)
        )
        layout.addWidget(self.notes)
        current.changed.connect(self._show)
        self._show()

    def _open(self) -> None:
        kinds = formats.names(formats.TABLES) | {".txt": tr("Text")}
        if path := ask_open_path(self, tr("Open a table of variants"), kinds):
            self._use(path)

    def _use(self, table: Source) -> None:
        """A corrected table keeps the schemes that were set up; another course's folder brings its own."""
        old, loaded = self.current.sources, self.current.loaded
        if isinstance(table, Path) and table != old.table and any(table.parent.glob("scheme-*.sojourn")):
            return self._start_anew(Sources(table))
        # What lay beside the old table is not beside the new one.
        beside = loaded if table != old.table else None
        listed = {**(beside.schemes if beside else {}), **old.schemes}
        schemes = {scheme: source for scheme, source in listed.items() if not is_example(source)}
        tasks = beside.course.tasks if beside and beside.course.tasks != Tasks() else old.tasks
        columns = old.columns if schemes or table == old.table else {}
        group = beside.group if beside and beside.group != Group() else old.group
        change = self.current.change_table if beside and not is_example(old.table) else self.current.change
        return change(Sources(table, schemes, columns, old.headings, tasks, group))

    def _start_anew(self, sources: Sources) -> None:
        question = tr("The schemes that were set up here will be forgotten. Their files are not touched.")
        if not self.current.sources.schemes or ask(self, question, [tr("Go on")]) is not None:
            self.current.change(sources)

    def _show(self) -> None:
        table, loaded = self.current.sources.table, self.current.loaded
        name = excerpt(table.name, 40) if isinstance(table, Path) else tr("Unsaved table")
        self.name.setText(tr("Example course") if is_example(table) else name)
        self.example_button.setEnabled(self.current.sources != Sources())
        notes = (
            [*self.current.notes, *loaded.course.table.notes]
            if loaded
            else [sentence(self.current.fault or " ")]
        )
        if loaded and any(map(is_example, loaded.schemes.values())):
            notes.append(tr("The bundled schemes are examples only, to be replaced by your course's own."))
        self.notes.setText(" ".join(notes))
        self.notes.setVisible(bool(self.notes.text().strip()))
        set_look(self.notes, "role", "warning" if loaded else "error")


def show_rates(view: Table, table: VariantTable) -> None:
    def row(position: int) -> list[Cell]:
        variant = table.variants[position]
        return [Cell(variant.key), *(_rate_cell(variant, column) for column in table.columns)]

    view.narrowest_column = 70
    view.set_rows([tr("Variant"), *map(shown_heading, table.columns)], ComputedRows(len(table.variants), row))


def _rate_cell(variant: Variant, column: Column) -> Cell:
    entry = variant.entries.get(column.name)
    if entry is None:
        return Cell()
    if entry.fault:
        return Cell("?", tip=sentence(entry.fault), colour="error")
    text = shown_value(entry_text(entry, column))
    return Cell(text) if " " in text else Cell(text, float(entry.in_unit_of(column)))


class HeadingTable(Table):
    """How each column was read. A heading typed here is read in place of the table's own."""

    def __init__(self, current: CurrentCourse) -> None:
        super().__init__()
        self.current, self.export_name, self.narrowest_column = current, "columns", 70
        current.changed.connect(self._show)
        self._show()

    def _show(self) -> None:
        columns = self.current.course.table.columns if self.current.course else ()
        headings = [tr("Column"), tr("Heading"), tr("Read as (type to correct)"), tr("Holds")]
        self.set_rows(headings, list(map(self._row, columns)))

    def _row(self, column: Column) -> list[Cell]:
        corrected = self.current.sources.headings.get(column.key)
        text = corrected or (column.heading if column.fault else full_heading(column))
        tip = tr("Type a heading such as “MTTR_A, min” or “λ_A, FIT”. Clear it to read the table's own.")
        if column.fault:
            holds = Cell(sentence(column.fault), tip=sentence(column.fault), colour="error")
        elif column.remark:
            holds = Cell(reading_text(column), tip=column.remark, colour="warning")
        else:
            holds = Cell(reading_text(column))
        return [
            Cell(column.letters),
            Cell(column.heading, tip=column.heading, colour="muted" if corrected else ""),
            Cell(text, tip=tip, edit=partial(self._correct, column.key)),
            holds,
        ]

    def _correct(self, key: str, text: str) -> None:
        sources = self.current.sources
        headings = {k: heading for k, heading in {**sources.headings, key: text.strip()}.items() if heading}
        self.current.change(replace(sources, headings=headings))


class _ColumnBox(QComboBox):
    def wheelEvent(self, event: QWheelEvent) -> None:
        """Scrolling through the form must not give a rate another column."""
        event.ignore()


class MatchForm(QScrollArea):
    chosen = Signal(str, object)  # a parameter, and a column's name or None for the model's own value

    def __init__(self) -> None:
        super().__init__(widgetResizable=True)
        self.setFrameShape(QScrollArea.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.boxes: dict[str, QComboBox] = {}
        self._shown: object = None
        # A choice moves no list: the rows keep their order and their remarks while these stay the same.
        self._subject: object = None
        self._order: list[str] = []
        self._explained: set[str] = set()

    def show_matches(self, matches: Sequence[Match], table: VariantTable) -> None:
        if self._shown == (list(matches), table.columns):
            return
        focused = next((name for name, box in self.boxes.items() if box.hasFocus()), None)
        self._shown, self.boxes = (list(matches), table.columns), {}
        if self._subject != (subject := ({match.parameter for match in matches}, table.columns)):
            listed = sorted(matches, key=lambda m: table.columns.index(m.column) if m.column else -1)
            self._subject, self._order = subject, [match.parameter for match in listed]
            self._explained = {match.parameter for match in matches if match.how.inferred}
        sheet = QWidget()
        grid = QGridLayout(sheet)
        grid.setVerticalSpacing(2)
        grid.setColumnStretch(1, 1)
        for match in sorted(matches, key=lambda match: self._order.index(match.parameter)):
            row = grid.rowCount()
            box = self.boxes[match.parameter] = self._box(match, table)
            grid.addWidget(plain_label(display_name(match.parameter)), row, 0)
            grid.addWidget(box, row, 1)
            if reason := match_reason(match, match.parameter in self._explained):
                grid.addWidget(plain_label(reason, "muted", wrap=True), row + 1, 1)
        grid.setRowStretch(grid.rowCount(), 1)
        # The list that made this change is still inside its own signal.
        if old := self.takeWidget():
            old.deleteLater()
        self.setWidget(sheet)
        if focused in self.boxes:
            self.boxes[focused].setFocus()

    def _box(self, match: Match, table: VariantTable) -> QComboBox:
        box = _ColumnBox(minimumContentsLength=12, placeholderText=tr("no column found: choose one"))
        box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        box.setAccessibleName(display_name(match.parameter))
        for position, each in enumerate(table.columns):
            box.addItem(column_text(each), each.name)
            box.setItemData(position, plain_tip(each.heading), Qt.ItemDataRole.ToolTipRole)
        box.addItem(tr((How.DEFINED if match.how is How.DEFINED else How.KEPT).value), None)
        own = -1 if match.how is How.MISSING else box.count() - 1
        box.setCurrentIndex(box.findData(match.column.name) if match.column else own)
        box.activated.connect(partial(self._choose, match.parameter, [c.name for c in table.columns]))
        return box

    def _choose(self, parameter: str, names: list[str], position: int) -> None:
        self.chosen.emit(parameter, [*names, None][position])
