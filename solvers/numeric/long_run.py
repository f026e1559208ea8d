"""The measures that do not depend on time: availability, MTTF, failure frequency."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from solvers.common.progress import Progress, silent
from solvers.common.translation import tr, translatable
from solvers.measure_keys import FIRST_LIFE, IN_THE_LIMIT, OF_EACH_STATE
from solvers.model.chain import Chain, Flags, Floats, Indices, Rates
from solvers.notation.numbers import Probability, bounds_among, rounded
from solvers.numeric.absorption import Limit, Stay, limit, limit_of, stay
from solvers.numeric.accuracy import ELIMINATION, Accuracy
from solvers.numeric.doubts import Doubt, below, floor_cause, sentences
from solvers.numeric.timeline.averages import averages, first_life

SEVERAL_CLASSES = translatable("The chain has several closed classes, so A depends on the start.")
UNDERFLOW = translatable(
    "A or 1 − A is above 0 but below 1e-290: its digits and the mean times cannot be given."
)
TINY = 1e-290


@dataclass(frozen=True, eq=False)
class LongRun:
    """A measure that is bounded is a `Bounded`. One that cannot be found is NaN or None, with a warning."""

    availability: float  # a Probability, which prints with the digits of its complement
    unavailability: float
    mttf: float
    failure_probability: float  # that the system ever fails
    failure_frequency: float
    mut: float | None
    mdt: float | None
    mtbf: float | None
    reward_rate: float | None
    steady: Floats
    sojourn: Floats  # 0 for a failed state
    first_failure: Floats  # the probability that it is in each state; 0 for an operable one
    irreducible: bool  # whether every state leads to every other
    accuracy: Accuracy
    warnings: tuple[str, ...]
    pfh: float | None = None  # with tests: the frequency of the failures whose last event is a hidden one
    doubts: tuple[Doubt, ...] = ()  # of single measures; `warnings` has them too, but for those of the states

    def with_doubts(self, doubts: Iterable[Doubt]) -> "LongRun":
        """What they withhold is NaN."""
        new = tuple(doubts)
        if not new:
            return self
        single = [each for each in new if each.key not in OF_EACH_STATE]
        lost: dict[str, Any] = {
            each.key: np.nan for each in single if each.withheld and getattr(self, each.key, None) is not None
        }
        warnings = (*sentences(single), *self.warnings)
        return replace(self, doubts=self.doubts + new, warnings=warnings, **lost)

    def remarks(self, keys: Collection[str]) -> tuple[str, ...]:
        """The doubts of these measures alone."""
        return sentences(self.doubts, keys)

    @property
    def general_warnings(self) -> tuple[str, ...]:
        """Without the doubts of single measures, for what shows only some of them."""
        own = [each for each in self.doubts if each.key not in OF_EACH_STATE]
        said = {*sentences(own, FIRST_LIFE), *sentences(own, IN_THE_LIMIT), *sentences(own)}
        return tuple(text for text in self.warnings if text not in said)

    @property
    def state_remarks(self) -> tuple[str, ...]:
        return self.remarks(OF_EACH_STATE)

    @property
    def method(self) -> str:
        """The methods and their accuracy, in words."""
        return self.accuracy.description

    @property
    def bounds(self) -> dict[str, tuple[float, float]]:
        """By name, the ends of the measures that are bounded and not exact."""
        return bounds_among(vars(self))


# What was not asked for is NaN or None, and has no entries for the states.
UNKNOWN = LongRun(
    availability=np.nan,
    unavailability=np.nan,
    mttf=np.nan,
    failure_probability=np.nan,
    failure_frequency=np.nan,
    mut=None,
    mdt=None,
    mtbf=None,
    reward_rate=None,
    steady=np.zeros(0),
    sojourn=np.zeros(0),
    first_failure=np.zeros(0),
    irreducible=False,
    accuracy=Accuracy(),
    warnings=(),
)


def long_run(
    chain: Chain, progress: Progress = silent, with_limit: bool = True, with_mttf: bool = True
) -> LongRun:
    """The long-run measures of a chain with operable states U and failed states D.

    With π = lim p(t) from the chain's start, and τ_i the mean time in state i before the first failure:
    A = Σ_U π_i, MTTF = Σ_U τ_i, the failure frequency ν = Σ π_i·q_ij over the arcs from U to D,
    MUT = A/ν, MDT = (1 − A)/ν and MTBF = 1/ν. The first failure is in state j of D with probability
    p_j(0) + Σ_U τ_i·q_ij. With a timeline, π is the long-run time average, and a jump or a change of phase
    that takes the system from U to D counts as a failure.

    π and τ come from `solvers.numeric.absorption`. 1 − A is summed over D, so each measure has their
    relative error, which `accuracy` gives: within 1e-12 up to 1,100 states, and 1e-9 above.
    Without `with_limit`, what follows from π is as in UNKNOWN; without `with_mttf`, what follows from τ.

    Reference: Rausand and Høyland, System Reliability Theory, 2nd edition (2004), chapter 8.
    """
    sources, targets, rates = _failure_arcs(chain)
    found, accuracy = UNKNOWN, Accuracy()
    warnings: list[str] = []
    doubts: list[Doubt] = []
    if with_limit:
        if chain.timeline:
            over = averages(chain, progress)
            ending, reward_rate = over.limit, over.reward_rate
            found = with_availability(found, over.up, over.down, over.failure_frequency)
            found = found if chain.hidden is None else replace(found, pfh=over.hidden_frequency)
        else:
            ending = limit_of(chain, progress)
            steady = ending.probabilities
            reward_rate = None if chain.rewards is None else float((steady * chain.rewards).sum())
            frequency = float((steady[sources] * rates).sum())
            found = with_availability(
                found, share(steady, chain.operable), share(steady, ~chain.operable), frequency
            )
        found = replace(
            found,
            reward_rate=reward_rate,
            steady=ending.probabilities,
            irreducible=ending.closed_classes == 1 and bool(ending.lasting.all()),
        )
        accuracy = ending.accuracy
        warnings += _limit_warnings(chain, ending)
        doubts += _limit_doubts(chain, found, ending)
    if with_mttf:
        if chain.timeline:
            before, entries = first_life(chain, progress)
        else:
            before = stay(chain.rates, chain.start, chain.operable, progress)
            entries = np.bincount(targets, before.times[sources] * rates, chain.size).astype(float)
        found = replace(
            found,
            mttf=float(before.mean_time),
            failure_probability=float(before.leaving_probability),
            sojourn=before.times,
            first_failure=_first_failure(entries + chain.start * ~chain.operable, before),
        )
        accuracy |= before.accuracy
        warnings += mttf_warnings(found, before.endless)
        doubts += _life_doubts(found, before.accuracy.floor)
    accuracy = accuracy if accuracy.methods else ELIMINATION
    return replace(found, accuracy=accuracy, warnings=tuple(warnings)).with_doubts(doubts)


def joined(limit: LongRun, life: LongRun) -> LongRun:
    """The long-run probabilities' measures of one result, with the first life's of another."""
    return replace(
        limit,
        mttf=life.mttf,
        failure_probability=life.failure_probability,
        sojourn=life.sojourn,
        first_failure=life.first_failure,
        accuracy=limit.accuracy | life.accuracy,
        warnings=tuple(dict.fromkeys(limit.warnings + life.warnings)),
        doubts=limit.doubts + life.doubts,
    )


def limit_doubts(found: LongRun, floor: float, possible: Sequence[bool]) -> Iterator[Doubt]:
    """Of the measures that rest on a probability below the solver's floor.

    `possible` is whether the system can be up, and down, in the long run. If not, a 0 is exact.
    """
    up, down = (
        p if can else np.inf
        for p, can in zip((found.availability, found.unavailability), possible, strict=True)
    )
    flow = found.failure_frequency if all(possible) and found.failure_frequency else np.inf
    resting = {
        "availability": up,
        "unavailability": down,
        "downtime_hours_per_year": down,
        **dict.fromkeys(("failure_frequency", "mut", "mdt", "mtbf", "pfh"), min(up, down, flow)),
        "reward_rate": abs(found.reward_rate or np.inf),
    }
    for key, value in resting.items():
        if getattr(found, key, 0) is not None and (all(possible) or key == "reward_rate"):
            yield from below(key, value, floor)


def _limit_doubts(chain: Chain, found: LongRun, ending: Limit) -> Iterator[Doubt]:
    if floor := ending.accuracy.floor:
        yield from limit_doubts(
            found, floor, [bool(ending.lasting[chain.ever(up)].any()) for up in (True, False)]
        )
        if (ending.probabilities[ending.lasting] < floor).any():
            yield Doubt("steady", floor_cause(floor), withheld=False)


def _life_doubts(found: LongRun, floor: float) -> Iterator[Doubt]:
    """The mean times are shares of a cycle, in which the failure has 1/(1 + MTTF)."""
    if not floor:
        return
    total = 1 + float(found.sojourn[np.isfinite(found.sojourn)].sum())
    if np.isfinite(found.mttf):
        yield from below("mttf", 1 / total, floor)
    elif 0 < found.failure_probability < 1:
        yield from below("failure_probability", found.failure_probability / total, floor)
    yield from (Doubt(key, floor_cause(floor * total), False) for key in ("sojourn", "first_failure"))


def with_availability(found: LongRun, up: ArrayLike, down: ArrayLike, frequency: float) -> LongRun:
    """The measures with A, 1 − A, the failure frequency, and the mean times that follow from these."""
    availability, unavailability = float(np.asarray(up)), float(np.asarray(down))
    return replace(
        found,
        availability=Probability(availability, unavailability),
        unavailability=unavailability,
        failure_frequency=frequency,
        mut=availability / frequency if frequency > TINY else None,
        mdt=unavailability / frequency if frequency > TINY else None,
        mtbf=1 / frequency if frequency > TINY else None,
    )


def stacked_long_run(rates: Rates, start: Floats, operable: Flags) -> tuple[Floats, Floats, Floats]:
    """A, 1 − A and the MTTF, as in `long_run`, for each chain of a stack (see `Rates`)."""
    steady = limit(rates, start, silent).probabilities.T
    return share(steady, operable), share(steady, ~operable), stay(rates, start, operable, silent).mean_time


def share(probabilities: Floats, states: Flags) -> Floats:
    """The probability of a set of states. Dividing by the total makes it exactly 1 for all of them."""
    inside, outside = probabilities[..., states].sum(axis=-1), probabilities[..., ~states].sum(axis=-1)
    return inside / (inside + outside)


def failure_rates(chain: Chain) -> Floats:
    """Each operable state's total rate into failed states; 0 for a failed state."""
    sources, _, rates = _failure_arcs(chain)
    return np.bincount(sources, rates, chain.size).astype(float, copy=False)


