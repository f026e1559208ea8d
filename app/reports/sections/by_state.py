"""A number for each state, where there is no closed form."""

from collections.abc import Iterator

from app.reports.document import Block, Equations, Paragraph
from app.reports.work import Work
from solvers.equations.symbols import indexed
from solvers.model.chain import Floats
from solvers.model.notation import EQUALS, Operator, joined, row
from solvers.model.typeset import number_math


def numbers_by_state(
    work: Work, letter: str, values: Floats, lead: str, failed: bool = True
) -> Iterator[Block]:
    pairs = zip(work.diagram.states, values, strict=True)
    lines = [row(indexed(letter, s.id), EQUALS, number_math(v)) for s, v in pairs if failed or s.operable]
    yield Paragraph(lead)
    yield Equations([joined(Operator(","), lines)])
