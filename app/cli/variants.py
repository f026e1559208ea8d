"""`sojourn variants`: answers and a class's files for a table of variants, and new tables."""

import argparse
import os
import sys
from dataclasses import replace
from pathlib import Path

from app.cli.model_options import add_model_options, load_model
from app.cli.output import cell_text, print_json, print_table, terminal_progress
from app.course.answers import Answer, answer_rows, answers
from app.course.class_list import LIST_FILE, Group, check_kept, group_beside, read_students
from app.course.column_notes import match_text, unused_notes
from app.course.column_reader import new_column
from app.course.columns import How, Match, chosen_columns, find_column, with_chosen_columns
from app.course.course import Course, scheme_files
from app.course.random_variants import random_course, ranges_of, typed_range
from app.course.schemes import with_named_rates
from app.course.tasks import Tasks, read_tasks, tasks_beside
from app.course.variant_ids import tidy_key
from app.course.variant_reader import read_variants
from app.course.variants import Column, VariantTable, table_rows
from app.files.tables import write_table
from solvers.common.errors import InputError, excerpt, place
from solvers.common.progress import Progress
from solvers.common.translation import LANGUAGES, in_language
from solvers.expressions.names import display_name
from solvers.expressions.parser import parse_name
from solvers.model.diagram import Diagram
from solvers.model.exercise_section import HINTS, Choices


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("table", type=Path, nargs="?", metavar="TABLE", help="the rates, as CSV, TSV or XLSX")
    add_course_options(parser)
    add("-o", "--output", type=Path, metavar="DIR", help="write answers.xlsx, sheets and keys side by side")
    add("--format", choices=("pdf", "docx", "tex", "html"), default="pdf", help="of the sheets and keys")
    add("--language", choices=list(LANGUAGES), default="en", help="of the files written")
    add("--answers", type=Path, metavar="FILE", help="write the answers as .xlsx or .csv")
    add = parser.add_argument_group("for a class").add_argument
    add("--handouts", type=Path, metavar="DIR", help="write sheets/, keys/ and all-sheets.pdf here")
    add("--exercises", type=Path, metavar="DIR", help="write the files that students draw in here")
    add("--moodle", type=Path, metavar="FILE", help="write a question for each variant as Moodle XML")
    add("--name", dest="course_name", default="", metavar="TEXT", help="the course's name")
    add("--students", type=Path, metavar="FILE", help="a list of students, to be dealt to variants")
    add_task_options(parser)
    add = parser.add_argument_group("what an exercise allows").add_argument
    add("--offer-generating", action="store_true", help="the diagram may be generated from the blocks")
    add("--show-results", action="store_true", help="even before the student has typed A and the MTTF")
    add("--hints", choices=HINTS, help="how many faults, then where, then what (default: where)")
    add = parser.add_argument_group("new variants").add_argument
    add(
        "--draw", type=int, metavar="COUNT", help="draw so many new variants of each scheme, and answer those"
    )
    add("--range", action="append", default=[], metavar="NAME=FROM:TO", help="by default, that of TABLE")
    add("--seed", type=int, metavar="N", help="the same seed gives the same variants (default 1)")
    add("--new-table", type=Path, metavar="FILE", help="write the drawn rates as .xlsx or .csv")
    add_model_options(parser, file=False, reading=False)


def add_task_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--tasks", type=Path, metavar="FILE", help="texts and points; by default tasks.csv beside the table")
    add("--points", action="append", default=[], metavar="TASK=N", help="a task's points, such as diagram=5")


def tasks_of(args: argparse.Namespace) -> Tasks:
    tasks = read_tasks(args.tasks) if args.tasks else tasks_beside(args.table) if args.table else Tasks()
    with place("--points"):
        return tasks.with_points(dict(map(_points, args.points)))


def _points(text: str) -> tuple[str, str]:
    with place(excerpt(text)):
        return sides(text, "TASK=N")


def add_course_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "--scheme",
        action="extend",
        nargs="+",
        default=[],
        metavar="N=FILE",
        help="the model of scheme N; by default the files scheme-N.sojourn beside the table",
    )
    add("--column", action="append", default=[], metavar="NAME=COLUMN", help="the column of a parameter")
    add(
        "--heading",
        action="append",
        default=[],
        metavar="COLUMN=TEXT",
        help="read a column as if this were its heading, such as 'C=MTTR, min'",
    )


def run(args: argparse.Namespace) -> None:
    _check_flags(args)
    course = course_of(args)
    group = group_beside(args.table) if args.table and _is_for_class(args) else Group()
    with place("--name"):
        group = Group(args.course_name.strip() or group.name, group.students if args.draw is None else ())
    if args.students:
        check_kept(args.students, (args.output, args.handouts, args.exercises))
        group = replace(group, students=read_students(args.students))
    with terminal_progress() as progress:
        course = course if args.draw is None else _random_course_of(args, course, progress)
        found = _answers(course, progress)
    with in_language(args.language):
        _write_files(args, course, found, group)
    if args.json:
        print_notes(course)
        print_json(found)
    else:
        _print_course(course, found, drawn=args.draw is not None)


