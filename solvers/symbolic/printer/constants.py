"""The constants of a formula: a few digits on the page, and all that a double holds in ASCII."""

from collections.abc import Sequence
from decimal import Context, Decimal

from flint import arb, fmpq, fmpq_poly

from solvers.notation.numbers import DIGITS, rounded
from solvers.symbolic.printer.written import ZERO, S, Term, Written, added, product, raised, whole
from solvers.symbolic.tree import DOUBLE_DIGITS, Constant

_LONGEST_FRACTION_BITS = 80

Real = fmpq | arb | float


def number(value: Real, digits: int = DIGITS) -> Written:
    """To so many significant digits; to more where it would read as 1 and is not."""
    kept = max(digits, DOUBLE_DIGITS)
    precise = decimal_of(value, kept + 3)
    if not precise:
        return ZERO
    size = precise.copy_abs().normalize(Context(prec=kept))
    exact = isinstance(value, fmpq) and fmpq(*size.as_integer_ratio()) == abs(value)
    tree = 1 if size == 1 else Constant(size, None if exact else kept)
    return Written(rounded(precise.copy_abs(), digits).math, tree, precise < 0)


def is_shown_exactly(value: fmpq, digits: int = DIGITS) -> bool:
    return fmpq(*decimal_of(value, digits).as_integer_ratio()) == value


def decimal_of(value: Real, digits: int) -> Decimal:
    if isinstance(value, fmpq):
        return Context(prec=digits).divide(Decimal(int(value.p)), Decimal(int(value.q)))
    if isinstance(value, arb):
        return Decimal(value.mid().str(digits, radius=False, more=True))
    return Decimal(repr(value))


def exact_number(value: fmpq) -> Term:
    """A small fraction as it is; otherwise a decimal where that is short and exact."""
    size = abs(value)
    if (size.q > 16 and is_shown_exactly(size, 12)) or size.height_bits() > 40 * _LONGEST_FRACTION_BITS:
        return Term((number(size, DOUBLE_DIGITS),), negative=value < 0)
    return Term((whole(int(size.p)),), () if size.q == 1 else (whole(int(size.q)),), value < 0)


def numeric_polynomial(polynomial: fmpq_poly, variable: Written = S) -> Written:
    terms = [
        product([number(c), raised(variable, power)]) for power, c in enumerate(polynomial.coeffs()) if c
    ]
    return added(terms[::-1])


def numeric_product(content: fmpq, factors: Sequence[tuple[fmpq_poly, int]]) -> Written:
    return product([number(content), *(raised(numeric_polynomial(f), power) for f, power in factors)])
