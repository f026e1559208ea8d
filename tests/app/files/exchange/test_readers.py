import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from app.files.formats import load
from solvers.chains import chain_of
from solvers.common.errors import InputError
from solvers.model.edits import with_parameters

RATES = [[0, 0.002, 0], [0.015, 0, 0.001], [0, 0.03, 0]]
ARCS = "0 1 0.002\n1 0 0.015\n1 2 0.001\n2 1 0.03\n"
LIST = "from,to,rate\n1,2,0.002\n2,1,0.015\n2,3,0.001\n3,2,0.03\n"
DRN = """@type: CTMC\n@parameters\n\n@reward_models\nr\n@nr_states\n3\n@model
state 0 !0.1 [2] "all well"\n//[n=2]\n\taction 0 [0]\n\t\t1 : 1/500
state 1 [0] init\n\taction 0 [10]\n\t\t0 : 0.015\n\t\t2 : 0.001
state 2 [0] down\n\taction 0 [0]\n\t\t1 : 0.03\n"""
SAME = [
    ("tra", "# Transitions (CTMC)\n3 4\n" + ARCS),
    ("tra", "cTmC\n0 0 7\n0 2 0.0\n" + ARCS),
    ("tra", "STATES 3\nTRANSITIONS 4\n1 2 1/500 a\n2 1 0.015\n2 3 0.001\n3 2 0.03\n"),
    ("tra", "3 4\n0 0.002:1\n1 0.015:0 0.001:2:fail\n2 0.03:1\n"),
    ("drn", DRN),
    ("csv", LIST),
    ("csv", "state,ok,worn,failed\nok,,0.002,\nworn,0.015,,0.001\nfailed,,0.03,\n"),
    ("csv", LIST.replace("rate\n", "rate\n-,-,-\n,,1/h\n")),
    ("csv", LIST.partition("\n")[2]),
    ("csv", "Pumps\n\nRate (1/h);TO;From\n0,03;2;3\n0,002;2;1\n\n0,015;1;2\n0,001;3;2\n"),
    ("csv", ";1;2;3\n1;-0,002;0,002;\n2;0,015;-0,016;0,001\n3;;0,03;-0,03\n"),
    ("csv", "Rates\n,c,b,a\na,,0.002,-\nb,0.001,-,0.015\nc,-,0.03,\n"),
    ("csv", "to\\from,a,b,c\na,,0.015,\nb,0.002,,0.03\nc,,0.001,\n"),
    ("csv", "0\t0.002\t0\n0.015\t0\t0.001\n0\t0.03\t0\n"),
    ("csv", ",1,2,3\n1,-2λ,2λ,\n2,μ,-(λ+μ),λ\n3,,2μ,-2μ\n\nparameter,value\nλ,0.001\nmu,0.015\n"),
]


def read(folder, suffix, text, **options):
    (folder / f"m.{suffix}").write_text(text, "utf-8")
    return load(folder / f"m.{suffix}", **options)


@pytest.mark.parametrize(("suffix", "text"), SAME)
def test_every_form_gives_the_same_rates(tmp_path, suffix, text):
    assert chain_of(read(tmp_path, suffix, text)).rates.dense().tolist() == RATES


@pytest.mark.parametrize(
    ("suffix", "text", "says"),
    [
        ("tra", "dtmc\n0 1 1\n", "line 1: .*another kind"),
        ("tra", "2 2 2\n0 0 1 1\n", "another kind"),
        ("tra", "3 5\n" + ARCS, "promises 5"),
        ("tra", "2 4\n" + ARCS, "line 4: there is no state 2"),
        ("tra", "99999999999 1\n", "limit"),
        ("tra", "ctmc\n0 1 -1\n", "line 2: .*negative"),
        ("tra", "ctmc\n0 1 nan\n", "line 2: .*not a number"),
        ("drn", DRN.replace("CTMC", "MDP"), "another kind"),
        ("drn", DRN.partition("state 2")[0], "ends after 2 of 3"),
        ("csv", LIST.replace("0.03", "0,03"), "row 5, column D"),
        ("csv", LIST.replace("0.03", "2025-01-05"), "row 5, column C: .*date"),
        ("csv", "from,to,rate\nup,down,1\nDown,up,2\n", "may be one state"),
        ("csv", "-0.002,0.015\n0.002,-0.015\n", "transposed"),
        ("csv", ",1,2\n,-1,1\n,2,-2\n", "must head exactly one row"),
        ("csv", "-a,b\na,-b\n", "transposed"),
        ("csv", "-0.02,0.016\n0.5,-0.5\n", "row 1, column A: .*inconsistent"),
        ("csv", "0.9,0.1\n0.5,0.5\n", "probabilities"),
    ],
)
def test_faults_are_named(tmp_path, suffix, text, says):
    with pytest.raises(InputError, match=f"m.{suffix}: .*{says}"):
        read(tmp_path, suffix, text)


