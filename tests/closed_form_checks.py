"""Reading closed forms as a program would, and an independent solution to hold them against."""

import ast
import cmath
import operator
import re
from fractions import Fraction

from flint import arb_mat, ctx, fmpq, fmpq_mat

from solvers.expressions.names import ascii_name
from solvers.model.values import Values, start_probabilities
from solvers.notation.plain_text import to_text
from solvers.symbolic.forms import FULL
from solvers.symbolic.problem import problem_of
from solvers.symbolic.stages import stages

_OPERATIONS = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
}


def solved_here(diagram, budget=FULL, method="laplace"):
    """The closed forms without a process of their own."""
    *_, forms = stages(problem_of(diagram), budget, lambda title, done: None, method)
    return forms


def shown(step):
    return [to_text(line) for line in step.lines]


def value_of(text, diagram, **variables):
    """Rational arithmetic is exact, and functions are taken in double precision."""
    values = Values(diagram.parameters)
    known = {ascii_name(name): values[name] for name in diagram.parameters} | variables

    def visit(node):
        match node:
            case ast.Constant(value):
                return Fraction(repr(value))
            case ast.Name(name):
                return Fraction(known[name[1:]])
            case ast.UnaryOp(ast.USub(), operand):
                return -visit(operand)
            case ast.BinOp(left, sign, right):
                return _OPERATIONS[type(sign)](visit(left), visit(right))
            case ast.Call(ast.Name("_exp" | "_sqrt" | "_sin" | "_cos" as name), [argument]):
                return getattr(cmath, name[1:])(visit(argument))
        raise ValueError(ast.dump(node))

    if text == "inf":
        return float("inf")
    # The underscore keeps `lambda` from being read as a keyword.
    return complex(visit(ast.parse(re.sub(r"\b(?=[A-Za-z])", "_", text), mode="eval").body)).real


class Reference:
    """The matrix exponential in intervals, and the resolvent in exact numbers."""

    def __init__(self, diagram):
        values, self.size = Values(diagram.parameters), len(diagram.states)
        self.up = [i for i, state in enumerate(diagram.states) if state.operable]
        self.start = fmpq_mat([[_exact(p)] for p in start_probabilities(diagram, values)])
        self.flow, self.until_failure = fmpq_mat(self.size, self.size), fmpq_mat(self.size, self.size)
        for arc in diagram.arcs:
            source, target = diagram.index[arc.source], diagram.index[arc.target]
            for flow in (self.flow, self.until_failure) if source in self.up else (self.flow,):
                flow[target, source] += _exact(values.of(arc.rate))
                flow[source, source] -= _exact(values.of(arc.rate))

    def at(self, t, until_failure=False):
        with ctx.workprec(1200):
            exponential = arb_mat((self.until_failure if until_failure else self.flow) * _exact(t)).exp()
            return [float(p) for p in (exponential * arb_mat(self.start)).entries()]

    def availability(self, t):
        return self.operable_sum(self.at(t))

    def reliability(self, t):
        return self.operable_sum(self.at(t, until_failure=True))

    def laplace(self, s, until_failure=False):
        shift = fmpq_mat([[_exact(s) * (i == j) for j in range(self.size)] for i in range(self.size)])
        matrix = shift - (self.until_failure if until_failure else self.flow)
        return [int(p.p) / int(p.q) for p in matrix.solve(self.start).entries()]

    def steady(self):
        return [p * 1e-200 for p in self.laplace("1e-200")]

    def sojourn(self):
        times = self.laplace("1e-200", until_failure=True)
        return [float("inf") if times[i] > 1e130 else times[i] for i in self.up]

    def operable_sum(self, values):
        return sum(values[i] for i in self.up)


def _exact(value):
    return fmpq(*Fraction(value).as_integer_ratio())
