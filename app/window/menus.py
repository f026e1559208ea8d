"""The menu bar and the toolbar, made from the commands of the window, the canvas and the features."""

from collections import defaultdict
from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, QSize
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMenu, QToolBar

from app.window import submenus
from app.window.commands import COMMANDS, Window
from app.window.feature import Command, Menu, Panel, all_features, always
from app.window.icons import icon
from app.window.panels.catalogue import all_panels
from app.window.widgets.messages import showing_errors
from graph_editor import commands as canvas_commands
from solvers.common.translation import tr

_CANVAS_GROUPS = {
    "edit": (Menu.EDIT, 10),
    "draw": (Menu.DIAGRAM, -30),
    "mark": (Menu.DIAGRAM, -20),
    "arrange": (Menu.DIAGRAM, -10),
    "view": (Menu.VIEW, -20),
}
# Each has the icon of its name.
_TOOLBAR = (("new", "open", "save"), ("undo", "redo"), ("lay_out", "fit"), ("show_blocks",))


class Menus(QObject):
    def __init__(self, window: Window) -> None:
        super().__init__(window.widget)
        self.actions: dict[str, QAction] = {}
        self.menus: dict[Menu, QMenu] = {}
        self._window = window
        self._owner = QObject(self)
        self._entries: dict[Menu, list[tuple[int, QAction]]] = {}
        self._conditions: list[tuple[QAction, Callable[[], bool]]] = []
        self._limited: dict[QAction, str] = {}  # what an exercise may close, with its key
        self._toolbar = QToolBar(movable=False, iconSize=QSize(18, 18))
        self._tabs = self._toolbar.addWidget(window.tabs)
        window.widget.addToolBar(self._toolbar)
        self.build()

    def build(self) -> None:
        self._clear()
        for command in (*COMMANDS, *(c for feature in all_features() for c in feature.commands)):
            self._add_command(command, command not in COMMANDS)
        for panel in all_panels():
            self._add_panel(panel)
        for canvas_command in canvas_commands.COMMANDS:
            self._add_canvas_command(canvas_command)
        self.menus = {kind: QMenu(tr(kind.value), self._window.widget) for kind in Menu}
        self._entries[Menu.FILE].append((60, self.menus[Menu.EXPORT].menuAction()))
        for kind, order, submenu in submenus.submenus(self._window):
            submenu.setParent(self.menus[kind], submenu.windowFlags())
            self._entries[kind].append((order, submenu.menuAction()))
        for kind in Menu:
            self._fill(kind)
        self._fill_toolbar()
        self.menus[Menu.FILE].aboutToShow.connect(self.refresh)
        self.menus[Menu.EDIT].aboutToShow.connect(self._offer_paste)

    def _offer_paste(self) -> None:
        self.actions["paste"].setEnabled(self._window.page.canvas.can_run("paste"))

    def refresh(self) -> None:
        closed = {action: self._window.document.why_closed(key) for action, key in self._limited.items()}
        conditions = dict(self._conditions)
        for action in conditions | closed:
            action.setEnabled(not closed.get(action) and (action not in conditions or conditions[action]()))
        history, canvas = self._window.document.history, self._window.page.canvas
        undone, redone = (text and text.replace("&", "&&") for text in (history.undo_text, history.redo_text))
        self.actions["undo"].setText(tr("Undo: {step}", step=undone) if undone else tr("Undo"))
        self.actions["redo"].setText(tr("Redo: {step}", step=redone) if redone else tr("Redo"))
        self.actions["undo"].setEnabled(history.can_undo)
        self.actions["redo"].setEnabled(history.can_redo)
        for command in canvas_commands.COMMANDS:
            if command.checked:
                self.actions[command.name].setChecked(canvas.is_checked(command.name))
        if self._window.page.canvas_key == "diagram":
            canvas.context_actions[:] = [self.actions["copy.png"], self.actions["export_picture"]]

    def _clear(self) -> None:
        self._window.widget.menuBar().clear()
        for action in self._toolbar.actions():
            if action is not self._tabs:
                self._toolbar.removeAction(action)
        for old in (self._owner, *self.menus.values()):
            old.deleteLater()
        self._owner = QObject(self)
        self.actions, self._entries, self._conditions, self._limited = {}, defaultdict(list), [], {}

    def _add(self, key: str, action: QAction, menu: Menu, order: int, run: Callable[[], object]) -> None:
        self.actions[key] = action
        action.triggered.connect(partial(self._run, run))
        self._entries[menu].append((order, action))

    def _run(self, run: Callable[[], object], *_: object) -> None:
        with showing_errors(self._window.widget):
            run()

    def _add_command(self, command: Command, of_feature: bool) -> None:
        window, action = self._window, QAction(tr(command.title), self._owner)
        action.setShortcuts(_keys(command.shortcut))
        self._add(command.key, action, command.menu, command.order, partial(command.run, window))
        self._limited |= {action: command.key} if of_feature else {}
        if applies := command.applies:
            self._conditions.append((action, lambda: applies(window.document)))
        elif command.enabled is not always:
            self._conditions.append((action, lambda: command.enabled(window.document.diagram)))

    def _add_panel(self, panel: Panel) -> None:
        if panel.menu is not None:
            action = QAction(tr(panel.title), self._owner)
            action.setShortcuts(_keys(panel.shortcut))
            order = 100 if panel.menu is Menu.VIEW else panel.order
            self._add(f"show_{panel.key}", action, panel.menu, order, partial(self._focus_panel, panel.key))
            self._limited[action] = panel.key

    def _focus_panel(self, key: str) -> None:
        self._window.show_panel(key).setFocus()

    def _add_canvas_command(self, command: canvas_commands.Command) -> None:
        window, name, action = self._window, command.name, command.action(self._owner)
        self._add(name, action, *_CANVAS_GROUPS[command.group], partial(self._on_canvas, name))
        if name != "paste":  # asking the clipboard at every edit would mean waiting on another program
            self._conditions.append((action, lambda: window.page.canvas.can_run(name)))

    def _on_canvas(self, name: str) -> None:
        self._focus_panel(self._window.page.canvas_key)
        self._window.page.canvas.run(name)

    def _fill(self, kind: Menu) -> None:
        menu, group = self.menus[kind], None
        for order, action in sorted(self._entries[kind], key=lambda entry: entry[0]):
            if group not in (None, order // 10):
                menu.addSeparator()
            group = order // 10
            menu.addAction(action)
        if kind is not Menu.EXPORT and not menu.isEmpty():
            self._window.widget.menuBar().addMenu(menu)

    def _fill_toolbar(self) -> None:
        for group in _TOOLBAR:
            for key in group:
                self.actions[key].setIcon(icon(key))
                self.actions[key].setIconVisibleInMenu(False)
                self._toolbar.insertAction(self._tabs, self.actions[key])
            self._toolbar.insertSeparator(self._tabs).setParent(self._owner)


def _keys(shortcut: str) -> list[QKeySequence]:
    """Several are separated by `; `."""
    return QKeySequence.listFromString(shortcut) if shortcut else []
