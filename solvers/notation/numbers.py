"""How a number is printed: the one rule for the window, the command, reports and closed forms.

No number below 1 is printed as 1, and a bounded one has only the digits that both its ends share.
Files and JSON keep every digit, and do not come through here.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal
from fractions import Fraction

from solvers.common.translation import with_decimal_mark
from solvers.notation.nodes import MINUS, ONE, TIMES, Math, Number, Operator, Script, Text, row
from solvers.notation.plain_text import to_text

DIGITS = 6
# Nobody counts more nines than these, and a double holds few more.
_MOST_DECIMALS = 14
_WIDE = Context(prec=60)
_RANGE = " … "

Real = float | Fraction | Decimal


class Probability(float):
    """A probability with its complement, which keeps the digits that a double loses near 1."""

    complement: float

    def __new__(cls, value: float, complement: float | None = None) -> "Probability":
        if isinstance(value, Bounded):
            return _BoundedProbability(value, complement)
        number = super().__new__(cls, value)
        number.complement = float(1 - value if complement is None else complement)
        return number


class Bounded(float):
    """A number of at least 0 that is known to lie between two ends. Its value is their midpoint.

    It keeps its ends when it is multiplied or divided by an exact positive number, and in a `Probability`.
    Any other arithmetic gives a plain float.
    """

    low: float
    high: float

    def __new__(cls, low: float, high: float | None = None) -> "Bounded":
        high = low if high is None else high
        number = float.__new__(cls, (low + high) / 2)
        number.low, number.high = float(low), float(high)
        return number

    @property
    def width(self) -> float:
        """Relative to the midpoint."""
        return (self.high - self.low) / float(self) if self.high else 0.0

    def __mul__(self, factor: float | Fraction) -> float:
        if isinstance(factor, int | float | Fraction) and not isinstance(factor, Bounded) and factor > 0:
            return Bounded(self.low * factor, self.high * factor)
        return float(self) * factor

    __rmul__ = __mul__

    def __truediv__(self, divisor: float | Fraction) -> float:
        if isinstance(divisor, int | float | Fraction) and not isinstance(divisor, Bounded) and divisor > 0:
            return Bounded(self.low / divisor, self.high / divisor)
        return float(self) / divisor


class _BoundedProbability(Bounded, Probability):
    def __new__(cls, value: float, complement: float | None = None) -> "_BoundedProbability":
        low, high = ends(value)
        number = float.__new__(cls, value)
        number.low, number.high = low, high
        number.complement = complement if isinstance(complement, Bounded) else Bounded(1 - high, 1 - low)
        return number


def ends(value: float) -> tuple[float, float]:
    """Those of an exact number are the number itself."""
    return (value.low, value.high) if isinstance(value, Bounded) else (value, value)


def bounds_among(values: Mapping[str, object]) -> dict[str, tuple[float, float]]:
    return {key: ends(value) for key, value in values.items() if isinstance(value, Bounded)}


@dataclass(frozen=True)
class Numeral:
    """A rounded number, to be shown as notation, as text or in a terminal."""

    mantissa: str  # unsigned digits with a point, "∞", or "—" for what does not exist
    exponent: int | None = None
    negative: bool = False
    below_one: bool = False  # the number is 1 minus this
    up_to: "Numeral | None" = None  # the number lies between this and that

    def __float__(self) -> float:
        """Of a finite number; the low end of a range."""
        size = float(f"{self.mantissa}e{self.exponent or 0}")
        return 1 - size if self.below_one else -size if self.negative else size

    @property
    def math(self) -> Math:
        if self.up_to:
            return row(replace(self, up_to=None).math, Text(_RANGE), self.up_to.math)
        if not self.mantissa[0].isdigit():
            size: Math = Operator("∞") if self.mantissa == "∞" else Text(self.mantissa)
        elif self.exponent is None:
            size = Number(self.mantissa)
        else:
            power = Script(Number("10"), sup=Numeral(str(abs(self.exponent)), None, self.exponent < 0).math)
            size = power if self.mantissa == "1" else row(Number(self.mantissa), TIMES, power)
        return row(ONE, MINUS, size) if self.below_one else row(MINUS, size) if self.negative else size

    @property
    def text(self) -> str:
        """`−1.5·10⁻⁷`, with the language's decimal mark."""
        return with_decimal_mark(to_text(self.math))

    @property
    def plain(self) -> str:
        """`-1.5e-07`, for terminals and messages, with the language's decimal mark."""
        sign = "1 − " if self.below_one else "-" * self.negative
        power = "" if self.exponent is None else f"e{self.exponent:+03}"
        rest = _RANGE + self.up_to.plain if self.up_to else ""
        return sign + with_decimal_mark(self.mantissa) + power + rest


