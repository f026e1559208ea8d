"""Peaks and crossings against closed forms evaluated in high precision."""

import math
from dataclasses import replace
from fractions import Fraction

import mpmath
import pytest

from solvers.common.errors import InputError
from solvers.common.progress import Cancelled
from solvers.model.diagram import Inspection
from solvers.notation.plain_text import to_text
from solvers.studies.periodicity import moments
from solvers.studies.periodicity.moments import peak, periodicity, reaches
from tests.models import diagram, example


@pytest.fixture(autouse=True)
def many_digits():
    with mpmath.workdps(80):
        yield


def exactly(value, rel=1e-12):
    return pytest.approx(float(value), rel=rel, abs=0)


def root(function, low, high):
    low, high = mpmath.mpf(low), mpmath.mpf(high)
    assert function(low) * function(high) < 0
    for _ in range(120):
        middle = (low + high) / 2
        low, high = (middle, high) if function(middle) * function(low) > 0 else (low, middle)
    return low


def stages(count):
    return diagram(";".join(f"{k} {k + 1} 1" for k in range(count)))


def ring(count):
    return diagram(";".join(f"{k} {(k + 1) % count} 1" for k in range(count)))


def on_ring(count, state, t, order=0):
    """A derivative of P_state(t), from the roots of unity."""
    unities = [mpmath.expjpi(mpmath.mpf(2 * k) / count) for k in range(count)]
    return mpmath.re(sum((w - 1) ** order * w**-state * mpmath.exp((w - 1) * t) for w in unities)) / count


def inspected(arcs, every, moves, **options):
    pairs = tuple(tuple(move.split()) for move in moves.split(";"))
    return replace(diagram(arcs, **options), inspection=Inspection(every, pairs))


@pytest.mark.parametrize(
    ("first", "second"),
    [("5e-3", "1e-3"), ("1", "1e-12"), ("1e-12", "1"), ("1e9", "1e-9"), ("1", "1.000000000001")],
)
def test_peak_of_two_stages_at_any_time_scales(first, second):
    a, b = mpmath.mpf(first), mpmath.mpf(second)
    found = peak(diagram(f"1 2 {first}; 2 3 {second}"), ["2"])
    assert found.t == exactly(mpmath.log(a / b) / (a - b))
    assert found.probability == exactly((b / a) ** (b / (a - b)))
    assert not found.warnings


@pytest.mark.parametrize("leak", ["0.8", "1e-12", "1e-40"])
def test_flat_peak_whose_derivative_cancels_in_doubles(leak):
    total, product = 2 + mpmath.mpf(leak), mpmath.mpf(leak)
    fast = (total + mpmath.sqrt(total**2 - 4 * product)) / 2
    slow = product / fast
    found = peak(diagram(f"1 2 1; 2 1 1; 2 3 {leak}"), ["2"])
    assert found.t == exactly(mpmath.log(fast / slow) / (fast - slow))


def test_peak_far_earlier_than_any_rate_suggests():
    # P′ = ε·exp(−t) from state 1, less the drain of state 3 that state 2 feeds.
    model = diagram("1 4 1e-15; 1 5 1; 2 3 1; 3 5 1", start={"1": "1/2", "2": "1/2"})
    epsilon = mpmath.mpf("1e-15")
    slope = lambda t: epsilon * mpmath.exp(-(1 + epsilon) * t) - t * mpmath.exp(-t)  # noqa: E731
    assert peak(model, ["2", "3", "4"]).t == exactly(root(slope, "1e-16", "1e-14"))


def test_highest_of_several_peaks_twelve_orders_apart():
    arcs = "1 2 {}; 1 3 {}; 2 5 1; 3 4 1e-12; 4 5 1e-13"
    assert peak(diagram(arcs.format(9, 1)), ["2", "4"]).t == exactly(math.log(10) / 9, 1e-10)
    assert peak(diagram(arcs.format(1, 9)), ["2", "4"]).t == exactly(math.log(10) / 9e-13, 1e-10)


