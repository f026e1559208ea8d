"""The studies, and one random history played on the canvas."""

from functools import partial

from app.studies.catalogue import TITLES
from app.window.feature import Command, Feature, Menu, Panel, Place, deferred
from solvers.common.translation import translatable

_open_study = deferred("app.window.features.studies.studies_panel:open_study")

FEATURE = Feature(
    panels=(
        Panel(
            "studies",
            translatable("Studies"),
            Place.VIEW,
            deferred("app.window.features.studies.studies_panel:StudiesPanel"),
            menu=None,
            offered=lambda diagram: "study" in diagram.sections or diagram.has_timeline,
            order=20,
        ),
        Panel(
            "history",
            translatable("Random history"),
            Place.RESULT,
            deferred("app.window.features.studies.history_panel:HistoryPanel"),
            order=79,
        ),
    ),
    commands=tuple(
        Command(f"study_{study}", title, Menu.ANALYSIS, partial(_open_study, study), order=70 + place)
        for place, (study, title) in enumerate(TITLES.items())
    ),
)
