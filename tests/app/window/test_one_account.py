"""The window, the command and the report list the same measures and the same problems."""

import json
import re
from dataclasses import fields, replace

import pytest

from app.files.model_file import write_model
from app.reports.document import Remark, Table, pieces_of
from app.reports.options import SECTIONS, ReportOptions
from app.reports.report import report_document
from app.window.widgets.messages import sentence
from solvers.blocks.generation import with_states
from solvers.measure_keys import FIRST_LIFE, IN_THE_LIMIT, MEANS, POINTS, SURVIVAL
from solvers.measures import AT_TIMES, BY_STATE, LONG_RUN
from solvers.model.diagram import Diagram
from solvers.model.edits import change_arc, change_states
from solvers.notation.plain_text import to_text
from solvers.solution import Instant, Solution
from tests.app.window.user import cells, choose, context_menu
from tests.models import diagram

ANSWERS = ReportOptions(without=frozenset(SECTIONS) - {"answers"})
# Two like units and two crews: 1 − A = (λ/(λ + μ))², which is 4e-8 to three digits.
NINES = diagram("1 2 0.002; 2 1 5; 2 3 0.001; 3 2 10", down="3")
BLOCKS = {
    "structure": "series(parallel(2*A), B)",
    "components": {name: {"failure": 1, "repair": 9} for name in "AB"},
}
PAIR = with_states(Diagram(sections={"blocks": BLOCKS}))


def words(inline):
    return "".join(piece if isinstance(piece, str) else to_text(piece) for piece in pieces_of(inline))


def solve(model, command, tmp_path, *flags):
    write_model(model, tmp_path / "m.sojourn")
    return command("solve", tmp_path / "m.sojourn", *flags).out


def test_every_measure_is_an_attribute_of_the_solution():
    assert {each.key for each in (*LONG_RUN, *BY_STATE)} <= {field.name for field in fields(Solution)}
    assert {each.key for each in AT_TIMES} == {field.name for field in fields(Instant)} - {
        "t",
        "probabilities",
        "bounds",
        "doubts",
    }


@pytest.mark.parametrize("model", [NINES, change_states(NINES, {"1": {"reward": "3"}})])
def test_the_measures_are_the_same(model, window, settle, command, tmp_path):
    window.open_diagram(model)
    settle()
    shown = {name: (value, unit) for name, value, unit, *_ in cells(window.show_panel("numbers").table)}
    table = next(block for block in report_document(model, ANSWERS).blocks if isinstance(block, Table))
    reported = {words(name): (words(value), unit) for name, value, unit, *_ in table.rows}
    lines = solve(model, command, tmp_path).split("\n\n")[1].splitlines()
    printed = [re.split(r"  +", line)[1].partition(" ")[::2] for line in lines]

    def number(text):
        return float(text.replace("·10", "e").translate(str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")))

    assert shown.keys() == reported.keys()
    assert ("Reward rate" in shown) == (model is not NINES)
    for (name, (value, unit)), in_terminal in zip(reported.items(), printed, strict=True):
        assert unit == shown[name][1] == in_terminal[1]
        assert number(shown[name][0]) == number(value) == pytest.approx(float(in_terminal[0]), rel=5e-6)
    assert shown["Availability A"][0] == reported["Availability A"][0] == printed[0][0] == "0.999999960"
    seconds = 365 * 24 * 3600 * (0.001 / 5.001) ** 2
    assert shown["Downtime per year"] == (f"{seconds:.6g}", "s")


@pytest.mark.parametrize(
    ("model", "expected"),
    [
        (NINES, []),
        (diagram("1 2 1; 2 1 1; 3 1 1", down="2"), ["state 3 cannot be reached"]),
        (diagram("1 2 1; 1 3 3", down="3"), ["closed classes ({2}, {3})", "The MTTF is infinite"]),
        (change_arc(PAIR, 0, rate="7"), ["differs from its blocks"]),
        (PAIR.with_section("blocks", {"structure": "series("}), ["blocks: structure"]),
        (NINES.with_section("life", {"elapsed": 1, "elements": {"A": {}}}), ["life: element A"]),
    ],
)
def test_the_problems_are_the_same(model, expected, window, settle, command, tmp_path):
    printed = json.loads(solve(model, command, tmp_path, "--json"))["warnings"]
    assert len(printed) == len(expected)
    assert all(words in message for words, message in zip(expected, printed, strict=True))

    window.open_diagram(model)
    settle()
    listed = window.show_panel("model").problems
    shown = [listed.item(row).text() for row in range(listed.count())]
    assert shown == ([*map(sentence, printed)] or ["No problems"])

    remarks = [block.text for block in report_document(model, ANSWERS).blocks if isinstance(block, Remark)]
    assert remarks[: len(printed) or None] == [f"Note: {message}" for message in printed]


def test_the_list_follows_an_edit_of_the_blocks_alone(window, settle):
    document = window.open_diagram(PAIR)
    blocks = document.diagram.sections["blocks"] | {"fail_while_down": True}
    document.edit(replace(document.diagram, sections={"blocks": blocks}), "blocks")
    settle()
    message = window.show_panel("model").problems.item(0).text()
    assert "differs from its blocks" in message
    panel = window.show_panel("blocks")
    settle()
    assert panel.remark.text() == message


def test_a_model_that_was_not_checked_is_not_called_sound(window, settle):
    document = window.open_diagram(NINES)
    settle()
    document.job.stopped.emit()
    assert window.show_panel("model").problems.count() == 0


def test_a_state_that_is_all_but_certain_is_not_shown_as_certain(window, settle, command, tmp_path):
    model = diagram("1 2 1e-20; 1 3 2e-40; 2 1 1; 3 1 1", down="2 3")
    window.open_diagram(model)
    table = window.show_panel("by_state").table
    settle()
    assert (cells(table)[0][2], cells(table)[1][4]) == ("1 − 10⁻²⁰", "1 − 2·10⁻²⁰")
    first, second = solve(model, command, tmp_path).split("\n\n")[2].splitlines()[1:3]
    assert ("1 − 1e-20" in first, "1 − 2e-20" in second) == (True, True)


def test_a_warning_is_dismissed_and_brought_back(window, settle):
    document = window.open_diagram(diagram("1 2 1; 1 2 1; 2 1 1", down="2"))
    listed = window.show_panel("model").problems
    for entry, shown in (
        ("Dismiss this warning", "No problems"),
        ("Bring back the dismissed warnings", "Arc 1 → 2"),
    ):
        settle()
        choose(context_menu(listed, listed.visualItemRect(listed.item(0)).center()), entry)
        settle()
        assert listed.item(0).text().startswith(shown)
    assert "dismissed" not in document.diagram.sections


def test_a_drawing_that_agrees_with_its_blocks_is_told_so(window, settle):
    window.open_diagram(PAIR)
    settle()
    assert (
        window.show_panel("model").problems.item(0).text()
        == "No problems. The diagram agrees with its blocks."
    )


def test_every_measure_is_in_one_computation():
    long_run = [each.key for each in (*LONG_RUN, *BY_STATE)]
    assert sorted([*IN_THE_LIMIT, *FIRST_LIFE]) == sorted([*long_run, "failure_probability"])
    at_times = [each.key for each in AT_TIMES]
    assert sorted([*POINTS, *MEANS, *SURVIVAL]) == sorted([*at_times, "probabilities", "mean_unavailability"])
