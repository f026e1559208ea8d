"""Numbers of the form a + b·√r over the rational functions: the roots of quadratic factors."""

from __future__ import annotations

from dataclasses import dataclass

from solvers.symbolic.quotient import Quotient


@dataclass(frozen=True)
class Surd:
    # `real` as for a complex number: half the sum with the conjugate.
    real: Quotient
    multiple: Quotient
    radicand: Quotient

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
