"""Routing: a bend for each arc, and a direction for each self-loop, that the user has not set.

An arc is a parabola whose bend h is the distance of its middle from the chord. At the fraction u of the chord
it is 4u(1 − u)h away, so each state near the chord rules out an interval of h. The arcs between two states
are fanned out into evenly spaced lanes, and the lanes are shifted by the least amount that leaves all those
intervals. Two opposite arcs may instead pass on either side, or be joined in one lane. A self-loop takes a
free compass direction.

The method is our own; it keeps every arc to the one number that the user can drag and the file stores. It
avoids other arcs only in that a pair is narrower where it meets another at a sharp angle. An arc crosses a
state if the detour would be too wide, and no detour is sought when linked pairs of states times states exceed
`_MOST_TESTS`.
"""

import cmath
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from itertools import pairwise
from math import tau
from typing import Any, NamedTuple

import numpy as np

from graph_editor.geometry.arrows import arrow_between, loop_angle, loop_at
from graph_editor.geometry.plane import Point, unit
from graph_editor.geometry.shapes import Arrow, StateShape

_LEAST_CLEARANCE, _CLEARANCE, _EXTRA_CLEARANCE = 2.0, 10.0, 32.0
_ROOM_FOR_A_LABEL, _NARROWEST_PAIR, _MOST_NARROWED = 46.0, 16.0, 120
# Tests of an arc against a state. A larger diagram is too dense for detours to help.
_MOST_TESTS = 400_000
_COMPASS = [cmath.rect(1, tau * step / 8) for step in (0, 1, -1, 2, -2, 3, -3, 4)]

Interval = tuple[float, float]
# The least and greatest bend that would come too near a state, and the margins to try beyond those, in turn.
_Obstacle = tuple[float, float, tuple[float, ...]]


class Link(NamedTuple):
    source: str
    target: str
    bend: float | None = None


def opposite_pairs(links: Sequence[Link], arcs: int) -> dict[int, int]:
    """Each of the first `arcs` links to its opposite, if they alone join two states and neither is bent."""
    ways: dict[tuple[str, str], list[int]] = defaultdict(list)
    for index, link in enumerate(links):
        ways[link.source, link.target].append(index)
    lone = {
        way: index
        for way, (index, *others) in ways.items()
        if not others and index < arcs and links[index].bend is None and way[0] != way[1]
    }
    return {index: lone[way[::-1]] for way, index in lone.items() if way[::-1] in lone}


def route_arcs(
    links: Sequence[Link], states: Mapping[str, StateShape], joined: Iterable[int] = ()
) -> list[Arrow]:
    """`joined` are the links that share a line with their opposites."""
    outlines = tuple((key, state.centre, state.half_width, state.radius) for key, state in states.items())
    return list(_cached_routes(tuple(links), outlines, frozenset(joined)))


# Most edits move nothing.
@lru_cache(maxsize=4)
def _cached_routes(
    links: tuple[Link, ...], outlines: tuple[tuple[str, Point, float, float], ...], joined: frozenset[int]
) -> list[Arrow]:
    states = {key: StateShape(centre, half_width, radius) for key, centre, half_width, radius in outlines}
    bends = _automatic_bends(links, states, joined)
    arrows = {
        index: arrow_between(states[link.source], states[link.target], bends.get(index, link.bend or 0.0))
        for index, link in enumerate(links)
        if link.source != link.target
    }
    for index, link in enumerate(links):
        if link.source == link.target:
            state, degrees = states[link.source], link.bend
            if degrees is None:
                taken = directions_taken(
                    ((links[i], arrow) for i, arrow in arrows.items()), link.source, state
                )
                degrees = loop_angle(free_direction(taken, -1j, 0.9))
            arrows[index] = loop_at(state, degrees)
    for index in joined:
        curve, head, box, bend, *_ = arrows[index]
        arrows[index] = Arrow(curve, head, box, bend, joined=True)
    return [arrows[index] for index in range(len(links))]


def directions_taken(drawn: Iterable[tuple[Link, Arrow]], state_id: str, state: StateShape) -> list[Point]:
    """The directions, from its centre, in which arrows meet a state."""
    taken = []
    for link, arrow in drawn:
        if link.source == state_id:
            taken.append(unit(arrow.curve.start - state.centre))
        if link.target == state_id:
            taken.append(unit(arrow.tip - state.centre))
    return taken


def free_direction(taken: Sequence[Point], preferred: Point, enough: float) -> Point:
    """The compass point nearest to `preferred` with `enough` radians free on each side, or the freest."""

    def room(direction: Point) -> float:
        return round(min([enough, *(abs(cmath.phase(other / direction)) for other in taken)]), 6)

    return max((preferred * turn for turn in _COMPASS), key=room)


