"""A state with one unit, or all the units of some components, put in another condition."""

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from solvers.blocks.plan import Assembly, Pool, State, Tally
from solvers.blocks.units import UnitChain

# The way to a unit: at each level, a pool and a position in its tally, or None for its only child.
Place = tuple[tuple[int, int | None], ...]

_remembered = lru_cache(maxsize=4096)


class Sweep(NamedTuple):
    """Every mention of these components that is in one of the `sources` goes to the `target`."""

    components: frozenset[int]
    sources: tuple[int, ...]
    target: int


def state_at(state: State, place: Place) -> State:
    for index, position in place:
        state = state[index] if position is None else state[index][position][0]
    return state


def changed(state: State, place: Place, new: State) -> State:
    """The state with one unit or block, at `place`, put in a new state."""
    index, position = place[0]
    entries = list(state)
    if position is not None:
        entries[index] = _tally_changed(entries[index], position, place[1:], new)
    elif len(place) > 1:
        entries[index] = _child_changed(entries[index], place[1:], new)
    else:
        entries[index] = new
    return tuple(entries)


def swept(assembly: Assembly, state: State, sweep: Sweep) -> State:
    entries = list(state)
    for index, pool in _pools_with(assembly, sweep.components):
        entries[index] = pool_swept(pool, entries[index], sweep)
    return tuple(entries)


def entry_of(pool: Pool, children: Iterable[tuple[State, int]]) -> State:
    """From states with how many children are in each. A state may be listed more than once."""
    counts: dict[State, int] = {}
    for state, count in children:
        counts[state] = counts.get(state, 0) + count
    return next(iter(counts)) if pool.size == 1 else tuple(sorted(counts.items(), reverse=True))


@_remembered
def _tally_changed(tally: Tally, position: int, inner: Place, new: State) -> Tally:
    """The tally with one of the children at `position` changed."""
    pairs = list(tally)
    old, count = pairs.pop(position)
    if inner:
        new = _child_changed(old, inner, new)
    if count > 1:
        pairs.insert(position, (old, count - 1))
    for at, (state, count) in enumerate(pairs):
        if state <= new:
            pairs[at : at + 1] = [(new, count + 1)] if state == new else [(new, 1), (state, count)]
            return tuple(pairs)
    return (*pairs, (new, 1))


_child_changed = _remembered(changed)


@_remembered
def _pools_with(assembly: Assembly, components: frozenset[int]) -> list[tuple[int, Pool]]:
    indices = {index for component in components for index in assembly.pools_of.get(component, ())}
    return [(index, assembly.pools[index]) for index in indices]


@_remembered
def pool_swept(pool: Pool, entry: State, sweep: Sweep) -> State:
    member, children = pool.member, pool.tally(entry)
    if isinstance(member, UnitChain):
        return entry_of(pool, ((sweep.target if s in sweep.sources else s, count) for s, count in children))
    return entry_of(pool, ((swept(member, state, sweep), count) for state, count in children))
