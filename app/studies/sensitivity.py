"""What matters most: ranked elasticities, and the failed states behind the downtime."""

import math
from collections.abc import Iterator, Sequence

from app.charts.chart import BarChart
from app.studies.curves import yearly_downtime
from app.studies.downtime import downtime_bars, downtime_table
from app.studies.exhibit import (
    Entry,
    Exhibit,
    ResultTable,
    Statement,
    answer,
    entry_caption,
    some_names,
    statement,
)
from app.studies.settings import studies_of
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.expressions.names import display_name
from solvers.expressions.tree import Parameter
from solvers.measures import measure
from solvers.model.diagram import Diagram
from solvers.notation.numbers import Numeral, estimated
from solvers.numeric.long_run import LongRun
from solvers.studies.downtime import Downtime, downtime
from solvers.studies.sensitivity import Elasticity, Sensitivities, sensitivities_with_measures

_BARS, _NAMED = 14, 4


def exhibit(diagram: Diagram, progress: Progress) -> Exhibit:
    studies_of(diagram).sensitivity.checked()
    found, measures = sensitivities_with_measures(diagram, progress)
    return sensitivity_exhibit(diagram, measures, found, shares_of(diagram, measures, progress))


def shares_of(diagram: Diagram, measures: LongRun, progress: Progress) -> Sequence[Downtime]:
    """None where the long run is refused, which the warnings of the elasticities say."""
    is_refused = any(each.key == "steady" and each.withheld for each in measures.doubts)
    return () if is_refused else downtime(diagram, progress)


def sensitivity_exhibit(
    diagram: Diagram, measures: LongRun, found: Sensitivities, shares: Sequence[Downtime]
) -> Exhibit:
    ranked = found.elasticities
    downs = [_known(each.unavailability, found.errors[0]) for each in ranked]
    lives = [_known(each.mttf, found.errors[1]) for each in ranked]
    tables = [
        ResultTable(
            tr("Elasticities"),
            [tr("Parameter"), tr("Value"), *(measure(key).short_name for key in ("unavailability", "mttf"))],
            [[Parameter(e.parameter), e.value, *pair] for e, *pair in zip(ranked, downs, lives, strict=True)],
        ),
        downtime_table(diagram, shares, measures.availability),
    ]
    names = [Parameter(e.parameter) for e in ranked]
    charts = [
        _bars(tr("Elasticity of unavailability"), names, downs),
        _bars(tr("Elasticity of MTTF"), names, lives),
        downtime_bars(diagram, shares),
    ]
    summary = [*_summary(ranked, found.errors[0]), yearly_downtime(measures)]
    shown = Exhibit(summary, [t for t in tables if t.rows], [c for c in charts if c.bars], found.warnings)
    return shown.doubted(measures.remarks(["unavailability", "mttf", "steady"]))


def _known(value: float | None, error: float) -> float | Numeral | None:
    return estimated(value, error) if value is not None and error else value


def _summary(ranked: Sequence[Elasticity], error: float) -> Iterator[Statement]:
    if not ranked:
        yield statement(tr("No rate depends on a parameter, so there are no elasticities."))
        return
    first, second = (abs(each.unavailability or 0) for each in [*ranked, ranked[0]][:2])
    # Each of two estimates may be off by the error.
    tied = [each for each in ranked if first - abs(each.unavailability or 0) <= 2 * error]
    if first and error and len(tied) > 1:
        names = some_names([display_name(each.parameter) for each in tied], _NAMED)
        yield answer(tr("Unavailability depends most on these, too close to rank: {names}"), names=names)
    elif first and len(ranked) > 1 and math.isclose(first, second, rel_tol=1e-9):
        one, other = (Parameter(each.parameter) for each in ranked[:2])
        yield answer(
            tr("Unavailability depends most, and equally, on {one} and {other}"), one=one, other=other
        )
    elif first:
        yield answer(tr("Unavailability depends most on {name}"), name=Parameter(ranked[0].parameter))
    yield statement(
        tr("An elasticity is the change of a measure, in per cent, for each per cent that a parameter grows.")
    )


def _bars(title: str, names: Sequence[Entry], values: Sequence[float | Numeral | None]) -> BarChart:
    known = [(entry_caption(name), float(v)) for name, v in zip(names, values, strict=True) if v is not None]
    return BarChart(title, sorted(known, key=lambda bar: -abs(bar[1]))[:_BARS])
