"""Does the exponential assumption matter?"""

import math

from app.charts.chart import LineChart
from app.studies.exhibit import Entry, Exhibit, ResultTable, Statement, answer, statement
from app.studies.settings import studies_of
from app.studies.time_curves import CURVE_NAMES, curve_of, time_label
from app.time_unit import spoken_unit
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.measures import AT_TIMES, measure
from solvers.model.diagram import Diagram
from solvers.notation.numbers import number_text
from solvers.studies.assumption import NOTICEABLE, Assumption, Difference, assumption_with_curves

_NAMES = {each.key: each for each in AT_TIMES}


def exhibit(diagram: Diagram, progress: Progress) -> Exhibit:
    studies_of(diagram).assumption.checked()
    found, curves = assumption_with_curves(diagram, progress)
    unit, cases = spoken_unit(diagram.time_unit), [tr("With the laws"), tr("With constant rates")]
    in_time = [[_NAMES[each.measure].short_name, each.t, *_cells(each)] for each in found.in_time]
    tables = [
        ResultTable(
            tr("In the long run"),
            [tr("Measure"), *cases, tr("Difference")],
            [[measure(each.measure).heading(unit), *_cells(each)] for each in found.long_run],
        ),
        ResultTable(
            tr("Where the curves are furthest apart"),
            [tr("Measure"), time_label(diagram.time_unit), *cases, tr("Difference")],
            in_time,
        ),
    ]
    charts = [
        LineChart(
            tr(_NAMES[key].name),
            [curve_of(values, key, case) for values, case in zip(pair, cases, strict=True)],
            time_label(diagram.time_unit),
            CURVE_NAMES[key],
        )
        for key, pair in curves.items()
    ]
    method = statement(tr("Each law is set against the constant rate that has the same mean."))
    verdict = [_verdict(found)]
    if found.restarts:
        words = tr(
            "This holds only if every clock does start anew in each state. One here may be meant "
            "to carry on, and that can reverse the difference"
        )
        verdict.append(answer(words))
    return Exhibit([*verdict, method], [each for each in tables if each.rows], charts, found.warnings)


def _verdict(found: Assumption) -> Statement:
    largest = max(found.long_run, key=lambda each: abs(each.change))
    if abs(largest.change) > NOTICEABLE:
        words = tr("It matters. {measure}: {own} with the laws, and {constant} with constant rates")
        name = measure(largest.measure).short_name
        return answer(words, measure=name, own=largest.with_laws, constant=largest.constant)
    if found.matters:
        return answer(tr("It matters for the curves in time, but the long run differs by under 5 %"))
    if len(found.in_time) < 2:
        return answer(tr("The long run differs by under 5 %"))
    return answer(tr("It hardly matters: the long run and the curves differ by under 5 %"))


def _cells(each: Difference) -> list[Entry]:
    share = f"{'+' * (each.change > 0)}{number_text(100 * each.change, 3)} %"
    return [each.with_laws, each.constant, share if math.isfinite(each.change) else None]
