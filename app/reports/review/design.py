"""What was solved: the diagram, the data as typed, and the assumptions in words."""

from collections.abc import Iterable, Iterator

from app.reports.abridgement import first_rows, tell_how_to_print
from app.reports.document import Block, Heading, Inline, Paragraph, Table
from app.reports.given_values import on_one_line, typed_math, typed_parameter, typed_rate
from app.reports.page_diagram import diagram_picture, is_legible
from app.reports.report_data import ReportData
from app.reports.sections import model
from solvers.common.errors import InputError, excerpt
from solvers.common.json_values import value_text
from solvers.common.translation import tr
from solvers.expressions.parser import lone_name
from solvers.model.diagram import Diagram
from solvers.model.section_values import ALL_RATES, COMPONENT_VALUES, MEAN_TIMES, is_blank
from solvers.model.state_ids import ANY_OPERABLE
from solvers.model.taken_variant import used_parameters
from solvers.model.values import start_texts
from solvers.notation.nodes import EQUALS, Math, Symbol, row
from solvers.notation.typeset import name_math

_MOST_COMPONENTS, _CUT_COMPONENTS, _MOST_ROWS, _MOST_INSIDES = 60, 30, 24, 3
# Beside its blocks, a larger state diagram tells a reviewer nothing.
_DRAWN_BESIDE_BLOCKS, _DRAWN = 8, 40


def block_diagram(data: ReportData) -> Iterator[Block]:
    if data.diagram.sections.get("blocks") is not None:
        # Most models have no blocks, and are reported sooner without these.
        from app.reports.block_picture import block_picture
        from solvers.blocks.section import blocks_of

        yield Heading(tr("Block diagram"))
        yield from block_picture(blocks_of(data.diagram))


def state_diagram(data: ReportData) -> Iterator[Block]:
    count, from_blocks = len(data.diagram.states), data.follows_its_blocks
    if count and data.is_whole("diagram"):
        yield from model.state_diagram(data)
    elif from_blocks and not 0 < count <= _DRAWN_BESIDE_BLOCKS:
        yield from model.beside_diagram(data)
    elif not count or (count <= _DRAWN and is_legible(diagram_picture(data.arranged))):
        yield from model.state_diagram(data)
    else:
        yield Heading(tr("State diagram"))
        yield Paragraph(
            f"{tr('The diagram is too large to be read on a page.')} {model.counts_of(data.diagram)}"
        )
        yield from model.beside_diagram(data)
        tell_how_to_print(data)


def given(data: ReportData) -> Iterator[Block]:
    yield Heading(tr("Data"))
    if data.diagram.time_unit:
        words = tr("Values are as typed. With no unit, times are in {unit}, and rates in 1/{unit}.")
        yield Paragraph(words.format(unit=data.unit))
    shown: set[str] = set()
    if data.follows_its_blocks:
        yield from _components(data, shown)
        shown |= _cleared_symbols(data.diagram)
    yield from _cut(data, model.parameter_table(data, [n for n in data.parameter_names if n not in shown]))
    if not data.follows_its_blocks:
        yield from _cut(data, model.states(data) if any(_tells(data)) else ())
        yield from _cut(data, model.arcs(data))


def _cleared_symbols(diagram: Diagram) -> set[str]:
    """The components' own parameters that stay behind when their cells are emptied."""
    from solvers.blocks.component_values import own_symbol
    from solvers.blocks.section import blocks_of

    if not (unused := diagram.parameters.keys() - used_parameters(diagram)):
        return set()
    return unused & {
        own_symbol(c.name, kind) for c in blocks_of(diagram).components for kind in COMPONENT_VALUES
    }


def _tells(data: ReportData) -> Iterator[bool]:
    return (bool(state.label.strip() or state.reward) for state in data.diagram.states)


def _cut(data: ReportData, blocks: Iterable[Block]) -> Iterator[Block]:
    for block in blocks:
        if isinstance(block, Table) and len(block.rows) > _MOST_ROWS and not data.is_whole("rates"):
            tell_how_to_print(data)
            yield first_rows(block, _MOST_ROWS)
        elif not isinstance(block, Heading):
            yield block


