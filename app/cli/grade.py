"""`sojourn grade`: a class's files against their variants."""

import argparse
import os
from dataclasses import replace
from pathlib import Path

from app.cli.model_options import add_model_options
from app.cli.output import cell_text, print_json, print_table, terminal_progress
from app.cli.variants import (
    add_course_options,
    add_task_options,
    course_of,
    print_notes,
    tasks_of,
    tell,
)
from app.course.class_list import GROUP_FILE, group_beside, read_students
from app.course.course import course_files
from app.course.marking.marks import RIGHT, MarkedClass, mark_class
from app.course.tasks import FOLLOW_THROUGH
from app.files.figures.export import known_extension
from solvers.common.errors import InputError, place
from solvers.common.translation import LANGUAGES, in_language

_SHOWN_FINDINGS = 6


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("folder", type=Path, metavar="FOLDER", help="a folder or a zip of .sojourn, PDF and DOCX files")
    add("--course", dest="table", required=True, type=Path, metavar="TABLE", help="the table of variants")
    add_course_options(parser)
    add_task_options(parser)
    add("--students", type=Path, metavar="FILE", help="the class list, with the variants that were dealt")
    add("--follow-through", metavar="SHARE", help="for steps that follow from a faulty diagram (default 1)")
    add("--gradebook", type=Path, metavar="FILE", help="write the marks as .xlsx or .csv")
    add("--feedback", type=Path, metavar="DIR", help="write a page for each student here")
    add("--format", choices=("pdf", "docx", "tex", "html"), default="pdf", help="of the feedback")
    add("--language", choices=list(LANGUAGES), default="en", help="of the findings and the files written")
    add_model_options(parser, file=False, reading=False)
    parser.set_defaults(draw=None)


def run(args: argparse.Namespace) -> None:
    tables = [args.table, args.table.parent / GROUP_FILE, *filter(None, (args.tasks, args.students))]
    if args.gradebook:
        with place("--gradebook"):
            known_extension(args.gradebook.suffix, (".xlsx", ".csv", ".tsv"))
        if os.path.realpath(args.gradebook) in (os.path.realpath(path) for path in tables):
            raise InputError("--gradebook: a table of the course would be overwritten: choose another name")
    tasks = tasks_of(args).with_points({FOLLOW_THROUGH: args.follow_through} if args.follow_through else {})
    course = replace(course_of(args), tasks=tasks)
    print_notes(course)
    skipped = [*course_files(course, args.table), *(Path(text.partition("=")[2]) for text in args.scheme)]
    students = read_students(args.students) if args.students else group_beside(args.table).students
    with in_language(args.language), terminal_progress() as progress:
        marked = mark_class(
            args.folder, course, progress, [*skipped, *tables, *filter(None, [args.gradebook])], students
        )
        if args.gradebook:
            from app.course.marking.gradebook import write_gradebook

            write_gradebook(marked, args.gradebook)
        if args.feedback:
            from app.course.marking.feedback import write_feedback

            write_feedback(marked, args.feedback, f".{args.format}", progress)
    tell(list(marked.notes))
    if args.json:
        print_json(marked.grades)
    else:
        _print_marks(marked)


def _print_marks(marked: MarkedClass) -> None:
    grades = marked.grades
    rows = [
        (g.file, g.student, g.scheme and f"{g.scheme}.{g.variant}", g.verdict, f"{100 * g.score:.0f} %")
        for g in grades
    ]
    print_table(rows, ("File", "Student", "Variant", "Verdict", "Score"))
    for grade in (grade for grade in grades if grade.findings or grade.flags):
        lines = list(grade.findings[:_SHOWN_FINDINGS])
        if len(grade.findings) > _SHOWN_FINDINGS:
            lines.append(f"and {len(grade.findings) - _SHOWN_FINDINGS} more, which --json lists")
        print(f"\n{cell_text(grade.file)}")
        print(*(f"  {cell_text(line)}" for line in (*lines, *(f"flag: {f}" for f in grade.flags))), sep="\n")
    print(f"\n{sum(grade.verdict == RIGHT for grade in grades)} of {len(grades)} right")
