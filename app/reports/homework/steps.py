"""Parts (b) to (e), each as the course lays it out."""

from collections.abc import Iterator

from app.files.figures.extent import extent
from app.reports.derivation import in_symbols
from app.reports.document import Block, Equations, Formula, Paragraph, sentence
from app.reports.report_data import ReportData
from app.reports.sections import long_run, time_solution
from solvers.common.translation import tr
from solvers.equations.systems import system
from solvers.model.checks import closed_classes, listed
from solvers.notation.nodes import EQUALS, MINUS, PLUS, ZERO, Math, joined, row
from solvers.notation.numbers import six_decimals
from solvers.notation.symbols import AVAILABILITY, MTTF, S, applied, indexed, probability
from solvers.symbolic.forms import Step

# In ems: beside its number, a longer formula in symbols tells a reader nothing.
_SHORT_FORMULA = 40.0
_LONGEST_CURVE = 260.0


def laplace(data: ReportData) -> Iterator[Block]:
    words = tr(
        "The Laplace transform turns the derivative of each probability into {image}. "
        "The last term of each equation is the state's probability at the start:"
    )
    image = row(S, probability("i", S), MINUS, applied(indexed("P", "i"), ZERO))
    yield from _laplace_system(data, Paragraph(sentence(words, image=image)))


def laplace_again(data: ReportData) -> Iterator[Block]:
    operable = [state.id for state in data.diagram.states if state.operable]
    start = tr(
        "Each operable state ({states}) has the probability {share} at the start.",
        states=listed(operable),
        share=f"1/{len(operable)}" if len(operable) > 1 else "1",
    )
    words = tr("Only the last terms, which hold the start, change:")
    yield from _laplace_system(data, Paragraph(f"{start} {words}"))


def _laplace_system(data: ReportData, lead: Paragraph) -> Iterator[Block]:
    if not data.diagram.states:
        return
    written = system(data.diagram, "laplace", start_in_place=True)
    if written.equations:
        yield from (lead, Equations([equation.math for equation in written.equations]))
        yield from data.remarks([written.remark])


def point_availability(data: ReportData) -> Iterator[Block]:
    if not data.diagram.states:
        return
    result = data.forms.point_availability.result
    # A form in symbols may stand on roots that only the solution in time defines.
    curve = result.valued[-1] if result and result.valued else None
    if curve and extent(curve).width > _LONGEST_CURVE:
        curve = None
    if curve or not data.numbers:
        words = tr(
            "Solving the system and transforming back gives the probability of being in an operable state:"
        )
    else:
        words = tr("Solving the system numerically gives the probability of being in an operable state:")
    yield from (Paragraph(words), Equations([time_solution.as_a_sum(data.diagram)]))
    if curve:
        yield Formula(curve, answer=True)


def steady(data: ReportData) -> Iterator[Block]:
    if data.diagram.states:
        yield from long_run.steady_system(data)
        if data.numbers:
            yield from long_run.steady_numbers(data, data.numbers)
        elif lines := (data.forms.weights or data.forms.steady).lines:
            yield from (Paragraph(tr("The solution is:")), Equations(lines))
    yield from _availability(data)


def steady_again(data: ReportData) -> Iterator[Block]:
    diagram = data.diagram
    if not diagram.states or diagram.has_timeline or len(closed_classes(diagram)) > 1:
        yield from steady(data)
        return
    yield long_run.same_limit()
    yield from _availability_answer(data)


def _availability(data: ReportData) -> Iterator[Block]:
    diagram = data.diagram
    if diagram.states:
        terms: list[Math] = [indexed("p", state.id) for state in diagram.states if state.operable]
        total = row(AVAILABILITY, EQUALS, joined(PLUS, terms) if terms else ZERO)
        lines = [long_run.availability_sum(total, data) if data.numbers else total]
        words = tr("The steady-state availability {a} is the sum over the operable states:")
        yield Paragraph(sentence(words, a=AVAILABILITY))
        yield Equations([*lines, *_short(data.forms.availability, data)])
    yield from _availability_answer(data)


def _availability_answer(data: ReportData) -> Iterator[Block]:
    if data.numbers:
        value = six_decimals(data.numbers.availability).math
        yield Formula(row(AVAILABILITY, EQUALS, value), answer=True)
    elif lines := _result(data.forms.availability).lines:
        yield Formula(lines[-1], answer=True)


def mttf(data: ReportData, again: bool = False) -> Iterator[Block]:
    operable = {state.operable for state in data.diagram.states}
    if len(operable) == 1:
        yield from long_run.mttf(data)
        return
    if operable:
        yield from _reduced_again(data) if again else long_run.reduced_system(data)
        yield from _mean_times(data)
    if data.numbers:
        yield long_run.mttf_answer(data, data.numbers)
    elif lines := _result(data.forms.mttf).lines:
        yield from [Equations(lines[:-1])] if lines[:-1] else []
        yield Formula(lines[-1], answer=True)


def _reduced_again(data: ReportData) -> Iterator[Block]:
    words = tr("The same equations and terms are struck out, and the reduced graph is the same. At {zero}:")
    yield Paragraph(sentence(words, zero=row(S, EQUALS, ZERO)))
    written = system(data.diagram, "mttf", start_in_place=True).equations
    yield Equations([equation.math for equation in written[len(data.diagram.states) : -1]])


def _mean_times(data: ReportData) -> Iterator[Block]:
    if not data.numbers:
        if lines := data.forms.sojourn.lines:
            yield from (Paragraph(tr("The solution is:")), Equations(lines))
        return
    yield from long_run.sojourn_numbers(data, data.numbers)
    terms: list[Math] = [indexed("T", state.id) for state in data.diagram.states if state.operable]
    total = long_run.mttf_sum(row(MTTF, EQUALS, joined(PLUS, terms)), data)
    yield Equations([total, *_short(data.forms.mttf, data)])


def _result(step: Step) -> Step:
    return Step(in_symbols(step).formulas[-1:]) if step.result in in_symbols(step).formulas else Step()


def _short(step: Step, data: ReportData) -> list[Math]:
    """The step's result in symbols, where its number follows and it is short."""
    result = _result(step).result
    if not data.numbers or not result or not result.symbolic:
        return []
    fits = extent(result.symbolic).width <= _SHORT_FORMULA
    return [result.symbolic] if fits else []
