"""Values typed with units, as plain expressions in a model's unit of time.

A unit stands after a number: `4 h`, `1/(30 min)`, `λ + 120 FIT`. A word that the model declares is a
parameter, never a unit. Conversion is exact.
"""

import re
from collections.abc import Collection, Container, Iterable, Mapping
from enum import Enum, auto
from fractions import Fraction
from functools import cached_property, lru_cache
from graphlib import CycleError, TopologicalSorter
from typing import NamedTuple

from solvers.common import limits
from solvers.common.errors import ExpressionError, InputError, excerpt
from solvers.common.translation import tr
from solvers.expressions.law_text import FIELD_POWERS, law_pointer, law_text
from solvers.expressions.names import display_name, name_parts, two_readings
from solvers.expressions.parser import lone_name, names_used, parse, read, respell
from solvers.expressions.tree import (
    Constant,
    Expression,
    Negation,
    Parameter,
    Power,
    Product,
    Sum,
    evaluate,
    exact_text,
    names_in,
)
from solvers.expressions.units import RATE_UNIT, TIME_WORD, hours_in, normalized, rate_unit, time_unit

_NUMBER = r"(?:\d{1,3}(?: \d{3})+(?![\d.,])|\d+(?:[.,]\d*)?|[.,]\d+)(?:[eе][-+]?\d+)?"
_CONSTANT = rf"(?>{_NUMBER})|\((?:[\d .,+\-·×*^/]|(?<=\d)[eе])+\)"
_FAILURES = r"(?:failures?|отказ\w*|відмов\w*) ?"
_SUFFIX = (
    # In 1/(1000 h) the unit is that of the time in the brackets.
    rf"(?P<percent> ?%)?(?:(?! ?/ ?\( ?\d) ?(?:{_FAILURES})?"
    rf"(?P<open>[(\[])?(?P<rate>{RATE_UNIT})(?(open)[)\]])"
    rf"| ?(?P<time>{TIME_WORD})\.?)?"
)
# Names come first, so that the 1 of λ_1/h is no number.
_SCAN = re.compile(rf"[^\W\d]\w*|(?P<number>{_CONSTANT}){_SUFFIX}(?![\w~\u0303{{^])|{_NUMBER}", re.IGNORECASE)
_RANGE = re.compile(
    r"\s*(\d{1,20}(?:[.,]\d{1,20})?)\s*[-−–‐‑—]\s*(\d{1,20}(?:[.,]\d{1,20})?)\s*/?\s*[^\W\d]+\.?\s*"
)
# The name that stands for a unit while an expression is parsed.
_STAND_IN = "Omega_unit"


class Wanted(Enum):
    """What a value is to be."""

    RATE = auto()
    TIME = auto()
    NUMBER = auto()  # such as a probability
    ANY = auto()


FIELD_UNITS = {
    field: {-1: Wanted.RATE, 0: Wanted.NUMBER, 1: Wanted.TIME}[power] for field, power in FIELD_POWERS.items()
}


class UnitSpan(NamedTuple):
    """Where a unit stands in a `normalized` text, after the number that begins at `number`."""

    number: int
    start: int
    end: int
    word: str  # "" for a bare per cent sign
    match: re.Match[str]

    @property
    def power(self) -> int:
        return 1 if self.match["time"] else -1 if self.word else 0


def unit_spans(text: str, declared: Container[str] = ()) -> list[UnitSpan]:
    """The units in a value. `declared` are the model's parameters."""
    spans = _candidates(text)
    if not spans or not any(map(declared.__contains__, _unit_names(text))):
        return list(spans)
    return [span for span in spans if not any(name in declared for name in names_used(span.word))]


def value_names(text: str, declared: Container[str]) -> tuple[str, ...]:
    """The parameters in a value, which its units are not; none when it cannot be read."""
    if law := law_text(text):
        return tuple(dict.fromkeys(name for each in law.arguments for name in value_names(each, declared)))
    if not (spans := unit_spans(text, declared)):
        return names_used(text)
    return _names_beside(text, tuple(spans))