@pytest.mark.parametrize(
    ("count", "state", "low", "high"),
    [(3, 2, 3, 4), (12, 7, 6, 8), pytest.param(40, 25, 24, 26, marks=pytest.mark.slow)],
)
def test_peak_of_a_damped_cycle(count, state, low, high):
    assert peak(ring(count), [str(state)]).t == exactly(
        root(lambda t: on_ring(count, state, t, 1), low, high)
    )


def test_peak_at_the_start_and_supremum_only_approached():
    model = diagram("1 2 1; 2 1 3")
    assert (peak(model, ["1"]).t, peak(model, ["1"]).probability) == (0, 1)
    approached = peak(model, ["2"])
    assert (approached.t, approached.probability, approached.supremum) == (None, None, 0.25)
    assert not approached.warnings


def test_constant_probability_peaks_at_once():
    assert peak(diagram("1 2 1; 2 1 2", start={"1": "2/3", "2": "1/3"}), ["2"]).t == 0
    assert peak(diagram("1 2 1; 3 2 1"), ["3"]).t == 0
    assert peak(diagram("1 2 1"), ["1", "2"]).t == 0


def test_states_never_left_only_approach_their_limit_at_any_size():
    found = peak(stages(400), ["400"])
    assert (found.t, found.supremum, found.warnings) == (None, 1, ())


@pytest.mark.parametrize("level", ["1e-140", "1e-20", "0.5", "0.999999999999", "1 - 1e-60"])
def test_levels_near_0_and_1(level):
    value = 1 - mpmath.mpf("1e-60") if "-" in level.split() else mpmath.mpf(level)
    assert reaches(diagram("1 2 1e-6"), ["2"], level).t == exactly(-mpmath.log1p(-value) * 10**6)
    assert reaches(diagram("1 2 1e-6"), ["1"], level).t == exactly(-mpmath.log(value) * 10**6)


def test_level_at_just_under_and_just_over_a_peak():
    model = diagram("1 2 2; 2 3 1")  # P₂ = 2(x − x²) with x = exp(−t): ½ at ln 2
    assert reaches(model, ["2"], "0.5").t == exactly(math.log(2))
    assert reaches(model, ["2"], "0.5 - 2e-16").t == exactly(-math.log(0.5 + 1e-8))
    assert reaches(model, ["2"], "0.5 + 1e-30").t is None


def test_level_at_and_next_to_the_limit():
    model = diagram("1 2 1; 2 1 2")  # P₂ = (1 − exp(−3t))/3
    assert reaches(model, ["2"], Fraction(1, 3)).t is None
    assert reaches(model, ["2"], "1/3 - 1e-25").t == exactly(-math.log(3e-25) / 3)
    assert reaches(model, ["2"], "1/3 + 1e-25").t is None


def test_limit_is_crossed_by_a_damped_cycle():
    assert reaches(ring(3), ["2"], "1/3").t == exactly(
        root(lambda t: on_ring(3, 2, t) - mpmath.mpf(1) / 3, 2, 3.5)
    )


def test_level_at_the_start_and_at_the_bounds():
    model = diagram("1 2 1", start={"1": "2/3", "2": "1/3"})
    assert reaches(model, ["2"], "1/3").t == 0
    assert [reaches(diagram("1 2 1"), [s], p).t for s in "12" for p in (0, 1)] == [None, 0, 0, None]


def test_slow_crossing_in_a_stiff_chain():
    a, b = mpmath.mpf("3e-12") + 1, mpmath.mpf("2e-24")
    fast = (a + mpmath.sqrt(a * a - 4 * b)) / 2
    slow = b / fast
    found = reaches(diagram("1 2 2e-12; 2 1 1; 2 3 1e-12"), ["3"], 0.1)
    assert found.t == exactly(-mpmath.log(mpmath.mpf("0.9") * (fast - slow) / fast) / slow)


