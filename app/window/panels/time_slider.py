"""A slider over the plot's times, which can play."""

from PySide6.QtCore import QEvent, QSignalBlocker, Qt, QTimer, Signal
from PySide6.QtWidgets import QSlider, QWidget

from app.window.icons import icon
from app.window.widgets.buttons import bar, icon_button
from app.window.widgets.messages import plain_tip
from solvers.common.translation import tr

_PLAY_MS = 7000


class TimeSlider(QWidget):
    moved = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.play_button = icon_button("play", tr("Play: shade the states by their probability over time"))
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setAccessibleName(tr("Time"))
        self.slider.setToolTip(plain_tip(tr("Shade the states by their probability at a time")))
        self.setLayout(row := bar(self.play_button, self.slider))
        row.setContentsMargins(0, 0, 4, 0)
        self._clock = QTimer(self)
        self._clock.timeout.connect(self._advance)
        self.play_button.clicked.connect(self._toggle)
        self.slider.valueChanged.connect(self.moved)
        self.slider.sliderPressed.connect(self.pause)

    @property
    def step(self) -> int:
        """0 when the slider is put away."""
        return self.slider.value()

    def set_steps(self, count: int) -> None:
        self.slider.setMaximum(count)
        self._clock.setInterval(_PLAY_MS // count)

    def put_away(self) -> None:
        """With no signal."""
        self.pause()
        with QSignalBlocker(self.slider):
            self.slider.setValue(0)

    def pause(self) -> None:
        self._clock.stop()
        self.play_button.setIcon(icon("play"))

    def hideEvent(self, event: QEvent) -> None:
        self.pause()

    def _toggle(self) -> None:
        if self._clock.isActive():
            return self.pause()
        if self.step == self.slider.maximum():
            self.slider.setValue(0)
        self.play_button.setIcon(icon("pause"))
        return self._clock.start()

    def _advance(self) -> None:
        self.slider.setValue(self.step + 1)
        if self.step == self.slider.maximum():
            self.pause()
