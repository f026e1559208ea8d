"""Values on their way between an editor and the model: their spelling, and the unit that a number keeps."""

import re
from contextlib import suppress
from fractions import Fraction
from typing import NamedTuple

from solvers.common.errors import InputError
from solvers.common.translation import current_language
from solvers.expressions.conversion import refuse_range, unit_spans, value_names
from solvers.expressions.law_text import typed_law
from solvers.expressions.parser import with_greek
from solvers.expressions.tokens import DECIMAL
from solvers.expressions.units import Unit
from solvers.model.diagram import Diagram
from solvers.model.model_units import is_rate, own_unit, unit_word, with_typed_parameters
from solvers.model.values import values_of

_HOUR_OR_YEAR = re.compile(r"(?<![^\W\d])(?<!_)год\b", re.IGNORECASE)
_HOURS_IN_LANGUAGE = {"ru": Fraction(8760), "uk": Fraction(1)}


class NumberForm(NamedTuple):
    """How a parameter's value is written as one number."""

    unit: str = ""
    size: Fraction = Fraction(1)  # of that unit, in the model's
    is_mean_time: bool = False  # the parameter is the inverse of what is written

    def number(self, value: Fraction) -> Fraction:
        return (1 / value if self.is_mean_time else value) / self.size

    def written(self, number: str) -> str:
        return number + self.unit if self.unit.startswith("/") else f"{number} {self.unit}".rstrip()

    def value_text(self, number: str) -> str:
        """The parameter's text."""
        return f"1/({self.written(number)})" if self.is_mean_time else self.written(number)


def tidied(typed: str, diagram: Diagram) -> str:
    """A typed value as the model keeps it."""
    if law := typed_law(typed, diagram.parameters):
        is_rate_law = law.name == "exponential" and len(law.arguments) == 1
        typed = law.arguments[0] if is_rate_law else str(law)
    return with_greek(with_known_units(typed, diagram))


def with_known_units(typed: str, diagram: Diagram) -> str:
    """With `год` as the unit that it is in the user's language, unless it is the model's own unit."""
    hours = _HOURS_IN_LANGUAGE.get(current_language())
    if hours is None or _HOUR_OR_YEAR.match(diagram.time_unit.strip()):
        return typed
    count = sum(bool(_HOUR_OR_YEAR.match(span.word)) for span in unit_spans(typed, diagram.parameters))
    changed, replaced = _HOUR_OR_YEAR.subn(unit_word(hours, diagram), typed)
    return changed if replaced == count and unit_word(hours, diagram) else typed


def known_time_unit(typed: str) -> str:
    """The same for the name of a model's unit of time."""
    hours = _HOURS_IN_LANGUAGE.get(current_language())
    return Unit(hours, 1).word if hours and _HOUR_OR_YEAR.fullmatch(typed.strip(" .")) else typed


def number_form(diagram: Diagram, name: str, mean_times: bool = False) -> NumberForm:
    """The form that a parameter has; with `mean_times`, a rate has that of a mean time."""
    values, form = values_of(diagram), NumberForm()
    text = diagram.parameters.get(name) or ""
    spans = values.converter.spans(text)
    with suppress(InputError):
        power = values.converter.power(name) if text else 0
        if len(spans) == 1 and not value_names(text, diagram.parameters) and abs(power) <= 1:
            unit = spans[0].match.string[spans[0].start : spans[0].end].strip()
            if power in (spans[0].power, -1):
                form = NumberForm(unit, values.of(f"1 {unit}"), power != spans[0].power)
        if power == 1 and not form.unit:
            form = NumberForm(own_unit(diagram))
    if mean_times and not form.is_mean_time and is_rate(diagram, name):
        return NumberForm(own_unit(diagram), is_mean_time=True)
    return form


def parameter_text(diagram: Diagram, name: str, typed: str, mean_times: bool = False) -> str:
    """What a parameter gets for a typed text. With `mean_times`, a bare number for a rate is a mean time."""
    refuse_range(typed, diagram.parameters)
    text = tidied(typed, diagram)
    if mean_times and is_rate(diagram, name):
        text = _as_mean_time(text, diagram)
    return with_typed_parameters(diagram, {name: text}).parameters[name] or ""


def portable_text(diagram: Diagram, name: str) -> str | None:
    """A parameter's text for another model: whether μ = 4 h is a rate depends on this one."""
    text, converter = diagram.parameters[name], values_of(diagram).converter
    with suppress(InputError):
        if text and (converter.power(text), converter.power(name)) == (1, -1):
            return f"1/({text})"
    return text


def _as_mean_time(typed: str, diagram: Diagram) -> str:
    """The rate for a bare number that is a mean time. Any other text stays as it is."""
    with suppress(InputError):
        if not unit_spans(typed) and not value_names(typed, diagram.parameters):
            values_of(diagram).of(typed)
            bare = DECIMAL.fullmatch(typed.strip().replace(",", ".")) or not own_unit(diagram)
            number = typed.strip() if bare else f"({typed})"
            return NumberForm(own_unit(diagram), is_mean_time=True).value_text(number)
    return typed
