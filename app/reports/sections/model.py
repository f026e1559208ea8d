"""The model as given: its diagram, its states, its parameters and the rate of each arc."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from app.reports.document import Block, Heading, Inline, Paragraph, Remark, Table, sentence
from app.reports.given_values import given_number, given_parameter, has_unit, typed_rate, value_of
from app.reports.page_diagram import diagram_picture, is_legible
from app.reports.page_fit import fits_unbroken
from app.reports.report_data import ReportData
from app.time_unit import spoken_unit
from solvers.common.errors import InputError, excerpt
from solvers.common.translation import tr
from solvers.expressions.conversion import Wanted
from solvers.expressions.law_text import law_text
from solvers.model.density_sketch import sketch_of
from solvers.model.diagram import Arc, Diagram, Inspection
from solvers.model.law_values import arc_clock
from solvers.model.timeline_section import WHOLE, InspectionEntry, inspections_of
from solvers.model.values import start_texts, values_of
from solvers.notation.nodes import Math, Row, Text
from solvers.notation.numbers import number_math, number_text
from solvers.notation.typeset import marking_math, name_math

_PAIRED_FROM = 8  # rows


def state_diagram(data: ReportData) -> Iterator[Block]:
    diagram = data.diagram
    yield Heading(tr("State diagram"))
    if not diagram.states:
        yield from undrawn(data)
        return
    reading = tr(
        "An arc is a transition, marked with its rate. A short arrow marks where the system starts, "
        "and the states in which it has failed are hatched."
    )
    yield Paragraph(f"{reading} {counts_of(diagram)}")
    picture = diagram_picture(data.arranged, tr("The state diagram"), brief=data.options.preset != "full")
    yield picture
    if not is_legible(picture):
        words = tr("The diagram is too large to be read on a page. The table of rates lists its arcs.")
        yield from _of_size(data, Remark, words)
    yield from beside_diagram(data, with_notes=not data.arranged.notes)


def beside_diagram(data: ReportData, with_notes: bool = True) -> Iterator[Paragraph]:
    diagram = data.diagram
    if with_notes:
        yield from (Paragraph(note.text) for note in diagram.notes if note.text.strip())
    if diagram.inspection and diagram.inspection.moves:
        yield _inspection(data, diagram.inspection)
    for entry in inspections_of(replace(diagram, inspection=None)):
        if "tests" not in entry.extra:
            yield _listed_inspection(data, entry)
    if diagram.has_phases:
        yield Paragraph(tr("These are the model's own values and failed states. Each phase may change them."))


def _listed_inspection(data: ReportData, entry: InspectionEntry) -> Paragraph:
    def time(text: str) -> str:
        return text if has_unit(data.diagram, text) else f"{text} {data.unit}"

    moves = (f"{a} → {b}" + ("" if share == WHOLE else f" ({share})") for a, b, share in entry.moves)
    words = tr("An inspection every {period}, first at {first}, makes these moves: {moves}.")
    first = time(entry.first or entry.every)
    return Paragraph(
        words.format(period=time(entry.every), first=first, moves=excerpt("; ".join(moves), 2000))
    )


def _inspection(data: ReportData, inspection: Inspection) -> Paragraph:
    moves = "; ".join(_moves(data.diagram, inspection))
    period = given_number(data.diagram, inspection.every, Wanted.TIME)
    if has_unit(data.diagram, inspection.every):
        words = tr("An inspection every {period} makes the moves that are drawn dashed: {moves}.")
    else:
        words = tr("An inspection every {period} {unit} makes the moves that are drawn dashed: {moves}.")
    return Paragraph(sentence(words, period=period, unit=data.unit, moves=moves))


def _moves(diagram: Diagram, inspection: Inspection) -> Iterator[str]:
    """Those into one state together."""
    sources: dict[str, list[str]] = {}
    for source, target in inspection.moves:
        sources.setdefault(target, []).append(source)
    for target, ids in sources.items():
        everything = len(ids) > 2 and {*ids, target} == {state.id for state in diagram.states}
        yield f"{tr('every other state') if everything else ', '.join(ids)} → {target}"


def counts_of(diagram: Diagram) -> str:
    return _counts(len(diagram.states), sum(state.operable for state in diagram.states), len(diagram.arcs))


def undrawn(data: ReportData) -> Iterator[Block]:
    if data.is_plant:
        words = tr(
            "The model has too many states for one chain, so it is solved from its blocks, in numbers alone. "
            "Its state diagram, its equations and all that is given by state are left out."
        )
        yield from _of_size(data, Paragraph, words)
        return
    words = tr("The model is too large to draw or to write out, so it is solved in numbers alone.")
    yield from _of_size(data, Paragraph, words)
    if data.numbers:
        chain = data.chain
        yield Paragraph(_counts(chain.size, int(chain.operable.sum()), len(chain.rates.values)))


def _of_size(data: ReportData, kind: type[Paragraph | Remark], words: str) -> Iterator[Block]:
    """In a homework it is told to the student alone."""
    if data.options.is_homework:
        data.gaps.append(words)
    else:
        yield kind(words)


def _counts(states: int, operable: int, arcs: int) -> str:
    words = tr("States: {states}, of them operable: {operable}. Arcs: {arcs}.")
    return words.format(states=states, operable=operable, arcs=arcs)


def states(data: ReportData) -> Iterator[Block]:
    listed = data.diagram.states
    if not listed:
        return
    yield Heading(tr("States"))
    if any(not isinstance(part, str) for state in listed for part in _marking(state.label)):
        yield Paragraph(tr("In a marking, a bar over a component means that it has failed."))
    # With a short heading, the two halves of a homework's table fit side by side.
    numbered = data.options.is_homework and all(state.id.isdecimal() for state in listed)
    columns: dict[str, list[Inline]] = {tr("No.") if numbered else tr("State"): [s.id for s in listed]}
    if any(state.label.strip() for state in listed):
        columns[tr("Marking")] = [_marking(state.label) for state in listed]
    columns[tr("System")] = [tr("operable") if state.operable else tr("failed") for state in listed]
    if data.options.is_homework:
        yield compact(list(columns), [*map(list, zip(*columns.values(), strict=True))], tr("The states"), 4)
        return
    columns[tr("Start probability")] = [
        given_number(data.diagram, text) for text in start_texts(data.diagram)
    ]
    if any(state.reward for state in listed):
        columns[tr("Reward")] = [given_number(data.diagram, state.reward or "0") for state in listed]
    yield Table(list(columns), list(zip(*columns.values(), strict=True)), tr("The states"))


def _marking(label: str) -> tuple[str | Math, ...]:
    """A state's label as words that can wrap, with its failed components under bars."""
    math = marking_math(label)
    parts = math.items if isinstance(math, Row) else (math,)
    return tuple(part.text if isinstance(part, Text) else part for part in parts)


