"""Sweeps: curves over one parameter, heat maps over two."""

from dataclasses import replace

import numpy as np

from app.charts.axis import spans_decades, spread_out
from app.charts.chart import Curve, HeatMap, LineChart
from app.studies.exhibit import Entry, Exhibit, ResultTable, Statement, answer, entry_caption, probabilities
from app.studies.parameters import first_parameter
from app.studies.settings import SweepSettings, studies_of
from app.time_unit import spoken_unit
from solvers.common.errors import InputError
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.expressions.law_text import FIELD_POWERS, law_text
from solvers.expressions.parser import lone_name
from solvers.expressions.tree import Parameter
from solvers.measures import measure
from solvers.model.chain import Floats
from solvers.model.diagram import Diagram
from solvers.model.values import values_of
from solvers.notation.numbers import number_text
from solvers.studies.goal import present_value
from solvers.studies.probability_parameters import probability_ceiling
from solvers.studies.sweep import MEASURES, Sweep, ranges, sweep

REWARD = "reward_rate"
_POINTS = 41


def usual_range(diagram: Diagram, name: str) -> str:
    try:
        value = present_value(diagram, name)
    except InputError:
        value = 1.0
    if ceiling := probability_ceiling(diagram, name):
        # Near the top, it is the distance from it that is varied tenfold.
        first = max(value / 10, ceiling - 10 * (ceiling - value or 0.01))
        return f"{name}={first:.12g}:{min(value * 10, ceiling):.12g}:{_POINTS}"
    first, last = (float(f"{end:.3g}") for end in (value / 10, value * 10))
    return f"{name}={first:g}:{last:g}:{_POINTS}"


def varied(diagram: Diagram) -> list[str]:
    return list(studies_of(diagram).sweep.vary) or [usual_range(diagram, first_parameter(diagram))]


def is_logarithmic(settings: SweepSettings) -> bool:
    return not settings.vary if settings.log is None else settings.log


def exhibit(diagram: Diagram, progress: Progress) -> Exhibit:
    log = is_logarithmic(studies_of(diagram).sweep.checked())
    swept = sweep(diagram, ranges(diagram, varied(diagram), log), progress)
    charts = [_chart(diagram, swept, key, log) for key in ("unavailability", "availability", "mttf")]
    rewards = [] if swept.reward_rate is None else [_chart(diagram, swept, REWARD, log)]
    shown = [replace(chart, doubts=swept.doubts) for chart in (*rewards, *charts)]
    return Exhibit(sweep_summary(diagram, swept), [sweep_table(diagram, swept)], shown, swept.warnings)


def sweep_summary(diagram: Diagram, swept: Sweep) -> list[Statement]:
    turns = (
        (tr("The cost or reward rate is lowest, {rate}, at {name} = {value}"), swept.lowest),
        (tr("The cost or reward rate is highest, {rate}, at {name} = {value}"), swept.highest),
    )
    name = Parameter(swept.parameters[0])
    unit = spoken_unit(diagram.time_unit)
    per, own = (
        tr("per {unit}", unit=unit) if unit else "",
        unit if _is_time(diagram, swept.parameters[0]) else "",
    )
    return [
        answer(words, name=name, value=_in_unit(turn[0], own), rate=_in_unit(turn[1], per))
        for words, turn in turns
        if turn
    ]


def _in_unit(value: float, unit: str) -> Entry:
    return f"{number_text(value)} {unit}" if unit else value


def _is_time(diagram: Diagram, name: str) -> bool:
    """By its unit, or by its place in a law."""
    laws = filter(None, (law_text(arc.rate) for arc in diagram.arcs))
    fields = (
        field
        for law in laws
        for field, text in zip(law.fields, law.arguments, strict=False)
        if lone_name(text) == name
    )
    return values_of(diagram).converter.power(name) == 1 or any(FIELD_POWERS[field] == 1 for field in fields)


def complement_of(swept: Sweep, key: str) -> Floats | None:
    return {"availability": swept.unavailability, "unavailability": swept.availability}.get(key)


def sweep_table(diagram: Diagram, swept: Sweep) -> ResultTable:
    header: list[Entry] = [*map(Parameter, swept.parameters), *(_heading(diagram, key) for key in MEASURES)]
    columns = [axis.ravel().tolist() for axis in np.meshgrid(*swept.values, indexing="ij")]
    for place, key in enumerate(MEASURES, len(swept.values)):
        if key in swept.bounds:
            columns.append([row[place] for row in swept.rows()])
            continue
        values, complements = getattr(swept, key), complement_of(swept, key)
        columns.append(values.ravel().tolist() if complements is None else probabilities(values, complements))
    if swept.reward_rate is not None:
        header.append(_heading(diagram, REWARD))
        columns.append(swept.column(REWARD))
    shape = swept.mttf.shape
    sampled = np.ix_(*(spread_out(count, 11 if len(shape) == 1 else 4) for count in shape))
    samples = np.arange(swept.mttf.size).reshape(shape)[sampled].ravel().tolist()
    return ResultTable(
        tr("Points of the sweep"), header, list(zip(*columns, strict=True)), samples, swept.doubts
    )


def _heading(diagram: Diagram, key: str) -> str:
    return measure(key).heading(spoken_unit(diagram.time_unit))


def _chart(diagram: Diagram, swept: Sweep, key: str, log: bool) -> LineChart | HeatMap:
    title, values, complement = _heading(diagram, key), getattr(swept, key), complement_of(swept, key)
    names, x = [entry_caption(Parameter(name)) for name in swept.parameters], swept.values[0]
    if len(names) == 2:
        return HeatMap(title, names[0], names[1], x, swept.values[1], values, complement)
    order = np.argsort(x)
    rest = None if complement is None else complement[order]
    band = (ends[0][order], ends[1][order]) if (ends := swept.bounds.get(key)) else None
    curve = Curve(
        title, x[order], values[order], "solid" if len(x) > 1 else "points", band=band, complement=rest
    )
    return LineChart(title, [curve], names[0], title, (), log and x[0] > 0, spans_decades(values))
