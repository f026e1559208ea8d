"""Ordinary lumping: merging the states that behave alike, keeping the operable marks.

A partition is lumpable when all states of a class have the same total rate into each other class.
`like_states` starts from operable and failed, and splits classes by those totals until none splits.
That takes at most n passes over the arcs, and is exact for exact weights.

References: Buchholz, "Exact and ordinary lumpability in finite Markov chains", J. Appl. Probab. 31
(1994); Derisavi, Hermanns and Sanders, "Optimal state-space lumping in Markov chains", Inf. Process.
Lett. 87 (2003), for partition refinement.
"""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass

from solvers.studies.equivalence.symbol_values import Weight

Row = dict[int, Weight]


@dataclass(frozen=True)
class Process:
    """States 0…n−1. `rows[i][j]` is the weight of all arcs i → j together, never zero."""

    rows: Sequence[Row]
    operable: Sequence[bool]
    start: Sequence[Weight]

    def __len__(self) -> int:
        return len(self.rows)

    def sources(self) -> list[list[int]]:
        """For each state, those with an arc into it."""
        sources: list[list[int]] = [[] for _ in self.rows]
        for source, row in enumerate(self.rows):
            for target in row:
                sources[target].append(source)
        return sources


def summed(row: Row, classes: Sequence[int]) -> Row:
    """The row's weight into each class."""
    totals: Row = {}
    for target, weight in row.items():
        totals[classes[target]] = totals.get(classes[target], 0) + weight
    return totals


def lumped(process: Process) -> tuple[Process, list[int]]:
    """The smallest process of the same behaviour, and where each state went in it."""
    places = list(range(len(process)))
    while True:
        classes = like_states(process)
        if len(set(classes)) == len(process):
            return process, places
        process, places = _quotient(process, classes), [classes[place] for place in places]


def like_states(process: Process) -> list[int]:
    """Classes of states with one operable mark and equal rates into every class.

    Rates within a class count too: a stray arc between two like states must set them apart.
    """
    classes = _numbered(process.operable)
    while True:
        rows = (frozenset(summed(row, classes).items()) for row in process.rows)
        finer = _numbered(list(zip(classes, rows, strict=True)))
        if finer == classes:
            return classes
        classes = finer


def same_process(first: Process, second: Process) -> bool:
    """Whether each state of one has its like in the other, with the same share of the start."""
    first, second = lumped(first)[0], lumped(second)[0]
    size, classes = len(first), _joint_classes(first, second)
    starts = dict(zip(classes[:size], first.start, strict=True))
    return starts == dict(zip(classes[size:], second.start, strict=True))


def counterparts(first: Process, second: Process) -> list[list[int]] | None:
    """For each state of the first, those of the second that behave like it; None if any has none."""
    (first, own), (second, theirs) = lumped(first), lumped(second)
    classes, members = _joint_classes(first, second), dict[int, list[int]]()
    for state, place in enumerate(theirs):
        members.setdefault(classes[len(first) + place], []).append(state)
    found = [members.get(classes[place], []) for place in own]
    return found if all(found) else None


def _joint_classes(first: Process, second: Process) -> list[int]:
    moved = [{target + len(first): weight for target, weight in row.items()} for row in second.rows]
    return like_states(Process([*first.rows, *moved], [*first.operable, *second.operable], ()))


def _numbered(keys: Sequence[Hashable]) -> list[int]:
    numbers: dict[Hashable, int] = {}
    return [numbers.setdefault(key, len(numbers)) for key in keys]


def _quotient(process: Process, classes: list[int]) -> Process:
    members = dict(zip(classes, range(len(process)), strict=True))
    rows = [summed(process.rows[state], classes) for state in members.values()]
    start = summed(dict(enumerate(process.start)), classes)
    return Process(
        [{target: weight for target, weight in row.items() if target != own} for own, row in enumerate(rows)],
        [process.operable[state] for state in members.values()],
        list(start.values()),
    )