def _failure_arcs(chain: Chain) -> tuple[Indices, Indices, Floats]:
    """The sources, targets and rates of the arcs from operable states to failed ones."""
    operable = np.flatnonzero(chain.operable)
    places, targets, rates = chain.rates.rows(operable)
    failing = ~chain.operable[targets]
    return operable[places[failing]], targets[failing], rates[failing]


def _first_failure(entries: Floats, before_failure: Stay) -> Floats:
    """Scaled to their known sum, which makes a certain state exactly 1. NaN when a mean time overflows."""
    total = entries.sum()
    if np.isinf(total) or (np.isinf(before_failure.mean_time) and not before_failure.endless):
        return np.full(len(entries), np.nan)
    return entries / total * before_failure.leaving_probability if total else entries


def _limit_warnings(chain: Chain, ending: Limit) -> Iterator[str]:
    repeats = chain.timeline is not None and chain.timeline.repeats
    flags = np.array([phase.operable for phase in chain.phases[0 if repeats else -1 :]])
    if ending.closed_classes > 1 and np.ptp(flags[:, ending.lasting].astype(int), axis=1).any():
        yield tr(SEVERAL_CLASSES)
    for states in (flags.any(axis=0), ~flags.all(axis=0)):
        if ending.lasting[states].any() and ending.probabilities[states].sum() < TINY:
            yield tr(UNDERFLOW)


def mttf_warnings(found: LongRun, endless: bool) -> Iterator[str]:
    """`endless` is whether the system may never fail."""
    if endless:
        yield tr(
            "The MTTF is infinite: failure may never come. The probability that it does is {probability}.",
            probability=rounded(found.failure_probability).plain,
        )
    elif np.isinf(found.mttf):
        yield tr("The MTTF is finite but above 1e308, the largest number that can be shown.")
