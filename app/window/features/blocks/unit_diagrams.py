"""A component's inside as a diagram of its own, and any diagram as a component."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import count

from graph_editor.geometry.layout import with_positions
from solvers.blocks.component_values import mean_time_key
from solvers.blocks.doubts import waiting_names
from solvers.blocks.generation import with_states
from solvers.blocks.section import blocks_of
from solvers.blocks.section_edits import with_unit_diagram
from solvers.common import limits
from solvers.common.errors import InputError, excerpt
from solvers.common.json_values import value_text
from solvers.common.translation import tr
from solvers.expressions.names import display_name
from solvers.expressions.parser import parse_name, with_greek
from solvers.model.diagram import Arc, Diagram, State
from solvers.model.drawing_json import drawing_from_json, drawing_json
from solvers.model.edits import rename_parameter
from solvers.model.section_values import COMPONENT_VALUES, is_blank
from solvers.model.time_conversion import in_time_unit, time_factor


def is_diagram(model: Diagram, name: str) -> bool:
    return model.components[name].get("diagram") is not None


def inside_of(model: Diagram, name: str) -> Diagram:
    """With the model's parameters. A plain component gives its two states."""
    entry = model.components[name]
    inside = drawing_from_json(entry["diagram"]) if is_diagram(model, name) else _two_states(model, name)
    parameters = dict.fromkeys(model.parameter_names) | dict(model.parameters)
    return with_positions(replace(inside, parameters=parameters, time_unit=model.time_unit))


def with_inside(model: Diagram, name: str, inside: Diagram) -> tuple[Diagram, list[str]]:
    """The model whose component is this diagram, and what the component loses by that."""
    entry = model.components[name]
    extras = (kind for kind in COMPONENT_VALUES if kind not in ("failure", "repair"))
    gone = [tr(COMPONENT_VALUES[kind].title).lower() for kind in extras if not is_blank(entry.get(kind))]
    gone += [tr("tests")] if entry.get("tests") else []
    words = tr(
        "{name} is now its diagram alone, and loses: {values}.", name=excerpt(name), values=", ".join(gone)
    )
    remarks = [words] if gone else []
    blocks = model.sections["blocks"]
    if not is_diagram(model, name) and blocks.get("crews") is not None:
        remarks.append(tr("A diagram's repairs wait for no crew."))
    if not is_diagram(model, name) and _rests_as_spare(model, name):
        remarks.append(tr("Its spares become hot: a diagram moves by its arcs while it waits too."))
    valued = {key: text for key, text in inside.parameters.items() if text is not None}
    model = replace(model, parameters={**model.parameters, **valued})
    return with_unit_diagram(model, name, drawing_json(inside) | dict(inside.sections)), remarks


def with_diagram_as_unit(model: Diagram, name: str, source: Diagram) -> tuple[Diagram, list[str]]:
    """The component made a copy of `source`, whose parameters come along; and all that was done to fit it."""
    source = with_positions(with_states(source))
    if not 0 < len(source.states) <= limits.DRAWN_STATES:
        raise InputError(
            tr("only a diagram of 1 to {count} states can be a block", count=limits.DRAWN_STATES)
        )
    remarks = [*_left_out(source)]
    inside = Diagram(
        tuple(replace(state, reward=None) for state in source.states),
        tuple(replace(arc, cost=None) for arc in source.arcs),
        source.parameters,
        time_unit=source.time_unit,
        start=source.start,
        notes=source.notes,
    )
    units = {"old": excerpt(source.time_unit), "new": excerpt(model.time_unit)}
    factor = time_factor(source.time_unit, model.time_unit)
    if factor is None and source.time_unit != model.time_unit:
        remarks.append(
            tr("Its rates are taken as they are: “{old}” cannot be converted to “{new}”.", **units)
        )
    elif factor not in (None, 1):
        inside = in_time_unit(inside, model.time_unit)[0]
        remarks.append(tr("Its rates are converted from “{old}” to “{new}”.", **units))
    inside, renamed = _without_clashes(inside, _others_names(model, name), model, name)
    if renamed:
        pairs = ", ".join(f"{display_name(old)} → {display_name(new)}" for old, new in renamed.items())
        remarks.append(
            tr("The model has other values under these names, so they are renamed: {names}.", names=pairs)
        )
    if shared := [display_name(key) for key in inside.parameter_names if key in _others_names(model, name)]:
        remarks.append(tr("These parameters are shared with the model: {names}.", names=", ".join(shared)))
    model, lost = with_inside(model, name, inside)
    return model, [*remarks, *lost]


def _rests_as_spare(model: Diagram, name: str) -> bool:
    with suppress(InputError):
        blocks = blocks_of(model)
        return name in waiting_names(blocks) & {c.name for c in blocks.components if not c.hot}
    return False


def _two_states(model: Diagram, name: str) -> Diagram:
    entry, arcs = model.components[name], []
    for kind, ends in (("failure", ("1", "2")), ("repair", ("2", "1"))):
        if key := mean_time_key(entry, kind):
            arcs.append(Arc(*ends, f"1/({with_greek(value_text(entry[key]))})"))
        elif not is_blank(entry.get(kind)):
            arcs.append(Arc(*ends, with_greek(value_text(entry[kind]))))
    return Diagram((State("1", tr("sound")), State("2", tr("broken"), operable=False)), tuple(arcs))


def _left_out(source: Diagram) -> Iterator[str]:
    if source.has_phases:
        yield tr("Its phases are left out: a block has none.")
    if source.has_inspections:
        yield tr("Its inspection is left out: a block has none.")
    if any(state.reward for state in source.states) or any(arc.cost for arc in source.arcs):
        yield tr("Its rewards and costs are left out: a block has none.")
    if all(state.operable for state in source.states):
        yield tr("It has no failed state, so the block never fails.")


def _others_names(model: Diagram, name: str) -> tuple[str, ...]:
    """The parameters that the model has apart from the component's own symbols with no value."""
    components = {key: entry for key, entry in model.components.items() if key != name}
    blocks = model.sections["blocks"] | {"components": components}
    return replace(model, arcs=()).with_section("blocks", blocks).parameter_names


def _without_clashes(
    inside: Diagram, taken: tuple[str, ...], model: Diagram, name: str
) -> tuple[Diagram, dict[str, str]]:
    """A renaming changes the values that use the name, and so may make further clashes."""
    renamed: dict[str, str] = {}

    def clashes(key: str) -> bool:
        text = inside.parameters.get(key)
        return (
            key in taken
            and text is not None
            and with_greek(text) != with_greek(model.parameters.get(key) or "")
        )

    while old := next(filter(clashes, inside.parameter_names), None):
        renamed[old] = next(
            new for new in _other_names(old, name) if new not in (*taken, *inside.parameter_names)
        )
        inside = rename_parameter(inside, old, renamed[old])
    return inside, renamed


def _other_names(old: str, component: str) -> Iterator[str]:
    """λ of the component P becomes λ_P, and λ_1 becomes λ_1P."""
    base, _, below = old.partition("_")
    for number in count(1):
        spelled = (
            f"{base}_{{{below.strip('{}')}{component[:20].replace('_', '')}{number if number > 1 else ''}}}"
        )
        try:
            yield parse_name(spelled)
        except InputError:
            yield parse_name(f"r_{number}")
