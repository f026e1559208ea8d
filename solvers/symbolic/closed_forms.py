"""The closed forms of a diagram, worked out in a process that can be stopped."""

import time
from dataclasses import replace
from typing import Any

from solvers.common.errors import InputError, excerpt
from solvers.common.progress import Progress, silent
from solvers.common.translation import current_language, tr
from solvers.expressions.names import display_name
from solvers.model.diagram import Diagram
from solvers.model.model_units import in_model_units
from solvers.model.values import MissingValue
from solvers.symbolic.forms import FULL, METHODS, Budget, ClosedForms
from solvers.symbolic.messages import Finished, Found, Request, Stage
from solvers.symbolic.problem import problem_of
from solvers.symbolic.process import Ended, SymbolicProcess, borrowed_process, start_idle_process

MOST_STATES = 128
_POLL_SECONDS = 0.05


class _OverBudget(Exception):
    """The work was stopped; the message says why."""


def closed_forms(
    diagram: Diagram, progress: Progress = silent, budget: Budget = FULL, method: str = "laplace"
) -> ClosedForms:
    """Every step's closed forms, from the diagram's own start, with notes in the current language.

    Blocks until done; safe on any thread. Raises InputError for an unusable model, and Cancelled
    when `progress` does. A missing value, an inspection, a law, a model too large and a spent budget
    raise nothing: the steps they rule out are empty or numeric, and the notes say why.
    So they do when `method`, a key of METHODS, does not apply.
    """
    if method not in METHODS:
        message = tr("“{name}” is not one of: {known}", name=excerpt(str(method)), known=", ".join(METHODS))
        raise InputError(f"{tr('method')}: {message}")
    if diagram.has_laws:
        from solvers.symbolic.steps.law_steps import law_parts

        note = tr("Closed forms need constant rates, and this model has laws on its arcs.")
        return ClosedForms(notes=(note,), densities=law_parts(diagram))
    diagram = in_model_units(diagram)
    if diagram.has_phases:
        return ClosedForms(notes=(tr("Closed forms do not cover phases; the numeric results do."),))
    if diagram.has_timeline:
        return ClosedForms(
            notes=(tr("Closed forms do not cover periodic inspection; the numeric results do."),)
        )
    diagram = _with_states(diagram)
    if len(diagram.states) > MOST_STATES or (not diagram.states and diagram.has_chain):
        note = tr(
            "This model is too large for closed forms, which are made for up to {count} states.",
            count=MOST_STATES,
        )
        return _with_numbers(ClosedForms(notes=(note,)), diagram, progress)
    start_idle_process()
    problem = problem_of(diagram)
    forms = _from_process(Request(problem, budget, current_language(), method), progress)
    if forms.refusal:
        forms = replace(forms, notes=(forms.refusal, *forms.notes))
    if problem.missing:
        names = ", ".join(map(display_name, problem.missing))
        note = tr("Only forms in symbols are given, because there is no value for {names}.", names=names)
        return replace(forms, notes=(note, *forms.notes))
    return forms if forms.availability else _with_numbers(forms, diagram, progress)


def _with_states(diagram: Diagram) -> Diagram:
    if diagram.states or "blocks" not in diagram.sections:
        return diagram
    from solvers.blocks.generation import with_states

    return with_states(diagram)


def _with_numbers(forms: ClosedForms, diagram: Diagram, progress: Progress) -> ClosedForms:
    from solvers.symbolic.numeric_fallback import numeric_forms

    try:
        numeric = numeric_forms(diagram, progress)
    except MissingValue:
        return forms
    return replace(numeric, notes=forms.notes + numeric.notes, complete=forms.complete)


def _from_process(request: Request, progress: Progress) -> ClosedForms:
    fields: dict[str, Any] = {}
    try:
        with borrowed_process() as process:
            process.ask(request)
            _collect(process, request.budget, progress, fields)
    except _OverBudget as cause:
        rest = tr("What was finished is given; the rest is in numeric form or left out.")
        return ClosedForms(**fields, notes=(str(cause), rest), complete=False)
    return ClosedForms(**fields)


def _collect(process: SymbolicProcess, budget: Budget, progress: Progress, fields: dict[str, Any]) -> None:
    """Gather what is found until the work ends or the budget does."""
    begun = measured = time.monotonic()
    stage = Stage(tr("Closed forms"), 0.0)
    while time.monotonic() - begun <= budget.seconds:
        progress(stage.title, stage.done)
        match _reply(process):
            case Stage() as stage:
                pass
            case Found(found):
                fields.update(found)
            case Finished(fault) if fault:
                raise RuntimeError(fault)
            case Finished():
                return
        if time.monotonic() - measured > 4 * _POLL_SECONDS:
            measured = time.monotonic()
            if process.megabytes() > budget.megabytes:
                raise _OverBudget(
                    tr("The symbolic work needed more than its {size} MB of memory.", size=budget.megabytes)
                )
    raise _OverBudget(
        tr("The symbolic work took longer than its {seconds} s.", seconds=f"{budget.seconds:g}")
    )


def _reply(process: SymbolicProcess) -> object:
    try:
        return process.reply(_POLL_SECONDS)
    except Ended:
        if not process.ready:
            raise InputError(tr("the process for closed forms ended as it started")) from None
        raise _OverBudget(tr("The symbolic work ended early, most likely for lack of memory.")) from None