def with_dependencies(names: Iterable[str], parameters: Mapping[str, str | None]) -> list[str]:
    """The names, then every parameter that their definitions use, directly or not; each once."""
    found = list(dict.fromkeys(names))
    seen = set(found)
    for name in found:
        used = dict.fromkeys(value_names(parameters.get(name) or "", parameters))
        found += [each for each in used if each not in seen]
        seen.update(used)
    return found


@lru_cache(maxsize=16_384)
def is_rate_name(name: str) -> bool:
    return name_parts(name).base in ("λ", "μ")


def refuse_range(text: str, parameters: Collection[str]) -> None:
    """As an expression, `20-30 min` is 20 of the model's units less 30 minutes, which nobody means."""
    if (found := _RANGE.fullmatch(text)) and not value_names(text, parameters):
        low, high = (float(number.replace(",", ".")) for number in found.groups())
        if low < high:
            raise InputError(tr("“{text}” is a range: give one value, such as its mean", text=excerpt(text)))


class Converter:
    """Reads the values of one model. With no `time_unit`, no word is a unit.

    The parameters in `mean_times` are rates, so a time typed for one is inverted.
    """

    def __init__(
        self, parameters: Mapping[str, str | None], time_unit: str | None, mean_times: Collection[str] = ()
    ) -> None:
        self._parameters, self._time_unit, self._mean_times = parameters, time_unit, mean_times

    def spans(self, text: str) -> list[UnitSpan]:
        return [] if self._time_unit is None else unit_spans(text, self._parameters)

    def power(self, text: str) -> int:
        """1 for a time, −1 for a rate, and 0 where no unit says."""
        if (spans := self.spans(text)) and len(spans) == len(_candidates(text)) and not value_names(text, ()):
            return _constant_power(text)
        return self._power(*self.expression(text), guessing=False) or 0

    def is_percentage(self, text: str) -> bool:
        """Whether it is a number with %, or a parameter that is one."""
        own = self._parameters.get(lone_name(text) or "") or text
        return bool(re.fullmatch(r"[\d\s.,eE+-]+%\s*", own))

    def bearing(self, text: str) -> object:
        """All of the model that bears on a text: where this is equal, so is what `plain` gives."""
        names = names_used(text) if self._time_unit is None else value_names(text, self._parameters)
        return self._time_unit, tuple(self.spans(text)), tuple(map(self._powers.get, names))

    def parameter(self, name: str) -> str:
        """The plain text of a parameter that has a value."""
        text = self._parameters[name] or ""
        if not self._powers.get(name):
            return self.plain(text)
        is_time = self.power(text) == 1
        if is_time and any(is_rate_name(used) for used in self._times_in(text)):
            self._check(text, Wanted.RATE, 1, None)  # ν = 2μ with μ = 4 h is not meant as 8 h
        return self._plain(text, inverted=is_time and name in self._mean_times)

    def plain(self, text: str, wanted: Wanted = Wanted.ANY) -> str:
        """The value with no units. A time that stands alone where a rate is wanted is a mean time.

        Raises InputError for a value of another kind than is wanted. A text that no unit bears on, readable
        or not, comes back as it is.
        """
        if law := law_text(text):
            return str(law.rewritten(lambda argument, field: self.plain(argument, FIELD_UNITS[field])))
        if not self.spans(text) and not any(map(self._powers.get, names_used(text))):
            return text
        expression, units = self.expression(text)
        power = self._power(expression, units, guessing=False)
        if power is None:
            raise InputError(tr("“{text}” adds values of different kinds", text=excerpt(text)))
        if wanted is Wanted.RATE and power == 1 and _stands_alone(expression, units):
            return self._plain(text, inverted=True)
        if wanted is not Wanted.ANY:
            self._check(text, wanted, power, self._power(expression, units, guessing=True))
        return self._plain(text, inverted=False)

    def rate_of_mean_time(self, text: str) -> str:
        """The plain rate for a mean time, which may have no unit."""
        time = self.plain(text, Wanted.TIME)
        expression = read(time)
        if names_in(expression):
            return self._plain(time, inverted=True)
        return _constant_text(evaluate(expression, {}), inverted=True)

    def _check(self, text: str, wanted: Wanted, power: int, guessed: int | None) -> None:
        """`guessed` takes each λ and μ with no unit for a rate, as in 2λ²τ with τ = 4 h."""
        expected = {Wanted.RATE: -1, Wanted.TIME: 1}.get(wanted, 0)
        times = self._times_in(text)
        suspects = [name for name in times if is_rate_name(name)]
        if expected in (guessed, power) or (power == 0 and not suspects):
            return
        shown = excerpt(text)
        if wanted is Wanted.RATE and (pointer := law_pointer(text)):
            raise InputError(f"{tr('the units of “{text}” are not those of a rate', text=shown)}; {pointer}")
        if wanted is Wanted.RATE and (suspects or (power == 1 and times)):
            name = (suspects or times)[0]
            raise InputError(
                tr(
                    "“{text}” is no rate, as {name} is a time: write {name} = 1/({value}), or divide by it",
                    text=shown,
                    name=display_name(name),
                    value=excerpt(self._parameters[name]),
                )
            )
        if wanted is Wanted.RATE and power == 1:
            raise InputError(tr("“{text}” is a time, but a rate is expected: give its inverse", text=shown))
        messages = {
            Wanted.RATE: tr("the units of “{text}” are not those of a rate", text=shown),
            Wanted.TIME: tr("the units of “{text}” are not those of a time", text=shown),
        }
        raise InputError(messages.get(wanted) or tr("“{text}” should be a number with no unit", text=shown))

    def _times_in(self, text: str) -> list[str]:
        return [name for name in value_names(text, self._parameters) if self._powers.get(name) == 1]

    def _plain(self, text: str, inverted: bool) -> str:
        if spans := self.spans(text):
            expression, units = self.expression(text)
            factors = {name: self._factor(span, text) for name, span in units.items()}
            if factors.keys() >= set(names_in(expression)):
                return _constant_text(evaluate(expression, factors), inverted)
            spelled = {name: f"({exact_text(factor)})" for name, factor in factors.items()}
            text = respell(_with_stand_ins(text, spans), spelled.get).replace("*(1) ", "")
        if not inverted:
            return text
        return f"1/{text.strip()}" if isinstance(parse(text), Parameter) else f"1/({text})"

    def _factor(self, span: UnitSpan, text: str) -> Fraction:
        share = Fraction(1, 100 if span.match["percent"] else 1)
        if not span.word:
            return share
        own = (self._time_unit or "").strip(" .")
        # The same word means the same, even where that is not known, as with год.
        same = span.word.lower() == own.lower()
        hours = time_unit(own, True).hours if same else hours_in(own)
        if hours is None:
            message = tr(
                "“{text}” cannot be converted to “{unit}”: set the model's time unit, such as h or year",
                text=excerpt(text),
                unit=excerpt(own),
            )
            raise InputError(message)
        if span.power > 0:
            return share * time_unit(span.word, same or None).factor(hours)
        scale, unit = rate_unit(span.match, same or None)
        return share * scale * unit.factor(hours)

    def expression(self, text: str) -> tuple[Expression, dict[str, UnitSpan]]:
        """The tree, with a stand-in parameter for each unit."""
        if not (spans := self.spans(text)) or law_text(text):
            return read(text), {}
        refuse_range(text, self._parameters)
        shown = normalized(text)
        for span in spans:
            if span.power > 0 and shown[: span.number].rstrip().endswith("/"):
                above, below = shown[: span.number].rstrip()[:-1].strip(), shown[span.number : span.start]
                first, second = f"{above}/({below} {span.word})", f"({above}/{below}) {span.word}"
                raise two_readings(excerpt(text), first, second, span.start)
        units = {f"{_STAND_IN}{place}": span for place, span in enumerate(spans)}
        try:
            return parse(_with_stand_ins(text, spans)), units
        except ExpressionError as error:
            cause = re.sub(rf"{_STAND_IN}\d+", lambda name: units[name[0]].word or "%", str(error))
            raise InputError(tr("cannot read “{text}”: {cause}", text=excerpt(text), cause=cause)) from None

    @cached_property
    def _powers(self) -> dict[str, int]:
        """Of each parameter that a unit bears on. One that cannot be read has none."""
        texts = {name: text for name, text in self._parameters.items() if text}
        powers: dict[str, int] = {}
        if not any(map(self.spans, texts.values())):
            return powers
        # `_power` reads this while it is filled, each parameter after those it uses.
        self.__dict__["_powers"] = powers
        uses = {name: value_names(text, self._parameters) for name, text in texts.items()}
        try:
            order = [name for name in TopologicalSorter(uses).static_order() if name in texts]
        except CycleError:
            order = list(texts)
        for name in order:
            try:
                power = self.power(texts[name])
            except InputError:
                continue
            powers[name] = -1 if power == 1 and name in self._mean_times else power
        return powers

    def _power(self, node: Expression, units: Mapping[str, UnitSpan], guessing: bool) -> int | None:
        """The power of time in an expression's unit; None where the terms of a sum disagree.

        A term with no unit is in the model's own, and so agrees with any other.
        """

        def power(node: Expression) -> int:
            match node:
                case Constant():
                    return 0
                case Parameter(name):
                    known = units[name].power if name in units else self._powers.get(name, 0)
                    return known or -(guessing and is_rate_name(name))
                case Negation():
                    return power(node.operand)
                case Power():
                    return power(node.base) * node.exponent
                case Product():
                    return sum(map(power, node.factors)) - sum(map(power, node.divisors))
                case Sum():
                    (only,) = set(map(power, node.terms)) - {0} or {0}
                    return only

        try:
            return power(node)
        except ValueError:
            return None


