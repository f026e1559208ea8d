"""What matters most: units, cut sets and downtime; for a drawing, parameters and downtime."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from app.charts.chart import BarChart, Sketch
from app.reports.document import Block, Heading
from app.reports.exhibit_blocks import LOW_CHART, exhibit_blocks
from app.reports.report_data import ReportData
from app.studies import sensitivity
from app.studies.downtime import downtime_table
from app.studies.exhibit import Exhibit, ResultTable
from app.studies.importance import importance_exhibit
from solvers.common.errors import InputError
from solvers.common.translation import tr
from solvers.numeric.long_run import LongRun
from solvers.studies.downtime import Downtime, downtime

_MOST_ROWS = 10


def write(data: ReportData) -> Iterator[Block]:
    # With tests, the safety study has each subsystem's share.
    if not data.numbers or (data.diagram.has_tests and "importance" not in data.options.added):
        return
    yield Heading(tr("What matters most"))
    if isinstance(data.ranking, InputError):
        yield from data.left_out(data.ranking)
    if data.ranking is None or isinstance(data.ranking, InputError):
        if not data.is_plant:
            yield from _tables(data, sensitivity.exhibit(data.diagram, data.progress))
        return
    shown = importance_exhibit(data.diagram, data.ranking)
    try:
        shares = downtime(data.diagram, data.progress) if data.ranking.time is None else ()
    except InputError:
        yield from _tables(data, shown)
        raise
    # Told by cut sets, the downtime repeats their table, unless that has more to say of them.
    repeated = shares and not shares[0].state and all(len(table.header) == 2 for table in shown.tables[1:])
    tables = [*shown.tables[: 1 if repeated else None], *_downtime(data, shares, data.numbers)]
    yield from _tables(data, replace(shown, tables=tables))


def _tables(data: ReportData, shown: Exhibit) -> Iterator[Block]:
    most_rows = None if data.options.holds("long") else _MOST_ROWS
    charts = [
        replace(chart, bars=chart.bars[:_MOST_ROWS]) for chart in shown.charts if isinstance(chart, BarChart)
    ]
    shaded = [chart for chart in shown.charts if isinstance(chart, Sketch)]
    # The pictures stand before the tables that they sum up.
    yield from exhibit_blocks(
        data, replace(shown, tables=(), charts=[*charts[:1], *shaded]), height=LOW_CHART
    )
    yield from exhibit_blocks(data, Exhibit(tables=shown.tables), most_rows)


def _downtime(data: ReportData, shares: Sequence[Downtime], numbers: LongRun) -> list[ResultTable]:
    """By the names of the failed units; a state's number says nothing where the states are not listed."""
    table = downtime_table(data.diagram, shares, numbers.availability)
    if all(each.failed and each.state for each in shares):
        header, *rows = ([cells[0], *cells[2:]] for cells in (table.header, *table.rows))
        table = ResultTable(tr("Downtime by failed units"), header, rows)
    return [table] if shares else []
