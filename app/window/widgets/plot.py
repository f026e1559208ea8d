"""A line chart on screen, with a legend, a cursor that reads the curves, and export."""

import html
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QContextMenuEvent, QMouseEvent, QShowEvent
from PySide6.QtWidgets import QLabel, QMenu, QWidget

from app.charts.chart import COLOURS, DARK_COLOURS, Curve, LineChart
from app.window.theme import colours, theme
from app.window.widgets import chart_export
from app.window.widgets.buttons import column
from app.window.widgets.messages import plain_label
from app.window.widgets.panes import stacked
from solvers.common.translation import tr
from solvers.notation.numbers import number_text

_LISTED = 12


class Plot(QWidget):
    def __init__(self) -> None:
        super().__init__()
        from app.window.widgets.plot_area import PlotArea  # pyqtgraph is slow to load

        self._chart = LineChart()
        self.export_name = "plot"
        self._resting: float | None = None
        self.area = PlotArea()
        self.legend = QLabel(wordWrap=True, textFormat=Qt.TextFormat.RichText)
        self.legend.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.legend.setContentsMargins(6, 0, 6, 2)
        self.readout = QLabel(self.area, textFormat=Qt.TextFormat.RichText)
        self.message = plain_label(role="muted", wrap=True)
        self.message.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.message.setMargin(16)
        column(self.area).addWidget(self.message)
        for overlay in (self.readout, self.message):
            overlay.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
            overlay.hide()
        self.setProperty("role", "paper")
        self.setAttribute(Qt.WidgetAttribute.WA_StyledBackground)
        stacked(self.area, self.legend, grow=self.area, into=self)
        self.area.viewport().installEventFilter(self)
        theme().changed.connect(self._follow_theme)
        self._restyle()

    @property
    def curves(self) -> Sequence[Curve]:
        return self._chart.curves

    @property
    def chart(self) -> LineChart:
        """As it is on the screen, with the ranges that the user has zoomed or dragged to."""
        across, up = map(tuple, self.area.getViewBox().viewRange())
        return replace(self._chart, x_range=across, y_range=up)

    def show_chart(self, chart: LineChart, message: str = "") -> None:
        self._chart = chart
        self.message.setText(message)
        self.message.setVisible(bool(message))
        self.area.getPlotItem().show()
        self._draw()
        self.area.getPlotItem().setVisible(not message)

    def clear(self, message: str = "") -> None:
        """Show no curves, and a line that says why."""
        self.show_chart(replace(self._chart, curves=(), guides=(), zones=()), message)

    def set_cursor(self, x: float | None) -> None:
        """Where the cursor rests while the pointer is elsewhere."""
        self._resting = x
        self._read(x)

    def export_menu(self, parent: QWidget) -> QMenu:
        menu = QMenu(parent)
        menu.addAction(tr("Copy as a picture"), self._copy_picture)
        menu.addAction(tr("Copy the points"), self._copy_points)
        menu.addAction(tr("Export the plot…"), self.export)
        return menu

    def export(self) -> None:
        chart_export.export_chart(self, self.chart, self.export_name)

    def _copy_picture(self) -> None:
        chart_export.copy_picture(self, self.chart)

    def _copy_points(self) -> None:
        chart_export.copy_points(self.chart)

    def showEvent(self, event: QShowEvent) -> None:
        self._follow_theme()

    def _follow_theme(self) -> None:
        if self.isVisible() and self._colours is not colours():
            self._restyle()

    def _restyle(self) -> None:
        c = self._colours = colours()
        self.readout.setStyleSheet(
            f"background: {c.paper}; border: 1px solid {c.line}; border-radius: 4px; padding: 3px"
        )
        self.area.restyle()
        self._draw()

    def _draw(self) -> None:
        self.area.draw(self._chart)
        named = [curve for curve in self.curves if curve.name]
        entries = [_keyed(curve, curve.name).replace(" ", "&nbsp;") for curve in named[:_LISTED]]
        more = ["…"] * (len(named) > _LISTED)
        self.legend.setText("&nbsp;&nbsp; ".join(entries + more).replace("<font&nbsp;", "<font ") or "&nbsp;")
        self._read(self._resting)

    def _read(self, x: float | None) -> None:
        """Show the values at the computed point nearest to `x`: nothing is interpolated."""
        lines = [curve for curve in self.curves if len(curve.x) and curve.name]
        if x is None or not lines:
            self.readout.hide()
            self.area.place_cursor(None)
            return
        at = min((float(c.x[_nearest(c, x)]) for c in lines), key=lambda each: abs(each - x))
        name, _, unit = (self._chart.x_label or "x").partition(", ")
        rows = [html.escape(f"{name} = {number_text(at)} {unit}")]
        for curve in lines[:_LISTED]:
            point = _nearest(curve, at)
            elsewhere = "" if curve.x[point] == at else f" ({number_text(curve.x[point])})"
            sign = ":" if "=" in curve.name else " ="
            rows.append(_keyed(curve, f"{curve.name}{sign} {number_text(curve.value_at(point))}{elsewhere}"))
        self.readout.setText("<br>".join(rows))
        self.readout.adjustSize()
        self.readout.move(self.area.free_place(self.area.place_cursor(at), self.readout.size()))
        self.readout.show()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.MouseMove and isinstance(event, QMouseEvent):
            self._read(self.area.x_at(event.position()))
        elif event.type() == QEvent.Type.Leave:
            self._read(self._resting)
        elif event.type() == QEvent.Type.MouseButtonDblClick:
            self.area.show_all()
        elif isinstance(event, QContextMenuEvent):
            menu = self.export_menu(self)
            menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
            menu.popup(event.globalPos())
            return True
        return False


def _nearest(curve: Curve, x: float) -> int:
    """Of two points at a jump, the later."""
    return len(curve.x) - 1 - int(np.abs(np.asarray(curve.x)[::-1] - x).argmin())


def _keyed(curve: Curve, text: str) -> str:
    colour = curve.colour_in(DARK_COLOURS if colours().dark else COLOURS)
    key = {"solid": "━", "dashed": "╍", "points": "●"}[curve.style]
    return f'<font color="{colour}">{key}</font> {html.escape(text)}'
