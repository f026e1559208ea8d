"""What Python users get as sympy objects, held against sympy's own solvers and the numeric ones."""

import math
import subprocess
import sys
from dataclasses import fields, replace
from fractions import Fraction

import pytest
import sympy

import sojourn
from solvers.equations.systems import KINDS
from solvers.expressions.names import ascii_name
from solvers.model.diagram import Inspection
from solvers.model.edits import rename_states, with_parameters
from solvers.model.values import Values
from solvers.symbolic.formulas import formulas_of
from tests.closed_form_checks import Reference, solved_here, value_of
from tests.models import diagram, eight_states, one_item, two_identical_units
from tests.solvers.symbolic.test_values import AT_THE_VALUES, IN_SYMBOLS

LAMBDA, MU, S, T = sympy.symbols("lambda mu s t")
MODELS = IN_SYMBOLS | AT_THE_VALUES


def at(expression, model, **variables):
    values = {ascii_name(name): value for name, value in Values(model.parameters).items()} | variables
    exact = {sympy.Symbol(name): sympy.Rational(Fraction(value)) for name, value in values.items()}
    return float(sympy.re(expression.xreplace(exact).evalf(30)))


def solved(model, kind):
    system = sojourn.equations(model, kind, "sympy")
    (solution,) = sympy.solve(system, system.unknowns, dict=True)
    return [solution[unknown] for unknown in system.unknowns]


def test_solving_and_the_ascii_load_no_sympy():
    program = (
        "import sys, sojourn; d = sojourn.from_arcs([(1, 2, 1)], down=[2]);"
        "sojourn.solve(d, [1]); sojourn.equations(d); sojourn.formulas(d); sys.exit('sympy' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", program]).returncode == 0


def test_no_module_of_the_window_loads_sympy():
    program = (
        "import sys, app.window; from importlib import import_module; from pkgutil import walk_packages;"
        "[import_module(each.name) for each in walk_packages(app.window.__path__, 'app.window.')];"
        "sys.exit('sympy' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", program]).returncode == 0


def test_formulas_have_the_same_attributes_and_plain_symbols():
    text = sojourn.formulas(two_identical_units())
    found = text.to_sympy()
    assert [field.name for field in fields(found)] == [field.name for field in fields(text)]
    assert found.mttf == (3 * LAMBDA + MU) / (2 * LAMBDA**2)
    assert found.mttf_leading_term.subs({"lambda": 1, "mu": 3}) == sympy.Rational(3, 2)
    assert found.laplace["1"].free_symbols == {LAMBDA, MU, S}
    assert found.reliability.free_symbols == {LAMBDA, MU, T}


@pytest.mark.parametrize("name", MODELS)
@pytest.mark.slow
def test_every_form_has_the_right_value(name):
    model = MODELS[name]
    found, reference = formulas_of(solved_here(model)).to_sympy(), Reference(model)

    def values(forms, **variables):
        return pytest.approx([at(form, model, **variables) for form in forms], rel=1e-10, abs=1e-11)

    assert reference.steady() == values(found.steady.values())
    assert [*reference.sojourn(), sum(reference.sojourn())] == values([*found.sojourn.values(), found.mttf])
    assert [reference.operable_sum(reference.steady())] == values([found.availability])
    assert reference.laplace("0.3") == values(found.laplace.values(), s="0.3")
    assert reference.at(3) == values(found.probabilities.values(), t=3)
    in_time = [found.point_availability, found.reliability]
    assert [reference.availability(3), reference.reliability(3)] == values(in_time, t=3)


def test_the_longest_polynomials(monkeypatch):
    monkeypatch.setattr("solvers.symbolic.printer.polynomials._NOTATION_TERMS", 2)
    model = diagram("1 2 a; 2 1 b - 0.3a; 2 3 a^2/7 + 1; 3 1 c", "3", a="1", b="2", c="3")
    found, other = formulas_of(solved_here(model)), with_parameters(model, {"a": "0.7", "c": "11"})
    expected = pytest.approx(Reference(other).laplace(2)[0], rel=1e-13)
    assert at(found.to_sympy().laplace["1"], other, s=2) == expected
    assert value_of(found.laplace["1"], other, s=2) == expected


def test_infinite_missing_exact_and_rounded_forms():
    assert sojourn.formulas(diagram("1 2 a; 1 3 b", "3")).to_sympy().mttf is sympy.oo
    cubic = sojourn.formulas(diagram("1 2 a; 2 3 b; 3 4 c; 4 1 d", "4")).to_sympy()
    assert cubic.point_availability is None and cubic.probabilities["1"] is None and cubic.warnings
    inspected = sojourn.formulas(replace(one_item(), inspection=Inspection("10", (("2", "1"),)))).to_sympy()
    assert inspected.availability is None and "inspection" in inspected.warnings[0]
    typed = sojourn.formulas(diagram("1 2 0.001; 2 1 μ", "2")).to_sympy()
    assert typed.availability == MU / (MU + sympy.Rational(1, 1000))
    assert sojourn.formulas(eight_states()).to_sympy().point_availability.has(sympy.Float)


