import json
import subprocess
import sys
from dataclasses import replace
from importlib.util import find_spec

import networkx
import numpy as np
import pytest

from app.files.formats import load, save
from solvers.chains import chain_of
from solvers.common.errors import InputError
from solvers.model.chain import Chain, NumberedIds, Rates
from solvers.model.diagram import Diagram, Inspection
from solvers.model.edits import change_arc, change_states, with_parameters
from tests.models import diagram

AWKWARD = '=1+1 "<b>&\\'
STORM = """
import stormpy, sys
path = sys.argv[1]
if path.endswith(".sm"):
    model = stormpy.build_model(stormpy.parse_prism_program(path, prism_compatibility=True))
elif path.endswith(".drn"):
    model = stormpy.build_model_from_drn(path)
else:
    model = stormpy.build_model_from_explicit(path, path[:-3] + "lab", state_rewards=path[:-3] + "srew")
formulas = stormpy.parse_properties('S=? ["down"]; T=? [F "down"]; R=? [S]')
results, start = [stormpy.model_checking(model, f) for f in formulas], model.initial_states[0]
values = [result.at(start) if hasattr(result, "at") else result[start] for result in results]
print([float(str(value).split()[0]) for value in values])
"""


def pair(start=None):
    arcs = "1 2 2 rate; 2 1 λ̃; 2 3 10^-3; 3 2 2λ̃"
    model = diagram(arcs, down="3", start=start or {"2": "1"}, rate="0.001", lambda_tilde="15 rate")
    return change_arc(change_states(model, {"1": {"label": AWKWARD, "reward": "4"}}), 3, cost="100")


def assert_same(found, expected):
    assert (found.rates.sparse() != expected.rates.sparse()).nnz == 0
    for part in ("operable", "start", "rewards"):
        np.testing.assert_array_equal(getattr(found, part), getattr(expected, part))


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
def test_tables_keep_the_whole_model(tmp_path, suffix):
    model = with_parameters(pair({"1": "0.25", "2": "3/4"}), {"rate": "0.12345678901234567891", "nu": None})
    alone = replace(model.states[1], id="=alone", initial=None, x=1.5, y=-2.0)
    model = replace(
        model, states=(*model.states, alone), title="Т", inspection=Inspection("8", (("3", "1"),))
    )
    assert save(model, tmp_path / f"m{suffix}") == []
    assert load(tmp_path / f"m{suffix}") == model


@pytest.mark.parametrize(("suffix", "prism"), [(".drn", False), (".tra", False), (".tra", True)])
@pytest.mark.parametrize("start", [None, "operable"])
def test_explicit_formats_keep_the_chain(tmp_path, suffix, prism, start):
    model = replace(pair({"1": "0.25", "2": "0.75"}), start=start, inspection=Inspection("8"))
    assert "inspection" in " ".join(save(model, tmp_path / f"m{suffix}", dialect="prism" if prism else None))
    assert_same(chain_of(load(tmp_path / f"m{suffix}")), chain_of(model))


def test_a_parameter_with_no_value_stays_one_in_drn(tmp_path):
    save(with_parameters(pair(), {"rate": None}), tmp_path / "m.drn")
    model = with_parameters(load(tmp_path / "m.drn"), {"rate": "0.001"})
    assert_same(chain_of(model), chain_of(pair()))


@pytest.mark.parametrize("suffix", [".tra", ".drn", ".csv", ".sojourn"])
def test_a_large_chain_goes_out_and_back(tmp_path, suffix):
    size, random = 12_000, np.random.default_rng(1)
    rates = Rates.from_arcs(size, *random.integers(size, size=(2, 4 * size)), random.random(4 * size))
    start, even = np.eye(1, size, 7)[0], np.arange(size) % 2 == 0
    chain = Chain(
        NumberedIds(size), rates, random.random(size) < 0.9, start, 2.0 * even, labels={"even": even}
    )
    save(Diagram(undrawn=chain), tmp_path / f"m{suffix}")
    found = load(tmp_path / f"m{suffix}").undrawn
    assert_same(found, chain)
    assert (found.labels["even"] == even).all()


def test_text_stays_text_in_graphs(tmp_path):
    save(pair(), tmp_path / "m.graphml")
    graph = networkx.read_graphml(tmp_path / "m.graphml")
    assert (graph.nodes["1"]["label"], graph.nodes["3"]["down"], graph["1"]["2"]["weight"]) == (
        AWKWARD,
        True,
        0.002,
    )
    save(pair(), tmp_path / "m.dot")
    assert r'label="1\n=1+1 \"<b>&amp;\\"' in (tmp_path / "m.dot").read_text("utf-8")


def test_a_failure_changes_no_file(tmp_path):
    (tmp_path / "m.tra").write_text("old")
    (tmp_path / "m.sta").mkdir()
    with pytest.raises(InputError, match="folder"):
        save(pair(), tmp_path / "m.tra")
    assert (tmp_path / "m.tra").read_text() == "old" and len(list(tmp_path.iterdir())) == 2


def test_convert_lays_out_draws_and_spares_its_input(tmp_path, command):
    save(pair(), tmp_path / "m.tra")
    assert command("convert", tmp_path / "m.tra", tmp_path / "m.sojourn").status == 0
    assert len({(state.x, state.y) for state in load(tmp_path / "m.sojourn").states}) == 3
    assert command("convert", tmp_path / "m.tra", tmp_path / "m.tikz").status == 0
    assert "part of the input" in command("convert", tmp_path / "m.tra", tmp_path / "m.TRA").err


@pytest.mark.skipif(not find_spec("stormpy"), reason="needs Storm")
@pytest.mark.parametrize("suffix", [".sm", ".drn", ".tra"])
def test_storm_gets_the_closed_forms(tmp_path, suffix):
    save(pair(), tmp_path / f"m{suffix}")
    words = [sys.executable, "-c", STORM, tmp_path / f"m{suffix}"]
    done = subprocess.run(words, capture_output=True, text=True, timeout=120)
    assert done.returncode == 0, done.stdout + done.stderr
    # The steady state is 225 : 30 : 1.
    assert json.loads(done.stdout.splitlines()[-1]) == pytest.approx([1 / 256, 8500, 903 / 256], rel=1e-4)
