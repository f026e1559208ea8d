"""Availability and MTTF of many chains with one graph, by one elimination on the stack of them."""

import numpy as np

from solvers.model.chain import Flags, Floats, Rates
from solvers.model.classes import classify
from solvers.numeric.elimination import sojourn_times, stationary
from solvers.numeric.long_run import share


def stacked_measures(rates: Floats, start: Floats, operable: Flags) -> Floats:
    """A row of availability, unavailability and MTTF for each matrix. Zero rates may differ among them."""
    measures = np.empty((len(rates), 3))
    for members in _same_graph(rates):
        steady = _limits(rates[members], start)
        mttf = _mttf(rates[members], start, operable)
        measures[members] = np.column_stack([share(steady, operable), share(steady, ~operable), mttf])
    return measures


def _same_graph(rates: Floats) -> list[list[int]]:
    groups: dict[bytes, list[int]] = {}
    for point, arcs in enumerate(rates > 0):
        groups.setdefault(arcs.tobytes(), []).append(point)
    return list(groups.values())


def _limits(rates: Floats, start: Floats) -> Floats:
    classes = classify(_graph(rates[0]), start)
    closed = list(classes.closed_members())
    arrivals = np.tile(start, (len(rates), 1))
    passing = classes.reachable & ~classes.closed
    if len(closed) > 1 and passing.any():
        arrivals += (_times(rates, start, passing)[:, None, :] @ rates[:, passing])[:, 0]
    limits = np.zeros_like(arrivals)
    for states in closed:
        weight = arrivals[:, states].sum(axis=1, keepdims=True) if len(closed) > 1 else 1.0
        limits[:, states] = weight * stationary(rates[:, states[:, None], states])
    return limits


def _mttf(rates: Floats, start: Floats, operable: Flags) -> Floats:
    classes = classify(_graph(rates[0] * operable[:, None]), start)
    passing = classes.reachable & operable
    if (classes.closed & operable).any():
        return np.full(len(rates), np.inf)
    with np.errstate(over="ignore"):
        return _times(rates, start, passing).sum(axis=1) if passing.any() else np.zeros(len(rates))


def _times(rates: Floats, start: Floats, within: Flags) -> Floats:
    rows = rates[:, within]
    return sojourn_times(rows[:, :, within], rows[:, :, ~within].sum(axis=2), start[within])


def _graph(matrix: Floats) -> Rates:
    sources, targets = np.nonzero(matrix)
    return Rates.from_arcs(len(matrix), sources, targets, matrix[sources, targets])
