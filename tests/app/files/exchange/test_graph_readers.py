from dataclasses import replace

import networkx
import pytest

from app.files.formats import load, save
from solvers.chains import chain_of
from solvers.common.errors import InputError
from solvers.model.diagram import Arc, Diagram, State

MODEL = Diagram(
    (
        State("a b", 'say "<b>&amp;\\n', initial="1/4", x=10.5, y=-20, reward="2 c"),
        State("node", "two\nlines", initial="3/4", x=100, y=0, extra={"tags": ["slow", "hot"]}),
        State("λ:1", operable=False, x=200, y=40),
    ),
    (
        Arc("node", "λ:1", r"2\lambda", cost="5"),
        Arc("a b", "node", "lambda", bend=0.25, label_at=0.3),
        Arc("node", "a b", r"\nu"),
        Arc("a b", "node", "1e-3"),
    ),
    {"lambda": "1e-3", "nu": None, "c": "2"},
    "A & B",
    "year",
    failure_rates=("nu",),
)
GRAPHML = """<?xml version="1.0"?>{head}<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
<key id="r" for="edge" attr.name="Rate" attr.type="double"><default>7</default></key>
<graph edgedefault="{kind}"><node id="a"/><node id="b"/>{edges}</graph></graphml>"""


def loaded(folder, text, name="g.dot"):
    (folder / name).write_text(text, "utf-8")
    remarks = []
    return load(folder / name, tell=remarks.append), " ".join(remarks)


def arcs_of(model):
    return [(arc.source, arc.target, arc.rate) for arc in model.arcs]


@pytest.mark.parametrize("suffix", [".dot", ".graphml"])
def test_ours_come_back_whole(tmp_path, suffix):
    remarks, path = [], tmp_path / f"m{suffix}"
    assert save(MODEL, path) == []
    assert load(path, tell=remarks.append) == MODEL
    assert load(path.rename(tmp_path / "m.xml"), tell=remarks.append) == MODEL
    assert remarks == []
    any_start = replace(MODEL, start="operable", states=tuple(replace(s, initial=None) for s in MODEL.states))
    save(any_start, path)
    assert load(path).start == "operable"


def test_dot_as_people_write_it(tmp_path):
    text = """/* a pair */ digraph { rankdir=LR; node [shape=circle]
        start [shape=point]; c [down=true, owner=me]; start -> a
        edge [label="μ = 0.5"]; c -> b -> a
        subgraph cluster_x { edge [label=<2&lambda;<sub>1</sub>>]; a:e -> b }
        {a b} -> c [label=" \\lambda_1 "] // both
        c -> a; a -> c [style=invis, label=""]
    }"""
    model, said = loaded(tmp_path, text, "g.gv")
    assert arcs_of(model) == [
        *[("c", "b", "μ"), ("b", "a", "μ"), ("a", "b", "2λ_{1}")],
        *[("a", "c", r"\lambda_1"), ("b", "c", r"\lambda_1"), ("c", "a", "μ")],
    ]
    assert [(s.id, s.operable, s.initial) for s in model.states] == [
        *[("c", False, None), ("a", True, "1"), ("b", True, None)]
    ]
    assert model.parameters == {"mu": "0.5"}
    assert "not read: owner" in said


def test_a_graph_with_no_start_does_not_start_failed(tmp_path):
    model = loaded(tmp_path, "digraph { a [down=true]; a -> b [label=2]; b -> a [label=3] }")[0]
    assert chain_of(model).start.tolist() == [0, 1]


def test_probabilities_are_suspected(tmp_path):
    text = "digraph { a -> a [label=0.9]; a -> b [label=0.1]; b -> a [label=1] }"
    assert "probabilities" in loaded(tmp_path, text)[1]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('digraph { a -> b [fits=5]; b -> a [time="2h", color=red] }', "a → b.*no rate.*have: fits, time$"),
        ("digraph { a -> b [rate=5]; b -> a [label=repair] }", "b → a.*no rate"),
        ("digraph { a -> b [label=2λ] }", "quotation marks"),
        ("digraph { a -> b [label=1, dir=both] }", "one way"),
        ("digraph { a -> b [label=-1] }", "negative"),
        ("digraph { a [down=maybe] }", "true or false"),
        ("graph { a -- b [label=1] }", "not directed"),
        ("strict digraph { a -> b [label=1]; a -> b [label=2] }", "strict"),
        ("digraph { a } digraph { b }", "several graphs"),
        ("digraph { a -> b [label=1] }\nb -> a", "line 2.*not valid DOT"),
        ("digraph " + "{" * 30, "nest"),
        ("digraph {" + "a -> b;" * 20_000, "at most 30000 words"),
    ],
    ids=lambda text: text[:40],
)
def test_dot_refusals(tmp_path, text, message, capsys):
    with pytest.raises(InputError, match=message):
        loaded(tmp_path, text)
    assert capsys.readouterr().out == ""


def test_graphml_of_other_programs(tmp_path):
    networkx.write_graphml(
        networkx.DiGraph([(0, 1, {"weight": 1e-5}), (1, 0, {"weight": 2.5})]), tmp_path / "n.graphml"
    )
    assert arcs_of(load(tmp_path / "n.graphml")) == [("0", "1", "1e-05"), ("1", "0", "2.5")]
    text = GRAPHML.format(head="", kind="directed", edges='<edge source="a" target="b"/>')
    assert arcs_of(loaded(tmp_path, text, "g.graphml")[0]) == [("a", "b", "7.0")]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"head": '<!DOCTYPE graphml [<!ENTITY x "y">]>'}, "DOCTYPE"),
        ({"kind": "undirected"}, "not directed"),
        ({"edges": '<edge source="a"/>'}, "“target” is missing"),
        ({"edges": '<edge id="1" source="a" target="b"/>' * 2}, "same id"),
        ({"edges": '<edge source="a" target="b"><data key="r">fast</data></edge>'}, "not valid GraphML"),
        ({"edges": "</graph><graph>"}, "several graphs"),
        ({"edges": "<edge"}, "not valid GraphML"),
    ],
)
def test_graphml_refusals(tmp_path, change, message):
    with pytest.raises(InputError, match=message):
        loaded(
            tmp_path, GRAPHML.format(**{"head": "", "kind": "directed", "edges": ""} | change), "g.graphml"
        )


def test_an_edge_takes_the_units_that_a_table_takes(tmp_path):
    model, _ = loaded(tmp_path, 'digraph { a -> b [label="3 %/year"]; b -> a [label="4 h"]; b [down=true] }')
    assert chain_of(model).rates.values.tolist() == pytest.approx([0.03 / 8760, 1 / 4], rel=1e-15)
