"""An answer and its reference, brought to common symbols."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from solvers.common.errors import InputError
from solvers.expressions.parser import names_used
from solvers.model.chain import Rates
from solvers.model.classes import classify
from solvers.model.diagram import Diagram
from solvers.model.standby_names import standby_synonyms
from solvers.model.state_ids import ANY_OPERABLE
from solvers.model.values import Values, start_probabilities, start_texts
from solvers.studies.equivalence.lumping import Process, Row, lumped
from solvers.studies.equivalence.symbol_values import Symbols, Weight, abbreviated_in_both, point, rate_names


@dataclass(frozen=True)
class Side:
    """A diagram, and its states and arcs by position."""

    diagram: Diagram
    symbols: Symbols
    # False when both start in any operable state, which means the same however units are merged.
    start_counts: bool

    @cached_property
    def arcs(self) -> list[dict[int, list[int]]]:
        """`arcs[i][j]` are the indices of the arcs i → j. A loop changes nothing and is left out."""
        index = self.diagram.index
        arcs: list[dict[int, list[int]]] = [{} for _ in index]
        for number, arc in enumerate(self.diagram.arcs):
            if arc.source != arc.target:
                arcs[index[arc.source]].setdefault(index[arc.target], []).append(number)
        return arcs

    def rates(self, source: int, target: int) -> list[str]:
        return [self.diagram.arcs[number].rate for number in self.arcs[source].get(target, ())]

    def name(self, state: int) -> str:
        return self.diagram.states[state].id

    @cached_property
    def process(self) -> Process:
        rows = [self._row(source) for source in range(len(self.arcs))]
        return Process(rows, [state.operable for state in self.diagram.states], self._start())

    @cached_property
    def inspected_process(self) -> Process:
        """The process with each move of the inspection as an arc of a symbol of its own."""
        inspection, index = self.diagram.inspection, self.diagram.index
        rows = [dict(row) for row in self.process.rows]
        if inspection:
            weight = point("inspection") * self.symbols.weight(inspection.every)
            for source, target in ((index[a], index[b]) for a, b in inspection.moves if a != b):
                rows[source][target] = rows[source].get(target, 0) + weight
        return replace(self.process, rows=rows)

    def unreachable(self) -> list[str]:
        """The states that neither arcs nor the inspection lead to from the start."""
        rows = self.inspected_process.rows
        sources = [source for source, row in enumerate(rows) for _ in row]
        graph = Rates.from_arcs(len(rows), sources, [target for row in rows for target in row], 1)
        starts = [bool(self.symbols.weight(text)) for text in start_texts(self.diagram)]
        return [self.name(s) for s, reached in enumerate(classify(graph, starts).reachable) if not reached]

    def _row(self, source: int) -> Row:
        totals = {t: sum(map(self.symbols.rate, self.rates(source, t))) for t in self.arcs[source]}
        return {target: weight for target, weight in totals.items() if weight}

    def _start(self) -> list[Weight]:
        texts = start_texts(self.diagram)
        if not self.start_counts:
            return [0] * len(texts)
        try:
            return list(start_probabilities(self.diagram, Values({})))
        except InputError:  # symbolic, or no distribution at all
            return [self.symbols.weight(text) for text in texts]


class Pairing:
    """`expected` is the lumped reference, and its states are called kinds."""

    def __init__(self, answer: Diagram, reference: Diagram, renamed: Mapping[str, str] | None = None) -> None:
        own, theirs = rate_names(answer), rate_names(reference)
        self.synonyms = {**standby_synonyms(own, theirs), **(renamed or {})}
        shared = {*own} & {*theirs} | {*self.synonyms, *self.synonyms.values()}
        shared -= abbreviated_in_both(answer, reference, shared)
        start_counts = not answer.start == reference.start == ANY_OPERABLE
        self.answer = Side(answer, Symbols(answer, shared, self.synonyms), start_counts)
        self.reference = Side(reference, Symbols(reference, shared, {}), start_counts)
        self.expected, self.kinds = lumped(self.reference.process)
        self.members: list[list[int]] = [[] for _ in self.expected.rows]
        for state, kind in enumerate(self.kinds):
            self.members[kind].append(state)

    def expected_rates(self, kind: int, target_kind: int) -> list[str]:
        """The rates that add up to the arc between two kinds."""
        source = self.members[kind][0]
        targets = (target for target in self.reference.arcs[source] if self.kinds[target] == target_kind)
        return [rate for target in targets for rate in self.reference.rates(source, target)]

    @cached_property
    def linked_within(self) -> set[int]:
        """The kinds whose like states have arcs among them. Such arcs vanish when they are merged."""
        rows = enumerate(self.reference.process.rows)
        return {self.kinds[s] for s, row in rows if any(self.kinds[t] == self.kinds[s] for t in row)}

    @cached_property
    def drawn_names(self) -> list[dict[int, frozenset[str]]]:
        """The symbols on each arc of the answer."""
        rows = enumerate(self.answer.process.rows)
        return [{t: self._names(self.answer.rates(s, t)) for t in row} for s, row in rows]

    @cached_property
    def expected_names(self) -> list[dict[int, frozenset[str]]]:
        rows = enumerate(self.expected.rows)
        return [{t: self._names(self.expected_rates(s, t)) for t in row} for s, row in rows]

    def _names(self, rates: list[str]) -> frozenset[str]:
        return frozenset(self.synonyms.get(name, name) for rate in rates for name in names_used(rate))
