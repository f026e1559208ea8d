"""The closed forms of the document, following each edit."""

import time
from functools import partial

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QButtonGroup, QComboBox, QFrame, QMenu, QPushButton, QWidget

from app.reports.options import saved_options, with_method
from app.window.background import Job
from app.window.document import Document
from app.window.feature import Workspace
from app.window.features.closed_forms import pages
from app.window.features.closed_forms.copy_actions import offer_formula, offer_long_formulas
from app.window.features.closed_forms.overlay import Overlay, overlay_of
from app.window.results import no_whole_chain, shown_as_blocks, too_large_to_draw
from app.window.widgets.buttons import bar, chip, column, icon_button
from app.window.widgets.formula_copy import add_copy_actions
from app.window.widgets.formula_view import FormulaView, Line
from app.window.widgets.live_panel import LivePanel
from app.window.widgets.messages import plain_label, plain_tip, sentence
from app.window.widgets.progress import JobProgress
from solvers.common.errors import InputError
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.model.diagram import Diagram
from solvers.symbolic.closed_forms import closed_forms
from solvers.symbolic.forms import METHODS, READABLE, ClosedForms

_OVERLAY = "closed_form"
# A dragged slider edits many times a second, and each cancelled request costs a process.
_PAUSE_SECONDS = 0.12


