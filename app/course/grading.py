"""Checking students' files against a reference."""

import os
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path, PurePath

from app.files import formats
from solvers.common.errors import InputError
from solvers.common.progress import Progress, fixed_progress, silent
from solvers.common.translation import tr
from solvers.model.diagram import Diagram
from solvers.studies.equivalence.diagram_check import check_reference, compare
from solvers.studies.equivalence.finding import Finding

# Spreadsheets in a folder of work are more likely lists of marks than diagrams.
# A report is checked only when it is named.
_NOT_DIAGRAMS = formats.Kind.TABLE, formats.Kind.REPORT
DIAGRAM_SUFFIXES = {s for each in formats.READ if each.kind not in _NOT_DIAGRAMS for s in each.suffixes}


@dataclass(frozen=True)
class Verdict:
    """A file that could not be read has the reason as its one finding."""

    path: Path
    findings: tuple[Finding, ...]
    readable: bool = True

    @property
    def equivalent(self) -> bool:
        return not self.findings


def answer_files(paths: Iterable[Path], reference: Path | None = None) -> list[Path]:
    """The files named, and the models in the folders named and below them, the reference aside."""
    files: list[Path] = []
    for path in paths:
        files += _models_in(path, reference) if _is_folder(path) else [path]
    return list(dict.fromkeys(files))


def verdicts(
    files: list[Path],
    reference: Diagram,
    progress: Progress = silent,
    load: Callable[[Path], Diagram] = formats.load,
) -> list[Verdict]:
    check_reference(reference)
    found = []
    for done, path in enumerate(files):
        report = fixed_progress(progress, path.name, done / len(files))
        try:
            found.append(Verdict(path, tuple(compare(load(path), reference, report))))
        except InputError as error:
            found.append(Verdict(path, (Finding(str(error).removeprefix(f"{path}: ")),), readable=False))
    return found


def _is_folder(path: Path) -> bool:
    """A name that the system refuses is left for the reader to report."""
    try:
        return path.is_dir()
    except OSError:
        return False


def by_numbers(path: PurePath) -> list[str]:
    """2 comes before 10."""
    return [re.sub(r"\d+", lambda digits: digits[0].zfill(12), part.casefold()) for part in path.parts]


def _models_in(folder: Path, reference: Path | None) -> list[Path]:
    models = [
        path
        for path in sorted(folder.rglob("*"), key=by_numbers)
        if path.suffix.lower() in DIAGRAM_SUFFIXES and not _is_folder(path)
        if not any(part.startswith((".", "__MACOSX")) for part in path.relative_to(folder).parts)
        if reference is None or os.path.realpath(path) != os.path.realpath(reference)
    ]
    if not models:
        raise InputError(tr("{folder}: there are no .sojourn files to check", folder=folder))
    return models
