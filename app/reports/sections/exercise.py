"""What a student's exercise holds besides the drawing: the typed answers, and the system that was given."""

from collections.abc import Iterator

from app.course.exercises import given_statement
from app.course.marking.typed_answers import typed_answers
from app.course.statement import answer_name
from app.reports.block_picture import block_picture
from app.reports.document import Block, Heading, Inline, Paragraph, Table
from app.reports.report_data import ReportData
from solvers.blocks.section import blocks_of
from solvers.common.errors import excerpt
from solvers.common.translation import tr


def typed(data: ReportData) -> Iterator[Block]:
    answers = typed_answers(data.diagram)
    if rows := [list[Inline]([answer_name(key), excerpt(text, 80) or "—"]) for key, text in answers.items()]:
        yield Heading(tr("The student's own answers"))
        yield Table([tr("Measure"), tr("As typed")], rows)
        yield Paragraph(tr("These are marked. The other results are computed from the diagram as drawn."))


def system(data: ReportData) -> Iterator[Block]:
    statement = given_statement(data.diagram)
    if statement.has_blocks:
        yield Heading(tr("Block diagram"))
        yield from block_picture(blocks_of(statement.model))
        yield from map(Paragraph, statement.rules())
