from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np
import pytest

from app.charts.chart import Curve
from app.files.figures.figure import Label
from app.files.model_file import model_from_text
from app.reports import report_data
from app.reports.document import Equations, Heading, Picture, Remark, Table
from app.reports.options import SECTIONS, ReportOptions, offered_options, with_options
from app.reports.page_fit import picture_scale
from app.reports.report import report_document
from app.reports.writer import EXTENSIONS, document_bytes
from solvers.blocks.generation import with_states
from solvers.model.diagram import Diagram, Inspection
from solvers.model.edits import change_arc, with_parameters
from solvers.notation.numbers import Bounded, six_decimals
from solvers.numeric.long_run import UNKNOWN
from tests.app.reports.samples import birth_death
from tests.app.reports.test_formats import poppler
from tests.app.reports.test_report import blocks, first_table, only, prose, words
from tests.models import diagram

REVIEW = ReportOptions(preset="review")
# Down for 1/1000 of the time, or 8.76 h a year, with an MTTF of 1000 h.
ITEM = diagram("1 2 λ; 2 1 μ", down="2", **{"lambda": "0.001", "mu": "0.999"})


def review(model, *sections, **options):
    chosen = only(*sections) if sections else REVIEW
    return report_document(model, replace(chosen, preset="review", **options))


def plant(pairs):
    """Pairs in series. A unit of pair i is down for (i + 1)/10,000 of the time."""
    names = [(f"L{i}", f"R{i}") for i in range(pairs)]
    components = {
        name: {"failure": f"{i + 1} FPMH", "mttr": f"{10**6}/{9999 - i}"}
        for i, pair in enumerate(names)
        for name in pair
    }
    structure = "series(" + ", ".join(f"parallel({a}, {b})" for a, b in names) + ")"
    return Diagram(
        sections={"blocks": {"structure": structure, "components": components, "fail_while_down": True}}
    )


@cache
def power_train():
    path = Path(__file__).parents[3] / "resources/examples/power-train.sojourn"
    return model_from_text(path.read_text("utf-8"))


@cache
def fifty_units():
    return review(plant(25), target="99.99 %")


def titles(document):
    return [heading.text.partition(". ")[2] for heading in blocks(document, Heading) if heading.level == 1]


def table(document, caption):
    found = next(each for each in blocks(document, Table) if words(each.caption).startswith(caption))
    return [list(map(words, cells)) for cells in found.rows]


def pages(document):
    return poppler("pdftotext", document_bytes(document, ".pdf"), "-", "-").count("\f")


def test_the_power_train_has_its_results_first_and_its_data_as_typed():
    cases = {"compare": {"cases": [{}, {"name": "Better switch", "set": {"lambda_ATS": "0.1 FPMH"}}]}}
    document = review(power_train().with_section("study", cases), target="99.999 %")
    assert titles(document) == [
        *("Results", "Block diagram", "Data", "Assumptions", "What matters most", "Comparison", "Plots")
    ]
    assert document.blocks[1] == Heading("The target is met", 2) and not blocks(document, Equations)
    assert [cell.partition(" = ")[2] for cell in table(document, "The components")[3][2:]] == [
        *("200 FIT", "", "1/(12 h)")
    ]
    assert table(document, "Downtime by failed units")[0][0] == "ATS"
    assert table(document, "The cases")[1][0] == "Better switch"
    assert pages(document) <= 8


def test_a_plant_of_fifty_units():
    document, availability = fifty_units(), 1.0
    for i in range(1, 26):
        availability *= 1 - (i / 10_000) ** 2
    assert first_table(document)["Availability A"][0] == f"{availability:.6f}"
    assert len(table(document, "The components")) == 50 and "shortened" not in prose(document)
    assert table(document, "Downtime by")[0][0] == "L24, R24"
    assert pages(document) <= 8


@pytest.mark.parametrize("extension", EXTENSIONS[1:])
def test_the_other_formats_are_written(extension):
    content = document_bytes(fifty_units(), extension)
    assert content.startswith(b"PK") if extension == ".docx" else b"The target is met" in content


def test_a_vast_plant_is_cut_and_says_so():
    document = review(plant(110), "blocks", "rates")
    assert "Units: 220" in prose(document) and "30 of 220, the most critical first" in prose(document)
    assert table(document, "The groups") == [["110 in series", "1"], ["2 in parallel", "110"]]
    assert table(document, "The components")[0][0] == "L109"
    [picture] = blocks(document, Picture)
    assert min(s.size for s in picture.figure.shapes if isinstance(s, Label)) * picture_scale(picture) > 6
    whole = review(plant(31), "rates", "long", added=frozenset({"long"}))
    assert len(table(whole, "The components")) == 62


