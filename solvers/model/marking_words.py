"""What a label in words says of the units: “all up”, “A and one B down”, “W F”, «отказал A»."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from solvers.model.markings import Marking, failed_units, units_in

_ALL, _LONGEST = -1, 300
_DOWN = re.compile(
    r"down|fail\w*|broken?|faults?|faulty|dead|lost|out|repairs?|repairing|inoperable|ko"
    r"|отказ\w*|неисправ\w*|неработ\w*|слома\w*|ремонт\w*|відмов\w*|несправ\w*|непрац\w*|злама\w*"
)
_UP = re.compile(
    r"up|ok|okay|works?|working|runs?|running|operable|operating|operational|good|sound|fine|alive|intact"
    r"|healthy|active|ок|работ\w*|исправ\w*|норма\w*|прац\w*|справ\w*"
)
# They describe a state, but do not count its failed units.
_VAGUE = re.compile(
    r"standby|spare|reserve|backup|wait\w*|idle|degraded|damaged|partial\w*|reduced|normal|nominal|initial"
    r"|start|new|perfect|stopped|off|резерв\w*|ожида\w*|очіку\w*|начал\w*|почат\w*|поврежд\w*|пошкодж\w*"
)
_FILLER = re.compile(
    r"and|is|are|has|have|the|of|in|under|only|with|units?|components?|elements?|system|state"
    r"|и|і|й|та|в|у|на|из|з|только|лише|[эе]лемент\w*|блок\w*|систем\w*"
)
_COUNTS = {
    word: count
    for count, words in {
        0: "no none nothing zero нет без немає",
        1: "one a single один одна одного",
        2: "two два две дві двух двох",
        3: "three три",
        4: "four четыре чотири",
        _ALL: "all both everything все всё оба обе всі усі обидва обидві",
    }.items()
    for word in words.split()
}
_NOT = ("not", "не")
# A letter for each unit: working, standby, up, good; failed, down; and the same in Russian and Ukrainian.
_UP_LETTERS, _DOWN_LETTERS = "WSUGРИПС+", "FDОВН-−"


class Claim(NamedTuple):
    """So many units of this component, or of any, are in this condition. No number is “some”."""

    name: str | None
    number: int | None
    failed: bool


def claims_in(label: str, names: Sequence[str], size: int) -> list[Claim] | None:
    """None for a label that speaks of no condition; empty for one that does, but cannot be read in full.

    `size` is the number of the system's units.
    """
    if len(label) > _LONGEST or "!" in label:
        return None
    letters = re.sub(r"[\s,;()/]", "", label).upper()
    known = set(_UP_LETTERS + _DOWN_LETTERS) - set(names)
    if len(letters) == size and set(letters) <= known and not _UP.fullmatch(letters.lower()):
        return [Claim(None, sum(c in _DOWN_LETTERS for c in letters), True)]
    words = re.findall(r"\d+|\w+", label)
    if not any(kind.fullmatch(word.lower()) for word in words for kind in (_DOWN, _UP, _VAGUE)):
        return None
    return _claims(words, names)


def holds(claims: Sequence[Claim], marking: Marking, operable: bool) -> bool:
    """Where only failed components are named, the others have not failed."""
    unnamed = failed_units(marking).keys() - {claim.name for claim in claims}
    if unnamed and all(claim.name and claim.failed for claim in claims):
        return False
    for name, count, failed in claims:
        units = Counter(down for own, down in marking if name in (None, own))
        if count is not None:
            fits = units[failed] == (units.total() if count == _ALL else count)
        else:
            fits = bool(units[failed]) if name or failed else operable
        if not fits:
            return False
    return True


def is_definite(claims: Sequence[Claim]) -> bool:
    """“Down” alone is true of many states."""
    return any(claim.name or claim.number is not None for claim in claims)


def _claims(words: Sequence[str], names: Sequence[str]) -> list[Claim]:
    """A condition applies to the units named before it; in a label that begins with one, after it."""
    runs: list[list[tuple[str | None, int | None]]] = [[]]
    conditions: list[bool] = []
    count, negated = None, False
    for word, following in zip(words, [*words[1:], ""], strict=True):
        plain, units = word.lower(), units_in(word, names)
        is_article = word == "a" and bool(re.fullmatch(r"unit|component|element|[A-Z]\w?", following))
        if _DOWN.fullmatch(plain) or _UP.fullmatch(plain):
            runs[-1] += [(None, count)] * (count is not None)
            conditions.append(bool(_DOWN.fullmatch(plain)) != negated)
            runs.append([])
            count, negated = None, False
        elif units and all(name in names for name, _ in units) and not (is_article or word in ("в", "на")):
            runs[-1] += [(name, count) for name, _ in units]
            count = None
        elif plain in _COUNTS or (word.isdecimal() and len(word) < 4):
            if count not in (None, _ALL):
                return []
            count = _COUNTS[plain] if plain in _COUNTS else int(word)
        elif plain in _NOT:
            negated = True
        elif not _FILLER.fullmatch(plain):
            return []
    runs[-1] += [(None, count)] * (count is not None)
    if negated or (runs[0] and runs[-1]):
        return []
    claims: list[Claim] = []
    for run, failed in zip(runs[1:] if runs[-1] else runs[:-1], conditions, strict=True):
        for (name, stated), times in Counter(run or [(None, None)]).items():
            # “Both A and B down” counts the components, and not the units of A.
            both = stated == _ALL and len(run) > 1
            claims.append(
                Claim(name, None if both else times if times > 1 and not stated else stated, failed)
            )
    return claims
