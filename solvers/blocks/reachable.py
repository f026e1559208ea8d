"""The reachable states of any blocks, found one by one from the rules."""

import gc
from array import array
from collections import defaultdict
from itertools import count
from typing import NamedTuple

import numpy as np

from solvers.blocks.chances import Chance, TooManyOutcomes
from solvers.blocks.crowds import Site, has_crowds
from solvers.blocks.least_states import least_states
from solvers.blocks.plan import Plan, Round, State, TooLarge
from solvers.blocks.roles import failed_units, has_fatal_unit, hidden_mentions, is_up
from solvers.blocks.rules import CrowdMoves, Rate, after_tests, parted_transitions, starts
from solvers.blocks.state_codes import StateCodes
from solvers.common import limits
from solvers.common.progress import Progress, silent
from solvers.common.translation import tr
from solvers.model.chain import Indices

_KEPT_MOVES = 16_384

# Where a round of tests takes the states that it changes: the source, the target and its chance.
Moves = list[tuple[int, int, Chance]]


class StateSpace(NamedTuple):
    """The states in their final order, and the arcs in none. Several arcs may join the same two states."""

    states: list[State]
    operable: list[bool]
    sources: Indices
    targets: Indices
    arc_rates: Indices  # places in `rates`
    rates: list[Rate]
    starts: list[tuple[int, Chance]]  # the states at time 0
    tests: tuple[tuple[Round, Moves], ...] = ()
    hidden: Indices | None = None  # with tests, how many hidden failures each state has


def state_space(plan: Plan, most_states: int, progress: Progress = silent) -> StateSpace | None:
    """Every state that the rules reach from the initial one; None once there are more than `most_states`.

    The search takes the newest state first. Most of that state's neighbours are new too, so a chain that is
    too large shows it after few arcs. The work for a state is in line with its arcs times the plan's pools.
    """
    if least_states(plan, most_states) > most_states:
        return None
    # The search makes many tuples and no cycles, so looking for garbage among them is wasted.
    collecting = gc.isenabled()
    gc.disable()
    try:
        return _searched(plan, most_states, progress)
    except TooManyOutcomes as error:
        if most_states <= limits.OUTCOMES:
            return None
        raise TooLarge(str(error)) from None
    finally:
        if collecting:
            gc.enable()


class _Numbering:
    """The states met so far. The target of a near event is found by its code, and written out if new."""

    def __init__(self, plan: Plan) -> None:
        self.states: list[State] = []
        self.numbers: dict[State, int] = {}
        self.rates: dict[Rate, int] = defaultdict(count().__next__)
        self._coding = StateCodes(plan) if has_crowds(plan) else None
        self._codes: list[int] = []
        self._by_code: dict[int, int] = {}
        self._known: dict[CrowdMoves, tuple[list[int], list[int], list[tuple[Site, State]]]] = {}

    def added(self, state: State, code: int | None = None) -> int:
        number = self.numbers.setdefault(state, len(self.states))
        if number == len(self.states):
            self.states.append(state)
            if self._coding:
                self._codes.append(self._coding.of(state) if code is None else code)
                self._by_code[self._codes[-1]] = number
        return number

    def near_arcs(self, source: int, near: list[CrowdMoves]) -> tuple[list[int], list[int]]:
        """The numbers of their targets, and of their rates."""
        steps: list[int] = []
        rates: list[int] = []
        ways: list[tuple[Site, State]] = []
        for moves in near:
            own_steps, own_rates, own_ways = self._known.get(moves) or self._learnt(moves)
            steps += own_steps
            rates += own_rates
            ways += own_ways
        code, number = self._codes[source], self._by_code.get
        targets, at = [number(code + step, -1) for step in steps], 0
        for _ in range(targets.count(-1)):
            at = targets.index(-1, at)
            site, entries = ways[at]
            targets[at] = self.added(site.with_entries(self.states[source], entries), code + steps[at])
        return targets, rates

    def _learnt(self, moves: CrowdMoves) -> tuple[list[int], list[int], list[tuple[Site, State]]]:
        assert self._coding
        if len(self._known) > _KEPT_MOVES:
            self._known.clear()
        site, before = moves.crowd.site, moves.crowd.entries
        steps = [self._coding.step(site, before, after) for after, _ in moves.to]
        rates = [self.rates[rate] for _, rate in moves.to]
        return self._known.setdefault(moves, (steps, rates, [(site, after) for after, _ in moves.to]))


def _searched(plan: Plan, most_states: int, progress: Progress) -> StateSpace | None:
    met = _Numbering(plan)
    states, rates, numbers = met.states, met.rates, met.numbers
    met.added(plan.root.initial)
    begun = [(met.added(state), chance) for state, chance in starts(plan)]
    waiting = list(range(len(states)))
    searched, lengths, targets, arc_rates = array("i"), array("i"), array("i"), array("i")
    ups: list[bool] = []
    tests: list[tuple[Round, Moves]] = [(each, []) for each in plan.rounds]
    while waiting:
        if len(searched) % 256 == 0:
            progress(tr("Generating states"), None)
        source, known, arcs = waiting.pop(), len(states), len(targets)
        ups.append(is_up(plan, states[source]))
        near, far = parted_transitions(plan, states[source], ups[-1])
        if near:
            near_targets, near_rates = met.near_arcs(source, near)
            targets.fromlist(near_targets)
            arc_rates.fromlist(near_rates)
        for target, rate in far:
            targets.append(numbers.get(target) or met.added(target))
            arc_rates.append(rates[rate])
        for each, moves in tests if tests and hidden_mentions(plan.root, states[source]) else ():
            ways = after_tests(plan, states[source], each)
            moves += [
                (source, met.added(after), p) for after, p in ways if ways[1:] or after != states[source]
            ]
        searched.append(source)
        lengths.append(len(targets) - arcs)
        waiting += range(known, len(states))
        if len(states) > most_states:
            return None
        if len(targets) > limits.ARCS:
            raise too_many_arcs(tr("more than {count}", count=limits.ARCS))
    del met, numbers
    order = _final_order(plan, states, progress)
    places = np.argsort(order).astype(np.int32)
    sources = places[np.asarray(searched)]
    operable = np.array(ups)[sources.argsort()].tolist()
    ends = np.repeat(sources, lengths), places[np.asarray(targets)]
    begun = [(int(places[first]), chance) for first, chance in begun]
    found = StateSpace([states[i] for i in order], operable, *ends, np.asarray(arc_rates), list(rates), begun)
    if not tests:
        return found
    final = places.tolist()
    return found._replace(
        tests=tuple((each, sorted((final[i], final[j], p) for i, j, p in moves)) for each, moves in tests),
        hidden=np.array([hidden_mentions(plan.root, state) for state in found.states], int),
    )


def too_many_arcs(count: int | str) -> TooLarge:
    return TooLarge(
        tr("the blocks give too many arcs: {count}; the limit is {limit}", count=count, limit=limits.ARCS)
    )


def _final_order(plan: Plan, states: list[State], progress: Progress) -> list[int]:
    """The initial state, then by the number of failed units; uncovered ones last, earlier ones first."""
    by_failed: dict[tuple[int, bool], list[int]] = {}
    for number in range(1, len(states)):
        state = states[number]
        by_failed.setdefault((failed_units(plan, state), has_fatal_unit(plan, state)), []).append(number)
    order = [0]
    for failed in sorted(by_failed):
        progress(tr("Generating states"), None)
        order += sorted(by_failed[failed], key=states.__getitem__, reverse=True)
    return order
