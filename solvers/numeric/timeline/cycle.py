"""The discrete chain that is seen at the start of each cycle: its limit, and its mean numbers of visits.

With dense matrices, the off-diagonal probabilities of the cycle, read as rates, have the same limits and
visits, so `solvers.numeric.absorption` finds both. A large chain's classes come from a graph with a layer
of states for each step, and its visits, as there, from the steady state of a chain that restarts.

This is the embedded chain of a Markov regenerative process: Kulkarni, Modeling and Analysis of
Stochastic Systems (1995).
"""

from collections import Counter
from collections.abc import Callable, Iterator
from functools import partial

import numpy as np

from solvers.common import limits
from solvers.common.errors import AccuracyError
from solvers.common.translation import tr
from solvers.model.chain import Flags, Floats, Indices, Rates
from solvers.model.classes import Classes, classify
from solvers.numeric.absorption import Limit, Stay, limit, stay
from solvers.numeric.accuracy import Accuracy
from solvers.numeric.timeline.course import Course
from solvers.numeric.timeline.iteration import settled

_LAYERED_ARCS = 40_000_000


def cycle_limit(course: Course, start: Floats) -> Limit:
    """The mean of the probabilities at the starts of the cycles, in the long run."""
    if course.dense:
        return limit(_as_rates(course.cycle_matrix), start, course.progress)
    classes, accuracy = _classes(course, start), Accuracy()
    count = len(np.unique(classes.labels[classes.closed]))
    if count > 1:
        _, start, accuracy = _passage(course, start, classes)
    elif not start[classes.closed].any():
        start = classes.closed.astype(float)
    start = start * classes.closed / start[classes.closed].sum()
    found, reached = settled(
        lambda vector: course.after(vector, course.schedule.cycle),
        start,
        classes.labels,
        partial(_averaged, course),
        partial(
            _guess, course, classes.closed, lambda rates: limit(rates, start, course.progress).probabilities
        ),
        _most_passes(course),
    )
    return Limit(found, classes.closed, count, accuracy | reached)


def cycle_visits(course: Course, start: Floats) -> Stay:
    """How many cycles begin in each state before the chain's last state is reached."""
    alive = np.arange(len(start)) < len(start) - 1
    if course.dense:
        return stay(_as_rates(course.cycle_matrix), start, alive, course.progress)
    classes = _classes(course, start)
    visits, arrivals, accuracy = _passage(course, start, classes)
    trapped = classes.closed & alive
    visits[trapped] = np.inf
    return Stay(visits, np.asarray(arrivals[-1] if trapped.any() else 1.0), bool(trapped.any()), accuracy)


def _as_rates(matrix: Floats) -> Rates:
    sources, targets = np.nonzero(matrix)
    return Rates.from_arcs(len(matrix), sources, targets, matrix[sources, targets])


def _most_passes(course: Course) -> float:
    """Iteration gives way to dense matrices once it has cost as much as they would."""
    return min(limits.TIMELINE_SECONDS, course.dense_seconds) / course.seconds(course.schedule.cycle)


def _passage(course: Course, start: Floats, classes: Classes) -> tuple[Floats, Floats, Accuracy]:
    """The visits to the transient states, and the probability of arriving in each closed one."""
    passing = classes.reachable & ~classes.closed
    mass = start[passing].sum()
    if not mass:
        return np.zeros(len(start)), start, Accuracy()
    again = start * passing / mass

    def restarting(vector: Floats) -> Floats:
        following = course.after(vector, course.schedule.cycle)
        return following * passing + again * following[classes.closed].sum()

    # A state that a jump empties is not among the passing ones, though the averaged chain passes through it.
    guess = partial(
        _guess, course, passing, lambda rates: stay(rates, again, ~classes.closed, course.progress).times
    )
    labels, averaged = np.zeros(len(start), int), partial(_averaged, course)
    shape, accuracy = settled(restarting, again, labels, averaged, guess, _most_passes(course))
    leaving = course.after(shape, course.schedule.cycle) * classes.closed
    if leaving.sum() <= max(1e-200, 1e12 * accuracy.floor):
        raise AccuracyError(
            tr("a mean time in this chain is too long (above 1e200) to be found at this size")
        )
    cycles = mass / leaving.sum()
    return shape * cycles, start * classes.closed + leaving * cycles, accuracy


def _guess(course: Course, states: Flags, solve: Callable[[Rates], Floats]) -> Floats | None:
    try:
        found = solve(_averaged(course))
    except AccuracyError:
        return None
    return np.where(states, np.maximum(found, 1e-280), 0) if np.isfinite(found[states]).all() else None


def _averaged(course: Course) -> Rates:
    """Per cycle: the plain chain in which the rates are averaged, and the moments come at random."""
    timeline, schedule, size = course.chain.timeline, course.schedule, course.chain.size
    assert timeline
    shares: Counter[int] = Counter()
    for step in schedule.cycle:
        shares[step.moment.phase] += step.length
    parts = [(course.phases[phase].rates, ticks / schedule.period) for phase, ticks in shares.items()]
    parts += [(jump.moves, float(1 / jump.period)) for jump in timeline.jumps]
    for phase in shares if timeline.fatal else ():
        ended = Rates.from_arcs(
            size, np.arange(size), np.full(size, size - 1), ~course.phases[phase].operable
        )
        parts.append((ended, 1 / schedule.duration(schedule.period)))
    span = schedule.duration(schedule.period)
    arcs = ((rates.sources(), rates.targets, rates.values * weight * span) for rates, weight in parts)
    return Rates.from_arcs(size, *map(np.concatenate, zip(*arcs, strict=True)))


def _classes(course: Course, start: Floats) -> Classes:
    size, layers, arcs = len(start), [], 0
    for layer in _layers(course):
        layers.append(layer)
        if (arcs := arcs + len(layer[0])) > _LAYERED_ARCS:
            course.afford(np.inf)
    total = size * len(layers)
    sources = np.concatenate([rows + size * k for k, (rows, _) in enumerate(layers)])
    targets = np.concatenate([columns + size * k for k, (_, columns) in enumerate(layers)]) % total
    found = classify(Rates.from_arcs(total, sources, targets, 1.0), np.append(start, np.zeros(total - size)))
    labels = np.unique(found.labels[:size], return_inverse=True)[1]
    return Classes(labels, found.reachable[:size], found.closed[:size])


def _layers(course: Course) -> Iterator[tuple[Indices, Indices]]:
    """The arcs of each layer. A target of `size` or more is in the next layer."""
    timeline, size = course.chain.timeline, course.chain.size
    assert timeline
    states = np.arange(size)

    def onward(targets: Indices, operable: Flags) -> Indices:
        return size + (np.where(operable[targets], targets, size - 1) if timeline.fatal else targets)

    yield states, states + size
    for _, _, moment in course.schedule.cycle:
        phase = course.phases[moment.phase]
        yield np.append(phase.rates.sources(), states), np.append(phase.rates.targets, states + size)
        for jump in (timeline.jumps[place] for place in moment.jumps):
            staying = np.flatnonzero(jump.staying)
            yield (
                np.append(jump.moves.sources(), staying),
                onward(np.append(jump.moves.targets, staying), phase.operable),
            )
        if timeline.fatal and moment.next_phase != moment.phase:
            yield states, onward(states, course.phases[moment.next_phase].operable)
