"""What a state says: which blocks are operable, and which units work and which wait.

- An assembly is down when `fatal` of its children are, or when none of its `paths` is whole.
- In a standby the first `at_work` operable children work, and every unit in the others waits.
- A unit with several mentions waits only when all of them do.
- The system is down when its root is, or while any unit is in a fatal condition.
"""

from __future__ import annotations

from functools import lru_cache

from solvers.blocks.plan import Assembly, Plan, Pool, State, Stretch
from solvers.blocks.state_edits import Place
from solvers.blocks.units import HIDDEN, UnitChain

# Neighbouring states differ in one pool, so nearly all that is asked about a pool was asked just before.
_remembered = lru_cache(maxsize=4096)
_FEW_POOLS = 9  # more are asked by stretches

# Units such that an event of any one of them leads to the same state: their chain and condition, how many
# are at work and how many wait, and their place. A shared unit has an empty place.
LikeUnits = tuple[UnitChain, int, int, int, Place]


def is_up(plan: Plan, state: State) -> bool:
    """Whether the system is operable."""
    return is_operable(plan.root, state) and not has_fatal_unit(plan, state)


def has_fatal_unit(plan: Plan, state: State) -> bool:
    return plan.has_fatal and _holds_fatal(plan.root, state)


def is_operable(member: UnitChain | Assembly, state: State) -> bool:
    if isinstance(member, UnitChain):
        return member.conditions[state].operable
    if member.paths:
        return _has_whole_path(member.paths, *map(children_down, member.pools, state))
    if len(state) > _FEW_POOLS:
        return sum([_stretch_down(each, state[each.span]) for each in member.stretches]) < member.fatal
    return sum(map(children_down, member.pools, state)) < member.fatal


def failed_units(plan: Plan, state: State) -> int:
    count = _unshared_down(plan.root, state)
    for chain in plan.shared:
        count += not chain.conditions[shared_condition(plan.root, state, chain)].operable
    return count


@_remembered
def hidden_mentions(member: UnitChain | Assembly, state: State) -> int:
    """It rises with each hidden failure, and with no other event."""
    if isinstance(member, UnitChain):
        return bool(member.tests) and state >= HIDDEN
    entries = zip(member.pools, state, strict=True)
    return sum(n * hidden_mentions(p.member, inner) for p, entry in entries for inner, n in p.tally(entry))


def shared_condition(member: UnitChain | Assembly, state: State, chain: UnitChain) -> int:
    """The condition of a shared unit, read at its first mention."""
    while isinstance(member, Assembly):
        index = member.pools_of[chain.component][0]
        pool = member.pools[index]
        member, state = pool.member, pool.tally(state[index])[0][0]
    return state


def all_units(plan: Plan, state: State, stopped: bool = False) -> list[LikeUnits]:
    """When failures have `stopped`, pools to which nothing can happen are left out."""
    found = _like_units(plan.root, state, stopped=stopped)
    return each_once(found) if plan.shared else found


def each_once(found: list[LikeUnits]) -> list[LikeUnits]:
    """With the mentions of each shared unit as one."""
    own: list[LikeUnits] = []
    shared: dict[UnitChain, LikeUnits] = {}
    for units in found:
        chain, condition, at_work, _, _ = units
        if not chain.shared:
            own.append(units)
        elif at_work or chain not in shared:
            shared[chain] = (chain, condition, 1, 0, ()) if at_work else (chain, condition, 0, 1, ())
    return [*own, *shared.values()]


def _like_units(
    assembly: Assembly,
    state: State,
    place: Place = (),
    copies: int = 1,
    at_work: int = 1,
    stopped: bool = False,
) -> list[LikeUnits]:
    """Who works and who waits among the mentions in some copies of an assembly, `at_work` of which work."""
    found: list[LikeUnits] = []
    wanted = assembly.at_work
    for stretch in assembly.stretches:
        listing = _recurring_stretch_units if stretch.is_small else stretch_units
        units, wanted = listing(stretch, state[stretch.span], place, copies, at_work, wanted, stopped)
        found += units
    return found


def stretch_units(
    stretch: Stretch,
    entries: State,
    place: Place,
    copies: int,
    at_work: int,
    wanted: int | None,
    stopped: bool,
) -> tuple[list[LikeUnits], int | None]:
    """With what is still `wanted` after it."""
    found: list[LikeUnits] = []
    for index, (pool, entry) in enumerate(zip(stretch.pools, entries, strict=True), stretch.span.start):
        if not (stopped and pool.rests_while_down and entry == pool.initial):
            found += _pool_units(pool, entry, place, index, copies, at_work, wanted)
        if wanted:
            wanted = still_wanted(wanted, pool, entry)
    return found, wanted


def still_wanted(wanted: int, pool: Pool, entry: State) -> int:
    """How many children a standby has yet to put to work, after those of this pool."""
    return max(wanted - (pool.size - children_down(pool, entry)), 0)


def _pool_units(
    pool: Pool, entry: State, outer: Place, index: int, copies: int, at_work: int, wanted: int | None
) -> list[LikeUnits]:
    """`wanted` is how many operable children are still to be put to work; None when all children work.

    The children of a standby share a pool only if they have one operable state, so it is clear which work.
    """
    found: list[LikeUnits] = []
    member = pool.member
    for position, (state, count) in enumerate(pool.tally(entry)):
        working = at_work * (count if wanted is None else min(count, wanted) * is_operable(member, state))
        place = (*outer, (index, position if pool.size > 1 else None))
        if isinstance(member, UnitChain):
            found.append((member, state, working, copies * count - working, place))
        else:
            listing = _copy_units if pool.size > 1 else _like_units
            found += listing(member, state, place, copies * count, working)
    return found


# A small pool, and one of several copies, have few states, which recur. A large only child may have nearly as
# many as the whole system, so it is not remembered.
_recurring_stretch_units, _copy_units = _remembered(stretch_units), _remembered(_like_units)


@_remembered
def children_down(pool: Pool, entry: State) -> int:
    return sum(count for state, count in pool.tally(entry) if not is_operable(pool.member, state))


@_remembered
def _has_whole_path(paths: tuple[tuple[int, ...], ...], *down: int) -> bool:
    return any(not any(down[child] for child in path) for path in paths)


def _unshared_down(member: UnitChain | Assembly, state: State) -> int:
    if isinstance(member, UnitChain):
        return not (member.shared or member.conditions[state].operable)
    if len(state) > _FEW_POOLS:
        return sum([_stretch_units_down(each, state[each.span]) for each in member.stretches])
    return sum(map(_units_down, member.pools, state))


@_remembered
def _stretch_units_down(stretch: Stretch, entries: State) -> int:
    return sum(map(_units_down, stretch.pools, entries))


@_remembered
def _stretch_down(stretch: Stretch, entries: State) -> int:
    return sum(map(children_down, stretch.pools, entries))


@_remembered
def _units_down(pool: Pool, entry: State) -> int:
    return sum(count * _unshared_down(pool.member, state) for state, count in pool.tally(entry))


def _holds_fatal(member: UnitChain | Assembly, state: State) -> bool:
    if isinstance(member, UnitChain):
        return member.conditions[state].fatal
    return any(map(_pool_holds_fatal, member.pools, state))


@_remembered
def _pool_holds_fatal(pool: Pool, entry: State) -> bool:
    return any(_holds_fatal(pool.member, state) for state, _ in pool.tally(entry))
