"""Roots of g(x) = ln(measure / target), as x runs over many orders of magnitude.

g is sampled along geometric sequences. A change of sign brackets a root; so does a local minimum of |g|
that turns out, on minimising, to cross zero. Brent's method then finds the root to a double's precision.
Its relative error is estimated as the rounding of g over the slope dg/d(ln x). Two roots between
neighbouring samples are missed unless the samples show that minimum.

Reference: Brent, Algorithms for Minimization without Derivatives (1973); its root finder is in chapter 4.
"""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from itertools import chain, zip_longest

from solvers.common.errors import AccuracyError, InputError

Gap = Callable[[float], float]  # the logarithm of the measure over its target

# A gap this small may be rounding alone.
NOISE = 2e-14
_SLOPE_STEP = 1e-4
_LARGEST_GAP = 1e3
# For a gap that is costly to find: the decades from the start that are tried, and the root's tolerance.
_STRIDES = (0.5, 1, 1.5, 2, 3, 4, 6, 9, 13, 18)
_ROUGH, _ROUGH_HALVINGS = 1e-7, 8


@dataclass(frozen=True)
class Root:
    value: float
    error: float  # relative

    def error_with(self, doubt: float) -> float:
        """The same, when the gap may be off by `doubt`."""
        return self.error * max(doubt / (NOISE / 10), 1)


def log_ratio(value: float, target: float) -> float:
    return -_LARGEST_GAP if value / target <= 0 else min(math.log(value / target), _LARGEST_GAP)


def decades(centre: float, first: int, last: int, per_decade: int) -> list[float]:
    direction = 1 if last > first else -1
    steps = range(first * per_decade, last * per_decade + direction, direction)
    return [centre * 10 ** (step / per_decade) for step in steps]


def first_root(gap: Gap, *sequences: Iterable[float], tolerance: float = 1e-15) -> Root | None:
    """The root that is met first when the sequences are taken side by side.

    `gap` may raise InputError where the model has no meaning, such as a coverage above 1.
    """
    gap = cache(_nan_where_invalid(gap))
    brackets = chain.from_iterable(zip_longest(*(_brackets(gap, sequence) for sequence in sequences)))
    roots = (_root(gap, bracket[0], bracket[1], tolerance) for bracket in brackets if bracket)
    return next((root for root in roots if root), None)


def rough_root(
    gap: Gap, start: float, is_last: Callable[[float], bool], most: float = math.inf
) -> Root | None:
    """As `first_root`, in a few dozen samples, for a gap that is costly and taken to be monotonic.

    A side ends where the gap has grown twice running, at `most`, or at a value that `is_last`.
    """
    gap = cache(_nan_where_invalid(gap))

    def side(direction: int) -> Iterator[tuple[float, float] | None]:
        values = (min(start * 10 ** (direction * stride), most) for stride in (0, *_STRIDES))
        previous, rises = start, 0
        for value in _with_edges(gap, values, _ROUGH_HALVINGS):
            if math.isnan(gap(value)):
                return
            yield (previous, value) if gap(previous) * gap(value) <= 0 and value != previous else None
            rises = rises + 1 if abs(gap(value)) > abs(gap(previous)) + _ROUGH else 0
            if rises == 2 or is_last(value):
                return
            previous = value

    brackets = chain.from_iterable(zip_longest(side(1), side(-1)))
    roots = (_root(gap, bracket[0], bracket[1], _ROUGH) for bracket in brackets if bracket)
    return next((root for root in roots if root), None)


def _nan_where_invalid(gap: Gap) -> Gap:
    def tolerant(value: float) -> float:
        try:
            return gap(value)
        except AccuracyError:
            raise
        except InputError:
            return math.nan

    return tolerant


def _brackets(gap: Gap, sequence: Iterable[float]) -> Iterator[tuple[float, float] | None]:
    """For each step of the sequence, two values with the root between them, or None."""
    recent: list[float] = []
    for value in _with_edges(gap, sequence):
        if not abs(gap(value)) > NOISE:
            yield None
            continue
        recent = [*recent[-2:], value]
        crossed = len(recent) > 1 and gap(recent[-2]) * gap(value) < 0
        yield (recent[-2], value) if crossed else _bracket_at_minimum(gap, recent)


def _with_edges(gap: Gap, sequence: Iterable[float], halvings: int = 2000) -> Iterator[float]:
    """The sequence, and the last usable value wherever it enters or leaves the usable ones."""
    previous = None
    for value in sequence:
        if previous is not None and math.isnan(gap(previous)) != math.isnan(gap(value)):
            inside, outside = (value, previous) if math.isnan(gap(previous)) else (previous, value)
            for _ in range(halvings):
                if (middle := (inside + outside) / 2) in (inside, outside):
                    break
                inside, outside = (inside, middle) if math.isnan(gap(middle)) else (middle, outside)
            yield inside
        yield value
        previous = value


def _bracket_at_minimum(gap: Gap, recent: list[float]) -> tuple[float, float] | None:
    """A bracket where the gap turns back between three samples, having crossed zero unseen."""
    from scipy.optimize import minimize_scalar

    side = math.copysign(1, gap(recent[0]))
    sizes = [gap(value) * side for value in recent]
    if len(recent) < 3 or not 0 < sizes[1] < min(sizes[0], sizes[2]) - NOISE * max(1, sizes[1]):
        return None
    bounds, options = sorted([recent[0], recent[2]]), {"xatol": 1e-9 * abs(recent[1])}
    lowest = minimize_scalar(lambda x: side * gap(float(x)), bounds=bounds, method="bounded", options=options)
    return (recent[0], float(lowest.x)) if lowest.fun < 0 else None


def _root(gap: Gap, one: float, other: float, tolerance: float) -> Root | None:
    from scipy.optimize import brentq

    try:
        value = brentq(gap, one, other, xtol=1e-300, rtol=tolerance, maxiter=300)
    except ValueError:  # the model has no meaning somewhere between the two
        return None
    if not abs(gap(value)) < 1e-3:  # a jump, such as to an infinite MTTF
        return None
    changes = [abs(gap(value * (1 + step)) - gap(value)) for step in (-_SLOPE_STEP, _SLOPE_STEP)]
    slope = max((change / _SLOPE_STEP for change in changes if change > 0), default=0)
    return Root(value, NOISE / 10 / slope if slope else 1.0)
