"""The periods of a model's tests and inspections, and the model with all of them longer or shorter."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from typing import TYPE_CHECKING, Any

from solvers.blocks.generation import follows_blocks, follows_tests, with_states
from solvers.blocks.proof_tests import name_of_test
from solvers.blocks.section import blocks_of
from solvers.blocks.tested_drawing import drawn_inspections, with_made_inspections
from solvers.common.errors import InputError
from solvers.common.json_values import value_text
from solvers.common.translation import tr
from solvers.expressions.conversion import Wanted
from solvers.expressions.tree import exact_text
from solvers.model.chain import Timeline
from solvers.model.diagram import Diagram
from solvers.model.edits import with_parameters
from solvers.model.section_values import is_blank, listed_tests
from solvers.model.timeline_section import inspection_name, inspections_of
from solvers.model.values import start_texts, values_of

if TYPE_CHECKING:
    from solvers.system import System


def timeline_of(system: System) -> Timeline:
    """Raises InputError unless it has tests or inspections."""
    if system.timeline is None or not system.timeline.jumps:
        raise InputError(tr("the model has no inspection, and no component has a test period"))
    return system.timeline


def periods_of(system: System) -> list[Fraction]:
    """Each once, the shortest first."""
    return sorted({jump.period for jump in timeline_of(system).jumps})


def period_owners(diagram: Diagram) -> dict[Fraction, list[str]]:
    """By period, the names of the tests and inspections that have it."""
    named = [
        (each.every, inspection_name(diagram, index))
        for index, each in enumerate(inspections_of(diagram))
        if "tests" not in each.extra or not follows_tests(diagram)
    ]
    for component in blocks_of(diagram).components if diagram.has_tests else ():
        for number, test in enumerate(component.tests, 1):
            which = f" ({name_of_test(number)})" if component.tests[1:] else ""
            named.append((test.every, component.name + which))
    owners: dict[Fraction, list[str]] = {}
    for every, name in named:
        owners.setdefault(values_of(diagram).of(every, Wanted.TIME), []).append(name)
    return owners


def as_blocks(diagram: Diagram) -> Diagram | None:
    """A model with tests less its drawing, to be solved by parts. None if the drawing says more."""
    if not diagram.has_tests or diagram.start or diagram.inspection or drawn_inspections(diagram):
        return None
    if diagram.sections.get("phases") or diagram.undrawn is not None:
        return None
    bare = with_made_inspections(replace(diagram, states=(), arcs=()), (), ())
    with suppress(InputError):
        if blocks_of(diagram).has_tests and follows_blocks(diagram):
            return bare if not diagram.states or _starts(diagram) == _starts(with_states(bare)) else None
    return None


def with_times_scaled(diagram: Diagram, factor: Fraction) -> Diagram:
    """Every period and first time, of tests and of inspections. Each becomes a number."""
    values = values_of(diagram)

    def scaled(content: Any) -> str:
        return exact_text(values.of(value_text(content), Wanted.TIME) * factor)

    def entries(listed: list[Any]) -> list[Any]:
        return [e | {k: scaled(e[k]) for k in ("every", "first") if not is_blank(e.get(k))} for e in listed]

    if diagram.inspection:
        diagram = replace(
            diagram, inspection=replace(diagram.inspection, every=scaled(diagram.inspection.every))
        )
    if listed := diagram.sections.get("inspections"):
        diagram = diagram.with_section("inspections", entries(listed))
    if diagram.has_tests:
        section, used = diagram.sections["blocks"], blocks_of(diagram).unit_counts
        tested = {
            name: {**entry, "tests": entries(listed_tests(entry))}
            for name, entry in diagram.components.items()
            if name in used and listed_tests(entry)
        }
        diagram = diagram.with_section("blocks", section | {"components": section["components"] | tested})
    return diagram


def written_times(diagram: Diagram) -> set[tuple[str, str]]:
    """The keys `every` and `first` of all tests and inspections, each with its texts."""
    entries = [test for entry in diagram.components.values() for test in listed_tests(entry)]
    entries += [
        *drawn_inspections(diagram),
        *([{"every": diagram.inspection.every}] if diagram.inspection else []),
    ]
    return {
        (k, value_text(e[k]).strip()) for e in entries for k in ("every", "first") if not is_blank(e.get(k))
    }


def shifts_periods(diagram: Diagram, name: str) -> bool:
    """Whether a small change of a parameter changes some periods and not others, so that none is common."""
    if not (diagram.has_tests or diagram.has_inspections):
        return False
    with suppress(InputError):
        values, texts = values_of(diagram), [text for key, text in written_times(diagram) if key == "every"]
        other = values_of(with_parameters(diagram, {name: str(values[name] * Fraction(1001, 1000))}))
        return len({other.of(text) / (values.of(text) or 1) for text in texts}) > 1
    return False


def _starts(diagram: Diagram) -> dict[str, str]:
    return dict(zip(diagram.index, start_texts(diagram), strict=True))
