"""Sound → damaged → failed: the probabilities from the two densities, and when the second is greatest."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from flint import arb

from solvers.common.ball_arithmetic import precision
from solvers.common.translation import tr
from solvers.notation import nodes as n
from solvers.notation.symbols import applied, indexed, probability
from solvers.symbolic.forms import Part, Passage
from solvers.symbolic.numeric_poles import FIRST_BITS
from solvers.symbolic.printer import written as w
from solvers.symbolic.printer.constants import is_shown_exactly, number
from solvers.symbolic.printer.lines import ABOUT
from solvers.symbolic.printer.written import Written
from solvers.symbolic.steps.context import Context
from solvers.symbolic.steps.writer import decay, equal, free_letter, integral, named, said

_INFINITY = n.Operator("∞")


def density_parts(context: Context) -> tuple[Part, ...]:
    """Empty for any other model."""
    structure = context.valued.structure
    order = [state for members in structure.classes.reachable for state in members]
    if len(context.ids) != 3 or len(order) != 3 or structure.starts != order[:1]:
        return ()
    if [structure.targets[state] for state in order] != [order[1:2], order[2:], []]:
        return ()
    steps = _ConstantRates(context, order)
    with precision(FIRST_BITS):
        return steps.parts(steps.probabilities(), steps.optimum())


class Densities:
    """The passages that hold for any laws. Each takes what its integral comes to, where that is known."""

    def __init__(self, ids: Sequence[str], letter: str) -> None:
        self.states = [n.Text(name) for name in ids]
        self.first, self.second, self.third = (named(probability(name, w.T.math)) for name in ids)
        self.slope = named(applied(replace(indexed("P", ids[1]), sup=n.Operator("′")), w.T.math))
        self.best = named(n.Script(w.T.math, n.Text(tr("opt"))))
        self.greatest = named(probability(ids[1], self.best.math))
        self.u = named(n.Symbol(letter))
        self.rest = w.added([w.T, -self.u])

    def parts(self, probabilities: Iterable[Passage], optimum: Iterable[Passage]) -> tuple[Part, ...]:
        return (
            Part(tr("The probabilities from the two densities"), tuple(probabilities)),
            Part(tr("The optimum from a zero derivative"), tuple(optimum)),
        )

    def density(self, index: int, time: Written) -> Written:
        return named(applied(indexed("f", str(index)), time.math))

    def up_to_now(self, *factors: Written) -> Written:
        return integral(n.ZERO, w.T.math, w.product(factors), self.u)

    def sound(self, result: Written | None = None) -> Passage:
        return said(
            tr("The item is still in state {first} if the first time is longer than {t}:"),
            equal(self.first, integral(w.T.math, _INFINITY, self.density(1, self.u), self.u), result),
            first=self.states[0],
            t=w.T,
        )

    def damaged(self, survival: Written | None = None, result: Written | None = None) -> Passage:
        return said(
            tr(
                "It is in state {second} if the first time ends at some {u} before {t}, and the second is "
                "longer than {rest}, which has the probability {survival}:"
            ),
            equal(self.second, self.up_to_now(self.density(1, self.u), self._survival()), result),
            second=self.states[1],
            u=self.u,
            t=w.T,
            rest=self.rest,
            survival=equal(self._survival(), survival),
        )

    def failed(self, result: Written | None = None) -> Passage:
        return said(
            tr("It is in state {third} if both times have ended by {t}:"),
            equal(self.third, self.up_to_now(self.density(1, self.u), w.added([w.ONE, -self._survival()]))),
            equal(self.third, w.added([w.ONE, -self.first, -self.second]), result),
            third=self.states[2],
            t=w.T,
        )

    def zero_slope(self, slope: Written) -> Passage:
        return said(
            tr(
                "The best time to maintain is when state {second} is most likely. Its probability is 0 at "
                "the start and tends to 0, so it is greatest where its derivative is 0:"
            ),
            equal(self.slope, slope, w.ZERO),
            second=self.states[1],
        )

    def _survival(self) -> Written:
        return named(applied(n.Script(n.Overbar(n.Symbol("F")), n.Number("2")), self.rest.math))


class _ConstantRates(Densities):
    def __init__(self, context: Context, order: list[int]) -> None:
        super().__init__([context.ids[state] for state in order], free_letter(context, "uτx"))
        self.context = context
        rates = [context.symbolic.rates[order[i]][order[i + 1]] for i in (0, 1)]
        self.values = [rate.at(context.point) for rate in rates]
        self.alike = self.values[0] == self.values[1]
        self.a, self.b, self.gap = map(context.printer.written, [*rates, rates[0] - rates[1]])
        if self.alike:
            self.b, self.gap = self.a, w.ZERO
        # The gap as it is printed. What it divides takes its sign, so that no minus stands before a fraction.
        self.spread = replace(self.gap, negative=False)

    def probabilities(self) -> Iterator[Passage]:
        a, b, t = self.a, self.b, w.T
        yield said(
            tr("The times spent in states {first} and {second} are independent, with the densities:"),
            *(equal(self.density(i, t), w.dotted(rate, decay(-rate))) for i, rate in ((1, a), (2, b))),
            first=self.states[0],
            second=self.states[1],
        )
        yield self.sound(decay(-a))
        integrated = self.up_to_now(decay(-self.gap, self.u))
        yield self.damaged(decay(-b, self.rest), w.product([w.dotted(a, decay(-b)), integrated]))
        if self.alike:
            words = tr("The two rates are equal, so the integrand is 1:")
            second = w.product([a, t, decay(-a)])
            third = w.added([w.ONE, -w.product([w.added([w.ONE, w.product([a, t])]), decay(-a)])])
        else:
            words = tr("The two rates differ, so the integral gives:")
            second = self._over_gap(a, decay(-b), decay(-a))
            above = self._difference(w.dotted(a, decay(-b)), w.dotted(b, decay(-a)))
            third = w.added([w.ONE, -w.ratio(above, self.spread)])
        yield said(words, equal(self.second, second))
        yield self.failed(third)

    def optimum(self) -> Iterator[Passage]:
        a, b = self.a, self.b
        x, y = map(arb, self.values)
        if self.alike:
            slope = w.product([a, w.added([w.ONE, -w.product([a, w.T])]), decay(-a)])
            words, best, time = tr("Only the bracket can be 0, which gives:"), w.ratio(w.ONE, a), 1 / x
            greatest = w.exponential(-w.ONE)
        else:
            slope = self._over_gap(a, w.dotted(a, decay(-a)), w.dotted(b, decay(-b)))
            words = tr("The two terms in the bracket must be equal, and taking logarithms gives:")
            logarithm = named(
                applied(n.Symbol("ln"), (w.ratio(b, a) if self.gap.negative else w.ratio(a, b)).math)
            )
            best, time = w.ratio(logarithm, self.spread), (x / y).log() / (x - y)
            base = w.ratio(a, b) if self.gap.negative else w.ratio(b, a)
            greatest = named(n.Script(n.Brackets(base.math), sup=w.ratio(b, self.spread).math))
        yield self.zero_slope(slope)
        exact = self.alike and is_shown_exactly(1 / self.values[0])
        line, unit = self._with_value(equal(self.best, best), time, exact), self.context.problem.time_unit
        if unit and self.context.has_values:
            line = n.row(line, n.Text(f" {tr('h') if unit == 'h' else unit}"))
        yield said(words, line)
        peak = self._with_value(equal(self.greatest, greatest), (-y * time).exp())
        yield said(tr("The probability at that time is:"), peak)

    def _difference(self, first: Written, second: Written) -> Written:
        return w.added([second, -first] if self.gap.negative else [first, -second])

    def _over_gap(self, rate: Written, first: Written, second: Written) -> Written:
        return w.product([w.ratio(rate, self.spread), self._difference(first, second)])

    def _with_value(self, line: n.Math, value: arb, exact: bool = False) -> n.Math:
        return (
            n.row(line, n.EQUALS if exact else ABOUT, number(value).math) if self.context.has_values else line
        )
