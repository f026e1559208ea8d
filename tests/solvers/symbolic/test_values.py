"""The ASCII forms give the right numbers: at the model's values and, in symbols, at others."""

import math
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from solvers.chains import chain_of
from solvers.model.edits import with_parameters, with_start
from solvers.numeric.long_run import long_run
from solvers.numeric.transient import transient
from solvers.symbolic.curve_check import compared
from solvers.symbolic.formulas import formulas_of
from tests.closed_form_checks import Reference, solved_here, value_of
from tests.models import diagram, eight_states, two_identical_units

CYCLE = "1 2 a; 2 3 b; 3 1 c"
TWO_CYCLES = "1 2 a; 2 3 a; 3 1 a; 1 4 b; 2 5 b; 3 6 b; 4 5 a; 5 6 a; 6 4 a; 4 7 b; 5 7 b; 6 7 b"
OTHER_VALUES = {"a": "0.713", "b": "1.37", "c": "0.291", "p": "0.41"}

IN_SYMBOLS = {
    "stiff, absorbing": diagram("1 2 2a; 2 1 b; 2 3 a", "3", a="1e-9", b="1"),
    "stiff, repaired": diagram("1 2 2a; 2 1 b; 2 3 a; 3 2 b", "3", a="1e-12", b="1"),
    "the slow term is tiny": diagram("1 3 a; 1 2 c; 2 1 b", "3", a="1", b="1e-6", c="1e-9"),
    "complex here, real elsewhere": diagram("1 2 a; 2 3 b; 3 1 20c", "3", a="1", b="1.5", c="0.1"),
    "real here, complex elsewhere": diagram(CYCLE, "3", a="1", b="1.5", c="10"),
    "repeated complex roots": diagram(TWO_CYCLES, "6 7", a="1", b="0.3"),
    "repeated square roots": diagram(
        "1 2 a; 2 1 b; 2 3 c; 3 4 a; 4 3 b; 4 5 c", "5", a="0.5", b="2", c="0.25"
    ),
    "a triple root": diagram("1 2 a; 2 3 a; 3 4 a", "4", a="0.2"),
    "cold standby": diagram("1 2 a + c; 2 1 b; 2 3 a; 3 2 2b", "3", a="0.01", b="1", c="0"),
    "several closed classes": diagram("1 2 a; 1 3 b; 3 4 c; 4 3 a", "2 4", a="1", b="2", c="5"),
    "failure may never come": diagram("1 2 a; 1 3 b", "3", a="1", b="2"),
    "failed at the start": diagram("1 2 a; 2 1 b", "2", {"2": "1"}, a="1", b="2"),
    "a start in symbols": diagram("1 2 a; 2 1 b", "2", {"1": "p", "2": "1 - p"}, a="1", b="2", p="1"),
    "a start in thirds": diagram(CYCLE, "3", dict.fromkeys("123", "0.333333333333333"), a="1", b="2", c="3"),
    "any operable start": with_start(two_identical_units(), "operable"),
    "quotients": diagram("1 2 1/a; 2 1 b/(1 + a); 2 3 c^2/b", "3", a="10", b="3", c="0.1"),
    "one parameter from another": diagram("1 2 a; 2 1 b", "2", a="0.1", b="20a"),
    "parallel arcs and a loop": diagram("1 2 a; 1 2 b; 1 1 c; 2 1 c", "2", a="1", b="2", c="3"),
    "an unreachable state": diagram("1 2 a; 2 1 b; 3 1 c; 4 4 c", "2", a="1", b="2", c="3"),
    "nothing fails": diagram("1 2 a; 2 1 b", a="1", b="2"),
    "nothing works": diagram("1 2 a; 2 1 b", "1 2", a="1", b="2"),
}
AT_THE_VALUES = {
    "roots meet": diagram("1 2 a; 2 3 b; 3 4 c", "4", a="0.3", b="0.3", c="0.3"),
    "roots meet by a zero": diagram("1 2 a + c; 2 3 a", "3", a="0.3", c="0"),
    "roots meet by a quotient": diagram("1 2 a; 2 3 1/b", "3", a="0.25", b="4"),
    "the discriminant vanishes": diagram(CYCLE, "3", a="1", b="1", c="4"),
    "the discriminant nearly vanishes": diagram(CYCLE, "3", a="1", b="1", c="4 + 1e-15"),
    "a square root meets a plain root": diagram("1 2 a; 2 1 a; 2 3 b; 3 4 c", "4", a="2", b="3", c="1"),
    "roots nearly meet": diagram("1 2 a; 2 3 b; 3 4 c", "4", a="0.3", b="0.30000001", c="0.29999999"),
    "many close roots": diagram(";".join(f"{i} {i + 1} {100 + i}/500" for i in range(1, 11)), "11"),
    "close fast roots, slow failure": diagram("1 2 a; 2 3 b; 3 4 c", "4", a="1", b="1 + 1e-12", c="1e-9"),
    "a zero scales every rate": diagram("1 2 c a; 2 1 c b", "2", a="1", b="2", c="0"),
    "no failure at these values": diagram("1 2 a; 2 1 b", "2", a="0", b="2"),
    "a repeated cubic": diagram("1 2 a; 2 3 a; 3 1 a; 3 4 a; 4 5 a; 5 6 a; 6 4 a; 6 7 a", "7", a="1"),
    "stiff, of high degree": diagram(
        "1 2 4a; 2 1 b; 2 3 3a; 3 2 b; 3 4 2a; 4 3 b; 4 5 a", "5", a="1e-9", b="1"
    ),
    "the ends of the range": diagram("1 2 2a; 2 1 b; 2 3 a; 3 2 b", "3", a="1e-40", b="1e40"),
    "numbers alone": diagram("1 2 0.001; 2 1 1/24; 2 3 0.002; 3 1 0.5", "3"),
    "eight states": eight_states(),
}


