"""What a chart shows. The window, its exports and the reports all draw from these values.

Every `str` is plain text; one that is a `Caption` also knows how it is typeset.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Literal

import numpy as np

from graph_editor.palette import PALETTE
from solvers.model.chain import Flags, Floats
from solvers.notation.numbers import Bounded, Probability

if TYPE_CHECKING:
    from app.files.figures.figure import Figure

# Of curves on screen, on white and on a dark background.
COLOURS = ("#2563eb", "#d9570f", "#12855f", "#9340d5", "#c92a6b", "#0b8aa3", "#8a7400", "#5b6472")
DARK_COLOURS = ("#7aa7ff", "#ffa161", "#5fd39a", "#c99cff", "#ff8ab5", "#5ccfe6", "#dcc95a", "#aab2c0")
# In reports: Okabe and Ito's colours, which colour-blind readers can tell apart.
PRINT_COLOURS = (*PALETTE.values(), "#1a1a1a", "#8c6d31")
BAND_OPACITY, ZONE_OPACITY = 0.18, 0.11
# Lengths drawn and skipped in turn, in line widths. The second of each is for when the colours run out.
_DASHES = {"solid": ((), (6.0, 2.0, 1.0, 2.0)), "dashed": ((4.0, 2.0), (1.0, 2.0)), "points": ((), ())}

# The ends of an axis; on a log axis, their decimal logarithms.
Range = tuple[float, float]


@dataclass(frozen=True, eq=False)
class Curve:
    """Points in rising `x`. A value that is not finite, or not positive on a log axis, leaves a gap."""

    name: str
    x: Floats
    y: Floats
    style: Literal["solid", "dashed", "points"] = "solid"
    colour: int | None = None  # a place among the colours; None: the curve's own place in its chart
    band: tuple[Floats, Floats] | None = None  # shaded from the first up to the second
    complement: Floats | None = None  # 1 − y of a probability, computed on its own
    doubts: Sequence[str] = ()  # what must be said wherever it is shown

    @property
    def highest(self) -> float:
        """Of the values that are given."""
        return float(np.nanmax(self.y, initial=-np.inf))

    def value_at(self, place: int) -> float:
        """A line's band holds its value for sure; that of points is only an estimate's spread."""
        if self.band is None or self.style == "points" or not self.band[0][place] <= self.band[1][place]:
            return _value(self.y, self.complement, place)
        bounded = Bounded(self.band[0][place], self.band[1][place])
        return bounded if self.complement is None else Probability(bounded)

    def colour_in(self, colours: Sequence[str]) -> str:
        return colours[(self.colour or 0) % len(colours)]

    @property
    def dashes(self) -> tuple[float, ...]:
        return _DASHES[self.style][(self.colour or 0) // len(COLOURS) % 2]

    def dots(self, drawable: Flags) -> Flags:
        """Which of the drawable points are dots: all of the style "points", or those between two gaps."""
        beside = np.concatenate([[False], drawable, [False]])
        return drawable if self.style == "points" else drawable & ~beside[:-2] & ~beside[2:]


# An instant's caption that ends in this names what follows the instant, and never stands before it.
ONWARD = "→"


@dataclass(frozen=True)
class Guide:
    """A level (`y` alone), an instant (`x` alone) or a point (both), with a caption."""

    text: str
    x: float | None = None
    y: float | None = None


@dataclass(frozen=True)
class Zone:
    """A range of levels, shaded across the chart and named at its left. It does not widen the axis."""

    text: str
    low: float
    high: float
    colour: int  # a place among the colours


@dataclass(frozen=True)
class LineChart:
    title: str = ""
    curves: Sequence[Curve] = ()
    x_label: str = ""
    y_label: str = ""
    guides: Sequence[Guide] = ()
    log_x: bool = False
    log_y: bool = False
    # None: wide enough for every curve, band and guide.
    x_range: Range | None = None
    y_range: Range | None = None
    zones: Sequence[Zone] = ()
    doubts: Sequence[str] = ()  # beside those of its curves

    def __post_init__(self) -> None:
        coloured = (replace(c, colour=i) if c.colour is None else c for i, c in enumerate(self.curves))
        object.__setattr__(self, "curves", tuple(coloured))

    @property
    def x_values(self) -> Floats:
        return np.concatenate([[g.x for g in self.guides if g.x is not None], *(c.x for c in self.curves)])

    @property
    def y_values(self) -> Floats:
        drawn = (values for curve in self.curves for values in (curve.y, *(curve.band or ())))
        return np.concatenate([[g.y for g in self.guides if g.y is not None], *drawn])


@dataclass(frozen=True)
class BarChart:
    title: str
    bars: Sequence[tuple[str, float]]
    doubts: Sequence[str] = ()


@dataclass(frozen=True, eq=False)
class HeatMap:
    """`values[i, j]` belongs to `x[i]` and `y[j]`."""

    title: str
    x_label: str
    y_label: str
    x: Floats
    y: Floats
    values: Floats
    complement: Floats | None = None  # as in `Curve`
    doubts: Sequence[str] = ()

    def value_at(self, column: int, row: int) -> float:
        return _value(self.values, self.complement, (column, row))


@dataclass(frozen=True, eq=False)
class Sketch:
    """A picture that is no plot, such as a shaded block diagram."""

    title: str
    figure: Callable[[float, str], "Figure"]  # for about this width, on paper of this colour


Chart = LineChart | BarChart | HeatMap | Sketch


def doubts_of(chart: Chart) -> list[str]:
    if isinstance(chart, Sketch):
        return []
    curves = chart.curves if isinstance(chart, LineChart) else ()
    return list(dict.fromkeys([*chart.doubts, *(text for curve in curves for text in curve.doubts)]))


def _value(values: Floats, complement: Floats | None, place: int | tuple[int, int]) -> float:
    return float(values[place]) if complement is None else Probability(values[place], complement[place])
