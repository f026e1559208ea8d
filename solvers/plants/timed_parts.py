"""Independent parts, some of which have tests.

The parts' probabilities rise and fall together, so an average of the system is not a product of averages.
The structure function is integrated over each stretch between two tests of any part. There it is a sum of
exponentials, which 16-point Gauss rules on pieces that grow fourfold, from the fastest time on, resolve
to a relative error well within 1e-9.

The long run is the average over the common period, from each part's periodic regime. The MTTF sums the
integral of R(t) period by period, until the rest is geometric or negligible.
"""

from __future__ import annotations

import math
from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from solvers.blocks.plan import TooLarge
from solvers.common import limits
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.model.chain import Floats, Indices, Jump, Timeline
from solvers.model.schedule import Schedule, Step
from solvers.model.values import Values
from solvers.numeric.absorption import limit
from solvers.numeric.exponential import Propagator, stochastic
from solvers.numeric.long_run import UNKNOWN, LongRun, mttf_warnings, with_availability
from solvers.numeric.quadrature import gauss_rule
from solvers.numeric.timeline.averages import averages
from solvers.plants.by_parts import DOWN, FREQUENCY, UP, ByParts
from solvers.plants.part_chains import PartChain
from solvers.plants.parts import Division

_NODES, _HELD_NUMBERS, _TOLERANCE = 16, 4_000_000, 1e-10
# The first piece of a stretch holds so many events at the fastest rates, and each next one is longer.
_FIRST_JUMPS, _GROWTH = 8, 4.0


class _Walker:
    """One part on the schedule of all."""

    def __init__(self, part: PartChain, schedule: Schedule, jumps: Sequence[Jump]) -> None:
        chain = self.chain = part.chain
        self._schedule, self._propagator = schedule, Propagator(chain.rates.dense())
        own = chain.timeline.jumps if chain.timeline else ()
        places = {(jump.period, jump.first): place for place, jump in enumerate(jumps)}
        self._jumps = [(places[jump.period, jump.first], jump.dense()) for jump in own]
        self._stretches: dict[int, Floats] = {}
        rates = chain.rates.values
        # With all the flows, and then again with those of hidden failures alone.
        self.observables = np.vstack(
            list(part.observables(np.column_stack([rates, rates * chain.hidden_arcs()])))
        )
        self._seen: dict[bytes, Floats] = {}

    def rows(self, start: Floats, steps: Sequence[Step]) -> Floats:
        """At the start of each step, and at the end of the last. `start` may have several rows."""
        found = [start]
        for _, length, moment in steps:
            if length not in self._stretches:
                self._stretches[length] = self._propagator.matrices(self._schedule.duration(length))[0]
            now = found[-1] @ self._stretches[length]
            for place, matrix in self._jumps:
                now = now @ matrix if place in moment.jumps else now
            found.append(now)
        return np.array(found)

    def settled(self, progress: Progress) -> Floats:
        """The periodic regime at the start of the common period."""
        chain, schedule = self.chain, self._schedule
        if not chain.timeline:
            return limit(chain.rates, chain.start, progress).probabilities
        own = Schedule(chain.timeline)
        steps = schedule.steps(schedule.origin, schedule.ticks(own.time(own.origin)))
        return np.asarray(self.rows(averages(chain, progress).settled, steps)[-1])

    def weights(self, rows: Floats, pieces: Floats, places: Indices) -> Floats:
        """At the nodes of each row's piece, whose ends are a row of `pieces`: by observable, row and node."""
        size, offsets = self.chain.size, _nodes(pieces)
        if 4 * len(rows) <= size * len(pieces) and pieces.tobytes() not in self._seen:
            later = self._propagator.at(np.repeat(rows, _NODES, axis=0), offsets[places].ravel())
            return np.asarray(self.observables @ later.T)
        if (key := pieces.tobytes()) not in self._seen:
            later = np.array([self._propagator.at(start, offsets.ravel()) for start in np.eye(size)])
            seen = (later @ self.observables.T).reshape(size, len(pieces), _NODES, -1)
            self._seen[key] = np.ascontiguousarray(seen.transpose(1, 3, 0, 2))
        found = np.empty((len(self.observables), len(rows), _NODES))
        for place, seen in enumerate(self._seen[key]):
            found[:, places == place] = rows[places == place] @ seen
        return found.reshape(len(found), -1)


