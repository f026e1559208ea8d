"""The comparison of the cases that the file keeps and of other open documents."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import partial

from PySide6.QtCore import QModelIndex, Qt, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QMenu, QPushButton, QSplitter, QWidget

from app.studies import comparison
from app.studies.cases import base_model, case_name, copied_case, start_name
from app.studies.exhibit import Exhibit
from app.studies.settings import Case, studies_of
from app.window.compared_documents import (
    comparable_with,
    design_of,
    set_ticked,
    solvable_documents,
    ticked_designs,
    ticked_for,
)
from app.window.document import Document
from app.window.feature import Workspace
from app.window.features.studies.study_page import StatePicker, StudyPage
from app.window.panels.expression_cells import parameter_editor
from app.window.widgets.messages import showing_errors
from app.window.widgets.table import Cell, Row, Table
from solvers.common.errors import InputError
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.expressions.names import display_name
from solvers.expressions.parser import with_greek
from solvers.model.diagram import Diagram, Extra
from solvers.model.state_ids import ANY_OPERABLE
from solvers.model.typed_values import tidied
from solvers.notation.typeset import name_math

_VALUE = 1  # the column


class ComparisonPage(StudyPage):
    study = "compare"

    def __init__(self, document: Document, workspace: Workspace) -> None:
        super().__init__(document, workspace)
        self.put_beside(self.cases, 230)
        self.cases.edited.connect(lambda cases: self.change(cases=cases or None))
        self.cases.ticks_changed.connect(self.refresh)
        self.follow(workspace.documents_changed)

    def showEvent(self, event: QShowEvent) -> None:
        # Other documents change only while this one is out of sight.
        super().showEvent(event)
        self.refresh()

    def form(self) -> list[list[QWidget | str]]:
        self.cases = CasesPane(self.document, self.workspace)
        self.add, remove = QPushButton(tr("Add a case")), QPushButton(tr("Delete"))
        self.add.setMenu(self.cases.additions)
        remove.clicked.connect(self.cases.remove_selected)
        self.states = StatePicker(self.document, tr("The states whose probability is compared"))
        self.states.picked.connect(lambda states: self.change(compare_states=states or None))
        return [[self.add, remove, tr("States:"), self.states, *self.until_field()]]

    def fill(self, diagram: Diagram) -> None:
        self.states.show_states(studies_of(diagram).compare.compare_states)
        self.cases.refresh()

    def is_in_report(self) -> bool:
        return super().is_in_report() or (self.settings.report is not False and bool(self.cases.ticked()))

    def question(self) -> object:
        others = [
            (name, str(design) if isinstance(design, InputError) else (design.substance, design.time_unit))
            for name, design in ticked_designs(self.document, self.workspace)
        ]
        return super().question(), others

    def work(self) -> Callable[[Progress], Exhibit]:
        others = ticked_designs(self.document, self.workspace)
        return partial(comparison.exhibit, self.document.diagram, others=others)


class CasesPane(QSplitter):
    """The cases, over the values of the current one."""

    edited = Signal(object)  # the cases to keep in the file
    ticks_changed = Signal()

    def __init__(self, document: Document, workspace: Workspace) -> None:
        super().__init__(Qt.Orientation.Vertical, handleWidth=1, childrenCollapsible=False)
        self._document, self._workspace = document, workspace
        self.names, self.values, self.additions = Table(), Table(), QMenu(self)
        for table in (self.names, self.values):
            self.addWidget(table)
            table.serve(document, "studies")
        self.setSizes([220, 320])
        self.names.selectionModel().currentRowChanged.connect(self._list_values)
        self.names.removing.connect(self.remove_selected)
        self.names.menu_opening.connect(self._offer_removal)
        self.values.clicked.connect(self._edit_clicked_value)
        self.additions.aboutToShow.connect(self._list_additions)

    def refresh(self) -> None:
        saved = enumerate(self._saved())
        rows = [[Cell(case_name(case), edit=partial(self._change, place, "name"))] for place, case in saved]
        tip = tr("An open document. Tick it for the comparison and the design review; add a copy to keep it.")
        for other in self._others():
            ticked, toggle = other in self.ticked(), partial(self._tick, other)
            rows.append([Cell(other.name, tip=tip, checked=ticked, toggle=toggle)])
        self.names.set_rows([tr("Cases")], rows)
        if not self.names.currentIndex().isValid():
            self.names.selectRow(0)
        self._list_values()

    def ticked(self) -> list[Document]:
        return ticked_for(self._document, self._workspace)

    def remove_selected(self) -> None:
        saved, selected = self._written(), self.names.selected_rows()
        if len(kept := [case for place, case in enumerate(saved) if place not in selected]) < len(saved):
            self.edited.emit(kept)

    def _offer_removal(self, menu: QMenu) -> None:
        menu.addAction(tr("Delete the selected cases"), self.remove_selected)

    def _list_values(self) -> None:
        place, rows = self.names.currentIndex().row(), []
        # A case that cannot be read is named by the study itself.
        with suppress(InputError):
            rows = list(self._value_rows(place)) if 0 <= place < len(self._saved()) else []
        self.values.set_rows([tr("Parameter"), tr("In this case")], rows)

    def _value_rows(self, place: int) -> Iterator[Row]:
        case = self._saved()[place]
        model, own = base_model(self._document.diagram, case), case.set
        tip = tr("Type a value or an expression for this case. Left empty, it is the model's own.")
        for name in dict.fromkeys([*model.parameter_names, *own]):
            usual, edit = with_greek(model.parameters.get(name) or ""), partial(self._set_value, place, name)
            colour = "" if name in own else "muted"
            value = Cell(
                own.get(name, ""),
                placeholder=usual,
                tip=tip,
                colour=colour,
                edit=edit,
                editor=parameter_editor(lambda: model, name),
            )
            yield [Cell(display_name(name), math=name_math(name)), value]

    def _edit_clicked_value(self, index: QModelIndex) -> None:
        self.values.start_editing(index.row(), _VALUE)

    def _set_value(self, place: int, name: str, text: str) -> None:
        values = {**self._saved()[place].set, name: tidied(text, self._document.diagram)}
        self._change(place, "set", {name: value for name, value in values.items() if value})

    def _change(self, place: int, key: str, value: object) -> None:
        cases = self._written()
        cases[place] = {k: v for k, v in {**cases[place], key: value}.items() if v or k != key}
        self.edited.emit(cases)

    def _others(self) -> list[Document]:
        return comparable_with(self._document, self._workspace)

    def _tick(self, other: Document, ticked: bool) -> None:
        set_ticked(self._document, other, ticked)
        self.ticks_changed.emit()

    def _list_additions(self) -> None:
        self.additions.clear()
        self.additions.addAction(tr("Other values"), self._add_values)
        starts = self.additions.addMenu(tr("Another start"))
        for start in (ANY_OPERABLE, *self._document.diagram.index):
            starts.addAction(start_name(start).replace("&", "&&"), partial(self._add, {"start": start}))
        copies = self.additions.addMenu(tr("A copy of an open document"))
        for each in solvable_documents(self._workspace):
            copies.addAction(each.name.replace("&", "&&"), partial(self._add_copy, each))
        copies.setEnabled(not copies.isEmpty())

    def _add_values(self) -> None:
        self._add({})
        if self.values.cells.rows:
            self.values.start_editing(0, _VALUE)

    def _add_copy(self, document: Document) -> None:
        with showing_errors(self):
            if isinstance(design := design_of(document), InputError):
                raise design
            case = copied_case(document.name, design)
            set_ticked(self._document, document, False)
            self._add(case)

    def _add(self, case: Extra) -> None:
        self._document.finishing.emit()
        self.edited.emit([*self._written(), case])
        self.names.selectRow(len(self._saved()) - 1)
        self.names.setFocus()

    def _saved(self) -> Sequence[Case]:
        return studies_of(self._document.diagram).compare.cases

    def _written(self) -> list[Extra]:
        return [case.written for case in self._saved()]
