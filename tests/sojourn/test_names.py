import inspect
import math
import subprocess
import sys
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest

import sojourn

PAIR = sojourn.from_arcs(
    [(1, 2, "2λ"), (2, 1, "μ"), (2, 3, "λ"), (3, 2, "2μ")], down=[3], parameters={"λ": 0.001, "mu": "0,015"}
)
# What released programs rely on. An entry may gain optional arguments at its end, and nothing else.
PROMISED = {
    "load": "path down up",
    "save": "diagram path",
    "from_arcs": "arcs down parameters start title",
    "from_networkx": "graph down parameters start title",
    "from_blocks": "structure components crews policy fail_while_down parameters title",
    "changed": "diagram parameters start",
    "solve": "diagram at",
    "equations": "diagram kind format",
    "formulas": "diagram",
    "rate_matrix": "diagram",
    "script": "diagram language",
    "report": "diagram path preset title author variant language without",
    "in_phase": "diagram phase",
    "mission": "diagram",
    "peak": "diagram states",
    "reaches": "diagram states level",
    "sweep": "diagram values",
    "seek": "diagram parameter measure target",
    "sensitivities": "diagram",
    "safety": "diagram",
    "assumption": "diagram",
    "downtime": "diagram",
    "importance": "diagram at",
    "compare": "diagrams states",
    "longest_period": "diagram target",
    "promise": "diagram period allowed confidence",
    "simulate": "diagram until runs seed",
    "check": "answer reference",
    "grade": "folder course schemes students points follow_through gradebook feedback language",
    "hand_out": "course handouts exercises moodle schemes name students points generate hide_results hints "
    "format language",
    "residual_life": "diagram",
    "element_diagram": "diagram name",
}


def test_the_promised_names_and_arguments():
    assert set(sojourn.__all__) == {*PROMISED, "Diagram", "InputError", "Solution"}
    for name, arguments in PROMISED.items():
        assert " ".join(inspect.signature(getattr(sojourn, name)).parameters).startswith(arguments)


def test_importing_loads_no_qt():
    script = "import sys, sojourn; sys.exit(' '.join({'PySide6', 'scipy', 'sympy'} & set(sys.modules)) or 0)"
    assert subprocess.run([sys.executable, "-c", script]).returncode == 0


def test_from_arcs_to_numbers():
    found = sojourn.solve(PAIR, at=np.array([100]))
    assert (found.mttf, found.availability) == pytest.approx((9000, 255 / 256), rel=1e-12)
    assert dict(found.sojourn) == pytest.approx({"1": 8000, "2": 1000})
    assert found.at[0].reliability == pytest.approx(0.9940499925308828, rel=1e-12)


def test_other_values_and_starts():
    assert sojourn.solve(sojourn.changed(PAIR, parameters={"μ": Fraction(1, 10)})).mttf == pytest.approx(
        51500
    )
    for start in ("operable", {1: 0.5, 2: "1/2"}):
        assert sojourn.solve(sojourn.changed(PAIR, start=start)).mttf == pytest.approx(8750)
    with pytest.raises(sojourn.InputError, match="no parameter ν"):
        sojourn.changed(PAIR, parameters={"nu": 1})


def test_through_networkx_and_back():
    again = sojourn.from_networkx(PAIR.graph, parameters=PAIR.parameters)
    assert sojourn.solve(again).mttf == pytest.approx(9000)
    with pytest.raises(sojourn.InputError, match="arc 1 → 2"):
        sojourn.from_networkx(nx.DiGraph([(1, 2)]))


def test_blocks_give_the_same_diagram():
    generated = sojourn.from_blocks("parallel(2*A)", {"A": {"failure": "λ", "repair": "μ"}})
    assert sojourn.check(generated, PAIR) == []


def test_files_equations_and_reports(tmp_path):
    sojourn.save(PAIR, str(tmp_path / "m.sojourn"))
    assert sojourn.equations(sojourn.load(tmp_path / "m.sojourn"))[0] == "P₁′(t) = −2λP₁(t) + μP₂(t)"
    assert sojourn.formulas(PAIR).sojourn["2"] == "1/lambda"
    assert sojourn.report(PAIR, tmp_path / "r.html", author="A student") == []
    assert "A student" in (tmp_path / "r.html").read_text("utf-8")


def test_studies():
    wear = sojourn.from_arcs([(1, 2, 0.005), (2, 3, 0.001)], down=[3])
    assert sojourn.peak(wear, [2]).t == pytest.approx(math.log(5) / 0.004)
    assert sojourn.reaches(wear, "1", 0.5).t == pytest.approx(math.log(2) / 0.005)
    assert sojourn.sweep(PAIR, {"mu": [0.01, 0.1]}).mttf == pytest.approx([6500, 51500])
    assert sojourn.seek(PAIR, "mu", "availability", 0.9999).value == pytest.approx(0.099)
    assert {e.parameter: e.unavailability for e in sojourn.sensitivities(PAIR).elasticities} == pytest.approx(
        {"lambda": 15 / 8, "mu": -15 / 8}
    )
    assert sojourn.downtime(PAIR)[0].hours_per_year == pytest.approx(8760 / 256)
    assert [row.mttf for row in sojourn.compare({"pair": PAIR, "wear": wear})] == pytest.approx([9000, 1200])
    band = sojourn.simulate(wear, 1000).unreliability
    assert band.low[-1] < sojourn.solve(wear, [1000]).at[0].unreliability < band.high[-1]
