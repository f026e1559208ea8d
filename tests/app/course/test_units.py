"""Units and mean times, in a table of variants and in the model that takes it."""

import html
import json
import re
from dataclasses import replace
from fractions import Fraction as F

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from app.cli.main import main
from app.course.answers import answers
from app.course.column_notes import full_heading, unused_notes
from app.course.columns import with_chosen_columns
from app.course.course import Course
from app.course.handouts import Folders, write_handouts
from app.course.schemes import with_named_rates
from app.course.variant_reader import variants_from_text
from app.course.variant_values import with_row
from app.course.variants import table_rows
from app.files.model_file import write_model
from app.files.tables import table_text
from solvers.blocks.generation import with_states
from solvers.common.errors import InputError
from solvers.expressions.tree import exact_text
from solvers.model.diagram import Diagram
from tests.models import diagram

UNIT = diagram("1 2 λ; 2 1 μ", down="2")
# One unit that works 1000 h and is repaired in 12 h.
EXPECTED = pytest.approx((1000 / 1012, 1000), rel=1e-12)


def answer(table, model=UNIT):
    table = variants_from_text(table) if isinstance(table, str) else table
    (found,) = answers(Course(table, {"1": model}))
    return found.availability, found.mttf * {"day": 24, "min": 1 / 60, "s": 1 / 3600}.get(found.time_unit, 1)


def blocks(parameters=None, **component):
    section = {"structure": "A", "components": {"A": component}}
    return with_states(Diagram(parameters=parameters or {}).with_section("blocks", section))


TABLES = [
    "Variant;1/λ, h;1/μ, h\n1;1000;12",
    "Variant;λ⁻¹, 10³ h;μ⁻¹, day\n1;1;0,5",
    "Variant;MTBF;MTTR\n1;1000;12",
    "Variant;MTTF (hours);MTTR, min\n1;1000;720",
    "variant,mtbf_h,mttr_min\n1,1000,720",
    "Variant;MTBF A, h;MTTR_A, d\n1;1000;0,5",
    "Variant;λ, FPMH;Repair, h\n1;1000;12",
    "Variant;Annual failure rate;Mean time to repair\n1;8,76;12",
    "Variant;AFR, %;Repair time T_r, days\n1;876;0,5",
    "Variant;1/MTBF;μ = 1/MTTR, 1/day\n1;0,001;2",
    "Variant;λ;μ\n1;1000 h;720 min",
    "Variant;MTBF;MTTR\n1;1000 FPMH;0,5 сут",
    "Variant;MTBF;MTTR\n;h;min\n1;1000;720",
    "Variant;Failure;Repair\n;FIT;min\n1;1000000;720",
    "Variant;Mean time, min;\n;to failure;to repair\n1;60000;720",
    "Variant;Element A;\n;MTBF, h;MTTR, min\n1;1000;720",
    "Variant;MTBF, h;MTTR, min\n;A;A\n1;1000;720",
    "Variant;λ;Unit;MTTR;Unit\n1;1000000;FIT;720;min",
    "Variant;λ;Unit;Repair;Unit\n1;8,76;1/yr;720;min",
    "Variant;λ;μ;Unit\n1;0,024;2;1/day",
    "Variant;Unit;λ;μ\n1;1/day;0,024;2",
    "Variant;λ;μ;Time unit\n1;0,024;2;day",
    "Variant;λ;Scale;μ, 1/day\n1;1;10^-3;2",
    "Variant;Unit;1\nλ;FPMH;1000\nMTTR;min;720",
    "Variant;1\nMTBF;1000 h\nMTTR;720 min",
    "Mean times in minutes\nVariant;MTBF;MTTR\n1;60000;720",
    "λ in FPMH, MTTR in days\nVariant;λ;MTTR\n1;1000;0,5",
    "λ in FPMH and μ per day\nVariant;λ;μ\n1;1000;2",
    "Rates, 10⁻³ 1/h\nVariant;λ;MTTR\n1;1;12",
    "All times are in days for this course\nVariant;λ;MTTR\n1;0,024;0,5",
    "Time unit: day\nVariant;λ;μ\n1;0,024;2",
    "Time allowed: 2 days\nVariant;MTBF;MTTR\n1;1000;12\nFind the mean time to failure in years",
    "Variant;λ;Probability of failure;Repair cost;MTTR\n1;0,001;0,3;500;12",
    "Вариант;Наработка на отказ, тыс. ч;Время восстановления, мин\n1;1;720",
    "Вариант;Средняя наработка до отказа Т0, ч;Тв, сут\n1;1000;0,5",
    "Время в сутках\nВариант;Годовая интенсивность отказов;Время ремонта\n1;8,76;0,5",
    "Варіант;Напрацювання на відмову, год;Середній час відновлення, хв\n1;1000;720",
    "Варіант;Середній наробіток до відмови;Час відновлення\n1;1000;12",
    "Варіант;Річна інтенсивність відмов;Відновлення, год\n1;8,76;12",
]


