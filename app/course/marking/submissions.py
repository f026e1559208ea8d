"""The files that a class has handed in: in folders and zips, which are read in memory and never unpacked."""

import io
import os
import unicodedata
import zipfile
import zlib
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path, PurePosixPath

from app.course.grading import DIAGRAM_SUFFIXES
from app.files import formats
from app.files.carried_model import MOST_MODEL_BYTES, model_in_report
from app.files.foreign_files import recognised
from app.files.model_file import model_from_text
from app.files.text import decode, likeliest_page, read_bytes
from solvers.common.errors import InputError, place
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.model.diagram import Diagram

MOST_FILES = 5_000
MOST_FILE_BYTES = 64 * 2**20
MOST_UNPACKED_BYTES = 2 * 2**30
# It ends the names of the pages of feedback, which may lie among the work.
FEEDBACK_MARK = "-feedback"
_WORK = {".sojourn", ".pdf", ".docx"}
# Surely someone's homework, though no model can be had from it.
_OTHER_WORK = {".doc", ".odt", ".rtf", ".rar", ".7z", ".tar", ".tgz"}
# A model that a browser or a mail program has renamed.
_MAYBE_WORK = {"", ".json", ".txt", ".bin", ".gz"}
_LITTER = ("__macosx", "thumbs.db", "desktop.ini")
_UTF8_FLAG, _ENCRYPTED_FLAG = 0x800, 0x1
_ZIP_FAULTS = (zipfile.BadZipFile, zlib.error, EOFError, OSError, ValueError, RuntimeError)
_DEEPEST = 3


@dataclass(frozen=True)
class Submission:
    """`name` is its path within the folder, with `/` between its parts and with a zip as a folder."""

    name: PurePosixPath
    diagram: Diagram | None = None  # as it was saved: blocks are not generated
    fault: str = ""
    path: Path | None = None  # None inside a zip


@dataclass
class HandedIn:
    submissions: list[Submission] = field(default_factory=list)
    passed_over: list[PurePosixPath] = field(default_factory=list)


def handed_in(source: Path, progress: Progress, skipped: Collection[Path] = ()) -> HandedIn:
    """From a folder, a zip or one file. A file that cannot be read has a `fault`."""
    reader = _Reader(progress)
    with place(str(source)):
        if os.path.isdir(source):  # noqa: PTH112 (Path.is_dir raises on a name that is too long)
            reader.folder(source, {os.path.realpath(path) for path in skipped})
        elif source.suffix.lower() == ".zip" or not os.access(source, os.R_OK):
            reader.archive(source, PurePosixPath(), 1)
        else:
            reader.file(PurePosixPath(_text(source.name)), _bytes_of(source), source, 0)
    return reader.found


