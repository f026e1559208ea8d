"""Choosing what diagrams are checked against."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QComboBox

from app.course.sources import is_example
from app.files import formats
from app.window.features.course.current_course import CurrentCourse
from app.window.features.course.prompts import ask_for_model
from solvers.common.translation import tr
from solvers.model.diagram import Diagram

_OWN_VARIANT = ""  # no scheme has this number


class ReferenceBox(QComboBox):
    """With `by_variant`, to have no reference is a choice: each file is held against its own variant."""

    def __init__(self, current: CurrentCourse, by_variant: bool = False) -> None:
        super().__init__(
            placeholderText=tr("choose a reference"), minimumContentsLength=22, maxVisibleItems=16
        )
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setAccessibleName(tr("Reference"))
        self.current, self.by_variant = current, by_variant
        self._choices: list[Path | str | None] = []
        current.changed.connect(self._list)
        current.reference_changed.connect(self._list)
        self.activated.connect(self._choose)
        self._list()

    def reader(self) -> Callable[[], Diagram] | None:
        """A call that gives the reference off the UI thread; None while there is none."""
        reference, course = self.current.reference, self.current.course
        if isinstance(reference, Path):
            return lambda: formats.load(reference)
        model = course.schemes.get(reference) if course and reference else None
        return None if model is None else lambda: model

    def showEvent(self, event: QShowEvent) -> None:
        self.current.reload()
        super().showEvent(event)

    def _list(self) -> None:
        reference, loaded = self.current.reference, self.current.loaded
        choices: dict[Path | str | None, str] = {None: tr("A file…")}
        if self.by_variant:
            example = is_example(self.current.sources.table)
            choices[_OWN_VARIANT] = (
                tr("Variants of the example course") if example else tr("Each student's variant")
            )
            reference = reference or _OWN_VARIANT
        if isinstance(reference, Path):
            choices[reference] = reference.name
        for scheme in loaded.course.schemes if loaded else ():
            example = loaded is not None and is_example(loaded.schemes[scheme])
            name = tr("Scheme {scheme}", scheme=scheme)
            choices[scheme] = tr("Example scheme {scheme}", scheme=scheme) if example else name
        self._choices = list(choices)
        self.clear()
        self.addItems(list(choices.values()))
        self.setCurrentIndex(
            self._choices.index(reference) if reference is not None and reference in choices else -1
        )

    def _choose(self, position: int) -> None:
        if self._choices[position] == _OWN_VARIANT:
            self.current.check_against(None)
        elif reference := self._choices[position] or ask_for_model(self, tr("The reference diagram")):
            self.current.check_against(reference)
        else:
            self._list()
