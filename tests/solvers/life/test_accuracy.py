"""The hard cases, each against a reference that shares no code with the solver."""

import math

import mpmath as mp
import numpy as np
import pytest

from solvers.common.errors import AccuracyError
from solvers.life import incomplete_gamma
from solvers.life.analysis import residual_life
from tests.solvers.life.references import (
    BruteForce,
    exponential,
    full,
    gamma,
    incomplete,
    lognormal,
    minimal,
    model,
    normal,
    peer,
    solved,
    weibull,
    weibull_sum_survival,
)


def close(value, tolerance=1e-8):
    return pytest.approx(np.array(value, dtype=float), rel=tolerance, abs=0)


@pytest.mark.parametrize(
    ("laws", "elapsed"),
    [
        ([weibull(2.5, 1000)] * 3, 1500),
        ([weibull(0.3, 1000)] * 3, 700),
        ([lognormal(6, 0.4)] * 3, 600),
        ([lognormal(6, 2.5)] * 3, 2000),
        ([normal(500, 400)] * 3, 900),
        ([gamma(0.5, 900), weibull(3, 700), lognormal(6, 1)], 1000),
        ([normal(900, 150), exponential(0.002), weibull(0.6, 300)], 1100),
        ([gamma(2, 300), gamma(3, 200)], 400),
        ([weibull(2, 500)] * 3, 9000),  # survival about 1e-45
        ([normal(500, 250)] * 3, 7000),
        ([lognormal(6, 0.3)] * 3, 20_000),
    ],
)
@pytest.mark.slow
def test_against_nested_quadrature(laws, elapsed):
    element = full(laws[0], len(laws) - 1, 5) if laws[0] == laws[1] else incomplete(*laws, count=5)
    result, exact = solved(element, elapsed, (0, 100, 800)), BruteForce(laws, 601)
    alive = exact.survival(elapsed)

    def left(y):
        return exact.survival(elapsed + y) / alive

    assert result.readiness == close(exact.readiness(elapsed, [0, 100, 800]))
    assert result.residual_life.survival == close([1, left(100), left(800)])
    assert [result.operating_time.mean, result.residual_life.mean] == close(exact.means(elapsed, 300))
    assert 1 - left(result.residual_life.gamma) == close(0.1)
    assert 1 - left(result.group.residual_life) ** 5 == close(0.1)
    assert 1 - exact.survival(result.group.life) ** 5 == close(0.1)
    if alive < 0.9:
        assert result.operating_time.gamma is None
    else:
        assert exact.readiness(elapsed, [result.operating_time.gamma]) == close([0.9], 1e-10)
    assert result.relative_error < 1e-7


@pytest.mark.parametrize(
    ("shape", "limit", "elapsed", "digits", "terms"),
    [(2, 10, 9, 90, 330), (0.5, 10, 15, 40, 100), (0.1, 40, 2, 60, 200), (0.5, 3, 5000, 260, 560)],
)
@pytest.mark.slow
def test_weibull_against_its_series(shape, limit, elapsed, digits, terms):
    result = solved(full(weibull(shape, 1), limit), elapsed, [1])
    now, later = (weibull_sum_survival(shape, limit + 1, t, digits, terms) for t in (elapsed, elapsed + 1))
    assert [result.alive, *result.residual_life.survival] == close([now, later / now])
    assert abs(result.alive / now - 1) <= result.relative_error


def test_ten_lognormal_restorations_against_a_uniform_grid():
    """The lognormal density is flat at zero, so plain sums on a grid converge faster than any power."""
    life, t = peer(lognormal(6, 0.4)), np.arange(0, 24_000, 10.0)
    density = life.pdf(t)
    for _ in range(10):
        density = 10 * np.convolve(density, life.pdf(t))[: len(t)]
    result = solved(full(lognormal(6, 0.4), 11), 5000, [3000])
    now, later = (10 * life.sf(at - t) @ density for at in (5000, 8000))
    assert [result.alive, *result.residual_life.survival] == close([now, later / now])


