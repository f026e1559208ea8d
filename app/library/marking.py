"""Marking a class from Python."""

import os
from collections.abc import Iterable, Mapping
from pathlib import Path

from app.course.class_list import GROUP_FILE
from app.course.course import course_files
from app.course.marking.marks import Grade, mark_class
from app.course.tasks import FOLLOW_THROUGH
from app.files.exchange.remarks import logged
from app.library.course import Where, check_language, course_at, students_of
from solvers.common.errors import InputError
from solvers.common.translation import in_language


def graded(
    folder: Path,
    table: Path,
    schemes: Mapping[str, Path],
    points: Mapping[str, float],
    follow_through: float | None,
    language: str,
    students: Where | Iterable[str],
    gradebook: Path | None,
    feedback: Path | None,
) -> list[Grade]:
    check_language(language)
    if gradebook and gradebook.resolve() == table.resolve():
        raise InputError("gradebook: the table of variants would be overwritten: choose another name")
    lists = [
        table.parent / GROUP_FILE,
        *([Path(students)] if isinstance(students, str | os.PathLike) else []),
    ]
    if gradebook and gradebook.resolve() in (path.resolve() for path in lists):
        raise InputError("gradebook: the list of students would be overwritten: choose another name")
    typed = {name: str(worth) for name, worth in points.items()}
    typed |= {} if follow_through is None else {FOLLOW_THROUGH: str(follow_through)}
    course = course_at(table, schemes, typed)
    skipped = [*course_files(course, table), *schemes.values(), *lists, *filter(None, [gradebook])]
    with in_language(language):
        marked = mark_class(folder, course, skipped=skipped, students=students_of(students, table))
        if gradebook:
            from app.course.marking.gradebook import write_gradebook

            write_gradebook(marked, gradebook)
        if feedback:
            from app.course.marking.feedback import write_feedback

            write_feedback(marked, feedback)
    for note in marked.notes:
        logged(note)
    return marked.grades
