"""Monte Carlo histories, as a check that shares no arithmetic with the solvers."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from heapq import merge
from itertools import takewhile

import numpy as np

from solvers.common.errors import InputError
from solvers.common.progress import Progress, silent
from solvers.common.translation import tr
from solvers.model.chain import Chain, Floats, Indices, Rates, Timeline
from solvers.model.diagram import Diagram
from solvers.model.schedule import Schedule
from solvers.semi_markov.histories import counts
from solvers.semi_markov.process import SemiMarkov
from solvers.studies.arguments import Quantity, duration, whole_number
from solvers.studies.whole_chain import whole_process

RUNS, SEED = 10_000, 1
MOST_RUNS = 10_000_000
_INSTANTS = 40
_Z = 1.959963984540054  # 95 % of a normal law lies within so many deviations
_FEW = 10
# Events of all runs together, with a fixed price for each round of them; a minute or so.
_BUDGET, _ROUND = 1e9, 400


@dataclass(frozen=True, eq=False)
class Estimate:
    """A share of the runs at each time, with Wilson's 95 % confidence interval."""

    value: Floats
    low: Floats
    high: Floats


@dataclass(frozen=True, eq=False)
class Simulation:
    runs: int
    seed: int
    times: Floats
    unavailability: Estimate
    unreliability: Estimate
    failed_runs: int
    warnings: tuple[str, ...] = ()


def simulate(
    diagram: Diagram,
    until: Quantity,
    runs: Quantity = RUNS,
    seed: Quantity = SEED,
    progress: Progress = silent,
) -> Simulation:
    """The shares of random histories that are down at, and that have failed by, 41 times from 0 to `until`.

    A history stays in a state for an exponential time, and then takes an arc with a probability in
    proportion to its rate. An inspection moves it by lot, and a phase sets the rates and failed states.
    The error of a share is statistical, and falls as 1/√runs; `wilson` gives it.
    The same seed gives the same result. A warning says when failures are too rare to be seen.

    Reference: Gillespie, "Exact stochastic simulation of coupled chemical reactions",
    J. Phys. Chem. 81 (1977).
    """
    count, seed = whole_number(runs, tr("runs"), 1, MOST_RUNS), whole_number(seed, tr("seed"), 0, 2**63)
    chain, end = whole_process(diagram, progress), Fraction(repr(duration(diagram, until)))
    times = [end * instant / _INSTANTS for instant in range(_INSTANTS + 1)]
    if isinstance(chain, SemiMarkov):
        down, failed = counts(chain, np.array(times, float), count, seed, progress)
    else:
        histories = _Runs(chain, count, seed, float(end), progress)
        down, failed = np.array(list(_counts(histories, chain, times))).T
    estimates = wilson(down, count), wilson(failed, count)
    warnings = tuple(_warnings(int(failed[-1]), int(down.max()), count))
    return Simulation(count, seed, np.array(times, float), *estimates, int(failed[-1]), warnings)


def wilson(hits: Floats, runs: int) -> Estimate:
    """The share hits/runs with its 95 % score interval: every p with |share − p| ≤ z·√(p·(1 − p)/runs).

    Reference: Wilson, "Probable inference, the law of succession, and statistical inference",
    J. Amer. Statist. Assoc. 22 (1927).
    """
    centre = (hits + _Z**2 / 2) / (runs + _Z**2)
    half = _Z * np.sqrt(hits * ((runs - hits) / runs) + _Z**2 / 4) / (runs + _Z**2)
    return Estimate(
        hits / runs, np.where(hits > 0, centre - half, 0.0), np.where(hits < runs, centre + half, 1.0)
    )


