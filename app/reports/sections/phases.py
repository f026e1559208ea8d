"""The equations and the long run of a model with phases, in place of those of one Markov chain."""

from collections.abc import Callable, Iterator

from app.reports.document import Block, Equations, Formula, Heading, Paragraph, sentence
from app.reports.report_data import ReportData
from app.reports.sections.long_run import availability_line, mttf_answer
from solvers.chains import phase_diagram
from solvers.common.errors import excerpt
from solvers.common.translation import tr
from solvers.equations.systems import system
from solvers.expressions.names import display_name
from solvers.model.timeline_section import phase_title, phases_of, phases_repeat
from solvers.notation.symbols import AVAILABILITY


def _kolmogorov(data: ReportData) -> Iterator[Block]:
    """A phase's equations are written out only where they differ from those of the phase before."""
    if not data.diagram.states:
        return
    before = None
    for index, phase in enumerate(phases_of(data.diagram)):
        own = phase_diagram(data.diagram, index)
        written = system(own, "kolmogorov")
        lines = [equation.math for equation in written.equations if equation.state is not None]
        if not index:
            yield Heading(written.title)
            yield Paragraph(tr("Each phase starts from the probabilities with which the one before it ends."))
            yield from data.remarks([written.remark])
        yield Heading(phase_title(phase.name, index), 2)
        yield (
            Paragraph(tr("The equations are the same as in the phase before."))
            if lines == before
            else Equations(lines)
        )
        if values := "; ".join(f"{display_name(name)} = {text}" for name, text in phase.values.items()):
            yield Paragraph(tr("This phase sets: {values}.", values=values))
        failed = excerpt(", ".join(state.id for state in own.states if not state.operable), 300)
        yield Paragraph(tr("The system is down in these states: {states}.", states=failed or tr("none")))
        if not index:
            yield Paragraph(tr("The initial conditions are:"))
            yield Equations([equation.math for equation in written.equations if equation.state is None])
        before = lines


def _laplace(data: ReportData) -> Iterator[Block]:
    words = tr(
        "With phases there is no Laplace system, and there are no closed forms: the results are numeric."
    )
    yield from data.remarks([words])


def _steady(data: ReportData) -> Iterator[Block]:
    if data.numbers:
        if phases_repeat(data.diagram):
            words = tr("With phases, {a} is the long-run average of the availability:")
        else:
            words = tr(
                "The last phase goes on for ever, and {a} is the long-run average of the availability:"
            )
        yield from (Heading(tr("Steady state")), Paragraph(sentence(words, a=AVAILABILITY)))
        yield Formula(availability_line(data.numbers), answer=True)


def _mttf(data: ReportData) -> Iterator[Block]:
    if data.numbers:
        yield from (
            Heading(tr("Mean time to failure")),
            Paragraph(tr("The mean time to the first failure is:")),
        )
        yield mttf_answer(data, data.numbers)
        yield from data.remarks(data.numbers.warnings)


SECTIONS: dict[str, Callable[[ReportData], Iterator[Block]]] = {
    "difference": lambda _: iter(()),
    "kolmogorov": _kolmogorov,
    "laplace": _laplace,
    "time": lambda _: iter(()),
    "steady": _steady,
    "mttf": _mttf,
}
