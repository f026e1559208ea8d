"""The typed value of the `life` section: elements, their laws, and the conditions of the analysis."""

from dataclasses import dataclass, field

from solvers.blocks.structure import Block
from solvers.common.translation import translatable

LAW_TITLES = {
    "exponential": translatable("exponential"),
    "normal": translatable("truncated normal"),
    "weibull": translatable("Weibull"),
    "gamma": translatable("gamma"),
    "lognormal": translatable("lognormal"),
}
FIELD_SYMBOLS = {"rate": "λ", "mean": "μ", "sd": "σ", "shape": "k", "scale": "θ", "mu": "μ", "sigma": "σ"}
FIELD_TITLES = {
    "rate": translatable("Failure rate"),
    "mean": translatable("Mean before truncation"),
    "sd": translatable("Standard deviation before truncation"),
    "shape": translatable("Shape"),
    "scale": translatable("Scale"),
    "mu": translatable("Mean of the logarithm"),
    "sigma": translatable("Standard deviation of the logarithm"),
}
RESTORATION_TITLES = {
    "none": translatable("none"),
    "full": translatable("full"),
    "incomplete": translatable("incomplete"),
    "minimal": translatable("minimal"),
}
LIMIT_TITLES = {
    "technical": translatable("Technical"),
    "economic": translatable("Economic"),
    "safety": translatable("Safety"),
    "reliability": translatable("Reliability"),
}


@dataclass(frozen=True)
class LawChoice:
    name: str
    values: tuple[float, ...]  # in the order of LAW_FIELDS
    texts: tuple[str, ...] = field(default=(), compare=False, repr=False)  # the values as they were written


@dataclass(frozen=True)
class Element:
    """A group of `count` like elements."""

    laws: tuple[LawChoice, ...]  # one; under incomplete restoration, one for each life
    restoration: str
    limit: int | None  # restorations allowed; None: any number
    count: int = 1


@dataclass(frozen=True)
class Conditions:
    elapsed: float
    horizons: tuple[float, ...]
    gamma: float
    required: float | None = None  # the γ-percent residual life that the restorations must give
    load: LawChoice | None = None  # of the time between failures of the whole product


@dataclass(frozen=True)
class Product:
    elements: tuple[tuple[str, Element], ...]
    conditions: Conditions
    structure: Block | None = None  # None: all in series
    compared: tuple[float, ...] = ()  # other elapsed times for which K is plotted
    warnings: tuple[str, ...] = ()
