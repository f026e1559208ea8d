"""The block diagram, its components, and the rules by which it gives the states."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial

from app.files.figures.block_diagram import MARKS, component_math
from app.reports.abridgement import tell_how_to_print
from app.reports.block_picture import block_picture
from app.reports.document import Block, Heading, Inline, Paragraph, Table
from app.reports.given_values import given_rate, has_unit, in_unit, typed_math, value_of, with_value
from app.reports.page_diagram import arranged_for_page, diagram_picture, is_legible
from app.reports.report_data import ReportData
from app.reports.sections.model import compact
from graph_editor.geometry.layout import with_positions
from solvers.blocks.generation import follows_blocks
from solvers.blocks.section import Blocks, Component, blocks_of
from solvers.blocks.size import size_of
from solvers.blocks.structure import Group, blocks_in, repeated_names
from solvers.blocks.typed_tests import split_texts
from solvers.common.errors import InputError, excerpt
from solvers.common.json_values import value_text
from solvers.common.translation import tr
from solvers.expressions.conversion import Wanted, value_names
from solvers.model.diagram import Diagram
from solvers.model.drawing_json import drawing_from_json
from solvers.model.section_values import (
    COMPONENT_RATES,
    COMPONENT_SHARES,
    COMPONENT_VALUES,
    MEAN_TIMES,
    is_blank,
    listed_tests,
)
from solvers.notation.nodes import EQUALS, Symbol, row
from solvers.notation.numbers import number_math
from solvers.notation.typeset import rate_math

_MOST_ROWS = 60
_FURTHER = ("common_cause", "coverage", "recovery", "start_failure", "detected", "common_cause_detected")


def write(data: ReportData) -> Iterator[Block]:
    if data.diagram.sections.get("blocks") is None:
        return
    yield Heading(tr("Block diagram"))
    blocks = blocks_of(data.diagram)
    yield from block_picture(blocks)
    listed = blocks.components if data.is_whole("blocks") else blocks.components[:_MOST_ROWS]
    yield from component_tables(blocks, listed, partial(_value, data.diagram))
    yield from tests_table(data.diagram, listed)
    if len(listed) < len(blocks.components):
        yield Paragraph(tr("Components not listed: {count}.", count=len(blocks.components) - len(listed)))
        tell_how_to_print(data)
    yield Paragraph(" ".join(assumptions(blocks)))
    yield from insides(data.diagram, listed)
    if not data.is_plant and follows_blocks(data.diagram):
        yield Paragraph(" ".join(_states(blocks)))


def assumptions(blocks: Blocks) -> Iterator[str]:
    """What the picture does not show, a sentence at a time."""
    yield from _group_rules(blocks)
    yield from _unit_rules(blocks)
    if blocks.fail_while_down:
        yield tr("Units go on failing while the system is down.")
    else:
        yield tr("No unit fails while the system is down.")
    if blocks.crews == 0 or not any(component.repair for component in blocks.components):
        drawn = any(component.diagram for component in blocks.components)
        yield tr("Nothing else is repaired.") if drawn else tr("Nothing is repaired.")
    elif blocks.crews is None:
        yield tr("Each failed unit has a repairer of its own.")
    elif blocks.policy == "shared":
        yield tr("Repair crews: {count}, shared evenly among the failed units.", count=blocks.crews)
    else:
        yield tr("Repair crews: {count}, given to the components in the order listed.", count=blocks.crews)


def _group_rules(blocks: Blocks) -> Iterator[str]:
    standbys = _groups(blocks, "standby")
    if any(group.working > 1 for group in standbys) or (standbys and _with(blocks, "start_failure")):
        yield tr(
            "A standby keeps its first operable branches at work, as many as the picture shows, and the"
            " units of the others fail at their standby rates."
        )
    elif standbys:
        yield tr(
            "In a standby the first operable branch works, and the units of the others fail at their standby"
            " rates; switching is instant and perfect."
        )
    if _groups(blocks, "bridge"):
        yield tr("The link of a bridge carries both ways.")
    if shared := [c.name for c in blocks.components if c.name in blocks.shared_names]:
        yield tr(
            "One unit in all its places, which waits only when it waits in all: {names}.",
            names=_listed(shared),
        )
    if apart := [name for name in repeated_names(blocks.structure) if name not in blocks.shared_names]:
        yield tr("A separate unit in each of its places: {names}.", names=_listed(apart))


def _unit_rules(blocks: Blocks) -> Iterator[str]:
    if names := _with(blocks, "common_cause"):
        yield tr(
            "Common cause ({names}): a unit at work fails by itself at (1 − β)λ, and one event at βλ fails"
            " all the component's sound units, waiting ones too.",
            names=names,
        )
    if names := _with(blocks, "coverage"):
        yield tr(
            "Coverage ({names}): a unit's own failure at work is uncovered, and marked *, with probability"
            " 1 − c; the system is then down until the unit is recovered or, with no recovery rate,"
            " repaired.",
            names=names,
        )
    if names := _with(blocks, "start_failure"):
        yield tr(
            "Failure to start ({names}): a waiting unit that is called to work fails at once with"
            " probability q, unless it has just been repaired.",
            names=names,
        )
    if names := _with(blocks, "tests"):
        yield tr(
            "Tests ({names}): a failure is known at once with probability DC, and otherwise hidden, marked ?,"
            " until a test finds it. Tests take no time; a partial one finds the same failures each time."
            " What is found goes to repair, or is sound at once if there is no repair.",
            names=names,
        )
    if names := _with(blocks, "diagram"):
        yield tr(
            "A unit that is a state diagram ({names}) moves by its own arcs, whatever the rest does and"
            " with no crew; what follows holds for the other units.",
            names=names,
        )


def insides(diagram: Diagram, listed: Sequence[Component]) -> Iterator[Block]:
    for name in [component.name for component in listed if component.diagram]:
        inside = replace(
            drawing_from_json(diagram.components[name]["diagram"]), parameters=diagram.parameters
        )
        caption = tr("The state diagram of component {name}", name=excerpt(name))
        picture = diagram_picture(arranged_for_page(with_positions(inside)), caption, brief=True)
        if is_legible(picture):
            yield picture
        else:
            arcs: list[list[Inline]] = [
                [a.source, a.target, typed_math(diagram, a.rate)] for a in inside.arcs
            ]
            yield Table([tr("From"), tr("To"), tr("Rate")], arcs, caption)
            failed = ", ".join(state.id for state in inside.states if not state.operable)
            yield Paragraph(tr("Its failed states: {states}.", states=failed or tr("none")))


def component_tables(
    blocks: Blocks,
    listed: Sequence[Component],
    cell: Callable[[Component, str], Inline],
    paired: bool = False,
) -> Iterator[Table]:
    """The values that few components have get a table of their own, so that each fits the page."""
    counts = blocks.unit_counts
    kinds = [kind for kind in COMPONENT_RATES if kind != "standby" or _groups(blocks, "standby")]
    rows: list[list[Inline]] = [[component_math(c.name), str(counts[c.name])] for c in listed]
    for cells, component in zip(rows, listed, strict=True):
        if component.diagram:
            cells += [tr("a state diagram"), *["—"] * (len(kinds) - 1)]
        else:
            cells += (cell(component, kind) for kind in kinds)
    header = [tr("Component"), tr("Units"), *_titles(kinds)]
    yield (compact if paired else Table)(header, rows, tr("The components"))
    if kinds := [kind for kind in _FURTHER if any(getattr(c, kind) for c in listed)]:
        special = [c for c in listed if any(getattr(c, kind) for kind in kinds)]
        rows = [[component_math(c.name), *(cell(c, kind) for kind in kinds)] for c in special]
        yield Table([tr("Component"), *_titles(kinds)], rows, tr("Failures that defeat redundancy"))


def tests_table(diagram: Diagram, listed: Sequence[Component]) -> Iterator[Table]:
    """A row for each test, with its values as typed. The rates of a data sheet come first."""
    entries = diagram.components
    split = [c for c in listed if c.tests or (c.failure and not is_blank(entries[c.name].get("detected")))]
    yield from _split_table(diagram, split)
    usual = {"every": "", "finds": "1", "first": "—"}
    rows: list[list[Inline]] = [
        [
            component_math(component.name),
            *(
                absent if is_blank(test.get(key)) else typed_math(diagram, value_text(test[key]))
                for key, absent in usual.items()
            ),
        ]
        for component in listed
        if component.tests
        for test in listed_tests(diagram.components[component.name])
    ]
    if rows:
        yield Table(
            [tr("Component"), tr("Test period"), tr("Test coverage"), tr("First test")], rows, tr("The tests")
        )


def _split_table(diagram: Diagram, tested: Sequence[Component]) -> Iterator[Table]:
    with suppress(InputError):  # Some rate has no value.
        rows: list[list[Inline]] = [
            [component_math(c.name), *(typed_math(diagram, t) for t in split_texts(diagram, c.name).values())]
            for c in tested
        ]
        if rows:
            caption = tr("Undetected and detected failures: λDU = (1 − DC)λ, λDD = DC·λ")
            yield Table([tr("Component"), "λDU", "λDD"], rows, caption)


def _titles(kinds: list[str]) -> Iterator[str]:
    return (
        tr(COMPONENT_VALUES[kind].title) + (f",\u00a0{MARKS[kind]}" if kind in MARKS else "")
        for kind in kinds
    )


def _value(diagram: Diagram, component: Component, kind: str) -> Inline:
    if kind in _FURTHER and is_blank(diagram.components[component.name].get(kind)):
        return "β" if getattr(component, kind) else "—"
    if kind in _FURTHER and not getattr(component, kind) and kind != "common_cause_detected":
        return "—"
    if kind in COMPONENT_SHARES:
        text = value_text(diagram.components[component.name][kind])
        value = value_of(diagram, text) if value_names(text, diagram.parameters) else None
        return typed_math(diagram, text) if value is None else with_value(diagram, text, value)
    return _rate(diagram, component, kind)


def _rate(diagram: Diagram, component: Component, kind: str) -> Inline:
    typed, plain = diagram.components[component.name], getattr(component, kind) or "0"
    for key, meant in MEAN_TIMES.items():
        if meant == kind and not is_blank(typed.get(key)):
            mean_time = row(Symbol(key.upper()), EQUALS, typed_math(diagram, value_text(typed[key])))
            value = value_of(diagram, plain, Wanted.RATE)
            rate = rate_math(plain) if value is None else in_unit(diagram, number_math(value), -1)
            return rate, " (", mean_time, ")"
    text = typed.get(kind)
    return (
        given_rate(diagram, text) if isinstance(text, str) and has_unit(diagram, text) else rate_math(plain)
    )


def _states(blocks: Blocks) -> Iterator[str]:
    size, apart = size_of(blocks), size_of(replace(blocks, merge=False))
    if _with(blocks, "coverage") or _with(blocks, "diagram") or blocks.has_tests:
        yield tr("A state gives the condition of each unit; states are numbered by how many have failed.")
    else:
        yield tr("A state is a set of failed units; states are numbered by how many have failed.")
    if size.states < apart.states:
        yield tr("States that differ only in which of some like units have failed are merged.")
        yield tr("States: {count}; without merging: {apart}.", count=size.text, apart=apart.text)
    else:
        yield tr("States: {count}.", count=size.text)


def _groups(blocks: Blocks, kind: str) -> list[Group]:
    return [block for block in blocks_in(blocks.structure) if isinstance(block, Group) and block.kind == kind]


def _with(blocks: Blocks, key: str) -> str:
    """The components that have this value."""
    return _listed([component.name for component in blocks.components if getattr(component, key)])


def _listed(names: list[str]) -> str:
    return excerpt(", ".join(names), 300)
