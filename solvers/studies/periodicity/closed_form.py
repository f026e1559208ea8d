"""Formulas for the time of a peak or a crossing, where the curve is simple enough to have one.

The curve's derivatives at 0, p(0)·Q^k summed over the set, are exact fractions. By the Cayley–Hamilton
theorem they obey a linear recurrence of order at most n, whose roots are the curve's exponents, so
2n + 3 of them decide exactly whether a shorter recurrence holds. One root, two roots, or one root
repeated give a formula.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from itertools import islice

import numpy as np

from solvers.model.chain import Flags, Rates
from solvers.model.classes import classify
from solvers.model.diagram import Diagram
from solvers.notation import nodes as n
from solvers.notation.nodes import EQUALS, MINUS, ONE, PLUS, ZERO, Math, joined, row
from solvers.notation.numbers import number_math
from solvers.notation.typeset import rate_math
from solvers.studies.rational_chain import RationalChain, rational_chain

_STATES = 40
_T, _P, _R = n.Symbol("t"), n.Symbol("P"), n.Symbol("r")
_R1, _R2 = n.Script(_R, ONE), n.Script(_R, n.Number("2"))


@dataclass(frozen=True)
class _Curve:
    derivatives: list[Fraction]  # at 0, from the value itself on
    exits: dict[Fraction, Math]  # the exit rates of states that no cycle passes through, as they are written

    def obeys(self, *coefficients: Fraction) -> bool:
        """Whether Σ coefficients[j]·(derivative k + j) = 0 for every k from 1."""
        d, order = self.derivatives, len(coefficients)
        return not any(
            sum(c * d[k + j] for j, c in enumerate(coefficients)) for k in range(1, len(d) - order + 1)
        )


def peak_formula(diagram: Diagram, chosen: Flags, time: float) -> tuple[Math, ...]:
    """Lines that end in `t = … = time`, or none."""
    curve = _curve(diagram, chosen)
    lines = curve and time and (_poisson_peak(curve) or _two_root_peak(curve, time))
    return _answered(lines or (), time)


def crossing_formula(diagram: Diagram, chosen: Flags, level: Fraction, time: float) -> tuple[Math, ...]:
    curve = _curve(diagram, chosen)
    if not (curve and time and curve.derivatives[1]):
        return ()
    start, slope, bend = curve.derivatives[:3]
    rate = -bend / slope
    if not curve.obeys(rate, Fraction(1)):
        return ()
    limit = start + slope / rate
    above, below = _number(abs(limit - start)), _number(abs(limit - level))
    return _answered(
        (row(_T, EQUALS, n.Ratio(ONE, curve.exits.get(rate, _number(rate))), _ln(above, below)),), time
    )


def _curve(diagram: Diagram, chosen: Flags) -> _Curve | None:
    if diagram.has_timeline or not 0 < len(diagram.states) <= _STATES:
        return None
    chain = rational_chain(diagram)
    # A recurrence that holds for as many terms as there are states holds for ever.
    derivatives = list(islice(_derivatives(chain, chosen), 2 * chain.size + 3))
    return _Curve(derivatives, _exits(diagram, chain, chosen))


def _derivatives(chain: RationalChain, chosen: Flags) -> Iterator[Fraction]:
    vector = chain.start
    while True:
        yield sum((value for value, inside in zip(vector, chosen, strict=True) if inside), Fraction())
        following = [Fraction()] * chain.size
        for (source, target), rate in chain.rates.items():
            flow = vector[source] * rate
            following[source] -= flow
            following[target] += flow
        vector = following


def _exits(diagram: Diagram, chain: RationalChain, chosen: Flags) -> dict[Fraction, Math]:
    sources, targets = np.array(list(chain.rates), int).reshape(-1, 2).T
    forward = classify(Rates.from_arcs(chain.size, sources, targets, 1), [p > 0 for p in chain.start])
    feeding = classify(Rates.from_arcs(chain.size, targets, sources, 1), chosen).reachable
    acyclic = np.bincount(forward.labels)[forward.labels] == 1
    written: dict[Fraction, set[Math]] = {}
    for index, state in enumerate(diagram.states):
        if forward.reachable[index] and acyclic[index] and feeding[index]:
            total = sum((rate for (source, _), rate in chain.rates.items() if source == index), Fraction())
            rates = [rate_math(arc.rate) for arc in diagram.arcs if arc.source == state.id != arc.target]
            written.setdefault(total, set()).add(joined(PLUS, rates))
    # Rates that are written differently and only happen to be equal have no one name.
    return {total: forms.pop() for total, forms in written.items() if len(forms) == 1}


def _poisson_peak(curve: _Curve) -> tuple[Math, ...]:
    """c·tᵏ·exp(−ωt) peaks at k/ω."""
    d = curve.derivatives
    k = next((k for k, value in enumerate(d[:-1]) if value), 0)
    rate = -d[k + 1] / (d[k] * (k + 1)) if k else Fraction()
    if not k or any(d[m] != d[k] * math.comb(m, k) * (-rate) ** (m - k) for m in range(k, len(d))):
        return ()
    return (row(_T, EQUALS, n.Ratio(n.Number(str(k)), curve.exits.get(rate, _number(rate)))),)


def _two_root_peak(curve: _Curve, time: float) -> tuple[Math, ...]:
    _, d1, d2, d3, d4 = curve.derivatives[:5]
    if not (determinant := d2 * d2 - d1 * d3):
        return ()
    b, c = (d1 * d4 - d2 * d3) / determinant, (d3 * d3 - d2 * d4) / determinant
    if not (d1 and curve.obeys(c, b, Fraction(1))):
        return ()
    returns = d2 == -b * d1  # the curve ends where it began
    named = sorted((rate for rate in curve.exits if rate * rate - b * rate + c == 0), reverse=True)
    if returns and len(named) == 2:
        fast, slow = (_bracketed(curve.exits[rate]) for rate in named)
        return (
            row(
                _T, EQUALS, n.Ratio(_ln(curve.exits[named[0]], curve.exits[named[1]]), row(fast, MINUS, slow))
            ),
        )
    equation = row(n.Script(_R, sup=n.Number("2")), PLUS, _number(b), _R, PLUS, _number(c), EQUALS, ZERO)
    return (equation, *_from_roots(b, c, d2 / d1, returns, time))


def _from_roots(b: Fraction, c: Fraction, ratio: Fraction, returns: bool, time: float) -> tuple[Math, ...]:
    """The zero of the derivative, whose exponents solve r² + br + c = 0; `ratio` is P″(0)/P′(0)."""
    k, discriminant = n.Symbol("k"), b * b - 4 * c
    second, first = (row(_P, *[n.Operator("′")] * order, n.Brackets(ZERO)) for order in (2, 1))
    defined = row(k, EQUALS, n.Ratio(second, first), EQUALS, _number(ratio))
    if discriminant == 0:
        return row(_R, EQUALS, _number(-b / 2)), defined, row(_T, EQUALS, n.Ratio(ONE, row(_R, MINUS, k)))
    if discriminant < 0:
        alpha, beta, frequency = n.Symbol("α"), n.Symbol("β"), math.sqrt(-discriminant) / 2
        roots = row(_R, EQUALS, alpha, n.Operator("±"), n.Symbol("i"), beta)
        values = _valued(alpha, float(-b / 2)), _valued(beta, frequency)
        angle = row(n.Symbol("arccot"), n.Brackets(n.Ratio(row(alpha, MINUS, k), beta)))
        turned = row(PLUS, n.Symbol("π")) if frequency * time > math.pi else n.Row(())
        return roots, *values, defined, row(_T, EQUALS, n.Ratio(row(angle, turned), beta))
    fast = -(float(b) + math.sqrt(discriminant)) / 2
    found = _valued(_R1, float(c) / fast), _valued(_R2, fast)
    logarithm = _ln(_R1, _R2) if returns else _ln(row(k, MINUS, _R2), row(k, MINUS, _R1))
    return *found, *([] if returns else [defined]), row(_T, EQUALS, n.Ratio(logarithm, row(_R2, MINUS, _R1)))


def _answered(lines: tuple[Math, ...], time: float) -> tuple[Math, ...]:
    return (*lines[:-1], _valued(lines[-1], time)) if lines else ()


def _valued(name: Math, value: float) -> Math:
    return row(name, EQUALS, _number(value))


def _ln(above: Math, below: Math) -> Math:
    return row(n.Symbol("ln"), n.Brackets(n.Ratio(above, below)))


def _number(value: Fraction | float) -> Math:
    return number_math(float(value), 9)


def _bracketed(math_: Math) -> Math:
    return n.Brackets(math_) if isinstance(math_, n.Row) and {PLUS, MINUS} & {*math_.items} else math_
