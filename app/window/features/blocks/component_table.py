"""The components with their values, in their order of priority for repair."""

from functools import partial
from itertools import islice

from PySide6.QtWidgets import QMenu

from app.files.components.pasted_values import pasted_values
from app.files.components.value_columns import VALUE_COLUMNS, time_column
from app.files.tables import Rows
from app.window.features.blocks.block_editor import BlockEditor
from app.window.features.blocks.component_cells import is_mean_time, value_cell
from app.window.widgets.table import Cell, ComputedRows, Row, Table
from solvers.blocks.component_values import Typed, with_typed_values
from solvers.blocks.section_edits import with_component_renamed, with_components_swapped, without_components
from solvers.blocks.typed_tests import SPLIT_KINDS, TEST_KINDS, typed_in_test
from solvers.common.translation import tr
from solvers.model.diagram import Extra
from solvers.model.section_values import COMPONENT_RATES, COMPONENT_VALUES, is_blank, listed_tests
from solvers.model.typed_values import tidied

_FIRST_VALUE = 2  # the column after the name and the count
# Beside tests, the headings of a data sheet leave room for them.
_SIGNS = {"common_cause": "β", "common_cause_detected": "βD", "detected": "DC"}
_SAMPLED = 100  # values that decide whether a column shows rates or mean times


