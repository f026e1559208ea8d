"""Exercise files: an empty drawing, with the task and the given system in the `exercise` section.

The blocks are kept inside that section and not as the model's own, so nothing solves them, or holds the
student's drawing against them, unless it is asked to here.
"""

from base64 import b64decode, b64encode
from contextlib import suppress
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

from app.course.answers import answers
from app.course.class_list import LIST_FILE, Copy, Group, copies, list_rows
from app.course.course import Course
from app.course.dealing import folder_notes
from app.course.marking.typed_answers import typed_value
from app.course.statement import Statement, asked_answers, statement_of
from app.course.tasks import Tasks, task_rows, tasks_from_rows
from app.files.atomic import make_folder
from app.files.json_text import from_json, to_json
from app.files.model_file import model_from_text, model_text, write_model
from app.files.tables import write_table
from app.reports.options import ReportOptions, with_options
from app.time_unit_change import with_time_unit
from graph_editor.geometry.layout import with_positions
from solvers.blocks.generation import with_states
from solvers.common.errors import InputError, excerpt, place
from solvers.common.json_values import finite_number, mapping, plain_text, sequence
from solvers.common.progress import Progress, fixed_progress, silent
from solvers.common.translation import tr
from solvers.expressions.conversion import Wanted
from solvers.model.diagram import Diagram
from solvers.model.exercise_section import EXERCISE, Choices, read_exercise
from solvers.model.model_units import own_unit
from solvers.model.taken_variant import TakenVariant, with_taken
from solvers.model.time_conversion import time_factor
from solvers.model.values import MissingValue, values_of
from solvers.studies.equivalence.diagram_check import equivalent


def write_exercises(
    course: Course, folder: Path, choices: Choices, group: Group, progress: Progress = silent
) -> list[str]:
    """Nothing is written if a variant has no answer, or a scheme cannot be set. Returns `folder_notes`."""
    for scheme, model in course.schemes.items():
        with place(tr("Scheme {scheme}", scheme=scheme)):
            _check_drawable(model)
    dealt = copies(course, group.students)
    answers(course, progress)
    notes = folder_notes(dealt, folder, exercise_files(course, folder, group), ["exercise"])
    make_folder(folder)
    for done, copy in enumerate(dealt):
        fixed_progress(progress, tr("Variant {key}", key=copy.variant.key), done / len(dealt))
        write_model(exercise_model(course, copy, choices, group.name), _path(folder, copy))
    if group.students:
        write_table(list_rows(dealt), folder / LIST_FILE)
    return notes


def exercise_files(course: Course, folder: Path, group: Group) -> list[Path]:
    files = [_path(folder, copy) for copy in copies(course, group.students)]
    return files + [folder / LIST_FILE] * bool(group.students)


def exercise_model(course: Course, copy: Copy, choices: Choices, course_name: str = "") -> Diagram:
    variant, statement = copy.variant, statement_of(course, copy.variant)
    model, asked = statement.model, asked_answers(course.tasks)
    values = {name: model.parameters.get(name) or "" for name in statement.powers}
    blank = Diagram(parameters=values, time_unit=model.time_unit)
    given = blank.with_section("blocks", model.sections.get("blocks"))
    section: dict[str, Any] = {
        "course": course_name,
        "scheme": variant.scheme,
        "variant": variant.number,
        **asdict(choices),
        "tasks": task_rows(course.tasks)[1:-1],
        "given": from_json(model_text(given)),
        "powers": dict(statement.powers),
        "start": statement.start,
        "asked": list(asked),
        "answers": dict.fromkeys(asked, "") if choices.hide_results else {},
    }
    drawn = with_states(model)
    if (choices.hints != "none" or choices.generate) and not equivalent(with_states(given), drawn):
        key = replace(drawn, title="", notes=(), sections={})
        section["key"] = b64encode(model_text(key).encode()).decode()
    failure_rates = model.failure_rates and tuple(name for name in model.failure_rates if name in values)
    blank = with_taken(blank, TakenVariant(variant.key, model.time_unit, values, {}))
    blank = with_options(blank, ReportOptions(author=copy.student, variant=variant.key))
    return replace(blank, title=course_name, failure_rates=failure_rates).with_section(EXERCISE, section)


