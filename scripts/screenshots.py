"""Makes the manual's pictures: `python -m scripts.screenshots [FOLDER]`. Needs no display."""

import os
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from unittest.mock import patch

from PySide6.QtCore import QEvent
from PySide6.QtGui import QFont, QImage
from PySide6.QtWidgets import QApplication, QWidget

from app.course.sources import Sources, load_course
from app.files.examples import FOLDER
from app.reports.options import ReportOptions, with_options
from app.window import background
from app.window.application import start_application
from app.window.features.blocks.inside_panel import open_inside
from app.window.features.blocks.plant_view import PlantView
from app.window.features.blocks.regeneration import regenerated
from app.window.features.reports.report_dialog import ask_for_report
from app.window.file_opener import example_diagram
from app.window.main_window import MainWindow
from app.window.settings import remember
from solvers.model.diagram import Diagram

IMAGES = Path(__file__).parent.parent / "docs" / "images"


def eight_states(window: MainWindow) -> QWidget:
    # Tall enough under the canvas for all eight equations and the start.
    remember("layout/centre", "455 310")
    window.resize(1366, 860)
    window.open_diagram(example_diagram(FOLDER / "eight-states.sojourn"), "eight-states")
    return window


def blocks(window: MainWindow) -> QWidget:
    window.resize(1060, 580)
    window.open_diagram(_homework(), "homework")
    window.show_panel("blocks").setFocus()
    return window


def solved(window: MainWindow) -> QWidget:
    window.open_diagram(_homework(), "homework")
    return window


def report(window: MainWindow) -> QWidget:
    remember("report_format", ".docx")
    options = ReportOptions(author="A. Student", variant="8.2", preset="homework")
    window.open_diagram(with_options(_homework(), options), "homework")
    return ask_for_report(window)


def power_train(window: MainWindow) -> QWidget:
    window.open_diagram(example_diagram(FOLDER / "power-train.sojourn"), "power-train")
    window.show_panel("blocks").setFocus()
    return window


def inside(window: MainWindow) -> QWidget:
    window.open_diagram(example_diagram(FOLDER / "pump-wear.sojourn"), "pump-wear")
    open_inside(window, "Pump")
    return window


def plant(window: MainWindow) -> QWidget:
    # Tall enough for all its rows.
    remember("layout/centre", "530 120")
    window.open_diagram(example_diagram(FOLDER / "water-works.sojourn"), "water-works")
    return window


def part(window: MainWindow) -> QWidget:
    window.open_diagram(example_diagram(FOLDER / "water-works.sojourn"), "water-works")
    window.show()
    _settle()
    view = window.findChild(PlantView)
    assert view is not None
    view.open_part((4, 0))
    return window


def safety(window: MainWindow) -> QWidget:
    window.open_diagram(example_diagram(FOLDER / "protection-loop.sojourn"), "protection-loop")
    window.show_panel("studies")
    return window


SCENES: dict[str, Callable[[MainWindow], QWidget]] = {
    "window": eight_states,
    "tutorial-blocks": blocks,
    "tutorial-solved": solved,
    "tutorial-report": report,
    "blocks-power-train": power_train,
    "blocks-inside": inside,
    "plants-whole": plant,
    "plants-part": part,
    "safety": safety,
}


def _homework() -> Diagram:
    course = load_course(Sources()).course
    scheme = course.model(course.table.variant("8.2"))
    return regenerated(Diagram(parameters=scheme.parameters, sections={"blocks": scheme.sections["blocks"]}))


def photograph(scene: Callable[[MainWindow], QWidget]) -> QImage:
    remember("layout/centre", "")
    window = MainWindow()
    window.resize(1366, 730)
    shown = scene(window)
    window.show()
    _settle()
    image = shown.grab().toImage().convertToFormat(QImage.Format.Format_RGB32)
    window.journal.close()
    window.deleteLater()
    _settle()
    return image


def _settle() -> None:
    calm = 0
    while calm < 30:
        QApplication.processEvents()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        time.sleep(0.01)
        calm = calm + 1 if background.idle() else 0


def main(folder: Path) -> None:
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    folder.mkdir(parents=True, exist_ok=True)
    # The user's own settings neither show in the pictures nor change.
    with (
        tempfile.TemporaryDirectory() as home,
        patch("platformdirs.user_config_path", return_value=Path(home)),
        patch("platformdirs.user_state_path", return_value=Path(home)),
    ):
        remember("language", "en")
        remember("theme", "light")
        application = start_application()
        # Coloured fringes suit one screen only, and make the files larger.
        font = application.font()
        font.setStyleStrategy(QFont.StyleStrategy.NoSubpixelAntialias)
        application.setFont(font)
        for name, scene in SCENES.items():
            path = folder / f"{name}.png"
            if not photograph(scene).save(str(path), quality=0):
                raise OSError(f"cannot write {path}")
            print(path)


if __name__ == "__main__":
    main(Path(sys.argv[1]) if len(sys.argv) > 1 else IMAGES)
