"""The dialog that writes a report."""

from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import QSignalBlocker, QUrl, Signal
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QGridLayout,
    QHBoxLayout,
    QLineEdit,
    QVBoxLayout,
    QWidget,
)

from app.reports.options import (
    OF_REVIEW,
    PRESETS,
    SECTIONS,
    UNASKED,
    ReportOptions,
    default_title,
    has_section,
    offered_options,
    with_options,
)
from app.reports.target import LONGEST_TARGET
from app.reports.variant_heading import heading_problems
from app.studies.settings import studies_of
from app.window.background import Job
from app.window.compared_documents import ticked_designs
from app.window.feature import Workspace
from app.window.features.reports.page_preview import PagePreview
from app.window.panels.model_panel import ModelPanel
from app.window.panels.problem_list import ProblemList
from app.window.refusal_prompt import all_is_taken
from app.window.settings import remember, remembered
from app.window.widgets.dialogs import open_dialog
from app.window.widgets.file_dialogs import ask_save_path
from app.window.widgets.messages import plain_label, sentence, set_look
from app.window.widgets.progress import JobProgress
from solvers.common.errors import InputError
from solvers.common.progress import Progress
from solvers.common.translation import LANGUAGES, current_language, tr, translatable
from solvers.model.diagram import Diagram
from solvers.model.taken_variant import taken_variant
from solvers.symbolic.forms import METHODS

_FORMATS = {
    ".pdf": translatable("PDF document"),
    ".docx": translatable("Word document"),
    ".tex": translatable("LaTeX source"),
    ".html": translatable("Web page"),
}
_OPEN_AFTERWARDS, _FORMAT = "open_reports", "report_format"


def ask_for_report(workspace: Workspace) -> "ReportDialog | None":
    return open_dialog(workspace, ReportDialog) if all_is_taken(workspace, workspace.document) else None


