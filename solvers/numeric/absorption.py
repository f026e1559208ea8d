"""The limiting probabilities of any chain, and the mean time in each state before absorption.

With T the transient states, the mean times τ solve τ·Q_TT = −p_T(0). A closed class is entered with
probability p(0) + τ·Q summed over its states, and within it the limit is its own steady state
(Kemeny and Snell, Finite Markov Chains, 1960, for discrete time).

τ is found as a steady state too: the closed classes become one state that returns to the start at
rate 1, and τ is the steady state of that cycle in units of this state's probability. So nothing is
subtracted, and every result has the relative error of `steady_weights`.

`limit` and `stay` also take a stack of chains (see `Rates`).
"""

from dataclasses import dataclass
from weakref import WeakKeyDictionary

import numpy as np

from solvers.common.errors import AccuracyError
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.model.chain import Chain, Flags, Floats, Indices, Rates
from solvers.model.classes import Classes, classify
from solvers.numeric.accuracy import Accuracy
from solvers.numeric.extended_float import ExtendedFloat
from solvers.numeric.steady_solver import steady_weights

_UNRESOLVED, _UNDERFLOW = 1e-290, 1e-250


@dataclass(frozen=True, eq=False)
class Limit:
    """lim p(t) as t → ∞."""

    probabilities: Floats
    lasting: Flags  # the states whose limit is above 0, even where it underflows
    closed_classes: int
    accuracy: Accuracy


@dataclass(frozen=True, eq=False)
class Stay:
    """The time spent among some states before first leaving them."""

    times: Floats  # for every state of the chain; infinite where the chain may stay for good
    leaving_probability: Floats  # one number for each chain
    endless: bool  # whether it may never leave
    accuracy: Accuracy

    @property
    def mean_time(self) -> Floats:
        """The mean time until leaving: the MTTF, for a stay among the operable states."""
        with np.errstate(over="ignore"):
            return np.asarray(self.times.sum(axis=0))


_limits: WeakKeyDictionary[Chain, Limit] = WeakKeyDictionary()


def limit_of(chain: Chain, progress: Progress) -> Limit:
    """`limit`, kept while the chain lives: a large chain's transient measures need it too."""
    if chain not in _limits:
        _limits[chain] = limit(chain.rates, chain.start, progress)
    return _limits[chain]


def limit(rates: Rates, start: Floats, progress: Progress) -> Limit:
    """lim p(t): each closed class's steady state, weighted by the probability of ending in it."""
    classes = classify(rates, start)
    labels = classes.labels[classes.closed]
    sizes = np.bincount(labels, minlength=rates.size)
    count = int(np.count_nonzero(sizes))
    probabilities, accuracy = rates.for_each_chain(classes.closed), Accuracy()
    if count > 1:
        passing, times, accuracy = _passage(rates, start, classes, progress)
        arrivals = _arrivals(rates, start, passing, times)
        by_class = np.zeros_like(arrivals)
        np.add.at(by_class, labels, arrivals[classes.closed])
        probabilities[classes.closed] = by_class[labels]
    larger = Classes(classes.labels, classes.reachable, classes.closed & (sizes[classes.labels] > 1))
    for members in larger.closed_members():
        weights, found = steady_weights(rates.among(members), progress)
        probabilities[members] *= weights.shares()
        accuracy |= found
    return Limit(probabilities, classes.closed, count, accuracy)


def stay(rates: Rates, start: Floats, within: Flags, progress: Progress) -> Stay:
    """The stay among the states `within`. Start mass outside them has left at once."""
    states = np.flatnonzero(within)
    absorbing = rates.among(states, sink=True)
    origin = np.append(start[states], start[~within].sum())
    classes = classify(absorbing, origin)
    passing, passing_times, accuracy = _passage(absorbing, origin, classes, progress)
    trapped = classes.closed[:-1]
    times = rates.for_each_chain(np.zeros(rates.size))
    times[states[passing]] = passing_times.floats()
    times[states[trapped]] = np.inf
    leaving = _arrivals(absorbing, origin, passing, passing_times)[-1] if trapped.any() else 1.0
    return Stay(times, np.asarray(leaving), bool(trapped.any()), accuracy)


def _passage(
    rates: Rates, start: Floats, classes: Classes, progress: Progress
) -> tuple[Indices, ExtendedFloat, Accuracy]:
    """The transient states that can be reached, and the mean time in each."""
    passing = np.flatnonzero(classes.reachable & ~classes.closed)
    if not len(passing):
        return passing, ExtendedFloat.of(rates.for_each_chain([])), Accuracy()
    cycle = rates.among(passing, sink=True).with_state(start[passing], replace_last=True)
    weights, accuracy = steady_weights(cycle, progress, by_last=True)
    if not weights.mantissas[-1].all():
        raise AccuracyError(
            tr("a mean time in this chain is too long (above 1e200) to be found at this size")
        )
    times = weights[:-1] / weights[-1]
    # A large chain's weights far below the largest may be 0, and a long mean time brings them into range.
    if not weights.mantissas.all() and (floor := float(times.floats().max()) * _UNRESOLVED) > _UNDERFLOW:
        accuracy |= Accuracy(floor=floor)
    return passing, times, accuracy


def _arrivals(rates: Rates, start: Floats, passing: Indices, times: ExtendedFloat) -> Floats:
    """For a state of a closed class: the probability that the class is entered there."""
    sources, targets, values = rates.rows(passing)
    arrivals = rates.for_each_chain(start)
    np.add.at(arrivals, targets, (times[sources] * ExtendedFloat.of(values)).floats())
    return arrivals
