"""Several models on one plot and in one table."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from app.charts.chart import Curve, LineChart
from app.studies.cases import case_model, case_name, named_apart
from app.studies.exhibit import Entry, Exhibit, ResultTable, with_unit
from app.studies.sampling import end_time, probability_curve
from app.studies.settings import Case, studies_of
from app.studies.time_curves import CURVE_NAMES, curve_of, plot_times, probability_name, time_label
from app.time_unit import spoken_unit
from solvers.common.errors import InputError
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.measures import measure
from solvers.model.diagram import Diagram
from solvers.model.time_conversion import time_factor
from solvers.notation.numbers import Probability
from solvers.numeric.time_scale import horizons
from solvers.partial_results import long_run_in_part, transient_in_part
from solvers.problems import mismatch_warnings
from solvers.studies.comparison import Compared, compare_solvable
from solvers.studies.varied_model import STUDY_WIDTH
from solvers.studies.whole_chain import whole_process
from solvers.system import system_of

_MEASURES = ("availability", "unavailability", "mttf", "downtime_hours_per_year", "reward_rate")


def saved_models(diagram: Diagram) -> list[tuple[str, Diagram | InputError]]:
    cases = studies_of(diagram).compare.checked().cases
    return [(case_name(case), _model_or_fault(diagram, case)) for case in cases]


def _model_or_fault(diagram: Diagram, case: Case) -> Diagram | InputError:
    try:
        return case_model(diagram, case)
    except InputError as error:
        return error


def exhibit(
    diagram: Diagram, progress: Progress, others: Sequence[tuple[str, Diagram | InputError]] = ()
) -> Exhibit:
    named, states = [*saved_models(diagram), *others], studies_of(diagram).compare.compare_states
    # An empty document may serve only to compare others.
    models = named_apart([(name, m) for name, m in named if isinstance(m, InputError) or m.has_chain])
    if not models:
        raise InputError(tr("tick the open documents to compare, or add a case"))
    rows = _in_one_unit(compare_solvable(models, states, progress), diagram.time_unit)
    shown, solved = exhibit_without_charts(rows, states), _solved(rows)
    drawn = {row.name: model for row in solved if isinstance(model := models[row.name], Diagram)}
    # The page and the report speak for the model itself, but not for the others.
    apart = [(name, model) for name, model in drawn.items() if model.arcs is not diagram.arcs]
    doubts = [f"{name}: {warning}" for name, model in apart for warning in mismatch_warnings(model)]
    shown = replace(shown, warnings=[*doubts, *shown.warnings])
    try:
        return replace(shown, charts=list(_charts(diagram, drawn, solved, progress)))
    except InputError as error:
        return replace(shown, warnings=[*shown.warnings, str(error)])


def exhibit_without_charts(rows: Sequence[Compared], states: Sequence[str]) -> Exhibit:
    rows = _in_one_unit(rows, _solved(rows)[0].time_unit) if rows else rows
    unit = _common_unit(rows)
    columns: dict[str, Sequence[Entry]] = {tr("Case"): [row.name for row in rows]}
    for each in map(measure, _MEASURES):
        values = [_value(row, each.key) for row in rows]
        if not each.optional or any(value is not None for value in values):
            columns[each.heading(spoken_unit(unit))] = values
    if states:
        columns[tr("Peak of {name}", name=probability_name(states))] = [row.peak_probability for row in rows]
        columns[with_unit(tr("Time of the peak"), unit)] = [row.peak_t for row in rows]
    warnings = [f"{row.name}: {warning}" for row in rows for warning in row.warnings]
    if any(row.time_unit != unit for row in _solved(rows)):
        columns[tr("Time unit")] = [spoken_unit(row.time_unit) for row in rows]
        warnings.append(tr("The models have different time units, and their times are not converted."))
    if any(row.problem for row in rows):
        columns[tr("Why it is not solved")] = [row.problem or "" for row in rows]
    doubts = [f"{row.name}: {text}" for row in rows for text in dict.fromkeys((row.doubts or {}).values())]
    lines = list(zip(*columns.values(), strict=True))
    table = ResultTable(tr("The cases side by side"), list(columns), lines, doubts=doubts)
    return Exhibit(tables=[table], warnings=warnings)


def _solved(rows: Sequence[Compared]) -> list[Compared]:
    return [row for row in rows if not row.problem]


def _value(row: Compared, key: str) -> float | None:
    if row.problem:
        return None
    return Probability(row.unavailability, row.availability) if key == "unavailability" else getattr(row, key)


def _in_one_unit(rows: Sequence[Compared], unit: str) -> Sequence[Compared]:
    """In `unit`, if theirs differ and all are known."""
    factors = [1 if row.problem else float(time_factor(row.time_unit, unit) or 0) for row in rows]
    if _common_unit(rows) or not all(factors):
        return rows
    return [
        replace(
            row,
            time_unit=unit,
            mttf=row.mttf * k,
            peak_t=row.peak_t and row.peak_t * k,
            reward_rate=row.reward_rate and row.reward_rate / k,
        )
        for row, k in zip(rows, factors, strict=True)
    ]


def _common_unit(rows: Sequence[Compared]) -> str:
    units = {row.time_unit for row in _solved(rows)}
    return units.pop() if len(units) == 1 else ""


def _charts(
    diagram: Diagram, models: Mapping[str, Diagram], rows: Sequence[Compared], progress: Progress
) -> Iterator[LineChart]:
    settings, label = studies_of(diagram).compare, time_label(_common_unit(rows))
    systems = {name: system_of(model, progress, width=STUDY_WIDTH) for name, model in models.items()}
    # Each model's unit of time, in that of the axis.
    scales = {
        name: float(time_factor(model.time_unit, _common_unit(rows)) or 1) for name, model in models.items()
    }
    ends = [
        (horizons(each, long_run_in_part(each, progress), progress), scales[case])
        for case, each in systems.items()
    ]
    short = end_time(diagram, settings.until, lambda: max(end.availability * k for end, k in ends))
    long = end_time(diagram, settings.until, lambda: max(end.reliability * k for end, k in ends))

    def on_axis(curves: list[Curve]) -> list[Curve]:
        return [
            replace(curve, x=curve.x * k, doubts=[f"{case}: {text}" for text in curve.doubts])
            for curve, (case, k) in zip(curves, scales.items(), strict=True)
        ]

    if states := settings.compare_states:
        until = end_time(diagram, settings.until, lambda: 6 * max(row.peak_t or 0 for row in rows) or short)
        curves = [
            probability_curve(case, whole_process(model, progress), states, until / scales[case], progress)
            for case, model in models.items()
        ]
        yield LineChart(
            tr("Probability of the chosen states"), on_axis(curves), label, probability_name(states)
        )
    # An availability of many nines is a flat line at 1, so its complement is drawn.
    first = "unavailability" if all(row.unavailability < 0.01 for row in rows) else "availability"
    for title, key, until in (
        (measure(first).short_name, first, short),
        (tr("Reliability"), "reliability", long),
    ):
        curves, is_life = [], key == "reliability"
        for case, system in systems.items():
            times = plot_times(system, until / scales[case])
            found = transient_in_part(
                system, times, progress, False, is_life, with_means=False, with_points=not is_life
            )
            curves.append(curve_of(found, key, case))
        yield LineChart(title, on_axis(curves), label, CURVE_NAMES[key])
