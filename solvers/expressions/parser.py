"""Text to expression trees, and rewriting of names inside text."""

from collections.abc import Callable
from fractions import Fraction
from functools import lru_cache

from solvers.common import limits
from solvers.common.errors import ExpressionError, InputError, excerpt
from solvers.common.translation import tr
from solvers.expressions import tree
from solvers.expressions.law_text import ALONE, holds_law, law_pointer, law_text
from solvers.expressions.names import display_name, two_readings
from solvers.expressions.tokens import Token, tokens, too_large
from solvers.expressions.tree import Expression, evaluate, names_in

_FUNCTIONS = {"exp", "sqrt", "sin", "cos", "tan", "log", "ln", "lg"}
_CLOSERS = {"(": ")", "[": "]", "{": "}"}


class NotARate(ExpressionError):
    """A law where an expression is needed."""


@lru_cache(maxsize=16_384)
def parse(text: str) -> Expression:
    """Read an expression, or raise ExpressionError with the position of the fault."""
    if len(text) > limits.EXPRESSION_LENGTH:
        message = tr("an expression may have at most {count} characters", count=limits.EXPRESSION_LENGTH)
        raise ExpressionError(message, limits.EXPRESSION_LENGTH)
    if law_text(text):
        raise NotARate(
            tr("“{text}” is a law, and only a constant rate or a number will do here", text=excerpt(text))
        )
    try:
        return _Parser(text).whole()
    except ExpressionError as error:
        if holds_law(text) and text.count("(") == text.count(")"):
            raise ExpressionError(tr(ALONE), error.position) from None
        if pointer := law_pointer(text):
            raise ExpressionError(f"{error}; {pointer}", error.position) from None
        raise


def read(text: str) -> Expression:
    """Like `parse`, with the text and the position put into the message."""
    try:
        return parse(text)
    except ExpressionError as error:
        if not text.strip() or isinstance(error, NotARate):
            raise
        message = tr(
            "cannot read “{text}” at character {position}: {cause}",
            text=excerpt(text),
            position=error.position + 1,
            cause=error,
        )
        raise ExpressionError(message, error.position) from None


def parse_name(text: str) -> str:
    """The canonical spelling of a text that is one name."""
    expression = parse(text)
    if not isinstance(expression, tree.Parameter):
        raise ExpressionError(tr("“{text}” is not a name", text=excerpt(text)))
    return expression.name


def name_or_none(text: str) -> str | None:
    try:
        return parse_name(text)
    except InputError:
        return None


@lru_cache(maxsize=16_384)
def names_used(text: str) -> tuple[str, ...]:
    """The parameters in a text; none when it cannot be read."""
    try:
        return names_in(parse(text))
    except InputError:
        return ()


def lone_name(text: str) -> str | None:
    """The parameter that a text is, if it is just that."""
    expression = parse(text) if names_used(text) else None
    return expression.name if isinstance(expression, tree.Parameter) else None


def respell(text: str, spelling: Callable[[str], str | None]) -> str:
    """The text with each name replaced by `spelling(name)`, or kept where that is None."""
    if law := law_text(text):
        return str(law.rewritten(lambda argument, _: respell(argument, spelling)))
    if not names_used(text):
        return text
    for token in reversed([token for token in tokens(text) if token.kind == "name"]):
        if (new := spelling(token.text)) is not None:
            before, after = text[: token.start], text[token.end :]
            text = before + _gap(before, new) + new + (" " if after[:1].isalnum() else "") + after
    return text


def with_greek(text: str) -> str:
    """`2 lambda_A` as `2 λ_A`."""
    return respell(text, display_name)


def _gap(before: str, name: str) -> str:
    """A space wherever the name would fuse with what stands before it, as in `2e1` or `ab`."""
    last = before[-1:]
    if last.isdigit() and name in ("d", "y"):
        return ""  # `2 d` is two days
    return " " if last.isalpha() or last == "\u0303" or (last.isdigit() and name[0].isascii()) else ""


