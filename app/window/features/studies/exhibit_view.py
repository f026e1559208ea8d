"""An exhibit on screen: the panes for its charts, tables and warnings, and the studies' layout of them."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QComboBox, QLabel, QStackedWidget, QTabBar, QWidget

from app.charts.caption import text_math
from app.charts.chart import Chart, LineChart, Sketch
from app.studies.exhibit import Entry, Exhibit, ResultTable, Statement, entry_caption, entry_text
from app.window.features.studies.figure_view import FigureView
from app.window.features.studies.sketch_view import SketchView
from app.window.widgets.buttons import bar, icon_button
from app.window.widgets.chart_export import export_chart
from app.window.widgets.formula_view import FormulaView, Heading, Line
from app.window.widgets.messages import plain_label, plain_tip
from app.window.widgets.panes import splitter, stacked
from app.window.widgets.plot import Plot
from app.window.widgets.table import Cell, ComputedRows, Table
from app.window.widgets.table_model import as_cell
from solvers.common.translation import tr
from solvers.expressions.tree import Parameter
from solvers.model.diagram import State
from solvers.notation.nodes import Math

_SHOWN_WARNINGS = 4


class ExhibitView(QStackedWidget):
    """The summary beside the charts, over two panes of tables."""

    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.exhibit: Exhibit | None = None
        self.message = plain_label(role="muted", wrap=True)
        self.message.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.message.setMargin(24)
        self.summary, self.charts = FormulaView(), ChartPane()
        self.tables = [TablePane(), TablePane()]
        self.warnings = plain_label(role="warning", wrap=True)
        self.warnings.setMargin(6)
        self._lower = splitter(Qt.Orientation.Horizontal, self.tables, [500, 500])
        upper = splitter(Qt.Orientation.Horizontal, [self.summary, self.charts], [310, 690])
        halves = splitter(Qt.Orientation.Vertical, [upper, self._lower], [360, 180])
        self._result = stacked(self.warnings, halves, grow=halves)
        self.setProperty("role", "paper")
        self.addWidget(self.message)
        self.addWidget(self._result)

    def name_exports(self, name: str) -> None:
        self.charts.plot.export_name = name
        for pane in self.tables:
            pane.table.export_name = name

    def clear(self, message: str = "") -> None:
        self.exhibit = None
        self.message.setText(message)
        self.setCurrentWidget(self.message)
        self.changed.emit()

    def show_exhibit(self, exhibit: Exhibit) -> None:
        self.exhibit = exhibit
        self.setCurrentWidget(self._result)
        show_warnings(self.warnings, exhibit.warnings)
        self.summary.setVisible(bool(exhibit.summary))
        self.summary.set_entries(list(map(_summary_entry, exhibit.summary)))
        self.charts.setVisible(bool(exhibit.charts))
        self.charts.show_charts(exhibit.charts)
        self._lower.setVisible(bool(exhibit.tables))
        for pane, tables in zip(self.tables, (exhibit.tables[:1], exhibit.tables[1:]), strict=True):
            pane.setVisible(bool(tables))
            pane.show_tables(tables)
        self.changed.emit()


class ChartPane(QWidget):
    """One chart under its title, or one of several under their tabs. `tools` stand beside the title."""

    def __init__(self, *tools: QWidget) -> None:
        super().__init__()
        self._charts: Sequence[Chart] = ()
        self.title, self.tabs = plain_label(role="heading"), QTabBar(expanding=False, usesScrollButtons=True)
        self.title.setMinimumWidth(1)
        self.plot, self.figure, self._stack = Plot(), FigureView(), QStackedWidget()
        self.export_button = icon_button("export", tr("Export the plot…"))
        self.sketch = SketchView()
        for view in (self.plot, self.figure, self.sketch):
            self._stack.addWidget(view)
        self._head = bar(self.title, self.tabs, None, *tools, self.export_button)
        stacked(self._head, self._stack, grow=self._stack, into=self)
        self.tabs.currentChanged.connect(self._draw)
        self.export_button.clicked.connect(self._export)

    def show_charts(self, charts: Sequence[Chart]) -> None:
        """The chart in front stays there as long as the titles do."""
        before, self._charts = self._charts, charts
        if [chart.title for chart in charts] != [chart.title for chart in before]:
            self.tabs.blockSignals(True)
            while self.tabs.count():
                self.tabs.removeTab(0)
            for chart in charts:
                self.tabs.addTab(chart.title.replace("&", "&&"))
            self.tabs.blockSignals(False)
        several = len(charts) > 1
        self.tabs.setVisible(several)
        self.title.setVisible(not several)
        self._head.setContentsMargins(*((2, 0, 6, 0) if several else (8, 3, 6, 3)))
        if charts:
            self._draw()

    def clear(self, title: str, message: str = "") -> None:
        self.show_charts([])
        self.title.setText(title)
        self._stack.setCurrentWidget(self.plot)
        self.plot.clear(message)

    def _draw(self) -> None:
        chart = self._charts[self.tabs.currentIndex()]
        self.title.setText(chart.title)
        if isinstance(chart, LineChart):
            self._stack.setCurrentWidget(self.plot)
            self.plot.show_chart(chart)
        elif isinstance(chart, Sketch):
            self._stack.setCurrentWidget(self.sketch)
            self.sketch.show_chart(chart)
        else:
            self._stack.setCurrentWidget(self.figure)
            self.figure.show_chart(chart)

    def _export(self) -> None:
        drawn = None if self._stack.currentWidget() is self.plot else self._charts[self.tabs.currentIndex()]
        export_chart(self, drawn or self.plot.chart, self.plot.export_name)


class TablePane(QWidget):
    """One table under its caption, or one of several under a list of them. `tools` stand beside it."""

    def __init__(self, *tools: QWidget) -> None:
        super().__init__()
        self._tables: Sequence[ResultTable] = ()
        self.caption, self.table = plain_label(role="heading"), Table()
        self.choice = QComboBox(sizeAdjustPolicy=QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.choice.setAccessibleName(tr("Table of results"))
        self.export_button = icon_button("export", tr("Export the table…"))
        head = bar(self.caption, self.choice, None, *tools, self.export_button)
        stacked(head, self.table, grow=self.table, into=self)
        self.choice.activated.connect(self._fill)
        self.export_button.clicked.connect(self.table.export)

    def show_tables(self, tables: Sequence[ResultTable]) -> None:
        """The chosen table stays chosen. With no tables, the rows go and the headings stay."""
        self._tables, chosen = tables, self.choice.currentText()
        if tables:
            self.choice.clear()
            self.choice.addItems([table.caption for table in tables])
            self.choice.setCurrentIndex(max(self.choice.findText(chosen), 0))
            self.choice.setVisible(len(tables) > 1)
            self.caption.setVisible(len(tables) == 1)
        self._fill()

    def _fill(self) -> None:
        if not self._tables:
            return self.table.set_rows(self.table.cells.headings, [])
        table = self._tables[self.choice.currentIndex()]
        self.caption.setText(table.caption)
        self.table.doubts = table.doubts
        if len(self._tables) > 1:
            self.table.export_name = table.caption
        rows = ComputedRows(len(table.rows), lambda place: list(map(entry_cell, table.rows[place])))
        return self.table.set_rows([entry_text(entry) for entry in table.header], rows)


def show_warnings(label: QLabel, warnings: Sequence[str]) -> None:
    """The first few; the tip holds them all."""
    more = len(warnings) > _SHOWN_WARNINGS
    label.setText("\n".join([*warnings[:_SHOWN_WARNINGS], *["…"] * more]))
    label.setToolTip(plain_tip("\n".join(warnings)) if more else "")
    label.setVisible(bool(warnings))


def entry_cell(entry: Entry) -> Cell:
    if isinstance(entry, Parameter | State):
        return Cell(entry_text(entry), math=text_math(entry_caption(entry)))
    if entry is None:
        return as_cell(None)
    return Cell(entry_text(entry), entry if isinstance(entry, float | int) else None)


def _summary_entry(line: Statement | Math) -> Heading | Line | str:
    if not isinstance(line, Statement):
        return Line(line)
    return Heading(entry_text(line)) if line.answer else entry_text(line)
