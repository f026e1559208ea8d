"""Each method gives the functions of the matrix exponential, and the steps that its course shows."""

import math
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from solvers.common.errors import InputError
from solvers.model.edits import with_parameters
from solvers.notation.plain_text import to_text
from solvers.symbolic.closed_forms import closed_forms
from solvers.symbolic.forms import METHODS, READABLE
from solvers.symbolic.formulas import formulas_of
from tests.closed_form_checks import Reference, shown, solved_here, value_of
from tests.models import diagram

OWN_ROUTES = ("eigenvectors", "integrating-factor")
RESTORED = diagram("1 2 a; 2 1 m; 2 3 b", "3", a="5e-3", m="2e-3", b="1e-3")
CYCLE = diagram("1 2 a; 2 3 a; 3 1 a", "3", a="2")
IN_SYMBOLS = {
    "two that exchange": diagram("1 2 a; 2 1 b", "2", {"1": "c", "2": "1 - c"}, a="1", b="2", c="0.3"),
    "a pair that is fed and left": diagram("1 2 c; 2 3 a; 3 2 b; 3 4 a", "4", a="1", b="2", c="3"),
    "a pair that is fed and closed": diagram("1 2 c; 2 3 a; 3 2 b", "3", a="1", b="2", c="5"),
    "a pair with plain roots": diagram("1 2 a; 2 1 b; 1 3 c; 2 3 c", "3", a="1", b="2", c="5"),
    "one pair twice": diagram("1 2 a; 2 1 b; 2 3 c; 3 4 a; 4 3 b; 4 5 c", "5", a="0.5", b="2", c="0.25"),
    "a triple root": diagram("1 2 a; 2 3 a; 3 4 a", "4", a="0.2"),
    "chains of two lengths": diagram("1 2 a; 2 4 a; 3 4 a", "4", {"1": "1/2", "3": "1/2"}, a="0.2"),
}


def text_of(parts):
    passages = [passage for part in parts for passage in part.passages]
    return [line for passage in passages for line in (passage.text, *map(to_text, passage.lines))]


def assert_solves(forms, model):
    found, reference = formulas_of(forms), Reference(model)
    for t in (0, 0.3, 4):
        texts = [*found.probabilities.values(), found.point_availability, found.reliability]
        expected = [*reference.at(t), reference.availability(t), reference.reliability(t)]
        assert [value_of(text, model, t=t) for text in texts] == pytest.approx(expected, abs=1e-9)


@st.composite
def models(draw):
    """Few rates, so that roots are often equal; half of the graphs have no cycle but pairs."""
    size, forward = draw(st.integers(2, 5)), draw(st.booleans())
    pairs = [(i, j) for i in range(1, size + 1) for j in range(1, size + 1) if i != j]
    allowed = [(i, j) for i, j in pairs if not forward or i < j or (i == j + 1 and j % 2)]
    arcs = draw(st.lists(st.sampled_from(allowed), min_size=1, max_size=7, unique=True))
    text = ";".join(f"{i} {j} {draw(st.sampled_from(['a', 'a', 'b', '2']))}" for i, j in arcs)
    return diagram(text, str(arcs[-1][1]), a="1", b=draw(st.sampled_from(["0", "1", "2", "0.37"])))


@settings(max_examples=8, deadline=None)
@given(models())
def test_the_three_methods_give_the_same_functions(model):
    for method in METHODS:
        forms = solved_here(model, READABLE, method)
        assert forms.method == method or (method == "integrating-factor" and forms.refusal)
        assert_solves(forms, model)


@pytest.mark.parametrize("method", OWN_ROUTES)
@pytest.mark.parametrize("name", IN_SYMBOLS)
def test_forms_in_symbols_hold_at_other_values(name, method):
    model = IN_SYMBOLS[name]
    forms = solved_here(model, method=method)
    assert forms.method == method
    other = {"a": "0.713", "b": "1.37", "c": "0.291"}
    assert_solves(forms, with_parameters(model, {name: other[name] for name in model.parameters}))


def test_the_eigenvectors_roots_and_constants_of_damage_with_restoration():
    text = "\n".join(text_of(solved_here(RESTORED, method="eigenvectors").derivation))
    for piece in ("α₁ = (0, 0, 1)", "α = (m/(k + a), 1, b/k)", "−0.000683375", "−0.00731662", "C₁ = 1"):
        assert piece in text
    assert "= 0.753778\n" in text
    assert text.endswith("= −0.753778")


