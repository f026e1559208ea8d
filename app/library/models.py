"""Making, changing, reading and writing models from Python."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from dataclasses import replace
from fractions import Fraction
from numbers import Integral
from pathlib import Path
from typing import TYPE_CHECKING, Any

from app.time_unit_change import with_time_unit
from solvers.common.errors import InputError, excerpt, place
from solvers.common.json_values import flag, value_text
from solvers.expressions.conversion import unit_spans
from solvers.expressions.law_text import law_text
from solvers.expressions.names import display_name
from solvers.expressions.parser import parse_name, read
from solvers.model import edits
from solvers.model.diagram import Arc, Diagram, State, arc_name
from solvers.model.model_units import with_typed_parameters
from solvers.model.timeline_section import (
    inspections_of,
    phases_of,
    with_inspections,
    with_phases,
    with_plain_timeline,
)

if TYPE_CHECKING:
    import networkx

StateId = str | int
# An expression such as "2λ", or a number. A float counts as its shortest decimal: 0.1 is 1/10.
Value = str | int | float | Fraction
# One state, "operable" for any operable state equally, or each state's probability.
Start = StateId | Mapping[Any, Value]


def load(
    path: str | os.PathLike[str],
    *,
    down: str | None = None,
    up: str | None = None,
    headings: Mapping[str, str] | None = None,
) -> Diagram:
    """Read a model in the format that the extension names.

    `down` or `up` says which states are failed or operable: a label in the file, or ids with commas.
    `headings` are read in place of a table's own, by letter or by heading: {"C": "MTTR, min"}.
    """
    from app.files import formats
    from app.files.exchange.remarks import logged
    from solvers.problems import mismatch_warnings

    diagram = formats.load(Path(path), down, up, headings=headings)
    for warning in mismatch_warnings(diagram):
        logged(f"{path}: {warning}")
    return diagram


def save(diagram: Diagram, path: str | os.PathLike[str]) -> list[str]:
    """Write a model, or a picture of it, by its extension. Returns what the format could not hold."""
    from app.files import formats

    return formats.save(diagram, Path(path))


def from_arcs(
    arcs: Iterable[tuple[StateId, StateId, Value]],
    *,
    down: Iterable[StateId] = (),
    parameters: Mapping[str, Value | None] | None = None,
    start: Start | None = None,
    title: str = "",
) -> Diagram:
    """A diagram from (source, target, rate) triples. A rate may be a law, such as "weibull(2, 200)".

    States stand in order of first mention, and the first is the start unless `start` says otherwise.
    """
    drawn = tuple(_arc(*arc) for arc in arcs)
    ids = dict.fromkeys(end for arc in drawn for end in (arc.source, arc.target))
    return _completed(Diagram(tuple(map(State, ids)), drawn, title=title), down, parameters, start)


def from_networkx(
    graph: networkx.DiGraph,
    *,
    down: Iterable[StateId] = (),
    parameters: Mapping[str, Value | None] | None = None,
    start: Start | None = None,
    title: str = "",
) -> Diagram:
    """A diagram from a directed graph whose edges have a `rate`.

    Nodes may have `operable`, `label` and `initial`.
    """
    if not graph.is_directed():
        raise InputError("the graph must be directed")
    states = tuple(_state(node, fields) for node, fields in graph.nodes(data=True))
    arcs = tuple(_arc(*edge) for edge in graph.edges(data="rate"))
    return _completed(Diagram(states, arcs, title=title), down, parameters, start)


def from_blocks(
    structure: str,
    components: Mapping[str, Mapping[str, Any]],
    *,
    crews: int | None = None,
    policy: str = "priority",
    fail_while_down: bool = False,
    parameters: Mapping[str, Value | None] | None = None,
    title: str = "",
) -> Diagram:
    """The diagram of a block structure.

    A component has `failure` or `mtbf`, and may have `standby`, and `repair` or `mttr`. Its other keys,
    such as `tests`, are those of the model file.
    """
    from solvers.blocks.generation import with_states

    blocks = {
        "structure": structure,
        "components": {name: _component(rates) for name, rates in components.items()},
        "crews": crews,
        "policy": policy,
        "fail_while_down": fail_while_down,
    }
    return with_states(_with_values(Diagram(title=title, sections={"blocks": blocks}), parameters or {}))


def changed(
    diagram: Diagram,
    *,
    parameters: Mapping[str, Value | None] | None = None,
    start: Start | None = None,
    time_unit: str | None = None,
    inspections: Iterable[Mapping[str, Any]] | None = None,
    phases: Iterable[Mapping[str, Any]] | None = None,
    repeat_phases: bool | None = None,
) -> Diagram:
    """A copy with other values for some parameters, another start, or converted to another unit of time.

    Values with no unit count in the new unit. `inspections` and `phases` are written as in the model file,
    and take the place of those that the model has.
    """
    if time_unit is not None:
        diagram = with_time_unit(diagram, time_unit)
    diagram = _with_timeline(diagram, inspections, phases, repeat_phases)
    result = _with_values(diagram, parameters or {})
    if unknown := edits.unused_new_parameters(diagram, result):
        raise InputError(f"the model has no parameter {display_name(unknown[0])}")
    return _with_start(result, start)


def in_phase(diagram: Diagram, phase: str | int) -> Diagram:
    """The model with one phase's values and failed states, for ever. `phase` is a name or a number from 1."""
    from solvers.chains import phase_diagram
    from solvers.model.phase_values import phase_number

    return phase_diagram(diagram, phase_number(diagram, phase))


