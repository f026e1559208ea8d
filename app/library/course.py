"""A course from Python."""

import os
from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from solvers.common.errors import InputError, excerpt
from solvers.common.translation import LANGUAGES, in_language

if TYPE_CHECKING:
    from app.course.class_list import Student
    from app.course.course import Course

Where = str | os.PathLike[str]


def hand_out(
    course: Where,
    *,
    handouts: Where | None = None,
    exercises: Where | None = None,
    moodle: Where | None = None,
    schemes: Mapping[str | int, Where] | None = None,
    name: str = "",
    students: Where | Iterable[str] = (),
    points: Mapping[str, float] | None = None,
    generate: bool = False,
    hide_results: bool = True,
    hints: str = "where",
    format: str = "pdf",
    language: str = "en",
) -> list[str]:
    """Write a class's files from the table of variants `course`, and return notes on what they leave out.

    `handouts` is a folder for sheets and keys, `exercises` one for exercise files, and `moodle` an .xml file.
    `students` is a file, or the names. `hints` is none, count, where or what. The rest is as for `grade`.
    """
    from app.course.class_list import Group, check_kept, group_beside
    from app.course.dealing import as_dealt
    from app.course.exercises import write_exercises
    from app.course.handouts import Folders, write_handouts
    from app.course.moodle import write_moodle
    from app.files.figures.export import known_extension
    from app.reports.writer import EXTENSIONS
    from solvers.model.exercise_section import Choices

    if handouts is None and exercises is None and moodle is None:
        raise InputError("give `handouts`, `exercises` or `moodle`")
    check_language(language)
    choices, extension = (
        Choices(bool(generate), bool(hide_results), hints),
        known_extension(f".{format}", EXTENSIONS),
    )
    if isinstance(students, str | os.PathLike):
        check_kept(Path(students), (Path(folder) for folder in (handouts, exercises) if folder is not None))
    group = Group(name or group_beside(Path(course)).name, students_of(students, Path(course)))
    files = {str(scheme): Path(path) for scheme, path in (schemes or {}).items()}
    loaded = course_at(Path(course), files, {task: str(worth) for task, worth in (points or {}).items()})
    notes: list[str] = []
    with in_language(language):
        if folders := [Path(folder) for folder in (exercises, handouts) if folder is not None]:
            group = as_dealt(loaded, group, folders)
        if exercises is not None:
            notes += write_exercises(loaded, Path(exercises), choices, group)
        if moodle is not None:
            notes += write_moodle(loaded, Path(moodle), group.name)
        if handouts is not None:
            notes += write_handouts(loaded, Folders(Path(handouts), extension), group)
    return [*loaded.table.notes, *dict.fromkeys(notes)]


def students_of(students: Where | Iterable[str], table: Path) -> "tuple[Student, ...]":
    """From a file or from names; with none, those saved with the course."""
    from app.course.class_list import group_beside, read_students, students_from_text

    if isinstance(students, str | os.PathLike):
        return read_students(Path(students))
    return students_from_text("\n".join(students)) or group_beside(table).students


def check_language(language: str) -> None:
    if language not in LANGUAGES:
        raise InputError(f"“{excerpt(language)}” is not one of: {', '.join(LANGUAGES)}")


def course_at(table: Path, schemes: Mapping[str, Path], points: Mapping[str, str]) -> "Course":
    from app.course.sources import Sources, load_course

    loaded = load_course(Sources(table, schemes))
    if unknown := [scheme for scheme in schemes if scheme not in loaded.course.table.schemes]:
        raise InputError(f"the table has no scheme {excerpt(unknown[0])}")
    if loaded.faults or not loaded.course.schemes:
        advice = "give each scheme's model in `schemes`, or as scheme-N.sojourn beside the table"
        raise InputError(next(iter(loaded.faults.values()), advice))
    return replace(loaded.course, tasks=loaded.course.tasks.with_points(points))