@pytest.mark.parametrize(
    ("target", "verdict", "margin"),
    [
        ("99.8 %", "is met", "The margin is 8.76 h a year, or 50 % of"),
        ("99.95 %", "is not met", "The excess is 4.38 h a year, or 100 % of"),
        ("99.9 %", "is met", "There is no margin."),
        ("downtime 10 h", "is met", "The margin is 1.24 h a year, or 12.4 % of"),
        ("MTTF 1250 h", "is not met", "falls short by 250 h (10.4 days), or 20 % of"),
        ("0.99900001", "is not met", "The design gives 0.999,"),
    ],
)
def test_the_verdict_and_the_margin(target, verdict, margin):
    text = prose(review(ITEM, "answers", target=target))
    assert f"The target {verdict}" in text and margin in text


def test_the_goal_is_the_target_until_another_is_given():
    model = ITEM.with_section("study", {"seek": {"measure": "mttf", "target": "2/lambda"}})
    assert "is not met" in prose(review(model, "answers"))
    assert "is met" in prose(review(model, "answers", target="99 %"))
    assert "No target is set." in prose(review(ITEM, "answers"))


@pytest.mark.parametrize("preset", ["full", "homework"])
def test_a_target_is_not_lost_on_another_preset(preset):
    assert "is met" in prose(report_document(ITEM, replace(only("answers"), preset=preset, target="99 %")))


def test_with_bounds_around_the_target_it_cannot_tell_and_the_doubt_is_beside_the_number(monkeypatch):
    down = Bounded(0.001, 0.002)
    numbers = replace(UNKNOWN, availability=Bounded(0.998, 0.999), unavailability=down, warnings=("Wide.",))
    monkeypatch.setattr(report_data, "long_run_in_part", lambda *_: numbers)
    document = review(ITEM, "answers", target="99.85 %")
    assert "Cannot tell" in prose(document) and "… 17.6 h" in prose(document)
    assert first_table(document)["Unavailability"][1].startswith("0.001 … 0.002")
    assert document.blocks[document.blocks.index(blocks(document, Table)[0]) + 1] == Remark("Note: Wide.")
    assert "The margin is 8.76 h a year" in prose(review(ITEM, "answers", target="99.7 %"))


def test_a_drawing_with_no_blocks():
    document = review(ITEM, others=(("Slower", with_parameters(ITEM, {"mu": "0.099"})),))
    assert titles(document)[:5] == ["Results", "State diagram", "Data", "Assumptions", "What matters most"]
    assert "down in these states: 2." in prose(document) and table(document, "Elasticities")
    assert [cells[:2] for cells in table(document, "The cases")] == [
        ["this model", "0.999"],
        ["Slower", "0.99"],
    ]


def test_a_drawing_that_differs_from_its_blocks_does_not_borrow_their_assumptions():
    document = review(change_arc(with_states(plant(1)), 0, rate="1"), "answers", "diagram", "rates")
    assert "differs from its blocks" in prose(document) and "repairer" not in prose(document)
    assert table(document, "The arcs")


def test_with_a_value_missing_there_is_no_verdict():
    text = prose(review(with_parameters(ITEM, {"mu": None}), target="99 %"))
    assert "Cannot tell" in text and "has no value" in text


def test_the_dialog_offers_it_for_blocks_with_no_variant_until_another_is_chosen():
    model = plant(1)
    assert offered_options(model).preset == "review" and offered_options(ITEM).preset == "full"
    assert offered_options(model.with_section("report", {"variant": "3"})).preset == "homework"
    assert offered_options(with_options(model, ReportOptions(), chosen=True)).preset == "full"


@pytest.mark.parametrize("preset", ["full", "homework"])
def test_the_other_presets_say_what_they_leave_out_of_a_plant(preset):
    gaps = []
    document = report_document(plant(12), ReportOptions(preset=preset), gaps=gaps)
    assert "solved from its blocks" in (prose(document) if preset == "full" else " ".join(gaps))
    assert "Availability A" in [words(cells[0]) for each in blocks(document, Table) for cells in each.rows]


