from fractions import Fraction as F

import pytest

from app.files.components.component_list import ListReader, column_spot, one_word
from app.files.components.listed_model import listed_model
from app.files.exchange.table_corrections import Reading
from app.files.tables import table_from_text
from solvers.blocks.section import blocks_of
from solvers.blocks.structure import is_component_name
from solvers.common.errors import InputError
from solvers.model.diagram import Diagram
from solvers.model.values import values_of

EMPTY = Diagram()


def pasted(text, diagram=EMPTY, corrections=None, in_series=True):
    found = ListReader(table_from_text(text.replace("|", "\t")), diagram, corrections).read()
    model, remarks = listed_model(diagram, found, in_series)
    return model, " ".join(remarks + found.remarks)


def numbers(model, *kinds):
    blocks, values = blocks_of(model), values_of(model)
    return [
        (
            blocks.unit_counts[c.name],
            *(values.of(getattr(c, k) or "0") for k in kinds or ("failure", "repair")),
        )
        for c in blocks.components
    ]


@pytest.mark.parametrize(
    "text",
    [
        "Component|Qty|Failure rate|Repair rate\nPump|2|0.0001|0.25\nValve|1|2e-6|0.125",
        "Name,Quantity,MTBF (h),MTTR (h)\nPump,2,10000,4\nValve,1,500000,8",
        "name,count,mtbf_h,mttr_min\nPump,2,10000,240\nValve,,500000,480",
        "Part|Qty|FIT|Mean time to repair, hours\nPump|2|100 000|4\nValve|1|2000|8",
        "Tag|Qty|λ, 10⁻⁶ 1/h|Recovery time (h)\nPump|2 pcs|100|4\nValve|1|2|8",
        "Tag|Qty|Failure rate (per year)|MTTR\nPump|2|0.876|4 h\nValve|1|0.01752|480 min",
        "№;Наименование;Кол-во, шт.;Интенсивность отказов, 1/ч;Время восстановления, ч\n"
        "1;Насос;2;0,0001;4\n2;Клапан;1;2,0E-06;8\n;Итого;3;0,000202;",
        "Назва елемента|Кількість|Напрацювання на відмову, год|Середній час відновлення, год\n"
        "Насос|2|10 000|4\nЗасувка|1|500 000|8",
        "Plant list\n\nItem|Description|Qty|λ|MTTR|Cost\n|||FPMH|h|\n1|Pump|2|100|4|900\n2|Valve|1|2|8|40",
        "Unit|Units|Failure rate|Unit|MTTR|Unit\nPump|2|100|FPMH|4|h\nValve|1|2000|FIT|480|min",
        "Name|Failure mode|Qty|MTTF|μ\nPump|leak|2|100 FPMH|1/4\nValve|stuck|1|500000|8 h",
        "Name|Part count|Failure rate|Repair rate\nPump|2|1e-4|1/(4 h)\nValve|1|2e-6|0.125\nAverage||5e-5|",
        "Pump|2|1e-4|0,25\nValve|1|2e-6|0,125",
        "1|Pump|2|10000 h|4 h\n2|Valve|1|2000 FIT|8",
    ],
)
def test_a_list_reads_the_same_however_it_is_kept(text):
    model, _ = pasted(text)
    assert numbers(model) == [(2, F(1, 10**4), F(1, 4)), (1, F(2, 10**6), F(1, 8))]
    assert not any(name.startswith("U") for name in model.components)


