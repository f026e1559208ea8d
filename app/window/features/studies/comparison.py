"""Choosing what to compare: cases that the file keeps, and other open documents."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QMenu, QPushButton, QWidget

from app.studies import comparison
from app.studies.cases import Case, case_name, copied_case, saved_cases, start_name
from app.studies.exhibit import Exhibit
from app.studies.settings import Settings
from app.window.document import Document
from app.window.feature import Workspace
from app.window.features.studies.controls import Field, StatePicker
from app.window.features.studies.page import StudyPage
from app.window.widgets.messages import showing_errors
from app.window.widgets.table import Cell, Table
from solvers.model.diagram import ANY_OPERABLE
from solvers.model.errors import InputError
from solvers.model.parser import parse_name, with_greek
from solvers.model.progress import Progress
from solvers.model.translation import tr


class ComparisonPage(StudyPage):
    study = "compare"

    def __init__(self, document: Document, workspace: Workspace) -> None:
        super().__init__(document, workspace)
        self.cases = Table()
        self.put_beside(self.cases, 230)
        # With nothing set up in the file, what is open is what the user means to compare.
        self._ticked = [] if self.settings.present else self._others()
        self.cases.removing.connect(self._remove)
        self.cases.menu_opening.connect(
            lambda menu: menu.addAction(tr("Delete the selected cases"), self._remove)
        )
        document.finishing.connect(self.cases.finish_editing)
        # Other documents change only while this one is out of sight.
        self.follow(workspace.documents_changed)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self.refresh()

    def form(self) -> list[list[QWidget | str]]:
        self.menu, add, remove = QMenu(self), QPushButton(tr("Add a case")), QPushButton(tr("Delete"))
        add.setMenu(self.menu)
        self.menu.aboutToShow.connect(self._list_additions)
        remove.clicked.connect(self._remove)
        self.values = Field(self.document, tr("Add a case with other values"), "μ = 0.1; λ = 0.002", 140)
        self.values.entered.connect(self._add_values)
        self.states = StatePicker(self.document, tr("The states whose probability is compared"))
        self.states.picked.connect(lambda states: self.change(compare_states=states or None))
        return [
            [add, remove, tr("Add values:"), self.values, tr("States:"), self.states, *self.until_field()]
        ]

    def fill(self, settings: Settings) -> None:
        self.states.show_states(settings.states("compare_states"))
        cases = enumerate(saved_cases(settings.diagram))
        rows = [[Cell(case_name(case), edit=partial(self._rename, place))] for place, case in cases]
        tip = tr("An open document. To have it in the report, add a copy of it as a case.")
        for other in self._others():
            rows.append(
                [Cell(other.name, tip=tip, checked=other in self._ticked, toggle=partial(self._tick, other))]
            )
        self.cases.set_rows([tr("Cases")], rows)

    def question(self) -> object:
        return super().question(), [
            (d.name, d.diagram.substance, d.diagram.time_unit) for d in self._chosen()
        ]

    def work(self) -> Callable[[Progress], Exhibit]:
        others = [(other.name, other.diagram) for other in self._chosen()]
        return partial(comparison.exhibit, self.document.diagram, others=others)

    def _others(self) -> list[Document]:
        modelled = (
            d
            for d in self.workspace.documents
            if d.diagram.states or d.diagram.undrawn or d.diagram.components
        )
        return [other for other in modelled if other is not self.document]

    def _chosen(self) -> list[Document]:
        self._ticked = [other for other in self._others() if other in self._ticked]
        return self._ticked

    def _tick(self, other: Document, ticked: bool) -> None:
        self._ticked = [each for each in self._ticked if each is not other] + [other] * ticked
        self.refresh()

    def _list_additions(self) -> None:
        self.menu.clear()
        starts = self.menu.addMenu(tr("Another start"))
        for start in (ANY_OPERABLE, *self.document.diagram.index):
            starts.addAction(start_name(start).replace("&", "&&"), partial(self._add, {"start": start}))
        copies = self.menu.addMenu(tr("A copy of an open document"))
        for other in self._others():
            copies.addAction(other.name.replace("&", "&&"), partial(self._add_copy, other))
        copies.setEnabled(not copies.isEmpty())

    def _add_copy(self, other: Document) -> None:
        with showing_errors(self):
            case = copied_case(other.name, other.diagram)
            self._ticked = [each for each in self._ticked if each is not other]
            self._add(case)

    def _add_values(self, text: str) -> None:
        with showing_errors(self):
            pairs = [part.split("=") for part in text.split(";") if part.strip()]
            if any(len(pair) != 2 for pair in pairs):
                raise InputError(tr("Write each value as NAME = VALUE, with semicolons between them."))
            if pairs:
                self._add({"set": {parse_name(name): with_greek(value.strip()) for name, value in pairs}})
                self.values.show_text("")

    def _add(self, case: Case) -> None:
        self.change(cases=[*self._saved(), case])

    def _rename(self, place: int, name: str) -> None:
        self.change(
            cases=[case | {"name": name} if i == place else case for i, case in enumerate(self._saved())]
        )

    def _remove(self) -> None:
        if selected := set(self.cases.selected_rows()) & set(range(len(self._saved()))):
            self.change(
                cases=[case for place, case in enumerate(self._saved()) if place not in selected] or None
            )

    def _saved(self) -> list[Case]:
        with suppress(InputError):
            return saved_cases(self.document.diagram)
        return [{}]