@pytest.mark.parametrize("text", TABLES)
def test_each_form_gives_the_same_answer_and_reads_back(text):
    table = variants_from_text(text)
    assert answer(table) == EXPECTED
    assert not any("not understood" in note for note in table.notes)
    assert answer(table_text(table_rows(table))) == EXPECTED
    if "each row" not in " ".join(table.notes):
        assert answer(variants_from_text(text, {c.key: full_heading(c) for c in table.columns})) == EXPECTED


MODELS = {
    "rates with units": diagram("1 2 λ; 2 1 μ", down="2", **{"lambda": "120 FIT", "mu": "4 h"}),
    "times alone on arcs": diagram("1 2 MTBF; 2 1 MTTR", down="2", MTBF="1 y", MTTR="4 h"),
    "times with no values": diagram("1 2 MTBF; 2 1 MTTR", down="2"),
    "inverses": diagram("1 2 1/MTTF; 2 1 1/MTTR", down="2", MTTF="5", MTTR="30 min"),
    "definitions": diagram("1 2 λ; 2 1 μ", down="2", mu="1/MTTR", MTTR="4 h"),
    "a unit on an arc": diagram("1 2 λ + 0 FIT; 2 1 μ/2 + μ/2 + 0/h", down="2"),
    "h is a parameter": diagram("1 2 λ h; 2 1 MTTR", down="2", h="1", MTTR="4 hours"),
    "blocks with numbers": with_named_rates(blocks(mtbf="1 y", repair="4 h")),
    "blocks with names": blocks({"T": "1 y", "r": "4 h"}, mttf="T", repair="r"),
}


@pytest.mark.parametrize("time_unit", ["h", "day", "s"])
@pytest.mark.parametrize("table", ["λ_A, 1/h;μ_A, 1/day\n1;0,001;2", "MTBF_A, h;MTTR_A, min\n1;1000;720"])
@pytest.mark.parametrize("name", MODELS)
def test_a_model_with_units_takes_a_variant(name, table, time_unit):
    assert answer(f"Variant;{table}", replace(MODELS[name], time_unit=time_unit)) == EXPECTED


def test_a_definition_is_followed_and_not_inverted():
    model = diagram("1 2 λ; 2 1 μ", down="2", mu="2/MTTR")
    assert answer("Variant;λ;MTTR\n1;0,001;24", model) == EXPECTED


@pytest.mark.parametrize("arcs", ["1 2 a; 2 1 b", "1 2 c a; 2 1 c/b", "1 2 1/a; 2 1 1/(2b) + 1/(2b)"])
@pytest.mark.parametrize("table", ["x, h;Spare, 1/day\n1;1000;2", "MTBF;μ, 1/day\n1;1000;2"])
def test_a_chosen_column_is_inverted_where_the_model_needs_it(arcs, table):
    model = with_chosen_columns(diagram(arcs, down="2", c="1"), {"a": "B", "b": "C", "c": None})
    assert answer(f"Variant;{table}", model) == EXPECTED


@pytest.mark.parametrize(
    ("heading", "cause"),
    [
        ("Repair probability", "probabilities"),
        ("Repair cost", "costs"),
        ("Test interval, h", "is a time"),
        ("Max repair time, h", "is a time"),
        ("MTTR, m", "could change"),
        ("MTTR, lustra", "not understood"),
        ("μ, m", "could change"),
        *((heading, "not understood") for heading in ("2μ", "λ/μ", "μ, E-6", "Repair rate per 8 h")),
        ("MTTR, 1/h", "not understood"),
        ("MTTR, shifts", "cannot be converted"),
        ("μ, 1/km", "cannot be converted"),
        ("r, 1/furlong", "not understood"),
    ],
)
def test_a_word_that_could_change_the_value_stops_even_a_chosen_column(heading, cause):
    with pytest.raises(InputError, match=cause):
        answer(f"Variant;λ;{heading}\n1;0,001;12", with_chosen_columns(UNIT, {"mu": "C"}))


def test_a_model_may_count_time_in_cycles():
    assert (
        answer("Variant;λ, 1/cycle;MTTR, cycles\n1;0,001;12", replace(UNIT, time_unit="cycles")) == EXPECTED
    )


def test_nothing_is_passed_over():
    table = variants_from_text("Variant;λ of the pump, 1/h;Repair rate, h;Weight\n1;0,001;2;70")
    assert "change nothing: pump." in table.notes[0]
    assert "“Repair rate, h” is read as a rate" in table.notes[1]
    unused, unconverted = unused_notes(Course(table, {"1": replace(UNIT, time_unit="km")}))
    assert "Weight" in unused and "not converted" in unconverted


def test_mean_times_keep_their_subscripts():
    table = variants_from_text("Variant;MTTR_1;MTTR2, h;MTBF_pump;T_в;Standby MTBF A\n1;1;2;3;4;5")
    assert [column.rate for column in table.columns] == ["mu_1", "mu_2", "lambda_pump", "mu", "lambda_A_SB"]


