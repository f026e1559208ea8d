"""Partial fractions in symbols, for denominators whose factors are linear or quadratic in s.

The coefficients at a root r of order m are the first m Taylor coefficients there of (s − r)^m·F(s),
found exactly by dividing power series; the roots of a quadratic are surds. Where a coefficient would
divide by 0 at the model's values, roots meet: that condition is solved for one parameter and put into
F, which gives the limit form. For the expansion, see M. Bronstein, Symbolic Integration I (2005), chapter 2.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from math import isqrt, prod
from typing import Any

from flint import fmpq, fmpq_mpoly, fmpz

from solvers.symbolic.quotient import Factor, Point, Quotient, constant, expanded, factored, powers_of_s
from solvers.symbolic.series import divided


@dataclass(frozen=True)
class Surd:
    """a + b·√r over the rational functions: a root of a quadratic factor."""

    # `real` as for a complex number: half the sum with the conjugate.
    real: Quotient
    multiple: Quotient
    radicand: Quotient

    def __bool__(self) -> bool:
        return bool(self.real or self.multiple)

    def __neg__(self) -> Surd:
        return Surd(-self.real, -self.multiple, self.radicand)

    def __add__(self, other: Surd | Quotient) -> Surd:
        if isinstance(other, Quotient):
            return Surd(self.real + other, self.multiple, self.radicand)
        return Surd(self.real + other.real, self.multiple + other.multiple, self.radicand)

    def __sub__(self, other: Surd | Quotient) -> Surd:
        return self + -other

    def __mul__(self, other: Surd | Quotient | int) -> Surd:
        if not isinstance(other, Surd):
            return Surd(self.real * other, self.multiple * other, self.radicand)
        return Surd(
            self.real * other.real + self.multiple * other.multiple * self.radicand,
            self.real * other.multiple + self.multiple * other.real,
            self.radicand,
        )

    def __truediv__(self, other: Surd) -> Surd:
        return self * other.conjugate() * other.norm().inverse()

    def conjugate(self) -> Surd:
        return Surd(self.real, -self.multiple, self.radicand)

    def norm(self) -> Quotient:
        """The product with the conjugate."""
        return self.real * self.real - self.multiple * self.multiple * self.radicand


Root = Quotient | Surd


@dataclass(frozen=True)
class Pole:
    """The fractions c_j/(s − root)^j, j = 1, 2, …; for a quadratic factor, their conjugates too."""

    factor: Factor
    root: Root
    coefficients: list[Any]  # of the same kind as the root


@dataclass(frozen=True)
class Expansion:
    poles: list[Pole]
    # Roots meet at the model's values, so it holds only while each of these is 0.
    conditions: list[fmpq_mpoly]


def expansion(transform: Quotient, point: Point) -> Expansion | None:
    """The partial fractions in a form that holds at the point; None if there is none in symbols."""
    conditions: list[fmpq_mpoly] = []
    while all(factor.degree <= 2 for factor in transform.below):
        factors = sorted((f for f in transform.below if f.degree), key=lambda f: root_order(f, point))
        poles = [_pole(transform, factor, point) for factor in factors]
        vanishing = vanishing_divisor(poles, point)
        if vanishing is None:
            return Expansion(poles, conditions)
        images = solved_for_one(vanishing)
        if images is None:
            break
        transform = transform.substituted(images)
        conditions.append(vanishing)
    return None


def root_order(factor: Factor, point: Point) -> tuple[object, ...]:
    """Roots are listed by the degree of their factor, then the slowest first."""
    coefficients = powers_of_s(factor.polynomial)
    size = coefficients[-2](*point) / coefficients[-1](*point)
    return factor.degree, size, len(factor.polynomial)


def root_of(factor: Factor, point: Point) -> Root:
    """Of a quadratic, the root that is the larger at the point, or has the positive imaginary part."""
    root = _root(factor)
    return root.conjugate() if isinstance(root, Surd) and root.multiple.at(point) < 0 else root


@lru_cache(maxsize=256)
def _root(factor: Factor) -> Root:
    coefficients = [Quotient(coefficient) for coefficient in powers_of_s(factor.polynomial)]
    if factor.degree == 1:
        return -coefficients[0] / coefficients[1]
    c, b, a = coefficients
    outside, inside = _square_part((b * b - a * c * 4).above)
    return Surd(-b / (a * 2), outside / (a * 2), inside)


def _square_part(polynomial: fmpq_mpoly) -> tuple[Quotient, Quotient]:
    """k and r with polynomial = k²·r."""
    ring = polynomial.context()
    content, factors = factored(polynomial)
    primes = fmpz(abs(content.p * content.q)).factor_smooth(12)
    whole = prod(isqrt(int(p)) ** e if p.is_square() else int(p) ** (e // 2) for p, e in primes)
    number = fmpq(whole, content.q)
    outside = expanded(ring, Counter({factor: power // 2 for factor, power in factors.items()})) * number
    return Quotient(outside), Quotient(polynomial / (outside * outside))


def _pole(transform: Quotient, factor: Factor, point: Point) -> Pole:
    """The Taylor coefficients at the root of the transform times (s − root)^m, last first."""
    root, order = root_of(factor, point), transform.below[factor]
    series = _taylor(transform.above, root, order)
    for other, power in transform.below.items():
        divisor = _taylor(other.polynomial, root, order + 1)
        for _ in range(power):
            series = divided(series, divisor[1:] if other == factor else divisor)
    return Pole(factor, root, series[::-1])


def _taylor(polynomial: fmpq_mpoly, root: Any, count: int) -> list[Any]:
    series = []
    for order in range(1, count + 1):
        value = root * 0
        for coefficient in reversed(powers_of_s(polynomial)):
            value = value * root + Quotient(coefficient)
        series.append(value)
        polynomial = polynomial.derivative(0) / order
    return series


def vanishing_divisor(poles: list[Pole], point: Point) -> fmpq_mpoly | None:
    """One of the polynomials that the coefficients divide by, if it is 0 at the point."""
    return next((p for pole in poles for p in _divisors(pole) if p(*point) == 0), None)


def _divisors(pole: Pole) -> Iterator[fmpq_mpoly]:
    """The irreducible polynomials that must not be 0 for the pole's fractions to hold."""
    parts = pole.coefficients
    if isinstance(pole.root, Surd):
        gap = constant(pole.root.real.ring, 1) / (pole.root.multiple * pole.root.radicand)
        parts = [gap, *(part for c in pole.coefficients for part in (c.real, c.multiple))]
    return (factor.polynomial for part in parts for factor in part.below)


def solved_for_one(condition: fmpq_mpoly) -> list[fmpq_mpoly] | None:
    """The ring's variables, with one replaced by what makes the condition 0."""
    images = list(condition.context().gens())
    for index in reversed(range(len(images))):
        slope = condition.derivative(index)
        if slope.is_constant() and not slope.is_zero():
            images[index] -= condition / slope
            return images
    return None