class ComponentTable(Table):
    def __init__(self, editor: BlockEditor) -> None:
        super().__init__()
        self._editor = editor
        self._names: list[str] = []
        self.keys: list[str] = []  # of the VALUE_COLUMNS that are shown
        self.asked: set[str] = set()  # kinds that are shown although no component has them
        self.timed: set[str] = set()  # kinds that are shown as mean times
        self.export_name = "components"
        self.setAccessibleName(tr("Components"))
        self.setTabKeyNavigation(True)
        self.removing.connect(self._delete)
        self.menu_opening.connect(self._extend_menu)
        self.serve(editor.document, "blocks")

    def refresh(self) -> None:
        blocks, diagram = self._editor.blocks, self._editor.diagram
        if not self._names:
            self._follow_mean_times()
            # A data sheet is kept as λ and DC, and opens with its two rates.
            self.asked.update(SPLIT_KINDS if "detected" in self.held_kinds() else ())
        entries = diagram.components
        self._names = names = list(entries)
        # A column does not go while it is being emptied.
        self.asked |= self.held_kinds()
        kinds = self.asked | set(COMPONENT_RATES)
        self.keys = keys = [
            key for key, c in VALUE_COLUMNS.items() if c.kind in kinds and c.is_time == (c.kind in self.timed)
        ]
        counts, absent = (dict(blocks.unit_counts), 0) if blocks else ({}, None)
        headings = [tr("Component"), tr("Units"), *(VALUE_COLUMNS[key].title for key in keys)]
        if "test1_every" in keys:
            headings[_FIRST_VALUE:] = (_SIGNS.get(key) or VALUE_COLUMNS[key].title for key in keys)
        rows = ComputedRows(
            len(names), lambda i: self._row(names[i], entries[names[i]], counts.get(names[i], absent), keys)
        )
        tips = [tr(VALUE_COLUMNS[key].definition) for key in keys]
        self.cells.heading_tips = ["", tr("How many units of it the structure has."), *tips]
        self.set_rows(headings, rows)

    def reveal(self, name: str) -> None:
        if name in self._names:
            self.setCurrentIndex(self.cells.index(self._names.index(name), _FIRST_VALUE))

    def held_kinds(self) -> set[str]:
        """The kinds of value that some component has."""
        entries = self._editor.diagram.components.values()
        held = {kind for kind in COMPONENT_VALUES if any(not is_blank(entry.get(kind)) for entry in entries)}
        tested = [entry for entry in entries if listed_tests(entry)]
        return held | {kind for kind in TEST_KINDS if any(typed_in_test(entry, kind) for entry in tested)}

    def show_kind(self, kind: str, shown: bool) -> None:
        self.finish_editing()
        self.asked = self.asked | {kind} if shown else self.asked - {kind}
        self.refresh()
        if shown:
            last = max(at for at, key in enumerate(self.keys) if VALUE_COLUMNS[key].kind == kind)
            self.horizontalScrollBar().setValue(self.horizontalHeader().sectionPosition(_FIRST_VALUE + last))

    def show_data_sheet(self, split: bool) -> None:
        """The columns for a safety data sheet: λ and DC, or λDU and λDD."""
        self.finish_editing()
        self.asked |= {"common_cause", "detected", "common_cause_detected", *(SPLIT_KINDS if split else ())}
        self.timed = (self.timed | {"repair"}) - {"failure"}
        self.asked.add("test1_every")
        self.refresh()

    def show_mean_time(self, kind: str, timed: bool) -> None:
        self.finish_editing()
        self.timed = self.timed | {kind} if timed else self.timed - {kind}
        self.refresh()

    def shift(self, step: int) -> None:
        """Move the current component up (−1) or down (1)."""
        place = self.currentIndex().row()
        if place >= 0 and 0 <= place + step < len(self._names):
            first, second = self._names[place], self._names[place + step]
            self._editor.attempt(lambda: with_components_swapped(self._editor.diagram, first, second))
            self.setCurrentIndex(self.cells.index(place + step, 0))

    def takes_values(self) -> bool:
        """Whether the current cell holds a value."""
        return self.currentIndex().column() >= _FIRST_VALUE

    def fill(self, block: Rows) -> None:
        """Put a block of cells at the selection's corner, or one cell in all that are selected."""
        diagram, spots = self._editor.diagram, self._selected_values()
        if len(block) > 1 or len(block[0]) > 1:
            spots = [(min(row for row, _ in spots), min(column for _, column in spots))]
        if len(spots) == 1:
            typed = pasted_values(block, self._names[spots[0][0] :], self.keys[spots[0][1] :], diagram)
        else:
            read = {
                c: pasted_values(block, [self._names[r]], [self.keys[c]], diagram)[0]
                for r, c in _one_each(spots)
            }
            typed = [read[column]._replace(name=self._names[row]) for row, column in spots]
        self._editor.commit(with_typed_values(diagram, typed, strict=True), tr("Paste values"))

    def _follow_mean_times(self) -> None:
        """Only for a table that was empty: a column never changes its meaning while it is typed in."""
        diagram = self._editor.diagram
        entries = diagram.components.values()
        for kind in filter(time_column, COMPONENT_VALUES):
            said = (is_mean_time(diagram, entry, kind) for entry in entries)
            if {*islice((each for each in said if each is not None), _SAMPLED)} == {True}:
                self.timed.add(kind)

    def _selected_values(self) -> list[tuple[int, int]]:
        indexes = self.selectedIndexes() or [self.currentIndex()]
        spots = [(i.row(), i.column() - _FIRST_VALUE) for i in indexes if i.column() >= _FIRST_VALUE]
        return spots or [(self.currentIndex().row(), self.currentIndex().column() - _FIRST_VALUE)]

    def _row(self, name: str, entry: Extra, units: int | None, keys: list[str]) -> Row:
        unused = units == 0
        tip = tr("It is not in the structure. Write its name there to use it.") if unused else ""
        first = Cell(name, edit=partial(self._rename, name), tip=tip, colour="muted" * unused)
        count = Cell("0", 0, tip=tip, colour="warning") if unused else units
        if entry.get("diagram") is not None:
            tip = tr("This unit is a state diagram, and its rates are on its arcs. Double-click its block.")
            said = Cell(placeholder=tr("a state diagram"), tip=tip)
            return [first, count, said, *[Cell(tip=tip)] * (len(keys) - 1)]
        document, short = self._editor.document, len(keys) > len(COMPONENT_RATES) + 1
        cells = (
            value_cell(document, name, entry, VALUE_COLUMNS[k], partial(self._set, name, k), short)
            for k in keys
        )
        return [first, count, *cells]

    def _rename(self, name: str, typed: str) -> None:
        self._editor.commit(
            with_component_renamed(self._editor.diagram, name, typed), tr("Rename a component")
        )

    def _set(self, name: str, key: str, text: str) -> None:
        diagram, column = self._editor.diagram, VALUE_COLUMNS[key]
        typed = Typed(name, column.kind, tidied(text, diagram), column.is_time)
        step = tr("Change a probability") if column.is_share else tr("Change a rate")
        step = tr("Change a test") if column.test else step
        self._editor.commit(with_typed_values(diagram, [typed]), step)

    def _delete(self) -> None:
        """The Delete key empties cells of values, and removes components whose names are selected."""
        if any(index.column() == 0 for index in self.selectedIndexes()):
            self._remove()
        elif self.takes_values():
            self.attempt(lambda: self.fill([[""]]))

    def _remove(self) -> None:
        if names := {self._names[row] for row in self.selected_rows()}:
            editor = self._editor
            self.attempt(lambda: editor.commit(without_components(editor.diagram, names), tr("Delete")))

    def _extend_menu(self, menu: QMenu) -> None:
        menu.addSeparator()
        menu.addAction(tr("Delete the selected components"), self._remove).setEnabled(
            bool(self.selected_rows())
        )


def _one_each(spots: list[tuple[int, int]]) -> list[tuple[int, int]]:
    """One of the spots in each column."""
    return list({column: (row, column) for row, column in spots}.values())
