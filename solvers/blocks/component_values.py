"""Values typed for components. A number becomes the value of a symbol of the component's own, such as β_A."""

from collections import Counter
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple

from solvers.blocks.typed_tests import SPLIT_KINDS, TEST_KINDS, joined_rates, with_typed_tests
from solvers.common.errors import InputError, excerpt, place
from solvers.common.translation import tr
from solvers.expressions.conversion import Wanted, is_rate_name, refuse_range, value_names
from solvers.expressions.parser import lone_name, parse_name
from solvers.expressions.tokens import DECIMAL
from solvers.model.diagram import Diagram, Extra
from solvers.model.model_units import own_unit, tests_name
from solvers.model.section_values import (
    COMPONENT_SHARES,
    COMPONENT_VALUES,
    MEAN_TIMES,
    is_blank,
    section_texts,
)
from solvers.model.values import MissingValue, values_of


class Typed(NamedTuple):
    """A text for one of a component's COMPONENT_VALUES, TEST_KINDS or SPLIT_KINDS.

    With `mean_time`, a bare number is the inverse.
    """

    name: str
    kind: str
    text: str
    mean_time: bool = False


def with_typed_values(diagram: Diagram, typed: Iterable[Typed], strict: bool = False) -> Diagram:
    """Numbers become the values of symbols, so that the equations stay symbolic and can be swept.

    So does a rate that cannot be used, which is then that parameter's fault: the blocks stay readable.
    Any other such value raises InputError; with `strict` a rate does too, and the message has its place.
    """
    draft = _Draft(diagram)
    tests: dict[str, dict[str, str]] = {}
    splits: dict[str, dict[str, str]] = {}
    for name, kind, text, mean_time in typed:
        if kind not in COMPONENT_VALUES:
            draft.refuse_diagram(name, text.strip())
            (tests if kind in TEST_KINDS else splits).setdefault(name, {})[kind] = text.strip()
        elif strict:
            with place(value_place(name, kind)):
                draft.enter(name, kind, text.strip(), mean_time, strict)
        else:
            draft.enter(name, kind, text.strip(), mean_time, strict)
    for name, texts in splits.items():
        with place(value_place(name, "failure")):
            joined = joined_rates(diagram, name, diagram.components[name], texts)
            for kind, text in zip(("failure", "detected"), joined, strict=True):
                draft.enter(name, kind, text, False, True)
    for name, texts in tests.items():
        draft.components[name] = with_typed_tests(diagram, name, draft.components[name], texts)
    section = diagram.sections["blocks"]
    section = section | {"components": section["components"] | draft.components}
    return replace(diagram, parameters=draft.parameters).with_section("blocks", section)


def value_place(name: str, kind: str) -> str:
    """For a message on any kind of `Typed`."""
    if kind in TEST_KINDS:
        return tests_name(name)
    return tr(COMPONENT_VALUES["failure" if kind in SPLIT_KINDS else kind].place, name=excerpt(name))


def own_symbol(name: str, kind: str) -> str:
    return parse_name(f"{COMPONENT_VALUES[kind].symbol}_{{{name}}}")


def mean_time_key(entry: Extra, kind: str) -> str | None:
    """The key under which a component gives this rate as a mean time, if it does."""
    return next(
        (key for key, meant in MEAN_TIMES.items() if meant == kind and not is_blank(entry.get(key))), None
    )


def is_plainly_rate(diagram: Diagram, text: str) -> bool:
    """By its unit, or else by a name such as λ that it does not divide by."""
    if power := _power(diagram, text):
        return power == -1
    return any(map(is_rate_name, value_names(text.partition("/")[0], diagram.parameters)))


def is_unusable(diagram: Diagram, parameter: str, kind: str) -> bool:
    """Whether its own text is at fault, and not a parameter that it names."""
    text = diagram.parameters.get(parameter) or ""
    return not value_names(text, diagram.parameters) and value_fault(diagram, kind, text) is not None


def value_fault(diagram: Diagram, kind: str, text: str) -> InputError | None:
    """Why a text is no value of this kind. A parameter's having no value yet is no fault of the text."""
    values = values_of(diagram)
    try:
        (values.probability if kind in COMPONENT_SHARES else values.rate)(text or "0")
    except MissingValue:
        return None
    except InputError as error:
        return error
    return None


