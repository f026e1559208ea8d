import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from scipy import integrate, special, stats

import sojourn
from solvers.common.errors import InputError
from solvers.common.progress import silent
from solvers.model.edits import change_arc
from solvers.semi_markov import curves
from solvers.semi_markov.process import process_of
from solvers.studies.random_history import history
from tests.models import example

LONG_RUN = ("unavailability", "mttf", "failure_frequency", "mdt", "reward_rate")
AT_A_TIME = ("unavailability", "unreliability", "mean_availability", "failure_density", "failures", "reward")


def model(*arcs, down, **more):
    return sojourn.from_arcs(arcs, down=down, **more)


def same(found, wanted, keys):
    assert [getattr(found, key) for key in keys] == approx([getattr(wanted, key) for key in keys], rel=1e-7)


@settings(max_examples=4)
@given(st.lists(st.integers(1, 3000), min_size=5, max_size=5), st.integers(1, 500))
def test_exponential_laws_give_the_markov_answers(means, time):
    ends = (1, 2), (2, 1), (2, 3), (3, 1), (2, 2)
    forms = "weibull(1, {})", "gamma(1, {})", "exponential(1/{})", "weibull(1, {})", "gamma(1, {})"

    def solved(texts):
        built = model(*((*pair, text) for pair, text in zip(ends, texts, strict=True)), down=[3])
        return sojourn.solve(change_arc(change_arc(built, 2, cost="7"), 4, cost="2"), at=[time])

    found, wanted = solved(map(str.format, forms, means)), solved(f"1/{mean}" for mean in means)
    same(found, wanted, LONG_RUN)
    same(found.at[0], wanted.at[0], AT_A_TIME)
    assert dict(found.at[0].probabilities) == approx(dict(wanted.at[0].probabilities), rel=1e-7)
    assert dict(found.sojourn) == approx(dict(wanted.sojourn))


@settings(max_examples=3)
@given(st.integers(2, 4), st.integers(1, 30), st.integers(2, 6), st.integers(1, 400))
def test_a_gamma_law_gives_the_answers_of_its_stages(shape, scale, digits, time):
    rate, rest = f"1e-{digits}", [(3, 1, "0.1")]
    found = model((1, 2, rate), (2, 1, f"gamma({shape}, {scale})"), (2, 3, rate), *rest, down=[3])
    stages = [f"repair {stage}" for stage in range(shape)]
    moves = [(stage, after, f"1/{scale}") for stage, after in zip(stages, [*stages[1:], 1], strict=True)]
    wanted = model((1, stages[0], rate), *moves, *((stage, 3, rate) for stage in stages), *rest, down=[3])
    found, wanted = (sojourn.solve(each, at=[time]) for each in (found, wanted))
    same(found, wanted, LONG_RUN[:-1])
    same(found.at[0], wanted.at[0], AT_A_TIME[:-1])


