import math
from unittest.mock import patch

import pytest
from hypothesis import assume, given, settings

import sojourn
from app.files.formats import load
from solvers.blocks.generation import with_states
from solvers.chains import chain_of
from solvers.common.errors import InputError
from solvers.model.chain import Chain
from solvers.model.diagram import Diagram
from solvers.model.time_conversion import in_time_unit
from solvers.plants.plant import Plant
from solvers.solution import solve
from solvers.system import long_run_of, system_of, transient_of
from tests.solvers.blocks.expansion import Expansion, over_tests
from tests.solvers.blocks.plain import FEATURES, redundant_models

YEARLY = [{"every": "1 y"}]
SENSOR = {"failure": "2.5e-6", "mttr": "8 h", "detected": "90 %", "common_cause": "2 %", "tests": YEARLY}
VALVE = {
    "failure": "3e-6",
    "mttr": "24 h",
    "common_cause": "0.1",
    "tests": [{"every": "3 mo", "first": "4 mo", "finds": 0.6}, {"every": "2 y"}],
}
LOGIC = {"failure": "1e-6", "repair": "0.1"}


def tested(structure, parameters=None, **components):
    section = {"structure": structure, "components": components, "fail_while_down": True}
    return Diagram(parameters=parameters or {}, sections={"blocks": section})


tested.__test__ = False


@settings(max_examples=10, deadline=None, derandomize=True)
@given(redundant_models(units=3, features=(*FEATURES, "tests")))
def test_tests_combine_with_every_rule_as_in_the_plain_expansion(model):
    assume(model.has_tests)
    plain = Expansion(model)
    assume(len(plain.states) <= 60 and plain.test_times())
    late, *_ = over_tests(plain, 3)
    before, (last, pfd, pfh) = over_tests(plain, 39), over_tests(plain, 40)
    for each in (model, with_states(model)):
        found = solve(each, at=[18])
        assert found.at[0].unavailability == pytest.approx(late, rel=1e-9, abs=1e-13)
        if before == pytest.approx((last, pfd, pfh), rel=1e-11, abs=0):
            assert (found.unavailability, found.pfh) == pytest.approx((pfd, pfh), rel=1e-7, abs=1e-12)


@pytest.mark.parametrize("rate", [1e-4, 1e-12])
def test_one_tested_unit_has_the_closed_forms(rate):
    found = solve(sojourn.from_blocks("A", {"A": {"failure": rate, "tests": [{"every": 100}]}}))
    x = 100 * rate
    assert found.unavailability == pytest.approx(x / 2 - x**2 / 6 + x**3 / 24 - x**4 / 120, rel=1e-9, abs=0)
    assert found.pfh == pytest.approx(-math.expm1(-x) / 100, rel=1e-12, abs=0)
    assert found.sil == (2 if rate == 1e-4 else 4)


def test_a_model_with_no_tests_has_no_pfh():
    found = solve(tested("A", A=LOGIC))
    assert found.pfh is found.sil is None


def test_the_drawing_tells_hidden_from_known_and_keeps_its_symbols():
    unit = {
        "failure": "λ",
        "repair": "μ",
        "detected": "d",
        "tests": [{"every": "T", "finds": "c"}, {"every": "U"}],
    }
    drawn = with_states(tested("A", A=unit))
    labels = {state.id: state.label for state in drawn.states}
    rates = {labels[arc.target]: arc.rate for arc in drawn.arcs}
    assert rates == {"A": "μ", "!A": "dλ", "!A?1": "c(1 − d)λ", "!A?2": "(1 − c)(1 − d)λ"}
    assert [(each["every"], len(each["moves"])) for each in drawn.sections["inspections"]] == [
        ("T", 1),
        ("U", 2),
    ]


def test_a_saved_drawing_and_another_unit_of_time_give_the_same_results(tmp_path):
    model = with_states(tested("parallel(2*V)", V=VALVE))
    expected = solve(model)
    sojourn.save(model, tmp_path / "m.sojourn")
    again, in_days = solve(load(tmp_path / "m.sojourn")), solve(in_time_unit(model, "day").diagram)
    assert (again.unavailability, again.pfh, again.warnings) == (expected.unavailability, expected.pfh, ())
    assert (in_days.unavailability, in_days.pfh / 24) == pytest.approx(
        (again.unavailability, again.pfh), rel=1e-11
    )
    assert in_days.warnings == ()


def test_a_drawing_without_the_inspections_of_its_tests_differs_from_its_blocks():
    bare = with_states(tested("parallel(2*S)", S=SENSOR)).with_section("inspections", None)
    assert any("differs from its blocks" in warning for warning in solve(bare).warnings)