class TimedParts(ByParts):
    """Raises TooLarge for what it cannot follow, which is left to the whole chain."""

    def __init__(
        self, division: Division, values: Values, progress: Progress, like: ByParts | None = None
    ) -> None:
        super().__init__(division, values, progress, like)
        for part in self._distinct:
            if part.chain.size > limits.TESTED_PART_STATES:
                words = tr("with tests, an independent part may have at most {count} states")
                raise TooLarge(words.format(count=limits.TESTED_PART_STATES))
            shown = np.array(part.outcomes.values)[part.shown]
            for jump in part.chain.timeline.jumps if part.chain.timeline else ():
                if (shown[jump.moves.sources()] & ~shown[jump.moves.targets]).any():
                    raise TooLarge(tr("a test may call a unit that fails to start"))

    @cached_property
    def _timeline(self) -> Timeline:
        """A jump for each series of times at which some part is tested."""
        jumps = (jump for each in self._distinct if each.chain.timeline for jump in each.chain.timeline.jumps)
        return Timeline(tuple({(jump.period, jump.first): jump for jump in jumps}.values()))

    @cached_property
    def _schedule(self) -> Schedule:
        return Schedule(self._timeline)

    @cached_property
    def _walkers(self) -> list[_Walker]:
        return [_Walker(part, self._schedule, self._timeline.jumps) for part in self._distinct]

    def with_limit(self, found: LongRun, progress: Progress) -> LongRun:
        cycle = self._schedule.cycle
        self._afford(len(cycle))
        rows = [each.rows(each.settled(progress), cycle)[:-1] for each in self._walkers]
        totals = self._over(rows, self._lengths(cycle), progress, hidden=True).sum(axis=1)
        up, down, frequency, hidden = (totals / (totals[UP] + totals[DOWN])).tolist()
        return replace(
            with_availability(found, up, down, frequency), pfh=hidden, accuracy=self.accuracy | found.accuracy
        )

    def integrals(self, times: Floats, progress: Progress) -> Floats:
        schedule = self._schedule
        steps = schedule.steps(schedule.locate(times.max())[0])
        self._afford(len(steps) + len(times))
        starts = [0, *(step.start + step.length for step in steps)]
        places = [bisect_right(starts, schedule.locate(time)[0]) - 1 for time in times]
        rests = np.maximum(times - [schedule.duration(starts[place]) for place in places], 0)
        rows = [each.rows(each.chain.start, steps)[[*range(len(steps)), *places]] for each in self._walkers]
        found = self._over(rows, np.append(self._lengths(steps), rests), progress)
        whole = np.pad(found[:, : len(steps)].cumsum(axis=1), ((0, 0), (1, 0)))
        return whole[:, places] + found[:, len(steps) :]

    def mean_life(self, progress: Progress) -> LongRun:
        weights = self.weights(None, progress)
        if len(self.chains) == 1 or self._possible(weights)[UP]:
            return super().mean_life(progress)
        try:
            mttf = self._summed_life(progress)
        except TooLarge as error:
            return replace(UNKNOWN, warnings=(tr("The MTTF is not found: {reason}.", reason=error),))
        found = replace(UNKNOWN, mttf=mttf, failure_probability=1.0, accuracy=self.accuracy)
        return replace(found, warnings=tuple(mttf_warnings(found, False)))

    def _summed_life(self, progress: Progress) -> float:
        schedule, walkers = self._schedule, self._walkers
        cycle, lengths = schedule.cycle, self._lengths(schedule.cycle)
        self._afford(len(cycle) + len(schedule.lead_in))
        lead = [each.rows(each.chain.start, schedule.lead_in) for each in walkers]
        total = self._over([rows[:-1] for rows in lead], self._lengths(schedule.lead_in), progress)[UP].sum()
        whole = [each.rows(np.eye(each.chain.size), cycle)[-1] for each in walkers]

        def over(starts: Sequence[Floats]) -> Floats:
            """By measure and start, over one period."""
            rows = [
                w.rows(s, cycle)[:-1].reshape(-1, s.shape[1]) for w, s in zip(walkers, starts, strict=True)
            ]
            found = self._over(rows, np.repeat(lengths, len(starts[0])), progress)
            return np.asarray(found.reshape(3, len(cycle), -1).sum(axis=1))

        now, count = [rows[-1] for rows in lead], 2
        while True:
            self._afford(2 * count * len(cycle))
            starts = [_powers(start, matrix, count) for start, matrix in zip(now, whole, strict=True)]
            found, now = over([each[:-1] for each in starts]), [each[-1] for each in starts]
            total += found[UP].sum()
            seen = {
                part: np.split(w.observables, 2)[0] @ p[:, None]
                for part, w, p in zip(self._distinct, walkers, now, strict=True)
            }
            alive = self.combination.measures([seen[part] for part in self.chains])[UP, 0]
            if alive < 1e-100:
                return float(total)
            if (hazard := found[FREQUENCY, -1] / found[UP, -1]) > 1e-200:
                # The rest is geometric if a period has the same hazard a few lifetimes later.
                periods = math.ceil(3 / hazard / lengths.sum())
                far = over(
                    [_advanced(p, matrix, periods)[None] for p, matrix in zip(now, whole, strict=True)]
                )
                near = over([p[None] for p in now])
                rests = [alive * each[UP, 0] / max(each[FREQUENCY, 0], 1e-300) for each in (near, far)]
                if abs(rests[0] - rests[1]) <= _TOLERANCE * (total + rests[0]):
                    return float(total + rests[0])
            count *= 2

    def _afford(self, stretches: int) -> None:
        if stretches * sum(each.chain.size for each in self.chains) > limits.TESTED_PART_WORK:
            raise TooLarge(tr("there are too many parts to follow through so many tests"))

    def _lengths(self, steps: Sequence[Step]) -> Floats:
        return np.array([self._schedule.duration(step.length) for step in steps], float)

    def _over(
        self, rows: Sequence[Floats], lengths: Floats, progress: Progress, hidden: bool = False
    ) -> Floats:
        """UP, DOWN, FREQUENCY and then the `hidden` one, integrated over stretches that start in `rows`.

        The pieces that fit whole are the same in every stretch, and the last is the stretch's own.
        """
        found = np.zeros((3 + hidden, len(lengths)))
        speed = sum(float(each.chain.rates.outflow().max()) for each in self.chains)
        longest = lengths.max(initial=0)
        first = _FIRST_JUMPS / speed if speed * longest > _FIRST_JUMPS else 2 * longest + 1
        count = math.ceil(math.log(max(longest / first, 1), _GROWTH)) + 1
        ends = np.append(0, first * _GROWTH ** np.arange(count))
        last = np.searchsorted(ends, lengths) - 1
        # A stretch for each piece that is integrated, and that piece's ends.
        stretches = np.repeat(np.arange(len(lengths)), last + 1)
        numbers = np.arange(len(stretches)) - np.repeat((last + 1).cumsum() - last - 1, last + 1)
        spans = np.column_stack([ends[numbers], np.minimum(ends[numbers + 1], lengths[stretches])])
        pieces, places = np.unique(spans, axis=0, return_inverse=True)
        batches = 1 + len(stretches) * _NODES * self._rows // _HELD_NUMBERS
        for batch in filter(len, np.array_split(np.arange(len(stretches)), batches)):
            progress(tr("Combining the parts"), None)
            weights = {
                part: walker.weights(own[stretches[batch]], pieces, places.ravel()[batch])
                for part, walker, own in zip(self._distinct, self._walkers, rows, strict=True)
            }
            every, hiding = zip(*(np.split(weights[part], 2) for part in self.chains), strict=True)
            values = self.combination.measures(every)
            if hidden:
                values = np.vstack([values, self.combination.measures(hiding)[FREQUENCY]])
            sums = (
                values.reshape(len(found), -1, _NODES) @ gauss_rule(_NODES)[1] * np.diff(spans[batch])[:, 0]
            )
            np.add.at(found.T, stretches[batch], sums.T)
        return found


def _nodes(pieces: Floats) -> Floats:
    return np.asarray(pieces[:, :1] + np.diff(pieces) * gauss_rule(_NODES)[0])


def _powers(start: Floats, matrix: Floats, count: int) -> Floats:
    """After 0 to `count` periods."""
    rows = start[None]
    while len(rows) <= count:
        rows, matrix = np.vstack([rows, rows @ matrix]), stochastic(matrix @ matrix)
    return rows[: count + 1]


def _advanced(start: Floats, matrix: Floats, count: int) -> Floats:
    for bit in range(count.bit_length()):
        start, matrix = start @ matrix if count >> bit & 1 else start, stochastic(matrix @ matrix)
    return start
