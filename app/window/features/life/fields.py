"""The small editors of which the forms are made."""

from collections.abc import Mapping
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QLineEdit, QWidget

from app.window.document import Document
from app.window.widgets.messages import plain_label, plain_tip
from solvers.life import edits
from solvers.life.elements import FIELD_SYMBOLS, FIELD_TITLES, LAW_FIELDS, LAW_TITLES
from solvers.model.translation import tr


class Field(QLineEdit):
    """Hands in its text on Enter, on leaving it, and before a save or an undo."""

    entered = Signal(str)

    def __init__(self, document: Document, name: str = "", placeholder: str = "") -> None:
        super().__init__(placeholderText=placeholder)
        self.setMinimumWidth(40)
        self.set_name(name)
        self.editingFinished.connect(self._hand_in)
        document.finishing.connect(self._hand_in)

    def set_name(self, name: str) -> None:
        self.setAccessibleName(name)
        self.setToolTip(plain_tip(name))

    def show_value(self, value: Any) -> None:
        text = edits.as_text(value)
        if not self.isModified() and text != self.text():
            self.setText(text)
            self.setCursorPosition(0)

    def _hand_in(self) -> None:
        if self.isModified():
            self.setModified(False)
            self.entered.emit(self.text())


class Choice(QComboBox):
    chosen = Signal(str)

    def __init__(self, name: str, titles: Mapping[str, str]) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        for key, title in titles.items():
            self.addItem(tr(title), key)
        self.activated.connect(self._announce)

    def show_value(self, value: Any) -> None:
        self.setCurrentIndex(self.findData(edits.as_text(value).strip().lower()))

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()  # scrolling the form must not change the model

    def _announce(self) -> None:
        self.chosen.emit(self.currentData())


class LawEditor(QWidget):
    """A family and its values. With `absent`, the title of a choice of no law, `edited` may give None."""

    edited = Signal(object)

    def __init__(self, document: Document, absent: str = "") -> None:
        super().__init__()
        self._law: edits.Entry = {}
        self._keys: tuple[str, ...] = ()
        self.family = Choice(tr("Law"), ({"": absent} if absent else {}) | LAW_TITLES)
        self.family.chosen.connect(self._choose)
        self.values = [Field(document), Field(document)]
        self._symbols = [plain_label(), plain_label()]
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.family)
        for symbol, field in zip(self._symbols, self.values, strict=True):
            layout.addWidget(symbol)
            layout.addWidget(field, 1)
        layout.addStretch()
        self.values[0].entered.connect(self._enter_first)
        self.values[1].entered.connect(self._enter_second)

    def show_law(self, law: edits.Entry) -> None:
        self._law = law
        self.family.show_value(law.get("name"))
        self._keys = LAW_FIELDS.get(self.family.currentData(), ())
        for position, (symbol, field) in enumerate(zip(self._symbols, self.values, strict=True)):
            symbol.setVisible(position < len(self._keys))
            field.setVisible(position < len(self._keys))
        for key, symbol, field in zip(self._keys, self._symbols, self.values, strict=False):
            symbol.setText(FIELD_SYMBOLS[key])
            field.set_name(f"{tr(FIELD_TITLES[key])} ({key})")
            field.show_value(law.get(key))

    def _choose(self, name: str) -> None:
        self.edited.emit(edits.law_named(self._law, name) if name else None)

    def _enter_first(self, text: str) -> None:
        self.edited.emit(self._law | dict.fromkeys(self._keys[:1], edits.as_value(text)))

    def _enter_second(self, text: str) -> None:
        self.edited.emit(self._law | dict.fromkeys(self._keys[1:], edits.as_value(text)))
