"""A course: a table of variants and a model for each scheme. On disk it is a folder."""

import os
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from app.course.columns import Match, match_columns
from app.course.tasks import TASKS_FILE, Tasks, task_rows
from app.course.variant_values import with_variant
from app.course.variants import Variant, VariantTable, table_rows
from app.files import formats
from app.files.examples import FOLDER
from app.files.tables import write_table
from solvers.common.errors import InputError
from solvers.common.translation import tr
from solvers.model.diagram import Diagram

EXAMPLE_TABLE = FOLDER / "course" / "variants.tsv"


@dataclass(frozen=True)
class Course:
    """`schemes` need not cover the table."""

    table: VariantTable
    schemes: Mapping[str, Diagram] = field(default_factory=dict, hash=False)
    tasks: Tasks = field(default_factory=Tasks)

    @cached_property
    def matches(self) -> dict[str, list[Match]]:
        return {scheme: match_columns(diagram, self.table) for scheme, diagram in self.schemes.items()}

    @property
    def variants(self) -> list[Variant]:
        """Those whose scheme has a model, in the table's order."""
        return [variant for variant in self.table.variants if variant.scheme in self.schemes]

    def model(self, variant: Variant) -> Diagram:
        matches = self.matches[variant.scheme]
        if not matches:
            message = tr("the model's rates are numbers, not parameters, so the table cannot change them")
            raise InputError(f"{variant.name}: {message}")
        return with_variant(self.schemes[variant.scheme], variant, matches)


def scheme_files(table_path: Path, table: VariantTable) -> dict[str, Path]:
    """The models that lie beside a table, named like `scheme-5.sojourn`."""
    paths = {scheme: _scheme_path(table_path, scheme) for scheme in table.schemes}
    return {scheme: path for scheme, path in paths.items() if os.access(path, os.F_OK)}


def course_files(course: Course, table_path: Path) -> list[Path]:
    schemes = (_scheme_path(table_path, scheme) for scheme in course.schemes)
    return [table_path, *schemes, *_tasks_path(course, table_path)]


def write_course(course: Course, table_path: Path) -> None:
    """Write the table in plain form, and the schemes and the tasks beside it."""
    write_table(table_rows(course.table), table_path)
    for scheme, diagram in course.schemes.items():
        formats.save(diagram, _scheme_path(table_path, scheme))
    for path in _tasks_path(course, table_path):
        write_table(task_rows(course.tasks), path)


def file_word(key: str) -> str:
    """A scheme's or a variant's number as part of a file name."""
    return re.sub(r"[^\w.-]", lambda found: f"%{ord(found[0]):02X}", key[:60])


def _tasks_path(course: Course, table_path: Path) -> list[Path]:
    """None for the usual tasks, unless a file there would give others."""
    path = table_path.with_name(TASKS_FILE)
    return [path] if path != table_path and (course.tasks != Tasks() or os.access(path, os.F_OK)) else []


def _scheme_path(table_path: Path, scheme: str) -> Path:
    return table_path.with_name(f"scheme-{file_word(scheme)}.sojourn")
