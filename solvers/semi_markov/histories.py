"""Random histories: each clock is drawn from its law, with no arithmetic shared with the solvers."""

import numpy as np
from numpy.random import Generator

from solvers.common.errors import InputError
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.model.chain import Floats, Indices
from solvers.model.law_values import Clock
from solvers.semi_markov.process import SemiMarkov

# Clocks drawn in all runs together, with a fixed price for each batch of them; a minute or so.
_BUDGET, _BATCH = 1e9, 400


def drawn_times(clock: Clock, count: int, chance: Generator) -> Floats:
    first, second = float(clock.values[0]), float(clock.values[-1])
    match clock.name:
        case "exponential":
            return chance.exponential(1 / first, count) if first else np.full(count, np.inf)
        case "weibull":
            return second * chance.weibull(first, count)
        case "gamma":
            return chance.gamma(first, second, count)
        case "lognormal":
            return chance.lognormal(first, second, count)
        case "normal":
            times = chance.normal(first, second, count)
            while (cut := times <= 0).any():
                times[cut] = chance.normal(first, second, int(cut.sum()))
            return times
    return np.full(count, first)


def next_moves(process: SemiMarkov, state: int, count: int, chance: Generator) -> tuple[Floats, Indices]:
    """For so many entries into a state: the holding times, and the arcs that fire."""
    arcs = np.flatnonzero(process.sources == state)
    if not len(arcs):
        return np.full(count, np.inf), np.zeros(count, np.intp)
    times = np.array([drawn_times(process.clocks[arc], count, chance) for arc in arcs])
    return times.min(axis=0), arcs[times.argmin(axis=0)]


def counts(process: SemiMarkov, times: Floats, runs: int, seed: int, progress: Progress) -> Floats:
    """At each of the rising times, how many runs are down, and how many have failed."""
    chance, spent = np.random.default_rng(seed), 0.0
    states, entered = chance.choice(process.size, runs, p=process.start), np.zeros(runs)
    has_failed, changes = np.zeros(runs, bool), np.zeros((2, len(times) + 1))

    def tally(instants: Floats) -> Indices:
        # A sum of fixed times may be a rounding away from the time that it is meant to be.
        return np.bincount(np.searchsorted(times * (1 + 1e-12), instants), minlength=len(times) + 1)

    while len(states):
        left, arcs = entered.copy(), np.zeros(len(states), np.intp)
        for state in np.unique(states).tolist():
            own = np.flatnonzero(states == state)
            holding, arcs[own] = next_moves(process, state, len(own), chance)
            left[own] += holding
            spent += (len(own) + _BATCH) * (1 + len(process.leaving[state]))
        down = ~process.operable[states]
        changes += tally(entered[down]) - tally(left[down]), tally(entered[down & ~has_failed])
        going, reached = left <= times[-1] * (1 + 1e-12), min(float(np.median(left)) / times[-1], 1.0)
        states, entered, has_failed = process.targets[arcs[going]], left[going], (has_failed | down)[going]
        progress(tr("Simulating"), reached)
        if spent > _BUDGET * (0.03 + reached):
            raise InputError(tr("there are too many events to simulate: take a shorter time or fewer runs"))
    return np.cumsum(changes, axis=1)[:, :-1]
