"""One random history, played on the canvas."""

from collections.abc import Iterator

import numpy as np
from PySide6.QtCore import QEvent, QTimer
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QSpinBox

from app.charts.chart import Curve, LineChart
from app.studies.time_curves import time_label
from app.window.document import Document
from app.window.feature import Workspace
from app.window.icons import icon
from app.window.widgets.buttons import bar, column, icon_button
from app.window.widgets.live_panel import LivePanel
from app.window.widgets.messages import plain_label, sentence
from app.window.widgets.plot import Plot
from app.window.widgets.table import Cell, Row, Table
from graph_editor.selection import NOTHING, Selection
from solvers.common.errors import InputError
from solvers.common.translation import tr
from solvers.notation.typeset import value_math
from solvers.studies.random_history import Event, history

_STEP_MS = 800
_LISTED = 200


class HistoryPanel(LivePanel):
    def __init__(self, document: Document, workspace: Workspace) -> None:
        super().__init__(document, workspace)
        self.events: list[Event] = []
        self._future: Iterator[Event] = iter(())
        self.play_button = icon_button("play", tr("Play or pause"))
        self.step_button, restart = QPushButton(tr("Next event")), QPushButton(tr("Restart"))
        self.seed = QSpinBox(minimum=0, maximum=999_999, value=1)
        self.seed.setAccessibleName(tr("Seed"))
        self.seed.setKeyboardTracking(False)
        self.status, self.table, self.plot = plain_label(role="muted"), Table(), Plot()
        self.status.setMinimumWidth(1)
        buttons = self.play_button, self.step_button, restart
        layout = column(self)
        layout.addLayout(bar(*buttons, plain_label(tr("Seed:")), self.seed, self.status, None))
        layout.addLayout(body := QHBoxLayout(), 1)
        body.addWidget(self.table, 2)
        body.addWidget(self.plot, 3)
        self._clock = QTimer(self, interval=_STEP_MS)
        self._clock.timeout.connect(self.step)
        self.play_button.clicked.connect(self._toggle)
        self.step_button.clicked.connect(self.step)
        restart.clicked.connect(self.refresh)
        self.seed.valueChanged.connect(self.refresh)
        self.follow(document.substance_changed)

    def refresh(self) -> None:
        self.pause()
        self.events, self._future = [], history(self.document.diagram, self.seed.value())
        self.status.clear()
        self._list_events()
        if self.document.diagram.states:
            self.step()
        else:
            self.status.setText(tr("A history can be played only on a drawn diagram."))

    def step(self) -> None:
        try:
            self.events = [*self.events[-_LISTED:], next(self._future)]
        except (InputError, StopIteration) as end:
            self.pause()
            if not self.status.text():
                self.status.setText(sentence(end) or tr("This state is never left."))
            return
        event = self.events[-1]
        self.document.set_shading(
            {state: float(state == event.state) for state in self.document.diagram.index}
        )
        self.document.set_highlight(Selection.of([event.state], [] if event.arc is None else [event.arc]))
        self._list_events()

    def play(self) -> None:
        self.play_button.setIcon(icon("pause"))
        self._clock.start()

    def pause(self) -> None:
        self.play_button.setIcon(icon("play"))
        self._clock.stop()

    def hideEvent(self, event: QEvent) -> None:
        self.pause()
        self.document.set_shading(None)
        self.document.set_highlight(NOTHING)

    def _toggle(self) -> None:
        (self.pause if self._clock.isActive() else self.play)()

    def _list_events(self) -> None:
        diagram = self.document.diagram
        label = time_label(diagram.time_unit)
        self.table.set_rows([label, tr("State"), tr("Cause")], [self._row(e) for e in self.events[::-1]])
        times = np.repeat([event.t for event in self.events], 2)[1:]
        works = np.repeat([float(diagram.state(event.state).operable) for event in self.events], 2)[:-1]
        curve = Curve(tr("1 while operable, 0 while failed"), times, works)
        self.plot.show_chart(LineChart("", [curve], label, y_range=(-0.15, 1.15)))

    def _row(self, event: Event) -> Row:
        diagram = self.document.diagram
        state = Cell(event.state, colour="" if diagram.state(event.state).operable else "error")
        if event.arc is None:
            if event.phase is not None:
                return [event.t, state, tr("Phase {number}", number=event.phase + 1)]
            return [event.t, state, tr("inspection") if event.t else tr("start")]
        rate = diagram.arcs[event.arc].rate
        return [event.t, state, Cell(rate, math=value_math(rate, diagram.parameters))]
