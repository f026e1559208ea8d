"""The values that would make a reference into a drawn diagram, whatever notation that is written in.

Each rate of the merged reference is a linear form in its quantities: λ_A, μ_B, or a term such as c·λ. A
search gives each drawn state a kind that fits its mark and its arcs. Each state's arcs then are linear
equations for the quantities, and exact elimination ends a branch at the first contradiction. The search
is bounded, so it may miss a fit; every fit that it gives is checked by `equivalent`.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction

from solvers.expressions.names import display_name
from solvers.expressions.tree import exact_text
from solvers.model.diagram import Diagram
from solvers.model.state_ids import ANY_OPERABLE
from solvers.studies.equivalence.by_value import agrees, value_in, with_numbers
from solvers.studies.equivalence.diagram_check import equivalent
from solvers.studies.equivalence.diagram_pair import Pairing
from solvers.studies.equivalence.like_terms import Terms, added, scaled, terms_of
from solvers.studies.equivalence.lumping import Process, Row, summed
from solvers.studies.equivalence.symbol_values import abbreviations

_MOST_STEPS, _MOST_STATES, _MOST_CHECKED = 3_000, 200, 6
# Each solved quantity in terms of those not solved; "" is the constant term.
_Solved = Mapping[str, Terms]


@dataclass(frozen=True)
class Fit:
    values: Mapping[str, Fraction]  # by quantity, as it is printed
    wrong: Mapping[str, tuple[int, ...]]  # the quantities that differ, with the drawn arcs that hold them
    diagram: Diagram  # the reference, with these values in its rates


class Shape:
    """A reference's graph, with each rate as a sum of its quantities."""

    def __init__(self, reference: Diagram) -> None:
        pairing = Pairing(reference, reference)
        self.reference, self.expected, self.within = reference, pairing.expected, pairing.linked_within
        self._defined = {display_name(name): text for name, text in abbreviations(reference).items()}
        self.terms = {rate: self._opened(rate) for rate in dict.fromkeys(arc.rate for arc in reference.arcs)}
        self.forms = [
            {other: added(self.terms[rate] for rate in pairing.expected_rates(kind, other)) for other in row}
            for kind, row in enumerate(self.expected.rows)
        ]
        names = dict.fromkeys(name for terms in self.terms.values() for name in terms if name)
        self.meant = {name: value for name in names if (value := value_in(reference, name)) is not None}
        self._has_values = len(self.meant) == len(names)

    def fits(self, answer: Diagram) -> list[Fit]:
        """Those with the fewest wrong quantities or one more, which a symmetry of the graph may give."""
        rates = {text: value_in(answer, text) for text in {arc.rate for arc in answer.arcs}}
        if not self._has_values or not all(rates.values()):
            return []
        if not len(self.expected) <= len(answer.states) <= _MOST_STATES:
            return []
        rows: list[Row] = [{} for _ in answer.states]
        for arc in answer.arcs:
            source, target = answer.index[arc.source], answer.index[arc.target]
            if source != target:
                rows[source][target] = rows[source].get(target, 0) + (rates[arc.rate] or 0)
        found: dict[tuple[Fraction, ...], tuple[dict[str, Fraction], list[int]]] = {}
        for solved, kinds in _Search(self, Process(rows, [s.operable for s in answer.states], ())).results():
            values = {name: _value(solved.get(name, {name: Fraction(1)}), self.meant) for name in self.meant}
            if all(value > 0 or value == self.meant[name] for name, value in values.items()):
                found.setdefault(tuple(values.values()), (values, kinds))
        ranked = sorted(found.values(), key=lambda pair: len(self._wrong(pair[0])))[:_MOST_CHECKED]
        fits: list[Fit] = []
        for values, kinds in ranked:
            if self._wrong(values) and (not fits or len(self._wrong(values)) <= len(fits[0].wrong) + 1):
                fits += self._checked(answer, values, kinds)
        return fits

    def _opened(self, text: str) -> Terms:
        return added(
            scaled(self._opened(self._defined[name]), times) if name in self._defined else {name: times}
            for name, times in terms_of([text]).items()
        )

    def _wrong(self, values: Mapping[str, Fraction]) -> list[str]:
        return [name for name, value in values.items() if not agrees(value, self.meant[name])]

    def _checked(self, answer: Diagram, values: Mapping[str, Fraction], kinds: list[int]) -> Iterator[Fit]:
        rates = {text: _value(terms, values) for text, terms in self.terms.items()}
        arcs = tuple(replace(arc, rate=exact_text(rates[arc.rate])) for arc in self.reference.arcs)
        diagram = with_numbers(replace(self.reference, arcs=arcs))
        if answer.start == ANY_OPERABLE:
            states = tuple(replace(state, initial=None) for state in diagram.states)
            diagram = replace(diagram, states=states, start=ANY_OPERABLE)
        if equivalent(with_numbers(answer, {*rates.values(), *values.values()}), diagram):
            ends = ((kinds[answer.index[arc.source]], kinds[answer.index[arc.target]]) for arc in answer.arcs)
            forms = [self.forms[source].get(target, {}) for source, target in ends]
            holding = {n: tuple(i for i, form in enumerate(forms) if n in form) for n in self._wrong(values)}
            yield Fit(values, holding, diagram)


