"""Sums of terms c·t^j/j!·e^(root·t), exact in the field of each root.

A `Pole` holds the coefficients c at one root of an irreducible factor. The terms at its other roots are the
conjugates, so they need no work of their own. In symbols a root is a `Quotient` or a `Surd`; with values
put in it may be a `Residue`, of any degree.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import zip_longest
from typing import Any

from flint import acb, acb_poly, fmpq, fmpq_poly

from solvers.common.ball_arithmetic import precision
from solvers.symbolic.modes import without_noise
from solvers.symbolic.numeric_poles import NumericPole, upper_roots
from solvers.symbolic.poles import Pole, Surd
from solvers.symbolic.quotient import Factor, Point, Quotient

Function = list[Pole]
BITS = 1024
_RIGHT_BITS = 400


@dataclass(frozen=True)
class Residue:
    """A polynomial in a root of the irreducible `modulus`."""

    polynomial: fmpq_poly
    modulus: fmpq_poly

    def __bool__(self) -> bool:
        return not self.polynomial.is_zero()

    def __add__(self, other: Residue | Quotient) -> Residue:
        added = other.polynomial if isinstance(other, Residue) else other.above.leading_coefficient()
        return Residue(self.polynomial + added, self.modulus)

    def __sub__(self, other: Residue) -> Residue:
        return Residue(self.polynomial - other.polynomial, self.modulus)

    def __mul__(self, other: Residue | int) -> Residue:
        factor = other.polynomial if isinstance(other, Residue) else other
        return Residue(self.polynomial * factor % self.modulus, self.modulus)

    def __truediv__(self, other: Residue) -> Residue:
        divisor, inverse, _ = other.polynomial.xgcd(self.modulus)
        return self * Residue(inverse // divisor, self.modulus)


def combined(functions: Iterable[Function]) -> Function:
    """Their sum, with no term that is 0."""
    poles: dict[Factor, Pole] = {}
    for pole in (pole for function in functions for pole in function):
        known = poles[pole.factor].coefficients if pole.factor in poles else []
        pairs: Iterable[tuple[Any, Any]] = zip_longest(known, pole.coefficients, fillvalue=pole.root * 0)
        poles[pole.factor] = replace(pole, coefficients=[a + b for a, b in pairs])
    for pole in poles.values():
        while pole.coefficients and not pole.coefficients[-1]:
            pole.coefficients.pop()
    return [pole for pole in poles.values() if pole.coefficients]


def scaled(function: Function, factor: Quotient | int) -> Function:
    return [replace(pole, coefficients=[c * factor for c in pole.coefficients]) for pole in function]


def derivative(function: Function) -> Function:
    by_exponent = [replace(p, coefficients=[c * p.root for c in p.coefficients]) for p in function]
    return combined([by_exponent, [replace(p, coefficients=p.coefficients[1:]) for p in function]])


def at_start(function: Function, zero: Quotient) -> Quotient:
    firsts = (pole.coefficients[0] for pole in function)
    return sum((c.real * 2 if isinstance(c, Surd) else c for c in firsts), zero)


def values_of(elements: Sequence[Any], point: Point) -> list[list[acb]]:
    """Elements of one field at each of its roots: the slowest first, and one of each complex pair."""
    bits = BITS
    while True:
        with precision(bits):
            rows = [list(row) for row in zip(*(_conjugates(e, point) for e in elements), strict=True)]
            # A surd can be 0 at the model's values, which no precision would prove.
            if all(_is_sharp(value) for row in rows for value in row) or (
                isinstance(elements[0], Surd) and bits > 16 * BITS
            ):
                return [[without_noise(value) for value in row] for row in rows]
        bits *= 2


def numeric_poles(function: Function, point: Point) -> list[NumericPole]:
    poles = [
        NumericPole(root, coefficients)
        for pole in function
        for root, *coefficients in values_of([pole.root, *pole.coefficients], point)
    ]
    with precision(BITS):
        return sorted(poles, key=lambda pole: (-pole.root.real.mid(), pole.root.imag.mid()))


def _conjugates(element: Any, point: Point) -> list[acb]:
    if isinstance(element, Residue):
        return [acb_poly(element.polynomial)(root) for root, _ in upper_roots(element.modulus)]
    if isinstance(element, Quotient):
        return [acb(element.at(point))]
    real, radicand = acb(element.real.at(point)), element.radicand.at(point)
    part = acb(radicand).sqrt() * acb(element.multiple.at(point))
    return [real + part] if radicand < 0 else [real + part, real - part]


def _is_sharp(value: acb) -> bool:
    return value.is_exact() or value.rad() < abs(value).lower().min(fmpq(1)) * fmpq(1, 2**_RIGHT_BITS)
