"""Short names for the long rates of a diagram that a page has no room for, and the key to them."""

from dataclasses import dataclass, fields, replace

from app.reports.document import Inline
from graph_editor.geometry.label_text import arc_label
from solvers.model.diagram import Diagram
from solvers.notation.nodes import EQUALS, Math, row
from solvers.notation.typeset import value_math

_WIDEST = 42.0  # pixels: a multiple of one symbol is narrower
_LETTERS = {"nu": "ν", "rho": "ρ", "kappa": "κ", "xi": "ξ"}


@dataclass(frozen=True)
class KeyedDiagram(Diagram):
    """To be drawn, and not solved."""

    key: tuple[Math, ...] = ()  # such as ν₁ = λ + λ̃


def with_short_rates(diagram: Diagram) -> KeyedDiagram | None:
    """None if no rate is long, or the model has a use for every letter."""
    long = [arc.rate for arc in diagram.arcs if arc_label(replace(arc, cost=None)).layout.width > _WIDEST]
    used = " ".join([*diagram.parameters, *(arc.rate for arc in diagram.arcs)])
    letter = next((name for name, glyph in _LETTERS.items() if name not in used and glyph not in used), None)
    if not long or not letter:
        return None
    names = {rate: f"{letter}_{number}" for number, rate in enumerate(dict.fromkeys(long), 1)}
    key = (
        row(value_math(name, ()), EQUALS, value_math(rate, diagram.parameters))
        for rate, name in names.items()
    )
    arcs = tuple(replace(arc, rate=names.get(arc.rate, arc.rate)) for arc in diagram.arcs)
    own = {field.name: getattr(diagram, field.name) for field in fields(Diagram)}
    return replace(KeyedDiagram(**own), arcs=arcs, key=tuple(key))


def with_key(caption: str, diagram: Diagram) -> Inline:
    if not isinstance(diagram, KeyedDiagram):
        return caption
    parts = [part for equation in diagram.key for part in ("; ", equation)]
    return (f"{caption}. " if caption else "", *parts[1:])
