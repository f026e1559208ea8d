"""The characteristic equation and its roots."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import count, islice

from flint import acb, fmpq_poly

from solvers.common.ball_arithmetic import precision
from solvers.notation.nodes import EQUALS, ZERO, Math, Symbol, joined, row
from solvers.notation.numbers import DIGITS
from solvers.notation.symbols import indexed
from solvers.symbolic.forms import Formula
from solvers.symbolic.numeric_poles import FIRST_BITS, upper_roots
from solvers.symbolic.poles import Surd, root_of, root_order
from solvers.symbolic.printer import symbolic_time
from solvers.symbolic.printer.constants import decimal_of, is_shown_exactly, number, numeric_polynomial
from solvers.symbolic.printer.lines import ABOUT, is_cut, is_readable, line, with_symbols
from solvers.symbolic.printer.symbolic_time import RootNames
from solvers.symbolic.printer.written import Written, added, product, raised
from solvers.symbolic.quotient import Factor, Quotient, powers_of_s
from solvers.symbolic.steps.context import Context
from solvers.symbolic.work_limit import TooLong

DELTA = Symbol("Δ")
_I = Written(Symbol("i"), "i")
# A root, and whether six digits give it exactly.
_Value = tuple[acb, bool]
# Of a determinant at the model's values, with their powers.
Factors = list[tuple[fmpq_poly, int]]


class CharacteristicRoots:
    """The equation and the roots of one determinant, numbered as they are listed."""

    def __init__(self, context: Context, factors: Factors, letter: str) -> None:
        self.context, self.factors, self.letter = context, factors, letter
        self.names = RootNames()
        self._numbers = count(1)

    def with_values(self) -> list[Formula]:
        self._numbers = count(1)
        roots = [root for factor, power in self.factors for root in self._numeric(factor, power)]
        return [self._valued_equation(), *roots]

    def in_symbols(self, characteristic: Counter[Factor]) -> list[Formula]:
        """Fills `names`."""
        self._numbers = count(1)
        factors = sorted(characteristic, key=lambda factor: root_order(factor, self.context.point))
        formulas = [self._equation(factors, characteristic)]
        for factor in factors:
            if factor.degree <= 2:
                formulas += self._symbolic(factor, characteristic[factor])
            elif self.context.has_values:
                formulas += self._numeric(self._at_values(factor), characteristic[factor])
        return formulas

    def _valued_equation(self) -> Formula:
        lines = (
            (row(determinant_product(self.factors).math, EQUALS, ZERO),) if self.context.has_values else ()
        )
        return Formula(DELTA, lines, valued=lines)

    def _equation(self, factors: list[Factor], powers: Counter[Factor]) -> Formula:
        formula, printer = self._valued_equation(), self.context.printer
        try:
            left = product([raised(printer.factor(factor), powers[factor]) for factor in factors])
        except TooLong:
            return replace(formula, too_long=True)
        symbolic = row(left.math, EQUALS, ZERO)
        if not is_readable(symbolic):
            kept = None if is_cut(symbolic) else symbolic
            return replace(formula, symbolic=kept, tree=left.tree, too_long=True, copyable=True)
        return replace(formula, lines=tuple(dict.fromkeys((symbolic, *formula.lines))), symbolic=symbolic)

    def _symbolic(self, factor: Factor, power: int) -> Iterator[Formula]:
        root, printer = root_of(factor, self.context.point), self.context.printer
        values = _values(self._at_values(factor))
        values *= factor.degree // len(values)
        names = [self._next_names(power) for _ in range(factor.degree)]
        sides = [partial(printer.written, root)] if isinstance(root, Quotient) else self._pair(root)
        for own, side, (value, _) in zip(names, sides, values, strict=True):
            yield self._joined(with_symbols(Formula(joined(EQUALS, own), ()), side), value)
        if isinstance(root, Surd):
            yield from self._named(factor, root, (names[0][0], names[1][0]))

    def _pair(self, root: Surd) -> list[partial[Written]]:
        printer = self.context.printer
        unit = _I if symbolic_time.oscillates(root, printer) else None
        return [partial(symbolic_time.surd, own, printer, unit) for own in (root, root.conjugate())]

    def _named(self, factor: Factor, root: Surd, names: tuple[Math, Math]) -> Iterator[Formula]:
        printer = self.context.printer
        if not symbolic_time.oscillates(root, printer):
            self.names.pairs[factor] = names
        elif not root.radicand.is_constant():
            name = indexed("Ω" if self.letter == "r" else "ω", str(len(self.names.frequencies) + 1))
            self.names.frequencies[factor] = name
            (value, _), _ = _values(self._at_values(factor))[0]
            formula = with_symbols(
                Formula(name, (), is_frequency=True), lambda: symbolic_time.frequency(root, printer).written()
            )
            yield self._joined(formula, (acb(value.imag), False))

    def _joined(self, formula: Formula, value: _Value) -> Formula:
        """With the value after the symbols."""
        formula = replace(formula, tree=None)
        if not self.context.has_values:
            return formula
        right, relation = _complex(value[0], DIGITS), EQUALS if value[1] else ABOUT
        valued = line(formula.name, right, relation)
        alone = not formula.lines or formula.symbolic == valued
        whole = valued if alone else line(formula.lines[0], right, relation)
        return replace(formula, lines=(whole,), valued=(valued,))

    def _numeric(self, polynomial: fmpq_poly, power: int) -> Iterator[Formula]:
        values = _values(polynomial)
        digits = _distinguishing_digits([root for (root, _), _ in values])
        for (root, exact), multiplicity in values:
            name = joined(EQUALS, self._next_names(power * multiplicity))
            lines = (line(name, _complex(root, digits), EQUALS if exact else ABOUT),)
            yield Formula(name, lines, valued=lines)

    def _next_names(self, how_many: int) -> list[Math]:
        return [indexed(self.letter, str(index)) for index in islice(self._numbers, how_many)]

    def _at_values(self, factor: Factor) -> fmpq_poly:
        return fmpq_poly([coefficient(*self.context.point) for coefficient in powers_of_s(factor.polynomial)])


def determinant_product(factors: Factors) -> Written:
    return product([raised(numeric_polynomial(factor), power) for factor, power in factors])


def _values(polynomial: fmpq_poly) -> list[tuple[_Value, int]]:
    """Every distinct root with its multiplicity, the slowest first."""
    with precision(FIRST_BITS):
        short = [acb(root) for root, _ in polynomial.roots() if is_shown_exactly(root)]
        return [
            ((own, any(own.overlaps(other) for other in short)), power)
            for root, power in upper_roots(polynomial)
            for own in ([root] if root.imag.is_zero() else [root, root.conjugate()])
        ]


def _distinguishing_digits(roots: list[acb]) -> int:
    """Enough digits to tell the roots apart."""
    for digits in range(DIGITS, 60, 3):
        if len({(decimal_of(r.real, digits), decimal_of(r.imag, digits)) for r in roots}) == len(roots):
            break
    return digits


def _complex(root: acb, digits: int) -> Written:
    return added([number(root.real, digits), product([number(root.imag, digits), _I])])
