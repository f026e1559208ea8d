"""Roots, partial fractions and functions of time in symbols.

On the page the roots of a quadratic go by their names. In ASCII they are spelled out, in the
forms that do not cancel when one root is far smaller than the other.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import reduce
from math import factorial

from flint import fmpq

from solvers.notation.nodes import Math
from solvers.symbolic.poles import Expansion, Pole, Surd
from solvers.symbolic.printer import written as w
from solvers.symbolic.printer.numeric_time import oscillation
from solvers.symbolic.printer.polynomials import Printer
from solvers.symbolic.printer.written import S, T, Term, Written
from solvers.symbolic.quotient import Factor, Quotient, common_denominator, constant, expanded, reduced
from solvers.symbolic.series import real_numerators
from solvers.symbolic.tree import in_brackets

# a + b√r cancels when its norm is this small beside a².
_CANCELLING = fmpq(1, 1000)


@dataclass(frozen=True)
class RootNames:
    """The names given to the two real roots of a factor, and to the frequency of a complex pair."""

    pairs: dict[Factor, tuple[Math, Math]] = field(default_factory=dict)
    frequencies: dict[Factor, Math] = field(default_factory=dict)


def oscillates(root: Surd, printer: Printer) -> bool:
    return root.radicand.at(printer.point) < 0


def surd(value: Surd, printer: Printer, unit: Written | None = None) -> Written:
    """a + b√r over one bar; with the imaginary `unit`, a + b√(−r)·unit."""
    radical = _radical(-value.radicand if unit else value.radicand, printer)
    radical = w.product([unit, radical]) if unit else radical
    if not value.real or not value.multiple:
        return w.added([printer.written(value.real), printer.term(value.multiple).times(radical).written()])
    (a, b), below = common_denominator([value.real, value.multiple])
    common = a.gcd(b)
    a, b = a / common, b / common
    content = reduce(fmpq.gcd, [*a.coeffs(), *b.coeffs()])
    parts = [printer.polynomial(a / content), printer.term(Quotient(b / content)).times(radical).written()]
    inside = w.sum_with_sign_outside(parts)
    return printer.term(reduced(common * content, below)).times(inside).written()


def frequency(root: Surd, printer: Printer) -> Term:
    return _times_radical(root.multiple, -root.radicand, printer)


def fractions(expansion: Expansion, printer: Printer, names: RootNames) -> Written:
    return w.added([term for pole in expansion.poles for term in _fractions(pole, printer, names)])


def function_of_time(expansion: Expansion, printer: Printer, names: RootNames) -> Written:
    return w.added([term for pole in expansion.poles for term in _modes(pole, printer, names)])


def _fractions(pole: Pole, printer: Printer, names: RootNames) -> Iterator[Written]:
    s = Quotient(pole.factor.polynomial.context().gen(0))
    if isinstance(pole.root, Quotient):
        below = _monic(s - pole.root, printer)
        for j, coefficient in enumerate(pole.coefficients):
            yield printer.term(coefficient).over(w.raised(below, j + 1)).written()
    elif pole.factor in names.pairs:
        roots = _real_pair(pole.root, printer, names.pairs[pole.factor])
        for index, root in enumerate(roots):
            for j, coefficient in enumerate(pole.coefficients):
                size = in_roots(coefficient, pole.root, roots, index, printer)
                yield size.over(w.raised(w.added([S, -root]), j + 1)).written()
    else:
        below = _monic((-pole.root + s).norm(), printer)
        for j, (a, b) in enumerate(real_numerators(pole.root, pole.coefficients)):
            yield printer.term(a * s + b).over(w.raised(below, j + 1)).written()


def _monic(denominator: Quotient, printer: Printer) -> Written:
    """s + 1/T, not (Ts + 1)/T."""
    if not denominator.below:
        return printer.polynomial(denominator.above)
    ring, degree = denominator.ring, int(denominator.above.degrees()[0])
    rest = denominator.above - expanded(ring, denominator.below) * ring.gen(0) ** degree
    return w.added([w.raised(S, degree), printer.written(reduced(rest, denominator.below))])


def _modes(pole: Pole, printer: Printer, names: RootNames) -> Iterator[Written]:
    ring = pole.factor.polynomial.context()
    sizes = [c * constant(ring, fmpq(1, factorial(j))) for j, c in enumerate(pole.coefficients)]
    pole = replace(pole, coefficients=sizes)
    if isinstance(pole.root, Quotient):
        decay = w.exponential(printer.term(pole.root).times(T).written())
        for j, size in enumerate(sizes):
            yield w.dotted(printer.written(size), w.product([w.raised(T, j), decay]))
    elif oscillates(pole.root, printer):
        yield from _waves(pole, pole.root, printer, names.frequencies.get(pole.factor))
    else:
        yield from _decays(pole, pole.root, printer, names.pairs.get(pole.factor))


def _waves(pole: Pole, root: Surd, printer: Printer, name: Math | None) -> Iterator[Written]:
    omega = frequency(root, printer)
    if name:
        omega = Term((replace(omega.written().bracketed(), math=name),))
    angle = omega.times(T).written()
    decay = w.exponential(printer.term(root.real).times(T).written())
    for j, size in enumerate(pole.coefficients):
        if name:
            sine = printer.term(size.multiple * root.multiple * root.radicand * 2).over(omega.written())
        else:
            sine = _times_radical(size.multiple * -2, -root.radicand, printer)
        yield oscillation(
            w.product([w.raised(T, j), decay]),
            (printer.written(size.real * 2), w.called("cos", angle)),
            (sine.written(), w.called("sin", angle)),
        )


def _real_pair(slow: Surd, printer: Printer, names: tuple[Math, Math] | None) -> list[Written]:
    """Two real roots, the slower first: it is the product of the two over the faster."""
    roots = [_by_norm(slow, printer), surd(slow.conjugate(), printer)]
    if names is None:
        return roots
    return [Written(name, in_brackets(root.signed().tree)) for name, root in zip(names, roots, strict=True)]


def _decays(pole: Pole, slow: Surd, printer: Printer, names: tuple[Math, Math] | None) -> Iterator[Written]:
    roots = _real_pair(slow, printer, names)
    for index, root in enumerate(roots):
        for j, coefficient in enumerate(pole.coefficients):
            own = coefficient.conjugate() if index else coefficient
            # Only the slower term outlives the other, so only its rounding can come to matter.
            size = _by_norm(own, printer) if not index and _cancels(own, printer) else surd(own, printer)
            if names and own.multiple:
                shown = in_roots(coefficient, slow, roots, index, printer).written()
                size = replace(shown, tree=in_brackets((-size if shown.negative else size).signed().tree))
            yield w.dotted(size, w.product([w.raised(T, j), w.exponential(w.product([root, T]))]))


def in_roots(size: Surd, slow: Surd, roots: list[Written], index: int, printer: Printer) -> Term:
    """The coefficient at root s_k as (u·s_k + v)/(s_1 − s_2)."""
    if not size.multiple:
        return printer.term(size.real)
    s = Quotient(slow.real.ring.gen(0))
    above = (size.real * (s - slow.real) + size.multiple * slow.multiple * slow.radicand) * (
        -2 if index else 2
    )
    return printer.with_s_as(roots[index]).term(above).over(w.added([roots[0], -roots[1]]))


def _cancels(value: Surd, printer: Printer) -> bool:
    a, b = value.real.at(printer.point), value.multiple.at(printer.point)
    return a * b < 0 and abs(a * a - b * b * value.radicand.at(printer.point)) < _CANCELLING * a * a


def _by_norm(value: Surd, printer: Printer) -> Written:
    return w.ratio(printer.written(value.norm()), surd(value.conjugate(), printer))


def _times_radical(multiple: Quotient, radicand: Quotient, printer: Printer) -> Term:
    term, radical = printer.term(multiple), _radical(radicand, printer)
    return term.led_by(radical) if radicand.is_constant() else term.times(radical)


def _radical(radicand: Quotient, printer: Printer) -> Written:
    return w.square_root(printer.written(radicand))
