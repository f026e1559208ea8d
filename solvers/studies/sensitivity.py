"""Elasticities: by how many per cent a measure changes when a parameter grows by one per cent."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial
from typing import TYPE_CHECKING

from solvers.chains import chain_of
from solvers.common.ball_arithmetic import ball, precision
from solvers.common.errors import InputError, excerpt
from solvers.common.progress import Progress, silent
from solvers.common.translation import tr
from solvers.expressions.conversion import with_dependencies
from solvers.expressions.names import display_name
from solvers.model.diagram import Diagram
from solvers.model.edits import with_parameters
from solvers.model.model_units import in_model_units
from solvers.model.values import values_of
from solvers.notation.numbers import Bounded, rounded
from solvers.numeric.long_run import LongRun
from solvers.safety.schedules import shifts_periods
from solvers.studies.precise_measures import BITS, precise_measures
from solvers.studies.rational_chain import rational_chain
from solvers.studies.varied_model import VariedModel

if TYPE_CHECKING:
    from solvers.studies.linear_changes import Estimate
    from solvers.system import System

Pair = tuple[float, float]  # of the unavailability, and of the MTTF
# From a relative step of one parameter, the changes of their logarithms.
Changes = Callable[[Fraction], list[float]]

_PRECISE_STATES = 100
_PRECISE_STEP = Fraction(1, 10**90)
_PRECISE_FLOOR = 1e-70
_STEP = Fraction(1, 1000)
_MOST_STEPS, _LEAST_CHANGE = 12, 1e-7
_FLOOR = 1e-10
_DOUBLE_ERROR, _DIFFERENCE_ERROR, _WORST_ERROR = 1e-9, 1e-8, 1e-6
_MIDPOINT_STEP = Fraction(1, 10**5)
# What bounds leave out takes several more failures, so its elasticities are several times larger.
_BOUNDS_FACTOR = 5
# Past this, the step has changed the graph: a rate of 0 has become an arc.
_JUMP = 1e45


@dataclass(frozen=True)
class Elasticity:
    """∂ln(measure)/∂ln(parameter); None where the measure is 0 or infinite, or has no derivative."""

    parameter: str
    value: float
    unavailability: float | None
    mttf: float | None


@dataclass(frozen=True)
class Sensitivities:
    elasticities: tuple[Elasticity, ...]  # the largest effect on unavailability first
    warnings: tuple[str, ...] = ()
    errors: Pair = (0.0, 0.0)  # the likely ones of each column, where its measure is bounded


def sensitivities(diagram: Diagram, progress: Progress = silent) -> Sensitivities:
    """The elasticities ∂ln(m)/∂ln(x) of unavailability and MTTF to each parameter x that the model uses.

    Parameters defined by the one that changes follow it.

    Up to 100 drawn states, an elasticity is a forward difference of `precise_measures` with a relative step
    of 1e-90, which is right to a double's last digit. Larger models and plants take the adjoint method of
    `linear_changes`, in doubles, and a warning gives the error. Where that does not apply, as with laws, they
    take the five-point central difference, with ever shorter steps until two estimates agree to 1e-8; near
    the edge of a parameter's range, the five points lie on one side. There, a bounded measure takes a forward
    difference of its midpoint.

    Reference: Fornberg, "Generation of finite difference formulas on arbitrarily spaced grids",
    Math. Comp. 51 (1988), for the five-point formula.
    """
    return sensitivities_with_measures(diagram, progress)[0]


def sensitivities_with_measures(diagram: Diagram, progress: Progress) -> tuple[Sensitivities, LongRun]:
    diagram = in_model_units(diagram)
    varied, names = VariedModel(diagram), _used_parameters(diagram)
    shifting = [name for name in names if shifts_periods(diagram, name)]
    names = [name for name in names if name not in shifting]
    system = varied.system({}, progress)
    base = varied.solved(system, progress)
    measures = base.unavailability, base.mttf
    precise = _precise_differences(diagram, base) if names and not diagram.has_laws else None
    is_linear = names and not precise and not diagram.has_laws
    known = _linear_estimates(diagram, system, base, names, progress) if is_linear else []
    found, error = [], _DOUBLE_ERROR
    for done, name in enumerate(names):
        progress(tr("Changing each parameter"), done / len(names))
        pair = list(precise(name)) if precise else [math.nan, math.nan]
        missing = [not precise and 0 < measure < math.inf for measure in measures]
        for which, estimates in enumerate(known):
            if name in estimates and (doubt := estimates[name].relative_error) <= _WORST_ERROR:
                pair[which], missing[which] = _floored(estimates[name].elasticity, _FLOOR), False
                error = max(error, doubt)
        for differences, is_bounded in ((_double_differences, False), (_midpoint_differences, True)):
            wanted = [
                m and isinstance(each, Bounded) == is_bounded
                for m, each in zip(missing, measures, strict=True)
            ]
            if any(wanted):
                changes = differences(partial(_changes, varied, base, name, wanted, progress))
                error = max(error, _DIFFERENCE_ERROR)
                pair = [new if w else old for new, old, w in zip(changes, pair, wanted, strict=True)]
        usable = (
            c if 0 < m < math.inf and abs(c) < _JUMP else None for c, m in zip(pair, measures, strict=True)
        )
        found.append(Elasticity(name, float(values_of(diagram)[name]), *usable))
    found.sort(key=lambda each: (-abs(each.unavailability or 0), -abs(each.mttf or 0)))
    doubts = [*_doubts(measures, error), *_unfound(found, measures)] if names and not precise else []
    if shifting:
        words = tr("Left out, as a small change would leave the periods no common multiple: {names}.")
        doubts.append(words.format(names=", ".join(map(display_name, shifting))))
    errors = _bounds_error(measures[0]), _bounds_error(measures[1])
    warnings = (*base.general_warnings, *base.remarks(["unavailability", "mttf"]), *doubts)
    return Sensitivities(tuple(found), warnings, errors), base


def _unfound(found: list[Elasticity], measures: Pair) -> Iterator[str]:
    names = [
        display_name(each.parameter)
        for each in found
        if any(
            e is None and 0 < m < math.inf
            for e, m in zip((each.unavailability, each.mttf), measures, strict=True)
        )
    ]
    if names:
        words = tr("An elasticity could not be found for these, so their rank says nothing: {names}.")
        yield words.format(names=excerpt(", ".join(names), 120))


def _bounds_error(measure: float) -> float:
    return _BOUNDS_FACTOR * max(measure.width, float(_MIDPOINT_STEP)) if isinstance(measure, Bounded) else 0.0


def _doubts(measures: Pair, error: float) -> Iterator[str]:
    if likely := max(map(_bounds_error, measures)):
        words = tr(
            "The model is solved within bounds, and these elasticities are estimates from its likeliest "
            "states: each may be off by about {error}, which is not guaranteed."
        )
        yield words.format(error=rounded(likely, 1).plain)
    else:
        words = tr(
            "These elasticities are found in double precision: each may be off by about {error}, "
            "or by that share of itself if it is above 1."
        )
        yield words.format(error=f"1e{math.ceil(math.log10(error) - 1e-9)}")


def _linear_estimates(
    diagram: Diagram, system: System, base: LongRun, names: list[str], progress: Progress
) -> list[dict[str, Estimate]]:
    """Of the unavailability and of the MTTF, by parameter. Some may be missing."""
    from solvers.studies.linear_changes import elasticities

    return elasticities(diagram, system, base, names, progress)


def _used_parameters(diagram: Diagram) -> list[str]:
    """Those that an arc, the start, the period or a component depends on."""
    used = set(with_dependencies(replace(diagram, parameters={}).parameter_names, diagram.parameters))
    return [name for name in diagram.parameter_names if name in used and diagram.parameters.get(name)]


def _scaled(diagram: Diagram, name: str, step: Fraction) -> Diagram:
    return with_parameters(diagram, {name: str(values_of(diagram)[name] * (1 + step))})


def _precise_differences(diagram: Diagram, base: LongRun) -> Callable[[str], Pair] | None:
    """None when the model is too large for it, or its time scales are beyond the precision used."""
    if not 0 < len(diagram.states) <= _PRECISE_STATES:
        return None
    if diagram.has_timeline and (timeline := chain_of(diagram).timeline) and not timeline.inspection:
        return None
    operable = [state.operable for state in diagram.states]
    with precision(BITS):
        before = precise_measures(rational_chain(diagram), operable)
    for precise, double in zip(before, (base.unavailability, base.mttf), strict=True):
        if 0 < double < math.inf and not (
            math.isclose(precise, double, rel_tol=1e-9) and 1e-100 < double < 1e100
        ):
            return None

    def difference(name: str, step: Fraction) -> Pair:
        with precision(BITS):
            after = precise_measures(rational_chain(_scaled(diagram, name, step)), operable)
            first, second = (float((a / b - 1) / ball(step)) for a, b in zip(after, before, strict=True))
        return _floored(first, _PRECISE_FLOOR), _floored(second, _PRECISE_FLOOR)

    return lambda name: _either_way(partial(difference, name), _PRECISE_STEP)


def _changes(
    varied: VariedModel, base: LongRun, name: str, wanted: list[bool], progress: Progress, step: Fraction
) -> list[float]:
    """Of the logarithms of the measures that are wanted; the other is NaN."""
    value = values_of(varied.diagram)[name] * (1 + step)
    result = varied.long_run({name: str(value)}, progress, *wanted)
    pairs = (result.unavailability, base.unavailability), (result.mttf, base.mttf)
    return [math.log(a / b) if 0 < a < math.inf and 0 < b < math.inf else math.nan for a, b in pairs]


def _midpoint_differences(changes: Changes) -> Pair:
    """Of the unavailability and of 1/MTTF, which near a coverage of 1 are straighter than their logs."""

    def difference(step: Fraction) -> Pair:
        first, second = changes(step)
        return math.expm1(first) / float(step), -math.expm1(-second) / float(step)

    return _either_way(difference, _MIDPOINT_STEP)


def _double_differences(changes: Changes) -> Pair:
    def central(step: Fraction) -> list[float]:
        far_down, down, up, far_up = (changes(step * k) for k in (-2, -1, 1, 2))
        return [(8 * (up[i] - down[i]) - far_up[i] + far_down[i]) / float(12 * step) for i in (0, 1)]

    def one_sided(step: Fraction) -> list[float]:
        """Of the unavailability and of 1/MTTF, as in `_midpoint_differences`."""
        points = [(weight, changes(step * k)) for k, weight in enumerate((48, -36, 16, -3), 1)]
        return [
            sign * sum(weight * math.expm1(sign * logs[i]) for weight, logs in points) / float(12 * step)
            for i, sign in ((0, 1), (1, -1))
        ]

    def is_seen(estimate: float, step: Fraction) -> bool:
        """A change that is lost in rounding would agree with any other, at 0."""
        return math.isfinite(estimate) and abs(step) * max(abs(estimate), 1) >= _LEAST_CHANGE

    def difference(formula: Callable[[Fraction], list[float]], step: Fraction) -> Pair:
        # Ever shorter steps, until two estimates of each agree. A steep measure needs a far shorter one.
        settled, last = [math.nan, math.nan], formula(step)
        for turn in range(_MOST_STEPS):
            open_ones = [i for i in (0, 1) if math.isnan(settled[i]) and is_seen(last[i], step)]
            if not open_ones:
                break
            gentlest = min(max(abs(last[i]), 1) for i in open_ones)
            shorter = min(abs(step) / (16 if turn else 4), Fraction(float(_STEP) * 100 / gentlest))
            step, earlier = shorter if step > 0 else -shorter, last
            last = formula(step)
            for i in open_ones:
                if is_seen(last[i], step) and abs(last[i] - earlier[i]) <= 1e-8 * max(1, abs(last[i])):
                    settled[i] = last[i]
        return _floored(settled[0], _FLOOR), _floored(settled[1], _FLOOR)

    try:
        return difference(central, _STEP)
    except InputError:
        return _either_way(partial(difference, one_sided), _STEP)


def _either_way(difference: Callable[[Fraction], Pair], step: Fraction) -> Pair:
    """A parameter at the edge of its range, such as a coverage of 1, can move only one way."""
    for signed in (step, -step):
        try:
            return difference(signed)
        except InputError:
            continue
    return math.nan, math.nan


def _floored(value: float, floor: float) -> float:
    return 0.0 if abs(value) < floor else value
