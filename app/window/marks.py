"""A choice of states and arcs, to light up, select or fade."""

from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True)
class Marks:
    states: frozenset[str] = frozenset()
    arcs: frozenset[int] = frozenset()

    @classmethod
    def of(cls, states: Iterable[str] = (), arcs: Iterable[int] = ()) -> "Marks":
        return cls(frozenset(states), frozenset(arcs))

    def __bool__(self) -> bool:
        return bool(self.states or self.arcs)


NO_MARKS = Marks()