@lru_cache(maxsize=16_384)
def _candidates(text: str) -> tuple[UnitSpan, ...]:
    if len(text) > limits.EXPRESSION_LENGTH:
        return ()
    spans = []
    if law := law_text(text):
        text = str(law)
    for found in _SCAN.finditer(normalized(text)):
        if found["number"] and found.end("number") < found.end():
            word = found["time"] or found["per"] or found["inverse"] or found["named"] or ""
            if _is_unit(word, found):
                spans.append(UnitSpan(found.start(), found.end("number"), found.end(), word, found))
    return tuple(spans)


@lru_cache(maxsize=16_384)
def _unit_names(text: str) -> tuple[str, ...]:
    """The parameters that the words of its units would be, if they were declared."""
    return tuple(name for span in _candidates(text) for name in names_used(span.word))


@lru_cache(maxsize=16_384)
def _names_beside(text: str, spans: tuple[UnitSpan, ...]) -> tuple[str, ...]:
    names = names_used(_with_stand_ins(text, list(spans)))
    return tuple(name for name in names if not name.startswith(_STAND_IN))


@lru_cache(maxsize=16_384)
def _constant_power(text: str) -> int:
    """Of a value with units and no parameters. A plant has thousands, and an edit changes one."""
    reader = Converter({}, "")
    return reader._power(*reader.expression(text), guessing=False) or 0


