"""The exact values of a diagram's expressions, and its chain."""

from collections.abc import Collection, Iterator, Mapping
from copy import copy
from fractions import Fraction
from functools import lru_cache

import numpy as np

from solvers.common.errors import InputError, excerpt, place
from solvers.common.translation import tr
from solvers.expressions.conversion import Converter, Wanted, is_rate_name, unit_spans, value_names
from solvers.expressions.names import both_spellings, display_name
from solvers.expressions.parser import lone_name, names_used, read
from solvers.expressions.tokens import DECIMAL
from solvers.expressions.tree import evaluate, names_in
from solvers.model.chain import Chain, Floats, Rates, no_operable_start
from solvers.model.diagram import Arc, Diagram, arc_name, read_once
from solvers.model.section_values import rate_texts
from solvers.model.state_ids import ANY_OPERABLE, state_name
from solvers.notation.numbers import rounded

# Rates stay this far inside the range of a double, so that their sums and ratios do too.
_SMALLEST, _LARGEST = Fraction(1, 10**150), Fraction(10**150)
# Thirds typed as 0.333333333333333 are a start too; it is scaled to sum to 1 exactly.
_START_SLACK = Fraction(1, 10**12)
_ZERO = Fraction()


class MissingValue(InputError):
    """A parameter that is needed and has no value."""

    def __init__(self, name: str) -> None:
        super().__init__(tr("the parameter {name} has no value", name=both_spellings(name)))
        self.name = name


class Values(Mapping[str, Fraction]):
    """Exact parameter values, each worked out on first use. Looking one up may raise InputError.

    Units are read as by `Converter`, and only where there is a `time_unit`: `values_of` gives it.
    """

    def __init__(
        self,
        parameters: Mapping[str, str | None],
        time_unit: str | None = None,
        mean_times: Collection[str] = (),
    ) -> None:
        self.converter = Converter(parameters, time_unit, mean_times)
        self._texts = parameters
        self._known: dict[str, Fraction] = {}
        self._of_text: dict[str, Fraction] = {}
        self._rates: dict[str, Fraction] = {}

    def __iter__(self) -> Iterator[str]:
        return iter(self._texts)

    def __len__(self) -> int:
        return len(self._texts)

    def __contains__(self, name: object) -> bool:
        return name in self._texts

    def __getitem__(self, name: str) -> Fraction:
        # A loop, not recursion: parameters may build on each other thousands deep.
        waiting = {} if name in self._known else {name: None}
        while waiting:
            current = next(reversed(waiting))
            text = self._texts.get(current)
            if text is None or not text.strip():
                raise MissingValue(current)
            with place(tr("parameter {name}", name=display_name(current))):
                text = self.converter.parameter(current)
            needed = next((used for used in names_used(text) if used not in self._known), None)
            if needed in waiting:
                circle = " → ".join(
                    map(display_name, [*list(waiting)[list(waiting).index(needed) :], needed])
                )
                raise InputError(
                    tr("parameters are defined by each other: {names}", names=excerpt(circle, 200))
                )
            if needed is None:
                with place(tr("parameter {name}", name=display_name(current))):
                    self._known[current] = evaluate(read(text), self._known)
                del waiting[current]
            else:
                waiting[needed] = None
        return self._known[name]

    def with_value(self, name: str, value: Fraction, following: Collection[str]) -> "Values":
        """The same with one parameter changed. `following` are all that depend on it, directly or not."""
        changed = copy(self)
        changed._known, changed._of_text, changed._rates = dict(self._known), {}, {}
        for each in following:
            changed._known.pop(each, None)
        changed._known[name] = value
        return changed

    def of(self, text: str, wanted: Wanted = Wanted.ANY) -> Fraction:
        """The value of an expression, in the model's unit of time."""
        text = self.converter.plain(text, wanted)
        if text not in self._of_text:
            expression = read(text)
            self._of_text[text] = evaluate(expression, {name: self[name] for name in names_in(expression)})
        return self._of_text[text]

    def rate(self, text: str) -> Fraction:
        """The value of an expression that must be a usable rate."""
        if text in self._rates:
            return self._rates[text]
        value = in_range(self.of(text, Wanted.RATE))
        if value < 0:
            raise InputError(
                tr(
                    "the rate {rate} is negative: {value}",
                    rate=excerpt(text),
                    value=rounded(value).plain,
                )
            )
        self._rates[text] = value
        return value

    def probability(self, text: str) -> Fraction:
        """The value of an expression that must lie in 0…1."""
        value = in_range(self.of(text, Wanted.NUMBER))
        if 1 < value <= 100 and DECIMAL.fullmatch(text.strip().replace(",", ".")):
            words = tr("a probability must be from 0 to 1: for per cent, write {text} %")
            raise InputError(words.format(text=excerpt(text.strip())))
        if not 0 <= value <= 1:
            words = tr("a probability must be from 0 to 1, or from 0 % to 100 %, but {text} is {value}")
            raise InputError(words.format(text=excerpt(text), value=rounded(value).plain))
        return value


