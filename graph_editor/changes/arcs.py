"""Rates and ends of arcs."""

import re
from collections.abc import Collection
from dataclasses import replace

from solvers.expressions.law_text import unfinished_law
from solvers.expressions.parser import with_greek
from solvers.model import edits
from solvers.model.diagram import Arc, Diagram

# `\;` is a space in LaTeX, and a semicolon inside a law's brackets parts its values.
_SEPARATOR = re.compile(r"(?<!\\);")


def split_rates(text: str) -> list[str]:
    """`2λ; μ` as the forward rate and the reverse rate. The parts keep their spaces."""
    found = next((each for each in _SEPARATOR.finditer(text) if not unfinished_law(text[: each.end()])), None)
    return [text[: found.start()], text[found.end() :]] if found else [text]


def with_rates(diagram: Diagram, index: int, text: str) -> Diagram:
    """Set an arc's rate, and after a semicolon the rate of its reverse, which is made if need be."""
    there, *rest = (part.strip() for part in split_rates(text))
    arc, back = diagram.arcs[index], with_greek("".join(rest))
    if with_greek(there) != with_greek(arc.rate.strip()):
        diagram = edits.change_arc(diagram, index, rate=with_greek(there))
    if not back:
        return diagram
    opposite = (
        i for i, other in enumerate(diagram.arcs) if (other.target, other.source) == (arc.source, arc.target)
    )
    reverse = next(opposite, None) if arc.source != arc.target else None
    if reverse is None:
        return edits.add_arcs(diagram, Arc(arc.target, arc.source, back))
    return edits.change_arc(diagram, reverse, rate=back)


def reversed_arcs(diagram: Diagram, indices: Collection[int]) -> Diagram:
    """The arcs keep their shapes and point the other way."""
    return replace(
        diagram, arcs=tuple(_reversed(a) if i in indices else a for i, a in enumerate(diagram.arcs))
    )


def reattached(diagram: Diagram, index: int, source: str, target: str) -> Diagram:
    arc = diagram.arcs[index]
    if (source, target) == (arc.source, arc.target):
        return diagram
    return edits.change_arc(diagram, index, source=source, target=target, bend=None, label_at=None)


def with_automatic_shapes(diagram: Diagram, indices: Collection[int]) -> Diagram:
    arcs = (replace(a, bend=None, label_at=None) if i in indices else a for i, a in enumerate(diagram.arcs))
    return replace(diagram, arcs=tuple(arcs))


def _reversed(arc: Arc) -> Arc:
    if arc.source == arc.target:
        return arc
    label_at = None if arc.label_at is None else round(1 - arc.label_at, 4)
    return replace(arc, source=arc.target, target=arc.source, bend=arc.bend and -arc.bend, label_at=label_at)