def assert_holds(found, model, times):
    reference = Reference(model)

    def close(expected, absolute=1e-100):
        return pytest.approx(expected, rel=1e-10, abs=absolute)

    def values(texts, **variables):
        return [value_of(text, model, **variables) for text in texts.values()]

    assert values(found.steady) == close(reference.steady())
    assert value_of(found.availability, model) == close(reference.operable_sum(reference.steady()))
    assert values(found.sojourn) == close(reference.sojourn())
    assert value_of(found.mttf, model) == close(sum(reference.sojourn()))
    assert values(found.laplace, s="0.3") == close(reference.laplace("0.3"))
    for t in times:
        assert value_of(found.point_availability, model, t=t) == close(reference.availability(t))
        assert value_of(found.reliability, model, t=t) == close(reference.reliability(t))
        assert values(found.probabilities, t=t) == close(reference.at(t), 1e-11)


@pytest.mark.parametrize("name", IN_SYMBOLS | AT_THE_VALUES)
def test_at_the_models_values(name):
    model = (IN_SYMBOLS | AT_THE_VALUES)[name]
    assert_holds(formulas_of(solved_here(model)), model, ["0.1", "3", "100", "1e6", "1e9", "1e18"])


@pytest.mark.parametrize("name", IN_SYMBOLS)
@pytest.mark.slow
def test_at_other_values(name):
    model = IN_SYMBOLS[name]
    other = with_parameters(model, OTHER_VALUES | {"lambda": "0.2", "mu": "0.7"})
    assert_holds(formulas_of(solved_here(model)), other, ["0.1", "3", "30"])


def test_a_limit_form_says_when_it_holds():
    found = formulas_of(solved_here(diagram("1 2 λ1; 2 3 λ2", "3", λ1="0.01", λ2="1/100")))
    assert found.point_availability == "exp(-lambda_1*t) + lambda_1*t*exp(-lambda_1*t)"
    assert found.mttf == "(lambda_1 + lambda_2)/(lambda_1*lambda_2)"
    assert any("λ₁ = λ₂" in warning for warning in found.warnings)


def test_roots_that_meet_by_definition_need_no_values():
    found = formulas_of(solved_here(diagram("1 2 a; 2 3 b", "3", b="a")))
    assert found.point_availability == "exp(-a*t) + a*t*exp(-a*t)"