def test_a_rounded_diagonal_is_accepted_and_said(tmp_path):
    said = []
    model = read(tmp_path, "csv", "-0.0417,1/24\n0.5,-0.5\n", down="2", tell=said.append)
    assert model.arcs[0].rate == "1/24" and "rounded" in said[0]


def test_drn_labels_start_and_rewards(tmp_path):
    chain = chain_of(read(tmp_path, "drn", DRN))
    assert (chain.start.tolist(), chain.operable.tolist()) == ([0, 1, 0], [True, True, False])
    np.testing.assert_allclose(chain.rewards, [2, 0.16, 0])
    assert chain_of(read(tmp_path, "drn", DRN, up="all well")).operable.tolist() == [True, False, False]


def test_parametric_drn_keeps_names_apart(tmp_path):
    text = "@type: CTMC\n@parameters\nt mu1 mu_1\n@placeholders\n$0 : (t^2)/(1)\n@model\n"
    text += "state 0 !$0\n1 : $0\nstate 1 !(mu1+2 * mu_1)/(1)\n0 : (mu1+2 * mu_1)/(1)\n"
    model = read(tmp_path, "drn", text)
    model = with_parameters(model, dict(zip(model.parameters, ["3", "5", "7"], strict=True)))
    assert chain_of(model).rates.dense().tolist() == [[0, 9], [19, 0]]


@pytest.mark.parametrize(
    "labels", ['0="init" 1="lost"\n1: 0\n2: 1\n', "#DECLARATION\ninit lost\n#END\n1 init\n2 lost\n"]
)
def test_labels_are_offered_and_chosen(tmp_path, labels):
    (tmp_path / "m.lab").write_text(labels)
    said = []
    read(tmp_path, "tra", "3 4\n" + ARCS, tell=said.append)
    assert "lost" in said[0]
    chain = chain_of(load(tmp_path / "m.tra", down="lost"))
    assert (chain.start.tolist(), chain.operable.tolist()) == ([0, 1, 0], [True, True, False])
    with pytest.raises(InputError, match="labels are: lost"):
        load(tmp_path / "m.tra", up="fine")


DAMAGE = st.sampled_from(["", *'\n ,;:"[]!@#-/0²λ', "1e999", "9" * 30, "state", "1/0"])


@settings(deadline=None, derandomize=True, max_examples=350)
@given(st.sampled_from(SAME), st.lists(st.tuples(st.integers(0, 250), st.integers(0, 6), DAMAGE), max_size=3))
def test_damage_gives_a_model_or_a_message(tmp_path_factory, sample, edits):
    suffix, text = sample
    for at, length, new in edits:
        at %= len(text) + 1
        text = text[:at] + new + text[at + length :]
    try:
        model = read(tmp_path_factory.getbasetemp(), suffix, text, tell=lambda remark: None)
    except InputError as error:
        assert f"m.{suffix}" in str(error)
    else:
        assert model.states or model.undrawn


@pytest.mark.parametrize("bad", ["-1", "1 000", "nan", "1e-400"])
def test_a_fault_deep_in_a_large_file_has_its_line(tmp_path, bad):
    lines = [f"{i} {i + 1} 0.125 step\n" for i in range(130_000)]
    lines[120_000] = f"5 6 {bad}\n"
    with pytest.raises(InputError, match="line 120002"):
        read(tmp_path, "tra", "ctmc\n" + "".join(lines))
