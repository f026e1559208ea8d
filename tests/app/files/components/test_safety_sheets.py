from fractions import Fraction

import pytest

from app.files.components.component_list import ListReader
from app.files.components.listed_model import listed_model
from app.files.tables import table_from_text
from solvers.blocks.component_values import Typed, with_typed_values
from solvers.blocks.section import blocks_of
from solvers.common.errors import InputError
from solvers.model.diagram import Diagram
from solvers.model.values import values_of


def pasted(text):
    found = ListReader(table_from_text(text.replace("|", "\t")), Diagram()).read()
    return listed_model(Diagram(), found, True)


def numbers(model):
    [unit], values = blocks_of(model).components, values_of(model)
    shares = [unit.share(kind, values) for kind in ("detected", "common_cause", "common_cause_detected")]
    tests = [(values.of(test.every), values.of(test.finds)) for test in unit.tests]
    return [unit.rate("failure", values), unit.rate("repair", values), *shares, tests]


@pytest.mark.parametrize(
    "text",
    [
        "Name|λD, 1/h|DC|β|βD|MTTR, h|Proof test interval, h\nS|5e-7|90 %|2 %|1 %|8|8760",
        "Tag|λSD (FIT)|λSU (FIT)|λDD (FIT)|λDU (FIT)|SFF|Beta|Beta D|MTTR (h)|T1 (years)\n"
        "S|7|9|450|50|90%|2%|1%|8|1",
        "Device|Dangerous detected|Dangerous undetected|DC, %|β, %|β_D, %|MTTR|TI\n"
        "S|450 FIT|50 FIT|90|2|1|8 h|12 mo",
        "Name|Dangerous failure rate, FIT|Diagnostic coverage|CCF|βD|MTTR, h|Test period\n"
        "S|500|0.9|0.02|0.01|8|1 y",
        "Имя|λD, 1/ч|Охват диагностикой, %|β|βD|MTTR, ч|Интервал проверок, ч\nS|5e-7|90|0,02|0,01|8|8760",
    ],
)
def test_a_data_sheet_is_read_however_it_is_headed(text):
    model, remarks = pasted(text)
    assert numbers(model) == [*map(Fraction, ("5e-7", "1/8", "0.9", "0.02", "0.01")), [(8760, 1)]]
    assert blocks_of(model).fail_while_down
    assert any("fail while the system is down" in remark for remark in remarks)


def test_a_partial_test_comes_with_its_overhaul():
    model, _ = pasted("Name|λDU, FIT|T1, months|PTC, %|T2, years\nV|800|3|60|10")
    assert numbers(model) == [Fraction("8e-7"), 0, 0, 0, 0, [(2190, Fraction(3, 5)), (87600, 1)]]


def test_cells_set_and_remove_tests_and_keep_the_other_part_of_the_rate():
    model, _ = pasted("Name|λDU|λDD|β|MTTR|T1\nS|50 FIT|450 FIT|2 %|8 h|1 y")

    def typed(kind, text):
        return numbers(with_typed_values(model, [Typed("S", kind, text)]))

    assert typed("undetected_rate", "150 FIT")[:3] == [Fraction("6e-7"), Fraction(1, 8), Fraction(3, 4)]
    assert typed("common_cause_detected", "0")[3:5] == [Fraction(1, 50), 0]
    assert typed("test2_every", "10 y")[-1] == [(8760, 1), (87600, 1)]
    assert typed("test1_every", "")[-1] == []
    with pytest.raises(InputError, match="test 2: give its period first"):
        typed("test2_finds", "50 %")


@pytest.mark.parametrize(("heading", "cell", "more"), [("", "", []), ("|Overhaul", "|10 y", [(87600, 1)])])
def test_a_partial_stroke_is_a_test_of_its_own(heading, cell, more):
    text = f"Name|λDU, FIT|λDD, FIT|TI|PST interval|PST coverage{heading}\nXV|50|450|1 y|3 mo|60 %{cell}"
    assert numbers(pasted(text)[0])[-1] == [(8760, 1), *more, (2190, Fraction(3, 5))]


def test_a_partial_stroke_with_no_coverage_is_not_taken_for_a_full_test():
    with pytest.raises(InputError, match="full test"):
        pasted("Name|λDU, FIT|λDD, FIT|TI|Partial stroke test interval\nXV|50|450|1 y|3 mo")
    sheet = "Name|λDU, FIT|λDD, FIT|TI|PST interval|PST coverage\nPT|50|450|1 y||\nXV|50|450|1 y|3 mo|"
    with pytest.raises(InputError, match=r"F3 \(XV\): the coverage of the partial stroke test is missing"):
        pasted(sheet)
