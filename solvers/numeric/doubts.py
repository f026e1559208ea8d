"""What cannot be vouched for, measure by measure, and the sentences that say so."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from solvers.common.translation import tr
from solvers.measure_keys import title_of
from solvers.model.chain import Flags, Floats
from solvers.notation.numbers import rounded

# A value at a solver's floor has nine digits. One this far below it has fewer than three, and is withheld.
_LOST = 1e-6
# Below this the floor is that of the doubles, and 0 is the nearest of them.
_UNDERFLOW = 1e-250


@dataclass(frozen=True, eq=False)
class Doubt:
    key: str  # of a measure, as in `solvers.measures`
    cause: str
    withheld: bool  # no value is given; otherwise its digits may be wrong
    times: Floats | None = None  # at which it holds; None in the long run

    def at(self, times: Floats) -> Flags:
        return np.isin(times, self.times) if self.times is not None else np.ones(len(times), bool)


def floor_cause(floor: float) -> str:
    return tr("values below {floor} are not resolved", floor=rounded(floor, 1).plain)


def below(key: str, value: float, floor: float) -> Iterator[Doubt]:
    """Of a long-run measure that rests on this probability."""
    if value < floor:
        yield Doubt(key, floor_cause(floor), value < _LOST * floor and floor > _UNDERFLOW)


def below_at(times: Floats, values: Mapping[str, Floats], floors: Floats | float) -> Iterator[Doubt]:
    """Of each measure that rests on these values, where they are below the solver's floor at that time."""
    floors = np.where(times > 0, floors, 0.0)
    for key, found in values.items():
        lost = (found < _LOST * floors) & (floors > _UNDERFLOW)
        yield from unresolved_at(times, key, found < floors, lost, floors)


def unresolved_at(times: Floats, key: str, weak: Flags, lost: Flags, floors: Floats) -> Iterator[Doubt]:
    for withheld, flags in ((False, weak & ~lost), (True, weak & lost)):
        if flags.any():
            yield Doubt(key, floor_cause(floors[flags].max()), withheld, times[flags])


def with_hazard(doubts: Iterable[Doubt]) -> tuple[Doubt, ...]:
    """The hazard rate is the density over R(t), and has the doubts of both."""
    found, inherited = tuple(doubts), []
    sources = [each for each in found if each.key in ("reliability", "failure_density")]
    taken = np.zeros(0)
    for withheld in (True, False):
        alike = [each for each in sources if each.withheld == withheld]
        times = np.setdiff1d(
            np.hstack([[], *(each.times for each in alike if each.times is not None)]), taken
        )
        if len(times):
            inherited.append(Doubt("hazard", alike[0].cause, withheld, taken := times))
    return (*found, *reversed(inherited))


def sentences(doubts: Iterable[Doubt], keys: Collection[str] | None = None) -> tuple[str, ...]:
    """Of the measures with these keys, or of all. Those with the same doubt share a sentence."""
    groups: dict[tuple[str, bool, str], list[str]] = {}
    for each in doubts:
        if keys is None or each.key in keys:
            title = title_of(each.key, each.times is not None)
            groups.setdefault((each.cause, each.withheld, _when(each.times)), []).append(title)
    return tuple(_sentence(list(dict.fromkeys(names)), *group) for group, names in groups.items())


def reasons(doubts: Iterable[Doubt], time: float | None = None) -> dict[str, str]:
    """By key, what is said of each measure: in the long run, or at one time."""
    return {
        each.key: _sentence([title_of(each.key, time is not None)], each.cause, each.withheld, "")
        for each in doubts
        if each.times is None or time in each.times
    }


def _when(times: Floats | None) -> str:
    if times is None:
        return ""
    first, last = (rounded(time).plain for time in (times.min(), times.max()))
    return first if first == last else f"{first} … {last}"


def _sentence(names: list[str], cause: str, withheld: bool, when: str) -> str:
    subject = ", ".join(names)
    subject = tr("{names} at t = {time}", names=subject, time=when) if when else subject
    if withheld:
        return tr("{names}: not given ({cause}).", names=subject, cause=cause)
    return tr("{names}: the digits may be wrong ({cause}).", names=subject, cause=cause)
