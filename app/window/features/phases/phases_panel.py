"""The phases, a row for each, with the chance of failing in it."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import QModelIndex
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QCheckBox, QMenu, QPushButton

from app.window.background import MOMENT, Job
from app.window.document import Document
from app.window.feature import Workspace, deferred
from app.window.features.typed_timeline import typed_duration, typed_states, typed_values, values_text
from app.window.panels.expression_cells import expression_editor
from app.window.widgets.buttons import bar, icon_button
from app.window.widgets.live_panel import LivePanel
from app.window.widgets.messages import plain_label, plain_tip, sentence, set_look
from app.window.widgets.panes import stacked
from app.window.widgets.progress import JobProgress
from app.window.widgets.table import Cell, Row, Table
from solvers.blocks.section import blocks_of
from solvers.common.errors import InputError
from solvers.common.translation import tr
from solvers.expressions.conversion import Wanted
from solvers.model.diagram import Diagram
from solvers.model.model_units import own_unit
from solvers.model.timeline_section import PhaseEntry, phase_title, phases_of, phases_repeat, with_phases
from solvers.notation.numbers import number_text
from solvers.notation.spelling import shown_value
from solvers.studies.mission import Mission, mission_of

_open_study = deferred("app.window.features.studies.studies_panel:open_study")
_following_blocks = deferred("app.window.features.blocks.regeneration:following_blocks")
_NO_STATES = ("none", "-", "–", "—")


class _PhaseTable(Table):
    """The long texts share the room that the others leave, so that the chance stays in view."""

    def fit_columns(self) -> None:
        widths = [self.natural_width(column) for column in range(len(self.cells.headings))]
        if not widths:
            return
        widths[0] = min(widths[0], self.width() // 5)
        room, wanted = self.viewport().width() - sum(widths[:2]) - widths[-1], widths[2:-1]
        for column in sorted(range(2, len(widths) - 1), key=widths.__getitem__):
            spare = max(room - sum(wanted), 0) // len(wanted)
            wanted.remove(widths[column])
            widths[column] = max(min(widths[column] + spare, room // (len(wanted) + 1)), 60)
            room -= widths[column]
        for column, width in enumerate(widths):
            self.setColumnWidth(column, width)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.fit_columns()


class PhasesPanel(LivePanel):
    def __init__(self, document: Document, workspace: Workspace) -> None:
        super().__init__(document, workspace)
        self.mission: Mission | None = None
        self.job, self.table = Job(self), _PhaseTable()
        self._filling = False
        self.add_button = QPushButton(tr("Add a phase"))
        self.remove_button = icon_button("remove", tr("Delete the selected rows"))
        self.earlier = icon_button("up-grey", tr("Move the phase earlier"))
        self.later = icon_button("down-grey", tr("Move the phase later"))
        self.repeat = QCheckBox(tr("Repeat the phases"))
        self.repeat.setToolTip(plain_tip(tr("Otherwise they come once, and the last goes on for ever")))
        self.details = QPushButton(tr("Chart and details"))
        self.summary = plain_label(wrap=True)
        self.summary.setContentsMargins(8, 2, 8, 4)
        self.table.export_name = "phases"
        self.table.setTabKeyNavigation(True)
        self.table.horizontalHeader().setStretchLastSection(False)
        buttons = self.add_button, self.remove_button, self.earlier, self.later
        parts = bar(*buttons, self.repeat, None, self.details), self.table, self.summary
        stacked(*parts, JobProgress(self.job), grow=self.table, into=self)
        self.setFocusProxy(self.table)
        self._connect()
        self.table.serve(document, "phases")
        self.follow(document.results_changed)

    def refresh(self) -> None:
        diagram, results = self.document.diagram, self.document.results
        self.mission = None
        self.job.cancel()
        self._say("")
        if not diagram.has_phases:
            self._say(tr("A mission goes through phases, each with its own values and failed states."))
        elif results and results.chain and results.chain.timeline:
            self.job.start(partial(mission_of, results.chain), self._show, self._failed, wait=MOMENT)
        elif results:
            self._say(sentence(results.obstacle), "error")
        if self.mission is None:
            self._fill()

    def suspend(self) -> None:
        self.job.cancel()

    def _connect(self) -> None:
        for signal, change in (
            (self.add_button.clicked, self._add),
            (self.table.inserting, self._add),
            (self.remove_button.clicked, self._remove),
            (self.table.removing, self._remove),
            (self.earlier.clicked, partial(self._move, -1)),
            (self.later.clicked, partial(self._move, 1)),
            (self.repeat.clicked, self._set_repeat),
        ):
            signal.connect(partial(self._attempt, change))
        self.details.clicked.connect(lambda: _open_study("phases", self.workspace))
        self.table.menu_opening.connect(self._extend_menu)
        self.table.selectionModel().currentRowChanged.connect(self._choose)
        self.table.clicked.connect(self._choose)
        self.document.phase_changed.connect(self._follow_phase)
        self.job.stopped.connect(lambda: self._say(tr("The computation was cancelled.")))

    def _attempt(self, change: Callable[[], None], *_: object) -> None:
        self.table.finish_editing()
        self.table.attempt(change)

    def _extend_menu(self, menu: QMenu) -> None:
        menu.addSeparator()
        menu.addAction(self.add_button.text(), self.add_button.click)
        menu.addAction(tr("Delete the selected rows"), self.remove_button.click)

    def _show(self, mission: Mission) -> None:
        self.mission = mission
        words = (
            tr("Probability of a failure in the first round of the phases: {p}")
            if mission.repeats
            else tr("Probability of a failure by the end of the phases: {p}")
        )
        self._say(words.format(p=number_text(mission.unreliability)), "")
        self._fill()

    def _failed(self, error: InputError) -> None:
        self._say(sentence(error), "error")

    def _say(self, text: str, role: str = "muted") -> None:
        self.summary.setText(text)
        set_look(self.summary, "role", role)

    def _fill(self) -> None:
        diagram = self.document.diagram
        phases: Sequence[PhaseEntry] = ()
        with suppress(InputError):  # named below the table
            phases = phases_of(diagram)
            self.repeat.setChecked(phases_repeat(diagram))
        for control in (self.remove_button, self.earlier, self.later, self.repeat, self.details):
            control.setEnabled(bool(phases))
        has_blocks, has_ids = "blocks" in diagram.sections, diagram.states or diagram.undrawn is not None
        has_structures = any(phase.structure for phase in phases)
        takes_ids = not has_blocks or (has_ids and not has_structures)
        shown = {
            "down": takes_ids or any(phase.down is not None for phase in phases),
            "structure": has_blocks or has_structures,
        }
        columns = {key: column for key, column in _columns().items() if shown.get(key, True)}
        self._filling = True
        self.table.cells.heading_tips = [tip for _, tip in columns.values()]
        self.table.set_rows(
            [title for title, _ in columns.values()],
            [self._row(index, phase, list(columns)) for index, phase in enumerate(phases)],
        )
        self._filling = False
        self._follow_phase()

    def _row(self, index: int, phase: PhaseEntry, keys: Sequence[str]) -> Row:
        diagram = self.document.diagram
        texts = {
            "name": phase_title(phase.name, index),
            "duration": shown_value(phase.duration, diagram.parameters),
            "values": values_text(diagram, phase.values),
            "down": "" if phase.down is None else ", ".join(phase.down) or tr("none"),
            "structure": phase.structure or "",
        }
        cells = [
            Cell(
                texts[key],
                tip=texts[key] or _columns()[key][1],
                placeholder=tr("by the structure")
                if phase.structure and key == "down"
                else tr("as in the model"),
                edit=partial(self._set, index, key),
                editor=expression_editor(self.document, Wanted.TIME) if key == "duration" else None,
            )
            for key in keys[:-1]
        ]
        return [*cells, self.mission.phases[index].failure if self.mission else None]

    def _choose(self, index: QModelIndex, *_: object) -> None:
        if index.isValid() and not self._filling:
            self.document.show_phase(index.row())

    def _follow_phase(self) -> None:
        phase, current = self.document.phase, self.table.currentIndex()
        self._filling = True
        if phase is None:
            self.table.clearSelection()
        elif phase != current.row():
            self.table.setCurrentIndex(self.table.cells.index(phase, max(current.column(), 0)))
        self._filling = False

    def _set(self, index: int, key: str, typed: str) -> None:
        diagram = self.document.diagram
        phases = list(phases_of(diagram))
        phase = phases[index] = replace(phases[index], **_changes(diagram, phases[index], key, typed))
        if phase.down is not None and phase.structure:
            raise InputError(
                tr("a phase has either failed states or a structure: empty the other cell first")
            )
        self._commit(phases, tr("Change a phase"))

    def _add(self) -> None:
        diagram = self.document.diagram
        phases = phases_of(diagram)
        self._commit([*phases, PhaseEntry(f"1 {own_unit(diagram)}".strip())], tr("Add a phase"))
        self.table.start_editing(len(phases), 0)

    def _remove(self) -> None:
        if rows := self.table.selected_rows():
            phases = enumerate(phases_of(self.document.diagram))
            self._commit([phase for index, phase in phases if index not in rows], tr("Delete"))

    def _move(self, step: int) -> None:
        phases, index = list(phases_of(self.document.diagram)), self.document.phase
        if index is not None and 0 <= index + step < len(phases):
            phases.insert(index + step, phases.pop(index))
            self._commit(phases, tr("Move a phase"))
            self.document.show_phase(index + step)

    def _set_repeat(self) -> None:
        diagram = self.document.diagram
        repeated = with_phases(diagram, phases_of(diagram), self.repeat.isChecked())
        self.document.edit(repeated, self.repeat.text())

    def _commit(self, phases: Sequence[PhaseEntry], step: str) -> None:
        """Structures may tell apart units that the drawing had merged, so it is generated anew."""
        diagram = self.document.diagram
        edited = with_phases(diagram, phases)
        said: Sequence[str] = ()
        if _structures(edited) != _structures(diagram) and "blocks" in diagram.sections:
            try:
                edited, lost, remarks = _following_blocks(diagram, edited)
                said = [*lost, *remarks]
            except InputError:
                if _has_readable_blocks(diagram):  # otherwise two faults could not be mended in turn
                    raise
        self.document.edit(edited, step)
        if said:
            self.workspace.say(" ".join(said))


def _columns() -> dict[str, tuple[str, str]]:
    """Headings and their tips."""
    return {
        "name": (tr("Phase"), ""),
        "duration": (tr("Duration"), tr("Such as 30 min or 6 h")),
        "values": (tr("Values"), tr("Parameters that differ in this phase, such as λ = 20λ; μ = 0")),
        "down": (
            tr("Failed states"),
            tr("Such as 3, 4 or 3–8, or a dash for none. You can also mark them on the diagram."),
        ),
        "structure": (tr("Structure"), tr("What must work in this phase, such as vote(2, 3*A)")),
        "failure": (tr("Fails in it"), tr("The probability that the first failure comes in this phase")),
    }


def _changes(diagram: Diagram, phase: PhaseEntry, key: str, typed: str) -> dict[str, Any]:
    match key:
        case "duration":
            return {key: typed_duration(diagram, phase, typed)}
        case "values":
            return {key: typed_values(diagram, typed)}
        case "down" if typed.casefold() in (*_NO_STATES, tr("none")) and typed not in diagram.index:
            return {key: ()}
        case "down":
            return {key: typed_states(diagram, typed) if typed else None}
        case "structure":
            return {key: typed or None}
    return {key: typed}


def _has_readable_blocks(diagram: Diagram) -> bool:
    with suppress(InputError):
        return bool(blocks_of(diagram))
    return False


def _structures(diagram: Diagram) -> list[str | None]:
    """Raises InputError for phases that the file's reader would refuse."""
    found = [phase.structure for phase in phases_of(diagram)]
    return found if any(found) else []
