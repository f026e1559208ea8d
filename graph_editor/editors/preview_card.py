"""The card below an editor: how its text is read, what Tab would put in its place, and a palette."""

from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import QEvent, QPoint, QPointF, QRect, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from graph_editor.editors.input_preview import InputPreview
from graph_editor.paint.canvas_theme import LIGHT, CanvasTheme, translucent
from graph_editor.paint.math_painter import math_size, paint_math
from graph_editor.paint.sketch_painter import paint_sketch
from solvers.common.translation import tr
from solvers.notation.nodes import Math

_PADDING, _MATH_SIZE, _CHIP_SIZE, _CHIP_HEIGHT, _WIDEST, _WIDEST_REMARK = 8, 19.0, 17.0, 26, 460, 300
_SKETCH = 170, 46
_WRAPPED, _CENTRED = int(Qt.TextFlag.TextWordWrap), int(Qt.AlignmentFlag.AlignVCenter)


class Chip(NamedTuple):
    """A button on the card."""

    math: Math
    text: str  # what it writes
    hint: str = ""  # how to type the same


class PreviewCard(QWidget):
    """A child of the editor's window, so that a table cell does not clip it. It never takes the focus."""

    clicked = Signal(object)  # a Chip

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self.setMouseTracking(True)
        self.setAttribute(Qt.WidgetAttribute.WA_NoMousePropagation)
        self.preview, self.theme = InputPreview(), LIGHT
        self.chips: list[tuple[Chip, QRectF]] = []
        self._lines: list[tuple[Math, QRectF]] = []
        self._chosen: Chip | None = None
        self._pointed: Chip | None = None
        self._remark, self._key, self._sketch = QRect(), QRect(), QRect()

    def show_preview(
        self,
        editor: QWidget,
        theme: CanvasTheme,
        preview: InputPreview,
        offers: Sequence[Chip],
        chosen: int,
        symbols: Sequence[Chip],
    ) -> None:
        self.preview, self.theme, self._chosen = preview, theme, offers[chosen] if offers else None
        content = self._lay_out(offers, symbols)
        # With nothing to click, it lets a click through to the cell that it covers.
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents, not self.chips)
        self.resize(max(content.right() + _PADDING + 1, editor.width()), content.bottom() + _PADDING)
        window = editor.window()
        corner = editor.mapTo(window, QPoint(0, editor.height() + 3))
        if corner.y() + self.height() > window.height():
            corner.setY(corner.y() - editor.height() - self.height() - 6)
        self.move(max(min(corner.x(), window.width() - self.width()), 0), corner.y())
        self.setVisible(editor.isVisible() and not content.isEmpty())
        self.raise_()
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        theme = self.theme
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(translucent(theme.muted, 0.55))
            painter.setBrush(QColor(theme.card))
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6)
            for math, rect in self._lines:
                paint_math(painter, math, rect, QColor(theme.ink), _MATH_SIZE)
            if self.preview.sketch:
                paint_sketch(painter, self.preview.sketch, QRectF(self._sketch), QColor(theme.accent))
            for chip, rect in self.chips:
                self._paint_chip(painter, chip, rect)
            painter.setPen(QColor(theme.muted))
            if self._chosen:
                painter.drawText(self._key, _CENTRED, tr("Tab"))
            faulty = self.preview.is_fault or self.preview.error_index is not None
            painter.setPen(QColor(theme.fault if faulty else theme.muted))
            painter.drawText(self._remark, _WRAPPED, self.preview.remark)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton and (chip := self._chip_at(event.position())):
            self.clicked.emit(chip)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._point(self._chip_at(event.position()))

    def leaveEvent(self, event: QEvent) -> None:
        self._point(None)

    def _point(self, chip: Chip | None) -> None:
        self._pointed = chip
        self.setCursor(Qt.CursorShape.PointingHandCursor if chip else Qt.CursorShape.ArrowCursor)
        self.update()

    def _chip_at(self, point: QPointF) -> Chip | None:
        return next((chip for chip, rect in self.chips if rect.contains(point)), None)

    def _paint_chip(self, painter: QPainter, chip: Chip, rect: QRectF) -> None:
        theme, hint_width = self.theme, self._hint_width(chip)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(translucent(theme.accent, 0.3 if chip in (self._chosen, self._pointed) else 0.07))
        painter.drawRoundedRect(rect, 4, 4)
        symbol = rect.adjusted(0, 0, -hint_width, 0)
        paint_math(painter, chip.math, symbol, QColor(theme.ink), _CHIP_SIZE, centred=True)
        painter.setPen(QColor(theme.muted))
        painter.drawText(rect.adjusted(symbol.width(), 0, 0, 0), _CENTRED, chip.hint)

    def _hint_width(self, chip: Chip) -> int:
        return self.fontMetrics().horizontalAdvance(chip.hint) + 7 if chip.hint else 0

    def _lay_out(self, offers: Sequence[Chip], symbols: Sequence[Chip]) -> QRect:
        """Give every part its place; the result is the box around them.

        The palette comes first, so that it stays under the pointer while the rest grows.
        """
        self._lines, self.chips, y = [], [], _PADDING - 2
        if symbols:
            self._place_chips(symbols, y + 2)
            y += _CHIP_HEIGHT + 6
        for math in self.preview.lines:
            size = math_size(math, _MATH_SIZE)
            height = max(round(size.height()) + 6, 26)
            self._lines.append((math, QRectF(_PADDING, y, min(size.width() + 1, _WIDEST), height)))
            y += height
        self._key = QRect()
        self._sketch = QRect(_PADDING, y + 4, *_SKETCH) if self.preview.sketch else QRect()
        y += self._sketch.height() + 6 if self.preview.sketch else 0
        if offers:
            key_width = self.fontMetrics().horizontalAdvance(tr("Tab")) + 2
            self._key = QRect(self._place_chips(offers, y + 2) + 4, y + 2, key_width, _CHIP_HEIGHT)
            y += _CHIP_HEIGHT + 4
        room, remark = QRect(_PADDING, y + 2, _WIDEST_REMARK, 0), self.preview.remark
        self._remark = self.fontMetrics().boundingRect(room, _WRAPPED, remark) if remark else QRect()
        content = self._remark.united(self._key).united(self._sketch)
        for _, rect in (*self._lines, *self.chips):
            content = content.united(rect.toAlignedRect())
        return content

    def _place_chips(self, chips: Sequence[Chip], y: int) -> int:
        """In a row; the result is where it ends."""
        x = float(_PADDING)
        for chip in chips:
            width = min(math_size(chip.math, _CHIP_SIZE).width() + 14, _WIDEST / len(chips))
            self.chips.append((chip, QRectF(x, y, width + self._hint_width(chip), _CHIP_HEIGHT)))
            x = self.chips[-1][1].right() + 4
        return round(x)
