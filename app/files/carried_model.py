"""The model that a PDF or DOCX report carries.

In a PDF it is an attached file. In a DOCX it is a custom XML part, which editors keep when they save.
"""

import base64
import io
import logging
import re
import zipfile
from pathlib import Path

from app.files.exchange.remarks import Tell, logged
from app.files.model_file import model_from_text, model_text
from app.files.text import decode, read_bytes
from solvers.common.errors import InputError, place
from solvers.common.progress import Progress, silent
from solvers.common.translation import tr
from solvers.model.diagram import Diagram

ATTACHMENT = "model.sojourn"
NAMESPACE = "urn:sojourn:model"
MOST_MODEL_BYTES = 2 * 2**20
_PART = re.compile(r"customXml/item\d+\.xml", re.I)
_ELEMENT = re.compile(rf"{NAMESPACE}[^<>]*>([^<]*)<")
_MOST_PARTS = 100
# Every arc takes more than this in a model file.
_ARC_BYTES = 20


def text_to_carry(diagram: Diagram) -> str:
    """Nothing for a model that is too large."""
    if diagram.undrawn and len(diagram.undrawn.rates.targets) * _ARC_BYTES > MOST_MODEL_BYTES:
        return ""
    content = model_text(diagram).encode("utf-8", "backslashreplace")
    return content.decode() if len(content) <= MOST_MODEL_BYTES else ""


def model_part(text: str) -> bytes:
    """In Base64, which no editor respaces."""
    content = base64.b64encode(text.encode()).decode()
    return f'<?xml version="1.0" encoding="UTF-8"?>\n<model xmlns="{NAMESPACE}">{content}</model>'.encode()


def carries_model(path: Path) -> bool:
    try:
        return path.is_file() and carried_text(read_bytes(path)) is not None
    except (InputError, OSError):
        return False


def read_report(path: Path, progress: Progress = silent, tell: Tell = logged) -> Diagram:
    with place(str(path)):
        return model_in_report(read_bytes(path), progress)


def model_in_report(data: bytes, progress: Progress = silent) -> Diagram:
    if (text := carried_text(data)) is None:
        raise InputError(
            tr("this document carries no model: it is not a report by Sojourn, or the model was left out")
        )
    with place(tr("the model inside")):
        return model_from_text(text, progress)


def carried_text(data: bytes) -> str | None:
    """None when the document has no model. Raises InputError for one that is damaged."""
    try:
        content = _in_docx(data) if data.startswith(b"PK") else _in_pdf(data)
    except InputError:
        raise
    except Exception as error:  # Neither library has one type of error for a damaged file.
        raise InputError(tr("this document is damaged, cut short or protected by a password")) from error
    if content is not None and len(content) > MOST_MODEL_BYTES:
        raise _too_large()
    return None if content is None else decode(content)


def _in_docx(data: bytes) -> bytes | None:
    archive, most = zipfile.ZipFile(io.BytesIO(data)), 3 * MOST_MODEL_BYTES
    parts = [entry for entry in archive.infolist() if _PART.fullmatch(entry.filename)]
    for entry in parts[:_MOST_PARTS]:
        if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            continue
        with archive.open(entry) as part:
            head = part.read(1000)
            if NAMESPACE not in decode(head):
                continue
            if entry.file_size > most:
                raise _too_large()
            found = _ELEMENT.search(decode(head + part.read(most)))
        return base64.b64decode(found[1]) if found else b""
    return None


def _in_pdf(data: bytes) -> bytes | None:
    import pypdf

    # It logs each oddity that it gets past, which would reach the terminal.
    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    for attached in pypdf.PdfReader(io.BytesIO(data)).attachment_list:
        if attached.name.casefold().endswith(".sojourn"):
            return attached.content
    return None


def _too_large() -> InputError:
    return InputError(tr("the model is larger than the limit of {size} MB", size=MOST_MODEL_BYTES >> 20))
