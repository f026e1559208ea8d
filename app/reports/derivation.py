"""A step of the closed forms as blocks."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from app.files.figures.extent import RELATIONS, extent
from app.reports.document import Block, Equations, Formula, Heading, Inline, Paragraph, sentence
from app.reports.report_data import ReportData
from solvers.expressions.names import display_name
from solvers.notation.nodes import Math, Matrix, Operator, Row, joined
from solvers.notation.typeset import name_math
from solvers.symbolic.forms import Part, Step

# In ems: lines no longer than this stand side by side.
_SHORT = 16.0


def step_blocks(
    data: ReportData, step: Step, lead: Inline = "", title: str = "", framed: bool = False
) -> Iterator[Block]:
    """`lead` says what is done; `framed` marks the last line as an answer. No note is made twice."""
    notes = " ".join(data.unsaid(step.notes))
    if title and (step.lines or notes):
        yield Heading(title, 2)
    if step.lines and lead:
        yield Paragraph(lead)
    if working := step.lines[:-1] if framed else step.lines:
        yield Equations(list(_side_by_side(working)))
    if framed and step.lines:
        yield Formula(step.lines[-1], answer=True)
    if notes:
        yield Paragraph(with_names_typeset(notes, data.diagram.parameter_names))


def part_blocks(data: ReportData, part: Part) -> Iterator[Block]:
    yield Heading(part.title, 2)
    if data.unsaid([part.note]):
        yield Paragraph(with_names_typeset(part.note, data.diagram.parameter_names))
    for passage in part.passages:
        yield Paragraph(sentence(passage.words, **passage.fields))
        if any(isinstance(line, Row) and Matrix in map(type, line.items) for line in passage.lines):
            yield from map(Formula, passage.lines)
        elif passage.lines:
            yield Equations(list(_side_by_side(passage.lines)))


def in_symbols(step: Step) -> Step:
    """The step without the formulas that are only a number."""
    kept = tuple(f for f in step.formulas if f.symbolic is not None and not f.too_long)
    return replace(step, formulas=kept)


def _side_by_side(lines: Sequence[Math]) -> Iterator[Math]:
    for short, group in groupby(lines, _is_short):
        run = list(group)
        yield from [joined(Operator(","), run)] if short and len(run) > 2 else run


def _is_short(line: Math) -> bool:
    items, (width, height) = line.items if isinstance(line, Row) else (), extent(line)
    return width <= _SHORT and height < 2 and any(Operator(sign) in items[1:] for sign in RELATIONS)


def with_names_typeset(text: str, names: Sequence[str]) -> Inline:
    # A bare Latin letter may be a word.
    spelled = {display_name(n): n for n in names if "_" in n or not display_name(n).isascii()}
    if not spelled:
        return text
    anyone = "|".join(map(re.escape, sorted(spelled, key=len, reverse=True)))
    parts = re.split(rf"(?<![^\W\d])({anyone})(?!\w)", text)
    return tuple(name_math(spelled[part]) if i % 2 else part for i, part in enumerate(parts) if part)
