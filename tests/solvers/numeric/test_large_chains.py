"""Chains past the dense methods, against closed forms."""

import mpmath
import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import stats

from solvers.common.errors import AccuracyError
from solvers.common.progress import Cancelled, silent
from solvers.model.chain import Chain
from solvers.numeric import steady_solver as choice
from solvers.numeric import transient_solver
from solvers.numeric.long_run import long_run
from solvers.numeric.sparse import (
    aggregation,
    chebyshev,
    frontal,
    implicit_steps,
    iteration,
    krylov,
    sparse_lu,
)
from solvers.numeric.sparse.sparse_lu import factored
from solvers.numeric.steady_solver import steady_weights
from solvers.numeric.transient import transient
from tests.chains import birth_death, chain, failed_units, grid, independent_probabilities, independent_units

UNITS = 13
RARE = np.arange(1, UNITS + 1) / 1e4, np.arange(2, UNITS + 2) / 100
# Two of the units change state a billion and a hundred thousand times more slowly than the others.
NEARLY_DECOMPOSABLE = (
    np.append(np.linspace(0.1, 0.5, UNITS - 2), [1e-9, 2e-5]),
    np.append(np.linspace(1, 2, UNITS - 2), [3e-9, 1e-5]),
)


@pytest.fixture
def iterated(monkeypatch):
    """Puts the direct methods as far out of reach for a few units as they are for many."""
    monkeypatch.setattr(choice, "DENSE_STATES", 100)
    monkeypatch.setattr(transient_solver, "_NEVER_DENSE", 0)
    monkeypatch.setattr(transient_solver, "_STEPS_FIRST", 0)
    monkeypatch.setattr(frontal, "_MOST_STORED", 0)
    monkeypatch.setattr(sparse_lu, "MOST_SECONDS", 0)


def close(found, expected):
    assert_allclose(found, expected, rtol=1e-9, atol=1e-280)


def product_form(*sides):
    weights = np.ones(1)
    for births, deaths in sides:
        weights = np.outer(weights, np.cumprod(np.append(1, births / deaths))).ravel()
    return weights / weights.sum()


@pytest.mark.parametrize(("rates", "method"), [(RARE, "gauss-seidel"), (NEARLY_DECOMPOSABLE, "aggregation")])
def test_steady_state_of_independent_units(rates, method, monkeypatch):
    monkeypatch.setattr(choice, "_MORE_SWEEPS", 0)
    found = long_run(independent_units(*rates, tolerated=3))
    close(found.steady, independent_probabilities(*rates))
    assert method in found.accuracy.methods


@pytest.mark.parametrize("rates", [RARE, NEARLY_DECOMPOSABLE])
@pytest.mark.slow
def test_independent_units_up_to_a_rate_times_time_of_a_billion(rates, iterated):
    rates = [each[2:] for each in rates]
    times = [1e9, 0, 1e-3, 30]
    found = transient(independent_units(*rates, tolerated=2), times)
    close(found.probabilities, [independent_probabilities(*rates, time) for time in times])
    assert found.accuracy.floor == 0
    close(
        found.unavailability[0],
        independent_probabilities(*rates, 1e9)[failed_units(UNITS - 2).sum(axis=1) > 2].sum(),
    )


@pytest.mark.parametrize(("failure", "time"), [(1e-2, 1e9), (1e-2, 20.0), (0.5, 1e5), (1e-6, 1e9)])
def test_unmerged_like_units_agree_with_their_merged_chain(failure, time):
    counts = np.arange(UNITS)
    merged = birth_death((UNITS - counts) * failure, counts + 1.0, np.arange(UNITS + 1) <= 10)
    apart = independent_units(np.full(UNITS, failure), np.ones(UNITS), tolerated=10)
    for name in ("unavailability", "mttf", "failure_frequency"):
        close(getattr(long_run(apart), name), getattr(long_run(merged), name))
    on_the_edge = failed_units(UNITS).sum(axis=1) == 11
    close(long_run(apart).first_failure, on_the_edge / on_the_edge.sum())
    found, expected = transient(apart, [time], each_state=False), transient(merged, [time])
    for name in ("unavailability", "reliability", "unreliability", "mean_unavailability", "failure_density"):
        close(getattr(found, name), getattr(expected, name))
    close(found.failures, expected.failures)


def test_sweeps_vouch_for_a_nearly_decomposable_chain_only_when_they_are_right():
    rates = independent_units(*NEARLY_DECOMPOSABLE, tolerated=3).rates
    assert iteration.Solver(rates, silent).by_sweeps(100) is None
    weights, error = iteration.Solver(rates, silent).by_sweeps(4_000)
    assert_allclose(weights / weights.sum(), independent_probabilities(*NEARLY_DECOMPOSABLE), rtol=error)


