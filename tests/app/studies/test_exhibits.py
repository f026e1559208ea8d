import numpy as np
import pytest

from app.charts.figures import chart_figure
from app.files.examples import examples
from app.files.figures.export import figure_bytes
from app.files.model_file import model_from_text, model_text, read_model
from app.reports.document import Heading, Picture, Remark, Table
from app.reports.report_data import ReportData
from app.reports.sections.studies import write
from app.studies.cases import copied_case
from app.studies.catalogue import TITLES, exhibit_of
from app.studies.exhibit import entry_pieces, entry_text
from app.studies.settings import studies_of, with_settings
from solvers.common.errors import InputError
from solvers.common.progress import silent
from solvers.model.edits import rename_states, with_parameters
from solvers.notation.nodes import Number, Script, Symbol, Tilde
from tests.models import diagram, example, two_identical_units

SET_UP = [each.name for each in examples() if "study" in read_model(each.path).sections]
ODD = {
    "one state": diagram("1 1 a", a="1"),
    "never fails": diagram("1 2 a; 2 1 1", a="1"),
    "starts failed": diagram("1 2 a", down="1 2", a="1"),
    "zero rate": diagram("1 2 a; 2 1 1", down="2", a="0"),
    "no value": diagram("1 2 a", down="2"),
    "extreme": diagram("1 2 a; 2 1 1e100; 2 3 a; 3 1 1", down="3", a="1e-100"),
}


@pytest.mark.parametrize("name", SET_UP)
@pytest.mark.slow
def test_examples_report_their_studies(name):
    blocks = list(write(ReportData(example(name))))
    assert blocks[0] == Heading("Studies")
    assert any(isinstance(block, Picture) for block in blocks)
    remarks = [block.text for block in blocks if isinstance(block, Remark)]
    # The far tail of a law is below what its solver resolves, and the report says so.
    tails = [text for text in remarks if example(name).has_laws and "values below 1e-15" in text]
    assert remarks == tails


def test_report_has_only_the_studies_that_are_set_up_and_on():
    model = with_settings(two_identical_units(), "sensitivity")
    assert not list(write(ReportData(two_identical_units())))
    assert [b.text for b in write(ReportData(model)) if isinstance(b, Heading)] == ["Studies", "Sensitivity"]
    assert not list(write(ReportData(with_settings(model, "sensitivity", report=False))))


def test_a_faulty_study_leaves_the_others_in_the_report():
    model = two_identical_units().with_section("study", {"sweep": {"vary": ["nu=1:2:3"]}, "sensitivity": {}})
    blocks = list(write(ReportData(model)))
    assert "no parameter “nu”" in next(block.text for block in blocks if isinstance(block, Remark))
    assert any(isinstance(block, Table) for block in blocks)


@pytest.mark.parametrize("study", TITLES)
@pytest.mark.parametrize("name", ODD)
def test_odd_models_give_drawable_charts_or_a_message(study, name):
    try:
        charts = exhibit_of(study, ODD[name], silent).charts
    except InputError as error:
        assert str(error)
    else:
        assert all(chart_figure(chart).shapes for chart in charts)


@pytest.mark.parametrize(
    ("study", "section"),
    [
        ("sweep", [1]),
        ("sweep", {"sweep": "mu"}),
        ("sweep", {"sweep": {"vary": [{}]}}),
        ("periodicity", {"periodicity": {}, "peak_states": {"2": 1}}),
        ("compare", {"compare": {"cases": [3]}}),
        ("simulation", {"simulation": {"runs": True}}),
    ],
)
def test_unreadable_settings_are_named(study, section):
    with pytest.raises(InputError, match=r"^study: .*expected"):
        exhibit_of(study, two_identical_units().with_section("study", section), silent)


def test_settings_keep_unknown_keys_and_follow_renames():
    model = two_identical_units().with_section("study", {"later": 1, "periodicity": {"colour": "red"}})
    changed = with_settings(model, "periodicity", level="0.2", peak_states=["2"])
    assert rename_states(changed, {"2": "b"}).sections["study"] == {
        "later": 1,
        "periodicity": {"colour": "red", "level": "0.2"},
        "peak_states": ["b"],
    }
    assert model.sections["study"]["periodicity"] == {"colour": "red"}


