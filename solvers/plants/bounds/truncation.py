"""The chain on some kept states, and what is at stake on the arcs that leave them.

It is a fast path: the pieces' arcs come from the rules, and only what ties the pieces together is applied
here. That is the sharing of scarce crews, and failures that stop while the system is down.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from solvers.blocks.arrays import rate_values
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.model.chain import Flags, Floats, Indices, Rates
from solvers.model.values import Values
from solvers.plants.bounds.piece_tables import Arrays, GateSums, Keys, PieceTable, Some, Tables
from solvers.plants.bounds.returns import Returns

# The rows of `Truncation.stakes`.
TIME, DOWNTIME, FAILURES = range(3)
# A new state is chosen by the sum over this many of the weightiest arcs, on average.
_ARCS_FOR_STATE = 5
# The least weight of those arcs is found from one arc in so many.
_SAMPLE = 7
# A piece's start is taken apart when it is left in under one of so many states, and the states are not few.
_ONE_IN, _FEW_STATES = 2, 5_000
_LEAST_FLOW = 1e-200
_FAILURES_AHEAD = (0, 2)

# Hears of some arcs of one piece: the piece, their places among its rates, their sources, targets and rates.
# An escape has the start as its target, and a first failure the state after the kept ones.
Listener = Callable[[int, Indices, Indices, Indices, Floats], None]


class _Exits(NamedTuple):
    """At most one arc of a piece from each kept state."""

    piece: int
    sources: Some
    arcs: Indices  # in the piece's table
    rates: NDArray[Any]  # 0 for an arc that does not escape
    down: Flags  # after it


class Truncation:
    """`states` has a row for each piece and a column for each kept state; the first is the start.

    With `until_failure`, only operable states are kept, and an arc into a failed state is no escape.
    A `listener` is told of the arcs, and then they are not recorded.
    """

    def __init__(
        self,
        tables: Tables,
        states: Indices,
        values: Values,
        returns: Returns | None,
        until_failure: bool,
        progress: Progress,
        listener: Listener | None = None,
    ) -> None:
        self._listener = listener
        self.tables, self.states, self.returns, self.until_failure = tables, states, returns, until_failure
        self.size = size = states.shape[1]
        self._weights_of: dict[PieceTable, Floats] = {}
        self._keys, self._sums = np.zeros(size, np.uint64), np.zeros((2, size))
        # For each piece, the kept states in which it has left its start.
        self._moved = [np.flatnonzero(own != 0) for own in states]
        for table, own, moved in zip(tables.pieces, states, self._moved, strict=True):
            progress(tr("Finding the likeliest states"), None)
            table.list_arcs(np.append(own[moved], 0))
            self._keys[moved] += table.arrays.keys.take(own[moved])
            self._weights_of[table] = self._piece_sums(table)
            for sums, by_state in zip(self._sums, self._weights_of[table], strict=True):
                some = slice(None) if by_state[0] else moved
                sums[some] += by_state.take(own[some])
        self._gates, self._crews = GateSums(tables, states), _Crews(tables, states, self._moved)
        self._index = _Index(tables, self._keys, states)
        self.operable: Flags = ~self._gates.down
        # By kept state: its rates into failed states if it is operable, and out of the kept states.
        self.failing, self.escaping = np.zeros(size), np.zeros(size)
        # Of the escapes: the rate into failed states; rate × the backlog added, of all and of those;
        # and rate × the share of the greatest jump that covers it, of all and of those into operable states.
        self._escapes = np.zeros((5, size))
        self.work, self._exits = 0, list[_Exits]()
        inner = [(np.zeros(0, np.int32), np.zeros(0, np.int32), np.zeros(0))]
        for number in range(len(states)):
            progress(tr("Finding the likeliest states"), None)
            inner += self._follow(number, values)
        self._arcs = [np.concatenate(each) for each in zip(*inner, strict=True)]
        self.degree = sum(int(table.arrays.degrees.max()) for table in tables.pieces)
        # By kept state: each escape's rate times a bound on what follows until the return, summed.
        self.stakes = self._stakes(returns) if returns else np.zeros((3, size))

    def rates(self, one_cycle: bool) -> Rates:
        """Two states follow the kept ones, and are never left: the escape, and the first failure.

        With `one_cycle`, the arcs back to the start lead to the escape too.
        """
        from scipy.sparse import csr_array

        sources, targets, rates = self._arcs
        size, kept = self.size, np.arange(self.size, dtype=np.int32)
        targets = np.where(targets == 0, np.int32(size), targets) if one_cycle else targets
        ends = np.concatenate([sources, kept, kept]), np.append(targets, np.repeat([size, size + 1], size))
        numbers = np.concatenate([rates, self.escaping, self.failing * self.until_failure])
        matrix = csr_array((numbers, (ends[0], ends[1].astype(np.int32))), shape=(size + 2, size + 2))
        matrix.eliminate_zeros()
        return Rates(matrix.indptr, matrix.indices, matrix.data)

    def beyond(self, times: Floats, most: int, share: float) -> Indices:
        """Up to `most` new states, the weightiest first, which take up to this `share` of all at stake.

        `times` are the mean times in the kept states.
        """
        if_down, if_up = times * self._weights()
        flows = (
            each.rates * np.where(each.down, if_down[each.sources], if_up[each.sources])
            for each in self._exits
        )
        sample = np.concatenate([each[::_SAMPLE] for each in flows] or [np.zeros(1)])
        rank = len(sample) - most * _ARCS_FOR_STATE // _SAMPLE
        least = max(np.partition(sample, rank)[rank] if 0 < rank < len(sample) else 0, _LEAST_FLOW)
        found, total, kept = [], 0.0, np.arange(self.size)
        for piece, some, arcs, rates, down in self._exits:
            flow, arrays = (
                rates * np.where(down, if_down[some], if_up[some]),
                self.tables.pieces[piece].arrays,
            )
            chosen, total = np.flatnonzero(flow >= least), total + flow.sum()
            sources, after = kept[some][chosen], arrays.targets[arcs[chosen]]
            key = self._keys[sources] + arrays.keys[after] - arrays.keys[self.states[piece][sources]]
            found.append((key, flow[chosen], sources, np.full(len(chosen), piece), after))
        if not total:
            return self.states[:, :0]
        key, flow, sources, pieces, after = map(np.concatenate, zip(*found, strict=True))
        _, firsts, places = np.unique(key, return_index=True, return_inverse=True)
        sums = np.bincount(places, flow)
        order = np.argsort(-sums, kind="stable")[:most]
        arcs = firsts[order[: np.searchsorted(sums[order].cumsum(), share * total) + 1]]
        states = self.states.take(sources[arcs], axis=1).astype(self.tables.state_type, copy=False)
        states[pieces[arcs], np.arange(len(arcs))] = after[arcs]
        return states

    def _piece_sums(self, table: PieceTable) -> Floats:
        """By the piece's state, its backlog and its exposure (see `Returns`)."""
        weights = [self.returns.weights(*each) if self.returns else (0, 0) for each in table.conditions]
        return np.array(weights, float).T @ table.arrays.units

    def _follow(self, number: int, values: Values) -> Iterator[tuple[Indices, Indices, Floats]]:
        """Record the arcs of one piece. Gives those among the kept states."""
        table = self.tables.pieces[number]
        arrays, kept = table.arrays, np.arange(self.size, dtype=np.int32)

        def change(by_state: NDArray[Any]) -> NDArray[Any]:
            return np.asarray(by_state[..., arrays.targets] - by_state[..., arrays.sources])

        numbers, shifts = rate_values(table.rates, values)[arrays.rates], change(arrays.keys)
        outputs = [each if each.any() else None for each in change(arrays.outputs)]
        added = np.maximum(change(self._weights_of[table]), 0)
        jump = self.returns.jump if self.returns else np.zeros((2, 1))
        reach = np.divide(added, jump, out=np.zeros_like(added), where=jump > 0).max(axis=0)
        for some, arcs, has_arc in _batches(arrays, self.states[number], self._moved[number]):
            up, rates = self.operable[some], numbers.take(arcs) * has_arc
            count = len(rates) if has_arc is True else np.count_nonzero(has_arc)
            self.work += int(count) * (10 + sum(each is not None for each in outputs)) // 11
            self._crews.share(rates, kept[some], arrays.crews, arcs)
            if not self.tables.plan.blocks.fail_while_down:
                rates *= up | ~arrays.stops.take(arcs)
            changes = (None if each is None else each.take(arcs) for each in outputs)
            down = self._gates.down_after(table.piece, some, changes)
            self.failing[some] += rates * (down & up)
            keys = self._keys[some] + shifts.take(arcs)
            after = np.broadcast_to(arrays.targets.take(arcs), rates.shape)
            inner, targets = self._index.find(keys, kept[some], number, after)
            if self._listener:
                ends = np.where(down & self.until_failure, self.size, 0)
                ends[inner] = targets
                self._listener(
                    number, np.broadcast_to(arrays.rates.take(arcs), rates.shape), kept[some], ends, rates
                )
                continue
            yield kept[some][inner], targets, rates[inner]
            rates[inner] = 0
            if self.until_failure:
                rates *= ~down
            short = np.broadcast_to(arcs.astype(np.min_scalar_type(len(numbers))), rates.shape)
            self._escape(_Exits(number, some, short, rates, down), added[0].take(arcs), reach.take(arcs))

    def _escape(self, exits: _Exits, added: Floats, reach: Floats) -> None:
        _, some, _, rates, down = exits
        self._exits.append(exits._replace(rates=rates.astype(np.float32)))  # they only choose states
        self.escaping[some] += rates
        falling = rates * down
        self._escapes[0][some] += falling
        if added.any() or reach.any():
            terms = (added, rates), (added, falling), (reach, rates), (reach, rates - falling)
            for sums, (weights, part) in zip(self._escapes[1:], terms, strict=True):
                sums[some] += weights * part

    def _stakes(self, returns: Returns) -> Floats:
        """The time is linear in the backlog. The other bounds are convex, and so lie under their chords."""
        down, added, added_down, reach, reach_up = self._escapes
        every, ends = self.escaping, (self._sums, self._sums + returns.jump)
        # The margin is for what the subtraction may lose.
        up = every * (1 + 1e-11) - down

        def time(rates: Floats, backlog: Floats) -> Floats:
            return returns.time(self._sums[0] + backlog / np.where(rates > 0, rates, 1)) * rates

        def least(bound: Callable[[Floats, int], Floats], rates: Floats, share: Floats) -> Floats:
            pairs = ([bound(end, ahead) for end in ends] for ahead in _FAILURES_AHEAD)
            return np.asarray(np.min([rates * near + share * (far - near) for near, far in pairs], axis=0))

        spent, failures = time(every, added), least(returns.failures, every, reach)
        if self.until_failure:
            return np.array([spent, np.zeros(self.size), np.minimum(failures, every)])
        return np.array(
            [
                spent,
                np.minimum(time(down, added_down) + least(returns.downtime, up, reach_up), spent),
                failures,
            ]
        )

    def _weights(self) -> Floats:
        """By kept state, about what is at stake on an escape into a failed state, and into another."""
        if not self.returns:
            return np.ones((2, self.size))
        sums = self._sums + self.returns.jump / 2
        bound = self.returns.failures if self.until_failure else self.returns.downtime
        most = np.ones(self.size) if self.until_failure else self.returns.time(sums[0])
        return np.array([most, np.min([most, *(bound(sums, ahead) for ahead in _FAILURES_AHEAD)], axis=0)])


