"""What a student is given: the blocks, their rules and the rates. Sheets, exercises and Moodle share it.

It never shows the state diagram, which is the first task's answer.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from fractions import Fraction

from app.course.columns import Match
from app.course.course import Course
from app.course.parameter_kinds import parameter_powers, stated_power, symbolic
from app.course.tasks import Tasks
from app.course.variants import RATE, TIME, Variant
from app.files.figures.block_diagram import component_math
from app.reports.document import Inline, Table, pieces_of, sentence
from app.reports.sections.blocks import assumptions
from app.time_unit import spoken_unit
from solvers.blocks.generation import with_states
from solvers.blocks.section import blocks_of
from solvers.common.json_values import value_text
from solvers.common.translation import tr, translatable
from solvers.expressions.parser import names_used, parse
from solvers.expressions.tree import exact_text
from solvers.model.diagram import Diagram
from solvers.model.exercise_section import ANSWER_KEYS
from solvers.model.model_units import in_model_units, is_rate
from solvers.model.section_values import COMPONENT_RATES, is_blank
from solvers.model.state_ids import ANY_OPERABLE
from solvers.model.values import start_texts, values_of
from solvers.notation.nodes import MINUS, ONE, Script, Text, row
from solvers.notation.numbers import number_text
from solvers.notation.plain_text import to_text
from solvers.notation.typeset import name_math, rate_math
from solvers.studies.equivalence.symbol_values import abbreviations

_MEANINGS = {
    "failure": translatable("failure rate of {component}"),
    "standby": translatable("standby failure rate of {component}"),
    "repair": translatable("repair rate of {component}"),
}
_TIME_MEANINGS = {
    "failure": translatable("mean time to failure of {component}"),
    "standby": translatable("mean time to failure of {component} in standby"),
    "repair": translatable("mean time to repair of {component}"),
}
TASK_OF = dict(zip(ANSWER_KEYS, ("availability", "mttf", "second_start", "second_start"), strict=True))


@dataclass(frozen=True)
class Statement:
    """`powers` has the power of time of each parameter that is given.

    `start` is the marking of the state at time 0, ANY_OPERABLE, or "" where neither says it.
    """

    scheme: str
    model: Diagram
    powers: Mapping[str, int] = field(hash=False)
    start: str = ""

    @property
    def has_blocks(self) -> bool:
        return self.model.sections.get("blocks") is not None

    @property
    def caption(self) -> str:
        return tr("The reliability block diagram of scheme {scheme}", scheme=self.scheme)

    def rules(self) -> Iterator[str]:
        """A paragraph at a time."""
        if not self.has_blocks:
            yield " ".join(
                [tr("Use the block diagram of scheme {scheme}.", scheme=self.scheme), *self._start()]
            )
            return
        blocks = blocks_of(self.model)
        yield " ".join([*assumptions(blocks), *self._start()])
        if blocks.merge:
            # The answers from any operable state depend on it.
            yield tr("Draw as one state those that differ only in which of some like units have failed.")

    def rates(self) -> Table:
        """Each parameter, and each rate that a component has as a number, in the model's unit."""
        model, rows = self.model, list[list[Inline]]()
        defined = abbreviations(in_model_units(model))
        for name, power in self.powers.items():
            if name in defined:
                value: Inline = rate_math(defined[name])
            else:
                value = _with_unit(values_of(model)[name], power, model)
            rows.append([name_math(name), value, _meaning(model, name)])
        for component, rates in in_model_units(model).components.items():
            for kind in COMPONENT_RATES:
                if not is_blank(text := rates.get(kind)) and not names_used(str(text)):
                    value = _with_unit(values_of(model).rate(value_text(text)), RATE, model)
                    meaning = sentence(tr(_MEANINGS[kind]), component=component_math(component))
                    rows.append(["", value, meaning])
        header = [tr("Parameter"), tr("Value"), tr("Meaning")]
        width = 3 if any(cells[2] for cells in rows) else 2
        return Table(header[:width], [cells[:width] for cells in rows])

    def _start(self) -> Iterator[str]:
        if self.start == ANY_OPERABLE:
            yield tr("The start is equally likely in any operable state.")
        elif "!" in self.start:
            yield tr("The start is in the state “{marking}”.", marking=self.start)
        elif self.start and self.has_blocks:
            yield tr("At the start all units are sound.")


def statement_of(course: Course, variant: Variant) -> Statement:
    model = course.model(variant)
    powers = {match.parameter: _power(model, match) for match in course.matches[variant.scheme]}
    return Statement(variant.scheme, model, powers, _start_marking(with_states(model)))


def asked_answers(tasks: Tasks) -> tuple[str, ...]:
    """Of ANSWER_KEYS. Where no task asks for a number, the first two."""
    keys = {task.key for task in tasks}
    return tuple(key for key in ANSWER_KEYS if TASK_OF[key] in keys) or ANSWER_KEYS[:2]


def answer_name(key: str, unit: str = "") -> str:
    names = "A", tr("MTTF"), tr("A, any operable start"), tr("MTTF, any operable start")
    return names[ANSWER_KEYS.index(key)] + (f", {spoken_unit(unit)}" if unit and "mttf" in key else "")


def task_lines(tasks: Tasks) -> Iterator[str]:
    for task in tasks:
        yield f"{tasks.wording(task)} [{tr('points: {count}', count=number_text(task.points))}]"
    yield tr("Points in all: {count}.", count=number_text(tasks.total))


def plain(text: Inline) -> str:
    return "".join(piece if isinstance(piece, str) else to_text(piece) for piece in pieces_of(text))


def _start_marking(model: Diagram) -> str:
    if model.start == ANY_OPERABLE or not model.states:
        return ANY_OPERABLE if model.start == ANY_OPERABLE else ""
    shares = zip(model.states, start_texts(model), strict=True)
    starts = [state.label for state, share in shares if values_of(model).probability(share)]
    return starts[0] if len(starts) == 1 else ""


def _power(model: Diagram, match: Match) -> int:
    if match.column and match.column.power:
        return match.power or match.column.power
    return stated_power(model, match.parameter) or RATE * is_rate(model, match.parameter)


def _with_unit(value: Fraction, power: int, model: Diagram) -> Inline:
    number, unit = rate_math(exact_text(value)), Text(spoken_unit(model.time_unit))
    if not power or not model.time_unit:
        return number
    return number, " ", Script(unit, sup=row(MINUS, ONE)) if power == RATE else unit


def _meaning(model: Diagram, name: str) -> Inline:
    is_time = parameter_powers(model).get(name) == TIME
    for kind in COMPONENT_RATES:
        for component, rates in symbolic(model).components.items():
            text = rates.get(kind, "")
            if names_used(text) == (name,) and (
                not is_time or parse(text) in map(parse, (name, f"1/({name})"))
            ):
                meaning = (_TIME_MEANINGS if is_time else _MEANINGS)[kind]
                return sentence(tr(meaning), component=component_math(component))
    return ""
