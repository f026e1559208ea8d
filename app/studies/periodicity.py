"""Maintenance periodicity."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from app.charts.chart import Curve, Guide, LineChart
from app.studies.exhibit import Exhibit, Statement, answer, caption, statement
from app.studies.sampling import end_time, probability_curve
from app.studies.settings import studies_of
from app.studies.time_curves import plot_times, probability_name, state_curve, time_label
from app.time_unit import spoken_unit
from solvers.common.errors import InputError
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.model.chain import Chain
from solvers.model.diagram import Diagram
from solvers.notation.nodes import Math
from solvers.notation.numbers import Probability
from solvers.numeric.long_run import long_run
from solvers.numeric.time_scale import horizons
from solvers.studies.arguments import FAILED, exact_value
from solvers.studies.periodicity.moments import Moment, peak, periodicity, reaches
from solvers.studies.whole_chain import whole_process
from solvers.system import transient_of

LEVEL = "0.1"
_FEW_STATES = 8  # up to so many states, each has its own curve


def chosen_sets(diagram: Diagram) -> tuple[list[str], list[str]]:
    """The states whose peak is sought, and those that may reach the level.

    Until the study is set up: the operable states that the system does not start in, and the failed ones.
    """
    if (settings := studies_of(diagram).periodicity).present:
        return list(settings.peak_states), list(settings.level_states)
    if not (states := diagram.states):
        return [], [FAILED]
    starts = [state.id for state in states if state.initial not in (None, "0")] or [s.id for s in states[:1]]
    damaged = [s.id for s in states if s.operable and s.id not in starts]
    return damaged, [FAILED] if diagram.has_phases else [s.id for s in states if not s.operable]


@dataclass(frozen=True)
class Periodicity:
    """The study as it is set up, and what it finds."""

    damaged: list[str]
    failed: list[str]
    level: float
    top: Moment | None
    limit: Moment | None
    inspected: float = math.inf  # when the model's first inspection comes

    @property
    def every(self) -> float | None:
        return periodicity(self.top, self.limit, self.inspected)


def periodicity_of(diagram: Diagram, progress: Progress) -> Periodicity:
    settings = studies_of(diagram).periodicity.checked()
    damaged, failed = chosen_sets(diagram)
    if not damaged and not failed:
        raise InputError(tr("no states are chosen"))
    level = exact_value(diagram, settings.level or LEVEL, tr("level"))
    top = peak(diagram, damaged, progress) if damaged else None
    limit = reaches(diagram, failed, level, progress) if failed else None
    timeline = whole_process(diagram, progress).timeline if diagram.has_timeline else None
    firsts = [float(jump.first or jump.period) for jump in timeline.jumps] if timeline else []
    allowed = Probability(float(level), float(1 - level))
    return Periodicity(damaged, failed, allowed, top, limit, min(firsts, default=math.inf))


def exhibit(diagram: Diagram, progress: Progress) -> Exhibit:
    chain, found = whole_process(diagram, progress), periodicity_of(diagram, progress)
    charts = list(_charts(diagram, chain, found, progress))
    return replace(exhibit_without_charts(diagram, found), charts=charts)


def exhibit_without_charts(diagram: Diagram, found: Periodicity) -> Exhibit:
    top, limit = found.top, found.limit
    summary = [
        *_recommendation(diagram, found),
        *(peak_summary(diagram, found.damaged, top) if top else ()),
        *(crossing_summary(diagram, found.failed, found.level, limit) if limit else ()),
    ]
    warnings = (warning for moment in (top, limit) if moment for warning in moment.warnings)
    return Exhibit(summary, warnings=list(dict.fromkeys(warnings)))


def _recommendation(diagram: Diagram, found: Periodicity) -> Iterator[Statement]:
    every = found.every
    if every:
        yield answer(tr("Recommended periodicity: {t} {unit}"), t=every, unit=spoken_unit(diagram.time_unit))
    elif every is None and found.inspected < math.inf:
        yield answer(
            tr("No periodicity follows from these states: the model's own inspections shape the curves.")
        )
        yield statement(tr("To choose their period, set a target in the study of periodic inspection."))
    elif every is None:
        yield answer(tr("No periodicity follows from these states."))
    else:
        yield answer(tr("Maintenance is due at the very start."))


def peak_summary(diagram: Diagram, states: Sequence[str], top: Moment) -> Iterator[Statement | Math]:
    name, unit = probability_name(states), spoken_unit(diagram.time_unit)
    if top.t is not None:
        yield statement(
            tr("{name} peaks at {p} when t = {t} {unit}."), name=name, p=top.probability, t=top.t, unit=unit
        )
    elif top.inspection is not None and diagram.has_phases:
        template = tr("{name} has no peak: it only approaches {p}, just before its jump at t = {t} {unit}.")
        yield statement(template, name=name, p=top.supremum, t=top.inspection, unit=unit)
    elif top.inspection is not None:
        template = tr(
            "{name} has no peak: it only approaches {p}, just before the inspection at t = {t} {unit}."
        )
        yield statement(template, name=name, p=top.supremum, t=top.inspection, unit=unit)
    else:
        yield statement(tr("{name} has no peak: it only approaches {p}."), name=name, p=top.supremum)
    yield from top.formula


def crossing_summary(
    diagram: Diagram, states: Sequence[str], level: float, limit: Moment
) -> Iterator[Statement | Math]:
    name, unit = probability_name(states), spoken_unit(diagram.time_unit)
    if limit.inspection is not None:
        template = (
            tr("{name} jumps past {p} at t = {t} {unit}.")
            if diagram.has_phases
            else tr("{name} jumps past {p} at the inspection at t = {t} {unit}.")
        )
        yield statement(template, name=name, p=level, t=limit.inspection, unit=unit)
    if limit.t is None:
        yield statement(tr("{name} never equals {p}."), name=name, p=level)
    else:
        template = tr("{name} first reaches {p} when t = {t} {unit}.")
        yield statement(template, name=name, p=level, t=limit.t, unit=unit)
    yield from limit.formula


def _charts(diagram: Diagram, chain: Chain, found: Periodicity, progress: Progress) -> Iterator[LineChart]:
    top, limit = found.top, found.limit
    latest = max(moment.t or moment.inspection or 0 for moment in (top, limit) if moment)
    until = end_time(
        diagram,
        studies_of(diagram).periodicity.until,
        lambda: 4 * latest or horizons(chain, long_run(chain, progress)).availability,
    )
    level = Guide(caption(tr("allowed level {level}"), level=found.level), y=found.level)
    guides = [*_point(top, until), *_point(limit, until), *([level] if limit else [])]
    labels = time_label(diagram.time_unit), tr("Probability")
    curves = _curves(chain, [found.damaged, found.failed], until, progress)
    yield LineChart(tr("Probabilities"), curves, *labels, guides)
    if limit and limit.t and (found.level < 0.02 or limit.t < until / 50):
        close = probability_curve(probability_name(found.failed), chain, found.failed, 2 * limit.t, progress)
        yield LineChart(tr("Near the allowed level"), [close], *labels, [*_point(limit, 2 * limit.t), level])


def _point(moment: Moment | None, until: float) -> Iterator[Guide]:
    if moment and moment.t is not None and moment.t <= until:
        yield Guide(caption("{name} = {t}", name=time_label(""), t=moment.t), moment.t, moment.probability)


def _curves(chain: Chain, sets: list[list[str]], until: float, progress: Progress) -> list[Curve]:
    single = [[state] for state in chain.ids] if chain.size <= _FEW_STATES else []
    sums = [states for states in sets if states and states not in single]
    curves = [probability_curve(probability_name(states), chain, states, until, progress) for states in sums]
    if single:
        values = transient_of(
            chain, plot_times(chain, until), progress, with_reliability=False, with_means=False
        )
        curves += [state_curve(values, i, probability_name(s), s in sets) for i, s in enumerate(single)]
    return curves
