"""Failure to start: the states that an event leads to when it calls waiting units to work.

After an event, every sound unit that has gone from waiting to work fails with its `start_failure`, each
independently. Those failures may call others, which take their risk in a next round, until a round has no
failure. A unit that the event has just repaired takes no risk.

A merged state does not say which unit is which, so the waiting ones are marked IDLE before the event is
applied. An IDLE unit that is then at work has been called. The marks are taken off at the end.
"""

from functools import lru_cache

from solvers.blocks.chances import CERTAIN, Chance, Outcomes, both, collected, repeated, together
from solvers.blocks.plan import Assembly, Plan, Pool, State, Stretch
from solvers.blocks.roles import all_units, is_operable, still_wanted
from solvers.blocks.state_edits import Place, Sweep, changed, entry_of, pool_swept, state_at, swept
from solvers.blocks.units import IDLE, SOUND, Event, UnitChain
from solvers.common import limits

_remembered = lru_cache(maxsize=4096)


def after_one(plan: Plan, state: State, place: Place, condition: int) -> Outcomes:
    """The outcomes when the unit at `place` changes between operable and not."""
    if (scope := _scope(plan, place)) is None:
        return [(changed(state, place, condition), CERTAIN)]
    block, way, rest = scope
    if not way:  # the whole state, which does not recur
        return _after_one(plan, block, state, rest, condition)
    outcomes = _recurring_after_one(plan, block, state_at(state, way), rest, condition)
    return [(changed(state, way, new), chance) for new, chance in outcomes]


def after_all(plan: Plan, state: State, chain: UnitChain, event: Event) -> Outcomes:
    """The outcomes of an event of a shared unit, or of one that takes all the units of a component."""
    block, way = _component_scope(plan, chain)
    outcomes = _after_all(plan, block, state_at(state, way), chain, event)
    return [(changed(state, way, new), chance) for new, chance in outcomes] if way else outcomes


def after_sweeps(plan: Plan, state: State, sweeps: tuple[Sweep, ...]) -> Outcomes:
    """The outcomes of changes to failed units of several components at one instant."""
    after = _marked(plan, plan.root, state)
    for sweep in sweeps:
        after = swept(plan.root, after, sweep)
    return _settled(plan, plan.root, after, None)


@_remembered
def _after_all(plan: Plan, block: Assembly, state: State, chain: UnitChain, event: Event) -> Outcomes:
    sources = (SOUND, IDLE) if chain.start_failure and event.source == SOUND else (event.source,)
    after = swept(block, _marked(plan, block, state), Sweep(chain.components, sources, event.target))
    return _settled(plan, block, after, chain if chain.shared else None)


@_remembered
def _component_scope(plan: Plan, chain: UnitChain) -> tuple[Assembly, Place]:
    """The least block that holds all the component's units and all that they may call, and the way to it."""
    block, way = plan.root, []
    while block.at_work is None and not block.has_shared_risks:
        index, *others = block.pools_of[chain.component]
        pool = block.pools[index]
        if others or pool.size > 1 or isinstance(pool.member, UnitChain):
            break
        block = pool.member
        way.append((index, None))
    return block, tuple(way)


@_remembered
def _scope(plan: Plan, place: Place) -> tuple[Assembly, Place, Place] | None:
    """The block in which a unit's change may have a sequel, with the ways to it and on from it.

    That is the outermost standby around the unit, or the whole system if that standby calls a shared unit.
    """
    block: UnitChain | Assembly = plan.root
    depth = 0
    while isinstance(block, Assembly) and block.at_work is None:
        block, depth = block.pools[place[depth][0]].member, depth + 1
    if isinstance(block, UnitChain) or not block.risks:
        return None
    return (plan.root, (), place) if block.has_shared_risks else (block, place[:depth], place[depth:])


def _after_one(plan: Plan, block: Assembly, state: State, place: Place, condition: int) -> Outcomes:
    marked = _marked(plan, block, state)
    return _settled(plan, block, changed(marked, _marked_place(block, state, marked, place), condition), None)


_recurring_after_one = _remembered(_after_one)


@_remembered
def _marked(plan: Plan, block: Assembly, state: State) -> State:
    """With no unit IDLE yet, a round calls nobody, and only marks those who wait."""
    return _round(plan, block, state, None)[0][0]


@_remembered
def _unmarked(member: UnitChain | Assembly, state: State) -> State:
    if isinstance(member, UnitChain):
        return SOUND if member.start_failure and state == IDLE else state
    entries: State = ()
    for stretch in member.stretches:
        entries += _stretch_unmarked(member, stretch, state[stretch.span])
    return entries


