"""p(t) along a timeline, at any times: just after the jumps and the change of phase that fall on one.

A time is some whole cycles and a part of one. Dense matrices reach the cycles by squaring. A large chain
is walked cycle by cycle until the states that are still left decay in one ratio, and then as a geometric
series. The part of a cycle is walked for all the times together. Nothing is subtracted.
"""

import math
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

import numpy as np

from solvers.common import limits
from solvers.common.errors import AccuracyError
from solvers.common.progress import Progress, silent
from solvers.common.translation import tr
from solvers.model.chain import Chain, Floats
from solvers.model.schedule import Moment, Schedule, Step
from solvers.numeric.accuracy import Accuracy
from solvers.numeric.exponential import stochastic
from solvers.numeric.timeline.averages import averages, on_course
from solvers.numeric.timeline.course import Course
from solvers.numeric.timeline.stretches import DenseStretches, SparseStretches
from solvers.numeric.timeline.survival import fails_at_moments
from solvers.numeric.trajectory import Trajectory
from solvers.numeric.transient_solver import trajectory

_SETTLED, _NOISE, _TINY = 2e-12, 1e-14, 1e-250
# A time's place in the list, its cycle's row, its last tick within that cycle, and the time since.
Place = tuple[int, int, int, Fraction]


def timed_trajectory(
    chain: Chain, times: Floats, observables: Sequence[Floats], each_state: bool, progress: Progress = silent
) -> tuple[Trajectory, Floats]:
    """As `trajectory`, with observables for each of `chain.phases`.

    With it, how many times the jumps and changes of phase are expected to put the system down by each time.
    """
    assert chain.timeline
    schedule = Schedule(chain.timeline)
    places = [schedule.locate(time) for time in times.tolist()]
    last = max((tick for tick, _ in places), default=0)

    def solve(course: Course, by_cycles: bool) -> tuple[Trajectory, Floats]:
        readings = _Readings(course, len(times), observables, each_state)
        early = [(k, 0, *at) for k, at in enumerate(places) if not by_cycles or at[0] < schedule.origin]
        start, gains = readings.along(
            chain.start[None], None, schedule.lead_in if by_cycles else steps, early
        )
        if by_cycles:
            readings.by_cycles(start[0], gains[0], places)
        return readings.result(times)

    if schedule.has_cycle and last >= schedule.origin + schedule.period:
        return on_course(chain, lambda course: solve(course, True), progress)
    steps = schedule.steps(last)
    if steps and steps[-1].moment == Moment(steps[-1].moment.phase, (), steps[-1].moment.phase):
        steps.pop()
    return solve(Course(chain, schedule, steps, progress), False)


def settled_probabilities(chain: Chain, times: Floats, progress: Progress = silent) -> Floats:
    """lim p(t + k·cycle) as k → ∞, a row for each time; its mean over k if the cycles never settle."""
    assert chain.timeline
    start, schedule = averages(chain, progress).settled, Schedule(chain.timeline)
    if not schedule.period:
        return np.tile(start, (len(times), 1))
    course = Course(chain, schedule, schedule.cycle, progress)
    readings = _Readings(course, len(times), [np.ones((1, chain.size))] * len(course.phases), True)
    located = map(schedule.locate, times.tolist())
    places = [
        (k, 0, schedule.origin + (tick - schedule.origin) % schedule.period, rest)
        for k, (tick, rest) in enumerate(located)
    ]
    readings.along(start[None], None, schedule.cycle, places)
    return readings.probabilities


