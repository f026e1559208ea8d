"""The terms that each arc puts into the equation of a state."""

from dataclasses import dataclass
from functools import lru_cache

from solvers.model.diagram import Diagram
from solvers.model.errors import InputError
from solvers.model.expression import Constant, Negation
from solvers.model.notation import ONE, PLUS, Brackets, Math, OfArc, joined
from solvers.model.parser import names_used, parse
from solvers.model.typeset import factor_math, product_math, rate_math


@dataclass(frozen=True)
class Term:
    """Flow into a state along one arc, or out of it along all of its arcs."""

    state: int  # whose probability the rate multiplies
    arcs: tuple[int, ...]
    outgoing: bool


def terms_by_state(diagram: Diagram) -> list[list[Term]]:
    """For each state its terms, in state order."""
    terms: list[list[Term]] = [[] for _ in diagram.states]
    leaving: list[list[int]] = [[] for _ in diagram.states]
    for index, arc in enumerate(diagram.arcs):
        if arc.source != arc.target and not _is_zero(arc.rate):
            source = diagram.index[arc.source]
            terms[diagram.index[arc.target]].append(Term(source, (index,), outgoing=False))
            leaving[source].append(index)
    for state, arcs in enumerate(leaving):
        if arcs:
            # By name, which puts failures (λ) before repairs (μ) as a course does.
            arcs.sort(key=lambda index: names_used(diagram.arcs[index].rate)[:1])
            terms[state].append(Term(state, tuple(arcs), outgoing=True))
    return [sorted(own, key=lambda term: term.state) for own in terms]


def rate_sum(diagram: Diagram, term: Term) -> Math:
    """The term's rates added up, with no bracket around them."""
    return joined(PLUS, [OfArc(_summand(diagram.arcs[index].rate), index) for index in term.arcs])


def term_math(diagram: Diagram, term: Term, after: Math) -> Math:
    """The term's rate times `after`, without its sign."""
    if len(term.arcs) > 1:
        return product_math([Brackets(rate_sum(diagram, term)), after])
    return OfArc(_times(diagram.arcs[term.arcs[0]].rate, after), term.arcs[0])


@lru_cache(maxsize=4096)
def _times(rate: str, after: Math) -> Math:
    return after if rate_factor(rate) == ONE else product_math([rate_factor(rate), after])


@lru_cache(maxsize=4096)
def rate_factor(text: str) -> Math:
    try:
        return factor_math(parse(text))
    except InputError:
        return Brackets(rate_math(text)) if text.strip() else rate_math(text)


@lru_cache(maxsize=4096)
def _summand(text: str) -> Math:
    try:
        negative = isinstance(parse(text), Negation)
    except InputError:
        negative = False
    return Brackets(rate_math(text)) if negative else rate_math(text)


@lru_cache(maxsize=4096)
def _is_zero(text: str) -> bool:
    try:
        expression = parse(text)
    except InputError:
        return False
    return isinstance(expression, Constant) and expression.value == 0
