"""The cells of a table, and Qt's view of them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from difflib import SequenceMatcher
from functools import lru_cache
from typing import Any, NamedTuple

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QLineEdit, QWidget

from app.window.theme import colours
from app.window.widgets.messages import plain_tip, sentence
from solvers.common.errors import InputError
from solvers.common.translation import tr
from solvers.notation.nodes import Math
from solvers.notation.numbers import number_text

Index = QModelIndex | QPersistentModelIndex
_ROOT = QModelIndex()
_Role = Qt.ItemDataRole
_FARTHEST_SHIFT = 100  # of a row that a refused text follows
_SHIFTED_COLUMNS = 60  # a wider table holds results, and starts anew


@dataclass(frozen=True)
class Cell:
    text: str = ""  # shown, and offered for editing
    value: float | None = None  # copied and exported in place of the text
    math: Math | None = None  # drawn in place of the text
    aside: str = ""  # drawn after the text where there is room, and never copied
    tip: str = ""
    placeholder: str = ""  # shown while the text is empty
    colour: str = ""  # the name of a colour of the theme: muted, error, warning, good
    # Makes the cell editable. It gets the typed text, and may raise InputError.
    edit: Callable[[str], object] | None = None
    editor: Callable[[QWidget], QLineEdit] | None = None  # in place of a plain line
    checked: bool | None = None
    toggle: Callable[[bool], object] | None = None


Entry = Cell | str | float | None
Row = Sequence[Entry]


def as_cell(entry: Entry) -> Cell:
    if isinstance(entry, Cell):
        return entry
    if isinstance(entry, str):
        return Cell(entry)
    if entry is None:
        return Cell("—", float("nan"), colour="muted")
    return Cell(str(entry), entry) if isinstance(entry, int) else Cell(number_text(entry), float(entry))


def cell_at(row: Row, column: int) -> Cell:
    return as_cell(row[column]) if column < len(row) else Cell()


class ComputedRows(Sequence[Any]):
    """Rows, or the cells of one, made when they are looked at, so that a table of a million costs nothing."""

    def __init__(self, count: int, row: Callable[[int], Any]) -> None:
        self._count, self._row = count, lru_cache(maxsize=200)(row)

    def __len__(self) -> int:
        return self._count

    def __getitem__(self, position: Any) -> Any:
        if not 0 <= position < self._count:
            raise IndexError(position)
        return self._row(position)


class Refusal(NamedTuple):
    """A text that a cell did not take, and how that cell is known again."""

    row_name: str
    heading: str
    replaced: str
    text: str
    fault: str


class TableModel(QAbstractTableModel):
    refusals_changed = Signal()
    entered = Signal(object)  # a call that applies what the user typed or ticked

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.headings: Sequence[str] = ()
        self.heading_tips: Sequence[str] = ()
        self.row_headings: Sequence[str] = ()
        self.rows: Sequence[Row] = ()
        self.naming_columns = 1  # so many first cells tell a row from the others
        self.refusals: dict[tuple[int, int], Refusal] = {}  # by row and column

    def replace(self, headings: Sequence[str], rows: Sequence[Row], row_headings: Sequence[str]) -> None:
        """A table keeps its cursor, its scrolling and its open editor, unless it becomes another table."""
        old, new = len(self.rows), len(rows)
        finish: Callable[[], None] | None = None
        shifts = len(headings) != len(self.headings) and _are_akin(self.headings, headings)
        if len(headings) != len(self.headings) and not shifts:
            self.beginResetModel()
            finish = self.endResetModel
        elif new > old:
            self.beginInsertRows(_ROOT, old, new - 1)
            finish = self.endInsertRows
        elif new < old:
            self.beginRemoveRows(_ROOT, new, old - 1)
            finish = self.endRemoveRows
        before, self.refusals = self.refusals, {}
        self.headings, self.rows, self.row_headings = (
            self.headings if shifts else headings,
            rows,
            row_headings,
        )
        if finish:
            finish()
        if shifts:
            self._shift_columns(headings)
        self.refusals = {spot: each for (row, _), each in before.items() if (spot := self._find(each, row))}
        if self.refusals != before:
            self.refusals_changed.emit()

    def _shift_columns(self, headings: Sequence[str]) -> None:
        """Columns come and go around those that stay, so that what is typed next lands where it was aimed."""
        for _, start, end, first, last in reversed(
            SequenceMatcher(None, self.headings, headings).get_opcodes()
        ):
            changed = [*self.headings[:start], *headings[first:last], *self.headings[end:]]
            more = len(changed) - len(self.headings)
            if more > 0:
                self.beginInsertColumns(_ROOT, end, end + more - 1)
            elif more < 0:
                self.beginRemoveColumns(_ROOT, end + more, end - 1)
            self.headings = changed
            if more:
                self.endInsertColumns() if more > 0 else self.endRemoveColumns()

    def cell(self, row: int, column: int) -> Cell:
        """A text that was refused stays in its cell, until it is mended or the cell changes."""
        cell = cell_at(self.rows[row], column)
        if not (refusal := self.refusals.get((row, column))):
            return cell
        tip = refusal.fault + "\n" + tr("This text is not in the model. Mend it, or press Esc to drop it.")
        return replace(cell, text=refusal.text, math=None, colour="error", tip=tip)

    def drop_refused(self, index: Index) -> bool:
        """Show the cell's own text again; False if it does already."""
        dropped = self.refusals.pop((index.row(), index.column()), None) is not None
        if dropped:
            self.dataChanged.emit(index, index)
            self.refusals_changed.emit()
        return dropped

    def _identity(self, row: int, column: int) -> tuple[str, str, str]:
        cells = self.rows[row]
        names = self.row_headings[row : row + 1] or [
            cell_at(cells, c).text for c in range(self.naming_columns)
        ]
        return " → ".join(names), self.headings[column], cell_at(cells, column).text

    def _find(self, refusal: Refusal, row: int) -> tuple[int, int] | None:
        """Its cell, which was in `row`, after rows or columns have come, gone or moved."""
        near = range(max(row - _FARTHEST_SHIFT, 0), min(row + _FARTHEST_SHIFT, len(self.rows)))
        columns = [column for column, heading in enumerate(self.headings) if heading == refusal.heading]
        spots = ((r, column) for r in sorted(near, key=lambda r: abs(r - row)) for column in columns)
        return next((spot for spot in spots if self._identity(*spot) == refusal[:3]), None)

    def _enter(self, row: int, column: int, text: str, edit: Callable[[str], object]) -> None:
        identity = self._identity(row, column)
        try:
            edit(text)
        except InputError as error:
            if text:
                self.refusals[row, column] = Refusal(*identity, text, sentence(error))
                self.refusals_changed.emit()
            raise

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.headings)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if role == _Role.ToolTipRole and orientation == Qt.Orientation.Horizontal:
            return plain_tip(self.heading_tips[section]) if section < len(self.heading_tips) else None
        if role:
            return None
        names = self.headings if orientation == Qt.Orientation.Horizontal else self.row_headings
        return names[section] if section < len(names) else None

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
        cell = self.cell(index.row(), index.column()) if index.isValid() else Cell()
        if cell.edit:
            flags |= Qt.ItemFlag.ItemIsEditable
        return flags | Qt.ItemFlag.ItemIsUserCheckable if cell.toggle else flags

    def data(self, index: Index, role: int = 0) -> Any:
        reading = _READINGS.get(role)
        return reading(self.cell(index.row(), index.column())) if reading and index.isValid() else None

    def setData(self, index: Index, value: Any, role: int = _Role.EditRole) -> bool:
        self.drop_refused(index)
        cell = self.cell(index.row(), index.column())
        edit, toggle = cell.edit, cell.toggle
        if role == _Role.CheckStateRole and toggle:
            self.entered.emit(lambda: toggle(Qt.CheckState(value) == Qt.CheckState.Checked))
        elif role == _Role.EditRole and edit and value != cell.text:
            self.entered.emit(lambda: self._enter(index.row(), index.column(), str(value).strip(), edit))
        return True


def _are_akin(old: Sequence[str], new: Sequence[str]) -> bool:
    return all(0 < len(each) <= _SHIFTED_COLUMNS for each in (old, new)) and old[0] == new[0]


def _check_state(cell: Cell) -> Qt.CheckState | None:
    if cell.checked is None:
        return None
    return Qt.CheckState.Checked if cell.checked else Qt.CheckState.Unchecked


_READINGS: dict[int, Callable[[Cell], Any]] = {
    _Role.DisplayRole: lambda cell: cell.text,
    _Role.EditRole: lambda cell: cell.text,
    _Role.ToolTipRole: lambda cell: plain_tip(cell.tip) or None,
    _Role.CheckStateRole: _check_state,
    _Role.ForegroundRole: lambda cell: QColor(getattr(colours(), cell.colour)) if cell.colour else None,
}