class _Choices:
    """A state's arcs, each taken with a probability in proportion to its weight."""

    def __init__(self, weights: Rates) -> None:
        self._weights, self.totals = weights, weights.outflow()
        self.is_certain = bool((weights.values == 1).all())
        # State i's arcs share the stretch from i to i + 1, near enough.
        self._marks = np.append(0.0, np.cumsum(weights.values / self.totals[weights.sources()]))

    def targets(self, states: Indices, chance: np.random.Generator | None) -> Indices:
        """With no `chance`, each state's first arc."""
        first, last = self._weights.row_starts[states], self._weights.row_starts[states + 1] - 1
        if chance is None:
            return self._weights.targets[first]
        arcs = np.searchsorted(self._marks, self._marks[first] + chance.random(len(states)), "right") - 1
        return self._weights.targets[np.minimum(arcs, last)]


class _Runs:
    """All the runs, moved on together."""

    def __init__(self, chain: Chain, runs: int, seed: int, end: float, progress: Progress) -> None:
        self._chain, self._end, self._progress = chain, end, progress
        self._chance = np.random.default_rng(seed)
        self.states: Indices = self._chance.choice(chain.size, runs, p=chain.start)
        self.failed = np.zeros(runs, bool)
        self._arcs = [_Choices(phase.rates) for phase in chain.phases]
        self._moves = [_Choices(jump.moves) for jump in chain.timeline.jumps] if chain.timeline else []
        self.enter(0)
        self._now = self._spent = 0.0

    def enter(self, phase: int) -> None:
        self._leaving, self.operable = self._arcs[phase], self._chain.phases[phase].operable
        self.failed |= ~self.operable[self.states]

    def jump(self, place: int) -> None:
        moves = self._moves[place]
        moving = np.flatnonzero(moves.totals[self.states])
        if not moves.is_certain:
            moving = moving[self._chance.random(len(moving)) < moves.totals[self.states[moving]]]
        self._move(moving, moves.targets(self.states[moving], None if moves.is_certain else self._chance))

    def run_to(self, time: float) -> None:
        # Waiting times have no memory, so each may be drawn afresh here.
        moving, clocks = np.arange(len(self.states)), np.full(len(self.states), self._now)
        while len(moving):
            with np.errstate(divide="ignore"):
                clocks += (
                    self._chance.standard_exponential(len(moving)) / self._leaving.totals[self.states[moving]]
                )
            self._spend(len(moving), min(float(clocks.min()), time))
            moving, clocks = moving[clocks < time], clocks[clocks < time]
            self._move(moving, self._leaving.targets(self.states[moving], self._chance))
        self._now = time

    def _move(self, runs: Indices, states: Indices) -> None:
        self.states[runs] = states
        self.failed[runs] |= ~self.operable[states]

    def _spend(self, events: int, reached: float) -> None:
        self._spent += events + _ROUND
        self._progress(tr("Simulating"), reached / self._end)
        # The allowance at the outset lets a fast start pass; a hopeless run still ends in seconds.
        if self._spent > _BUDGET * (0.03 + reached / self._end):
            raise InputError(tr("there are too many events to simulate: take a shorter time or fewer runs"))


def _counts(histories: _Runs, chain: Chain, times: list[Fraction]) -> Iterator[tuple[int, int]]:
    """How many runs are down, and how many have failed; just after whatever falls on that time."""
    schedule = Schedule(chain.timeline or Timeline())
    moments = ((schedule.time(tick), moment) for tick, moment in schedule.moments())
    coming = takewhile(lambda each: each[0] <= times[-1], moments)
    for time, moment in merge(coming, ((time, None) for time in times), key=lambda each: each[0]):
        histories.run_to(float(time))
        if moment is None:
            yield int((~histories.operable[histories.states]).sum()), int(histories.failed.sum())
            continue
        for place in moment.jumps:
            histories.jump(place)
        histories.enter(moment.next_phase)


def _warnings(failed: int, most_down: int, runs: int) -> Iterator[str]:
    if failed < _FEW:
        yield tr(
            "Failures are too rare for this simulation to see: {failed} of {runs} runs failed. "
            "It neither confirms nor refutes the computed curves.",
            failed=failed,
            runs=runs,
        )
    elif most_down < _FEW:
        yield tr("Too few runs are down at any one time to check the unavailability. Take more runs.")
