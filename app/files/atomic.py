"""Writing a file so that a failure leaves the old one whole."""

import errno
import os
import secrets
import shutil
from collections.abc import Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from app.files.text import is_file_name
from solvers.common.errors import InputError
from solvers.common.translation import tr


def write_atomically(path: Path, data: bytes | str) -> None:
    """Text is written as UTF-8. Raises InputError with the system's reason."""
    with _replacing(path) as file:
        file.write(data.encode("utf-8", "backslashreplace") if isinstance(data, str) else data)


def write_together(files: Mapping[Path, Iterable[str]]) -> None:
    """Write each file from its pieces of text. No file is replaced until all are written."""
    with ExitStack() as drafts:
        for path, pieces in files.items():
            if os.path.isdir(path):  # noqa: PTH112 (Path.is_dir raises on a name that is too long)
                raise InputError(tr("cannot write {path}: it is a folder", path=path))
            file = drafts.enter_context(_replacing(path))
            file.writelines(piece.encode("utf-8", "backslashreplace") for piece in pieces)
            file.flush()


def make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise cannot_write(folder, error) from error


def cannot_write(path: Path, error: OSError) -> InputError:
    return InputError(tr("cannot write {path}: {reason}", path=path, reason=error.strerror or error))


@contextmanager
def _replacing(path: Path) -> Iterator[BinaryIO]:
    """A file to write, which takes the place of `path` only when the block ends well."""
    if not is_file_name(path):
        raise cannot_write(path, OSError(errno.EINVAL, os.strerror(errno.EINVAL)))
    target = Path(os.path.realpath(path))
    draft = target.parent / f".{target.name[:40]}.{secrets.token_hex(4)}.tmp"
    try:
        # Renaming would get round a file's own write protection.
        if target.exists() and not os.access(target, os.W_OK):
            raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
        with draft.open("xb") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        with suppress(OSError):
            shutil.copymode(target, draft)
        draft.replace(target)
    except OSError as error:
        raise cannot_write(path, error) from error
    finally:
        with suppress(OSError):
            draft.unlink()
