"""A step of the closed forms as blocks."""

from collections.abc import Iterator

from app.reports.document import Block, Equations, Formula, Heading, Inline, Paragraph
from solvers.symbolic.forms import Step


def step_blocks(step: Step, lead: Inline = "", title: str = "", framed: bool = False) -> Iterator[Block]:
    """Nothing for an empty step. `lead` says what is done; `framed` marks the last line as an answer."""
    if step and title:
        yield Heading(title, 2)
    if step.lines and lead:
        yield Paragraph(lead)
    working = step.lines[:-1] if framed else step.lines
    if working:
        yield Equations(working)
    if framed and step.lines:
        yield Formula(step.lines[-1], answer=True)
    yield from map(Paragraph, step.notes)
