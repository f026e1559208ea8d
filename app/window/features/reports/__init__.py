"""The report in the File menu."""

from app.window.feature import Command, Feature, Menu, deferred
from solvers.model.diagram import Diagram
from solvers.model.translation import translatable


def _has_content(diagram: Diagram) -> bool:
    return bool(diagram.states or diagram.undrawn or diagram.sections.keys() & {"blocks", "life"})


FEATURE = Feature(
    commands=(
        Command(
            "report",
            translatable("Report…"),
            Menu.FILE,
            deferred("app.window.features.reports.dialog:ask_for_report"),
            shortcut="Ctrl+R",
            enabled=_has_content,
        ),
    ),
)
