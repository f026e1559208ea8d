"""Goal seeking."""

from dataclasses import replace
from fractions import Fraction

import numpy as np

from app.studies.exhibit import Exhibit, LineChart, Mark, Trace, answer, said
from app.studies.plotting import curve_with_gaps, mttf_label, spans_decades
from app.studies.settings import Settings
from app.studies.sweep import first_parameter
from solvers.chains import chain_of
from solvers.model.diagram import Diagram
from solvers.model.edits import with_parameters
from solvers.model.expression import Parameter
from solvers.model.progress import Progress
from solvers.model.translation import tr
from solvers.numeric.long_run import long_run
from solvers.studies.goal import DECADES, Goal, present_value, seek

TARGETS = {"availability": "0.9999", "unavailability": "1e-4", "mttf": "1e5"}
_SYMBOLS = {"availability": "A", "unavailability": "1 − A"}


def sought(diagram: Diagram, progress: Progress) -> Goal:
    settings = Settings(diagram, "seek")
    measure = settings.text("measure", "availability")
    name = settings.text("parameter") or first_parameter(diagram)
    return seek(diagram, name, measure, settings.text("target", TARGETS.get(measure, "1")), progress)


def exhibit(diagram: Diagram, progress: Progress) -> Exhibit:
    return charted(diagram, sought(diagram, progress), progress)


def charted(diagram: Diagram, goal: Goal, progress: Progress) -> Exhibit:
    return replace(described(diagram, goal), charts=[_chart(diagram, goal, progress)])


def described(diagram: Diagram, goal: Goal) -> Exhibit:
    name, measure = Parameter(goal.parameter), _SYMBOLS.get(goal.measure, tr("MTTF"))
    if goal.value is not None:
        template = tr("{name} = {value} gives {measure} = {target}")
        found = answer(template, name=name, value=goal.value, measure=measure, target=goal.target)
        return Exhibit([found], warnings=goal.warnings)
    present = present_value(diagram, goal.parameter)
    least, most = sorted([present / 10**DECADES, present * 10**DECADES])
    template = tr("No value of {name} gives {measure} = {target}")
    missed = answer(template, name=name, measure=measure, target=goal.target)
    return Exhibit([missed, said(tr("The search ran from {least} to {most}."), least=least, most=most)])


def _chart(diagram: Diagram, goal: Goal, progress: Progress) -> LineChart:
    # Nines tell nothing on a plot; their complement does.
    measure = "mttf" if goal.measure == "mttf" else "unavailability"
    target = float(1 - Fraction(repr(goal.target))) if goal.measure == "availability" else goal.target
    title = mttf_label(diagram) if measure == "mttf" else tr("Unavailability")

    def measured(value: float) -> float:
        progress(tr("Drawing the curve"), None)
        changed = with_parameters(diagram, {goal.parameter: repr(value)})
        return getattr(long_run(chain_of(changed, progress), progress), measure)

    present = present_value(diagram, goal.parameter)
    near, far = sorted([present, goal.value or present], key=abs)
    room = 5 if goal.value else 1000
    values = np.sort(np.geomspace(near / room, far * room, 61 if diagram.states else 11))
    curve = curve_with_gaps(measured, values)
    marks = [Mark(said(tr("target {target}"), target=target), y=target)]
    if goal.value is not None:
        marks.append(
            Mark(
                said("{name} = {value}", name=Parameter(goal.parameter), value=goal.value), goal.value, target
            )
        )
    log_y = spans_decades(np.append(curve, target))
    return LineChart(
        title, [Trace(title, values, curve)], Parameter(goal.parameter), title, marks, near > 0, log_y
    )
