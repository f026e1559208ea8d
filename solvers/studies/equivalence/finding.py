"""One thing that is wrong in a drawn diagram."""

from dataclasses import dataclass, field


@dataclass(frozen=True)
class Finding:
    """`states` (ids) and `arcs` (indices) are the parts of the drawn diagram to light up."""

    message: str
    states: tuple[str, ...] = ()
    arcs: tuple[int, ...] = ()
    # How many faults it counts for in a mark. A missing state takes its arcs with it.
    weight: int = field(default=1, compare=False)
    # Of a wrong rate: how many times as great the expected one is, where that is a whole number.
    times: int = field(default=0, compare=False)
