import itertools
import math

import numpy as np
import pytest
from scipy import stats

from solvers.common.errors import InputError
from solvers.common.progress import Cancelled
from solvers.life.analysis import residual_life
from solvers.life.life_curves import readiness_curves, survival_curves
from solvers.life.section import read_product
from solvers.life.state_diagram import element_diagram
from solvers.solution import solve
from tests.solvers.life.references import (
    exponential,
    full,
    gamma,
    incomplete,
    lognormal,
    minimal,
    model,
    solved,
    weibull,
)

RATES = {"A": 1e-4, "B": 3e-4, "C": 2e-4}


def unrestored(**counts):
    return {
        n: {"law": exponential(r), "restoration": "none", "count": counts.get(n)} for n, r in RATES.items()
    }


def test_customary_and_exact_life():
    product = residual_life(model(unrestored(A=5))).product
    assert [product.life, product.residual_life] == pytest.approx([-math.log(0.9) / 5e-4] * 2, 1e-10)
    assert [product.life_exact, product.residual_life_exact] == pytest.approx(
        [-math.log(0.9) / 1e-3] * 2, 1e-10
    )
    assert product.life_limited_by == product.residual_life_limited_by == "A"


def test_different_groups_may_limit_the_life_and_the_residual_life():
    elements = {"Early": minimal(weibull(0.5, 20_000), 0), "Worn": minimal(weibull(6, 3500), 0)}
    product = residual_life(model(elements)).product
    assert (product.life_limited_by, product.residual_life_limited_by) == ("Early", "Worn")


def test_a_product_that_never_wears_out():
    product = residual_life(model({"A": minimal(weibull(2, 900), None)})).product
    assert (product.life, product.residual_life_exact, product.life_limited_by) == (math.inf, math.inf, None)


@pytest.mark.parametrize("elapsed", [3000, 200_000])
@pytest.mark.parametrize(
    ("structure", "units", "works"),
    [
        (None, "ABC", all),
        ("series(A, parallel(B, C))", "ABC", lambda up: up[0] and any(up[1:])),
        ("vote(2, 3*A)", "AAA", lambda up: sum(up) >= 2),
        ("vote(3, 2*A, B, series(2*C))", "AABCC", lambda up: sum(up[:3]) + all(up[3:]) >= 3),
        ("standby(B, 2*C)", "BCC", any),
    ],
)
def test_structures_against_every_combination(structure, units, works, elapsed):
    chances = [math.exp(-RATES[unit] * (elapsed + 100) * (2 if unit == "A" else 1)) for unit in units]
    expected = sum(
        math.prod(chance if operable else 1 - chance for chance, operable in zip(chances, up, strict=True))
        for up in itertools.product([True, False], repeat=len(units))
        if works(up)
    )
    life = residual_life(model(unrestored(A=2), elapsed, [100], structure=structure))
    assert life.product.readiness == pytest.approx([expected], rel=1e-11, abs=0)


def test_load_weights_are_negative_binomial_for_exponential_laws():
    life = residual_life(model({"A": full(exponential(1e-3), 3, 2)}, 2000, [100], load=exponential(3e-3)))
    weights = [stats.nbinom.cdf(3, j, 0.75) for j in (1, 2, 3)]
    readiness = math.exp(-0.1) * stats.poisson.pmf(range(4), 2) @ [1, *weights]
    assert life.elements["A"].load.probabilities == pytest.approx(weights, 1e-10)
    assert life.product.unconditional_readiness == pytest.approx([readiness**2], 1e-10)


@pytest.mark.parametrize("required", [0, 50, 4000, 900_000])
def test_fewest_restorations(required):
    shapes = 3 * np.arange(1, 2000)
    survival = stats.gamma.sf(3000 + required, shapes, scale=400) / stats.gamma.sf(3000, shapes, scale=400)
    result = solved(full(gamma(3, 400), 1, count=4), required=required)
    assert result.fewest_restorations == np.argmax(survival**4 >= 0.9)


def test_fewest_restorations_are_enough_and_one_fewer_is_not():
    fewest = solved(full(weibull(2, 900), 0), required=5000).fewest_restorations
    fewer, enough = (solved(full(weibull(2, 900), n)).group.residual_life for n in (fewest - 1, fewest))
    assert fewer < 5000 <= enough


def test_a_heavy_tail_may_need_no_restoration_where_one_would_not_do():
    none, one = (solved(full(lognormal(0, 0.5), limit), 10).group.residual_life for limit in (0, 1))
    assert one < none
    assert solved(full(lognormal(0, 0.5), 5), 10, required=(one + none) / 2).fewest_restorations == 0


def test_the_listed_lives_may_not_be_enough():
    element = incomplete(*[exponential(1e-3)] * 3) | {"limit": 0}
    assert solved(element, required=150).fewest_restorations == 2
    assert solved(element, required=2000).fewest_restorations is None


