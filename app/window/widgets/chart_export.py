"""Exporting and copying a chart: as a picture for print, or as a table of its points."""

from __future__ import annotations

import math
from itertools import zip_longest
from typing import TYPE_CHECKING

import numpy as np
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QWidget

from app.charts.chart import Chart, LineChart, doubts_of
from app.files import formats
from app.window.widgets.file_dialogs import ask_save_path
from app.window.widgets.messages import showing_errors
from app.window.widgets.pictures import copy_figure, save_figure
from solvers.common.errors import InputError
from solvers.common.translation import decimal_mark, tr
from solvers.model.chain import Floats

# The printing of figures and the writers of tables are not loaded at start-up.
if TYPE_CHECKING:
    from app.files.figures.figure import Figure


def export_chart(parent: QWidget, chart: Chart, name: str) -> None:
    from app.files.tables import write_table

    tables = formats.names(formats.TABLES) if isinstance(chart, LineChart) else {}
    with showing_errors(parent):
        _require_curves(chart)
        path = ask_save_path(parent, tr("Export the plot"), name, formats.names(formats.PICTURES) | tables)
        if path and isinstance(chart, LineChart) and path.suffix.lower() in tables:
            write_table(_points(chart), path)
        elif path:
            save_figure(parent, lambda: _figure(chart), path)


def copy_picture(parent: QWidget, chart: Chart) -> None:
    with showing_errors(parent):
        _require_curves(chart)
        copy_figure(parent, lambda: _figure(chart), ".png")


def copy_points(chart: LineChart) -> None:
    from app.files.tables import table_text

    QGuiApplication.clipboard().setText(table_text(_points(chart), "\t", decimal_mark()))


def _require_curves(chart: Chart) -> None:
    if isinstance(chart, LineChart) and not chart.curves:
        raise InputError(tr("There is no curve to export."))


def _figure(chart: Chart) -> Figure:
    from app.charts.figures import exported_figure

    return exported_figure(chart)


def _points(chart: LineChart) -> list[list[str | float | None]]:
    """A column for each curve, after a column of x wherever that differs from the one before."""
    from app.files.tables import with_remarks

    columns: list[tuple[str, Floats]] = []
    last_x = None
    for curve in chart.curves:
        if last_x is None or not np.array_equal(last_x, curve.x):
            columns.append((chart.x_label or "x", last_x := curve.x))
        columns.append((curve.name, curve.y))
        if curve.band:
            columns.append((tr("{curve}, lower bound", curve=curve.name), curve.band[0]))
            columns.append((tr("{curve}, upper bound", curve=curve.name), curve.band[1]))
    rows = zip_longest(*(values for _, values in columns), fillvalue=math.nan)
    heading: list[str | float | None] = [str(name) for name, _ in columns]
    return list(with_remarks([heading, *map(_point, rows)], doubts_of(chart)))


def _point(values: tuple[float, ...]) -> list[str | float | None]:
    return [None if math.isnan(value) else float(value) for value in values]
