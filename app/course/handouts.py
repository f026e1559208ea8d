"""An exercise sheet for each student or variant, and a worked key for each variant."""

import io
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from app.course.answers import answer_rows, answers
from app.course.class_list import LIST_FILE, Copy, Group, copies, list_rows
from app.course.course import Course
from app.course.dealing import folder_notes
from app.course.statement import Statement, statement_of, task_lines
from app.course.tasks import Tasks
from app.files.atomic import make_folder, write_atomically
from app.files.figures.block_diagram import block_figure
from app.files.tables import write_table
from app.reports.document import Block, Document, Heading, Paragraph, Picture
from app.reports.options import ReportOptions
from app.reports.report import write_report
from app.reports.writer import document_bytes
from graph_editor.geometry.layout import with_positions
from solvers.common.errors import place
from solvers.common.progress import Progress, fixed_progress, silent
from solvers.common.translation import tr

ANSWERS_FILE = "answers.xlsx"
_KEY_SECTIONS = {"equations": "laplace", "plot": "plots", "availability": "steady", "mttf": "mttf"}


@dataclass(frozen=True)
class Folders:
    """Where the files go. `flat` has sheets and keys side by side, and no PDF for printing."""

    top: Path
    extension: str = ".pdf"
    flat: bool = False

    @property
    def sheets(self) -> Path:
        return self.top if self.flat else self.top / "sheets"

    @property
    def keys(self) -> Path:
        return self.top if self.flat else self.top / "keys"

    @property
    def all_sheets(self) -> Path:
        return self.top / "all-sheets.pdf"

    def sheet(self, copy: Copy) -> Path:
        return self.sheets / copy.file_name("sheet", self.extension)

    def key(self, copy: Copy) -> Path:
        return self.keys / Copy(copy.variant).file_name("key", self.extension)


def write_handouts(
    course: Course, folders: Folders, group: Group | None = None, progress: Progress = silent
) -> list[str]:
    """Write the answers, sheets and keys in the current language; nothing if a variant has no answer.

    Returns `folder_notes`, and why parts of some keys are left out, if any are.
    """
    group = group or Group()
    dealt, found = copies(course, group.students), answers(course, progress)
    notes = folder_notes(dealt, folders.top, handout_files(course, folders, group), ["sheet", "key"])
    for folder in (folders.sheets, folders.keys):
        make_folder(folder)
    write_table(answer_rows(found), folders.keys / ANSWERS_FILE)
    if group.students:
        write_table(list_rows(dealt), folders.top / LIST_FILE)
    course = replace(course, schemes={key: with_positions(model) for key, model in course.schemes.items()})
    gaps, keyed, printed = dict[str, list[str]](), set[str](), list[bytes]()
    for done, copy in enumerate(dealt):
        variant = copy.variant
        report = fixed_progress(progress, tr("Variant {key}", key=variant.key), done / len(dealt))
        with place(variant.name):
            statement = statement_of(course, variant)
            sheet = _sheet(statement, copy, course.tasks, group.name)
            content = document_bytes(sheet, folders.extension)
            write_atomically(folders.sheet(copy), content)
            if not folders.flat:
                printed.append(content if folders.extension == ".pdf" else document_bytes(sheet, ".pdf"))
            if variant.key not in keyed:
                keyed.add(variant.key)
                options = _key_options(course.tasks, group.name, variant.key)
                for gap in write_report(statement.model, folders.key(copy), options, report):
                    gaps.setdefault(gap, []).append(variant.key)
    if printed:
        write_atomically(folders.all_sheets, _joined(printed))
    return notes + [
        tr("Keys {keys}: {reason}", keys=", ".join(keys), reason=gap) for gap, keys in gaps.items()
    ]


def handout_files(course: Course, folders: Folders, group: Group) -> list[Path]:
    dealt = copies(course, group.students)
    files = [folders.keys / ANSWERS_FILE, *map(folders.sheet, dealt), *dict.fromkeys(map(folders.key, dealt))]
    return (
        files + [folders.all_sheets] * (not folders.flat) + [folders.top / LIST_FILE] * bool(group.students)
    )


def _key_options(tasks: Tasks, course_name: str, variant: str) -> ReportOptions:
    """Only the tasks that are set are worked, and the diagram, on which they all rest."""
    keys = {task.key for task in tasks}
    second_start = "second_start" in keys
    keys |= {"availability", "mttf"} if second_start else set()
    without = frozenset(section for key, section in _KEY_SECTIONS.items() if key not in keys)
    title = ": ".join(filter(None, (course_name, tr("Worked key"))))
    return ReportOptions(title, "", variant, "homework", without, second_start=second_start)


def _joined(pdfs: Sequence[bytes]) -> bytes:
    from pypdf import PdfWriter

    whole, file = PdfWriter(), io.BytesIO()
    for content in pdfs:
        whole.append(io.BytesIO(content), import_outline=False)
    whole.write(file)
    return file.getvalue()


def _sheet(statement: Statement, copy: Copy, tasks: Tasks, course_name: str) -> Document:
    blocks = [
        Heading(tr("The system")),
        *_system(statement),
        Heading(tr("Rates")),
        statement.rates(),
        Heading(tr("Tasks")),
        *map(Paragraph, task_lines(tasks)),
    ]
    byline = course_name, copy.student, tr("Variant {key}", key=copy.variant.key), statement.model.title
    return Document(tr("Exercise sheet"), blocks, [*filter(None, byline)])


def _system(statement: Statement) -> Iterator[Block]:
    if statement.has_blocks:
        yield Picture(block_figure(statement.model), statement.caption)
    yield from map(Paragraph, statement.rules())