@pytest.mark.parametrize(("count", "level"), [(30, "1e-100"), (30, "0.3"), (200, "1e-20")])
def test_long_row_of_stages_in_doubles(count, level):
    gap = lambda t: mpmath.gammainc(count, 0, t, regularized=True) - mpmath.mpf(level)  # noqa: E731
    found = reaches(stages(count), [str(count)], level)
    assert (found.t, found.warnings) == (exactly(root(gap, 0, 2 * count), 1e-10), ())


def test_chain_too_large_to_square(monkeypatch):
    monkeypatch.setattr(moments, "_DENSE", 0)
    assert peak(stages(12), ["7"]).t == exactly(7, 1e-10)
    assert reaches(stages(12), ["0"], "1e-30").t == exactly(30 * math.log(10), 1e-10)
    assert reaches(stages(12), ["7"], 0.5) == moments.Moment(None, None)


def test_doubles_hand_over_when_they_cannot_decide_and_warn_when_nothing_can_take_over(monkeypatch):
    model, exact = diagram("1 2 1; 2 1 1; 2 3 1e-12"), math.log(4e12) / 2
    monkeypatch.setattr(moments, "SMALL", 0)
    assert (peak(model, ["2"]).t, peak(model, ["2"]).warnings) == (exactly(exact, 1e-11), ())
    monkeypatch.setattr(moments, "_PRECISE", 0)
    assert peak(model, ["2"]).warnings
    assert reaches(diagram("1 2 1; 2 1 1"), ["2"], 0.5).warnings


def test_sawtooth_only_approaches_its_top():
    model = inspected("1 2 2e-6", "8760", "2 1")
    found = peak(model, ["2"])
    assert (found.t, found.inspection, found.supremum) == (None, 8760, exactly(-math.expm1(-0.01752)))
    assert reaches(model, ["2"], 0.01).t == exactly(-math.log1p(-0.01) / 2e-6)
    assert reaches(model, ["2"], 0.02).t is None


def test_equal_teeth_peak_in_the_first():
    assert peak(inspected("1 2 2; 2 3 1", "5", "2 1; 3 1"), ["2"]).t == exactly(math.log(2))


def test_peak_at_an_inspection_instant():
    found = peak(inspected("1 2 1; 3 4 2", "1", "2 3"), ["3"])
    assert (found.t, found.probability) == (1, exactly(-math.expm1(-1)))


def test_peak_at_a_kink_that_an_inspection_makes():
    assert peak(inspected("1 2 1; 2 3 0.1", "1", "1 3"), ["2"]).t == 1


def test_teeth_that_creep_up_have_no_peak():
    found = peak(inspected("1 2 1; 2 3 1", "3", "2 3; 3 1", start={"1": "1/2", "3": "1/2"}), ["1"])
    assert found.t == 3  # the first swing overshoots
    creeping = peak(inspected("0 1 0.01; 1 2 2; 2 3 1", "5", "2 1; 3 1"), ["2"])
    assert (creeping.t, creeping.inspection, creeping.supremum) == (None, None, exactly(0.5))


def test_peak_and_crossing_after_billions_of_inspections():
    # The inspection moves probability only within each of the two stages.
    model = inspected("1 a 1; 1 2 2e-12; a 2 2e-12; 2 b 1; 2 3 1e-12; b 3 1e-12", "1", "a 1; b 2")
    assert peak(model, ["2", "b"]).t == exactly(math.log(2) * 1e12)
    assert reaches(model, ["2", "b"], "0.5 - 2e-10").t == exactly(-math.log(0.5 + 1e-5) * 1e12)


def test_crossing_in_a_late_tooth():
    model = inspected("1 2 0.01; 1 3 0.001", "10", "2 1")
    works, periods = mpmath.mpf(1), 0
    while works * mpmath.exp(-mpmath.mpf("0.11")) > 0.5:
        works *= (10 + mpmath.exp(-mpmath.mpf("0.11"))) / 11
        periods += 1
    assert reaches(model, ["2", "3"], 0.5).t == exactly(
        10 * periods + mpmath.log(2 * works) / mpmath.mpf("0.011")
    )


