"""Which states of a new drawing stand for each state of an old one: those with the same failed units."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Hashable, Iterator, Mapping

# A state's id to its marking. The first is the state in which nothing has failed.
Markings = Mapping[str, str]
# An old state's id to the new ones that stand for it, the nearest first. Merging and unmerging give several.
Heirs = dict[str, list[str]]
# How many units are in each condition other than the sound one.
Failures = frozenset[tuple[str, int]]
# Words and brackets, each with the number of times that it stands.
_Tree = list[tuple[int, "str | _Tree"]]

_TOKEN = re.compile(r"(?:([0-9]{1,9})×)?(\(|[^\s()]+)|\)")


def heirs_of(old: Markings, new: Markings) -> Heirs:
    before, after = _Reader(old), _Reader(new)
    # When a unit's diagram gets another start, neither that state of it nor the former one is passed over.
    before.at_start, after.at_start = before.at_start - after.later, after.at_start - before.later
    heirs: Heirs = {}
    # The second round lets a plain unit's failure stand for that of the diagram which takes its place.
    for key in (_Reader.failures, _Reader.failed_names):
        taken = {heir for found in heirs.values() for heir in found}
        olds = _grouped([state for state in old if state not in heirs], before, key)
        news = _grouped([state for state in new if state not in taken], after, key)
        for shared in olds.keys() & news.keys():
            heirs |= _paired(olds[shared], news[shared], before, after)
    return {state: heirs[state] for state in old if state in heirs}


def failures_of(markings: Markings) -> dict[str, Failures]:
    reader = _Reader(markings)
    return {state: reader.failures(state) for state in markings}


def brief_markings(markings: Markings, names: Collection[str]) -> dict[str, str]:
    """Such as `2×Gen, Pump:worn`: only what is not sound, and so empty for the first state.

    A label that lists other things than the units with these `names` is left out.
    """
    reader, briefs = _Reader(markings), {}
    for state, marking in markings.items():
        places = {word: place for place, word in enumerate(words_of(marking))}
        if places and all(unit_name(word) in names for word in places):
            failures = sorted(reader.failures(state), key=lambda failure: places[failure[0]])
            briefs[state] = ", ".join(f"{n}×" * (n > 1) + word.lstrip("!") for word, n in failures)
    return briefs


def unit_name(word: str) -> str:
    """`A` of `!A*`, of `!A?2` and of `A:worn`."""
    return word.lstrip("!").partition(":")[0].partition("?")[0].rstrip("*")


def words_of(marking: str) -> list[str]:
    return [word for word, _ in _words(_tree(marking)) if word != "…"]


def marked_count(marking: str, mark: str) -> int:
    """How many of its failed units bear this mark."""
    return sum(times for word, times in _words(_tree(marking)) if word[0] == "!" and mark in word)


def _grouped(
    states: list[str], reader: _Reader, key: Callable[[_Reader, str], Hashable]
) -> dict[Hashable, list[str]]:
    groups = defaultdict(list)
    for state in states:
        groups[key(reader, state)].append(state)
    return groups


def _paired(olds: list[str], news: list[str], before: _Reader, after: _Reader) -> Heirs:
    """States with the same failures are told apart by where in the structure those are."""
    heirs: Heirs = {}
    for key in (_Reader.text, _Reader.grouping, _Reader.places):
        free = _grouped([state for state in news if [state] not in heirs.values()], after, key)
        for shared, alike in _grouped([state for state in olds if state not in heirs], before, key).items():
            if len(alike) == len(free.get(shared, ())) == 1:
                heirs[alike[0]] = free[shared]
    if len(olds) == 1:
        return {olds[0]: list(dict.fromkeys([*heirs.get(olds[0], ()), *news]))}
    return dict.fromkeys(olds, news) if len(news) == 1 else heirs


class _Reader:
    def __init__(self, markings: Markings) -> None:
        self._markings = markings
        self._trees = {state: _tree(text) for state, text in markings.items()}
        self.at_start = set(words_of(next(iter(markings.values()), "")))
        self.later = {word for tree in self._trees.values() for word, _ in _words(tree)} - self.at_start

    def text(self, state: str) -> str:
        return self._markings[state]

    def failures(self, state: str) -> Failures:
        return self._counted(state, str)

    def failed_names(self, state: str) -> Failures:
        return self._counted(state, lambda word: word.partition(":")[0])

    def grouping(self, state: str) -> str:
        """The marking less all that is sound."""
        return self._pruned(self._trees[state])

    def places(self, state: str) -> tuple[tuple[str, int], ...]:
        """Each failure, with the number of like units before it."""
        seen: Counter[str] = Counter()
        found = []
        for word, times in _words(self._trees[state]):
            found += [] if self._is_sound(word) else [(word, seen[unit_name(word)])]
            seen[unit_name(word)] += times
        return tuple(found)

    def _is_sound(self, word: str) -> bool:
        return word == unit_name(word) or word in self.at_start

    def _counted(self, state: str, spelled: Callable[[str], str]) -> Failures:
        counts: Counter[str] = Counter()
        for word, times in _words(self._trees[state]):
            counts[spelled(word)] += 0 if self._is_sound(word) else times
        return frozenset((+counts).items())

    def _pruned(self, tree: _Tree) -> str:
        counts: Counter[str] = Counter()
        for times, part in tree:
            if isinstance(part, str):
                counts[part] += 0 if self._is_sound(part) else times
            elif inner := self._pruned(part):
                counts[f"({inner})"] += times
        return " ".join(f"{times}×{part}" for part, times in sorted((+counts).items()))


def _tree(marking: str) -> _Tree:
    opened: list[_Tree] = [[]]
    for token in _TOKEN.finditer(marking):
        times = int(token[1] or 1)
        if token[2] == "(" and len(opened) < 100:
            inner: _Tree = []
            opened[-1].append((times, inner))
            opened.append(inner)
        elif token[2]:
            opened[-1].append((times, token[2]))
        elif len(opened) > 1:
            opened.pop()
    return opened[0]


def _words(tree: _Tree, copies: int = 1) -> Iterator[tuple[str, int]]:
    for times, part in tree:
        yield from [(part, copies * times)] if isinstance(part, str) else _words(part, copies * times)
