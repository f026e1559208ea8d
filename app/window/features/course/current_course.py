"""The course that all the window's documents share."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING
from weakref import WeakKeyDictionary

from PySide6.QtCore import QObject, Signal

from app.course.class_list import Group
from app.course.course import Course
from app.course.sources import (
    LoadedCourse,
    Sources,
    load_course,
    sources_from_text,
    sources_text,
    with_corrections_of,
)
from app.window.background import Job
from app.window.document import Document
from app.window.feature import Workspace
from app.window.settings import remember, remembered
from solvers.common.errors import InputError

if TYPE_CHECKING:
    from app.course.marking.marks import Mark

_SETTING = "course"


class CurrentCourse(QObject):
    changed = Signal()  # `loaded` or `fault`
    reference_changed = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.sources = sources_from_text(remembered(_SETTING))
        self.loaded: LoadedCourse | None = None
        self.fault = ""
        self.notes: list[str] = []  # on the table that has just replaced another
        # What diagrams are checked against: a file, the number of a scheme, or each one's own variant.
        self.reference: Path | str | None = None
        self.folder: Path | None = None  # or zip, of students' files
        self.opened: WeakKeyDictionary[Document, Mark] = WeakKeyDictionary()  # from the list of marks
        self.job = Job(self)

    @property
    def course(self) -> Course | None:
        return self.loaded.course if self.loaded else None

    @property
    def group(self) -> Group:
        return self.loaded.group if self.loaded else self.sources.group or Group()

    def reload(self) -> None:
        """Read the files again; nothing is announced if they are as they were."""
        if not self.job.busy:
            self._load(self.sources, self._lost)

    def change(self, sources: Sources) -> None:
        """If the new table cannot be read, a message says why and the old course stays."""
        self._load(sources, None)

    def change_table(self, sources: Sources) -> None:
        """As `change`, for a table that inherits the corrections of the present one."""
        if (old := self.loaded) is None:
            return self.change(sources)

        def work(_: object) -> tuple[Sources, LoadedCourse, list[str]]:
            new, notes = with_corrections_of(old, sources)
            return new, load_course(new), notes

        return self.job.start(work, lambda found: self._take(*found), None, 0.2)

    def keep_deal(self, group: Group) -> None:
        """The same students, with the variants that they are handed. No answer changes, so none is told."""
        if self.loaded and group != self.group:
            self.sources, self.loaded = replace(self.sources, group=group), replace(self.loaded, group=group)
            remember(_SETTING, sources_text(self.sources))

    def check_against(self, reference: Path | str | None) -> None:
        self.reference = reference
        self.reference_changed.emit()

    def _load(self, sources: Sources, failed: Callable[[InputError], None] | None) -> None:
        self.job.start(
            lambda _: load_course(sources), lambda loaded: self._take(sources, loaded), failed, 0.2
        )

    def _take(self, sources: Sources, loaded: LoadedCourse, notes: Sequence[str] = ()) -> None:
        if (sources, loaded) != (self.sources, self.loaded):
            self.sources, self.loaded, self.fault = sources, loaded, ""
            self.notes = list(notes)
            remember(_SETTING, sources_text(sources))
            self.changed.emit()

    def _lost(self, error: InputError) -> None:
        self.loaded, self.fault = None, str(error)
        self.changed.emit()


def current_course(workspace: Workspace) -> CurrentCourse:
    return workspace.widget.findChild(CurrentCourse) or CurrentCourse(workspace.widget)
