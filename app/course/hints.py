"""Hints on an exercise's drawing: how many faults, then where, then what one of them is."""

from app.course.exercises import key_model
from app.course.marking.variant_check import Key, check_work
from app.course.variants import Variant
from solvers.common.errors import InputError, excerpt
from solvers.common.progress import Progress, silent
from solvers.common.translation import tr
from solvers.model.diagram import Diagram, arc_name
from solvers.model.exercise_section import HINTS, read_exercise
from solvers.model.state_ids import state_name
from solvers.studies.equivalence.diagram_pair import Pairing
from solvers.studies.equivalence.finding import Finding

_NAMED_PLACES = 8


def hints(drawn: Diagram, progress: Progress = silent) -> list[Finding]:
    """One for each step that the exercise allows and that has anything to say. Raises InputError.

    A drawing with fewer than half of the states is told only that, or its faults would be the whole answer.
    """
    exercise = read_exercise(drawn)
    if exercise is None or exercise.choices.hints == "none":
        raise InputError(tr("this exercise gives no hints"))
    key = Key(key_model(drawn), Variant(exercise.scheme, exercise.variant, {}))
    merged = len(Pairing(key.reference, key.reference).members)
    joined = {end for arc in drawn.arcs if arc.source != arc.target for end in (arc.source, arc.target)}
    if 2 * len(joined) < merged:
        return [Finding(tr("Too little is drawn for a hint. Draw more states, and the arcs between them."))]
    check = check_work(drawn, key, progress=progress)
    if not check.findings:
        return [Finding(tr("✓ The diagram is right."))]
    steps = [
        Finding(tr("Faults: {count}.", count=check.faults)),
        _where(drawn, check.findings),
        check.findings[0],
    ]
    return steps[: HINTS.index(exercise.choices.hints)]


def _where(drawn: Diagram, findings: tuple[Finding, ...]) -> Finding:
    """A faulty arc stands for itself: the state that it should lead to would tell what is wrong."""
    arcs = tuple(sorted({arc for finding in findings for arc in finding.arcs}))
    named = {state for finding in findings if not finding.arcs for state in finding.states}
    states = tuple(state.id for state in drawn.states if state.id in named)
    places = [*map(state_name, states), *(arc_name(drawn.arcs[arc]) for arc in arcs)]
    if not places:
        return Finding(tr("No one state or arc is at fault: look at the diagram as a whole."))
    listed = ", ".join(places[:_NAMED_PLACES] + ["…"] * (len(places) > _NAMED_PLACES))
    return Finding(tr("Look at: {places}.", places=excerpt(listed, 400)), states, arcs)
