"""The condition of an assembly as nested tuples, and the single events that change it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from typing import Any, NamedTuple

from solvers.blocks.plan import Assembly, Leaf, Pool

# One entry for each pool. For units: how many have failed. For blocks: pairs of a condition and
# how many are in it, in descending order.
Condition = tuple[Any, ...]


class Event(NamedTuple):
    """Any one of some like units fails, or is repaired."""

    result: Any
    component: int
    working: int = 0  # units that may fail at their failure rate
    waiting: int = 0  # units that may fail at their standby rate
    failed: int = 0  # units that may be repaired


def is_operable(assembly: Assembly, condition: Condition) -> bool:
    entries = zip(assembly.pools, condition, strict=True)
    return sum(_down(pool, entry) for pool, entry in entries if entry is not pool.intact) < assembly.fatal


def failed_units(assembly: Assembly, condition: Condition) -> int:
    return sum(
        entry
        if isinstance(pool.member, Leaf)
        else sum(count * failed_units(pool.member, inner) for inner, count in entry)
        for pool, entry in zip(assembly.pools, condition, strict=True)
    )


def events(assembly: Assembly, condition: Condition, failing: bool) -> Iterator[Event]:
    """The failures, or else the repairs, were the assembly itself at work."""
    seeking = True  # for the active child of a standby
    for index, (pool, entry) in enumerate(zip(assembly.pools, condition, strict=True)):
        active = pool.size
        if assembly.standby and failing:
            if not seeking and not assembly.warm:
                return
            active = int(seeking and _down(pool, entry) < pool.size)
            seeking = seeking and not active
        if (not active and not pool.member.warm) if failing else entry is pool.intact:
            continue
        if isinstance(pool.member, Leaf):
            found = _unit_events(pool.member, pool.size, entry, active, failing)
        else:
            found = _block_events(pool.member, entry, active if assembly.standby else None, failing)
        for result, *rest in found:
            yield Event((*condition[:index], result, *condition[index + 1 :]), *rest)


def _down(pool: Pool, entry: Any) -> int:
    if isinstance(pool.member, Leaf):
        return entry
    return sum(count for inner, count in entry if not is_operable(pool.member, inner))


def _unit_events(leaf: Leaf, size: int, failed: int, active: int, failing: bool) -> Iterator[Event]:
    if failing and failed < size:
        working = min(active, size - failed)
        yield Event(failed + 1, leaf.component, working, size - failed - working)
    elif not failing and failed:
        yield Event(failed - 1, leaf.component, failed=failed)


def _block_events(block: Assembly, entry: Condition, active: int | None, failing: bool) -> Iterator[Event]:
    """`active`: how many of the operable copies work; None outside a standby, where all copies do."""
    for inner, count in entry:
        at_work = count if active is None else active * is_operable(block, inner)
        if failing and not at_work and not block.warm:
            continue
        for event in events(block, inner, failing):
            working = at_work * event.working
            waiting = count * (event.working + event.waiting) - working
            result = _with_one_changed(entry, inner, event.result)
            yield Event(result, event.component, working, waiting, count * event.failed)


def _with_one_changed(entry: Condition, old: Condition, new: Condition) -> Condition:
    counts = Counter(dict(entry))
    counts[old] -= 1
    counts[new] += 1
    return tuple(sorted((pair for pair in counts.items() if pair[1]), reverse=True))
