"""Independent parts, some of which have tests.

The parts' probabilities rise and fall together, so an average of the system is not a product of averages.
The structure function is integrated over each stretch between two tests of any part. There it is a sum of
exponentials, which 16-point Gauss rules on pieces that double in length, from the fastest time on, resolve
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
from solvers.model.chain import Floats, Jump, Timeline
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

HIDDEN_FREQUENCY = 3
_NODES, _HELD_NUMBERS, _TOLERANCE = 16, 4_000_000, 1e-10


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
        self.observables = part.observables(np.column_stack([rates, rates * chain.hidden_arcs()]))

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

    def weights(self, rows: Floats, offsets: Floats) -> Floats:
        """With all flows and with the hidden ones alone: by observable, and by row and then offset."""
        size = self.chain.size
        starts = np.eye(size) if len(rows) > size else rows
        later = self._propagator.at(np.repeat(starts, len(offsets), axis=0), np.tile(offsets, len(starts)))
        seen = (self.observables @ later.T).reshape(2, -1, len(starts), len(offsets))
        return (rows @ seen if len(rows) > size else seen).reshape(2, -1, len(rows) * len(offsets))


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
        totals = self._over(rows, self._lengths(cycle), progress).sum(axis=1)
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
        found = self._over(rows, np.append(self._lengths(steps), rests), progress)[:HIDDEN_FREQUENCY]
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
            return np.asarray(found.reshape(4, len(cycle), -1).sum(axis=1))

        now, count = [rows[-1] for rows in lead], 2
        while True:
            self._afford(2 * count * len(cycle))
            starts = [_powers(start, matrix, count) for start, matrix in zip(now, whole, strict=True)]
            found, now = over([each[:-1] for each in starts]), [each[-1] for each in starts]
            total += found[UP].sum()
            seen = {
                part: w.observables[0] @ p[:, None]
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

    def _over(self, rows: Sequence[Floats], lengths: Floats, progress: Progress) -> Floats:
        """The integrals of UP, DOWN, FREQUENCY and HIDDEN_FREQUENCY over stretches that start in `rows`."""
        found = np.zeros((4, len(lengths)))
        speed = sum(float(each.chain.rates.outflow().max()) for each in self.chains)
        for length in np.unique(lengths[lengths > 0]):
            offsets, widths = _rule(length, speed)
            alike = np.flatnonzero(lengths == length)
            batches = min(len(alike), 1 + len(alike) * len(offsets) * self._rows // _HELD_NUMBERS)
            for batch in np.array_split(alike, batches):
                progress(tr("Combining the parts"), None)
                own = (w.weights(each[batch], offsets) for w, each in zip(self._walkers, rows, strict=True))
                weights = dict(zip(self._distinct, own, strict=True))
                every, hidden = (
                    self.combination.measures([weights[p][k] for p in self.chains]) for k in (0, 1)
                )
                found[:, batch] = np.vstack([every, hidden[FREQUENCY]]).reshape(4, len(batch), -1) @ widths
        return found


def _rule(length: float, speed: float) -> tuple[Floats, Floats]:
    """Nodes and weights on 0…length."""
    halvings = math.ceil(math.log2(max(length * speed / 4, 1)))
    ends = np.append(0, length * 2.0 ** np.arange(-halvings, 1))
    (nodes, weights), widths = gauss_rule(_NODES), np.diff(ends)[:, None]
    return (ends[:-1, None] + widths * nodes).ravel(), (widths * weights).ravel()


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