def rates(data: ReportData) -> Iterator[Block]:
    yield from parameters(data)
    yield from arcs(data)


def parameters(data: ReportData) -> Iterator[Block]:
    diagram = data.diagram
    yield Heading(tr("Rates"))
    if diagram.time_unit:
        yield Paragraph(tr("Times are in {unit}, and rates in 1/{unit}.", unit=data.unit))
    yield from parameter_table(data, data.parameter_names)


def parameter_table(data: ReportData, names: list[str]) -> Iterator[Table]:
    if rows := [[name_math(name), _parameter(data.diagram, name)] for name in names]:
        yield compact([tr("Parameter"), tr("Value")], rows, tr("The parameters"))


def arcs(data: ReportData) -> Iterator[Block]:
    if data.diagram.arcs:
        yield _arcs(data.diagram)


def _parameter(diagram: Diagram, name: str) -> Inline:
    return given_parameter(diagram, name) if (diagram.parameters.get(name) or "").strip() else tr("not given")


def _arc_value(diagram: Diagram, arc: Arc) -> Inline:
    with suppress(InputError):
        if law_text(arc.rate) and (sketch := sketch_of(arc_clock(arc, values_of(diagram)))):
            unit = spoken_unit(diagram.time_unit)
            return tr("mean {value} {unit}", value=number_text(sketch.mean), unit=unit).strip()
    return number_math(value_of(diagram, arc.rate, Wanted.RATE))


def _arcs(diagram: Diagram) -> Table:
    header = [tr("Arc"), tr("Rate or law") if diagram.has_laws else tr("Rate"), tr("Value")]
    rows: list[list[Inline]] = [
        [
            f"{arc.source} → {arc.target}",
            typed_rate(diagram, arc.rate),
            _arc_value(diagram, arc),
        ]
        for arc in diagram.arcs
    ]
    if any(arc.cost for arc in diagram.arcs):
        costs = [given_number(diagram, arc.cost or "0") for arc in diagram.arcs]
        rows = [[*cells, cost] for cells, cost in zip(rows, costs, strict=True)]
        return Table([*header, tr("Cost")], rows, tr("The arcs"))
    return compact(header, rows, tr("The arcs"))


def compact(header: list[str], rows: list[list[Inline]], caption: str, least: int = _PAIRED_FROM) -> Table:
    """A long narrow table is set in two halves, side by side."""
    half = (len(rows) + 1) // 2
    right: list[list[Inline]] = [*rows[half:], [""] * len(header)]
    paired = Table(
        [*header, "", *header], [[*a, "", *b] for a, b in zip(rows[:half], right, strict=False)], caption
    )
    return paired if len(rows) >= least and fits_unbroken(paired) else Table(header, rows, caption)
