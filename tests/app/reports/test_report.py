from dataclasses import replace

import pytest

from app.files.figures.extent import extent
from app.files.figures.figure import Label
from app.reports import report_data
from app.reports.document import Equations, Formula, Heading, Paragraph, Picture, Remark, Table, pieces_of
from app.reports.options import OF_REVIEW, SECTIONS, ReportOptions
from app.reports.page_fit import NARROWEST_PAGE, picture_scale
from app.reports.report import report_document, write_report
from solvers.common.errors import InputError
from solvers.common.progress import Cancelled
from solvers.equations.systems import system
from solvers.model.diagram import Diagram, Note
from solvers.model.edits import change_arc, with_parameters
from solvers.notation.nodes import Matrix
from solvers.notation.plain_text import to_text
from solvers.symbolic.forms import Budget
from tests.app.reports.samples import birth_death, inspected
from tests.models import diagram, eight_states, one_item, two_identical_units

HOMEWORK = ReportOptions(preset="homework")
ELEMENT = {"law": {"name": "exponential", "rate": 0.01}, "restoration": "none"}
LIFE = {"elapsed": 10, "horizons": [5], "elements": {"A": ELEMENT}}


def only(*names):
    return ReportOptions(without=frozenset(SECTIONS) - set(names))


def words(inline):
    return "".join(piece if isinstance(piece, str) else to_text(piece) for piece in pieces_of(inline))


def blocks(document, *kinds):
    return [block for block in document.blocks if isinstance(block, kinds)]


def prose(document):
    return " ".join(words(block.text) for block in blocks(document, Heading, Paragraph, Remark))


def answers(document):
    return [to_text(formula.math) for formula in blocks(document, Formula) if formula.answer]


def first_table(document):
    return {words(name): list(map(words, cells)) for name, *cells in blocks(document, Table)[0].rows}


def hot_pair():
    return with_parameters(two_identical_units(), {"lambda": "0.001", "mu": "0.015"})


@pytest.mark.parametrize("kind", ["difference", "kolmogorov", "laplace", "steady", "mttf"])
def test_every_equation_of_a_system_is_there(kind):
    shown = [m for b in blocks(report_document(eight_states(), only(kind)), Equations) for m in b.lines]
    written = [to_text(math).partition(" ≈ ")[0].replace("A_{∞}", "A") for math in shown]
    assert all(to_text(equation.math) in written for equation in system(eight_states(), kind).equations)


def test_closed_forms_are_there():
    shown = [to_text(m) for b in blocks(report_document(hot_pair()), Equations) for m in b.lines]
    assert any(line.startswith("MTTF = (3λ + μ)/(2λ²)") for line in shown)


@pytest.mark.parametrize("name", sorted(SECTIONS.keys() - {"blocks", "studies", "life", "long"} - OF_REVIEW))
@pytest.mark.parametrize("preset", ["full", "homework"])
def test_each_section_can_stand_alone(name, preset):
    document = report_document(one_item(), replace(only(name), preset=preset))
    assert blocks(document, Paragraph, Table, Picture)
    assert bool(blocks(document, Picture)) == (name in ("diagram", "plots", "mttf"))


def test_a_report_of_nothing_is_refused():
    with pytest.raises(InputError, match="switched off"):
        report_document(one_item(), only())


def test_without_values_the_answers_are_in_symbols():
    document = report_document(with_parameters(hot_pair(), {"mu": None}))
    assert "μ (mu) has no value" in words(document.blocks[0].text)
    assert answers(document)[-2:] == ["A_{∞} = μ(μ + 2λ)/(λ + μ)²", "MTTF = (3λ + μ)/(2λ²)"]


@pytest.mark.parametrize(("rate", "message"), [("1/2λ", "two readings"), ("-1", "negative"), ("", "no rate")])
def test_a_faulty_rate_is_refused_even_beside_a_missing_value(rate, message):
    with pytest.raises(InputError, match=message):
        report_document(change_arc(with_parameters(hot_pair(), {"mu": None}), 2, rate=rate))


def test_with_no_failed_state_nothing_is_struck_out():
    document = report_document(diagram("1 2 1; 2 1 2"), only("mttf"))
    assert answers(document) == ["MTTF = ∞"] and not blocks(document, Equations)


def test_an_infinite_mttf_comes_with_the_chance_of_failing():
    document = report_document(diagram("1 2 1; 1 3 3", down="3"))
    assert "MTTF = ∞" in answers(document) and "0.75" in prose(document)


def test_inspections_enter_the_numbers_and_the_report_says_so():
    model = inspected()
    document, plain = (report_document(m, only("steady")) for m in (model, replace(model, inspection=None)))
    assert "leave out the inspections" in prose(document)
    assert answers(plain)[0].startswith(f"A = {750 / 760:.6f}") and answers(document)[0] > answers(plain)[0]


def test_a_spent_budget_leaves_the_numbers(monkeypatch):
    monkeypatch.setattr(report_data, "READABLE", Budget(seconds=0))
    document = report_document(hot_pair())
    assert prose(document).count("took longer") == 1 and "MTTF = 9000 h" in answers(document)