def test_a_jump_past_the_level_is_not_an_equality():
    found = reaches(inspected("1 2 1; 3 4 2", "1", "2 3"), ["3"], 0.5)
    assert (found.inspection, found.t) == (1, exactly(1 + math.log(-2 * math.expm1(-1)) / 2))
    assert periodicity(None, found) == 1


def test_inspection_brings_a_probability_to_zero():
    assert reaches(inspected("1 2 1", "7", "2 1", start={"2": "1"}), ["2"], 0).t == 7


def test_inspections_that_go_round_are_flagged():
    assert peak(inspected("4 1 1", "1", "1 2; 2 3; 3 1", down="2 3"), ["3"]).warnings


@pytest.mark.parametrize(
    ("model", "states", "line"),
    [
        (example("damage-and-failure"), "2", "t = ln(λ₁/λ₂)/(λ₁ − λ₂) = 402.359478"),
        (example("poisson-damage"), "2", "t = 2/ω = 2000"),
        (example("aircraft-lost-when-damaged"), "2", f"t = ln(r₁/r₂)/(r₂ − r₁) = {math.log(8) / 0.021:.9g}"),
    ],
)
def test_closed_form_of_a_peak(model, states, line):
    assert to_text(peak(model, states).formula[-1]) == line


@pytest.mark.parametrize(
    ("model", "states", "formula"),
    [
        (ring(3), "1", lambda α, β, k: mpmath.acot((α - k) / β) / β),
        (diagram("1 2 1; 2 3 1", start={"1": "0.8", "2": "0.2"}), "2", lambda r, k: 1 / (r - k)),
        (
            diagram("1 2 3; 2 3 1", start={"1": "0.8", "2": "0.2"}),
            "2",
            lambda r1, r2, k: math.log((k - r2) / (k - r1)) / (r2 - r1),
        ),
    ],
)
def test_formula_in_the_roots_gives_the_time_found(model, states, formula):
    found = peak(model, states)
    lines = [to_text(line) for line in found.formula[1:-1] if "±" not in to_text(line)]
    values = [float(line.rpartition("= ")[2].replace("−", "-")) for line in lines]
    assert found.t == exactly(formula(*values), 1e-7)


def test_closed_form_of_a_crossing_and_none_where_there_is_none():
    found = reaches(diagram("1 2 λ", **{"lambda": "0.001"}), ["2"], 0.1)
    assert to_text(found.formula[0]) == f"t = (1/λ)ln(1/0.9) = {-1000 * math.log(0.9):.9g}"
    assert peak(ring(5), ["2"]).formula == ()


def test_periodicity_is_the_sooner_of_the_two():
    model = example("damage-and-failure")
    top = peak(model, ["2"])
    assert periodicity(top, reaches(model, ["3"], 0.1)) == pytest.approx(253.0405, abs=1e-4)
    assert periodicity(top, reaches(model, ["3"], 0.9)) == top.t
    assert periodicity(peak(model, ["3"]), None) is None


@pytest.mark.parametrize(
    ("states", "level", "message"),
    [(["9"], 0.1, "no state “9”"), ([], 0.1, "no states"), (["2"], 1.5, "from 0 to 1")],
)
def test_bad_questions(states, level, message):
    with pytest.raises(InputError, match=message):
        reaches(diagram("1 2 1"), states, level)


def test_operable_and_failed_name_their_states_unless_a_state_has_that_id():
    assert reaches(diagram("1 2 1; 1 3 1", down="2 3"), ["failed"], 0.5).t == exactly(math.log(2) / 2)
    assert reaches(diagram("1 failed 1; 1 3 1", down="failed 3"), ["failed"], 0.25).t == exactly(
        math.log(2) / 2
    )


def test_search_can_be_cancelled():
    def cancel(stage, done):
        raise Cancelled

    with pytest.raises(Cancelled):
        peak(ring(5), ["2"], cancel)
