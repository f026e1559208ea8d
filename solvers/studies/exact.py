"""A drawn model in exact numbers, and in ball arithmetic for what doubles cannot decide."""

import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from fractions import Fraction

from flint import arb, arb_mat, ctx, fmpq

from solvers.model.diagram import Diagram
from solvers.model.values import Values, arc_rate, start_probabilities

# FLINT's precision is one setting for the whole process, and studies run on several threads.
_PRECISION = threading.RLock()


@dataclass(frozen=True)
class ExactChain:
    rates: dict[tuple[int, int], Fraction]  # positive, off the diagonal
    start: list[Fraction]
    period: Fraction | None
    destinations: list[int]

    @property
    def size(self) -> int:
        return len(self.start)

    def generator(self) -> arb_mat:
        matrix = arb_mat(self.size, self.size)
        for (source, target), rate in self.rates.items():
            matrix[source, target] = ball(rate)
            matrix[source, source] -= ball(rate)
        return matrix

    def moves(self) -> arb_mat:
        return arb_mat([[int(to == column) for column in range(self.size)] for to in self.destinations])


def exact_chain(diagram: Diagram) -> ExactChain:
    values = Values(diagram.parameters)
    rates: dict[tuple[int, int], Fraction] = {}
    for arc in diagram.arcs:
        cell = diagram.index[arc.source], diagram.index[arc.target]
        if (rate := arc_rate(arc, values)) and arc.source != arc.target:
            rates[cell] = rates.get(cell, 0) + rate
    moves = dict(diagram.inspection.moves) if diagram.inspection else {}
    return ExactChain(
        rates,
        start_probabilities(diagram, values),
        values.of(diagram.inspection.every) if diagram.inspection else None,
        [diagram.index[moves.get(state.id, state.id)] for state in diagram.states],
    )


@contextmanager
def precision(bits: int) -> Iterator[None]:
    with _PRECISION, ctx.workprec(bits):
        yield


def ball(value: Fraction | int) -> arb:
    return arb(fmpq(value.numerator, value.denominator))


def ball_row(values: Sequence[Fraction | int]) -> arb_mat:
    return arb_mat([[ball(value) for value in values]])


def identity(size: int) -> arb_mat:
    return arb_mat(size, size, 1)
