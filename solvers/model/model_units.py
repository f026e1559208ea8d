"""A diagram with its typed units converted, for whatever reads its expressions as symbols."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from typing import Any

from solvers.common.errors import InputError, excerpt, place
from solvers.common.json_values import value_text
from solvers.common.translation import tr
from solvers.expressions.conversion import Converter, Wanted, is_rate_name
from solvers.expressions.names import display_name
from solvers.expressions.parser import names_used, parse_name
from solvers.expressions.tokens import DECIMAL
from solvers.expressions.units import Unit, hours_in
from solvers.model.diagram import Diagram, arc_name, read_once
from solvers.model.drawing_json import drawing_from_json, drawing_json
from solvers.model.edits import with_parameters
from solvers.model.section_values import (
    ALL_RATES,
    COMPONENT_SHARES,
    MEAN_TIMES,
    TEST_VALUES,
    is_blank,
    rate_texts,
)
from solvers.model.state_ids import state_name
from solvers.model.values import Values, values_of


def has_units(diagram: Diagram) -> bool:
    """Whether any value has a unit, or any component a mean time in place of a rate."""
    converter = values_of(diagram).converter
    mean_times = any(key in rates for rates in diagram.components.values() for key in MEAN_TIMES)
    return mean_times or any(map(converter.spans, set(diagram.value_texts())))


@read_once
def in_model_units(diagram: Diagram) -> Diagram:
    """The same model with no units in its parameters, states, arcs, inspection and components.

    Raises InputError at the first value whose units cannot be used. Other faults stay for their readers.
    """
    if not has_units(diagram):
        return diagram
    converter = values_of(diagram).converter

    parameters = dict(diagram.parameters)
    for name in filter(diagram.parameters.get, diagram.parameters):
        with place(tr("parameter {name}", name=display_name(name))):
            parameters[name] = converter.parameter(name)
    diagram = _with_plain_drawing(diagram, converter)
    inspection = diagram.inspection
    with place(tr("inspection")):
        if inspection and inspection.every:
            inspection = replace(inspection, every=converter.plain(inspection.every, Wanted.TIME))
    return replace(_with_plain_components(diagram, converter), parameters=parameters, inspection=inspection)


def _with_plain_drawing(diagram: Diagram, converter: Converter) -> Diagram:
    def plain(text: Any, wanted: Wanted, where: str) -> Any:
        with place(where):
            return text and converter.plain(text, wanted)

    states = (
        replace(
            state,
            initial=plain(state.initial, Wanted.NUMBER, state_name(state.id)),
            reward=plain(state.reward, Wanted.ANY, state_name(state.id)),
        )
        for state in diagram.states
    )
    arcs = (
        replace(
            arc,
            rate=plain(arc.rate, Wanted.RATE, arc_name(arc)),
            cost=plain(arc.cost, Wanted.ANY, arc_name(arc)),
        )
        for arc in diagram.arcs
    )
    return replace(diagram, states=tuple(states), arcs=tuple(arcs))


def plain_component(name: str, rates: Mapping[str, Any], converter: Converter) -> dict[str, Any]:
    """A component's entry with no units, and with rates in place of any mean times."""
    plain = {key: value for key, value in rates.items() if key not in MEAN_TIMES}
    for kind, rate in ALL_RATES.items():
        keys = [kind, *(key for key, meant in MEAN_TIMES.items() if meant == kind)]
        given = [key for key in keys if not is_blank(rates.get(key))]
        if not given:
            continue
        with place(tr(rate.place, name=excerpt(name))):
            if len(given) > 1:
                raise InputError(
                    tr("both {first} and {second} give it: keep one", first=given[0], second=given[1])
                )
            if given == [kind]:
                text = rates[kind]
                plain[kind] = converter.plain(text, Wanted.RATE) if isinstance(text, str) else text
            else:
                with place(given[0]):
                    plain[kind] = converter.rate_of_mean_time(value_text(rates[given[0]]))
    for kind, share in COMPONENT_SHARES.items():
        if isinstance(rates.get(kind), str):
            with place(tr(share.place, name=excerpt(name))):
                plain[kind] = converter.plain(rates[kind], Wanted.NUMBER)
    if isinstance(rates.get("tests"), list):
        with place(tests_name(name)):
            plain["tests"] = [_plain_test(test, converter) for test in rates["tests"]]
    if rates.get("diagram") is not None:
        with place(unit_diagram_name(name)):
            drawing = _with_plain_drawing(drawing_from_json(rates["diagram"]), converter)
        plain["diagram"] = drawing_json(drawing) | dict(drawing.sections)
    return plain


