"""The canvas, kept in step with its document. For a plant, the block diagram stands in its place."""

import re
from dataclasses import replace
from functools import partial

from PySide6.QtWidgets import QWidget

from app.files.formats import laid_out
from app.window.background import Job
from app.window.document import Document
from app.window.feature import Workspace, deferred
from app.window.imported_table import TableReading, imported_table, pasted_reading
from app.window.panels.phase_bar import PhaseBar
from app.window.panels.ways_in import WaysIn
from app.window.phase_view import model_after
from app.window.results import Results, shown_as_blocks, too_large_to_draw
from app.window.theme import colours, theme
from app.window.widgets.buttons import column
from graph_editor.canvas import Canvas
from graph_editor.selection import Selection
from solvers.common.errors import InputError
from solvers.common.limits import DRAWN_STATES
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.model.diagram import Diagram
from solvers.model.exercise_section import exercise_of

_FIRST_STEPS = 12  # states; whoever has more needs the room, not a hint
_plant_view = deferred("app.window.features.blocks.plant_view:PlantView")


class DiagramPanel(QWidget):
    def __init__(self, document: Document, workspace: Workspace) -> None:
        super().__init__()
        self.document = document
        self.canvas = canvas = Canvas()
        self._workspace, self._pasting = workspace, Job(self)
        self.plant: QWidget | None = None  # built for the first plant, and put over the canvas
        self._column = column(self)
        self.phase_bar = PhaseBar(document, hints=True)
        self._column.addWidget(self.phase_bar)
        self._column.addWidget(canvas, 1)
        self.phase_bar.refresh()
        self.setFocusProxy(canvas)
        self.ways_in = WaysIn(canvas, workspace)
        canvas.edited.connect(self._edited)
        canvas.hovered.connect(self._pointed)
        canvas.selection_changed.connect(self._selected)
        canvas.message.connect(workspace.say)
        canvas.state.text_pasted.connect(self._paste)
        document.finishing.connect(canvas.finish_editing)
        for signal, show in (
            (theme().changed, self._show_theme),
            (document.changed, self._show_diagram),
            (document.part_changed, self._show_diagram),
            (document.phase_changed, self._show_diagram),
            (document.results_changed, self._show_notice),
            (document.highlight_changed, self._show_highlight),
            (document.selection_changed, self._show_selection),
            (document.fading_changed, self._show_fading),
            (document.shading_changed, self._show_shading),
        ):
            signal.connect(show)
            show()

    def _edited(self, diagram: Diagram, step: str) -> None:
        document, view = self.document, self.document.phase_view
        if view and document.phase is not None and view.picture is not document.diagram:
            diagram = model_after(document.diagram, document.phase, diagram)
        document.edit(diagram, step)

    def _paste(self, text: str) -> None:
        table = pasted_reading(tr("Pasted table"), text)
        take, refuse = partial(self._take_pasted, table), partial(self._not_pasted, text)
        self._pasting.start(partial(_pasted_model, table), take, refuse)

    def _take_pasted(self, table: TableReading, reading: tuple[Diagram, list[str]]) -> None:
        """A document that holds anything keeps it: the pasted model has its own start, unit and values."""
        (diagram, remarks), present = reading, self.document.diagram
        if present == Diagram(title=present.title):
            self.document.edit(replace(diagram, title=present.title or diagram.title), tr("Paste"))
            document = self.document
        else:
            document = self._workspace.open_diagram(diagram, table.name, unsaved=True)
        imported_table(document).keep(table, remarks)

    def _not_pasted(self, text: str, error: InputError) -> None:
        """What may be a table goes to the dialog, where it can be mended."""
        if re.search(r"\S\s*\n\s*\S|[\[{&]|c\(", text):
            deferred("app.window.features.files.paste_dialog:paste_table")(self._workspace)
        else:
            self._workspace.say(tr("The clipboard holds no matrix, table or piece of a diagram."))

    def _pointed(self, selection: Selection) -> None:
        self.document.set_highlight(Selection(selection.states, selection.arcs))

    def _selected(self, selection: Selection) -> None:
        self.document.select(Selection(selection.states, selection.arcs))

    def _show_theme(self) -> None:
        self.canvas.set_dark(colours().dark)

    def _show_diagram(self) -> None:
        diagram = self.document.diagram
        self._show_plant(shown_as_blocks(diagram))
        self.canvas.set_diagram(self.document.shown)
        view = self.document.phase_view
        self.canvas.set_editable(not (too_large_to_draw(diagram) or (view and view.is_generated)))
        self.ways_in.setVisible(
            not (diagram.states or diagram.notes or exercise_of(diagram) or too_large_to_draw(diagram))
        )
        self.canvas.set_hint(_hint(diagram, self.document.history.can_undo))

    def _show_plant(self, shown: bool) -> None:
        document, focused = self.document, self.isAncestorOf(self.window().focusWidget() or self.window())
        if not shown:
            document.show_part((), None)
        elif self.plant is None:
            self.plant = _plant_view(document, self._workspace, self.canvas)
            self._column.insertWidget(0, self.plant)
        if self.plant is not None:
            front = self.plant if shown and document.part is None else self.canvas
            self._column.setStretchFactor(self.plant, int(front is self.plant))
            self.plant.setVisible(shown)
            self.canvas.setVisible(front is self.canvas)
            if front is not self.focusProxy():
                self.setFocusProxy(front)
                self._show_notice()
                if focused:
                    self.setFocus()

    def _show_notice(self) -> None:
        undrawn = too_large_to_draw(self.document.shown)
        self.canvas.set_notice(_notice(self.document.results) if undrawn else "")

    def _show_highlight(self) -> None:
        self.canvas.highlight(self.document.highlight)

    def _show_selection(self) -> None:
        wanted, selected = self.document.selection, self.canvas.selection
        if wanted != Selection(selected.states, selected.arcs):
            self.canvas.select(wanted.states, wanted.arcs)

    def _show_fading(self) -> None:
        self.canvas.fade(self.document.fading)

    def _show_shading(self) -> None:
        self.canvas.shade(self.document.shading)


def _pasted_model(table: TableReading, progress: Progress) -> tuple[Diagram, list[str]]:
    from app.files.exchange.table_reader import diagram_from_sheets
    from app.files.exchange.table_start import with_operable_start

    remarks: list[str] = []
    sheets = table.source(remarks.append)
    diagram = with_operable_start(diagram_from_sheets(sheets, remarks.append, progress), remarks.append)
    return laid_out(diagram), remarks


def _hint(diagram: Diagram, edited: bool) -> str:
    """The next thing that a newcomer needs to know."""
    if diagram.sections.get("inspections") and not too_large_to_draw(diagram):
        return tr("Not every inspection is drawn: see Analysis → Periodic inspection.")
    if too_large_to_draw(diagram) or len(diagram.states) > _FIRST_STEPS or diagram.has_phases:
        return ""
    if not (diagram.arcs and edited):
        return tr("Double-click to add a state. Drag from its rim to draw an arc.")
    if all(state.operable for state in diagram.states):
        return tr("Select a state and type its marking. The ! at its shoulder makes it a failed state.")
    return ""


def _notice(results: Results | None) -> str:
    if results is None:
        return tr("This model is not drawn. It is being solved.")
    if results.chain is None or results.chain.size <= DRAWN_STATES:
        return tr("This model is not drawn.")
    count = f"{results.chain.size:,}".replace(",", "\u202f")
    return tr("This model is too large to draw, but it can be solved. States: {count}", count=count)
