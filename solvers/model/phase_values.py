"""What a phase makes of a model's parameters and failed states, and how long it lasts."""

from contextlib import suppress
from dataclasses import replace
from fractions import Fraction

from solvers.common.errors import InputError, excerpt, place
from solvers.common.translation import tr
from solvers.expressions.conversion import Wanted, value_names, with_dependencies
from solvers.expressions.names import display_name
from solvers.expressions.parser import respell
from solvers.model.diagram import Diagram, read_once
from solvers.model.edits import with_parameters
from solvers.model.model_units import with_typed_parameters
from solvers.model.section_values import is_blank, listed_test_texts
from solvers.model.timeline_section import PhaseEntry, inspections_of, phase_name, phases_of, with_phases
from solvers.model.values import in_range, values_of


def with_values_of(diagram: Diagram, phase: PhaseEntry) -> Diagram:
    """With the parameters that the phase sets. In its own new value, a name means the model's value."""
    texts = {}
    for name, text in phase.values.items():
        if name not in diagram.parameter_names:
            raise InputError(tr("it sets {name}, which the model does not have", name=display_name(name)))
        if name in _of_inspections(diagram):
            words = tr(
                "it sets {name}, which an inspection or a test uses: those are the same in every phase"
            )
            raise InputError(words.format(name=display_name(name)))
        own = diagram.parameters.get(name)
        if own and name in value_names(text, diagram.parameters):
            is_mean_time = values_of(diagram).converter.power(own) > values_of(diagram).converter.power(name)
            text = respell(text, {name: f"(1/({own}))" if is_mean_time else f"({own})"}.get)
        texts[name] = text
    return with_typed_parameters(diagram, texts)


def drawn_phase(diagram: Diagram, phase: PhaseEntry) -> Diagram:
    """The model with no phases, and with this one's parameters and, if it is drawn, failed states."""
    plain = with_phases(with_values_of(diagram, phase), ())
    if phase.down is None or not diagram.states:
        return plain
    down = {diagram.state(state_id).id for state_id in phase.down}
    return replace(plain, states=tuple(replace(s, operable=s.id not in down) for s in diagram.states))


def duration_of(diagram: Diagram, phase: PhaseEntry) -> Fraction:
    with place("duration"):
        duration = in_range(values_of(with_values_of(diagram, phase)).of(phase.duration, Wanted.TIME))
        if duration <= 0:
            raise InputError(tr("the duration must be above 0"))
    return duration


def phase_number(diagram: Diagram, chosen: str | int) -> int:
    """The place, from 0, of the phase with that name, or else with that number from 1."""
    names, text = [phase.name.casefold() for phase in phases_of(diagram)], str(chosen).strip()
    if not names:
        raise InputError(tr("the model has no phases"))
    if isinstance(chosen, str) and text and text.casefold() in names:
        return names.index(text.casefold())
    if text in map(str, range(1, len(names) + 1)):
        return int(text) - 1
    known = ", ".join(phase.name or str(number) for number, phase in enumerate(phases_of(diagram), 1))
    raise InputError(
        tr("there is no phase “{name}”; there are {known}", name=excerpt(text), known=excerpt(known, 200))
    )


def with_first_values(diagram: Diagram) -> Diagram:
    """A parameter with no value of its own gets that of the first phase that sets it."""
    with suppress(InputError):
        for phase in phases_of(diagram):
            given = with_values_of(diagram, phase).parameters
            missing = {name: given[name] for name in phase.values if is_blank(diagram.parameters.get(name))}
            diagram = with_parameters(diagram, missing) if missing else diagram
    return diagram


def named(diagram: Diagram, index: int) -> str:
    return phase_name(phases_of(diagram)[index].name, index)


@read_once
def _of_inspections(diagram: Diagram) -> frozenset[str]:
    entries = inspections_of(diagram)
    texts = {text for e in entries for text in (e.every, e.first or "", *(move.share for move in e.moves))}
    texts |= {text for each in diagram.components.values() for text in listed_test_texts(each)}
    names = (name for text in texts for name in value_names(text, diagram.parameters))
    return frozenset(with_dependencies(names, diagram.parameters))
