"""Painting table cells, typeset where they hold mathematics."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QFontMetrics, QPainter
from PySide6.QtWidgets import QLineEdit, QStyle, QStyledItemDelegate, QStyleOptionViewItem, QWidget

from app.window.theme import colours
from app.window.widgets.table_model import Cell, Index, TableModel

_PADDING = 8
_CHECK_WIDTH = 20
_MATH_SIZE = 15.0
_NARROWEST_EDITOR = 110
# As plain numbers: arithmetic on Qt's flags is slow enough to show in a table.
_ONE_LINE = Qt.AlignmentFlag.AlignVCenter.value | Qt.TextFlag.TextSingleLine.value
_SELECTED, _FOCUSED = QStyle.StateFlag.State_Selected.value, QStyle.StateFlag.State_HasFocus.value


def cell_width(cell: Cell, metrics: QFontMetrics) -> int:
    if cell.math is None:
        inside = metrics.horizontalAdvance(cell.text[:200] or cell.placeholder)
    else:
        from graph_editor.math_painting import math_size

        inside = round(math_size(cell.math, _MATH_SIZE).width())
    return inside + 2 * _PADDING + 4 + _CHECK_WIDTH * (cell.checked is not None)


def _cell(index: Index) -> Cell:
    model = index.model()
    assert isinstance(model, TableModel)
    return model.cell(index.row(), index.column())


class CellPainter(QStyledItemDelegate):
    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        cell = _cell(index)
        if cell.checked is not None:
            return super().paint(painter, option, index)
        painter.save()
        self._paint_ground(painter, option)
        room = QRectF(option.rect).adjusted(_PADDING, 0, -2, 0)
        ink = QColor(getattr(colours(), cell.colour or "text"))
        if cell.math is None:
            text = option.fontMetrics.elidedText(
                cell.text or cell.placeholder, Qt.TextElideMode.ElideRight, round(room.width())
            )
            painter.setPen(ink)
            painter.drawText(room, _ONE_LINE, text)
        else:
            from graph_editor.math_painting import math_size, paint_math

            size = _MATH_SIZE * min(1.0, (room.height() + 4) / math_size(cell.math, _MATH_SIZE).height())
            painter.setClipRect(option.rect, Qt.ClipOperation.IntersectClip)
            paint_math(painter, cell.math, room, ink, size)
        return painter.restore()

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        return (_cell(index).editor or QLineEdit)(parent)

    def updateEditorGeometry(self, editor: QWidget, option: QStyleOptionViewItem, index: Index) -> None:
        extra = max(0, _NARROWEST_EDITOR - option.rect.width()) if isinstance(editor, QLineEdit) else -4
        editor.setGeometry(option.rect.adjusted(0, 0, extra, 0))

    def _paint_ground(self, painter: QPainter, option: QStyleOptionViewItem) -> None:
        state = option.state.value
        if state & _SELECTED:
            painter.fillRect(option.rect, QColor(colours().selection))
        if state & _FOCUSED:
            painter.setPen(QColor(colours().accent))
            painter.drawRect(option.rect.adjusted(0, 0, -1, -1))