@read_once
def values_of(diagram: Diagram) -> Values:
    """Shared by diagrams with the same parameters, so that an edit works out only what is new."""
    return _shared_values(tuple(diagram.parameters.items()), diagram.time_unit, _mean_times(diagram))


@lru_cache(maxsize=4)
def _shared_values(
    parameters: tuple[tuple[str, str | None], ...], time_unit: str, mean_times: frozenset[str]
) -> Values:
    return Values(dict(parameters), time_unit, mean_times)


def _mean_times(diagram: Diagram) -> frozenset[str]:
    """The λs and μs that are surely rates: a component's rate is just that name, or every use of it is."""
    declared = diagram.parameters
    timed = [
        name for name, text in declared.items() if text and is_rate_name(name) and _may_be_time(text, diagram)
    ]
    if not timed:
        return frozenset()

    rates = [text for each in diagram.components.values() for text in rate_texts(each)]
    of_arcs = {arc.rate for arc in diagram.arcs if lone_name(arc.rate)}
    others = {
        name for text in diagram.value_texts() if text not in of_arcs for name in value_names(text, declared)
    }
    sure = {*map(lone_name, rates), *({*map(lone_name, of_arcs)} - others)}
    return frozenset(name for name in timed if name in sure)


def _may_be_time(text: str, diagram: Diagram) -> bool:
    return bool(value_names(text, diagram.parameters) or unit_spans(text, diagram.parameters))


def in_range(value: Fraction) -> Fraction:
    if value and not _SMALLEST <= abs(value) <= _LARGEST:
        raise InputError(tr("a value must be 0 or between 1e-150 and 1e150 in size"))
    return value


def arc_rate(arc: Arc, values: Values) -> Fraction:
    if not arc.rate.strip():
        raise InputError(tr("{arc} has no rate", arc=arc_name(arc)))
    try:
        return values.rate(arc.rate)
    except InputError:
        # Naming the arc takes longer than finding its rate, so it is done only on a fault.
        with place(arc_name(arc)):
            raise


def start_texts(diagram: Diagram) -> tuple[str, ...]:
    """Each state's probability at t = 0, as an expression."""
    if diagram.start == ANY_OPERABLE:
        count = sum(state.operable for state in diagram.states)
        share = f"1/{count}" if count > 1 else "1"
        return tuple(share if state.operable else "0" for state in diagram.states)
    if diagram.start is not None:
        return tuple("1" if state.id == diagram.start else "0" for state in diagram.states)
    if all(state.initial is None for state in diagram.states):
        return tuple("0" if position else "1" for position in range(len(diagram.states)))
    return tuple(state.initial or "0" for state in diagram.states)


def start_probabilities(diagram: Diagram, values: Values) -> list[Fraction]:
    if diagram.start == ANY_OPERABLE and not any(state.operable for state in diagram.states):
        raise no_operable_start()
    probabilities = []
    for state, text in zip(diagram.states, start_texts(diagram), strict=True):
        if text == "0":
            probabilities.append(_ZERO)
            continue
        with place(state_name(state.id)):
            probabilities.append(in_range(values.of(text, Wanted.NUMBER)))
            if probabilities[-1] < 0:
                raise InputError(tr("the start probability {text} is negative", text=excerpt(text)))
    total = sum(filter(None, probabilities), _ZERO)
    if abs(total - 1) > _START_SLACK:
        raise InputError(
            tr(
                "the start probabilities sum to {total}, not 1",
                total=rounded(total, 15).plain,
            )
        )
    return probabilities if total == 1 else [probability / total for probability in probabilities]


def drawn_chain(diagram: Diagram) -> Chain:
    """The chain of the diagram's states and arcs, with no timeline, or InputError at an unusable value."""
    if not diagram.states:
        raise InputError(tr("the diagram has no states"))
    values = values_of(diagram)
    first_with_rate = {arc.rate: arc for arc in reversed(diagram.arcs)}
    by_text = {
        text: float(arc_rate(first_with_rate[text], values))
        for text in dict.fromkeys(arc.rate for arc in diagram.arcs)
    }
    rates = Rates.from_arcs(
        len(diagram.states),
        [diagram.index[arc.source] for arc in diagram.arcs],
        [diagram.index[arc.target] for arc in diagram.arcs],
        [by_text[arc.rate] for arc in diagram.arcs],
    )
    return Chain(
        ids=tuple(diagram.index),
        rates=rates,
        operable=np.array([state.operable for state in diagram.states]),
        start=np.array([float(probability) for probability in start_probabilities(diagram, values)]),
        rewards=_rewards(diagram, values),
    )


def _rewards(diagram: Diagram, values: Values) -> Floats | None:
    if not any(state.reward for state in diagram.states) and not any(arc.cost for arc in diagram.arcs):
        return None
    totals = []
    for state in diagram.states:
        with place(tr("the reward of {state}", state=state_name(state.id))):
            totals.append(in_range(values.of(state.reward or "0")))
    for arc in diagram.arcs:
        if arc.cost:
            with place(tr("the cost of {arc}", arc=arc_name(arc))):
                totals[diagram.index[arc.source]] += values.rate(arc.rate) * in_range(values.of(arc.cost))
    return np.array([float(total) for total in totals])
