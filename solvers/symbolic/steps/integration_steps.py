"""The method of the integrating factor, written out."""

from collections.abc import Iterator, Mapping

from solvers.common.ball_arithmetic import precision
from solvers.common.translation import tr
from solvers.notation import nodes as n
from solvers.notation.nodes import Math
from solvers.notation.symbols import indexed
from solvers.symbolic.forms import Formula, Part, Passage
from solvers.symbolic.methods.exponentials import BITS, values_of
from solvers.symbolic.methods.integrating_factor import ClosedPair, IntegratedSolution, OpenPair, Single
from solvers.symbolic.poles import Surd
from solvers.symbolic.printer import symbolic_time
from solvers.symbolic.printer import written as w
from solvers.symbolic.printer.constants import number
from solvers.symbolic.printer.lines import is_readable
from solvers.symbolic.printer.written import Written
from solvers.symbolic.steps.writer import Writer, at_time, decay, equal, free_letter, integral, named, said


def name_roots(writer: Writer, solution: IntegratedSolution) -> None:
    """The two roots of each open pair, numbered pair after pair."""
    letter = free_letter(writer.context, "kzκ")
    pairs = (step for step in solution.steps if isinstance(step, OpenPair))
    for index, pair in enumerate(pairs):
        if isinstance(pair.free[0].root, Surd):
            names = indexed(letter, str(2 * index + 1)), indexed(letter, str(2 * index + 2))
            writer.names.pairs.setdefault(pair.free[0].factor, names)


