"""Marking a class from Python."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from app.course.course import course_files
from app.course.marking.marks import Grade, mark_class
from app.course.sources import Sources, load_course
from app.course.tasks import FOLLOW_THROUGH
from app.files.exchange.remarks import logged
from solvers.common.errors import InputError, excerpt
from solvers.common.translation import LANGUAGES, in_language


def graded(
    folder: Path,
    table: Path,
    schemes: Mapping[str, Path],
    points: Mapping[str, float],
    follow_through: float | None,
    language: str,
    gradebook: Path | None,
    feedback: Path | None,
) -> list[Grade]:
    if language not in LANGUAGES:
        raise InputError(f"“{excerpt(language)}” is not one of: {', '.join(LANGUAGES)}")
    if gradebook and gradebook.resolve() == table.resolve():
        raise InputError("gradebook: the table of variants would be overwritten: choose another name")
    loaded = load_course(Sources(table, schemes))
    if unknown := [scheme for scheme in schemes if scheme not in loaded.course.table.schemes]:
        raise InputError(f"the table has no scheme {excerpt(unknown[0])}")
    if loaded.faults or not loaded.course.schemes:
        advice = "give each scheme's model in `schemes`, or as scheme-N.sojourn beside the table"
        raise InputError(next(iter(loaded.faults.values()), advice))
    typed = {name: str(worth) for name, worth in points.items()}
    typed |= {} if follow_through is None else {FOLLOW_THROUGH: str(follow_through)}
    course = replace(loaded.course, tasks=loaded.course.tasks.with_points(typed))
    skipped = [*course_files(course, table), *schemes.values(), *filter(None, [gradebook])]
    with in_language(language):
        marked = mark_class(folder, course, skipped=skipped)
        if gradebook:
            from app.course.marking.gradebook import write_gradebook

            write_gradebook(marked, gradebook)
        if feedback:
            from app.course.marking.feedback import write_feedback

            write_feedback(marked, feedback)
    for note in marked.notes:
        logged(note)
    return marked.grades