class ReportDialog(QDialog):
    """It stays open while the report is made, and afterwards if there is something to say about it."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace.widget)
        self.setWindowTitle(tr("Report"))
        self._workspace, self._document = workspace, workspace.document
        self.message = plain_label(wrap=True)
        compared = studies_of(self._document.diagram).compare.report is not False
        others = ticked_designs(self._document, workspace) if compared else ()
        options = replace(self._saved_options(), others=others)
        self.form = OptionsForm(self._document.diagram, options, remembered(_FORMAT))
        self.open_afterwards = QCheckBox(tr("&Open the report when it is written"))
        self.open_afterwards.setChecked(remembered(_OPEN_AFTERWARDS) == "yes")
        self.job = Job(self)
        self.job.busy_changed.connect(self._follow)
        self.progress = JobProgress(self.job)
        self.buttons = QDialogButtonBox()
        self.save_button = self.buttons.addButton(tr("&Save As…"), QDialogButtonBox.ButtonRole.AcceptRole)
        self.buttons.addButton(tr("Close"), QDialogButtonBox.ButtonRole.RejectRole)
        self.save_button.setDefault(True)
        self.buttons.accepted.connect(self._choose_file)
        self.buttons.rejected.connect(self.reject)
        self.preview = PagePreview(self._document)
        self.form.changed.connect(self._refresh)
        self.preview.request(self.form.options(), at_once=True)
        self.problems = ProblemList(self._document, workspace)
        self.about_problems = plain_label(
            tr("Check these before you hand it in: the report will list them. Click one to go to it."),
            "warning",
            wrap=True,
        )
        self.about_heading = plain_label(role="warning", wrap=True)
        self._taken = taken_variant(self._document.diagram)
        self.form.variant.textChanged.connect(self._show_problems)
        self.problems.chosen.connect(self.reject)
        self.problems.parameter_chosen.connect(self._go_to_parameter)
        self._document.results_changed.connect(self._show_problems)
        self._document.substance_changed.connect(self._follow_model)
        choices, columns, layout = QVBoxLayout(), QHBoxLayout(), QVBoxLayout(self)
        for widget in (
            self.form,
            self.open_afterwards,
            self.about_problems,
            self.problems,
            self.about_heading,
            self.message,
        ):
            choices.addWidget(widget)
        choices.addStretch()
        columns.addLayout(choices)
        columns.addWidget(self.preview, 1)
        layout.addLayout(columns, 1)
        layout.addWidget(self.progress)
        layout.addWidget(self.buttons)
        self.message.setVisible(bool(self.message.text()))
        self._show_problems()

    def _show_problems(self) -> None:
        found = bool(self.problems.problems)
        self.about_problems.setVisible(found)
        self.problems.setVisible(found)
        other = next(heading_problems(self._document.diagram, self.form.options()), None)
        self.about_heading.setText(sentence(other.message) if other else "")
        self.about_heading.setVisible(other is not None)
        self.save_button.setText(tr("&Save Anyway…") if found or other else tr("&Save As…"))

    def _follow_model(self) -> None:
        """The list of problems can reset the values, or forget the variant."""
        before, self._taken = self._taken, taken_variant(self._document.diagram)
        if before and not self._taken:
            self.form.variant.clear()
        self._refresh()

    def _go_to_parameter(self, name: str) -> None:
        panel = self._workspace.show_panel("model")
        assert isinstance(panel, ModelPanel)
        panel.parameters.edit_value(name)

    def _saved_options(self) -> ReportOptions:
        try:
            return offered_options(self._document.diagram)
        except InputError as error:
            self.message.setText(sentence(error))
            set_look(self.message, "role", "warning")
            return ReportOptions()

    def _refresh(self) -> None:
        self.preview.request(self.form.options())

    def _choose_file(self) -> None:
        # The file dialog starts with the first kind.
        kinds = {key: tr(_FORMATS[key]) for key in (self.form.format.currentData(), *_FORMATS)}
        if path := ask_save_path(self, tr("Save the report"), self._document.name, kinds):
            self.write(path)

    def write(self, path: Path) -> None:
        options, before = self.form.options(), self._document.diagram
        diagram = with_options(before, options, chosen=True)
        if diagram.sections != before.sections:
            self._document.edit(diagram, tr("Change the report's options"))
        remember(_OPEN_AFTERWARDS, "yes" if self.open_afterwards.isChecked() else "no")
        remember(_FORMAT, path.suffix.lower())
        self.message.hide()
        # A large model may still be being solved, so that its warnings have not been seen.
        unseen = self.problems.problems is None
        self.job.start(
            lambda progress: _write(diagram, path, options, progress, unseen),
            lambda gaps: self._written(path, gaps),
            lambda error: self._tell(sentence(error), "error"),
        )

    def done(self, result: int) -> None:
        self.job.cancel()
        self.preview.cancel()
        super().done(result)

    def _follow(self, busy: bool) -> None:
        self.form.setEnabled(not busy)
        self.problems.setEnabled(not busy)
        self.save_button.setEnabled(not busy)
        # The file comes first.
        if busy:
            self.preview.cancel()
        elif not self.preview.is_current:
            self._refresh()

    def _written(self, path: Path, gaps: list[str]) -> None:
        written = tr("The report is written to {name}.", name=path.name)
        self._workspace.say(written)
        if self.open_afterwards.isChecked():
            QDesktopServices.openUrl(QUrl.fromLocalFile(str(path)))
        if gaps:
            self._tell("\n".join([written, *gaps]), "warning")
        else:
            self.accept()

    def _tell(self, text: str, role: str) -> None:
        self.message.setText(text)
        set_look(self.message, "role", role)
        self.message.show()


def _write(
    diagram: Diagram, path: Path, options: ReportOptions, progress: Progress, unseen: bool
) -> list[str]:
    # Imported here, off the UI thread.
    from app.reports.report import write_report

    warnings: list[str] = []
    gaps = write_report(diagram, path, options, progress, warnings.append if unseen else None)
    return [*map(sentence, warnings), *gaps]


class OptionsForm(QWidget):
    changed = Signal()

    def __init__(self, diagram: Diagram, options: ReportOptions, extension: str) -> None:
        super().__init__()
        # `_ticked` follows the sections' boxes under any preset.
        self._given = self._ticked = options
        self.title = QLineEdit(options.title)
        self.title.setPlaceholderText(default_title(diagram))
        self.author, self.variant = QLineEdit(options.author), QLineEdit(options.variant)
        self.target = QLineEdit(options.target, maxLength=LONGEST_TARGET)
        goal = studies_of(diagram).seek.target
        self.target.setPlaceholderText(
            tr("that of goal seeking: {target}", target=goal)
            if goal
            else tr("99.99 %, downtime 30 min or MTTF 10 y")
        )
        self.preset = _choice({key: tr(name) for key, name in PRESETS.items()}, options.preset)
        self.method = _choice({key: tr(name) for key, name in METHODS.items()}, options.method)
        self.format = _choice({key: tr(name) for key, name in _FORMATS.items()}, extension)
        self.language = _choice(LANGUAGES, options.language or current_language())
        self.with_model = QCheckBox(tr("Put the &model inside, so that the report can be opened and marked"))
        self.with_model.setChecked(options.with_model)
        self.sections = {key: QCheckBox(tr(SECTIONS[key])) for key in _offered(diagram, options)}
        self._rows = layout = QFormLayout(self)
        layout.setContentsMargins(0, 0, 0, 10)
        layout.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        layout.addRow(tr("&Title:"), self.title)
        layout.addRow(tr("&Author:"), self.author)
        layout.addRow(tr("&Variant:"), self.variant)
        layout.addRow(tr("&Preset:"), self.preset)
        layout.addRow(tr("Met&hod:"), self.method)
        layout.addRow(tr("Tar&get:"), self.target)
        layout.addRow(tr("&Format:"), self.format)
        layout.addRow("", self.with_model)
        layout.addRow(tr("&Language:"), self.language)
        layout.addRow(tr("Sections:"), self._switches())
        self._show_ticks()
        self._show_carrying()
        self.format.currentIndexChanged.connect(self._show_carrying)
        self.preset.currentIndexChanged.connect(self._show_ticks)
        self.method.currentIndexChanged.connect(self._choose_method)
        for line in (self.title, self.author, self.variant, self.target):
            line.textChanged.connect(self.changed)
        for choice in (self.preset, self.method, self.language):
            choice.currentIndexChanged.connect(self.changed)

    def _switches(self) -> QGridLayout:
        grid, rows = QGridLayout(), (len(self.sections) + 1) // 2
        for place, (key, box) in enumerate(self.sections.items()):
            box.toggled.connect(partial(self._tick, key))
            grid.addWidget(box, place % rows, place // rows)
        return grid

    def _show_carrying(self) -> None:
        self.with_model.setEnabled(self.format.currentData() in (".pdf", ".docx"))

    def _choose_method(self) -> None:
        without = self._ticked.without - {"time"}
        self._ticked = replace(self._ticked, method=self.method.currentData(), without=without)
        self._show_ticks()

    def _show_ticks(self) -> None:
        self._ticked = replace(self._ticked, preset=self.preset.currentData())
        for key, box in self.sections.items():
            with QSignalBlocker(box):
                box.setChecked(self._ticked.holds(key))
            box.setVisible(key not in OF_REVIEW or self._ticked.is_review or box.isChecked())
        self._rows.setRowVisible(self.method, "time" in self.sections)
        self._rows.setRowVisible(self.target, self._ticked.is_review or bool(self.target.text()))

    def _tick(self, key: str, on: bool) -> None:
        without, added = self._ticked.without - {key}, self._ticked.added - {key}
        if key in UNASKED[self._ticked.preset]:
            added |= {key} if on else set()
        elif not on:
            without |= {key}
        self._ticked = replace(self._ticked, without=without, added=added)
        self.changed.emit()

    def options(self) -> ReportOptions:
        off = {key for key, box in self.sections.items() if not box.isChecked() and self._ticked.holds(key)}
        language = self.language.currentData()
        return ReportOptions(
            title=self.title.text().strip(),
            author=self.author.text().strip(),
            variant=self.variant.text().strip(),
            preset=self.preset.currentData(),
            without=self._ticked.without | off,
            added=self._ticked.added,
            method=self._ticked.method,
            target=self.target.text().strip(),
            others=self._given.others,
            with_model=self.with_model.isChecked(),
            language=None if self._given.language is None and language == current_language() else language,
        )


def _offered(diagram: Diagram, options: ReportOptions) -> list[str]:
    if not (diagram.states or diagram.undrawn or "blocks" in diagram.sections):
        return ["life"]
    return [key for key in SECTIONS if has_section(diagram, key, options)]


def _choice(names: dict[str, str], chosen: str) -> QComboBox:
    box = QComboBox()
    for key, name in names.items():
        box.addItem(name, key)
    box.setCurrentIndex(max(box.findData(chosen), 0))
    return box