def _check_flags(args: argparse.Namespace) -> None:
    if args.table is None and args.scheme and "=" not in args.scheme[-1]:
        args.table = Path(args.scheme.pop())  # --scheme takes every word after it
    if args.draw is None and args.table is None:
        raise InputError("give a TABLE, or --draw COUNT to make one")
    if args.draw is None and (args.range or args.new_table or args.seed is not None):
        raise InputError("--range, --seed and --new-table go with --draw COUNT")
    if not args.exercises and (args.offer_generating or args.show_results or args.hints):
        raise InputError("--offer-generating, --show-results and --hints go with --exercises DIR")
    if args.students and not (args.handouts or args.exercises or args.output):
        raise InputError("--students goes with --handouts DIR or --exercises DIR")
    if not _is_for_class(args) and (args.course_name or args.tasks or args.points):
        raise InputError("--name, --tasks and --points go with --handouts, --exercises or --moodle")
    written = [args.answers, args.moodle, args.output and args.output / "answers.xlsx"]
    written += [args.handouts and args.handouts / "keys" / "answers.xlsx"]
    written += [f / LIST_FILE for f in (args.output, args.handouts, args.exercises) if f and args.students]
    paths = [os.path.realpath(path) for path in (args.table, args.new_table) if path]
    if len(set(paths)) < len(paths) or any(p and os.path.realpath(p) in paths for p in written):
        raise InputError("a table of variants would be overwritten: choose another name for the output")


def _is_for_class(args: argparse.Namespace) -> bool:
    return bool(args.output or args.handouts or args.exercises or args.moodle)


def _answers(course: Course, progress: Progress) -> list[Answer]:
    try:
        return answers(course, progress)
    except InputError as error:
        matches = _schemes_by_match(course)
        if all(match.how is not How.MISSING for match in matches):
            if unread := next((m.column for m in matches if m.column and m.column.fault), None):
                advice = f"mend the heading, or give another by --heading '{unread.letters}=TEXT'"
                raise InputError(f"{error}\n{advice}") from None
            raise
        titles = excerpt(", ".join(column.title for column in course.table.columns), 300)
        advice = f"the columns are {titles}: choose one by --column NAME=COLUMN, or give --set NAME=VALUE"
        raise InputError("\n".join([str(error), *course.table.notes, advice])) from None


def _write_files(args: argparse.Namespace, course: Course, found: list[Answer], group: Group) -> None:
    if _is_for_class(args):
        with terminal_progress() as progress:
            notes = _write_for_class(args, replace(course, tasks=tasks_of(args)), group, progress)
        tell(notes)
    if args.new_table:
        write_table(table_rows(course.table), args.new_table)
    if args.answers:
        write_table(answer_rows(found), args.answers)


def _write_for_class(args: argparse.Namespace, course: Course, group: Group, progress: Progress) -> list[str]:
    from app.course.dealing import as_dealt
    from app.course.exercises import write_exercises
    from app.course.handouts import Folders, write_handouts
    from app.course.moodle import write_moodle

    notes, folders = list[str](), (args.exercises, args.handouts, args.output)
    group = as_dealt(course, group, folders) if any(folders) else group
    if args.exercises:
        choices = Choices(args.offer_generating, not args.show_results, args.hints or Choices.hints)
        notes += write_exercises(course, args.exercises, choices, group, progress)
    notes += write_moodle(course, args.moodle, group.name, progress) if args.moodle else []
    for folder, flat in ((args.handouts, False), (args.output, True)):
        if folder:
            notes += write_handouts(course, Folders(folder, f".{args.format}", flat), group, progress)
    return list(dict.fromkeys(notes))


def _schemes_by_match(course: Course) -> dict[Match, list[str]]:
    schemes: dict[Match, list[str]] = {}
    for scheme, matches in course.matches.items():
        for match in matches:
            schemes.setdefault(match, []).append(scheme)
    return schemes


def print_notes(course: Course) -> None:
    """Beside JSON, only what the user might not expect is told, on standard error."""
    guessed = [m for m in _schemes_by_match(course) if m.how.inferred or m.inverted or m.how is How.KEPT]
    tell([*_notes(course), *(f"{display_name(m.parameter)}: {match_text(m)}" for m in guessed)])


def _notes(course: Course) -> list[str]:
    return [*course.table.notes, *unused_notes(course)]


