"""A system's measures from the chains of its independent parts.

Each part is solved by `solvers.numeric`, those with the same arcs as one stack, and `Combination` joins
them. The MTTF is the integral of R(t), the mean availability that of PA(t), and the expected number of
failures that of the frequency, by `solvers.numeric.quadrature`. The relative error is within 1e-9; for the
integrals that is an estimate.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

import numpy as np

from solvers.common.errors import AccuracyError
from solvers.common.errors import place as named
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.expressions.parser import names_used
from solvers.model.chain import Floats, Rates
from solvers.model.values import Values
from solvers.numeric.absorption import limit
from solvers.numeric.accuracy import LARGE_CHAIN_ERROR, Accuracy
from solvers.numeric.exponential import Propagator
from solvers.numeric.long_run import (
    TINY,
    UNDERFLOW,
    UNKNOWN,
    LongRun,
    limit_doubts,
    long_run,
    mttf_warnings,
    with_availability,
)
from solvers.numeric.quadrature import Rows, log_integrals
from solvers.numeric.timeline.averages import averages
from solvers.numeric.timeline.curves import timed_trajectory
from solvers.numeric.transient import LONGEST_TIME
from solvers.numeric.transient_solver import trajectory
from solvers.plants.combination import Combination
from solvers.plants.part_chains import PartChain, combination_of, part_chain
from solvers.plants.parts import Division

UP, DOWN, FREQUENCY = range(3)
# Numbers held at once, for a stack's matrices and for all parts' weights at some times.
_STACK_ENTRIES, _HELD_NUMBERS = 500_000, 10_000_000
# Integrals are cut at times that grow by this factor.
_GROWTH = 8.0
_TOLERANCE = 1e-9

_Kept = dict[bytes | None, dict[PartChain, Floats]]


def part_weights(
    parts: Iterable[PartChain], times: Floats | None, progress: Progress
) -> tuple[dict[PartChain, Floats], Accuracy]:
    """For each part, its rows of outcomes and moves; a column for each time, or one for the limit."""
    alike: dict[object, list[PartChain]] = {}
    for each in parts:
        alike.setdefault(each.shape if each.is_small else each, []).append(each)
    found: dict[PartChain, Floats] = {}
    accuracy = Accuracy()
    for members in alike.values():
        size = members[0].chain.size
        most = max(1, _STACK_ENTRIES // (size * max(size, 0 if times is None else len(times))))
        for stack in (members[first : first + most] for first in range(0, len(members), most)):
            weights, reached = _stack_weights(stack, times, progress)
            found.update(zip(stack, weights, strict=True))
            accuracy |= Accuracy((), reached.error, reached.floor)
    return found, accuracy


def _stack_weights(
    stack: list[PartChain], times: Floats | None, progress: Progress
) -> tuple[Floats, Accuracy]:
    """Of parts with the same arcs, start and outcomes."""
    first, columns = stack[0].chain, np.column_stack([each.chain.rates.values for each in stack])
    observables = stack[0].observables(columns)
    rates = Rates(first.rates.row_starts, first.rates.targets, columns) if len(stack) > 1 else first.rates
    if first.timeline and times is None:
        mean = averages(first, progress).limit
        return observables @ mean.probabilities[:, None], mean.accuracy
    if first.timeline and times is not None:
        course, _ = timed_trajectory(first, times, [_covering(observables[0])], False, progress)
        return course.now.T[None, 1:], course.accuracy
    if times is None:
        found = limit(rates, first.start, progress)
        return observables @ found.probabilities.T.reshape(len(stack), -1, 1), found.accuracy
    if not stack[0].is_small:
        if (kept := stack[0].walk.at(times, progress)) is not None:
            return kept[None], Accuracy((), LARGE_CHAIN_ERROR)
        course = trajectory(first, times, _covering(observables[0]), False, progress, with_means=False)
        return course.now.T[None, 1:], course.accuracy
    now = Propagator(rates.dense()).at(first.start, times, progress)
    return observables @ now.swapaxes(-1, -2), Accuracy()


def _covering(observables: Floats) -> Floats:
    """The first two observables of a trajectory must cover every state."""
    return np.vstack([1 - observables[0], observables])


class ByParts:
    """Rows of A, 1 − A and the failure frequency; for the first life's parts, R, 1 − R and −R′."""

    def __init__(
        self, division: Division, values: Values, progress: Progress, like: ByParts | None = None
    ) -> None:
        """`like` is the same division with other values: only the parts that they touch are solved again."""
        self.division, self.values = division, values
        self.chains: list[PartChain]
        self.combination: Combination
        self._users: dict[str, list[int]] | None = like._users if like else None
        # A study keeps the weights of its last step, by their times.
        self._kept: _Kept = {}
        self._earlier: _Kept = (like._kept or like._earlier) if like else {}
        self._room = _HELD_NUMBERS if like else 0
        self.accuracy = Accuracy(("parts",), LARGE_CHAIN_ERROR)
        if like:
            names = [name for name in like.users if values[name] != like.values[name]]
            changed, self._users = like.changed_chains(values, names, progress), like.users
            self.chains = [changed.get(place, chain) for place, chain in enumerate(like.chains)]
            self.combination, self.accuracy = like.combination, like.accuracy
        else:
            self.chains = list(self._chains(range(len(division.parts)), values, progress).values())
            self.combination = combination_of(division, tuple(c.outcomes for c in self.chains), progress)
        self._distinct = list(dict.fromkeys(self.chains))
        self._rows = sum(len(each.outcomes.values) + len(each.outcomes.moves) for each in self._distinct)
        fastest = np.concatenate([each.chain.rates.values for each in self._distinct]).max(initial=0.0)
        # Rounded up, so that the times of an integral recur in a study.
        self._fastest = _GROWTH ** np.ceil(np.log(fastest) / np.log(_GROWTH)) if fastest else 0.0

    @property
    def users(self) -> dict[str, list[int]]:
        """By parameter, the places of the parts whose values name it."""
        if self._users is None:
            self._users = {}
            for place, part in enumerate(self.division.parts):
                texts = (text for component in part.blocks.components for text in component.texts)
                for name in dict.fromkeys(name for text in texts for name in names_used(text)):
                    self._users.setdefault(name, []).append(place)
        return self._users

    def changed_chains(
        self, values: Values, names: Iterable[str], progress: Progress
    ) -> dict[int, PartChain]:
        """By place, the chains of the parts that name some parameters, with other values."""
        places = sorted({place for name in names for place in self.users.get(name, ())})
        with named(tr("blocks")):
            for place in places:
                for component in self.division.parts[place].blocks.components:
                    component.check(values)
        return self._chains(places, values, progress)

    def _chains(self, places: Sequence[int], values: Values, progress: Progress) -> dict[int, PartChain]:
        parts, chains = self.division.parts, dict[int, PartChain]()
        for done, place in enumerate(places):
            if done % 256 == 255:
                progress(tr("Generating states"), done / len(places))
            if id(parts[place]) not in chains:
                chains[id(parts[place])] = part_chain(parts[place], values, progress)
        return {place: chains[id(parts[place])] for place in places}

    def weights(self, times: Floats | None, progress: Progress) -> list[Floats]:
        """What `Combination` takes: at some times, or in the long run."""
        key = None if times is None else times.tobytes()
        known = self._kept.get(key) or self._earlier.get(key, {})
        found, accuracy = part_weights((c for c in self._distinct if c not in known), times, progress)
        found |= {each: known[each] for each in self._distinct if each in known}
        self.accuracy |= accuracy
        size = 0 if times is None else len(times) * self._rows
        if key not in self._kept and size <= self._room:
            self._kept[key], self._room = found, self._room - size
        return [found[each] for each in self.chains]

    def with_limit(self, found: LongRun, progress: Progress) -> LongRun:
        """`found` with A and all that follows from the long-run probabilities."""
        weights = self.weights(None, progress)
        totals = self.combination.measures(weights)[:, 0]
        rarer = int(totals[:2].argmin())
        underflow = [tr(UNDERFLOW)] if totals[rarer] < TINY and self._possible(weights)[rarer] else []
        found = replace(
            with_availability(found, *totals.tolist()),
            accuracy=self.accuracy | found.accuracy,
            warnings=(*underflow, *found.warnings),
        )
        floor = self.accuracy.floor
        return found.with_doubts(limit_doubts(found, floor, self._possible(weights)) if floor else ())

    def at(self, times: Floats, progress: Progress) -> Floats:
        """A column for each time."""
        distinct, places = np.unique(times, return_inverse=True)
        found = [self.combination.measures(self.weights(each, progress)) for each in self.batches(distinct)]
        return np.hstack(found)[:, places]

    def batches(self, times: Floats) -> list[Floats]:
        """The times in runs whose weights fit in memory."""
        return np.array_split(times, min(len(times), 1 + len(times) * self._rows // _HELD_NUMBERS))

    def integrals(self, times: Floats, progress: Progress) -> Floats:
        """Each row of `at`, integrated from 0 to each time."""
        if not times.any():
            return np.zeros((3, len(times)))
        ends = np.unique([0, *times, *self._scales(times.max())])
        pieces = np.column_stack([ends[:-1], ends[1:]])

        def values(rows: Rows, points: Floats) -> Floats:
            found = self.at(points.ravel(), progress).reshape(3, *points.shape)
            return found[rows // len(pieces), np.arange(len(rows))]

        sums = _integrals(values, np.tile(pieces, (3, 1))).reshape(3, -1).cumsum(axis=1)
        return np.pad(sums, ((0, 0), (1, 0)))[:, np.searchsorted(ends, times)]

    def mean_life(self, progress: Progress) -> LongRun:
        """For the first life's parts: the MTTF, and the probability that the system ever fails."""
        if len(self.chains) == 1 and self.division.parts[0].until_failure:
            # Elimination is quicker than an integral, and takes any mean time.
            alone = long_run(self.chains[0].chain, progress, with_limit=False)
            return replace(alone, sojourn=UNKNOWN.sojourn, first_failure=UNKNOWN.first_failure)

        def reliability(_: Rows, points: Floats) -> Floats:
            return self.at(points.ravel(), progress)[UP].reshape(points.shape)

        weights = self.weights(None, progress)
        if endless := self._possible(weights)[UP]:
            mttf, failing = np.inf, float(self.combination.measures(weights)[DOWN, 0])
        else:
            breaks = np.append(0, self._scales(self._end_of_life(progress)))
            mttf, failing = float(_integrals(reliability, breaks[None])[0]), 1.0
        found = replace(UNKNOWN, mttf=mttf, failure_probability=failing, accuracy=self.accuracy)
        return replace(found, warnings=tuple(mttf_warnings(found, endless)))

    def _possible(self, weights: list[Floats]) -> list[bool]:
        """Whether the system can be up, and down. A product of many probabilities may underflow."""
        return self.combination.possible([rows[:, 0] > 0 for rows in weights])

    def _end_of_life(self, progress: Progress) -> float:
        """A time by which R(t) is below every number that counts."""
        scales = self._scales(LONGEST_TIME)
        for first in range(0, len(scales), 12):
            times = scales[first : first + 12]
            if (over := self.at(times, progress)[UP] < 1e-200).any():
                return float(times[over.argmax()])
        raise AccuracyError(tr("the MTTF is too long (above 1e147) to be found by parts"))

    def _scales(self, last: float) -> Floats:
        """Times from the shortest on which anything happens, ending with `last`."""
        count = np.ceil((np.log(last) + np.log(self._fastest or 1 / last)) / np.log(_GROWTH))
        earlier = np.exp(np.arange(count) * np.log(_GROWTH) - np.log(self._fastest or 1))
        return np.append(earlier[earlier < last * 0.99], last)


def _integrals(function: Callable[[Rows, Floats], Floats], breaks: Floats) -> Floats:
    with np.errstate(divide="ignore", invalid="ignore", under="ignore"):
        logs, errors = log_integrals(lambda rows, points: np.log(function(rows, points)), breaks, _TOLERANCE)
    if (errors > 1e3 * _TOLERANCE).any():
        raise AccuracyError(tr("an integral over time does not converge"))
    return np.exp(logs)
