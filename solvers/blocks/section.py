"""The `blocks` section of a model, read and checked."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass, replace
from difflib import get_close_matches
from fractions import Fraction
from functools import cached_property
from typing import Any

from solvers.blocks.phase_structures import phase_structures
from solvers.blocks.proof_tests import ProofTest, check_test, class_shares, name_of_test, read_tests
from solvers.blocks.structure import Block, Group, parse_structure, repeated_names, spares_of, unit_counts
from solvers.common import limits
from solvers.common.errors import InputError, excerpt, place
from solvers.common.json_values import finite_number, flag, mapping, plain_text, value_text, wrong_kind
from solvers.common.translation import current_language, tr
from solvers.expressions.parser import names_used, parse, read
from solvers.expressions.tree import names_in
from solvers.model.diagram import Arc, Diagram, State, arc_name, read_once
from solvers.model.drawing_json import drawing_from_json
from solvers.model.model_units import plain_component, tests_name, unit_diagram_name
from solvers.model.section_values import (
    COMPONENT_RATES,
    COMPONENT_SHARES,
    COMPONENT_VALUES,
    MEAN_TIMES,
    REDUNDANCY_KEYS,
    TEST_VALUES,
    is_blank,
    listed_tests,
)
from solvers.model.values import Values, arc_rate, start_probabilities, start_texts, values_of

POLICIES = ("priority", "shared")
_MOST_KEPT = 30_000
_components_read: dict[object, Component] = {}


@dataclass(frozen=True)
class Component:
    """A type of unit. A value is None when it has no effect whatever values the parameters take."""

    name: str
    failure: str | None
    standby: str | None
    repair: str | None
    recovery: str | None = None
    common_cause: str | None = None
    coverage: str | None = None
    start_failure: str | None = None
    same_unit: bool | None = None  # None: not said, and read as False
    # Its states and arcs, with no units and no layout. With it, all the values above are None.
    diagram: Diagram | None = None
    tests: tuple[ProofTest, ...] = ()
    # These two are None without tests. β_D is that of the model, or else β.
    detected: str | None = None
    common_cause_detected: str | None = None

    @property
    def has_common_cause(self) -> bool:
        return bool(self.common_cause or self.common_cause_detected)

    @property
    def hot(self) -> bool:
        """Whether it fails as fast in standby as at work."""
        if self.failure is None or self.standby is None:
            return self.failure == self.standby
        if names_used(self.failure) or names_used(self.standby):
            return parse(self.failure) == parse(self.standby)
        return Values({}).of(self.failure) == Values({}).of(self.standby)

    @property
    def reserve(self) -> str:
        """`cold`, `warm` or `hot`."""
        return "cold" if self.standby is None and not self.diagram else "hot" if self.hot else "warm"

    @property
    def texts(self) -> list[str]:
        """The expressions of all its values."""
        drawn = self.diagram.value_texts() if self.diagram else ()
        tested = (getattr(test, key) for test in self.tests for key in TEST_VALUES)
        return [*filter(None, (*(getattr(self, kind) for kind in COMPONENT_VALUES), *tested)), *drawn]

    def rate(self, kind: str, values: Values) -> Fraction:
        """`kind` is one of ALL_RATES."""
        with place(_value_name(self.name, kind)):
            return values.rate(getattr(self, kind) or "0")

    def share(self, kind: str, values: Values) -> Fraction:
        """`kind` is one of COMPONENT_SHARES."""
        with place(_value_name(self.name, kind)):
            return values.probability(getattr(self, kind) or str(_neutral(kind)))

    def check(self, values: Values, allowed: tuple[type[InputError], ...] = ()) -> None:
        """Raise InputError, with the place, at the first unusable value whose fault is not `allowed`."""
        for kind in COMPONENT_VALUES:
            if getattr(self, kind):
                with suppress(*allowed):
                    (self.share if kind in COMPONENT_SHARES else self.rate)(kind, values)
        for number, test in enumerate(self.tests, 1):
            with suppress(*allowed), place(tests_name(self.name)), place(name_of_test(number)):
                check_test(test, values)
        for share in class_shares(self.tests) if self.tests[1:] else ():
            with suppress(*allowed), place(tests_name(self.name)):
                if values.of(share.text) < 0:
                    raise InputError(tr("their coverages have changed order: generate the diagram again"))
        if self.diagram:
            with place(unit_diagram_name(self.name)):
                for arc in self.diagram.arcs:
                    with suppress(*allowed):
                        arc_rate(arc, values)
                with suppress(*allowed):
                    start_probabilities(self.diagram, values)


@dataclass(frozen=True)
class Blocks:
    structure: Block
    components: tuple[Component, ...]  # those in use, in order of priority
    crews: int | None = None
    policy: str = "priority"
    fail_while_down: bool = False
    merge: bool = True
    phases: tuple[Block, ...] = ()  # the structure of each phase, if any has one of its own

    @property
    def unit_counts(self) -> Counter[str]:
        """How many units each component has, in order of first mention."""
        counts = unit_counts(self.structure)
        return Counter({name: 1 if name in self.shared_names else count for name, count in counts.items()})

    @cached_property
    def has_tests(self) -> bool:
        return any(component.tests for component in self.components)

    @cached_property
    def shared_names(self) -> frozenset[str]:
        """The components that are one unit with several mentions."""
        counts = unit_counts(self.structure)
        return frozenset(c.name for c in self.components if c.same_unit and counts[c.name] > 1)

    @property
    def undecided_names(self) -> list[str]:
        """The names written in several places, of which the model does not say whether they are one unit."""
        unsaid = {component.name for component in self.components if component.same_unit is None}
        return [name for name in repeated_names(self.structure) if name in unsaid]

    def reserve(self, standby: Group) -> str:
        """`cold`, `warm` or `hot`, by the components of the spares."""
        names = {name for spare in spares_of(standby) or standby.parts for name in unit_counts(spare.block)}
        kinds = {component.reserve for component in self.components if component.name in names}
        return kinds.pop() if len(kinds) == 1 else "warm"


@read_once
def blocks_of(diagram: Diagram) -> Blocks:
    """The diagram's blocks, or InputError with the place of the first fault."""
    if diagram.sections.get("blocks") is None:
        raise InputError(tr("the model has no block diagram"))
    blocks = _read_blocks(diagram.sections["blocks"], values_of(diagram))
    phases = "phases" in diagram.sections and phase_structures(diagram, blocks.structure, blocks.shared_names)
    return replace(blocks, phases=phases) if phases else blocks


