from dataclasses import replace

import pytest

import sojourn
from app.cli.main import main
from app.course.class_list import Copy, Group
from app.course.course import write_course
from app.course.exercises import (
    exercise_model,
    given_statement,
    given_tasks,
    with_answer,
    with_generated,
    write_exercises,
)
from app.course.hints import hints
from app.course.marking.flags import revision_flags
from app.course.marking.typed_answers import typed_answers, typed_value
from app.course.statement import plain, statement_of
from app.files.model_file import model_text
from app.reports.document import Picture, Table
from app.reports.options import PRESETS, SECTIONS, ReportOptions, has_section
from app.reports.report import report_document
from app.time_unit_change import with_time_unit
from solvers.common.errors import InputError
from solvers.model.exercise_section import Choices, exercise_of
from solvers.problems import problems
from tests.app.course.pairs import closed_forms, small_course
from tests.models import diagram

RIGHT = "1 2 2*lambda_A; 2 1 mu_A; 2 3 lambda_A; 3 2 2*mu_A"


def exercise(course=None, **choices):
    course = course or small_course()
    return exercise_model(course, Copy(course.variants[0]), Choices(**choices))


def drawn(blank, arcs, down="3"):
    own = diagram(arcs, down)
    return replace(blank, states=own.states, arcs=own.arcs)


def told(model):
    return [step.message for step in hints(model)]


def test_an_exercise_holds_the_task_and_nothing_to_solve(tmp_path):
    write_course(course := small_course(), table := tmp_path / "variants.csv")
    assert main(["variants", str(table), "--exercises", str(tmp_path / "a"), "--points", "plot=3"]) == 0
    sojourn.hand_out(table, exercises=tmp_path / "b", points={"plot": 3})
    first, second = (sojourn.load(tmp_path / folder / "exercise-1.2.sojourn") for folder in "ab")
    assert first == second and not first.has_chain and given_tasks(first).total == 12
    given, meant = given_statement(first), statement_of(course, course.variants[1])
    assert (given.rates(), [*given.rules()]) == (meant.rates(), [*meant.rules()])
    assert [plain(row[1]).split()[0] for row in given.rates().rows] == ["0.02", "0.25"]
    assert not [problem for problem in problems(first) if not problem.blocking]
    with pytest.raises(InputError):
        sojourn.solve(first)


def test_hints_go_as_far_as_was_chosen():
    faulty = RIGHT.replace("2 1 mu_A", "2 1 3*mu_A").replace("2 3 lambda_A", "2 3 5*lambda_A")
    steps = ["Faults: 2.", "Look at: arc 2 → 1, arc 2 → 3.", "2 → 1 has rate 3μ_A; expected μ_A"]
    for count, level in enumerate(("count", "where", "what"), 1):
        assert told(drawn(exercise(hints=level), faulty)) == steps[:count]
    assert told(drawn(exercise(), RIGHT)) == ["✓ The diagram is right."]
    with pytest.raises(InputError, match="no hints"):
        hints(drawn(exercise(hints="none"), faulty))


@pytest.mark.parametrize("count", [0, 1, 3])
def test_bare_states_are_told_nothing(count):
    bare = replace(exercise(hints="what"), states=diagram(RIGHT, "3").states[:count])
    assert told(bare) == ["Too little is drawn for a hint. Draw more states, and the arcs between them."]


def test_the_list_of_problems_gives_no_hint():
    model = drawn(exercise(hints="none"), RIGHT.replace("2*", ""))
    labels = zip(model.states, ("A A", "A !A", "!A !A"), strict=True)
    model = replace(model, states=tuple(replace(state, label=label) for state, label in labels))
    assert "2λ_A" in problems(model.with_section("exercise", None))[0].message and not problems(model)


def test_a_drawn_scheme_is_kept_only_for_hints_and_never_in_plain_text():
    course = replace(small_course(), schemes={"1": diagram(RIGHT, "3")})
    assert "key" not in exercise(course, hints="none").sections["exercise"]
    assert "2*" not in model_text(exercise(course)) and "right" in told(drawn(exercise(course), RIGHT))[0]


def test_generating_is_there_only_if_offered():
    solved = sojourn.solve(with_generated(with_time_unit(exercise(generate=True), "day")))
    assert [solved.availability, solved.mttf * 24] == pytest.approx(closed_forms("1.1")[:2])
    with pytest.raises(InputError, match="does not offer"):
        with_generated(exercise())


def test_typed_answers_open_the_results_and_outlast_a_change_of_unit():
    model = exercise()
    for key, text in {
        "availability": "99,96 %",
        "mttf": "2650",
        "availability_2": "1",
        "mttf_2": "∞",
    }.items():
        assert exercise_of(model).hides_results
        model = with_answer(model, key, text)
    model = with_time_unit(with_answer(model, "availability", "0.5"), "day")
    assert not exercise_of(model).hides_results
    assert typed_value(model, "mttf", typed_answers(model)["mttf"], "h") == 2650
    assert revision_flags(model) and not revision_flags(with_answer(model, "availability", "99,96 %"))
    assert model.sections["exercise"]["first_answers"]["availability"] == "99,96 %"
    for key, text in (("availability", "96"), ("mttf", "soon"), ("mttf", "-1")):
        with pytest.raises(InputError, match="is not a"):
            with_answer(model, key, text)
    shown = with_answer(exercise(hide_results=False), "mttf", "1")
    assert typed_answers(with_answer(shown, "mttf", "")) == {}


@pytest.mark.parametrize("preset", PRESETS)
def test_a_report_has_the_typed_answers_and_the_block_diagram(preset):
    model = with_answer(drawn(exercise(), RIGHT), "mttf", "1234")
    options = ReportOptions(preset=preset, without=frozenset(SECTIONS) - {"blocks", "answers"})
    blocks = report_document(model, options).blocks
    typed, *computed = (block for block in blocks if isinstance(block, Table))
    assert typed.rows[:2] == [["A", "—"], ["MTTF", "1234 h"]] and "2650" in repr(computed)
    assert "The reliability block diagram" in [
        block.caption for block in blocks if isinstance(block, Picture)
    ]
    assert has_section(model, "blocks")


@pytest.mark.parametrize(
    "change",
    [
        lambda model: model.with_section("inspections", [{"every": "10", "moves": {"2": "1"}}]),
        lambda model: model.with_section("phases", [{"duration": 5}]),
        lambda model: replace(model, arcs=(replace(model.arcs[0], rate="weibull(2, 9)"), *model.arcs[1:])),
    ],
    ids=["inspections", "phases", "laws"],
)
def test_a_scheme_that_cannot_be_set_is_refused(change, tmp_path):
    course = replace(small_course(), schemes={"1": change(diagram(RIGHT, "3"))})
    with pytest.raises(InputError, match="Scheme 1: an exercise needs constant rates"):
        write_exercises(course, tmp_path / "out", Choices(), Group())
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize("key", ["hints", "generate", "asked", "answers", "given", "tasks", "powers", "key"])
def test_a_damaged_section_is_named(key):
    model = drawn(exercise(), RIGHT)
    model = model.with_section("exercise", model.sections["exercise"] | {key: "?"})
    with pytest.raises(InputError, match=f"exercise: {key}"):
        given_statement(model), given_tasks(model), hints(model)
