"""What a plot draws, as data."""

from dataclasses import dataclass
from typing import Literal

from solvers.model.chain import Floats


@dataclass(frozen=True, eq=False)
class Curve:
    """Points in rising `x`; a jump is two points at one `x`, and NaN leaves a gap."""

    name: str
    x: Floats
    y: Floats
    style: Literal["solid", "dashed", "points"] = "solid"
    colour: int | None = None  # a place in the theme's series; None: the curve's own place
    band: tuple[Floats, Floats] | None = None  # shaded from the first up to the second


@dataclass(frozen=True)
class Guide:
    """A level (`y` alone), an instant (`x` alone) or a point (both), with a caption."""

    text: str
    x: float | None = None
    y: float | None = None
    colour: int | None = None  # None: grey
