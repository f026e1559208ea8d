"""The steady state with the availability, and the mean time to failure."""

from collections.abc import Iterator
from dataclasses import replace
from math import inf, isfinite

from app.reports.derivation import in_symbols, step_blocks
from app.reports.document import Block, Equations, Formula, Heading, Paragraph, Remark, sentence
from app.reports.given_values import in_unit
from app.reports.page_diagram import diagram_picture, is_legible
from app.reports.report_data import ReportData
from app.studies.time_curves import UNAVAILABILITY
from solvers.common.translation import tr
from solvers.equations.systems import system
from solvers.model.chain import Floats
from solvers.notation.nodes import EQUALS, PLUS, ZERO, Math, Operator, Symbol, joined, row
from solvers.notation.numbers import Numeral, addends, number_math, rounded, six_decimals
from solvers.notation.symbols import AVAILABILITY, MTTF, S, T, indexed, probability
from solvers.numeric.long_run import LongRun

# Nobody checks a longer sum.
_MOST_TERMS = 12


def steady(data: ReportData) -> Iterator[Block]:
    yield Heading(tr("Steady state"))
    if data.diagram.states:
        yield from _steady_derivation(data)
    if data.numbers:
        if data.diagram.has_timeline:
            words = tr("With inspections, {a} is the long-run average of the availability:")
            yield Paragraph(sentence(words, a=AVAILABILITY))
        else:
            yield Paragraph(tr("The steady-state availability is:"))
        yield Formula(availability_line(data.numbers), answer=True)


def same_limit() -> Paragraph:
    """For a second start that leads to the same steady state."""
    return Paragraph(
        tr(
            "The steady-state equations hold no initial conditions, and they have only one solution. "
            "So the availability is the same as before."
        )
    )


def steady_system(data: ReportData) -> Iterator[Block]:
    written = system(data.diagram, "steady")
    words = tr(
        "In the long run each {function} tends to a constant {limit}, so the derivatives become 0. "
        "One equation follows from the others: it is struck out, and the sum of the probabilities "
        "takes its place."
    )
    yield Paragraph(sentence(words, function=probability("i", T), limit=indexed("p", "i")))
    yield Equations([equation.math for equation in written.equations[:-1]])
    if written.remark:
        yield Remark(written.remark)


def steady_numbers(data: ReportData, numbers: LongRun) -> Iterator[Block]:
    if data.chain.timeline:
        words = tr("With the inspections, the long-run averages of the probabilities are:")
    else:
        words = tr("In numbers, the probabilities are:")
    yield from _numbers_by_state(data, "p", numbers.steady, words, six_decimals(numbers.availability))


def _steady_derivation(data: ReportData) -> Iterator[Block]:
    total, forms = system(data.diagram, "steady").equations[-1].math, data.forms
    yield from steady_system(data)
    yield from data.remarks(forms.notes)
    lead = tr("The solution is:")
    if forms.weights:
        words = tr("Solving the system gives each probability as its weight over the sum of all weights:")
        yield from (Paragraph(words), Equations(forms.weights.lines))
        lead = tr("In numbers, the probabilities are:")
    yield from step_blocks(data, forms.steady, lead)
    if not forms.steady.lines and data.numbers:
        yield from steady_numbers(data, data.numbers)
    words = tr("The product formula gives the same probabilities:")
    yield from step_blocks(data, forms.product, words)
    yield Paragraph(tr("The availability is the sum over the operable states:"))
    availability = in_symbols(forms.availability)
    in_numbers = data.numbers and not availability.lines
    yield Equations([availability_sum(total, data) if in_numbers else total])
    yield from step_blocks(data, availability)


def mttf(data: ReportData) -> Iterator[Block]:
    yield Heading(tr("Mean time to failure"))
    operable = {state.operable for state in data.diagram.states}
    if operable == {True}:
        yield Paragraph(tr("No state is marked as failed, so the system never fails:"))
        yield Formula(row(MTTF, EQUALS, Operator("∞")), answer=True)
    elif operable == {False}:
        yield Paragraph(tr("No state is marked as operable, so the system has failed from the start:"))
        yield Formula(row(MTTF, EQUALS, ZERO), answer=True)
    else:
        if operable:
            yield from reduced_system(data)
            yield from _mean_times(data)
        if data.numbers:
            yield Paragraph(tr("The mean time to the first failure is:"))
            yield mttf_answer(data, data.numbers)
            yield from data.remarks(data.numbers.warnings)


