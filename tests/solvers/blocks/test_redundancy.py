"""Each kind of redundancy against closed forms, and its texts, refusals and warnings."""

import math
from dataclasses import replace
from fractions import Fraction

import pytest

from app.files.model_file import model_from_text, model_text
from solvers.blocks import arrays
from solvers.blocks.arrays import blocks_chain, chain_from_blocks
from solvers.blocks.generation import with_states
from solvers.blocks.least_states import least_states
from solvers.blocks.plan import TooLarge, plan_of
from solvers.blocks.section import blocks_of
from solvers.blocks.size import refuse_too_large
from solvers.blocks.structure import parse_structure, repeated_names, structure_text
from solvers.chains import chain_of
from solvers.common.errors import InputError
from solvers.model.diagram import Diagram
from solvers.model.edits import with_parameters
from solvers.model.model_units import in_model_units
from solvers.model.slips import slips
from solvers.model.time_conversion import in_time_unit
from solvers.model.values import values_of
from solvers.numeric.long_run import long_run
from solvers.problems import problems
from solvers.studies.sensitivity import sensitivities

F, R, C, B, Q = 0.01, 0.3, 0.9, 0.2, 0.15
VALUES = {"lambda": "0.01", "mu": "0.3", "c": "90 %", "beta": "0.2", "q": "0.15", "delta": "5"}
MORTAL = {"failure": "λ"}
REPAIRED = MORTAL | {"repair": "μ"}


def model(structure, components, **settings):
    """`components` may be one entry, which every capital letter then gets."""
    if not any(name[0].isupper() for name in components):
        components = dict.fromkeys(filter(str.isupper, structure), components)
    section = {"structure": structure, "components": components, **settings}
    return Diagram(parameters=VALUES, sections={"blocks": section})


def wearing(**starts):
    states = [{"id": "new"}, {"id": "worn"}, {"id": "broken", "operable": False}]
    arcs = [("new", "worn", "2λ"), ("worn", "broken", "λ"), ("broken", "new", "μ")]
    return {
        "states": [state | {"initial": starts.get(state["id"])} for state in states],
        "arcs": [{"from": source, "to": target, "rate": rate} for source, target, rate in arcs],
    }


def measures(diagram):
    """Of the drawing, which must be those of the chain that is not drawn."""
    drawn, undrawn = (long_run(chain_of(each)) for each in (with_states(diagram), diagram))
    assert (drawn.availability, drawn.mttf) == pytest.approx((undrawn.availability, undrawn.mttf), rel=1e-12)
    return drawn


def arcs(diagram):
    drawn = with_states(diagram)
    assert not list(slips(drawn))
    return {f"{drawn.state(a.source).label} > {drawn.state(a.target).label}": a.rate for a in drawn.arcs}


def messages(diagram):
    return [problem.message for problem in problems(diagram)]


@pytest.mark.parametrize(
    ("structure", "component", "mttf"),
    [
        ("standby(2, 5*A)", MORTAL, 4 / (2 * F)),
        ("standby(2, A, B, C, D)", MORTAL, 3 / (2 * F)),
        ("standby(1, 3, 5*A)", MORTAL, (3 / 3 + 1 / 2 + 1) / F),
        ("standby(2, 4*A)", MORTAL | {"standby": "λ/2"}, (1 / 3 + 1 / 2.5 + 1 / 2) / F),
        ("standby(2, 3, 3*A)", MORTAL, (1 / 3 + 1 / 2) / F),
        ("bridge(5*A)", MORTAL, 49 / 60 / F),
        # R = 2e^(−λt) − e^(−(2 − β)λt)
        ("parallel(2*A)", MORTAL | {"common_cause": "β"}, (2 - 1 / (2 - B)) / F),
        ("standby(2*A)", MORTAL | {"common_cause": "β"}, (2 - B) / F),
        ("parallel(2*A)", MORTAL | {"coverage": "c"}, (1 / 2 + C) / F),
        ("parallel(2*A)", REPAIRED | {"coverage": "c"}, (F + R + 2 * C * F) / (2 * F * (F + R - C * R))),
        # Each spare that starts gives one more life.
        ("standby(4*A)", MORTAL | {"start_failure": "q"}, (1 + 3 * (1 - Q)) / F),
        ("standby(A, B, C)", MORTAL | {"start_failure": "q"}, (1 + 2 * (1 - Q)) / F),
        ("standby(A, series(B, C))", MORTAL | {"start_failure": "q"}, (1 + (1 - Q) ** 2 / 2) / F),
        ("standby(3*A)", MORTAL | {"start_failure": "100 %"}, 1 / F),
        ("parallel(A, series(A, A))", MORTAL | {"same_unit": True}, 1 / F),
        ("A", {"diagram": wearing()}, 1.5 / F),
        ("A", {"diagram": wearing(worn="1")}, 1 / F),
        ("A", {"diagram": wearing() | {"start": "operable"}}, 1.25 / F),
        # Both new, one worn, or both worn; the first of two worn units fails after 1/(2λ).
        (
            "series(2*A)",
            {"diagram": wearing(new="q", worn="1 - q")},
            (Q**2 * (1 / 4 + 2 / 3) + 2 * Q * (1 - Q) * 2 / 3 + (1 - Q) ** 2 / 2) / F,
        ),
    ],
)
def test_mean_times_to_failure(structure, component, mttf):
    assert measures(model(structure, component)).mttf == pytest.approx(mttf, rel=1e-12)


