"""The small picture of a law's density."""

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from solvers.model.density_sketch import Sketch


def paint_sketch(painter: QPainter, sketch: Sketch, rect: QRectF, colour: QColor) -> None:
    """Time runs from 0 at the left. The mean is a dashed line, and a fixed time a solid one."""
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    step, fill = rect.width() / max(len(sketch.heights), 1), QColor(colour)
    fill.setAlphaF(0.2)
    curve = [
        QPointF(rect.left() + (place + 0.5) * step, rect.bottom() - height * rect.height())
        for place, height in enumerate(sketch.heights)
    ]
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(fill)
    painter.drawPolygon([rect.bottomLeft(), *curve, rect.bottomRight()])
    painter.setPen(QPen(colour, 1.3))
    painter.drawPolyline(curve or [rect.bottomLeft()])
    painter.drawLine(QLineF(rect.bottomLeft(), rect.bottomRight()))
    mean = rect.left() + rect.width() * sketch.mean / sketch.end
    painter.setPen(QPen(colour, 1, Qt.PenStyle.DashLine) if curve else QPen(colour, 2.5))
    painter.drawLine(QLineF(mean, rect.bottom(), mean, rect.top()))
    painter.restore()