def test_an_iteration_that_fails_gives_no_answer(monkeypatch):
    monkeypatch.setattr(aggregation, "steady_weights", lambda *arguments: None)
    monkeypatch.setattr(frontal, "_MOST_STORED", 0)
    monkeypatch.setattr(sparse_lu, "MOST_SECONDS", 0)
    for name in ("_FIRST_SWEEPS", "_MORE_SWEEPS", "_LAST_SWEEPS"):
        monkeypatch.setattr(choice, name, 100)
    with pytest.raises(AccuracyError, match="does not converge"):
        long_run(independent_units(*NEARLY_DECOMPOSABLE, tolerated=3))


def test_a_walk_of_a_hundred_thousand_states():
    size, edge = 100_000, 50_000
    walk = birth_death(np.ones(size - 1), np.ones(size - 1), np.arange(size) < edge)
    found = long_run(walk)
    close(found.steady, np.full(size, 1 / size))
    close(found.mttf, edge * (edge + 1) / 2)
    modes = np.arange(1, 200) * np.pi / size
    decays = np.exp(-4 * np.sin(modes / 2) ** 2 * 1e9)
    below = edge / size + (decays * np.sin(modes * edge) / np.tan(modes / 2)).sum() / size
    close(transient(walk, [1e9], each_state=False).availability, [below])


def test_a_hundred_thousand_like_units():
    count, edge = 100_000, 6_400
    units = birth_death(
        np.arange(count, 0, -1) * 0.001, np.arange(1, count + 1) * 0.015, np.arange(count + 1) < edge
    )
    found = long_run(units)
    close(found.steady, stats.binom.pmf(np.arange(count + 1), count, 1 / 16))
    with mpmath.workdps(40):
        step = total = mpmath.mpf(0)
        for failed in range(edge):
            step = (1 + failed * step * mpmath.mpf("0.015")) / ((count - failed) * mpmath.mpf("0.001"))
            total += step
    close(found.mttf, float(total))


def test_what_is_not_resolved_is_said(monkeypatch):
    monkeypatch.setattr(implicit_steps, "trajectory", lambda *request: None)
    monkeypatch.setattr(chebyshev, "MOST_JUMPS", 0)
    for name in ("_QUICK", "_MODERATE", "_LINE_STEPS"):
        monkeypatch.setattr(transient_solver, name, 0)
    monkeypatch.setattr(transient_solver, "_FEW_STEPS", 10)
    walk = birth_death(np.ones(700), np.full(700, 2.0), np.arange(701) < 700)
    found = transient(walk, [1e5], each_state=False)
    assert found.unavailability[0] < found.accuracy.floor < 1e-30
    assert "not resolved" in found.accuracy.warnings[0]


@pytest.mark.parametrize("ratio", [1.0, 1e-5])
def test_a_wide_grid(ratio, monkeypatch):
    monkeypatch.setattr(choice, "_FIRST_SWEEPS", 10)
    monkeypatch.setattr(choice, "_MORE_SWEEPS", 10)
    sides = [(np.full(70, ratio), np.ones(70))] * 2
    weights, accuracy = steady_weights(grid(*sides), silent)
    close(weights.shares(), product_form(*sides))
    assert accuracy.methods == ("sparse elimination",)


def test_the_front_keeps_a_state_that_touches_all_others():
    sides = [(np.ones(49), np.ones(49))] * 2
    cells = grid(*sides)
    everywhere = np.arange(cells.size)
    failing = chain(
        cells.size + 1,
        np.concatenate([cells.sources(), everywhere, np.full(cells.size, cells.size)]),
        np.concatenate([cells.targets, np.full(cells.size, cells.size), everywhere]),
        np.concatenate([cells.values, np.full(cells.size, 1e-9), np.ones(cells.size)]),
        np.arange(cells.size + 1) < cells.size,
    )
    close(frontal.Plan(failing.rates).weights(silent).floats(), np.append(np.full(cells.size, 1e9), 1))


def test_several_large_closed_classes(iterated):
    rare = [each[:9] for each in RARE]
    units = independent_units(*rare, tolerated=3)
    rates, size = units.rates, units.size
    fork = chain(
        2 * size + 2,
        np.concatenate([rates.sources(), rates.sources() + size, [2 * size] * 3]),
        np.concatenate([rates.targets, rates.targets + size, [0, size + 5, 2 * size + 1]]),
        np.concatenate([rates.values, 2 * rates.values, [1, 3, 4]]),
        np.concatenate([units.operable, units.operable, [True, False]]),
        start=2 * size,
    )
    found, inside = long_run(fork), independent_probabilities(*rare)
    close(found.steady, np.concatenate([inside / 8, inside * 3 / 8, [0, 0.5]]))
    close(transient(fork, [1e9]).probabilities[0], found.steady)
    assert "several closed classes" in found.warnings[0]