def _batches(arrays: Arrays, own: Indices, moved: Indices) -> Iterator[tuple[Some, Indices, Flags | bool]]:
    """Kept states, one arc of a piece from each, and whether each has it.

    A piece is at its start in most kept states. Then one arc stands for them all, with nothing to look up.
    """
    first = np.arange(arrays.degrees[0]) + arrays.firsts[0]
    is_split = len(own) > max(_ONE_IN * len(moved), _FEW_STATES) and (arrays.crews[first] < 0).all()
    if is_split:
        at_start = own == 0
        yield from ((slice(None), arc, at_start) for arc in first[:, None])
    others = moved if is_split else np.arange(len(own))
    firsts, degrees = (each.take(own[others]) for each in (arrays.firsts, arrays.degrees))
    for slot in range(degrees.max(initial=0)):
        if not is_split and slot < degrees.min():
            yield slice(None), firsts + slot, True
        else:
            yield others[degrees > slot], firsts[degrees > slot] + slot, True


class _Crews:
    """As in the rules: shared evenly by all who need one, or given to components in order of priority."""

    def __init__(self, tables: Tables, states: Indices, moved: list[Indices]) -> None:
        plan = tables.plan
        self._crews, self._by_priority = plan.crews, plan.blocks.policy != "shared"
        rows = 0 if plan.crews is None else len(plan.units) if self._by_priority else 1
        units = sum(plan.blocks.unit_counts.values())
        self._needs = np.zeros((rows, states.shape[1]), np.min_scalar_type(-units - 1))
        for table, own, away in zip(tables.pieces, states, moved, strict=True) if rows else ():
            for (chain, condition), counts in zip(table.conditions, table.arrays.units, strict=True):
                if chain.needs_crew[condition]:
                    some = slice(None) if counts[0] else away
                    self._needs[chain.component * self._by_priority][some] += counts.take(own[some])
        self._needs_so_far = self._needs.copy()
        for row in range(1, rows):  # several times quicker than `cumsum` down the columns
            self._needs_so_far[row] += self._needs_so_far[row - 1]

    def share(self, rates: Floats, sources: Indices, components: Indices, arcs: Indices) -> None:
        if self._crews is not None and components.take(arcs).max(initial=-1) >= 0:
            some = np.flatnonzero((components >= 0).take(arcs))
            cells = components[arcs[some]] * self._by_priority, sources[some]
            needs = self._needs[cells].astype(np.int64)
            rates[some] *= np.clip(self._crews - (self._needs_so_far[cells] - needs), 0, needs) / needs


