"""Residual life: its conclusions, tables and charts."""

from collections.abc import Iterator
from decimal import Decimal

from app.charts.caption import math_caption
from app.charts.chart import Curve, Guide, LineChart
from app.studies.exhibit import Entry, Exhibit, ResultTable, Statement, answer, caption, statement, with_unit
from app.time_unit import unit_text
from solvers.common.translation import tr
from solvers.life.elements import Conditions
from solvers.life.life_curves import ReadinessCurves, SurvivalCurves
from solvers.life.results import Life
from solvers.notation.nodes import Operator, Symbol, row
from solvers.notation.numbers import number_text, rounded
from solvers.notation.symbols import applied

TAU, GAMMA, Y = Symbol("τ"), Symbol("γ"), Symbol("y")
READINESS = applied(Symbol("K"), row(TAU, Operator(","), Y))
# With the product's, so many curves have a colour each.
NAMED_GROUPS = 7


def life_exhibit(life: Life, time_unit: str) -> Exhibit:
    """The summary begins with the two answers, each followed by its meaning, and ends with the error."""
    error = statement(tr("Estimated relative error: {error}"), error=rounded(life.relative_error, 1))
    tables = [_lives(life), _readiness(life), _operating_times(life), _residual_lives(life)]
    if life.product.unconditional_readiness is not None:
        tables += [_load_weights(life), _unconditional(life), _loaded_times(life)]
    filled = [table for table in tables if table.rows and len(table.header) > 1]
    return Exhibit([*_conclusions(life, unit_text(time_unit)), error], filled, warnings=life.warnings)


def survival_chart(
    curves: SurvivalCurves, conditions: Conditions, time_unit: str, most: int | None = None
) -> LineChart:
    """The product and its groups. Of many groups the shortest-lived come first, and `most` are drawn."""
    groups = [Curve(name, curves.horizons, values, "dashed") for name, values in curves.groups.items()]
    if len(groups) > NAMED_GROUPS:
        groups.sort(key=lambda curve: curve.y.sum())
    title = tr("Residual life of the product and of each group")
    if len(groups[:most]) < len(groups):
        title = tr("Residual life of the product and of its shortest-lived groups")
    drawn = [Curve(tr("Product"), curves.horizons, curves.product), *groups[:most]]
    level = Guide(math_caption(GAMMA), y=conditions.gamma)
    return LineChart(title, drawn, with_unit(math_caption(Y), time_unit), tr("Probability"), [level])


def readiness_chart(title: str, curves: ReadinessCurves, conditions: Conditions, time_unit: str) -> LineChart:
    """K against y. The curve for the product's own elapsed time is solid."""
    drawn = [
        Curve(
            caption("{tau} = {elapsed}", tau=math_caption(TAU), elapsed=float(elapsed)),
            curves.horizons,
            values,
            "solid" if elapsed == conditions.elapsed else "dashed",
        )
        for elapsed, values in curves.by_elapsed.items()
    ]
    return LineChart(title, drawn, with_unit(math_caption(Y), time_unit), math_caption(READINESS))


def limit_text(limit: int | None) -> str:
    return "∞" if limit is None else str(limit)


def _conclusions(life: Life, unit: str) -> Iterator[Statement]:
    product = life.product
    if product.residual_life_limited_by is None:
        yield answer(tr("No element runs out of restorations, so the product's life has no end."))
    else:
        yield answer(
            tr(
                "The product's {percent}% residual life is {exact} {unit}. "
                "The customary estimate is {customary} {unit}, limited by the group {name}."
            ),
            percent=_percent(life),
            exact=product.residual_life_exact,
            customary=product.residual_life,
            unit=unit,
            name=product.residual_life_limited_by,
        )
    yield statement(
        tr(
            "The residual life lasts until any element fails with no restoration left, given that none has "
            "by τ. The structure does not change it."
        )
    )
    yield from _next_failure(life, unit)
    if product.residual_life_limited_by is None:
        return
    yield statement(
        tr(
            "Its {percent}% life from new is {exact} {unit}. "
            "The customary estimate is {customary} {unit}, limited by the group {name}."
        ),
        percent=_percent(life),
        exact=product.life_exact,
        customary=product.life,
        unit=unit,
        name=product.life_limited_by,
    )


def _next_failure(life: Life, unit: str) -> Iterator[Statement]:
    times = life.product.operating_time
    meaning = tr(
        "The operating time lasts until the failures after τ bring the structure down, and counts as 0 if "
        "the product is down at τ."
    )
    if times.gamma is None:
        words = tr("Its mean residual operating time, through its structure, is {mean} {unit}.")
        yield answer(words, mean=times.mean, unit=unit)
        reason = tr(
            "There is no {percent}% one, as the product is operable at τ with a probability of "
            "only {operable}."
        )
        yield statement(f"{meaning} {reason}", percent=_percent(life), operable=life.product.operable)
        return
    words = tr(
        "Its {percent}% residual operating time, through its structure, is {time} {unit}, "
        "and the mean one is {mean} {unit}."
    )
    yield answer(words, percent=_percent(life), time=times.gamma, mean=times.mean, unit=unit)
    yield statement(meaning)


