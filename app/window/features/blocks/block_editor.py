"""The blocks of a document as the parts of the panel see and change them, and the selected block."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from itertools import chain

from PySide6.QtCore import QObject, Signal

from app.window.document import Document
from app.window.features.blocks.regeneration import following_blocks
from solvers.blocks.section import Blocks, blocks_of
from solvers.blocks.section_edits import (
    free_component_name,
    with_first_tests,
    with_reserve,
    with_same_unit,
    with_structure,
    without_lost_symbols,
    without_removed_components,
)
from solvers.blocks.structure import Block, Unit, unit_counts
from solvers.blocks.structure_edits import Edited, Path, block_at, nearest_path
from solvers.blocks.twins import with_twins
from solvers.common.errors import InputError, excerpt
from solvers.common.translation import tr
from solvers.model.diagram import Diagram

# Gives the new structure and selection, or None when no block is left.
Change = Callable[[Block, Path], Edited | None]


class BlockEditor(QObject):
    selection_changed = Signal()  # `path` is new
    refused = Signal(str)  # why a change was not made
    remarked = Signal(tuple)  # after a change: what was lost or assumed in making it

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self.document = document
        self.blocks: Blocks | None = None  # None when there are none, or `fault` says what is wrong
        self.fault = ""
        self.path: Path = ()

    @property
    def diagram(self) -> Diagram:
        return self.document.diagram

    @property
    def selected(self) -> Block | None:
        return block_at(self.blocks.structure, self.path) if self.blocks else None

    def new_units(self) -> Iterator[Unit]:
        """Of components that the model does not have."""
        taken = [*self.diagram.components] or ["A"]
        while True:
            taken.append(free_component_name(taken))
            yield Unit(taken[-1])

    def say_same_unit(self, name: str, same: bool) -> None:
        self.attempt(lambda: with_same_unit(self.diagram, name, same))

    def reread(self) -> None:
        self.blocks, self.fault = None, ""
        try:
            self.blocks = blocks_of(self.diagram) if "blocks" in self.diagram.sections else None
        except InputError as error:
            self.fault = str(error)
        self.path = nearest_path(self.blocks.structure, self.path) if self.blocks else ()

    def select(self, path: Path) -> None:
        self.path = nearest_path(self.blocks.structure, path) if self.blocks else ()
        self.selection_changed.emit()

    def commit(
        self, edited: Diagram, text: str = "", remarks: Sequence[str] = (), unfinished: bool = False
    ) -> None:
        """One undo step, with `remarks` to show after it.

        Raises InputError for blocks that cannot be read, unless they already could not or are `unfinished`.
        """
        if edited == self.diagram and list(edited.components) == list(self.diagram.components):
            return
        edited, said = with_first_tests(self.diagram, edited)
        remarks = (*remarks, *said)
        try:
            edited, lost, doubts = following_blocks(self._with_drawn_blocks(), edited)
            remarks = (*remarks, *lost, *doubts)
        except InputError:
            if not (self.fault or unfinished):
                raise
        self.document.edit(without_lost_symbols(self.diagram, edited), text or tr("Change the blocks"))
        self.remarked.emit((" ".join(remarks),) if remarks else ())

    def _with_drawn_blocks(self) -> Diagram:
        """The drawing stays that of the last blocks that could be read, while they cannot."""
        for diagram in chain([self.diagram], self.document.history.earlier()):
            with suppress(InputError):
                if "blocks" in diagram.sections:
                    blocks_of(diagram)
                if diagram is self.diagram:
                    return diagram
                return self.diagram.with_section("blocks", diagram.sections.get("blocks"))
        return self.diagram

    def attempt(self, change: Callable[[], Diagram]) -> None:
        try:
            self.commit(change())
        except InputError as error:
            self.refused.emit(str(error))

    def restructure(self, change: Change, reserve: str = "") -> None:
        """Apply `change` at the selection. `reserve` is for the components of what is then selected."""
        self.document.finishing.emit()
        try:
            edited = change(self.blocks.structure if self.blocks else Unit("A"), self.path)
            if edited is None:
                return self.commit(self.diagram.with_section("blocks", None))
            diagram, remarks = self.diagram, tuple[str, ...]()
            if self.blocks and self.blocks.shared_names:
                diagram, edited, remarks = with_twins(diagram, self.path, edited)
            diagram = with_structure(diagram, edited[0])
            if self.blocks:
                diagram = without_removed_components(self.diagram, diagram)
            if reserve:
                names = unit_counts(block_at(*edited))
                drawn = [name for name in names if diagram.components[name].get("diagram") is not None]
                diagram = with_reserve(diagram, set(names) - set(drawn), reserve)
                remarks += tuple(_always_hot(name) for name in drawn if reserve != "hot")
            self.commit(diagram, remarks=remarks)
        except InputError as error:
            return self.refused.emit(str(error))
        return self.select(edited[1])


def _always_hot(name: str) -> str:
    return tr("{name} is a state diagram, which moves by its arcs while it waits too.", name=excerpt(name))
