"""A chain uniformised at one speed while it is up and at another while it is down.

Each visit to an up state lasts an exponential time at the speed a, and each to a down state one at b. So
N ~ Poisson(a·u) visits end in the up time u, and K ~ Poisson(b·d) in the down time d, whatever the path.
The downtime in 0…T is at most d just when the up time reaches T − d first: when at most K down visits
come before up visit N + 1. Every term is non-negative, and whatever is dropped is added up.

A *count* is an array of the probabilities of 0, 1, … `most` down visits, and last of any more.

Reference: de Souza e Silva and Gail, "Calculating cumulative operational time distributions of repairable
computer systems", IEEE Trans. Computers 35 (1986).
"""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from solvers.common import limits
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.model.chain import Chain, Floats, Indices
from solvers.numeric.uniformisation import poisson_masses

# Of a Poisson count beyond `spread`, by Bernstein's inequality.
POISSON_TAIL = 2e-30
_DENSE_STATES = 64
# A step's own cost, in the multiplications that take as long.
_STEP_WORK = 40_000
_DUST, _DENSE_DUST = 1e-26, 1e-40


def spread(mean: float) -> float:
    return 11.8 * math.sqrt(mean) + 48


class Diagonal(NamedTuple):
    """The probabilities after some number of visits, of which `down[i]` were down and `up[i]` up."""

    up: Indices
    down: Indices
    operable: Floats  # of starting an up visit
    home: Floats  # of having just reached the home state
    beyond: float  # of passing `most` in this visit, from the last column
    left: float  # of all that goes on
    dropped: float  # so far
    work: float  # so far


class Visits:
    """No pass over them may take more than `most_work` multiplications."""

    def __init__(self, chain: Chain, most_work: float = limits.PROMISE_WORK) -> None:
        from scipy.sparse import diags_array

        self.chain, self.exits, self.most_work = chain, chain.rates.outflow(), most_work
        self.up_speed, self.down_speed = (
            float(self.exits[side].max(initial=0)) for side in (chain.operable, ~chain.operable)
        )
        speeds = np.where(chain.operable, self.up_speed, self.down_speed)
        # At speed 0 a visit never ends, so its row only has to be stochastic.
        speeds[speeds == 0] = 1
        moves = diags_array(1 / speeds) @ chain.rates.sparse() + diags_array((speeds - self.exits) / speeds)
        self._moves: Any = moves.tocsr()
        self._dense = self._moves.toarray().T.copy() if chain.size <= _DENSE_STATES else None

    def step_work(self, width: float) -> float:
        """At most, with so many counts of down visits at once."""
        return _STEP_WORK * (1 if self._dense is not None else 6) + width * self._column_work(self._moves)

    def walk(self, start: Floats, most: int, most_up: float, home: int | None = None) -> Iterator[Diagonal]:
        """Visit after visit, until all has reached `home`, passed either limit or become negligible."""
        states, held = np.arange(self.chain.size), start[:, None].astype(float)
        first, visits, dropped, work = 0, 0, 0.0, 0.0
        dust = _DUST if self._dense is None else _DENSE_DUST
        while held.size:
            width, is_up = held.shape[1], self.chain.operable[states]
            down, arrived = np.arange(first, first + width), np.zeros(width)
            if home is not None and (at_home := states == home).any():
                arrived, held[at_home] = held[at_home][0], 0
            operable, failed = np.einsum("gs,sk->gk", np.array([is_up, ~is_up], float), held)
            full = first + width > most
            totals = operable + failed
            beyond = float(failed[-1]) if full else 0.0
            yield Diagonal(visits - down, down, operable, arrived, beyond, totals.sum(), dropped, work)
            counted = np.zeros((len(states), width + 1))
            np.copyto(counted[:, :-1], held, where=is_up[:, None])
            np.copyto(counted[:, 1:], held, where=~is_up[:, None])
            visits += 1
            low, high = int(visits - first > most_up), width + 1 - full
            if visits % 8 == 0:
                sums = counted.sum(axis=0)[low:high]
                if not len(kept := np.flatnonzero(sums > dust)):
                    return
                dropped += sums[: kept[0]].sum() + sums[kept[-1] + 1 :].sum()
                low, high = low + kept[0], low + kept[-1] + 1
            first, held = first + low, counted[:, low:high]
            if self._dense is not None:
                held, work = self._dense @ held, work + self.step_work(width)
                continue
            sums = held.sum(axis=1)
            dropped += sums[sums <= dust].sum()
            moves = self._moves[states[sums > dust]]
            states, held = _moved(moves, held[sums > dust])
            work += self.step_work(0) + width * self._column_work(moves, len(states))

    def _column_work(self, moves: Any, states: int | None = None) -> float:
        return moves.nnz + 10 * (states or self.chain.size)


def _moved(moves: Any, held: Floats) -> tuple[Indices, Floats]:
    """The states that these rows lead to, and their probabilities."""
    from scipy.sparse import csc_array

    reached = np.zeros(moves.shape[1], bool)
    reached[moves.indices] = True
    states, places = np.flatnonzero(reached), np.cumsum(reached, dtype=moves.indices.dtype) - 1
    inflows = csc_array((moves.data, places[moves.indices], moves.indptr), shape=(len(states), len(held)))
    return states, inflows @ held


class CountTable:
    """The count of down visits by any up time from `shortest` to `longest`, by walking all the way."""

    def __init__(
        self, visits: Visits, most: int, shortest: float, longest: float, progress: Progress
    ) -> None:
        self._speed = visits.up_speed
        self._first, last = _rows(visits, shortest, longest)
        self._table, beyond = np.zeros((last + 1 - self._first, most + 2)), np.zeros(last + 1)
        for step, each in enumerate(visits.walk(visits.chain.start, most, last)):
            if step % 16 == 0:
                progress(tr("Counting the downtime"), min(each.up[-1] / last, 1.0))
            beyond[each.up[-1]] += each.beyond
            if (wanted := each.up[0] + 1 - self._first) > 0:
                self._table[each.up[:wanted] - self._first, each.down[:wanted]] = each.operable[:wanted]
        self._table[:, -1] = np.cumsum(beyond)[self._first :]
        self.lost = each.dropped + _DUST * len(each.up) * (visits.chain.size > _DENSE_STATES) + POISSON_TAIL
        self.rounding = 1e-15 * step

    @staticmethod
    def cost(visits: Visits, most: int, shortest: float, longest: float) -> tuple[float, float]:
        """The multiplications and the cells, at most."""
        first, last = _rows(visits, shortest, longest)
        return last * visits.step_work(most) + most * visits.step_work(0), (last - first) * most

    def count(self, up_time: float) -> Floats:
        mean = self._speed * up_time
        first, masses = poisson_masses(mean, spread(mean))
        return masses @ self._table[first - self._first :][: len(masses)]


def _rows(visits: Visits, shortest: float, longest: float) -> tuple[int, int]:
    least, most = visits.up_speed * shortest, visits.up_speed * longest
    return max(int(least - spread(least)) - 1, 0), int(most + spread(most)) + 1