def test_a_cubic_factor_without_values_has_no_form_in_time():
    found = formulas_of(solved_here(diagram("1 2 a; 2 3 b; 3 4 c; 4 1 d", "4")))
    assert found.point_availability is None
    assert found.mttf == "(a*b + a*c + b*c)/(a*b*c)"
    assert any("give every parameter a value" in warning for warning in found.warnings)


def test_an_infinite_mttf_comes_with_the_probability_of_failure():
    found = formulas_of(solved_here(diagram("1 2 a; 1 3 3a", "3", a="1")))
    assert (found.mttf, found.sojourn) == ("inf", {"1": "1/(4*a)", "2": "inf"})
    assert any(warning.endswith("is 0.75.") for warning in found.warnings)
    assert any("depends on the start" in warning for warning in found.warnings)


def test_a_root_below_the_range_of_a_double():
    forms = solved_here(diagram("1 2 2a; 2 1 b; 2 3 a", "3", a="1e-150", b="1e150"))
    assert forms.mttf.result.text == "(3*a + b)/(2*a**2)"
    assert forms.availability.result.value == 0


def test_a_long_birth_death_chain_stays_in_symbols():
    size = 26
    arcs = ";".join(f"{i} {i + 1} {size - i}a; {i + 1} {i} b" for i in range(1, size))
    model = diagram(arcs, str(size), a="0.001", b="0.02")
    found, other = formulas_of(solved_here(model)), with_parameters(model, OTHER_VALUES)
    reference = Reference(other)
    assert value_of(found.mttf, other) == pytest.approx(sum(reference.sojourn()), rel=1e-12)
    assert value_of(found.laplace["9"], other, s="2") == pytest.approx(reference.laplace("2")[8], rel=1e-12)


def test_the_longest_formulas_are_written_as_ascii_alone(monkeypatch):
    monkeypatch.setattr("solvers.symbolic.printer.polynomials._NOTATION_TERMS", 50)
    model = eight_states()
    transform = solved_here(model).laplace.by_state["1"]
    assert transform.copyable and transform.symbolic is None
    other = with_parameters(model, {"lambda_A": "0.3", "mu_B": "2"})
    assert value_of(transform.text, other, s="1") == pytest.approx(
        Reference(other).laplace("1")[0], rel=1e-13
    )


@st.composite
def small_chains(draw):
    size = draw(st.integers(2, 5))
    state = st.integers(1, size)
    rate = st.sampled_from(["a", "b", "c", "2a", "a + b", "1/(1 + c)", "0.5", "a b"])
    arcs = draw(st.lists(st.tuples(state, state, rate), min_size=size, max_size=2 * size))
    loops = [(i, i, "a") for i in range(1, size + 1)]
    value = st.sampled_from(["0", "1", "2", "4", "0.37", "1e-6", "1.000000001"])
    return diagram(
        ";".join(f"{source} {target} {text}" for source, target, text in arcs + loops),
        " ".join(map(str, draw(st.sets(state, max_size=size - 1)))),
        **{name: draw(value) for name in "abc"},
    )


@settings(max_examples=45, deadline=None, derandomize=True)
@given(small_chains())
def test_closed_forms_agree_with_the_numeric_solver(model):
    forms, chain, times = solved_here(model), chain_of(model), np.array([0.0, 0.5, 7.0, 3e4])
    found, measures, course = formulas_of(forms), long_run(chain), transient(chain, times)
    assert [value_of(text, model) for text in found.steady.values()] == pytest.approx(
        measures.steady, rel=1e-11
    )
    assert value_of(found.mttf, model) == pytest.approx(measures.mttf, rel=1e-11)
    for text, expected in (
        (found.point_availability, course.availability),
        (found.reliability, course.reliability),
    ):
        values = [value_of(text, model, t=Fraction(t)) for t in times]
        assert values == pytest.approx(expected, rel=1e-9, abs=1e-11)
    comparison = compared(forms, times, course.availability)
    assert comparison.largest_difference < 1e-10 and comparison.sum_error < 1e-10


def test_the_comparison_sees_a_wrong_curve():
    forms, times = solved_here(diagram("1 2 1; 2 1 1", "2")), np.array([0.0, 1.0])
    comparison = compared(forms, times, np.array([1.0, 0.5]))
    assert comparison.largest_difference == pytest.approx(math.exp(-2) / 2)
