import re
import shutil
import subprocess
from dataclasses import replace
from fractions import Fraction
from functools import cache

import pytest

from app.files.figures.figure import Label
from app.reports import report_data
from app.reports.document import Formula, Heading, Paragraph, Picture, Remark, pieces_of
from app.reports.options import BEYOND_HOMEWORK
from app.reports.report import report_document
from app.reports.writer import document_bytes
from solvers.common.translation import in_language
from solvers.model.diagram import Diagram
from solvers.model.edits import with_parameters, with_start, with_start_probabilities
from solvers.model.state_ids import ANY_OPERABLE
from solvers.notation.plain_text import to_text
from solvers.symbolic.forms import Budget
from tests.app.reports.samples import inspected
from tests.app.reports.test_formats import MARGIN, PAGE_WIDTH, poppler
from tests.app.reports.test_report import (
    HOMEWORK,
    answers,
    blocks,
    equations,
    first_table,
    hot_pair,
    only,
    prose,
)
from tests.models import diagram, eight_states, one_item

ITEMS = ["1(a)", "1(b)", "1(c)", "1(d)", "1(e)", "2(b)", "2(c)", "2(d)", "2(e)"]
OF_LIMITS = "too long|too large|left out|numeric form|Sojourn|budget|took longer|do not cover|values only"


def items(document):
    return re.findall(r"\d\([a-e]\)", " ".join(heading.text for heading in blocks(document, Heading)))


def pair():
    """With no marking, so that nothing but the availability is called A."""
    model = hot_pair()
    return replace(model, states=tuple(replace(state, label="") for state in model.states))


@cache
def eight():
    return report_document(eight_states(), HOMEWORK)


@pytest.mark.parametrize(
    "model",
    [pair(), with_start(pair(), ANY_OPERABLE), with_start_probabilities(pair(), {"1": "0.5", "2": "1/2"})],
)
def test_both_parts_are_there_whatever_start_is_selected(model):
    document = report_document(model, HOMEWORK)
    assert items(document) == ITEMS
    failure, repair = Fraction("0.001"), Fraction("0.015")
    availability = repair * (repair + 2 * failure) / (failure + repair) ** 2
    from_first = (3 * failure + repair) / (2 * failure**2)
    from_any = from_first - 1 / (4 * failure)
    table = first_table(document)
    assert table["Availability A"][:2] == [f"{float(availability):.6f}"] * 2
    assert table["Mean time to failure (MTTF)"] == [str(from_first), str(from_any), "h"]
    assert [line for line in answers(document) if "MTTF" in line] == ["MTTF = 9000 h", "MTTF = 8750 h"]


def test_part_1_starts_in_the_state_that_is_selected():
    document = report_document(with_start(pair(), "2"), HOMEWORK)
    assert "Part 1. From state 2" in prose(document) and "MTTF = 8500 h" in answers(document)


def test_with_one_operable_state_both_parts_are_there_and_with_none_the_first():
    assert items(report_document(one_item(), HOMEWORK)) == ITEMS
    assert items(report_document(diagram("1 2 1; 2 1 1", down="1 2"), HOMEWORK)) == ITEMS[:5]


def test_the_second_start_is_solved_anew_where_the_availability_depends_on_it():
    document = report_document(diagram("1 2 1; 1 3 3", down="3"), HOMEWORK)
    assert first_table(document)["Availability A"][:2] == ["0.250000", "0.625000"]
    assert "same as before." not in prose(document)


def test_the_start_stands_in_the_laplace_equations_as_numbers():
    lines = [line for line in equations(eight().blocks) if line.startswith("sP")]
    ends = [line.rpartition(" + ")[2] for line in lines]
    assert ends[:8] == [*"10000000"] and ends[-8:] == ["1/4", "1/4", "1/4", "0", "1/4", "0", "0", "0"]
    assert not any("(0)" in line for line in equations(eight().blocks))


def test_each_sum_is_written_out():
    shown = equations(eight().blocks)
    assert shown.count("PA(t) = P₁(t) + P₂(t) + P₃(t) + P₅(t)") == 2
    sums = [line.partition(" ≈ ")[2].split(" + ") for line in shown if re.match(r"\S+ = [pT]₁ .* ≈ ", line)]
    assert [sum(map(float, terms)) for terms in sums] == pytest.approx([0.926259, 1545.269, 1338.8], rel=1e-5)


def test_both_curves_are_on_one_plot():
    [plot] = [picture for picture in blocks(eight(), Picture) if picture.caption == "Point availability"]
    assert {"Part 1", "Part 2"} <= {to_text(s.math) for s in plot.figure.shapes if isinstance(s, Label)}


def test_beside_a_component_called_a_the_availability_has_an_index():
    assert [line for line in answers(eight()) if line.startswith("A")] == ["A_{∞} = 0.926259"] * 2
    everything = report_document(eight_states(), replace(HOMEWORK, added=BEYOND_HOMEWORK))
    assert not any(re.match(r"A[ (]", line) for line in equations(everything.blocks) + answers(everything))
    assert "A(s)" not in prose(everything)


def test_in_the_full_report_too_a_names_the_component_alone():
    document = report_document(hot_pair())
    labels = [s for p in blocks(document, Picture)[1:] for s in p.figure.shapes if isinstance(s, Label)]
    lines = [*equations(document.blocks), *answers(document), *(to_text(label.math) for label in labels)]
    assert not [line for line in lines if re.search(r"\bA( =|\()", line)]
    assert "M(s)·P(s) = p(0)" in "".join(to_text(each.math) for each in blocks(document, Formula))
    assert "Availability A_{∞}" in first_table(report_document(hot_pair(), only("answers")))


