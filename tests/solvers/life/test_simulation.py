"""Each kind of restoration against simulated histories."""

import numpy as np
import pytest

from tests.solvers.life.references import (
    exponential,
    full,
    gamma,
    incomplete,
    lognormal,
    minimal,
    normal,
    peer,
    solved,
    weibull,
)

RUNS, ELAPSED, HORIZON = 100_000, 1500, 300


def failure_times(element, random):
    """One history a row; the last column ends the life."""
    lives = element.get("limit", 0) + 1
    if element["restoration"] == "minimal":
        return peer(element["law"]).isf(np.exp(-random.exponential(size=(RUNS, lives)).cumsum(axis=1)))
    laws = element.get("laws") or [element["law"]] * lives
    return np.column_stack([peer(law).rvs(RUNS, random_state=random) for law in laws]).cumsum(axis=1)


def agrees(value, sample):
    return abs(value - sample.mean()) < 4 * sample.std() / np.sqrt(len(sample))


@pytest.mark.parametrize(
    "element",
    [
        {"law": lognormal(8, 0.7), "restoration": "none"},
        full(weibull(0.7, 500), 6),
        full(normal(400, 300), 4),
        incomplete(weibull(3, 900), lognormal(6, 0.8), gamma(0.6, 700), exponential(0.002)),
        minimal(weibull(1.8, 1000), 3),
    ],
    ids=lambda element: element["restoration"],
)
def test_restoration(element):
    times, result = failure_times(element, np.random.default_rng(7)), solved(element, ELAPSED, [HORIZON])
    alive = times[:, -1] > ELAPSED
    to_next = np.where(alive, np.where(times > ELAPSED, times, np.inf).min(axis=1) - ELAPSED, 0)
    left = times[alive, -1] - ELAPSED
    assert agrees(result.readiness[0], to_next > HORIZON)
    assert agrees(result.operating_time.mean, to_next)
    assert agrees(result.residual_life.survival[0], left > HORIZON)
    assert agrees(result.residual_life.mean, left)
    assert agrees(0.9, left > result.residual_life.gamma)


@pytest.mark.parametrize("element", [full(weibull(2, 900), 3), minimal(weibull(2, 1200), 3)])
def test_the_load_correction(element):
    random = np.random.default_rng(11)
    times, loads = failure_times(element, random), failure_times(full(lognormal(6.5, 0.6), 2), random)
    correction = solved(element, ELAPSED, [HORIZON], load=lognormal(6.5, 0.6)).load
    assert all(agrees(correction.probabilities[j], loads[:, j] < times[:, -1]) for j in range(3))
    so_far = (times <= ELAPSED).sum(axis=1)
    ready = so_far == (times <= ELAPSED + HORIZON).sum(axis=1)
    assert agrees(correction.readiness[0], ready * np.array([1, *correction.probabilities, 0])[so_far])
