"""A text file of any length, a block of lines at a time."""

import codecs
import warnings
from collections.abc import Callable, Iterator
from io import BufferedIOBase
from pathlib import Path
from typing import Any

import numpy as np

from app.files.exchange.listed_chain import check_size
from app.files.text import decode, opened, read_text
from solvers.common.errors import InputError, excerpt, place
from solvers.common.progress import Progress
from solvers.common.translation import tr

MOST_BYTES = 4 * 2**30
_FIRST_BLOCK, _BLOCK, _LONGEST_LINE = 2**18, 2**21, 2**27


def read_lines(
    path: Path,
    progress: Progress,
    take_line: Callable[[str], None],
    comments: tuple[str, ...],
    take_block: Callable[[str], bool] = lambda text: False,
    opening: bytes = b"",
) -> None:
    """Offer each block of whole lines to `take_block`; if it declines, hand over the lines one by one.

    Where it can, each block after the first begins with `opening`.
    """
    line, stage = 1, tr("Reading {name}", name=path.name)
    with opened(path, MOST_BYTES) as (file, size):
        for text, done in _blocks(path, file, size, opening):
            progress(stage, done)
            if not take_block(text):
                _each_line(text, line, take_line, comments)
            line += text.count("\n")


def _blocks(path: Path, file: BufferedIOBase, size: int, opening: bytes) -> Iterator[tuple[str, float]]:
    # The first block has the header, and so is read line by line.
    first = _FIRST_BLOCK // 16 if opening else _FIRST_BLOCK
    if size <= 4 * first:
        yield read_text(path), 0.0
        return
    data = file.read(first)
    if b"\0" in data or data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) or b"\n" not in data:
        yield read_text(path), 0.0
        return
    while more := file.read(_BLOCK):
        cut = data.rfind(b"\n" + opening) + 1 or data.rfind(b"\n") + 1
        if len(data) - cut > _LONGEST_LINE:
            raise InputError(tr("this is not a text file"))
        yield decode(data[:cut]), file.tell() / size
        data = data[cut:] + more
    yield decode(data), 1.0


def _each_line(block: str, first: int, take: Callable[[str], None], comments: tuple[str, ...]) -> None:
    """Hand over each line that says something, trimmed. A fault gets the number of its line."""
    for number, raw in enumerate(block.split("\n"), first):
        line = raw.strip()
        if line and not line.startswith(comments):
            try:
                take(line)
            except InputError:
                with place(tr("line {line}", line=number)):
                    raise


def columns(text: str, kinds: str, **options: Any) -> list[Any] | None:
    """The columns of a block of plain numbers, or None when it must be read line by line."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about a block with no numbers
            table = np.loadtxt(text.split("\n"), np.dtype(kinds), comments=None, ndmin=1, **options)
    except (ValueError, OverflowError):
        return None
    return [table[name] for name in table.dtype.names or ()] if len(table) else None


def whole_number(word: str) -> int:
    if not (word.isascii() and word.isdigit() and len(word) < 100):
        raise InputError(tr("expected a whole number, found “{text}”", text=excerpt(word)))
    return int(word)


def state_place(word: str, first: int, size: int | None) -> int:
    """The place of a numbered state. With no `size`, the file has not said how many there are."""
    position = whole_number(word) - first
    if size is None:
        check_size(position + 1)
    elif not 0 <= position < size:
        message = tr(
            "there is no state {number}: the states are numbered {first} to {last}",
            number=excerpt(word),
            first=first,
            last=first + size - 1,
        )
        raise InputError(message)
    return position


def not_a_ctmc(kind: str) -> InputError:
    return InputError(
        tr("this is another kind of model ({kind}), not a continuous-time chain (CTMC)", kind=excerpt(kind))
    )