class _Readings:
    """The results at each time, as they are found. Gains are the observables' integrals, and the failures."""

    def __init__(self, course: Course, count: int, observables: Sequence[Floats], each_state: bool) -> None:
        self._course, self._observables, self._each_state = course, observables, each_state
        self._counts_failures, self._accuracy = fails_at_moments(course.chain), course.accuracy
        width = len(observables[0])
        self._now, self._gains = np.zeros((count, width)), np.zeros((count, width + 1))
        self.probabilities = np.zeros((count, course.chain.size if each_state or course.dense else 0))

    def result(self, times: Floats) -> tuple[Trajectory, Floats]:
        spans = times[:, None]
        mean = np.divide(self._gains[:, :-1], spans, out=self._now.copy(), where=spans > 0)
        return Trajectory(self._now, mean, self.probabilities, self._accuracy), self._gains[:, -1]

    def by_cycles(self, start: Floats, gains: Floats, located: Sequence[tuple[int, Fraction]]) -> None:
        course, schedule = self._course, self._course.schedule
        late = {
            k: (*divmod(tick - schedule.origin, schedule.period), rest)
            for k, (tick, rest) in enumerate(located)
            if tick >= schedule.origin
        }
        rows = {count: row for row, count in enumerate(sorted({each[0] for each in late.values()}))}
        if course.dense:
            after, visits = _by_squaring(course.cycle_matrix, start, list(rows))
            earned = self.along(visits, None, schedule.cycle, [])[1]
        else:
            after, earned = self._by_walking(start, list(rows))
        places = [(k, rows[count], schedule.origin + tick, rest) for k, (count, tick, rest) in late.items()]
        reach = max(place[2] for place in places)
        steps = [step for step in schedule.cycle if step.start + step.length <= reach]
        self.along(after, gains + earned, steps, places, schedule.origin)

    def along(
        self,
        rows: Floats,
        gains: Floats | None,
        steps: Sequence[Step],
        places: Sequence[Place],
        begin: int = 0,
    ) -> tuple[Floats, Floats]:
        """The rows and gains after the steps. The times on the way, and after the last, are read."""
        schedule = self._course.schedule
        gains = np.zeros((len(rows), self._gains.shape[1])) if gains is None else gains
        ends = [step.start + step.length for step in steps]
        waiting = defaultdict(list)
        for place in places:
            waiting[bisect_right(ends, place[2])].append(place)
        by_phase: dict[int, list[tuple[int, Floats, float]]] = defaultdict(list)

        def note(number: int, start: int, rows: Floats, gains: Floats) -> None:
            noted = by_phase[schedule.phase_at(start)] if number in waiting else []
            distinct = {row: rows[row].copy() for _, row, _, _ in waiting.get(number, ())}
            for k, row, tick, rest in waiting.get(number, ()):
                self._gains[k] = gains[row]
                noted.append((k, distinct[row], float(schedule.time(tick - start) + rest)))

        note(0, steps[0].start if steps else begin, rows, gains)
        for number, (step, spent, met, after) in enumerate(self._course.walk(rows, steps), 1):
            rows, gains = after, gains.copy()
            gains[:, :-1] += spent @ self._observables[step.moment.phase].T
            if self._counts_failures:
                gains[:, -1] += self._course.moments.failures(met, step.moment).sum(axis=1)
            note(number, ends[number - 1], rows, gains)
        for phase, noted in by_phase.items():
            self._read(phase, noted)
        return rows, gains

    def _read(self, phase: int, noted: Sequence[tuple[int, Floats, float]]) -> None:
        """Each is a time's place, the probabilities at the start of its stretch, and the time since."""
        stretches, observables = self._course.stretches[phase], self._observables[phase]
        groups = defaultdict(list)
        for each in noted:
            groups[0 if self._course.dense else id(each[1])].append(each)
        for group in groups.values():
            places, spans = [each[0] for each in group], np.array([each[2] for each in group])
            if isinstance(stretches, DenseStretches):
                now, mean = stretches.within(np.array([each[1] for each in group]), spans)
                found = Trajectory(now @ observables.T, mean @ observables.T, now, Accuracy())
            else:
                found = self._large(stretches, phase, group[0][1], spans)
            self._now[places], self._accuracy = found.now, self._accuracy | found.accuracy
            self._gains[places, :-1] += found.mean * spans[:, None]
            if self.probabilities.size:
                self.probabilities[places] = found.probabilities

    def _large(self, stretches: SparseStretches, phase: int, start: Floats, spans: Floats) -> Trajectory:
        course, observables = self._course, self._observables[phase]
        if spans.any() and course.schedule.period and not course.is_long(phase, spans.max()):
            return stretches.trajectory(start, spans, observables, self._each_state)
        plain = replace(course.chain.during(course.phases[phase]), start=start)
        return trajectory(plain, spans, observables, self._each_state, course.progress)

    def _by_walking(self, start: Floats, counts: Sequence[int]) -> tuple[Floats, Floats]:
        """The probabilities after so many cycles, and the gains in them. The counts rise."""
        course, cycle, sinks = self._course, self._course.schedule.cycle, self._course.sinks
        most = min(limits.TIMELINE_SECONDS, course.dense_seconds) / course.seconds(cycle)
        resting = sum(
            course.schedule.duration(step.length) * self._observables[step.moment.phase] for step in cycle
        )
        resting = np.vstack([resting, self._resting_failures()]) * sinks
        moving, sunk, gains = start * ~sinks, start * sinks, np.zeros(self._gains.shape[1])
        found, done, last_change = [], 0, math.inf
        for count in counts:
            while done < count:
                mass = moving.sum() or 1.0
                following, earned = (
                    each[0] * mass for each in self.along(moving[None] / mass, None, cycle, [])
                )
                sinking, following = following * sinks, following * ~sinks
                shapes = moving / mass, following / (following.sum() or 1.0)
                change = (abs(shapes[1] - shapes[0]) / np.maximum(np.maximum(*shapes), _TINY)).max()
                is_settled = change <= _NOISE or change <= min(_SETTLED, last_change / 2)
                cycles = count - done if is_settled else 1
                left, once, twice = _geometric(following.sum() / mass, sinking.sum() / mass, cycles)
                gains = gains + earned * once + resting @ (sunk * cycles + sinking * twice)
                moving, sunk = (moving * left if is_settled else following), sunk + sinking * once
                done, last_change = done + cycles, math.inf if is_settled else change
                if not is_settled and (most := most - 1) < 0:
                    raise AccuracyError(
                        tr(
                            "no answer can be given: the cycle of these {count} states does not settle",
                            count=len(start),
                        )
                    )
            found.append((moving + sunk, gains))
        after, earned = zip(*found, strict=True)
        return np.array(after), np.array(earned)

    def _resting_failures(self) -> Floats:
        """For a state that is never left, how often in a cycle a new phase counts it as failed."""
        phases = self._course.phases
        moments = (step.moment for step in self._course.schedule.cycle)
        changes = (phases[each.phase].operable & ~phases[each.next_phase].operable for each in moments)
        return np.asarray(sum(changes, np.zeros(self._course.chain.size)))


