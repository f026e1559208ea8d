"""A component's proof tests, read and checked, and the classes of hidden failures that they tell apart.

A hidden failure has a depth, uniform on 0…1, and a test finds those below its `finds`. So the distinct
values of `finds` cut the depths into classes, and a test finds the first few of them.
"""

from collections.abc import Sequence
from contextlib import suppress
from fractions import Fraction
from itertools import pairwise
from typing import Any, NamedTuple

from solvers.blocks.chances import Factor, constant
from solvers.common import limits
from solvers.common.errors import InputError, place
from solvers.common.json_values import mapping, value_text, wrong_kind
from solvers.common.translation import tr
from solvers.expressions.conversion import Wanted
from solvers.expressions.parser import lone_name, read
from solvers.model.section_values import TEST_VALUES, is_blank
from solvers.model.values import MissingValue, Values, in_range


class ProofTest(NamedTuple):
    every: str
    first: str | None  # None: after one period
    finds: str
    classes: int  # it finds so many of the component's first classes
    renews: bool  # what it finds is sound at once, and does not go to repair


def read_tests(content: Any, values: Values, renews: bool) -> tuple[ProofTest, ...]:
    """From a component's `tests` with no units. `values` only put the coverages in order."""
    if is_blank(content):
        return ()
    if not isinstance(content, list):
        raise wrong_kind(tr("a list of tests, such as {example}", example='[{"every": "1 y"}]'), content)
    if len(content) > limits.COMPONENT_TESTS:
        raise InputError(tr("a component may have at most {count} tests", count=limits.COMPONENT_TESTS))
    tests = []
    for number, entry in enumerate(content, 1):
        with place(name_of_test(number)):
            tests.append(_test(mapping(entry), renews))
    cuts = sorted(dict.fromkeys(t.finds for t in tests if t.finds != "0"), key=lambda f: _order(f, values))
    spelled = {constant(cut) or cut: cut for cut in cuts}  # 0.9 and 9/10 are one cut
    places = {key: count for count, key in enumerate(spelled, 1)}
    return tuple(t._replace(classes=places.get(constant(t.finds) or t.finds, 0)) for t in tests)


def name_of_test(number: int) -> str:
    return tr("test {number}", number=number)


def class_shares(tests: Sequence[ProofTest]) -> list[Factor]:
    """The share of the hidden failures in each class. The last may be one that no test finds."""
    cuts = [cut for _, cut in sorted({t.classes: t.finds for t in tests if t.classes}.items())]
    cuts += [] if cuts[-1:] == ["1"] else ["1"]
    shares = [Factor(False, cuts[0])]
    for low, high in pairwise(cuts):
        below = low if lone_name(low) or low.replace(".", "").isdigit() else f"({low})"
        shares.append(Factor(True, low) if high == "1" else Factor(False, f"{high} - {below}"))
    return shares


def check_test(test: ProofTest, values: Values) -> None:
    times_of_test(test.every, test.first, values)
    with place("finds"):
        values.probability(test.finds)


def times_of_test(every: str, first: str | None, values: Values) -> tuple[Fraction, Fraction]:
    """The period, and the first time."""
    with place("every"):
        period = in_range(values.of(every, Wanted.TIME))
        if period <= 0:
            raise InputError(tr("the period must be above 0"))
    with place("first"):
        start = period if first is None else in_range(values.of(first, Wanted.TIME))
        if start < 0:
            raise InputError(tr("the first time must not be negative"))
    return period, start or period  # at time 0 nothing is hidden


def _test(entry: dict[str, Any], renews: bool) -> ProofTest:
    texts: dict[str, str] = {}
    for key in TEST_VALUES:
        if not is_blank(entry.get(key)):
            with place(key):
                read(texts.setdefault(key, value_text(entry[key]).strip()))
    if "every" not in texts:
        raise InputError(tr("it has no period, “every”"))
    test = ProofTest(texts["every"], texts.get("first"), texts.get("finds", "1"), 0, renews)
    with suppress(MissingValue):
        check_test(test, Values({}))
    finds = constant(test.finds)
    first = None if test.first is None or constant(test.first) == 0 else test.first
    return test._replace(first=first, finds=str(finds) if finds in (0, 1) else test.finds)


def _order(finds: str, values: Values) -> tuple[Fraction, bool]:
    """A coverage with no value yet keeps its place in the list, before the full ones."""
    try:
        return min(values.of(finds), Fraction(1)), finds == "1"
    except InputError:
        return Fraction(1), False