class IntegrationSteps:
    def __init__(self, writer: Writer, solution: IntegratedSolution, results: Mapping[int, Formula]) -> None:
        self.writer, self.solution, self.results = writer, solution, results
        self.letters = [free_letter(writer.context, letters) for letters in ("kzκ", "CBD")]
        self.u = named(n.Symbol(free_letter(writer.context, "uτx")))
        self._roots = 0

    def parts(self) -> list[Part]:
        with precision(BITS):
            return [Part(tr("Integrating factor, state by state"), tuple(self._passages()))]

    def is_short(self, parts: list[Part]) -> bool:
        lines = (line for part in parts for passage in part.passages for line in passage.lines)
        return all(map(is_readable, lines)) and not any(result.too_long for result in self.results.values())

    def _passages(self) -> Iterator[Passage]:
        yield said(tr("The states are taken in an order in which what flows into each is already known."))
        if self.solution.unreached:
            zeros = (equal(self.writer.probability(state), w.ZERO) for state in self.solution.unreached)
            yield said(tr("These states cannot be reached from the start:"), *zeros)
        for step in self.solution.steps:
            if isinstance(step, Single):
                yield from self._single(step)
            elif isinstance(step, ClosedPair):
                yield from self._closed(step)
            else:
                yield from self._open(step)

    def _name(self, state: int) -> Math:
        return n.Text(self.writer.context.ids[state])

    def _left(self, step: Single) -> Written:
        writer = self.writer
        outflow = w.dotted(writer.scalar(step.rate), writer.probability(step.state))
        return w.added([writer.probability(step.state, True), outflow])

    def _start(self, state: int) -> Math:
        writer = self.writer
        return equal(writer.probability(state, at=n.ZERO), writer.scalar(writer.chain.start[state]))

    def _single(self, step: Single) -> Iterator[Passage]:
        writer = self.writer
        yield said(
            tr("State {state} starts from {start}, and its equation is:"),
            equal(self._left(step), writer.inflow(step.state), writer.function(step.inflow)),
            state=self._name(step.state),
            start=self._start(step.state),
        )
        yield from self._integrated(step)

    def _integrated(self, step: Single) -> Iterator[Passage]:
        writer, own = self.writer, self.writer.probability(step.state)
        rate, inflow = writer.scalar(step.rate), writer.function(step.inflow)
        if step.rate:
            whole = named(n.Script(n.Brackets(w.product([decay(rate), own]).math), sup=n.Operator("′")))
            yield said(
                tr("Multiplied by the integrating factor {factor}, the left side is a derivative:"),
                equal(whole, _beside(decay(rate), inflow)),
                factor=decay(rate),
            )
        integrand = _beside(decay(rate, self.u), at_time(inflow, self.u))
        gained = integral(n.ZERO, w.T.math, integrand, self.u) if step.inflow else w.ZERO
        inside = w.added([writer.scalar(writer.chain.start[step.state]), gained])
        words = tr("Integrating from 0 to {t} and dividing by the factor gives:")
        yield said(
            words
            if step.rate
            else tr("The state is never left, so it is enough to integrate from 0 to {t}:"),
            equal(own, w.product([decay(-rate), inside])) if step.inflow else None,
            *self.results[step.state].lines,
            t=w.T,
        )

    def _exchange(self, first: int, other: int) -> Passage:
        return said(
            tr("States {first} and {other} exchange, so their equations are solved together:"),
            *map(self.writer.equation, (first, other)),
            first=self._name(first),
            other=self._name(other),
        )

    def _closed(self, step: ClosedPair) -> Iterator[Passage]:
        writer, first = self.writer, step.first.state
        own, other = writer.probability(first), writer.probability(step.other)
        total = writer.function(step.total)
        yield self._exchange(first, step.other)
        start = writer.scalar(writer.chain.start[first] + writer.chain.start[step.other])
        gained = integral(n.ZERO, w.T.math, at_time(writer.function(step.inflow), self.u), self.u)
        yield said(
            tr("The two are never left, so together they hold what they start with and what has flowed in:")
            if step.inflow
            else tr("The two are never left, so their sum stays as it starts:"),
            equal(w.added([own, other]), w.added([start, gained]) if step.inflow else None, total),
        )
        yield said(
            tr("Putting {other} from this into the first equation leaves one equation, with {start}:"),
            equal(self._left(step.first), writer.function(step.first.inflow)),
            other=other,
            start=self._start(first),
        )
        yield from self._integrated(step.first)
        yield said(tr("The other state has the rest of the sum:"), *self.results[step.other].lines)

    def _open(self, step: OpenPair) -> Iterator[Passage]:
        writer, chain, first = self.writer, self.writer.chain, step.state
        own, slope, d = writer.probability(first), writer.probability(first, True), named(n.Symbol("d"))
        bend = w.ratio(w.product([w.raised(d, 2), own]), w.product([d, w.raised(w.T, 2)]))
        speed = w.ratio(w.product([d, own]), w.product([d, w.T]))
        damping, stiffness = writer.scalar(step.damping), writer.scalar(step.stiffness)
        yield self._exchange(first, step.other)
        returned = [
            slope,
            w.dotted(writer.scalar(chain.exit_rate(first)), own),
            -writer.inflow(first, step.other),
        ]
        other = writer.probability(step.other)
        yield said(
            tr("The first equation gives {other}:"),
            equal(other, w.ratio(w.added(returned), writer.scalar(chain.rates[step.other][first]))),
            other=other,
        )
        left = w.added([bend, w.dotted(damping, speed), w.dotted(stiffness, own)])
        yield said(
            tr("Putting this into the second leaves one equation of second order:"),
            equal(left, writer.function(step.forcing)),
        )
        k = named(n.Symbol(self.letters[0]))
        roots, constants, terms = self._free(step)
        yield said(
            tr("Its characteristic equation has two real roots:"),
            equal(w.added([w.raised(k, 2), w.dotted(damping, k), stiffness]), w.ZERO),
            *roots,
        )
        yield said(
            tr("The general solution is their exponentials plus a particular one like the right side:")
            if step.particular
            else tr("The general solution is the sum of their exponentials:"),
            equal(own, w.added([*terms, writer.function(step.particular)])),
        )
        yield said(
            tr("The start gives {value} and, by the first equation, {slope}. That fixes the constants:"),
            *constants,
            value=self._start(first),
            slope=equal(writer.probability(first, True, n.ZERO), writer.scalar(step.slope)),
        )
        yield said(
            tr("So the first is known, and the second follows from it:"),
            *self.results[first].lines,
            *self.results[step.other].lines,
        )

    def _free(self, step: OpenPair) -> tuple[list[Math], list[Math], list[Written]]:
        """The lines of the two roots and of their constants, and their terms."""
        writer, printer = self.writer, self.writer.printer
        roots, constants, terms = [], [], []
        for pole in step.free:
            for side, values in enumerate(values_of([pole.root, *pole.coefficients], writer.point)):
                self._roots += 1
                k, c = (named(indexed(letter, str(self._roots))) for letter in self.letters)
                root = size = None
                if writer.in_symbols and isinstance(pole.root, Surd):
                    names = [named(name) for name in writer.names.pairs[pole.factor]]
                    root = symbolic_time.surd(pole.root.conjugate() if side else pole.root, printer)
                    size = symbolic_time.in_roots(
                        pole.coefficients[0], pole.root, names, side, printer
                    ).written()
                elif writer.in_symbols and not isinstance(pole.root, Surd):
                    root, size = printer.written(pole.root), printer.written(pole.coefficients[0])
                numbers = [number(value.real) if writer.context.has_values else None for value in values]
                roots.append(equal(k, root, numbers[0]))
                constants.append(equal(c, size, numbers[1]))
                terms.append(w.product([c, decay(k)]))
        return roots, constants, terms


def _beside(factor: Written, function: Written) -> Written:
    """Their product, with a dot unless the function is in brackets."""
    plain = w.product([factor, function])
    if function.is_sum or factor.tree == 1 or function.tree in (0, 1):
        return plain
    return Written(n.row(factor.math, n.TIMES, function.math), plain.tree, plain.negative)
