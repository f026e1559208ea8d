"""The forms of residual life: a lifetime law, one element, and what all the elements share."""

from collections.abc import Callable
from functools import partial
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QToolButton, QVBoxLayout, QWidget

from app.window.document import Document
from app.window.features.fields import Choice, Field
from app.window.widgets.buttons import bar, icon_button
from app.window.widgets.messages import plain_label, plain_tip
from solvers.common.translation import tr, translatable
from solvers.expressions.conversion import Wanted
from solvers.expressions.law_text import LAW_FIELDS
from solvers.life import edits
from solvers.life.elements import (
    FIELD_SYMBOLS,
    FIELD_TITLES,
    LAW_TITLES,
    LIMIT_TITLES,
    RESTORATION_TITLES,
)
from solvers.life.section import DEFAULT_GAMMA, MOST_LAWS

_TIMES = ("scale", "mean", "sd", "elapsed", "horizons", "required", "compare")
_WANTED = {"rate": Wanted.RATE, "gamma": Wanted.NUMBER, **dict.fromkeys(_TIMES, Wanted.TIME)}


class LawEditor(QWidget):
    """A family and its values. With `absent`, the title of a choice of no law, `edited` may give None."""

    edited = Signal(object)

    def __init__(self, document: Document, absent: str = "") -> None:
        super().__init__()
        self._law: edits.Entry = {}
        self._keys: tuple[str, ...] = ()
        self.family = Choice(tr("Law"))
        titles = ({"": absent} if absent else {}) | LAW_TITLES
        self.family.offer({key: tr(title) for key, title in titles.items()})
        self.family.chosen.connect(self._choose)
        self.values = [Field(document), Field(document)]
        self._symbols = [plain_label(), plain_label()]
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.family)
        for position, (symbol, field) in enumerate(zip(self._symbols, self.values, strict=True)):
            field.entered.connect(partial(self._enter, position))
            layout.addWidget(symbol)
            layout.addWidget(field, 1)
        layout.addStretch()

    def show_law(self, law: edits.Entry) -> None:
        self._law = law
        self.family.show_key(edits.as_text(law.get("name")).strip().lower())
        self._keys = LAW_FIELDS.get(self.family.currentData(), ())
        for position, (symbol, field) in enumerate(zip(self._symbols, self.values, strict=True)):
            symbol.setVisible(position < len(self._keys))
            field.setVisible(position < len(self._keys))
        for key, symbol, field in zip(self._keys, self._symbols, self.values, strict=False):
            symbol.setText(FIELD_SYMBOLS[key])
            field.set_name(f"{tr(FIELD_TITLES[key])} ({key})")
            field.wanted = _WANTED.get(key, Wanted.NUMBER)
            field.show_text(edits.as_text(law.get(key)))

    def _choose(self, name: str) -> None:
        self.edited.emit(edits.law_named(self._law, name) if name else None)

    def _enter(self, position: int, text: str) -> None:
        self.edited.emit(self._law | dict.fromkeys(self._keys[position : position + 1], edits.as_value(text)))


