"""The Markov renewal equations, solved in time.

X_i(t) is the expected value of something at time t, such as being in a given state, when state i has just
been entered at time 0. With S_i the probability of still being there, and q_a the density with which the
arc a = i → k fires first (a point mass, for a fixed time),

    X_i(t) = S_i(t)·value_i + Σ_a ∫₀ᵗ q_a(u)·(gain_a + X_k(t − u)) du.

X is a polynomial on each step, and meets the equation at the step's start and at its Radau points. That
stays stable when a step spans very many holding times. The integrals are exact for the polynomials of
`Kernel`, and fixed times are plain delays. A step is shortened until the highest Legendre coefficients are
small beside each value, and ends at the times of `corners`, where X may jump.

The error is estimated by solving again on the same steps with a higher degree, which is the result given.
It is an estimate, not a bound.

References: Çinlar, Introduction to Stochastic Processes (1975), chapter 10, for the equations; Brunner,
Collocation Methods for Volterra Integral and Related Functional Equations (2004), for collocation.
"""

import math
from contextlib import suppress
from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.polynomial import legendre
from scipy.linalg import lu_factor, lu_solve
from scipy.sparse import bsr_array

from solvers.common.errors import AccuracyError, InputError
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.expressions.law_text import FIXED
from solvers.model.chain import Flags, Floats, Indices, Rates
from solvers.model.classes import classify
from solvers.notation.numbers import rounded
from solvers.numeric.quadrature import gauss_rule
from solvers.semi_markov.corners import Link, corners
from solvers.semi_markov.kernel import TERMS, Firing, Kernel, basis
from solvers.semi_markov.process import SemiMarkov
from solvers.semi_markov.race import Race, is_steep, law_choice

MOST_STATES, MOST_STEPS = 120, 4000
_MOST_WORK = 12_000  # in steps of a small model
COARSE, FINE = 11, 14  # terms of a step's polynomial
INSTANT = 8e-15  # times that differ by this share are one time
# Times the tolerance: a value that is this far below its largest from any state, now or ever, is followed
# only in absolute terms.
_BELOW_NOW, _BELOW_EVER = 0.1, 1e-6
_ROUNDING, _WORST_ROUNDING = 2e-15, 1e-3
_FEW_UNKNOWNS = 100
_NEVER_LEFT = Race(0.0, (), None)


class Equations:
    """Those of the states that the start can reach. The states of `stopped` become one that is never left.

    `values` has a row for each state and `gains` a row for each arc, with a column for each quantity. The
    stopped states must have the same values. A quantity in `densities` is the derivative of its gains.
    """

    def __init__(
        self,
        process: SemiMarkov,
        values: Floats,
        gains: Floats,
        stopped: Flags | None = None,
        densities: Flags | None = None,
    ) -> None:
        stopped = np.zeros(process.size, bool) if stopped is None else stopped
        moves = Rates.from_arcs(
            process.size, process.sources, process.targets, process.shares * ~stopped[process.sources]
        )
        live = np.flatnonzero(classify(moves, process.start).reachable & ~stopped)
        if len(live) > MOST_STATES:
            words = tr("with laws, measures at a time are found for at most {count} states")
            raise InputError(words.format(count=MOST_STATES))
        self.states = np.append(live, np.flatnonzero(stopped)[:1])
        places = np.full(process.size, len(self.states) - 1)
        places[live] = np.arange(len(live))
        self.start = np.bincount(places, process.start, len(self.states))
        self.races = [_NEVER_LEFT if stopped[state] else process.races[state] for state in self.states]
        self.values = values[self.states]
        self.densities = np.zeros(values.shape[1], bool) if densities is None else densities
        self._link(process, [arc for state in live for arc in process.leaving[state]], places)
        self.weights = np.zeros((len(self.states), len(self.states), len(self.firings) + len(self.delays)))
        self.gains = np.zeros((len(self.states), self.weights.shape[2], values.shape[1]))
        for link in self.links:
            self.weights[link.source, link.target, link.column] += link.factor
            self.gains[link.source, link.column] += link.factor * gains[link.arc]
        self.units = np.vstack([values, gains]).max(axis=0)
        self.is_steep = any(is_steep(process.clocks[link.arc]) for link in self.links)
        self.shortest = float(min(process.means[live], default=math.inf))

    def _link(self, process: SemiMarkov, arcs: list[int], places: Indices) -> None:
        firings: dict[Firing, int] = {}
        delays: dict[float, int] = {}
        self.links = []
        for arc in sorted(arcs, key=lambda arc: process.clocks[arc].name == FIXED):
            clock, race = process.clocks[arc], process.races[process.sources[arc]]
            if clock.name == FIXED:
                column, factor = len(firings) + delays.setdefault(race.end, len(delays)), process.shares[arc]
            elif clock.name == "exponential":
                column, factor = firings.setdefault((race, None), len(firings)), clock.values[0]
            else:
                firing = race, race.laws.index(law_choice(clock))
                column, factor = firings.setdefault(firing, len(firings)), 1
            ends = int(places[process.sources[arc]]), int(places[process.targets[arc]])
            delay = race.deadline if clock.name == FIXED else None
            self.links.append(Link(*ends, arc, column, float(factor), delay))
        self.firings, self.delays = list(firings), np.array(list(delays))
        self.kernel = Kernel(self.firings)


