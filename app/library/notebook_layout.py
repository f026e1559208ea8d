"""Results and summaries as blocks of a report, and those as HTML for a notebook's cell."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from app.files.figures.export import figure_bytes
from app.files.figures.state_diagram import diagram_figure
from app.files.figures.typesetter import printable, template
from app.files.formats import laid_out
from app.reports.derivation import part_blocks, step_blocks
from app.reports.document import Block, Equations, Inline, Paragraph, Remark, Table
from app.reports.exhibit_blocks import exhibit_blocks
from app.reports.formats.html import block_html
from app.reports.report_data import ReportData
from app.studies.exhibit import Exhibit
from app.studies.life import life_exhibit
from app.studies.sweep import sweep_table
from app.time_unit import spoken_unit
from solvers.common.translation import tr
from solvers.measures import AT_TIMES, BY_STATE, measure_rows
from solvers.model.diagram import Diagram
from solvers.notation.numbers import number_math
from solvers.symbolic.forms import LAPLACE_STEPS, TITLES

if TYPE_CHECKING:
    from solvers.equations.systems import System
    from solvers.life.results import Life
    from solvers.solution import Solution
    from solvers.studies.sweep import Sweep
    from solvers.symbolic.formulas import Formulas

# A larger picture cannot be read in a cell, and takes seconds to lay out.
_MOST_STATES, _MOST_ARCS = 64, 400
_MOST_ROWS = 40
_LARGEST_MATRIX = 16
# PA(t) may be written in the roots of the characteristic equation.
_SHOWN_STEPS = ("availability", "mttf", "leading_term", "characteristic", "point_availability", "reliability")
# The two classes keep MathJax from reading a user's dollar signs as mathematics.
_HTML = """<div class="sojourn tex2jax_ignore mathjax_ignore"><style>
.sojourn {{ width: fit-content; max-width: 100%; padding: 0.1em 1em; background: #fff; color: #1a1a1a;
{style}}}</style>
{body}
</div>"""


def solution_blocks(solution: Solution, time_unit: str) -> Iterator[Block]:
    unit = spoken_unit(time_unit)
    rows = measure_rows(lambda each: getattr(solution, each.key), unit)
    yield Table(
        [tr("Measure"), tr("Value"), tr("Unit")],
        [[tr(r.measure.name), r.numeral().math, r.unit] for r in rows],
    )
    if solution.at:
        listed = [m for m in AT_TIMES if not m.optional or getattr(solution.at[0], m.key) is not None]
        yield _table(
            ["t", *(each.heading(unit) for each in listed)],
            [
                [number_math(at.t), *(number_math(getattr(at, m.key)) for m in listed)]
                for at in solution.at[:_MOST_ROWS]
            ],
            len(solution.at),
        )
    if (
        solution.states
        and solution.states <= _MOST_ROWS
        and None not in (getattr(solution, m.key) for m in BY_STATE)
    ):
        yield Table(
            [tr("State"), *(each.heading(unit) for each in BY_STATE)],
            [[s, *(number_math(getattr(solution, m.key).get(s)) for m in BY_STATE)] for s in solution.steady],
        )
    yield from map(Remark, solution.warnings)


def system_blocks(listed: list[str], system: System, as_given: list[str], states: int) -> Iterator[Block]:
    """Nothing once the list has been changed, or where it is too long: it then shows as a list."""
    if listed == as_given and states <= (_LARGEST_MATRIX if system.kind == "matrix" else _MOST_STATES):
        yield Equations([equation.math for equation in system.equations])
        yield from [Remark(system.remark)] if system.remark else []


def formula_blocks(formulas: Formulas) -> Iterator[Block]:
    """The results that are not by state, with their notes."""
    forms = formulas._forms
    data = ReportData(Diagram())
    yield from data.remarks(forms.notes)
    for part in forms.derivation:
        yield from part_blocks(data, part)
    for name in (name for name in _SHOWN_STEPS if not (forms.derivation and name in LAPLACE_STEPS)):
        yield from step_blocks(data, getattr(forms, name), title=tr(TITLES[name]))


def sweep_blocks(swept: Sweep, time_unit: str) -> Iterator[Block]:
    blank = Diagram(time_unit=time_unit)
    return exhibit_blocks(
        ReportData(blank), Exhibit(tables=[sweep_table(blank, swept)], warnings=swept.warnings), _MOST_ROWS
    )


def life_blocks(life: Life, time_unit: str) -> Iterator[Block]:
    return exhibit_blocks(ReportData(Diagram()), life_exhibit(life, time_unit), _MOST_ROWS)


def _table(header: list[Inline], rows: list[list[Inline]], count: int) -> Table:
    template = tr("{caption} (rows shown: {shown} of {count})")
    return Table(
        header, rows, template.format(caption="", shown=len(rows), count=count) * (len(rows) < count)
    )


def html(blocks: Iterable[Block]) -> str:
    return printable(_HTML.format(style=template("report.css"), body="\n".join(map(block_html, blocks))))


def _is_pictured(diagram: Diagram) -> bool:
    return 0 < len(diagram.states) <= _MOST_STATES and len(diagram.arcs) <= _MOST_ARCS


def diagram_svg(diagram: Diagram) -> str | None:
    return figure_bytes(diagram_figure(laid_out(diagram)), ".svg").decode() if _is_pictured(diagram) else None


def diagram_summary(diagram: Diagram) -> str | None:
    if _is_pictured(diagram):
        return None
    if diagram.states or diagram.undrawn:
        chain = diagram.undrawn
        states, arcs = (
            (chain.size, len(chain.rates.values)) if chain else map(len, (diagram.states, diagram.arcs))
        )
        said = tr("Too large to show. States: {states}. Arcs: {arcs}.", states=states, arcs=arcs)
    else:
        said = tr("Blocks whose chain is too large to draw.") if diagram.has_chain else tr("No states.")
    return html(Paragraph(text) for text in (diagram.title, said) if text)
