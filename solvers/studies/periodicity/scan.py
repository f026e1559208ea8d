"""Cutting the curve of one period into monotone pieces, at every time scale."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from fractions import Fraction

from flint import arb

from solvers.studies.exact import ball
from solvers.studies.periodicity.flow import Flow, Kind, Point, power_of, step_on

# Given the least and the most that the gap may be on a stretch: is the stretch worth a closer look?
Matters = Callable[[arb, arb], bool]

_HALVINGS = 64
# A slope that dips to zero between two samples bends the curve by at least 1/6 in this measure.
_BEND = 0.05
_EARLIEST = -1100  # no double is smaller than this power of two


def landmarks(flow: Flow, period: int, matters: Matters) -> Iterator[Point]:
    """Points in order of time, between which the curve is monotone wherever that matters."""
    vector = flow.after_inspections(period)
    anchor = point = Point(period, Fraction(0), vector, *flow.read(vector, Fraction(0)), Kind.START)
    yield anchor
    for point in _samples(flow, anchor, matters):
        if point.trend * anchor.trend < 0 and matters(*_reach(anchor, point)):
            yield _turn(flow, anchor, point)
        if point.trend:
            anchor = point
            yield point
    yield replace(point, kind=Kind.END)


def last_where(flow: Flow, point: Point, end: Fraction, holds: Callable[[Point], bool]) -> Point:
    """By bisection, the last point before `end` where `holds`; its doubt is the last step tried."""
    power = power_of(end - point.time)
    while power >= (power_of(point.time) - flow.resolution if point.time else _EARLIEST):
        later = step_on(flow, point, power)
        if later.time < end and holds(later):
            point = later
        power -= 1
    return replace(point, doubt=math.ldexp(2.0, power))


def _samples(flow: Flow, point: Point, matters: Matters) -> Iterator[Point]:
    # A wave that has passed n states is about 1/√n of its time wide.
    density = 4 if flow.size <= 64 else 5 if flow.size <= 256 else 6
    power = min(flow.fastest - 3, -density - 1) if flow.periods is not None else flow.fastest - 3
    while not flow.is_over(point.vector, point.time):
        for _ in range((1 if point.time else 2) << density):
            later = step_on(flow, point, power)
            yield from _filled(flow, point, later, power, matters, _HALVINGS)
            point = later
        power += 1


def _filled(
    flow: Flow, left: Point, right: Point, power: int, matters: Matters, depth: int
) -> Iterator[Point]:
    """`right`, after as many points before it as it takes to follow the curve."""
    if depth and _is_bent(left, right) and matters(*_reach(left, right)):
        middle = step_on(flow, left, power - 1)
        yield from _filled(flow, left, middle, power - 1, matters, depth - 1)
        yield from _filled(flow, middle, right, power - 1, matters, depth - 1)
    else:
        yield right


def _is_bent(left: Point, right: Point) -> bool:
    mean_slope = (right.gap - left.gap) / ball(right.time - left.time)
    return abs(mean_slope - (left.slope + right.slope) / 2) > _BEND * (abs(left.slope) + abs(right.slope))


def _reach(left: Point, right: Point) -> tuple[arb, arb]:
    spread = 2 * ball(right.time - left.time) * abs(left.slope).max(abs(right.slope))
    return left.gap.min(right.gap) - spread, left.gap.max(right.gap) + spread


def _turn(flow: Flow, before: Point, after: Point) -> Point:
    turn = last_where(flow, before, after.time, lambda point: point.slope.mid() * before.trend > 0)
    curvature = abs(after.slope - before.slope) / ball(after.time - before.time)
    # The true extreme lies a little further on, and is that much higher or lower.
    gap = turn.gap + arb(0, (abs(turn.slope) * turn.doubt).upper())
    return replace(turn, gap=gap, kind=Kind.TURN, doubt=turn.doubt + float(turn.slope.rad() / curvature))