class ClosedFormsPanel(LivePanel):
    def __init__(self, document: Document, workspace: Workspace) -> None:
        super().__init__(document, workspace)
        self.forms: ClosedForms | None = None
        self.page = "answers"
        self.job, self.checking, self._copying = Job(self), Job(self), Job(self)
        self.view = FormulaView()
        self.pages = {key: chip(tr(page.title)) for key, page in pages.PAGES.items()}
        self.method = QComboBox()
        for key, title in METHODS.items():
            self.method.addItem(tr(title), key)
        self.method.setMinimumWidth(60)
        self.method.setAccessibleName(tr("Method"))
        self.method.setToolTip(plain_tip(tr("The way from the equations to the probabilities in time")))
        self.on_plot = chip(
            tr("Check on the plot"), tr("Draw the closed form of PA(t) over the numeric curve")
        )
        self.verdict = plain_label(wrap=True)
        self.again = QPushButton(tr("Try again"))
        self.copy_menu = QMenu(self)
        self.tools = QWidget()
        self.tools.setLayout(
            tools := bar(self.method, icon_button("copy", tr("Copy the formulas"), self.copy_menu))
        )
        tools.setContentsMargins(0, 0, 0, 0)
        self._lay_out()
        self._connect()
        self._offer_pages("laplace")

    def show_page(self, page: str, *_: object) -> None:
        self.page = page
        self.pages[page].setChecked(True)
        self.view.verticalScrollBar().setValue(0)
        if self.forms is not None:
            self.view.set_entries(pages.entries(self.forms, page))

    def refresh(self) -> None:
        self.suspend()
        diagram = self.document.diagram
        with QSignalBlocker(self.method):
            self.method.setCurrentIndex(self.method.findData(self._chosen()))
        if shown_as_blocks(diagram):
            self.view.set_entries([no_whole_chain()])
        elif diagram.states or too_large_to_draw(diagram):
            self.job.start(
                partial(_after_a_pause, diagram, self._chosen()), self._show_readable, self._failed
            )
        else:
            self.view.set_entries([tr("The closed forms appear here as you draw.")])

    def suspend(self) -> None:
        self.forms = None
        self.job.cancel()
        self.view.set_entries([])
        self.again.hide()
        self._check()

    def _lay_out(self) -> None:
        self.footer = QFrame(frameShape=QFrame.Shape.StyledPanel)
        self.footer.setLayout(row := bar(self.verdict, self.again))
        row.setStretch(0, 1)
        layout = column(self)
        layout.addLayout(bar(*self.pages.values(), None, self.on_plot))
        layout.addWidget(self.view, 1)
        layout.addWidget(self.footer)
        layout.addWidget(JobProgress(self.job))
        self.setFocusProxy(self.view)

    def _connect(self) -> None:
        group = QButtonGroup(self)
        for key, button in self.pages.items():
            group.addButton(button)
            button.clicked.connect(partial(self.show_page, key))
        self.pages[self.page].setChecked(True)
        self.on_plot.toggled.connect(self._plot_toggled)
        self.method.currentIndexChanged.connect(self._choose_method)
        self.document.changed.connect(self._follow_method)
        self.again.clicked.connect(self.invalidate)
        self.job.stopped.connect(self._stopped)
        self.copy_menu.aboutToShow.connect(self._fill_copy_menu)
        self.view.menu_opening.connect(self._extend_menu)
        self.view.pointed.connect(self.document.set_highlight)
        self.view.clicked.connect(self.document.select)
        self.document.highlight_changed.connect(self._show_highlight)
        self.follow(self.document.substance_changed)

    def _chosen(self) -> str:
        """It is kept with the report's options, so that the report follows the panel."""
        try:
            return saved_options(self.document.diagram).method or "laplace"
        except InputError:
            return str(self.method.currentData())

    def _choose_method(self) -> None:
        method = self.method.currentData()
        self.page = "laplace" if method == "laplace" else "derivation"
        self.document.edit(with_method(self.document.diagram, method), tr("Change the method"))
        self.invalidate()

    def _follow_method(self) -> None:
        if self._chosen() != self.method.currentData():
            self.invalidate()

    def _offer_pages(self, method: str) -> None:
        offered = pages.offered(method)
        for key, button in self.pages.items():
            button.setVisible(key in offered)
        if self.page not in offered:
            self.page = offered[1]
        self.pages[self.page].setChecked(True)

    def _show_readable(self, forms: ClosedForms) -> None:
        """What can be read comes at once; what can only be copied may take much longer."""
        self.forms = forms
        self._offer_pages(forms.method)
        self.view.set_entries(pages.entries(forms, self.page))
        self._check()
        if forms.complete and forms.abridged:
            work = partial(closed_forms, self.document.diagram, method=self._chosen())
            self.job.start(work, self._show_full, self._failed)

    def _show_full(self, forms: ClosedForms) -> None:
        if self.forms is not None and not forms.complete:
            forms = pages.best_of(self.forms, forms)
        self.forms = forms
        self.view.set_entries(pages.entries(forms, self.page))

    def _failed(self, error: InputError) -> None:
        self.view.set_entries([sentence(error)])

    def _stopped(self) -> None:
        self.again.show()
        self._say(tr("The computation was cancelled."))

    def _say(self, text: str) -> None:
        self.verdict.setText(text)
        self.footer.setVisible(bool(text))

    def _plot_toggled(self, on: bool) -> None:
        if on:
            self.workspace.show_panel("plot")
        self._check()

    def _check(self) -> None:
        self.checking.cancel()
        self.document.set_overlay(_OVERLAY, ())
        if self.again.isHidden():
            self._say("")
        if self.forms is not None and self.on_plot.isChecked():
            work = partial(overlay_of, self.document.diagram, self.forms, self.document.time_range)
            self.checking.start(work, self._show_overlay, lambda error: self._say(sentence(error)))

    def _show_overlay(self, overlay: Overlay) -> None:
        self.document.set_overlay(_OVERLAY, overlay.curves)
        self._say(overlay.verdict)

    def _show_highlight(self) -> None:
        self.view.set_highlight(self.document.highlight)

    def _fill_copy_menu(self) -> None:
        for submenu in self.copy_menu.findChildren(QMenu):
            submenu.deleteLater()
        self.copy_menu.clear()
        add_copy_actions(self.copy_menu, self._copying, self.view.lines)
        if self.forms is not None:
            offer_long_formulas(self.copy_menu, pages.long_formulas(self.forms, self.page), self._copying)

    def _extend_menu(self, menu: QMenu, line: Line | None) -> None:
        if self.forms is None:
            return
        on_page = pages.formulas(self.forms, self.page)
        pointed = next((f for f in on_page if line and any(line.math is own for own in f.lines)), None)
        if pointed:
            offer_formula(menu, pointed, self._copying)
        else:
            offer_long_formulas(menu, pages.long_formulas(self.forms, self.page), self._copying)


def _after_a_pause(diagram: Diagram, method: str, progress: Progress) -> ClosedForms:
    time.sleep(_PAUSE_SECONDS)
    progress(tr("Closed forms"), 0.0)
    return closed_forms(diagram, progress, READABLE, method)
