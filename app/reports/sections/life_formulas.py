"""The formulas of residual life that a product calls for, each with the words that explain it."""

from collections.abc import Iterator
from functools import partial

from app.reports.document import Block, Formula, Paragraph, Table, sentence
from app.studies.life import GAMMA, READINESS, TAU, Y
from solvers.common.translation import tr
from solvers.life.elements import LAW_TITLES, Product
from solvers.notation.nodes import (
    EQUALS,
    MINUS,
    ONE,
    PLUS,
    ZERO,
    Brackets,
    Math,
    Number,
    Operator,
    Overbar,
    Ratio,
    Script,
    Symbol,
    Text,
    joined,
    row,
)
from solvers.notation.symbols import applied

_I, _K, _L, _M, _P, _T, _U, _R, _MU, _SIGMA, _THETA = map(Symbol, "iklmptuRμσθ")
_TWO, _INFINITY, _SPACE = Number("2"), Operator("∞"), Text(" ")
_LATER = row(TAU, PLUS, Y)


def formulas(product: Product) -> Iterator[Block]:
    kinds = {element.restoration for _, element in product.elements}
    yield from _notation(product)
    if "none" in kinds:
        yield Paragraph(tr("With no restoration the first failure ends the life:"))
        yield Formula(row(READINESS, EQUALS, _survival(_LATER)))
    if "full" in kinds:
        yield Paragraph(tr("After full restoration an element is as new, so the densities are convolutions:"))
        yield from _renewal(None, None)
    if "incomplete" in kinds:
        words = tr(
            "After incomplete restoration each life has its own law, marked by its number in brackets:"
        )
        yield Paragraph(words)
        yield from _renewal(Brackets(ONE), Brackets(row(_I, PLUS, ONE)))
    if "minimal" in kinds:
        yield from _minimal()
    yield from _operating_time("full" in kinds)
    yield from _residual_life()
    if product.conditions.load:
        yield from _load()


def _notation(product: Product) -> Iterator[Block]:
    yield Paragraph(
        sentence(
            tr(
                "An element may be restored {l} times, and failure {p} ends its life. One life has the "
                "density {f} and the survival function {survival}; the time to failure {i} has {f_i} and "
                "{survival_i}. The readiness {K} is the probability that the life has not ended by {tau} "
                "and that no failure comes in the next {y}."
            ),
            l=_L,
            p=row(_P, EQUALS, _L, PLUS, ONE),
            f=_density(_T),
            survival=_survival(_T),
            i=_I,
            f_i=_density(_T, _I),
            survival_i=_survival(_T, _I),
            K=READINESS,
            tau=TAU,
            y=Y,
        )
    )
    laws = [*(law for _, element in product.elements for law in element.laws), product.conditions.load]
    used = dict.fromkeys(law.name for law in laws if law)
    caption = tr("The laws; Φ is the standard normal distribution function")
    rows = [(tr(LAW_TITLES[name]), _law_survival(name)) for name in used]
    yield Table(
        [tr("Law"), _survival(_T)], rows, caption if {"normal", "lognormal"} & {*used} else tr("The laws")
    )


def _law_survival(name: str) -> Math:
    scaled, normal, gamma = row(_T, Text("/"), _THETA), Symbol("Φ"), Symbol("Γ")

    def standard(difference: Math) -> Math:
        return applied(normal, row(difference, Text("/"), _SIGMA))

    return {
        "exponential": applied(Symbol("exp"), row(MINUS, Symbol("λ"), _T)),
        "weibull": applied(Symbol("exp"), row(MINUS, Script(Brackets(scaled), sup=_K))),
        "gamma": row(applied(gamma, joined(Operator(","), [_K, scaled])), Text("/"), applied(gamma, _K)),
        "normal": row(standard(Brackets(row(_MU, MINUS, _T))), Text("/"), standard(_MU)),
        "lognormal": standard(Brackets(row(_MU, MINUS, Symbol("ln"), _SPACE, _T))),
    }[name]


def _renewal(first: Math | None, following: Math | None) -> Iterator[Block]:
    added = _integral(_T, _U, _density(row(_T, MINUS, _U), following), _density(_U, _I))
    start = row(_density(_T, ONE), EQUALS, _density(_T, first))
    yield Formula(row(start, Operator(";"), _SPACE, _density(_T, row(_I, PLUS, ONE)), EQUALS, added))
    term = _integral(TAU, _U, _survival(row(_LATER, MINUS, _U), following), _density(_U, _I))
    yield Formula(row(READINESS, EQUALS, _survival(_LATER, first), PLUS, _sum(_I, ONE, _L), term))


