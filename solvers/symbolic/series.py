"""The steps of partial fractions that are the same in symbols and in numbers."""

from collections.abc import Sequence
from typing import Any, TypeVar

Value = TypeVar("Value", bound=Any)


def divided(above: Sequence[Value], below: Sequence[Value]) -> list[Value]:
    """The quotient of two power series, to as many terms as `above` has."""
    quotient: list[Value] = []
    for remainder in above:
        for known, term in zip(reversed(quotient), below[1:], strict=False):
            remainder = remainder - known * term
        quotient.append(remainder / below[0])
    return quotient


def real_numerators(root: Any, coefficients: Sequence[Any]) -> list[tuple[Any, Any]]:
    """Σ c_j/(s − root)^j plus its conjugate, as Σ (a_j·s + b_j)/q^j with q the quadratic: each (a_j, b_j).

    With y = s − conjugate, 1/(s − root) = y/q and y² = gap·y + q, so every power of y is linear in y.
    """
    gap, zero = root - root.conjugate(), root * 0
    slopes, constants = [zero] * len(coefficients), [zero] * len(coefficients)
    for j, coefficient in enumerate(coefficients):
        # c·y^(j+1) = slope(q)·y + rest(q), each a list of the coefficients of 1, q, q², …
        slope, rest = [coefficient], [zero]
        for _ in range(j):
            slope, rest = [*(a * gap + b for a, b in zip(slope, rest, strict=True)), zero], [zero, *slope]
        for power, (a, b) in enumerate(zip(slope, rest, strict=True)):
            slopes[j - power] = slopes[j - power] + a
            constants[j - power] = constants[j - power] + b - a * root.conjugate()
    return [(a.real * 2, b.real * 2) for a, b in zip(slopes, constants, strict=True)]
