"""Diagrams with numbers for their rates, so that the names of the parameters play no part."""

import math
from collections.abc import Collection
from dataclasses import replace
from fractions import Fraction

from solvers.common.errors import InputError
from solvers.expressions.tree import exact_text
from solvers.model.diagram import Diagram, read_once
from solvers.model.values import values_of

_FEWEST_DIGITS, _MOST_DIGITS = 3, 17
_NEAR = 0.006
# The operable mark, and the total rates into operable and into down states.
Profile = frozenset[tuple[bool, Fraction, Fraction]]


def value_in(diagram: Diagram, text: str) -> Fraction | None:
    try:
        return values_of(diagram).of(text)
    except InputError:
        return None


def agrees(typed: Fraction, meant: Fraction) -> bool:
    """Whether it is the same number, or that number rounded to three digits or more."""
    if typed == meant or abs(typed - meant) > _NEAR * abs(meant):
        return typed == meant
    spellings = (f"{float(meant):.{digits}g}" for digits in range(_FEWEST_DIGITS, _MOST_DIGITS + 1))
    return typed in map(Fraction, spellings)


@read_once
def rate_values(diagram: Diagram) -> frozenset[Fraction]:
    """Of the arcs and of the parameters that have one."""
    texts = {*(arc.rate for arc in diagram.arcs), *filter(None, diagram.parameters.values())}
    return frozenset(value for text in texts if (value := value_in(diagram, text)))


def with_numbers(diagram: Diagram, meant: Collection[Fraction] = ()) -> Diagram:
    """A value that `agrees` with one of `meant` becomes that one. A text with no value stays as it is."""
    known: dict[str, str] = {}

    def number(text: str) -> str:
        if text not in known:
            value = value_in(diagram, text)
            if value is not None and value not in meant:
                value = next((each for each in meant if agrees(value, each)), value)
            known[text] = text if value is None else exact_text(value)
        return known[text]

    inspection = diagram.inspection
    return replace(
        diagram,
        states=tuple(replace(s, initial=number(s.initial)) if s.initial else s for s in diagram.states),
        arcs=tuple(replace(arc, rate=number(arc.rate)) for arc in diagram.arcs),
        inspection=inspection and replace(inspection, every=number(inspection.every)),
    )


@read_once
def in_numbers(diagram: Diagram) -> Diagram:
    """`with_numbers`, kept for a reference that many are held against."""
    return with_numbers(diagram)


def profile(diagram: Diagram) -> Profile:
    """How the states are left. Neither numbering nor merging changes it, so it shows quickly what is near."""
    values = {text: value_in(diagram, text) or Fraction() for text in {arc.rate for arc in diagram.arcs}}
    # Whole numbers add far faster.
    scale = math.lcm(*(value.denominator for value in values.values()))
    whole = {text: int(value * scale) for text, value in values.items()}
    totals = {state.id: [0, 0] for state in diagram.states}
    down = {state.id: not state.operable for state in diagram.states}
    for arc in diagram.arcs:
        if arc.source != arc.target:
            totals[arc.source][down[arc.target]] += whole[arc.rate]
    rows = {(state.operable, totals[state.id][0], totals[state.id][1]) for state in diagram.states}
    return frozenset((operable, Fraction(up, scale), Fraction(down, scale)) for operable, up, down in rows)
