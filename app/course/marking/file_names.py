"""The student and the variant that a file's name gives, in the forms that course systems use."""

import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import PurePosixPath

from app.course.variant_ids import tidy_key
from app.course.variants import Variant, VariantTable
from solvers.common.errors import InputError

# What a course system puts before the student's own name for the file: Moodle, Blackboard, Canvas.
_SYSTEMS = (
    re.compile(r"(?P<who>.+?)_(?P<number>\d+)_assignsubmission(?:_(?:file|onlinetext))?_?(?P<rest>.*)"),
    re.compile(r".+_(?P<who>[^_]+)_attempt_\d{4}(?:-\d\d){5}_?(?P<rest>.*)"),
    re.compile(r"(?P<who>[^\W\d_]+)_(?:(?i:late)_)?\d{4,}_\d{4,}_(?P<rest>.+)"),
)
_VARIANT = r"(?<![^\W\d_])(?:variant|var|v|вариант|варіант|вар|в)[\s._№#-]*"
_SCHEME = r"(?<![^\W\d_])(?:scheme|схема|сх|s)[\s._№#-]*"
_ENDS = r"(?!\d|[.,]\d)"
# The surest first. Three numbers in a row are a date.
_PAIRS = [
    re.compile(pattern, re.I)
    for pattern in (
        rf"{_SCHEME}(?P<scheme>\d+)[\s._,/-]*{_VARIANT}(?P<number>\d+){_ENDS}",
        rf"{_VARIANT}(?P<number>\d+)[\s._,/-]*{_SCHEME}(?P<scheme>\d+){_ENDS}",
        rf"{_VARIANT}(?P<scheme>\d+)[.,_-](?P<number>\d+){_ENDS}",
        rf"(?<!\d)(?<!\d[.,])(?P<scheme>\d+)[.,](?P<number>\d+){_ENDS}",
        r"(?<!\d)(?<!\d[_.,-])(?P<scheme>\d+)[_-](?P<number>\d+)(?!\d|[_.,-]\d)",
    )
]
_NUMBERS = [
    re.compile(pattern, re.I)
    for pattern in (
        rf"{_VARIANT}(?P<number>\d+){_ENDS}",
        r"(?<![^\s_/-])(?<!\d[_-])(?P<number>\d+)(?![^\s_/]|_\d)",
    )
]
_NOT_NAMES = re.compile(
    r"(?<![^\W_])(?:(?:home ?work|hw|report|model|exercise|final|copy|untitled|дз|отч[её]т|звіт|модель)\d*)"
    r"(?![^\W_])|\(\d+\)|\.sojourn",
    re.I,
)
_GROUP = re.compile(
    r"(?<![^\W\d_])(?:group|class|scheme|submissions?|группа|група|гр|схема)(?![^\W\d_])", re.I
)


def sender(name: PurePosixPath) -> str:
    """The student for whom a course system has filed it, if one has."""
    return next((found["who"].replace("_", " ") for part in name.parts for found in _filed(part)), "")


def is_login(name: PurePosixPath) -> bool:
    """Whether `sender` is a user name, as Blackboard and Canvas give; Moodle gives the full name."""
    return bool(sender(name)) and not any(_SYSTEMS[0].fullmatch(part) for part in name.parts)


def sender_key(name: PurePosixPath) -> str:
    """As `sender`, with the number by which Moodle tells namesakes apart."""
    found = next((found for part in name.parts for found in _filed(part)), None)
    return f"{found['who']} {found.groupdict().get('number', '')}" if found else ""


def own_parts(name: PurePosixPath) -> list[str]:
    """Its folders and its name, without extensions and without what a course system has added."""
    parts = [
        re.sub(r"(?i)(?:\.[a-z]\w{1,6}|\.7z)+$", "", p)
        if p.lower().endswith(".zip") or i == len(name.parts)
        else p
        for i, p in enumerate(name.parts, 1)
    ]
    return [next((found["rest"] for found in _filed(part)), part) for part in parts]


def student_in(text: str) -> str:
    """What is left of a name without the variant and words such as “homework”."""
    for pattern in (*_PAIRS, _NUMBERS[0], _NOT_NAMES):
        text = pattern.sub(" ", text)
    return " ".join(text.replace("_", " ").split()).strip(" -,()[]")


def is_group(folder: str) -> bool:
    return bool(_GROUP.search(folder))


def variant_named(text: str, table: VariantTable) -> Variant | None:
    """`5.1`, `Variant 5-1` or `сх5 вар1`; in a table of one scheme, also the number alone."""
    with suppress(InputError):
        return table.variant(text)
    for pattern in (*_PAIRS, *(_NUMBERS if len(table.schemes) == 1 else ())):
        found = dict[str, Variant]()
        for match in pattern.finditer(text):
            numbers = (match.groupdict().get(key) for key in ("scheme", "number"))
            with suppress(InputError):
                variant = table.variant(".".join(tidy_key(number) for number in numbers if number))
                found[variant.key] = variant
        if found:
            return found.popitem()[1] if len(found) == 1 else None
    return None


def variant_of_file(name: PurePosixPath, table: VariantTable) -> Variant | None:
    """From its own name, or else from the nearest folder's."""
    parts = own_parts(name)
    texts = [*reversed(parts), "/".join(parts)]
    return next(filter(None, (variant_named(text, table) for text in texts)), None)


def stated_variant(name: PurePosixPath, table: VariantTable) -> str:
    """What a name gives unmistakably as its variant, whether or not the table has it."""
    patterns = [*_PAIRS[:4], *(_NUMBERS[:1] if len(table.schemes) == 1 else ())]
    found = (pattern.search(part) for part in reversed(own_parts(name)) for pattern in patterns)
    numbers = next((match.groupdict() for match in found if match), {})
    return ".".join(numbers[key] for key in ("scheme", "number") if key in numbers)


def _filed(part: str) -> Iterator[re.Match[str]]:
    return filter(None, (pattern.fullmatch(part) for pattern in _SYSTEMS))