def _plain_test(test: Any, converter: Converter) -> Any:
    if not isinstance(test, dict):
        return test
    plain = dict(test)
    for key, power in TEST_VALUES.items():
        if isinstance(test.get(key), str):
            with place(key):
                plain[key] = converter.plain(test[key], Wanted.TIME if power else Wanted.NUMBER)
    return plain


def tests_name(component: str) -> str:
    return tr("the tests of component {name}", name=excerpt(component))


def unit_diagram_name(component: str) -> str:
    return tr("the diagram of component {name}", name=excerpt(component))


def with_typed_parameters(diagram: Diagram, texts: Mapping[str, str | None]) -> Diagram:
    """Set parameters as a user types them, so that a rate stays a rate and a time a time.

    A time typed for a rate is kept as `1/(4 h)`. A bare number typed for a time gets the model's unit.
    """
    if not texts:
        return diagram
    changed = with_parameters(diagram, texts)
    before, after, mended = values_of(diagram).converter, values_of(changed).converter, {}
    for spelling, text in texts.items():
        name, text = parse_name(spelling), (text or "").strip()
        with suppress(InputError):
            if after.power(text) == 1 and is_rate(diagram, name):
                mended[name] = f"1/({text})"
            elif after.power(text) == 0 and before.power(name) == 1:
                number = text if DECIMAL.fullmatch(text) else f"({text})·1"
                mended[name] = f"{number} {own_unit(changed) or diagram.time_unit}"
    return with_parameters(changed, mended)


def own_unit(diagram: Diagram) -> str:
    """A word that is the model's unit of time when it follows a number; "" if there is none."""
    hours = hours_in(diagram.time_unit)
    return unit_word(hours, diagram) if hours else ""


def unit_word(hours: Fraction, diagram: Diagram) -> str:
    """A word for so long a unit that none of the model's parameters hides."""
    words = (Unit(hours, 1).word, "seconds", "minutes", "hours", "days", "weeks", "months", "years")
    return next((word for word in words if hours_in(word) == hours and word not in diagram.parameters), "")


def is_rate(diagram: Diagram, name: str) -> bool:
    """Whether a parameter is a rate: by its unit, or else by how the model's rates grow with it."""
    with suppress(InputError):
        if diagram.parameters.get(name) and (power := values_of(diagram).converter.power(name)):
            return power == -1
    texts = {arc.rate for arc in diagram.arcs}
    texts |= {text for each in diagram.components.values() for text in rate_texts(each)}
    alone = [text for text in texts if names_used(text) == (name,)]
    if alone and not name.upper().startswith("MT"):  # MTTR and the like are times
        return any(_is_multiple(text, name) for text in alone)
    return is_rate_name(name) or name in (diagram.failure_rates or ())


def _is_multiple(text: str, name: str) -> bool:
    """A share such as 0.001c is none, unless its parameter is named as a rate."""
    with suppress(InputError):
        once, twice = (Values({name: value}).of(text) for value in ("1", "2"))
        return twice == 2 * once and (is_rate_name(name) or (once >= 1 and once.denominator == 1))
    return False


def _with_plain_components(diagram: Diagram, converter: Converter) -> Diagram:
    if not diagram.components:
        return diagram
    section = diagram.sections["blocks"]
    try:
        components = {
            name: plain_component(name, rates, converter) for name, rates in diagram.components.items()
        }
    except InputError:
        if diagram.states:
            return diagram.with_section("blocks", None)  # Faulty blocks do not spoil the drawn states.
        raise
    return diagram.with_section("blocks", section | {"components": section["components"] | components})