def test_names_that_mean_something_to_sympy_are_only_names():
    found = sojourn.formulas(diagram("1 2 E + I + pi + inf + oo + S + gamma", "2")).to_sympy()
    assert 1 / found.mttf == sum(sympy.symbols("E I pi inf oo S gamma"))


def test_the_rate_matrix():
    assert sojourn.rate_matrix(two_identical_units()) == sympy.Matrix(
        [[-2 * LAMBDA, 2 * LAMBDA, 0], [MU, -LAMBDA - MU, LAMBDA], [0, 2 * MU, -2 * MU]]
    )
    total = LAMBDA + sympy.Rational(1, 10)
    assert sojourn.rate_matrix(diagram("1 2 λ; 1 2 0.1; 2 2 μ")) == sympy.Matrix([[-total, total], [0, 0]])


@pytest.mark.parametrize("name", ["a start in symbols", "quotients", "parallel arcs and a loop"])
def test_sympy_solves_the_systems_to_the_same_numbers(name):
    model = IN_SYMBOLS[name]
    reference = Reference(model)
    steady, times = reference.steady(), reference.sojourn()
    expected = {
        "steady": [*steady, reference.operable_sum(steady)],
        "mttf": [*times, sum(times)],
        "laplace": reference.laplace(2),
        "matrix": reference.laplace(2),
    }
    for kind, values in expected.items():
        assert [at(form, model, s=2) for form in solved(model, kind)] == pytest.approx(values)


def test_sympy_solves_the_systems_to_the_same_formulas():
    model = two_identical_units()
    found = sojourn.formulas(model).to_sympy()
    ours = [*found.steady.values(), found.availability, *found.sojourn.values(), found.mttf]
    theirs = solved(model, "steady") + solved(model, "mttf")
    assert [sympy.cancel(a - b) for a, b in zip(ours, theirs, strict=True)] == [0] * 7


def test_the_systems_in_time():
    system = sojourn.equations(one_item(), "kolmogorov", "sympy")
    first, _ = sympy.dsolve(system, system.unknowns, ics=system.start)
    assert at(first.rhs, one_item(), t=100) == pytest.approx(0.9375 + 0.0625 * math.exp(-1.6))
    difference, step = sojourn.equations(one_item(), "difference", "sympy")[0], sympy.Symbol("Delta_t")
    up, down = system.unknowns
    assert difference.lhs == up.subs(T, T + step)
    assert sympy.expand(difference.rhs - up * (1 - LAMBDA * step) - down * MU * step) == 0


def test_an_unknown_is_never_taken_for_a_parameter():
    model = diagram("1 2 1/MTTF + 1/T_1; 2 1 A p_2", "2", MTTF="2", T_1="4", A="3", p_2="1/12")
    assert at(solved(model, "mttf")[-1], model) == pytest.approx(4 / 3)
    assert at(solved(model, "steady")[-1], model) == pytest.approx(1 / 4)


def test_any_state_id_gives_a_harmless_name():
    system = sojourn.equations(rename_states(one_item(), {"1": "a b", "2": "au0020b"}), "steady", "sympy")
    assert [str(unknown) for unknown in system.unknowns] == ["p_au0020b", "p_au0020b_", "A"]


def test_a_system_without_one_solution_stays_a_list_of_equations():
    model = diagram("1 2 a; 1 3 b", "3", a="1", b="1")
    assert "several closed classes" in sojourn.equations(model, "steady", "sympy").warnings[0]
    assert all(isinstance(e, sympy.Eq) for kind in KINDS for e in sojourn.equations(model, kind, "sympy"))


def test_refusals():
    large = sojourn.from_blocks("series(A, B, C, D, E, F, G, H, J, K)", {
        name: {"failure": i + 1, "repair": 99} for i, name in enumerate("ABCDEFGHJK")
    }, fail_while_down=True)  # fmt: skip
    for give in (sojourn.rate_matrix, sojourn.script, lambda model: sojourn.equations(model, format="sympy")):
        with pytest.raises(sojourn.InputError, match="too large to write out"):
            give(large)
        with pytest.raises(sojourn.InputError, match="arc 1 → 2: cannot read"):
            give(diagram("1 2 __import__('os')"))
    with pytest.raises(sojourn.InputError, match="python, matlab, mathematica"):
        sojourn.script(one_item(), "maple")