@dataclass(frozen=True, eq=False)
class Piecewise:
    """Polynomials on consecutive steps. At a jump, the value is that after it."""

    edges: Floats
    coefficients: Floats  # step, term, quantity

    def at(self, times: Floats) -> Floats:
        steps = np.searchsorted(self.edges, times * (1 + INSTANT), "right").clip(1, len(self.edges) - 1) - 1
        shares = ((times - self.edges[steps]) / np.diff(self.edges)[steps]).clip(0, 1)
        terms = self.coefficients[steps]
        values = np.einsum("tj,tjc->tc", basis(shares, terms.shape[1]), terms)
        # What rises from 0 at a fixed time is 0 there, and not the rounding of its terms.
        return np.where(
            (shares[:, None] < INSTANT) & (abs(values) < INSTANT * abs(terms).sum(axis=1)), 0.0, values
        )

    def derivative(self) -> "Piecewise":
        scaled = self.coefficients * (2 / np.diff(self.edges))[:, None, None]
        return Piecewise(self.edges, np.asarray(legendre.legder(scaled, axis=1), float))

    def integral(self) -> "Piecewise":
        areas = self.coefficients * np.diff(self.edges)[:, None, None]
        terms = np.asarray(legendre.legint(areas / 2, lbnd=-1, axis=1), float)
        terms[1:, 0] += np.cumsum(areas[:-1, 0], axis=0)
        return Piecewise(self.edges, terms)


@cache
def _collocation(terms: int) -> tuple[Floats, Floats]:
    """0 and the Radau points of 0…1, and the matrix from values there to coefficients."""
    roots = np.sort(legendre.legroots([0] * (terms - 2) + [-1, 1]).real)
    nodes = np.concatenate([[0.0], (roots[:-1] + 1) / 2, [1.0]])
    return nodes, np.asarray(np.linalg.inv(basis(nodes, terms)), float)


def _solved(matrix: Floats, right: Floats) -> Floats:
    """One refinement makes the small values as exact as the large."""
    if len(matrix) < _FEW_UNKNOWNS:
        # `lu_solve` wakes the threads of BLAS at any size, which on a busy machine takes many times the work.
        with suppress(np.linalg.LinAlgError):
            found = np.linalg.solve(matrix, right)
            return np.asarray(found + np.linalg.solve(matrix, right - matrix @ found), float)
    factors = lu_factor(matrix, check_finite=False)
    found = lu_solve(factors, right, check_finite=False)
    return np.asarray(found + lu_solve(factors, right - matrix @ found, check_finite=False), float)


