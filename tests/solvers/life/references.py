"""Models, and values for them found without the solver."""

import math

import mpmath as mp
import numpy as np
from scipy import special, stats

from solvers.life.analysis import residual_life
from solvers.model.diagram import Diagram


def exponential(rate):
    return {"name": "exponential", "rate": rate}


def weibull(shape, scale):
    return {"name": "weibull", "shape": shape, "scale": scale}


def gamma(shape, scale):
    return {"name": "gamma", "shape": shape, "scale": scale}


def lognormal(mu, sigma):
    return {"name": "lognormal", "mu": mu, "sigma": sigma}


def normal(mean, sd):
    return {"name": "normal", "mean": mean, "sd": sd}


def full(law, limit, count=1):
    return {"law": law, "restoration": "full", "limit": limit, "count": count}


def minimal(law, limit, count=1):
    return {"law": law, "restoration": "minimal", "limit": limit, "count": count}


def incomplete(*laws, count=1):
    return {"laws": list(laws), "restoration": "incomplete", "count": count}


def model(elements, elapsed=3000, horizons=(100, 500), parameters=None, **more):
    life = {"elapsed": elapsed, "horizons": list(horizons), "gamma": 0.9, "elements": elements, **more}
    return Diagram(parameters=parameters or {}, sections={"life": life})


def solved(element, elapsed=3000, horizons=(100, 500), **more):
    return residual_life(model({"A": element}, elapsed, horizons, **more)).elements["A"]


def peer(law):
    """The law in scipy.stats."""
    a, b = [*list(law.values())[1:], None][:2]
    return {
        "exponential": lambda: stats.expon(scale=1 / a),
        "weibull": lambda: stats.weibull_min(a, scale=b),
        "gamma": lambda: stats.gamma(a, scale=b),
        "lognormal": lambda: stats.lognorm(b, scale=math.exp(a)),
        "normal": lambda: _Truncated(a, b),
    }[law["name"]]()


class _Truncated:
    """scipy's own truncnorm is too slow on large arrays."""

    def __init__(self, mean, sd):
        whole, cut = stats.norm(mean, sd), stats.truncnorm(-mean / sd, np.inf, mean, sd)
        self.pdf, self.sf = (lambda t: whole.pdf(t) / whole.sf(0)), (lambda t: whole.sf(t) / whole.sf(0))
        self.mean, self.var, self.rvs, self.isf = cut.mean, cut.var, cut.rvs, cut.isf


class BruteForce:
    """Two or three lives in a row, by nested tanh-sinh rules on a fixed dense grid."""

    def __init__(self, laws, points=401):
        self.lives = [peer(law) for law in laws]
        s, step = np.linspace(-4.6, 4.6, points, retstep=True)
        self.left, self.right = special.expit(np.pi * np.sinh(s)), special.expit(-np.pi * np.sinh(s))
        self.weights = step * np.pi * np.cosh(s) * self.left * self.right

    @np.errstate(all="ignore")
    def masses(self, t):
        """For one failure by t and for two: the probability that the last came at each node."""
        u, (first, second) = t * self.left, self.lives[:2]
        densities = [first.pdf(u)]
        if len(self.lives) == 3:
            both = first.pdf(np.outer(u, self.left)) * second.pdf(np.outer(u, self.right))
            densities.append(u * (both @ self.weights))
        return [t * self.weights * density for density in densities]

    @np.errstate(all="ignore")
    def terms(self, t, horizons):
        y = np.array(horizons, dtype=float)
        later = zip(self.masses(t), self.lives[1:], strict=True)
        return np.array(
            [self.lives[0].sf(t + y), *(m @ life.sf(t * self.right[:, None] + y) for m, life in later)]
        )

    def readiness(self, t, horizons):
        return self.terms(t, horizons).sum(axis=0)

    def survival(self, t):
        return self.readiness(t, [0])[0]

    def means(self, t, scale):
        """Of the residual operating time and the residual life. `scale` is about the size of the first."""
        y = scale * self.left / self.right
        terms = self.terms(t, [0, *y])
        operating = terms[:, 1:].sum(axis=0) @ (self.weights * scale / self.right**2)
        unused = [sum(life.mean() for life in self.lives[i + 1 :]) for i in range(len(self.lives))]
        return operating, (operating + terms[:, 0] @ unused) / terms[:, 0].sum()


def weibull_sum_survival(shape, number, t, digits=60, terms=120):
    """P{the sum of so many Weibull lives of scale 1 > t}, from the power series of its Laplace transform."""
    with mp.workdps(digits):
        shape = mp.mpf(shape)
        one = [(-1) ** j * mp.gamma((j + 1) * shape + 1) / mp.factorial(j + 1) for j in range(terms)]
        power = [one[0] ** number]
        for j in range(1, terms):
            power.append(
                mp.fsum((number * i - j + i) * one[i] * power[j - i] for i in range(1, j + 1)) / (j * one[0])
            )
        exponents = [(j + number) * shape for j in range(terms)]
        series = [c * mp.mpf(t) ** e / mp.gamma(e + 1) for c, e in zip(power, exponents, strict=True)]
        total = 1 - mp.fsum(series)
        assert abs(series[-1]) + max(map(abs, series)) * mp.eps < 1e-12 * total, "too few terms or digits"
        return total