@_remembered
def _stretch_unmarked(block: Assembly, stretch: Stretch, entries: State) -> State:
    sweep = Sweep(block.risky_components, (IDLE,), SOUND)
    return tuple(
        pool_swept(pool, entry, sweep) if pool.member.components & sweep.components else entry
        for pool, entry in zip(stretch.pools, entries, strict=True)
    )


def _marked_place(block: Assembly, state: State, marked: State, place: Place) -> Place:
    """Marks split and reorder tallies. Among like units, the place is that of one at work."""
    (index, position), inner = place[0], place[1:]
    member, child, marked_child = block.pools[index].member, state[index], marked[index]
    if position is not None:
        child = child[position][0]
        position = max(at for at, (each, _) in enumerate(marked_child) if _unmarked(member, each) == child)
        marked_child = marked_child[position][0]
    rest = _marked_place(member, child, marked_child, inner) if isinstance(member, Assembly) else ()
    return ((index, position), *rest)


@_remembered
def _settled(plan: Plan, block: Assembly, marked: State, repaired: UnitChain | None) -> Outcomes:
    """Round after round. Only a shared unit can be called after its own repair, so only it is named."""
    found, outcomes = [], _round(plan, block, marked, repaired)
    for after, chance in outcomes:
        if _all_start(chance):
            found.append((_unmarked(block, after), chance))
        else:
            found += [(last, both(chance, later)) for last, later in _settled(plan, block, after, repaired)]
    # If one unit is called, its start and its failure have no outcome in common.
    return collected(found) if len(outcomes) > 2 or len(found) > limits.OUTCOMES else found


@_remembered
def _all_start(chance: Chance) -> bool:
    return all(factor.complement for factor in chance[1])


def _round(plan: Plan, block: Assembly, marked: State, repaired: UnitChain | None) -> Outcomes:
    outcomes = _block_round(block, marked, True)
    if not block.has_shared_risks:
        return outcomes
    for chain, condition, at_work, _, _ in all_units(plan, marked):
        if chain.shared and chain.start_failure and chain is not repaired:
            outcomes = collected(
                (swept(block, state, Sweep(chain.components, (condition,), new)), both(chance, own))
                for new, own in _unit_round(chain, condition, bool(at_work))
                for state, chance in outcomes
            )
    return outcomes


def _unit_round(chain: UnitChain, condition: int, working: bool) -> Outcomes:
    if chain.start_failure and working and condition == IDLE:
        return chain.when_called
    return [(IDLE if chain.start_failure and condition == SOUND and not working else condition, CERTAIN)]


def _block_round(block: Assembly, state: State, working: bool) -> Outcomes:
    """One round for the units that are not shared."""
    entries: list[State] = []
    draws: list[Outcomes] = []
    wanted = block.at_work if working else 0
    for stretch in block.stretches:
        own_entries, own_draws, wanted = _stretch_round(stretch, state[stretch.span], wanted)
        entries += own_entries
        draws += own_draws
    certain = tuple(entries)
    if len(draws) > 1:
        return together(draws, _with_entry, certain)
    return (
        [(_with_entry(certain, new), chance) for new, chance in draws[0]] if draws else [(certain, CERTAIN)]
    )


@_remembered
def _stretch_round(
    stretch: Stretch, before: State, wanted: int | None
) -> tuple[list[State], list[Outcomes], int | None]:
    """The entries as far as they are certain, the draws of the others, and what is still `wanted`."""
    entries, draws = [], list[Outcomes]()
    for index, (pool, entry) in enumerate(zip(stretch.pools, before, strict=True), stretch.span.start):
        draw, wanted = _pool_round(pool, entry, wanted)
        entries.append(draw[0][0])
        if draw[0][1] != CERTAIN:
            draws.append([((index, new), chance) for new, chance in draw])
    return entries, draws, wanted


def _with_entry(state: State, indexed: tuple[int, State]) -> State:
    index, entry = indexed
    return (*state[:index], entry, *state[index + 1 :])


@_remembered
def _pool_round(pool: Pool, entry: State, wanted: int | None) -> tuple[Outcomes, int | None]:
    """With what is still `wanted` after it. Like spares at work stay so, before an IDLE one is called."""
    if not pool.has_own_risks:
        return [(entry, CERTAIN)], wanted and still_wanted(wanted, pool, entry)
    member, draws = pool.member, []
    for state, count in reversed(pool.tally(entry)):
        working = count if wanted is None else min(count, wanted) * is_operable(member, state)
        wanted = wanted and wanted - working
        for role, copies in ((True, working), (False, count - working)):
            if copies and isinstance(member, UnitChain):
                draws.append(repeated(_unit_round(member, state, role), copies))
            elif copies and isinstance(member, Assembly):
                draws.append(repeated(_block_round(member, state, role), copies))
    joint = together(draws, lambda some, more: some + more, ())
    return collected((entry_of(pool, children), chance) for children, chance in joint), wanted
