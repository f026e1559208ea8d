"""The rate matrix Q, editable: a row for the state left, a column for the state entered."""

from collections import defaultdict
from contextlib import suppress
from dataclasses import replace
from functools import partial

from app.window.document import Document
from app.window.feature import Workspace
from app.window.panels.expression_cells import expression_cell
from app.window.panels.plant_remark import PlantRemark
from app.window.phase_view import caption_of
from app.window.widgets.buttons import icon_button
from app.window.widgets.live_panel import LivePanel
from app.window.widgets.messages import plain_label
from app.window.widgets.panes import stacked
from app.window.widgets.table import Cell, ComputedRows, Table
from graph_editor.selection import Selection
from solvers.common.errors import InputError
from solvers.common.translation import tr
from solvers.expressions.conversion import Wanted
from solvers.expressions.law_text import law_text
from solvers.model import edits
from solvers.model.diagram import Arc, Diagram
from solvers.model.values import values_of

# The places of the arcs from a state to each other state; under its own place, of all of them.
Between = dict[tuple[int, int], list[int]]


class MatrixPanel(LivePanel):
    def __init__(self, document: Document, workspace: Workspace) -> None:
        super().__init__(document, workspace)
        self._between: Between = {}
        self.table = Table()
        self.table.export_name = "matrix"
        self.table.narrowest_column = 64
        self.table.setShowGrid(True)
        self.table.setTabKeyNavigation(True)
        self.table.horizontalHeader().setStretchLastSection(False)
        self.tools = icon_button("copy", tr("Copy the whole table"))
        self.tools.clicked.connect(self.table.copy_all)
        self.remark = PlantRemark(document)
        self.caption = plain_label(role="heading", wrap=True)
        self.caption.setContentsMargins(8, 4, 8, 4)
        self.remark.put_over(stacked(self.caption, self.table, grow=self.table), self)
        self.setFocusProxy(self.table)
        self.table.pointed.connect(self._point)
        self.table.removing.connect(self._remove)
        self.table.selectionModel().selectionChanged.connect(self._announce_selection)
        document.selection_changed.connect(self._follow_selection)
        self.table.serve(document, "matrix")
        self.follow(document.substance_changed, document.phase_changed)

    def refresh(self) -> None:
        diagram, phase, view = self.document.diagram, self.document.phase, self.document.phase_view
        self.caption.setVisible(diagram.has_phases and bool(diagram.states))
        if view and phase is not None and not view.fault:
            self.caption.setText(caption_of(diagram, phase))
            diagram = view.picture
        else:
            self.caption.setText(tr("As drawn, in no phase"))
        self._between, ids = _between(diagram), list(diagram.index)
        cell = partial(self._cell, diagram, self._between)
        self.table.set_rows(
            ids, ComputedRows(len(ids), lambda row: ComputedRows(len(ids), partial(cell, row))), ids
        )

    def _cell(self, diagram: Diagram, between: Between, source: int, target: int) -> Cell:
        rates = [diagram.arcs[place].rate.strip() or "?" for place in between.get((source, target), ())]
        if (source == target or len(rates) > 1) and any(map(law_text, rates)):
            return Cell(placeholder="—", tip=tr("Laws do not add up as rates do."))
        if source == target or len(rates) > 1:
            rates = [_addend(diagram, rate) for rate in rates]
        total = " + ".join(rates)
        if source != target:
            return expression_cell(self.document, total, partial(self._set, source, target), Wanted.RATE)
        cell = expression_cell(self.document, f"-({total})" if rates else "0", str)
        return replace(cell, edit=None, colour="muted", tip=tr("Minus the sum of its row"))

    def _set(self, source: int, target: int, text: str) -> None:
        if (view := self.document.phase_view) and view.is_generated:
            raise InputError(tr("Follows the structure, and cannot be edited"))
        diagram, places = self.document.diagram, self._between.get((source, target), [])
        if text in ("", "0"):
            changed = edits.remove(diagram, arcs=places)
        elif not places:
            changed = edits.add_arcs(diagram, Arc(diagram.states[source].id, diagram.states[target].id, text))
        elif len(places) == 1:
            changed = edits.change_arc(diagram, places[0], rate=text)
        else:
            raise InputError(tr("Several arcs join these states. Change them in the table of arcs."))
        self.document.edit(changed, tr("Change a rate"))

    def _selected_arcs(self) -> Selection:
        cells = ((index.row(), index.column()) for index in self.table.selectedIndexes())
        return Selection.of(
            arcs=(arc for cell in cells if cell[0] != cell[1] for arc in self._between.get(cell, ()))
        )

    def _remove(self) -> None:
        self.document.edit(edits.remove(self.document.diagram, arcs=self._selected_arcs().arcs), tr("Delete"))

    def _point(self, row: int, column: int) -> None:
        self.document.set_highlight(Selection.of(arcs=self._between.get((row, column), ())))

    def _announce_selection(self) -> None:
        if self.table.hasFocus():
            self.document.select(self._selected_arcs())

    def _follow_selection(self) -> None:
        diagram, arcs = self.document.diagram, self.document.selection.arcs
        if self.isVisible() and not self.table.hasFocus():
            self.table.clearSelection()
            if len(arcs) == 1 and min(arcs) < len(diagram.arcs):
                arc = diagram.arcs[min(arcs)]
                self.table.setCurrentIndex(
                    self.table.cells.index(diagram.index[arc.source], diagram.index[arc.target])
                )


def _addend(diagram: Diagram, rate: str) -> str:
    """A mean time is a rate only while it stands alone."""
    with suppress(InputError):
        if values_of(diagram).converter.power(rate) == 1:
            return f"1/({rate})"
    return rate


def _between(diagram: Diagram) -> Between:
    between: Between = defaultdict(list)
    for place, arc in enumerate(diagram.arcs):
        source, target = diagram.index[arc.source], diagram.index[arc.target]
        if source != target:
            between[source, target].append(place)
            between[source, source].append(place)
    return dict(between)
