"""Blocks prepared for generation: a tree of assemblies, whose interchangeable children stand in pools."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import groupby
from math import inf
from typing import Any

from solvers.blocks.chances import constant
from solvers.blocks.merging import Units, may_change_places, merged
from solvers.blocks.phase_structures import positions
from solvers.blocks.proof_tests import ProofTest
from solvers.blocks.section import Blocks
from solvers.blocks.structure import BRIDGE_PATHS, Copies, Group, Unit
from solvers.blocks.units import Event, UnitChain, unit_chain
from solvers.common import limits
from solvers.common.errors import InputError
from solvers.common.translation import tr

MOST_POOLS = 10_000
_STRETCH = 5  # units, whose joint states still recur
_SMALL_WIDTH = 8
_FEW_STATES = 64  # of tiny blocks together

# Of a unit, the index of its condition. Of an assembly, a tuple with an entry for each pool:
# the child's own state if the pool has one child, and otherwise a Tally.
State = Any
# Pairs of a state and how many of a pool's children are in it, by descending state.
Tally = tuple[tuple[State, int], ...]


class TooLarge(InputError):
    """Blocks that are well formed, but whose chain is past the limits."""


@dataclass(frozen=True, eq=False)
class Pool:
    """Like children. A state tells how many of them are in each state, and not which."""

    size: int
    member: UnitChain | Assembly

    @cached_property
    def initial(self) -> State:
        return self.member.initial if self.size == 1 else ((self.member.initial, self.size),)

    @cached_property
    def rests_while_down(self) -> bool:
        return self.member.rests_while_down

    @cached_property
    def is_small(self) -> bool:
        """Whether it has few enough states that they recur."""
        return self.member.width == 0 or (self.size == 1 and self.member.width <= _SMALL_WIDTH)

    @cached_property
    def has_own_risks(self) -> bool:
        """Whether it holds units that may fail to start, other than shared ones."""
        return any(chain.start_failure and not chain.shared for chain in self.member.chains)

    @cached_property
    def is_all_shared(self) -> bool:
        return all(chain.shared for chain in self.member.chains)

    def tally(self, entry: State) -> Tally:
        return ((entry, 1),) if self.size == 1 else entry


@dataclass(frozen=True, eq=False)
class Stretch:
    """Neighbouring pools of an assembly. What is asked of a small one is remembered as a whole."""

    pools: tuple[Pool, ...]
    span: slice  # of their entries in the assembly's state
    is_small: bool


@dataclass(frozen=True, eq=False)
class Assembly:
    pools: tuple[Pool, ...]
    fatal: int  # it is down when so many of its children are
    at_work: int | None  # so many of its first operable children work, and the rest wait; None: all work
    paths: tuple[tuple[int, ...], ...] = ()  # in place of `fatal`: it needs all the pools of one of these

    @cached_property
    def initial(self) -> State:
        return tuple(pool.initial for pool in self.pools)

    @property
    def rests_while_down(self) -> bool:
        return all(pool.rests_while_down for pool in self.pools)

    @cached_property
    def width(self) -> int:
        """The number of pools, those inside others included."""
        return sum(1 + pool.member.width for pool in self.pools)

    @cached_property
    def stretches(self) -> tuple[Stretch, ...]:
        """Its pools in order: runs of a few lone units or tiny blocks, and each other pool by itself."""
        found: list[Stretch] = []
        is_open = False
        for index, pool in enumerate(self.pools):
            is_lone = pool.size == 1 and pool.member.width == 0
            is_run = is_open and is_lone and len(found[-1].pools) < _STRETCH
            if is_run or (found and _joint_states((*found[-1].pools, pool)) <= _FEW_STATES):
                found[-1] = Stretch((*found[-1].pools, pool), slice(found[-1].span.start, index + 1), True)
            else:
                found.append(Stretch((pool,), slice(index, index + 1), pool.is_small))
            is_open = is_lone
        return tuple(found)

    @cached_property
    def components(self) -> frozenset[int]:
        return frozenset().union(*(pool.member.components for pool in self.pools))

    @cached_property
    def chains(self) -> frozenset[UnitChain]:
        return frozenset().union(*(pool.member.chains for pool in self.pools))

    @cached_property
    def risks(self) -> list[UnitChain]:
        """Those of its chains that may fail to start."""
        return [chain for chain in self.chains if chain.start_failure]

    @cached_property
    def has_shared_risks(self) -> bool:
        return any(chain.shared for chain in self.risks)

    @cached_property
    def risky_components(self) -> frozenset[int]:
        return frozenset(chain.component for chain in self.risks)

    @cached_property
    def pools_of(self) -> dict[int, list[int]]:
        """By component, the pools that hold it."""
        found: dict[int, list[int]] = {}
        for index, pool in enumerate(self.pools):
            for component in pool.member.components:
                found.setdefault(component, []).append(index)
        return found

    @cached_property
    def recurring(self) -> frozenset[int]:
        """The components that have units of their own in more than one of its pools."""
        own = (chain.component for chain in self.chains if not chain.shared)
        return frozenset(component for component in own if len(self.pools_of[component]) > 1)


@dataclass(frozen=True, eq=False)
class Round:
    """The tests that fall at the same times, whatever values the parameters take."""

    every: str
    first: str | None
    members: tuple[tuple[UnitChain, ProofTest], ...]


@dataclass(frozen=True, eq=False)
class Plan:
    blocks: Blocks  # with no repair rates when there are no crews
    units: tuple[UnitChain, ...]  # by component
    root: Assembly
    crews: int | None  # None too when there are enough for every unit

    @cached_property
    def shared(self) -> list[UnitChain]:
        return [chain for chain in self.units if chain.shared]

    @cached_property
    def rounds(self) -> list[Round]:
        alike: dict[object, list[tuple[UnitChain, ProofTest]]] = {}
        for chain in self.units:
            for test in chain.tests:
                times = (constant(text) or text for text in (test.every, test.first or test.every))
                alike.setdefault(tuple(times), []).append((chain, test))
        return [Round(same[0][1].every, same[0][1].first, tuple(same)) for same in alike.values()]

    @cached_property
    def has_fatal(self) -> bool:
        return any(condition.fatal for chain in self.units for condition in chain.possible)

    @cached_property
    def calling(self) -> frozenset[Event]:
        """The events that may put to work a unit that can fail to start."""
        return frozenset(_calling_events(self.root))


def plan_of(blocks: Blocks) -> Plan:
    if blocks.phases:
        return _phased_plan(blocks)
    if blocks.crews == 0:
        blocks = replace(blocks, components=tuple(replace(c, repair=None) for c in blocks.components))
    units = {c.name: unit_chain(index, c) for index, c in enumerate(blocks.components)}
    units |= {name: replace(units[name], shared=True) for name in blocks.shared_names}
    counts = blocks.unit_counts
    if (
        sum(counts[name] for name, unit in units.items() if unit.start_failure or unit.starts)
        > limits.CHANCE_UNITS
    ):
        words = tr("at most {count} units may have a failure to start, or a start in one of several states")
        raise TooLarge(words.format(count=limits.CHANCE_UNITS))
    structure = merged(blocks.structure, units) if blocks.merge else blocks.structure
    whole = structure if isinstance(structure, Group) else Group("series", (Copies(1, structure),))
    scarce = blocks.crews and blocks.crews < counts.total()
    root = _assembly(whole, units, blocks.merge)
    return Plan(blocks, tuple(units.values()), root, blocks.crews if scarce else None)


def _phased_plan(blocks: Blocks) -> Plan:
    """Neighbouring units are merged only if they can change places in the structure of every phase too."""
    plan = plan_of(replace(blocks, phases=(), merge=False, fail_while_down=True))
    groups, numbers = positions(blocks.phases, blocks.shared_names), Counter[str]()

    def kind(pool: Pool) -> object:
        if not isinstance(pool.member, UnitChain):
            return Pool(1, pooled(pool.member))
        name = blocks.components[pool.member.component].name
        numbers[name] += 1
        return name, groups.get((name, numbers[name] - 1))

    def pooled(assembly: Assembly) -> Assembly:
        pools = []
        for key, run in groupby(assembly.pools, kind):
            like = [*run]
            if isinstance(key, Pool):
                pools.append(key)
            elif assembly.at_work is None and not assembly.paths and like[0].member not in plan.shared:
                pools.append(Pool(len(like), like[0].member))
            else:
                pools += like
        return replace(assembly, pools=tuple(pools))

    root = pooled(plan.root) if blocks.merge else plan.root
    return replace(plan, blocks=replace(plan.blocks, phases=blocks.phases), root=root)


def _assembly(group: Group, units: Units, merge: bool) -> Assembly:
    standby, bridge = group.kind == "standby", group.kind == "bridge"
    pools: list[Pool] = []
    width = 0
    for times, child in group.parts:
        member = units[child.component] if isinstance(child, Unit) else _assembly(child, units, merge)
        pooled = merge and not bridge and (not standby or may_change_places(child, units))
        width += (1 if pooled else times) * (1 + member.width)
        if width > MOST_POOLS:
            raise TooLarge(
                tr("more than {count} units and blocks would have to be told apart", count=MOST_POOLS)
            )
        pools += [Pool(times, member)] if pooled else [Pool(1, member)] * times
    fatal = group.size - group.needed + 1
    return Assembly(tuple(pools), fatal, group.working if standby else None, BRIDGE_PATHS if bridge else ())


def _joint_states(pools: tuple[Pool, ...]) -> float:
    """At most so many; infinite where there are like children, or too many to be worth counting."""
    found = 1.0
    for pool in pools:
        if pool.size > 1 or not pool.is_small:
            return inf
        member = pool.member
        found *= (
            max(len(member.possible), 2) if isinstance(member, UnitChain) else _joint_states(member.pools)
        )
    return found


def _calling_events(assembly: Assembly) -> Iterator[Event]:
    """Those that change a unit's operability in an outermost standby with such a risk.

    The return of a unit that is itself a child of that standby only sends another to wait.
    """
    for member in {pool.member for pool in assembly.pools} if assembly.risks else ():
        if assembly.at_work is None:
            yield from _calling_events(member) if isinstance(member, Assembly) else ()
            continue
        for chain in member.chains:
            for event in chain.events:
                was, becomes = (chain.conditions[each].operable for each in (event.source, event.target))
                if was != becomes and (was or member is not chain):
                    yield event