@pytest.mark.parametrize(
    ("element", "rates"),
    [
        (full(exponential("2 lambda"), 3), [1e-3] * 4),
        (incomplete(exponential("lambda"), exponential(2e-3), exponential(7e-4)), [5e-4, 2e-3, 7e-4]),
    ],
)
def test_the_state_diagram_gives_the_same_numbers(element, rates):
    diagram = model({"A": element}, 3000, [500], parameters={"lambda": "5e-4"})
    result, solution = (
        residual_life(diagram).elements["A"],
        solve(element_diagram(diagram, "A"), [3000, 3500]),
    )
    now, later = solution.at
    ready = sum(now.probabilities[str(i)] * math.exp(-500 * rate) for i, rate in enumerate(rates))
    assert [result.alive, *result.readiness] == pytest.approx([now.reliability, ready], 1e-9)
    assert result.residual_life.survival == pytest.approx([later.reliability / now.reliability], 1e-9)
    assert solution.mttf == pytest.approx(sum(1 / rate for rate in rates))


@pytest.mark.parametrize(
    ("element", "cause"), [(full(weibull(2, 5), 1), "exponential"), (full(exponential(1), None), "no limit")]
)
def test_elements_with_no_state_diagram(element, cause):
    with pytest.raises(InputError, match=f"element A: .*{cause}"):
        element_diagram(model({"A": element}), "A")


def test_curves():
    product = read_product(model({"A": full(exponential(1e-3), 2, 3), "B": unrestored()["B"]}, compare=[10]))
    single, whole, survival = (
        readiness_curves(product, "A"),
        readiness_curves(product, None),
        survival_curves(product),
    )
    assert list(single.by_elapsed) == [10, 3000]
    assert single.by_elapsed[3000] == pytest.approx(
        stats.poisson.cdf(2, 3) * np.exp(-single.horizons / 1e3), abs=1e-9
    )
    at_ten = stats.poisson.cdf(2, 0.01) ** 3 * np.exp(-3.3e-3 * whole.horizons - 3e-3)
    assert whole.by_elapsed[10] == pytest.approx(at_ten, abs=1e-9)
    group = (stats.poisson.cdf(2, 3 + survival.horizons / 1e3) / stats.poisson.cdf(2, 3)) ** 3
    assert survival.product == pytest.approx(group * np.exp(-3e-4 * survival.horizons), abs=1e-9)


def test_long_work_can_be_cancelled():
    calls = itertools.count()

    def progress(stage, done):
        if next(calls) == 5:
            raise Cancelled

    with pytest.raises(Cancelled):
        residual_life(model({"A": full(weibull(1.7, 3), None)}), progress)


@pytest.mark.parametrize(
    ("structure", "survival", "mean"),
    [
        (None, lambda a, b: a * b, 1 / 4e-4),
        ("parallel(A, B)", lambda a, b: a + b - a * b, 1 / 1e-4 + 1 / 3e-4 - 1 / 4e-4),
    ],
    ids=["series", "parallel"],
)
def test_the_products_operating_time_follows_its_structure(structure, survival, mean):
    elements = {name: full(exponential(RATES[name]), None) for name in "AB"}
    times = residual_life(model(elements, structure=structure)).product.operating_time
    assert times.mean == pytest.approx(mean, 1e-9)
    assert survival(math.exp(-1e-4 * times.gamma), math.exp(-3e-4 * times.gamma)) == pytest.approx(0.9, 1e-9)


def test_a_product_that_is_unlikely_to_be_operable_has_a_mean_operating_time_alone():
    times = residual_life(model(unrestored())).product.operating_time
    assert (times.mean, times.gamma) == (pytest.approx(math.exp(-6e-4 * 3000) / 6e-4, 1e-9), None)


def test_operating_times_of_renewed_lives_are_the_area_and_the_level_of_the_readiness():
    elements = {"A": full(weibull(2.5, 2000), 4), "B": full(gamma(3, 400), 5)}
    setting = {"structure": "parallel(A, B)", "load": weibull(1.5, 500)}
    life = residual_life(model(elements, **setting))
    whole, loaded = life.product.operating_time, life.elements["A"].load.operating_time
    nodes, weights = np.polynomial.legendre.leggauss(48)
    again = residual_life(
        model(elements, horizons=[whole.gamma, loaded.gamma, *(5000 * (nodes + 1))], **setting)
    )
    readiness, under_load = again.product.readiness, again.elements["A"].load.readiness
    assert [readiness[0], under_load[1]] == pytest.approx([0.9, 0.9], 1e-8)
    areas = [5000 * weights @ curve[2:] for curve in (readiness, under_load)]
    assert [whole.mean, loaded.mean] == pytest.approx(areas, 1e-6)


def test_an_unlikely_but_very_long_life_counts_in_the_mean():
    mean = solved(incomplete(weibull(30, 1000), exponential(1e-15)), 300).operating_time.mean
    assert mean == pytest.approx(1000 * math.gamma(1 + 1 / 30) - 300 + 0.3**30 * 1e15, 1e-6)
