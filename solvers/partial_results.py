"""Solving one group of measures at a time, so that one which is slow or refused does not hold up the rest."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from solvers.common.errors import AccuracyError
from solvers.common.progress import Progress, silent
from solvers.measure_keys import FIRST_LIFE, IN_THE_LIMIT, MEANS, POINTS, SURVIVAL
from solvers.model.chain import Chain, Floats
from solvers.numeric.doubts import Doubt
from solvers.numeric.long_run import UNKNOWN, LongRun, joined
from solvers.numeric.steady_solver import DENSE_STATES
from solvers.numeric.transient import Transient, checked_times, unknown_at
from solvers.system import long_run_of, narrowing, transient_of

if TYPE_CHECKING:
    from solvers.system import System

# After a refusal, so many leading stretches of the times are tried, by bisection.
_RETRIES = 3


def limit_or_reason(system: System, progress: Progress = silent) -> LongRun:
    """A and all that follows from the long-run probabilities; NaN with a doubt if they are refused."""
    try:
        return long_run_of(system, progress, with_mttf=False)
    except AccuracyError as error:
        earns = isinstance(system, Chain) and system.rewards is not None
        absent = {"reward_rate"} if not earns else set()
        absent |= set() if system.timeline else {"pfh", "sil"}
        return _refused(system, [key for key in IN_THE_LIMIT if key not in absent], error)


def life_or_reason(system: System, progress: Progress = silent) -> LongRun:
    """The same for the MTTF and the rest of the first life."""
    try:
        return long_run_of(system, progress, with_limit=False)
    except AccuracyError as error:
        return _refused(system, FIRST_LIFE, error)


def long_run_in_part(
    system: System, progress: Progress = silent, with_limit: bool = True, with_mttf: bool = True
) -> LongRun:
    """As `long_run_of`, but it raises AccuracyError only if all that is asked for is refused."""
    if not (with_limit and with_mttf):
        return long_run_of(system, progress, with_limit, with_mttf)
    return _either(limit_or_reason(system, progress), life_or_reason(system, progress))


def arrivals(system: System, progress: Progress = silent) -> Iterator[tuple[LongRun, bool]]:
    """Ever fuller or narrower results, each with whether more may come. The last is `long_run_in_part`."""
    if isinstance(system, Chain) and system.size <= DENSE_STATES and not system.timeline:
        yield long_run_in_part(system, progress), False
        return
    if isinstance(system, Chain) or system.has_exact_limit(progress):
        limit = limit_or_reason(system, progress)
        yield joined(limit, _blank(system)), True
        try:
            for life in narrowing(system, progress, with_limit=False):
                yield joined(limit, life), bool(life.bounds)
        except AccuracyError as error:
            yield _either(limit, _refused(system, FIRST_LIFE, error)), False
        return
    try:
        yield from ((each, bool(each.bounds)) for each in narrowing(system, progress))
    except AccuracyError:
        yield long_run_in_part(system, progress), False


def points_or_reason(
    system: System, times: Floats, progress: Progress, each_state: bool = True, with_means: bool = True
) -> Transient:
    """PA(t) and what comes with it; NaN with a doubt at the times that are refused."""
    earns = isinstance(system, Chain) and system.rewards is not None
    keys = [*POINTS, *(key for key in MEANS if with_means and (earns or key != "reward"))]
    return _where_possible(
        lambda some: transient_of(system, some, progress, each_state, False, with_means), times, keys
    )


def survival_or_reason(system: System, times: Floats, progress: Progress) -> Transient:
    """The same for R(t)."""
    return _where_possible(
        lambda some: transient_of(system, some, progress, False, True, False, False), times, SURVIVAL
    )


def transient_in_part(
    system: System,
    times: ArrayLike,
    progress: Progress = silent,
    each_state: bool = True,
    with_reliability: bool = True,
    with_means: bool = True,
    with_points: bool = True,
) -> Transient:
    """As `transient_of`, but it raises AccuracyError only if all that is asked for is refused."""
    spans = checked_times(times)
    points = survival = unknown_at(spans)
    if with_points:
        points = points_or_reason(system, spans, progress, each_state, with_means)
    if with_reliability:
        survival = survival_or_reason(system, spans, progress)
    found = replace(
        points,
        reliability=survival.reliability,
        unreliability=survival.unreliability,
        failure_density=survival.failure_density,
        accuracy=points.accuracy | survival.accuracy,
        bounds={**points.bounds, **survival.bounds},
        warnings=tuple(dict.fromkeys(points.warnings + survival.warnings)),
        doubts=points.doubts + survival.doubts,
    )
    if found.doubts and np.isnan([found.availability[spans > 0], found.reliability[spans > 0]]).all():
        raise AccuracyError(found.doubts[0].cause)
    return found


def _blank(system: System) -> LongRun:
    unknown = np.full(system.size if isinstance(system, Chain) else 0, np.nan)
    return replace(UNKNOWN, steady=unknown, sojourn=unknown, first_failure=unknown)


def _refused(system: System, keys: Iterable[str], error: AccuracyError) -> LongRun:
    return _blank(system).with_doubts(Doubt(key, str(error), withheld=True) for key in keys)


def _either(limit: LongRun, life: LongRun) -> LongRun:
    if limit.doubts and life.doubts and not (limit.accuracy.methods or life.accuracy.methods):
        raise AccuracyError(limit.doubts[0].cause)
    return joined(limit, life)


def _where_possible(solve: Callable[[Floats], Transient], times: Floats, keys: Collection[str]) -> Transient:
    """A late time is the harder one, so the earlier ones may still be given."""
    try:
        return solve(times)
    except AccuracyError as error:
        cause = str(error)
    distinct, found = np.unique(times), unknown_at(times)
    solved, refused = 0, len(distinct)  # counts of the earliest times
    for _ in range(_RETRIES):
        if (count := (solved + refused) // 2) == solved:
            break
        early, fewest = times <= distinct[count - 1], refused
        refused = count
        with suppress(AccuracyError):
            found, solved, refused = _spread(solve(times[early]), times, early), count, fewest
    if "reward" in keys and found.reward is None:
        found = replace(found, reward=np.full(len(times), np.nan))
    doubts = (Doubt(key, cause, True, distinct[solved:]) for key in keys)
    return replace(found, doubts=(*found.doubts, *doubts))


def _spread(found: Transient, times: Floats, given: np.ndarray) -> Transient:
    """With NaN at the other times."""

    def spread(values: Floats) -> Floats:
        whole = np.full((len(times), *values.shape[1:]), np.nan)
        whole[given] = values
        return whole

    arrays: dict[str, Any] = {k: spread(v) for k, v in vars(found).items() if isinstance(v, np.ndarray)}
    bounds = {key: (spread(low), spread(high)) for key, (low, high) in found.bounds.items()}
    arrays.update(times=times, bounds=bounds)
    return replace(found, **arrays)
