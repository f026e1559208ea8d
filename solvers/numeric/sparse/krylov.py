"""p(0)·exp(Qt) at any rate × time, by Arnoldi's process on the resolvent R = (I − γQ)⁻¹.

Fast modes vanish under R, so a few dozen products span all the slow ones, and the exponential is taken
of the small projected matrix. Each state is scaled by its own probability, so that small ones keep
their digits.

The process stops when the differences from the two previous approximations are within 2e-10 of each
observable. They share their rounding, which grows with the number of products and swamps a value that has
decayed. So in those cases a second projection with another γ gives the error. Values too small to be within
1e-9 are reported through `Accuracy.floor`.

Reference: van den Eshof and Hochbruck, "Preconditioning Lanczos approximations to the matrix
exponential", SIAM J. Sci. Comput. 27 (2006).
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
from scipy import linalg

from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.model.chain import Chain, Flags, Floats
from solvers.model.classes import Classes, classify
from solvers.numeric.accuracy import LARGE_CHAIN_ERROR, Accuracy, resolved
from solvers.numeric.sparse.resolvent import Resolvent
from solvers.numeric.trajectory import Trajectory

_MOST_PRODUCTS = 80
_SHIFTS = 0.085, 0.1  # γ over the longest time
_FEW_PRODUCTS, _DECAYED_SHARE = 16, 1e-4
_AIM = 2e-10
_EXHAUSTED = 1e-12
# Each state is measured against its own size, down to the first of these that lets the process converge.
_LEAST_SCALES = (1e-40, 1e-8)
_DECAYED = 760  # e to the minus this is 0 in doubles
_STILL_PASSING = 0.02
_NOT_TRIANGULAR = 1e-305
_PATIENCE, _LOW_FLOOR, _HIGHEST_FLOOR = 8, 1e-30, 1e-3


def trajectory(
    chain: Chain, times: Floats, observables: Floats, each_state: bool, progress: Progress
) -> Trajectory | None:
    """For times within a factor of a few of each other; None when it does not converge."""
    classes = classify(chain.rates, chain.start)
    # One more observable tells how much has reached the closed classes.
    request = _Request(times, np.vstack([observables, classes.closed]), each_state, _SHIFTS[0])
    found, products = _projected(chain, classes, request, progress)
    if not found or (products <= _FEW_PRODUCTS and (found.now >= _DECAYED_SHARE * found.mean).all()):
        return found
    other = _projected(chain, classes, replace(request, shift=_SHIFTS[1]), progress)[0]
    if not other:
        return None
    pairs = (found.now, other.now), (found.mean, other.mean), (found.probabilities, other.probabilities)
    (now, mean, states), floors = zip(*(resolved((a + b) / 2, 2 * abs(a - b)) for a, b in pairs), strict=True)
    if max(floors[:2]) > _HIGHEST_FLOOR:
        return None
    return Trajectory(now, mean, states, found.accuracy | other.accuracy | Accuracy(floor=max(floors)))


def _projected(
    chain: Chain, classes: Classes, request: "_Request", progress: Progress
) -> tuple[Trajectory | None, int]:
    """With the most products that a process took."""
    passing = classes.reachable & ~classes.closed
    for least in _LEAST_SCALES:
        projection = first = _Projection(chain, classes.reachable, request, least, progress)
        found = projection.trajectory(classes.closed)
        if found and passing.any():
            if found.now[:, -1].max() > 1 - _STILL_PASSING:
                # Beside the closed classes, the little that is left would drown in rounding.
                projection = _Projection(chain, passing, request, least, progress)
            rest = projection.trajectory(passing, np.vstack([found.now, found.mean]))
            found = rest and found + rest
        if found:
            observed = replace(found, now=found.now[:, :-1], mean=found.mean[:, :-1])
            return observed, max(first.products, projection.products)
    return None, 0


@dataclass(frozen=True, eq=False)
class _Request:
    times: Floats
    observables: Floats
    each_state: bool
    shift: float


class _Projection:
    """Arnoldi's process on the states `followed`."""

    def __init__(
        self, chain: Chain, followed: Flags, request: _Request, least: float, progress: Progress
    ) -> None:
        self._states, self._request, self._least = np.flatnonzero(followed), request, least
        shift = request.shift * request.times.max()
        self._spans, self.products, self._exhausted = request.times / shift, 0, False

        def report(stage: str = "", done: float | None = None) -> None:
            progress(tr("Stepping through time"), 1 - 0.9**self.products)

        self._report = report
        self._resolvent = Resolvent(chain.rates, self._states, shift, report)
        # Beginning after one product keeps a start that is left at once from setting the scale.
        self._first = self._resolvent(chain.start[self._states])
        observables = request.observables[:, self._states]
        smallest = min(
            (observable @ self._first / observable.max() for observable in observables if observable.any()),
            default=1.0,
        )
        self._least_scale = max(min(least, 1e-6 * smallest), least**3) if least == _LEAST_SCALES[0] else least
        self._scale = np.maximum(self._first, self._least_scale)
        self._product = self._resolvent.relative_to(self._scale)
        self._basis = np.empty((_MOST_PRODUCTS + 1, len(self._states)))
        self._hessenberg = np.zeros((_MOST_PRODUCTS + 1, _MOST_PRODUCTS))
        self._basis[0] = self._first / self._scale

    def trajectory(self, read: Flags, besides: Floats | float = 0.0) -> Trajectory | None:
        """The part of each reading that comes from the states `read`, to be added to `besides`."""
        weights = self._scale * read[self._states]
        seen = self._request.observables[:, self._states] * weights
        best, patience = None, _PATIENCE
        for found in self._trajectories(read, seen, weights, besides):
            # The observables have settled; single states may still gain digits.
            if best is None or found.accuracy.floor < best.accuracy.floor / 2:
                best, patience = found, _PATIENCE
            patience -= 1
            if not (patience and self._request.each_state and best.accuracy.floor > _LOW_FLOOR):
                break
        return best

    def _trajectories(
        self, read: Flags, seen: Floats, weights: Floats, besides: Floats | float
    ) -> Iterator[Trajectory]:
        for latest, differences in self._estimates():
            basis = self._basis[: latest.shape[1]]
            on_observables = basis @ seen.T
            values, errors = latest @ on_observables, abs(differences @ on_observables).max(axis=0)
            if (errors <= _AIM * np.maximum(values + besides, self._least)).all():
                values, floor = resolved(values, errors, besides)
                times = len(self._spans)
                if self._has_unscaled(seen, weights):
                    floor = max(floor, self._least_scale * len(weights))
                probabilities = np.zeros((times, len(read) if self._request.each_state else 0))
                if self._request.each_state:
                    each = latest[:times] @ basis * weights
                    each_error = abs(differences[:, :times] @ basis).max(axis=0) * weights
                    probabilities[:, self._states], state_floor = resolved(each, each_error)
                    floor = max(floor, state_floor)
                accuracy = Accuracy(("rational krylov",), LARGE_CHAIN_ERROR, floor) | self._resolvent.accuracy
                yield Trajectory(values[:times], values[times:], probabilities, accuracy)

    def _has_unscaled(self, seen: Floats, weights: Floats) -> bool:
        """Whether something that is asked for lies below the scale, where the process does not see it."""
        if self._request.each_state and (self._basis[0][weights > 0] < 1).any():
            return True
        return bool((seen @ self._basis[0] < 0.5 * seen.sum(axis=1)).any())

    def _estimates(self) -> Iterator[tuple[Floats, Floats]]:
        """Ever better coefficients (each time, then each mean), and their differences from the two before."""
        recent: list[Floats] = []
        for size in range(max(self.products - 2, 1), _MOST_PRODUCTS + 1):
            if size > self.products:
                self._extend()
            with np.errstate(all="ignore"):
                latest = np.vstack(_functions(self._hessenberg[:size, :size], self._spans, len(self._states)))
            recent = [*(np.pad(old, ((0, 0), (0, 1))) for old in recent[-2:]), latest]
            sound = np.isfinite(recent).all() and abs(latest).max() < 1e100
            if self._exhausted and size == self.products:
                if np.isfinite(latest).all():
                    yield latest, np.zeros((1, *latest.shape))
                return
            if len(recent) == 3 and sound:
                yield latest, np.array(recent[:2]) - latest

    def _extend(self) -> None:
        size = self.products = self.products + 1
        self._report()
        basis = self._basis[:size]
        vector, square = self._product(basis[-1]), basis[0] @ basis[0]
        for _ in range(2):
            overlaps = basis @ vector / square
            vector -= overlaps @ basis
            self._hessenberg[:size, size - 1] += overlaps
        self._exhausted = bool(abs(vector).max() <= _EXHAUSTED)
        if not self._exhausted:
            rest = self._hessenberg[size, size - 1] = np.sqrt(vector @ vector / square)
            self._basis[size] = vector / rest