def test_a_fixed_repair_at_between_and_long_after_its_multiples():
    def up(t):
        return sum(stats.poisson.pmf(n, 0.01 * (t - 24 * n)) for n in range(int(t // 24) + 1))

    times = [0, 24, 48, 60, 24.001, 300]
    found = sojourn.solve(model((1, 2, 0.01), (2, 1, "fixed(1 day)"), down=[2]), at=[*times, 1e7])
    assert [each.availability for each in found.at] == approx([*map(up, times), 100 / 124], rel=1e-8)
    assert (found.unavailability, found.mttf) == approx((24 / 124, 100)) and found.relative_error < 1e-6


def test_fixed_times_alone_give_the_values_just_after_each():
    found = sojourn.solve(model((1, 2, "fixed(0.1)"), (2, 1, "fixed(0.2)"), down=[2]), at=[0.1, 0.3, 0.39, 1])
    assert [each.availability for each in found.at] == approx([0, 1, 1, 0], abs=1e-12)
    assert found.at[-1].failures == approx(4) and found.availability == approx(1 / 3)


def test_densities_that_are_infinite_at_zero():
    # The two add up to an exponential time.
    found = sojourn.solve(model((1, 2, "gamma(0.3, 100)"), (2, 3, "gamma(0.7, 100)"), down=[3]), at=[50])
    assert (found.at[0].reliability, found.at[0].hazard) == approx((math.exp(-0.5), 0.01), rel=1e-7)
    assert found.at[0].probabilities["1"] == approx(special.gammaincc(0.3, 0.5), rel=1e-7)


@pytest.mark.parametrize(
    ("text", "law"),
    [
        ("weibull(0.4, 30)", stats.weibull_min(0.4, scale=30)),
        ("lognormal(2, 1.5)", stats.lognorm(1.5, scale=math.exp(2))),
        ("normal(10, 8)", stats.truncnorm(-10 / 8, np.inf, 10, 8)),
    ],
    ids=["weibull", "lognormal", "normal"],
)
def test_a_race_of_a_law_a_rate_and_a_fixed_time(text, law):
    race = model((1, 2, text), (1, 3, 1e-12), (1, 4, "fixed(40)"), down=[2, 3, 4])
    found, mean = sojourn.solve(race), integrate.quad(law.sf, 0, 40, epsabs=0, epsrel=1e-11)[0]
    assert found.mttf == approx(mean, rel=1e-9)
    assert list(found.first_failure.values()) == approx(
        [law.cdf(40), 1e-12 * mean, law.sf(40)], rel=1e-9, abs=0
    )
    run = sojourn.simulate(race, 39, runs=4000).unreliability
    assert run.value == approx(law.cdf(np.linspace(0, 39, 41)), abs=0.03)


def test_a_loop_restarts_the_clocks():
    renewed = model((1, 2, "weibull(2, 1000)"), (1, 1, "fixed(400)"), down=[2])
    found = sojourn.solve(renewed, at=[1000], only=["reliability"])
    assert found.at[0].reliability == approx(math.exp(-2 * 0.4**2 - 0.2**2), rel=1e-8)
    assert [
        event.t for event, _ in zip(history(change_arc(renewed, 0, rate="0"), 1), range(3), strict=False)
    ] == [0, 400, 800]


def test_a_fast_rate_beside_a_slow_law_over_a_long_time():
    stiff = model((1, 2, "gamma(2, 5e4)"), (2, 1, 1e3), (2, 3, 1e-3), down=[3])
    staged = model((1, 0, 2e-5), (0, 2, 2e-5), (2, 1, 1e3), (2, 3, 1e-3), down=[3])
    found, wanted = (
        sojourn.solve(each, at=[100, 1e10], only=["unreliability"]).at for each in (stiff, staged)
    )
    assert [each.unreliability for each in found] == approx(
        [each.unreliability for each in wanted], rel=1e-6, abs=0
    )


def test_what_cannot_be_vouched_for_is_said(monkeypatch):
    worn = process_of(model((1, 2, "weibull(3, 10)"), down=[2]))
    assert "not resolved" in curves.transient(worn, [45], silent).accuracy.warnings[0]
    monkeypatch.setattr("solvers.semi_markov.renewal.MOST_STEPS", 20)
    clockwork = model((1, 2, "fixed(1)"), (2, 1, "fixed(2)"), down=[2])
    with pytest.raises(InputError, match="too much detail"):
        sojourn.solve(clockwork, at=[1000], only=["availability"])
    found = sojourn.solve(clockwork, at=[1000])
    assert found.availability == approx(1 / 3) and found.at[0].availability is None
    assert "too much detail" in found.at[0].doubts["availability"]


def test_two_equal_fixed_times_are_refused_and_a_later_one_is_named():
    tied = model((1, 2, "fixed(24 h)"), (1, 3, "fixed(1 day)"), down=[2])
    with pytest.raises(InputError, match="state 1: two arcs leave it at the same fixed time"):
        sojourn.solve(tied)
    assert any(
        "1 → 3 never fires" in each for each in sojourn.solve(change_arc(tied, 1, rate="fixed(25)")).warnings
    )


def test_a_repair_that_a_second_failure_restarts_is_named():
    pair = model((1, 2, 0.02), (2, 1, "fixed(8)"), (2, 3, 0.01), (3, 2, "fixed(8 h)"), down=[3])
    [warning] = sojourn.solve(pair).warnings
    assert "fixed(8) of arc 2 → 1 starts anew in state 3" in warning
    assert not sojourn.solve(replace(pair, sections={"dismissed": ["restart 2 1 fixed(8)"]})).warnings
    assert not sojourn.solve(example("age-replacement")).warnings


def test_the_weibull_example_peaks_where_its_closed_form_does():
    def damaged(t):
        return integrate.quad(lambda u: u / 2e4 * math.exp(-((u / 200) ** 2) - (t - u) / 1000), 0, t)[0]

    worn = example("weibull-damage")
    top, level = sojourn.peak(worn, ["2"]), sojourn.reaches(worn, ["3"], "1e-9")
    assert (top.t, top.probability) == approx((351.91, 0.79581), rel=1e-5) and not top.warnings
    assert damaged(top.t) / 1000 == approx(top.t / 2e4 * math.exp(-((top.t / 200) ** 2)), rel=1e-8)
    assert integrate.quad(damaged, 0, level.t, epsabs=0)[0] / 1000 == approx(1e-9, rel=1e-7, abs=0)
    assert (sojourn.peak(worn, ["3"]).t, sojourn.peak(worn, ["3"]).supremum) == (None, 1)
    assert sojourn.reaches(worn, ["2"], 0.9).t is None


def test_peaks_and_levels_at_fixed_times():
    repaired = model((1, 2, 0.01), (2, 1, "fixed(24)"), down=[2])
    top = sojourn.peak(repaired, ["2"])
    assert (top.t, top.probability) == approx((24, -math.expm1(-0.24)))
    ended = model((1, 2, 0.01), (1, 3, "fixed(50)"), down=[3])
    jump = sojourn.reaches(ended, ["3"], 0.5)
    assert (jump.t, jump.probability) == approx((50, math.exp(-0.5))) and "jumps" in jump.warnings[0]
    assert sojourn.peak(ended, ["3"]).t == 50 and sojourn.reaches(ended, ["1"], 0).t == 50


def test_the_sweep_of_the_replacement_example_finds_the_cheapest_age():
    def cost(age):
        failing = -math.expm1(-((age / 1000) ** 2.5))
        return (1 + 4 * failing) / (
            integrate.quad(lambda t: math.exp(-((t / 1000) ** 2.5)), 0, age)[0] + failing
        )

    swept = sojourn.sweep(example("age-replacement"), {"T": [200, 400, 600, 800]})
    assert swept.reward_rate == approx(list(map(cost, swept.values[0])), rel=1e-9)
    age, least = swept.lowest
    assert round(age) == 493 and cost(age - 0.01) > least < cost(age + 0.01) and swept.highest is None


def test_elasticities_and_seeking_reach_the_arguments_of_a_law():
    worn, mean = example("weibull-damage"), 100 * math.sqrt(math.pi)
    found = {each.parameter: each.mttf for each in sojourn.sensitivities(worn).elasticities}
    wanted = {"theta": mean, "lambda": -1000, "k": -mean * special.digamma(1.5) / 2}
    assert found == approx({name: value / (mean + 1000) for name, value in wanted.items()}, rel=1e-6)
    assert sojourn.seek(worn, "theta", "mttf", 2000).value == approx(2000 / math.sqrt(math.pi))


def test_the_exponential_assumption():
    pair = model((1, 2, 0.002), (2, 1, "fixed(100)"), (2, 3, 0.01), (3, 1, 0.1), down=[3])
    found = sojourn.assumption(pair)
    mttf = next(each for each in found.long_run if each.measure == "mttf")
    assert found.matters and (mttf.with_laws, mttf.constant) == approx((100 - 500 / math.expm1(-1), 1100))
    assert not sojourn.assumption(change_arc(pair, 1, rate="weibull(1, 100)")).matters


def test_a_start_in_a_failed_state():
    [found] = sojourn.solve(model((1, 2, "fixed(3)"), (2, 1, 0.1), down=[1]), at=[5]).at
    assert (found.reliability, found.availability) == approx((0, math.exp(-0.2)))
