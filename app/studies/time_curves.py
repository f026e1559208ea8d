"""A system's curves against time, for the window's plot, the report and the studies."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise, takewhile
from typing import TYPE_CHECKING

import numpy as np

from app.charts.caption import Caption, math_caption
from app.charts.chart import Curve, Guide, LineChart
from app.studies.exhibit import caption, with_unit
from solvers.common.errors import excerpt
from solvers.common.progress import Progress
from solvers.common.translation import tr, translatable
from solvers.expressions.names import SUBSCRIPT_DIGITS
from solvers.measures import AT_TIMES
from solvers.model.chain import Chain, Floats, Indices
from solvers.model.schedule import Schedule
from solvers.model.timeline_section import phase_title
from solvers.notation.nodes import MINUS, ONE, Operator, Script, Symbol, row
from solvers.notation.numbers import Probability, ends, six_decimals
from solvers.notation.symbols import AVAILABILITY, T, applied, probability

if TYPE_CHECKING:
    from solvers.numeric.long_run import LongRun
    from solvers.numeric.transient import Transient
    from solvers.system import System

VIEWS = {
    "availability": translatable("Availability PA(t)"),
    "reliability": translatable("Reliability R(t)"),
    "both": translatable("PA(t) and R(t)"),
    "states": translatable("State probabilities"),
    "unavailability": translatable("Unavailability, log scale"),
    "density": translatable("Failure density"),
    "hazard": translatable("Hazard rate"),
    "mean": translatable("Mean availability"),
    "reward": translatable("Total reward"),
}
PROBABILITY_VIEWS = ("availability", "reliability", "both", "states")
# These run until R(t) has died away, the others until PA(t) has settled.
LONG_VIEWS = ("reliability", "both", "density")
_WITHOUT_RELIABILITY = ("availability", "states", "mean", "reward")
_OF_THE_FIRST_LIFE = ("reliability", "density", "hazard")
# The long-run measure that a view marks, where that is not A.
_GUIDED = {"reliability": "mttf", "unavailability": "unavailability"}
_WITH_MEANS = ("mean", "reward")

POINT_AVAILABILITY, RELIABILITY = applied(Symbol("PA"), T), applied(Symbol("R"), T)
UNAVAILABILITY = row(ONE, MINUS, AVAILABILITY)
_DENSITY = row(MINUS, applied(Script(Symbol("R"), sup=Operator("′")), T))
# By the keys of AT_TIMES, which has their plain names.
CURVE_NAMES = {
    "availability": math_caption(POINT_AVAILABILITY),
    "unavailability": math_caption(row(ONE, MINUS, POINT_AVAILABILITY)),
    "reliability": math_caption(RELIABILITY),
    "unreliability": math_caption(row(ONE, MINUS, RELIABILITY)),
    "failure_density": math_caption(_DENSITY),
    "hazard": math_caption(row(_DENSITY, Operator("/"), RELIABILITY)),
}

_STEPS, _FEW_STEPS = 200, 40
_TEETH = 300
_MARKED_PHASES, _LETTER_SHARE = 40, 0.0095
_LEVEL_WIDTH = 0.02  # of the bounds on 1 − A, above which no one level stands for them
_STATES_AT_FIRST = 8
_LOWERED = str.maketrans("0123456789", SUBSCRIPT_DIGITS)


@dataclass(frozen=True, eq=False)
class TimeCurves:
    """What one of the VIEWS is drawn from."""

    system: System
    measures: LongRun
    values: Transient
    steps: Indices  # the places in `values.times` of the evenly spaced times

    @property
    def end(self) -> float:
        return float(self.values.times[-1])

    @property
    def chain(self) -> Chain:
        """For curves that `has_states`."""
        assert isinstance(self.system, Chain)
        return self.system

    @property
    def is_mission(self) -> bool:
        """Whether they show phases that come once, so that the long run lies far beyond them."""
        return isinstance(self.system, Chain) and bool(
            self.system.timeline and self.system.timeline.is_mission
        )

    @property
    def unavailability_guides(self) -> list[Guide]:
        level = (
            []
            if self.is_mission or np.isnan(self.measures.unavailability)
            else [unavailability_guide(self.measures)]
        )
        return level + phase_guides(self.system, self.end)

    @property
    def has_states(self) -> bool:
        return self.values.probabilities.shape[1] > 0


def time_curves(
    system: System,
    measures: LongRun,
    end: float | None,
    view: str,
    progress: Progress,
    large: int = 2000,
    with_states: bool = True,
) -> TimeCurves:
    """With no `end`, the model gives it. A chain of more than `large` states is computed at fewer times.

    Without `with_states`, such a chain gives only what the view shows, which is quicker.
    """
    # The window imports this module at start-up, and the solvers only when it has a model.
    from solvers.numeric.time_scale import horizons, reliability_horizon
    from solvers.partial_results import transient_in_part
    from solvers.semi_markov.process import SemiMarkov, without_density

    if end is None and view in LONG_VIEWS:
        end = reliability_horizon(system, measures, progress)
    elif end is None:
        end = horizons(system, measures, progress).availability
    steps = _FEW_STEPS if _costly(system, large, view) else _STEPS
    times = plot_times(system, end, steps)
    reliability, means = view not in _WITHOUT_RELIABILITY, view in _WITH_MEANS
    each_state = with_states or not (
        _costly(system, large, view) or (isinstance(system, SemiMarkov) and view in _OF_THE_FIRST_LIFE)
    )
    points = each_state or view not in _OF_THE_FIRST_LIFE
    solved = system if view in ("density", "hazard") else without_density(system)
    values = transient_in_part(solved, times, progress, each_state, reliability, means, points)
    return TimeCurves(system, measures, values, np.searchsorted(times, _even_times(end, steps)))


def _costly(system: System, large: int, view: str) -> bool:
    if isinstance(system, Chain):
        return system.size > large
    return view in _WITH_MEANS or not system.is_independent or len(system.blocks.components) > large


def plot_times(system: System, end: float, steps: int = _STEPS) -> Floats:
    """Evenly spaced, closer near 0, where curves bend most, and on both sides of inspections."""
    even = _even_times(end, steps)
    shares = np.geomspace(0.004, 4, 24) if steps == _STEPS else (0.1, 0.25, 0.5)
    early = [float(f"{end / steps * share:.2g}") for share in shares]
    return np.array(sorted({*even, *early, *_around_inspections(system, even[-1])}))


def _even_times(end: float, steps: int) -> list[float]:
    """Rounded, so that the cursor reads 37.5 and not 37.499999999999993."""
    return [float(f"{end * step / steps:.12g}") for step in range(steps + 1)]


def _around_inspections(system: System, end: float) -> list[float]:
    """Each inspection or change of phase and the instant before it, so that a jump is upright and whole."""
    from solvers.semi_markov.process import SemiMarkov

    if isinstance(system, SemiMarkov):
        from solvers.semi_markov.curves import jump_times

        return [time for instant in jump_times(system, end) for time in (instant * (1 - 1e-13), instant)]
    if (timeline := system.timeline) is None:
        return []
    schedule = Schedule(timeline)
    last = schedule.locate(end)[0]
    stride = 1 if schedule.count(0, last) <= _TEETH else last // _TEETH
    instants, tick = [], 0
    while (tick := next(schedule.moments(tick + stride - 1), (last + 1,))[0]) <= last:
        instants.append(schedule.duration(tick))
    return [time for instant in instants for time in (instant * (1 - 1e-13), instant)]


def time_chart(curves: TimeCurves, view: str, states: Collection[str], time_unit: str) -> LineChart:
    """One of the VIEWS, with the probabilities of the chosen states where they share its axis."""
    drawn, guides = _view(curves, view, states)
    doubts = curves.measures.remarks([_GUIDED.get(view, "availability")]) if guides else ()
    guides += phase_guides(curves.system, curves.end)
    return LineChart(
        tr(VIEWS[view]),
        drawn,
        time_label(time_unit),
        "",
        guides,
        log_y=view == "unavailability",
        doubts=doubts,
    )


def phase_guides(system: System, end: float) -> list[Guide]:
    """A line where each phase begins, with its name if there is room; none if they would crowd the plot."""
    if not isinstance(system, Chain) or system.timeline is None or len(system.phases) < 2:
        return []
    schedule = Schedule(replace(system.timeline, jumps=()))
    last = schedule.locate(end)[0]
    if schedule.count(0, last) > _MARKED_PHASES:
        return []
    changes = takewhile(lambda each: each[0] < last, schedule.moments())
    starts = [(0.0, 0), *((schedule.duration(tick), moment.next_phase) for tick, moment in changes)]
    guides = []
    for number, ((start, phase), (until, _)) in enumerate(pairwise([*starts, (end, 0)])):
        name = excerpt(phase_title(system.phases[phase].name, phase), 24)
        has_room = number < len(system.phases) and until - start >= end * _LETTER_SHARE * (len(name) + 2)
        guides.append(Guide(f"{name} →" if has_room else "", x=start))
    return guides


def _view(curves: TimeCurves, view: str, states: Collection[str]) -> tuple[list[Curve], list[Guide]]:
    values, measures = curves.values, curves.measures
    low, high = ends(measures.unavailability)
    known = high - low <= _LEVEL_WIDTH * high and not curves.is_mission
    limit = [availability_guide(measures)] if known else []
    availability, reliability = curve_of(values, "availability"), curve_of(values, "reliability", colour=1)
    by_state = _state_curves(curves, states, alone=view == "states")
    match view:
        case "availability":
            return [availability, *by_state], limit
        case "reliability":
            mttf = Guide(caption(tr("MTTF = {value}"), value=measures.mttf), x=measures.mttf)
            return [reliability, *by_state], [mttf] if 0 < measures.mttf <= curves.end else []
        case "both":
            return [availability, reliability, *by_state], limit
        case "states":
            return by_state, []
        case "unavailability":
            # Before the first even step the curves plunge through decades that say nothing.
            later = [
                curve_of(values, key, first=curves.steps[1]) for key in ("unavailability", "unreliability")
            ]
            return later, [unavailability_guide(measures)] if known else []
        case "density":
            return [curve_of(values, "failure_density", colour=1)], []
        case "hazard":
            return [curve_of(values, "hazard", colour=1)], []
        case "mean":
            mean = curve_of(values, "mean_availability", tr("Mean over 0…t"), colour=2)
            return [mean, replace(availability, colour=0)], limit
    return [] if values.reward is None else [curve_of(values, "reward", tr("Reward over 0…t"))], []


def curve_of(
    values: Transient, key: str, name: str | None = None, colour: int | None = None, first: int = 0
) -> Curve:
    """One of the measures AT_TIMES, from the point `first` on."""
    measure = next(each for each in AT_TIMES if each.key == key)
    found, doubts = values.vouched(key), values.remarks([key])
    name = CURVE_NAMES.get(key, measure.short_name) if name is None else name
    complement = measure.complement(values)[first:] if measure.complement else None
    band = (limits[0][first:], limits[1][first:]) if (limits := values.bounds.get(key)) else None
    return Curve(name, values.times[first:], found[first:], "solid", colour, band, complement, doubts)


def state_curve(values: Transient, place: int, name: str, solid: bool, colour: int | None = None) -> Curve:
    own, others = values.probabilities[:, place], np.delete(values.probabilities, place, axis=1).sum(axis=1)
    doubts = values.remarks(["probabilities"])
    return Curve(name, values.times, own, "solid" if solid else "dashed", colour, None, others, doubts)


def _state_curves(curves: TimeCurves, chosen: Collection[str], alone: bool) -> list[Curve]:
    if not curves.has_states or not (chosen or alone):
        return []
    ids, operable = curves.chain.ids, curves.chain.operable
    places = [place for place, state in enumerate(ids) if state in chosen] if chosen else []
    if alone and not places:
        places = list(range(min(len(ids), _STATES_AT_FIRST)))
    # Beside PA(t) and R(t), the first two colours are taken.
    return [
        state_curve(curves.values, place, state_curve_name(ids[place]), operable[place], colour)
        for colour, place in enumerate(places, 0 if alone else 2)
    ]


def availability_guide(measures: LongRun) -> Guide:
    value = six_decimals(Probability(measures.availability, measures.unavailability))
    return Guide(caption("{a} = {value}", a=math_caption(AVAILABILITY), value=value), y=measures.availability)


def unavailability_guide(measures: LongRun, name: str = math_caption(UNAVAILABILITY)) -> Guide:
    value = Probability(measures.unavailability, measures.availability)
    return Guide(caption("{name} = {value}", name=name, value=value), y=measures.unavailability)


def time_label(time_unit: str) -> str:
    return with_unit(math_caption(T), time_unit)


def state_curve_name(state_id: str) -> str:
    """`P₂(t)`."""
    short = excerpt(state_id, 16)
    text = f"P{state_id.translate(_LOWERED)}(t)" if state_id.isdecimal() else f"P[{short}](t)"
    return Caption(text, [probability(state_id, T)])


def probability_name(states: Sequence[str]) -> str:
    """`P₂ + P₃`."""
    names = [
        f"P{s.translate(_LOWERED)}" if s.isascii() and s.isdigit() else f"P({excerpt(s, 20)})" for s in states
    ]
    return " + ".join(names if len(names) <= 4 else [*names[:2], "…", names[-1]])
