"""A model as the canvas shows it in one phase, and the way back from an edit of that picture."""

from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from solvers.common.errors import InputError, excerpt
from solvers.common.translation import tr
from solvers.expressions.names import display_name
from solvers.model.diagram import Diagram
from solvers.model.phase_values import with_values_of
from solvers.model.timeline_section import phase_title, phases_of, with_phases
from solvers.model.values import values_of
from solvers.notation.numbers import number_text


class PhaseView(NamedTuple):
    """`picture` has the model's states and arcs, in their places."""

    picture: Diagram
    is_generated: bool = False  # from a structure, so it cannot be edited
    fault: str = ""  # why the picture is the model's own


def phase_titles(diagram: Diagram) -> list[str]:
    """Empty while the phases cannot be read."""
    with suppress(InputError):
        return [phase_title(phase.name, index) for index, phase in enumerate(phases_of(diagram))]
    return []


def view_of(diagram: Diagram, index: int) -> PhaseView:
    if not diagram.states:
        return PhaseView(diagram)
    try:
        if any(phase.structure for phase in phases_of(diagram)):
            return PhaseView(_generated(diagram, index), is_generated=True)
        return PhaseView(_exchanged(diagram, index))
    except InputError as error:
        return PhaseView(diagram, fault=str(error))


def model_after(diagram: Diagram, index: int, edited: Diagram) -> Diagram:
    """The model after an edit of its picture: states marked there are marked for that phase alone."""
    changed = _exchanged(edited, index)
    phases = list(phases_of(changed))
    before, marked = phases_of(diagram)[index].down, set(phases[index].down or ())
    if marked == set(_failed(changed) if before is None else before):
        phases[index] = replace(phases[index], down=before)
    if tuple(phases) == phases_of(
        diagram
    ):  # as they were spelled, so that moving a state solves nothing anew
        return changed.with_section("phases", diagram.sections["phases"])
    return with_phases(changed, phases)


def values_in(diagram: Diagram, index: int) -> str:
    """What the phase sets, in numbers."""
    phase = phases_of(diagram)[index]
    numbers = values_of(with_values_of(diagram, phase))
    return "; ".join(f"{display_name(name)} = {number_text(float(numbers[name]))}" for name in phase.values)


def caption_of(diagram: Diagram, index: int) -> str:
    name = excerpt(phase_titles(diagram)[index])
    with suppress(InputError):
        if values := values_in(diagram, index):
            return tr("In “{name}”, where {values}", name=name, values=values)
    return tr("In “{name}”", name=name)


def _exchanged(diagram: Diagram, index: int) -> Diagram:
    """The states take the phase's marks and the phase takes theirs, so both follow a change of ids."""
    phases, own = list(phases_of(diagram)), _failed(diagram)
    listed = phases[index].down
    down = {diagram.state(state).id for state in (own if listed is None else listed)}
    phases[index] = replace(phases[index], down=own)
    states = tuple(replace(state, operable=state.id not in down) for state in diagram.states)
    return with_phases(replace(diagram, states=states), phases)


def _failed(diagram: Diagram) -> tuple[str, ...]:
    return tuple(state.id for state in diagram.states if not state.operable)


def _generated(diagram: Diagram, index: int) -> Diagram:
    """An arc that the phase lacks stays, with rate 0."""
    from solvers.blocks.phase_states import drawing_in_phase
    from solvers.model.phase_values import drawn_phase

    own = drawn_phase(drawing_in_phase(diagram, index), phases_of(diagram)[index])
    rates = {(arc.source, arc.target): arc.rate for arc in own.arcs}
    arcs = tuple(replace(arc, rate=rates.get((arc.source, arc.target), "0")) for arc in diagram.arcs)
    return replace(diagram, states=own.states, arcs=arcs)
