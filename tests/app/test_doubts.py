"""A doubt goes wherever its number goes, and names that measure."""

import json
import math
from dataclasses import replace

import pytest

import sojourn
from app.charts.chart import doubts_of
from app.charts.figures import exported_figure
from app.cli.main import main
from app.files.examples import FOLDER
from app.files.figures.figure import Label
from app.files.model_file import write_model
from app.reports.document import Remark
from app.reports.options import SECTIONS, ReportOptions
from app.reports.report import report_document
from app.studies.catalogue import exhibit_of
from solvers.blocks.generation import with_states
from solvers.common.progress import silent
from solvers.model.diagram import Diagram
from solvers.notation.plain_text import to_text
from tests.models import diagram
from tests.tables import read_table
from tests.unsure import REFUSAL, raise_floor, refuse

# With λ = 0.001 and μ = 0.1, 1 − A = (λ/(λ + μ))² and the MTTF is (3λ + μ)/2λ².
BLOCKS = Diagram(
    parameters={"lambda": "0.001", "mu": "0.1"},
    sections={
        "blocks": {"structure": "parallel(2*A)", "components": {"A": {"failure": "lambda", "repair": "mu"}}}
    },
)
DOWN, MTTF = 1 / 101**2, 51_500
MODELS = {
    "blocks": lambda: BLOCKS,
    "drawn": lambda: with_states(BLOCKS),
    "flight": lambda: sojourn.load(FOLDER / "three-phase-flight.sojourn"),
    "inspected": lambda: sojourn.load(FOLDER / "safety-one-of-two.sojourn"),
    "tested": lambda: sojourn.load(FOLDER / "sil-one-of-two.sojourn"),
    "two ends": lambda: diagram("1 2 1; 1 3 0.001", down="2 3"),
    # R(45) = exp(−4.5³) = 3e-40, which the renewal equations do not resolve.
    "worn": lambda: diagram("1 2 weibull(3,10)", down="2"),
}
UNRESOLVED = "are not resolved"


@pytest.fixture
def run(tmp_path, capsys):
    def run(model, line):
        write_model(MODELS[model](), tmp_path / "m.sojourn")
        name, *flags = line.replace("OUT", str(tmp_path / "out.csv")).split()
        assert main([name, str(tmp_path / "m.sojourn"), *flags]) == 0
        return capsys.readouterr().out

    return run


COMMANDS = [
    ("blocks", "solve", "Unavailability"),
    ("blocks", "solve --only mttf", "MTTF"),
    ("blocks", "solve --at 10 --only hazard", "Hazard rate at t = 10"),
    ("blocks", "curves --until 10 --points 3", "Hazard rate"),
    ("blocks", "sweep --vary mu=0.1:0.2:2", "at μ = 0.1"),
    ("blocks", "seek --vary mu --unavailability 1e-5", "Unavailability"),
    ("blocks", "compare --starts 1,2", "MTTF"),
    ("blocks", "sensitivity", "MTTF"),
    ("blocks", "importance", "importances"),
    ("blocks", "promise --period 100 --allowed 1", "Mean unavailability"),
    ("drawn", "simulate --until 10 --runs 10", "1 − R(t)"),
    ("two ends", "when --states 3 --peak", "Limit probability"),
    ("flight", "solve --at 1", "1 − R(t)"),
    ("flight", "curves --points 3", "1 − PA(t)"),
    ("inspected", "inspect", "MTTF"),
    ("worn", "solve --at 45", "R(t)"),
    ("worn", "curves --until 45 --points 2", "Hazard rate"),
]


@pytest.mark.parametrize("form", ["", " --json"])
@pytest.mark.parametrize(("model", "line", "subject"), COMMANDS)
def test_every_command_says_which_measure_is_unsure(model, line, subject, form, run, monkeypatch, caplog):
    if model != "worn":
        raise_floor(monkeypatch, 0.01)
    out = run(model, line + form)
    said = [
        text
        for text in (json.dumps(json.loads(out), indent=0, ensure_ascii=False) if form else out).splitlines()
        if UNRESOLVED in text
    ]
    if form and line.startswith("sweep"):  # its JSON is a bare list of points
        said = caplog.messages
    assert any(subject in text for text in said), out


@pytest.mark.parametrize("line", ["sweep --vary mu=0.1:0.2:2 -o OUT", "compare --starts 1,2 -o OUT"])
def test_a_written_table_keeps_the_doubt(line, run, monkeypatch, tmp_path):
    raise_floor(monkeypatch, 0.01)
    run("blocks", line)
    heading, first, *_ = read_table(tmp_path / "out.csv")
    assert heading[-1] == "Remarks" and UNRESOLVED in first[-1]


STUDIES = [
    ("blocks", "curves", {}),
    ("blocks", "sweep", {"vary": ["mu=0.1:0.2:2"]}),
    ("blocks", "sensitivity", {}),
    ("drawn", "simulation", {"runs": 10, "until": "10"}),
    ("drawn", "periodicity", {}),
    ("flight", "phases", {}),
    ("inspected", "inspection", {}),
    ("tested", "safety", {}),
]


