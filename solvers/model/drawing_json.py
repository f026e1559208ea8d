"""States, arcs and notes as JSON: those of a model file, and those of a component that is a diagram."""

from collections.abc import Callable
from typing import Any, TypeVar

from solvers.common import json_values as values
from solvers.common.errors import InputError, excerpt, place
from solvers.common.translation import tr
from solvers.expressions.law_text import ARC_LAW_FIELDS, LawText, law_text
from solvers.model.diagram import Arc, Diagram, Note, State, arc_name
from solvers.model.edits import with_start
from solvers.model.state_ids import state_name

Item = TypeVar("Item")
_KEYS = (
    "start",
    "states",
    "arcs",
    "id",
    "label",
    "operable",
    "initial",
    "reward",
    "from",
    "to",
    "rate",
    "law",
    "cost",
)


def drawing_from_json(content: Any) -> Diagram:
    """The diagram of `start`, `states`, `arcs` and `canvas_notes`. Other keys become its sections."""
    fields = Fields(content)
    start = fields.take("start", read_id, None)
    diagram = Diagram(**take_drawing(fields), sections=fields.rest)
    return diagram if start is None else with_start(diagram, start)


def drawing_json(diagram: Diagram) -> dict[str, Any]:
    """What `drawing_from_json` reads, less the sections."""
    return present(
        start=diagram.start,
        states=[_state_json(state) for state in diagram.states] or None,
        arcs=[_arc_json(arc) for arc in diagram.arcs] or None,
        canvas_notes=[{"text": n.text, "x": _short(n.x), "y": _short(n.y), **n.extra} for n in diagram.notes]
        or None,
    )


def with_plain_keys(diagram: Diagram) -> Diagram:
    """With `"Rate"` and the like in the components' diagrams spelled as every reader of sections expects."""
    drawn = {
        name: {**entry, "diagram": _plain_keys(entry["diagram"])}
        for name, entry in diagram.components.items()
        if "diagram" in entry
    }
    if not drawn:
        return diagram
    section = diagram.sections["blocks"]
    return diagram.with_section("blocks", section | {"components": section["components"] | drawn})


def _plain_keys(content: Any) -> Any:
    if isinstance(content, list):
        return list(map(_plain_keys, content))
    if not isinstance(content, dict):
        return content
    spelled = {}
    for key, value in content.items():
        plain = key.strip().lower()
        key = plain if plain in _KEYS and plain not in content and plain not in spelled else key
        spelled[key] = _plain_keys(value) if key in ("states", "arcs") else value
    return spelled


class Fields:
    """A JSON object whose known keys are taken one by one; `rest` keeps the others."""

    def __init__(self, content: Any) -> None:
        self.rest = dict(values.mapping(content))

    def take(self, key: str, read: Callable[[Any], Item], default: Any) -> Item:
        # "Operable": false must not be passed over as an unknown key.
        spelled = key if key in self.rest else next((k for k in self.rest if k.strip().lower() == key), key)
        value = self.rest.pop(spelled, None)
        if value is None:
            return default
        try:
            return read(value)
        except InputError as error:
            raise InputError(f"“{key}”: {error}") from None

    def require(self, key: str, read: Callable[[Any], Item]) -> Item:
        value = self.take(key, read, None)
        if value is None:
            raise InputError(tr("“{key}” is missing", key=key))
        return value


def take_drawing(fields: Fields) -> dict[str, Any]:
    """The `states`, `arcs` and `notes` of a Diagram."""
    return {
        "states": _each(fields.take("states", values.sequence, []), _state),
        "arcs": _each(fields.take("arcs", values.sequence, []), _arc),
        "notes": _each(fields.take("canvas_notes", values.sequence, []), _note),
    }


def _each(items: list[Any], read: Callable[[Any, int], Item]) -> tuple[Item, ...]:
    return tuple(read(item, number) for number, item in enumerate(items, 1))


