"""The distribution of the downtime from a small model of a large chain, for any period and any repairs.

Let x(r, s) be the mean times in the states, discounted at the complex rate r while up and s while down. Some
dozens of vectors span nearly all of them, in the up states and in the down states apart. The generator is
projected on those two spans, in the norm that weighs a state by 1/x(1/T, 1/T). In that norm it lets nothing
grow faster than e^(t/2T), and so neither does its projection.

With the projection's blocks UU, UD, DU and DD, the chance that more than d of downtime comes before the up
time u has this transform in d, which is inverted by a Fourier series with Euler's summation:

    α_D·K·1 + (α_U + α_D·K·DU)·∫ exp(v·(UU + UD·K·DU)) dv over 0…u ·UD·K·1,  where K = (s − DD)⁻¹.

The error is an estimate, not a bound: the change from smaller projections, the miss of the whole chain's
R(T), and an allowance for rounding.

References: Rozza, Huynh and Patera, "Reduced basis approximation and a posteriori error estimation", Arch.
Comput. Methods Eng. 15 (2008). Abate and Whitt, "Numerical inversion of Laplace transforms of probability
distributions", ORSA J. Computing 7 (1995).
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.model.chain import Chain, Floats, Rates
from solvers.notation.numbers import Probability
from solvers.numeric.absorption import stay
from solvers.numeric.transient import transient
from solvers.studies.promise.distribution import too_much_work

_MOST_SOLVES, _MOST_VECTORS, _WHOLE_STATES = 100, 200, 40
# A chain with so few states, or so few arcs for each, is factorised. Another takes some steps of GMRES.
_FEW_STATES, _FEW_ARCS, _STEPS = 300, 5, 40
# Projections are compared from this residual on, at each quarter of it. Errors are often the squares.
_FIRST_RESIDUAL, _LAST_RESIDUAL = 1e-4, 1e-9
_RATES_FOR_DECADE = 2
_NEGLIGIBLE = 1e-60
# Errors, in ratio to `_Spans.exposure`. Rounding adds to them with each jump that the period holds.
_FINE, _FOR_JUMP, _COARSEST = 1e-9, 3e-14, 1e-5
# The series has the period 2·_STRETCH·d, and what it folds back is damped by e^−_DAMPING.
_STRETCH, _DAMPING = 2, 26
_AVERAGED, _FIRST_TERMS, _MOST_TERMS = 14, 12, 400


Points = NDArray[np.complex128]


class _Model(NamedTuple):
    """The up coordinates come first."""

    generator: Floats
    start: Floats
    ones: Floats
    ups: int
    is_whole: bool = False  # whether it has a coordinate for each state


def can_reduce(chain: Chain, period: float) -> bool:
    return _tolerance(chain, period) < _COARSEST


def _tolerance(chain: Chain, period: float) -> float:
    return _FINE + _FOR_JUMP * period * float(chain.rates.outflow().max())


class Reduction:
    """As a `Distribution` that reaches the whole period. Raises TooMuchWork if it does not settle."""

    def __init__(self, chain: Chain, period: float, mean: float, progress: Progress) -> None:
        if not can_reduce(chain, period):
            raise too_much_work()
        self.period = self.reach = period
        self._progress, self._tolerance = progress, _tolerance(chain, period)
        mean = min(max(mean, 1e-6 * period), 0.9 * period)
        allowances = [0, mean, *np.geomspace(mean / 4, 0.7 * period, 4), 0.995 * period]
        life = transient(chain, [period], progress, each_state=False, with_means=False, with_points=False)
        self._none = Probability(float(life.reliability[0]), float(life.unreliability[0]))
        spans, change = _Spans(chain, period, progress), math.inf
        self._exposure, risks = spans.exposure, [np.full(len(allowances), np.inf)] * 2
        for self._model in spans.models():
            risks.append(np.array([self._risk(each) for each in allowances]))
            # With the last two, as one step may mend only what these allowances do not show.
            change = 0.0 if self._model.is_whole else float(abs(risks[-1] - np.array(risks[-3:-1])).max())
            change += 2 * abs(float(risks[-1][0]) - self._none.complement)
            if change <= 10 * self._tolerance * spans.exposure:
                break
        if not change <= _COARSEST * spans.exposure:
            raise too_much_work()
        self.rounding, self.floor = 1e-12, change + 3 * self._tolerance * spans.exposure

    def kept(self, allowed: float) -> Probability:
        """A chance that is well within the error of 0 is given as 0."""
        if not allowed:
            return self._none
        risk = self._risk(allowed)
        risk = 0.0 if risk < self.floor / 4 else 1.0 if 1 - risk < self.floor / 4 else risk
        return Probability(1 - risk, risk)

    def _risk(self, allowed: float) -> float:
        up_time = self.period - allowed
        if not allowed:
            return float(self._scaled_transform(np.array([1e40 / self.period], complex), up_time)[0].real)
        weights = np.array([math.comb(_AVERAGED, k) for k in range(_AVERAGED + 1)]) / 2**_AVERAGED
        terms, count = np.zeros(0), _FIRST_TERMS + _AVERAGED + 1
        while count <= _MOST_TERMS:
            self._progress(tr("Counting the downtime"), None)
            orders = np.arange(len(terms), count * _STRETCH, dtype=np.complex128)
            points = (_DAMPING / 2 + 1j * np.pi * orders) / _STRETCH
            new = self._scaled_transform(points / allowed, up_time) * np.exp(points) / points / _STRETCH
            terms = np.append(terms, new.real)
            sums = (terms.cumsum() - terms[0] / 2)[_STRETCH - 1 :: _STRETCH]
            estimates = np.convolve(sums, weights, "valid")[-4:]
            if np.ptp(estimates) <= self._tolerance / 10 * self._exposure:
                return float(estimates[-1])
            count += count // 3
        raise too_much_work()

    def _scaled_transform(self, points: Points, up_time: float) -> Points:
        """The transform times s, which is 1 − E[exp(−s × the downtime)]."""
        from scipy.linalg import expm

        generator, start, ones, ups, _ = self._model
        size, points = len(start), points[:, None, None]
        ends = np.zeros((len(points), size - ups, ups + 1), complex)
        ends[:, :, :ups], ends[:, :, ups:] = generator[ups:, :ups], points * ones[ups:, None]
        ends = np.linalg.solve(points * np.eye(size - ups) - generator[ups:, ups:], ends)
        watched = np.zeros((len(points), ups + 1, ups + 1), complex)
        watched[:, :ups] = generator[:ups, ups:] @ ends
        watched[:, :ups, :ups] += generator[:ups, :ups]
        first = np.append(start[:ups], 0) + start[ups:] @ ends
        return np.asarray((first * expm(watched * up_time)[:, :, ups]).sum(axis=1))


class _Spans:
    """Orthonormal bases of the up and the down states, which grow by the x that they miss the most."""

    def __init__(self, chain: Chain, period: float, progress: Progress) -> None:
        from scipy.sparse import diags_array

        self._progress, exits = progress, chain.rates.outflow()
        shares = _discounted_shares(chain, period, progress)
        states, rates = np.flatnonzero(shares > _NEGLIGIBLE), chain.rates.sparse()
        self._roots, is_up = np.sqrt(shares[states]), chain.operable[states]
        failures = period * (shares * chain.operable) @ (rates @ ~chain.operable)
        # At least the chance of any downtime before a random time with the period as its mean.
        self.exposure = min(float(chain.start[~chain.operable].sum() + failures), 1.0)
        self._sides, self._exits = (is_up, ~is_up), exits[states] + 1 / period
        generator = (rates - diags_array(exits)).tocsr()[states][:, states]
        self._flows = (diags_array(1 / self._roots) @ generator.T @ diags_array(self._roots)).tocsr()
        self._start = chain.start[states] / self._roots
        self._bases = [np.zeros((0, len(is_up))) for _ in self._sides]
        if len(is_up) <= _WHOLE_STATES:
            self._bases = [np.eye(len(is_up))[side] for side in self._sides]
        self._add(self._roots)
        self._add(self._start)
        # Next to the imaginary axis, where a projection is at its worst.
        top = 3 * (exits.max() * period + 3)
        points = (3 + 1j * np.geomspace(3, top, math.ceil(_RATES_FOR_DECADE * math.log10(top)))) / period
        downs = (*points, *points.conj()[1::2], 30 * abs(points[-1]))
        self._discounts = np.array([(up, down) for k, up in enumerate(points) for down in downs[k % 2 :: 2]])

    def models(self) -> Iterator[_Model]:
        """Ever larger ones."""
        wanted = _FIRST_RESIDUAL
        for _ in range(_MOST_SOLVES):
            self._progress(tr("Counting the downtime"), None)
            if len(basis := np.vstack(self._bases)) > _MOST_VECTORS:
                return
            flows, ups = self._flows @ basis.T, len(self._bases[0])
            model = _Model((basis @ flows).T, basis @ self._start, basis @ self._roots, ups)
            if len(basis) == len(self._start):
                yield model._replace(is_whole=True)
                return
            outside = flows - basis.T @ model.generator.T
            found, misses = self._misses(model, outside)
            if (residual := misses[worst := misses.argmax()]) <= wanted:
                yield model
                wanted = max(residual / 4, _LAST_RESIDUAL)
            correction = self._solved(
                self._discounts[worst], outside @ found[worst].real + 1j * (outside @ found[worst].imag)
            )
            for side in self._sides:
                # One real vector: the part of the correction that is the largest in any phase.
                own = correction * side
                self._add((own * np.exp(-0.5j * np.angle(own @ own))).real)

    def _misses(self, model: _Model, outside: Floats) -> tuple[Points, Floats]:
        """For each pair of discounts, the projection's x and its relative residual."""
        size = len(model.start)
        discounts = np.repeat(self._discounts, [model.ups, size - model.ups], axis=1)
        systems = discounts[:, :, None] * np.eye(size) - model.generator.T
        found, misses = np.linalg.solve(systems, model.start[None, :, None])[:, :, 0], []
        parts = np.split(found, [model.ups], axis=1)
        for side, own, rates in zip(self._sides, parts, self._discounts.T, strict=True):
            if side.any():
                scaled = outside[side] / self._exits[side, None]
                squares = (found @ (scaled.T @ scaled) * found.conj()).sum(axis=1)
                sizes = np.linalg.norm(own, axis=1) * np.maximum(abs(rates) / self._exits[side].max(), 1)
                misses.append(np.sqrt(abs(squares)) / (sizes + 1e-300))
        # A quick discount of up time bears only on the first moments of the period.
        return found, np.max(misses, axis=0) * abs(self._discounts[0, 0] / self._discounts[:, 0]) ** 0.4

    def _solved(self, discounts: Points, source: Points) -> Points:
        """Roughly: what it misses shows in the next residual."""
        from scipy.sparse import diags_array
        from scipy.sparse.linalg import gmres, splu

        system = diags_array(np.where(self._sides[0], *discounts)) - self._flows
        if len(source) <= _FEW_STATES or system.nnz <= _FEW_ARCS * len(source):
            return np.asarray(splu(system.tocsc()).solve(source))
        scales = 1 / system.diagonal()
        return np.asarray(
            gmres(diags_array(scales) @ system, scales * source, rtol=1e-3, restart=_STEPS, maxiter=1)[0]
        )

    def _add(self, vector: Floats) -> None:
        for number, (side, basis) in enumerate(zip(self._sides, self._bases, strict=True)):
            new = own = vector * side
            for _ in range(2):
                new = new - (basis @ new) @ basis
            if (length := np.linalg.norm(new)) > 1e-11 * np.linalg.norm(own):
                self._bases[number] = np.vstack([basis, new / length])


def _discounted_shares(chain: Chain, period: float, progress: Progress) -> Floats:
    """The probabilities at an exponential time with the period as its mean."""
    rates, size = chain.rates, chain.size
    ending = Rates.from_arcs(
        size + 1,
        np.append(rates.sources(), np.arange(size)),
        np.append(rates.targets, np.full(size, size)),
        np.append(rates.values, np.full(size, 1 / period)),
    )
    return stay(ending, np.append(chain.start, 0), np.arange(size + 1) < size, progress).times[:-1] / period
