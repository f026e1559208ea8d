import json
from dataclasses import replace

import pytest

from app.cli.main import main
from app.files.examples import FOLDER
from app.files.formats import save
from solvers.model.diagram import Inspection
from tests.closed_form_checks import value_of
from tests.models import one_item, two_identical_units

PAIR = str(FOLDER / "two-identical-units.sojourn")


def test_json(capsys):
    assert main(["formula", PAIR, "--json"]) == 0
    found = json.loads(capsys.readouterr().out)
    assert found["availability"] == "mu*(mu + 2*lambda)/(lambda + mu)**2"
    assert found["sojourn"] == {"1": "(lambda + mu)/(2*lambda**2)", "2": "1/lambda"}
    assert found["laplace"]["3"] == "2*lambda**2/(s*(s + lambda + mu)*(s + 2*lambda + 2*mu))"
    assert (found["mttf_leading_term"], found["warnings"]) == ("mu/(2*lambda**2)", [])
    assert value_of(found["point_availability"], two_identical_units(), t=0) == pytest.approx(1)


def test_the_steps_follow_the_flags(capsys):
    assert main(["formula", PAIR, "--start", "2", "--set", "mu=0.008"]) == 0
    printed = capsys.readouterr().out
    assert "Mean time to failure\n  MTTF = (2λ + μ)/(2λ²) = (2·0.001 + 0.008)/(2·0.001²) = 5000\n" in printed


def test_latex(capsys):
    assert main(["formula", PAIR, "--format", "latex"]) == 0
    lines = capsys.readouterr().out.splitlines()
    assert all(line.startswith(("%", "\\[")) for line in lines if line)
    assert any("\\frac" in line and "\\lambda" in line for line in lines)


def test_an_inspection_is_refused(tmp_path, capsys):
    save(replace(one_item(), inspection=Inspection("10", (("2", "1"),))), tmp_path / "m.sojourn")
    assert main(["formula", str(tmp_path / "m.sojourn"), "--json"]) == 2
    printed = capsys.readouterr()
    assert not printed.out and "inspection" in printed.err


@pytest.mark.parametrize("seconds", ["0", "soon", "1e9"])
def test_a_bad_budget_is_refused(seconds, capsys):
    assert main(["formula", PAIR, "--budget", seconds]) == 2
    assert "--budget" in capsys.readouterr().err


def test_the_method_replaces_the_laplace_steps_or_says_why_not(capsys):
    assert main(["formula", PAIR, "--method", "eigenvectors"]) == 0
    printed = capsys.readouterr().out
    assert "k(k + λ + μ)(k + 2λ + 2μ) = 0" in printed and "Partial fractions" not in printed
    assert main(["formula", PAIR, "--method", "integrating-factor", "--json"]) == 0
    assert "does not apply" in json.loads(capsys.readouterr().out)["warnings"][0]
