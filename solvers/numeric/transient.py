"""The measures at given times."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from solvers.model.chain import Chain, Floats
from solvers.model.errors import InputError
from solvers.model.progress import Progress, silent
from solvers.model.translation import tr
from solvers.numeric.accuracy import EXPONENTIAL, Accuracy
from solvers.numeric.exponential import Propagator
from solvers.numeric.inspection import Inspected, until_failure
from solvers.numeric.long_run import failure_rates, share

LONGEST_TIME = 1e150


@dataclass(frozen=True, eq=False)
class Transient:
    """Each array has one entry, or one row, for each time."""

    times: Floats
    probabilities: Floats  # no columns when a large chain is asked for many times
    availability: Floats
    unavailability: Floats
    reliability: Floats
    unreliability: Floats
    mean_availability: Floats
    mean_unavailability: Floats
    failure_density: Floats  # −R′(t)
    reward: Floats | None  # earned over 0…t
    accuracy: Accuracy

    @property
    def hazard(self) -> Floats:
        """−R′(t)/R(t); NaN where R(t) is 0 or too small to divide by."""
        unknown = np.full(len(self.times), np.nan)
        return np.divide(self.failure_density, self.reliability, out=unknown, where=self.reliability > 1e-280)


def transient(chain: Chain, times: ArrayLike, progress: Progress = silent) -> Transient:
    spans = np.atleast_1d(np.asarray(times, float))
    if not ((spans >= 0) & (spans <= LONGEST_TIME)).all():
        raise InputError(tr("a time must be between 0 and 1e150"))
    now, mean = _with_means(chain, spans, progress)
    reduced = until_failure(chain)
    surviving = _with_means(reduced, spans, progress)[0]
    return Transient(
        times=spans,
        probabilities=now,
        availability=share(now, chain.operable),
        unavailability=share(now, ~chain.operable),
        reliability=share(surviving, reduced.operable),
        unreliability=share(surviving, ~reduced.operable),
        mean_availability=share(mean, chain.operable),
        mean_unavailability=share(mean, ~chain.operable),
        failure_density=surviving @ failure_rates(reduced),
        reward=None if chain.rewards is None else mean @ chain.rewards * spans,
        accuracy=EXPONENTIAL,
    )


def _with_means(chain: Chain, spans: Floats, progress: Progress) -> tuple[Floats, Floats]:
    if chain.inspection and len(spans):
        return Inspected(chain).with_means(spans, progress)
    return Propagator(chain.rates.dense()).with_means(chain.start, spans, progress)
