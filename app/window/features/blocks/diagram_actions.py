"""The ways in which a state diagram becomes a block."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMenu, QWidget

from app.window.document import Document
from app.window.feature import Workspace
from app.window.features.blocks.block_editor import BlockEditor
from app.window.features.blocks.inside_panel import open_inside
from app.window.features.blocks.regeneration import regenerated
from app.window.features.blocks.unit_diagrams import is_diagram, with_diagram_as_unit
from solvers.blocks import structure_edits as edits
from solvers.blocks.section_edits import free_component_name, with_structure, with_unit_diagram
from solvers.blocks.structure import Block, Unit, is_component_name, plain_name
from solvers.common.errors import InputError, excerpt, place
from solvers.common.translation import tr
from solvers.model.diagram import Diagram


class DiagramActions:
    def __init__(self, editor: BlockEditor, workspace: Workspace, owner: QWidget) -> None:
        self._editor, self._workspace = editor, workspace
        self.open = QAction(tr("Draw its inside"), owner)
        self.open.setShortcut(QKeySequence("Return"))
        self.open.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        self.open.triggered.connect(self.open_selected)
        owner.addAction(self.open)
        self.menu = QMenu(tr("State diagram"), owner)
        self.menu.aboutToShow.connect(self.fill)

    @property
    def _name(self) -> str:
        """Of the selected unit."""
        return self._editor.selected.component if isinstance(self._editor.selected, Unit) else ""

    def open_selected(self) -> None:
        if self._name:
            open_inside(self._workspace, self._name)

    def fill(self) -> None:
        menu, editor, name = self.menu, self._editor, self._name
        menu.clear()
        if name:
            menu.addAction(self.open)
        # Blocks that cannot be read have no picture to click, and the inside at fault must be reached.
        for other in (each for each in editor.diagram.components if each != name):
            if is_diagram(editor.diagram, other):
                words = tr("Inside {name}", name=excerpt(other))
                menu.addAction(words, partial(open_inside, self._workspace, other))
        if name and is_diagram(editor.diagram, name):
            plain = partial(with_unit_diagram, editor.diagram, name, None)
            menu.addAction(tr("Make it a plain component"), partial(editor.attempt, plain))
        menu.addSeparator()
        others = [each for each in self._workspace.documents if each is not editor.document]
        others = [
            each for each in others if each.diagram.has_chain and not (editor.fault or each.hides_results)
        ]
        for document in others:
            title = excerpt(document.name).replace("&", "&&")
            menu.addAction(tr("Add “{title}” in series", title=title), partial(self.take, document, ""))
            if name:
                words = tr("Use “{title}” for {name}", title=title, name=excerpt(name))
                menu.addAction(words, partial(self.take, document, name))
        if not others:
            menu.addAction(tr("Open a diagram in another tab to add it here")).setEnabled(False)

    def take(self, source: Document, name: str) -> None:
        """As the component `name`, or with none as a new one beside the selection."""
        editor = self._editor
        editor.document.finishing.emit()
        model, path = editor.diagram, editor.path
        try:
            if not name:
                name = _name_for(source, model)
                root: Block = Unit(name)
                if editor.blocks:
                    root, path = edits.joined(editor.blocks.structure, path, "series", root)
                model = with_structure(model, root)
            with place(excerpt(source.name)):
                model, remarks = with_diagram_as_unit(model, name, source.diagram)
            editor.commit(model, remarks=remarks)
        except InputError as error:
            return editor.refused.emit(str(error))
        return editor.select(path)


def use_as_block(workspace: Workspace) -> None:
    """Start a new model whose one block is the diagram in front."""
    source = workspace.document
    source.finishing.emit()
    name = _name_for(source, Diagram())
    empty = with_structure(replace(Diagram(), time_unit=source.diagram.time_unit), Unit(name))
    model, remarks = with_diagram_as_unit(empty, name, source.diagram)
    workspace.open_diagram(regenerated(model), unsaved=True, remarks=remarks)
    workspace.show_panel("blocks").setFocus()


def _name_for(source: Document, model: Diagram) -> str:
    """The document's name, where that is one short word and free."""
    name = plain_name(source.name)
    free = name not in map(plain_name, model.components) and source.name != tr("Untitled")
    return (
        name
        if free and len(name) <= 12 and is_component_name(name)
        else free_component_name(model.components)
    )
