"""Laplace transforms at the model's values, and their partial fractions.

P(s) = adj(sI − Qᵀ)·p(0)/det(sI − Qᵀ) is exact, and so are its factors and the order of each pole.
The coefficients at a root r of order m are the first m Taylor coefficients there of (s − r)^m·P(s).
Roots and coefficients are enclosed in balls, and the precision doubles until 100 bits of them are
proven. See F. Johansson, Arb: efficient arbitrary-precision midpoint-radius interval arithmetic,
IEEE Transactions on Computers 66 (2017).
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from math import factorial
from typing import Any

from flint import acb, acb_poly, arb, ctx, fmpq, fmpq_mat, fmpq_poly

from solvers.common.ball_arithmetic import precision
from solvers.symbolic.exact_chain import ExactChain
from solvers.symbolic.series import divided

# Bits that are right in each coefficient, beyond those that cancel in their sum.
_GUARD_BITS = 100
FIRST_BITS = 512


@dataclass(frozen=True)
class NumericPole:
    """The fractions c_j/(s − root)^j, j = 1, 2, …; for a complex root, their conjugates too."""

    root: acb
    coefficients: list[acb]

    @property
    def is_real(self) -> bool:
        return self.root.imag.is_zero()


class NumericTransforms:
    """P_i(s) = numerators[i]/determinant for the states `within`, when all others absorb."""

    def __init__(self, chain: ExactChain, within: Sequence[int]) -> None:
        matrix = _transposed_generator(chain, within)
        start = fmpq_mat(len(within), 1, [chain.start[i].above.leading_coefficient() for i in within])
        self.determinant = matrix.charpoly()
        # adj(sI − M)·b by Horner's rule on the characteristic polynomial.
        powers = [start]
        for coefficient in self.determinant.coeffs()[-2:0:-1]:
            powers.append(matrix * powers[-1] + start * coefficient)
        self.numerators = {
            state: fmpq_poly([vector[row, 0] for vector in reversed(powers)])
            for row, state in enumerate(within)
        }
        self.factors = monic_factors(self.determinant)
        self.bits = FIRST_BITS
        self._roots: dict[tuple[int, int], list[tuple[acb, list[acb]]]] = {}

    def sum_over(self, states: Sequence[int]) -> fmpq_poly:
        return sum((self.numerators[state] for state in states), fmpq_poly())

    def poles(self, numerator: fmpq_poly) -> list[NumericPole]:
        """The partial fractions of numerator/determinant, slowest root first."""
        while True:
            with precision(self.bits):
                poles = [pole for index in range(len(self.factors)) for pole in self._poles(numerator, index)]
                if _accurate(poles):
                    return sorted(poles, key=lambda pole: (-pole.root.real.mid(), pole.root.imag.mid()))
            self.bits *= 2

    def _poles(self, numerator: fmpq_poly, index: int) -> list[NumericPole]:
        factor, power = self.factors[index]
        # The order of the pole is decided exactly, so no coefficient is a rounded 0.
        cancelled = 0
        while cancelled < power and (numerator % factor ** (cancelled + 1)).is_zero():
            cancelled += 1
        if cancelled == power:
            return []
        above = _taylor_polynomials(numerator, range(cancelled, power))
        return [
            NumericPole(root, divided([term(root) for term in above], below)[::-1])
            for root, below in self._roots_with_series(index)
        ]

    def _roots_with_series(self, index: int) -> list[tuple[acb, list[acb]]]:
        """Each root of a factor, with the Taylor series there of determinant/(s − root)^m."""
        if (index, self.bits) not in self._roots:
            factor, power = self.factors[index]
            below = _taylor_polynomials(self.determinant, range(power, 2 * power))
            self._roots[index, self.bits] = [(r, [term(r) for term in below]) for r, _ in upper_roots(factor)]
        return self._roots[index, self.bits]


def monic_factors(polynomial: fmpq_poly) -> list[tuple[fmpq_poly, int]]:
    """The irreducible factors with their powers: by degree, then the slowest first."""
    factors = [
        (factor / factor.leading_coefficient(), int(power)) for factor, power in polynomial.factor()[1]
    ]
    return sorted(factors, key=lambda pair: (pair[0].degree(), pair[0].coeffs()[::-1]))


def upper_roots(polynomial: fmpq_poly) -> list[tuple[acb, int]]:
    """The roots with their multiplicities, one of each conjugate pair, slowest first."""
    return _upper_roots(tuple((polynomial / polynomial.leading_coefficient()).coeffs()), ctx.prec)


@lru_cache(maxsize=256)
def _upper_roots(coefficients: tuple[fmpq, ...], bits: int) -> list[tuple[acb, int]]:
    found: Any = fmpq_poly(list(coefficients)).complex_roots()
    roots = [(root, int(power)) for root, power in found if not root.imag.mid() < 0]
    # Rounded, so that pairs with one real part keep their order at any precision.
    return sorted(
        roots,
        key=lambda pair: (
            Decimal(pair[0].real.mid().str(100, radius=False)).copy_negate(),
            pair[0].imag.mid(),
        ),
    )


def _transposed_generator(chain: ExactChain, within: Sequence[int]) -> fmpq_mat:
    place = {state: index for index, state in enumerate(within)}
    matrix = fmpq_mat(len(within), len(within))
    for state, column in place.items():
        matrix[column, column] = -chain.exit_rate(state).above.leading_coefficient()
        for target, rate in chain.rates[state].items():
            if target in place:
                matrix[place[target], column] = rate.above.leading_coefficient()
    return matrix


def _taylor_polynomials(polynomial: fmpq_poly, orders: range) -> list[acb_poly]:
    terms = []
    for order in range(orders.stop):
        if order in orders:
            terms.append(acb_poly(polynomial / factorial(order)))
        polynomial = polynomial.derivative()
    return terms


def _accurate(poles: list[NumericPole]) -> bool:
    """Each pole's coefficients are known relative to the last of them, and absolutely too."""
    for pole in poles:
        rate = abs(pole.root) if not pole.root.is_zero() else arb(1)
        scaled = [coefficient / rate**j for j, coefficient in enumerate(pole.coefficients)]
        allowed = abs(scaled[-1]).lower().min(arb(1)) * arb(2) ** -_GUARD_BITS
        if not all(coefficient.rad() < allowed for coefficient in scaled):
            return False
    return True
