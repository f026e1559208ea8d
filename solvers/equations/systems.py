"""The six systems of equations of a diagram, as a reliability course lays them out."""

from collections.abc import Callable, Collection
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache, partial

from solvers.common import limits
from solvers.common.errors import InputError, place
from solvers.common.translation import tr, translatable
from solvers.equations import renewal
from solvers.equations.terms import Term, Terms, rate_factor, rate_sum, term_math, terms_by_state
from solvers.expressions.law_text import law_text
from solvers.expressions.parser import read
from solvers.model.checks import closed_classes
from solvers.model.diagram import Diagram, arc_name
from solvers.model.law_values import law_form
from solvers.model.model_units import in_model_units
from solvers.model.state_ids import state_name
from solvers.model.values import start_texts
from solvers.notation import nodes as n
from solvers.notation.nodes import EQUALS, MINUS, ONE, PLUS, TIMES, ZERO, Math, joined, row
from solvers.notation.symbols import AVAILABILITY, MTTF, S, T, applied, indexed, probability
from solvers.notation.typeset import rate_math

TITLES = {
    "difference": translatable("Difference equations"),
    "kolmogorov": translatable("Kolmogorov equations"),
    "laplace": translatable("Laplace system"),
    "matrix": translatable("Matrix form"),
    "steady": translatable("Steady state"),
    "mttf": translatable("MTTF system"),
}
KINDS = tuple(TITLES)
# In which `solvers.equations.code` writes a script, and their names for people.
LANGUAGES = {"python": "Python", "matlab": "MATLAB", "mathematica": "Mathematica"}

_STEP = row(n.Symbol("Δ"), T)
_COMMA = n.Operator(",")
_START_LETTERS = {"kolmogorov": "P", "laplace": "p"}
_LISTED_ZEROS = 11
Signed = tuple[n.Operator, Math]
# An edit leaves most equations as they were.
_cached = lru_cache(maxsize=1024)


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


def system(diagram: Diagram, kind: str, short_start: bool = False, start_in_place: bool = False) -> System:
    """One system. It needs no values, and shows an unreadable rate as it was typed.

    With `short_start`, many start probabilities of 0 are written as one. With `start_in_place`, each
    Laplace equation ends in its start probability, and none are listed below.
    """
    with suppress(InputError):
        diagram = in_model_units(diagram)
    if diagram.has_laws:
        written = tuple(Equation(*line) for line in renewal.lines(diagram, kind))
        return System(kind, tr(renewal.TITLES[kind]), written, tr(renewal.remark(diagram, kind)))
    in_place = start_in_place and kind in _WRITERS_WITH_START
    write = (_WRITERS_WITH_START if in_place else _WRITERS)[kind]
    equations = write(diagram, terms_by_state(diagram)) if diagram.states else []
    if equations and kind in _START_LETTERS and not in_place:
        equations.append(_start(diagram, _START_LETTERS[kind], short_start))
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
    diagram = in_model_units(diagram)
    for arc in diagram.arcs:
        with place(arc_name(arc)):
            law = law_text(arc.rate)
            if law and len(law.arguments) != len(law.fields):
                raise InputError(law_form(law.name))
            for text in law.arguments if law else [arc.rate]:
                read(text)
    for state in diagram.states:
        with place(state_name(state.id)):
            read(state.initial or "0")


def _remark(diagram: Diagram, kind: str) -> str:
    """What the reader must know before solving a system; mostly nothing."""
    if diagram.has_phases:
        return tr("These equations leave out the phases, which the numbers take into account.")
    if (diagram.inspection and diagram.inspection.moves) or diagram.sections.get("inspections"):
        return tr("These equations leave out the inspections, which the numbers take into account.")
    if kind == "steady" and len(closed_classes(diagram)) > 1:
        return tr(
            "The diagram has several closed classes, so these equations have many solutions. "
            "Each class is weighted by the probability of ending in it."
        )
    return ""


def _for_each_state(
    write: Callable[[str, Terms], Equation], diagram: Diagram, terms: list[Terms]
) -> list[Equation]:
    return list(map(write, diagram.index, terms))


@_cached
def _difference_equation(state: str, terms: Terms) -> Equation:
    staying = probability(state, T)
    for term in terms:
        if term.outgoing:
            chance = row(ONE, MINUS, term_math(term, _STEP))
            staying = row(staying, TIMES, n.Brackets(chance, "[]"))
    arriving = [_arrival(term) for term in terms if not term.outgoing]
    later = probability(state, row(T, PLUS, _STEP))
    return Equation(row(later, EQUALS, joined(PLUS, [staying, *arriving])), state)


def _arrival(term: Term) -> Math:
    chance = term_math(term, _STEP)
    assert isinstance(chance, n.OfArc)
    return replace(chance, inside=row(probability(term.state, T), TIMES, chance.inside))


@_cached
def _kolmogorov_equation(state: str, terms: Terms) -> Equation:
    derivative = applied(replace(indexed("P", state), sup=n.Operator("′")), T)
    return _equation(derivative, _flows(terms, lambda i: probability(i, T)), state)


@_cached
def _laplace_equation(state: str, terms: Terms, struck: Terms = (), start: Math | None = None) -> Equation:
    flows = [
        (sign, n.Struck(flow) if term in struck else flow)
        for (sign, flow), term in zip(_flows(terms, lambda i: probability(i, S)), terms, strict=True)
    ]
    last = PLUS, start or applied(indexed("p", state), ZERO)
    return _equation(row(S, probability(state, S)), [*flows, last], state)


def _laplace_with_start(diagram: Diagram, terms: list[Terms]) -> list[Equation]:
    rows = zip(diagram.index, terms, start_texts(diagram), strict=True)
    return [_laplace_equation(state, own, (), _in_line(start)) for state, own, start in rows]


