import pytest
from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QApplication

from tests.graph_editor.desk import Desk, triangle


@pytest.fixture
def open_desk(qtbot):
    desks = []

    def opened(*diagram):
        desks.append(Desk(*diagram))
        qtbot.waitUntil(desks[-1].canvas.hasFocus)
        return desks[-1]

    yield opened
    for desk in desks:
        desk.canvas.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


@pytest.fixture
def empty(open_desk):
    return open_desk()


@pytest.fixture
def desk(open_desk):
    return open_desk(triangle())
