"""From the Laplace system back to time."""

from collections.abc import Iterator
from dataclasses import replace

from app.reports.derivation import step_blocks
from app.reports.document import Block, Heading, Inline, sentence
from app.reports.quantities import POINT_AVAILABILITY, RELIABILITY
from app.reports.work import Work
from solvers.equations.symbols import S, T, probability
from solvers.model.translation import tr
from solvers.symbolic.forms import TITLES, Step

# Past this, the formulas of all states would fill dozens of pages with digits.
_MOST_STATES = 16


def write(work: Work) -> Iterator[Block]:
    forms = work.forms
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
    if work.options.preset != "homework":
        words = tr("The reliability {r} is the same sum when no failed state is ever left:")
        leads["reliability"] = sentence(words, r=RELIABILITY)
    blocks: list[Block] = [*work.remarks(forms.notes)]
    for name, lead in leads.items():
        framed = name in ("point_availability", "reliability")
        blocks += step_blocks(work, _abridged(getattr(forms, name)), lead, tr(TITLES[name]), framed)
    if blocks:
        yield from (Heading(tr("Solution in time")), *blocks)


def _abridged(step: Step) -> Step:
    states = list(step.by_state)
    if len(states) <= _MOST_STATES:
        return step
    kept = tuple(formula for formula in step.formulas if formula.state in (None, states[0]))
    note = tr("With so many states, here and below the formula is printed for the first of them alone.")
    return replace(step, formulas=kept, notes=(note, *step.notes))
