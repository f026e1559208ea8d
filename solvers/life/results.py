"""The answers about residual life. Infinity is `math.inf`; a value that does not exist is None."""

from dataclasses import dataclass

from solvers.life.elements import Conditions, Element

PROMISED_ERROR = 1e-6


@dataclass(frozen=True)
class OperatingTime:
    """From τ to the next failure."""

    mean: float
    gamma: float | None


@dataclass(frozen=True)
class ResidualLife:
    """From τ to the failure that may not be restored, given that it has not come."""

    survival: tuple[float, ...]
    mean: float
    gamma: float


@dataclass(frozen=True)
class GroupLife:
    """γ-percent times of all `count` elements together: from new, and from τ."""

    life: float
    residual_life: float


@dataclass(frozen=True)
class LoadCorrection:
    probabilities: tuple[float, ...]  # P{Y_j < X_p} for j = 1…l; all 1, and not listed, with no limit
    readiness: tuple[float, ...]
    operating_time: OperatingTime  # from that readiness


@dataclass(frozen=True)
class ElementResult:
    element: Element
    alive: float  # F̄_p(τ), which is K(τ, 0)
    readiness: tuple[float, ...]
    operating_time: OperatingTime
    stationary: OperatingTime | None  # the limit as l and τ grow, where every life has one law
    residual_life: ResidualLife
    group: GroupLife
    load: LoadCorrection | None
    fewest_restorations: int | None  # None also when no life is required
    closed_form: bool  # whether the times to failure needed no numerical convolution
    relative_error: float  # estimate of the largest relative error among these numbers


@dataclass(frozen=True)
class ProductResult:
    readiness: tuple[float, ...]
    unconditional_readiness: tuple[float, ...] | None
    life: float
    residual_life: float
    life_exact: float
    residual_life_exact: float
    life_limited_by: str | None
    residual_life_limited_by: str | None
    relative_error: float
    operating_time: OperatingTime  # until the structure is no longer operable
    operable: float  # the probability that the structure is so at τ


@dataclass(frozen=True)
class Life:
    conditions: Conditions
    elements: dict[str, ElementResult]
    product: ProductResult
    warnings: tuple[str, ...]

    @property
    def relative_error(self) -> float:
        return max(self.product.relative_error, *(result.relative_error for result in self.elements.values()))