def read_id(value: Any) -> str:
    if not (text := values.plain_text(value).strip()):
        raise InputError(tr("a state needs an id"))
    return text


def _state(content: Any, number: int) -> State:
    with place(tr("entry {number} of “{key}”", number=number, key="states")):
        fields = Fields(content)
        state_id = fields.require("id", read_id)
    with place(state_name(state_id)):
        return State(
            id=state_id,
            label=fields.take("label", values.plain_text, ""),
            operable=fields.take("operable", values.flag, True),
            initial=fields.take("initial", values.value_text, None),
            x=fields.take("x", values.finite_number, None),
            y=fields.take("y", values.finite_number, None),
            reward=fields.take("reward", values.value_text, None),
            extra=fields.rest,
        )


def _arc(content: Any, number: int) -> Arc:
    with place(tr("entry {number} of “{key}”", number=number, key="arcs")):
        fields = Fields(content)
        source, target = fields.require("from", read_id), fields.require("to", read_id)
    with place(arc_name(Arc(source, target, ""))):
        return Arc(
            source=source,
            target=target,
            rate=_rate_or_law(fields),
            cost=fields.take("cost", values.value_text, None),
            bend=fields.take("bend", values.finite_number, None),
            label_at=fields.take("label_at", values.finite_number, None),
            extra=fields.rest,
        )


def _rate_or_law(fields: Fields) -> str:
    law = fields.take("law", _law, None)
    if law is None:
        return fields.require("rate", values.value_text)
    if fields.take("rate", values.value_text, "").strip():
        raise InputError(tr("both {first} and {second} give it: keep one", first="rate", second="law"))
    return law


def _law(content: Any) -> str:
    """As it is typed on the canvas. An exponential law is its rate."""
    if isinstance(content, str) and law_text(content):
        return content
    fields = Fields(content)
    name = fields.require("name", values.plain_text).strip().lower()
    if name not in ARC_LAW_FIELDS:
        choices = ", ".join(ARC_LAW_FIELDS)
        raise InputError(tr("“{text}” is not one of: {choices}", text=excerpt(name), choices=choices))
    law = LawText(name, tuple(fields.require(key, values.value_text).strip() for key in ARC_LAW_FIELDS[name]))
    for key in fields.rest:
        raise InputError(
            tr("“{text}” is not one of: {choices}", text=excerpt(key), choices=", ".join(law.fields))
        )
    if law_text(str(law)) != law:
        raise InputError(tr("cannot read “{text}”", text=excerpt(law)))
    return law.arguments[0] if name == "exponential" else str(law)


def _note(content: Any, number: int) -> Note:
    with place(tr("entry {number} of “{key}”", number=number, key="canvas_notes")):
        fields = Fields(content)
        text = fields.require("text", values.plain_text)
        x, y = (fields.take(axis, values.finite_number, 0.0) for axis in "xy")
        return Note(text, x, y, fields.rest)


def _state_json(state: State) -> dict[str, Any]:
    known = present(
        id=state.id,
        label=state.label or None,
        operable=state.operable,
        initial=state.initial,
        reward=state.reward,
        x=_short(state.x),
        y=_short(state.y),
    )
    return {**known, **state.extra}


def _arc_json(arc: Arc) -> dict[str, Any]:
    optional = present(cost=arc.cost, bend=_short(arc.bend), label_at=_short(arc.label_at))
    timing: dict[str, Any] = {"rate": arc.rate}
    if (law := law_text(arc.rate)) and len(law.arguments) == len(law.fields):
        timing = {"law": {"name": law.name, **dict(zip(law.fields, law.arguments, strict=True))}}
    return {"from": arc.source, "to": arc.target, **timing, **optional, **arc.extra}


def present(**fields: Any) -> dict[str, Any]:
    return {key: value for key, value in fields.items() if value is not None}


def _short(number: float | None) -> float | None:
    return int(number) if number is not None and number == int(number) else number