def test_part_2_says_where_it_starts():
    assert "Each operable state (1, 2, 3, 5) has the probability 1/4 at the start." in prose(eight())


@pytest.mark.parametrize("model", [eight_states(), inspected()])
@pytest.mark.parametrize("added", [frozenset(), frozenset({"time"})])
def test_no_sentence_speaks_of_the_programs_limits(model, added):
    assert not re.search(OF_LIMITS, prose(report_document(model, replace(HOMEWORK, added=added))))


def test_a_spent_budget_is_told_to_the_student_alone(monkeypatch):
    monkeypatch.setattr(report_data, "READABLE", Budget(seconds=0))
    gaps = []
    document = report_document(pair(), HOMEWORK, gaps=gaps)
    assert "took longer" in gaps[0] and not blocks(document, Remark) and "MTTF = 9000 h" in answers(document)


def test_without_values_the_answers_are_in_symbols():
    framed = answers(report_document(with_parameters(pair(), {"mu": None}), HOMEWORK))
    assert framed.count("A = μ(μ + 2λ)/(λ + μ)²") == 2 and "MTTF = (3λ + μ)/(2λ²)" in framed


@cache
def from_blocks(structure, language):
    rates = {"A": (0.0007, 0.006), "B": (0.0011, 0.005), "C": (0.0004, 0.013)}
    used = [name for name in rates if name in structure]
    components = {n: {"failure": f"lambda_{n}", "repair": f"mu_{n}"} for n in used}
    values = {f"{s}_{n}": str(v) for n in used for s, v in zip(("lambda", "mu"), rates[n], strict=True)}
    components["A"]["standby"], values["lambda~_A"] = "lambda~_A", "0.00005"
    model = Diagram(
        parameters=values, sections={"blocks": {"structure": structure, "components": components}}
    )
    return report_document(model, replace(HOMEWORK, author="A. Student", variant="3.1", language=language))


SHORT = [
    ("series(standby(2*A), parallel(2*B))", 8, "en", 6),
    ("series(standby(2*A), parallel(2*B))", 8, "ru", 6),
    ("parallel(A, B, C)", 8, "ru", 6),
    ("series(standby(2*A), parallel(2*B), C)", 12, "en", 8),
]


def written(structure, language, extension):
    with in_language(language):
        return document_bytes(from_blocks(structure, language), extension)


@pytest.fixture(scope="module")
def printed_by_office(tmp_path_factory):
    """LibreOffice is slow to start, so one run prints them all."""
    if not (office := shutil.which("soffice")):
        pytest.skip("LibreOffice is not installed")
    folder = tmp_path_factory.mktemp("office")
    paths = {(each[0], each[2]): folder / f"{number}.docx" for number, each in enumerate(SHORT)}
    for homework, path in paths.items():
        path.write_bytes(written(*homework, ".docx"))
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [office, profile, "--headless", "--convert-to", "pdf", *paths.values()]
    subprocess.run(command, cwd=folder, capture_output=True, check=True)
    return {homework: path.with_suffix(".pdf").read_bytes() for homework, path in paths.items()}


@pytest.mark.parametrize("extension", [".pdf", pytest.param(".docx", marks=pytest.mark.slow)])
@pytest.mark.parametrize(("structure", "states", "language", "most"), SHORT)
def test_it_is_short_and_stays_on_its_pages(structure, states, language, most, extension, request):
    document = from_blocks(structure, language)
    assert sum(line.startswith("sP") for line in equations(document.blocks)) >= 2 * states
    if extension == ".pdf":
        pdf = written(structure, language, extension)
    else:
        pdf = request.getfixturevalue("printed_by_office")[structure, language]
    boxes = poppler("pdftotext", pdf, "-bbox", "-", "-")
    assert boxes.count("<page ") <= most
    assert len(set(re.findall(r'yMax="(\d+)', boxes.rpartition("<page ")[2]))) > 8  # lines on the last page
    assert max(map(float, re.findall(r'xMax="(\S+)"', boxes))) < PAGE_WIDTH - MARGIN + 4


def test_part_2_says_how_its_curve_runs_and_colours_have_a_legend():
    components = {name: {"failure": f"λ_{name}", "repair": f"μ_{name}"} for name in "AB"}
    components["A"]["standby"] = "0.0003"
    section = {"structure": "series(standby(2*A), parallel(2*B))", "components": components}
    model = Diagram(sections={"blocks": section, "colour_by_component": True})
    model = with_parameters(model, {"λ_A": "0.0015", "μ_A": "0.01", "λ_B": "0.004", "μ_B": "0.025"})
    found = report_document(model, HOMEWORK).blocks
    pieces = (piece for block in found if isinstance(block, Paragraph) for piece in pieces_of(block.text))
    text = "".join(piece if isinstance(piece, str) else to_text(piece) for piece in pieces)
    # By scipy's expm, the least value is 0.9584, between 55 and 65 hours.
    assert re.search(r"falls from 1 to about 0\.958 near t = (5[5-9]|6[0-5])\sh, and then rises", text)
    assert any(
        "A\u00a0— blue, B\u00a0— red" in block.caption for block in found if isinstance(block, Picture)
    )