def test_equal_roots_take_a_generalised_eigenvector():
    model = diagram("1 2 a; 2 3 b", "3", a="0.3", b="0.3")
    forms = solved_here(model, method="eigenvectors")
    assert "P(t) = C₁α₁ + C₂α₂e^(k₂t) + C₃(α₃ + tα₂)e^(k₂t)" in text_of(forms.derivation)
    assert "a = b" in forms.derivation[0].note
    assert_solves(forms, model)


def test_complex_roots_give_a_real_form_whose_constants_meet_the_start():
    forms = solved_here(CYCLE, method="eigenvectors")
    text = text_of(forms.derivation)
    # The eigenvector is (1, w̄, w) for the cube root of unity w.
    assert "α₂ = (1, −1/2, −1/2) = (1, −0.5, −0.5)" in text
    assert any(line.endswith("(0, −0.866025, 0.866025)") for line in text)
    assert text[-3:] == ["C₁ = 1/3 = 0.333333", "C₂ = 2/3 = 0.666667", "C₃ = 0"]
    assert_solves(forms, CYCLE)


def test_a_method_that_does_not_apply_says_why():
    forms = closed_forms(CYCLE, method="integrating-factor")
    assert "states 1, 2, 3 all lead to one another" in forms.notes[0]
    assert (forms.method, forms.derivation) == ("laplace", ())
    long = diagram(";".join(f"{i} {i + 1} 1" for i in range(1, 17)), "17")
    assert "up to 16 states" in solved_here(long, READABLE, "eigenvectors").refusal
    with pytest.raises(InputError, match="“euler” is not one of: laplace"):
        closed_forms(CYCLE, method="euler")


@pytest.mark.parametrize("method", OWN_ROUTES)
def test_a_model_with_no_values_is_derived_in_symbols_alone(method):
    forms = solved_here(diagram("1 2 a; 2 1 b", "2"), method=method)
    assert shown(forms.point_availability) == ["PA(t) = b/(a + b) + a/(a + b)·e^(−(a + b)t)"]
    assert not any(re.search(r"0\.\d", line) for line in text_of(forms.derivation))


@pytest.mark.parametrize(
    ("b", "best", "peak"), [("0.001", math.log(5) / 0.004, 0.2**0.25), ("0.005", 200, 1 / math.e)]
)
def test_the_optimum_of_sound_damaged_failed(b, best, peak):
    text = text_of(solved_here(diagram("1 2 a; 2 3 b", "3", a="0.005", b=b)).densities)
    values = [float(text[i].removesuffix(" h").split()[-1]) for i in (-3, -1)]
    assert values == pytest.approx([best, peak], 1e-5) and text[-3].endswith(" h")
    assert not solved_here(RESTORED).densities


@pytest.mark.parametrize("rates", [("a", "b"), ("b", "a")])
def test_the_optimum_has_no_double_negative(rates):
    text = text_of(solved_here(diagram("1 2 {}; 2 3 {}".format(*rates), "3", a="2", b="5")).densities)
    assert text[-3].startswith("t_opt = ln(b/a)/(b − a)") and not any("= −" in line for line in text)


def test_a_frequency_is_not_listed_as_a_root():
    model = diagram("1 2 a; 2 3 b; 3 1 m", "3", a="1", b="2", m="2")
    text = text_of(closed_forms(model, method="eigenvectors").derivation)
    place = next(i for i, line in enumerate(text) if line.startswith("ω₁ ="))
    assert "imaginary part" in text[place - 1] and "the Kolmogorov equations" in text[0]
    assert "ω₁: not a root" in solved_here(model).characteristic.notes[0]


def test_any_two_laws_give_the_integrals():
    forms = closed_forms(diagram("2 3 0.001; 1 2 weibull(2, 200)", "3"))
    text = text_of(forms.densities)
    assert "Their laws are weibull(2, 200) and exponential(0.001)" in text[0]
    assert "P₂′(t) = f₁(t) − ∫₀^t f₁(u)f₂(t − u) du = 0" in text
    assert not forms.steps()
    assert "need constant rates" in forms.notes[0]
    assert not closed_forms(diagram("1 2 fixed(5); 2 3 1", "3")).densities