def _minimal() -> Iterator[Block]:
    def poisson(until: Math, time: Math, last: Math) -> Math:
        share = Ratio(Script(_hazard(time), sup=_K), row(_K, Operator("!")))
        return row(Script(Symbol("e"), sup=row(MINUS, _hazard(until))), _sum(_K, ZERO, last), share)

    definition = row(_hazard(_T), EQUALS, MINUS, Symbol("ln"), _SPACE, _survival(_T))
    words = tr("Minimal restoration leaves the hazard rate as it was. With {definition}:")
    yield Paragraph(sentence(words, definition=definition))
    yield Formula(row(_survival(_T, _P), EQUALS, poisson(_T, _T, _L)))
    yield Formula(row(READINESS, EQUALS, poisson(_LATER, TAU, _L)))


def _operating_time(stationary: bool) -> Iterator[Block]:
    mean, life = Script(Symbol("T"), Text("op")), Script(Symbol("T"), ZERO)
    words = tr("The γ-percent residual operating time solves {equation}, and the mean one is")
    yield Paragraph(sentence(words, equation=row(READINESS, EQUALS, GAMMA)))
    yield Formula(row(mean, EQUALS, _integral(_INFINITY, Y, READINESS)))
    if stationary:
        words = tr(
            "Under full restoration, with lives of mean {mean} and standard deviation {sd}, these tend to "
            "their stationary values as the limit and the elapsed time grow:"
        )
        yield Paragraph(sentence(words, mean=life, sd=Script(_SIGMA, ZERO)))
        limit = row(Ratio(life, _TWO), PLUS, Ratio(Script(_SIGMA, ZERO, _TWO), row(_TWO, life)))
        curve = row(Ratio(ONE, life), Script(Operator("∫"), Y, _INFINITY), _survival(_T), _by(_T))
        tends = Operator("→")
        yield Formula(row(mean, tends, limit, Operator(";"), _SPACE, READINESS, tends, curve))


def _residual_life() -> Iterator[Block]:
    yield Paragraph(tr("The residual life has this survival function and this mean:"))
    survival = row(_residual(Y), EQUALS, Ratio(_survival(_LATER, _P), _survival(TAU, _P)))
    mean = row(Script(Symbol("T"), Text("res")), EQUALS, _integral(_INFINITY, Y, _residual(Y)))
    yield Formula(row(survival, Operator(";"), _SPACE, mean))
    share, group = Script(GAMMA, sup=row(ONE, Text("/"), _M)), Symbol("g")
    words = tr(
        "For a group of {m} like elements, the γ-percent life solves {life}, and the γ-percent residual "
        "life solves {residual}. The customary estimate for the product is the least over its groups. That "
        "is optimistic: the exact value solves"
    )
    life, residual = row(_survival(_R, _P), EQUALS, share), row(_residual(_R), EQUALS, share)
    yield Paragraph(sentence(words, m=_M, life=life, residual=residual))
    yield Formula(
        row(Script(Operator("∏"), group), Script(_residual(_R, group), sup=Script(_M, group)), EQUALS, GAMMA)
    )
    yield Paragraph(
        tr(
            "The product's readiness is its structure function at the readiness of the elements, each name "
            "standing for its whole group in series."
        )
    )
    whole = applied(Symbol("R"), row(TAU, Operator(","), Y))
    words = tr(
        "With {readiness} for that function, the product's γ-percent residual operating time solves "
        "{equation}, and the mean one is"
    )
    yield Paragraph(sentence(words, readiness=whole, equation=row(whole, EQUALS, GAMMA)))
    yield Formula(row(Script(Symbol("T"), Text("op")), EQUALS, _integral(_INFINITY, Y, whole)))


def _load() -> Iterator[Block]:
    load, strength = Script(Symbol("Y"), _I), Script(Symbol("X"), _P)
    words = tr(
        "Let {load} be the time to failure {i} of the whole product, and {strength} the element's life. "
        "The unconditional readiness weights term {i} of the readiness by"
    )
    yield Paragraph(sentence(words, load=load, strength=strength, i=_I))
    event = row(Symbol("P"), Brackets(row(load, Operator("<"), strength), "{}"))
    yield Formula(row(event, EQUALS, _integral(_INFINITY, _T, _survival(_T, _P), _density(_T, load))))
    yield Paragraph(
        tr("The residual operating time under load is found from that readiness in the same way.")
    )


def _function(name: Math, time: Math, index: Math | None = None) -> Math:
    return applied(Script(name, index) if index else name, time)


_survival, _density = partial(_function, Overbar(Symbol("F"))), partial(_function, Symbol("f"))
_residual = partial(_function, Symbol("S"))
_hazard = partial(_function, Symbol("Λ"))  # cumulative


def _integral(end: Math, variable: Math, *factors: Math) -> Math:
    return row(Script(Operator("∫"), ZERO, end), *factors, _by(variable))


def _by(variable: Math) -> Math:
    return row(_SPACE, Symbol("d"), variable)


def _sum(index: Math, first: Math, last: Math) -> Math:
    return Script(Operator("∑"), row(index, EQUALS, first), last)
