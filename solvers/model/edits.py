"""Changes that touch more than one part of a diagram. Each returns a new diagram."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import replace
from itertools import count
from typing import Any

from solvers.common.errors import InputError
from solvers.common.translation import tr
from solvers.expressions.conversion import value_names
from solvers.expressions.names import display_name
from solvers.expressions.parser import name_or_none, parse_name, respell
from solvers.model.diagram import Arc, Diagram, State
from solvers.model.section_values import rewritten_sections
from solvers.model.state_ids import ANY_OPERABLE
from solvers.model.study_values import rewritten_study, with_case_starts
from solvers.model.taken_variant import taken_variant, used_parameters, with_taken_renamed
from solvers.model.timeline_names import with_set_names, with_state_ids


def free_state_id(diagram: Diagram) -> str:
    return next(str(number) for number in count(1) if str(number) not in diagram.index)


def add_state(diagram: Diagram, state: State) -> Diagram:
    return replace(diagram, states=(*diagram.states, state))


def add_arcs(diagram: Diagram, *arcs: Arc) -> Diagram:
    return replace(diagram, arcs=(*diagram.arcs, *arcs))


def change_states(diagram: Diagram, changes: Mapping[str, Mapping[str, Any]]) -> Diagram:
    """Set fields of several states: `{"2": {"operable": False}}`. Ids change by `rename_states`."""
    states = tuple(replace(s, **changes[s.id]) if s.id in changes else s for s in diagram.states)
    return replace(diagram, states=states)


def change_arc(diagram: Diagram, index: int, **fields: Any) -> Diagram:
    arcs = diagram.arcs
    return replace(diagram, arcs=(*arcs[:index], replace(arcs[index], **fields), *arcs[index + 1 :]))


def remove(
    diagram: Diagram, states: Collection[str] = (), arcs: Collection[int] = (), notes: Collection[int] = ()
) -> Diagram:
    """Remove states with all that is attached to them, and arcs and notes by index."""
    return _with_ids(
        replace(
            diagram,
            arcs=tuple(arc for index, arc in enumerate(diagram.arcs) if index not in arcs),
            notes=tuple(note for index, note in enumerate(diagram.notes) if index not in notes),
        ),
        {state.id: state.id for state in diagram.states if state.id not in states},
    )


def rename_states(diagram: Diagram, new_ids: Mapping[str, str]) -> Diagram:
    if not all(new.strip() for new in new_ids.values()):
        raise InputError(tr("a state needs an id"))
    return _with_ids(diagram, {state.id: new_ids.get(state.id, state.id).strip() for state in diagram.states})


def _with_ids(diagram: Diagram, ids: Mapping[str, str]) -> Diagram:
    """Keep only the states in `ids`, under their new ids, wherever a state is named."""
    states = tuple(replace(state, id=ids[state.id]) for state in diagram.states if state.id in ids)
    kept = (arc for arc in diagram.arcs if arc.source in ids and arc.target in ids)
    arcs = tuple(replace(arc, source=ids[arc.source], target=ids[arc.target]) for arc in kept)
    inspection = diagram.inspection
    if inspection:
        moves = tuple((ids[a], ids[b]) for a, b in inspection.moves if a in ids and b in ids)
        inspection = replace(inspection, moves=moves)
    changed = with_state_ids(replace(diagram, states=states, arcs=arcs, inspection=inspection), ids)
    study = diagram.sections.get("study")
    if isinstance(study, dict):
        sets = {
            key: [ids[str(old)] for old in listed if str(old) in ids]
            for key, listed in study.items()
            if key.endswith("states") and isinstance(listed, list)
        }
        changed = changed.with_section("study", with_case_starts(study | sets, ids))
    return changed


def with_start(diagram: Diagram, start: str) -> Diagram:
    """Start in one state, or in any operable state equally when `start` is ANY_OPERABLE."""
    if start == ANY_OPERABLE or not diagram.states:
        return replace(diagram, start=start)
    return with_start_probabilities(diagram, {start: "1"})


def with_start_probabilities(diagram: Diagram, probabilities: Mapping[str, str]) -> Diagram:
    initial = {diagram.state(state_id).id: text for state_id, text in probabilities.items()}
    states = tuple(replace(state, initial=initial.get(state.id)) for state in diagram.states)
    return replace(diagram, states=states, start=None)


def with_parameters(diagram: Diagram, values: Mapping[str, str | None]) -> Diagram:
    """Set parameters, named in any spelling."""
    named = {parse_name(name): value for name, value in values.items()}
    return replace(diagram, parameters={**diagram.parameters, **named})


def unused_new_parameters(before: Diagram, after: Diagram) -> list[str]:
    """Names that were set although nothing uses them: most likely mistyped."""
    used = {name for text in after.value_texts() for name in value_names(text, after.parameters)}
    return [name for name in after.parameters if name not in used and name not in before.parameter_names]


def without_parameter(diagram: Diagram, name: str) -> Diagram:
    changed = replace(diagram, parameters={k: v for k, v in diagram.parameters.items() if k != name})
    if name in changed.parameter_names:
        return changed
    return with_set_names(changed, lambda key: None if name_or_none(key) == name else key)


def rename_parameter(diagram: Diagram, old: str, new_spelling: str) -> Diagram:
    """Rename a parameter in the table and in every value that uses it."""
    new, taken = parse_name(new_spelling), taken_variant(diagram)
    spare = taken and new != old and new in taken.values and new not in used_parameters(diagram)
    if taken and spare and (old in taken.values or not diagram.parameters.get(old)):
        # The variant has a value waiting under the new name, and the uses go over to it.
        return _with_texts(diagram, lambda text: respell(text, {old: display_name(new)}.get))
    if new != old and new in diagram.parameter_names:
        raise InputError(tr("there is a parameter {name} already", name=display_name(new)))
    changed = _with_texts(diagram, lambda text: respell(text, {old: display_name(new)}.get))
    marked = diagram.failure_rates
    return replace(
        with_taken_renamed(changed, old, new),
        parameters={new if name == old else name: text for name, text in changed.parameters.items()},
        failure_rates=marked and tuple(new if name == old else name for name in marked),
    )


def _with_texts(diagram: Diagram, rewrite: Callable[[str], str]) -> Diagram:
    def rewritten(value: Any) -> Any:
        return rewrite(value) if isinstance(value, str) else value

    inspection, sections = (
        diagram.inspection,
        rewritten_sections(with_set_names(diagram, rewrite).sections, rewrite),
    )
    if "study" in sections:
        sections["study"] = rewritten_study(sections["study"], rewrite)
    return replace(
        diagram,
        states=tuple(
            replace(s, initial=rewritten(s.initial), reward=rewritten(s.reward)) for s in diagram.states
        ),
        arcs=tuple(replace(a, rate=rewrite(a.rate), cost=rewritten(a.cost)) for a in diagram.arcs),
        parameters={name: rewritten(text) for name, text in diagram.parameters.items()},
        inspection=inspection and replace(inspection, every=rewrite(inspection.every)),
        sections=sections,
    )
