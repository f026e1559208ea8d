"""The choice of the phase that the canvas, the equations and the matrix show."""

from contextlib import suppress

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSizePolicy, QWidget

from app.window.document import Document
from app.window.features.fields import Choice
from app.window.phase_view import phase_titles, values_in
from app.window.widgets.buttons import bar
from app.window.widgets.messages import plain_label, plain_tip, sentence, set_look
from solvers.common.errors import InputError, excerpt
from solvers.common.translation import tr


class PhaseBar(QWidget):
    """Hidden while the model has no phases. With `hints` it says what an edit of the canvas does."""

    def __init__(self, document: Document, hints: bool = False) -> None:
        super().__init__()
        self._document, self._hints = document, hints
        self.choice, self.text, self.hint = Choice(tr("Phase")), plain_label(), plain_label(role="muted")
        self.setAttribute(Qt.WidgetAttribute.WA_StyledBackground)
        self.setLayout(row := bar(plain_label(tr("Phase:")), self.choice, self.text, self.hint))
        row.setSpacing(8)
        row.setStretch(3, 1)
        self.text.setMinimumWidth(1)
        self.hint.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.hint.setAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        self.choice.chosen.connect(self._choose)
        document.changed.connect(self.refresh)
        document.phase_changed.connect(self.refresh)
        self.hide()

    def refresh(self) -> None:
        """Call it once the bar has a parent."""
        diagram, phase, view = self._document.diagram, self._document.phase, self._document.phase_view
        titles = phase_titles(diagram) if diagram.states else []
        self.setVisible(bool(titles))
        if not titles:
            return
        captions = {"": tr("none: as drawn")} | {str(i): excerpt(title, 24) for i, title in enumerate(titles)}
        self.choice.offer(captions, "" if phase is None else str(phase))
        text = hint = ""
        if view and phase is not None:
            with suppress(InputError):
                text = sentence(view.fault) if view.fault else values_in(diagram, phase)
            if view.is_generated:
                hint = tr("Follows the structure, and cannot be edited")
            elif not view.fault:
                hint = tr("Failed states are marked for this phase alone")
        for label, words in ((self.text, text), (self.hint, hint if self._hints else "")):
            label.setText(words)
            label.setToolTip(plain_tip(words))
        set_look(self.text, "role", "error" if view and view.fault else "")
        set_look(self, "role", "notice" if view and self._hints else "")

    def _choose(self, key: str) -> None:
        self._document.finishing.emit()
        self._document.show_phase(int(key) if key else None)
