"""The systems of equations, one at a time."""

from functools import partial

from PySide6.QtCore import QEvent
from PySide6.QtGui import QGuiApplication, QShowEvent
from PySide6.QtWidgets import QButtonGroup, QMenu

from app.window.document import Document
from app.window.feature import Workspace
from app.window.phase_view import caption_of
from app.window.results import shown_as_blocks, too_large_to_draw
from app.window.widgets.buttons import bar, chip, icon_button
from app.window.widgets.formula_view import Entry, FormulaView, Heading, Line
from app.window.widgets.live_panel import LivePanel
from app.window.widgets.messages import plain_tip, showing_errors
from app.window.widgets.panes import stacked
from app.window.widgets.progress import JobProgress
from graph_editor.selection import NOTHING, Selection
from solvers.common.errors import place
from solvers.common.translation import tr, translatable
from solvers.equations import renewal, systems
from solvers.equations.terms import arc_places
from solvers.model.diagram import Diagram
from solvers.model.phase_values import named

_SHORT_TITLES = {
    "difference": translatable("Difference"),
    "kolmogorov": translatable("Kolmogorov"),
    "laplace": translatable("Laplace"),
    "matrix": translatable("Matrix form"),
    "steady": translatable("Steady state"),
    "mttf": translatable("MTTF"),
}
_WITH_LAWS = {
    "difference": translatable("Clocks"),
    "kolmogorov": translatable("Renewal"),
    "matrix": translatable("Embedded chain"),
}


class EquationsPanel(LivePanel):
    def __init__(self, document: Document, workspace: Workspace) -> None:
        super().__init__(document, workspace)
        self.kind = "kolmogorov"
        self.view = FormulaView()
        self._written: object = None
        self.kinds = {kind: chip(tr(_SHORT_TITLES[kind]), tr(systems.TITLES[kind])) for kind in systems.KINDS}
        group = QButtonGroup(self)
        for kind, button in self.kinds.items():
            group.addButton(button)
            button.clicked.connect(partial(self.show_kind, kind))
        self.kinds[self.kind].setChecked(True)
        self.copy_menu = self.view.copy_menu(self)
        self._offer_code(self.copy_menu)
        self.tools = icon_button("copy", tr("Copy the system"), self.copy_menu)
        choices = bar(*self.kinds.values(), None)
        stacked(choices, self.view, JobProgress(self.view.job), grow=self.view, into=self)
        self.setFocusProxy(self.view)
        self.view.pointed.connect(document.set_highlight)
        self.view.clicked.connect(document.select)
        self.view.menu_opening.connect(self._offer_code)
        self.view.job.stopped.connect(self._forget)
        document.highlight_changed.connect(self._show_highlight)
        self.follow(document.substance_changed, document.part_changed, document.phase_changed)

    def show_kind(self, kind: str, *_: object) -> None:
        self.kind = kind
        self.kinds[kind].setChecked(True)
        self.view.verticalScrollBar().setValue(0)
        self.invalidate()

    def refresh(self) -> None:
        diagram, phase = self.document.part or self.document.diagram, self._phase
        # Values appear in no equation; they only decide the remark on the steady state.
        has_values = self.kind == "steady" or phase is not None
        written = self.kind, phase, diagram.substance if has_values else diagram.structure
        if written != self._written:
            self._written = written
            self._name_kinds(diagram.has_laws)
            self.view.set_entries(partial(_entries, diagram, self.kind, phase))
        self._fade()

    @property
    def _phase(self) -> int | None:
        return self.document.phase if self.document.diagram.states else None

    def _name_kinds(self, has_laws: bool) -> None:
        short, titles = (
            (_SHORT_TITLES | _WITH_LAWS, renewal.TITLES) if has_laws else (_SHORT_TITLES, systems.TITLES)
        )
        for kind, button in self.kinds.items():
            button.setText(tr(short[kind]))
            button.setToolTip(plain_tip(tr(titles[kind])))

    def suspend(self) -> None:
        if self.view.job.busy:
            self._forget()
            self.view.job.cancel()

    def _forget(self) -> None:
        self._written = None

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._fade()

    def hideEvent(self, event: QEvent) -> None:
        if self.kind == "mttf":
            self.document.set_fading(NOTHING)

    def _fade(self) -> None:
        self.document.set_fading(_struck_out(self.document.shown) if self.kind == "mttf" else NOTHING)

    def _show_highlight(self) -> None:
        self.view.set_highlight(self.document.highlight)

    def _offer_code(self, menu: QMenu, *_: object) -> None:
        menu.addSeparator()
        for language, name in systems.LANGUAGES.items():
            title = tr("Copy the system as {language} code", language=name)
            menu.addAction(title, partial(self._copy_code, language))

    def _copy_code(self, language: str) -> None:
        from solvers.equations.code import script

        with showing_errors(self):
            diagram = _in_phase(self.document.part or self.document.diagram, self._phase)
            QGuiApplication.clipboard().setText(script(diagram, language))


def _in_phase(diagram: Diagram, phase: int | None) -> Diagram:
    if phase is None:
        return diagram
    from solvers.chains import phase_diagram

    with place(named(diagram, phase)):
        return phase_diagram(diagram, phase)


def _entries(diagram: Diagram, kind: str, phase: int | None) -> list[Entry]:
    if shown_as_blocks(diagram):
        return [tr("A plant's equations are written part by part. Click a part in the block diagram.")]
    if too_large_to_draw(diagram):
        return [tr("Equations are written for models that are small enough to draw.")]
    if not diagram.states:
        return [tr("The equations appear here as you draw.")]
    system, places = systems.system(_in_phase(diagram, phase), kind, short_start=True), arc_places(diagram)
    entries: list[Entry] = [Line(each.math, each.state, each.struck, places) for each in system.equations]
    if kind == "mttf" and not diagram.has_laws:
        count = len(diagram.states)
        entries.insert(count, Heading(tr("Write T for P(s), and set s = 0")))
        entries.insert(0, Heading(tr("Strike out the failed states")))
    remarks = [system.remark] if system.remark else []
    if phase is not None:
        if kind in ("steady", "mttf"):
            remarks.insert(0, tr("As if this phase went on for ever, from the model's start."))
        elif phase:
            remarks.insert(
                0,
                tr("This is the model's start. In the mission, a phase starts where the last one ended."),
            )
        entries = [Heading(caption_of(diagram, phase)), *remarks, *entries]
    elif diagram.has_phases:
        entries = [" ".join([*remarks, tr("Choose a phase above the diagram.")]), *entries]
    else:
        entries = [*remarks, *entries]
    return entries


def _struck_out(diagram: Diagram) -> Selection:
    """The failed states and the arcs out of them; the arcs into them still count."""
    failed = {state.id for state in diagram.states if not state.operable}
    return Selection.of(failed, (place for place, arc in enumerate(diagram.arcs) if arc.source in failed))