def test_a_copy_of_another_model_survives_saving():
    other = with_parameters(two_identical_units(), {"mu": "1"})
    model = with_settings(two_identical_units(), "compare", cases=[{}, copied_case("fast", other)])
    rows = exhibit_of("compare", model_from_text(model_text(model)), silent).tables[0].rows
    assert [(row[0], row[3]) for row in rows] == [
        ("this model", pytest.approx(9000)),
        ("fast", pytest.approx(501500)),
    ]


def test_sawtooth_is_drawn_to_its_tips():
    model = with_parameters(example("safety-one-of-two"), {"beta": "0"})
    trace = exhibit_of("inspection", model, silent).charts[0].curves[0]
    tips = np.flatnonzero(np.diff(trace.y) < 0)
    assert trace.x[tips] == pytest.approx(8760 * np.arange(1, 5))
    assert trace.y[tips] == pytest.approx(np.full(4, np.expm1(-0.01752) ** 2))


def test_heat_map_with_infinite_cells_is_exported():
    model = with_settings(two_identical_units(), "sweep", vary=["mu=0:1:3", "lambda=0:1:2"])
    chart = exhibit_of("sweep", model, silent).charts[-1]
    assert chart.values[:, 0].tolist() == [np.inf] * 3
    assert b"#b4b4b4" in figure_bytes(chart_figure(chart), ".svg")


def test_lowered_digits_and_tildes_are_set_as_mathematics():
    assert entry_pieces("P₁₂ + λ̃") == (Script(Symbol("P"), Number("12")), " + ", Tilde(Symbol("λ")))


@pytest.mark.parametrize(("rate", "text"), [("4e-8", "0.99999996"), ("1e-20", "1 − 10⁻²⁰")])
def test_no_study_shows_an_availability_under_one_as_one(rate, text):
    model = diagram("1 2 a; 2 1 b", down="2", a=rate, b="1")
    assert entry_text(exhibit_of("compare", model, silent).tables[0].rows[0][1]) == text
    swept = exhibit_of("sweep", with_settings(model, "sweep", vary=["b=1:2:2"]), silent)
    assert entry_text(swept.tables[0].rows[0][1]) == entry_text(swept.charts[1].curves[0].value_at(0)) == text
    grid = exhibit_of("sweep", with_settings(model, "sweep", vary=["b=1:2:2", f"a={rate}:1:2"]), silent)
    assert entry_text(grid.charts[1].value_at(0, 0)) == text
    goal = exhibit_of("seek", with_settings(model, "seek", parameter="b", target=f"1 - {rate}"), silent)
    assert entry_text(goal.summary[0]).endswith(f"A = {text}")
    assert goal.charts[0].guides[0].y == float(rate)
    curves = exhibit_of("curves", with_settings(model, "curves", until="1e6"), silent)
    assert entry_text(curves.summary[0]).endswith(text)
    assert curves.charts[-1].guides[0].text.startswith(f"A = {text}")


def test_an_unreadable_setting_spoils_only_its_own_study_and_field():
    section = {"sweep": "mu", "seek": {"target": [], "parameter": " 2 + "}, "sensitivity": {"report": "yes"}}
    model = two_identical_units().with_section("study", section | {"curves": {}})
    blocks = list(write(ReportData(model)))
    faults = [block.text for block in blocks if isinstance(block, Remark)]
    for fault, where in zip(faults, ["sweep", "seek: target", "sensitivity: report"], strict=True):
        assert f"study: {where}: expected" in fault
    assert any(isinstance(block, Picture) for block in blocks)
    assert studies_of(model).seek.parameter == "2 +"
    assert studies_of(model) is studies_of(model)


def test_an_unreadable_case_is_named_and_the_others_are_sought():
    cases = [{}, {"name": "odd", "set": {"mu": []}}, {"set": {"lambda": "0.002"}}]
    model = with_settings(two_identical_units(), "compare", cases=cases)
    reasons = {row[0]: row[-1] for row in exhibit_of("compare", model, silent).tables[0].rows}
    assert reasons["odd"].startswith("study: compare: cases: set: expected")
    shown = exhibit_of("seek", model, silent)
    assert (len(shown.tables[0].rows), len(shown.warnings)) == (2, 1)
