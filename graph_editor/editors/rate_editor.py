"""The editors of a rate or any other expression, and of a parameter's name."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QInputMethodEvent, QKeyEvent, QShowEvent
from PySide6.QtWidgets import QWidget

from graph_editor.changes.arcs import split_rates
from graph_editor.editors.input_preview import (
    InputPreview,
    completions,
    law_completions,
    rates_preview,
    value_preview,
    with_greek_letter,
)
from graph_editor.editors.line_editor import LineEditor
from graph_editor.editors.preview_card import Chip
from solvers.expressions.conversion import Wanted
from solvers.expressions.names import display_name
from solvers.model.diagram import Diagram
from solvers.model.suggestions import suggested_texts
from solvers.model.typed_values import tidied
from solvers.notation.nodes import Math, Text, row
from solvers.notation.typeset import name_math, value_math

_STEPS: dict[int, int] = {Qt.Key.Key_Down: 1, Qt.Key.Key_Up: -1}
_MARKS = ("~", "_")
_SYMBOLS = (
    Chip(name_math("lambda"), "λ", "lambda"),
    Chip(name_math("mu"), "μ", "mu"),
    Chip(name_math("lambda_A"), "_", "_A"),
    Chip(name_math("lambda~"), "~", "~"),
)


class RateEditor(LineEditor):
    """Completes or mends names on Tab, turns `lambda` into λ, and previews the formula and its value."""

    def __init__(
        self,
        parent: QWidget,
        diagram: Diagram,
        both_ways: bool = False,
        wanted: Wanted = Wanted.RATE,
        meant: Callable[[str], str] = str,
        laws: bool = False,
    ) -> None:
        """The parameters of `diagram` are offered, and used for the value. See also `value_preview`."""
        super().__init__(parent)
        self._diagram, self._both_ways = diagram, both_ways
        self._wanted, self._meant, self._laws = wanted, meant, laws
        self.symbols = _SYMBOLS if both_ways or wanted is Wanted.RATE else ()
        self._after_name = ""  # of the text, which a completion leaves after the cursor
        self.cursorPositionChanged.connect(self._clear_offers)

    def expression_text(self) -> str:
        """The text, with Greek letters for their names."""
        parts = split_rates(self.text()) if self._both_ways else [self.text()]
        return ";".join(tidied(part, self._diagram) for part in parts).strip()

    def preview_of(self, text: str) -> InputPreview:
        if self._both_ways:
            return rates_preview(text, self._diagram)
        return value_preview(text, self._diagram, self._wanted, self._meant, laws=self._laws)

    def complete(self) -> bool:
        """Take the chosen offer; False when there is none, or it is the text as it stands."""
        if not self.offers or self.offers[self.chosen].text == self.text():
            return False
        self.take(self.offers[self.chosen])
        return True

    def take(self, chip: Chip) -> None:
        if any(offer.text == chip.text for offer in self.offers):
            after = self._after_name if chip.text.endswith(self._after_name) else ""
            self.selectAll()
            self.insert(chip.text)
            self.cursorBackward(False, len(after))
            self._clear_offers()
            return
        if chip.text in _MARKS:
            # A mark belongs to the name before it, so it replaces nothing and never stands alone.
            self.deselect()
            last = self.before_cursor()[-1:]
            self.insert("" if last.isalnum() or last in ("~", "\u0303") else "λ")
        self.insert(chip.text)
        self._offer()

    def event(self, event: QEvent) -> bool:
        is_tab = isinstance(event, QKeyEvent) and event.key() == Qt.Key.Key_Tab
        return (is_tab and event.type() == QEvent.Type.KeyPress and self.complete()) or super().event(event)

    def showEvent(self, event: QShowEvent) -> None:
        """A rate or a name that was left misspelt gets its suggestion again."""
        super().showEvent(event)
        if self.symbols:
            self._offer(completing=False)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if self.offers and event.key() in _STEPS:
            self.chosen = (self.chosen + _STEPS[event.key()]) % len(self.offers)
            self.update_preview()
            return
        before = self.text(), self.hasSelectedText()
        super().keyPressEvent(event)
        typed = event.text() if event.text().isprintable() else ""
        if self.text() != before[0] or (typed and before[1]):
            self._follow_typing(typed)

    def inputMethodEvent(self, event: QInputMethodEvent) -> None:
        super().inputMethodEvent(event)
        if event.commitString() and not event.preeditString():
            self._follow_typing(event.commitString())

    def _follow_typing(self, typed: str) -> None:
        if typed:
            self._replace_typed(with_greek_letter(self.before_cursor()))
        self._offer()

    def _replace_typed(self, new: str) -> None:
        """Put `new` in place of all that stands before the cursor."""
        if new != self.before_cursor():
            self.setSelection(0, self.cursorPosition())
            self.insert(new)

    def _offer(self, completing: bool = True) -> None:
        """Known names that the one at the cursor may become, then the text with its misspelt names mended."""
        typed = self.before_cursor()
        self._after_name = after = self.text()[len(typed) :]
        inside_name = after[:1].isalnum() or after[:1] == "_"
        start, names = self._completions(typed) if completing and not inside_name else (0, [])
        offers = {typed[:start] + display_name(name) + after: name_math(name) for name in names}
        # A name that is in the model only because it was mistyped before is no help.
        offers = {text: math for text, math in offers.items() if not suggested_texts(text, self._diagram)}
        for text in suggested_texts(self.text(), self._diagram):
            offers.setdefault(text, self._math(text))
        if completing and (self._both_ways or self._laws) and not after and not names:
            offers |= {text: Text(form) for text, form in law_completions(typed).items()}
        self.offers, self.chosen = [Chip(math, text) for text, math in offers.items()], 0
        self.update_preview()

    def _completions(self, typed: str) -> tuple[int, list[str]]:
        return completions(typed, self._diagram)

    def _math(self, text: str) -> Math:
        first, *rest = (value_math(part, self._diagram.parameters) for part in split_rates(text))
        return row(first, Text(";  "), *rest) if rest else first

    def _clear_offers(self) -> None:
        if self.offers:
            self.offers = []
            self.update_preview()


class NameEditor(RateEditor):
    """For a new name, so the known ones are not offered."""

    def preview_of(self, text: str) -> InputPreview:
        return InputPreview((self._math(text),) if text.strip() else ())

    def _completions(self, typed: str) -> tuple[int, list[str]]:
        return 0, []
