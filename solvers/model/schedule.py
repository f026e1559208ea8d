"""When a timeline's jumps and changes of phase come, in exact arithmetic.

Time is counted in ticks, of which every period, first time and duration is a whole number. After a
lead-in, everything repeats with the least common multiple of the periods: that is the cycle.
"""

import math
from collections.abc import Iterator
from fractions import Fraction
from functools import cached_property
from heapq import merge
from itertools import accumulate, count, groupby, repeat, takewhile
from typing import NamedTuple

from solvers.common import limits
from solvers.common.errors import InputError
from solvers.common.translation import tr
from solvers.model.chain import Timeline


class Moment(NamedTuple):
    """What happens at one instant. Phases and jumps are known by their places in the timeline."""

    phase: int
    jumps: tuple[int, ...]
    next_phase: int


class Step(NamedTuple):
    """A stretch of `length` ticks from `start`, and the moment that ends it."""

    start: int
    length: int
    moment: Moment


class Schedule:
    def __init__(self, timeline: Timeline) -> None:
        jumps, durations = timeline.jumps, [phase.duration for phase in timeline.phases]
        times = [*durations, *(jump.period for jump in jumps), *(jump.first for jump in jumps)]
        self._per_unit = math.lcm(*(time.denominator for time in times))
        self._shortest = min(filter(None, times), default=Fraction(1))
        ends = list(accumulate(map(self.ticks, durations)))
        self.mission = ends[-1] if ends else 0
        self._round = self.mission if timeline.repeats and len(ends) > 1 else 0
        self._changes = ends if self._round else ends[:-1]
        self._jumps = [(self.ticks(jump.first), self.ticks(jump.period)) for jump in jumps]
        periods = [period for _, period in self._jumps] + [self._round] * bool(self._round)
        # 0 when nothing happens after the lead-in.
        self.period = math.lcm(*periods) if periods else 0
        late = [first - period for first, period in self._jumps]
        self.origin = max([0, *late, *([] if self._round else self._changes)])

    def ticks(self, time: Fraction) -> int:
        return math.floor(time * self._per_unit)

    def time(self, ticks: int) -> Fraction:
        return Fraction(ticks, self._per_unit)

    def duration(self, ticks: int) -> float:
        return ticks / self._per_unit

    def locate(self, time: float) -> tuple[int, Fraction]:
        """The last tick by a time, and the time since it.

        A time within rounding of a tick is on it: 0.3 for a period of 0.1, 365 for 365/12.
        """
        exact = Fraction(repr(float(time)))
        # Far out, a double is too coarse for its rounding to say anything.
        slack = min(Fraction(2 * math.ulp(time)), self._shortest / 1000)
        tick = self.ticks(exact + slack)
        rest = exact - self.time(tick)
        return tick, rest if rest > slack else Fraction()

    def moments(self, after: int = -1) -> Iterator[tuple[int, Moment]]:
        """Each later moment with its tick; there may be no end to them."""
        phases = len(self._changes) + (not self._round)
        streams = [
            zip(_from(first, period, after), repeat(place))
            for place, (first, period) in enumerate(self._jumps)
        ]
        streams += [zip(_from(end, self._round, after), repeat(-1)) for end in self._changes]
        phase = self.phase_at(after)
        for tick, group in groupby(merge(*streams), lambda event: event[0]):
            places = tuple(place for _, place in group)
            changes = places[0] < 0
            moment = Moment(phase, places[changes:], (phase + changes) % phases)
            yield tick, moment
            phase = moment.next_phase

    def phase_at(self, tick: int) -> int:
        within = max(tick, 0) % self._round if self._round else tick
        return sum(end <= within for end in self._changes)

    def count(self, after: int, until: int) -> int:
        """The jumps and changes of phase between two ticks, those that coincide counted apart."""

        def by(tick: int) -> int:
            series = [*self._jumps, *((end, self._round) for end in self._changes)]
            return sum(
                (tick - first) // period + 1 if period else 1 for first, period in series if tick >= first
            )

        return by(until) - by(after)

    def steps(self, until: int, after: int = -1) -> list[Step]:
        """From time 0, or from just after a tick, to just after another."""
        if self.count(after, until) > limits.MOMENTS:
            words = tr("there are more than {count} inspections and changes of phase to follow")
            raise InputError(words.format(count=limits.MOMENTS))
        steps, now = [], max(after, 0)
        for tick, moment in takewhile(lambda each: each[0] <= until, self.moments(after)):
            steps.append(Step(now, tick - now, moment))
            now = tick
        if now < until:
            phase = self.phase_at(now)
            steps.append(Step(now, until - now, Moment(phase, (), phase)))
        return steps

    @property
    def has_cycle(self) -> bool:
        """Whether there is one that is short enough to follow."""
        return 0 < self.count(self.origin, self.origin + self.period) <= limits.MOMENTS

    @cached_property
    def lead_in(self) -> list[Step]:
        return self.steps(self.origin)

    @cached_property
    def cycle(self) -> list[Step]:
        if self.period and not self.has_cycle:
            words = tr(
                "the periods have no short common multiple: more than {count} inspections and changes of "
                "phase come before they repeat. Round them, or ask only for measures at given times"
            )
            raise InputError(words.format(count=limits.MOMENTS))
        return self.steps(self.origin + self.period, self.origin)


def _from(first: int, period: int, after: int) -> Iterator[int]:
    """The ticks first, first + period, … that are later than `after`; with no period, the first alone."""
    if not period:
        return iter([first] if first > after else [])
    return count(first + max((after - first) // period + 1, 0) * period, period)
