"""The editable table of arcs."""

from collections.abc import Iterable
from functools import partial
from typing import Any

from app.window.document import Document
from app.window.feature import Workspace
from app.window.panels.editable_table import EditableTablePanel
from app.window.panels.expression_cells import expression_cell
from app.window.widgets.messages import sentence
from app.window.widgets.table import Cell, ComputedRows, Row
from graph_editor.editors.input_preview import mean_time
from graph_editor.selection import Selection
from solvers.common.errors import InputError
from solvers.common.translation import tr
from solvers.expressions.conversion import Wanted
from solvers.expressions.law_text import law_text
from solvers.model import edits
from solvers.model.density_sketch import sketch_of
from solvers.model.diagram import Arc, Diagram
from solvers.model.law_values import arc_clock
from solvers.model.values import Values, arc_rate, values_of

SOURCE, TARGET, RATE, VALUE, COST = range(5)


class ArcsPanel(EditableTablePanel):
    def __init__(self, document: Document, workspace: Workspace) -> None:
        super().__init__(document, workspace, "arcs", tr("Add an arc"))
        self.table.cells.naming_columns = 2
        self.table.export_name = "arcs"
        self.table.narrowest_column = 90

    def fill(self) -> None:
        arcs, values = self.document.diagram.arcs, values_of(self.document.diagram)
        rate = tr("Rate or law") if self.document.diagram.has_laws else tr("Rate")
        self.table.set_rows(
            [tr("From"), tr("To"), rate, tr("Value"), tr("Cost of each firing")],
            ComputedRows(len(arcs), lambda place: self._row(place, arcs[place], values)),
        )

    def add(self) -> None:
        diagram = self.document.diagram
        if not diagram.states:
            raise InputError(tr("Add a state first."))
        ends = diagram.states[-2:]
        self.document.edit(edits.add_arcs(diagram, Arc(ends[0].id, ends[-1].id, "")), tr("Add an arc"))
        self.table.start_editing(len(diagram.arcs), SOURCE)

    def parts_of(self, rows: Iterable[int]) -> Selection:
        return Selection.of(arcs=rows)

    def rows_of(self, parts: Selection) -> list[int]:
        return sorted(parts.arcs)

    def _row(self, place: int, arc: Arc, values: Values) -> Row:
        change = partial(self._change, place)
        return [
            Cell(arc.source, edit=lambda text: change(source=text)),
            Cell(arc.target, edit=lambda text: change(target=text)),
            expression_cell(self.document, arc.rate, lambda text: change(rate=text), Wanted.RATE),
            _value(arc, values, self.document.diagram),
            expression_cell(self.document, arc.cost, lambda text: change(cost=text or None)),
        ]

    def _change(self, place: int, **fields: Any) -> None:
        self.document.edit(edits.change_arc(self.document.diagram, place, **fields), tr("Change an arc"))


def _value(arc: Arc, values: Values, diagram: Diagram) -> float | Cell:
    try:
        if law_text(arc.rate):
            sketch = sketch_of(arc_clock(arc, values))
            return Cell(mean_time(sketch, diagram) if sketch else "")
        return float(arc_rate(arc, values))
    except InputError as error:
        return Cell(placeholder="—", colour="error", tip=sentence(error))
