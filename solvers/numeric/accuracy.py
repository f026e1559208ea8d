"""The methods that gave a result, and its relative error."""

import math
from dataclasses import dataclass

import numpy as np

from solvers.common.translation import tr, translatable
from solvers.model.chain import Floats
from solvers.notation.numbers import rounded

# The names are the `method` of the JSON output.
DESCRIPTIONS = {
    "elimination": translatable("GTH elimination"),
    "sparse elimination": translatable("sparse elimination"),
    "gauss-seidel": translatable("Gauss–Seidel iteration"),
    "aggregation": translatable("Gauss–Seidel iteration with aggregation"),
    "exponential": translatable("matrix exponential"),
    "uniformisation": translatable("uniformisation"),
    "chebyshev": translatable("Chebyshev series"),
    "rational krylov": translatable("rational Krylov projection"),
    "implicit steps": translatable("implicit steps of high order"),
    "parts": translatable("independent parts"),
    "bounds": translatable("bounds from the likeliest states"),
    "embedded chain": translatable("embedded chain and mean holding times"),
    "renewal equations": translatable("Markov renewal equations by collocation"),
}
# Parts that are independent until the first failure need not be so in the long run.
_BESIDE_BOUNDS = {"parts": translatable("exact solution where a measure allows it")}
SMALL_CHAIN_ERROR = 1e-12
LARGE_CHAIN_ERROR = 1e-9


@dataclass(frozen=True)
class Accuracy:
    methods: tuple[str, ...] = ()
    error: float = 0.0  # relative: a bound for the direct methods, an estimate for the others
    floor: float = 0.0  # values below it are known only to be below it

    def __or__(self, other: "Accuracy") -> "Accuracy":
        methods = tuple(dict.fromkeys(self.methods + other.methods))
        return Accuracy(methods, max(self.error, other.error), max(self.floor, other.floor))

    @property
    def warnings(self) -> tuple[str, ...]:
        if not self.floor:
            return ()
        floor = rounded(self.floor, 1).plain
        return (tr("Probabilities below {floor} are not resolved: their digits may be wrong.", floor=floor),)

    @property
    def name(self) -> str:
        return ", ".join(self.methods)

    @property
    def description(self) -> str:
        names = DESCRIPTIONS | (_BESIDE_BOUNDS if "bounds" in self.methods else {})
        methods = ", ".join(tr(names[method]) for method in self.methods)
        return tr(
            "{methods}; relative error within {error}", methods=methods, error=rounded(self.error, 1).plain
        )


def resolved(values: Floats, errors: Floats, besides: Floats | float = 0.0) -> tuple[Floats, float]:
    """The values, with 0 for mere noise, and the level below which they lack the promised digits.

    The errors are absolute, and are measured against the values with `besides` added.
    """
    lacking = errors > LARGE_CHAIN_ERROR * np.maximum(values + besides, 0)
    return np.where(values > errors, values, 0), float(errors[lacking].max(initial=0) / LARGE_CHAIN_ERROR)


ELIMINATION = Accuracy(("elimination",), SMALL_CHAIN_ERROR)
SPARSE_ELIMINATION = Accuracy(("sparse elimination",), 1e-11)
EXPONENTIAL = Accuracy(("exponential",), SMALL_CHAIN_ERROR)


def exponential_accuracy(values: Floats, jumps: float) -> Accuracy:
    """Of values from the dense exponential, where `jumps` is the largest exit rate times the time.

    Each squaring adds a few roundings to a rate of decay, and e^(−d) magnifies the error of d by d.
    """
    decay = min(-math.log(values[values > 0].min(initial=1.0)), jumps)
    error = 4e-16 * decay * (math.log2(min(1 + jumps, 1e300)) + 10)
    return EXPONENTIAL | Accuracy(error=math.ceil(error / SMALL_CHAIN_ERROR) * SMALL_CHAIN_ERROR)