def given_statement(diagram: Diagram) -> Statement:
    """Raises InputError, as do the two below, for a damaged section."""
    section = _section(diagram)
    with place(f"{EXERCISE}: given"):
        model = model_from_text(to_json(mapping(section["given"])))
    with place(f"{EXERCISE}: powers"):
        powers = {name: round(finite_number(p)) for name, p in mapping(section.get("powers", {})).items()}
    with place(EXERCISE):
        scheme, start = (plain_text(section.get(key, "")) for key in ("scheme", "start"))
    return Statement(scheme, model, powers, start)


def given_tasks(diagram: Diagram) -> Tasks:
    with place(f"{EXERCISE}: tasks"):
        rows = sequence(_section(diagram).get("tasks", []))
        return tasks_from_rows([[plain_text(cell) for cell in sequence(row)] for row in rows])


def key_model(diagram: Diagram) -> Diagram:
    """The right diagram, with the variant's values."""
    packed = _section(diagram).get("key")
    if packed is None:
        return with_states(given_statement(diagram).model)
    with place(f"{EXERCISE}: key"):
        try:
            return model_from_text(b64decode(plain_text(packed)).decode())
        except ValueError as error:
            raise InputError(tr("the text is damaged")) from error


def with_generated(diagram: Diagram) -> Diagram:
    """With the right states and arcs, if the exercise offers that."""
    exercise = read_exercise(diagram)
    if not (exercise and exercise.choices.generate):
        raise InputError(tr("this exercise does not offer generating"))
    key = key_model(diagram)
    if time_factor(key.time_unit, diagram.time_unit) not in (None, 1):
        key = with_time_unit(key, diagram.time_unit)
    key, parameters = with_positions(key), {**key.parameters, **diagram.parameters}
    return replace(diagram, states=key.states, arcs=key.arcs, start=key.start, parameters=parameters)


def with_answer(diagram: Diagram, key: str, text: str) -> Diagram:
    """Raises InputError for a text that is no A or no MTTF.

    The answers that first bring the results into view are kept as `first_answers`.
    """
    exercise, section, text = read_exercise(diagram), _section(diagram), text.strip()
    assert exercise
    typed = {**exercise.answers, key: _checked_answer(diagram, key, text) if text else ""}
    # An empty answer earns nothing, while an absent one is taken from the diagram.
    typed = {name: own for name, own in typed.items() if own or exercise.choices.hide_results}
    section = section | {"answers": typed}
    if exercise.hides_results and not replace(exercise, answers=typed).hides_results:
        section = {"first_answers": typed} | section
    return diagram.with_section(EXERCISE, section)


def _checked_answer(diagram: Diagram, key: str, text: str) -> str:
    """A bare time gets its unit, so that it stays the same time when the model's unit is changed."""
    value, is_time = typed_value(diagram, key, text, diagram.time_unit), "mttf" in key
    if value is None:
        # A number that cannot be read, such as 1,906, is refused with its cause. A word is just no number.
        with suppress(MissingValue):
            values_of(diagram).of(text, Wanted.TIME if is_time else Wanted.NUMBER)
    if value is None or value < 0 or (value > 1 and not is_time):
        words = tr("“{text}” is not a time") if is_time else tr("“{text}” is not a number from 0 to 1")
        raise InputError(words.format(text=excerpt(text)))
    if is_time and (word := own_unit(diagram)) and not values_of(diagram).converter.spans(text):
        for timed in (f"{text} {word}", f"({text}) {word}"):
            if typed_value(diagram, key, timed, diagram.time_unit) == value:
                return timed
    return text


def _section(diagram: Diagram) -> dict[str, Any]:
    return mapping(diagram.sections.get(EXERCISE))


def _path(folder: Path, copy: Copy) -> Path:
    return folder / copy.file_name("exercise", ".sojourn")


def _check_drawable(model: Diagram) -> None:
    if model.has_timeline or model.has_tests or model.has_laws:
        raise InputError(tr("an exercise needs constant rates, with no tests, inspections or phases"))
    if not with_states(model).states:
        raise InputError(tr("an exercise needs a diagram that is small enough to draw"))
