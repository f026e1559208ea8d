"""Which units have failed in each state, read from the states' labels."""

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from itertools import accumulate, pairwise

from solvers.expressions.names import marking_pieces
from solvers.model.diagram import Diagram

_UNIT = re.compile(r"(!?)(\w+)")
_MARKING = re.compile(r"[\s(),;]*(?:!?\w+(?:[\s(),;]+|(?=!)|$))+")
_HIDDEN = re.compile(r"(!\w+)(\?\d*)?")
_LONGEST = 300
_OVERLINED = re.compile(r"((?:[^\W\d_][\u0304\u0305])+)")
_COUNTED = re.compile(r"(?<![\w!])(\d{1,2})\s*[×·*]?\s*(!?[^\W\d]\w*)")
_TWINS = str.maketrans("АВСЕНКМОРТХ¬~", "ABCEHKMOPTX!!")

# Each unit's name, and whether it has failed.
Marking = tuple[tuple[str, bool], ...]


def markings_of(diagram: Diagram) -> dict[str, Marking]:
    """Of the states whose labels list the same units as most do; none unless some unit is marked as failed.

    A hidden failure, `!A?` or `!A?2`, is a failure.
    Where the labels give the units in different orders, the order means nothing, and they are sorted.
    """
    listed = {
        state_id: tuple((name, bool(bar)) for bar, name in _UNIT.findall(label))
        for state_id, label in _spaced_labels(diagram).items()
        if _MARKING.fullmatch(label)
    }
    units = {state_id: tuple(sorted(name for name, _ in marking)) for state_id, marking in listed.items()}
    barred = Counter(units[state_id] for state_id, marking in listed.items() if failed_units(marking))
    if not barred:
        return {}
    usual = barred.most_common(1)[0][0]
    kept = {state_id: marking for state_id, marking in listed.items() if units[state_id] == usual}
    if len({tuple(name for name, _ in marking) for marking in kept.values()}) == 1:
        return kept
    if any("(" in diagram.state(state_id).label for state_id in kept):
        return {}
    return {state_id: tuple(sorted(marking)) for state_id, marking in kept.items()}


def hidden_marks(label: str) -> tuple[str, ...]:
    """What follows each failed unit, such as `?2`, or "" for a known failure. Empty if none is hidden."""
    marks = tuple(mark for _, mark in _HIDDEN.findall(label))
    return marks if any(marks) else ()


def _spaced_labels(diagram: Diagram) -> dict[str, str]:
    """Units that are run together, as in `A!BC`, are parted wherever a bar begins or ends in any state."""
    labels = {state.id: _HIDDEN.sub(r"\1", state.label.strip()) for state in diagram.states}
    joined = {state_id: label for state_id, label in labels.items() if re.fullmatch(r"[!\w]+", label)}
    cuts: dict[str, set[int]] = {}
    for label in joined.values():
        ends = accumulate(len(text) for text, _ in marking_pieces(label))
        cuts.setdefault(label.replace("!", ""), {0}).update(ends)
    for state_id, label in joined.items():
        word = label.replace("!", "")
        barred = [failed for text, failed in marking_pieces(label) for _ in text]
        if len(barred) == len(word):
            units = pairwise(sorted(cut for cut in cuts[word] if cut <= len(word)))
            labels[state_id] = " ".join("!" * barred[start] + word[start:end] for start, end in units)
    return labels


def units_in(label: str, names: Sequence[str]) -> Marking:
    """A label as a student may write it, where the components are known: `A1 !A2`, `ĀB`, `2×A ¬B`, `a!ab`.

    A unit has its component's name. Any other word stays as it is. A very long label has no units.
    """
    if len(label) > _LONGEST:
        return ()
    label = _OVERLINED.sub(r"!\1", unicodedata.normalize("NFD", label))
    label = unicodedata.normalize("NFKC", re.sub("[\u0304\u0305]", "", label)).translate(_TWINS)
    label = _COUNTED.sub(lambda found: f" {found[2]} " * int(found[1]), label)
    if len(label) > 3 * _LONGEST:
        return ()
    known = {name.translate(_TWINS).upper().translate(_TWINS): name for name in names}
    unit = re.compile(f"(!?)({'|'.join(map(re.escape, sorted(known, key=len, reverse=True)))})(?:_?\\d+)?")
    units: list[tuple[str, bool]] = []
    for word in re.findall(r"[!\w]+", label):
        plain = word.upper().translate(_TWINS)
        if not unit.sub("", plain):
            units += [(known[name], bool(bar)) for bar, name in unit.findall(plain)]
        else:
            units += [(name, bool(bar)) for bar, name in _UNIT.findall(word)]
    return tuple(units)


def failed_units(marking: Marking) -> Counter[str]:
    return Counter(name for name, failed in marking if failed)
