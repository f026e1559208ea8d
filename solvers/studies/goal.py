"""Goal seeking: the value of a parameter at which a measure meets a target."""

import math
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from fractions import Fraction

from solvers.common.errors import InputError, excerpt
from solvers.common.progress import Progress, silent
from solvers.common.translation import tr, translatable
from solvers.expressions.conversion import Wanted
from solvers.expressions.names import display_name
from solvers.model.diagram import Diagram
from solvers.model.model_units import in_model_units
from solvers.model.values import MissingValue, values_of
from solvers.notation.numbers import Probability, ends, rounded
from solvers.numeric.long_run import LongRun
from solvers.safety.bands import named_level, pfd_limit
from solvers.safety.schedules import shifts_periods
from solvers.studies.arguments import Quantity, exact_value, known_parameter
from solvers.studies.probability_parameters import probability_ceiling
from solvers.studies.target_search import NOISE, Root, decades, first_root, log_ratio, rough_root
from solvers.studies.varied_model import VariedModel

MEASURES = {
    "availability": translatable("Availability"),
    "unavailability": translatable("Unavailability"),
    "mttf": translatable("MTTF"),
}
_MOST_DOUBTS = 2
DECADES = 18  # searched on either side of the present value
# Relative doubts of a bounded measure. Past the first two a search ends: wider bounds are also far slower.
_MARGIN_DOUBT, _WIDEST_DOUBT = 0.01, 0.1
_ROOT_DOUBT = 5e-3  # past this, the likeliest states are sought anew at the value that is found
_WORST_ERROR = 0.5  # of a value that is still given


@dataclass(frozen=True)
class Goal:
    """`value` is None when no value in the range searched meets the target."""

    parameter: str
    measure: str
    target: float
    value: float | None
    warnings: tuple[str, ...] = ()
    present: float | None = None  # the measure of the model as it is; None while the parameter has no value
    already_met: bool = False  # whether that is as good as the target, or better
    best: float | None = None  # the measure nearest to a target that is out of reach
    error: float | None = None  # of `value`, relative, when the model is solved within bounds
    settled: bool = True  # false when bounds are too wide to say whether there is a value
    # For a model that is solved within bounds, the values that were tried, rising, with their results.
    samples: Mapping[float, LongRun] = field(default_factory=dict, repr=False, compare=False)


def seek(
    diagram: Diagram, parameter: str, measure: str, target: Quantity, progress: Progress = silent
) -> Goal:
    """The value of `parameter` nearest its present one at which `measure` equals `target`.

    `measure` is "availability", "unavailability" or "mttf". Parameters defined by this one follow it.
    `first_root` searches 18 decades each way, at four values a decade, and a probability within 0…1.
    The value has a relative error within 1e-9, or a warning gives its error. A model that is solved within
    bounds takes `rough_root` of their midpoint, on the likeliest states of the present value.
    """
    name, wanted = known_parameter(diagram, parameter), target_value(diagram, measure, target)
    diagram = in_model_units(diagram)
    if shifts_periods(diagram, name):
        words = tr(
            "{name} changes some periods and not others, which leaves them no common multiple: "
            "sweep it over round values, or find the longest periods in proportion"
        )
        raise InputError(words.format(name=display_name(name)))
    distance, present = distance_to(measure, wanted), present_value(diagram, name)

    ceiling = probability_ceiling(diagram, name)
    varied, sides = VariedModel(diagram), (measure != "mttf", measure == "mttf")
    tried: dict[float, LongRun] = {}
    now, met = None, False

    def gap(value: float) -> float:
        stage = tr("The target is already met; seeking the margin") if met else tr("Seeking the value")
        progress(stage, None)
        if ceiling is not None and not 0 <= value <= 1:
            return math.nan
        if value not in tried:
            tried[value] = varied.long_run({name: repr(value)}, lambda *_: progress(stage, None), *sides)
        return distance(tried[value])

    asked = float(wanted) if measure == "mttf" else Probability(float(wanted), float(1 - wanted))
    with suppress(MissingValue):
        result = varied.long_run({}, progress, *sides)
        now = _measured(result, measure)
        if math.isnan(now):
            raise InputError(" ".join(result.warnings))
        met = distance(result) * (-1 if measure == "unavailability" else 1) >= _doubt(result, measure) - NOISE
    # The first call also names any fault of the model itself.
    result = tried[present] = varied.long_run({name: repr(present)}, progress, *sides)
    goal = Goal(name, measure, asked, None, result.remarks(_resting(measure)), now, met)
    if not result.bounds:
        if abs(distance(result)) <= NOISE:
            return replace(goal, value=present)
        root = first_root(gap, decades(present, -1, DECADES, 4)[3:], decades(present, 1, -DECADES, 4)[3:])
        if root:
            found = root.value
            there = tried[min(tried, key=lambda value: abs(value - found))].remarks(_resting(measure))
            warnings = dict.fromkeys([*root_warnings(root), *there, *goal.warnings])
            return replace(goal, value=root.value, warnings=tuple(warnings))
        # The target may lie where the measure is not resolved.
        doubts = dict.fromkeys(text for each in tried.values() for text in each.remarks(_resting(measure)))
        best = None if met else _nearest(tried.values(), distance, measure)
        return replace(goal, best=best, warnings=tuple(doubts)[:_MOST_DOUBTS])

    widest = max(_MARGIN_DOUBT if met else _WIDEST_DOUBT, 3 * _doubt(result, measure))

    def is_wide(value: float) -> bool:
        return not _doubt(tried[value], measure) <= widest

    root = rough_root(gap, present, is_wide, ceiling or math.inf)
    samples = {value: each for value, each in sorted(tried.items()) if not math.isnan(distance(each))}
    if root and not met and _doubt(tried[root.value], measure) > _ROOT_DOUBT:
        # The likeliest states of the present value are too far from those of the root.
        varied.forget()
        tried.clear()
        gap(root.value)
        root = rough_root(gap, root.value, is_wide, ceiling or math.inf)
    goal = replace(goal, samples=samples)
    error = root.error_with(_doubt(tried[root.value], measure)) if root else math.inf
    if root and error < _WORST_ERROR:
        words = tr(
            "The model is solved within bounds, so the value is known only to a relative error of {error}."
        )
        return replace(
            goal, value=root.value, error=error, warnings=(words.format(error=rounded(error, 1).plain),)
        )
    narrow = [each for each in samples.values() if _doubt(each, measure) <= widest]
    best = None if met else _nearest(narrow, distance, measure)
    towards = (each for each in samples.values() if abs(distance(each)) < abs(distance(result)))
    if root or any(_doubt(each, measure) > widest for each in towards):
        words = tr("The model is solved within bounds, which are too wide near the target to give the value.")
        return replace(goal, settled=False, warnings=(words,))
    words = tr(
        "The model is solved within bounds, which widen far from the present value: one may be missed."
    )
    return replace(goal, best=best, warnings=(words,))


