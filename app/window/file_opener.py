"""Reading files in the background, one after another, and opening them as documents."""

from collections import deque
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QObject

from app.files import formats
from app.window.background import Job
from app.window.document import Document, Stamp, stamp_of
from app.window.feature import Workspace, deferred
from app.window.imported_table import TableReading, imported_table
from app.window.settings import add_recent_file
from app.window.widgets.messages import show_error
from graph_editor.canvas_state import too_large
from graph_editor.geometry.drawing import drawing_of
from graph_editor.geometry.layout import with_positions
from solvers.common.errors import InputError
from solvers.common.progress import Progress, silent
from solvers.common.translation import tr
from solvers.model.diagram import Diagram

Then = Callable[[Document], object] | None


class LoadedFile(NamedTuple):
    diagram: Diagram
    stamp: Stamp | None
    remarks: list[str]  # what the reader assumed or passed over


def read_file(path: Path, progress: Progress) -> LoadedFile:
    stamp, remarks = stamp_of(path), list[str]()
    diagram = with_positions(formats.load(path, progress=progress, tell=remarks.append))
    if not too_large(diagram):
        drawing_of(diagram)  # fills the cache of arc routes here, off the UI thread
    return LoadedFile(diagram, stamp, remarks)


def _is_table(path: Path) -> bool:
    return formats.format_of(path).kind is formats.Kind.TABLE and not formats.is_report(path)


def _table_reading(path: Path) -> TableReading:
    from app.files.exchange.table_file import sheets_of

    return TableReading(path.name, partial(sheets_of, path))


def _read_if_clear(path: Path, progress: Progress) -> LoadedFile | None:
    """None for a table that the user can mend by saying what its columns are."""
    try:
        return read_file(path, progress)
    except InputError:
        from app.files.exchange.table_file import has_unclear_column

        if _is_table(path) and has_unclear_column(path):
            return None
        raise


def example_diagram(path: Path) -> Diagram:
    diagram = read_file(path, silent).diagram
    return replace(diagram, title=tr(diagram.title))


def open_example(workspace: Workspace, path: Path) -> None:
    """Open a copy, so that Save asks where to put it."""
    workspace.open_diagram(example_diagram(path), path.stem)


class FileOpener(QObject):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace.widget)
        self._workspace = workspace
        self._waiting: deque[tuple[Path, Then]] = deque()
        self.job = Job(self)
        self.job.stopped.connect(self._waiting.clear)

    def open(self, path: Path, then: Then) -> None:
        self._waiting.append((path.absolute(), then))
        self._read_next()

    def _read_next(self) -> None:
        if self.job.busy or not self._waiting:
            return
        path, then = self._waiting.popleft()
        same = (d for d in self._workspace.documents if d.path and d.path.resolve() == path.resolve())
        if document := next(same, None):
            self._workspace.show_document(document)
            self._finish(document, then)
        else:
            self.job.start(partial(_read_if_clear, path), partial(self._loaded, path, then), self._failed)

    def _loaded(self, path: Path, then: Then, read: LoadedFile | None) -> None:
        if read:
            return self._open_tab(path, then, read, _table_reading(path) if _is_table(path) else None)

        def accept(diagram: Diagram, reading: TableReading, remarks: list[str]) -> None:
            self._open_tab(path, then, LoadedFile(diagram, None, remarks), reading)

        correct_table = deferred("app.window.features.files.reading_dialog:correct_table")
        correct_table(self._workspace.widget, _table_reading(path), accept)
        return self._read_next()

    def _open_tab(self, path: Path, then: Then, read: LoadedFile, table: TableReading | None) -> None:
        document = self._workspace.open_diagram(read.diagram, path.stem, remarks=read.remarks)
        if table:
            imported_table(document).keep(table, read.remarks)
        document.origin = path
        if formats.is_model_file(path):
            document.mark_saved(path, read.stamp)
        add_recent_file(path)
        self._finish(document, then)

    def _finish(self, document: Document, then: Then) -> None:
        self._read_next()
        if then:
            then(document)

    def _failed(self, error: InputError) -> None:
        show_error(self._workspace.widget, error)
        self._read_next()
