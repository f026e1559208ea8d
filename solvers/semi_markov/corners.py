"""The times at which fixed times put jumps and corners into the curves."""

from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from solvers.model.chain import Floats

_ORDERS, _MOST = 7, 40_000
_FAINT = 1e-30  # a jump that is left to the control of the step


class Link(NamedTuple):
    """An arc among the states that are solved."""

    source: int
    target: int
    arc: int
    column: int  # of the kernel's firings, then of the delays
    factor: float
    delay: Fraction | None


def corners(
    links: Sequence[Link], deadlines: Sequence[Fraction | None], until: float
) -> tuple[Floats, Floats]:
    """Rising times up to `until`, and at each the lowest derivative that may jump there.

    Whatever is abrupt at time d when starting from a state is as abrupt at d + τ from a state that leads
    there after the fixed time τ. Any other arc smooths it by one order, both at d and at the deadline of
    its source later. When they are too many, the smoothest are left out; that costs steps, not accuracy.
    """
    scale = np.lcm.reduce(np.array([1, *(each.denominator for each in deadlines if each)], object))
    ticks, last = [int((each or 0) * scale) for each in deadlines], Fraction(until) * scale // 1
    into: list[list[Link]] = [[] for _ in deadlines]
    for link in links:
        into[link.target].append(link)
    level = {(state, tick): 1.0 for state, own in enumerate(ticks) for tick in {0, own}}
    seen: set[tuple[int, int]] = set()
    orders: dict[int, int] = {}
    for order in range(_ORDERS):
        waiting, level = list(level.items()), {}
        for (state, tick), size in waiting:
            if (state, tick) in seen or tick > last or len(seen) > _MOST:
                continue
            seen.add((state, tick))
            orders.setdefault(tick, order)
            for link in into[state]:
                later = link.source, tick + ticks[link.source]
                if link.delay is None:
                    level[link.source, tick] = level[later] = size
                elif size * link.factor > _FAINT:
                    waiting.append((later, size * link.factor))
    times = sorted(orders)[1:]
    return np.array([tick / scale for tick in times]), np.array([orders[tick] for tick in times], float)
