"""P(t) from the eigenvectors of Qᵀ, exactly, in the field of each root of det(Qᵀ − kI).

With N = Qᵀ − kI, the kernels of N, N², … give the Jordan chains: N·α₁ = 0 and N·α_(i+1) = α_i. Each vector
gives the solution e^(kt)·Σ t^j/j!·α_(i−j). The constants solve Σ C_i·α_i = P(0); multiplied by the left
generalised eigenvectors of one root, that system keeps the constants of this root alone.
See F. R. Gantmacher, The Theory of Matrices (1959), volume 1.
"""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from flint import fmpq_poly

from solvers.symbolic.class_equations import transforms
from solvers.symbolic.exact_chain import ExactChain
from solvers.symbolic.methods.exponentials import Function, Residue, combined
from solvers.symbolic.poles import Pole, root_of, root_order
from solvers.symbolic.problem import Classes
from solvers.symbolic.quotient import Factor, Point, Quotient, constant, powers_of_s
from solvers.symbolic.work_limit import TooLong

Vector = list[Any]


@dataclass(frozen=True)
class Eigenspace:
    factor: Factor
    root: Any
    # Chain after chain, each from its eigenvector on.
    vectors: list[Vector]
    # How many vectors of its chain come before each.
    ranks: list[int]
    constants: Vector
    # The place of the entry that is set to 1 in the eigenvector of a simple root.
    unit: int

    def pole(self, place: int) -> Pole:
        coefficients = [self.root * 0] * (max(self.ranks) + 1)
        for index, (rank, size) in enumerate(zip(self.ranks, self.constants, strict=True)):
            for power in range(rank + 1):
                coefficients[power] += size * self.vectors[index - power][place]
        return Pole(self.factor, self.root, coefficients)


class EigenSolution:
    """For the states of the classes, when all others absorb. With no point, the chain holds numbers."""

    def __init__(self, chain: ExactChain, classes: Classes, point: Point | None) -> None:
        self.chain, self.states = chain, sorted(state for members in classes.every for state in members)
        self.characteristic = characteristic(chain, classes)
        if point is None:
            factors = sorted(self.characteristic, key=lambda f: (f.degree, monic(f).coeffs()[::-1]))
            roots: list[Any] = [Residue(fmpq_poly([0, 1]) % monic(f), monic(f)) for f in factors]
        elif any(factor.degree > 2 for factor in self.characteristic):
            raise TooLong
        else:
            factors = sorted(self.characteristic, key=lambda factor: root_order(factor, point))
            roots = [root_of(factor, point) for factor in factors]
        self.spaces = [self._space(factor, root) for factor, root in zip(factors, roots, strict=True)]
        self.functions: dict[int, Function] = {
            state: combined([[space.pole(place) for space in self.spaces]])
            for place, state in enumerate(self.states)
        }

    def _space(self, factor: Factor, root: Any) -> Eigenspace:
        chain, zero, count = self.chain, root * 0, self.characteristic[factor]
        one = zero + constant(chain.ring, 1)
        shifted = [[zero + entry for entry in row] for row in transposed_generator(chain, self.states)]
        for place, row in enumerate(shifted):
            row[place] -= root
        power, kernels = shifted, [[], _kernel(shifted, one)]
        while len(kernels[-1]) < count:
            power = [_applied(_transposed(shifted), row) for row in power]
            kernels.append(_kernel(power, one))
        left = _kernel(_transposed(power), one)
        ranks: list[int] = []
        vectors, unit = [], 0
        for found in _chains(shifted, kernels, one):
            unit = self._unit(found[0], left[0] if count == 1 else found[0])
            scale = one / found[0][unit]
            vectors += [[entry * scale for entry in vector] for vector in found]
            ranks += range(len(found))
        start = [zero + chain.start[state] for state in self.states]
        system, _ = _echelon([_applied([*vectors, start], row) for row in left], one)
        return Eigenspace(factor, root, vectors, ranks, [row[-1] for row in system], unit)

    def _unit(self, right: Vector, left: Vector) -> int:
        """The state with the most arcs, as the other entries are then shortest, among those that fix them."""
        rates = self.chain.rates
        arcs = [len(rates[state]) + sum(state in row for row in rates) for state in self.states]
        return max((i for i in range(len(arcs)) if right[i] and left[i]), key=arcs.__getitem__)


