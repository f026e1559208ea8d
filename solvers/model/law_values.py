"""The numbers of a law, on an arc or in the `life` section."""

import math
from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from solvers.common.errors import InputError, excerpt, place
from solvers.common.translation import tr
from solvers.expressions.conversion import FIELD_UNITS, Wanted
from solvers.expressions.law_text import ARC_LAW_FIELDS, FIELD_POWERS, LawText, law_text
from solvers.model.diagram import Arc, arc_name
from solvers.model.values import Values, arc_rate, in_range
from solvers.notation.numbers import rounded

_SHAPES = {"weibull": (0.02, 1e9), "gamma": (1e-3, 1e15), "lognormal": (1e-9, 15)}
_MOST_MU = 300
_USUAL_SHAPES, _USUAL_MU, _USUAL_SIGMA = {"weibull": 40, "gamma": 400}, 19, 4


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
            _check_kind(field, text, values)
            numbers.append(in_range(values.of(text, FIELD_UNITS[field])))
            _check_range(name, field, float(numbers[-1]))
    if name == "normal" and float(numbers[1]) < 1e-9 * float(numbers[0]):
        raise InputError("sd: " + tr("must be at least 1e-9 of the mean"))
    return tuple(numbers)


def law_doubt(clock: Clock) -> str:
    """Why values that can be used are likely a slip; empty for most."""
    first, second = clock.values[0], clock.values[-1]
    if first > _USUAL_SHAPES.get(clock.name, math.inf):
        words = tr(
            "a shape of {shape} makes the time all but fixed: the shape comes first, and the scale second"
        )
        return words.format(shape=rounded(first).plain)
    if clock.name == "lognormal" and (first > _USUAL_MU or second > _USUAL_SIGMA):
        words = tr("mu and sigma are those of the time's logarithm, so the median is {median}")
        doubt = words.format(median=rounded(math.exp(first), 3).plain)
        return f"{doubt}; {_median_advice(rounded(first).plain, first)}" if first > 0 else doubt
    return ""


def _median_advice(text: str, median: Fraction) -> str:
    mu = rounded(math.log(median)).plain
    return tr("for a median of {median}, give mu as {mu}", median=excerpt(text.strip()), mu=mu)


def _check_kind(field: str, text: str, values: Values) -> None:
    if FIELD_POWERS[field] == 1 and values.converter.is_percentage(text):
        raise InputError(
            tr("“{text}” is a share, and a time is needed: give the time itself", text=excerpt(text))
        )
    if field == "mu":
        is_time = values.converter.power(text) == 1
        value = in_range(values.of(text, Wanted.TIME if is_time else Wanted.NUMBER))
        if value > (0 if is_time else _MOST_MU):
            words = tr("must be between -300 and 300, as it is the logarithm of the median time")
            raise InputError(f"{words}; {_median_advice(text, value)}")


def _check_range(law: str, field: str, value: float) -> None:
    low, high = 0.0, math.inf
    if field in ("shape", "sigma"):
        low, high = _SHAPES[law]
    if field == "mu":
        low, high = -_MOST_MU, _MOST_MU
    elif field == "mean" and value < 0:
        raise InputError(tr("must not be negative, and is {value}", value=rounded(value).plain))
    elif field != "mean" and value <= 0:
        raise InputError(tr("must be above 0, and is {value}", value=rounded(value).plain))
    if not low <= value <= high:
        ends = {"low": rounded(low).plain, "high": rounded(high).plain}
        raise InputError(tr("must be between {low} and {high}", **ends))