def rounded(value: Real | None, digits: int = DIGITS, zeros: bool = False) -> Numeral:
    """To so many significant digits, with trailing zeros if asked.

    Just below 1 there are as many more as show three digits of the distance from 1.
    """
    if value is None or (isinstance(value, float) and math.isnan(value)):
        return Numeral("—")
    if isinstance(value, Bounded):
        return _shared_digits(value, digits)
    exact = _decimal(value)
    if exact.is_infinite() or not exact:
        return Numeral("∞" if exact else "0", negative=exact < 0)
    size, shortfall = exact.copy_abs(), _shortfall(value)
    if 0 < shortfall < Decimal(10) ** -min(digits, 3):
        if (
            isinstance(value, Probability | Fraction)
            and exact > 0
            and 1 - shortfall.adjusted() > _MOST_DECIMALS
        ):
            return _by_complement(shortfall)
        size = _WIDE.subtract(1, shortfall)
        digits = max(digits, min(2 - shortfall.adjusted(), _MOST_DECIMALS + 1))
    size = size.normalize(Context(prec=digits))
    if zeros:
        return replace(_with_digits(size, digits), negative=exact < 0)
    if -5 < size.adjusted() < digits:
        return Numeral(f"{size:f}", negative=exact < 0)
    mantissa, exponent = f"{size:e}".split("e")
    return Numeral(mantissa, int(exponent), exact < 0)


def estimated(value: float, error: float) -> Numeral:
    """To the decimal place of its error's first digit, so that only the last digit is uncertain."""
    if not 0 < error < math.inf:
        return rounded(value)
    place = _decimal(float(f"{error:.0e}") * 1.01).adjusted()
    size = _decimal(value).quantize(Decimal(1).scaleb(place), context=Context(prec=1000))
    digits = size.adjusted() - place + 1
    if not size or digits > DIGITS:
        return rounded(size, max(min(digits, _MOST_DECIMALS), DIGITS))
    return rounded(size, DIGITS) if place >= 0 else rounded(size, digits, zeros=True)


def six_decimals(probability: Real) -> Numeral:
    """An availability as courses ask for it; in more digits where six decimals would read as 0 or 1."""
    if math.isnan(probability):
        return rounded(None)
    if isinstance(probability, Bounded):
        return _shared_digits(probability, DIGITS)
    exact, shortfall = _decimal(probability), _shortfall(probability)
    if 0 < exact < Decimal("0.001"):
        return rounded(probability)
    if not 0 < shortfall <= Decimal("5e-7"):
        return Numeral(f"{exact.copy_abs():.6f}")
    decimals = 1 - shortfall.adjusted()
    if decimals > _MOST_DECIMALS:
        return _by_complement(shortfall)
    return Numeral(f"{_WIDE.subtract(1, shortfall):.{decimals}f}")


def number_text(value: Real | None, digits: int = DIGITS, zeros: bool = False) -> str:
    return rounded(value, digits, zeros).text


def number_math(value: Real | None, digits: int = DIGITS) -> Math:
    return rounded(value, digits).math


def is_shown_exactly(value: Fraction, digits: int = DIGITS) -> bool:
    """Whether `rounded` loses nothing, so that the sign before it is = and not ≈."""
    shown = rounded(value, digits)
    size = Fraction(f"{shown.mantissa}e{shown.exponent or 0}")
    return (1 - size if shown.below_one else size) == abs(value)