def _functions(resolvent: Floats, spans: Floats, states: int) -> tuple[Floats, Floats]:
    """The coefficients of p(t), and of its mean, for each t/γ in `spans`.

    With γQ = I − R⁻¹, a mode with eigenvalue z of R has the factor exp(span·(1 − 1/z)) / z; the
    last 1/z undoes the first product. Modes that have died away are split off first, since rounding
    can put their z on the wrong side of 0.
    """

    def alive(z: complex) -> bool:
        # No eigenvalue of a chain turns faster than states/π times its rate of decay.
        span = float(spans.min())
        return abs(z) * _DECAYED * states > np.pi * span and span * ((1 / z).real - 1) < _DECAYED

    triangle, vectors, count = linalg.schur(resolvent, output="complex", sort=alive)
    slow, fast = triangle[:count, :count], triangle[count:, count:]
    coupling = np.zeros((count, len(fast)), complex)
    if count and len(fast):
        coupling = linalg.solve_sylvester(slow, -fast, -triangle[:count, count:])
    first = vectors[0].conj()
    slow_part, fast_part = first[:count] - coupling @ first[count:], first[count:]
    inverse = np.linalg.inv(slow)
    spent = (vectors[:, :count] @ coupling + vectors[:, count:]) @ np.linalg.solve(
        np.eye(len(fast)) - fast, fast_part
    )
    now, mean = [], []
    for span in spans:
        # The extra column makes the exponential give the mean as well.
        augmented = np.zeros((count + 1, count + 1), complex)
        augmented[:count, :count] = span * (np.eye(count) - inverse)
        augmented[:count, count] = inverse @ slow_part
        # On a triangular matrix, scipy divides by the gaps between eigenvalues, and near ones lose digits.
        augmented[count, 0] += _NOT_TRIANGULAR
        whole = linalg.expm(augmented) if np.isfinite(augmented).all() else augmented
        now.append(vectors[:, :count] @ whole[:count, :count] @ inverse @ slow_part)
        mean.append(vectors[:, :count] @ whole[:count, count] + spent / span)
    return np.real(now), np.real(mean)
