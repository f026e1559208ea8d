"""The share of each task that a piece of work earns. docs/marking.md states the rules."""

import math
from collections.abc import Mapping
from dataclasses import astuple, replace
from typing import NamedTuple

from app.course.answers import answer_to
from app.course.marking.typed_answers import is_near, typed_answers, typed_value
from app.course.marking.variant_check import FAULTS_TO_ZERO, Check, Key, in_unit_of, starts_evenly
from app.course.statement import TASK_OF, answer_name
from app.course.tasks import Tasks
from app.reports.homework.starts import with_first_start
from solvers.common.errors import InputError, excerpt
from solvers.common.translation import tr
from solvers.model.diagram import Diagram
from solvers.model.exercise_section import ANSWER_KEYS
from solvers.model.state_ids import ANY_OPERABLE
from solvers.notation.numbers import number_text
from solvers.studies.equivalence.finding import Finding


class Credit(NamedTuple):
    share: float  # of the task's points
    followed: bool = False  # earned by following from a faulty diagram


class Numbers(NamedTuple):
    """By the keys of an exercise's answers. `own` are the student's diagram's, if it gives any."""

    meant: Mapping[str, float]
    own: Mapping[str, float]
    time_unit: str


def credits(
    drawn: Diagram, check: Check | None, key: Key, tasks: Tasks
) -> tuple[dict[str, Credit], list[Finding], Numbers]:
    """By task; what is wrong with the typed numbers; and the numbers. With no `check`, nothing is drawn."""
    share = max(FAULTS_TO_ZERO - check.faults, 0) / FAULTS_TO_ZERO if check else 0.0
    is_right = bool(check and check.arcs_are_right and check.values_are_right)
    carried = tasks.follow_through * min(2 * share, 1)
    following = Credit(1) if is_right else Credit(carried, carried > 0)
    meant: dict[str, float] = dict(zip(ANSWER_KEYS, astuple(key.answer)[2:6], strict=True))
    typed, findings, numbers = typed_answers(drawn), list[Finding](), dict[str, Credit]()
    own = meant if is_right and not typed else _own_numbers(drawn, key) if check and (share or typed) else {}
    for name in ANSWER_KEYS:
        if name not in typed:
            # To rounding: a faulty diagram often comes near, and that is no merit.
            same = share and name in own and math.isclose(own[name], meant[name], rel_tol=1e-13)
            numbers[name] = Credit(1) if same or is_right else following if own else Credit(0)
            continue
        value = typed_value(drawn, name, typed[name], key.model.time_unit)
        if value is not None and is_near(name, value, meant[name]):
            numbers[name] = Credit(1)
        elif value is not None and own and is_near(name, value, own[name]):
            numbers[name] = following
        else:
            numbers[name] = Credit(0)
            if any(task.key == TASK_OF[name] for task in tasks):
                findings.append(_finding(name, typed[name], meant, own))
    second = numbers["availability_2"], numbers["mttf_2"]
    has_rates = bool(drawn.arcs) and all(arc.rate.strip() for arc in drawn.arcs)
    found = {
        "diagram": Credit(share),
        "equations": Credit(1) if check and check.arcs_are_right else following if has_rates else Credit(0),
        "plot": following if own or is_right else Credit(0),
        "availability": numbers["availability"],
        "mttf": numbers["mttf"],
        "second_start": Credit(sum(each.share for each in second) / 2, any(each.followed for each in second)),
    }
    return {task.key: found[task.key] for task in tasks}, findings, Numbers(meant, own, key.model.time_unit)


def _own_numbers(drawn: Diagram, key: Key) -> dict[str, float]:
    """None from a diagram that cannot be solved."""
    try:
        diagram = in_unit_of(drawn, key)
        if starts_evenly(diagram):
            unstarted = tuple(replace(state, initial=None) for state in diagram.states)
            diagram = with_first_start(replace(diagram, states=unstarted, start=ANY_OPERABLE))
        return dict(zip(ANSWER_KEYS, astuple(answer_to(key.variant, diagram))[2:6], strict=True))
    except InputError:
        return {}


def _finding(name: str, typed: str, meant: Mapping[str, float], own: Mapping[str, float]) -> Finding:
    fields = {"name": answer_name(name), "typed": excerpt(typed), "expected": number_text(meant[name], 7)}
    if not typed:
        return Finding(tr("{name} is not given; expected {expected}", **fields))
    if own and not is_near(name, own[name], meant[name]):
        words = tr("{name} is given as {typed}; expected {expected}, and the diagram as drawn gives {own}")
        return Finding(words.format(own=number_text(own[name], 7), **fields))
    return Finding(tr("{name} is given as {typed}; expected {expected}", **fields))