@pytest.mark.parametrize(("model", "study", "settings"), STUDIES)
def test_a_study_says_it_on_its_page_and_on_an_exported_chart(model, study, settings, monkeypatch):
    raise_floor(monkeypatch, 0.01)
    made = MODELS[model]()
    if settings:
        made = replace(made, sections={**made.sections, "study": {study: settings}})
    shown = exhibit_of(study, made, silent)
    assert any(UNRESOLVED in text for text in shown.warnings)
    chart = next(each for each in shown.charts if doubts_of(each))
    written = " ".join(
        to_text(each.math) for each in exported_figure(chart).shapes if isinstance(each, Label)
    )
    assert UNRESOLVED in written


def remarks(model, section):
    options = ReportOptions(without=frozenset(SECTIONS) - {section})
    return " ".join(
        str(vars(each)) for each in report_document(model, options).blocks if isinstance(each, Remark)
    )


@pytest.mark.parametrize(("section", "subject"), [("answers", "MTTF"), ("plots", "1 − PA(t) at t")])
def test_a_report_says_it(section, subject, monkeypatch):
    raise_floor(monkeypatch, 0.01)
    assert subject in remarks(with_states(BLOCKS), section)


@pytest.mark.parametrize("side", ["limit", "life"])
def test_a_whole_report_is_written_without_a_refused_measure(side, monkeypatch):
    refuse(monkeypatch, side)
    blocks = report_document(with_states(BLOCKS), ReportOptions(without=frozenset({"plots", "time"}))).blocks
    assert any(isinstance(each, Remark) and f"not given ({REFUSAL})" in each.text for each in blocks)


def test_a_notebook_says_it(monkeypatch):
    raise_floor(monkeypatch, 0.01)
    for found in (sojourn.solve(BLOCKS, at=[10]), sojourn.sweep(BLOCKS, {"mu": [0.1]})):
        assert UNRESOLVED in found._repr_html_()


def test_only_the_measures_below_the_floor_are_doubted(monkeypatch):
    raise_floor(monkeypatch, 1e-7)
    # 1 − PA(t) is near (λt)²: 1e-18 has no digits left, 1e-10 has some, and 1e-4 has all.
    found = sojourn.solve(BLOCKS, at=[1e-6, 0.01, 1000], only=["availability", "unavailability"])
    lost, weak, sound = found.at
    assert lost.unavailability is None and "not given" in lost.doubts["unavailability"]
    assert (
        weak.unavailability == pytest.approx(1e-10, rel=2e-3)
        and "may be wrong" in weak.doubts["unavailability"]
    )
    assert sound.doubts is None and [*lost.doubts, *weak.doubts] == ["unavailability"] * 2
    assert lost.availability == 1 and len(found.warnings) == 2
    assert not sojourn.solve(BLOCKS, at=[1e-6], only=["reliability"]).warnings


def test_downtime_below_the_floor_is_marked(monkeypatch):
    raise_floor(monkeypatch, 0.01)
    rows = sojourn.downtime(diagram("1 2 1; 2 1 1; 1 3 0.001; 3 1 1", down="2 3"))
    assert [(row.state, row.approximate) for row in rows] == [("2", False), ("3", True)]


def test_a_zero_that_no_state_could_change_is_not_doubted(monkeypatch):
    raise_floor(monkeypatch, 1e-7)
    found = sojourn.solve(diagram("1 2 1; 2 1 1; 3 1 1", down="3"), at=[1])
    assert (found.unavailability, found.at[0].unavailability, found.at[0].hazard) == (0, 0, 0)


@pytest.mark.parametrize(
    ("side", "lost", "kept", "value"),
    [("life", "mttf", "unavailability", DOWN), ("limit", "availability", "mttf", MTTF)],
)
def test_a_refused_measure_is_null_with_its_reason_beside_the_others(
    side, lost, kept, value, run, monkeypatch
):
    refuse(monkeypatch, side)
    found = json.loads(run("drawn", "solve --at 10 --json"))
    assert found[lost] is None and REFUSAL in found["doubts"][lost] and REFUSAL in found["warnings"][0]
    assert found[kept] == pytest.approx(value) and found["at"][0]["reliability"] < 1
    [row] = json.loads(run("drawn", "compare --starts 1 --json"))
    assert row[lost] is None and row[kept] == pytest.approx(value)
    for line in ("solve", "curves --points 2", "sensitivity"):
        assert REFUSAL in run("blocks", line)
    swept = sojourn.sweep(BLOCKS, {"mu": [0.1]})
    assert math.isnan(getattr(swept, lost)[0]) and REFUSAL in swept.warnings[0]
    assert REFUSAL in remarks(with_states(BLOCKS), "answers")


def test_the_times_before_a_refused_one_are_given(run, monkeypatch):
    refuse(monkeypatch, "survival", after=50)
    early, late = json.loads(run("blocks", "solve --at 10 --at 100 --json"))["at"]
    assert early["reliability"] < 1 and "doubts" not in early
    assert late["reliability"] is late["hazard"] is None and REFUSAL in late["doubts"]["hazard"]
    assert late["unavailability"] == pytest.approx(DOWN * (1 - math.exp(-10.1)) ** 2)
    rows = json.loads(run("blocks", "curves --until 100 --points 3 --json"))
    assert [row["hazard"] is None for row in rows] == [False, False, True]


def test_when_all_that_is_asked_is_refused_it_is_an_error(monkeypatch):
    refuse(monkeypatch, "limit", "life")
    for only in (None, ["mttf"]):
        with pytest.raises(sojourn.InputError, match=REFUSAL):
            sojourn.solve(BLOCKS, only=only)