def _percent(life: Life) -> str:
    """With every digit that was typed, so that γ just below 1 is not 100 %."""
    return number_text(100 * Decimal(repr(float(life.conditions.gamma))), 17)


def _at_horizons(life: Life) -> list[str]:
    template = "{y}\N{NO-BREAK SPACE}=\N{NO-BREAK SPACE}{horizon}"
    return [caption(template, y=math_caption(Y), horizon=rounded(y, 10)) for y in life.conditions.horizons]


def _lives(life: Life) -> ResultTable:
    product, required = life.product, life.conditions.required
    headings = [tr("Group"), tr("Count"), tr("Limit"), tr("Life from new"), tr("Residual life")]
    rows: list[list[Entry]] = [
        [name, str(r.element.count), limit_text(r.element.limit), r.group.life, r.group.residual_life]
        for name, r in life.elements.items()
    ]
    rows.append([tr("Product, customary"), "", "", product.life, product.residual_life])
    rows.append([tr("Product, exact"), "", "", product.life_exact, product.residual_life_exact])
    if required is not None:
        headings.append(caption(tr("Restorations needed for {time}"), time=rounded(required, 10)))
        fewest = [result.fewest_restorations for result in life.elements.values()]
        needed = [tr("out of reach") if count is None else str(count) for count in fewest]
        rows = [[*row, entry] for row, entry in zip(rows, [*needed, "", ""], strict=True)]
    title = tr("{percent}% life of the groups and the product", percent=_percent(life))
    return ResultTable(title, headings, rows)


def _readiness(life: Life) -> ResultTable:
    rows: list[list[Entry]] = [[name, r.alive, *r.readiness] for name, r in life.elements.items()]
    if life.conditions.horizons:
        rows.append([tr("Product"), "", *life.product.readiness])
    headings = [tr("Element"), tr("Life not ended"), *_at_horizons(life)]
    return ResultTable(tr("Readiness K(τ, y)"), headings, rows)


def _operating_times(life: Life) -> ResultTable:
    percent = f"{_percent(life)}%"
    rows: list[list[Entry]] = [
        [
            name,
            result.operating_time.mean,
            result.stationary.mean if result.stationary else None,
            result.operating_time.gamma,
            result.stationary.gamma if result.stationary else None,
        ]
        for name, result in life.elements.items()
    ]
    whole = life.product.operating_time
    rows.append([tr("Product"), whole.mean, None, whole.gamma, None])
    headings = [tr("Mean"), tr("Stationary mean"), percent, tr("Stationary {percent}", percent=percent)]
    title = tr("Residual operating time, to the next failure")
    return ResultTable(title, [tr("Element"), *headings], rows)


def _residual_lives(life: Life) -> ResultTable:
    lives = {name: result.residual_life for name, result in life.elements.items()}
    rows: list[list[Entry]] = [[name, left.mean, left.gamma, *left.survival] for name, left in lives.items()]
    survivals = [caption(tr("Survival, {horizon}"), horizon=horizon) for horizon in _at_horizons(life)]
    headings = [tr("Element"), tr("Mean"), f"{_percent(life)}%", *survivals]
    return ResultTable(tr("Residual life of one element"), headings, rows)


def _load_weights(life: Life) -> ResultTable:
    rows: list[list[Entry]] = [
        [name, str(number), probability]
        for name, result in life.elements.items()
        for number, probability in enumerate(result.load.probabilities if result.load else (), 1)
    ]
    headings = [tr("Element"), tr("Failure of the product"), tr("Probability that it comes first")]
    return ResultTable(tr("Load and strength"), headings, rows)


def _loaded_times(life: Life) -> ResultTable:
    times = {name: result.load.operating_time for name, result in life.elements.items() if result.load}
    rows: list[list[Entry]] = [[name, own.mean, own.gamma] for name, own in times.items()]
    headings = [tr("Element"), tr("Mean"), f"{_percent(life)}%"]
    return ResultTable(tr("Residual operating time under load"), headings, rows)


def _unconditional(life: Life) -> ResultTable:
    rows: list[list[Entry]] = [[name, *r.load.readiness] for name, r in life.elements.items() if r.load]
    rows.append([tr("Product"), *(life.product.unconditional_readiness or ())])
    headings = [tr("Element"), *_at_horizons(life)]
    return ResultTable(tr("Unconditional readiness"), headings, rows)
