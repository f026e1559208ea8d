"""The cells of a component that are no key of its own: the values of its tests, and λDU and λDD."""

import re
from collections.abc import Mapping
from contextlib import suppress
from fractions import Fraction
from typing import Any

from solvers.blocks.proof_tests import name_of_test
from solvers.common import limits
from solvers.common.errors import InputError, place
from solvers.common.json_values import value_text
from solvers.common.translation import tr
from solvers.expressions.conversion import Wanted
from solvers.expressions.parser import lone_name
from solvers.expressions.tree import exact_text
from solvers.model.diagram import Diagram, Extra
from solvers.model.model_units import plain_component, tests_name
from solvers.model.section_values import is_blank, listed_tests
from solvers.model.typed_values import NumberForm
from solvers.model.values import MissingValue, values_of
from solvers.notation.numbers import rounded

# By kind, the test's place in the component's list and the key in it.
TEST_KINDS = {
    f"test{place + 1}_{key}": (place, key)
    for place in range(limits.COMPONENT_TESTS)
    for key in ("every", "finds", "first")
}
# The failure rate in its two parts, as data sheets give it.
UNDETECTED, DETECTED = SPLIT_KINDS = ("undetected_rate", "detected_rate")

_NUMBER_AND_UNIT = re.compile(r"[\d.,]+(?:[eE][-+]?\d+)? ?(/?[^\W\d]+)")


def typed_in_test(entry: Extra, kind: str) -> str:
    at, key = TEST_KINDS[kind]
    tests = listed_tests(entry)
    return "" if at >= len(tests) or is_blank(tests[at].get(key)) else value_text(tests[at][key])


def with_typed_tests(diagram: Diagram, name: str, entry: Extra, typed: Mapping[str, str]) -> dict[str, Any]:
    """The entry with these TEST_KINDS set. A test whose period is emptied goes."""
    tests = dict(enumerate(map(dict, listed_tests(entry))))
    emptied = {TEST_KINDS[k][0] for k, text in typed.items() if TEST_KINDS[k][1] == "every" and not text}
    given = {TEST_KINDS[kind][0] for kind, text in typed.items() if text}
    with place(tests_name(name)):
        for kind, text in typed.items():
            at, key = TEST_KINDS[kind]
            tests.setdefault(at, {}).pop(key, None)
            if text:
                with place(name_of_test(at + 1)):
                    check_test_value(diagram, key, text)
                tests[at][key] = text
        kept = {at: test for at, test in sorted(tests.items()) if test and at not in emptied - given}
        for at in (at for at, test in kept.items() if "every" not in test):
            with place(name_of_test(at + 1)):
                raise InputError(tr("give its period first"))
    others = {key: value for key, value in entry.items() if key != "tests"}
    return {**entry, "tests": list(kept.values())} if kept else others


def check_test_value(diagram: Diagram, key: str, text: str) -> None:
    values = values_of(diagram)
    with suppress(MissingValue):
        if key == "finds":
            values.probability(text)
        elif (time := values.of(text, Wanted.TIME)) <= 0 and key == "every":
            raise InputError(tr("the period must be above 0"))
        elif time < 0:
            raise InputError(tr("the first time must not be negative"))


def split_rates(diagram: Diagram, name: str, entry: Extra) -> dict[str, Fraction]:
    """λDU and λDD, by kind. Raises InputError where λ or the diagnostic coverage has no value."""
    values = values_of(diagram)
    plain = plain_component(name, entry, values.converter)
    failure = values.rate(value_text(plain.get("failure") or 0))
    share = values.probability(value_text(plain.get("detected") or 0))
    return {UNDETECTED: failure * (1 - share), DETECTED: failure * share}


def split_texts(diagram: Diagram, name: str) -> dict[str, str]:
    """The same, written in the unit of the failure rate."""
    entry = diagram.components[name]
    typed = str(entry.get("failure") or "")
    form, size = rate_form(diagram, diagram.parameters.get(lone_name(typed) or "") or typed)
    rates = split_rates(diagram, name, entry).items()
    return {kind: form.written(rounded(float(rate / size), 9).plain) for kind, rate in rates}


def joined_rates(diagram: Diagram, name: str, entry: Extra, typed: Mapping[str, str]) -> tuple[str, str]:
    """λ and the diagnostic coverage, from one or both of SPLIT_KINDS. The other stays as it is."""
    rates = dict.fromkeys(SPLIT_KINDS, Fraction())
    with suppress(InputError):
        rates = split_rates(diagram, name, entry)
    rates |= {kind: values_of(diagram).rate(text or "0") for kind, text in typed.items()}
    total = sum(rates.values(), Fraction())
    form, size = rate_form(diagram, next(filter(None, typed.values()), ""))
    number, share = exact_text(total / size), rates[DETECTED] / (total or 1)
    failure = form.written(f"({number})" if "/" in number and size != 1 else number)
    return failure, exact_text(share) if "/" in exact_text(share) else f"{exact_text(100 * share)} %"


def rate_form(diagram: Diagram, text: str) -> tuple[NumberForm, Fraction]:
    """The unit in which a rate is written, and its size; the model's own if it has none."""
    values = values_of(diagram)
    with suppress(InputError):
        if (found := _NUMBER_AND_UNIT.fullmatch(text.strip())) and values.converter.power(text) == -1:
            form = NumberForm(found[1])
            return form, values.rate(form.written("1"))
    return NumberForm(""), Fraction(1)
