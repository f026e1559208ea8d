"""The conditions that a unit can be in, and the events that change them.

A new kind of failure is a row of CONDITIONS and some events in `unit_chain`. States, markings, rate texts
and merging follow from these, and the fast paths decline what they do not know.
"""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from solvers.blocks.chances import Factor, Factors, Outcomes, constant, symbolic_product
from solvers.blocks.proof_tests import ProofTest, class_shares
from solvers.blocks.section import Component
from solvers.model.diagram import Diagram


class Condition(NamedTuple):
    marking: str  # {} stands for the component's name
    operable: bool
    fatal: bool = False  # the system is down while any unit is in it


CONDITIONS = (
    Condition("{}", operable=True),
    Condition("!{}", operable=False),
    Condition("!{}*", operable=False, fatal=True),
    # Sound and not yet started. It lasts only while `starting` follows an event, and is in no state.
    Condition("{}", operable=True),
)
SOUND, FAILED, UNCOVERED, IDLE = range(len(CONDITIONS))
# A unit with tests has a further condition for each class of hidden failures, from the shallowest on.
HIDDEN = len(CONDITIONS)
HIDDEN_MARK = "?"

_STATE_WORD = re.compile(r"\w{1,24}")


@dataclass(frozen=True, eq=False)
class Event:
    """One unit goes from one condition to another. A rate is an expression, or None for never."""

    source: int
    target: int
    at_work: str | None
    waiting: str | None  # the same as `at_work` when the source is not operable
    stops_while_down: bool = False
    needs_crew: bool = False
    factors: Factors = ()  # the probabilities that multiply the rate at work
    # One event for the component, while any of its units in the source is at work. It takes them all.
    common: bool = False
    split: Factors = ()  # the probabilities that multiply both rates: that it is known, or in a hidden class


@dataclass(frozen=True, eq=False)
class UnitChain:
    """The state diagram of one unit of a component. It starts in its first condition, or as in `starts`."""

    component: int  # the component's place in the order of priority
    name: str
    conditions: tuple[Condition, ...]
    events: tuple[Event, ...]
    start_failure: str | None = None
    shared: bool = False  # the component is one unit, whose condition every mention repeats
    starts: tuple[str, ...] = ()  # the probabilities of its first conditions, if it may start in several
    tests: tuple[ProofTest, ...] = ()

    initial = SOUND
    width = 0  # it holds no pools

    @cached_property
    def components(self) -> frozenset[int]:
        return frozenset([self.component])

    @cached_property
    def chains(self) -> frozenset[UnitChain]:
        return frozenset([self])

    @cached_property
    def events_from(self) -> list[list[Event]]:
        found: list[list[Event]] = [[] for _ in self.conditions]
        for event in self.events:
            found[event.source].append(event)
        return found

    @cached_property
    def when_called(self) -> Outcomes:
        """The conditions that a sound unit may be in once it is called to work."""
        ways = ((end, Factor(end == SOUND, self.start_failure or "0")) for end in (SOUND, FAILED))
        return [(end, (1, (factor,))) for end, factor in ways if symbolic_product(factor) is not None]

    @cached_property
    def needs_crew(self) -> list[bool]:
        """By condition."""
        return [any(event.needs_crew for event in events) for events in self.events_from]

    @property
    def rests_while_down(self) -> bool:
        """Whether nothing happens to it in its initial condition while the system is down."""
        return all(event.stops_while_down for event in self.events_from[self.initial])

    @property
    def hot(self) -> bool:
        """Whether waiting and working are the same to it."""
        return not self.start_failure and all(e.at_work == e.waiting and not e.factors for e in self.events)

    @cached_property
    def possible(self) -> list[Condition]:
        """The conditions that it starts in, or that an event leads to."""
        found = {self.initial, *range(len(self.starts)), *(event.target for event in self.events)}
        return [self.conditions[index] for index in sorted(found)]

    @property
    def has_one_operable_state(self) -> bool:
        return sum(condition.operable for condition in self.possible) <= 1