class _Search:
    def __init__(self, shape: Shape, drawn: Process) -> None:
        self.shape, self.drawn, self.sources = shape, drawn, drawn.sources()
        self.kinds, self.steps = [-1] * len(drawn), _MOST_STEPS
        # Breadth first, so that a state's equations come soon after it.
        self.order = [max(range(len(drawn)), key=lambda state: (drawn.operable[state], -state))]
        for state in self.order:
            near = dict.fromkeys([*drawn.rows[state], *self.sources[state]])
            self.order += [other for other in near if other not in self.order]

    def results(self) -> Iterator[tuple[_Solved, list[int]]]:
        return self._from(0, {}) if len(self.order) == len(self.drawn) else iter(())

    def _from(self, place: int, solved: _Solved) -> Iterator[tuple[_Solved, list[int]]]:
        if place == len(self.order):
            yield solved, list(self.kinds)
            return
        state = self.order[place]
        for kind in range(len(self.shape.expected)):
            if self.steps > 0 and self._may_be(state, kind):
                self.steps, self.kinds[state] = self.steps - 1, kind
                if (further := self._with_equations(state, solved)) is not None:
                    yield from self._from(place + 1, further)
                self.kinds[state] = -1

    def _may_be(self, state: int, kind: int) -> bool:
        expected, row = self.shape.expected, self.drawn.rows[state]
        return (
            expected.operable[kind] == self.drawn.operable[state]
            and len(row) >= len(expected.rows[kind])
            and all(self._leads(self.kinds[source], kind) for source in self.sources[state])
            and all(self._leads(kind, self.kinds[target]) for target in row)
        )

    def _leads(self, kind: int, other: int) -> bool:
        if kind < 0 or other < 0:
            return True
        return other in self.shape.forms[kind] or (kind == other and kind in self.shape.within)

    def _with_equations(self, placed: int, known: _Solved) -> _Solved | None:
        """Of the states whose targets all have their kinds once `placed` has its own."""
        solved: _Solved | None = known
        for state in (placed, *self.sources[placed]):
            row, kind = self.drawn.rows[state], self.kinds[state]
            if kind >= 0 and all(self.kinds[target] >= 0 for target in row):
                totals = summed(row, self.kinds)
                if not totals.keys() >= self.shape.forms[kind].keys():
                    return None
                for other, form in self.shape.forms[kind].items():
                    solved = None if solved is None else _with_equation(solved, form, Fraction(totals[other]))
        return solved


def _with_equation(solved: _Solved, form: Terms, total: Fraction) -> _Solved | None:
    """One step of Gauss–Jordan elimination; None for a contradiction."""
    rest = _substituted(form, solved)
    pivot = next((name for name in rest if name), None)
    if pivot is None:
        return solved if agrees(total, rest.get("", Fraction())) else None
    others = {name: times for name, times in rest.items() if name != pivot}
    new = {pivot: scaled(added([{"": total}, scaled(others, -1)]), 1 / rest[pivot])}
    return {
        name: _substituted(terms, new) if pivot in terms else terms for name, terms in solved.items()
    } | new


def _substituted(form: Terms, solved: _Solved) -> Terms:
    return added(
        scaled(solved[name], times) if name in solved else {name: times} for name, times in form.items()
    )


def _value(terms: Terms, values: Mapping[str, Fraction]) -> Fraction:
    return sum((times * values[name] if name else times for name, times in terms.items()), Fraction())
