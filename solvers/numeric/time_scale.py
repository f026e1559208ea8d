"""How far a plot should run, from the model's own time scales."""

from __future__ import annotations

import math
from contextlib import suppress
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from solvers.common.errors import AccuracyError
from solvers.common.progress import Progress, silent
from solvers.model.chain import Chain, Floats, Timeline
from solvers.notation.numbers import ends
from solvers.numeric.exponential import Propagator
from solvers.numeric.long_run import LongRun
from solvers.numeric.transient import LONGEST_TIME
from solvers.numeric.transient_solver import trajectory
from solvers.semi_markov.process import SemiMarkov
from solvers.system import transient_of

if TYPE_CHECKING:
    from solvers.plants.plant import Plant
    from solvers.system import System

_DENSE_STATES = 600
_SETTLED = 0.005
_INSPECTIONS_SHOWN = 4
_ROUND = (1, 1.5, 2, 3, 4, 5, 6, 8, 10)


class Horizons(NamedTuple):
    """Round times."""

    availability: float  # by when PA(t) has all but reached A
    reliability: float  # by when R(t) has all but died away


def horizons(system: System, measures: LongRun, progress: Progress = silent) -> Horizons:
    """The times up to which PA(t) and R(t) are worth plotting, rounded up.

    PA(t) is probed at four times in each doubling, and has settled once it stays within 0.5 % of its
    largest distance from A. R(t) is shown for 4·MTTF, and an inspected chain for four periods. These are
    rules of thumb, and no measure depends on them.
    """
    if timeline := system.timeline:
        settling = timeline_span(timeline)
    elif not isinstance(system, Chain):
        settling = _round_up(_plant_settling_time(system, measures, progress))
    else:
        settling = _round_up(_settling_time(system, measures, progress))
    if isinstance(system, SemiMarkov):
        # Its rates say how the moves settle; a clock's memory lasts for some of its own times.
        timed = [
            mean for mean, race in zip(system.means, system.races, strict=True) if race.laws or race.deadline
        ]
        settling = max(settling, _round_up(min(4 * max(timed, default=settling / 4), LONGEST_TIME / 10)))
        settling = _affordable(system, settling)
    return Horizons(settling, _life_span(system, measures) or settling)


def reliability_horizon(system: System, measures: LongRun, progress: Progress = silent) -> float:
    """That of `horizons`, with no probing of PA(t) where the MTTF gives it."""
    return _life_span(system, measures) or horizons(system, measures, progress).reliability


def _life_span(system: System, measures: LongRun) -> float | None:
    is_mission = isinstance(system, Chain) and system.timeline and system.timeline.is_mission
    if is_mission or not 0 < measures.mttf < LONGEST_TIME / 10:
        return None
    span = _round_up(4 * measures.mttf)
    return _affordable(system, span) if isinstance(system, SemiMarkov) else span


def _affordable(process: SemiMarkov, span: float) -> float:
    from solvers.semi_markov.curves import affordable_span  # it loads scipy

    with suppress(AccuracyError):  # solving it says why
        return _round_up(affordable_span(process, span))
    return span


def timeline_span(timeline: Timeline) -> float:
    """A mission as long as it lasts; else a few of the longest period, or two if it holds many of another."""
    mission = sum(phase.duration for phase in timeline.phases)
    if timeline.is_mission:
        return float(mission)
    periods = [jump.period for jump in timeline.jumps] + [mission] * bool(mission)
    shown = _INSPECTIONS_SHOWN if max(periods) < _INSPECTIONS_SHOWN * min(periods) else 2
    return float(max([shown * max(periods), *(jump.first + jump.period for jump in timeline.jumps)]))


def _settling_time(chain: Chain, measures: LongRun, progress: Progress) -> float:
    exits = chain.rates.outflow()
    if not exits.any():
        return 1.0
    probe = _small_probe if chain.size <= _DENSE_STATES else _large_probe
    with suppress(AccuracyError):  # the earlier part of the curve may still be found
        if not math.isnan(measures.availability):
            return _settled(*probe(chain, measures, exits, progress)) or 5 / exits.max()
    return min(50 / float(np.median(exits[exits > 0])), LONGEST_TIME / 10)


def _settled(times: Floats, distance: Floats) -> float | None:
    """None for a curve that is flat."""
    unsettled = np.flatnonzero(distance > _SETTLED * distance.max())
    return float(times[min(unsettled[-1] + 1, len(times) - 1)]) if len(unsettled) else None


def _plant_settling_time(plant: Plant, measures: LongRun, progress: Progress) -> float:
    """Probed around the shorter of the mean down and up times. For bounds, a probe costs too much."""
    typical = float(min(measures.mdt or 0.0, measures.mut or math.inf))
    low, high = ends(measures.mdt or 0.0)
    if not plant.is_independent and not high < 2 * low:  # the bounds say little of these times
        repairs = [each.rate("repair", plant.values) for each in plant.blocks.components]
        typical = float(1 / min(filter(None, repairs), default=math.inf))
    if not 0 < typical < LONGEST_TIME / 1e4:
        return 4 * measures.mttf if 0 < measures.mttf < LONGEST_TIME / 100 else 1.0
    if not plant.is_independent:
        return 10 * typical
    times = np.append(0, _doublings(typical, 200 * typical))
    found = transient_of(plant, times, progress, with_reliability=False, with_means=False)
    rarer = measures.unavailability < 0.5
    gaps = (
        found.unavailability - measures.unavailability
        if rarer
        else found.availability - measures.availability
    )
    return _settled(times, abs(gaps)) or 10 * typical


def _small_probe(chain: Chain, measures: LongRun, exits: Floats, progress: Progress) -> tuple[Floats, Floats]:
    """Times across all the chain's scales, and how far the curve is from its limit at each."""
    finite = measures.mttf if math.isfinite(measures.mttf) else 0.0
    slowest = min(max(10 * chain.size / chain.rates.values.min(), 10 * finite), LONGEST_TIME / 10)
    times = _doublings(min(0.1 / exits.max(), slowest / 10), slowest)
    gaps = Propagator(chain.rates.dense()).at(chain.start, times, progress) - measures.steady
    # Whichever of the two is small holds the digits.
    distance = abs(gaps[:, ~chain.operable if measures.unavailability < 0.5 else chain.operable].sum(axis=1))
    return times, distance if distance.any() else abs(gaps).max(axis=1)


def _large_probe(chain: Chain, measures: LongRun, exits: Floats, progress: Progress) -> tuple[Floats, Floats]:
    """The same for the few scales around a repair, as longer times cost more."""
    typical = measures.mdt or 1 / float(np.median(exits[exits > 0]))
    if measures.availability == 0 and 0 < measures.mttf < LONGEST_TIME / 100:
        return np.array([4 * measures.mttf]), np.ones(1)
    times = np.append(0, _doublings(typical, min(50 * typical, LONGEST_TIME / 10)))
    rarer = ~chain.operable if measures.unavailability < 0.5 else chain.operable
    observables = np.array([rarer, ~rarer], float)
    found = trajectory(chain, times, observables, False, progress)
    return times, abs(found.now[:, 0] - measures.steady[rarer].sum())


def _doublings(first: float, last: float) -> Floats:
    """Four times to each doubling, with few binary digits, which are quick to reach."""
    powers = 2.0 ** np.arange(math.floor(math.log2(min(first, last / 2))), math.ceil(math.log2(last)))
    return np.outer(powers, [1, 1.25, 1.5, 1.75]).ravel()


def _round_up(time: float) -> float:
    exponent = math.floor(math.log10(time))
    return next(value for step in _ROUND if (value := float(f"{step}e{exponent}")) >= time)
