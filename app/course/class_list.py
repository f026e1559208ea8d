"""A list of students, dealt to variants."""

import csv
import os
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import chain, zip_longest
from pathlib import Path
from typing import NamedTuple
from unicodedata import normalize

from app.course.course import Course, file_word
from app.course.marking.file_names import variant_named
from app.course.variants import Variant
from app.files.tables import SEPARATORS, Line, Rows, read_sheets, write_table
from app.files.text import read_text
from solvers.common.errors import InputError, excerpt, place
from solvers.common.translation import tr

MOST_STUDENTS, LONGEST_NAME = 2_000, 200
LIST_FILE, GROUP_FILE = "students.xlsx", "course-class.csv"
_COURSE = "Course"
_FILE_NAME_BYTES = 100
_BEFORE_VARIANT = re.compile(r'(?<![\d\t]), ?(?="?\d[\d.,-]*"?\s*$)')
_LAST_VARIANT = re.compile(r" \(?(\d{1,4}[.,]\d{1,4})\)?$")
_NO_STUDENT = re.compile(r"(total|итого|всего|разом|усього)\b|```", re.I)
_HEADINGS = {
    kind: re.compile(pattern, re.I)
    for kind, pattern in {
        "variant": r"variant|var\.?|вариант|варіант|вар\.?",
        "scheme": r"scheme|схема",
        "whole": r"students?|student.?s? name|(full )?names?"
        r"|студенты?|студенти|ф\.? ?и\.? ?о\.?|п\.? ?і\.? ?[бп]\.?",
        "part": r"(first|last|given|family|middle) ?name|surname"
        r"|фамилия|имя|отчество|прізвище|ім.?я|по батькові",
    }.items()
}


class Student(NamedTuple):
    name: str
    variant: str = ""  # as the list has it; empty: to be dealt


@dataclass(frozen=True)
class Group:
    """Whom the files are for: the course's name, and its students if they are listed."""

    name: str = ""
    students: tuple[Student, ...] = ()

    def __post_init__(self) -> None:
        _check_length(self.name)


@dataclass(frozen=True)
class Copy:
    """Whom one sheet or exercise is for: a student, or with no name, whoever has the variant."""

    variant: Variant
    student: str = ""
    tag: str = ""  # the end of its file's name

    def file_name(self, kind: str, extension: str) -> str:
        return f"{kind}-{file_word(self.variant.key)}{self.tag}{extension}"


def read_students(path: Path) -> tuple[Student, ...]:
    if path.suffix.lower() in SEPARATORS:
        with place(path.name):
            return _checked(list(students_from_text(read_text(path))))
    sheets, students = read_sheets(path), list[Student]()
    for name, rows in sheets.items():
        with place(f"{path.name}: {name}" if len(sheets) > 1 else path.name):
            students += _students_in(rows)
    with place(path.name):
        return _checked(students)


def group_beside(table_path: Path) -> Group:
    """That of GROUP_FILE in the table's folder: the course's name in a row of its own, and then a list."""
    path = table_path.with_name(GROUP_FILE)
    if path == table_path or not os.access(path, os.F_OK):
        return Group()
    rows = next(iter(read_sheets(path).values()))
    with place(path.name):
        named = (n for n, row in enumerate(rows[:10], 1) if row and row[0].casefold() == _COURSE.casefold())
        top = next(named, 0)
        students = _students_in([[] if n < top else row for n, row in enumerate(rows)])
        name = " ".join(" ".join(rows[top - 1][1:]).split()) if top else ""
        return Group(name, _checked(students) if students else ())


def group_files(group: Group, table_path: Path) -> list[Path]:
    """None for no class, unless a file there would give one."""
    path = table_path.with_name(GROUP_FILE)
    return [path] if path != table_path and (group != Group() or os.access(path, os.F_OK)) else []


def write_group(group: Group, course: Course, table_path: Path) -> None:
    """With the variants as dealt, so that a later change to the course moves nobody."""
    rows: list[Line] = [[name, "", variant] for name, variant in group.students]
    with suppress(InputError):  # A list that cannot be dealt is kept as it was typed.
        rows = list_rows(copies(course, group.students))[1:] if rows and course.variants else rows
    for path in group_files(group, table_path):
        write_table([[_COURSE, group.name, ""], ["Student", "Scheme", "Variant"], *rows], path)


def check_kept(path: Path, folders: Iterable[Path | None]) -> None:
    """The instructor's own list may have columns that the one written into these folders lacks."""
    if any(os.path.realpath(folder / LIST_FILE) == os.path.realpath(path) for folder in folders if folder):
        raise InputError(f"{path}: the list would be overwritten: give it another name")


def students_from_text(text: str) -> tuple[Student, ...]:
    """A name on each line, or a table."""
    return _checked(_students_in(_rows(text))) if text.strip() else ()


def _rows(text: str) -> Rows:
    """Unlike in other tables, a space parts no cells, and neither does the comma in “Lee, Ann”."""
    lines = [line for line in text.splitlines() if not line.startswith("```")]
    if len(lines) > 10 * MOST_STUDENTS:
        raise _too_many()
    headings = ((line, sign) for line in lines[:10] for sign in "\t;," if sign in line)
    separator = next((sign for line, sign in headings if _names_students(line.split(sign))), None)
    if separator is None:
        lines = [_BEFORE_VARIANT.sub("\t", line[: 10 * LONGEST_NAME].replace(";", "\t")) for line in lines]
    try:
        return list(csv.reader((f"{line}\n" for line in lines), delimiter=separator or "\t"))
    except csv.Error:
        raise InputError(tr("the text is damaged")) from None


