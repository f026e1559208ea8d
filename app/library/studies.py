"""Studies and residual life from Python. Each imports its solver when it is called."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from app.library.models import StateId, Value
from app.library.notebook import typeset
from solvers.model.diagram import Diagram

if TYPE_CHECKING:
    from app.course.marking.marks import Grade
    from solvers.importance.results import Importance
    from solvers.life.results import Life
    from solvers.safety.assessment import Safety
    from solvers.studies.assumption import Assumption
    from solvers.studies.comparison import Compared
    from solvers.studies.downtime import Downtime
    from solvers.studies.goal import Goal
    from solvers.studies.inspection_period import LongestPeriod
    from solvers.studies.mission import Mission
    from solvers.studies.periodicity.moments import Moment
    from solvers.studies.promise.answer import Promise
    from solvers.studies.sensitivity import Sensitivities
    from solvers.studies.simulation import Simulation
    from solvers.studies.sweep import Sweep


def peak(diagram: Diagram, states: Iterable[StateId]) -> Moment:
    """When the probability of being in one of `states` is highest; `t` is None if that is only approached."""
    from solvers.studies.periodicity import moments

    return moments.peak(diagram, _ids(states))


def reaches(diagram: Diagram, states: Iterable[StateId], level: Value) -> Moment:
    """When the probability of being in one of `states` first equals `level`; `t` is None if never."""
    from solvers.studies.periodicity import moments

    return moments.reaches(diagram, _ids(states), level)


def mission(diagram: Diagram) -> Mission:
    """For a model with phases: the chance of a failure by their end, and of the first failure in each."""
    from solvers.studies import mission

    return mission.mission(diagram)


def sweep(diagram: Diagram, values: Mapping[str, Sequence[Value]]) -> Sweep:
    """Availability, unavailability and MTTF at every combination of the parameters' values."""
    from solvers.studies import sweep

    return typeset(sweep.sweep(diagram, values), "sweep_blocks", diagram.time_unit)


def seek(diagram: Diagram, parameter: str, measure: str, target: Value) -> Goal:
    """The value of `parameter` at which "availability", "unavailability" or "mttf" equals `target`."""
    from solvers.studies import goal

    return goal.seek(diagram, parameter, measure, target)


def sensitivities(diagram: Diagram) -> Sensitivities:
    """The elasticities of unavailability and MTTF to each parameter, the largest first."""
    from solvers.studies import sensitivity

    return sensitivity.sensitivities(diagram)


def assumption(diagram: Diagram) -> Assumption:
    """How far the measures of a diagram with laws are from those at constant rates with the same means."""
    from solvers.studies import assumption

    return assumption.assumption(diagram)


def downtime(diagram: Diagram) -> tuple[Downtime, ...]:
    """The failed states by their share of the downtime."""
    from solvers.studies import downtime

    return downtime.downtime(diagram)


def importance(diagram: Diagram, at: Value | None = None) -> Importance:
    """Birnbaum, criticality, RAW and RRW of each unit of the blocks, and the likeliest minimal cut sets."""
    from solvers.importance import ranking
    from solvers.studies.arguments import instant

    return ranking.importance(diagram, None if at is None else instant(diagram, at))


def compare(diagrams: Mapping[str, Diagram], states: Iterable[StateId] = ()) -> tuple[Compared, ...]:
    """The long-run measures of each named diagram, and with `states` the peak of their probability."""
    from solvers.studies import comparison

    return comparison.compare(diagrams, _ids(states))


def longest_period(diagram: Diagram, target: Value) -> LongestPeriod:
    """The longest inspection period at which the average unavailability is at most `target`."""
    from solvers.studies import inspection_period

    return inspection_period.longest_period(diagram, target)


def safety(diagram: Diagram) -> Safety:
    """PFDavg, PFH, their SIL bands and each subsystem's share, for a model with tests or inspections."""
    from solvers.safety.assessment import assess

    return assess(diagram)


def promise(
    diagram: Diagram, period: Value, *, allowed: Value | None = None, confidence: Value | None = None
) -> Promise:
    """The chance of at most `allowed` downtime in `period`, or the allowance kept with `confidence`."""
    from solvers.studies.promise import answer

    return answer.promise(diagram, period, allowed, confidence)


def simulate(diagram: Diagram, until: Value, *, runs: int = 10_000, seed: int = 1) -> Simulation:
    """A seeded Monte Carlo estimate of unavailability and unreliability from 0 to `until`."""
    from solvers.studies import simulation

    return simulation.simulate(diagram, until, runs, seed)


def check(answer: Diagram, reference: Diagram) -> list[str]:
    """What is wrong with `answer`, in its own state names; empty when it is equivalent to `reference`."""
    from solvers.studies.equivalence import diagram_check

    return [finding.message for finding in diagram_check.compare(answer, reference)]


def grade(
    folder: str | os.PathLike[str],
    course: str | os.PathLike[str],
    *,
    schemes: Mapping[str | int, str | os.PathLike[str]] | None = None,
    students: str | os.PathLike[str] | Iterable[str] = (),
    points: Mapping[str, float] | None = None,
    follow_through: float | None = None,
    gradebook: str | os.PathLike[str] | None = None,
    feedback: str | os.PathLike[str] | None = None,
    language: str = "en",
) -> list[Grade]:
    """Mark a folder or a zip of students' files against the table of variants `course`.

    `schemes` are the files of the schemes' models, in place of those beside the table. `points` are by task.
    `students` is the class list, as a file or as names; by default it is the one saved with the course.
    `gradebook` is an .xlsx or .csv file to write, and `feedback` a folder for a PDF for each student.
    """
    from app.library.marking import graded

    paths = (None if path is None else Path(path) for path in (gradebook, feedback))
    files = {str(scheme): Path(path) for scheme, path in (schemes or {}).items()}
    return graded(Path(folder), Path(course), files, points or {}, follow_through, language, students, *paths)


def residual_life(diagram: Diagram) -> Life:
    """Readiness, residual operating time and residual life of the elements in the `life` section."""
    from solvers.life import analysis

    return typeset(analysis.residual_life(diagram), "life_blocks", diagram.time_unit)


def element_diagram(diagram: Diagram, name: str) -> Diagram:
    """The state diagram of an element of the `life` section whose lives are exponential."""
    from solvers.life import state_diagram

    return state_diagram.element_diagram(diagram, name)


def _ids(states: Iterable[StateId]) -> list[str]:
    return [states] if isinstance(states, str) else [str(state) for state in states]
