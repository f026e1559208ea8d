"""One open model: its diagram, undo history and results, and what its panels point at."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal

from app.charts.chart import Curve, Guide
from app.window.background import MOMENT, Job
from app.window.exercise_limits import hides_results, why_closed, withheld_results
from app.window.phase_view import PhaseView, phase_titles, view_of
from app.window.refused_texts import RefusedTexts
from app.window.results import Results, results_of
from graph_editor.selection import NOTHING, Selection
from graph_editor.undo_history import UndoHistory
from solvers.common.errors import InputError
from solvers.common.translation import tr
from solvers.model.diagram import Diagram
from solvers.model.taken_variant import taken_variant, used_parameters

# Tells one version of a file from another.
Stamp = tuple[int, ...]


def stamp_of(path: Path) -> Stamp | None:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size


class Document(QObject):
    """An edit emits `changed` and `file_changed`; then, if the results depend on it, `substance_changed`
    and `results_changed`. All four come before the edit returns, in this order, whatever the model's size.
    """

    changed = Signal()  # any edit, undo or redo
    substance_changed = Signal()  # an edit that the equations and numbers depend on
    results_changed = Signal()  # `results` is new or narrower, or None because it is being computed
    file_changed = Signal()  # `path`, `name` or `modified`
    finishing = Signal()  # before a save, an undo or a close: editors commit what is typed
    highlight_changed = Signal()
    selection_changed = Signal()
    fading_changed = Signal()
    shading_changed = Signal()
    overlays_changed = Signal()
    part_changed = Signal()
    phase_changed = Signal()  # another phase is chosen; an edit that removes the chosen one emits it too

    def __init__(self, diagram: Diagram, name: str = "", parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.history = UndoHistory(diagram)
        self.path: Path | None = None  # where Save writes
        self.origin: Path | None = None  # the file it was read from, in any format
        self.stamp: Stamp | None = None  # of `path`, when it was last read or written
        self.results: Results | None = None
        self.highlight = self.selection = self.fading = NOTHING
        self.shading: Mapping[str, float] | None = None
        self.overlays: dict[str, Sequence[Curve | Guide]] = {}
        self.time_range: float | None = None  # the end of the plot's time axis
        # The part of a plant that is open: its place in the structure, and its own model.
        self.part_path: tuple[int, ...] = ()
        self.part: Diagram | None = None
        self._phase: int | None = None
        self._phase_view: tuple[Diagram, int, PhaseView] | None = None
        self.refused = RefusedTexts(self)
        self.job = Job(self)
        self.job.stopped.connect(self._stopped)
        self._name = name
        self._limited = True  # by its exercise, if it has one
        self._saved: Diagram | None = diagram
        self.solve()

    @property
    def diagram(self) -> Diagram:
        return self.history.diagram

    @property
    def shown(self) -> Diagram:
        """What the canvas and the equations show."""
        return self.part or (self.phase_view.picture if self.phase_view else self.diagram)

    @property
    def phase(self) -> int | None:
        """The place of the phase that is shown; None for the model as it is drawn."""
        return self._phase

    @property
    def phase_view(self) -> PhaseView | None:
        kept, diagram = self._phase_view, self.diagram
        if self._phase is None:
            return None
        if not (kept and kept[0] is diagram and kept[1] == self._phase):
            kept = self._phase_view = diagram, self._phase, view_of(diagram, self._phase)
        return kept[2]

    @property
    def name(self) -> str:
        return self.path.stem if self.path else self._name or tr("Untitled")

    @property
    def modified(self) -> bool:
        return self.diagram is not self._saved

    @property
    def hides_results(self) -> bool:
        return self._limited and hides_results(self.diagram)

    def why_closed(self, key: str) -> str:
        """Why its exercise withholds this panel or this command of a feature; empty if it does not."""
        return why_closed(self.diagram, key) if self._limited else ""

    def lift_limits(self) -> None:
        """For the instructor, who has opened a student's exercise to mark it."""
        hidden, self._limited = self.hides_results, False
        self.changed.emit()
        self.file_changed.emit()
        if hidden:
            self.solve()

    def edit(self, diagram: Diagram, text: str, merge: bool = False) -> None:
        """One undo step, named `text`. With `merge` it joins the last step of the same name."""
        before = self.diagram
        if taken_variant(diagram) and used_parameters(diagram) - used_parameters(before):
            from app.course.taking import with_new_rates

            diagram = with_new_rates(before, diagram)
        if self.history.push(diagram, text, merge):
            self._emit_changes(before)

    def undo(self) -> None:
        self._step(self.history.undo)

    def redo(self) -> None:
        self._step(self.history.redo)

    def mark_saved(self, path: Path, stamp: Stamp | None) -> None:
        self.path, self.stamp, self._saved = path, stamp, self.diagram
        self.file_changed.emit()

    def mark_unsaved(self) -> None:
        self._saved = None
        self.file_changed.emit()

    def solve(self) -> None:
        """Edits call this themselves; call it to try again after Cancel."""
        self._start_solving()
        self._await_results()

    def show_part(self, path: tuple[int, ...], part: Diagram | None) -> None:
        if path != self.part_path:
            self.set_highlight(NOTHING)
            self.select(NOTHING)
        if (path, part) != (self.part_path, self.part):
            self.part_path, self.part = path, part
            self.part_changed.emit()

    def show_phase(self, phase: int | None) -> None:
        if phase is not None and phase >= len(phase_titles(self.diagram)):
            phase = None
        if phase != self._phase:
            self._phase = phase
            self.phase_changed.emit()

    def set_highlight(self, parts: Selection) -> None:
        """Light these up on the canvas and in the equations, until the next substantial edit."""
        if parts != self.highlight:
            self.highlight = parts
            self.highlight_changed.emit()

    def select(self, parts: Selection) -> None:
        if parts != self.selection:
            self.selection = parts
            self.selection_changed.emit()

    def set_fading(self, parts: Selection) -> None:
        if parts != self.fading:
            self.fading = parts
            self.fading_changed.emit()

    def set_shading(self, probabilities: Mapping[str, float] | None) -> None:
        """Shade states on the canvas, until the next substantial edit."""
        if probabilities != self.shading:
            self.shading = probabilities
            self.shading_changed.emit()

    def set_overlay(self, key: str, drawn: Sequence[Curve | Guide]) -> None:
        """Draw these over the plot of probabilities, until the next substantial edit; () removes them."""
        removed = self.overlays.pop(key, None)
        if drawn:
            self.overlays[key] = drawn
        if drawn or removed:
            self.overlays_changed.emit()

    def _step(self, step: Callable[[], Diagram]) -> None:
        self.finishing.emit()
        before = self.diagram
        step()
        self._emit_changes(before)

    def _emit_changes(self, before: Diagram) -> None:
        if self.diagram is before:
            return
        self.show_phase(self._phase)
        substantial = self.diagram.substance != before.substance
        substantial |= hides_results(self.diagram) != hides_results(before)
        if substantial:
            self.job.cancel()
            self.results = None
            self.overlays.clear()
            self.set_highlight(NOTHING)
            self.set_shading(None)
        self.changed.emit()
        self.file_changed.emit()
        if substantial:
            # Started before the equations are typeset: Typst frees the interpreter, so both run at once.
            self._start_solving()
            self.substance_changed.emit()
            self._await_results()

    def _start_solving(self) -> None:
        self.results = None
        solve = withheld_results if self.hides_results else results_of
        self.job.start_improving(partial(solve, self.diagram), self._solved, self._failed)

    def _await_results(self) -> None:
        """Quick results replace the old ones with no blank between. Otherwise the displays are emptied."""
        self.job.wait(MOMENT)
        if self.results is None:
            self.results_changed.emit()

    def _solved(self, results: Results) -> None:
        self.results = results
        self.results_changed.emit()

    def _failed(self, error: InputError) -> None:
        self._solved(Results(obstacle=str(error)))

    def _stopped(self) -> None:
        """Bounds that have been found stay, as they are true."""
        if self.results and self.results.narrowing:
            return self._solved(replace(self.results, narrowing=False, stopped=True))
        return self._solved(Results(obstacle=tr("The computation was cancelled."), cancelled=True))
