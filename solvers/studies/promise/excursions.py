"""The count of down visits after a long up time, from the short excursions out of one home state.

The home state is left at the rate λ. With z marking down visits and s transforming up time, let E be the
transform of an excursion, B that of the up time within one, and A and D the same for the way home from the
start. The count by the up time u has the transform D + A·(1 + λB)/(s + λ − λE). If σ − λ > λ·E(−σ) at z = 1,
then by Rouché's theorem it has one pole s* outside the circle |s + a| = a − σ for each |z| ≤ 1. The count is
that pole's term, C·exp(u·s*), and Cauchy's estimate on the circle bounds the rest by a multiple of e^(−σu).
s* and C are series in z, kept as counts. The work does not grow with u.

Reference: Feller, An Introduction to Probability Theory and Its Applications, vol. 1, chapters XI and XIII.
"""

import math
from typing import NamedTuple

import numpy as np

from solvers.common import limits
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.model.chain import Floats
from solvers.studies.promise.visits import Visits

_MOST_COUNT = 8_000
_MOST_TERMS = 120
_NEGLIGIBLE = 1e-26
_DUST = 1e-60  # products of smaller terms would underflow, which is slow


class NoShortcut(Exception):
    """The chain does not come home soon enough, or the period is too short."""


class _Way(NamedTuple):
    """Until the home state. Row n of a table is the count after n up visits."""

    ends: Floats
    stays: Floats  # of starting up visit n + 1
    lost: float


def home_state(visits: Visits) -> int | None:
    """The up state that is left far more slowly than the others, if every up state leads back to it."""
    from scipy.sparse.csgraph import breadth_first_order

    chain = visits.chain
    exits = np.where(chain.operable & (visits.exits > 0), visits.exits, np.inf)
    slowest = exits[home := int(exits.argmin())]
    if not slowest < visits.up_speed / 4 or np.count_nonzero(exits <= 2 * slowest) > 1:
        return None
    returning = breadth_first_order(chain.rates.incoming, home, return_predecessors=False)
    return home if chain.operable[returning].sum() == chain.operable.sum() else None


class LongCount:
    """The count of down visits by any up time from `shortest` to `longest`."""

    def __init__(
        self, visits: Visits, most: int, shortest: float, longest: float, progress: Progress
    ) -> None:
        chain, speed, self._progress = visits.chain, visits.up_speed, progress
        if (home := home_state(visits)) is None or most > _MOST_COUNT:
            raise NoShortcut
        rate = float(visits.exits[home])
        _, targets, rates = chain.rates.rows(np.array([home]))
        leaving = np.bincount(targets, rates / rate, chain.size).astype(float)
        away, first = (_way(visits, s, home, most, shortest, progress) for s in (leaving, chain.start))
        rest = (most + 2) * _remainder(away, first, rate / speed, speed * shortest)
        if not rest < _NEGLIGIBLE:
            raise NoShortcut
        self.lost = first.lost + away.lost * rate * longest + rest
        self.rounding = 1e-14 * (len(away.ends) + most)

        # From here s is in units of the speed, and each transform is a series in −s.
        share, one = rate / speed, _one(most + 2)
        radius = 2.5 * share * (away.ends[:, 1:].sum() + away.lost)
        ends = _moments(away.ends, 0, radius)
        # E − 1, with no cancellation.
        ends[0, 0] = -(ends[0, 1:].sum() + away.lost)
        slopes = ends[1:] * np.arange(1, len(ends))[:, None]
        pole = np.zeros(most + 2)
        for _ in range(_MOST_TERMS):
            before, pole = pole, share * self._series(ends, -pole)
            if (abs(pole - before) <= 2e-15 * abs(pole) + _NEGLIGIBLE**1.5).all():
                break
            # The slope at z = 0 makes this nearly Newton's method.
            pole = before + (pole - before) / (1 + share * slopes[0, 0])
        else:
            raise NoShortcut
        if abs(pole).sum() > radius:
            raise NoShortcut
        stays = one + share * self._series(_moments(away.stays, 1, radius), -pole)
        weight = self._product(self._series(_moments(first.ends, 0, radius), -pole), stays)
        weight = self._product(weight, self._inverse(one + share * self._series(slopes, -pole)))
        self._pole, self._shortest = pole * speed, shortest
        self._count = self._product(weight, self._exponential(self._pole * shortest))

    def count(self, up_time: float) -> Floats:
        later = self._exponential(self._pole * (up_time - self._shortest))
        return np.maximum(self._product(self._count, later), 0)

    def _product(self, one: Floats, other: Floats) -> Floats:
        """The count of a sum."""
        self._progress(tr("Counting the downtime"), None)
        size, product = len(one) - 1, np.zeros(len(one))
        first, second = (each[: np.flatnonzero(each[:-1]).max(initial=0) + 1] for each in (one, other))
        whole = np.convolve(first, second)
        product[: min(size, len(whole))] = whole[:size]
        product[-1] = whole[size:].sum() + one[-1] * other.sum() + other[-1] * one[:-1].sum()
        return np.where(abs(product) > _DUST, product, 0)

    def _series(self, terms: Floats, argument: Floats) -> Floats:
        total = terms[-1]
        for term in terms[-2::-1]:
            total = self._product(total, argument) + term
        return total

    def _inverse(self, count: Floats) -> Floats:
        """1/(1 − r) = (1 + r)(1 + r²)(1 + r⁴)…"""
        one = _one(len(count))
        total, rest = one / count[0], one - count / count[0]
        if abs(rest).sum() > 0.9:
            raise NoShortcut
        while rest.any():
            total, rest = total + self._product(total, rest), self._product(rest, rest)
        return total

    def _exponential(self, count: Floats) -> Floats:
        """By scaling and squaring. The constant term is taken out, as the others are nearly all positive."""
        halvings = max(math.frexp(abs(count).sum())[1] + 4, 0)
        rest = np.append(0, count[1:]) / 2**halvings
        total = term = _one(len(count))
        order = 0
        while abs(term).sum() > _NEGLIGIBLE**1.5:
            order += 1
            term = self._product(term, rest) / order
            total = total + term
        total = total * math.exp(count[0] / 2**halvings)
        for _ in range(halvings):
            total = self._product(total, total)
        return total