def bounds_numeral(value: Bounded, most_digits: int = _MOST_DECIMALS) -> Numeral:
    """Both ends, rounded outwards to the digits that show two of the distance between them."""
    low, high = Decimal(value.low), Decimal(value.high)
    if isinstance(value, Probability) and value.low > 0.9:
        high, low = (_WIDE.subtract(1, Decimal(end)) for end in ends(value.complement))
    is_range = high.is_finite() and low < high
    digits = (
        min(max(high.adjusted() - (high - low).adjusted() + 2, 3), _MOST_DECIMALS) if is_range else DIGITS
    )
    nines = -1 - (1 - low).adjusted() if 0 < low < 1 else 0
    digits = min(digits, max(most_digits, nines + 3))
    first, last = Context(digits, ROUND_FLOOR).plus(low), Context(digits, ROUND_CEILING).plus(high)
    return replace(rounded(first, max(digits, DIGITS)), up_to=rounded(last, max(digits, DIGITS)))


def addends(terms: Sequence[float], total: Numeral) -> list[Numeral]:
    """To one decimal place: the first at which their sum, as printed, rounds to `total`."""
    if total.exponent is None and not (total.below_one or total.up_to) and total.mantissa[0].isdigit():
        shown = Decimal(total.mantissa)
        # A total without its trailing zeros stands for six digits all the same.
        least = max(len(total.mantissa.partition(".")[2]), DIGITS - 1 - shown.adjusted(), 0)
        for places in range(least, least + 4):
            texts = [f"{_decimal(term):.{places}f}" for term in terms]
            if abs(sum(map(Decimal, texts)) - shown) < Decimal(10) ** -least / 2:
                return list(map(Numeral, texts))
    return [rounded(term) for term in terms]


def written_number(text: str) -> Math:
    """A constant of an expression, such as `2.50e-3`, with the digits that were typed."""
    mantissa, _, exponent = text.partition("e")
    return Numeral(mantissa, int(exponent) if exponent else None).math


def _shared_digits(value: Bounded, digits: int) -> Numeral:
    """The most digits to which both ends round alike; or else the ends, rounded outwards."""
    low, high = Decimal(value.low), Decimal(value.high)
    shown = 2
    if isinstance(value, Probability) and value.low > 0.9:
        least, most = map(Decimal, ends(value.complement))
        if not most:
            return Numeral("1")
        if 1 - most.adjusted() > _MOST_DECIMALS:
            rest = _shared_digits(Bounded(*ends(value.complement)), 3)
            if not rest.up_to:
                return replace(rest, below_one=True)
            top = replace(rest, up_to=None, below_one=True) if least else Numeral("1")
            return replace(rest.up_to, below_one=True, up_to=top)
        low, high = _WIDE.subtract(1, most), _WIDE.subtract(1, least)
        digits, shown = max(digits, 2 - most.adjusted()), 1 - most.adjusted()
    if low == high:
        return rounded(low, digits)
    for count in range(digits, 0, -1):
        first, last = (Context(prec=count).plus(end) for end in (low, high))
        if first == last and not (first == 1 and low < 1 and (high <= 1 or count < 2)):
            return _with_digits(first, count)
    first, last = Context(shown, ROUND_FLOOR).plus(low), Context(shown, ROUND_CEILING).plus(high)
    return replace(rounded(first, max(shown, DIGITS)), up_to=rounded(last, max(shown, DIGITS)))


def _with_digits(size: Decimal, digits: int) -> Numeral:
    if -5 < size.adjusted() < digits:
        return Numeral(f"{size:.{digits - 1 - size.adjusted()}f}")
    mantissa, exponent = f"{size:.{digits - 1}e}".split("e")
    return Numeral(mantissa, int(exponent))


def _decimal(value: Real) -> Decimal:
    if isinstance(value, Fraction):
        return _WIDE.divide(value.numerator, value.denominator)
    return value if isinstance(value, Decimal) else Decimal(float(value))


def _shortfall(value: Real) -> Decimal:
    if isinstance(value, Probability):
        return Decimal(repr(value.complement))
    if isinstance(value, Fraction):
        return _decimal(1 - abs(value))
    return _WIDE.subtract(1, _decimal(value).copy_abs())


def _by_complement(shortfall: Decimal) -> Numeral:
    size = rounded(shortfall, 3)
    return Numeral(size.mantissa, size.exponent, below_one=True)
