"""A page for each student: the points, the findings, and their own diagram with the findings lit."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from app.course.marking.marks import RIGHT, UNREADABLE, Mark, MarkedClass
from app.course.marking.submissions import FEEDBACK_MARK
from app.course.tasks import Tasks
from app.files.atomic import make_folder
from app.files.figures.export import known_extension
from app.files.figures.figure import bounds
from app.files.figures.state_diagram import diagram_figure
from app.reports.document import Block, Document, Heading, Inline, Paragraph, Picture, Remark, Table
from app.reports.writer import EXTENSIONS, write_document
from graph_editor.geometry.layout import with_positions
from solvers.common.errors import InputError, excerpt
from solvers.common.progress import Progress, silent
from solvers.common.translation import tr
from solvers.notation.numbers import number_text

_MOST_FINDINGS, _MOST_DRAWN, _LONGEST_NAME = 20, 100, 60
_ZOOM, _HEIGHT = 0.8, 300.0
_DEVICES = re.compile(r"(?i)con|prn|aux|nul|(?:com|lpt)\d")


def feedback_files(marked: MarkedClass, folder: Path, extension: str) -> dict[Path, Mark]:
    """Named for the students, so that no system refuses a name or takes two for one."""
    files: dict[Path, Mark] = {}
    used: set[str] = set()
    for mark, *_ in marked.by_student:
        stem = " ".join(re.sub(r"[^\w'’,() -]", " ", mark.identity.student).split())[:_LONGEST_NAME].strip()
        stem = name = f"{stem}_" if not stem or _DEVICES.fullmatch(stem) else stem
        for number in range(2, len(used) + 3):
            if name.casefold() not in used:
                break
            name = f"{stem} ({number})"
        used.add(name.casefold())
        files[folder / f"{name}{FEEDBACK_MARK}{extension}"] = mark
    return files


def write_feedback(
    marked: MarkedClass, folder: Path, extension: str = ".pdf", progress: Progress = silent
) -> int:
    """Of each student's file that counts, in the current language. Returns the number of files written."""
    files = feedback_files(marked, folder, known_extension(extension, EXTENSIONS))
    make_folder(folder)
    for done, (path, mark) in enumerate(files.items()):
        progress(path.name, done / len(files))
        write_document(feedback_page(mark, marked.tasks), path)
    return len(files)


def feedback_page(mark: Mark, tasks: Tasks) -> Document:
    """Flags are for the instructor, and may name other students, so it has none."""
    variant = mark.identity.variant
    about = [
        *([tr("Variant {key}", key=variant.key)] if variant else []),
        excerpt(mark.submission.name.name, 80),
    ]
    if mark.verdict == UNREADABLE:
        blocks: list[Block] = [
            Remark(tr("The file could not be marked: {reason}", reason=mark.findings[-1].message))
        ]
    else:
        blocks = [_points(mark, tasks), *_picture(mark), *_findings(mark)]
    return Document(tr("Feedback"), blocks, [mark.identity.student, "  ·  ".join(about)])


def _points(mark: Mark, tasks: Tasks) -> Table:
    def out_of(points: float, most: float) -> str:
        return f"{number_text(round(points, 2))} / {number_text(most)}"

    followed = {key for key, credit in mark.credits.items() if credit.followed}
    rows: list[list[Inline]] = [
        [
            task.title,
            out_of(mark.points[task.key], task.points),
            tr("follows from your diagram") * (task.key in followed),
        ]
        for task in tasks
    ]
    rows.append([tr("Total"), out_of(sum(mark.points.values()), tasks.total), ""])
    width = 3 if followed else 2
    return Table([tr("Task"), tr("Score"), tr("Remarks")][:width], [row[:width] for row in rows])


def _picture(mark: Mark) -> Iterator[Block]:
    drawn = mark.submission.diagram
    if not drawn or not 0 < len(drawn.states) <= _MOST_DRAWN:
        return
    states = {state for finding in mark.findings for state in finding.states}
    arcs = {arc for finding in mark.findings for arc in finding.arcs}
    caption = tr("Your diagram, with the findings lit") if states or arcs else tr("Your diagram")
    with suppress(InputError):  # The findings stand without it.
        figure = diagram_figure(with_positions(replace(drawn, notes=())), lit_states=states, lit_arcs=arcs)
        yield Picture(figure, caption, min(_ZOOM, max(_HEIGHT / bounds(figure).height, _ZOOM / 2)))


def _findings(mark: Mark) -> Iterator[Block]:
    if mark.verdict == RIGHT:
        yield Paragraph(tr("The work is right."))
        return
    yield Heading(tr("Findings"))
    named = len(mark.misconceptions)
    yield from (
        Remark(finding.message[:1].upper() + finding.message[1:] + ".") for finding in mark.findings[:named]
    )
    rest = mark.findings[named:]
    yield from (Paragraph(f"•  {each.message}") for each in rest[:_MOST_FINDINGS])
    if len(rest) > _MOST_FINDINGS:
        yield Paragraph(tr("Findings not listed: {count}.", count=len(rest) - _MOST_FINDINGS))
