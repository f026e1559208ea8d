"""A model of blocks that is solved without its whole chain wherever that can be done."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from itertools import zip_longest
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from solvers.blocks.arrays import blocks_chain
from solvers.blocks.failure_states import failure_states
from solvers.blocks.fast_plan import fast_plan
from solvers.blocks.generation import check_rates
from solvers.blocks.plan import TooLarge, plan_of
from solvers.blocks.proof_tests import times_of_test
from solvers.blocks.section import Blocks, blocks_of
from solvers.common.errors import place
from solvers.common.limits import PART_STATES, STATES
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.model.chain import Chain, Jump, Timeline
from solvers.model.diagram import Diagram
from solvers.model.values import values_of
from solvers.numeric import long_run as chain_long_run
from solvers.numeric import transient as chain_transient
from solvers.numeric.doubts import below_at, with_hazard
from solvers.numeric.long_run import UNKNOWN, LongRun, joined
from solvers.numeric.transient import Transient, checked_times
from solvers.plants.bounds.by_bounds import ByBounds
from solvers.plants.bounds.likeliest import NARROW
from solvers.plants.bounds.measures import bounded_accuracy
from solvers.plants.by_parts import DOWN, FREQUENCY, UP, ByParts
from solvers.plants.chain_size import chain_size
from solvers.plants.parts import first_life_parts, has_scarce_crews, independent_parts, never_improves
from solvers.plants.timed_parts import TimedParts

_SLOW_LIFE_STATES = 5_000


class Plant:
    """Its measures are those of a chain, less the ones for each state. Each is found when it is asked for.

    What is not exact is bounded, until the bounds have the relative `width` or the work is spent.
    `like` is a plant that differs only in its parameters, whose work is used again.
    """

    def __init__(self, diagram: Diagram, like: Plant | None = None, width: float | None = None) -> None:
        self.diagram, self.values = diagram, values_of(diagram)
        if like and like.blocks.has_tests and like.blocks != blocks_of(diagram):
            like = None  # the coverages of its tests are in another order
        self.blocks: Blocks = like.blocks if like else blocks_of(diagram)
        self.refusal: str = like.refusal if like else ""  # of its whole chain, if that was tried
        self._by_parts = TimedParts if self.blocks.has_tests else ByParts
        self._size: list[tuple[int, int] | None] = []
        self._parts: ByParts | None = None
        self._first_life: ByParts | Chain | None = None
        self._like_parts: ByParts | None = (like._parts or like._like_parts) if like else None
        self._like_life: ByParts | Chain | None = (like._first_life or like._like_life) if like else None
        # Why the long run, and why the first life, cannot be exact.
        self._obstacles: dict[bool, str] = dict(like._obstacles) if like else {}
        self._bounds: dict[bool, ByBounds] = {
            life: ByBounds(
                self.blocks, self.values, life, width or NARROW, like._bounds[life] if like else None
            )
            for life in (False, True)
        }
        # Parts check the values that have changed.
        if not (self._like_parts and isinstance(self._like_life, ByParts)):
            with place(tr("blocks")):
                check_rates(self.blocks, self.values)

    @property
    def is_independent(self) -> bool:
        """Whether it falls into parts that can be solved, none of which depends on another in any measure."""
        blocks = self.blocks
        free = never_improves(blocks) or (blocks.fail_while_down and not has_scarce_crews(blocks))
        return free and False not in self._obstacles

    @property
    def timeline(self) -> Timeline | None:
        """The times of its tests, as jumps of no states."""
        tests = (test for component in self.blocks.components for test in component.tests)
        times = dict.fromkeys(times_of_test(test.every, test.first, self.values) for test in tests)
        return Timeline(tuple(Jump.from_arcs(*each, 0, [], [], []) for each in times)) if times else None

    def size(self, progress: Progress) -> tuple[int, int] | None:
        """The states and arcs of the whole chain, where they can be counted."""
        if not self._size:
            free = self.is_independent and self.blocks.fail_while_down and not has_scarce_crews(self.blocks)
            self._size = [chain_size(self.blocks, self.values, progress) if free else None]
        return self._size[0]

    def parts(self, progress: Progress) -> ByParts:
        """For a plant that `is_independent`. If this raises TooLarge, it is not."""
        if self._parts is None:
            with self._attempt(until_failure=False):
                self._parts = self._by_parts(
                    independent_parts(self.blocks), self.values, progress, self._like_parts
                )
            self._like_parts = None
        return self._parts

    def first_life(self, progress: Progress) -> ByParts | Chain:
        """What gives R(t) and the MTTF. Raises TooLarge when nothing gives them exactly."""
        if self._first_life is None:
            with self._attempt(until_failure=True):
                self._first_life = self._exact_life(progress)
            self._like_life = None
        return self._first_life

    def hasten_life(self, progress: Progress) -> None:
        """For a study of many points: bound the first life too, if that is far quicker and narrow."""
        life = None if self.is_independent else self._life_source(progress)
        if life is None or self.blocks.has_tests:
            return
        size = life.size if isinstance(life, Chain) else max(each.chain.size for each in life.chains)
        if size > _SLOW_LIFE_STATES:
            *_, found = self._bounds[True].narrowing(progress)
            if found.bounds and not found.warnings:
                self._first_life, self._obstacles[True] = None, ""

    def bounds(self, until_failure: bool) -> ByBounds:
        """What bounds the long run, or the first life, when that is not exact."""
        return self._bounds[until_failure]

    def has_exact_limit(self, progress: Progress) -> bool:
        return self._exact_parts(progress) is not None

    def long_run(self, progress: Progress, with_limit: bool = True, with_mttf: bool = True) -> LongRun:
        return deque(self.narrowing(progress, with_limit, with_mttf), maxlen=1)[0]

    def narrowing(
        self, progress: Progress, with_limit: bool = True, with_mttf: bool = True
    ) -> Iterator[LongRun]:
        """The long run and the first life take a round each, in turn."""
        limits = self._limits(progress) if with_limit else [UNKNOWN]
        lives = self._lives(progress) if with_mttf else [UNKNOWN]
        limit = life = UNKNOWN
        for next_life, next_limit in zip_longest(lives, limits):
            limit, life = next_limit or limit, next_life or life
            whole = tuple(each for each in life.doubts if each.key not in ("sojourn", "first_failure"))
            yield joined(
                limit,
                replace(life, sojourn=UNKNOWN.sojourn, first_failure=UNKNOWN.first_failure, doubts=whole),
            )

    def transient(
        self,
        times: ArrayLike,
        progress: Progress,
        with_reliability: bool = True,
        with_means: bool = True,
        with_points: bool = True,
    ) -> Transient:
        spans = checked_times(times)
        found = chain_transient.unknown_at(spans)
        if with_points:
            found = self._with_points(found, with_means, progress)
        return self._with_reliability(found, progress) if with_reliability else found

    @contextmanager
    def _attempt(self, until_failure: bool) -> Iterator[None]:
        """What has proved too large is not tried again."""
        if until_failure in self._obstacles:
            raise TooLarge(self._obstacles[until_failure])
        try:
            yield
        except TooLarge as error:
            self._obstacles[until_failure] = str(error)
            raise

    def _exact_parts(self, progress: Progress) -> ByParts | None:
        with suppress(TooLarge):
            return self.parts(progress) if self.is_independent else None
        return None

    def _life_source(self, progress: Progress) -> ByParts | Chain | None:
        with suppress(TooLarge):
            return self.first_life(progress)
        return None

    def _exact_life(self, progress: Progress) -> ByParts | Chain:
        like = self._like_life
        if not isinstance(like, Chain):
            with suppress(TooLarge):
                return self._by_parts(first_life_parts(self.blocks), self.values, progress, like)
        most = PART_STATES if self._is_slow_whole() and self._bounds[True].is_possible else None
        return blocks_chain(replace(self.blocks, fail_while_down=False), self.values, progress, most)

    def _is_slow_whole(self) -> bool:
        """Whether the whole chain is past the limit, and that of the first life is not worth a long wait."""
        if not self.is_independent:
            return True
        plan = plan_of(self.blocks)
        return fast_plan(plan) is None and failure_states(plan) > STATES

    def _limits(self, progress: Progress) -> Iterator[LongRun]:
        if parts := self._exact_parts(progress):
            yield parts.with_limit(UNKNOWN, progress)
        else:
            yield from self._bounds[False].narrowing(progress)

    def _lives(self, progress: Progress) -> Iterator[LongRun]:
        source = self._life_source(progress)
        if source is None:
            yield from self._bounds[True].narrowing(progress)
        elif isinstance(source, ByParts):
            yield source.mean_life(progress)
        else:
            yield chain_long_run.long_run(source, progress, with_limit=False)

    def _with_points(self, found: Transient, with_means: bool, progress: Progress) -> Transient:
        parts, spans = self._exact_parts(progress), found.times
        if parts is None:
            return self._with_bounds(found, False, with_means, progress)
        now = parts.at(spans, progress)
        found = replace(found, availability=now[UP], unavailability=now[DOWN])
        values = {"availability": now[UP], "unavailability": now[DOWN]}
        if with_means:
            totals = parts.integrals(spans, progress)
            means = np.divide(totals, totals[UP] + totals[DOWN], out=now.copy(), where=spans > 0)
            found = replace(
                found,
                mean_availability=means[UP],
                mean_unavailability=means[DOWN],
                failures=totals[FREQUENCY],
            )
            names = "mean_availability", "mean_unavailability", "failures"
            values |= zip(names, means, strict=True)
        doubts = tuple(below_at(spans, values, parts.accuracy.floor))
        return replace(found, accuracy=parts.accuracy, doubts=doubts)

    def _with_reliability(self, found: Transient, progress: Progress) -> Transient:
        source = self._life_source(progress)
        if source is None:
            return self._with_bounds(found, True, False, progress)
        if isinstance(source, ByParts):
            alive, accuracy = source.at(found.times, progress), source.accuracy
            values = zip(("reliability", "unreliability", "failure_density"), alive, strict=True)
            doubts = with_hazard(below_at(found.times, dict(values), accuracy.floor))
        else:
            own = chain_transient.transient(source, found.times, progress, False, with_points=False)
            alive = np.array([own.reliability, own.unreliability, own.failure_density])
            accuracy, doubts = own.accuracy, own.doubts
        return replace(
            found,
            reliability=alive[UP],
            unreliability=alive[DOWN],
            failure_density=alive[FREQUENCY],
            accuracy=found.accuracy | accuracy,
            doubts=found.doubts + doubts,
        )

    def _with_bounds(
        self, found: Transient, until_failure: bool, with_means: bool, progress: Progress
    ) -> Transient:
        bounds, width, warnings = self._bounds[until_failure].curves(found.times, with_means, progress)
        middles: dict[str, Any] = {
            key: (low + high) / 2 for key, (low, high) in bounds.items() if key != "hazard"
        }
        return replace(
            found,
            bounds={**found.bounds, **bounds},
            warnings=(*found.warnings, *warnings),
            accuracy=found.accuracy | bounded_accuracy(width),
            **middles,
        )