def unit_chain(index: int, component: Component) -> UnitChain:
    if component.diagram:
        return _drawn_chain(index, component.name, component.diagram)
    failure, repair, recovery = component.failure, component.repair, component.recovery
    coverage, tests = component.coverage, component.tests
    # With one text for both rates, an arc reads 2λ and not λ + λ.
    standby = failure if component.hot else component.standby
    known = Factor(False, (component.detected or "0") if tests else "1")
    beta = (component.common_cause_detected if tests else component.common_cause) or "0"

    def failing(
        target: int, kind: Factors, *factors: Factor, waiting: str | None = None, common: bool = False
    ) -> Event:
        split, share = symbolic_product(*kind), symbolic_product(*factors)
        rates = (None, None) if split is None else (None if share is None else failure, waiting)
        return Event(
            SOUND,
            target,
            *rates,
            stops_while_down=True,
            factors=share or (),
            common=common,
            split=split or (),
        )

    events = [
        failing(FAILED, (known,), Factor(True, beta), Factor(False, coverage or "1"), waiting=standby),
        Event(FAILED, SOUND, repair, repair, needs_crew=True),
        failing(FAILED, (known,), Factor(False, beta), common=True),
        failing(UNCOVERED, (known,), Factor(True, beta), Factor(True, coverage or "1")),
    ]
    classes = class_shares(tests) if tests else []
    for hidden, share in enumerate(classes, HIDDEN):
        kind, beta = (known._replace(complement=True), share), component.common_cause or "0"
        events.append(failing(hidden, kind, Factor(True, beta), waiting=standby))
        events.append(failing(hidden, kind, Factor(False, beta), common=True))
    if coverage and recovery:
        events.append(Event(UNCOVERED, FAILED, recovery, recovery))
    elif coverage:
        events.append(Event(UNCOVERED, SOUND, repair, repair, needs_crew=True))
    possible = tuple(event for event in events if event.at_work or event.waiting)
    conditions = (*CONDITIONS, *_hidden_conditions(len(classes))) if tests else CONDITIONS
    return UnitChain(index, component.name, conditions, possible, component.start_failure, tests=tests)


def _hidden_conditions(count: int) -> list[Condition]:
    """`!A?`, or with several classes `!A?1` and `!A?2`."""
    numbers = map(str, range(1, count + 1)) if count > 1 else [""]
    return [Condition(f"!{{}}{HIDDEN_MARK}{number}", operable=False) for number in numbers]


def _drawn_chain(index: int, name: str, diagram: Diagram) -> UnitChain:
    """It moves by its arcs whatever the rest does: at work or waiting, up or down, and with no crew."""
    starts = [state for state in diagram.states if constant(state.initial or "0") != 0]
    states = [*starts, *(state for state in diagram.states if state not in starts)]
    places, words = {state.id: place for place, state in enumerate(states)}, _state_words(diagram)
    conditions = (Condition(f"{'' if s.operable else '!'}{{}}:{words[s.id]}", s.operable) for s in states)
    events = (
        Event(places[arc.source], places[arc.target], arc.rate, arc.rate)
        for arc in diagram.arcs
        if arc.source != arc.target and constant(arc.rate) != 0
    )
    chances = tuple(state.initial or "0" for state in starts) if len(starts) > 1 else ()
    return UnitChain(index, name, tuple(conditions), tuple(events), starts=chances)


def _state_words(diagram: Diagram) -> dict[str, str]:
    """By id: the labels if each is a word or two of its own, or else the ids, or else numbers."""
    for texts in ([state.label for state in diagram.states], list(diagram.index)):
        words = ["_".join(text.replace("-", " ").split()) for text in texts]
        if len(set(words)) == len(words) and all(map(_STATE_WORD.fullmatch, words)):
            return dict(zip(diagram.index, words, strict=True))
    return {state_id: str(place + 1) for state_id, place in diagram.index.items()}