def _one(size: int) -> Floats:
    return np.eye(1, size)[0]


def _way(visits: Visits, start: Floats, home: int, most: int, up_time: float, progress: Progress) -> _Way:
    most_up = min(visits.up_speed * up_time, limits.PROMISE_CELLS / 2 / most)
    if most_up < 1:
        raise NoShortcut
    seen = []
    for each in visits.walk(start, most, math.inf, home):
        progress(tr("Counting the downtime"), None)
        seen.append(each)
        # What is left must fall fast enough to be negligible within the limits.
        spent = max(each.up[-1] / most_up, each.work / visits.most_work / 2)
        if each.left > 1e2 * _NEGLIGIBLE**spent or each.up[0] > most_up or each.work > visits.most_work:
            raise NoShortcut
        if each.left < _NEGLIGIBLE:
            break
    ends, stays = np.zeros((2, max(each.up[0] for each in seen) + 1, most + 2))
    for each in seen:
        ends[each.up, each.down], stays[each.up, each.down] = each.home, each.operable
        # Past `most`, the rest of the way makes no difference.
        ends[each.up[-1], -1] += each.beyond
    return _Way(ends, stays, each.dropped + min(each.left, _NEGLIGIBLE * len(each.up)))


def _remainder(away: _Way, first: _Way, share: float, visits: float) -> float:
    """The least of Cauchy's estimates over some circles, with the up speed as the unit of rate."""
    best = math.inf
    totals = [table.sum(axis=1) for table in (away.ends, away.stays, first.ends, first.stays)]
    for sigma in np.geomspace(2 * share, 0.9, 200):
        with np.errstate(over="ignore", invalid="ignore"):
            e, b, a, d = (each @ (1 - sigma) ** -np.arange(len(each), dtype=float) for each in totals)
            if (gap := sigma - share - share * e) > 0:
                size = d / (1 - sigma) + a * (1 + share * b / (1 - sigma)) / gap
                best = min(best, size * math.exp(-sigma * visits))
    return best


def _moments(table: Floats, shift: int, radius: float) -> Floats:
    """Σ table[n]·(1 + s)^−(n + shift) as a series in −s, with the terms that matter for |s| ≤ `radius`."""
    powers, weights = np.arange(len(table)) + shift, np.ones(len(table))
    terms: list[Floats] = []
    for order in range(_MOST_TERMS):
        terms.append(weights @ table)
        if order and terms[-1].sum() * radius**order < _NEGLIGIBLE * radius + _DUST:
            return np.array(terms)
        weights = weights * (powers + order) / (order + 1)
        if weights[-1] > 1e290:
            break
    raise NoShortcut
