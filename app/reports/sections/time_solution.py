"""From the equations to the functions of time, by the chosen method."""

from collections.abc import Iterator
from dataclasses import replace

from app.reports.derivation import part_blocks, step_blocks
from app.reports.document import Block, Equations, Heading, Inline, Paragraph, sentence
from app.reports.report_data import ReportData
from app.studies.time_curves import POINT_AVAILABILITY, RELIABILITY
from solvers.common.translation import tr
from solvers.model.diagram import Diagram
from solvers.notation.nodes import EQUALS, MINUS, ONE, PLUS, ZERO, Math, joined, row
from solvers.notation.symbols import S, T, probability
from solvers.symbolic.forms import LAPLACE_STEPS, METHODS, TITLES, Formula, Step

# Past this, the formulas of all states would bury the solution under pages of digits.
_MOST_STATES = 16
_BY_STATE = ("laplace", "fractions", "probabilities")
_SHORT_SUM = 6


def write(data: ReportData) -> Iterator[Block]:
    blocks: list[Block] = [*data.remarks(data.forms.notes)]
    _tell_if_not_derived(data)
    for part in data.forms.derivation:
        # From a second start, the roots and the vectors are the same.
        if data.unsaid([repr(part)]):
            blocks += part_blocks(data, part)
        elif not blocks:
            blocks.append(Paragraph(tr("What does not depend on the start is as before.")))
    for name, lead in _leads(data).items():
        framed = name in ("point_availability", "reliability")
        blocks += step_blocks(data, _step(data, name), lead, tr(TITLES[name]), framed)
    blocks += [block for part in data.forms.densities for block in part_blocks(data, part)]
    if blocks:
        yield from (Heading(tr("Solution in time")), *blocks)


def of_laws(data: ReportData) -> Iterator[Block]:
    """With laws on its arcs, only sound → damaged → failed has a solution in time to write out."""
    _tell_if_not_derived(data)
    if data.forms.densities:
        yield Heading(tr("Solution in time"))
        for part in data.forms.densities:
            yield from part_blocks(data, part)


def _tell_if_not_derived(data: ReportData) -> None:
    forms, asked = data.forms, data.options.method
    if asked and (forms.method != asked or not forms.point_availability):
        words = tr("The method “{method}” is not written out, as this model has no closed forms in time.")
        gap = forms.refusal or words.format(method=tr(METHODS[asked]))
        if gap not in data.gaps:
            data.gaps.append(gap)


def _step(data: ReportData, name: str) -> Step:
    step = _divided(getattr(data.forms, name))[0]
    if name != "point_availability" or not step.lines:
        return step
    return replace(step, formulas=(Formula(POINT_AVAILABILITY, (as_a_sum(data.diagram),)), *step.formulas))


def _leads(data: ReportData) -> dict[str, Inline]:
    """The steps to print, each with the sentence that says what is done."""
    leads: dict[str, Inline] = {
        "laplace": sentence(tr("Solving the Laplace system gives each {p}:"), p=probability("i", S)),
        "characteristic": tr("The roots of the characteristic equation are the poles of the transforms:"),
        "fractions": tr("Each transform is split into partial fractions, one for each pole:"),
        "probabilities": sentence(
            tr("The inverse transform of each fraction gives one term of {p}:"), p=probability("i", T)
        ),
        "point_availability": sentence(
            tr("The point availability {pa} is the probability of being in an operable state:"),
            pa=POINT_AVAILABILITY,
        ),
    }
    if data.forms.derivation:
        leads = {name: lead for name, lead in leads.items() if name not in LAPLACE_STEPS}
        leads["probabilities"] = tr("With the constants put in, the probabilities are:")
    if data.forms.method == "integrating-factor":
        del leads["probabilities"]  # each ends its own step
    if not data.options.is_homework:
        words = tr("The reliability {r} is the same sum when no failed state is ever left:")
        leads["reliability"] = sentence(words, r=RELIABILITY)
    return leads


def other_states(data: ReportData) -> Iterator[Block]:
    """The formulas that `write` leaves for the appendix."""
    for name in (name for name in _BY_STATE if name in _leads(data)):
        if lines := _divided(getattr(data.forms, name))[1].lines:
            yield from (Heading(tr(TITLES[name])), Equations(lines))


def _divided(step: Step) -> tuple[Step, Step]:
    """What stands in the solution, and what in the appendix."""
    states = list(step.by_state)
    if len(states) <= _MOST_STATES:
        return step, Step()
    kept = tuple(formula for formula in step.formulas if formula.state in (None, states[0]))
    rest = tuple(formula for formula in step.formulas if formula.state not in (None, states[0]))
    note = tr("Here and below the formula is given for the first state. The others are in the appendix.")
    return Step(kept, (note, *step.notes)), Step(rest)


def as_a_sum(diagram: Diagram) -> Math:
    """PA(t) = P₁(t) + P₂(t), or 1 less the failed states where they are fewer."""
    up = [probability(state.id, T) for state in diagram.states if state.operable]
    down = [probability(state.id, T) for state in diagram.states if not state.operable]
    if len(up) <= max(len(down), _SHORT_SUM):
        return row(POINT_AVAILABILITY, EQUALS, joined(PLUS, up) if up else ZERO)
    return row(POINT_AVAILABILITY, EQUALS, joined(MINUS, [ONE, *down]))
