"""A chain with a timeline: its time averages, its life before the first failure, and each phase's risk.

The lead-in is walked once. The cycle is then walked from the limit, or from the mean numbers of visits,
of `solvers.numeric.timeline.cycle`, and the times in the states are summed on the way. With no cycle,
the last phase is a plain chain. Nothing is subtracted, so each result has a small relative error.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import TypeVar

import numpy as np

from solvers.common import limits
from solvers.common.errors import AccuracyError
from solvers.common.progress import Progress, silent
from solvers.model.chain import Chain, Floats, Phase
from solvers.model.schedule import Moment, Schedule
from solvers.numeric.absorption import Limit, Stay, limit, stay
from solvers.numeric.timeline.course import Course, Moments, Tally
from solvers.numeric.timeline.cycle import cycle_limit, cycle_visits
from solvers.numeric.timeline.survival import until_failure

Result = TypeVar("Result")


@dataclass(frozen=True, eq=False)
class Averages:
    """Over the common period, in the long run."""

    limit: Limit  # its probabilities are the time averages of the states
    up: float
    down: float
    downtime: Floats  # the share of all time that each state has while it counts as failed
    failure_frequency: float
    hidden_frequency: float  # of the failures of the system that a hidden failure brings
    reward_rate: float | None
    settled: Floats  # the probabilities just after `Schedule.origin`, and so many cycles later


@dataclass(frozen=True)
class PhaseRisk:
    """Probabilities for one phase, the first time that it comes."""

    on_entry: float  # that the first failure is at its first instant
    during: float
    unreliability: float  # by its end
    reliability: float


def on_course(chain: Chain, solve: Callable[[Course], Result], progress: Progress) -> Result:
    """Solve on the lead-in and the cycle, with dense matrices after all if iteration does not settle."""
    assert chain.timeline
    schedule = Schedule(chain.timeline)
    steps = [*schedule.cycle, *schedule.lead_in]
    course = Course(chain, schedule, steps, progress)
    try:
        return solve(course)
    except AccuracyError:
        if course.dense or course.dense_seconds > limits.TIMELINE_SECONDS:
            raise
    return solve(Course(chain, schedule, steps, progress, dense=True))


def averages(chain: Chain, progress: Progress = silent) -> Averages:
    return on_course(chain, _averages, progress)


def _averages(course: Course) -> Averages:
    schedule, phases, tally = course.schedule, course.phases, Tally()
    start = course.after(course.chain.start, schedule.lead_in)
    if schedule.period:
        seen = cycle_limit(course, start)
        course.after(seen.probabilities, schedule.cycle, tally)
    else:
        seen = limit(phases[-1].rates, start, course.progress)
        tally.spent[len(phases) - 1] = seen.probabilities
    total = sum(spent.sum() for spent in tally.spent.values())
    shares = [(phases[place], spent / total) for place, spent in tally.spent.items()]
    states = np.sum([share for _, share in shares], axis=0)
    up, down = (
        float(sum(share[phase.operable == works].sum() for phase, share in shares)) for works in (1, 0)
    )
    rewards = [float(share @ phase.rewards) for phase, share in shares if phase.rewards is not None]
    return Averages(
        Limit(states, states > 0, seen.closed_classes, seen.accuracy | course.accuracy),
        up / (up + down),
        down / (up + down),
        np.sum([share * ~phase.operable for phase, share in shares], axis=0),
        float(_entries(course.chain, tally, first_only=False).sum() / total),
        sum(_by_hidden_failures(course.chain, phase, share) for phase, share in shares),
        sum(rewards) if course.chain.rewards is not None else None,
        seen.probabilities,
    )


def _by_hidden_failures(chain: Chain, phase: Phase, share: Floats) -> float:
    if chain.hidden is None:
        return 0.0
    rates = phase.rates
    failing = chain.hidden_arcs(rates) & ~phase.operable[rates.targets]
    return float((share * phase.operable)[rates.sources()] @ (rates.values * failing))


def first_life(chain: Chain, progress: Progress = silent) -> tuple[Stay, Floats]:
    """The time in each state before the first failure, and the probability that it is there, after time 0."""
    found, tally, endless = on_course(until_failure(chain), _first_life, progress)
    kept = chain.ever(operable=True)

    def whole(vector: Floats) -> Floats:
        spread = np.zeros(chain.size)
        spread[kept] = vector[:-1]
        return spread

    tally = Tally({k: whole(v) for k, v in tally.spent.items()}, {k: whole(v) for k, v in tally.met.items()})
    times = np.sum([np.zeros(chain.size), *tally.spent.values()], axis=0) + whole(endless)
    return replace(found, times=times), _entries(chain, tally, first_only=True)


def _first_life(course: Course) -> tuple[Stay, Tally, Floats]:
    """With the sums over the whole life, and infinity for the states in which it may go on for ever."""
    schedule, last, tally = course.schedule, len(course.phases) - 1, Tally()
    start = course.after(course.chain.start, schedule.lead_in, tally)
    if schedule.period:
        found = cycle_visits(course, start)
    else:
        found = stay(course.phases[last].rates, start, course.phases[last].operable, course.progress)
    endless = np.isinf(found.times)
    finite = np.where(endless, 0, found.times)
    if not schedule.period:
        tally.add(Moment(last, (), last), finite, np.zeros(len(start)))
    elif total := finite.sum():
        # Walked as a distribution, as a large chain has just been.
        once = Tally()
        course.after(finite / total, schedule.cycle, once)
        for sums, more in ((tally.spent, once.spent), (tally.met, once.met)):
            sums.update({key: sums.get(key, 0) + total * each for key, each in more.items()})  # type: ignore
    if schedule.period and endless.any():
        course.after(endless / endless.sum(), schedule.cycle, lasting := Tally())
        endless = np.any([spent > 0 for spent in lasting.spent.values()], axis=0)
    return replace(found, accuracy=found.accuracy | course.accuracy), tally, np.where(endless, np.inf, 0)


def _entries(chain: Chain, tally: Tally, first_only: bool) -> Floats:
    """For each state, the expected number of failures into it: along arcs, and at moments."""
    moments, phases = Moments(chain), chain.phases
    by_arcs = (_failing(phases[place], spent) for place, spent in tally.spent.items())
    at_moments = (moments.failures(met, moment, first_only) for moment, met in tally.met.items())
    return np.asarray(sum([*by_arcs, *at_moments], np.zeros(chain.size)))


def _failing(phase: Phase, spent: Floats) -> Floats:
    rates = phase.rates
    flows = (spent * phase.operable)[rates.sources()] * rates.values
    return np.bincount(rates.targets, flows, rates.size).astype(float) * ~phase.operable


def phase_risks(chain: Chain, progress: Progress = silent) -> list[PhaseRisk]:
    """The chance that the first failure comes in each phase. A jump at a phase's end belongs to it."""
    reduced = until_failure(chain)
    assert reduced.timeline
    schedule = Schedule(reduced.timeline)
    steps = schedule.steps(schedule.mission)
    course = Course(reduced, schedule, steps, progress)
    alive, count = np.append(reduced.start[:-1], 0), len(course.phases)
    on_entry, during, left = [float(reduced.start[-1]), *[0.0] * (count - 1)], [0.0] * count, [0.0] * count
    for step in steps:
        phase, jumps, following = step.moment
        alive = course.after(alive, [step._replace(moment=Moment(phase, jumps, phase))])
        during[phase], left[phase], alive = (
            during[phase] + alive[-1],
            alive[:-1].sum(),
            np.append(alive[:-1], 0),
        )
        if following > phase:
            alive = course.moments.after(alive, Moment(phase, (), following))
            on_entry[following], alive[-1] = alive[-1], 0
    failed = np.cumsum(np.add(on_entry, during))
    rows = zip(on_entry, during, failed / (failed + left), left / (failed + left), strict=True)
    return [PhaseRisk(*map(float, row)) for row in rows]