def _read_blocks(content: Any, values: Values) -> Blocks:
    readers = {"crews": _crews, "policy": _policy, "fail_while_down": flag, "merge": flag}
    with place(tr("blocks")):
        section = {key: value for key, value in mapping(content).items() if value is not None}
        _refuse_misspelt(mapping(content), ("structure", "components", *readers))
        with place("components"):
            listed = mapping(section.get("components", {}))
        with place("structure"):
            structure = parse_structure(plain_text(section.get("structure", "")), listed)
        used = unit_counts(structure)
        components = tuple(_component(name, rates, values) for name, rates in listed.items() if name in used)
        settings: dict[str, Any] = {}
        for key, reader in readers.items():
            if key in section:
                with place(key):
                    settings[key] = reader(section[key])
        return Blocks(structure, components, **settings)


def _refuse_misspelt(found: dict[str, Any], known: Collection[str]) -> None:
    """Unknown keys are allowed, but a slip such as `repiar` would quietly change the answer."""
    absent = [key for key in known if key not in found]
    for key in found:
        if key not in known and (meant := get_close_matches(key[:40].lower(), absent, 1, cutoff=0.8)):
            raise InputError(tr("“{key}” is not known; is it “{meant}”?", key=excerpt(key), meant=meant[0]))


def _crews(value: Any) -> int:
    count = finite_number(value)
    if count < 0 or not count.is_integer():
        raise wrong_kind(tr("a whole number of crews, or null"), value)
    return int(count)