@pytest.mark.parametrize(("shape", "lives"), [(0.05, 2), (0.5, 9), (1e6, 2.9985), (3, 120), (3, 4000)])
def test_numerical_convolution_gives_the_gamma_law(shape, lives):
    """Scales that differ in the last digit leave no closed form."""
    laws = [gamma(shape, 1 + 3e-16 * (i % 2)) for i in range(3)]
    elapsed, horizon = lives * shape, math.sqrt(shape)
    result = solved(incomplete(*laws), elapsed, [horizon])
    with mp.workdps(30):
        now, later = (
            mp.gammainc(3 * shape, t, mp.inf, regularized=True) for t in (elapsed, elapsed + horizon)
        )
        mean = 3 * shape * mp.gammainc(3 * shape + 1, elapsed, mp.inf, regularized=True) / now - elapsed
    assert not result.closed_form
    assert [*result.residual_life.survival, result.residual_life.mean] == close([later / now, mean])


def test_a_narrow_life_added_to_a_wide_one():
    """Well past the normal life, the sum's survival is that of the exponential life, shifted."""
    result = solved(incomplete(normal(1000, 0.01), exponential(0.001)), 1500, [200])
    alive = math.exp(-0.5 + (0.01 * 0.001) ** 2 / 2)
    assert [result.alive, *result.readiness] == close([alive, alive * math.exp(-0.2)])
    assert result.residual_life.mean == close(1000)


@pytest.mark.parametrize("order", [(0, 1, 2), (2, 0, 1), (1, 2, 0)])
def test_a_sharp_edge_inside_a_sum(order):
    """The narrow life gives the sum's density a step a millionth as wide as the law."""
    laws = [exponential(1e-6), normal(50, 1e-4), exponential(2.0)]
    result = solved(incomplete(*(laws[i] for i in order), count=10**6), 49)

    def ended(t):
        return (1e-6 * math.expm1(-2 * (t - 50)) - 2 * math.expm1(-1e-6 * (t - 50))) / (2 - 1e-6)

    assert ended(result.group.life) == close(-math.expm1(math.log(0.9) / 10**6), 1e-6)
    assert result.residual_life.mean == close(1e6 + 1.5)
    assert result.relative_error < 1e-6


def test_rival_peaks_in_a_far_tail():
    """Two narrow lognormal lives reach so late a time together, or one of them alone."""

    def survival(t):
        def density(u):
            return mp.npdf(mp.log(u), 0, 0.03) / u * mp.ncdf(-mp.log(t - u) / 0.03)

        u = np.linspace(0.7, t - 0.7, 700)
        return mp.fsum(map(density, u)) * (u[1] - u[0])

    result = solved(full(lognormal(0, 0.03), 1), 5.6, [0.01])
    assert result.residual_life.survival == close([survival(5.61) / survival(5.6)])


def test_narrow_lives_at_a_failure():
    """At twice the mean, half have failed twice; the rest are about to."""
    result = solved(full(normal(1000, 0.1), 5), 2000, [0.1, 500, 1000.1])
    assert result.readiness == close([0.5 + mp.ncdf(-(0.5**0.5)), 0.5, _second_and_not_third()])


def _second_and_not_third():
    return mp.quad(lambda u: mp.npdf(u, 0, mp.sqrt(2)) * mp.ncdf(u - 1), [-20, -3, 0])


@pytest.mark.parametrize(
    ("law", "lives"),
    [(weibull(2, 500), 200), (normal(500, 100), 300), (gamma(0.5, 100), 700), (gamma(3, 100), 1e6)],
)
@pytest.mark.slow
def test_the_long_run_mean(law, lives):
    life = peer(law)
    limit = life.mean() / 2 + life.var() / (2 * life.mean())
    result = solved(full(law, None), lives * life.mean(), [100])
    assert [result.operating_time.mean, result.stationary.mean] == close([limit, limit])
    assert result.operating_time.gamma == close(result.stationary.gamma)
    assert result.relative_error < 1e-6
    assert result.residual_life.survival == (1,)
    assert result.residual_life.mean == result.residual_life.gamma == result.group.life == math.inf


