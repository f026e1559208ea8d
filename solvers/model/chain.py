"""A chain as arrays of numbers: what the numeric solvers take, at any size."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any, overload

import numpy as np
from numpy.typing import ArrayLike, NDArray

from solvers.model.diagram import ANY_OPERABLE, no_such_state
from solvers.model.errors import InputError
from solvers.model.translation import tr

Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]
Indices = NDArray[np.signedinteger[Any]]


@dataclass(frozen=True, eq=False)
class Rates:
    """Positive off-diagonal rates by source, in compressed sparse rows.

    Targets within a row may come in any order, but each only once. Not a scipy array, because
    small models are solved without importing scipy.
    """

    row_starts: Indices
    targets: Indices
    values: Floats

    @classmethod
    def from_arcs(cls, size: int, sources: ArrayLike, targets: ArrayLike, values: ArrayLike) -> Rates:
        """Parallel arcs add; self-loops and zero rates are dropped."""
        rows, columns = np.asarray(sources, np.int64), np.asarray(targets, np.int64)
        rates = np.asarray(values, float)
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

    def dense(self) -> Floats:
        matrix = np.zeros((self.size, self.size))
        matrix[self.sources(), self.targets] = self.values
        return matrix

    def sparse(self) -> Any:
        """A scipy `csr_array` over the same memory."""
        from scipy.sparse import csr_array

        return csr_array((self.values, self.targets, self.row_starts), shape=(self.size, self.size))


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
class Renewal:
    """A periodic inspection: at each multiple of `period`, state i becomes `destinations[i]`."""

    period: float
    destinations: Indices


@dataclass(frozen=True, eq=False)
class Chain:
    ids: Sequence[str]
    rates: Rates
    operable: Flags
    start: Floats
    # Per time unit in each state, the costs of its arcs included; None when the model has none.
    rewards: Floats | None = None
    inspection: Renewal | None = None
    # Named sets of states that an imported file brought along.
    labels: dict[str, Flags] = field(default_factory=dict)

    @property
    def size(self) -> int:
        return self.rates.size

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
