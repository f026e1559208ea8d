"""The pages whose form is one row of controls."""

from fractions import Fraction
from typing import Any

from PySide6.QtWidgets import QPushButton, QWidget

from app.studies.goal import TARGETS, value_found
from app.studies.parameters import first_parameter
from app.studies.periodicity import LEVEL, chosen_sets
from app.studies.promise import CONFIDENCE, usual_period
from app.studies.settings import studies_of
from app.window.features.fields import Choice
from app.window.features.studies.history_panel import HistoryPanel
from app.window.features.studies.study_page import StatePicker, StudyPage, parameter_captions
from app.window.widgets.messages import plain_label, plain_tip
from solvers.common.translation import tr
from solvers.expressions.conversion import Wanted
from solvers.expressions.parser import parse_name
from solvers.measures import measure
from solvers.model.diagram import Diagram
from solvers.model.edits import with_parameters
from solvers.model.typed_values import number_form
from solvers.studies.simulation import RUNS, SEED


class PeriodicityPage(StudyPage):
    study = "periodicity"

    def form(self) -> list[list[QWidget | str]]:
        self.damaged = StatePicker(self.document, tr("The states whose probability peaks"))
        self.failed = StatePicker(self.document, tr("The states whose probability may reach the level"))
        self.damaged.picked.connect(lambda states: self.change(peak_states=states))
        self.failed.picked.connect(lambda states: self.change(level_states=states))
        level = self.field("level", tr("Allowed level"), LEVEL, Wanted.NUMBER)
        sets: list[QWidget | str] = [tr("Damaged but working:"), self.damaged, tr("Failed:"), self.failed]
        return [[*sets, tr("Allowed level:"), level, *self.until_field()]]

    def fill(self, diagram: Diagram) -> None:
        for picker, states in zip((self.damaged, self.failed), chosen_sets(diagram), strict=True):
            picker.show_states(states)

    def implied(self) -> dict[str, Any]:
        return dict(zip(("peak_states", "level_states"), chosen_sets(self.document.diagram), strict=True))


class SafetyPage(StudyPage):
    study = "safety"

    def form(self) -> list[list[QWidget | str]]:
        target = self.field(
            "target", tr("A band such as SIL 3, or the largest acceptable PFDavg"), tr("none")
        )
        self.hint = plain_label("", "muted")
        return [[tr("Target:"), target, *self.until_field(), self.hint]]

    def fill(self, diagram: Diagram) -> None:
        self.hint.setText(
            tr("Test periods are entered in the table of components, under Columns.")
            if diagram.components
            else tr("The tests of a drawn model are entered under Periodic inspection.")
        )


class PhasesPage(StudyPage):
    study = "phases"

    def form(self) -> list[list[QWidget | str]]:
        self.editor = QPushButton(tr("Table of phases"))
        self.editor.clicked.connect(lambda: self.workspace.show_panel("phases"))
        return [[self.editor, plain_label(tr("The chance of failing in each phase"), "muted")]]


class SensitivityPage(StudyPage):
    study = "sensitivity"

    def form(self) -> list[list[QWidget | str]]:
        return [[plain_label(tr("Which parameters and which failed states matter most"), "muted")]]

    def question(self) -> object:
        return super().question(), [state.label for state in self.document.diagram.states]


class AssumptionPage(StudyPage):
    study = "assumption"

    def form(self) -> list[list[QWidget | str]]:
        return [[plain_label(tr("Does the exponential assumption matter?"), "muted")]]


class ImportancePage(StudyPage):
    study = "importance"

    def form(self) -> list[list[QWidget | str]]:
        at = self.field(
            "at", tr("The time at which the units are ranked"), tr("in the long run"), Wanted.TIME
        )
        return [[tr("At t ="), at, plain_label(tr("Which units to improve first"), "muted")]]


class PromisePage(StudyPage):
    study = "promise"

    def form(self) -> list[list[QWidget | str]]:
        period = self.field("period", tr("Period"), wanted=Wanted.TIME)
        allowed = self.field("allowed", tr("A time, or an availability such as 99.5 %"))
        confidence = self.field("confidence", tr("Confidence"), CONFIDENCE, Wanted.NUMBER)
        return [[tr("Period:"), period, tr("Allowed downtime:"), allowed, tr("or confidence:"), confidence]]

    def fill(self, diagram: Diagram) -> None:
        allowed = studies_of(diagram).promise.allowed
        self.fields["period"].setPlaceholderText(usual_period(diagram))
        self.fields["confidence"].setPlaceholderText("" if allowed else CONFIDENCE)

    def change(self, **changes: Any) -> None:
        # Each is found from the other.
        if changes.get("allowed") or changes.get("confidence"):
            changes = {"allowed": None, "confidence": None} | changes
        super().change(**changes)


class CurvesPage(StudyPage):
    study = "curves"

    def form(self) -> list[list[QWidget | str]]:
        hint = plain_label(tr("Rewards and costs are entered in the tables of states and of arcs."), "muted")
        return [[*self.until_field(), hint]]


class SimulationPage(StudyPage):
    study = "simulation"

    def form(self) -> list[list[QWidget | str]]:
        self.play = QPushButton(tr("Play one history on the diagram"))
        self.play.clicked.connect(self._play)
        runs, seed = self.field("runs", tr("Runs"), str(RUNS)), self.field("seed", tr("Seed"), str(SEED))
        return [[tr("Runs:"), runs, tr("Seed:"), seed, *self.until_field(), self.play]]

    def fill(self, diagram: Diagram) -> None:
        self.play.setEnabled(bool(diagram.states))

    def _play(self) -> None:
        panel = self.workspace.show_panel("history")
        assert isinstance(panel, HistoryPanel)
        panel.play()


class GoalPage(StudyPage):
    study = "seek"

    def form(self) -> list[list[QWidget | str]]:
        self.parameter, self.measure = Choice(tr("Parameter")), Choice(tr("Measure"))
        self.parameter.chosen.connect(lambda name: self.change(parameter=name))
        self.measure.chosen.connect(lambda key: self.change(measure=key, target=None))
        self.adopt = QPushButton(tr("Use this value"))
        self.adopt.setToolTip(plain_tip(tr("Give the parameter the value that was found")))
        self.adopt.clicked.connect(self._adopt)
        self.view.changed.connect(lambda: self.adopt.setEnabled(self._found() is not None))
        target = self.field("target", tr("Target"))
        return [[tr("Find:"), self.parameter, tr("Target:"), self.measure, "=", target, self.adopt]]

    def fill(self, diagram: Diagram) -> None:
        settings = studies_of(diagram).seek
        self.measure.offer({key: measure(key).short_name for key in TARGETS}, settings.measure)
        self.fields["target"].setPlaceholderText(TARGETS.get(settings.measure, ""))
        self.fields["target"].wanted = Wanted.TIME if settings.measure == "mttf" else Wanted.NUMBER
        self.parameter.offer(parameter_captions(diagram))
        self.parameter.show_key(parse_name(settings.parameter or first_parameter(diagram)))

    def _found(self) -> float | None:
        return value_found(self.view.exhibit) if self.view.exhibit else None

    def _adopt(self) -> None:
        if (value := self._found()) is not None:
            diagram, name = self.document.diagram, self.parameter.currentData()
            form = number_form(diagram, name)
            # Just below 1, it is the distance from 1 that needs its digits.
            digits = 15 if 0.999 < value < 1 else 9
            text = form.value_text(f"{float(form.number(Fraction(value))):.{digits}g}")
            changed = with_parameters(diagram, {name: text})
            self.document.edit(changed, tr("Use this value"))
