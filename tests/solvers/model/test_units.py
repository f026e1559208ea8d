"""Values typed with units, against numbers worked out by hand."""

import json
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import sojourn
from app.files.model_file import model_from_text, model_text
from solvers.common.errors import InputError
from solvers.expressions.conversion import Wanted
from solvers.expressions.parser import with_greek
from solvers.measures import Unit, readable
from solvers.model.diagram import Diagram, Inspection
from solvers.model.model_units import in_model_units, with_typed_parameters
from solvers.model.values import Values, values_of
from solvers.problems import problems
from solvers.solution import solve
from tests.models import diagram


def rate(text, unit="h", **parameters):
    return values_of(Diagram(parameters=parameters, time_unit=unit)).rate(text)


def pair(failure, repair, double, **parameters):
    return diagram(f"1 2 {failure}; 2 1 {repair}; 2 3 {failure}; 3 2 {double}", down="3", **parameters)


@pytest.mark.parametrize(
    ("text", "per_hour"),
    [
        ("4 h", "1/4"),
        ("4h", "1/4"),
        ("30 min", "2"),
        ("10 y", "1/87600"),
        ("2 d", "1/48"),
        ("6 mo", "1/4380"),
        ("5·10^4 hours", "1/50000"),
        ("50 000 h", "1/50000"),
        ("1,5 ч", "2/3"),
        ("2 години", "1/2"),
        ("3 года", "1/26280"),
        ("120 FIT", "1.2e-7"),
        ("5 FPMH", "5e-6"),
        ("1.954/yr", "1954/8760000"),
        ("0,005 1/ч", "0.005"),
        ("0.1/h", "0.1"),
        ("2e-3 h⁻¹", "0.002"),
        ("3 failures per year", "3/8760"),
        ("7 per million hours", "7e-6"),
        ("2 %/yr", "1/438000"),
        ("1/(30 min)", "2"),
        ("4 h + 30 min", "2/9"),
        ("1/(1000 h)", "0.001"),
        ("2/(1e4h)", "0.0002"),
        ("(5/1000 h)", "0.005"),
        ("2*120 FIT + 1e-7", "3.4e-7"),
        ("2 %", "0.02"),
    ],
)
def test_a_rate_in_any_unit_is_converted_exactly(text, per_hour):
    assert rate(text) == Fraction(per_hour)
    assert "%" in text or "+" in text or rate(text, "year") == Fraction(per_hour) * 8760


@pytest.mark.parametrize(
    ("text", "name"), [("4h", "h"), ("4 min", "min"), ("4d", "d"), ("4 m", "m"), ("4 H", "H")]
)
def test_a_declared_word_and_most_letters_are_parameters(text, name):
    assert rate(text, **{name: "0.01"}) == Fraction("0.04")


def test_respelling_keeps_a_product_a_product():
    assert with_greek("2d + 3y + 2 lambda") == "2d + 3y + 2 λ"


def test_a_bare_number_for_a_time_stays_a_time():
    model = replace(diagram("1 2 MTTR", down="2", MTTR="4 min"), time_unit="s")
    assert values_of(with_typed_parameters(model, {"MTTR": "8"})).rate("MTTR") == Fraction(1, 8)


def test_units_are_not_parameters():
    assert pair("λ_1/h", "4 h + 2d", "c·5 FIT").parameter_names == ("lambda_1", "h", "d", "c")


@pytest.mark.parametrize(
    ("text", "parameters", "words"),
    [
        ("2 mu", {"mu": "4 h"}, r"μ is a time: write μ = 1/\(4 h\)"),
        ("c·T", {"T": "4 h", "c": "0.9"}, "T is a time"),
        ("nu", {"mu": "4 h", "nu": "2 mu"}, "μ is a time"),
        ("λ·μ/(λ + μ)", {"mu": "4 h", "lambda": "0.1"}, "μ is a time"),
        ("mu + 30 min", {"mu": "4 h"}, "μ is a time"),
        ("4 h + 1", {}, "is a time, but a rate"),
        ("2*4 h", {}, "is a time, but a rate"),
        ("1/24 h", {}, r"two readings: write 1/\(24 h\)"),
        ("4 h + 120 FIT", {}, "different kinds"),
        ("1/(2 h)^2", {}, "not those of a rate"),
        ("0 h", {}, "above 0"),
        ("4 год", {}, "two readings"),
        ("4 h)", {}, "cannot read “4 h\\)”"),
    ],
)
def test_what_is_no_rate_is_refused(text, parameters, words):
    with pytest.raises(InputError, match=words):
        rate(text, **parameters)


PIECES = [
    "4",
    "0",
    "1",
    ",5",
    "e3",
    "h",
    "ч",
    "FIT",
    "%",
    "/",
    "(",
    ")",
    " ",
    "+",
    "-",
    "^",
    "μ",
    "T",
    "per ",
    "год",
    "y",
]


@settings(max_examples=350)
@given(*[st.lists(st.sampled_from(PIECES), max_size=8).map("".join)] * 2)
def test_any_text_gives_a_rate_or_a_message_and_the_plain_model_agrees(text, value):
    model = diagram("1 2 1", down="2", mu=value, T="30 min")
    model = replace(model, arcs=(replace(model.arcs[0], rate=text),))
    with suppress(InputError):
        plain = in_model_units(model)
        found = values_of(model).rate(text)
        assert Values(plain.parameters).rate(plain.arcs[0].rate) == found
    assert not any("unit0" in problem.message for problem in problems(model))


def test_a_time_may_be_a_factor_of_a_rate():
    assert rate("2λ^2·τ", **{"lambda": "0.001", "tau": "30 min"}) == Fraction("1e-6")


