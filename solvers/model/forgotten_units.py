"""Bare numbers that look like their neighbours with the unit left off: `36` beside `12 month`."""

import math
import re
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from solvers.common.errors import InputError, excerpt
from solvers.common.translation import tr
from solvers.expressions.conversion import Wanted
from solvers.expressions.parser import lone_name
from solvers.model.checks import Problem
from solvers.model.diagram import Diagram
from solvers.model.model_units import own_unit, tests_name
from solvers.model.section_values import ALL_RATES, is_blank, listed_tests
from solvers.model.timeline_section import inspection_name, inspections_of, phase_name, phases_of
from solvers.model.typed_values import NumberForm
from solvers.model.values import values_of

UNIT = "unit"  # the first word of these warnings' keys
_NUMBER = re.compile(r"(\d+(?:[.,]\d+)?(?:[eE][-+]?\d+)?) ?(/?[^\W\d]+)?")
_MOST_NAMED = 8
# No unit that is worth testing fails so many times between two tests.
_FAILURES_IN_PERIOD = 100


class _Value(NamedTuple):
    place: str
    text: str
    parameter: str | None
    number: float
    unit: str


def forgotten_units(diagram: Diagram) -> Iterator[Problem]:
    if not own_unit(diagram):
        return
    entries = diagram.components.items()
    rates = [(name, str(entry.get("failure") or "")) for name, entry in entries]
    named = set()
    with suppress(InputError):  # What cannot be read is a problem of its own.
        for value, unit in _strays(diagram, rates, -1):
            named.add(value.place)
            place = tr(ALL_RATES["failure"].place, name=excerpt(value.place))
            yield _problem(value._replace(place=place), f"/{own_unit(diagram)}", unit)
    with suppress(InputError):
        durations = [(phase_name(p.name, at), p.duration) for at, p in enumerate(phases_of(diagram))]
        for times in (list(_periods(diagram)), durations):
            yield from (_problem(v, own_unit(diagram), unit) for v, unit in _strays(diagram, times, 1))
    yield from _frequent_failures(diagram, [each for each in rates if each[0] not in named])


def _periods(diagram: Diagram) -> Iterator[tuple[str, str]]:
    for name, entry in diagram.components.items():
        for test in listed_tests(entry):
            yield from ((tests_name(name), str(test.get(key) or "")) for key in ("every", "first"))
    for at, each in enumerate(inspections_of(diagram)):
        if "tests" not in each.extra:
            yield from ((inspection_name(diagram, at), text) for text in (each.every, each.first or ""))


def _strays(diagram: Diagram, texts: list[tuple[str, str]], power: int) -> list[tuple[_Value, str]]:
    """Each with the unit of its neighbours in which it would be far nearer to them than it is."""
    found = [value for place, text in texts if (value := _read(diagram, place, text))]
    if not (bare := [value for value in found if not value.unit]):
        return []
    values, decades = values_of(diagram), dict[str, list[float]]()
    for value in (value for value in found if value.unit):
        decades.setdefault(value.unit, []).append(math.log10(value.number))
    ones = {unit: NumberForm(unit).written("1") for unit in decades}
    sizes = {u: math.log10(values.of(one)) for u, one in ones.items() if values.converter.power(one) == power}
    spans = {unit: (min(decades[unit]), max(decades[unit])) for unit in sizes}

    def gap(decade: float, unit: str) -> float:
        return max(spans[unit][0] - decade, decade - spans[unit][1], 0)

    strays = []
    for value in bare if sizes else ():
        decade = math.log10(value.number)
        meant = min(sizes, key=lambda unit: gap(decade, unit))
        if min(gap(decade - size, unit) for unit, size in sizes.items()) > 0.5 + 1.5 * gap(decade, meant):
            strays.append((value, meant))
    return strays[:_MOST_NAMED]


def _read(diagram: Diagram, place: str, text: str) -> _Value | None:
    """A positive number with at most a unit, written in place or as a parameter's value."""
    name = text if text in diagram.parameters else lone_name(text) if text[:1].isalpha() else None
    text = ((diagram.parameters.get(name) if name else text) or "").strip()
    if (found := _NUMBER.fullmatch(text)) and 0 < (number := float(found[1].replace(",", "."))) < math.inf:
        return _Value(place, text, name, number, found[2] or "")
    return None


def _problem(value: _Value, own: str, meant: str) -> Problem:
    read, other = (excerpt(NumberForm(unit).written(value.text)) for unit in (own, meant))
    words = tr("{place}: {number} has no unit, and is read as {read}; is it {meant}?")
    message = words.format(place=value.place, number=excerpt(value.text), read=read, meant=other)
    return Problem(message, parameter=value.parameter, key=f"{UNIT} {value.text} {value.place}")


def _frequent_failures(diagram: Diagram, rates: list[tuple[str, str]]) -> Iterator[Problem]:
    """This finds a forgotten FIT that has no neighbours, or that went into a sum of λDU and λDD."""
    for name, rate in rates:
        tests = listed_tests(diagram.components[name])
        if periods := [str(test["every"]) for test in tests if not is_blank(test.get("every"))]:
            with suppress(InputError):
                values = values_of(diagram)
                if values.rate(rate) * min(values.of(t, Wanted.TIME) for t in periods) > _FAILURES_IN_PERIOD:
                    words = tr("{name} fails over {count} times in a test period: check the unit of its rate")
                    message = words.format(name=excerpt(name), count=_FAILURES_IN_PERIOD)
                    yield Problem(message, parameter=lone_name(rate), key=f"{UNIT} {name}")