def reduced_system(data: ReportData) -> Iterator[Block]:
    brief, count = data.options.is_homework, len(data.diagram.states)
    written = system(data.diagram, "mttf", start_in_place=brief)
    equations = [equation.math for equation in written.equations]
    yield Paragraph(
        tr(
            "Only the time before the first failure counts. So the equations of the failed states are struck "
            "out of the Laplace system, and so are the remaining terms in their probabilities. "
            "The brackets of outgoing rates stay whole."
        )
    )
    yield Equations(equations[:count])
    caption = tr("The reduced graph: the failed states and the arcs that leave them are faded")
    picture = diagram_picture(data.arranged, caption, reduced=True, brief=brief)
    if is_legible(picture):
        yield picture if brief else replace(picture, zoom=0.85 * picture.zoom)
    words = tr(
        "At {zero}, each {transform} becomes {time}, the mean time spent in state {i} before the first "
        "failure. The MTTF is their sum:"
    )
    zero = row(S, EQUALS, ZERO)
    yield Paragraph(
        sentence(words, zero=zero, transform=probability("i", S), time=indexed("T", "i"), i=Symbol("i"))
    )
    yield Equations(equations[count : -1 if brief else None])
    if written.remark:
        yield Remark(written.remark)
    yield from data.remarks(data.forms.notes)


def _mean_times(data: ReportData) -> Iterator[Block]:
    forms = data.forms
    yield from step_blocks(data, forms.sojourn, tr("The solution is:"))
    if not forms.sojourn.lines and data.numbers:
        yield from sojourn_numbers(data, data.numbers)
    total = in_symbols(forms.mttf)
    if not total.lines and data.numbers and (line := mttf_sum(MTTF, data)) != MTTF:
        yield from (Paragraph(tr("Their sum is:")), Equations([line]))
    yield from step_blocks(data, total, tr("Their sum is:"))
    yield from step_blocks(data, forms.leading_term, tr("When failures are much rarer than repairs:"))


def sojourn_numbers(data: ReportData, numbers: LongRun) -> Iterator[Block]:
    if data.chain.timeline:
        lead = tr("With the inspections, the mean times are:")
    else:
        lead = tr("In numbers, the mean times are:")
    yield from _numbers_by_state(data, "T", numbers.sojourn, lead, rounded(numbers.mttf), failed=False)


def _numbers_by_state(
    data: ReportData, letter: str, values: Floats, lead: str, total: Numeral, failed: bool = True
) -> Iterator[Block]:
    """Those of the operable states are printed as in their sum, unless that leaves one few digits."""
    terms = _terms(data, values, total)
    shown = {key: term for key, term in terms.items() if len(term.mantissa.lstrip("0.")) > 3}
    lines = [
        row(indexed(letter, state.id), EQUALS, (shown.get(state.id) or rounded(value)).math)
        for state, value in zip(data.diagram.states, values, strict=True)
        if failed or state.operable
    ]
    yield Paragraph(lead)
    yield Equations([joined(Operator(","), lines)])


def availability_sum(left: Math, data: ReportData) -> Math:
    return _summed(left, _terms(data, data.long_run.steady, six_decimals(data.long_run.availability)))


def mttf_sum(left: Math, data: ReportData) -> Math:
    return _summed(left, _terms(data, data.long_run.sojourn, rounded(data.long_run.mttf)))


def _summed(left: Math, terms: dict[str, Numeral]) -> Math:
    """`left ≈ 0.35 + 0.31`, over the operable states; `left` alone where that would not help."""
    return row(left, Operator("≈"), joined(PLUS, [term.math for term in terms.values()])) if terms else left


def _terms(data: ReportData, values: Floats, total: Numeral) -> dict[str, Numeral]:
    terms = {state.id: float(values[i]) for i, state in enumerate(data.diagram.states) if state.operable}
    if not 1 < len(terms) <= _MOST_TERMS or not all(map(isfinite, terms.values())) or not any(terms.values()):
        return {}
    return dict(zip(terms, addends(list(terms.values()), total), strict=True))


def availability_line(numbers: LongRun) -> Math:
    return row(
        *(AVAILABILITY, EQUALS, six_decimals(numbers.availability).math, Operator(",")),
        *(UNAVAILABILITY, EQUALS, number_math(numbers.unavailability)),
    )


def mttf_answer(data: ReportData, numbers: LongRun) -> Formula:
    value = in_unit(data.diagram, number_math(numbers.mttf), int(numbers.mttf < inf))
    return Formula(row(MTTF, EQUALS, value), answer=True)