class _Parser:
    def __init__(self, text: str) -> None:
        self.text = text
        self.tokens = list(tokens(text))
        self.index = 0
        self.depth = 0

    @property
    def next(self) -> Token:
        return self.tokens[self.index]

    def take(self) -> Token:
        self.index += 1
        return self.tokens[self.index - 1]

    def whole(self) -> Expression:
        if self.next.kind == "end":
            raise ExpressionError(tr("nothing is written"))
        expression = self.sum()
        if self.next.kind != "end":
            raise self.unexpected()
        return expression

    def unexpected(self) -> ExpressionError:
        token = self.next
        if token.kind == "end":
            return ExpressionError(tr("a number or a name is missing at the end"), token.start)
        return ExpressionError(tr("“{text}” is out of place", text=self.source(token, token)), token.start)

    def source(self, first: Token, last: Token) -> str:
        return excerpt(self.text[first.start : last.end])

    def sum(self) -> Expression:
        terms = [self.signed(self.product)]
        while self.next.kind in ("+", "-"):
            self.refuse_flattened_power()
            negative = self.take().kind == "-"
            term = self.signed(self.product)
            terms.append(tree.Negation(term) if negative else term)
        return terms[0] if len(terms) == 1 else tree.Sum(tuple(terms))

    def refuse_flattened_power(self) -> None:
        """5·10⁻³ pasted as plain text loses its superscript, and would be 47."""
        *earlier, ten, minus, digits = self.tokens[max(self.index - 3, 0) : self.index + 2]
        scientific = [token.kind for token in earlier] in ([], ["number", "*"])
        tight = minus.kind == "-" and ten.end == minus.start and minus.end == digits.start
        if scientific and tight and ten.text == "10" and digits.text.isdigit():
            power = digits.text
            raise two_readings(self.source(ten, digits), f"10^-{power}", f"10 − {power}", minus.start)

    def signed(self, read: Callable[[], Expression]) -> Expression:
        negative = self.next.kind in ("+", "-") and self.take().kind == "-"
        return tree.Negation(read()) if negative else read()

    def product(self) -> Expression:
        first = self.next
        factors, divisors = [self.power()], []
        while True:
            if self.next.kind == "*":
                self.take()
                factors.append(self.signed(self.power))
            elif self.next.kind == "/":
                slash = self.take()
                divisors.append(self.signed(self.power))
                if self.juxtaposed():
                    raise self.ambiguous_divisor(first, slash)
            elif self.juxtaposed():
                factors.append(self.power())
            else:
                break
        return tree.Product(tuple(factors), tuple(divisors)) if len(factors) > 1 or divisors else factors[0]

    def juxtaposed(self) -> bool:
        # `1 000` and `λ 2` are more likely slips than products.
        after_bracket = self.tokens[self.index - 1].kind == ")"
        return self.next.kind in ("name", "(", "frac") or (self.next.kind == "number" and after_bracket)

    def ambiguous_divisor(self, first: Token, slash: Token) -> ExpressionError:
        factor = self.next
        self.power()
        last = self.tokens[self.index - 1]
        above, below = self.text[first.start : slash.start], self.text[slash.end : factor.start]
        rest = self.source(factor, last)
        return two_readings(
            self.source(first, last),
            f"({above}/{below.strip()}){rest}",
            f"{above}/({below}{rest})",
            factor.start,
        )

    def power(self) -> Expression:
        self.depth += 1
        if self.depth > limits.NESTING:
            message = tr("brackets may nest at most {count} deep", count=limits.NESTING)
            raise ExpressionError(message, self.next.start)
        base, position = self.atom(), self.next.start
        if self.next.kind == "raised":
            base = tree.Power(base, _whole_number(tree.Constant(Fraction(self.take().text), ""), position))
        elif self.next.kind == "^":
            self.take()
            base = tree.Power(base, _whole_number(self.signed(self.power), position))
        self.depth -= 1
        return base

    def atom(self) -> Expression:
        if self.next.kind == "number":
            text = self.take().text
            return tree.Constant(Fraction(text), text)
        if self.next.kind == "name":
            return _parameter(self.take())
        if self.next.kind == "frac":
            self.take()
            return tree.Product((self.bracket(),), (self.bracket(),))
        return self.bracket()

    def bracket(self) -> Expression:
        if self.next.kind != "(":
            raise self.unexpected()
        opening = self.take()
        inside = self.sum()
        if self.next.kind == "end":
            raise ExpressionError(tr("this bracket is never closed"), opening.start)
        if self.next.text != _CLOSERS[opening.text]:
            raise self.unexpected()
        self.take()
        return inside


def _parameter(token: Token) -> tree.Parameter:
    if token.text in ("s", "t"):
        message = tr("the name {name} is reserved: s is the Laplace variable and t is time", name=token.text)
        raise ExpressionError(message, token.start)
    if token.text in _FUNCTIONS:
        raise ExpressionError(tr("functions such as {name} cannot be used", name=token.text), token.start)
    return tree.Parameter(token.text)


def _whole_number(exponent: Expression, position: int) -> int:
    try:
        value = None if names_in(exponent) else evaluate(exponent, {})
    except InputError as error:
        raise ExpressionError(str(error), position) from None
    if value is None or value.denominator != 1:
        raise ExpressionError(tr("a power must be a whole number"), position)
    if abs(value) > limits.EXPONENT:
        raise too_large(position)
    return int(value)
