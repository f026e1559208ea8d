"""The editor of the periodic inspections, beside their results."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from functools import partial

from PySide6.QtWidgets import QHeaderView, QPushButton, QWidget

from app.studies.exhibit import Exhibit
from app.window.document import Document
from app.window.feature import Workspace
from app.window.features.fields import Choice
from app.window.features.studies.exhibit_view import entry_cell
from app.window.features.studies.study_page import StudyPage, short_field
from app.window.features.typed_timeline import typed_shares, typed_targets
from app.window.widgets.messages import plain_label, plain_tip
from app.window.widgets.panes import stacked
from app.window.widgets.table import Cell, Table
from solvers.blocks.generation import follows_blocks
from solvers.blocks.heirs import brief_markings, unit_name, words_of
from solvers.blocks.tested_drawing import MADE_BY
from solvers.common import limits
from solvers.common.errors import InputError, excerpt
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.expressions.conversion import Wanted
from solvers.expressions.parser import with_greek
from solvers.expressions.tree import exact_text
from solvers.model.diagram import Diagram, State
from solvers.model.time_conversion import time_factor
from solvers.model.timeline_names import listed_ids
from solvers.model.timeline_section import InspectionEntry, Move, inspections_of, with_inspections
from solvers.model.values import start_texts
from solvers.notation.spelling import shown_value

_LONGEST_MARKING = 12  # that the narrow table shows whole
_NARROW, _WIDE = 280, 400


class _MovesTable(Table):
    """The states take the room that their moves leave."""

    def fit_columns(self) -> None:
        self.horizontalHeader().setStretchLastSection(False)
        self.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        for column in (1, 2):
            self.setColumnWidth(column, min(self.natural_width(column), self.width() // 3))


class InspectionPage(StudyPage):
    """The form and the table are those of the chosen inspection."""

    study = "inspection"

    def __init__(self, document: Document, workspace: Workspace) -> None:
        super().__init__(document, workspace)
        self.chosen = 0
        self.moves, self.origin = _MovesTable(), plain_label(role="muted", wrap=True)
        self.origin.setContentsMargins(8, 4, 8, 4)
        self._pane = stacked(self.origin, self.moves, grow=self.moves)
        self.put_beside(self._pane, _NARROW)
        self.moves.serve(document, "studies")

    def form(self) -> list[list[QWidget | str]]:
        self.choice = Choice(tr("Periodic inspection"))
        self.period = short_field(self.document, tr("Inspection period"), tr("none"), Wanted.TIME)
        self.first = short_field(
            self.document, tr("The time of the first inspection"), tr("one period"), Wanted.TIME
        )
        self.restore, self.remove = QPushButton(tr("Restore everything")), QPushButton(tr("Remove"))
        self.add = QPushButton(tr("Add an inspection"))
        self.restore.setToolTip(plain_tip(tr("Let the inspection move every state to the start state")))
        self.remove.setToolTip(plain_tip(tr("Remove the inspection from the model")))
        self.choice.chosen.connect(self._choose)
        self.period.entered.connect(self._set_period)
        self.first.entered.connect(self._set_first)
        self.restore.clicked.connect(self._restore_everything)
        self.remove.clicked.connect(self._remove)
        self.add.clicked.connect(self._add)
        target = self.field(
            "target", tr("The largest acceptable average unavailability"), tr("none"), Wanted.NUMBER
        )
        times: list[QWidget | str] = [tr("Period:"), self.period, tr("First at:"), self.first]
        return [
            [tr("Target PFDavg:"), target, *self.until_field()],
            [self.choice, *times, self.restore, self.remove, self.add],
        ]

    def fill(self, diagram: Diagram) -> None:
        for control in (self.period, self.first, self.restore, self.remove, self.add, self.moves):
            control.setEnabled(False)  # and so they stay if the inspections cannot be read
        entries = inspections_of(diagram)
        self.chosen = max(min(self.chosen, len(entries) - 1), 0)
        entry, is_locked = self._entry(), self._is_locked()
        captions = {str(index): _caption(diagram, index, each) for index, each in enumerate(entries)}
        self.choice.offer(captions, str(self.chosen))
        self.choice.setVisible(len(entries) > 1)
        self.period.show_text(with_greek(entry.every) if entries else "")
        self.first.show_text(with_greek(entry.first or ""))
        for control in (self.period, self.first, self.restore):
            control.setEnabled(bool(diagram.states) and not is_locked and not diagram.has_laws)
        self.remove.setEnabled(bool(entries) and not is_locked)
        self.add.setEnabled(bool(diagram.states) and 0 < len(entries) < limits.TIMELINE_ENTRIES)
        self.reported.setEnabled(bool(entries))
        self.moves.setEnabled(bool(entries) or not diagram.has_laws)
        self._show_origin(entry, is_locked)
        self._show_moves(diagram, entry, is_locked)

    def work(self) -> Callable[[Progress], Exhibit]:
        diagram = self.document.diagram
        is_timed = diagram.has_inspections or (diagram.has_tests and not diagram.states)
        return super().work() if is_timed and not diagram.has_laws else partial(_invitation, diagram)

    def _entry(self) -> InspectionEntry:
        """The chosen one, or what a first edit starts from."""
        entries = inspections_of(self.document.diagram)
        return entries[self.chosen] if entries else InspectionEntry(_year(self.document.diagram))

    def _is_locked(self) -> bool:
        """Whether the next change of the blocks would make it anew."""
        diagram = self.document.diagram
        with suppress(InputError):
            return bool(_testers(self._entry())) and "blocks" in diagram.sections and follows_blocks(diagram)
        return False

    def _show_origin(self, entry: InspectionEntry, is_locked: bool) -> None:
        words = (
            tr("It comes from the tests of {names}. Change those in the table of components, under Blocks.")
            if is_locked
            else tr("It came from the tests of {names}. Generating the diagram from blocks replaces it.")
        )
        self.origin.setText(words.format(names=_testers(entry)))
        self.origin.setVisible(bool(_testers(entry)))

    def _show_moves(self, diagram: Diagram, entry: InspectionEntry, is_locked: bool) -> None:
        is_long = any(len(state.label) > _LONGEST_MARKING for state in diagram.states)
        briefs, moves = _failed_units(diagram) if is_long else {}, _by_source(entry)

        def row(state: State) -> list[Cell]:
            own = moves.get(state.id, [])
            targets = ", ".join(move.target for move in own)
            shares = "; ".join(shown_value(move.share, diagram.parameters) for move in own)
            set_targets = None if is_locked else partial(self._set_targets, state.id)
            set_shares = partial(self._set_shares, state.id) if own and not is_locked else None
            return [
                _state_cell(state, briefs),
                Cell(targets, tip=targets, placeholder=tr("stays"), edit=set_targets),
                Cell(shares, tip=shares, edit=set_shares),
            ]

        self._pane.setFixedWidth(_WIDE if is_long else _NARROW)
        self.moves.cells.heading_tips = [
            "",
            tr("A state, or several with commas between them"),
            tr("The probability that the move succeeds, such as 0.6 or 60 %. The rest stays."),
        ]
        headings = [tr("State: what has failed") if briefs else tr("State"), tr("Moves to"), tr("Share")]
        self.moves.set_rows(headings, list(map(row, diagram.states)))

    def _choose(self, key: str) -> None:
        """A refused text belongs to its own inspection, and must not pass to another's cell."""
        self.document.finishing.emit()
        if self.moves.cells.refusals:
            self.moves.start_editing(*min(self.moves.cells.refusals))
            self.workspace.say(tr("This text is not in the model. Mend it, or press Esc to drop it."))
        else:
            self.chosen = int(key)
        self.invalidate()

    def _add(self) -> None:
        self.document.finishing.emit()
        diagram = self.document.diagram
        entries = inspections_of(diagram)
        self._commit([*entries, InspectionEntry(_year(diagram))])
        self._choose(str(len(entries)))

    def _remove(self) -> None:
        for spot in list(self.moves.cells.refusals):
            self.moves.cells.drop_refused(self.moves.cells.index(*spot))
        self._edit(None)

    def _set_period(self, text: str) -> None:
        if text:
            self._edit(replace(self._entry(), every=with_greek(text)))
        else:
            self.invalidate()

    def _set_first(self, text: str) -> None:
        self._edit(replace(self._entry(), first=with_greek(text) or None))

    def _set_targets(self, source: str, typed: str) -> None:
        old = _by_source(self._entry()).get(source, [])
        self._set_moves(source, typed_targets(self.document.diagram, source, old, typed))

    def _set_shares(self, source: str, typed: str) -> None:
        self._set_moves(source, typed_shares(self.document.diagram, _by_source(self._entry())[source], typed))

    def _set_moves(self, source: str, own: list[Move]) -> None:
        moves = _by_source(self._entry()) | {source: own}
        self._edit(replace(self._entry(), moves=tuple(move for each in moves.values() for move in each)))

    def _restore_everything(self) -> None:
        diagram = self.document.diagram
        starts = (
            state for state, text in zip(diagram.states, start_texts(diagram), strict=True) if text != "0"
        )
        start = next(starts, diagram.states[0]).id
        moves = tuple(Move(state, start) for state in diagram.index if state != start)
        self._edit(replace(self._entry(), moves=moves))

    def _edit(self, entry: InspectionEntry | None) -> None:
        entries = list(inspections_of(self.document.diagram))
        entries[self.chosen : self.chosen + 1] = [entry] if entry else []
        self._commit(entries)

    def _commit(self, entries: list[InspectionEntry]) -> None:
        self.document.edit(with_inspections(self.document.diagram, entries), tr("Periodic inspection"))