class _Reader:
    def __init__(self, progress: Progress) -> None:
        self.progress, self.found, self.count, self.size = progress, HandedIn(), 0, 0

    def folder(self, root: Path, skipped: Collection[str]) -> None:
        def refused(error: OSError) -> None:
            fault = tr("cannot be read: {reason}", reason=error.strerror or error)
            if Path(error.filename) == root:
                raise InputError(fault)
            self.found.submissions.append(Submission(_within(Path(error.filename), root), fault=fault))

        paths: list[Path] = []
        for parent, folders, files in os.walk(root, onerror=refused):
            folders[:] = [
                f for f in folders if not _is_litter(f) and os.path.realpath(Path(parent, f)) not in skipped
            ]
            paths += [Path(parent, name) for name in files if not _is_litter(name)]
            if len(paths) > MOST_FILES:
                raise _too_many()
        self.count = len(paths)
        for path in paths:
            if os.path.realpath(path) not in skipped:
                self.file(_within(path, root), _bytes_of(path), path, 0)

    def archive(self, source: Path | io.BytesIO, name: PurePosixPath, depth: int) -> None:
        try:
            archive = zipfile.ZipFile(source)
        except (FileNotFoundError, PermissionError) as error:
            raise InputError(tr("cannot be read: {reason}", reason=error.strerror or error)) from error
        except _ZIP_FAULTS as error:
            raise InputError(tr("this zip is damaged or cut short")) from error
        with archive:
            if len(archive.infolist()) > MOST_FILES * 3:
                raise _too_many()
            entries = [
                (inner, entry) for inner, entry in _entries(archive) if not any(map(_is_litter, inner.parts))
            ]
            if self.count + len(entries) > MOST_FILES:
                raise _too_many()
            self.count += len(entries)
            for inner, entry in entries:
                self.file(name / inner, partial(self._unpacked, archive, entry), None, depth)

    def file(self, name: PurePosixPath, content: Callable[[], bytes], path: Path | None, depth: int) -> None:
        self.progress(name.name, None)
        suffix = name.suffix.lower()
        try:
            if suffix == ".zip":
                if depth >= _DEEPEST:
                    raise InputError(tr("zips may lie at most {count} deep", count=_DEEPEST))
                self.archive(path if path and path.is_file() else io.BytesIO(content()), name, depth + 1)
            elif (diagram := _diagram(suffix, content, path)) is None:
                self.found.passed_over.append(name)
            else:
                self.found.submissions.append(Submission(name, diagram, path=path))
        except InputError as error:
            if name.stem.endswith(FEEDBACK_MARK):
                self.found.passed_over.append(name)
                return
            fault = str(error).removeprefix(f"{path}: ")
            self.found.submissions.append(Submission(name, fault=fault, path=path))

    def _unpacked(self, archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> bytes:
        if entry.flag_bits & _ENCRYPTED_FLAG:
            raise InputError(tr("it is protected by a password"))
        if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise InputError(tr("it is packed by an unusual method: unpack the zip first"))
        if entry.file_size > MOST_FILE_BYTES:
            raise InputError(tr("the file is larger than the limit of {size} MB", size=MOST_FILE_BYTES >> 20))
        if self.size + entry.file_size > MOST_UNPACKED_BYTES:
            raise InputError(
                tr("unpacked, the zips are too large: the limit is {size} MB", size=MOST_UNPACKED_BYTES >> 20)
            )
        self.size += entry.file_size
        try:
            with archive.open(entry) as file:
                return file.read(entry.file_size + 1)
        except _ZIP_FAULTS as error:
            raise InputError(tr("this zip is damaged or cut short")) from error


def _too_many() -> InputError:
    return InputError(tr("there are more than {count} files", count=MOST_FILES))


def _bytes_of(path: Path) -> Callable[[], bytes]:
    def read() -> bytes:
        if path.exists() and not path.is_file():  # A pipe would wait for ever.
            raise InputError(tr("this is not an ordinary file"))
        return read_bytes(path, MOST_FILE_BYTES)

    return read


def _diagram(suffix: str, content: Callable[[], bytes], path: Path | None) -> Diagram | None:
    """None for a file that is no homework."""
    if suffix in _OTHER_WORK:
        raise InputError(not_homework())
    if suffix in _MAYBE_WORK or suffix[1:2].isdigit():
        try:
            data = content()
        except InputError:
            return None
        if recognised(data[:10_000]) != ".sojourn":
            return None
    elif suffix in _WORK | DIAGRAM_SUFFIXES:
        data = content()
    else:
        return None
    if data.startswith(b"PK") or b"%PDF-" in data[:1000]:
        return model_in_report(data)
    if suffix in (".pdf", ".docx") and recognised(data[:10_000]) != ".sojourn":
        raise InputError(tr("this document is damaged, cut short or protected by a password"))
    if len(data) > MOST_MODEL_BYTES:
        raise InputError(tr("the file is larger than the limit of {size} MB", size=MOST_MODEL_BYTES >> 20))
    if suffix in DIAGRAM_SUFFIXES - _WORK:
        if path is None or formats.format_of(path).kind is not formats.Kind.CHAIN:
            raise InputError(not_homework())
        return formats.load(path, tell=lambda _: None)
    return model_from_text(decode(data))


def not_homework() -> str:
    return tr("no model can be read from it: ask for the .sojourn file, or a PDF or DOCX report")


def _entries(archive: zipfile.ZipFile) -> Iterator[tuple[PurePosixPath, zipfile.ZipInfo]]:
    """A name that is not marked as UTF-8 is in the packer's code page, which all such names show together."""
    unmarked = [entry for entry in archive.infolist() if not entry.flag_bits & _UTF8_FLAG]
    raw = b"/".join(entry.filename.encode("cp437", "replace") for entry in unmarked)
    page = _names_encoding(raw)
    for entry in archive.infolist():
        name = entry.filename
        if not entry.flag_bits & _UTF8_FLAG:
            name = name.encode("cp437", "replace").decode(page, "replace")
        parts = _text(name).replace("\\", "/").split("/")
        if parts[-1]:
            yield PurePosixPath(*(part for part in parts if part not in ("", ".", ".."))), entry


def _within(path: Path, root: Path) -> PurePosixPath:
    return PurePosixPath(*map(_text, path.relative_to(root).parts))


def _text(name: str) -> str:
    """Composed, as macOS does not keep it; and read as a zip's name where it was unpacked as raw bytes."""
    raw = name.encode("utf-8", "surrogateescape")
    return unicodedata.normalize("NFC", raw.decode(_names_encoding(raw), "replace"))


def _names_encoding(raw: bytes) -> str:
    try:
        raw.decode("utf-8")
    except UnicodeError:
        return likeliest_page(raw, ("cp866", "cp1251", "cp437", "cp852"))
    return "utf-8"


def _is_litter(name: str) -> bool:
    return name.startswith((".", "~$")) or name.casefold() in _LITTER