def test_two_mean_times_for_one_rate_wait_for_a_choice():
    with pytest.raises(InputError, match="no column"):
        answer("Variant;MTBF;MTTF;μ\n1;1012;1000;1")


def test_a_blank_diagram_gets_the_mean_times_and_their_rates():
    table = variants_from_text("Variant;MTTR, min\n1;30")
    assert with_row(diagram(""), table.variants[0], table).parameters == {"mu": "2", "MTTR": "0.5 h"}


def test_a_sheet_shows_times_as_times(tmp_path):
    model = blocks({"T": "4 h"}, failure="120 FIT", mttr="T")
    write_handouts(
        Course(variants_from_text("Variant;μ_A, 1/day\n1;2"), {"1": model}), Folders(tmp_path, ".html")
    )
    sheet = (tmp_path / "sheets" / "sheet-1.1.html").read_text("utf-8").partition("Meaning")[2]
    text = re.sub(r"<[^>]*>|\s", "", html.unescape(sheet))
    assert "T12hmeantimetorepairofA" in text and re.search(r"1\.2.10−7h−1failurerateofA", text)


@pytest.fixture
def variants(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    write_model(UNIT, tmp_path / "scheme-1.sojourn")

    def run(table, *flags):
        (tmp_path / "t.csv").write_text(table, "utf-8")
        status = main(["variants", "t.csv", "--json", *flags])
        out, err = capsys.readouterr()
        return err if status else tuple(json.loads(out)[0][key] for key in ("availability", "mttf"))

    return run


def test_a_heading_is_corrected_by_a_flag(variants):
    table = "Variant;λ;MTTR, m\n1;0,001;720"
    assert "--heading 'C=TEXT'" in variants(table)
    assert variants(table, "--heading", "C=MTTR, min") == EXPECTED


@pytest.mark.parametrize("table", ["λ;μ", "λ, 1/yr;MTTR, min", "MTBF;1/μ"])
def test_ranges_take_units(variants, table):
    flags = ["--draw", "1", "--range", "lambda=1000 FPMH:8.76/yr", "--range", "mu=12 h:720 min"]
    assert variants(f"Variant;{table}\n1;1;1", *flags) == EXPECTED
    assert "both ends" in variants(f"Variant;{table}\n1;1;1", *flags[:-1], "mu=4:12 h")


def test_a_bare_range_of_a_rate_is_not_one_of_its_mean_time(variants):
    assert variants("Variant;λ;MTTR\n1;0,001;1", "--draw", "1", "--range", "mu=1/12:1/12") == EXPECTED


HOURS = {"h": 1, "min": F(1, 60), "day": 24, "year": 8760, "ч": 1, "сут": 24, "тиждень": 168, "month": 730}
NAMES = {
    "λ": (["λ", "Failure rate", "Интенсивность отказов"], ["1/λ", "MTBF", "Напрацювання на відмову"]),
    "μ": (["μ", "Repair rate", "Інтенсивність відновлення"], ["1/μ", "MTTR", "Время восстановления"]),
}


@st.composite
def written(draw, symbol, rate):
    """A rate per hour as a title, a heading, a cell in a row of units, and a cell."""
    mean_time, word = draw(st.booleans()), draw(st.sampled_from(list(HOURS)))
    name, place = draw(st.sampled_from(NAMES[symbol][mean_time])), draw(st.integers(0, 3))
    power = 0 if place == 3 else draw(st.sampled_from([0, 2, 3, 6])) * (1 if mean_time else -1)
    unit = f"10^{power} " * bool(power) + "1/" * (not mean_time) + word
    cell = exact_text((1 / rate / HOURS[word] if mean_time else rate * HOURS[word]) / F(10) ** power)
    cell = f"({cell})" if "/" in cell else cell
    return [
        (f"{name}, {unit}", name, "", cell),
        ("", f"{name}, {unit}", "", cell),
        ("", name, unit, cell),
        ("", name, "", f"{cell} {unit}"),
    ][place]


@settings(max_examples=60, deadline=None)
@given(st.data(), st.integers(1, 999), st.integers(1, 999), st.sampled_from(["h", "day", "min"]))
def test_units_and_scales_changed_consistently_change_no_answer(data, failures, repairs, time_unit):
    failure, repair = F(failures, 10**6), F(repairs, 1000)
    titles, *rows = zip(data.draw(written("λ", failure)), data.draw(written("μ", repair)), strict=True)
    lines = [f"{title};;" for title in titles]
    lines += [";".join((key, *row)) for key, row in zip(("Variant", "", "1"), rows, strict=True)]
    model = replace(MODELS[data.draw(st.sampled_from(list(MODELS)[:-1]))], time_unit=time_unit)
    expected = float(repair / (failure + repair)), float(1 / failure)
    assert answer("\n".join(lines), model) == pytest.approx(expected, rel=1e-12)
