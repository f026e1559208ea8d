"""A document as a file, in the format that its extension names."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from app.files.atomic import write_atomically
from app.files.figures.export import known_extension
from app.reports.document import Block, Document, Picture, Table, pieces_of
from solvers.common.translation import tr

EXTENSIONS = (".pdf", ".docx", ".tex", ".html")
CARRYING = (".pdf", ".docx")  # these can hold `Document.model`


def _with_numbered_captions(blocks: Sequence[Block]) -> Iterator[Block]:
    counts: Counter[type] = Counter()
    for block in blocks:
        if isinstance(block, Table | Picture) and block.caption:
            counts[type(block)] += 1
            name = tr("Table {number}.") if isinstance(block, Table) else tr("Figure {number}.")
            block = replace(
                block, caption=(name.format(number=counts[type(block)]), " ", *pieces_of(block.caption))
            )
        yield block


def _numbered(document: Document) -> Document:
    return replace(document, blocks=list(_with_numbered_captions(document.blocks)))


def document_bytes(document: Document, extension: str) -> bytes:
    """The content of a file of one of the EXTENSIONS."""
    # python-docx and Typst are slow to load.
    match known_extension(extension, EXTENSIONS):
        case ".docx":
            from app.reports.formats.word import docx_bytes as write
        case ".tex":
            from app.reports.formats.latex import latex_bytes as write
        case ".html":
            from app.reports.formats.html import html_bytes as write
        case _:
            from app.reports.formats.pdf import pdf_bytes as write
    return write(_numbered(document))


def page_pictures(document: Document, pixels_per_inch: float) -> list[bytes]:
    """A PNG of each page of the PDF."""
    from app.reports.formats.pdf import pdf_pictures

    return pdf_pictures(_numbered(document), pixels_per_inch)


def write_document(document: Document, path: Path) -> None:
    """Write the format that the path's extension names."""
    write_atomically(path, document_bytes(document, path.suffix))
