"""Sparse products on two cores. scipy lets go of the interpreter lock while it multiplies."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import cache, partial
from itertools import pairwise
from typing import Any, TypeVar

import numpy as np
from scipy.sparse import csr_array

from solvers.model.chain import Floats

Item = TypeVar("Item")
# Below this many arcs, handing work to a thread costs more than it saves.
_WORTH_SHARING = 3_000_000


@cache
def _second_core() -> ThreadPoolExecutor:
    return ThreadPoolExecutor(thread_name_prefix="sparse")


def both(first: Callable[[], Item], second: Callable[[], Item], arcs: int) -> tuple[Item, Item]:
    if arcs < _WORTH_SHARING:
        return first(), second()
    later = _second_core().submit(second)
    return first(), later.result()


def row_block(matrix: Any, first: int, last: int) -> Any:
    """Some rows of a `csr_array`, over the same memory: slicing, and the constructor, would copy."""
    block = csr_array((last - first, matrix.shape[1]))
    begin, end = matrix.indptr[first], matrix.indptr[last]
    block.data, block.indices = matrix.data[begin:end], matrix.indices[begin:end]
    block.indptr = matrix.indptr[first : last + 1] - begin
    return block


class RowProduct:
    """Multiplies vectors by a range of a `csr_array`'s rows, half of the arcs on each core."""

    def __init__(self, matrix: Any, rows: slice) -> None:
        first, last = matrix.indptr[rows.start], matrix.indptr[rows.stop]
        self._arcs, bounds = int(last - first), [rows.start, rows.stop]
        if self._arcs >= _WORTH_SHARING:
            bounds.insert(1, int(np.searchsorted(matrix.indptr, first + self._arcs // 2)))
        self._parts = [(slice(a, b), row_block(matrix, a, b)) for a, b in pairwise(bounds)]

    def multiply(self, vector: Floats, finish: Callable[[slice, Floats], None]) -> None:
        """Each part of the product is given to `finish` with its rows, on the core that found it."""

        def run(part: int) -> None:
            rows, block = self._parts[part]
            finish(rows, block @ vector)

        if len(self._parts) == 1:
            run(0)
        else:
            both(partial(run, 0), partial(run, 1), self._arcs)
