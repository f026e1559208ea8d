"""The six systems of equations of a diagram, as a reliability course lays them out."""

from collections.abc import Callable, Collection
from dataclasses import dataclass, replace

from solvers.equations.symbols import AVAILABILITY, MTTF, S, T, applied, indexed, probability
from solvers.equations.terms import Term, rate_factor, rate_sum, term_math, terms_by_state
from solvers.model import limits
from solvers.model.checks import closed_classes
from solvers.model.diagram import Diagram, arc_name, state_name
from solvers.model.errors import InputError, place
from solvers.model.notation import (
    EQUALS,
    MINUS,
    ONE,
    PLUS,
    TIMES,
    ZERO,
    Brackets,
    Math,
    Matrix,
    OfArc,
    Operator,
    Script,
    Struck,
    Symbol,
    Text,
    joined,
    row,
)
from solvers.model.translation import tr, translatable
from solvers.model.typeset import rate_math
from solvers.model.values import read, start_texts

TITLES = {
    "difference": translatable("Difference equations"),
    "kolmogorov": translatable("Kolmogorov equations"),
    "laplace": translatable("Laplace system"),
    "matrix": translatable("Matrix form"),
    "steady": translatable("Steady state"),
    "mttf": translatable("MTTF system"),
}
KINDS = tuple(TITLES)

_STEP = row(Symbol("Δ"), T)
_COMMA = Operator(",")
Signed = tuple[Operator, Math]


@dataclass(frozen=True)
class Equation:
    math: Math  # inside a Struck when `struck`
    state: str | None = None  # the state whose balance it is
    struck: bool = False


@dataclass(frozen=True)
class System:
    kind: str
    title: str
    equations: tuple[Equation, ...]
    remark: str = ""  # what the reader must know before solving it


def system(diagram: Diagram, kind: str) -> System:
    """One system. It needs no values, and shows an unreadable rate as it was typed."""
    equations = _WRITERS[kind](diagram, terms_by_state(diagram)) if diagram.states else []
    return System(kind, tr(TITLES[kind]), tuple(equations), _remark(diagram, kind))


def require_readable(diagram: Diagram, kinds: Collection[str] = ()) -> None:
    """Raise InputError unless there are states to write and every rate and start can be read."""
    if not diagram.states:
        large = diagram.has_chain
        raise InputError(
            tr("the chain is too large to write out") if large else tr("the diagram has no states")
        )
    if "matrix" in kinds and len(diagram.states) > limits.MATRIX_STATES:
        raise InputError(tr("a matrix is written for at most {count} states", count=limits.MATRIX_STATES))
    for arc in diagram.arcs:
        with place(arc_name(arc)):
            read(arc.rate)
    for state in diagram.states:
        with place(state_name(state.id)):
            read(state.initial or "0")


def _remark(diagram: Diagram, kind: str) -> str:
    if diagram.inspection and diagram.inspection.moves:
        return tr("These equations leave out the inspections, which the numbers take into account.")
    if kind == "steady" and len(closed_classes(diagram)) > 1:
        return tr(
            "The diagram has several closed classes, so these equations have many solutions. "
            "Each class is weighted by the probability of ending in it."
        )
    return ""


def _difference(diagram: Diagram, terms: list[list[Term]]) -> list[Equation]:
    equations = []
    for state, own in zip(diagram.states, terms, strict=True):
        staying = probability(state.id, T)
        for term in own:
            if term.outgoing:
                chance = row(ONE, MINUS, term_math(diagram, term, _STEP))
                staying = row(staying, TIMES, Brackets(chance, "[]"))
        arriving = [_arrival(diagram, term) for term in own if not term.outgoing]
        later = probability(state.id, row(T, PLUS, _STEP))
        equations.append(Equation(row(later, EQUALS, joined(PLUS, [staying, *arriving])), state.id))
    return equations


def _arrival(diagram: Diagram, term: Term) -> Math:
    chance = term_math(diagram, term, _STEP)
    assert isinstance(chance, OfArc)
    return replace(chance, inside=row(probability(diagram.states[term.state].id, T), TIMES, chance.inside))


def _kolmogorov(diagram: Diagram, terms: list[list[Term]]) -> list[Equation]:
    equations = [
        _equation(
            applied(replace(indexed("P", state.id), sup=Operator("′")), T),
            _flows(diagram, own, lambda i: probability(i, T)),
            state.id,
        )
        for state, own in zip(diagram.states, terms, strict=True)
    ]
    return [*equations, _start(diagram, "P")]


