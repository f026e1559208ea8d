"""The method of eigenvectors, written out."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from math import factorial
from typing import Any

from flint import acb

from solvers.common.ball_arithmetic import precision
from solvers.common.translation import tr
from solvers.notation import nodes as n
from solvers.notation.nodes import Math, row
from solvers.notation.symbols import applied, indexed
from solvers.symbolic.forms import Formula, Part, Passage
from solvers.symbolic.methods.eigenvectors import (
    EigenSolution,
    Eigenspace,
    characteristic,
    monic,
    transposed_generator,
    vector_in_root,
)
from solvers.symbolic.methods.exponentials import BITS, values_of
from solvers.symbolic.poles import Surd, root_order
from solvers.symbolic.printer import symbolic_time
from solvers.symbolic.printer import written as w
from solvers.symbolic.printer.constants import number, numeric_polynomial
from solvers.symbolic.printer.lines import width
from solvers.symbolic.printer.written import Written
from solvers.symbolic.quotient import Quotient
from solvers.symbolic.steps.characteristic import CharacteristicRoots
from solvers.symbolic.steps.writer import Writer, decay, equal, free_letter, if_short, listed, named, said
from solvers.symbolic.work_limit import TooLong

MOST_IN_SYMBOLS = 6
# In letters, with 2 between columns.
_WIDEST_MATRIX = 74
_P = named(applied(n.Symbol("P"), w.T.math))
_Q = named(n.Script(n.Symbol("Q"), sup=n.Text("T")))
_I = Written(n.Symbol("i"), "i")


@dataclass(frozen=True)
class _Column:
    """One real vector, and after its entries its constant."""

    symbols: list[Written] | None
    numbers: list[Written] | None
    solution: Written


def listed_roots(writer: Writer, solution: EigenSolution, letter: str) -> list[Formula]:
    """Numbered as the vectors are. The writer learns their names."""
    if writer.in_symbols:
        roots = CharacteristicRoots(writer.context, [], letter)
        writer.names = roots.names
        return roots.in_symbols(solution.characteristic)[1:]
    factors = [(monic(space.factor), len(space.vectors)) for space in solution.spaces]
    return CharacteristicRoots(writer.context, factors, letter).with_values()[1:]


class EigenvectorSteps:
    def __init__(self, writer: Writer, solution: EigenSolution) -> None:
        self.writer, self.solution, self.context = writer, solution, writer.context
        # The equations are in the model's symbols even where their solution is in numbers.
        self.given = writer if writer.in_symbols else Writer(self.context, self.context.symbolic)
        self.letters = [free_letter(self.context, letters) for letters in ("kzκ", "αvh", "CBD")]
        self.k, self.alpha = (named(n.Symbol(letter)) for letter in self.letters[:2])
        self.columns: list[_Column] = []

    def parts(self) -> list[Part]:
        with precision(BITS):
            roots = Part(tr("Characteristic equation and its roots"), tuple(self._roots()))
            vectors = [passage for space in self.solution.spaces for passage in self._vectors(space)]
            return [
                roots,
                Part(tr("Eigenvectors"), (*vectors, self._general())),
                Part(tr("Constants from the start"), tuple(self._constants())),
            ]

    def _root(self, index: int) -> Written:
        return named(indexed(self.letters[0], str(index + 1)))

    def _vector(self, index: int) -> Written:
        return named(indexed(self.letters[1], str(index + 1)))

    def _constant(self, index: int) -> Written:
        return named(indexed(self.letters[2], str(index + 1)))

    def _shifted(self, root: Written) -> Written:
        return w.added([_Q, -w.product([root, named(n.Symbol("I"))])]).bracketed()

    def _roots(self) -> Iterator[Passage]:
        derivative = named(applied(n.Script(n.Symbol("P"), sup=n.Operator("′")), w.T.math))
        yield said(
            tr("With {q} for the matrix of rates, the Kolmogorov equations are {system}:"),
            *map(self.given.equation, self.solution.states),
            q=n.Symbol("Q"),
            system=equal(derivative, w.product([_Q, _P])),
        )
        matrix = self._matrix(self.given, self.k) or self._matrix(self.writer, self.k)
        determinant = named(row(n.Symbol("det"), (matrix or self._shifted(self.k)).math))
        narrower = None if matrix else self._matrix(self.writer, w.ZERO)
        yield said(
            tr("Trying {trial} gives {system}. A solution other than 0 needs the determinant to be 0:"),
            equal(determinant, w.ZERO),
            equal(_Q, narrower) if narrower else None,
            trial=equal(_P, w.product([self.alpha, decay(self.k)])),
            system=equal(w.product([self._shifted(self.k), self.alpha]), w.ZERO),
        )
        if expanded := [equal(side, w.ZERO) for side in self._polynomials() if side]:
            yield said(tr("Expanded and factored, this is the characteristic equation:"), *expanded)
        roots = listed_roots(self.writer, self.solution, self.letters[0])
        yield said(
            tr("Its roots are:"), *(line for root in roots if not root.is_frequency for line in root.lines)
        )
        if frequencies := [line for root in roots if root.is_frequency for line in root.lines]:
            yield said(
                tr("The imaginary part of a complex pair is the angular frequency of its terms:"),
                *frequencies,
            )

    def _matrix(self, writer: Writer, shift: Written) -> Written | None:
        """Qᵀ less `shift` on its diagonal; None if that is wider than a page."""
        cells = [
            [
                w.added([writer.scalar(entry), -shift if i == j else w.ZERO]).signed().math
                for j, entry in enumerate(entries)
            ]
            for i, entries in enumerate(transposed_generator(writer.chain, self.solution.states))
        ]
        if sum(2 + max(map(width, column)) for column in zip(*cells, strict=True)) > _WIDEST_MATRIX:
            return None
        return named(n.Matrix(tuple(map(tuple, cells))))

    def _polynomials(self) -> Iterator[Written | None]:
        def in_symbols() -> Written:
            chain, printer = self.given.chain, self.context.printer.with_s_as(self.k)
            powers = characteristic(chain, chain.structure.classes)
            factors = sorted(powers, key=lambda factor: root_order(factor, self.context.point))
            return w.product([w.raised(printer.factor(factor), powers[factor]) for factor in factors])

        if self.context.problem.values and len(self.solution.states) <= MOST_IN_SYMBOLS:
            yield if_short(in_symbols)
        if self.context.has_values:
            powers = characteristic(self.context.valued, self.context.valued.structure.classes)
            factors = sorted(powers, key=lambda factor: (factor.degree, monic(factor).coeffs()[::-1]))
            yield w.product([w.raised(numeric_polynomial(monic(f), self.k), powers[f]) for f in factors])

    def _vectors(self, space: Eigenspace) -> Iterator[Passage]:
        size, count = len(self.solution.states), len(space.vectors)
        exact = [[*vector, c] for vector, c in zip(space.vectors, space.constants, strict=True)]
        rows = values_of([space.root, *(entry for entries in exact for entry in entries)], self.writer.point)
        general = self._in_root(space)
        if general:
            first = len(self.columns)
            yield said(
                tr(
                    "For {roots}, set the entry of state {state} to 1. The equations of the other states "
                    "then give the eigenvector:"
                ),
                equal(self.alpha, self._at_root(general, self.k)),
                roots=n.joined(
                    n.Operator(","), [self._root(first + i).math for i in range(space.factor.degree)]
                ),
                state=n.Text(self.context.ids[space.unit]),
            )
        for side, (root, *flat) in enumerate(rows):
            values = [flat[i * (size + 1) : (i + 1) * (size + 1)] for i in range(count)]
            if root.imag.is_zero():
                yield from self._real(space, exact, values, side, general)
            else:
                yield self._complex(space, exact, values, root)

    def _in_root(self, space: Eigenspace) -> list[Quotient] | None:
        if (
            space.factor.degree > 1
            and len(space.vectors) == 1
            and len(self.solution.states) <= MOST_IN_SYMBOLS
        ):
            with suppress(TooLong):
                general = vector_in_root(self.given.chain, space.unit)
                return general if if_short(partial(self._at_root, general, self.k)) else None
        return None

    def _at_root(self, general: list[Quotient], root: Written) -> Written:
        return listed(list(map(self.context.printer.with_s_as(root).written, general)))

    def _real(
        self,
        space: Eigenspace,
        exact: list[list[Any]],
        values: list[list[acb]],
        side: int,
        general: list[Quotient] | None,
    ) -> Iterator[Passage]:
        first, printer = len(self.columns), self.context.printer
        root = self._root(first)
        for offset, rank in enumerate(space.ranks):
            index, symbols = first + offset, None
            if isinstance(space.root, Surd):
                names = [named(name) for name in self.writer.names.pairs[space.factor]]
                symbols = [
                    symbolic_time.in_roots(entry, space.root, names, side, printer).written()
                    for entry in exact[offset]
                ]
                if general:
                    symbols[:-1] = map(printer.with_s_as(root).written, general)
            elif self.writer.in_symbols:
                symbols = list(map(printer.written, exact[offset]))
            solution = w.product([self._polynomial(index, rank), decay(root) if space.root else w.ONE])
            self._add(symbols, [value.real for value in values[offset]], solution)
        if general:
            yield said(tr("At {root} it is:"), self._line(first), root=root)
            return
        own = range(first, len(self.columns))
        system = equal(w.product([self._shifted(root), self.alpha]), w.ZERO)
        if len(own) == 1:
            yield said(
                tr("For {root}, the system {system} gives:"), self._line(first), root=root, system=system
            )
            return
        plain = [i for i, rank in zip(own, space.ranks, strict=True) if not rank]
        words = tr("The root {root} has multiplicity {count}. The independent solutions of {system} are:")
        yield said(words, *map(self._line, plain), root=root, count=w.whole(len(own)), system=system)
        for index in (index for index in own if index not in plain):
            words = tr("That is too few, so a generalised eigenvector is found from {system}:")
            system = equal(w.product([self._shifted(root), self._vector(index)]), self._vector(index - 1))
            yield said(words, self._line(index), system=system)

    def _complex(
        self, space: Eigenspace, exact: list[list[Any]], values: list[list[Any]], root: acb
    ) -> Passage:
        """The real and imaginary parts of the solutions at one root stand for those at the two."""
        first, count, printer = len(self.columns), len(space.vectors), self.context.printer
        rate, frequency = number(root.real), number(root.imag)
        if self.writer.in_symbols:
            name = self.writer.names.frequencies.get(space.factor)
            frequency = named(name) if name else symbolic_time.frequency(space.root, printer).written()
            rate = printer.written(space.root.real)
        cos, sin = (w.called(name, w.product([frequency, w.T])) for name in ("cos", "sin"))
        for imaginary in (False, True):
            for offset, rank in enumerate(space.ranks):
                u, v = (self._polynomial(first + offset + shift, rank) for shift in (0, count))
                waves = (sin, cos) if imaginary else (cos, -sin)
                wave = w.added([w.product([u, waves[0]]), w.product([v, waves[1]])])
                # C·α + its conjugate = 2·Re C·Re α − 2·Im C·Im α.
                entries, numbers = (
                    [*own[:-1], own[-1] * (-2 if imaginary else 2)] for own in (exact[offset], values[offset])
                )
                symbols = None
                if self.writer.in_symbols:
                    symbols = [
                        printer.term(e.multiple / space.root.multiple).times(frequency).written()
                        if imaginary
                        else printer.written(e.real)
                        for e in entries
                    ]
                parts = [value.imag if imaginary else value.real for value in numbers]
                self._add(symbols, parts, w.product([decay(rate), wave]))
        words = tr(
            "The roots {root} and {other} are complex conjugates. The eigenvector of the first is {vector}. "
            "The real and imaginary parts of its solution are two real solutions, with:"
        )
        if count > 1:
            words = tr(
                "The roots {root} and {other} are complex conjugates of multiplicity {count}. The "
                "eigenvectors of the first, generalised where there are too few, are {vector} and so on, "
                "with:"
            )
        return said(
            words,
            *map(self._line, range(first, len(self.columns))),
            root=self._root(first),
            other=self._root(first + count),
            count=w.whole(count),
            vector=w.added([self._vector(first), w.product([_I, self._vector(first + count)])]),
        )

    def _add(self, symbols: list[Written] | None, values: list[Any], solution: Written) -> None:
        numbers = list(map(number, values)) if self.context.has_values else None
        short = symbols and (not numbers or if_short(partial(listed, symbols)))
        self.columns.append(_Column(symbols if short else None, numbers, solution))

    def _polynomial(self, index: int, rank: int) -> Written:
        powers = (w.ratio(w.raised(w.T, j), w.whole(factorial(j))) for j in range(rank + 1))
        return w.added([w.product([power, self._vector(index - j)]) for j, power in enumerate(powers)])

    def _line(self, index: int) -> Math:
        column = self.columns[index]
        return equal(
            self._vector(index), *(listed(own[:-1]) for own in (column.symbols, column.numbers) if own)
        )

    def _general(self) -> Passage:
        terms = [w.product([self._constant(i), column.solution]) for i, column in enumerate(self.columns)]
        words = tr("The general solution is the sum of these solutions, each with a constant:")
        return said(words, equal(_P, w.added(terms)))

    def _constants(self) -> Iterator[Passage]:
        columns = [column.symbols for column in self.columns]
        in_symbols = all(columns)
        if not in_symbols:
            columns = [column.numbers for column in self.columns]
        starts = self.writer if in_symbols else Writer(self.context, self.context.valued)
        system = [
            equal(
                w.added([w.dotted(own[state], self._constant(i)) for i, own in enumerate(columns) if own]),
                starts.scalar(starts.chain.start[state]),
            )
            for state in self.solution.states
        ]
        words = tr(
            "At {start} the general solution gives the start probabilities, one equation for each state:"
        )
        yield said(words, *system, start=equal(w.T, w.ZERO))
        yield said(
            tr("The solution is:"),
            *(
                equal(self._constant(i), *(own[-1] for own in (column.symbols, column.numbers) if own))
                for i, column in enumerate(self.columns)
            ),
        )
