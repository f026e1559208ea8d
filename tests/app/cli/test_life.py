import json
import math

import pytest

from app.cli.main import main
from app.files import formats
from tests.solvers.life.references import exponential, full, minimal, model, weibull


@pytest.fixture
def life(tmp_path, capsys):
    def run(elements, *flags, **settings):
        formats.save(model(elements, parameters={"lambda": "0.001"}, **settings), tmp_path / "m.sojourn")
        return main(["life", str(tmp_path / "m.sojourn"), *flags]), *capsys.readouterr()

    return run


def test_json(life):
    elements = {"A": full(exponential("lambda"), 0), "B": minimal(weibull(2, 900), None)}
    status, out, _ = life(elements, "--json", "--set", "λ=0.002", "--elapsed", "400", "--required", "10")
    a, b = json.loads(out)["elements"].values()
    assert status == 0
    assert a["readiness"] == pytest.approx([math.exp(-1), math.exp(-1.8)])
    assert (a["operating_time"]["gamma"], a["fewest_restorations"]) == (None, 0)
    assert b["residual_life"] == {"survival": [1, 1], "mean": "inf", "gamma": "inf"}
    assert json.loads(out)["product"]["life_exact"] == pytest.approx(-500 * math.log(0.9))


def test_tables(life):
    _, out, _ = life({"Pump": full(exponential("lambda"), 0)}, load=exponential(1))
    assert "residual life is 105.360516 h" in out
    assert "limited by the group Pump" in out
    assert "Unconditional readiness" in out


def test_each_headline_says_what_it_is_conditional_on(life):
    _, out, _ = life({"Pump": full(exponential(0.001), 0)}, elapsed=1000)
    assert "given that none has by τ. The structure does not change it." in out
    assert "no 90% one, as the product is operable at τ with a probability of only 0.36787944" in out


def test_a_bad_law(life):
    status, out, error = life({"Pump": full(weibull(0, 5), 1)})
    assert (status, out) == (2, "")
    assert "element Pump: law: shape" in error


def test_writing_the_state_diagram(life, tmp_path):
    life({"A": full(exponential("lambda"), 2)}, "--diagram", "A", str(tmp_path / "a.sojourn"))
    assert [state.operable for state in formats.load(tmp_path / "a.sojourn").states] == [True] * 3 + [False]


def test_a_gamma_under_one_is_not_a_hundred_per_cent(life):
    _, out, _ = life({"Pump": full(exponential("lambda"), 0)}, gamma="0.999999999999")
    assert "99.9999999999% life" in out
