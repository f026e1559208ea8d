"""Every answer for one group of like elements."""

import math
from dataclasses import dataclass

import numpy as np

from solvers.common.progress import Progress
from solvers.life.aged_element import UNDERFLOW, AgedElement, with_enough_depth
from solvers.life.elements import Conditions, Element
from solvers.life.families import Family
from solvers.life.fewest_restorations import fewest_restorations
from solvers.life.load_correction import load_correction
from solvers.life.readiness import Readiness
from solvers.life.residual import Residual, percent_life
from solvers.life.results import ElementResult, GroupLife, OperatingTime, ResidualLife
from solvers.life.roots import crossing
from solvers.model.chain import Floats


@dataclass(frozen=True)
class GroupAnalysis:
    """The answers, with what the product's answers are made from."""

    result: ElementResult
    residual: Residual | None
    log_readiness: Floats
    readiness_error: Floats
    readiness: Readiness


def analyse_group(element: Element, conditions: Conditions, progress: Progress) -> GroupAnalysis:
    return with_enough_depth(lambda depth: _attempt(element, conditions, depth, progress))


def _attempt(element: Element, conditions: Conditions, depth: float, progress: Progress) -> GroupAnalysis:
    aged = AgedElement(element, conditions, depth, progress)
    residual, readiness = aged.residual, aged.readiness
    log_readiness = readiness.log_at(aged.horizons)
    mean, percent = readiness.mean(), readiness.percent(conditions.gamma)
    operating_time = OperatingTime(mean.value, percent.value if percent else None)
    load, load_error = (None, 0.0)
    if conditions.load:
        load, load_error = load_correction(aged, conditions.load, operating_time, depth, progress)
    residual_life, group, life_error = _lives(aged)
    readiness_error = readiness.error_of(log_readiness)
    renewed = element.restoration == "full"
    result = ElementResult(
        element=element,
        alive=math.exp(readiness.log_alive),
        readiness=tuple(np.exp(log_readiness).tolist()),
        operating_time=operating_time,
        stationary=stationary_limit(aged.failures.life(1), conditions.gamma) if renewed else None,
        residual_life=residual_life,
        group=group,
        load=load,
        fewest_restorations=(
            None if conditions.required is None else fewest_restorations(element, conditions, progress)
        ),
        closed_form=math.isinf(aged.failures.depth_reached()),
        relative_error=largest_error(
            *readiness_error, mean.error + load_error, percent.error if percent else 0, life_error
        ),
    )
    return GroupAnalysis(result, residual, log_readiness, readiness_error, readiness)


def stationary_limit(life: Family, gamma: float) -> OperatingTime:
    """As l and τ grow, K tends to ∫F̄/T₀ over (y, ∞), whose mean is T₀/2 + σ²/(2T₀).

    This is the limit of the forward recurrence time (Cox, Renewal Theory, 1962).
    """
    log_mean = life.log_mean()
    found = crossing(lambda y: log_mean + math.log(gamma) - life.log_excess(np.log(y)), log_mean)
    return OperatingTime(float(np.exp(life.log_second_moment() - log_mean)) / 2, found.time)


def largest_error(*errors: float) -> float:
    """The largest relative error; 1 stands for no correct digit."""
    return float(np.max(np.fmin(errors, 1.0)))


def _lives(aged: AgedElement) -> tuple[ResidualLife, GroupLife, float]:
    residual, gamma, count = aged.residual, aged.conditions.gamma, aged.element.count
    if residual is None:
        endless = ResidualLife((1.0,) * len(aged.horizons), math.inf, math.inf)
        return endless, GroupLife(math.inf, math.inf), 0
    cumulative = residual.cumulative_hazard(aged.horizons)
    mean, single = residual.mean(), percent_life([(residual, 1)], gamma)
    together = percent_life([(residual, count)], gamma) if count > 1 else single
    from_new = percent_life([(Residual(residual.law, 0.0), count)], gamma)
    furthest = np.max(aged.horizons[cumulative < UNDERFLOW], initial=0.0)
    return (
        ResidualLife(tuple(np.exp(-cumulative).tolist()), mean.value, single.value),
        GroupLife(from_new.value, together.value),
        largest_error(mean.error, single.error, together.error, from_new.error, residual.error_at(furthest)),
    )
