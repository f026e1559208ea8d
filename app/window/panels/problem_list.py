"""The list of what is missing or suspicious. Choosing an entry selects its cause."""

from __future__ import annotations

from contextlib import suppress

from PySide6.QtCore import QEvent, QRect, QSize, Qt, Signal
from PySide6.QtGui import QColor, QContextMenuEvent, QResizeEvent
from PySide6.QtWidgets import (
    QFrame,
    QListWidget,
    QListWidgetItem,
    QMenu,
    QStyledItemDelegate,
    QStyleOptionViewItem,
)

from app.window.document import Document
from app.window.feature import Workspace
from app.window.icons import icon
from app.window.refusal_prompt import go_to
from app.window.refused_texts import RefusedText
from app.window.results import Results
from app.window.theme import colours
from app.window.widgets.messages import sentence
from app.window.widgets.table_model import Index
from graph_editor.selection import NOTHING, Selection
from solvers.common import limits
from solvers.common.errors import InputError, excerpt
from solvers.common.translation import tr
from solvers.model.checks import Part, Problem
from solvers.model.diagram import Diagram
from solvers.model.slips import DISMISSED, dismissed, with_dismissed
from solvers.model.taken_variant import taken_variant
from solvers.model.variant_changes import with_variant_values

_TALLEST = 170
_BESIDE_TEXT = 52


class _WrappedEntries(QStyledItemDelegate):
    """Qt measures wrapped entries as if there were no scroll bar, and then cuts them short."""

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        room = QRect(0, 0, option.widget.width() - _BESIDE_TEXT, 10_000)
        text = option.fontMetrics.boundingRect(room, Qt.TextFlag.TextWordWrap.value, index.data())
        return QSize(room.width(), max(text.height() + 2, 18))


