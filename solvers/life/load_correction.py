"""The load–strength correction: the product's failures are the load, an element's life is its strength.

Term j of the readiness is weighted by P{Y_j < X_p} = ∫F̄_p(t) g_j(t) dt. Y_j, with density g_j, is the time to
the product's j-th failure, and X_p is the element's whole life. The integral is the usual one of
stress–strength interference, taken by `quadrature`. Its error estimate adds those of the rule and both laws.
"""

import math

import numpy as np

from solvers.common.progress import Progress
from solvers.life.aged_element import UNDERFLOW, AgedElement, require_depth
from solvers.life.elements import Element, LawChoice
from solvers.life.failure_times import FailureTimes
from solvers.life.law import Law
from solvers.life.operating_time import percent_time
from solvers.life.results import LoadCorrection, OperatingTime
from solvers.model.chain import Floats
from solvers.numeric.quadrature import log_integrals


def load_correction(
    aged: AgedElement, load: LawChoice, plain: OperatingTime, depth: float, progress: Progress
) -> tuple[LoadCorrection, float]:
    """K with term j weighted by P{Y_j < X_p}, and the relative error. `plain` is that with no load."""
    limit, horizons = aged.element.limit, aged.horizons
    if aged.residual is None or not limit:
        return LoadCorrection((), tuple(np.exp(aged.readiness.log_at(horizons)).tolist()), plain), 0.0
    loads = FailureTimes(Element((load,), "full", limit), depth, limit + 1, progress)
    strength = aged.residual.law
    weights, errors = np.array([_log_sooner(loads.time_to(j), strength) for j in range(1, limit + 1)]).T
    numbers, log_weights = range(limit + 1), np.append(0.0, weights)

    def curve(y: Floats) -> Floats:
        terms = aged.readiness.log_terms(numbers, y) + log_weights[:, None]
        return np.minimum(np.logaddexp.reduce(terms, axis=0), 0.0)

    readiness, gamma = curve(horizons), aged.conditions.gamma
    smallest = np.min(readiness, initial=weights.min())
    require_depth(min(loads.depth_reached(), aged.failures.depth_reached()), min(-smallest, UNDERFLOW))
    error = float(errors.max())
    mean = float(np.exp(np.logaddexp.reduce(aged.readiness.log_areas(numbers) + log_weights)))
    at_gamma = error * min(1.0, -math.log(gamma)) + float(aged.readiness.error_of(np.log([gamma]))[0])
    start, guess = float(curve(np.zeros(1))[0]), aged.failures.life(1).centre
    percent = percent_time(curve, start, gamma, guess, lambda _: at_gamma)
    times = OperatingTime(mean, percent.value if percent else None)
    correction = LoadCorrection(tuple(np.exp(weights).tolist()), tuple(np.exp(readiness).tolist()), times)
    return correction, max(error, percent.error if percent else 0.0)


def _log_sooner(first: Law, second: Law) -> tuple[float, float]:
    """ln P{first < second} = ln ∫F̄₂ f₁, and its relative error."""
    own = first.landmarks(800.0)
    marks = np.concatenate([own, first.corners(), second.outline()])
    breaks = np.unique(np.clip(marks, own[0], own[-1]))[None, :]
    (value,), (error,) = log_integrals(lambda _, x: first.log_density(x) + second.log_survival(x), breaks)
    return min(float(value), 0.0), float(error) + first.error + second.error