@pytest.mark.parametrize(
    "structure",
    [
        "series(parallel(2*S), V)",
        "series(V, parallel(2*N), L)",
        "parallel(series(S, L), S)",
    ],
)
def test_parts_with_different_periods_give_the_measures_of_the_whole_chain(structure):
    model = tested(structure, S=SENSOR | {"coverage": "0.9"}, L=LOGIC, V=VALVE, N={"failure": "2e-5"})
    times, found = [0, 100, 8760, 30000.5], []
    for system in (Plant(model), chain_of(model)):
        measures, curves = long_run_of(system), transient_of(system, times)
        found.append([measures.unavailability, measures.failure_frequency, measures.pfh, measures.mttf])
        found[-1] += [
            *curves.unavailability,
            *curves.mean_unavailability,
            *curves.unreliability,
            *curves.failures,
        ]
    assert found[0] == pytest.approx(found[1], rel=1e-9, abs=0)


def test_forty_tested_pairs_are_solved_by_parts_and_not_as_a_product_of_averages():
    unit = {"failure": "1e-3", "tests": [{"every": 100}]}
    names = [f"U{n}" for n in range(40)]
    model = tested(f"series({', '.join(f'parallel(2*{n})' for n in names)})", **dict.fromkeys(names, unit))
    assert not isinstance(system_of(model), Chain)
    # (2x − x²)⁴⁰ with x = exp(−λt), term by term.
    from mpmath import binomial, exp, mp, mpf

    with mp.workdps(80):
        terms = ((binomial(40, k) * 2 ** (40 - k) * (-1) ** k, mpf(40 + k) / 1000) for k in range(41))
        up = sum(times * (1 - exp(-100 * rate)) / rate for times, rate in terms)
        life = up / (1 - (2 * exp(mpf(-1) / 10) - exp(mpf(-2) / 10)) ** 40)
    found = solve(model)
    assert (found.availability, found.mttf) == pytest.approx((float(up / 100), float(life)), rel=1e-10)


def test_bounds_refuse_tests():
    names = [f"U{n}" for n in range(30)]
    model = tested(f"vote(25, {', '.join(names)})", **dict.fromkeys(names, SENSOR))
    with patch("solvers.common.limits.TESTED_STATES", 600), pytest.raises(InputError, match="U0 has tests"):
        solve(model.with_section("blocks", model.sections["blocks"] | {"crews": 1}))


def test_the_simulation_agrees():
    unit = {"failure": "0.01", "standby": "0.002", "repair": "0.2", "detected": "0.3", "common_cause": "0.1"}
    unit |= {"tests": [{"every": 20, "first": 5, "finds": 0.5}, {"every": 60}], "start_failure": "0.1"}
    model = with_states(tested("standby(2*A)", A=unit))
    exact, runs = solve(model, at=[110]).at[0], sojourn.simulate(model, 110, runs=20_000, seed=1)
    assert runs.unavailability.value[-1] == pytest.approx(exact.unavailability, abs=0.01)
    assert runs.unreliability.value[-1] == pytest.approx(exact.unreliability, abs=0.015)


@pytest.mark.parametrize(
    ("changes", "warning"),
    [
        ({"tests": [{"every": 5, "finds": 0.9}]}, "no test of A finds everything"),
        ({"mttr": None}, "known failure of A stays for ever"),
        ({"tests": None}, "no test period is given for the undetected failures (λDU) of A"),
        ({"tests": None, "common_cause_detected": 0.1}, "“Common cause, detected” has no effect"),
    ],
)
def test_doubtful_tests_get_a_warning(changes, warning):
    assert any(warning in text for text in solve(tested("A", A=SENSOR | changes)).warnings)


def test_tests_with_failures_that_stop_get_a_warning():
    model = tested("A", A=SENSOR)
    stopping = model.with_section("blocks", model.sections["blocks"] | {"fail_while_down": False})
    assert ["fail_while_down" in text for text in solve(stopping).warnings] == [True]


@pytest.mark.parametrize(
    ("tests", "cause"),
    [
        ("1 y", "a list of tests"),
        ([{"finds": 0.5}], "test 1: it has no period"),
        ([{"every": 0}], "every: the period must be above 0"),
        ([{"every": "T"}], "every: the period must be above 0"),
        ([{"every": 1}, {"every": 1, "finds": 1.5}], "test 2: finds"),
        ([{"every": 1, "first": -1}], "must not be negative"),
        ([{"every": 1, "find": 0.5}], "is it “finds”"),
        ([{"every": 1}] * 9, "at most 8 tests"),
    ],
)
def test_a_faulty_test_is_named(tests, cause):
    with pytest.raises(InputError, match=cause):
        solve(tested("A", {"T": "-1"}, A={"failure": "1", "tests": tests}))
