"""The structure as text. What is typed is previewed at once, and becomes an edit when it is finished."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QLineEdit

from app.window.features.blocks.draft import Draft
from app.window.widgets.messages import set_look
from solvers.blocks.section import blocks_of
from solvers.blocks.section_edits import section_of, with_structure
from solvers.blocks.structure import LONGEST_TEXT, parse_structure
from solvers.model.diagram import Diagram
from solvers.model.errors import InputError
from solvers.model.translation import tr


class StructureField(QLineEdit):
    previewed = Signal(object)  # the Blocks that the text would give
    abandoned = Signal()

    def __init__(self, draft: Draft) -> None:
        super().__init__()
        self._draft = draft
        self.fault = ""  # of text that is typed and not yet in the model
        self.setMaxLength(LONGEST_TEXT + 1)
        self.setPlaceholderText(tr("for example: {text}", text="series(standby(2*A), vote(2, 3*B))"))
        self.setAccessibleName(tr("Structure"))
        self.textEdited.connect(self._preview)
        self.editingFinished.connect(self.finish)
        draft.document.finishing.connect(self.finish)

    def refresh(self) -> None:
        text = str(section_of(self._draft.diagram).get("structure", ""))
        if text != self.text():
            self.setText(text)
        self.setModified(False)
        self._show_fault("")

    def finish(self) -> None:
        if self.isModified() and not self.fault:
            self.setModified(False)
            self._draft.attempt(self._typed)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.abandoned.emit()
        else:
            super().keyPressEvent(event)

    def _typed(self) -> Diagram:
        return with_structure(self._draft.diagram, parse_structure(self.text()))

    def _preview(self) -> None:
        self.setModified(True)
        try:
            typed = self._typed()
        except InputError as error:
            self._show_fault(str(error))
            return self._draft.refused.emit(str(error))
        self._show_fault("")
        try:
            return self.previewed.emit(blocks_of(typed))
        except InputError as error:  # the text is sound, and the fault lies elsewhere in the section
            return self._draft.refused.emit(str(error))

    def _show_fault(self, fault: str) -> None:
        self.fault = fault
        set_look(self, "wrong", bool(fault))