def test_a_bridge_of_any_blocks():
    p = R / (F + R)
    a, b, c, d, e = p**2, p, 1 - (1 - p) ** 2, p, p
    joined = (1 - (1 - a) * (1 - b)) * (1 - (1 - d) * (1 - e))
    expected = c * joined + (1 - c) * (1 - (1 - a * d) * (1 - b * e))
    diagram = model("bridge(series(2*A), B, parallel(2*C), D, E)", REPAIRED, fail_while_down=True)
    assert measures(diagram).availability == pytest.approx(expected, rel=1e-12)


def test_one_bus_for_two_trains_is_a_bus_in_series():
    components = {"Bus": REPAIRED | {"same_unit": True}, "A": REPAIRED}
    p = R / (F + R)
    diagram = model("parallel(2*series(Bus, A))", components, fail_while_down=True)
    assert measures(diagram).availability == pytest.approx(p * (1 - (1 - p) ** 2), rel=1e-12)
    assert arcs(diagram)["Bus A A > !Bus A A"] == "λ"
    assert blocks_of(diagram).unit_counts == {"Bus": 1, "A": 2}


def test_a_shared_spare_waits_only_while_all_its_mentions_do():
    components = {"A": MORTAL, "B": MORTAL, "S": MORTAL | {"same_unit": True, "start_failure": "q"}}
    found = arcs(model("series(standby(A, S), standby(B, S))", components))
    assert "S A B > !S A B" not in found
    assert (found["S A B > !S !A B"], found["S !A B > !S !A B"], found["S !A B > S !A !B"]) == (
        "qλ",
        "λ",
        "λ",
    )


def test_a_repaired_unit_takes_no_risk_and_those_it_brings_back_do():
    risky = REPAIRED | {"start_failure": "q"}
    assert arcs(model("standby(A, B)", risky))["!A B > A B"] == "μ"
    assert arcs(model("standby(series(A, B), C)", risky))["!A B C > A B C"] == "(1 − q)μ"


def test_recovery_needs_no_crew():
    diagram = model("A", REPAIRED | {"coverage": "c", "recovery": "δ"}, crews=1)
    assert measures(diagram).availability == pytest.approx(1 / F / (1 / F + (1 - C) / 5 + 1 / R), rel=1e-12)
    assert arcs(model("A", REPAIRED | {"coverage": "c", "recovery": "δ"}, crews=0))["!A* > !A"] == "δ"


def test_rates_and_markings_are_written_as_in_a_textbook():
    assert arcs(model("parallel(2*A)", MORTAL | {"coverage": "c"})) == {
        "A A > A !A": "2cλ",
        "A A > A !A*": "2(1 − c)λ",
        "A !A > !A !A": "cλ",
        "A !A > !A !A*": "(1 − c)λ",
    }
    assert arcs(model("parallel(2*A)", MORTAL | {"common_cause": "β"})) == {
        "A A > A !A": "2(1 − β)λ",
        "A A > !A !A": "βλ",
        "A !A > !A !A": "λ",
    }
    assert arcs(model("parallel(2*A)", MORTAL | {"common_cause": 1})) == {"A A > !A !A": "λ"}
    called = arcs(model("standby(A, parallel(2*B))", {"failure": "f", "start_failure": "q"}))
    assert (called["A B B > !A B !B"], called["A B B > !A !B !B"]) == ("2q(1 − q)f", "q^2·f")
    assert arcs(model("parallel(2*A)", {"diagram": wearing()}))["A:new A:worn > A:new !A:broken"] == "λ"