class Collocation:
    """The solution with polynomials of so many terms, one step after another."""

    def __init__(self, equations: Equations, terms: int) -> None:
        self._equations, self._terms = equations, terms
        self.edges = np.zeros(1)
        self.history = np.zeros((len(equations.states), 64, terms, equations.values.shape[1]))
        self.work = 0.0
        self._pairs = np.argwhere(equations.weights.any(axis=0)).tolist()
        self._of_pairs = equations.weights[:, equations.weights.any(axis=0)]
        self._joined = np.nonzero(equations.weights.any(axis=2))
        self._of_joined, self._of_sources = equations.weights[self._joined], equations.weights.sum(axis=1)
        self._races = {
            race: [i for i, own in enumerate(equations.races) if own == race] for race in equations.races
        }

    @property
    def curves(self) -> Piecewise:
        """From the model's start."""
        steps = self.history[:, : len(self.edges) - 1]
        return Piecewise(self.edges, np.tensordot(self._equations.start, steps, 1))

    def accept(self, end: float, coefficients: Floats) -> None:
        step = len(self.edges) - 1
        if step == self.history.shape[1]:
            self.history = np.concatenate([self.history, np.zeros_like(self.history)], axis=1)
        self.history[:, step] = coefficients
        self.edges = np.append(self.edges, end)

    def _times(self, edges: Floats) -> tuple[Floats, Floats]:
        """The nodes of each step; then with the instant after its start, and the instant before its end."""
        nodes = _collocation(self._terms)[0]
        times = edges[:-1, None] + np.diff(edges)[:, None] * nodes
        return times, times * (1 + INSTANT * (nodes == 0) - INSTANT * (nodes == 1))

    def staying(self, edges: Floats) -> Floats:
        """S by state, step and node. Many steps cost little more than one."""
        times, sided = self._times(edges)
        found = np.zeros((len(self._equations.states), *times.shape))
        for race, states in self._races.items():
            if (sided < race.end).any():
                found[states] = race.survival(times.ravel()).reshape(times.shape) * (sided < race.end)
        return found

    def attempt(self, end: float, staying: Floats | None = None) -> tuple[Floats, Floats, float]:
        """For a step up to `end`: the coefficients, each value's largest size, and the relative rounding."""
        equations, (nodes, to_terms) = self._equations, _collocation(self._terms)
        size, terms, count = len(equations.states), self._terms, equations.values.shape[1]
        edges = np.append(self.edges, end)
        width = end - edges[-2]
        times, sided = (each[0] for each in self._times(edges[-2:]))
        first, moments = self._moments(edges, width * nodes, sided)
        staying = self.staying(edges[-2:])[:, 0] if staying is None else staying
        masses = moments[..., 0].sum(axis=2)
        known = masses.T @ (equations.gains * ~equations.densities)
        rising = (equations.gains * equations.densities)[:, : len(equations.firings)]
        if chosen := np.flatnonzero(rising.any(axis=(0, 2))).tolist():
            alive = sided[:, None] < [equations.firings[each][0].end for each in chosen]
            known += (equations.kernel.densities(np.maximum(times, 1e-290), chosen) * alive) @ rising[
                :, chosen
            ]
        past = self.history[:, first : len(edges) - 2].reshape(size, -1, count)
        earlier = moments.reshape(len(moments), terms, moments.shape[2] * terms)[..., :-terms]
        parts = np.empty((len(self._pairs), terms, count))
        for part, (target, column) in zip(parts, self._pairs, strict=True):
            np.matmul(earlier[column], past[target], out=part)
        known += np.tensordot(self._of_pairs, parts, 1)
        own = np.tensordot(self._of_joined, moments[:, :, -1] @ to_terms, 1)
        # Probability that the tables lose would be lost again at each of very many moves in a long step.
        gone = self._of_sources @ masses
        mending = np.divide(1 - staying, gone, out=np.ones_like(gone), where=staying < 0.5)
        (sources, targets), matrix = self._joined, np.eye(size * terms)
        matrix.reshape(size, terms, size, terms)[sources, :, targets] -= own * mending[sources, :, None]
        known = known * mending[..., None] + staying[..., None] * equations.values[:, None]
        right = np.column_stack([known.reshape(size * terms, count), np.ones(size * terms)])
        found = _solved(matrix, right)
        values = found[:, :-1].reshape(size, terms, count)
        self.work += 1 + moments.size / 30_000 + (size / 16) ** 2
        return to_terms @ values, abs(values).max(axis=1), _ROUNDING * float(abs(found[:, -1]).max())

    def _moments(self, edges: Floats, offsets: Floats, sided: Floats) -> tuple[int, Floats]:
        """∫q(u)·P_j(t − u) du over each step from a first on, by density, time t, step and polynomial P_j."""
        equations, kernel, terms = self._equations, self._equations.kernel, self._terms
        memory = max(kernel.edges[-1], equations.delays.max(initial=0.0))
        first = max(int(np.searchsorted(edges, edges[-2] - memory * 1.001)) - 1, 0)
        widths = np.diff(edges[first:])
        ages = (edges[-2] - edges[first:-1]) + offsets[:, None]  # of each step's start, at each time
        moments = np.zeros((equations.weights.shape[2], terms, len(widths), terms))
        if kernel.count:
            self._add_densities(moments[: len(equations.firings)], ages, widths)
        if len(equations.delays):
            steps = np.searchsorted(edges[first:-1], sided - equations.delays[:, None], "right") - 1
            delay, node = np.nonzero(steps >= 0)
            step = steps[delay, node]
            shares = (ages[node, step] - equations.delays[delay]) / widths[step]
            moments[len(equations.firings) + delay, node, step] = basis(shares.clip(0, 1), terms)
        return first, moments

    def _add_densities(self, moments: Floats, ages: Floats, widths: Floats) -> None:
        """The range of u is cut wherever a step or a piece of the kernel ends."""
        kernel, (nodes, weights) = self._equations.kernel, gauss_rule((TERMS + self._terms) // 2)
        nearest = np.where(ages > 0, ages, np.inf).min(axis=1)
        covered = np.searchsorted(kernel.edges, nearest, "right") - 1  # these pieces are taken as one
        own = np.maximum(kernel.edges[covered.min() :], kernel.edges[covered, None])
        cuts = np.minimum(np.hstack([np.zeros((len(ages), 1)), ages[:, ::-1], own]), ages[:, :1])
        order = np.argsort(cuts, axis=1, kind="stable")
        cuts = np.minimum(np.take_along_axis(cuts, order, 1), kernel.edges[-1])
        passed = np.cumsum((order > 0) & (order <= len(widths)), axis=1)
        node, place = np.nonzero(np.diff(cuts, axis=1) > 0)
        if not len(node):
            return
        low, length = cuts[node, place], cuts[node, place + 1] - cuts[node, place]
        step = len(widths) - 1 - passed[node, place]
        piece = np.searchsorted(kernel.edges, low, "right") - 1
        piece = np.where((low == 0) & (covered[node] > 0), kernel.count + covered[node] - 1, piece)
        inside = length[:, None] * nodes
        of_kernel = basis(((low - kernel.lefts[piece])[:, None] + inside) / kernel.widths[piece, None], TERMS)
        of_step = basis(((ages[node, step] - low)[:, None] - inside) / widths[step, None], self._terms)
        products = (of_step * (length[:, None] * weights)[..., None]).transpose(0, 2, 1) @ of_kernel
        firsts = np.flatnonzero(np.diff(node * len(widths) + step, prepend=-1))
        blocks = bsr_array(
            (products, piece, np.append(firsts, len(node))),
            shape=(len(firsts) * self._terms, len(kernel.coefficients) * TERMS),
        )
        sums = blocks @ kernel.coefficients.reshape(-1, len(moments))
        moments[:, node[firsts], step[firsts]] = sums.reshape(len(firsts), self._terms, -1).transpose(2, 0, 1)
        self.work += len(node) / 300


class Solver:
    """Chooses the steps. `times` are those at which values will be read."""

    def __init__(self, equations: Equations, times: Floats, tolerance: float, progress: Progress) -> None:
        self._equations, self._tolerance, self._progress = equations, tolerance, progress
        self._times = np.unique(times[times > 0])
        self.coarse, self._fine = Collocation(equations, COARSE), Collocation(equations, FINE)
        # An error on a much shorter step than this is averaged away before it is read.
        self._grain = 0.1 * min([*self._times[:1], *equations.delays] or [equations.shortest])
        self._width = min(self._grain, equations.shortest)
        if equations.is_steep and self._times.min(initial=math.inf) < 1e6 * equations.kernel.edges[1]:
            raise AccuracyError(tr("this time is too close to 0 for a density that is infinite there"))
        self._largest = equations.units / np.where(
            equations.densities, 1e3 * self._times.max(initial=1e-100), 1
        )
        self.rounding = 0.0  # the relative error that it may have added

    @property
    def end(self) -> float:
        return float(self.coarse.edges[-1])

    def extend(self, until: float) -> None:
        """Raises AccuracyError when that takes more work than is allowed."""
        equations = self._equations
        times, orders = corners(equations.links, [race.deadline for race in equations.races], until)
        while self.end < until:
            self._progress(tr("Solving the renewal equations"), self.end / until)
            later = slice(np.searchsorted(times, self.end * (1 + 20 * INSTANT), "right"), None)
            self._step(until, times[later], orders[later])

    def _step(self, until: float, times: Floats, orders: Floats) -> None:
        start, width, last = self.end, min(self._width, until), math.inf
        worst = 1.0  # the order of the smoothest corner that a step may not span
        while True:
            if not self.rounding < _WORST_ROUNDING:
                words = tr("with these laws there are too many moves to be followed past t = {time}")
                raise AccuracyError(words.format(time=rounded(start, 3).plain))
            if self.coarse.work > _MOST_WORK or len(self.coarse.edges) > MOST_STEPS:
                words = tr("with these laws the curves have too much detail to be followed past t = {time}")
                raise AccuracyError(words.format(time=rounded(start, 3).plain))
            end = until if start + 1.1 * width >= until else start + width
            inside = orders[: np.searchsorted(times, end + 0.1 * width, "right")]
            if len(inside) and inside.min() <= worst:
                end = float(times[np.argmax(inside <= max(inside.min(), 1))])
            elif len(inside) and times[len(inside) - 1] > start + width / 2:
                end = float(times[len(inside) - 1])
            terms, sizes, rounding = self.coarse.attempt(end)
            excess = self._excess(terms, sizes, rounding, start, end)
            if excess <= 1 or end - start < 1e-11 * max(start, 1e-20 * self._grain):
                break
            # At a singular start the error hardly falls with the step.
            is_singular = last * 0.2 < excess and not len(inside)
            width = (end - start) * (0.08 if is_singular else min(0.6, max(0.1, excess**-0.2)))
            worst, last = math.inf, excess
            if len(inside) and times[0] < end:
                width = max(width, times[np.argmin(orders[: np.searchsorted(times, end)])] - start)
                width = min(width, (end - start) * 0.9)
        self.coarse.accept(end, terms)
        self.rounding, self._largest = self.rounding + rounding, np.maximum(self._largest, sizes.max(axis=0))
        growth = min(6.0, 0.85 * (excess + 1e-300) ** (-1 / 7))
        growth = 1e3 if end < 1e-12 * min(self._equations.shortest, until) and excess < 1e-6 else growth
        # Towards a singular start the steps shrink by one ratio, and so they grow by it afterwards.
        self._width = max(
            (end - start) * max(growth, 1.6 * (excess < 0.3)), width if end < start + width else 0
        )

    def _excess(self, terms: Floats, sizes: Floats, rounding: float, start: float, end: float) -> float:
        """How many times larger the step's error is than allowed."""
        read = np.searchsorted(self._times, [start, end], "right")
        slack = 1.0 if read[0] < read[1] else max(1.0, self._grain / (end - start))
        largest = sizes.max(axis=0)
        floor = self._tolerance * (_BELOW_NOW * largest + _BELOW_EVER * np.maximum(self._largest, largest))
        allowed = (self._tolerance * slack + 10 * rounding) * (sizes + floor) + 1e-290
        excess = float((abs(terms[:, -2:]).max(axis=1) / allowed).max())
        return excess if excess == excess else math.inf

    def curves(self) -> tuple[Piecewise, Piecewise]:
        """The solution, and one of a lower degree, whose distance from it is the estimate of its error."""
        edges = self.coarse.edges[len(self._fine.edges) - 1 :]
        staying = self._fine.staying(edges)
        for step, end in enumerate(edges[1:].tolist()):
            self._progress(tr("Checking the renewal equations"), end / self.end)
            self._fine.accept(end, self._fine.attempt(end, staying[:, step])[0])
        return self._fine.curves, self.coarse.curves
