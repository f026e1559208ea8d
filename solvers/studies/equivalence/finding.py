"""One thing that is wrong in a drawn diagram."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Finding:
    """`states` (ids) and `arcs` (indices) are the parts of the drawn diagram to light up."""

    message: str
    states: tuple[str, ...] = ()
    arcs: tuple[int, ...] = ()
