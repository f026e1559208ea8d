"""A course as Moodle XML: a category for each scheme, and a question for each variant.

A question is of the type “embedded answers (cloze)”, whose text holds a field such as
`{1:NUMERICAL:=0.9262589:0.000001}` for each number: a whole weight, the answer and an absolute tolerance.
References: the pages “Moodle XML format” and “Embedded Answers (Cloze) question type” of MoodleDocs.
"""

import math
from base64 import b64encode
from collections.abc import Iterator, Sequence
from dataclasses import astuple
from decimal import Decimal
from fractions import Fraction
from html import escape
from pathlib import Path
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from app.course.answers import Answer, answers
from app.course.course import Course
from app.course.marking.typed_answers import A_TOLERANCE, MTTF_TOLERANCE
from app.course.statement import TASK_OF, Statement, answer_name, asked_answers, statement_of
from app.course.tasks import Tasks
from app.files.atomic import write_atomically
from app.files.figures.block_diagram import block_figure
from app.files.figures.export import fitting_scale, known_extension
from app.files.figures.figure import bounds
from app.files.figures.typesetter import printable, typeset
from app.files.figures.typst_figure import figure_page
from app.reports.document import Inline, pieces_of
from solvers.common.errors import place
from solvers.common.progress import Progress, fixed_progress, silent
from solvers.common.translation import tr
from solvers.model.exercise_section import ANSWER_KEYS
from solvers.notation.mathml import to_mathml

_PICTURE = "blocks.png"
# Twice a screen's, and no more: each question has its own copy, and sites limit the size of an upload.
_PIXELS_PER_INCH, _WIDEST_POINTS = 192.0, 700.0


def write_moodle(course: Course, path: Path, course_name: str = "", progress: Progress = silent) -> list[str]:
    """Returns what was left out or cannot be shown. Nothing is written if a variant has no answer."""
    with place(str(path)):
        known_extension(path.suffix, (".xml",))
    found = dict(zip((variant.key for variant in course.variants), answers(course, progress), strict=True))
    quiz, infinite, unseen = Element("quiz"), list[str](), list[str]()
    schemes = [scheme for scheme in course.table.schemes if scheme in course.schemes]
    for done, scheme in enumerate(schemes):
        title = tr("Scheme {scheme}", scheme=scheme)
        fixed_progress(progress, title, done / len(schemes))
        _text(SubElement(quiz, "question", type="category"), "category", _category(course_name, title))
        picture: tuple[str, int] | None = None
        for variant in (variant for variant in course.variants if variant.scheme == scheme):
            with place(variant.name):
                statement = statement_of(course, variant)
                picture = picture or (_picture(statement) if statement.has_blocks else None)
                fields = list(_fields(found[variant.key], course.tasks))
                if len(fields) < len(asked_answers(course.tasks)):
                    infinite.append(variant.key)
                if fields:
                    quiz.append(_question(variant.key, statement, picture, course.tasks, fields))
        unseen += [] if picture else [scheme]
    indent(quiz)
    content = f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(quiz, encoding="unicode")}\n'
    write_atomically(path, printable(content))
    notes = (
        (tr("Variants {keys}: the MTTF is infinite, so Moodle does not ask for it."), infinite),
        (tr("Schemes {keys} have no blocks, so their questions have no picture."), unseen),
    )
    return [words.format(keys=", ".join(keys)) for words, keys in notes if keys]


def _text(parent: Element, tag: str, text: str, **attributes: str) -> Element:
    child = SubElement(parent, tag, attributes)
    SubElement(child, "text").text = text
    return child


def _category(course_name: str, scheme: str) -> str:
    """A slash in a name is doubled, and kept apart from those of the path."""
    names = (name.replace("/", "//") for name in (course_name.strip() or "Sojourn", scheme))
    padded = (" " * name.startswith("/") + name + " " * name.endswith("/") for name in names)
    return "/".join(["$course$", "top", *padded])


