"""The numbers of a law, on an arc or in the `life` section."""

import math
from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from solvers.common.errors import InputError, place
from solvers.common.translation import tr
from solvers.expressions.conversion import FIELD_UNITS
from solvers.expressions.law_text import ARC_LAW_FIELDS, LawText, law_text
from solvers.model.diagram import Arc, arc_name
from solvers.model.values import Values, arc_rate, in_range
from solvers.notation.numbers import rounded

_SHAPES = {"weibull": (0.02, 1e9), "gamma": (1e-3, 1e15), "lognormal": (1e-9, 15)}


class Clock(NamedTuple):
    """The law of the time after which an arc fires. A rate is an exponential law, and may be 0."""

    name: str
    values: tuple[Fraction, ...]  # in the order of ARC_LAW_FIELDS


def arc_clock(arc: Arc, values: Values) -> Clock:
    if (law := law_text(arc.rate)) is None:
        return Clock("exponential", (arc_rate(arc, values),))
    with place(arc_name(arc)):
        return clock_of(law, values)


def clock_of(law: LawText, values: Values) -> Clock:
    if len(law.arguments) != len(law.fields):
        raise InputError(law_form(law.name))
    return Clock(law.name, law_values(law.name, law.arguments, values))


def law_form(name: str) -> str:
    form = LawText(name, ARC_LAW_FIELDS[name])
    return tr("this law is written {form}, with a space after a comma that parts two values", form=form)


def law_values(name: str, texts: Sequence[str], values: Values) -> tuple[Fraction, ...]:
    """Raises InputError, which names the field, at the first that is out of its range."""
    numbers = []
    for field, text in zip(ARC_LAW_FIELDS[name], texts, strict=True):
        with place(field):
            if not text.strip():
                raise InputError(tr("no value is given"))
            numbers.append(in_range(values.of(text, FIELD_UNITS[field])))
            _check_range(name, field, float(numbers[-1]))
    if name == "normal" and float(numbers[1]) < 1e-9 * float(numbers[0]):
        raise InputError("sd: " + tr("must be at least 1e-9 of the mean"))
    return tuple(numbers)


def _check_range(law: str, field: str, value: float) -> None:
    low, high = 0.0, math.inf
    if field in ("shape", "sigma"):
        low, high = _SHAPES[law]
    if field == "mu":
        low, high = -300, 300
    elif field == "mean" and value < 0:
        raise InputError(tr("must not be negative, and is {value}", value=rounded(value).plain))
    elif field != "mean" and value <= 0:
        raise InputError(tr("must be above 0, and is {value}", value=rounded(value).plain))
    if not low <= value <= high:
        ends = {"low": rounded(low).plain, "high": rounded(high).plain}
        raise InputError(tr("must be between {low} and {high}", **ends))