def test_an_unknown_unit_of_time_takes_no_units():
    assert rate("4 год", "год") == Fraction(1, 4)
    with pytest.raises(InputError, match="cannot be converted to “cycles”"):
        rate("4 h", "cycles")
    with pytest.raises(InputError, match="not those of a time"):
        values_of(Diagram()).of("4/yr", Wanted.TIME)


TYPED = pair("λ", "MTTR", "2/MTTR", **{"lambda": "5 FPMH", "MTTR": "30 min"})
PLAIN = pair("λ", "1/MTTR", "2/MTTR", **{"lambda": "0.000005", "MTTR": "0.5"})


@pytest.mark.parametrize(
    "result",
    [
        lambda model: sojourn.solve(model).mttf,
        lambda model: sojourn.equations(model),
        lambda model: sojourn.formulas(model).mttf,
        lambda model: sojourn.rate_matrix(model),
        lambda model: sojourn.script(model, "python"),
        lambda model: sojourn.sweep(model, {"MTTR": [1, "2 h"]}).mttf.tolist(),
        lambda model: sojourn.seek(model, "MTTR", "mttf", "1e6 y").value,
        lambda model: sojourn.sensitivities(model).elasticities,
        lambda model: sojourn.reaches(model, [2], "0.0001 %").t,
        lambda model: sojourn.simulate(model, "2 d", runs=20).unavailability.high.tolist(),
        lambda model: sojourn.check(model, PLAIN),
        lambda model: sojourn.solve(sojourn.changed(model, parameters={"MTTR": 8})).mttf,
    ],
)
def test_every_result_is_that_of_the_plain_model(result):
    assert in_model_units(TYPED) == PLAIN
    assert result(TYPED) == result(PLAIN)


@pytest.mark.parametrize("suffix", [".drn", ".tra", ".sm"])
def test_other_tools_get_plain_numbers(suffix, tmp_path):
    for name, model in (("typed", TYPED), ("plain", PLAIN)):
        sojourn.save(model, tmp_path / f"{name}{suffix}")
    assert (tmp_path / f"typed{suffix}").read_text() == (tmp_path / f"plain{suffix}").read_text()


def test_a_mean_time_typed_for_a_rate_parameter_is_inverted():
    model = with_typed_parameters(pair("0.001", "μ", "2μ", mu="1"), {"μ": "4 h"})
    assert (model.parameters["mu"], values_of(model).rate("2μ")) == ("1/(4 h)", Fraction(1, 2))
    assert sojourn.sweep(model, {"mu": ["15 min"]}).values[0].tolist() == [4]


@pytest.mark.parametrize(
    ("component", "parameters"),
    [
        ({"mtbf": "10 y", "mttr": "4 h"}, {}),
        ({"mttf": 87600, "mttr": "T"}, {"T": "240 min"}),
        ({"failure": "0.1/yr", "repair": "4 h"}, {}),
        ({"failure": "λ", "repair": "μ"}, {"λ": "10 y", "μ": "4 h"}),
    ],
)
def test_components_take_mean_times(component, parameters):
    model = sojourn.from_blocks("parallel(2*A)", {"A": component}, parameters=parameters)
    found = sojourn.solve(model)
    assert (found.unavailability, found.warnings) == (pytest.approx((4 / 87604) ** 2, rel=1e-13), ())


def test_a_rate_given_twice_is_refused():
    with pytest.raises(InputError, match="both repair and mttr"):
        sojourn.from_blocks("A", {"A": {"failure": 1, "repair": 1, "mttr": 2}})


def test_a_period_takes_a_unit():
    model = replace(diagram("1 2 44 FIT", down="2"), inspection=Inspection("1 y", (("2", "1"),)))
    assert sojourn.solve(model).unavailability == pytest.approx(44e-9 * 8760 / 2, rel=2e-4)
    assert sojourn.longest_period(model, "0.1 %").period == pytest.approx(2e-3 / 44e-9, rel=1e-3)


@pytest.mark.parametrize(
    ("model", "words"),
    [
        (diagram("1 2 1; 2 1 4h", down="2", h="1"), "in “4h”, h is the model's parameter"),
        (diagram("1 2 1; 2 1 MTTR", down="2", MTTR="8"), "MTTR is taken as a rate"),
    ],
)
def test_a_likely_slip_is_named(model, words):
    (warning,) = sojourn.solve(model).warnings
    assert words in warning


@pytest.mark.parametrize(
    ("value", "unit", "time_unit", "text"),
    [
        (21900, Unit.TIME, "h", "2.5 years"),
        (1234 * 365, Unit.TIME, "days", "1234 years"),
        (0.25, Unit.TIME, "h", "15 min"),
        (10, Unit.TIME, "h", ""),
        (21900, Unit.TIME, "cycles", ""),
        (1e-4, Unit.PER_TIME, "h", "0.876 a year"),
    ],
)
def test_a_result_in_a_readable_unit(value, unit, time_unit, text):
    assert readable(value, unit, time_unit) == text


def test_python_takes_a_time_with_a_unit():
    assert sojourn.solve(sojourn.from_arcs([(1, 2, "2 %/yr")], down=[2]), at=["5 y"]).at[0].t == 43800


def test_only_a_file_with_units_is_format_2():
    assert [json.loads(model_text(model))["format"] for model in (PLAIN, TYPED)] == [1, 2]
    assert model_from_text(model_text(TYPED)) == TYPED


@pytest.mark.parametrize(("rate", "value"), [("20-30 min", "1"), ("a", "2–3 days"), ("0.1 - 0.2 /yr", "1")])
def test_a_range_is_refused_wherever_it_stands(rate, value):
    with pytest.raises(InputError, match="is a range"):
        solve(diagram(f"1 2 1; 2 1 {rate}", "2", a=value))
