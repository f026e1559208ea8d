"""A page for each student: the points, the findings, and their own diagram with the findings lit."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from app.course.marking.marks import NOT_DRAWN, RIGHT, UNREADABLE, Mark, MarkedClass
from app.course.marking.submissions import FEEDBACK_MARK
from app.course.statement import TASK_OF, answer_name
from app.course.tasks import Tasks
from app.files.atomic import make_folder
from app.files.figures.export import known_extension
from app.files.figures.figure import bounds
from app.files.figures.state_diagram import diagram_figure
from app.reports.derivation import with_names_typeset
from app.reports.document import Block, Document, Heading, Inline, Paragraph, Picture, Remark, Table
from app.reports.writer import EXTENSIONS, write_document
from app.time_unit import unit_text
from graph_editor.geometry.layout import with_positions
from solvers.common.errors import InputError, excerpt
from solvers.common.progress import Progress, silent
from solvers.common.translation import tr
from solvers.notation.numbers import number_text, six_decimals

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
        blocks = [
            _points(mark, tasks),
            *_rules(mark, tasks),
            *_picture(mark),
            *_findings(mark),
            *_numbers(mark, tasks),
        ]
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


def _rules(mark: Mark, tasks: Tasks) -> Iterator[Block]:
    """Why the points are not full."""
    diagram = mark.credits.get("diagram")
    if diagram and diagram.share < 1 and mark.verdict != NOT_DRAWN:
        words = [tr("Each fault costs a fifth of the diagram's points.")]
        followed = [credit.share for credit in mark.credits.values() if credit.followed]
        if followed and diagram.share < 1 / 2:
            rule = tr(
                "Your diagram earns {share}% of its points, which is less than half, so a step that follows "
                "from it keeps only {kept}% of its own."
            )
            kept = 200 * diagram.share * tasks.follow_through
            words.append(rule.format(share=number_text(100 * diagram.share, 3), kept=number_text(kept, 3)))
        elif followed:
            rule = tr("A step that follows from your diagram keeps {kept}% of its points.")
            words.append(rule.format(kept=number_text(100 * tasks.follow_through, 3)))
        yield Paragraph(" ".join(words))


def _numbers(mark: Mark, tasks: Tasks) -> Iterator[Block]:
    if mark.numbers is None or mark.verdict == RIGHT:
        return
    meant, own, unit = mark.numbers

    def shown(name: str, value: float) -> Inline:
        is_time = name.startswith("mttf")
        return f"{number_text(value)} {unit_text(unit)}".strip() if is_time else six_decimals(value).math

    columns = {tr("Right value"): meant} | ({tr("Your diagram gives"): own} if own else {})
    names = [name for name in meant if any(task.key == TASK_OF[name] for task in tasks)]
    rows = [[answer_name(name), *(shown(name, each[name]) for each in columns.values())] for name in names]
    if rows:
        yield from (Heading(tr("Answers")), Table([tr("Measure"), *columns], rows))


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
    names = [*(mark.submission.diagram.parameter_names if mark.submission.diagram else ()), *mark.key_names]
    yield from (Paragraph(with_names_typeset(f"•  {each.message}", names)) for each in rest[:_MOST_FINDINGS])
    if len(rest) > _MOST_FINDINGS:
        yield Paragraph(tr("Findings not listed: {count}.", count=len(rest) - _MOST_FINDINGS))
