"""P(t) state by state, exactly, on a graph whose only cycles are pairs of states that exchange.

A state with exit rate a has P = e^(−at)·(p(0) + ∫e^(au)·inflow du). The inflow is a sum of exponentials times
powers, so the integral is taken term by term, by parts. In a pair that is never left the sum of the two is
known, which leaves one such equation. Any other pair gives one equation of second order.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from solvers.symbolic.exact_chain import ExactChain
from solvers.symbolic.methods.exponentials import Function, at_start, combined, derivative, scaled
from solvers.symbolic.poles import Pole, Surd, root_of, root_order
from solvers.symbolic.problem import Classes
from solvers.symbolic.quotient import Factor, Point, Quotient, constant, factored
from solvers.symbolic.series import divided


@dataclass(frozen=True)
class Single:
    """P′ + rate·P = inflow."""

    state: int
    rate: Quotient
    inflow: Function


@dataclass(frozen=True)
class ClosedPair:
    first: Single  # with the other state's probability replaced
    other: int
    inflow: Function  # into the two
    total: Function


@dataclass(frozen=True)
class OpenPair:
    """P″ + damping·P′ + stiffness·P = forcing, for the first state."""

    state: int
    other: int
    damping: Quotient
    stiffness: Quotient
    forcing: Function
    slope: Quotient  # at the start
    particular: Function
    free: Function  # the two roots with their constants, even one that is 0


class IntegratedSolution:
    """For the states of the classes, none of more than two, when all others absorb."""

    def __init__(self, chain: ExactChain, classes: Classes, point: Point) -> None:
        self.chain, self._point = chain, point
        self._zero, self._one = constant(chain.ring, 0), constant(chain.ring, 1)
        self.functions: dict[int, Function] = {}
        self.steps: list[Single | ClosedPair | OpenPair] = []
        for members in classes.reachable:
            inflows = [self._inflow(state) for state in members]
            if len(members) == 1:
                self.steps.append(self._single(members[0], chain.exit_rate(members[0]), inflows[0]))
            else:
                pair = self._closed if chain.is_closed(members) else self._open
                self.steps.append(pair(*members, *inflows))  # type: ignore[arg-type]
        self.unreached = sorted(s for members in classes.every for s in members if s not in self.functions)
        self.functions |= {state: [] for state in self.unreached}

    def _inflow(self, state: int) -> Function:
        rates = self.chain.rates
        return combined(
            scaled(own, rates[i][state]) for i, own in self.functions.items() if state in rates[i]
        )

    def _single(self, state: int, rate: Quotient, inflow: Function) -> Single:
        self.functions[state] = self._integrated(rate, inflow, self.chain.start[state])
        return Single(state, rate, inflow)

    def _integrated(self, rate: Quotient, inflow: Function, start: Quotient) -> Function:
        # e^(−at) times the antiderivative at t, and then at 0.
        upper = [_solved(pole, [pole.root + rate, pole.root * 0 + self._one]) for pole in inflow]
        (factor,) = self._factors([rate, self._one])
        return combined([upper, [Pole(factor, -rate, [start - at_start(upper, self._zero)])]])

    def _closed(self, first: int, other: int, inflow: Function, other_inflow: Function) -> ClosedPair:
        chain, both = self.chain, combined([inflow, other_inflow])
        total = self._integrated(self._zero, both, chain.start[first] + chain.start[other])
        back = chain.rates[other][first]
        step = self._single(first, chain.exit_rate(first) + back, combined([inflow, scaled(total, back)]))
        self.functions[other] = combined([total, scaled(self.functions[first], -1)])
        return ClosedPair(step, other, both, total)

    def _open(self, first: int, other: int, inflow: Function, other_inflow: Function) -> OpenPair:
        chain, zero = self.chain, self._zero
        a, b, back = chain.exit_rate(first), chain.exit_rate(other), chain.rates[other][first]
        damping, stiffness = a + b, a * b - back * chain.rates[first][other]
        forcing = combined([derivative(inflow), scaled(inflow, b), scaled(other_inflow, back)])
        slope = back * chain.start[other] - a * chain.start[first] + at_start(inflow, zero)
        particular = [_solved(pole, self._quadratic_at(pole.root, damping, stiffness)) for pole in forcing]
        value = chain.start[first] - at_start(particular, zero)
        rest = slope - at_start(derivative(particular), zero)
        free = []
        for factor in self._factors([stiffness, damping, self._one]):
            root: Any = root_of(factor, self._point)
            partner = root.conjugate() if isinstance(root, Surd) else -damping - root
            free.append(Pole(factor, root, [(-partner * value + rest) / (root - partner)]))
        own = self.functions[first] = combined([particular, free])
        returned = combined([derivative(own), scaled(own, a), scaled(inflow, -1)])
        self.functions[other] = scaled(returned, back.inverse())
        return OpenPair(first, other, damping, stiffness, forcing, slope, combined([particular]), free)

    def _quadratic_at(self, root: Any, damping: Quotient, stiffness: Quotient) -> list[Any]:
        return [(root + damping) * root + stiffness, root * 2 + damping, root * 0 + self._one]

    def _factors(self, coefficients: Sequence[Quotient]) -> list[Factor]:
        variable = Quotient(self.chain.ring.gen(0))
        polynomial = sum((c * variable**power for power, c in enumerate(coefficients)), self._zero)
        found = [factor for factor in factored(polynomial.above)[1] if factor.degree]
        return sorted(found, key=lambda factor: root_order(factor, self._point))


def _solved(pole: Pole, operator: list[Any]) -> Pole:
    """The terms y with Σ operator_i·D^i y = the pole's, where D differentiates the powers of t alone."""
    if not operator[0]:
        return _solved(replace(pole, coefficients=[operator[0], *pole.coefficients]), operator[1:])
    return replace(pole, coefficients=divided(pole.coefficients[::-1], operator)[::-1])