def _by_source(entry: InspectionEntry) -> dict[str, list[Move]]:
    moves: dict[str, list[Move]] = {}
    for move in entry.moves:
        moves.setdefault(move.source, []).append(move)
    return moves


def _testers(entry: InspectionEntry) -> str:
    """The components whose tests made it."""
    return excerpt(", ".join(map(str, listed_ids(entry.extra.get(MADE_BY) or []))))


def _caption(diagram: Diagram, index: int, entry: InspectionEntry) -> str:
    period = excerpt(shown_value(entry.every, diagram.parameters), 16)
    if names := _testers(entry):
        return tr("{number}: test of {names}, {t}", number=index + 1, names=excerpt(names, 16), t=period)
    return tr("{number}: period {t}", number=index + 1, t=period)


def _failed_units(diagram: Diagram) -> dict[str, str]:
    labels = {state.id: state.label for state in diagram.states}
    barred = {unit_name(word) for label in labels.values() for word in words_of(label) if word[0] == "!"}
    return brief_markings(labels, barred | diagram.components.keys())


def _state_cell(state: State, briefs: Mapping[str, str]) -> Cell:
    if state.id not in briefs:
        return replace(entry_cell(state), tip=state.label)
    text = f"{state.id}  {briefs[state.id] or tr('nothing')}"
    return Cell(text, tip=f"{text}\n{state.label}", colour="" if state.operable else "error")


def _year(diagram: Diagram) -> str:
    return exact_text(time_factor("year", diagram.time_unit) or Fraction(8760))


def _invitation(diagram: Diagram, progress: Progress) -> Exhibit:
    if diagram.has_laws:
        words = tr(
            "Inspections need constant rates, and this model has laws. Draw a check as an arc fixed(T)."
        )
        raise InputError(words)
    if not diagram.states:
        raise InputError(tr("An inspection can be set up only on a drawn diagram."))
    raise InputError(
        tr("There is no inspection yet. Give its period, and say in the table where it moves each state.")
    )
