"""The measures at given times."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from solvers.common.errors import InputError
from solvers.common.progress import Progress, silent
from solvers.common.translation import tr
from solvers.model.chain import Chain, Floats
from solvers.model.classes import classify
from solvers.numeric.accuracy import Accuracy
from solvers.numeric.doubts import Doubt, below_at, sentences, with_hazard
from solvers.numeric.long_run import failure_rates
from solvers.numeric.timeline.curves import timed_trajectory
from solvers.numeric.timeline.survival import until_failure
from solvers.numeric.trajectory import Trajectory, can_keep
from solvers.numeric.transient_solver import trajectory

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
    failures: Floats  # the expected number in 0…t
    reward: Floats | None  # earned over 0…t
    accuracy: Accuracy
    # By the name of an array that is bounded, its low and high ends. The array is their midpoint.
    bounds: Mapping[str, tuple[Floats, Floats]] = field(default_factory=dict)
    warnings: tuple[str, ...] = ()  # why an array is NaN, or its bounds are wide
    # Of single measures. The arrays keep the solver's values; what is shown comes from `vouched`.
    doubts: tuple[Doubt, ...] = ()

    def vouched(self, key: str) -> Floats:
        """The array of this name, with NaN where it is withheld."""
        values: Floats = getattr(self, key)
        for doubt in self.doubts:
            if doubt.key == key and doubt.withheld:
                values = np.where(doubt.at(self.times), np.nan, values)
        return values

    def remarks(self, keys: Collection[str]) -> tuple[str, ...]:
        """All that must be said beside these measures."""
        return (*self.warnings, *sentences(self.doubts, keys))

    @property
    def hazard(self) -> Floats:
        """−R′(t)/R(t); NaN where R(t) is 0 or too small to divide by."""
        if "hazard" in self.bounds:
            return np.asarray(np.mean(self.bounds["hazard"], axis=0))
        unknown = np.full(len(self.times), np.nan)
        return np.divide(self.failure_density, self.reliability, out=unknown, where=self.reliability > 1e-280)


def unknown_at(times: Floats) -> Transient:
    """With every measure NaN, and no columns for the states."""
    return Transient(
        times=times,
        probabilities=np.zeros((len(times), 0)),
        availability=(unknown := np.full(len(times), np.nan)),
        unavailability=unknown,
        reliability=unknown,
        unreliability=unknown,
        mean_availability=unknown,
        mean_unavailability=unknown,
        failure_density=unknown,
        failures=unknown,
        reward=None,
        accuracy=Accuracy(),
    )


def transient(
    chain: Chain,
    times: ArrayLike,
    progress: Progress = silent,
    each_state: bool = True,
    with_reliability: bool = True,
    with_means: bool = True,
    with_points: bool = True,
) -> Transient:
    """The measures at each time, from p(t) = p(0)·exp(Qt).

    PA(t) is the sum of p(t) over the operable states. R(t) is the same sum in the chain whose failed states
    are never left, and −R′(t) is that chain's flow into them. The expected number of failures is the
    integral over 0…t of the whole chain's flow into them. The complements are summed over the failed
    states, so each measure has the relative error of `trajectory`, which `accuracy` gives.

    Without `each_state`, a large chain gives the measures alone, which is quicker.
    Without `with_reliability`, R(t) and all that follows from it are NaN.
    Without `with_means`, the means, the failures and the reward may be NaN.
    Without `with_points`, PA(t) and the probabilities are not found either.

    Reference: Rausand and Høyland, System Reliability Theory, 2nd edition (2004), chapter 8.
    """
    assert type(chain) is Chain, "the rates of a process with laws hold only in the long run"
    spans, with_means = checked_times(times), with_means and with_points
    keeping_states = each_state and can_keep(chain.size, len(spans))
    surviving = np.full((len(spans), 3), np.nan)
    whole, forced = Trajectory(surviving, surviving, surviving[:, :0], Accuracy()), np.zeros(len(spans))
    if with_points:
        whole, forced = _followed(chain, spans, keeping_states, progress, with_means, with_means)
    accuracy, doubts = whole.accuracy, [*_point_doubts(chain, spans, whole, forced, with_means)]
    if with_reliability:
        mortal = until_failure(chain)
        first_life, _ = _followed(mortal, spans, False, progress, with_flows=True, with_means=False)
        doubts += _survival_doubts(mortal, spans, first_life)
        surviving, accuracy = first_life.now, first_life.accuracy
    totals = whole.mean[:, 2:].T * spans if with_means else np.full((3, len(spans)), np.nan)
    now, mean, alive = _shares(whole.now), _shares(whole.mean), _shares(surviving)
    return Transient(
        times=spans,
        probabilities=whole.probabilities,
        availability=now[0],
        unavailability=now[1],
        reliability=alive[0],
        unreliability=alive[1],
        mean_availability=mean[0],
        mean_unavailability=mean[1],
        failure_density=surviving[:, 2],
        failures=totals[0] + forced,
        reward=totals[1] - totals[2] if chain.rewards is not None else None,
        accuracy=whole.accuracy | accuracy,
        doubts=tuple(doubts),
    )


def _point_doubts(
    chain: Chain, times: Floats, found: Trajectory, forced: Floats, with_means: bool
) -> Iterator[Doubt]:
    if not found.accuracy.floor:
        return
    now, mean = _possible(chain, found.now), _possible(chain, found.mean)
    values = {"availability": now[0], "unavailability": now[1]}
    if found.probabilities.shape[1]:
        # They are summed and compared, so they are never withheld.
        least = found.probabilities.min(axis=1)
        yield from below_at(
            times, {"probabilities": np.maximum(least, found.row_floors / 2)}, found.row_floors
        )
    if with_means:
        flow = mean[2] + np.divide(forced, times, out=np.zeros(len(times)), where=times > 0)
        values |= {"mean_availability": mean[0], "mean_unavailability": mean[1], "failures": flow}
        if chain.rewards is not None and chain.rewards.any():
            values["reward"] = abs(found.mean[:, 3] - found.mean[:, 4])
    yield from below_at(times, values, found.row_floors)


def _survival_doubts(chain: Chain, times: Floats, found: Trajectory) -> tuple[Doubt, ...]:
    if not found.accuracy.floor:
        return ()
    values = zip(
        ("reliability", "unreliability", "failure_density"), _possible(chain, found.now), strict=False
    )
    return with_hazard(below_at(times, dict(values), found.row_floors))


def _possible(chain: Chain, observed: Floats) -> Floats:
    """A row for each observable; infinite for one that no state in reach has, as its 0 is exact."""
    if chain.timeline:
        weights = np.hstack([_observables(chain.during(phase), True) for phase in chain.phases])
    else:
        weights = _observables(chain, True)[:, classify(chain.rates, chain.start).reachable]
    return np.where(weights[: observed.shape[1]].any(axis=1, keepdims=True), observed.T, np.inf)


def _followed(
    chain: Chain, times: Floats, each_state: bool, progress: Progress, with_flows: bool, with_means: bool
) -> tuple[Trajectory, Floats]:
    """With the expected failures that a timeline's jumps and changes of phase cause."""
    if not chain.timeline:
        observables = _observables(chain, with_flows)
        return trajectory(chain, times, observables, each_state, progress, with_means), np.zeros(len(times))
    by_phase = [_observables(chain.during(phase), with_flows) for phase in chain.phases]
    return timed_trajectory(chain, times, by_phase, each_state, progress)


def _observables(chain: Chain, with_flows: bool) -> Floats:
    # Gains and losses apart, so that each is a sum of non-negative terms.
    rewards = [] if chain.rewards is None else [np.maximum(chain.rewards, 0), np.maximum(-chain.rewards, 0)]
    flows = [failure_rates(chain), *rewards] if with_flows else []
    return np.array([chain.operable, ~chain.operable, *flows], float)


def checked_times(times: ArrayLike) -> Floats:
    spans = np.atleast_1d(np.asarray(times, float))
    if not ((spans >= 0) & (spans <= LONGEST_TIME)).all():
        raise InputError(tr("a time must be between 0 and 1e150"))
    return spans


def _shares(observed: Floats) -> Floats:
    """The first two observables, which cover all states, brought to a sum of 1."""
    return observed[:, :2].T / observed[:, :2].sum(axis=1)