class ProblemList(QListWidget):
    parameter_chosen = Signal(str)
    chosen = Signal()  # before the cause is selected

    def __init__(self, document: Document, workspace: Workspace) -> None:
        super().__init__()
        self._document, self._workspace = document, workspace
        self.problems: tuple[Problem, ...] | None = None
        self._agrees, self._variant = False, ""
        self.reset_item: QListWidgetItem | None = None
        self.setAccessibleName(tr("Problems"))
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.setWordWrap(True)
        self.setItemDelegate(_WrappedEntries(self))
        self.setSpacing(3)
        self.setViewportMargins(3, 3, 0, 3)
        self.setIconSize(QSize(16, 16))
        self.setMouseTracking(True)
        self.itemClicked.connect(self._choose)
        self.itemActivated.connect(self._choose)
        self.itemEntered.connect(self._point)
        document.results_changed.connect(self._refresh)
        document.refused.changed.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        results = self._document.results
        problems = (
            _problems(results, self._document.hides_results) if results and not results.cancelled else None
        )
        if refused := [Problem(each.message, blocking=True) for each in self._document.refused]:
            problems = (*refused, *(problems or ()))
        diagram = self._document.diagram
        # Blocks that differed from the drawing would be among the problems.
        agrees = bool(diagram.states) and diagram.sections.get("blocks") is not None
        variant = taken.variant if (taken := taken_variant(diagram)) else ""
        if (problems, agrees, variant) == (self.problems, self._agrees, self._variant):
            return
        self.problems, self._agrees, self._variant, self.reset_item = problems, agrees, variant, None
        self.clear()
        for problem in (problems or ())[: limits.LISTED_PROBLEMS]:
            kind = "error" if problem.blocking else "warning"
            item = QListWidgetItem(icon(kind, kind), sentence(problem.message))
            item.setToolTip(
                tr("If this is as you meant it, right-click to dismiss it.") if problem.key else ""
            )
            self.addItem(item)
        if (left := len(problems or ()) - limits.LISTED_PROBLEMS) > 0:
            self.addItem(tr("Problems not listed: {count}.", count=left))
        if any(problem.part is Part.VARIANT for problem in problems or ()):
            self._offer_reset()
        if problems == ():
            words = tr("No problems. The diagram agrees with its blocks.") if agrees else tr("No problems")
            self.addItem(QListWidgetItem(icon("fine", "good"), words))
        if problems is not None:
            self._fit()

    def _offer_reset(self) -> None:
        """Under the last value that differs."""
        listed = (self.problems or ())[: limits.LISTED_PROBLEMS]
        row = max((i + 1 for i, each in enumerate(listed) if each.part is Part.VARIANT), default=self.count())
        words = tr("Reset to variant {key}", key=excerpt(self._variant))
        self.reset_item = QListWidgetItem(icon("undo", "accent"), words)
        self.reset_item.setForeground(QColor(colours().accent))
        self.insertItem(row, self.reset_item)

    def _fit(self) -> None:
        heights = (self.sizeHintForRow(row) + 2 * self.spacing() for row in range(min(self.count(), 10)))
        self.setFixedHeight(min(_TALLEST, max(sum(heights), 24) + 8))

    def _problem(self, item: QListWidgetItem) -> Problem | None:
        listed = (self.problems or ())[: limits.LISTED_PROBLEMS]
        row = self.row(item)
        row -= self.reset_item is not None and row > self.row(self.reset_item)
        return listed[row] if row < len(listed) and item is not self.reset_item else None

    def _refused(self, item: QListWidgetItem | None) -> RefusedText | None:
        """They stand first."""
        return dict(enumerate(self._document.refused)).get(self.row(item)) if item else None

    def _point(self, item: QListWidgetItem) -> None:
        if problem := self._problem(item):
            self._document.set_highlight(Selection.of(problem.states, problem.arcs))

    def _choose(self, item: QListWidgetItem) -> None:
        if item is self.reset_item:
            self._document.edit(with_variant_values(self._document.diagram), item.text())
        elif refused := self._refused(item):
            self.chosen.emit()
            go_to(self._workspace, refused)
        elif problem := self._problem(item):
            self.chosen.emit()
            self._show_cause(problem)

    def _show_cause(self, problem: Problem) -> None:
        parts = Selection.of(problem.states, problem.arcs)
        self._document.select(parts)
        self._document.set_highlight(parts)
        # A missing value can be typed beside any view.
        if (problem.states or problem.arcs) and not (problem.parameter and problem.blocking):
            self._workspace.show_panel("diagram").setFocus()
        elif problem.part is Part.BLOCKS:
            self._workspace.show_panel("blocks")
        if problem.parameter:
            self.parameter_chosen.emit(problem.parameter)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        document, item = self._document, self.itemAt(event.pos()) or self.currentItem()
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)

        def offer(text: str, changed: Diagram) -> None:
            menu.addAction(text, lambda: document.edit(changed, text))

        if (problem := item and self._problem(item)) and problem.key:
            offer(tr("Dismiss this warning"), with_dismissed(document.diagram, problem))
        if refused := self._refused(item):
            menu.addAction(tr("Drop this text"), refused.drop)
        if dismissed(document.diagram):
            offer(tr("Bring back the dismissed warnings"), document.diagram.with_section(DISMISSED, None))
        if self._variant:
            from app.course.taking import as_variant

            with suppress(InputError):
                words = tr("Forget variant {key}, and keep the values", key=excerpt(self._variant))
                offer(words, as_variant(document.diagram, None))
        if menu.isEmpty():
            menu.deleteLater()
        else:
            menu.popup(event.globalPos())

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self._fit()

    def leaveEvent(self, event: QEvent) -> None:
        self._document.set_highlight(NOTHING)


def _problems(results: Results, hidden: bool) -> tuple[Problem, ...]:
    """A job that failed unexpectedly has an obstacle and no list. That results are hidden is no fault."""
    if results.obstacle and not results.problems and not hidden:
        return (Problem(results.obstacle, blocking=True),)
    if results.narrowing:  # what is said of the bounds holds only for the last ones
        return tuple(problem for problem in results.problems if problem.part is not Part.RESULTS)
    return results.problems
