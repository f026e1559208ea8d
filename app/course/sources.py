"""A course's files and typed texts. The window keeps these, so edited files are always read afresh."""

import json
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field, replace
from functools import partial
from pathlib import Path

from app.course.class_list import Group, Student, group_beside
from app.course.columns import chosen_columns, with_chosen_columns
from app.course.corrections import Corrections, carried, corrections_beside
from app.course.course import EXAMPLE_TABLE, Course, scheme_files
from app.course.schemes import typed_scheme, with_named_rates
from app.course.tasks import Task, Tasks, tasks_beside
from app.course.variant_reader import read_variants, variants_from_text
from app.course.variants import VariantTable
from app.files import formats
from solvers.common.errors import InputError

# A file, or the text itself: a pasted table, a typed structure. An empty structure is no model.
Source = Path | str


@dataclass(frozen=True)
class Sources:
    """Schemes that are not listed are the files beside the table. `columns` corrects every scheme."""

    table: Source = EXAMPLE_TABLE
    schemes: Mapping[str, Source] = field(default_factory=dict, hash=False)
    columns: Mapping[str, str | None] = field(default_factory=dict, hash=False)
    headings: Mapping[str, str] = field(default_factory=dict, hash=False)  # corrected, by `Column.key`
    tasks: Tasks | None = None  # None: those beside the table
    group: Group | None = None  # the same

    def with_scheme(self, scheme: str, source: Source) -> "Sources":
        return replace(self, schemes={**self.schemes, scheme: source})


@dataclass(frozen=True)
class LoadedCourse:
    """`faults` says why a scheme with a source has no model."""

    course: Course
    schemes: Mapping[str, Source] = field(hash=False)
    faults: Mapping[str, str] = field(hash=False)
    group: Group = field(default_factory=Group)
    # Of this table's headings, and of the table from which it was saved.
    corrections: Corrections = field(default_factory=dict, hash=False)


def load_course(sources: Sources) -> LoadedCourse:
    """Only a fault in the table, the tasks or the class raises InputError."""
    table, path = _read(sources.table, sources.headings), sources.table
    beside, earlier = (
        (scheme_files(path, table), corrections_beside(path)) if isinstance(path, Path) else ({}, {})
    )
    listed: dict[str, Source] = {**beside, **sources.schemes}
    schemes = {scheme: listed[scheme] for scheme in table.schemes if listed.get(scheme)}
    models, faults = {}, {}
    for scheme, source in schemes.items():
        try:
            if isinstance(source, Path):
                model = with_named_rates(formats.load(source))
            else:
                model = typed_scheme(source, scheme, table)
            own = {name: text for name, text in sources.columns.items() if name in model.parameter_names}
            models[scheme] = with_chosen_columns(model, {**chosen_columns(model), **own})
        except InputError as error:
            faults[scheme] = str(error)
    tasks = sources.tasks or (tasks_beside(sources.table) if isinstance(sources.table, Path) else Tasks())
    group = sources.group or (group_beside(sources.table) if isinstance(sources.table, Path) else Group())
    return LoadedCourse(Course(table, models, tasks), schemes, faults, group, {**earlier, **sources.headings})


def with_corrections_of(old: LoadedCourse, sources: Sources) -> tuple[Sources, list[str]]:
    """For a table that takes the place of the old one; and what the instructor should know of the change."""
    headings, notes = carried(old.corrections, old.course.table, partial(_read, sources.table))
    return replace(sources, headings=headings), notes


def _read(table: Source, headings: Corrections) -> VariantTable:
    return read_variants(table, headings) if isinstance(table, Path) else variants_from_text(table, headings)


def is_example(source: Source) -> bool:
    return isinstance(source, Path) and source.parent == EXAMPLE_TABLE.parent


def sources_text(sources: Sources) -> str:
    schemes = {scheme: _stored(source) for scheme, source in sources.schemes.items()}
    corrections = {"columns": dict(sources.columns), "headings": dict(sources.headings)}
    own = {"tasks": sources.tasks and asdict(sources.tasks), "group": sources.group and asdict(sources.group)}
    return json.dumps({"table": _stored(sources.table), "schemes": schemes, **own, **corrections})


def sources_from_text(text: str) -> Sources:
    """The example course, where the text is not from `sources_text`."""
    try:
        kept = json.loads(text)
        schemes = {scheme: _restored(source) for scheme, source in kept["schemes"].items()}
        tasks = kept.get("tasks") or None
        tasks = tasks and Tasks(tuple(Task(**task) for task in tasks["listed"]), tasks["follow_through"])
        group = kept.get("group") or None
        group = group and Group(str(group["name"]), tuple(Student(*map(str, s)) for s in group["students"]))
        corrections = dict(kept["columns"]), dict(kept.get("headings", {}))
        return Sources(_restored(kept["table"]), schemes, *corrections, tasks, group)
    except (ValueError, TypeError, KeyError, AttributeError, InputError):
        return Sources()


def _stored(source: Source) -> list[str]:
    """The examples go by name alone: they move with the installation."""
    if isinstance(source, str):
        return ["text", source]
    return ["example", source.name] if is_example(source) else ["file", str(source)]


def _restored(stored: list[str]) -> Source:
    kind, text = stored
    return str(text) if kind == "text" else EXAMPLE_TABLE.with_name(text) if kind == "example" else Path(text)
