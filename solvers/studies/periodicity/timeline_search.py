"""The peak and the first crossing along any timeline, in doubles.

Each stretch is sampled at times that crowd towards its start, and a change of sign of the slope, or of the
distance from the level, is narrowed to a double's precision. The first cycles are all searched, then two
in each doubling of their count, and then ever closer around the one that matters. So a feature that is
narrower than the samples, or that shows only between two far cycles, can be missed.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from solvers.common import limits
from solvers.common.errors import InputError
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.model.chain import Chain, Flags, Floats
from solvers.model.schedule import Schedule, Step
from solvers.numeric.timeline.curves import timed_trajectory

_JUST_BEFORE, _ALIKE = 1 - 1e-14, 1e-10
_SAMPLES, _FIRST_CYCLES, _DOUBLINGS = 2_000, 12, 30
_SECTIONS, _ROUNDS, _MOST_PEAKS = 32, 10, 12
_LEAD_IN = -1  # the count of cycles that stands for it


@dataclass(frozen=True)
class Reading:
    t: float
    inside: float
    outside: float
    moment: float | None = None  # the jump or change of phase that it comes just before


class TimelineSearch:
    def __init__(self, chain: Chain, chosen: Sequence[Flags], progress: Progress) -> None:
        """`chosen` has the states for each of the chain's phases."""
        assert chain.timeline
        if chain.size > limits.SEARCHED_TIMELINE_STATES:
            words = tr("with phases or several inspections, this study takes at most {count} states")
            raise InputError(words.format(count=limits.SEARCHED_TIMELINE_STATES))
        self._chain, self._progress, self._schedule = chain, progress, Schedule(chain.timeline)
        self._observables = [
            np.array([own, ~own, phase.rates.outflow(own) * ~own, phase.rates.outflow(~own) * own], float)
            for phase, own in zip(chain.phases, chosen, strict=True)
        ]
        self._speed = max(float(phase.rates.outflow().max()) for phase in chain.phases) or 1.0
        self._readings: dict[int, list[Reading]] = {}
        far = np.round(2 ** np.arange(np.log2(_FIRST_CYCLES), _DOUBLINGS, 0.5)).astype(int).tolist()
        self._counts = [_LEAD_IN, *([*range(_FIRST_CYCLES), *far] if self._schedule.period else [0])]

    def peak(self) -> tuple[Reading, bool]:
        """The highest point, and whether it is only approached as time goes on."""

        def height(count: int) -> float:
            return max((each.inside for each in self._cycle(count)), default=0.0)

        counts = self._counts
        self._search(counts)
        best = max(map(height, counts))
        last = self._cycle(counts[-1])
        early = next(count for count in counts if height(count) >= best * (1 - _ALIKE))
        if self._schedule.period and early > 1 and height(counts[-1]) >= best * (1 - _ALIKE):
            return max(last, key=lambda each: each.inside), True
        while early > 0 and (closer := _between(counts, early, 1)):
            self._search(closer)
            counts = sorted({*counts, *closer})
            early = max(counts, key=height)
        tops = [each for each in self._cycle(early) if each.inside >= height(early) * (1 - _ALIKE)]
        if not self._schedule.period and last[-1] in tops and last[0] not in tops:
            return last[-1], True
        top = max(tops, key=lambda each: each.inside)
        first = top if tops[0].t > top.t * 0.99 and top.moment is None else tops[0]
        if first.moment is not None:
            # With no jump in the curve, the peak is at the moment itself.
            [after] = self._read(np.array([first.moment]))
            first = after if after.inside >= first.inside * (1 - _ALIKE) else first
        return first, False

    def crossing(self, level: float, rest: float) -> tuple[float | None, float | None]:
        """When the curve first equals the level, whose complement is `rest`; and an earlier jump past it."""

        def gap(inside: Floats, outside: Floats) -> Floats:
            return inside - level if level < 0.5 else rest - outside

        def signs(count: int) -> Floats:
            readings = self._cycle(count)
            return np.sign(
                gap(np.array([r.inside for r in readings]), np.array([r.outside for r in readings]))
            )

        self._search(self._counts)
        side = next(found[0] for count in self._counts if len(found := signs(count)))
        if not side:
            return 0.0, None
        # A probability that has underflowed has not reached 0.
        passed = self._first(
            lambda count: bool((signs(count) * side < bool(level and rest)).any()), self._counts
        )
        if passed is None:
            return None, None

        def changes(count: int) -> list[tuple[Reading, Reading, float]]:
            pairs = zip(pairwise(self._cycle(count)), pairwise(signs(count).tolist()), strict=True)
            return [
                (a, b, was) for (a, b), (was, is_now) in pairs if a.moment is None and was and is_now != was
            ]

        beyond = self._cycle(passed)[int((signs(passed) != side).argmax())]
        time = None
        later = sorted({passed, min(passed + 1, self._counts[-1]), *(c for c in self._counts if c > passed)})
        if (count := self._first(lambda count: bool(changes(count)), later)) is not None:
            before, after, was = changes(count)[0]
            ends = np.array([before.t]), np.array([after.t])
            time = float(self._narrowed(*ends, lambda now: gap(now[0], now[1]) * was > 0)[0])
        if time is not None and time <= beyond.t:
            return time, None
        is_on = abs(gap(np.array(beyond.inside), np.array(beyond.outside))) <= _ALIKE * min(level, rest)
        return (beyond.t, None) if is_on else (time, beyond.t)

    def _first(self, holds: Callable[[int], bool], counts: list[int]) -> int | None:
        """The first count of cycles for which it holds, among these and between them."""
        found = next(filter(holds, counts), None)
        while found is not None and found > counts[0] and (closer := _between(counts, found, 0)):
            self._search(closer)
            counts = sorted({*counts, *closer})
            found = next(filter(holds, counts))
        return found

    def _cycle(self, count: int) -> list[Reading]:
        self._search([count])
        return self._readings[count]

    def _search(self, counts: Sequence[int]) -> None:
        """Sample these cycles, and add the turning points of each."""
        samples = {count: self._samples(count) for count in counts if count not in self._readings}
        times = np.array([time for each in samples.values() for time, _ in each])
        if not len(times):
            self._readings |= {count: [] for count in samples}
            return
        now = self._now(times)
        moments = [moment for each in samples.values() for _, moment in each]
        owners = np.repeat(list(samples), [len(each) for each in samples.values()])
        slope = np.where(abs(now[2] - now[3]) > 1e-13 * (now[2] + now[3]), np.sign(now[2] - now[3]), 0)
        within = np.array([moment is None for moment in moments[:-1]], bool) & (owners[1:] == owners[:-1])
        turns = np.flatnonzero(within & (slope[:-1] * slope[1:] < 0))
        by_height = turns[np.argsort(-now[0][turns] * slope[turns], kind="stable")]
        turns = by_height[: _MOST_PEAKS * len(samples)]
        rising = slope[turns, None]
        turning = self._narrowed(times[turns], times[turns + 1], lambda now: (now[2] - now[3]) * rising > 0)
        found = [
            *map(Reading, times.tolist(), now[0].tolist(), now[1].tolist(), moments),
            *self._read(turning),
        ]
        self._readings |= {count: [] for count in samples}
        for count, reading in zip([*owners.tolist(), *owners[turns].tolist()], found, strict=True):
            self._readings[count].append(reading)
        for count in samples:
            self._readings[count].sort(key=lambda each: each.t)

    def _samples(self, count: int) -> list[tuple[float, float | None]]:
        """Times, each with the moment that it comes just before."""
        schedule = self._schedule
        if count != _LEAD_IN and not schedule.period:
            later = np.append(0, 2 ** np.arange(-7, 200, 0.25) / self._speed) + schedule.duration(
                schedule.origin
            )
            return [(time, None) for time in np.unique(later[later < 1e149]).tolist()]
        steps: list[Step] = schedule.lead_in if count == _LEAD_IN else schedule.cycle
        each = min(max(_SAMPLES // max(len(steps), 1) // 2, 1), 24)
        found: list[tuple[float, float | None]] = []
        for step in (step for step in steps if step.length):
            first = step.start + max(count, 0) * schedule.period
            start, end, span = map(schedule.duration, (first, first + step.length, step.length))
            soon = np.geomspace(min(0.1 / self._speed, span / 50), span, each, endpoint=False)
            inner = np.unique(start + np.append(soon, np.linspace(0, span, each, endpoint=False)))
            found += [(time, None) for time in inner[inner < end * _JUST_BEFORE].tolist()]
            found.append((end * _JUST_BEFORE, end))
        return found

    def _now(self, times: Floats) -> Floats:
        self._progress(tr("Following the curve"), None)
        found = timed_trajectory(self._chain, times.ravel(), self._observables, False, self._progress)[0].now
        return (found.T / found[:, :2].sum(axis=1)).reshape(-1, *times.shape)

    def _read(self, times: Floats) -> list[Reading]:
        return [*map(Reading, times.tolist(), *self._now(times)[:2].tolist())] if len(times) else []

    def _narrowed(self, low: Floats, high: Floats, is_before: Callable[[Floats], Flags]) -> Floats:
        """For each pair of times, where `is_before` stops holding."""
        rows = np.arange(len(low))
        for _ in range(_ROUNDS if len(low) else 0):
            times = np.linspace(low, high, _SECTIONS + 1, axis=1)
            before = is_before(self._now(times))
            before[:, 0], before[:, -1] = True, False
            low, high = times[rows, before.argmin(axis=1) - 1], times[rows, before.argmin(axis=1)]
        return high


def _between(counts: Sequence[int], count: int, after: int) -> list[int]:
    """More counts between the one before `count` and the one `after` places on from it."""
    place = counts.index(count)
    near = counts[place - 1 : place + after + 1]
    more = {round(each) for low, high in pairwise(near) for each in np.linspace(low, high, 9).tolist()}
    return sorted(more - {*counts})