def test_a_chain_too_large_to_draw_is_searched_once_for_all_values(monkeypatch):
    diagram = model("vote(30, 32*A)", {"diagram": wearing()})
    assert with_states(diagram) is diagram
    for repair in (0.3, 0.7):
        up = 1.5 / F / (1.5 / F + 1 / repair)
        expected = sum(math.comb(32, k) * up**k * (1 - up) ** (32 - k) for k in range(30, 33))
        found = long_run(chain_from_blocks(with_parameters(diagram, {"mu": str(repair)})))
        assert found.availability == pytest.approx(expected, rel=1e-10)
        monkeypatch.setattr(arrays, "state_space", None)
    with pytest.raises(TooLarge, match="limit of 100"):
        blocks_chain(blocks_of(diagram), values_of(diagram), most_states=100)


@pytest.mark.parametrize("coverage", ["0.9", "0.99999", "1"])
def test_the_elasticity_to_a_coverage_in_a_chain_that_is_not_drawn(coverage):
    diagram = with_parameters(model("parallel(2*A)", MORTAL | {"coverage": "c"}), {"c": coverage})
    found = {each.parameter: each.mttf for each in sensitivities(diagram).elasticities}
    assert found["c"] == pytest.approx(float(coverage) / (0.5 + float(coverage)), rel=1e-7)


@pytest.mark.parametrize(
    "text", ["standby(2, 4*A)", "standby(1, 3, 5*A)", "standby(2, 3, A, 3*B)", "bridge(2*A, Bridge, C, D)"]
)
def test_new_structures_read_back(text):
    assert structure_text(parse_structure(text)) == text


@pytest.mark.parametrize(
    ("structure", "component", "words"),
    [
        ("standby(3, 2*A)", MORTAL, "at character 9: the standby needs 3 operable, out of only 2"),
        ("standby(1, 4, 3*A)", MORTAL, "at character 12: the standby keeps 4 at work, out of only 3"),
        ("standby(2, 1, 3*A)", MORTAL, "needs 2 at work, but keeps only 1"),
        ("bridge(A, B, C, D)", MORTAL, "a bridge has 5 blocks.*not 4"),
        ("A", MORTAL | {"coverage": 99}, "the coverage of component A: a probability must be from 0 to 1"),
        ("A", MORTAL | {"common_cause": "-5 %"}, "the common cause share of component A: a probability"),
        ("A", MORTAL | {"start_failure": "δ"}, "the start failure of component A: .* δ is 5"),
        ("A", MORTAL | {"coverage": "4 h"}, "the coverage of component A: .* no unit"),
        ("A", MORTAL | {"coverge": "c"}, "is it “coverage”"),
        ("A", MORTAL | {"same_unit": "maybe"}, "component A: same_unit: "),
        ("A", MORTAL | {"tests": [{"finds": 0.9}]}, "component A: test 1: it has no period"),
        ("A", MORTAL | {"detected": 1.9}, "the diagnostic coverage of component A: .* from 0 to 1"),
        ("A", {"diagram": {}}, "the diagram of component A: the diagram has no states"),
        ("A", {"diagram": wearing(new="q")}, "the diagram of component A: the start probabilities sum to"),
        ("A", {"diagram": wearing() | {"inspection": {"every": 1}}}, "cannot have an inspection"),
        (
            "A",
            {"diagram": wearing() | {"arcs": [{"from": "new", "to": "worn", "rate": "λ - μ"}]}},
            "the diagram of component A: arc new → worn: the rate λ - μ is negative",
        ),
        ("standby(201*A)", MORTAL | {"start_failure": "q"}, "at most 200 units"),
        (
            "standby(A, series(B, C, D, E, F, G, H, I, J, K, L, M, N, O))",
            MORTAL | {"start_failure": "q"},
            "10000",
        ),
    ],
)
def test_faults_are_named(structure, component, words):
    with pytest.raises(InputError, match=words):
        chain_of(with_states(model(structure, component)))


def test_a_value_that_goes_out_of_range_after_the_drawing_is_made():
    drawn = with_states(model("standby(2*A)", MORTAL | {"start_failure": "q"}))
    with pytest.raises(InputError, match="the start failure of component A"):
        chain_of(with_parameters(drawn, {"q": "1.5"}))


def test_a_vast_chain_is_refused_with_no_search():
    components = {f"A{i}": REPAIRED | {"coverage": "c"} for i in range(40)}
    blocks = blocks_of(model(f"parallel({', '.join(components)})", components))
    assert least_states(plan_of(blocks), 10**20) == 2**39
    with pytest.raises(TooLarge):
        refuse_too_large(blocks)
    pumps = blocks_of(model("series(3*A, 2*B)", {"diagram": wearing()}))
    assert least_states(plan_of(pumps), 10**20) == 10 * 6