def rate_of_time(diagram: Diagram, text: str) -> str:
    """The rate for what is typed as a mean time. A bare number gets the model's unit."""
    if not text.strip() or is_plainly_rate(diagram, text):
        return text
    is_bare = DECIMAL.fullmatch(text.strip().replace(",", "."))
    return f"1/({f'{text} {own_unit(diagram)}'.strip() if is_bare else text})"


def _power(diagram: Diagram, text: str) -> int:
    with suppress(InputError):
        return values_of(diagram).converter.power(text)
    return 0


class _Draft:
    """The components and parameters while they change, so that many values cost no more each than one."""

    def __init__(self, diagram: Diagram) -> None:
        self.diagram = diagram
        self.parameters = dict(diagram.parameters)
        self.components: dict[str, dict[str, Any]] = {k: dict(v) for k, v in diagram.components.items()}
        self.uses = Counter(name for entry in self.components.values() for name in self._names(entry))

    def refuse_diagram(self, name: str, text: str) -> None:
        if text and self.components[name].get("diagram") is not None:
            raise InputError(tr("{name} is a state diagram: its rates are on its arcs", name=excerpt(name)))

    def enter(self, name: str, kind: str, text: str, mean_time: bool, strict: bool) -> None:
        diagram, entry = self.diagram, self.components[name]
        self.refuse_diagram(name, text)
        refuse_range(text, diagram.parameters)
        key, present = mean_time_key(entry, kind), lone_name(str(entry.get(kind) or ""))
        # In a list the heading says which is meant. In a cell, what stands there does.
        is_time = (
            bool(text) and (mean_time or bool(key and not strict)) and not is_plainly_rate(diagram, text)
        )
        if is_time and (mean_time or not key):
            self._check_time(text)
        elif (strict or kind in COMPONENT_SHARES) and (fault := value_fault(diagram, kind, text)):
            raise fault
        if present and self.uses[present] == 1 and is_unusable(diagram, present, kind):
            self.parameters.pop(present, None)
        if key and is_time:
            return self._set(name, kind, text, key)
        text = rate_of_time(diagram, text) if is_time else text
        if not text or value_names(text, diagram.parameters):
            return self._set(name, kind, text)
        if not value_fault(diagram, kind, text) and self._has_no_effect(kind, text):
            # A DC of 0 says that the failures are undetected, which no DC at all does not.
            return self._set(name, kind, "0" if kind in ("failure", "detected") else "")
        # A parameter shared with another value is not changed on behalf of this one.
        symbol = present if present and self.uses[present] == 1 else own_symbol(name, kind)
        self._set(name, kind, symbol)
        if self.uses[symbol] > 1 and symbol != present:
            return self._set(name, kind, text)
        self.parameters[symbol] = f"1/({text})" if _power(diagram, text) == 1 else text
        return None

    def _check_time(self, text: str) -> None:
        with suppress(MissingValue):
            if values_of(self.diagram).of(text, Wanted.TIME) <= 0:
                raise InputError(tr("a mean time must be above 0"))
            values_of(self.diagram).rate(rate_of_time(self.diagram, text))

    def _has_no_effect(self, kind: str, text: str) -> bool:
        values = values_of(self.diagram)
        value = values.probability(text) if kind in COMPONENT_SHARES else values.rate(text)
        # With no β_D of its own, a component has β.
        return value == int(kind == "coverage") and kind != "common_cause_detected"

    def _set(self, name: str, kind: str, text: str, key: str = "") -> None:
        """Set under `key`, if that is a mean time's, and in no other way. An empty text takes it away."""
        key, old = key or kind, self.components[name]
        entry = {k: v for k, v in old.items() if k == key or MEAN_TIMES.get(k, k) != kind} | {key: text}
        if not text:
            del entry[key]
        self.components[name] = entry
        self.uses.subtract(self._names(old))
        self.uses.update(self._names(entry))

    def _names(self, entry: Mapping[str, Any]) -> list[str]:
        texts = section_texts({"blocks": {"components": {"": entry}}})
        return [name for text in texts for name in value_names(text, self.diagram.parameters)]