def tell(notes: list[str]) -> None:
    for note in notes:
        print(f"sojourn: note: {cell_text(note)}", file=sys.stderr)


def _print_course(course: Course, found: list[Answer], drawn: bool) -> None:
    if drawn:
        print_table(table_rows(course.table))
    else:
        rows = [
            (
                display_name(match.parameter),
                match_text(match),
                "all" if len(schemes) == len(course.schemes) > 1 else ", ".join(schemes),
            )
            for match, schemes in _schemes_by_match(course).items()
        ]
        print_table(rows, ("Parameter", "Taken from", "Schemes"))
    print(*map(cell_text, _notes(course)), "", sep="\n")
    print_table(answer_rows(found))


def _table_of(args: argparse.Namespace) -> VariantTable:
    table = read_variants(args.table) if args.table else VariantTable((), ())
    corrections = {}
    for text in args.heading:
        with place(f"--heading {excerpt(text)}"):
            column, heading = sides(text, "COLUMN=TEXT")
            corrections[find_column(table, column).key] = heading
    return read_variants(args.table, corrections) if corrections else table


def course_of(args: argparse.Namespace) -> Course:
    table = _table_of(args)
    files = _scheme_files(args, table)
    paths = dict.fromkeys(files.values())
    models = {path: with_named_rates(load_model(args, path, all_names_known=False)) for path in paths}
    chosen = _chosen(args, table, list(models.values()))
    for path, model in models.items():
        with place(str(path)):
            models[path] = with_chosen_columns(model, {**chosen_columns(model), **chosen})
    return Course(table, {scheme: models[path] for scheme, path in files.items()})


def _random_course_of(args: argparse.Namespace, course: Course, progress: Progress) -> Course:
    ranges = {span.column.name: span for span in ranges_of(course.table)}
    for text in args.range:
        with place(f"--range {excerpt(text)}"):
            name, ends = sides(text, "NAME=FROM:TO")
            if ends.count(":") != 1:
                raise InputError("expected NAME=FROM:TO")
            column, inverted = _column_for(parse_name(name), course)
            ranges[column.name] = typed_range(column, ends.split(":"), inverted)
    seed = 1 if args.seed is None else args.seed
    return random_course(course.schemes, list(ranges.values()), args.draw, seed, progress)


def _scheme_files(args: argparse.Namespace, table: VariantTable) -> dict[str, Path]:
    files: dict[str, Path] = {}
    for text in args.scheme:
        with place(f"--scheme {excerpt(text)}"):
            number, path = sides(text, "N=FILE")
            scheme = tidy_key(number)
            if scheme in files:
                raise InputError("this scheme is given twice")
            if args.draw is None and scheme not in table.schemes:
                known = excerpt(", ".join(table.schemes), 200)
                raise InputError(f"the table has no scheme {excerpt(scheme)}; it has {known}")
            files[scheme] = Path(os.path.expanduser(path))  # noqa: PTH111 - Path raises on “~name”
    files = files or (scheme_files(args.table, table) if args.table else {})
    if not files:
        raise InputError(
            "give each scheme's model as --scheme N=FILE, or as scheme-N.sojourn beside the table"
        )
    return files


def _chosen(args: argparse.Namespace, table: VariantTable, models: list[Diagram]) -> dict[str, str | None]:
    """A parameter given by --set keeps that value in every variant."""
    chosen: dict[str, str | None] = {}
    for flag, texts in (("--column", args.column), ("--set", args.set)):
        for text in texts:
            with place(f"{flag} {excerpt(text)}"):
                name, column = sides(text, "NAME=COLUMN")
                parameter = _known(parse_name(name), models, declared=flag == "--column")
                chosen[parameter] = find_column(table, column).name if flag == "--column" else None
    return chosen


def _known(name: str, models: list[Diagram], declared: bool) -> str:
    """--set has put its name among every model's parameters, so only a use of it counts."""
    for model in models:
        others = {other: text for other, text in model.parameters.items() if other != name}
        if name in (model if declared else replace(model, parameters=others)).parameter_names:
            return name
    raise InputError(f"no scheme has a parameter {display_name(name)}")


def _column_for(name: str, course: Course) -> tuple[Column, bool]:
    """The column of this name, or this parameter's, or else a new one; and whether it holds the inverse."""
    if own := next((column for column in course.table.columns if column.name == name), None):
        return own, False
    matched = [m for matches in course.matches.values() for m in matches if m.parameter == name]
    if not matched:
        raise InputError(f"no scheme has a parameter {display_name(name)}")
    return next(((m.column, m.inverted) for m in matched if m.column), (new_column(name), False))


def sides(text: str, form: str) -> tuple[str, str]:
    left, _, right = text.partition("=")
    if not left.strip() or not right.strip():
        raise InputError(f"expected {form}")
    return left.strip(), right.strip()
