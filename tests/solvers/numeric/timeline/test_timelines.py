"""Random timelines against a reference that goes hour by hour in 400 bits, densely and by uniformisation."""

from dataclasses import replace
from fractions import Fraction

import numpy as np
import pytest
from flint import arb, arb_mat

from solvers.common.ball_arithmetic import precision
from solvers.common.errors import InputError
from solvers.model.chain import Chain, Jump, NumberedIds, Phase, Rates, Timeline
from solvers.numeric.long_run import long_run
from solvers.numeric.timeline import course
from solvers.numeric.timeline.averages import phase_risks
from solvers.numeric.timeline.curves import settled_probabilities
from solvers.numeric.transient import transient

SIZE, LEAD_IN, CYCLE = 5, 12, 12


def random_chain(seed, rare=1.0):
    """Whole hours throughout. Whatever repeats does so in 12 hours, from hour 12 at the latest."""
    chance = np.random.default_rng(seed)

    def phase(duration):
        sources, targets = np.nonzero(chance.random((SIZE, SIZE)) < 0.45)
        values = chance.uniform(0.05, 0.5, len(sources)) * np.where(targets > sources, rare, 1)
        operable = np.arange(SIZE) < chance.integers(2, SIZE)
        rates = Rates.from_arcs(SIZE, sources, targets, values)
        return Phase("", Fraction(duration), rates, operable, chance.uniform(0, 9, SIZE))

    def jump():
        source, other = chance.choice(SIZE, 2, replace=False)
        targets = chance.integers(0, SIZE, 2) if rare == 1 else (0, 0)
        period, first = Fraction(int(chance.choice([2, 3, 4, 12]))), Fraction(int(chance.integers(0, 9)))
        return Jump.from_arcs(
            period, first, SIZE, [source, source, other], [source, *targets], [0.25, 0.75, 1]
        )

    phases = tuple(map(phase, [[1], [2, 4], [1, 2, 3]][seed % 3]))
    jumps = tuple(jump() for _ in range(1 + seed % 2 if len(phases) == 1 else seed // 3 % 3))
    timeline = Timeline(jumps, phases if len(phases) > 1 else (), bool(seed % 2))
    first = phases[0]
    return Chain(NumberedIds(SIZE), first.rates, first.operable, np.eye(SIZE)[0], first.rewards, timeline)


class Reference:
    """One matrix for each hour, on the states and on counters: times in states, entries, downtime, reward."""

    def __init__(self, chain, fatal):
        self.chain, self.fatal, self.phases = chain, fatal, chain.phases
        self.width = 3 * SIZE + 2

    def phase(self, hour):
        listed = [each for each in self.phases for _ in range(int(each.duration) or 1)]
        return listed[hour % len(listed) if self.chain.timeline.repeats else min(hour, len(listed) - 1)]

    def flow(self, phase, time=1):
        q, rates = arb_mat(self.width, self.width), phase.rates.dense()
        for i in range(SIZE):
            q[i, SIZE + i], q[i, 3 * SIZE], q[i, 3 * SIZE + 1] = (
                1,
                int(not phase.operable[i]),
                phase.rewards[i],
            )
            for j in np.flatnonzero(rates[i]).tolist():
                fails = phase.operable[i] and not phase.operable[j]
                q[i, i] -= rates[i, j]
                q[i, j] = 0 if fails and self.fatal else rates[i, j]
                q[i, 2 * SIZE + j] = rates[i, j] * fails
        return (q * time).exp().mid()

    def moved(self, shares, before, after):
        matrix = np.eye(self.width)
        failing = np.outer(before.operable, ~after.operable)
        matrix[:SIZE, :SIZE], matrix[:SIZE, 2 * SIZE : 3 * SIZE] = (
            shares * ~(failing & self.fatal),
            shares * failing,
        )
        return arb_mat(matrix.tolist())

    def moment(self, hour):
        before, after = self.phase(max(hour - 1, 0)), self.phase(hour)
        matrix = self.moved(np.eye(SIZE), before, after)
        for jump in reversed(self.chain.timeline.jumps):
            if hour >= jump.first and (hour - jump.first) % jump.period == 0:
                matrix = self.moved(jump.dense(), before, before) * matrix
        return matrix

    def hours(self, matrix, first, last):
        flows = {each: self.flow(each) for each in self.phases}
        for hour in range(first, last):
            matrix = matrix * flows[self.phase(hour)] * self.moment(hour + 1)
        return matrix.mid()

    def at(self, time):
        """The probabilities, the times in the states, the failures into them, the downtime, the reward."""
        whole = int(time)
        cycles, rest = divmod(max(whole - LEAD_IN, 0), CYCLE)
        row = self.hours(arb_mat(np.eye(1, self.width).tolist()) * self.moment(0), 0, min(whole, LEAD_IN))
        power = self.hours(arb_mat(np.eye(self.width).tolist()), LEAD_IN, LEAD_IN + CYCLE * bool(cycles))
        for bit in range(cycles.bit_length()):
            row, power = row * power if cycles >> bit & 1 else row, (power * power).mid()
        row = self.hours(row, LEAD_IN, LEAD_IN + rest) * self.flow(
            self.phase(whole), arb(float(time - whole))
        )
        return np.split(np.array([float(each.mid()) for each in row.entries()]), [SIZE, 2 * SIZE, -2, -1])


@pytest.fixture(params=["dense", "sparse"])
def method(request, monkeypatch):
    if request.param == "sparse":
        monkeypatch.setattr(course.limits, "DENSE_TIMELINE_STATES", 0)
    with precision(400):
        yield request.param


def close(found, expected):
    np.testing.assert_allclose(found, expected, rtol=1e-9, atol=1e-45)


CASES = [(seed, 1e-5 if seed % 4 == 3 else 1.0) for seed in (1, 2, 3, 4, 7)]


@pytest.mark.parametrize(("seed", "rare"), CASES)
def test_the_long_run(seed, rare, method):
    chain, far = random_chain(seed, rare), 12 * 2**200
    found = long_run(chain)
    _, spent, entries, down, reward = Reference(chain, fatal=False).at(far)
    close(found.steady, spent / far)
    close([found.unavailability, found.reward_rate], [down[0] / far, reward[0] / far])
    close(found.failure_frequency, entries.sum() / far)
    _, spent, entries, _, _ = Reference(chain, fatal=True).at(far)
    close(found.sojourn, np.where(spent > 1e50, np.inf, spent))
    close(found.first_failure, entries)


@pytest.mark.parametrize(("seed", "rare"), CASES)
def test_the_measures_at_times(seed, rare, method):
    chain, times = random_chain(seed, rare), [0, 2.5, 6, 100.25]
    found, whole = transient(chain, times), Reference(chain, fatal=False)
    for k, time in enumerate(times):
        now, _, entries, down, reward = whole.at(time)
        close(found.probabilities[k], now)
        close(found.unavailability[k], now[~whole.phase(int(time)).operable].sum())
        close([found.mean_unavailability[k] * time, found.reward[k]], [down[0], reward[0]])
        close(found.failures[k], entries.sum())
        alive, _, entries, _, _ = Reference(chain, fatal=True).at(time)
        close([found.reliability[k], found.unreliability[k]], [alive.sum(), entries.sum()])


def test_the_settled_regime_and_far_times(method):
    chain, times = random_chain(5), np.array([0, 1.5, 7])
    expected = [Reference(chain, fatal=False).at(12 * 10**6 + time) for time in times]
    close(settled_probabilities(chain, times), [each[0] for each in expected])
    close(transient(chain, times + 12e6).failures, [each[2].sum() for each in expected])


def test_the_risks_of_the_phases_sum_to_the_unreliability(method):
    chain = random_chain(8)
    risks, reference = phase_risks(chain), Reference(chain, fatal=True)
    begun = [reference.at(hour)[2].sum() for hour in (1, 3)]
    close([risks[k].unreliability + risks[k + 1].on_entry for k in (0, 1)], begun)
    close(sum(each.on_entry + each.during for each in risks), reference.at(6)[2].sum())


def test_a_large_ring_that_settles_slowly():
    # Each hour state 1 goes back to 0. The first life ends n − 3 arcs after state 2 is first reached.
    size, states = 4000, np.arange(4000)
    timeline = Timeline((Jump.from_arcs(Fraction(1), Fraction(1), size, [1], [0], 1),))
    rates = Rates.from_arcs(size, states, (states + 1) % size, 1.0)
    chain = Chain(NumberedIds(size), rates, states < size - 1, np.eye(1, size)[0], timeline=timeline)
    to_state_2 = (2 - 3 / np.e) / (1 - 2 / np.e)
    close(long_run(chain, with_limit=False).mttf, to_state_2 + size - 3)


def test_periods_with_no_short_common_multiple_have_measures_at_times_alone():
    def test(period):
        return Jump.from_arcs(Fraction(period), Fraction(period), 2, [1], [0], 1)

    rates = Rates.from_arcs(2, [0], [1], 1e-9)
    chain = Chain(("1", "2"), rates, np.array([True, False]), np.array([1.0, 0]))
    chain = replace(chain, timeline=Timeline((test("1000"), test("1414.2135"))))
    close(transient(chain, [1500]).unavailability, -np.expm1(-1e-9 * 85.7865))
    with pytest.raises(InputError, match="no short common multiple"):
        long_run(chain)
    with pytest.raises(InputError, match="more than 20000 inspections"):
        transient(chain, [1e9])