@pytest.mark.parametrize(("limit", "elapsed"), [(500, 1000), (1000, 2100), (40, 300), (None, 3)])
def test_many_restorations_of_two_phases(limit, elapsed):
    """A gamma life of shape 2 is two Poisson events, so K is a Poisson sum."""
    events = 200 if limit is None else 2 * limit + 2
    with mp.workdps(30):
        poisson = [mp.exp(k * mp.log(elapsed) - elapsed - mp.loggamma(k + 1)) for k in range(events)]
        new, worn = mp.fsum(poisson[::2]), mp.fsum(poisson[1::2])
        expected = [mp.exp(-y) * (new * (1 + y) + worn) for y in (1, 200)]
    result = solved(full(gamma(2, 1), limit), elapsed, [1, 200])
    assert [*result.readiness, result.operating_time.mean] == close([*expected, 2 * new + worn])


@pytest.mark.parametrize("limit", [0, 3, 400, None])
@pytest.mark.parametrize("law", [weibull(0.5, 90), normal(900, 200), lognormal(6, 0.8), gamma(2.5, 300)])
def test_minimal_restoration(law, limit):
    life = peer(law)

    def lasts(t):
        return 1 if limit is None else mp.gammainc(limit + 1, -mp.log(life.sf(t)), mp.inf, regularized=True)

    result = solved(minimal(law, limit), 3000, [250])
    assert result.readiness == close([lasts(3000) * life.sf(3250) / life.sf(3000)])
    assert result.residual_life.survival == close([lasts(3250) / lasts(3000)])


@pytest.mark.parametrize("limit", [0, 7, 100_000])
def test_the_mean_life_under_minimal_restoration(limit):
    mean = 500 * mp.gamma(limit + 1 + mp.mpf(1) / 3) / mp.gamma(limit + 1)
    assert solved(minimal(weibull(3, 500), limit), 0).residual_life.mean == close(mean)


@pytest.mark.parametrize("limit", [0, 3])
def test_far_beyond_underflow(limit):
    """Λ(τ) = 1e12, and the hazard rate there is 4e9."""
    result = solved(minimal(weibull(4, 1), limit), 1000, [1e-9])
    assert result.readiness == (0,)
    assert [*result.residual_life.survival, result.residual_life.mean] == close([math.exp(-4), 0.25e-9])


def test_a_new_element():
    result = solved(full(lognormal(5, 3), 4), 0, [0, 70])
    life = peer(lognormal(5, 3))
    assert result.readiness == close([1, life.sf(70)])
    assert [result.operating_time.mean, result.operating_time.gamma] == close([life.mean(), life.isf(0.9)])
    assert result.residual_life.mean == close(5 * life.mean())
    assert result.group.life == result.group.residual_life


def test_a_large_group_needs_small_probabilities():
    result = solved({"law": exponential(1e-3), "restoration": "none", "count": 10**9}, gamma=0.9999)
    assert [result.group.life, result.group.residual_life] == close([-math.log(0.9999) * 1e-6] * 2)


@pytest.mark.parametrize("shape", [0.01, 1.5, 300, 1e5, 1e6])
@np.errstate(all="ignore")
def test_the_incomplete_gamma_function(shape):
    times = [t for z in (-9, -5, -0.3, 0, 1e-4, 2, 30, 45, 2000) if (t := shape + z * math.sqrt(shape)) > 0]
    with mp.workdps(60):
        exact = [mp.log(mp.gammainc(shape, t, mp.inf, regularized=True)) for t in times]
    assert incomplete_gamma.log_survival(shape, np.log(times)) == close(exact, 1e-9)


def test_lost_accuracy_is_said():
    """K(τ, 0) is above γ in the 13th digit, so the γ-percent time is a difference of near numbers."""
    alive = solved(full(weibull(2, 2000), 2)).alive
    life = residual_life(model({"A": full(weibull(2, 2000), 2)}, gamma=alive - 1e-13))
    assert life.relative_error > 1e-6
    assert "Element A" in life.warnings[0]
    assert "1e-6 is not assured" in life.warnings[0]


def test_a_time_beyond_reach_is_refused():
    with pytest.raises(AccuracyError, match="element A: the elapsed time is too far"):
        solved(full(weibull(50, 500), 2), 30_000)


def test_a_life_too_long_for_a_double_is_not_called_infinite():
    with pytest.raises(AccuracyError, match="element A: its life reaches beyond"):
        solved(minimal(lognormal(5, 1), 10**6))
