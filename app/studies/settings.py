"""How the studies are set up: the file's `study` section, read once into typed values.

Expressions stay as the text that was typed. What cannot be read keeps its default and is named in
`faults`, so a form still shows the rest, and one study's fault does not touch another.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, fields
from typing import Any, Self, TypeVar

from solvers.common.errors import InputError, place
from solvers.common.json_values import flag, mapping, plain_text, sequence, value_text
from solvers.expressions.parser import parse_name
from solvers.model.diagram import Diagram, Extra, read_once


@dataclass(frozen=True)
class _Read:
    faults: tuple[str, ...] = ()

    def checked(self) -> Self:
        """Raises the first fault."""
        if self.faults:
            raise InputError(self.faults[0])
        return self


@dataclass(frozen=True)
class Case(_Read):
    """One model of a comparison."""

    name: str = ""
    start: str | None = None
    set: Mapping[str, str] = field(default_factory=dict)  # values, by the parameters' canonical names
    model: Extra | None = None  # the content of a model file, in place of this model
    written: Extra = field(default_factory=dict)  # the case as the file has it, with any unknown keys


@dataclass(frozen=True)
class Settings(_Read):
    present: bool = False  # whether the file sets the study up
    report: bool | None = None


@dataclass(frozen=True)
class TimeSettings(Settings):
    until: str = ""


@dataclass(frozen=True)
class PeriodicitySettings(TimeSettings):
    level: str = ""
    peak_states: tuple[str, ...] = ()
    level_states: tuple[str, ...] = ()


@dataclass(frozen=True)
class InspectionSettings(TimeSettings):
    target: str = ""


@dataclass(frozen=True)
class ComparisonSettings(TimeSettings):
    cases: tuple[Case, ...] = (Case(),)  # at least the model itself
    compare_states: tuple[str, ...] = ()


@dataclass(frozen=True)
class SweepSettings(Settings):
    vary: tuple[str, ...] = ()
    log: bool | None = None


@dataclass(frozen=True)
class GoalSettings(Settings):
    parameter: str = ""
    measure: str = "availability"
    target: str = ""


@dataclass(frozen=True)
class ImportanceSettings(Settings):
    at: str = ""  # empty for the long run


@dataclass(frozen=True)
class PromiseSettings(Settings):
    period: str = ""
    allowed: str = ""
    confidence: str = ""


@dataclass(frozen=True)
class SimulationSettings(TimeSettings):
    runs: str = ""
    seed: str = ""


@dataclass(frozen=True)
class Studies(_Read):
    """Each study's settings, under its key in the file. `faults` are those of the section as a whole."""

    periodicity: PeriodicitySettings = PeriodicitySettings()
    inspection: InspectionSettings = InspectionSettings()
    safety: InspectionSettings = InspectionSettings()
    phases: Settings = Settings()
    compare: ComparisonSettings = ComparisonSettings()
    sweep: SweepSettings = SweepSettings()
    seek: GoalSettings = GoalSettings()
    sensitivity: Settings = Settings()
    importance: ImportanceSettings = ImportanceSettings()
    promise: PromiseSettings = PromiseSettings()
    curves: TimeSettings = TimeSettings()
    simulation: SimulationSettings = SimulationSettings()
    assumption: Settings = Settings()

    def __getitem__(self, study: str) -> Settings:
        return getattr(self, study)


Read = TypeVar("Read", bound=_Read)


@read_once
def studies_of(diagram: Diagram) -> Studies:
    section = diagram.sections.get("study") or {}
    kinds = {study: type(empty) for study, empty in vars(Studies()).items() if study != "faults"}
    read = {study: _settings(kind, study, section) for study, kind in kinds.items()}
    return Studies(_object(section, "study")[1], **read)


def with_settings(diagram: Diagram, study: str, **changes: Any) -> Diagram:
    """The diagram with these keys of a study set, or removed where the value is None or empty text."""
    section = dict(_object(diagram.sections.get("study"))[0])
    section[study] = own = dict(_object(section.get(study))[0])
    for key, value in changes.items():
        holder = section if _stands_beside(key) else own
        if value is None or value == "":
            holder.pop(key, None)
        else:
            holder[key] = value
    return diagram.with_section("study", section)


def _stands_beside(key: str) -> bool:
    """Lists of states stand in the section itself, where the renaming of states reaches them."""
    return key.endswith("states")


def _settings(kind: type[Read], study: str, content: Any) -> Read:
    section, outer_faults = _object(content, "study")
    own, own_faults = _object(section.get(study), f"study: {study}")

    def source(key: str) -> tuple[str, Any]:
        return ("study", section.get(key)) if _stands_beside(key) else (f"study: {study}", own.get(key))

    return _read(kind, source, outer_faults + own_faults, present=section.get(study) is not None)


def _case(content: Any) -> Case:
    written = mapping(content)
    return _read(Case, lambda key: ("study: compare: cases", written.get(key)), (), written=written)


def _read(
    kind: type[Read], source: Callable[[str], tuple[str, Any]], faults: tuple[str, ...], **values: Any
) -> Read:
    """`source` gives the place and the JSON of a field. One that is absent or empty keeps its default."""
    for key in (each.name for each in fields(kind) if each.name in _READERS):
        where, content = source(key)
        try:
            with place(f"{where}: {key}"):
                if content is not None and (value := _READERS[key](content)) not in ("", ()):
                    values[key] = value
        except InputError as error:
            faults += (str(error),)
    return kind(faults, **values)


def _object(content: Any, where: str = "") -> tuple[Extra, tuple[str, ...]]:
    """The object and no fault, or an empty one and the fault."""
    try:
        return mapping(content or {}), ()
    except InputError as error:
        return {}, (f"{where}: {error}",)


def _text(content: Any) -> str:
    return plain_text(content).strip()


def _texts(content: Any) -> tuple[str, ...]:
    return tuple(map(_text, [content] if isinstance(content, str | int) else sequence(content)))


_READERS: dict[str, Callable[[Any], Any]] = {
    **dict.fromkeys(("until", "level", "target", "parameter", "measure", "runs", "seed"), _text),
    **dict.fromkeys(("at", "period", "allowed", "confidence"), _text),
    **dict.fromkeys(("peak_states", "level_states", "compare_states", "vary"), _texts),
    **dict.fromkeys(("report", "log"), flag),
    **dict.fromkeys(("name", "start"), plain_text),
    "cases": lambda content: tuple(map(_case, sequence(content))),
    "set": lambda content: {parse_name(name): value_text(v) for name, v in mapping(content or {}).items()},
    "model": mapping,
}
