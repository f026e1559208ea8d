"""When the probability P(t) of a set of states peaks, and when it first reaches a level.

P(t) is a polynomial on each step, so its turns are the roots of the derivative, and none is missed. The
horizon is doubled until nothing later can matter: P is an average of its earlier values from all states, so
it stays within their range over any stretch that outlasts every holding time. The time is then found anew
with a finer tolerance, and its error is estimated from the solution of the lower degree.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction

import numpy as np
from numpy.polynomial import legendre
from scipy.optimize import brentq

from solvers.common.errors import AccuracyError
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.model.chain import Flags, Floats
from solvers.notation.numbers import Probability, rounded
from solvers.numeric.absorption import limit_of
from solvers.semi_markov.curves import PROMISED
from solvers.semi_markov.kernel import basis
from solvers.semi_markov.process import SemiMarkov
from solvers.semi_markov.renewal import Equations, Piecewise, Solver

_SCANNING, _FINAL = 1e-6, 1e-8
_TIE, _JUMP, _SETTLED = 1e-8, 1e-5, 1e-7  # relative
_NOTHING = 1e-16
_DOUBLINGS = 200


@dataclass(frozen=True)
class Found:
    """`t` is None when there is no such time; `probability` is then the supremum, for a peak."""

    t: float | None
    probability: float | None = None
    jump: float | None = None  # the fixed time that the supremum comes just before, or that passes the level
    warnings: tuple[str, ...] = ()


class _Search:
    def __init__(self, process: SemiMarkov, chosen: Flags, progress: Progress) -> None:
        values = np.column_stack([chosen, ~chosen, np.zeros(process.size)])
        self.equations = Equations(process, values, np.outer(np.ones(len(process.clocks)), [0, 0, 1]))
        self.progress = progress
        self.limit = limit_of(process, progress).probabilities @ values[:, :2]
        means = process.means[self.equations.states]
        self._first = 2 * float(means[means < math.inf].max(initial=0)) or 1.0

    def answer(
        self, find: Callable[[Piecewise], Found], is_final: Callable[[Found, Floats, bool], bool]
    ) -> Found:
        """`is_final` gets the least and most of P and 1 − P at all later times, and whether P has settled."""
        solver, until, doubts = Solver(self.equations, np.zeros(0), _SCANNING, self.progress), self._first, []
        for _ in range(_DOUBLINGS):
            try:
                solver.extend(until)
            except AccuracyError as reason:
                if not solver.end or (found := find(solver.coarse.curves)).t is None:
                    raise
                doubts.append(tr("This is not certain: {reason}.", reason=reason))
                break
            found = find(solver.coarse.curves)
            if is_final(found, *self._future(solver)):
                break
            until *= 2
        else:
            raise AccuracyError(tr("the probabilities do not settle in any time that can be searched"))
        if time := found.t or found.jump:
            solver = Solver(self.equations, np.array([time]), _FINAL, self.progress)
            solver.extend(1.2 * time)
            fine, coarse = map(find, solver.curves())
            times = [each.t or each.jump or math.inf for each in (fine, coarse)]
            # A curve that is flat to the last digit gives another time whenever it is asked.
            drift = abs(times[0] / time - 1)
            error = max(abs(times[1] / times[0] - 1), drift if drift > 0.01 else 0, solver.rounding)
            found = fine if times[0] < math.inf else found
            if not error <= PROMISED:
                words = tr(
                    "The curve is so flat here that the time is known only to a relative error of {error}."
                )
                doubts.append(words.format(error=rounded(error if error < 1 else 1, 1).plain))
        return replace(found, warnings=tuple(doubts))

    def _future(self, solver: Solver) -> tuple[Floats, bool]:
        edges, half = solver.coarse.edges, np.array([solver.end / 2])
        lingering = (
            r.survival(half)[0] for r in self.equations.races if not r.is_endless and r.end > half[0]
        )
        if max(lingering, default=0) > 1e-12:
            return np.array([[0.0, 0.0], [1.0, 1.0]]), False
        terms = solver.coarse.history[:, np.searchsorted(edges, half[0], "right") - 1 : len(edges) - 1, :, :2]
        values = basis(np.linspace(0, 1, 65), terms.shape[2]) @ terms
        least, most = values.min(axis=(1, 2)), values.max(axis=(1, 2))
        ends = self.equations.start @ least, self.equations.start @ most
        slack = (_SETTLED + solver.rounding) * self.limit + 1e-13
        settled = all((abs(end - self.limit) <= slack).all() for end in ends)
        return np.array([least.min(axis=0), most.max(axis=0)]), settled


def highest(process: SemiMarkov, chosen: Flags, progress: Progress) -> Found:
    search = _Search(process, chosen, progress)

    def find(curves: Piecewise) -> Found:
        times, values, is_left = _turns(curves)
        # Whichever of the two is small holds the digits.
        side = int(values[:, 0].max() > 0.5)
        heights, limit = (each * (1 - 2 * side) for each in (values[:, side], search.limit[side]))
        slack = _TIE * abs(heights.max()) + _NOTHING
        is_summit = np.append(np.diff(heights) <= 1e-4 * slack, True)
        best = int(np.argmax(is_summit & (heights >= heights.max() - slack)))
        is_sudden = best == 0 or is_left[best - 1]
        if heights[best] <= limit + (-20 if is_sudden or is_left[best] else 20) * slack:
            return Found(None, _probability(search.limit))
        if is_left[best]:
            return Found(None, _probability(values[best]), float(times[best]))
        return Found(float(times[best]), _probability(values[best]))

    def is_final(found: Found, bounds: Floats, settled: bool) -> bool:
        assert isinstance(found.probability, Probability)
        height, rest = float(found.probability), float(found.probability.complement)
        is_above = (
            bounds[1, 0] <= height * (1 + _TIE)
            if height < 0.5
            else bounds[0, 1] >= rest * (1 - _TIE) - _NOTHING
        )
        return (
            settled
            or (rest <= 0 and found.t is not None)
            or (is_above and (found.t, found.jump) != (None, None))
        )

    return search.answer(find, is_final)


def first_reaching(process: SemiMarkov, chosen: Flags, level: Fraction, progress: Progress) -> Found:
    """A fixed time may carry P past the level, and that is then the time."""
    search, side = _Search(process, chosen, progress), int(level > 0.5)
    wanted, asked = float(1 - level if side else level), Probability(float(level), float(1 - level))
    if abs(process.start @ (chosen != side) - wanted) <= 1e-14 * wanted:
        return Found(0.0, asked)
    is_limit = abs(search.limit[side] - wanted) <= _SETTLED * wanted

    def find(curves: Piecewise) -> Found:
        times, values, is_left = _turns(curves)
        gaps = (values[:, side] - wanted) * np.sign(process.start @ (chosen != side) - wanted)
        is_sudden = np.append(False, is_left[:-1])
        # A curve that only settles towards the level never reaches it.
        passed = np.where(is_sudden, gaps <= 1e-13 * wanted + 1e-30, gaps < -_SETTLED * wanted * is_limit)
        passed &= is_sudden | (wanted > 0)
        if not passed.any():
            return Found(None)
        after = int(passed.argmax())
        if is_sudden[after]:
            return Found(float(times[after]), _probability(values[after]), float(times[after]))
        low, high = times[np.flatnonzero(gaps[:after] > 0).max(initial=0)], times[after] * (1 - 1e-13)

        def gap(time: float) -> float:
            return float(curves.at(np.array([time]))[0, side] - wanted)

        return Found(brentq(gap, low, high, xtol=1e-300) if gap(low) * gap(high) < 0 else float(high), asked)

    def is_final(found: Found, bounds: Floats, settled: bool) -> bool:
        is_clear = not bounds[0, side] * (1 - 1e-4) <= wanted <= bounds[1, side] * (1 + 1e-4)
        is_near = 0 < wanted < 1e-12 and search.limit[side] < wanted
        if settled and is_near and found.t is None and not is_clear:
            raise AccuracyError(tr("with laws, a falling probability cannot be followed to so low a level"))
        return found.t is not None or settled or (is_clear and wanted > 0)

    return search.answer(find, is_final)


def _probability(both: Floats) -> Probability:
    inside, outside = np.maximum(both, 0) / np.maximum(both, 0).sum()
    return Probability(float(inside), float(outside))


def _turns(curves: Piecewise) -> tuple[Floats, Floats, Flags]:
    """Times between which P is monotone, P and 1 − P at them, and which are the instants before a jump."""
    times: list[float] = []
    values: list[Floats] = []
    is_left: list[bool] = []
    for start, end, terms in zip(
        curves.edges[:-1], curves.edges[1:], curves.coefficients[..., :2], strict=True
    ):
        small = terms[:, terms[0].argmin()]
        slope = legendre.legder(small)
        is_plain = abs(slope[0]) > abs(slope[1:]).sum() or abs(slope).max() <= 1e-13 * abs(small[0]) + 1e-30
        roots = (
            np.zeros(0) if is_plain else legendre.legroots(legendre.legtrim(slope, 1e-15 * abs(slope).max()))
        )
        inner = np.sort(roots.real[(abs(roots.imag) < 1e-9) & (abs(roots.real) < 1 - 1e-9)])
        shares = np.concatenate([[0.0], (inner + 1) / 2, [1.0]])
        own = basis(shares, len(terms)) @ terms
        if values:
            is_left[-1] = bool((abs(own[0] - values[-1]) > _JUMP * abs(own[0]) + 1e-12).any())
            if not is_left[-1]:
                del times[-1], values[-1], is_left[-1]
        times += [*(start + (end - start) * shares[:-1]), end]
        values += list(own)
        is_left += [False] * len(shares)
    return np.array(times), np.array(values), np.array(is_left)
