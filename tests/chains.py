"""Large chains whose answers are known in closed form."""

import numpy as np

from solvers.model.chain import Chain, NumberedIds, Rates


def chain(size, sources, targets, rates, operable, start=0):
    return Chain(
        NumberedIds(size),
        Rates.from_arcs(size, sources, targets, rates),
        np.asarray(operable),
        (np.arange(size) == start).astype(float),
    )


def birth_death(births, deaths, operable):
    lower = np.arange(len(births))
    ends = np.append(lower, lower + 1), np.append(lower + 1, lower)
    return chain(len(births) + 1, *ends, np.append(births, deaths), operable)


def failed_units(count):
    """A row for each state, in binary order: which units have failed."""
    return (np.arange(2**count)[:, None] >> np.arange(count) & 1).astype(bool)


def independent_units(failures, repairs, tolerated):
    """Each unit with its own repairer; operable while at most `tolerated` have failed."""
    failed = failed_units(len(failures))
    states = np.arange(len(failed))[:, None]
    targets = states ^ (1 << np.arange(len(failures)))
    sources = np.broadcast_to(states, targets.shape)
    rates = np.where(failed, repairs, failures)
    return chain(
        len(failed), sources.ravel(), targets.ravel(), rates.ravel(), failed.sum(axis=1) <= tolerated
    )


def independent_probabilities(failures, repairs, time=np.inf):
    total = np.add(failures, repairs)
    down = failures / total * -np.expm1(-total * time)
    up = (repairs + failures * np.exp(-total * time)) / total
    return np.where(failed_units(len(failures)), down, up).prod(axis=1)


def grid(*sides):
    """Independent birth–death chains side by side; each side is its births and its deaths."""
    shape = [len(births) + 1 for births, _ in sides]
    states = np.arange(np.prod(shape)).reshape(shape)
    sources, targets, rates = [], [], []
    for axis, (births, deaths) in enumerate(sides):
        along = np.moveaxis(states, axis, -1)
        lower, upper = along[..., :-1], along[..., 1:]
        sources += [lower.ravel(), upper.ravel()]
        targets += [upper.ravel(), lower.ravel()]
        rates += [np.broadcast_to(side, lower.shape).ravel() for side in (births, deaths)]
    return Rates.from_arcs(states.size, *map(np.concatenate, (sources, targets, rates)))
