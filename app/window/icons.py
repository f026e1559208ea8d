"""The bundled icons, in the colours of the theme."""

from functools import lru_cache

from PySide6.QtCore import QPoint, QRect, QRectF, QSize, Qt
from PySide6.QtGui import QIcon, QIconEngine, QPainter, QPixmap
from PySide6.QtSvg import QSvgRenderer

import resources
from app.window.theme import colours


def icon(name: str, colour: str = "text") -> QIcon:
    """`resources/icons/NAME.svg`, drawn in the theme's colour of that name, whatever the theme becomes."""
    return QIcon(_ThemedIcon(name, colour))


def application_icon() -> QIcon:
    return QIcon(str(resources.FOLDER / "icons" / "sojourn.svg"))


class _ThemedIcon(QIconEngine):
    def __init__(self, name: str, colour: str) -> None:
        super().__init__()
        self.name, self.colour = name, colour

    def paint(self, painter: QPainter, rect: QRect, mode: QIcon.Mode, state: QIcon.State) -> None:
        painter.save()
        painter.setOpacity(0.3 if mode == QIcon.Mode.Disabled else 0.85)
        _drawing(self.name, getattr(colours(), self.colour)).render(painter, QRectF(rect))
        painter.restore()

    def pixmap(self, size: QSize, mode: QIcon.Mode, state: QIcon.State) -> QPixmap:
        pixmap = QPixmap(size)
        pixmap.fill(Qt.GlobalColor.transparent)
        with QPainter(pixmap) as painter:
            self.paint(painter, QRect(QPoint(), size), mode, state)
        return pixmap

    def clone(self) -> QIconEngine:
        return _ThemedIcon(self.name, self.colour)


@lru_cache(maxsize=256)
def _drawing(name: str, colour: str) -> QSvgRenderer:
    source = (resources.FOLDER / "icons" / f"{name}.svg").read_bytes()
    return QSvgRenderer(source.replace(b"currentColor", colour.encode()))