def _automatic_bends(
    links: Sequence[Link], states: Mapping[str, StateShape], joined: frozenset[int]
) -> dict[int, float]:
    order = {state_id: place for place, state_id in enumerate(states)}
    bundles: dict[tuple[str, str], list[int]] = defaultdict(list)
    for index, (source, target, _) in enumerate(links):
        if source != target:
            bundles[(source, target) if order[source] < order[target] else (target, source)].append(index)
    bends, angles = {}, _sharpest_angles(list(bundles), states)
    for ((first, last), members), blocked in zip(
        bundles.items(), _obstacles(list(bundles), states), strict=True
    ):
        length = abs(states[last].centre - states[first].centre)
        # Arcs from `first` take the left lanes, so that opposite arcs both bow to their own left.
        members.sort(key=lambda index: links[index].source != first)
        sharing = 2 if members[0] in joined else 1
        lanes = sharing * _lanes(len(members) // sharing, length, angles.get((first, last), tau), blocked)
        for index, lane in zip(members, lanes, strict=True):
            if links[index].bend is None:
                bends[index] = lane if links[index].source == first else -lane
    return bends


def _sharpest_angles(
    pairs: list[tuple[str, str]], states: Mapping[str, StateShape]
) -> dict[tuple[str, str], float]:
    """For each pair of states, the least angle between its chord and another at either end, in radians."""
    fans: dict[str, list[tuple[float, tuple[str, str]]]] = defaultdict(list)
    for pair in pairs if len(pairs) <= _MOST_NARROWED else ():
        for near, far in (pair, pair[::-1]):
            fans[near].append((cmath.phase(states[far].centre - states[near].centre), pair))
    angles: dict[tuple[str, str], float] = {}
    for fan in map(sorted, fans.values()):
        for (first, one), (second, other) in pairwise([*fan, (fan[0][0] + tau, fan[0][1])]):
            # Of two chords in line, one makes a detour.
            if second - first > 0.05:
                angles |= {
                    pair: min(angles.get(pair, tau), round(second - first, 6)) for pair in (one, other)
                }
    return angles


def _lanes(count: int, length: float, angle: float, obstacles: list[_Obstacle]) -> list[float]:
    """The bends of `count` arcs between two states, from left to right."""
    step = min(max(0.15 * length, 24.0), 36.0) if count < 3 else _ROOM_FOR_A_LABEL
    if count == 2:
        # Each arc leaves at 2·step/length to the chord, which has to stay under half the angle to the next.
        step = min(step, max(0.21 * angle * length, _NARROWEST_PAIR))
    lanes = [step * ((count - 1) / 2 - place) for place in range(count)]
    # An arc that is clear already stays: a detour for more room alone could take it across its neighbours.
    if not any(low < lane < high for low, high, _ in obstacles for lane in lanes):
        return lanes
    for turn in range(len(obstacles[0][2])):
        blocked = [(low - margins[turn], high + margins[turn]) for low, high, margins in obstacles]
        if clear := _detour(lanes, blocked, _widest_detour(length)):
            return clear
    return lanes


def _widest_detour(length: Any) -> Any:
    """The largest bend for a chord's length, or an array of them. A wider detour is hard to follow."""
    return np.minimum(0.42 * length, 140 + 0.05 * length)


def _detour(lanes: list[float], blocked: list[Interval], widest: float) -> list[float] | None:
    left, right = _nearest_free([(low - lanes[0], high + lanes[0]) for low, high in blocked])
    shift = left if left <= -right + 1e-6 else right
    left, right = _nearest_free(blocked)
    # A pair parts round a state only if it would bend more by staying together.
    most = min(widest, abs(shift) + lanes[0])
    if len(lanes) == 2 and lanes[0] <= left <= most and -most <= right <= lanes[1]:
        return [left, right]
    return [lane + shift for lane in lanes] if abs(shift) <= widest else None


def _nearest_free(blocked: list[Interval]) -> Interval:
    """The smallest free bend to the left, and to the right."""
    left = right = 0.0
    for low, high in sorted(blocked):
        left = high if low < left < high else left
    for low, high in sorted(blocked, key=lambda interval: -interval[1]):
        right = low if low < right < high else right
    return left, right


def _obstacles(pairs: list[tuple[str, str]], states: Mapping[str, StateShape]) -> list[list[_Obstacle]]:
    """For each pair of states, the ranges of bend at which an arc between them would touch a third."""
    blocked: list[list[_Obstacle]] = [[] for _ in pairs]
    if not 0 < len(pairs) * len(states) <= _MOST_TESTS:
        return blocked
    centres = np.array([state.centre for state in states.values()])
    stretches = np.array([state.half_width - state.radius for state in states.values()])
    radii = np.array([state.radius for state in states.values()])
    starts, ends = (np.array([states[pair[end]].centre for pair in pairs]) for end in (0, 1))
    chords = np.where(ends == starts, 1, ends - starts)
    local = (centres - starts[:, None]) * (1 / chords)[:, None]
    rows, near = np.nonzero((abs(local.real - 0.5) < 0.49) & (abs(local.imag) < 0.6))
    along, lengths = local.real[rows, near], abs(chords[rows])
    aside = -local.imag[rows, near] * lengths
    reach = radii[near] + stretches[near] * abs(chords.imag[rows]) / lengths + _CLEARANCE
    # A parabola of bend h passes 4u(1 − u)h from its chord; where it is steep it needs more room.
    bow = 4 * along * (1 - along)
    reach *= np.hypot(1, np.minimum(4 * abs(1 - 2 * along) * (abs(aside) + reach) / bow / lengths, 1))
    lows, highs = (aside - reach) / bow, (aside + reach) / bow
    matter = (lows < _widest_detour(lengths)) & (highs > -_widest_detour(lengths))
    columns = (each[matter].tolist() for each in (rows, lows, highs, bow))
    for row, low, high, own in zip(*columns, strict=True):
        blocked[row].append((low, high, (_EXTRA_CLEARANCE * own, 0.0, (_LEAST_CLEARANCE - _CLEARANCE) / own)))
    return blocked
