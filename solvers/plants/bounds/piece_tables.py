"""The rules of each piece as arrays. A state of a piece is given to the rules once a kept state has it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property
from itertools import count
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from solvers.blocks.pieces import Gate, Inlet, Piece, Pieces
from solvers.blocks.plan import Plan, State
from solvers.blocks.roles import all_units
from solvers.blocks.rules import Rate, transitions
from solvers.model.chain import Flags, Indices

Keys = NDArray[np.uint64]
# Some of the kept states: a slice is quicker where they are all.
Some = Indices | slice


class Arrays(NamedTuple):
    # By the piece's state:
    keys: Keys  # random; those of its pieces add up to a state's key
    outputs: Indices  # a row for each inlet
    units: Indices  # a row for each of the table's `conditions`: how many are in it
    firsts: Indices  # of its arcs
    degrees: Indices
    # By arc:
    sources: Indices
    targets: Indices
    rates: Indices  # places in the table's `rates`
    stops: Flags  # while the system is down
    crews: Indices  # the component whose share of the crews it takes, or −1


class PieceTable:
    def __init__(self, piece: Piece, seed: int) -> None:
        self.piece, self._seed = piece, seed
        self.conditions = [(c, k) for c in piece.plan.units for k in range(1, len(c.conditions))]
        self.states: list[State] = []
        self.rates: dict[Rate, int] = defaultdict(count().__next__)
        self._rows = {each: row for row, each in enumerate(self.conditions)}
        self._numbers: dict[State, int] = {}
        self._outputs: list[tuple[int, ...]] = []
        self._units: list[tuple[int, int, int]] = []
        self._spans: dict[int, tuple[int, int]] = {}
        self._arcs: list[tuple[int, int, int, bool, int]] = []
        self._owners = {event: chain.component for chain in piece.plan.units for event in chain.events}
        self._number(piece.plan.root.initial)

    @property
    def work(self) -> int:
        """Of the rules, in states times pools."""
        return len(self.states) * self.piece.plan.root.width + len(self._arcs)

    @property
    def work_for_state(self) -> float:
        """What listing the arcs of one more state is likely to add."""
        return self.work / len(self._spans)

    def unlisted(self, states: Indices) -> Flags:
        """Whether the rules have yet to be asked about each."""
        return ~np.isin(states, list(self._spans))

    def list_arcs(self, states: Indices) -> None:
        if len(self._spans) == len(self.states):
            return
        for source in np.flatnonzero(np.bincount(states)).tolist():
            if source not in self._spans:
                following = transitions(self.piece.plan, self.states[source])
                self._spans[source] = len(self._arcs), len(following)
                for target, rate in following:
                    event = rate[0]
                    crew = self._owners[event] if event.needs_crew else -1
                    self._arcs.append(
                        (source, self._number(target), self.rates[rate], event.stops_while_down, crew)
                    )
                vars(self).pop("arrays", None)

    @cached_property
    def arrays(self) -> Arrays:
        size = len(self.states)
        spans, units = np.zeros((size, 2), int), np.zeros((len(self.conditions), size), np.int32)
        spans[list(self._spans)] = list(self._spans.values())
        rows, columns, counts = np.array(self._units, int).reshape(-1, 3).T
        np.add.at(units, (rows, columns), counts)
        sources, targets, rates, stops, crews = np.array(self._arcs, int).reshape(-1, 5).T.copy()
        keys, outputs = np.random.PCG64(self._seed).random_raw(size), np.array(self._outputs, np.int32).T
        keys[0] = 0
        firsts, degrees = spans.T.copy()
        return Arrays(keys, outputs, units, firsts, degrees, sources, targets, rates, stops > 0, crews)

    def _number(self, state: State) -> int:
        number = self._numbers.setdefault(state, len(self.states))
        if number == len(self.states):
            self.states.append(state)
            self._outputs.append(self.piece.outputs(state))
            for chain, condition, at_work, waiting, _ in all_units(self.piece.plan, state):
                if condition:
                    self._units.append((self._rows[chain, condition], number, at_work + waiting))
        return number


class Tables:
    """They do not depend on the values."""

    def __init__(self, plan: Plan) -> None:
        self.plan, self.cut = plan, Pieces(plan)
        self.pieces = [PieceTable(piece, seed) for seed, piece in enumerate(self.cut.pieces)]

    @property
    def state_type(self) -> np.dtype[Any]:
        """The shortest that numbers the states of any piece so far."""
        return np.min_scalar_type(-max(len(each.states) for each in self.pieces))

    def in_order(self, states: Indices) -> Indices:
        """By their keys, so the start is first. One change to many states then finds its targets in order."""
        keys = np.zeros(states.shape[1], np.uint64)
        for table, own in zip(self.pieces, states, strict=True):
            moved = np.flatnonzero(own != 0)
            keys[moved] += table.arrays.keys.take(own[moved])
        return states.take(np.argsort(keys, kind="stable"), axis=1)


class GateSums:
    """The structure in many states at once: `states` has a row for each piece and a column for each state."""

    def __init__(self, tables: Tables, states: Indices) -> None:
        self._gates = tables.cut.gates
        self._sums = np.zeros((len(self._gates), states.shape[1]), np.int32)
        for table, own in zip(tables.pieces, states, strict=True):
            for (gate, weight), outputs in zip(table.piece.inlets, table.arrays.outputs, strict=True):
                if outputs.any():
                    some = slice(None) if outputs[0] else np.flatnonzero(own != 0)
                    self._sums[gate][some] += (weight * outputs).take(own[some])
        for number in range(len(self._gates) - 1, -1, -1):
            if inlet := self._gates[number].inlet:
                self._sums[inlet.gate] += inlet.weight * _is_down(self._gates[number], self._sums[number])
        self.down: Flags = self._sums[0] > 0

    def down_after(self, piece: Piece, sources: Some, outputs: Iterable[Indices | None]) -> Flags:
        """Whether the system is down in the `sources` once a piece's outputs have changed by so much."""
        changes: dict[int, Indices] = {0: np.zeros((), np.int32)}

        def add(inlet: Inlet, change: Indices) -> None:
            change = change if inlet.weight == 1 else inlet.weight * change
            changes[inlet.gate] = changes[inlet.gate] + change if inlet.gate in changes else change

        for inlet, change in zip(piece.inlets, outputs, strict=True):
            if change is not None:
                add(inlet, change)
        while number := max(changes):
            gate, sums = self._gates[number], self._sums[number][sources]
            assert gate.inlet
            add(gate.inlet, _is_down(gate, sums + changes.pop(number)) - _is_down(gate, sums))
        return self._sums[0][sources] + changes[0] > 0


def _is_down(gate: Gate, sums: Indices) -> Indices:
    if not gate.paths:
        return (sums >= gate.fatal).view(np.int8)
    broken = [sums & sum(2**child for child in path) > 0 for path in gate.paths]
    return np.asarray(np.all(broken, axis=0), np.int8)