def _picture(statement: Statement) -> tuple[str, int]:
    """A PNG in base64, and its width on a page."""
    figure = block_figure(statement.model)
    scale = fitting_scale(figure, _WIDEST_POINTS, 2 * _WIDEST_POINTS)
    content = typeset(figure_page(figure, scale), "png", _PIXELS_PER_INCH)
    return b64encode(content).decode(), round(bounds(figure).width * scale * 96 / 72)


def _fields(answer: Answer, tasks: Tasks) -> Iterator[tuple[str, str]]:
    """Each finite number's key and field."""
    numbers, weights = dict(zip(ANSWER_KEYS, astuple(answer)[2:6], strict=True)), _weights(tasks)
    for key, weight in weights.items():
        if math.isfinite(value := numbers[key]):
            tolerance = value * MTTF_TOLERANCE if "mttf" in key else A_TOLERANCE
            yield key, f"{{{weight}:NUMERICAL:={_decimal(value, 10)}:{_decimal(tolerance, 4)}}}"


def _weights(tasks: Tasks) -> dict[str, int]:
    """The tasks' points, or their least whole multiple. The second start's are halved between its numbers."""
    points = {task.key: Fraction(task.points).limit_denominator(100) or Fraction(1, 100) for task in tasks}
    shares = {
        key: points.get(TASK_OF[key], Fraction(1)) / (2 if key.endswith("_2") else 1)
        for key in asked_answers(tasks)
    }
    multiple = math.lcm(*(share.denominator for share in shares.values()))
    return {key: int(share * multiple) for key, share in shares.items()}


def _decimal(value: float, digits: int) -> str:
    return f"{Decimal(f'{value:.{digits}g}'):f}"


def _question(
    key: str,
    statement: Statement,
    picture: tuple[str, int] | None,
    tasks: Tasks,
    fields: Sequence[tuple[str, str]],
) -> Element:
    question, unit = Element("question", type="cloze"), statement.model.time_unit
    _text(question, "name", tr("Variant {key}", key=key))
    rates, parts = statement.rates(), list[str]()
    if picture:
        image = f'src="@@PLUGINFILE@@/{_PICTURE}" alt="{_html(statement.caption)}" width="{picture[1]}"'
        parts.append(f'<p><img {image} style="max-width: 100%"></p>')
    parts += (f"<p>{_html(rule)}</p>" for rule in statement.rules())
    parts += ["<table>", _row("th", rates.header), *(_row("td", cells) for cells in rates.rows), "</table>"]
    parts += (f"<p>{_html(tasks.wording(task))}</p>" for task in tasks)
    digits = tr("Give the steady-state availability A to 6 decimals, and the MTTF to 4 digits.")
    parts.append(f"<p>{_html(tr('Only the numbers are entered here.'))} {_html(digits)}</p>")
    second = tr("With the start equally likely in any operable state:")
    for name, field in fields:
        if name == next((each for each, _ in fields if each.endswith("_2")), None):
            parts.append(f"<p>{_html(second)}</p>")
        parts.append(f"<p>{_html(answer_name(name.removesuffix('_2'), unit))}: {field}</p>")
    text = _text(question, "questiontext", "\n".join(parts), format="html")
    if picture:
        SubElement(text, "file", name=_PICTURE, path="/", encoding="base64").text = picture[0]
    _text(question, "generalfeedback", "", format="html")
    return question


def _row(tag: str, cells: Sequence[Inline]) -> str:
    contents = (f'<{tag} style="padding: 0.2em 0.6em">{_html(cell)}</{tag}>' for cell in cells)
    return f"<tr>{''.join(contents)}</tr>"


def _html(text: Inline) -> str:
    """A brace of the user's must not open a field."""
    pieces = (escape(p) if isinstance(p, str) else to_mathml(p, block=False) for p in pieces_of(text))
    return "".join(pieces).replace("{", "&#123;")
