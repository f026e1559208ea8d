"""Matching a wrong diagram's states to the reference's, so that it needs the fewest corrections.

That is a graph edit distance, which is NP-hard, so the search is local: a few first guesses, each
improved by giving one state another kind or swapping two. It may miss the least cost. Then the
findings are more than they need be, but a faulty diagram is never passed.

Reference: Sanfeliu and Fu, "A distance measure between attributed relational graphs for pattern
recognition", IEEE Trans. Syst. Man Cybern. 13 (1983), for the distance.
"""

from collections import Counter
from collections.abc import Iterator
from itertools import combinations

from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.studies.equivalence.diagram_pair import Pairing
from solvers.studies.equivalence.first_guesses import EXTRA, guesses
from solvers.studies.equivalence.lumping import summed

# What each correction costs. A wrong rate is the likeliest slip, and a state costs more with its arcs.
_RATE, _ARC, _MARK, _STATE, _ARC_OF_STATE = 9, 10, 10, 10, 3
TRIALS = 12_000


def best_matching(pairing: Pairing, progress: Progress, trials: int = TRIALS) -> list[int]:
    """The kind of each drawn state, or EXTRA."""
    matchings = [Matching(pairing, list(guess)) for guess in dict.fromkeys(map(tuple, guesses(pairing)))]
    matchings.sort(key=lambda matching: matching.cost)
    fewest = trials // 60
    for matching in matchings:
        progress(tr("Comparing with the reference"), None)
        trials -= matching.improve(max(trials // 2, fewest))
        if matching.cost <= _ARC:
            break
    return min(matchings, key=lambda matching: matching.cost).kinds


class Matching:
    def __init__(self, pairing: Pairing, kinds: list[int]) -> None:
        self.pairing, self.drawn, self.expected = pairing, pairing.answer.process, pairing.expected
        self.sources, self.expected_sources = self.drawn.sources(), self.expected.sources()
        self.starters = [state for state, share in enumerate(self.drawn.start) if share]
        self.expected_start = {kind: share for kind, share in enumerate(self.expected.start) if share}
        self.kinds, self.counts = kinds, Counter(kinds)
        self.costs = [self._state_cost(state) for state in range(len(kinds))]
        self.cost = sum(self.costs) + self._common_cost()

    def wrong_targets(self, state: int) -> list[int]:
        """The kinds into which the state has another rate than expected, missing kinds aside."""
        kind = self.kinds[state]
        drawn, expected = summed(self.drawn.rows[state], self.kinds), self.expected.rows[kind]
        return [
            other
            for other in {**drawn, **expected}
            if drawn.get(other) != expected.get(other) and other != EXTRA and self.counts[other]
            if other != kind or kind not in self.pairing.linked_within
        ]

    def missing_kinds(self) -> list[int]:
        return [kind for kind in range(len(self.expected)) if not self.counts[kind]]

    def start_is_wrong(self) -> bool:
        start = summed({state: self.drawn.start[state] for state in self.starters}, self.kinds)
        return start != self.expected_start

    def improve(self, trials: int) -> int:
        """Take every change that lowers the cost until none does; return the number tried."""
        tried, before = 0, self.cost + 1
        while self.cost < before:
            before = self.cost
            for change in self._changes():
                if tried == trials:
                    return tried
                tried += 1
                self._try(change)
        return tried

    def _changes(self) -> Iterator[dict[int, int]]:
        faulty = sorted((s for s, cost in enumerate(self.costs) if cost), key=lambda s: -self.costs[s])
        suspects = list(dict.fromkeys([*faulty, *(t for s in faulty for t in self.drawn.rows[s])]))
        for state in suspects:
            for kind in self._candidates(state):
                yield {state: kind}
        for first, second in combinations(suspects, 2):
            if self.kinds[first] != self.kinds[second]:
                yield {first: self.kinds[second], second: self.kinds[first]}

    def _candidates(self, state: int) -> list[int]:
        before = {self.kinds[source] for source in self.sources[state]} - {EXTRA}
        after = {self.kinds[target] for target in self.drawn.rows[state]} - {EXTRA}
        near = {kind for other in before for kind in self.expected.rows[other]}
        near |= {kind for other in after for kind in self.expected_sources[other]}
        return sorted({*near, *self.missing_kinds()[:20], EXTRA} - {self.kinds[state]})

    def _try(self, change: dict[int, int]) -> None:
        old = {state: self.kinds[state] for state in change}
        touched = {*change, *(source for state in change for source in self.sources[state])}
        flipped = self._assign(change)
        watching = {kind for other in flipped for kind in self.expected_sources[other]}
        if watching:
            touched |= {state for state, kind in enumerate(self.kinds) if kind in watching}
        cost = sum(self.costs) - sum(self.costs[state] for state in touched)
        costs: dict[int, int] = {}
        for state in touched:
            costs[state] = self._state_cost(state)
            cost += costs[state]
            if cost >= self.cost:  # No cost is negative, so the rest need not be worked out.
                break
        if cost < self.cost and (cost := cost + self._common_cost()) < self.cost:
            self.cost = cost
            self.costs = [costs.get(state, kept) for state, kept in enumerate(self.costs)]
        else:
            self._assign(old)

    def _assign(self, change: dict[int, int]) -> list[int]:
        """Return the kinds that became or ceased to be missing."""
        kinds = {*change.values(), *(self.kinds[state] for state in change)} - {EXTRA}
        present = {kind: bool(self.counts[kind]) for kind in kinds}
        for state, kind in change.items():
            self.counts[self.kinds[state]] -= 1
            self.counts[kind] += 1
            self.kinds[state] = kind
        return [kind for kind in kinds if present[kind] != bool(self.counts[kind])]

    def _state_cost(self, state: int) -> int:
        kind, row = self.kinds[state], self.drawn.rows[state]
        if kind == EXTRA:
            return _STATE + _ARC_OF_STATE * (len(row) + len(self.sources[state]))
        reached, expected = {self.kinds[target] for target in row}, self.expected.rows[kind]
        arcs = sum(_RATE if k in reached and k in expected else _ARC for k in self.wrong_targets(state))
        return arcs + _MARK * (self.drawn.operable[state] != self.expected.operable[kind])

    def _common_cost(self) -> int:
        arcs = [len(self.expected.rows[k]) + len(self.expected_sources[k]) for k in self.missing_kinds()]
        return _STATE * len(arcs) + _ARC_OF_STATE * sum(arcs) + _MARK * self.start_is_wrong()
