"""A chain as arrays of numbers: what the numeric solvers take, at any size."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property
from typing import Any, overload

import numpy as np
from numpy.typing import ArrayLike, NDArray

from solvers.common.errors import InputError
from solvers.common.translation import tr
from solvers.model.state_ids import ANY_OPERABLE, no_such_state

Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]
Indices = NDArray[np.signedinteger[Any]]


@dataclass(frozen=True, eq=False)
class Rates:
    """Positive off-diagonal rates by source, in compressed sparse rows.

    Targets within a row may come in any order, but each only once. Not a scipy array, because
    small models are solved without importing scipy.

    A stack of small chains with the same arcs has a column of `values` for each chain. The long-run
    solvers in `solvers.numeric.absorption` take a stack, and answer with a column for each chain.
    """

    row_starts: Indices
    targets: Indices
    values: Floats

    @classmethod
    def from_arcs(cls, size: int, sources: ArrayLike, targets: ArrayLike, values: ArrayLike) -> Rates:
        """`values` may be one rate for all. Parallel arcs add; self-loops and zero rates are dropped."""
        rows, columns = np.asarray(sources, np.int64), np.asarray(targets, np.int64)
        rates = np.broadcast_to(np.asarray(values, float), rows.shape)
        kept = (rows != columns) & (rates > 0)
        cells, rates = (rows * size + columns)[kept], rates[kept]
        if not (cells[1:] > cells[:-1]).all():
            cells, slots = np.unique(cells, return_inverse=True)
            rates = np.bincount(slots, rates, len(cells)).astype(float, copy=False)
        row_starts = np.searchsorted(cells, np.arange(size + 1, dtype=np.int64) * size)
        return cls(row_starts.astype(np.int32), (cells % max(size, 1)).astype(np.int32), rates)

    @property
    def size(self) -> int:
        return len(self.row_starts) - 1

    def sources(self) -> Indices:
        return np.repeat(np.arange(self.size, dtype=np.int32), np.diff(self.row_starts))

    def outflow(self, into: Flags | None = None) -> Floats:
        """Each state's total rate into a set of states; into all by default."""
        values = self.values if into is None else self.values * into[self.targets]
        totals = np.zeros(self.size)
        leaving = np.diff(self.row_starts) > 0
        totals[leaving] = np.add.reduceat(values, self.row_starts[:-1][leaving]) if leaving.any() else 0
        return totals

    def rows(self, states: Indices) -> tuple[Indices, Indices, Floats]:
        """The arcs that leave some states: each source's place in `states`, the targets, the rates."""
        counts = self.row_starts[states + 1] - self.row_starts[states]
        firsts = (self.row_starts[states] - (np.cumsum(counts) - counts)).astype(np.int32)
        arcs = np.repeat(firsts, counts) + np.arange(counts.sum(), dtype=np.int32)
        return (
            np.repeat(np.arange(len(states), dtype=np.int32), counts),
            self.targets[arcs],
            self.values[arcs],
        )

    def among(self, states: Indices, sink: bool = False) -> Rates:
        """The rates among some states (in rising order); with `sink`, all others become one last state."""
        if len(states) == self.size and not sink:
            return self
        size = len(states)
        places = np.full(self.size, size, np.int32)
        places[states] = np.arange(size)
        sources, targets, values = self.rows(states)
        targets = places[targets]
        kept = targets < size
        if sink:
            # One leaving arc of each state carries the sum of them all.
            leaving = np.flatnonzero(~kept)
            firsts = np.flatnonzero(np.diff(sources[leaving], prepend=-1))
            values[leaving[firsts]] = np.add.reduceat(values[leaving], firsts) if len(firsts) else 0
            kept[leaving[firsts]] = True
        row_starts = np.searchsorted(sources[kept], np.arange(size + sink + 1, dtype=np.int32))
        return Rates(row_starts.astype(np.int32), targets[kept], values[kept])

    def with_state(self, leaving: Floats, replace_last: bool = False) -> Rates:
        """A new last state that leaves at the given rates; it may replace a last one that has no arcs."""
        targets = np.flatnonzero(leaving).astype(self.targets.dtype)
        row_starts = self.row_starts[:-1] if replace_last else self.row_starts
        return Rates(
            np.append(row_starts, row_starts[-1] + len(targets)).astype(self.row_starts.dtype),
            np.append(self.targets, targets),
            np.concatenate([self.values, self.for_each_chain(leaving[targets])]),
        )

    def for_each_chain(self, vector: ArrayLike) -> Floats:
        """A copy of the vector; for a stack, one in each column."""
        return np.multiply.outer(np.asarray(vector, float), np.ones(self.values.shape[1:]))

    def dense(self) -> Floats:
        """The n × n matrix; for a stack, an array of shape (chains, n, n)."""
        matrix = np.zeros((*self.values.shape[1:], self.size, self.size))
        matrix[..., self.sources(), self.targets] = self.values.T
        return matrix

    def sparse(self) -> Any:
        """A scipy `csr_array` over the same memory."""
        from scipy.sparse import csr_array

        return csr_array((self.values, self.targets, self.row_starts), shape=(self.size, self.size))

    @cached_property
    def incoming(self) -> Any:
        """The transpose as a `csr_array`: a row holds the rates into its state, by rising source."""
        return self.sparse().T.tocsr()