def test_long_work_can_be_cancelled():
    def cancel(stage, done):
        raise Cancelled

    with pytest.raises(Cancelled):
        long_run(independent_units(*RARE, tolerated=3), cancel)
    with pytest.raises(Cancelled):
        transient(independent_units(*RARE, tolerated=3), [10], cancel)


@pytest.mark.parametrize("tolerated", [1, 6])
def test_the_chebyshev_series(tolerated):
    units, times = independent_units(*RARE, tolerated), np.array([30.0, 400.0])
    observables = np.array([units.operable, ~units.operable], float)
    found = chebyshev.trajectory(units.rates, units.start, times, observables, silent)
    close(found.now, [observables @ independent_probabilities(*RARE, time) for time in times])
    nodes, weights = np.polynomial.legendre.leggauss(60)
    means = [
        sum(
            w * independent_probabilities(*RARE, t * (x + 1) / 2) for x, w in zip(nodes, weights, strict=True)
        )
        for t in times
    ]
    close(found.mean, np.array(means) @ observables.T / 2)


def test_the_chebyshev_series_needs_stretches_on_a_one_way_chain():
    row = birth_death(np.ones(3000), np.zeros(3000), np.arange(3001) < 500)
    observables = np.array([row.operable, ~row.operable], float)
    times = np.array([450.0, 500.0])
    assert chebyshev.trajectory(row.rates, row.start, times, observables, silent, most_terms=350) is None
    found = chebyshev.trajectory(row.rates, row.start, times, observables, silent)
    close(found.now[:, 0], stats.poisson.cdf(499, times))
    close(found.mean[:, 0], stats.poisson.sf(np.arange(500)[:, None], times).sum(axis=0) / times)
    close(transient(row, [500], each_state=False).availability, stats.poisson.cdf(499, 500))


def test_a_wave_is_followed_down_a_long_line():
    size, time = 50_000, 4_000.0
    found = transient(birth_death(np.ones(size - 1), np.zeros(size - 1), np.arange(size) < 4_500), [time])
    assert found.accuracy.methods == ("uniformisation",)
    with mpmath.workdps(30):
        for state in (2_500, 4_000, 5_500):
            close(
                found.probabilities[0, state],
                float(mpmath.exp(-time) * time ** mpmath.mpf(state) / mpmath.fac(state)),
            )
        close(found.unavailability, float(mpmath.gammainc(4_500, 0, time, regularized=True)))


def test_every_state_of_a_slow_walk_is_resolved():
    size, time = 5_000, 1e6
    walk = birth_death(np.ones(size - 1), np.ones(size - 1), np.arange(size) < size - 1)
    modes = np.arange(1, 60) * np.pi / size
    weights = np.exp(-4 * np.sin(modes / 2) ** 2 * time) * np.cos(modes / 2)
    found = transient(walk, [time])
    close(found.probabilities[0], (1 + 2 * np.cos(np.outer(np.arange(size) + 0.5, modes)) @ weights) / size)
    assert found.accuracy.floor == 0


def test_refined_factors_keep_the_rates_that_the_diagonal_rounds_away():
    sides = (np.array([1e-11]), np.array([3e-11])), (np.ones(29), np.full(29, 2.0)), (np.ones(9), np.ones(9))
    inner, clock = grid(*sides), 1e-11
    states = np.arange(inner.size)
    stopped = chain(
        inner.size + 1,
        np.append(inner.sources(), states),
        np.append(inner.targets, np.full(inner.size, inner.size)),
        np.append(inner.values, np.full(inner.size, clock)),
        operable=[],
    )
    # The fast sides start in their steady state, and the slow one spends 4/5 of the time in its first state.
    fast = product_form(*sides[1:])
    times = factored(stopped.rates, clock).sojourn_times(np.outer([1, 0], fast).ravel())
    assert_allclose(times * clock, np.outer([0.8, 0.2], fast).ravel(), rtol=1e-12)


