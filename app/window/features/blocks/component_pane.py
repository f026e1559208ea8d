"""The table of components under its bar: the choice of columns, and lists from spreadsheets."""

from functools import partial

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QGuiApplication, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QMenu, QToolButton, QWidget

from app.files.components.pasted_values import block_of_values
from app.files.components.value_columns import VALUE_COLUMNS
from app.window.features.blocks.block_editor import BlockEditor
from app.window.features.blocks.component_table import ComponentTable
from app.window.features.blocks.list_dialog import ListDialog
from app.window.widgets.buttons import bar, column
from app.window.widgets.messages import plain_label, plain_tip
from solvers.blocks.typed_tests import SPLIT_KINDS
from solvers.common.translation import tr
from solvers.model.diagram import Diagram
from solvers.model.section_values import COMPONENT_RATES


class ComponentPane(QWidget):
    def __init__(self, editor: BlockEditor) -> None:
        super().__init__()
        self._editor = editor
        self.table = ComponentTable(editor)
        self.columns_menu = QMenu(self, toolTipsVisible=True)
        self.columns_menu.aboutToShow.connect(self.offer_columns)
        self.columns_button = _button(
            tr("Columns"), tr("Mean times, common cause, coverage, failure to start, proof tests")
        )
        self.columns_button.setMenu(self.columns_menu)
        self.columns_button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        tip = tr("Components with their rates, copied in a spreadsheet or read from a file")
        self.list_button = _button(tr("Paste a list…"), tip)
        self.list_button.clicked.connect(self.paste_list)
        tools = bar(plain_label(tr("Components"), "muted"), None, self.list_button, self.columns_button)
        tools.setContentsMargins(8, 0, 6, 0)
        layout = column(self)
        layout.addLayout(tools)
        layout.addWidget(self.table)
        self.table.menu_opening.connect(lambda menu: menu.addAction(tr("Paste"), self.paste))
        self.take_paste_key(self.table)

    def take_paste_key(self, widget: QWidget) -> None:
        """Ctrl+V in this widget, or in a child that has no use for it, pastes here and not on the canvas."""
        widget.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QKeyEvent) or not event.matches(QKeySequence.StandardKey.Paste):
            return False
        if event.type() == QEvent.Type.KeyPress:
            self.paste() if watched is self.table else self.paste_list()
        event.accept()
        return True

    def paste(self) -> None:
        """A block of values fills the cells. Anything else is read as a list."""

        def paste() -> None:
            text = QGuiApplication.clipboard().text()
            if self.table.takes_values() and (block := block_of_values(text, self._editor.diagram)):
                self.table.fill(block)
            else:
                self.paste_list()

        self.table.attempt(paste)

    def paste_list(self) -> ListDialog:
        self._editor.document.finishing.emit()
        dialog = ListDialog(self, self._editor.diagram, self._accept)
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.read_clipboard()
        dialog.open()
        return dialog

    def offer_columns(self) -> None:
        menu, table = self.columns_menu, self.table
        menu.clear()
        held = table.held_kinds()
        # A further test is offered once the one before it is shown.
        tests = 1 + max((c.test for c in VALUE_COLUMNS.values() if c.kind in table.asked), default=0)
        for times in (True, False):
            for each in (each for each in VALUE_COLUMNS.values() if each.test <= tests):
                is_plain = each.kind in COMPONENT_RATES
                if each.is_time != times or (is_plain and not times):
                    continue
                if times and not is_plain and each.kind not in table.asked:
                    continue
                title = tr("{time} in place of the rate", time=each.title) if times else each.title
                action = menu.addAction(title)
                action.setToolTip(plain_tip(tr(each.definition)))
                action.setCheckable(True)
                action.setChecked(each.kind in (table.timed if times else table.asked))
                action.setEnabled(times or each.kind not in held)
                action.toggled.connect(partial(table.show_mean_time if times else table.show_kind, each.kind))
            menu.addSeparator()
        for split, title in (
            (False, tr("Safety data sheet: λD and DC")),
            (True, tr("Safety data sheet: λDU and λDD")),
        ):
            menu.addAction(title, partial(table.show_data_sheet, split))

    def _accept(self, diagram: Diagram, roles: list[str]) -> None:
        self._editor.commit(diagram, tr("Paste a list of components"))
        for each in (VALUE_COLUMNS[role] for role in roles if role in VALUE_COLUMNS):
            if each.is_time != (each.kind in self.table.timed):
                self.table.show_mean_time(each.kind, each.is_time)
            if each.kind in SPLIT_KINDS and each.kind not in self.table.asked:
                self.table.show_kind(each.kind, True)


def _button(text: str, tip: str) -> QToolButton:
    button = QToolButton()
    button.setText(text)
    button.setToolTip(plain_tip(tip))
    button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    return button