def test_a_long_run_of_failures_to_start_is_solved_though_too_unlikely_to_write_on_an_arc():
    diagram = model("standby(60*A)", MORTAL | {"start_failure": "0.001"})
    assert long_run(chain_of(with_states(diagram))).mttf == pytest.approx((1 + 59 * 0.999) / F, rel=1e-12)


def test_a_name_in_two_places_is_pointed_out_until_the_model_says_what_it_is():
    structure = "parallel(series(Bus, 2*A), series(Bus, B))"
    assert repeated_names(parse_structure(structure)) == ["Bus"]
    (message,) = messages(model(structure, dict.fromkeys(("Bus", "A", "B"), REPAIRED)))
    assert message.startswith("Bus is written in several places, and is read as 2 separate units")
    for same in (True, False):
        assert not messages(
            model(structure, {"Bus": REPAIRED | {"same_unit": same}, "A": MORTAL, "B": MORTAL})
        )


@pytest.mark.parametrize(
    ("structure", "component", "settings", "words"),
    [
        ("A", REPAIRED | {"recovery": "δ"}, {}, "“Recovery rate” has no effect"),
        ("parallel(2*A)", REPAIRED | {"start_failure": "q"}, {}, "“Failure to start” has no effect"),
        ("standby(1, 2, 2*A)", REPAIRED | {"start_failure": "q"}, {}, "“Failure to start” has no effect"),
        ("A", REPAIRED | {"common_cause": "β"}, {}, "“Common cause” has no effect"),
        ("A", REPAIRED | {"same_unit": True}, {}, "“same_unit” has no effect"),
        ("A", {"failure": 0, "coverage": "c"}, {}, "“Coverage” has no effect"),
        ("A", {"diagram": wearing(), "mttr": "4 h"}, {}, "“MTTR” has no effect"),
        ("A", {"diagram": wearing()}, {"crews": 1}, "“crews” has no effect on A"),
        ("A", {"diagram": wearing() | {"parameters": {}}}, {}, "“parameters” is not known"),
        ("A", {"diagram": {"states": [{"id": "1"}]}}, {}, "the unit never fails"),
    ],
)
def test_a_key_with_no_effect_is_named(structure, component, settings, words):
    (message,) = messages(model(structure, component, **settings))
    assert words in message


def test_keys_with_an_effect_raise_no_doubt():
    component = REPAIRED | {"start_failure": "q", "common_cause": "β", "coverage": "c", "recovery": "δ"}
    assert not messages(with_states(model("standby(2*A)", component)))


@pytest.mark.parametrize(
    ("structure", "component", "version"),
    [
        ("series(standby(2*A), vote(2, 3*B))", MORTAL, 1),
        ("standby(2, 3*A)", MORTAL, 2),
        ("bridge(5*A)", MORTAL, 2),
        ("parallel(A, A)", MORTAL | {"same_unit": False}, 2),
        ("A", MORTAL | {"coverage": 0.9}, 2),
        ("A", {"diagram": wearing()}, 2),
    ],
)
def test_the_format_of_the_file(structure, component, version):
    diagram = replace(model(structure, component), parameters={})
    assert f'"format": {version},' in model_text(diagram)
    assert blocks_of(model_from_text(model_text(diagram))) == blocks_of(diagram)


def test_new_values_take_units_and_follow_the_unit_of_time():
    inside = wearing()
    inside["arcs"][0]["rate"], inside["arcs"][1]["rate"] = "200 h", 0.004
    keys = {"coverage": "99 %", "recovery": 6, "common_cause": "β", "start_failure": 0.02}
    diagram = model("series(standby(2*A), B)", {"A": REPAIRED | keys, "B": {"diagram": inside}})
    first, second = blocks_of(diagram).components
    assert (Fraction(first.coverage), second.diagram.arcs[0].rate) == (Fraction(99, 100), "1/200")
    assert blocks_of(in_model_units(diagram)) == blocks_of(diagram)
    hours, days = measures(diagram), measures(in_time_unit(diagram, "day").diagram)
    assert (days.availability, days.mttf * 24) == pytest.approx((hours.availability, hours.mttf), rel=1e-12)


def test_keys_in_capitals_inside_a_diagram_are_the_same_keys():
    text = model_text(model("A", {"diagram": wearing()}))
    typed = model_from_text(text.replace('"rate"', '"Rate"').replace('"operable"', '"Operable"'))
    assert model_text(typed) == text


def test_the_first_state_has_every_unit_in_its_first_state():
    drawn = with_states(model("parallel(2*A)", {"diagram": wearing(new="q", worn="1 - q")}))
    assert (drawn.states[0].label, drawn.states[0].initial) == ("A:new A:new", "q^2")