def _nearest(results: Iterable[LongRun], distance: Callable[[LongRun], float], measure: str) -> float | None:
    known = [each for each in results if not math.isnan(distance(each))]
    return _measured(min(known, key=lambda each: abs(distance(each))), measure) if known else None


def _doubt(result: LongRun, measure: str) -> float:
    """How far the logarithm of a bounded measure may be from that of its midpoint; of the rarer, for A."""
    value = result.mttf if measure == "mttf" else min(result.availability, result.unavailability)
    low = ends(value)[0]
    return 0.0 if low == value else math.log(value / low) if low else math.inf


def _resting(measure: str) -> list[str]:
    """The keys of what the search reads: near 1, an availability has the digits of its complement."""
    return [measure] if measure != "availability" else [measure, "unavailability"]


def _measured(result: LongRun, measure: str) -> float:
    up, down = result.availability, result.unavailability
    return {"availability": Probability(up, down), "unavailability": Probability(down, up)}.get(
        measure, result.mttf
    )


def target_value(diagram: Diagram, measure: str, target: Quantity) -> Fraction:
    """`SIL 3` stands for the upper end of its band of PFDavg."""
    if measure != "mttf" and (level := named_level(target)):
        return 1 - pfd_limit(level) if measure == "availability" else pfd_limit(level)
    return exact_value(diagram, target, tr("target"), Wanted.TIME if measure == "mttf" else Wanted.NUMBER)


def present_value(diagram: Diagram, name: str) -> float:
    """The parameter's value, or a place to start from when it has none or is 0."""
    try:
        return float(values_of(diagram)[name]) or 0.5
    except MissingValue:
        return 0.5


def distance_to(measure: str, target: Fraction) -> Callable[[LongRun], float]:
    """Above 0 where the measure exceeds the target. Near 1, a probability is judged by its complement."""
    if measure not in MEASURES:
        known = ", ".join(MEASURES)
        raise InputError(tr("“{name}” is not one of: {known}", name=excerpt(measure), known=known))
    if measure == "mttf" and target <= 0:
        raise InputError(tr("the target must be above 0"))
    if measure != "mttf" and not 0 < target < 1:
        raise InputError(tr("the target must be above 0 and below 1"))
    if measure == "mttf" or target <= 0.5:
        return lambda result: log_ratio(getattr(result, measure), float(target))
    complement = "availability" if measure == "unavailability" else "unavailability"
    return lambda result: -log_ratio(getattr(result, complement), float(1 - target))


def root_warnings(root: Root | None) -> tuple[str, ...]:
    if root is None or root.error < 1e-9:
        return ()
    message = tr(
        "The measure hardly changes here, so the value is known only to a relative error of {error}.",
        error=rounded(root.error, 1).plain,
    )
    return (message,)