def test_a_long_system_is_printed_only_when_it_is_asked_for():
    gaps, options = [], only("kolmogorov")
    short = report_document(birth_death(70), options, gaps=gaps)
    assert not blocks(short, Equations)
    assert "The formulas, 70 in all, are left out" in prose(short) and "(long)" in gaps[0]
    for asked in ("long", "kolmogorov"):
        options = ReportOptions(without=frozenset(SECTIONS) - {"kolmogorov", asked}, added=frozenset({asked}))
        assert len(blocks(report_document(birth_death(70), options), Equations)[0].lines) == 70


def test_units_that_fail_for_good_are_ranked_at_the_mttf():
    section = {
        "structure": "series(X, Y)",
        "components": {"X": {"failure": "0.001"}, "Y": {"failure": "0.003"}},
    }
    text = prose(review(Diagram(sections={"blocks": section}), "importance"))
    assert "At t = 250 h the system is down with probability 0.632121" in text and "first: Y" in text


def test_a_share_is_given_with_its_value():
    rows = table(report_document(power_train(), only("blocks")), "Failures that defeat")
    assert [cell.partition(" = ")[2] for cells in rows for cell in cells if "=" in cell] == ["0.015", "0.02"]


@pytest.mark.parametrize(
    ("moves", "said"), [("2 1; 3 1; 4 1", "every other state → 1."), ("2 1; 4 3; 3 1", "2, 3 → 1; 4 → 3.")]
)
def test_the_moves_of_an_inspection_are_grouped(moves, said):
    inspection = Inspection("100", tuple(tuple(move.split()) for move in moves.split(";")))
    assert said in prose(review(replace(birth_death(4), inspection=inspection), "diagram"))


def test_a_table_of_bounded_values_has_no_digit_that_the_bounds_do_not_share():
    times, lows, highs = np.zeros(2), np.array([0.9981, 0.9912]), np.array([0.9983, 0.9914])
    middle = (lows + highs) / 2
    curve = Curve("PA", times, middle, band=(lows, highs), complement=1 - middle)
    assert [six_decimals(curve.value_at(place)).text for place in (0, 1)] == ["0.998", "0.991"]


def test_only_the_first_diagrams_of_components_are_drawn():
    arcs = [{"from": "1", "to": "2", "rate": "1"}, {"from": "2", "to": "1", "rate": "9"}]
    unit = {"diagram": {"states": [{"id": "1"}, {"id": "2", "operable": False}], "arcs": arcs}}
    section = {"structure": "series(P, Q, R, S)", "components": dict.fromkeys("PQRS", unit)}
    document = review(Diagram(sections={"blocks": section}), "rates")
    assert len(blocks(document, Picture)) == 3 and "not shown: 1." in prose(document)


def test_a_review_has_the_studies_that_are_ticked():
    goal = {"measure": "mttf", "target": "2000", "parameter": "lambda"}
    assert "Studies" in titles(review(ITEM.with_section("study", {"seek": goal})))
    assert "Studies" not in titles(review(ITEM.with_section("study", {"seek": goal | {"report": False}})))


def test_the_review_of_a_safety_function_speaks_of_its_sil_and_its_data_sheet():
    unit = {"failure": "1000 FIT", "detected": "88 %", "mttr": "8 h", "tests": [{"every": "1 y"}]}
    section = {"structure": "PT", "components": {"PT": unit}, "fail_while_down": True}
    model = Diagram(parameters={"lambda~_PT": "1/(2 d)"}, sections={"blocks": section})
    document = review(model, target="SIL 3")
    opening = prose(document).partition("Low demand")[0]
    assert "SIL 3" in opening and "PFDavg" in opening and "downtime" not in opening
    assert "PFH leaves out detected failures" in prose(document)
    tables = {table.caption: table for table in blocks(document, Table)}
    [split] = (table for caption, table in tables.items() if "λDU" in caption)
    assert [words(cell).split()[0] for cell in split.rows[0]] == ["PT", "120", "880"]
    assert "The parameters" not in tables


def test_a_target_is_not_called_met_while_undetected_failures_have_no_test():
    unit = {"failure": "3000 FIT", "detected": "0", "mttr": "48 h"}
    model = Diagram(sections={"blocks": {"structure": "XV", "components": {"XV": unit}}})
    document = review(model, "answers", target="SIL 3")
    assert "Cannot tell whether the target is met" in [heading.text for heading in blocks(document, Heading)]
