"""The answers in one table."""

from collections.abc import Iterator
from dataclasses import replace
from operator import methodcaller

from app.reports.document import Block, Formula, Heading, Inline, Paragraph, Remark, Table
from app.reports.report_data import ReportData
from app.reports.sections import verdict
from solvers.common.translation import tr
from solvers.measures import BY_STATE, MeasureRow, measure_rows
from solvers.notation.numbers import DIGITS, Bounded, bounds_numeral, number_math
from solvers.numeric.long_run import LongRun


def write(data: ReportData) -> Iterator[Block]:
    if not (numbers := data.numbers):
        yield from _in_symbols(data)
        return
    yield Heading(tr("Answers"))
    yield from verdict.write(data, data.target) if data.target else ()
    yield measures(data, numbers, tr("The answers"))
    yield from map(Remark, dict.fromkeys(numbers.warnings))
    if data.diagram.states:
        yield _by_state(data, numbers)
        yield from data.remarks(numbers.state_remarks)
    yield from method(numbers)


def method(numbers: LongRun) -> Iterator[Block]:
    yield Paragraph(tr("Numeric method: {method}.", method=numbers.method))
    if numbers.bounds:
        yield Paragraph(
            tr("A value with bounds is sure to lie between them, and has only the digits that both share.")
        )


def listed(data: ReportData, numbers: LongRun) -> list[MeasureRow]:
    return list(measure_rows(methodcaller("compute", numbers), data.unit))


def measures(data: ReportData, numbers: LongRun, caption: str) -> Table:
    found = listed(data, numbers)
    columns: dict[str, list[Inline]] = {
        tr("Measure"): [tr(row.measure.name) for row in found],
        tr("Value"): [row.numeral().math for row in found],
        tr("Bounds"): [bounds_of(row.value) for row in found],
        tr("Unit"): [row.unit for row in found],
        tr("That is"): [row.readable for row in found],
    }
    kept = {name: cells for name, cells in columns.items() if any(cells) or name == tr("Unit")}
    return Table(list(kept), [*map(list, zip(*kept.values(), strict=True))], caption)


def bounds_of(value: float | None) -> Inline:
    """In pieces, so that a narrow column breaks between the ends."""
    if not isinstance(value, Bounded):
        return ""
    both = bounds_numeral(value, DIGITS)
    return (replace(both, up_to=None).math, " … ", both.up_to.math) if both.up_to else both.math


def _by_state(data: ReportData, found: LongRun) -> Table:
    rows: list[list[Inline]] = [
        [state_id, *(number_math(each.value(found, data.chain, place)) for each in BY_STATE)]
        for place, state_id in enumerate(data.chain.ids)
    ]
    header = [tr("State"), *(each.heading(data.unit, whole=True) for each in BY_STATE)]
    return Table(header, rows, tr("By state"))


def _in_symbols(data: ReportData) -> Iterator[Block]:
    results = (step.result for step in (data.forms.availability, data.forms.mttf))
    if lines := [result.lines[-1] for result in results if result and result.lines]:
        yield Heading(tr("Answers"))
        yield from (Formula(line, answer=True) for line in lines)
