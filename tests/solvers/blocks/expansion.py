"""Blocks expanded by the letter of their definition, with no merging and no code from `solvers.blocks`.

A state gives each unit's condition: sound, failed or uncovered, or the state of its own diagram. That of a
hidden failure is the greatest depth that it may have.
"""

import ast
from collections import Counter
from fractions import Fraction
from functools import cache
from itertools import pairwise, product
from math import prod
from typing import NamedTuple

import numpy as np
from scipy.linalg import expm

from solvers.model.values import values_of
from tests import exact

SOUND, FAILED, UNCOVERED = "sound", "failed", "uncovered"
BRIDGE_PATHS = ((0, 3), (1, 4), (0, 2, 4), (1, 2, 3))


class Node(NamedTuple):
    kind: str
    numbers: tuple  # k, or k and w
    children: tuple  # nodes, and the numbers of units


class Expansion:
    """`states` is {state: (operable, {next state: rate})} for all that is reachable from `start`."""

    def __init__(self, diagram):
        self.section, self.values = diagram.sections["blocks"], values_of(diagram)
        self.components, self.names = self.section["components"], []
        [self.root] = self.nodes(ast.parse(self.section["structure"], mode="eval").body)
        self.units = range(len(self.names))
        self.up, self.at_work, self.value = cache(self.up), cache(self.at_work), cache(self.value)
        self.start = {
            tuple(condition for condition, _ in each): prod(p for _, p in each)
            for each in product(*map(self.first_conditions, self.units))
        }
        self.states, waiting = {}, list(self.start)
        while waiting:
            if (state := waiting.pop()) not in self.states:
                self.states[state] = (self.system_up(state), self.arcs(state))
                waiting += self.states[state][1]
                waiting += (end for times in self.test_times() for end, _ in self.tested(state, times))

    def tests(self, unit):
        """The period and the first time of each, and what it finds."""
        of = self.values.of
        listed = self.components[self.names[unit]].get("tests", ()) if not self.inside(unit) else ()
        return [((of(t["every"]), of(t.get("first", t["every"]))), of(t.get("finds", "1"))) for t in listed]

    def test_times(self):
        return sorted({times for unit in self.units for times, _ in self.tests(unit)})

    def tested(self, state, times):
        found = {
            unit: FAILED if self.value(unit, "repair") else SOUND
            for unit in self.units
            if isinstance(state[unit], Fraction)
            and any(when == times and state[unit] <= finds for when, finds in self.tests(unit))
        }
        return list(self.settled(state, changed(state, found), set(found)))

    def failure_kinds(self, unit):
        """The condition that each leads to, its share of the failures, and its share of common causes."""
        beta, known = self.value(unit, "common_cause"), self.value(unit, "detected")
        if not self.tests(unit):
            return [(FAILED, 1, beta)]
        depths = pairwise(sorted({Fraction(0), Fraction(1), *(finds for _, finds in self.tests(unit))}))
        hidden = [(deep, (1 - known) * (deep - shallow), beta) for shallow, deep in depths]
        return [(FAILED, known, self.value(unit, "common_cause_detected", beta)), *hidden]

    def nodes(self, written):
        if isinstance(written, ast.BinOp):
            return [node for _ in range(written.left.value) for node in self.nodes(written.right)]
        if isinstance(written, ast.Call):
            numbers = tuple(each.value for each in written.args if isinstance(each, ast.Constant))
            children = tuple(node for each in written.args[len(numbers) :] for node in self.nodes(each))
            return [Node(written.func.id, numbers, children)]
        if self.components[written.id].get("same_unit") and written.id in self.names:
            return [self.names.index(written.id)]
        self.names.append(written.id)
        return [len(self.names) - 1]

    def value(self, unit, key, default=0):
        text = self.components[self.names[unit]].get(key)
        return Fraction(default) if text is None else self.values.rate(text)

    def inside(self, unit):
        return self.components[self.names[unit]].get("diagram")

    def first_conditions(self, unit):
        states = self.own_states(unit)
        given = [(state["id"], Fraction(state["initial"])) for state in states if "initial" in state]
        return given or [(states[0]["id"], 1)]

    def own_states(self, unit):
        return self.inside(unit)["states"] if self.inside(unit) else [{"id": SOUND}]

    def up(self, node, state):
        if isinstance(node, int):
            own = self.own_states(node)
            return any(each["id"] == state[node] and each.get("operable", True) for each in own)
        good = [self.up(child, state) for child in node.children]
        if node.kind == "bridge":
            return any(all(good[i] for i in path) for path in BRIDGE_PATHS)
        return all(good) if node.kind == "series" else sum(good) >= (*node.numbers, 1)[0]

    def system_up(self, state):
        return UNCOVERED not in state and self.up(self.root, state)

    def at_work(self, node, state):
        """The units with a mention that does not wait."""
        if isinstance(node, int):
            return {node}
        children = node.children
        if node.kind == "standby":
            children = [child for child in children if self.up(child, state)][: (1, *node.numbers)[-1]]
        return set().union(*(self.at_work(child, state) for child in children))

    def failures(self, state):
        working = self.at_work(self.root, state)
        sound = [unit for unit in self.units if state[unit] == SOUND]
        for unit in sound:
            for end, share, beta in self.failure_kinds(unit):
                if unit in working:
                    own = self.value(unit, "failure") * share * (1 - beta)
                    covered = self.value(unit, "coverage", 1) if end == FAILED else 1
                    yield {unit: end}, own * covered
                    yield {unit: UNCOVERED}, own * (1 - covered)
                else:
                    yield {unit: end}, self.value(unit, "standby") * share
        for name, unit in {self.names[unit]: unit for unit in sound if unit in working}.items():
            for end, share, beta in self.failure_kinds(unit):
                struck = {other: end for other in sound if self.names[other] == name}
                yield struck, self.value(unit, "failure") * share * beta

    def repairs(self, state):
        broken = [unit for unit in self.units if state[unit] in (FAILED, UNCOVERED)]
        recovering = [unit for unit in broken if state[unit] == UNCOVERED and self.value(unit, "recovery")]
        for unit in recovering:
            yield {unit: FAILED}, self.value(unit, "recovery")
        queue = [unit for unit in broken if unit not in recovering and self.value(unit, "repair")]
        for unit in queue:
            yield {unit: SOUND}, self.value(unit, "repair") * self.crew_share(unit, queue)

    def crew_share(self, unit, queue):
        crews, counts = self.section.get("crews"), Counter(self.names[each] for each in queue)
        if crews is None:
            return 1
        if self.section.get("policy") == "shared":
            return min(1, Fraction(crews, len(queue)))
        listed = list(self.components)
        ahead = sum(counts[name] for name in listed[: listed.index(self.names[unit])])
        return min(1, Fraction(max(crews - ahead, 0), counts[self.names[unit]]))

    def own_moves(self, state):
        for unit in self.units:
            for arc in self.inside(unit)["arcs"] if self.inside(unit) else ():
                if arc["from"] == state[unit]:
                    yield {unit: arc["to"]}, self.values.rate(arc["rate"])

    def settled(self, before, after, exempt):
        """Where the calls on waiting units end, with the probabilities."""
        called = self.at_work(self.root, after) - self.at_work(self.root, before) - exempt
        risks = {unit: self.value(unit, "start_failure") for unit in called if after[unit] == SOUND}
        for draws in product(*([(unit, SOUND, 1 - p), (unit, FAILED, p)] for unit, p in risks.items())):
            if chance := prod(p for _, _, p in draws):
                reached = changed(after, {unit: condition for unit, condition, _ in draws})
                ends = [(after, 1)] if reached == after else self.settled(after, reached, exempt)
                yield from ((end, chance * p) for end, p in ends)

    def arcs(self, state):
        events = [*self.repairs(state), *self.own_moves(state)]
        if self.system_up(state) or self.section.get("fail_while_down"):
            events += self.failures(state)
        arcs = Counter()
        for change, rate in events:
            for end, chance in self.settled(state, changed(state, change), set(change)) if rate else ():
                arcs[end] += rate * chance
        return {end: rate for end, rate in arcs.items() if end != state}


