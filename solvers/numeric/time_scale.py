"""How far a plot should run, from the model's own time scales."""

import math
from typing import NamedTuple

import numpy as np

from solvers.model.chain import Chain
from solvers.model.progress import Progress, silent
from solvers.numeric.exponential import Propagator
from solvers.numeric.long_run import LongRun
from solvers.numeric.transient import LONGEST_TIME

_PROBED_SIZE = 300
_SETTLED = 0.005
_INSPECTIONS_SHOWN = 4
_ROUND = (1, 1.5, 2, 3, 4, 5, 6, 8, 10)


class Horizons(NamedTuple):
    """Round times."""

    availability: float  # by when PA(t) has all but reached A
    reliability: float  # by when R(t) has all but died away


def horizons(chain: Chain, measures: LongRun, progress: Progress = silent) -> Horizons:
    settling = _round_up(_settling_time(chain, measures, progress))
    if chain.inspection:
        settling = _INSPECTIONS_SHOWN * chain.inspection.period
    lasting = 0 < measures.mttf < LONGEST_TIME / 10
    return Horizons(settling, _round_up(4 * measures.mttf) if lasting else settling)


def _settling_time(chain: Chain, measures: LongRun, progress: Progress) -> float:
    exits = chain.rates.outflow()
    if not exits.any():
        return 1.0
    if chain.size > _PROBED_SIZE or chain.inspection:
        return 5 * (measures.mdt or 0) or 5 / float(np.median(exits[exits > 0]))
    finite = measures.mttf if math.isfinite(measures.mttf) else 0.0
    slowest = min(max(10 * chain.size / chain.rates.values.min(), 10 * finite), LONGEST_TIME / 10)
    first = min(0.1 / exits.max(), slowest / 10)
    # Four times to each doubling, with few binary digits, which are quick to reach.
    doublings = 2.0 ** np.arange(math.floor(math.log2(first)), math.ceil(math.log2(slowest)))
    times = np.outer(doublings, [1, 1.25, 1.5, 1.75]).ravel()
    probabilities = Propagator(chain.rates.dense()).at(chain.start, times, progress)
    # Whichever of the two is small holds the digits.
    rarer = ~chain.operable if measures.unavailability < 0.5 else chain.operable
    distance = abs((probabilities - measures.steady)[:, rarer].sum(axis=1))
    if not distance.any():
        distance = abs(probabilities - measures.steady).max(axis=1)
    unsettled = np.flatnonzero(distance > _SETTLED * distance.max())
    return float(times[min(unsettled[-1] + 1, len(times) - 1)]) if len(unsettled) else 5 / exits.max()


def _round_up(time: float) -> float:
    exponent = math.floor(math.log10(time))
    return next(value for step in _ROUND if (value := float(f"{step}e{exponent}")) >= time)
