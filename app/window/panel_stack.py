"""One region of the window: tabs over panels that are built when first shown."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QStackedWidget, QTabBar, QWidget

from app.window.document import Document
from app.window.feature import Panel, Place, Workspace
from app.window.icons import icon
from app.window.widgets.buttons import icon_button
from app.window.widgets.panes import stacked
from solvers.common.errors import InputError
from solvers.common.translation import tr


class PanelStack(QWidget):
    """A panel's `tools` widget, if it has one, stands in the row of tabs while it is in front."""

    current_changed = Signal()

    def __init__(
        self, panels: Sequence[Panel], document: Document, workspace: Workspace, lone_tab: bool
    ) -> None:
        super().__init__()
        self.panels = {panel.key: panel for panel in sorted(panels, key=lambda panel: panel.order)}
        self.built: dict[str, QWidget] = {}
        self.current = next(iter(self.panels.values()))
        self._document, self._workspace, self._lone_tab = document, workspace, lone_tab
        self.postponed = False  # showing it builds nothing until `resume`
        self._requested: set[str] = set()
        self._keys: list[str] = []
        self._lay_out()
        self.tabs.currentChanged.connect(self._tab_chosen)
        self._close_button.clicked.connect(self._close_current)
        document.changed.connect(self._update_tabs)
        self._update_tabs()

    def show_panel(self, key: str) -> QWidget:
        if reason := self._document.why_closed(key):
            raise InputError(reason)
        self.bring_forward(key)
        return self.widget(key)

    def bring_forward(self, key: str) -> None:
        """As `show_panel`, but a hidden region builds nothing yet."""
        self.current = self.panels[key]
        self._requested.add(key)
        self._update_tabs()
        self.current_changed.emit()
        if self.isVisible():
            self._show_current()

    def resume(self) -> None:
        self.postponed = False
        if self.isVisible():
            self._show_current()

    def showEvent(self, event: QShowEvent) -> None:
        if not self.postponed:
            self._show_current()

    def _lay_out(self) -> None:
        self.tabs = QTabBar(expanding=False, usesScrollButtons=True)
        self.tabs.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.enlarger = icon_button("enlarge", tr("Enlarge or restore this panel"))
        self.enlarger.setCheckable(True)
        self.enlarger.toggled.connect(self._show_size)
        self._close_button = icon_button("close", tr("Close this tab"))
        self._stack = QStackedWidget()
        self._stack.setProperty("role", "paper")
        self.header = QWidget()
        self.header.setProperty("role", "bar")
        self._tools = QHBoxLayout()
        row = QHBoxLayout(self.header)
        row.setContentsMargins(2, 0, 3, 0)
        row.setSpacing(0)
        row.addWidget(self.tabs)
        row.addStretch(0 if not self._lone_tab and len(self.panels) == 1 else 1)
        row.addLayout(self._tools, 1 if not self._lone_tab and len(self.panels) == 1 else 0)
        row.addWidget(self._close_button)
        row.addWidget(self.enlarger)
        stacked(self.header, self._stack, grow=self._stack, into=self)

    def _show_size(self, enlarged: bool) -> None:
        self.enlarger.setIcon(icon("restore" if enlarged else "enlarge"))

    def _update_tabs(self) -> None:
        diagram = self._document.diagram
        keys = [key for key, panel in self.panels.items() if key in self._requested or panel.offered(diagram)]
        keys = [key for key in keys if not self._document.why_closed(key)]
        if self.current.key not in keys:
            return self.bring_forward(keys[0])
        self.tabs.blockSignals(True)
        if keys != self._keys:
            self._keys = keys
            while self.tabs.count():
                self.tabs.removeTab(0)
            for key in keys:
                self.tabs.addTab(tr(self.panels[key].title).replace("&", "").rstrip("…"))
        self.tabs.setCurrentIndex(keys.index(self.current.key))
        self.tabs.blockSignals(False)
        self.tabs.setVisible(self._lone_tab or len(keys) > 1)
        self._close_button.setVisible(not self.current.offered(diagram))
        return self.header.setVisible(not (self.tabs.isHidden() and self.enlarger.isHidden()))

    def forbid_enlarging(self) -> None:
        self.enlarger.hide()
        self._update_tabs()

    def _tab_chosen(self, place: int) -> None:
        self.bring_forward(self._keys[place])

    def _close_current(self) -> None:
        self._requested.discard(self.current.key)
        self.bring_forward(self._keys[0])

    def widget(self, key: str) -> QWidget:
        if key not in self.built:
            widget = self.built[key] = self.panels[key].build(self._document, self._workspace)
            # A panel that asks for much room must not push the window off the screen.
            side = self.current.place is Place.SIDE
            self._stack.setMinimumSize(min(widget.minimumSizeHint().width(), 340) if side else 120, 60)
            self._stack.addWidget(widget)
            if isinstance(tools := getattr(widget, "tools", None), QWidget) and tools.parent() is None:
                self._tools.addWidget(tools)
        return self.built[key]

    def _show_current(self) -> None:
        front = self.widget(self.current.key)
        self._stack.setCurrentWidget(front)
        for widget in self.built.values():
            if isinstance(tools := getattr(widget, "tools", None), QWidget) and tools.parent() is self.header:
                tools.setVisible(widget is front)