def changed(state, change):
    return tuple(change.get(unit, condition) for unit, condition in enumerate(state))


def behaviours(states):
    """A number for each state, equal for those that no observer of up and down can tell apart."""
    classes = {state: int(operable) for state, (operable, _) in states.items()}
    while True:
        signatures = {}
        for state, (_, arcs) in states.items():
            signatures[state] = (classes[state], frozenset(_flows(state, arcs, classes).items()))
        numbers = {signature: number for number, signature in enumerate(set(signatures.values()))}
        if len(numbers) == len(set(classes.values())):
            return classes
        classes = {state: numbers[signature] for state, signature in signatures.items()}


def by_class(values, classes):
    sums = Counter()
    for state, value in values.items():
        sums[classes[state]] += value
    return sums


def _flows(state, arcs, classes):
    return {each: rate for each, rate in by_class(arcs, classes).items() if each != classes[state]}


def over_tests(expansion, periods, period=6):
    """1 − PA at the end of so many common periods, and the means of 1 − PA and of PFH over the last."""
    places = {state: place for place, state in enumerate(expansion.states)}
    size = len(places)
    q, observed = np.zeros((size, size)), np.zeros((size, 2))
    for state, (up, arcs) in expansion.states.items():
        observed[places[state], 0] = not up
        for end, rate in arcs.items():
            q[places[state], [places[end], places[state]]] += [float(rate), -float(rate)]
        for change, rate in expansion.failures(state) if up else ():
            if rate and isinstance(next(iter(change.values())), Fraction):
                ends = expansion.settled(state, changed(state, change), set(change))
                observed[places[state], 1] += sum(rate * p for end, p in ends if not expansion.system_up(end))
    jumps = {times: np.zeros((size, size)) for times in expansion.test_times()}
    for (times, jump), state in product(jumps.items(), places):
        for end, chance in expansion.tested(state, times):
            jump[places[state], places[end]] += chance
    # Van Loan's block matrix gives the integrals beside the exponential.
    step = expm(np.block([[q, observed], [np.zeros((2, size + 2))]]))
    now = np.array([float(expansion.start.get(state, 0)) for state in places])
    sums = np.zeros(2)
    for time in range(1, periods * period + 1):
        sums += now @ step[:size, size:] * (time > (periods - 1) * period)
        now = now @ step[:size, :size]
        for (every, first), jump in jumps.items():
            now = now @ jump if time >= first and (time - first) % every == 0 else now
    return now @ observed[:, 0], *sums / period


def measures(expansion, time):
    """Exact but for PA(t). States that behave alike are solved as one."""
    classes = behaviours(expansion.states)
    numbers = {each: number for number, each in enumerate(set(classes.values()))}
    classes = {state: numbers[each] for state, each in classes.items()}
    rates, operable = {}, [False] * len(numbers)
    for state, (up, arcs) in expansion.states.items():
        operable[classes[state]] = up
        rates |= {(classes[state], target): rate for target, rate in _flows(state, arcs, classes).items()}
    q = exact.generator(len(numbers), rates)
    start = [Fraction(by_class(expansion.start, classes)[number]) for number in range(len(q))]
    limit, times = exact.limit(q, start), exact.sojourn_times(q, start, operable)
    return {
        "unavailability": float(sum(p for p, up in zip(limit, operable, strict=True) if not up)),
        "failure_frequency": float(
            sum(limit[i] * rate for (i, j), rate in rates.items() if operable[i] and not operable[j])
        ),
        "mttf": float(sum(times)),
        "availability_at": np.array(start, float) @ expm(np.array(q, float) * time) @ operable,
    }
