"""The numbers that a student has typed into an exercise, and how near they must be."""

import math

from solvers.common.errors import InputError, place
from solvers.common.json_values import mapping, value_text
from solvers.expressions.conversion import Wanted
from solvers.model.diagram import Diagram
from solvers.model.exercise_section import ANSWER_KEYS
from solvers.model.time_conversion import time_factor
from solvers.model.values import in_range, values_of

A_TOLERANCE = 1e-6  # absolute: one in the sixth decimal
MTTF_TOLERANCE = 1e-3  # relative
_INFINITE = ("∞", "inf", "infinity", "infinite", "бесконечность", "нескінченність")


def typed_answers(diagram: Diagram) -> dict[str, str]:
    """An empty text was asked for and left blank. Raises InputError for a damaged section."""
    with place("exercise"):
        section = mapping(diagram.sections.get("exercise") or {})
    with place("exercise: answers"):
        answers = mapping(section.get("answers") or {})
        return {key: value_text(answers[key]).strip() for key in ANSWER_KEYS if answers.get(key) is not None}


def typed_value(diagram: Diagram, key: str, text: str, unit: str) -> float | None:
    """An MTTF is given in `unit`. None for a text that is no number."""
    is_time = key.startswith("mttf")
    if is_time and text.casefold() in _INFINITE:
        return math.inf
    try:
        value = in_range(values_of(diagram).of(text, Wanted.TIME if is_time else Wanted.NUMBER))
    except InputError:
        return None
    return float(value * (time_factor(diagram.time_unit, unit) or 1) if is_time else value)


def is_near(key: str, value: float, meant: float) -> bool:
    if key.startswith("mttf"):
        return math.isclose(value, meant, rel_tol=MTTF_TOLERANCE)
    return abs(value - meant) <= A_TOLERANCE
