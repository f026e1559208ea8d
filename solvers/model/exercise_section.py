"""The `exercise` section: what the instructor has set and the student has typed. It changes no result."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from solvers.common.errors import InputError, excerpt, place
from solvers.common.json_values import flag, mapping, plain_text, sequence
from solvers.common.translation import tr
from solvers.model.diagram import Diagram, read_once

EXERCISE = "exercise"
# Each goes further than the one before.
HINTS = ("none", "count", "where", "what")
# From the first start, and from any operable state.
ANSWER_KEYS = ("availability", "mttf", "availability_2", "mttf_2")


@dataclass(frozen=True)
class Choices:
    """The instructor's."""

    generate: bool = False
    hide_results: bool = True
    hints: str = "where"

    def __post_init__(self) -> None:
        if self.hints not in HINTS:
            known = ", ".join(HINTS)
            raise InputError(tr("“{name}” is not one of: {known}", name=excerpt(self.hints), known=known))


@dataclass(frozen=True)
class Exercise:
    choices: Choices
    course: str
    scheme: str
    variant: str
    asked: tuple[str, ...]  # of ANSWER_KEYS
    answers: Mapping[str, str] = field(hash=False)

    @property
    def hides_results(self) -> bool:
        return self.choices.hide_results and not all(map(self.answers.get, self.asked))


@read_once
def read_exercise(diagram: Diagram) -> Exercise | None:
    """None too for a section that holds answers and sets no task. Raises InputError for a damaged one."""
    with place(EXERCISE):
        section = mapping(diagram.sections.get(EXERCISE) or {})
        if "given" not in section:
            return None
        fields: dict[str, Any] = {}
        for key, read in (("generate", flag), ("hide_results", flag), ("hints", plain_text)):
            with place(key):
                fields |= {key: read(section[key])} if key in section else {}
                choices = Choices(**fields)
        with place("asked"):
            asked = sequence(section.get("asked", [*ANSWER_KEYS]))
        with place("answers"):
            typed = mapping(section.get("answers") or {})
            answers = {k: plain_text(typed[k]).strip() for k in ANSWER_KEYS if typed.get(k) is not None}
        course, scheme, variant = (plain_text(section.get(k, "")) for k in ("course", "scheme", "variant"))
    return Exercise(choices, course, scheme, variant, tuple(k for k in ANSWER_KEYS if k in asked), answers)


def exercise_of(diagram: Diagram) -> Exercise | None:
    """None too for a damaged section, which the list of problems names."""
    try:
        return read_exercise(diagram)
    except InputError:
        return None
