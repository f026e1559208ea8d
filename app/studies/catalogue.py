"""The studies, by their keys in the file's `study` section."""

from importlib import import_module

from app.studies.exhibit import Exhibit
from app.studies.settings import studies_of
from solvers.common.progress import Progress
from solvers.common.translation import translatable
from solvers.model.diagram import Diagram

TITLES = {
    "periodicity": translatable("Maintenance periodicity"),
    "inspection": translatable("Periodic inspection"),
    "safety": translatable("Safety function"),
    "phases": translatable("Phases"),
    "compare": translatable("Comparison"),
    "sweep": translatable("Parameter sweep"),
    "seek": translatable("Goal seeking"),
    "sensitivity": translatable("Sensitivity"),
    "importance": translatable("Importance"),
    "promise": translatable("Promise"),
    "curves": translatable("Hazard and rewards"),
    "simulation": translatable("Simulation"),
    "assumption": translatable("Exponential assumption"),
}
_MODULES = {"compare": "comparison", "seek": "goal"}


def exhibit_of(study: str, diagram: Diagram, progress: Progress) -> Exhibit:
    # Imported on demand: the window reads TITLES at start-up.
    return import_module(f"app.studies.{_MODULES.get(study, study)}").exhibit(diagram, progress)


def is_reported(study: str, diagram: Diagram) -> bool:
    """A study is in the report once it is set up, or the model itself calls for it, unless turned off."""
    settings = studies_of(diagram)[study]
    if study == "inspection" and (diagram.has_tests or not diagram.has_inspections):
        return False
    if study == "safety" and diagram.has_tests:
        return settings.report is not False
    if study == "phases":
        return diagram.has_phases and settings.report is not False
    if settings.report is not None:
        return settings.report
    rewarded = any(state.reward for state in diagram.states) or any(arc.cost for arc in diagram.arcs)
    return settings.present or study == "inspection" or (study == "curves" and rewarded)
