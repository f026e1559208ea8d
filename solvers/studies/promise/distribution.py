"""The chances that the downtime in a period is within an allowance, and that it is not."""

import numpy as np

from solvers.common import limits
from solvers.common.errors import InputError
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.notation.numbers import Probability
from solvers.numeric.uniformisation import poisson_masses
from solvers.studies.promise.excursions import LongCount, NoShortcut, home_state
from solvers.studies.promise.visits import POISSON_TAIL, CountTable, Visits, spread

_QUICK_WORK = 2e8  # below it, walking all the way takes a moment


class TooMuchWork(InputError):
    pass


class Distribution:
    """For allowances up to `reach`. Each chance is within `rounding` of itself, plus `floor`."""

    def __init__(self, visits: Visits, period: float, reach: float, progress: Progress) -> None:
        self.period, self.reach, self._speed = period, reach, visits.down_speed
        if not max(visits.up_speed * period, self._speed * reach) < 1e15:
            raise too_much_work()
        most = int(self._speed * reach + spread(self._speed * reach)) + 1
        self._counts = _counts(visits, most, period - reach, period, progress)
        # Doubled, so that it is still a bound when it is printed to one digit.
        floor = 2 * float(self._counts.lost + POISSON_TAIL)
        self.rounding, self.floor = max(self._counts.rounding, 1e-12), floor

    def kept(self, allowed: float) -> Probability:
        """At the whole period, the limit from below: its complement is the chance of never being up."""
        allowed = min(allowed, self.reach)
        count, mean = self._counts.count(self.period - allowed), self._speed * allowed
        first, masses = poisson_masses(mean, spread(mean))
        ticks = slice(first, first + len(masses))
        kept = float(masses @ np.cumsum(count)[ticks])
        missed = float(masses @ np.cumsum(count[::-1])[::-1][1:][ticks])
        return Probability(kept, 1 - kept) if kept < missed else Probability(1 - missed, missed)


def is_hopeless(visits: Visits, period: float) -> bool:
    """Whether it is too much work for any allowance."""
    work, _ = CountTable.cost(visits, int(spread(0)), period, period)
    return work > visits.most_work and home_state(visits) is None


def _counts(
    visits: Visits, most: int, shortest: float, longest: float, progress: Progress
) -> CountTable | LongCount:
    work, cells = CountTable.cost(visits, most, shortest, longest)
    if work > _QUICK_WORK:
        try:
            return LongCount(visits, most, shortest, longest, progress)
        except NoShortcut:
            pass
    if work > visits.most_work or cells > limits.PROMISE_CELLS:
        raise too_much_work()
    return CountTable(visits, most, shortest, longest, progress)


def too_much_work() -> TooMuchWork:
    return TooMuchWork(
        tr("this promise is too much work: the period holds too many changes of state; try a shorter one")
    )