@pytest.mark.parametrize(
    "heading",
    [
        "Name|MTBF, years|β, %|Coverage|Recovery time, min|Probability of failure to start|MTTR",
        "Элемент|Наработка на отказ, лет|Доля отказов по общей причине, %|Покрытие|"
        "δ time, min|Отказ при пуске|Тв",
    ],
)
def test_the_values_of_redundancy_become_symbols(heading):
    model, _ = pasted(heading + "\nG|2|5|0.99|10|2%|4")
    kinds = "failure", "common_cause", "coverage", "recovery", "start_failure"
    assert numbers(model, *kinds) == [(1, F(1, 17520), F(1, 20), F(99, 100), 6, F(1, 50))]
    assert [model.components["G"][kind] for kind in kinds] == ["lambda_G", "beta_G", "c_G", "delta_G", "q_G"]
    assert (model.parameters["lambda_G"], model.parameters["beta_G"]) == ("1/(2 year)", "5 %")


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Duty cycle", "0.5"),
        ("πE", "4"),
        ("Number of failures", "3"),
        ("No. in service", "3"),
        ("Power cycles", "3"),
        ("Whatever", "3"),
        ("Voting", "2oo3"),
        ("Arrangement", "N+1"),
        ("Repairable", "no"),
        ("Diagnostic coverage", "90%"),
        ("Weibull β", "0.9"),
        ("Start probability", "0.99"),
        ("Test coverage", "90%"),
        ("MTBF", "5000"),
        ("Total failure rate", "0.002"),
        ("Failure probability", "0.01"),
    ],
)
def test_a_column_that_could_change_a_value_stops_the_reading_until_it_is_set_aside(heading, cell):
    text = f"Name|λ|{heading}\nA|0.001|{cell}"
    with pytest.raises(InputError, match=heading):
        pasted(text)
    model, remarks = pasted(text, corrections={column_spot(2): Reading("")})
    assert numbers(model) == [(1, F(1, 1000), 0)]
    assert heading in remarks


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Name|λ\nA|0.001\nB|soon", r"B3 \(B\).*soon"),
        ("Name|MTBF\nA|50,000", "two readings"),
        ("Name|MTBF\nA|0", "component A.*above 0"),
        ("Name|λ\nA|-1", "component A.*negative"),
        ("Name|λ\nA|2%", "is a share"),
        ("Name|λ|β\nA|0.1|5", "component A.*from 0 to 1"),
        ("Name|λ|Qty\nA|0.1|1.5", "not a quantity"),
        ("Name|λ\nA|0.1\n|0.2", "row 3 has values and no name"),
        ("Rates in FIT\nName|λ\nA|120", "may give its unit"),
        ("Name|MTBF\nA|12\n\nAll times are in years", "may give its unit"),
        ("Name|MTBF|MTTR|Unit\nA|5|4|years", "MTBF.*may be meant for it too"),
        ("Name|N·λ|Qty\nA|0.1|2", "N·λ"),
        ("Name|λ\n" + "A|0.1\n" * 2001, "at most 2000"),
    ],
    ids=lambda text: text[:30],
)
def test_what_cannot_be_read_is_named(text, message):
    with pytest.raises(InputError, match=message):
        pasted(text)


def test_names_become_distinct_words():
    model, remarks = pasted(
        "Name|λ\nPump|1e-3\nPump|2e-3\nPump 2|3e-3\nДГ-1|4e-3\n24 V PSU|5e-3\nseries|6e-3"
    )
    assert list(model.components) == ["Pump", "Pump3", "Pump2", "ДГ1", "U24VPSU", "USeries"]
    assert [rate for _, rate in numbers(model, "failure")] == [F(n, 1000) for n in range(1, 7)]
    assert "Pump3" in remarks and "ДГ-1 → ДГ1" in remarks
    long = [one_word(f"Main circulating water pump no. {n}") for n in (1, 2)]
    assert long[0] != long[1] and all(map(is_component_name, long))


def test_a_rate_that_is_not_known_is_asked_for():
    model, remarks = pasted("Name|λ|MTTR\nA||4\nB|0.1|n/a\nC|0.1|-")
    assert [name for name in model.parameter_names if name not in model.parameters] == ["lambda_A", "mu_B"]
    assert "need a value for a rate: A, B." in remarks and "not repaired: C." in remarks


def test_a_list_updates_a_model_and_leaves_its_structure():
    components = {"A": {"failure": "lambda", "repair": "mu"}, "B": {"mtbf": 5, "repair": "mu"}}
    section = {"structure": "parallel(2*A, B)", "components": components}
    before = Diagram(parameters={"mu": "3"}, time_unit="year", sections={"blocks": section})
    text = "Name|Qty|λ, 1/h\nA|3|0.001\nB|1|0.002\nC|2|0.003"
    model, remarks = pasted(text, before, in_series=False)
    assert numbers(model) == [(2, F(876, 100), 3), (1, F(1752, 100), 3)]
    assert "A (2 ≠ 3)" in remarks and "written there: C." in remarks
    assert pasted(text, before)[0].sections["blocks"]["structure"] == "series(parallel(2*A, B), 2*C)"


def test_the_row_of_a_state_diagram_is_skipped():
    inside = {"states": [{"id": "1"}]}
    section = {"structure": "series(A, B)", "components": {"A": {"diagram": inside}, "B": {"failure": "1"}}}
    model, remarks = pasted("Name|λ|μ\nA|0.1|\nB|0.2|3", Diagram(sections={"blocks": section}))
    assert model.components["A"] == {"diagram": inside} and model.parameters["lambda_B"] == "0.2"
    assert "rows are skipped: A." in remarks and "their own: B." in remarks and "not repaired" not in remarks