def _components(data: ReportData, shown: set[str]) -> Iterator[Block]:
    """A parameter stands with its value in the component's row, and is added to `shown`."""
    from app.reports.sections import blocks as section
    from solvers.blocks.section import Component, blocks_of

    diagram, blocks = data.diagram, blocks_of(data.diagram)

    def cell(component: Component, kind: str) -> Inline:
        typed = diagram.components[component.name]
        keys = [key for key, meant in MEAN_TIMES.items() if meant == kind] + [kind]
        if not (key := next((key for key in keys if not is_blank(typed.get(key))), "")):
            return "0" if kind in ("failure", "standby") else "β" if getattr(component, kind) else "—"
        text = value_text(typed[key])
        sides: list[Math] = [Symbol(key.upper())] if key != kind else []
        value = (typed_rate if key in ALL_RATES else typed_math)(diagram, text)
        if (name := lone_name(text)) and (diagram.parameters.get(name) or "").strip():
            shown.add(name)
            sides, value = [*sides, name_math(name)], typed_parameter(diagram, name)
        return row(*(part for side in sides for part in (side, EQUALS)), on_one_line(value))

    listed = list(blocks.components)
    if len(listed) > _MOST_COMPONENTS and not data.is_whole("rates"):
        ranked = () if data.ranking is None or isinstance(data.ranking, InputError) else data.ranking.units
        ranks = {name: rank for rank, name in enumerate(dict.fromkeys(each.component for each in ranked))}
        listed = sorted(listed, key=lambda each: ranks.get(each.name, len(ranks)))[:_CUT_COMPONENTS]
        if ranks:
            words = tr("Components listed: {shown} of {count}, the most critical first.")
        else:
            words = tr("Components listed: the first {shown} of {count}.")
        yield Paragraph(words.format(shown=len(listed), count=len(blocks.components)))
        tell_how_to_print(data)
        for other in blocks.components:  # Their parameters are left out with them.
            texts = (getattr(other, kind) for kind in COMPONENT_VALUES)
            shown.update(name for text in texts if text and (name := lone_name(text)))
    yield from section.component_tables(blocks, listed, cell, paired=True)
    yield from section.tests_table(diagram, listed)
    drawn = [component for component in listed if component.diagram]
    kept = drawn if data.is_whole("rates") else drawn[:_MOST_INSIDES]
    yield from section.insides(diagram, kept)
    if len(kept) < len(drawn):
        yield Paragraph(tr("State diagrams of components not shown: {count}.", count=len(drawn) - len(kept)))
        tell_how_to_print(data)


def assumptions(data: ReportData) -> Iterator[Block]:
    yield Heading(tr("Assumptions"))
    for number, words in enumerate(_assumed(data), 1):
        yield Paragraph(f"{number}. {words}")


def _assumed(data: ReportData) -> Iterator[str]:
    diagram = data.diagram
    yield tr("Every rate is constant, so times to failure and to repair are exponential.")
    if data.follows_its_blocks:
        from app.reports.sections import blocks
        from solvers.blocks.section import blocks_of

        yield tr("Units fail independently of each other, except as stated here.")
        yield from blocks.assumptions(blocks_of(diagram))
    elif diagram.states:
        yield tr("The system is in one state at a time, and moves only along the arcs of the state diagram.")
        failed = excerpt(", ".join(state.id for state in diagram.states if not state.operable), 300)
        if not diagram.has_phases:
            yield tr("The system is down in these states: {states}.", states=failed or tr("none"))
    if diagram.has_phases:
        yield tr("Each phase has its own values and failed states, and the probabilities carry over.")
    if diagram.has_inspections:
        yield tr("Inspections are periodic and take no time. The long-run measures are averages over time.")
    yield _start(data)
    yield tr("The availability and the downtime are long-run averages. A year is 8760 h.")


def _start(data: ReportData) -> str:
    diagram = data.diagram
    if diagram.start == ANY_OPERABLE:
        return tr("The MTTF and the plots start in any operable state, each as likely as the others.")
    starts = [s for s, text in zip(diagram.states, start_texts(diagram), strict=True) if text != "0"]
    sound = len(starts) == 1 and starts[0].id == "1" and "!" not in starts[0].label
    plain = data.follows_its_blocks and not any(each.get("diagram") for each in diagram.components.values())
    if plain and (sound or not (diagram.states or diagram.start)):
        return tr("The MTTF and the plots start with every unit sound.")
    if only := diagram.start or (starts[0].id if len(starts) == 1 else ""):
        return tr("The MTTF and the plots start in state {id}.", id=only)
    return tr("The MTTF and the plots start with the model's start probabilities.")