def _laplace(diagram: Diagram, terms: list[list[Term]], strike_failed: bool = False) -> list[Equation]:
    equations = []
    for state, own in zip(diagram.states, terms, strict=True):
        flows = _flows(diagram, own, lambda i: probability(i, S))
        if strike_failed and state.operable:
            flows = [
                (sign, flow if diagram.states[term.state].operable else Struck(flow))
                for (sign, flow), term in zip(flows, own, strict=True)
            ]
        start = PLUS, applied(indexed("p", state.id), ZERO)
        equation = _equation(row(S, probability(state.id, S)), [*flows, start], state.id)
        equations.append(_struck(equation) if strike_failed and not state.operable else equation)
    return equations if strike_failed else [*equations, _start(diagram, "p")]


def _matrix(diagram: Diagram, terms: list[list[Term]]) -> list[Equation]:
    coefficients = []
    for position, own in enumerate(terms):
        cells: dict[int, list[Math]] = {position: [S]}
        for term in own:
            if term.outgoing:
                cells[position] += [PLUS, rate_sum(diagram, term)]
            else:
                rate = OfArc(rate_factor(diagram.arcs[term.arcs[0]].rate), term.arcs[0])
                cells.setdefault(term.state, []).extend([MINUS, rate])
        coefficients.append(tuple(row(*cells[j]) if j in cells else ZERO for j in range(len(terms))))
    unknowns = Matrix(tuple((probability(state.id, S),) for state in diagram.states))
    start = Matrix(tuple((rate_math(text),) for text in start_texts(diagram)))
    a, p, b = applied(Symbol("A"), S), applied(Symbol("P"), S), Symbol("B")
    definitions = [
        row(a, TIMES, p, EQUALS, b),
        row(a, EQUALS, S, Symbol("I"), MINUS, Script(Symbol("Q"), sup=Text("T"))),
        row(b, EQUALS, applied(Symbol("p"), ZERO)),
    ]
    written_out = row(Matrix(tuple(coefficients)), TIMES, unknowns, EQUALS, start)
    return [Equation(joined(_COMMA, definitions)), Equation(written_out)]


def _steady(diagram: Diagram, terms: list[list[Term]]) -> list[Equation]:
    *kept, last = (
        _equation(ZERO, _flows(diagram, own, lambda i: indexed("p", i)), state.id)
        for state, own in zip(diagram.states, terms, strict=True)
    )
    total = joined(PLUS, [indexed("p", state.id) for state in diagram.states])
    availability = row(AVAILABILITY, EQUALS, _operable_sum(diagram, "p"))
    return [*kept, _struck(last), Equation(row(total, EQUALS, ONE)), Equation(availability)]


def _mttf(diagram: Diagram, terms: list[list[Term]]) -> list[Equation]:
    equations = _laplace(diagram, terms, strike_failed=True)
    for state, own, start in zip(diagram.states, terms, start_texts(diagram), strict=True):
        if state.operable:
            kept = [term for term in own if diagram.states[term.state].operable]
            flows = _flows(diagram, kept, lambda i: indexed("T", i))
            flows += [] if start == "0" else [(PLUS, rate_math(start))]
            equations.append(_equation(ZERO, flows, state.id))
    return [*equations, Equation(row(MTTF, EQUALS, _operable_sum(diagram, "T")))]


def _flows(diagram: Diagram, terms: list[Term], unknown: Callable[[str], Math]) -> list[Signed]:
    return [
        (MINUS if term.outgoing else PLUS, term_math(diagram, term, unknown(diagram.states[term.state].id)))
        for term in terms
    ]


def _equation(left: Math, right: list[Signed], state_id: str) -> Equation:
    parts = [part for signed in right for part in signed] or [ZERO]
    return Equation(row(left, EQUALS, *(parts[1:] if parts[0] == PLUS else parts)), state_id)


def _struck(equation: Equation) -> Equation:
    return Equation(Struck(equation.math), equation.state, struck=True)


def _start(diagram: Diagram, letter: str) -> Equation:
    values = zip(diagram.states, start_texts(diagram), strict=True)
    return Equation(
        joined(_COMMA, [row(applied(indexed(letter, s.id), ZERO), EQUALS, rate_math(v)) for s, v in values])
    )


def _operable_sum(diagram: Diagram, letter: str) -> Math:
    return joined(PLUS, [indexed(letter, state.id) for state in diagram.states if state.operable])


_WRITERS: dict[str, Callable[[Diagram, list[list[Term]]], list[Equation]]] = {
    "difference": _difference,
    "kolmogorov": _kolmogorov,
    "laplace": _laplace,
    "matrix": _matrix,
    "steady": _steady,
    "mttf": _mttf,
}
