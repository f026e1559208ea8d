"""Names, rates and state markings as notation."""

import re
from collections.abc import Container, Mapping
from functools import lru_cache

from solvers.common.errors import InputError
from solvers.common.translation import decimal_mark
from solvers.expressions.conversion import Converter, UnitSpan, unit_spans
from solvers.expressions.law_text import LawText, law_text
from solvers.expressions.names import marking_pieces, name_parts
from solvers.expressions.parser import names_used, parse
from solvers.expressions.tree import Constant, Expression, Negation, Parameter, Power, Product, Sum, names_in
from solvers.notation import nodes as n
from solvers.notation.nodes import MINUS, ONE, PLUS, TIMES, Math, row
from solvers.notation.numbers import written_number
from solvers.notation.spelling import with_spoken_hours

# Each unit, by the name that stands for it in a tree.
Units = Mapping[str, Math]
_NO_UNITS: Units = {}


def name_math(name: str) -> Math:
    base, tilde, subscripts = name_parts(name)
    index: Math | None = None
    for subscript in reversed(subscripts):
        index = index_math(subscript) if index is None else n.Script(index_math(subscript), index)
    symbol = n.Tilde(n.Symbol(base)) if tilde else n.Symbol(base)
    return symbol if index is None else n.Script(symbol, index)


def index_math(text: str) -> Math:
    """A subscript or a state's id."""
    if text.isascii() and text.isdigit():
        return n.Number(text)
    return n.Symbol(text) if text.isalnum() else n.Text(text)


def rate_math(text: str) -> Math:
    """A rate with no units as mathematics; as it was typed when it cannot be read, and `?` when empty."""
    if law := law_text(text):
        return _law_math(law, list(map(rate_math, law.arguments)))
    return _rate_math(text)


@lru_cache(maxsize=4096)
def _rate_math(text: str) -> Math:
    try:
        return expression_math(parse(text))
    except InputError:
        return n.Text(text.strip() or "?")


def value_math(text: str, declared: Container[str]) -> Math:
    """A value as it was typed, with its units upright. `declared` are the model's parameters."""
    if law := law_text(text):
        return _law_math(law, [value_math(argument, declared) for argument in law.arguments])
    if not unit_spans(text, declared):
        return rate_math(text)
    text = with_spoken_hours(text, declared)
    return _math_with_units(text, unit_names(text, declared))


def _law_math(law: LawText, arguments: list[Math]) -> Math:
    """A semicolon parts the arguments where the comma is the decimal mark."""
    separator = n.Text(", " if decimal_mark() == "." else "; ")
    parts = [part for argument in arguments for part in (separator, argument)]
    return row(n.Symbol(law.name), n.Brackets(row(*parts[1:])))


def unit_names(text: str, declared: Container[str]) -> tuple[str, ...]:
    """The declared names that would otherwise be units in the text: all of `declared` that bears on it."""
    return tuple(name for span in unit_spans(text) for name in names_used(span.word) if name in declared)


@lru_cache(maxsize=4096)
def _math_with_units(text: str, declared: tuple[str, ...]) -> Math:
    try:
        expression, spans = Converter(dict.fromkeys(declared), "").expression(text)
    except InputError:
        return n.Text(text.strip())
    return expression_math(expression, {name: _unit_math(unit_of(span)) for name, span in spans.items()})


def unit_of(span: UnitSpan) -> str:
    """The unit as it was typed."""
    return span.match.string[span.start : span.end].strip()


def marking_math(label: str) -> Math:
    """A state's label, with `!A` as A under a bar."""
    pieces = marking_pieces(label)
    return n.Row(tuple(n.Overbar(n.Text(text)) if failed else n.Text(text) for text, failed in pieces))


def expression_math(expression: Expression, units: Units = _NO_UNITS) -> Math:
    match expression:
        case Constant():
            return written_number(expression.text)
        case Parameter():
            return name_math(expression.name)
        case Negation():
            return row(MINUS, factor_math(expression.operand, units))
        case Sum((first, *later)):
            return row(expression_math(first, units), *(_later_term(term, units) for term in later))
        case Product(factors, ()):
            return _factors(factors, units)
        case Product((*above, Parameter(last)), below) if last in units and not any(map(names_in, below)):
            return row(expression_math(Product(tuple(above), below), units), units[last])
        case Product():
            return n.Ratio(_factors(expression.factors, units), _factors(expression.divisors, units))
    assert isinstance(expression, Power)
    return n.Script(_base(expression.base, units), sup=_integer(expression.exponent))


def factor_math(expression: Expression, units: Units = _NO_UNITS) -> Math:
    """The expression, in brackets if it needs them to stand in a product."""
    inside = expression_math(expression, units)
    return n.Brackets(inside) if isinstance(expression, Sum | Negation) else inside


def product_math(factors: list[Math]) -> Math:
    """Factors side by side, with a dot only where they would run together."""
    items = factors[:1]
    for factor in factors[1:]:
        left, right = _edge(items[-1], -1), _edge(factor, 0)
        words = any(isinstance(end, n.Symbol | n.Text) and len(end.text) > 1 for end in (left, right))
        items += [TIMES, factor] if words or isinstance(right, n.Number | n.Ratio) else [factor]
    return row(*items)


def _edge(node: Math, end: int) -> Math:
    while isinstance(node, n.Row | n.Script | n.Tilde):
        if isinstance(node, n.Row):
            node = node.items[end]
        else:
            node = node.base if isinstance(node, n.Script) else node.inside
    return node


def _later_term(term: Expression, units: Units) -> Math:
    return expression_math(term, units) if isinstance(term, Negation) else row(PLUS, factor_math(term, units))


def _factors(factors: tuple[Expression, ...], units: Units) -> Math:
    if len(factors) == 1:
        return expression_math(factors[0], units)
    shown: list[Math] = []
    for factor in factors:
        if isinstance(factor, Parameter) and factor.name in units:
            shown[-1] = row(shown[-1], units[factor.name])
        else:
            shown.append(factor_math(factor, units))
    return product_math(shown[1:] if shown[0] == ONE else shown)


def _unit_math(unit: str) -> Math:
    """Upright, after a space unless it opens with a stroke."""
    pieces = re.split(r"\^?(-1$|(?<=\^)[-+]?\d+)", unit if unit.startswith("/") else " " + unit)
    bases, powers = pieces[:-1:2], pieces[1::2]
    raised = (n.Script(n.Text(base), sup=_integer(int(up))) for base, up in zip(bases, powers, strict=True))
    return row(*raised, *map(n.Text, filter(None, pieces[-1:])))


def _base(base: Expression, units: Units) -> Math:
    inside = expression_math(base, units)
    return inside if isinstance(base, Parameter) or isinstance(inside, n.Number) else n.Brackets(inside)


def _integer(value: int) -> Math:
    return row(MINUS, n.Number(str(-value))) if value < 0 else n.Number(str(value))
