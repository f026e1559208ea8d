"""The line of one arrow, from rim to rim."""

import cmath
from math import radians

from graph_editor.geometry.plane import Curve, Point, unit
from graph_editor.geometry.shapes import HEAD_LENGTH, Arrow, StateShape

_TIP_GAP = 1.0
_SHAFT_END = 0.7 * HEAD_LENGTH
_LOOP_REACH, _LOOP_FEET, _LOOP_FLARE = 58.0, 11.0, cmath.rect(1, radians(27))
_START_LENGTH = 30.0
_LARGEST_BEND = 1e5


def arrow_between(source: StateShape, target: StateShape, bend: float) -> Arrow:
    bend = min(max(bend, -_LARGEST_BEND), _LARGEST_BEND)
    whole = Curve.bowed(source.centre, target.centre, bend)
    backwards = Curve(*whole[::-1])
    low, high = _leaving(whole, source, 0.0), 1 - _leaving(backwards, target, _TIP_GAP)
    if low >= high:
        # The states overlap. A stub between their centres keeps the arc within reach.
        low, high = 0.3, 0.7
    return _headed(whole, low, high, bend)


def loop_at(state: StateShape, degrees: float) -> Arrow:
    """A self-loop that points `degrees` clockwise from straight up."""
    outwards = cmath.rect(1, radians(degrees - 90))
    middle = state.rim(outwards) - state.centre
    start, end = (state.rim(middle + side * 1j * outwards * _LOOP_FEET) for side in (-1, 1))
    reach = outwards * _LOOP_REACH
    whole = Curve(start, start + reach / _LOOP_FLARE, end + reach * _LOOP_FLARE, end + outwards * _TIP_GAP)
    return _headed(whole, 0.0, 1.0, degrees)


def start_mark(state: StateShape, outwards: Point) -> Arrow:
    tip = state.rim(outwards) + unit(outwards) * _TIP_GAP
    return _headed(Curve.bowed(tip + unit(outwards) * _START_LENGTH, tip), 0.0, 1.0, 0.0)


def bend_through(source: Point, target: Point, point: Point) -> float:
    """The bend that takes the arc through `point`."""
    if source == target:
        return loop_angle(point - source)
    local = (point - source) / (target - source)
    along = min(max(local.real, 0.2), 0.8)
    return -local.imag * abs(target - source) / (4 * along * (1 - along))


def loop_angle(outwards: Point) -> float:
    return cmath.phase(outwards * 1j) / radians(1)


def _headed(whole: Curve, low: float, high: float, bend: float) -> Arrow:
    shaft_end = high - min(_SHAFT_END / (abs(whole.velocity(high)) or 1.0), (high - low) / 2)
    return Arrow(whole.between(low, shaft_end), whole.at(high), bend)


def _leaving(curve: Curve, state: StateShape, gap: float) -> float:
    """The t at which a curve from the state's centre is `gap` outside it."""
    t, point = 0.0, state.centre + curve.velocity(0.0)
    # Each round aims at the rim in the direction of the last guess; the curve is nearly straight there.
    for _ in range(6):
        wanted = abs(state.rim(point - state.centre) - state.centre) + gap
        missing = wanted - (abs(point - state.centre) if t else 0.0)
        if abs(missing) < 0.15:
            break
        t = min(max(t + missing / (abs(curve.velocity(t)) or 1.0), 1e-6), 1.0)
        point = curve.at(t)
    return t