def _with_timeline(diagram: Diagram, inspections: Any, phases: Any, repeat: bool | None) -> Diagram:
    if inspections is not None:
        given = replace(diagram, inspection=None).with_section("inspections", _as_json(inspections))
        of_tests = [entry for entry in inspections_of(diagram) if "tests" in entry.extra]
        diagram = with_inspections(diagram, [*of_tests, *inspections_of(with_plain_timeline(given))])
    if phases is None and repeat is None:
        return diagram
    entries = phases_of(
        diagram if phases is None else with_plain_timeline(diagram.with_section("phases", _as_json(phases)))
    )
    if repeat and not entries:
        raise InputError("repeat_phases: the model has no phases")
    from solvers.blocks.generation import follows_blocks, with_states

    result = with_phases(diagram, entries, repeat)
    has_structures = any(entry.structure for entry in (*entries, *phases_of(diagram)))
    if (
        has_structures
        and diagram.states
        and diagram.components
        and follows_blocks(diagram)
        and not follows_blocks(result)
    ):
        # The structures decide which units are told apart.
        if any("tests" not in entry.extra for entry in inspections_of(result)) or any(
            e.down for e in entries
        ):
            raise InputError("these structures change the states, so nothing may name a state yet")
        return with_states(replace(result, states=(), arcs=()).with_section("inspections", None))
    return result


def _as_json(content: Any) -> Any:
    if isinstance(content, Mapping):
        return {str(key): _as_json(value) for key, value in content.items()}
    if isinstance(content, Iterable) and not isinstance(content, str):
        return list(map(_as_json, content))
    return int(content) if isinstance(content, Integral) and not isinstance(content, bool) else content


def _completed(
    diagram: Diagram,
    down: Iterable[StateId],
    parameters: Mapping[str, Value | None] | None,
    start: Start | None,
) -> Diagram:
    failed = [diagram.state(str(state)).id for state in ([down] if isinstance(down, str) else down)]
    marked = edits.change_states(diagram, {state: {"operable": False} for state in failed})
    return _with_start(_with_values(marked, parameters or {}), start)


def _with_values(diagram: Diagram, parameters: Mapping[str, Value | None]) -> Diagram:
    texts = {}
    for name, value in parameters.items():
        with place(f"parameter {excerpt(name)}"):
            texts[parse_name(name)] = None if value is None else _text(value)
    return with_typed_parameters(diagram, texts)


def _with_start(diagram: Diagram, start: Start | None) -> Diagram:
    with place("start"):
        if isinstance(start, Mapping):
            return edits.with_start_probabilities(diagram, {str(k): _text(v) for k, v in start.items()})
        return diagram if start is None else edits.with_start(diagram, str(start))


def _state(node: object, fields: Mapping[str, Any]) -> State:
    with place(f"node {excerpt(node)}"):
        initial = None if fields.get("initial") is None else _text(fields["initial"])
        return State(str(node), str(fields.get("label", "")), flag(fields.get("operable", True)), initial)


def _arc(source: StateId, target: StateId, rate: Value) -> Arc:
    arc = Arc(str(source), str(target), "")
    with place(arc_name(arc)):
        law = law_text(rate) if isinstance(rate, str) else None
        return replace(arc, rate=str(law.rewritten(lambda text, _: _text(text))) if law else _text(rate))


def _component(values: Mapping[str, Any]) -> dict[str, Any]:
    return {
        key: _as_json(value) if key in ("same_unit", "diagram", "tests") else _text(value)
        for key, value in values.items()
    }


def _text(value: Value) -> str:
    text = value_text(int(value) if isinstance(value, Integral) and not isinstance(value, bool) else value)
    if not unit_spans(text):
        read(text)
    return text
