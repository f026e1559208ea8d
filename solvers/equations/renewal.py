"""The equations of a diagram with laws on its arcs. Each stands in place of one system of a Markov chain."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from solvers.common.translation import translatable
from solvers.equations.terms import arc_places, rate_factor
from solvers.expressions.law_text import FIXED, LawText, law_text
from solvers.model.diagram import Diagram
from solvers.model.values import start_texts
from solvers.notation import nodes as n
from solvers.notation.nodes import EQUALS, MINUS, ONE, PLUS, TIMES, ZERO, ArcKey, Math, joined, row
from solvers.notation.symbols import AVAILABILITY, MTTF, S, T, applied, indexed, probability
from solvers.notation.typeset import index_math, product_math, rate_math

TITLES = {
    "difference": translatable("Clocks and holding times"),
    "kolmogorov": translatable("Markov renewal equations"),
    "laplace": translatable("Transformed renewal equations"),
    "matrix": translatable("Embedded chain"),
    "steady": translatable("Steady state"),
    "mttf": translatable("MTTF system"),
}
REMARKS = {
    "difference": translatable(
        "Every clock starts anew on entering a state. F with a bar is the probability that a clock is still "
        "running, f its density, S the probability of still being in the state, and q the density with which "
        "an arc fires first."
    ),
    "kolmogorov": translatable(
        "h is the density of entries into a state. To be there at time t is to have entered at some time u "
        "and stayed for t − u."
    ),
    "laplace": translatable("The transform turns each integral into a product."),
    "matrix": translatable(
        "p is the probability that an arc is the one to fire, and m is the mean holding time of a state."
    ),
    "steady": translatable(
        "π is a state's share of the moves, and its probability is that share weighted by its mean holding "
        "time. With several closed classes, each is weighted by the probability of ending in it."
    ),
    "mttf": translatable("n is the mean number of visits to an operable state before the first failure."),
}
_U, _COMMA = n.Symbol("u"), n.Operator(",")
_LATER = row(T, MINUS, _U)

# The mathematics, and the state that it is about.
Line = tuple[Math, str | None]


class _Arc(NamedTuple):
    key: ArcKey
    rate: str
    law: LawText | None  # None for a rate, and for a law that is not whole

    def symbol(self, base: Math) -> Math:
        source, target, earlier = self.key
        parts = [index_math(source), index_math(target), *[n.Number(str(earlier + 1))] * bool(earlier)]
        apart = earlier or len(source) > 1 or len(target) > 1
        return n.Script(base, joined(_COMMA, parts) if apart else row(*parts))

    def function(self, letter: str, argument: Math) -> Math:
        return n.OfArc(applied(self.symbol(n.Symbol(letter)), argument), self.key)

    @property
    def running(self) -> Math:
        return n.OfArc(applied(self.symbol(n.Overbar(n.Symbol("F"))), T), self.key)

    @property
    def share(self) -> Math:
        return n.OfArc(self.symbol(n.Symbol("p")), self.key)


class _State(NamedTuple):
    id: str
    operable: bool
    start: str
    leaving: list[_Arc]
    entering: list[_Arc]

    def at_start(self, after: Math | None = None) -> list[Math]:
        """The start probability times `after`; nothing when it is 0."""
        if self.start == "0":
            return []
        if after is None:
            return [rate_factor(self.start)]
        return [after if self.start == "1" else product_math([rate_factor(self.start), after])]


def lines(diagram: Diagram, kind: str) -> list[Line]:
    states = {
        s.id: _State(s.id, s.operable, start, [], [])
        for s, start in zip(diagram.states, start_texts(diagram), strict=True)
    }
    for key, arc in zip(arc_places(diagram), diagram.arcs, strict=True):
        law = law_text(arc.rate)
        own = _Arc(key, arc.rate, law if law and len(law.arguments) == len(law.fields) else None)
        states[arc.source].leaving.append(own)
        states[arc.target].entering.append(own)
    return list(_WRITERS[kind](states))


def _holding(states: dict[str, _State]) -> Iterator[Line]:
    for state in states.values():
        staying = applied(indexed("S", state.id), T)
        for arc in state.leaving:
            yield row(arc.running, EQUALS, n.OfArc(_survival(arc), arc.key)), state.id
        yield (
            row(staying, EQUALS, row(*(arc.running for arc in state.leaving)) if state.leaving else ONE),
            state.id,
        )
        for arc in state.leaving:
            others = [each.running for each in state.leaving if each is not arc]
            if arc.law is None:
                density = product_math([rate_factor(arc.rate), staying])
            elif arc.law.name == FIXED:
                density = row(
                    applied(n.Symbol("δ"), row(T, MINUS, rate_factor(arc.law.arguments[0]))), *others
                )
            else:
                density = row(arc.function("f", T), *others)
            yield row(arc.function("q", T), EQUALS, density), state.id


def _survival(arc: _Arc) -> Math:
    def decay(exponent: Math) -> Math:
        return applied(n.Symbol("exp"), row(MINUS, exponent))

    def normal(above: Math, below: Math) -> Math:
        return applied(n.Symbol("Φ"), n.Ratio(above, below))

    if arc.law is None:
        return decay(product_math([rate_factor(arc.rate), T]))
    first, second = rate_math(arc.law.arguments[0]), rate_math(arc.law.arguments[-1])
    match arc.law.name:
        case "weibull":
            return decay(n.Script(n.Brackets(n.Ratio(T, second)), sup=first))
        case "gamma":
            function = n.Symbol("Γ")
            return n.Ratio(
                applied(function, row(first, n.Operator(";"), n.Ratio(T, second))), applied(function, first)
            )
        case "normal":
            return n.Ratio(normal(row(first, MINUS, T), second), normal(first, second))
        case "lognormal":
            return normal(row(first, MINUS, applied(n.Symbol("ln"), T)), second)
        case "fixed":
            return n.Brackets(row(T, n.Operator("<"), first), "[]")
    return decay(product_math([rate_factor(arc.law.arguments[0]), T]))


def _integral(top: Math, variable: Math, *factors: Math) -> Math:
    return row(n.Script(n.Operator("∫"), ZERO, top), n.Text(" "), *factors, n.Text(" d"), variable)


def _renewal(states: dict[str, _State]) -> Iterator[Line]:
    for state in states.values():
        terms: list[Math] = []
        for arc in state.entering:
            source = states[arc.key[0]]
            terms += source.at_start(arc.function("q", T))
            entries = applied(indexed("h", source.id), _U)
            terms += [_integral(T, _U, entries, arc.function("q", _LATER))] * bool(source.entering)
        if state.entering:
            yield row(applied(indexed("h", state.id), T), EQUALS, joined(PLUS, terms)), state.id
    for state in states.values():
        staying = indexed("S", state.id)
        later = _integral(T, _U, applied(indexed("h", state.id), _U), applied(staying, _LATER))
        terms = [*state.at_start(applied(staying, T)), *[later] * bool(state.entering)]
        yield row(probability(state.id, T), EQUALS, joined(PLUS, terms)), state.id


def _transformed(states: dict[str, _State]) -> Iterator[Line]:
    def times(state: _State, factor: Math) -> list[Math]:
        entries = applied(indexed("h", state.id), S)
        if not state.entering:
            return state.at_start(factor)
        return [
            row(n.Brackets(row(*state.at_start(), PLUS, entries)) if state.at_start() else entries, factor)
        ]

    for state in (each for each in states.values() if each.entering):
        terms = [term for arc in state.entering for term in times(states[arc.key[0]], arc.function("q", S))]
        yield row(applied(indexed("h", state.id), S), EQUALS, joined(PLUS, terms)), state.id
    for state in states.values():
        terms = times(state, applied(indexed("S", state.id), S))
        yield row(probability(state.id, S), EQUALS, joined(PLUS, terms)), state.id


def _embedded(states: dict[str, _State]) -> Iterator[Line]:
    endless = n.Operator("∞")
    for state in states.values():
        for arc in state.leaving:
            yield row(arc.share, EQUALS, _integral(endless, T, arc.function("q", T))), state.id
        mean = _integral(endless, T, applied(indexed("S", state.id), T)) if state.leaving else endless
        yield row(indexed("m", state.id), EQUALS, mean), state.id


def _steady(states: dict[str, _State]) -> Iterator[Line]:
    if ends := [state for state in states.values() if not state.leaving]:
        # Where the moves come to an end, a state's limit is the probability of ever entering it.
        yield from _visits(states, lambda state: bool(state.leaving))
        for state in ends:
            yield row(indexed("p", state.id), EQUALS, _arrivals(state, states, lambda _: True)), state.id
    else:
        for state in states.values():
            terms = [row(indexed("π", arc.key[0]), arc.share) for arc in state.entering]
            yield row(indexed("π", state.id), EQUALS, joined(PLUS, terms)), state.id
        yield row(joined(PLUS, [indexed("π", each) for each in states]), EQUALS, ONE), None
        cycle = joined(PLUS, [row(indexed("π", each), indexed("m", each)) for each in states])
        yield row(n.Symbol("m"), EQUALS, cycle), None
        yield (
            row(indexed("p", "i"), EQUALS, n.Ratio(row(indexed("π", "i"), indexed("m", "i")), n.Symbol("m"))),
            None,
        )
    yield (
        row(AVAILABILITY, EQUALS, joined(PLUS, [indexed("p", s.id) for s in states.values() if s.operable])),
        None,
    )


def _arrivals(state: _State, states: dict[str, _State], counts: Callable[[_State], bool]) -> Math:
    terms = [row(indexed("n", arc.key[0]), arc.share) for arc in state.entering if counts(states[arc.key[0]])]
    return joined(PLUS, [*state.at_start(), *terms])


def _visits(states: dict[str, _State], counts: Callable[[_State], bool]) -> Iterator[Line]:
    for state in filter(counts, states.values()):
        yield row(indexed("n", state.id), EQUALS, _arrivals(state, states, counts)), state.id


def _mttf(states: dict[str, _State]) -> Iterator[Line]:
    yield from _visits(states, lambda state: state.operable)
    operable = [state.id for state in states.values() if state.operable]
    for each in operable:
        yield row(indexed("T", each), EQUALS, indexed("n", each), TIMES, indexed("m", each)), each
    yield row(MTTF, EQUALS, joined(PLUS, [indexed("T", each) for each in operable])), None


def remark(diagram: Diagram, kind: str) -> str:
    """Translatable."""
    is_ending = kind == "steady" and len({arc.source for arc in diagram.arcs}) < len(diagram.states)
    return _ENDING if is_ending else REMARKS[kind]


_ENDING = translatable(
    "n is the mean number of visits to a state. A state that is never left has, in the limit, the "
    "probability of ever entering it, and a state that is left for good has 0."
)
_WRITERS: dict[str, Callable[[dict[str, _State]], Iterator[Line]]] = {
    "difference": _holding,
    "kolmogorov": _renewal,
    "laplace": _transformed,
    "matrix": _embedded,
    "steady": _steady,
    "mttf": _mttf,
}