class _Index:
    """Finds kept states by their keys. Each match is checked in full, so equal keys do no harm."""

    def __init__(self, tables: Tables, keys: Keys, states: Indices) -> None:
        self._order = np.argsort(keys, kind="stable").astype(np.int32)
        self._sorted = keys[self._order]
        self._rows = states.T.astype(tables.state_type, order="C")
        # Most arcs lead out, and a table of the keys' first bits tells so with no search.
        bits = len(keys).bit_length() + 4
        self._shift, self._taken = np.uint64(64 - bits), np.zeros(2**bits, bool)
        self._taken[keys >> self._shift] = True

    def find(self, keys: Keys, sources: Indices, piece: int, after: Indices) -> tuple[Indices, Indices]:
        """The arcs that lead to kept states, and those states."""
        arcs = np.flatnonzero(self._taken.take((keys >> self._shift).view(np.int64)))
        places = np.minimum(np.searchsorted(self._sorted, keys[arcs]), len(self._sorted) - 1)
        matches = self._sorted[places] == keys[arcs]
        arcs, targets = arcs[matches], self._order[places[matches]]
        rows, found = self._rows.take(sources[arcs], axis=0), self._rows.take(targets, axis=0)
        rows[:, piece] = after[arcs]
        same = slice(None) if np.array_equal(rows, found) else (rows == found).all(axis=1)
        return arcs[same], targets[same]
