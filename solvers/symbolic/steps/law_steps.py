"""Sound → damaged → failed with any two laws: the probabilities and the optimum as integrals."""

from contextlib import suppress

from solvers.common.translation import tr
from solvers.expressions.law_text import FIXED, LawText, law_text
from solvers.model.diagram import Diagram
from solvers.model.law_values import arc_clock
from solvers.model.values import MissingValue, start_texts, values_of
from solvers.notation.typeset import value_math
from solvers.symbolic.forms import Part
from solvers.symbolic.printer import written as w
from solvers.symbolic.steps.density_steps import Densities
from solvers.symbolic.steps.writer import said


def law_parts(diagram: Diagram) -> tuple[Part, ...]:
    """Empty for any other model, and where a time is fixed and so has no density."""
    if len(diagram.states) != 3 or len(diagram.arcs) != 2:
        return ()
    first, second = diagram.arcs[:: 1 if diagram.arcs[0].target == diagram.arcs[1].source else -1]
    ids = [first.source, first.target, second.target]
    starts = [state for state, text in zip(diagram.index, start_texts(diagram), strict=True) if text != "0"]
    if first.target != second.source or len(set(ids)) != 3 or starts != ids[:1]:
        return ()
    for arc in (first, second):
        with suppress(MissingValue):
            arc_clock(arc, values_of(diagram))  # refuses a law that cannot be used
    laws = [law_text(arc.rate) or LawText("exponential", (arc.rate,)) for arc in (first, second)]
    if any(law.name == FIXED for law in laws):
        return ()
    d, t = Densities(ids, "u"), w.T
    given = said(
        tr(
            "The times spent in states {first} and {second} are independent. Their laws are {one} and "
            "{other}, with the densities {f} and {g}."
        ),
        first=d.states[0],
        second=d.states[1],
        one=value_math(str(laws[0]), diagram.parameters),
        other=value_math(str(laws[1]), diagram.parameters),
        f=d.density(1, t),
        g=d.density(2, t),
    )
    probabilities = (given, d.sound(), d.damaged(), d.failed())
    slope = w.added([d.density(1, t), -d.up_to_now(d.density(1, d.u), d.density(2, d.rest))])
    root = said(tr("The root of this equation is found numerically."))
    return d.parts(probabilities, (d.zero_slope(slope), root))
