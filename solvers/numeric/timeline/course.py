"""A chain's probabilities carried along its timeline, step by step."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from solvers.common import limits
from solvers.common.errors import InputError
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.model.chain import Chain, Flags, Floats, Rates
from solvers.model.schedule import Moment, Schedule, Step
from solvers.numeric.accuracy import EXPONENTIAL, Accuracy
from solvers.numeric.exponential import stochastic
from solvers.numeric.timeline.stretches import DenseStretches, SparseStretches, steps_needed

_ALWAYS_DENSE, _DENSE_ENTRIES = 100, 100_000_000
# Rough costs in seconds, which choose between the methods and refuse hopeless work.
_PER_FLOP, _PER_ARC, _PER_STEP, _QUICK = 3e-11, 1.5e-9, 4e-5, 1.0
_USUAL_PASSES, _LONG_STEPS = 12, 50_000
_ROUNDING = 2e-16


@dataclass
class Tally:
    """Sums over some steps, for one distribution."""

    spent: dict[int, Floats] = field(default_factory=dict)  # by phase, the time in each state
    met: dict[Moment, Floats] = field(default_factory=dict)  # the probabilities just before such moments

    def add(self, moment: Moment, spent: Floats, met: Floats) -> None:
        self.spent[moment.phase] = self.spent.get(moment.phase, 0) + spent
        self.met[moment] = self.met.get(moment, 0) + met


class Moments:
    """The jumps and changes of phase of one chain."""

    def __init__(self, chain: Chain) -> None:
        assert chain.timeline
        self._timeline, self._phases = chain.timeline, chain.phases
        self._dense = [jump.dense() for jump in self._timeline.jumps] if chain.size <= _ALWAYS_DENSE else None

    def after(self, rows: Floats, moment: Moment) -> Floats:
        for place in moment.jumps:
            rows = self._ended(self._jumped(rows, place), moment.phase)
        return self._ended(rows, moment.next_phase)

    def failures(self, rows: Floats, moment: Moment, first_only: bool = False) -> Floats:
        """For each state, the probability that the moment itself puts the system down there."""
        operable, entered = self._phases[moment.phase].operable, np.zeros_like(rows)
        for place in moment.jumps:
            entered += self._jumped(rows * operable, place) * ~operable
            rows = self._jumped(rows, place) * (operable if first_only else 1)
        return entered + rows * (operable & ~self._phases[moment.next_phase].operable)

    def _jumped(self, rows: Floats, place: int) -> Floats:
        if self._dense:
            return rows @ self._dense[place]
        jump = self._timeline.jumps[place]
        return np.asarray((jump.moves.incoming @ rows.T).T + rows * jump.staying)

    def _ended(self, rows: Floats, phase: int) -> Floats:
        if not self._timeline.fatal:
            return rows
        operable = self._phases[phase].operable
        ended = rows * operable
        ended[..., -1] = rows[..., ~operable].sum(axis=-1)
        return ended


class Course:
    """`steps` are all that will be walked: they decide between dense matrices and uniformisation."""

    def __init__(
        self, chain: Chain, schedule: Schedule, steps: Sequence[Step], progress: Progress, dense: bool = False
    ) -> None:
        self.chain, self.schedule, self.progress = chain, schedule, progress
        self.phases, self.moments = chain.phases, Moments(chain)
        self._steps = steps
        self._speeds = [float(phase.rates.outflow().max(initial=0)) for phase in self.phases]
        quick = self.dense_seconds <= max(_QUICK, _USUAL_PASSES * self.seconds(steps))
        self.dense = dense or quick or (chain.size <= _ALWAYS_DENSE and self.dense_seconds < math.inf)
        self.afford(self.dense_seconds if self.dense else self.seconds(steps))
        kind = DenseStretches if self.dense else SparseStretches
        self.stretches = [kind(phase.rates, progress) for phase in self.phases]
        for place, stretches in enumerate(self.stretches):
            stretches.prepare([schedule.duration(length) for phase, length in self._kinds if phase == place])

    @cached_property
    def _kinds(self) -> set[tuple[int, int]]:
        return {(step.moment.phase, step.length) for step in self._steps if step.length}

    @cached_property
    def dense_seconds(self) -> float:
        size = self.chain.size
        if size > limits.DENSE_TIMELINE_STATES or 2 * len(self._kinds) * size**2 > _DENSE_ENTRIES:
            return math.inf
        spans = (self._speeds[phase] * self.schedule.duration(length) for phase, length in self._kinds)
        products = sum(16 + 2 * math.log2(max(span, size)) for span in spans) + 3 * len(self._steps)
        return products * 2 * size**3 * _PER_FLOP

    def seconds(self, steps: Sequence[Step]) -> float:
        """Of one pass by uniformisation."""
        arcs = max(len(phase.rates.values) for phase in self.phases)
        return self._terms(steps) * (_PER_STEP + _PER_ARC * (arcs + 6 * self.chain.size))

    def _terms(self, steps: Sequence[Step]) -> float:
        return sum(
            steps_needed(self._speeds[s.moment.phase], self.schedule.duration(s.length)) for s in steps
        )

    def is_long(self, phase: int, duration: float) -> bool:
        """Whether another method may cross a stretch sooner than uniformisation."""
        return self._speeds[phase] * duration > _LONG_STEPS

    def afford(self, seconds: float) -> None:
        if seconds > limits.TIMELINE_SECONDS:
            words = tr(
                "following {count} states through these inspections and phases would take too long: "
                "the fastest rates are too high for such long times"
            )
            raise InputError(words.format(count=self.chain.size))

    @property
    def accuracy(self) -> Accuracy:
        if self.dense:
            return EXPONENTIAL | Accuracy((), 2 * _ROUNDING * len(self._steps))
        return Accuracy(("uniformisation",), max(1e-11, _ROUNDING * self._terms(self._steps)))

    def walk(self, rows: Floats, steps: Sequence[Step]) -> Iterator[tuple[Step, Floats, Floats, Floats]]:
        """Each step, with the times spent in it, and the rows just before and just after its moment."""
        stage = tr("Stepping through time")
        for number, step in enumerate(steps):
            if number % 64 == 63:
                self.progress(stage, number / len(steps))
            if step.length:
                met, spent = self.stretches[step.moment.phase].carry(
                    rows, self.schedule.duration(step.length)
                )
            else:
                met, spent = rows, np.zeros_like(rows)
            rows = self.moments.after(met, step.moment)
            yield step, spent, met, rows

    def after(self, vector: Floats, steps: Sequence[Step], tally: Tally | None = None) -> Floats:
        for step, spent, met, rows in self.walk(vector[None], steps):
            vector = rows[0]
            if tally is not None:
                tally.add(step.moment, spent[0], met[0])
        return vector

    @cached_property
    def cycle_matrix(self) -> Floats:
        """From just after the start of one cycle to just after that of the next; for a dense course."""
        matrix = np.eye(self.chain.size)
        for *_, rows in self.walk(matrix, self.schedule.cycle):
            matrix = rows
        return stochastic(matrix)

    @cached_property
    def sinks(self) -> Flags:
        """The states that nothing ever leaves."""
        timeline = self.chain.timeline
        assert timeline
        leaving: list[Rates] = [
            *(phase.rates for phase in self.phases),
            *(jump.moves for jump in timeline.jumps),
        ]
        sinks = ~np.any([np.diff(rates.row_starts) > 0 for rates in leaving], axis=0)
        if timeline.fatal:
            sinks[:-1] &= ~self.chain.ever(operable=False)[:-1]
        return np.asarray(sinks)
