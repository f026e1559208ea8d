"""What the derivations share: exact values and functions written in symbols, or in numbers."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from solvers.common.ball_arithmetic import precision
from solvers.common.translation import decimal_mark
from solvers.expressions.names import name_parts
from solvers.notation import nodes as n
from solvers.notation.nodes import Math, row
from solvers.notation.symbols import applied, indexed
from solvers.symbolic.exact_chain import ExactChain
from solvers.symbolic.forms import Passage
from solvers.symbolic.methods.exponentials import BITS, Function, numeric_poles
from solvers.symbolic.poles import Expansion, root_order
from solvers.symbolic.printer import numeric_time, symbolic_time
from solvers.symbolic.printer import written as w
from solvers.symbolic.printer.constants import number
from solvers.symbolic.printer.lines import is_readable
from solvers.symbolic.printer.symbolic_time import RootNames
from solvers.symbolic.printer.written import Written
from solvers.symbolic.quotient import Quotient
from solvers.symbolic.steps.context import Context
from solvers.symbolic.work_limit import TooLong


class Writer:
    """For a chain in symbols, or one that holds numbers."""

    def __init__(self, context: Context, chain: ExactChain) -> None:
        self.context, self.chain, self.printer = context, chain, context.printer
        self.in_symbols = chain is not context.valued
        self.point = context.point if self.in_symbols else context.point[:1]
        self.names = RootNames()

    def scalar(self, value: Quotient) -> Written:
        return self.printer.written(value) if self.in_symbols else number(value.at(self.point))

    def function(self, function: Function) -> Written:
        if self.in_symbols:
            poles = sorted(function, key=lambda pole: root_order(pole.factor, self.point))
            return symbolic_time.function_of_time(Expansion(poles, []), self.printer, self.names)
        with precision(BITS):
            return numeric_time.function_of_time(numeric_poles(function, self.point), 6)

    def probability(self, state: int, prime: bool = False, at: Math = w.T.math) -> Written:
        name = indexed("P", self.context.ids[state])
        return named(applied(replace(name, sup=n.Operator("′") if prime else None), at))

    def inflow(self, state: int, without: int | None = None) -> Written:
        """In the probabilities of the states that it comes from."""
        rates = self.chain.rates
        sources = [i for i in self.chain.states if state in rates[i] and i != without]
        return w.added([w.dotted(self.scalar(rates[i][state]), self.probability(i)) for i in sources])

    def equation(self, state: int) -> Math:
        outflow = w.dotted(self.scalar(self.chain.exit_rate(state)), self.probability(state))
        return equal(self.probability(state, True), w.added([-outflow, self.inflow(state)]))


def free_letter(context: Context, letters: str) -> str:
    """The first that no parameter has."""
    taken = {name_parts(name).base for name in context.problem.values}
    return next((letter for letter in letters if letter not in taken), letters[0])


def said(words: str, *lines: Math | None, **fields: Math | Written) -> Passage:
    notation = {name: f.signed().math if isinstance(f, Written) else f for name, f in fields.items()}
    return Passage(words, notation, tuple(dict.fromkeys(line for line in lines if line)))


def named(math: Math) -> Written:
    """What is only shown, and never given to a program."""
    return Written(math, "_")


def equal(*sides: Written | None) -> Math:
    """Without the sides that are missing or say nothing new."""
    return n.joined(n.EQUALS, list(dict.fromkeys(side.signed().math for side in sides if side)))


def listed(entries: Sequence[Written]) -> Written:
    """A vector on its side."""
    sign = n.Operator(";" if decimal_mark() == "," else ",")
    return named(n.Brackets(n.joined(sign, [entry.signed().math for entry in entries])))


def if_short(write: Callable[[], Written]) -> Written | None:
    try:
        written = write()
    except TooLong:
        return None
    return written if is_readable(written.math) else None


def decay(rate: Written, time: Written = w.T) -> Written:
    """e^(rate·time)."""
    return w.exponential(w.product([rate, time]))


def integral(low: Math, high: Math, integrand: Written, variable: Written) -> Written:
    body = integrand.signed().bracketed().math
    return named(row(n.Script(n.Operator("∫"), low, high), body, n.Text(" "), n.Symbol("d"), variable.math))


def at_time(written: Written, time: Written) -> Written:
    """With another letter in the place of t."""

    def renamed(node: Any) -> Any:
        if node is w.T.math:
            return time.math
        if isinstance(node, n.Row):
            return n.Row(tuple(map(renamed, node.items)))
        if isinstance(node, n.Script | n.Ratio | n.Brackets):
            return replace(node, **{name: renamed(part) for name, part in vars(node).items()})
        return node

    return replace(written, math=renamed(written.math))