class NumberedIds(Sequence[str]):
    """The ids `first`, `first + 1`, … without a million strings in memory."""

    def __init__(self, count: int, first: int = 1) -> None:
        self.numbers = range(first, first + count)

    def __len__(self) -> int:
        return len(self.numbers)

    @overload
    def __getitem__(self, position: int) -> str: ...
    @overload
    def __getitem__(self, position: slice) -> list[str]: ...
    def __getitem__(self, position: int | slice) -> str | list[str]:
        if isinstance(position, slice):
            return [str(number) for number in self.numbers[position]]
        return str(self.numbers[position])

    def index(self, value: Any, start: int = 0, stop: int | None = None) -> int:
        position = self.numbers.index(int(value))
        if self[position] != value:
            raise ValueError(value)
        return position


@dataclass(frozen=True, eq=False)
class Jump:
    """At `first`, and after each `period` from then on, the states change at once by a stochastic matrix."""

    period: Fraction
    first: Fraction
    moves: Rates  # the probabilities off the diagonal
    staying: Floats  # the diagonal, kept apart so that it is never found by subtraction

    @classmethod
    def from_arcs(
        cls,
        period: Fraction,
        first: Fraction,
        size: int,
        sources: ArrayLike,
        targets: ArrayLike,
        shares: ArrayLike,
    ) -> Jump:
        """A source's shares sum to 1, with a self-loop for what stays. Any other state stays whole."""
        rows, columns = np.asarray(sources, np.int64), np.asarray(targets, np.int64)
        weights = np.broadcast_to(np.asarray(shares, float), rows.shape)
        staying = np.bincount(rows, weights * (rows == columns), size) + (
            np.bincount(rows, minlength=size) == 0
        )
        return cls(period, first, Rates.from_arcs(size, rows, columns, weights), staying.astype(float))

    def dense(self) -> Floats:
        return self.moves.dense() + np.diag(self.staying)


@dataclass(frozen=True, eq=False)
class Phase:
    name: str
    duration: Fraction
    rates: Rates
    operable: Flags
    rewards: Floats | None = None


@dataclass(frozen=True, eq=False)
class Timeline:
    """What happens to a chain by the clock.

    At one instant the jumps apply in their order, and then the phase changes. Unless the phases repeat,
    the last goes on for ever.
    """

    jumps: tuple[Jump, ...] = ()
    phases: tuple[Phase, ...] = ()
    repeats: bool = False
    # After each jump and change of phase, whatever is in a failed state goes to the chain's last state.
    fatal: bool = False

    @property
    def is_mission(self) -> bool:
        """Whether there are phases that come once."""
        return bool(self.phases) and not self.repeats

    @property
    def inspection(self) -> Jump | None:
        """The jump, when it is alone, comes at the multiples of its period, and moves states whole."""
        alone = len(self.jumps) == 1 and not self.phases and (self.jumps[0].moves.values == 1).all()
        return self.jumps[0] if alone and self.jumps[0].first == self.jumps[0].period else None


@dataclass(frozen=True, eq=False)
class Chain:
    ids: Sequence[str]
    rates: Rates
    operable: Flags
    start: Floats
    # Per time unit in each state, the costs of its arcs included; None when the model has none.
    rewards: Floats | None = None
    # With phases, `rates`, `operable` and `rewards` are those of the first.
    timeline: Timeline | None = None
    # Named sets of states that an imported file brought along.
    labels: dict[str, Flags] = field(default_factory=dict)
    # Of blocks with tests: how many hidden failures each state has.
    hidden: Indices | None = None

    @property
    def size(self) -> int:
        return self.rates.size

    @property
    def phases(self) -> tuple[Phase, ...]:
        """The timeline's phases; without any, the chain itself as the only one."""
        if self.timeline and self.timeline.phases:
            return self.timeline.phases
        return (Phase("", Fraction(), self.rates, self.operable, self.rewards),)

    @property
    def inspection(self) -> Jump | None:
        """For a method that knows one inspection and no more: any other timeline raises InputError."""
        if self.timeline and not self.timeline.inspection:
            raise InputError(tr("this cannot be found for a model with phases or with several inspections"))
        return self.timeline.inspection if self.timeline else None

    def hidden_arcs(self, rates: Rates | None = None) -> Flags:
        """Which of its arcs, or of a phase's, are hidden failures."""
        rates, hidden = rates or self.rates, np.zeros(self.size) if self.hidden is None else self.hidden
        return np.asarray(hidden[rates.targets] > hidden[rates.sources()])

    def during(self, phase: Phase) -> Chain:
        """The plain chain of one phase."""
        return replace(self, rates=phase.rates, operable=phase.operable, rewards=phase.rewards, timeline=None)

    def ever(self, operable: bool) -> Flags:
        """The states that are operable, or failed, in some phase."""
        return np.asarray(np.any([phase.operable == operable for phase in self.phases], axis=0))

    def position(self, state_id: str) -> int:
        try:
            return self.ids.index(state_id)
        except ValueError:
            raise no_such_state(state_id) from None

    def started(self, start: str | None) -> Chain:
        """The chain from any operable state or from one state; None keeps its own start."""
        if start is None:
            return self
        chosen = self.operable if start == ANY_OPERABLE else np.arange(self.size) == self.position(start)
        if not chosen.any():
            raise no_operable_start()
        return replace(self, start=chosen / chosen.sum())


def no_operable_start() -> InputError:
    return InputError(tr("the start is any operable state, but no state is operable"))
