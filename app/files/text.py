"""Bytes to text, in whichever encoding they were saved."""

import codecs
import errno
import gzip
import io
import os
import re
import unicodedata
import zlib
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from solvers.common import limits
from solvers.common.errors import InputError
from solvers.common.translation import tr

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Of those that fit equally well, the first is taken.
CODE_PAGES = (
    *("cp1251", "cp1252", "cp1253", "cp866", "koi8_u", "mac_cyrillic"),
    *("cp1250", "mac_roman", "iso8859_2", "cp852"),
)
_NOT_IN_XML = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")
_GZIP = b"\x1f\x8b"
_SAMPLE, _MOST_WORDS = 200_000, 300
_QUOTES = "«»“”„‘’"
_COMMON_LETTERS = "оеаинтсрвліλμ"
_ALPHABETS = {
    "French": "éèàçêâîôûùëï",
    "German": "üöäß",
    "Spanish": "áéíóúñü",
    "Portuguese": "áéíóúãõçâêôà",
    "Italian": "àèéìòù",
    "Nordic": "åæøäöé",
    "Czech and Slovak": "áéíóúýčďěňřšťůžľĺôä",
    "Polish": "ąćęłńóśźż",
    "Hungarian": "áéíóúöüőű",
    "Croatian and Slovene": "čćđšž",
    "Romanian": "ăâîşţ",
}
# Letters where their languages do not put them: most are č, ř, ě, ń, ő and the like, read as Western.
_MISPLACED = re.compile(
    "[èøæêûë][aeiouáíý]|^[èùòì].|[ìò].|[ùà].|ľ[eií]|^ć[^aeiou]|ñ(?![aeiouáéíóú])|õ(?!e)|[ûêæî]$|ã[^oes]|[aeiou][řěů]$|^[ěůąęń]"
)
_COMMON_SIGNS = set("·×–—«»“”„‘’…°²³¹№\u00a0")


def read_bytes(path: Path, limit: int | None = None) -> bytes:
    """A file's content, unpacked if it is gzipped, or InputError when it cannot be read or is too large."""
    limit = limit or limits.MODEL_FILE_BYTES
    with opened(path, limit) as (file, size):
        # A pipe or a device has no size.
        data = file.read() if size else file.read(limit + 1)
    if len(data) > limit:
        raise _too_large(limit)
    return data


@contextmanager
def opened(path: Path, limit: int) -> Iterator[tuple[io.BufferedIOBase, int]]:
    """A file to read and its size. Of a gzipped file, whatever its name, both are those of its content."""
    if not is_file_name(path):
        raise InputError(tr("cannot be read: {reason}", reason=os.strerror(errno.EINVAL)))
    try:
        if (size := path.stat().st_size) > limit:
            raise _too_large(limit)
        with path.open("rb") as file:
            if not (size and file.peek(2).startswith(_GZIP)):
                yield file, size
                return
            with gzip.GzipFile(fileobj=file) as content:
                # The size that gzip records is not to be trusted, and wraps round at 4 GB.
                while content.read(2**22):
                    if content.tell() > limit:
                        raise _too_large(limit)
                size = content.tell()
                content.rewind()
                yield content, size
    except (gzip.BadGzipFile, EOFError, zlib.error) as error:
        raise InputError(tr("this gzipped file is damaged or cut short")) from error
    except OSError as error:
        raise InputError(tr("cannot be read: {reason}", reason=error.strerror or error)) from error


def is_file_name(path: Path) -> bool:
    """Whether the system can be asked about it at all."""
    try:
        return b"\0" not in os.fsencode(path)
    except UnicodeError:
        return False


def _too_large(limit: int) -> InputError:
    return InputError(tr("the file is larger than the limit of {size} MB", size=limit >> 20))


def read_text(path: Path, limit: int | None = None) -> str:
    return decode(read_bytes(path, limit))


def decode(data: bytes) -> str:
    """The text, with `\\n` for line ends and with no byte-order mark."""
    try:
        text = data.decode(_unicode_encoding(data))
    except UnicodeError:
        text = data.decode(_likeliest_encoding(data[:_SAMPLE]), "replace")
    text = text.lstrip("\ufeff").rstrip("\x1a\x00")
    if "\x00" in text:
        raise InputError(tr("this is not a text file"))
    return text.replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text


def xml_text(text: str) -> str:
    """With a space for each character that XML cannot hold."""
    return _NOT_IN_XML.sub(" ", text)


def _unicode_encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    even, odd = data[:2000:2].count(0), data[1:2000:2].count(0)
    if max(even, odd) > min(len(data), 2000) / 8:
        return "utf-16-be" if even > odd else "utf-16-le"
    return "utf-8"


def _likeliest_encoding(sample: bytes) -> str:
    as_utf8 = sample.decode("utf-8", "replace")
    stray = as_utf8.count("\ufffd")
    if sum(not character.isascii() for character in as_utf8) - stray >= 2 * stray:
        return "utf-8"
    return likeliest_page(sample)


def likeliest_page(sample: bytes, pages: tuple[str, ...] = CODE_PAGES) -> str:
    return max(pages, key=lambda page: _plausibility(sample[:_SAMPLE], page))


def _plausibility(sample: bytes, page: str) -> float:
    """How much the bytes look like words in this code page.

    General detectors misjudge files that are nearly all ASCII, as models and rate tables are: see
    benchmarks/code_pages.py. The scoring is our own. A word loses for mixed alphabets, odd signs or odd
    case, and gains for the commonest letters, or for the accents of the one language that fits best.
    """
    text = sample.decode(page, "replace")
    words = re.findall(
        r"[^\W\d_]*[^\x00-\x7f][^\W\d_]*", re.sub(r"[\x00-\x40\x5b-\x60\x7b-\x7f]+", " ", text)
    )
    counts = Counter(words).most_common(_MOST_WORDS)
    return max(
        sum(count * _word_score(word, alphabet) for word, count in counts) for alphabet in _ALPHABETS.values()
    )


def _word_score(word: str, alphabet: str) -> float:
    foreign = [letter for letter in word if not letter.isascii()]
    odd_signs = sum(not letter.isalpha() and letter not in _COMMON_SIGNS for letter in foreign)
    letters = "".join(letter for letter in word if letter.isalpha())
    scripts = {unicodedata.name(letter, "?").split()[0] for letter in letters} - {"MICRO"}
    all_accents = scripts == {"LATIN"} and len(foreign) > max(1, len(letters) * 0.75)
    odd_case = not (letters.isupper() or letters[1:] == letters[1:].lower())
    if odd_signs or len(scripts) > 1 or all_accents or odd_case:
        return -2 * len(foreign)
    if re.fullmatch("[a-z]{0,2}[²³]", word):
        return 1
    if len(letters) == 1:
        # Alone, a letter is a rate, a component or the hour.
        return 1 if letters in "λμµАВСч" else 0
    common = _COMMON_LETTERS + alphabet
    gain = sum(1 if letter in common else 0.5 * (letter.lower() in common) for letter in foreign)
    # Quotes and dashes stand beside letters, and some code pages have letters in their places.
    signs = sum(sign in _QUOTES for sign in (word[0], word[-1])) + len(re.findall("[a-z]’[a-z]", word))
    return gain + signs - len(_MISPLACED.findall(word.lower()))