def _geometric(kept: float, lost: float, count: int) -> tuple[float, float, float]:
    """With r = kept = 1 − lost: rⁿ, S(n) = 1 + r + … + rⁿ⁻¹, and S(0) + … + S(n − 1), by doubling."""
    logarithm = math.log1p(-lost) if lost < 0.5 else math.log(kept) if kept else -math.inf
    done, power, once, twice = 0, 1.0, 0.0, 0.0
    for digit in f"{count:b}":
        done, once, twice = 2 * done, once * (1 + power), twice * (1 + power) + done * once
        power = math.exp(done * logarithm) if done else 1.0
        if digit == "1":
            done, once, twice = done + 1, once + power, twice + once
            power = math.exp(done * logarithm)
    return power, once, twice


def _by_squaring(matrix: Floats, start: Floats, counts: Sequence[int]) -> tuple[Floats, Floats]:
    """The probabilities after so many cycles, and their sum over the starts of the cycles before."""
    after = np.tile(start, (len(counts), 1))
    visits, power_visits = np.zeros_like(after), start
    for bit in range(max(counts).bit_length()):
        if bit:
            matrix, power_visits = stochastic(matrix @ matrix), power_visits + power_visits @ matrix
        taken = np.flatnonzero([count >> bit & 1 for count in counts])
        after[taken], visits[taken] = after[taken] @ matrix, power_visits + visits[taken] @ matrix
    return after, visits
