"""Finding a student in the class list, however a file spells the name."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache

from app.course.class_list import Copy
from app.course.variants import Variant

_MOST_WORDS = 8


def listed_as(name: str, dealt: Sequence[Copy]) -> list[Copy]:
    """Namesakes are all given. A shortened name counts only if it fits one person."""
    if exact := [copy for copy in dealt if _is_spelling(name, copy.student)]:
        return exact
    near = [copy for copy in dealt if same_person(name, copy.student)]
    return near if len({copy.student for copy in near}) == 1 else []


def same_person(first: str, second: str) -> bool:
    """“Lee Ann”, “leeann”, “A. Lee” and “Ann Mary Lee” may all be Ann Lee; “Lee” alone is not enough."""
    if _is_spelling(first, second):
        return True
    short, long = sorted((_words(first), _words(second)), key=len)
    if len(short) < 2 or not any(len(word) > 1 and word in long for word in short):
        return False
    left = [word for word in long if word not in short]
    for word in (word for word in short if word not in long):
        fitting = [other for other in left if word.startswith(other) or other.startswith(word)]
        if not fitting or word.isdecimal():
            return False
        left.remove(fitting[0])
    return True


def absent(dealt: Sequence[Copy], senders: Sequence[tuple[str, Variant | None]]) -> list[Copy]:
    """Those who sent nothing. `senders` has a name and a variant for each student who sent something."""
    left, unplaced = list(dealt), list[list[Copy]]()
    for name, variant in senders:
        named = listed_as(name, dealt)
        if own := next((copy for copy in named if copy.variant == variant and copy in left), None):
            left.remove(own)
        else:
            unplaced.append(named)
    for named in unplaced:
        if own := next((copy for copy in named if copy in left), None):
            left.remove(own)
    return left


def _is_spelling(first: str, second: str) -> bool:
    return not _spellings(first).isdisjoint(_spellings(second))


@lru_cache(maxsize=8_192)
def _spellings(name: str) -> frozenset[str]:
    """Canvas runs the surname and the name together."""
    words = _words(name)
    turns = ("".join(words[i:] + words[:i]) for i in range(len(words)))
    return frozenset([" ".join(sorted(words)) or name, *turns])


@lru_cache(maxsize=8_192)
def _words(name: str) -> tuple[str, ...]:
    plain = re.sub("[\u0300-\u036f'’ʼ]", "", unicodedata.normalize("NFKD", name.casefold()))
    return tuple(re.findall(r"[^\W_]+", plain)[:_MOST_WORDS])
