"""Seeded random chains with rates up to 15 orders apart, against exact arithmetic."""

import random
from fractions import Fraction

import numpy as np
import pytest
from numpy.testing import assert_allclose

from solvers.model.chain import Chain, NumberedIds, Rates
from solvers.numeric.long_run import long_run, stacked_long_run
from solvers.numeric.transient import transient
from tests import exact
from tests.chains import birth_death


def random_chain(seed, largest):
    """Sparse enough that absorbing states, several closed classes and unreachable states all occur."""
    draw = random.Random(seed)
    size = draw.randint(1, largest)
    pairs = [(draw.randrange(size), draw.randrange(size)) for _ in range(draw.randint(size, 4 * size))]
    rates = {pair: draw.randint(1, 999) * Fraction(10) ** draw.randint(-13, 0) for pair in pairs}
    operable = [draw.random() < 0.75 for _ in range(size)]
    weights = [1] + [draw.random() < 0.2 for _ in range(size - 1)]
    start = [Fraction(weight, sum(weights)) for weight in weights]
    arcs = Rates.from_arcs(size, *zip(*rates, strict=True), [float(rate) for rate in rates.values()])
    chain = Chain(NumberedIds(size), arcs, np.array(operable), np.array(start, float))
    return chain, exact.generator(size, rates), start, operable


@pytest.mark.parametrize("seed", range(200))
def test_limits_and_sojourn_times(seed):
    chain, q, start, operable = random_chain(seed, 70 if seed % 10 == 0 else 12)
    found = long_run(chain)
    steady, times = exact.limit(q, start), exact.sojourn_times(q, start, operable)
    ends = exact.limit(exact.until_failure(q, operable), start)
    failed = [i for i, up in enumerate(operable) if not up]
    frequency = sum(steady[i] * q[i][j] for i, up in enumerate(operable) if up for j in failed)
    assert_allclose(found.steady, np.array(steady, float), rtol=1e-12)
    assert_allclose(found.sojourn, np.array(times, float), rtol=1e-12)
    assert_allclose(found.first_failure, np.array(ends, float) * ~chain.operable, rtol=1e-12)
    assert_allclose(
        [found.unavailability, found.mttf, found.failure_frequency, found.failure_probability],
        np.array(
            [sum(steady[i] for i in failed), sum(times), frequency, sum(ends[i] for i in failed)], float
        ),
        rtol=1e-12,
    )


@pytest.mark.parametrize("seed", range(40))
def test_probabilities_in_time(seed):
    chain, q, start, operable = random_chain(seed, 7)
    time = 1.7 * 10.0 ** random.Random(seed).randint(-6, 13)
    found = transient(chain, [0, time])
    now, mean = map(np.array, exact.course(q, start, time))
    surviving = np.array(exact.course(exact.until_failure(q, operable), start, time)[0])
    up = chain.operable
    assert_allclose(found.probabilities, [chain.start, now], rtol=1e-12, atol=1e-250)
    failures = time * mean[up] @ np.array(q, float)[up][:, ~up].sum(axis=1)
    assert_allclose(found.failures, [0, failures], rtol=1e-12, atol=1e-250)
    assert_allclose(
        [
            found.reliability[1],
            found.unreliability[1],
            found.mean_availability[1],
            found.mean_unavailability[1],
        ],
        [surviving[up].sum(), surviving[~up].sum(), mean[up].sum(), mean[~up].sum()],
        rtol=1e-12,
        atol=1e-250,
    )


@pytest.mark.parametrize("time", [1e-3, 1.0, 90.0])
def test_the_far_end_of_a_long_row_is_a_poisson_term(time):
    chain = birth_death(np.ones(60), np.zeros(60), np.arange(61) < 60)
    terms = np.exp(-time) * np.cumprod(np.append(1, time / np.arange(1, 60)))
    assert_allclose(transient(chain, [time]).probabilities[0, :60], terms, rtol=1e-12, atol=1e-290)


def test_a_valley_below_the_range_of_doubles_does_not_cut_the_chain():
    slow, fast = np.full(100, 1e-6), np.ones(100)
    chain = birth_death(np.append(slow, fast), np.append(fast, slow), np.arange(201) < 100)
    found = long_run(chain)
    assert found.availability == pytest.approx(0.5, rel=1e-12)
    assert found.mttf == np.inf
    assert any("finite but above 1e308" in warning for warning in found.warnings)
    assert found.sojourn[99] == pytest.approx(1e6, rel=1e-12)
    assert np.isnan(found.first_failure).all()


def test_a_stack_of_chains():
    failure = np.array([1e-9, 1e-3, 1e-140])
    start, ones = np.array([1.0, 0, 0]), np.ones(3)
    unit = Rates(np.array([0, 1, 2]), np.array([1, 0]), np.array([2 * failure, ones]))
    _, unavailability, _ = stacked_long_run(unit, start[:2], np.array([True, False]))
    assert_allclose(unavailability, 2 * failure / (1 + 2 * failure), rtol=1e-14)
    pair = Rates(np.array([0, 1, 3, 3]), np.array([1, 0, 2]), np.array([2 * failure, ones, failure]))
    *_, mttf = stacked_long_run(pair, start, np.array([True, True, False]))
    assert_allclose(mttf, (3 * failure + 1) / (2 * failure**2), rtol=1e-14)


@pytest.mark.parametrize(("failure", "time"), [(1e-6, 1.2e25), (3e-5, 3e19), (1e-2, 10.0)])
def test_the_stated_error_holds_far_in_the_tail(failure, time):
    births, deaths = failure * np.arange(4.0, 0, -1), np.array([1.0, 1, 1, 0])
    rates = {(k, k + 1): Fraction(births[k]) for k in range(4)} | {(k + 1, k): Fraction(1) for k in range(3)}
    expected = sum(exact.course(exact.generator(5, rates), [1, 0, 0, 0, 0], time)[0][:4])
    found = transient(birth_death(births, deaths, np.arange(5) < 4), [time])
    assert abs(found.reliability[0] / expected - 1) <= found.accuracy.error < 1e-10
    assert (found.accuracy.error == 1e-12) == (expected > 1e-10)