def students_text(students: Sequence[Student]) -> str:
    """`students_from_text` reads it back."""
    return "\n".join(f"{name}\t{variant}".rstrip() for name, variant in students)


def copies(course: Course, students: Sequence[Student] = (), any_scheme: bool = False) -> list[Copy]:
    """One for each student, or with none, for each variant. With `any_scheme`, a variant needs no model.

    Those without a variant get the least used, with the schemes in turn, so that neighbours differ.
    """
    if not students or not course.variants:
        return [Copy(variant) for variant in course.variants]
    by_scheme: dict[str, list[Variant]] = {}
    for variant in course.variants:
        by_scheme.setdefault(variant.scheme, []).append(variant)
    deck = [variant for variant in chain.from_iterable(zip_longest(*by_scheme.values())) if variant]
    given = [_own_variant(student, course, any_scheme) for student in students]
    used, tags, dealt = Counter(variant.key for variant in given if variant), set[str](), list[Copy]()
    for student, own in zip(students, given, strict=True):
        variant = own or min(deck, key=lambda each: used[each.key])
        used[variant.key] += own is None
        word = re.sub(r"[^\w-]+", " ", student.name).encode()[:_FILE_NAME_BYTES].decode(errors="ignore")
        tag, number = f" {word}".rstrip(), 1
        while (variant.key + tag).casefold() in tags:
            number += 1
            tag = f" {word.strip()} ({number})"
        tags.add((variant.key + tag).casefold())
        dealt.append(Copy(variant, student.name, tag))
    return dealt


def list_rows(dealt: Sequence[Copy]) -> list[Line]:
    """It reads back as a list in which everyone keeps their variant."""
    rows: list[Line] = [[copy.student, copy.variant.scheme, copy.variant.number] for copy in dealt]
    return [[tr("Student"), tr("Scheme"), tr("Variant")], *rows]


def _own_variant(student: Student, course: Course, any_scheme: bool) -> Variant | None:
    if not student.variant:
        return None
    with place(excerpt(student.name)):
        variant = variant_named(student.variant, course.table)
        if variant is None:
            raise InputError(tr("the table has no variant “{key}”", key=excerpt(student.variant)))
        if variant.scheme not in course.schemes and not any_scheme:
            raise InputError(tr("the course has no model for scheme {scheme}", scheme=variant.scheme))
    return variant


def _kind(heading: str) -> str:
    words = " ".join(heading.strip('"\ufeff :').replace("_", " ").split())
    return next((kind for kind, pattern in _HEADINGS.items() if pattern.fullmatch(words)), "")


def _names_students(headings: list[str]) -> bool:
    return not {"whole", "part"}.isdisjoint(map(_kind, headings))


def _students_in(rows: Rows) -> list[Student]:
    filled = [
        (n, [" ".join(normalize("NFC", cell).split()) for cell in row]) for n, row in enumerate(rows, 1)
    ]
    filled = [
        (number, row) for number, row in filled if any(row) and not _NO_STUDENT.match(" ".join(row).strip())
    ]
    heads = (i for i, (_, row) in enumerate(filled[:10]) if _names_students(row))
    head = next(heads, None)
    if head is None or len(filled[head][1]) == 1:
        return [_unheaded(number, row) for number, row in filled[0 if head is None else head + 1 :]]
    kinds, students = list(map(_kind, filled[head][1])), list[Student]()
    # Beside “Surname”, “Name” is a part too.
    names = ("whole", "part") if kinds.count("part") == 1 else ("whole",) if "whole" in kinds else ("part",)
    for number, row in filled[head + 1 :]:
        if row == filled[head][1]:
            continue
        cells = [(kind, cell) for kind, cell in zip(kinds, row, strict=False) if cell]
        name = " ".join(cell for kind, cell in cells if kind in names)
        parts = (cell for part in ("scheme", "variant") for kind, cell in cells if kind == part)
        # A column with an empty cell is saved by some programs as 1.0, 2.0.
        key = ".".join(cell.removesuffix(".0") if "scheme" in kinds else cell for cell in parts)
        if not name:
            raise InputError(f"{tr('row {number}', number=number)}: {tr('the name is missing')}")
        students.append(Student(name, key))
    return students


def _unheaded(number: int, row: list[str]) -> Student:
    """A running number, the name in one cell or several, and a variant."""
    cells = [cell for cell in row if cell]
    cells = cells[1:] if len(cells) > 1 and cells[0].rstrip(".)").isdecimal() else cells
    key = cells.pop() if len(cells) > 1 and re.search(r"\d", cells[-1]) and "@" not in cells[-1] else ""
    name = re.sub(r"^\d+[.)]\s+", "", " ".join(cells))
    if not key and (found := _LAST_VARIANT.search(name)):
        name, key = name[: found.start()].rstrip(" :–—-"), found[1]
    if not re.search(r"[^\W\d_]", name) or (len(cells) > 1 and re.search(r"[\d@]", name)):
        message = tr("expected a name and perhaps a variant; head other columns “Student” and “Variant”")
        raise InputError(f"{tr('row {number}', number=number)}: {message}")
    return Student(name, key)


def _checked(students: list[Student]) -> tuple[Student, ...]:
    if not students:
        raise InputError(tr("the list has no students"))
    if len(students) > MOST_STUDENTS:
        raise _too_many()
    for student in students:
        _check_length(student.name)
    return tuple(students)


def _too_many() -> InputError:
    return InputError(tr("a list may have at most {count} students", count=MOST_STUDENTS))


def _check_length(name: str) -> None:
    if len(name) > LONGEST_NAME:
        message = tr("a text may have at most {count} characters", count=LONGEST_NAME)
        raise InputError(f"“{excerpt(name)}”: {message}")