def test_a_model_too_large_to_draw_gives_numbers_and_plots():
    components = {name: {"failure": "1", "repair": "99"} for name in "ABC"}
    section = {"structure": "series(8*A, 8*B, 8*C)", "components": components, "fail_while_down": True}
    components["B"], components["C"] = {"failure": "2", "repair": "198"}, {"failure": "3", "repair": "297"}
    gaps = []
    document = report_document(Diagram(sections={"blocks": section}), HOMEWORK, gaps=gaps)
    assert "too large to draw" in gaps[0] and not blocks(document, Equations)
    assert "too large" not in prose(document)
    assert "too large to draw" in prose(
        report_document(Diagram(sections={"blocks": section}), only("diagram"))
    )
    assert first_table(document)["Availability A_{∞}"][0] == f"{0.99**24:.6f}"


def test_a_file_with_life_alone():
    assert blocks(report_document(Diagram(sections={"life": LIFE})), Heading)[0].text == "Residual life"
    with pytest.raises(InputError, match="life"):
        report_document(Diagram(sections={"life": {"elements": 3}}))


def test_a_fault_in_a_side_section_is_a_remark(tmp_path):
    gaps = write_report(one_item().with_section("life", {"elements": 3}), tmp_path / "a.html")
    assert len(gaps) == 1 and "left out" in (tmp_path / "a.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("rate", [None, "1/(3 T_a)"])
def test_a_30_state_matrix_is_whole_and_on_the_page(rate):
    model = birth_death(30)
    model = replace(model, arcs=tuple(replace(arc, rate=rate or arc.rate) for arc in model.arcs))
    formulas = blocks(report_document(model, only("laplace")), Formula)
    parts = [formula.math for formula in formulas if isinstance(formula.math, Matrix)]
    assert sum(len(cells) for part in parts for cells in part.rows) == 900
    assert all(extent(part).width <= NARROWEST_PAGE and extent(part).height < 50 for part in parts)


def equations(some):
    return [to_text(math) for block in some if isinstance(block, Equations) for math in block.lines]


@pytest.mark.parametrize(("preset", "starts"), [("full", 1), ("homework", 2)])
@pytest.mark.slow
def test_with_many_states_all_but_the_first_are_in_an_appendix(preset, starts):
    document = report_document(birth_death(17), replace(only("time"), preset=preset))
    [appendix] = [heading for heading in blocks(document, Heading) if "Appendix" in heading.text]
    cut = document.blocks.index(appendix)
    body, rest = (
        [line.partition(" =")[0] for line in equations(part)]
        for part in (document.blocks[:cut], document.blocks[cut:])
    )
    assert body.count("P₁(t)") == starts and "P₂(t)" not in body
    assert rest.count("P₂(t)") == rest.count("P₁₇(t)") == starts and rest.count("P₁₇(s)") == 2 * starts


def test_each_sum_over_the_operable_states_is_written_out():
    shown = equations(report_document(eight_states()).blocks)
    assert shown.count("PA(t) = P₁(t) + P₂(t) + P₃(t) + P₅(t)") == 1
    assert "A_{∞} = (w₁ + w₂ + w₃ + w₅)/W" in shown
    for start, total in (("A_{∞} = p₁ + p₂ + p₃ + p₅ ≈ ", 0.926259), ("MTTF ≈ ", 1545.269)):
        terms = next(line for line in shown if line.startswith(start)).removeprefix(start).split(" + ")
        assert len(terms) == 4 and sum(map(float, terms)) == pytest.approx(total, rel=1e-5)


def test_the_answers_come_in_a_readable_unit_too():
    table = first_table(report_document(hot_pair(), only("answers")))
    assert table["Mean time to failure (MTTF)"][:2] == ["9000", "h"]
    assert table["Mean time to failure (MTTF)"][2] == "375 days"


def test_a_long_line_of_states_is_folded_and_keeps_its_notes():
    document = report_document(replace(birth_death(30), notes=(Note("Spares", 0, 0),)), only("diagram"))
    [picture] = blocks(document, Picture)
    sizes = [shape.size for shape in picture.figure.shapes if isinstance(shape, Label)]
    assert min(sizes) * picture_scale(picture) > 6 and "Spares" in prose(document)


def test_parameters_show_what_was_typed_and_its_value():
    model = with_parameters(one_item(), {"lambda": "0.00123456789", "mu": "1/24"})
    rows = blocks(report_document(model, only("rates")), Table)[0].rows
    assert [words(value) for _, value in rows] == ["0.00123456789", "1/24 ≈ 0.0416667"]


def test_cancelling_keeps_the_old_file(tmp_path):
    def cancel(stage, done):
        if stage == "Typesetting" and done:
            raise Cancelled

    (tmp_path / "a.tex").write_text("old")
    with pytest.raises(Cancelled):
        write_report(one_item(), tmp_path / "a.tex", progress=cancel)
    assert (tmp_path / "a.tex").read_text() == "old"
