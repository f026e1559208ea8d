"""Line plots as figures."""

from collections.abc import Sequence
from dataclasses import dataclass

from app.files.figures.figure import Figure
from solvers.model.chain import Floats
from solvers.model.notation import Math


@dataclass(frozen=True, eq=False)
class Series:
    """One curve. It is broken wherever a value is not finite, or not positive on a log axis."""

    name: str | Math
    x: Sequence[float] | Floats
    y: Sequence[float] | Floats
    dashed: bool = False


@dataclass(frozen=True)
class Guide:
    """A thin dashed line across the plot at one value, named in the legend."""

    name: str | Math
    value: float
    vertical: bool = False


@dataclass(frozen=True)
class Plot:
    series: tuple[Series, ...]
    x_label: str | Math = ""
    y_label: str | Math = ""
    log_x: bool = False
    log_y: bool = False
    guides: tuple[Guide, ...] = ()
    width: float = 560.0
    height: float = 280.0


def plot_figure(plot: Plot) -> Figure:
    return Figure(())
