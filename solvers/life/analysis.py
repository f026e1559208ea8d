"""Residual life of a product, from that of each group of like elements."""

import math
from collections.abc import Iterator, Mapping

import numpy as np

from solvers.common.errors import excerpt, place
from solvers.common.progress import Progress, silent
from solvers.common.translation import tr
from solvers.life.aged_element import UNDERFLOW
from solvers.life.elements import Product
from solvers.life.group import GroupAnalysis, analyse_group, largest_error
from solvers.life.operating_time import mean_time, percent_time
from solvers.life.residual import Estimate, Residual, percent_life
from solvers.life.results import PROMISED_ERROR, Life, OperatingTime, ProductResult
from solvers.life.section import element_name, read_product
from solvers.life.structure_function import log_product_readiness, product_readiness
from solvers.model.chain import Floats
from solvers.model.diagram import Diagram
from solvers.notation.numbers import rounded


def residual_life(diagram: Diagram, progress: Progress = silent) -> Life:
    """Readiness, residual operating time and residual life of the elements in a model's `life` section.

    Raises InputError, naming the element and the field, when the section cannot be used. A result whose
    estimated relative error is above 1e-6 comes with a warning.
    """
    return analyse(read_product(diagram), progress)


@np.errstate(all="ignore")  # logarithms of zero are meant
def analyse(product: Product, progress: Progress = silent) -> Life:
    groups = {}
    for position, (name, element) in enumerate(product.elements):
        done = position / len(product.elements)
        progress(tr("Finding the residual life"), done)
        with place("life"), place(element_name(name)):
            groups[name] = analyse_group(element, product.conditions, _fixed_at(progress, done))
    with place("life"):
        whole = _product_result(product, groups)
    results = {name: group.result for name, group in groups.items()}
    return Life(product.conditions, results, whole, (*product.warnings, *_inaccuracies(groups, whole)))


def _fixed_at(progress: Progress, done: float) -> Progress:
    return lambda stage, _: progress(stage, done)


def _product_result(product: Product, groups: Mapping[str, GroupAnalysis]) -> ProductResult:
    readiness = product_readiness(product, {name: group.log_readiness for name, group in groups.items()})
    lowest = product_readiness(product, {n: g.log_readiness - g.readiness_error for n, g in groups.items()})
    limited = [(group.residual, group.result.element.count) for group in groups.values() if group.residual]
    from_new = _exact([(Residual(residual.law, 0.0), count) for residual, count in limited], product)
    from_now = _exact(limited, product)
    life, life_limited_by = _least({name: group.result.group.life for name, group in groups.items()})
    rest, rest_limited_by = _least({name: group.result.group.residual_life for name, group in groups.items()})
    loaded = {
        name: np.log(group.result.load.readiness) for name, group in groups.items() if group.result.load
    }
    alive = {name: np.array([group.readiness.log_alive]) for name, group in groups.items()}
    operating_time, operating_error = _operating_time(product, groups)
    return ProductResult(
        readiness=tuple(readiness.tolist()),
        unconditional_readiness=tuple(product_readiness(product, loaded).tolist()) if loaded else None,
        life=life,
        residual_life=rest,
        life_exact=min(from_new.value, life),
        residual_life_exact=min(from_now.value, rest),
        life_limited_by=life_limited_by,
        residual_life_limited_by=rest_limited_by,
        relative_error=largest_error(
            from_new.error,
            from_now.error,
            operating_error,
            *((readiness - lowest) / np.maximum(readiness, 1e-300)),
        ),
        operating_time=operating_time,
        operable=float(product_readiness(product, alive)[0]),
    )


def _operating_time(product: Product, groups: Mapping[str, GroupAnalysis]) -> tuple[OperatingTime, float]:
    """From the structure function at the elements' readiness; with the relative error."""
    (name, only), *others = product.elements
    if not others and only.count == 1 and product.structure is None:
        return groups[name].result.operating_time, 0.0

    def each(horizons: Floats) -> dict[str, Floats]:
        return {name: group.readiness.log_at(horizons) for name, group in groups.items()}

    def curve(horizons: Floats) -> Floats:
        return log_product_readiness(product, each(horizons))

    def error_at(horizon: float) -> float:
        found = each(np.array([horizon]))
        lowest = {name: own - groups[name].readiness.error_of(own) for name, own in found.items()}
        fall = log_product_readiness(product, found) - log_product_readiness(product, lowest)
        return float(np.fmax(fall[0], 0.0))

    start = float(curve(np.zeros(1))[0])
    if start < -UNDERFLOW:
        return OperatingTime(0.0, None), 0.0
    scales = [
        float(np.clip(np.log(group.result.operating_time.mean) - group.readiness.log_alive, -700, 700))
        for group in groups.values()
        if group.result.operating_time.mean
    ] or [0.0]
    mean = mean_time(curve, scales)
    percent = percent_time(curve, start, product.conditions.gamma, min(scales), error_at)
    error = max(mean.error + error_at(mean.value), percent.error if percent else 0.0)
    return OperatingTime(mean.value, percent.value if percent else None), error


def _exact(groups: list[tuple[Residual, int]], product: Product) -> Estimate:
    return percent_life(groups, product.conditions.gamma) if groups else Estimate(math.inf, 0.0)


def _least(times: Mapping[str, float]) -> tuple[float, str | None]:
    name = min(times, key=times.__getitem__)
    return times[name], name if math.isfinite(times[name]) else None


def _inaccuracies(groups: Mapping[str, GroupAnalysis], whole: ProductResult) -> Iterator[str]:
    for name, group in groups.items():
        if group.result.relative_error > PROMISED_ERROR:
            yield tr(
                "Element {name}: the accuracy of 1e-6 is not assured. The relative error may reach {error}.",
                name=excerpt(name),
                error=rounded(group.result.relative_error, 1).plain,
            )
    if whole.relative_error > PROMISED_ERROR:
        yield tr(
            "The product: the accuracy of 1e-6 is not assured. The relative error may reach {error}.",
            error=rounded(whole.relative_error, 1).plain,
        )
