"""The table of a mission's phases."""

from app.window.feature import Feature, Menu, Panel, Place, deferred
from solvers.common.translation import translatable

FEATURE = Feature(
    panels=(
        Panel(
            "phases",
            translatable("Table of phases"),
            Place.RESULT,
            deferred("app.window.features.phases.phases_panel:PhasesPanel"),
            menu=Menu.DIAGRAM,
            offered=lambda diagram: diagram.has_phases,
            order=13,
        ),
    ),
)