class LifeRow(QWidget):
    """One life of the element."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.title = plain_label()
        self.law = LawEditor(document)
        self.remove: QToolButton = icon_button("remove", tr("Remove this life"))
        layout = bar(self.title, self.law, self.remove)
        layout.setStretch(1, 1)
        self.setLayout(layout)


class ElementForm(QWidget):
    """Its restoration, limits and laws."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document, self.name = document, ""
        self.restoration = Choice(tr("Restoration"))
        self.restoration.offer({key: tr(title) for key, title in RESTORATION_TITLES.items()})
        self.restoration.chosen.connect(self._set_restoration)
        self.limits = {kind: Field(document, tr(title), "∞") for kind, title in LIMIT_TITLES.items()}
        self.rows: list[LifeRow] = []
        self.add_life = icon_button("add", tr("Add a life"))
        self.add_life.setText(tr("Add a life"))
        self.add_life.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.add_life.clicked.connect(self._add_life)
        self._limits, self._lives = self._limits_box(), QVBoxLayout()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 4, 0, 4)
        layout.setSpacing(0)
        layout.addLayout(bar(plain_label(tr("Restoration")), self.restoration, None, self.add_life))
        layout.addLayout(self._lives)
        layout.addWidget(self._limits)
        layout.addStretch()

    @property
    def entry(self) -> edits.Entry:
        return edits.entries_of(self.document.diagram).get(self.name, {})

    def show_element(self, name: str) -> None:
        self.name = name
        restoration, laws = edits.restoration_of(self.entry), edits.laws_of(self.entry)[:MOST_LAWS]
        several = restoration == "incomplete"
        self.restoration.show_key(restoration.strip().lower())
        self.add_life.setVisible(several)
        self._limits.setVisible(restoration != "none")
        for kind, field in self.limits.items():
            field.show_text(edits.as_text(edits.limits_of(self.entry).get(kind)))
        while len(self.rows) < len(laws):
            self._add_row()
        for position, row in enumerate(self.rows):
            row.setVisible(position < len(laws))
        for number, (row, law) in enumerate(zip(self.rows, laws, strict=False), 1):
            row.title.setText(tr("Life {number}", number=number) if several else tr("Law"))
            row.remove.setVisible(len(laws) > 1)
            row.law.show_law(law)

    def _limits_box(self) -> QWidget:
        box = QWidget()
        grid = QGridLayout(box)
        grid.setContentsMargins(8, 6, 6, 0)
        grid.setVerticalSpacing(2)
        grid.addWidget(plain_label(tr("Restorations allowed: the least of these limits")), 0, 0, 1, 4)
        for position, (kind, field) in enumerate(self.limits.items()):
            field.entered.connect(partial(self._set_limit, kind))
            grid.addWidget(plain_label(tr(LIMIT_TITLES[kind]), "muted"), 1, position)
            grid.addWidget(field, 2, position)
        return box

    def _add_row(self) -> None:
        row = LifeRow(self.document)
        row.law.edited.connect(partial(self._set_law, len(self.rows)))
        row.remove.clicked.connect(partial(self._remove_life, len(self.rows)))
        self._lives.addWidget(row)
        previous: QWidget = self.rows[-1].remove if self.rows else self.restoration
        for widget in (row.law.family, *row.law.values, row.remove):
            QWidget.setTabOrder(previous, widget)
            previous = widget
        self.rows.append(row)

    def _set_restoration(self, restoration: str) -> None:
        self._edit(edits.with_restoration(self.entry, restoration), tr("Change the restoration"))

    def _set_limit(self, kind: str, text: str) -> None:
        self._edit(edits.with_limit(self.entry, kind, edits.as_value(text)), tr("Change a limit"))

    def _set_law(self, position: int, law: edits.Entry) -> None:
        laws = edits.laws_of(self.entry)
        laws[position : position + 1] = [law]
        self._edit(edits.with_laws(self.entry, laws), tr("Change a law"))

    def _add_life(self) -> None:
        self.document.finishing.emit()
        laws = edits.laws_of(self.entry)
        self._edit(edits.with_laws(self.entry, [*laws, laws[-1]]), tr("Add a life"))

    def _remove_life(self, position: int, _checked: bool = False) -> None:
        self.document.finishing.emit()
        laws = [law for at, law in enumerate(edits.laws_of(self.entry)) if at != position]
        self._edit(edits.with_laws(self.entry, laws), tr("Remove a life"))

    def _edit(self, entry: edits.Entry, text: str) -> None:
        if self.name in edits.entries_of(self.document.diagram):
            self.document.edit(edits.with_entry(self.document.diagram, self.name, entry), text)


class ConditionsForm(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.fields: dict[str, Field] = {}
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(8, 6, 8, 6)
        self._add("elapsed", tr("Elapsed τ"), tr("The time already served"), "0", (0, 0))
        horizons = tr("The times ahead for which readiness and survival are given, with semicolons")
        self._add("horizons", tr("Horizons y"), horizons, "", (0, 2), edits.as_values)
        self._add("gamma", "γ", tr("The probability of the γ-percent times"), DEFAULT_GAMMA, (0, 4))
        required = tr("Find the fewest restorations that give each group this γ-percent residual life")
        self._add("required", tr("Required life"), required, "", (0, 6))
        compare = tr("Other elapsed times for which readiness is plotted, with semicolons")
        self._add("compare", tr("Also plot at"), compare, "0; τ/2; 2τ", (0, 8), edits.as_values)
        structure = tr("For example: series(A, parallel(B, C), vote(2, 3*D))")
        self._add("structure", tr("Structure"), structure, tr("all in series"), (1, 0), _typed, span=5)
        self.load = LawEditor(document, absent=translatable("no correction"))
        self.load.setToolTip(plain_tip(tr("The law of the time between failures of the whole product")))
        self.load.edited.connect(partial(_set, document, "load", lambda law: law))
        self._grid.addWidget(plain_label(tr("Load law")), 1, 6)
        self._grid.addWidget(self.load, 1, 7, 1, 3)
        for column, stretch in {1: 3, 3: 4, 5: 2, 7: 3, 9: 4}.items():
            self._grid.setColumnStretch(column, stretch)

    def refresh(self) -> None:
        section = edits.section_of(self.document.diagram)
        for key, field in self.fields.items():
            field.show_text(edits.as_text(section.get(key)))
        self.load.show_law(edits.as_entry(section.get("load")))

    def _add(
        self,
        key: str,
        title: str,
        tip: str,
        placeholder: str,
        at: tuple[int, int],
        read: Callable[[str], Any] = edits.as_value,
        span: int = 1,
    ) -> None:
        field = self.fields[key] = Field(self.document, tip, placeholder)
        field.wanted, field.split = _WANTED.get(key), edits.split_values if read is edits.as_values else None
        field.entered.connect(partial(_set, self.document, key, read))
        self._grid.addWidget(plain_label(title), *at)
        self._grid.addWidget(field, at[0], at[1] + 1, 1, span)


def _typed(text: str) -> str | None:
    return text.strip() or None


def _set(document: Document, key: str, read: Callable[[Any], Any], entered: Any) -> None:
    document.edit(edits.with_setting(document.diagram, key, read(entered)), tr("Change the conditions"))
