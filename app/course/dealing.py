"""Writing a class's files again: a deal once made is kept, and what has moved or gone stale is named."""

import os
import re
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from app.course.class_list import LIST_FILE, Copy, Group, Student, copies, read_students
from app.course.course import Course
from solvers.common.errors import InputError, excerpt
from solvers.common.translation import tr

_NAMED = 20
_WRITTEN = re.compile(r"(?:exercise|sheet|key)-.+\.(?:sojourn|pdf|docx|tex|html)")


def as_dealt(course: Course, group: Group, folders: Iterable[Path | None]) -> Group:
    """Every student has a variant: their own, else that of the list in one of the folders, else a new one."""
    students = group.students
    if not students or not course.variants:
        return group
    for folder in filter(None, folders):
        students = with_kept(course, students, _listed(folder))
    return replace(group, students=dealt_students(copies(course, students)))


def dealt_students(dealt: Sequence[Copy]) -> tuple[Student, ...]:
    return tuple(Student(copy.student, copy.variant.key) for copy in dealt if copy.student)


def with_kept(course: Course, students: Sequence[Student], earlier: Sequence[Student]) -> tuple[Student, ...]:
    """Those with no variant get the one that they had, if the course still has it."""
    keys = {variant.key for variant in course.variants}
    pairs = zip(students, _earlier_variants(students, earlier), strict=True)
    return tuple(Student(name, own or (had if had in keys else "")) for (name, own), had in pairs)


def deal_notes(students: Sequence[Student], earlier: Sequence[Student]) -> Iterator[str]:
    """Of students who all have their variants."""
    pairs = zip(students, _earlier_variants(students, earlier), strict=True)
    if moved := [f"{excerpt(name)} ({had} → {own})" for (name, own), had in pairs if had not in ("", own)]:
        yield tr("Students with another variant than before: {names}.", names=_some(moved))
    counts = Counter(student.name.casefold() for student in students)
    if twice := {name.casefold(): excerpt(name) for name, _ in students if counts[name.casefold()] > 1}:
        yield tr("Listed more than once, and taken for namesakes: {names}.", names=_some([*twice.values()]))


def folder_notes(
    dealt: Sequence[Copy], top: Path, files: Collection[Path], kinds: Collection[str]
) -> list[str]:
    """To be asked before `files` are written. `kinds` are the first words of their names."""
    notes, written = list(deal_notes(dealt_students(dealt), _listed(top))), set(files)
    beside = (
        path for folder in {path.parent for path in files} if folder.is_dir() for path in folder.glob("*-*")
    )
    ours = [path for path in beside if _WRITTEN.fullmatch(path.name) and path.name.split("-")[0] in kinds]
    ours += [top / LIST_FILE] * os.access(top / LIST_FILE, os.F_OK)
    if stale := sorted(path.name for path in ours if path not in written):
        notes.append(
            tr("Older files are still in the folder; do not hand them out: {names}.", names=_some(stale))
        )
    return notes


def _listed(folder: Path) -> tuple[Student, ...]:
    """A file that is no list tells of no deal."""
    with suppress(InputError):
        return read_students(folder / LIST_FILE) if os.access(folder / LIST_FILE, os.F_OK) else ()
    return ()


def _earlier_variants(students: Sequence[Student], earlier: Sequence[Student]) -> list[str]:
    """Of namesakes, those who have the same variant as before are paired first, and the rest in order."""
    left: dict[str, list[str]] = {}
    for name, variant in earlier:
        left.setdefault(name.casefold(), []).append(variant)
    found: dict[int, str] = {}
    for place, (name, variant) in enumerate(students):
        if variant and variant in (had := left.get(name.casefold(), [])):
            found[place] = had.pop(had.index(variant))
    for place, (name, _) in enumerate(students):
        if place not in found:
            found[place] = (left.get(name.casefold()) or [""]).pop(0)
    return [found[place] for place in range(len(students))]


def _some(names: Sequence[str]) -> str:
    return "; ".join(names[:_NAMED]) + (f"; … ({len(names)})" if len(names) > _NAMED else "")
