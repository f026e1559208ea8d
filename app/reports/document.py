"""A document as data. Every `str` in it is plain text, whatever characters it holds."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from string import Formatter

from app.files.figures.figure import Figure
from solvers.notation.nodes import Math

_LEADING_LINES, _LAST_LINES = 2, 16

# Words, notation, or a run of both. Numbers go in as notation, which gives them the decimal mark.
Inline = str | Math | tuple[str | Math, ...]


@dataclass(frozen=True)
class Heading:
    text: str
    level: int = 1  # 1 to 3


@dataclass(frozen=True)
class Paragraph:
    text: Inline


@dataclass(frozen=True)
class Remark:
    """A paragraph set apart: a warning, or why something is missing."""

    text: Inline


@dataclass(frozen=True)
class Formula:
    """Displayed notation, broken across lines where it is long. An `answer` is framed."""

    math: Math
    answer: bool = False


@dataclass(frozen=True)
class Equations:
    """A system: one equation below another."""

    lines: Sequence[Math]


@dataclass(frozen=True)
class Table:
    """Captions of tables and pictures are numbered when the document is written."""

    header: Sequence[Inline]
    rows: Sequence[Sequence[Inline]]
    caption: Inline = ""


@dataclass(frozen=True)
class Picture:
    """A figure at `zoom` times its own size, or smaller where the page needs it."""

    figure: Figure
    caption: Inline = ""
    zoom: float = 1.0


Block = Heading | Paragraph | Remark | Formula | Equations | Table | Picture


@dataclass(frozen=True)
class Document:
    """Written in the current language. `byline` holds the lines under the title."""

    title: str
    blocks: Sequence[Block]
    byline: Sequence[str] = ()
    author: str = ""  # for the file's properties
    model: str = ""  # the text of a model file, which a PDF or a DOCX carries unseen


def sentence(template: str, /, **fields: str | Math) -> tuple[str | Math, ...]:
    """Words with notation in their {named} fields: `sentence(tr("So {a} holds."), a=math)`."""
    pieces = (
        piece
        for words, name, _, _ in Formatter().parse(template)
        for piece in (words, fields[name] if name else "")
    )
    return tuple(piece for piece in pieces if piece != "")


def pieces_of(text: Inline) -> tuple[str | Math, ...]:
    return text if isinstance(text, tuple) else (text,)


def with_leads(blocks: Sequence[Block]) -> Iterator[tuple[Block, bool]]:
    """Each block, and whether it leads into the next and so must stay on its page."""
    ending = _ending(blocks)
    for place, (before, block, after) in enumerate(
        zip([None, *blocks], blocks, [*blocks[1:], None], strict=False)
    ):
        between_headings = (
            isinstance(before, Heading) and isinstance(after, Heading) and after.level > before.level
        )
        if after and place >= ending:
            yield block, True
        elif isinstance(block, Equations):
            yield block, isinstance(after, Formula) and after.answer and len(block.lines) <= _LEADING_LINES
        else:
            yield block, between_headings or isinstance(after, Formula | Equations | Picture | Table)


def _ending(blocks: Sequence[Block]) -> int:
    """Where the last lines start. They stay together, so that the last page does not hold just one or two."""
    start, lines = len(blocks), 0
    while start and isinstance(block := blocks[start - 1], Paragraph | Formula | Equations):
        lines += len(block.lines) if isinstance(block, Equations) else 1
        if lines > _LAST_LINES:
            break
        start -= 1
    return start