def characteristic(chain: ExactChain, classes: Classes) -> Counter[Factor]:
    """The factors of det(kI − Qᵀ)."""
    nothing = tuple(constant(chain.ring, 0) for _ in chain.states)
    return transforms(replace(chain, start=nothing), classes).characteristic


def monic(factor: Factor) -> fmpq_poly:
    """Of a factor that holds numbers."""
    polynomial = fmpq_poly([c.leading_coefficient() for c in powers_of_s(factor.polynomial)])
    return polynomial / polynomial.leading_coefficient()


def transposed_generator(chain: ExactChain, states: Sequence[int]) -> list[list[Quotient]]:
    zero = constant(chain.ring, 0)
    return [[-chain.exit_rate(i) if i == j else chain.rates[j].get(i, zero) for j in states] for i in states]


def vector_in_root(chain: ExactChain, unit: int) -> list[Quotient]:
    """The eigenvector as a function of its root: entry `unit` is 1, and the other equations give the rest."""
    others = [state for state in chain.states if state != unit]
    sent = tuple(chain.rates[unit].get(state, constant(chain.ring, 0)) for state in chain.states)
    found = transforms(replace(chain, start=sent), Classes([others], [others])).by_state
    return [found.get(state, constant(chain.ring, 1)) for state in chain.states]


def _chains(shifted: list[Vector], kernels: list[list[Vector]], one: Any) -> list[list[Vector]]:
    """From the longest down: each vector that the lower kernel and the longer chains lack starts a chain."""
    chains: list[list[Vector]] = []
    for level in range(len(kernels) - 1, 0, -1):
        for chain in chains:
            chain.insert(0, _applied(shifted, chain[0]))
        known = [*kernels[level - 1], *(chain[0] for chain in chains)]
        _, independent = _echelon(_transposed([*known, *kernels[level]]), one)
        chains += [[kernels[level][i - len(known)]] for i in independent if i >= len(known)]
    return chains


def _kernel(matrix: list[Vector], one: Any) -> list[Vector]:
    rows, pivots = _echelon(matrix, one)
    zero, leading = one * 0, dict(zip(pivots, rows, strict=True))
    return [
        [zero - leading[i][free] if i in leading else one if i == free else zero for i in range(len(matrix))]
        for free in range(len(matrix))
        if free not in leading
    ]


def _echelon(matrix: list[Vector], one: Any) -> tuple[list[Vector], list[int]]:
    """The reduced rows that are not 0, and the column in which each begins."""
    waiting, pivots = list(matrix), []
    done: list[Vector] = []
    for column in range(len(matrix[0])):
        usable = [i for i, row in enumerate(waiting) if row[column]]
        if not usable:
            continue
        leading = waiting.pop(min(usable, key=lambda i: sum(map(bool, waiting[i]))))
        inverse = one / leading[column]
        leading = [entry * inverse for entry in leading]
        for rows in (done, waiting):
            rows[:] = [
                [a - b * row[column] if b and row[column] else a for a, b in zip(row, leading, strict=True)]
                for row in rows
            ]
        done.append(leading)
        pivots.append(column)
    return done, pivots


def _applied(matrix: list[Vector], vector: Vector) -> Vector:
    zero = vector[0] * 0
    return [sum((a * b for a, b in zip(row, vector, strict=True) if a and b), zero) for row in matrix]


def _transposed(matrix: list[Vector]) -> list[Vector]:
    return [list(column) for column in zip(*matrix, strict=True)]
