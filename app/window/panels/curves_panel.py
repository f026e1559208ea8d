"""The plot against time, with its choice of curves, its range and its slider."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np
from PySide6.QtWidgets import QComboBox, QMenu, QToolButton, QToolTip, QWidget

from app.charts.chart import Curve, Guide, doubts_of
from app.studies.time_curves import (
    LONG_VIEWS,
    PROBABILITY_VIEWS,
    VIEWS,
    TimeCurves,
    state_curve_name,
    time_chart,
    time_curves,
)
from app.window.background import MOMENT, Job
from app.window.document import Document
from app.window.feature import Workspace
from app.window.panels.time_slider import TimeSlider
from app.window.results import Results, whole_chain
from app.window.widgets.buttons import bar, column, icon_button
from app.window.widgets.live_panel import LivePanel
from app.window.widgets.messages import plain_label, plain_tip, sentence, set_look
from app.window.widgets.plot import Plot
from app.window.widgets.progress import JobProgress
from graph_editor.editors.input_preview import InputPreview, value_preview
from graph_editor.editors.line_editor import LineEditor
from solvers.common.errors import InputError
from solvers.common.limits import DRAWN_STATES
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.expressions.conversion import Wanted
from solvers.model.chain import Chain
from solvers.model.diagram import Diagram
from solvers.model.schedule import Schedule
from solvers.model.time_conversion import time_factor
from solvers.model.typed_values import with_known_units
from solvers.model.values import in_range, values_of
from solvers.notation.numbers import number_text
from solvers.numeric.trajectory import can_keep


class CurvesPanel(LivePanel):
    def __init__(self, document: Document, workspace: Workspace) -> None:
        super().__init__(document, workspace)
        self.computed: TimeCurves | None = None
        self.states: set[str] = set()
        self._asked: tuple[object, ...] | None = None  # of the curves that were begun before the MTTF came
        self.job = Job(self)
        self.plot = Plot()
        self.remark = plain_label(role="warning", wrap=True)
        self.time = TimeSlider()
        self.views = QComboBox(minimumContentsLength=8)
        self.views.setAccessibleName(tr("Curves"))
        self.states_button = QToolButton(popupMode=QToolButton.ToolButtonPopupMode.InstantPopup)
        self.end = LineEditor(None, self._end_preview)
        self.end.setMaximumWidth(72)
        self.end.setAccessibleName(tr("End of the time range"))
        self._unit = document.diagram.time_unit
        self._lay_out()
        self.setFocusProxy(self.views)
        self.views.currentIndexChanged.connect(self._view_chosen)
        self.end.editingFinished.connect(self._end_typed)
        self.time.moved.connect(self._slid)
        document.phase_changed.connect(self._follow_phase)
        self.job.stopped.connect(self._stopped)
        document.overlays_changed.connect(self._show_overlays)
        document.changed.connect(self._follow_unit)
        self.follow(document.results_changed)

    @property
    def view(self) -> str:
        return self.views.currentData()

    def show_view(self, view: str) -> None:
        self.views.setCurrentIndex(self.views.findData(view))

    def show_state(self, state_id: str, shown: bool) -> None:
        self.states = self.states | {state_id} if shown else self.states - {state_id}
        self._draw() if self.computed and self.computed.has_states else self.invalidate()

    def refresh(self) -> None:
        results, asked = self.document.results, self._asked
        if results and asked == self._request(results) and (self.computed or self.job.busy):
            self._asked = asked if results.narrowing else None
            return None  # the MTTF has come, which these curves did not wait for
        self.computed = self._asked = None
        if results and results.system and not (results.chain or results.may_have_chain):
            self.states.clear()
        if results and results.narrowing and results.lacks_mttf:
            if self._needs_mttf(results):
                self.job.cancel()
                return self._clear("")
            self._asked = self._request(results)
        elif results and results.narrowing:
            self.job.cancel()
            return self._clear(tr("The curves appear when the bounds have narrowed, or you stop that."))
        if results and results.is_unbounded and self.document.time_range is None:
            self.job.cancel()
            return self._clear(tr("Type the end of the time range to look for bounds on the curves."))
        if results and results.system and results.long_run:
            end, with_states = self.document.time_range, self._wants_states or self._is_shaded
            work = partial(
                time_curves, results.system, results.long_run, end, self.view, with_states=with_states
            )
            if results.chain is None and self._wants_states:
                work = partial(_whole_curves, self.document.diagram, end, self.view)
            self.job.start(work, self._show, self._failed, wait=MOMENT)
        else:
            self.job.cancel()
        if self.computed is None and (self.job.busy or not (results and results.long_run)):
            self._clear(
                tr("The curves appear when the model has numbers.") if results and not self.job.busy else ""
            )
        return None

    def _request(self, results: Results) -> tuple[object, ...]:
        return results.system, self.view, self.document.time_range, self._wants_states

    def _needs_mttf(self, results: Results) -> bool:
        """It gives the range of R(t), and of a system that ends up failed."""
        is_repaired = results.long_run is not None and results.long_run.availability > 0
        return self.view in LONG_VIEWS or results.chain is None or not is_repaired

    @property
    def _is_shaded(self) -> bool:
        return 0 < len(self.document.diagram.states) <= DRAWN_STATES

    @property
    def _wants_states(self) -> bool:
        return self.view == "states" or (bool(self.states) and self.view in PROBABILITY_VIEWS)

    def _state_ids(self) -> Sequence[str]:
        """Those that can be added. A plant's whole chain is solved once one of them is."""
        computed, results = self.computed, self.document.results
        if computed and computed.has_states:
            return computed.chain.ids[:DRAWN_STATES]
        if computed and isinstance(computed.system, Chain) and not self._wants_states:
            fits = can_keep(computed.system.size, len(computed.values.times))
            return computed.system.ids[:DRAWN_STATES] if fits else ()
        by_parts = computed and results and computed.system is results.system and results.may_have_chain
        return [str(number + 1) for number in range(DRAWN_STATES)] if by_parts else ()

    def suspend(self) -> None:
        self.job.cancel()
        self.computed = None

    def _lay_out(self) -> None:
        self.views.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.views.setMinimumWidth(90)
        for view, title in VIEWS.items():
            self.views.addItem(tr(title), view)
        self.states_button.setText("+ Pᵢ(t)")
        self.states_button.setToolTip(plain_tip(tr("Add the probabilities of states")))
        self.states_button.setMenu(menu := QMenu(self))
        menu.aboutToShow.connect(self._list_states)
        self.end.setToolTip(plain_tip(tr("End of the time range. Leave it empty to have it chosen.")))
        self.tools = QWidget()
        export = icon_button("export", tr("Export or copy the plot"), self.plot.export_menu(self))
        self.tools.setLayout(row := bar(self.views, self.states_button, None, export))
        row.setContentsMargins(4, 3, 0, 3)
        layout = column(self)
        layout.addWidget(self.plot, 1)
        self.remark.setContentsMargins(8, 0, 8, 0)
        layout.addWidget(self.remark)
        self._remark("")
        layout.addWidget(JobProgress(self.job))
        layout.addLayout(foot := bar(self.time, plain_label("t ≤", "muted"), self.end))
        foot.setStretch(0, 1)

    def _list_states(self) -> None:
        menu = self.states_button.menu()
        menu.clear()
        for state_id in self._state_ids():
            action = menu.addAction(state_curve_name(state_id).replace("&", "&&"))
            action.setCheckable(True)
            action.setChecked(state_id in self.states)
            action.toggled.connect(partial(self.show_state, state_id))

    def _view_chosen(self) -> None:
        self.invalidate()

    def _end_typed(self) -> None:
        if not self.end.isModified():
            return
        self.end.setModified(False)
        self.end.update_preview()
        try:
            self.document.time_range = self._typed_end()
        except InputError as error:
            set_look(self.end, "wrong", True)
            QToolTip.showText(
                self.end.mapToGlobal(self.end.rect().bottomLeft()), plain_tip(sentence(error)), self.end
            )
        else:
            set_look(self.end, "wrong", False)
            self.invalidate()

    def _end_preview(self, text: str) -> InputPreview:
        return (
            value_preview(text, self.document.diagram, Wanted.TIME)
            if self.end.isModified()
            else InputPreview()
        )

    def _typed_end(self) -> float | None:
        if not self.end.text().strip():
            return None
        diagram = self.document.diagram
        end = float(in_range(values_of(diagram).of(with_known_units(self.end.text(), diagram), Wanted.TIME)))
        if end <= 0:
            raise InputError(tr("the time range must end after 0"))
        return end

    def _show(self, computed: TimeCurves) -> None:
        self.computed = computed
        self.end.setPlaceholderText(number_text(computed.end))
        # As a number: an expression would go on naming parameters that have changed since.
        if self.document.time_range and not self.end.isModified():
            self.end.setText(number_text(self.document.time_range))
            set_look(self.end, "wrong", False)
        self.time.set_steps(len(computed.steps) - 1)
        self._draw()

    def _failed(self, error: InputError) -> None:
        self._clear(sentence(error))

    def _stopped(self) -> None:
        self._clear(tr("The computation was cancelled."))

    def _clear(self, message: str) -> None:
        self.plot.clear(message)
        self._remark("")
        self.end.setPlaceholderText("")
        self.document.set_shading(None)

    def _show_overlays(self) -> None:
        if self.document.overlays and self.view not in PROBABILITY_VIEWS:
            self.show_view("availability")
        self._draw()

    def _follow_unit(self) -> None:
        if self.document.diagram.time_unit != self._unit:
            factor = time_factor(self._unit, self.document.diagram.time_unit)
            self._unit = self.document.diagram.time_unit
            if factor not in (None, 1):  # the typed end was in the old unit
                self.document.time_range = None
                self.end.clear()
            self._draw()

    def _draw(self) -> None:
        if self.computed is None:
            return
        chart = time_chart(self.computed, self.view, self.states, self._unit)
        of_probabilities = self.view in PROBABILITY_VIEWS
        overlays = self.document.overlays.values() if of_probabilities else ()
        overlaid = [each for overlay in overlays for each in overlay]
        curves = [*chart.curves, *(each for each in overlaid if isinstance(each, Curve))]
        guides = [*chart.guides, *(each for each in overlaid if isinstance(each, Guide))]
        self.states_button.setEnabled(of_probabilities and bool(self._state_ids()))
        self.plot.show_chart(replace(chart, curves=curves, guides=guides))
        if not curves:
            absent = tr("Give the states rewards or the arcs costs in their tables.")
            self.plot.clear(
                absent if self.view == "reward" else tr("This model has too many states to plot each.")
            )
        warnings = "\n".join(map(sentence, doubts_of(chart) or self.computed.values.warnings))
        if warnings and curves and not any(np.isfinite(curve.y[1:]).any() for curve in curves):
            self._clear(warnings)
        else:
            self._remark(warnings)
        self._show_instant()

    def _remark(self, text: str) -> None:
        self.remark.setText(text)
        self.remark.setVisible(bool(text))

    def _slid(self) -> None:
        if self.time.step == 0:
            self.document.show_phase(None)
        self._show_instant()

    def _follow_phase(self) -> None:
        """A phase that is chosen elsewhere puts the slider away, as its shading is of another time."""
        if self.time.step and self.document.phase != self._phase_at_slider():
            self.time.put_away()
            self._show_instant()

    def _phase_at_slider(self) -> int | None:
        computed = self.computed
        timeline = computed.system.timeline if computed and isinstance(computed.system, Chain) else None
        if not (computed and timeline and timeline.phases):
            return None
        schedule = Schedule(timeline)
        return schedule.phase_at(schedule.locate(computed.values.times[computed.steps[self.time.step]])[0])

    def _show_instant(self) -> None:
        computed, step = self.computed, self.time.step
        if computed is None or step == 0:
            self.plot.set_cursor(None)
            return self.document.set_shading(None)
        place = computed.steps[step]
        self.document.show_phase(self._phase_at_slider())
        self.plot.set_cursor(float(computed.values.times[place]))
        drawn = self.document.diagram.index if computed.has_states else ()
        return self.document.set_shading(
            dict(zip(drawn, computed.values.probabilities[place].tolist(), strict=False))
        )


def _whole_curves(diagram: Diagram, end: float | None, view: str, progress: Progress) -> TimeCurves:
    return time_curves(*whole_chain(diagram, progress), end, view, progress)
