"""The marks as a spreadsheet."""

from collections import Counter
from pathlib import Path

from app.course.marking.marks import UNREADABLE, Mark, MarkedClass
from app.files.tables import Line, write_sheets, write_table
from solvers.common.errors import excerpt
from solvers.common.translation import tr
from solvers.notation.numbers import number_text
from solvers.studies.equivalence.misconceptions import MISCONCEPTIONS

# A cell of Excel holds 32,767 characters.
_LONGEST_CELL = 10_000


def write_gradebook(marked: MarkedClass, path: Path) -> None:
    """A row for each student. A workbook also has a sheet of all the files, and one of the misconceptions."""
    students = marked.by_student
    rows: list[Line] = [[*_headings(marked), tr("Other files")]]
    for own in students:
        flags = [flag for mark in own for flag in mark.flags if mark is own[0] or mark.score == own[0].score]
        rows.append([*_row(own[0], flags), _listed([mark.file for mark in own[1:]])])
    for copy in marked.absent:
        first: Line = [copy.student, copy.variant.scheme, copy.variant.number, tr("sent nothing")]
        rows.append([*first, *[None] * (len(rows[0]) - len(first))])
    rows[1:] = sorted(rows[1:], key=lambda row: str(row[0]).casefold())
    if path.suffix.lower() != ".xlsx":
        return write_table(rows, path)
    files = [_headings(marked), *(_row(mark, list(mark.flags)) for mark in marked.marks)]
    counts = Counter(key for own in students for key in own[0].misconceptions)
    common: list[Line] = [[tr(MISCONCEPTIONS[key]), count] for key, count in counts.most_common()]
    sheets = {tr("Students"): rows, tr("Files"): files}
    if common:
        sheets[tr("Misconceptions")] = [[tr("Misconception"), tr("Students")], *common]
    return write_sheets(sheets, path)


def _headings(marked: MarkedClass) -> Line:
    tasks = [f"{task.title} ({number_text(task.points)})" for task in marked.tasks]
    total = f"{tr('Total')} ({number_text(marked.tasks.total)})"
    first = [tr("Student"), tr("Scheme"), tr("Variant"), tr("Result")]
    return [*first, *tasks, total, tr("Score, %"), tr("Findings"), tr("Flags"), tr("File")]


def _row(mark: Mark, flags: list[str]) -> Line:
    """A file that could not be marked has blanks, which no sum takes for a mark of 0."""
    variant, points = mark.identity.variant, list(mark.points.values())
    numbers = [*(round(each, 2) for each in (*points, sum(points))), round(100 * mark.score, 1)]
    return [
        mark.identity.student,
        *((variant.scheme, variant.number) if variant else ("", "")),
        tr(mark.verdict),
        *(None if mark.verdict == UNREADABLE else float(number) for number in numbers),
        _listed([finding.message for finding in mark.findings]),
        _listed(flags),
        mark.file,
    ]


def _listed(texts: list[str]) -> str:
    return excerpt("  •  ".join(dict.fromkeys(texts)), _LONGEST_CELL)