def _is_unit(word: str, found: re.Match[str]) -> bool:
    """Of single letters, h is a unit wherever it stands, and d and y only after a space."""
    if len(word) != 1 or word in "hч":
        return True
    return word in "dy" and found.string[found.end("number")] == " "


def _with_stand_ins(text: str, spans: list[UnitSpan]) -> str:
    text = normalized(text)
    for place, span in reversed(list(enumerate(spans))):
        number = re.sub(r"(?<=\d) (?=\d{3})", "", text[span.number : span.start])  # 50 000 h
        text = f"{text[: span.number]}{number}*{_STAND_IN}{place} {text[span.end :]}"
    return text


def _stands_alone(expression: Expression, units: Container[str]) -> bool:
    """Whether it is one parameter, one number with its unit, or a sum of such numbers.

    2·4 h may mean two crews or 8 h, and μ + ν is meant as a sum of rates.
    """
    match expression:
        case Sum(terms):
            literal = all(name in units for name in names_in(expression))
            return literal and all(_stands_alone(term, units) for term in terms)
        case Parameter():
            return True
        case Negation(operand):
            return _stands_alone(operand, units)
        case Product((number, Parameter(unit)) | (number, Power(Constant(10), _), Parameter(unit)), ()):
            return unit in units and not names_in(number)
    return False


def _constant_text(value: Fraction, inverted: bool) -> str:
    """A mean time of 48 h stays 1/48, as a textbook writes it."""
    if not inverted:
        return exact_text(value)
    if not value:
        raise InputError(tr("a mean time must be above 0"))
    return f"1/{value}" if value.denominator == 1 and value > 1 else exact_text(1 / value)
