"""What is said of laws that can be solved but are likely not what was meant, and of those that cannot."""

import math
from dataclasses import replace

import pytest

import sojourn
from app.studies.assumption import exhibit
from graph_editor.editors.input_preview import rates_preview, value_preview
from solvers.common.errors import InputError
from solvers.common.progress import silent
from solvers.expressions.conversion import Wanted
from solvers.model.diagram import Arc, Diagram, State
from solvers.model.slips import with_dismissed
from solvers.problems import problems
from tests.models import example

PAIR = "A A", "A !A", "!A !A"


def drawn(arcs, labels=("", "", "")):
    states = tuple(State(str(n), label=label, operable=n < 3) for n, label in enumerate(labels, 1))
    return Diagram(states, tuple(Arc(*ends, rate) for ends, rate in arcs.items()), time_unit="h")


def restarted(diagram):
    return {"".join(each.key.split()[1:3]) for each in problems(diagram) if each.key.startswith("restart")}


@pytest.mark.parametrize(
    ("arcs", "labels", "wanted"),
    [
        (
            {"12": "weibull(3, 793.7)", "21": "fixed(24)", "23": "weibull(3, 1000)", "32": "fixed(12)"},
            "",
            {"23", "21"},
        ),
        ({"12": "weibull(3, 793.7)", "23": "weibull(3, 1000)"}, "", {"23"}),
        ({"12": "gamma(2, 300)", "21": "0.1", "23": "gamma(2, 500)"}, "", {"23"}),
        ({"12": "0.02", "21": "lognormal(2, 0.5)", "23": "0.01", "32": "lognormal(1, 0.5)"}, "", {"21"}),
        ({"12": "normal(400, 50)", "23": "gamma(2, 500)"}, PAIR, {"23"}),
        ({"12": "0.02", "21": "fixed(8)", "23": "0.01", "32": "gamma(2, 4)"}, PAIR, {"21"}),
        # Stages of wear, a cold spare, replacement at an age, and laws with no memory.
        ({"12": "weibull(2, 200)", "23": "weibull(2, 400)"}, "", set()),
        ({"12": "weibull(2, 200)", "21": "fixed(8)", "23": "weibull(2, 100)", "31": "fixed(48)"}, "", set()),
        ({"12": "weibull(2, 200)", "23": "weibull(2, 200)"}, ("A B", "!A B", "!A !B"), set()),
        ({"13": "weibull(2, 900)", "31": "fixed(8)", "12": "fixed(700)", "21": "fixed(2)"}, "", set()),
        ({"12": "weibull(1, 500)", "21": "0.1", "23": "weibull(1, 1000)"}, PAIR, set()),
    ],
)
def test_a_clock_that_seems_meant_to_carry_on(arcs, labels, wanted):
    assert restarted(drawn(arcs, labels or ("", "", ""))) == wanted


@pytest.mark.parametrize("name", ["weibull-damage", "age-replacement"])
def test_the_examples_get_no_warning(name):
    assert not [each for each in problems(example(name)) if each.key]


def test_the_verdict_on_the_assumption_tells_of_a_restart():
    pair = drawn({"12": "0.02", "21": "fixed(24 h)", "23": "0.01", "32": "fixed(1 d)"})
    shown = exhibit(pair, silent)
    assert "can reverse the difference" in shown.summary[1].template and shown.summary[1].answer
    assert "draw it as stages" in shown.warnings[0]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("normal(100 h, 10 %)", "is a share"),
        ("weibull(1000, 2.5)", "the shape comes first"),
        ("lognormal(500 h, 0.5)", f"for a median of 500 h, give mu as {math.log(500):.5f}"),
        ("lognormal(500, 0.5)", "logarithm of the median"),
        ("lognormal(50, 5)", f"for a median of 50, give mu as {math.log(50):.5f}"),
        ("2*weibull(3, 1000)", "draw the arc again"),
        ("N(100, 15)", "write normal(mean, sd)"),
        ("N(100 h, 15 h)", "write normal(mean, sd)"),
        ("erlang(3, 8)", "write gamma(shape, scale)"),
        ("uniform(4, 8)", "normal, weibull, gamma, lognormal, fixed"),
        ("const(8 h)", "write fixed(time)"),
        ("fixed 8", "write fixed(time)"),
        ("deterministic(8)", "write fixed(time)"),
    ],
)
def test_a_slip_is_named_on_the_card_and_among_the_problems(text, said):
    model = drawn({"12": text, "23": "1"})
    assert said in rates_preview(text, Diagram(time_unit="h")).remark
    assert any(said in each.message for each in problems(model))


def test_a_doubted_law_can_be_dismissed_and_a_product_gets_no_pointer():
    model = drawn({"12": "weibull(1000, 2.5)", "23": "1"})
    [doubt] = (each for each in problems(model) if each.key)
    assert doubt not in problems(with_dismissed(model, doubt))
    assert "law" not in rates_preview("n(1 - 0.5)", model).remark
    with pytest.raises(InputError, match="is a share"):
        sojourn.solve(replace(drawn({"12": "normal(100, v)", "23": "1"}), parameters={"v": "10 %"}))


def test_only_an_arc_previews_a_law():
    assert rates_preview("weibull(2, 200)", Diagram()).remark.startswith("shape 2, scale 200\nmean 177.245")
    assert "only a constant rate" in value_preview("weibull(2, 200)", Diagram(), Wanted.RATE).remark