def _policy(value: Any) -> str:
    word = plain_text(value).strip().lower()
    if word not in POLICIES:
        raise wrong_kind(tr("priority or shared"), value)
    return word


def _component(name: str, content: Any, values: Values) -> Component:
    """Kept by all that it depends on, so that an edit of a plant reads one component and not thousands."""
    if not isinstance(content, dict) or "diagram" in content or "tests" in content:
        return _read_component(name, content, values)
    bearing = tuple(values.converter.bearing(value) for value in content.values() if isinstance(value, str))
    key = name, repr(content), bearing, current_language()
    if (found := _components_read.get(key)) is None:
        if len(_components_read) >= _MOST_KEPT:
            _components_read.clear()
        found = _components_read[key] = _read_component(name, content, values)
    return found


def _read_component(name: str, content: Any, values: Values) -> Component:
    with place(tr("component {name}", name=excerpt(name))):
        rates = mapping(content)
        _refuse_misspelt(rates, (*COMPONENT_RATES, *MEAN_TIMES, *REDUNDANCY_KEYS))
        for test in listed_tests(rates):
            _refuse_misspelt(test, TEST_VALUES)
        with place("same_unit"):
            same_unit = None if is_blank(rates.get("same_unit")) else flag(rates["same_unit"])
    rates = plain_component(name, rates, values.converter)
    if rates.get("diagram") is not None:
        with place(unit_diagram_name(name)):
            return Component(name, None, None, None, same_unit=same_unit, diagram=_drawing(rates["diagram"]))
    if is_blank(rates.get("failure")):
        with place(tr("component {name}", name=excerpt(name))):
            raise InputError(tr("it has no failure rate"))
    texts = {kind: _value(name, kind, rates.get(kind)) for kind in COMPONENT_VALUES}
    with place(tests_name(name)):
        tests = read_tests(rates.get("tests"), values, renews=texts["repair"] is None)
    if texts["coverage"] is None:
        texts["recovery"] = None
    if is_blank(rates.get("common_cause_detected")):
        texts["common_cause_detected"] = texts["common_cause"]
    if not tests:
        texts["detected"] = None
    if not texts["detected"]:
        texts["common_cause_detected"] = None
    return Component(name, **texts, same_unit=same_unit, diagram=None, tests=tests)


def _drawing(content: Any) -> Diagram:
    drawn = drawing_from_json(content)
    if not drawn.states:
        raise InputError(tr("the diagram has no states"))
    if len(drawn.states) > limits.DRAWN_STATES:
        raise InputError(tr("it may have at most {count} states", count=limits.DRAWN_STATES))
    if drawn.sections.get("inspection") is not None:
        raise InputError(tr("a diagram that is a block cannot have an inspection"))
    for arc in drawn.arcs:
        if not arc.rate.strip():
            raise InputError(tr("{arc} has no rate", arc=arc_name(arc)))
        with place(arc_name(arc)):
            read(arc.rate)
    starts = start_texts(drawn)
    if not any(map(names_used, starts)):
        start_probabilities(drawn, Values({}))
    return Diagram(
        tuple(State(s.id, s.label, s.operable, start) for s, start in zip(drawn.states, starts, strict=True)),
        tuple(Arc(arc.source, arc.target, arc.rate.strip()) for arc in drawn.arcs),
    )


def _value(name: str, kind: str, value: Any) -> str | None:
    if is_blank(value):
        return None
    with place(_value_name(name, kind)):
        text = value_text(value).strip()
        if names_in(read(text)):
            return text
        number = Values({}).probability(text) if kind in COMPONENT_SHARES else Values({}).rate(text)
        return None if number == _neutral(kind) else text


def _neutral(kind: str) -> int:
    """The value that is the same as none."""
    return int(kind == "coverage")


def _value_name(name: str, kind: str) -> str:
    return tr(COMPONENT_VALUES[kind].place, name=excerpt(name))
