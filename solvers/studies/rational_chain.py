"""A drawn model's chain in exact fractions, for what doubles cannot decide."""

from dataclasses import dataclass
from fractions import Fraction

from flint import arb_mat

from solvers.chains import chain_of
from solvers.common.ball_arithmetic import ball
from solvers.model.chain import Jump
from solvers.model.diagram import Diagram
from solvers.model.values import arc_rate, start_probabilities, values_of


@dataclass(frozen=True)
class RationalChain:
    rates: dict[tuple[int, int], Fraction]  # positive, off the diagonal
    start: list[Fraction]
    inspection: Jump | None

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
        """The inspection as a matrix of transition probabilities."""
        assert self.inspection
        return arb_mat(self.inspection.dense().tolist())


def rational_chain(diagram: Diagram) -> RationalChain:
    values = values_of(diagram)
    rates: dict[tuple[int, int], Fraction] = {}
    for arc in diagram.arcs:
        cell = diagram.index[arc.source], diagram.index[arc.target]
        if (rate := arc_rate(arc, values)) and arc.source != arc.target:
            rates[cell] = rates.get(cell, 0) + rate
    inspection = chain_of(diagram).inspection if diagram.has_timeline else None
    return RationalChain(rates, start_probabilities(diagram, values), inspection)