@pytest.mark.slow
def test_the_mean_on_a_slow_way_into_two_closed_classes(iterated):
    failures = np.arange(1, 10) / 100
    units = independent_units(failures, np.ones(9), tolerated=9).rates
    size, states = units.size, np.arange(units.size)
    fork = chain(
        3 * size,
        np.concatenate([*(units.sources() + k * size for k in range(3)), states, states]),
        np.concatenate([*(units.targets + k * size for k in range(3)), states + size, states + 2 * size]),
        np.concatenate([np.tile(units.values, 3), np.full(size, 1e-9), np.full(size, 3e-9)]),
        np.arange(3 * size) < 2 * size,
    )
    found = transient(fork, [1e9])
    close(found.mean_unavailability, 0.75 * (1 + np.expm1(-4) / 4))
    shares = [np.exp(-4), -np.expm1(-4) / 4, -np.expm1(-4) * 3 / 4]
    close(found.probabilities[0], np.outer(shares, independent_probabilities(failures, np.ones(9))).ravel())
    assert found.accuracy.floor == 0


def test_the_chebyshev_series_ends_at_the_limit(monkeypatch):
    monkeypatch.setattr(chebyshev, "_SHORTEST", 0)
    size, time = 30, 20_000.0
    ring = chain(size, np.arange(size), np.arange(1, size + 1) % size, np.ones(size), np.arange(size) > 0)
    request = (
        ring.rates,
        ring.start,
        np.array([time]),
        np.array([ring.operable, ~ring.operable], float),
        silent,
    )
    assert chebyshev.trajectory(*request, 12_000) is None
    found = chebyshev.trajectory(*request, 12_000, lambda: np.full(size, 1 / size))
    close(found.now[0, 1], 1 / size)
    # The first state is ahead of its share by the sum of 1/(1 − z) over the other roots of unity.
    close(found.mean[0, 1], (1 + (size - 1) / 2 / time) / size)


def wear_beside_fast_units(stages, units):
    failed = np.arange(units)
    rates = grid((np.full(stages, 1e-3), np.zeros(stages)), ((units - failed) * 100.0, (failed + 1) * 1e3))
    worn = Chain((), rates, np.arange(rates.size) < stages * (units + 1), np.eye(1, rates.size)[0])
    return worn, np.array([worn.operable, ~worn.operable], float)


def test_implicit_steps_keep_both_tails_of_a_stiff_wave():
    worn, observables = wear_beside_fast_units(20, 1)
    times = np.array([7e3, 9.1e3]), np.array([6e4])
    for each in times:
        found = implicit_steps.trajectory(worn, each, observables, False, silent)
        close(found.now.T, [stats.poisson.cdf(19, each / 1e3), stats.poisson.sf(19, each / 1e3)])
        close(found.mean[:, 0], stats.poisson.sf(np.arange(20)[:, None], each / 1e3).sum(axis=0) * 1e3 / each)
        assert found.accuracy.floor == 0


def test_states_that_implicit_steps_leave_unresolved_are_projected(monkeypatch):
    monkeypatch.setattr(implicit_steps, "_FOR_STATES", 0)
    monkeypatch.setattr(transient_solver, "_NEVER_DENSE", 0)
    fast, times = (np.ones(349), np.full(349, 1.1)), np.array([1e8, 3e8])
    rates = grid((np.array([5e-9]), np.zeros(1)), fast)
    found = transient(Chain((), rates, np.arange(700) < 350, np.eye(1, 700)[0]), times)
    expected = [np.outer([np.exp(-5e-9 * t), -np.expm1(-5e-9 * t)], product_form(fast)) for t in times]
    close(found.probabilities, np.reshape(expected, (2, 700)))


def test_implicit_steps_say_what_they_had_no_time_for():
    worn, observables = wear_beside_fast_units(20, 1)
    found = implicit_steps.trajectory(worn, np.array([3e5]), observables, False, silent, most_seconds=0.3)
    assert stats.poisson.cdf(19, 300) < found.accuracy.floor < 1e-6


@pytest.mark.parametrize("time", [1.1e5, 2.5e5])
def test_a_projection_is_right_or_says_so_far_in_the_tail(time):
    worn, observables = wear_beside_fast_units(40, 1)
    found = krylov.trajectory(worn, np.array([time]), observables, False, silent)
    value, exact = found.now[0, 0], stats.poisson.cdf(39, time / 1e3)
    assert max(value, exact) < found.accuracy.floor or abs(value / exact - 1) <= found.accuracy.error


def test_a_valley_below_the_range_of_doubles_does_not_cut_a_grid():
    slow, fast = np.full(60, 1e-6), np.ones(60)
    sides = (np.append(slow, fast), np.append(fast, slow)), (np.ones(11), np.ones(11))
    shares = steady_weights(grid(*sides), silent)[0].shares().reshape(121, 12)
    close(shares[[0, -1]], np.full((2, 12), (1 - 1e-6) / 24))