def _in_line(start: str) -> Math:
    """1/4 with a slash, which keeps the line low."""
    math = rate_math(start)
    if isinstance(math, n.Ratio) and all(isinstance(part, n.Number) for part in (math.above, math.below)):
        return row(math.above, n.Operator("/"), math.below)
    return n.Brackets(math) if isinstance(math, n.Row) and math.items[0] == MINUS else math


def _matrix(diagram: Diagram, terms: list[Terms]) -> list[Equation]:
    coefficients = []
    for state, own in zip(diagram.index, terms, strict=True):
        cells: dict[str, list[Math]] = {state: [S]}
        for term in own:
            if term.outgoing:
                cells[state] += [PLUS, rate_sum(term)]
            else:
                rate = n.OfArc(rate_factor(term.rates[0]), term.arcs[0])
                cells.setdefault(term.state, []).extend([MINUS, rate])
        coefficients.append(tuple(row(*cells[other]) if other in cells else ZERO for other in diagram.index))
    unknowns = n.Matrix(tuple((probability(state.id, S),) for state in diagram.states))
    start = n.Matrix(tuple((rate_math(text),) for text in start_texts(diagram)))
    a, p, b = applied(n.Symbol("A"), S), applied(n.Symbol("P"), S), n.Symbol("B")
    definitions = [
        row(a, TIMES, p, EQUALS, b),
        row(a, EQUALS, S, n.Symbol("I"), MINUS, n.Script(n.Symbol("Q"), sup=n.Text("T"))),
        row(b, EQUALS, applied(n.Symbol("p"), ZERO)),
    ]
    written_out = row(n.Matrix(tuple(coefficients)), TIMES, unknowns, EQUALS, start)
    return [Equation(joined(_COMMA, definitions)), Equation(written_out)]


def _steady(diagram: Diagram, terms: list[Terms]) -> list[Equation]:
    *kept, last = (_balance("p", state, own) for state, own in zip(diagram.index, terms, strict=True))
    total = joined(PLUS, [indexed("p", state.id) for state in diagram.states])
    availability = row(AVAILABILITY, EQUALS, _operable_sum(diagram, "p"))
    return [*kept, _struck(last), Equation(row(total, EQUALS, ONE)), Equation(availability)]


def _mttf(diagram: Diagram, terms: list[Terms], in_place: bool = False) -> list[Equation]:
    operable = {state.id for state in diagram.states if state.operable}
    transformed, at_zero = [], []
    for state, own, start in zip(diagram.index, terms, start_texts(diagram), strict=True):
        share = _in_line(start) if in_place else None
        if state in operable:
            struck = tuple(term for term in own if term.state not in operable)
            transformed.append(_laplace_equation(state, own, struck, share))
            kept = tuple(term for term in own if term not in struck)
            at_zero.append(_balance("T", state, kept, share or (None if start == "0" else rate_math(start))))
        else:
            transformed.append(_struck(_laplace_equation(state, own, (), share)))
    return [*transformed, *at_zero, Equation(row(MTTF, EQUALS, _operable_sum(diagram, "T")))]


@_cached
def _balance(letter: str, state: str, terms: Terms, start: Math | None = None) -> Equation:
    flows = _flows(terms, lambda i: indexed(letter, i))
    return _equation(ZERO, flows if start is None else [*flows, (PLUS, start)], state)


def _flows(terms: Terms, unknown: Callable[[str], Math]) -> list[Signed]:
    return [(MINUS if term.outgoing else PLUS, term_math(term, unknown(term.state))) for term in terms]


def _equation(left: Math, right: list[Signed], state_id: str) -> Equation:
    parts = [part for signed in right for part in signed] or [ZERO]
    return Equation(row(left, EQUALS, *(parts[1:] if parts[0] == PLUS else parts)), state_id)


def _struck(equation: Equation) -> Equation:
    return Equation(n.Struck(equation.math), equation.state, struck=True)


def _start(diagram: Diagram, letter: str, short: bool) -> Equation:
    starts = tuple(zip(diagram.index, start_texts(diagram), strict=True))
    possible = tuple(start for start in starts if start[1] != "0")
    if not short or len(starts) - len(possible) <= _LISTED_ZEROS:
        return Equation(joined(_COMMA, _start_values(letter, starts)))
    zeros = row(applied(n.Script(n.Symbol(letter), n.Symbol("i")), ZERO), EQUALS, ZERO)
    rest = row(zeros, n.Text(" " + tr("for every other state")))
    return Equation(joined(_COMMA, [*_start_values(letter, possible), rest]))


@lru_cache(maxsize=8)
def _start_values(letter: str, starts: tuple[tuple[str, str], ...]) -> list[Math]:
    return [row(applied(indexed(letter, state), ZERO), EQUALS, rate_math(text)) for state, text in starts]


def _operable_sum(diagram: Diagram, letter: str) -> Math:
    return joined(PLUS, [indexed(letter, state.id) for state in diagram.states if state.operable])


_WRITERS: dict[str, Callable[[Diagram, list[Terms]], list[Equation]]] = {
    "difference": partial(_for_each_state, _difference_equation),
    "kolmogorov": partial(_for_each_state, _kolmogorov_equation),
    "laplace": partial(_for_each_state, _laplace_equation),
    "matrix": _matrix,
    "steady": _steady,
    "mttf": _mttf,
}
_WRITERS_WITH_START: dict[str, Callable[[Diagram, list[Terms]], list[Equation]]] = {
    "laplace": _laplace_with_start,
    "mttf": partial(_mttf, in_place=True),
}
