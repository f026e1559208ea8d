"""The methods that gave a result, and its relative error."""

from dataclasses import dataclass

from solvers.common.translation import tr, translatable
from solvers.notation.numbers import rounded

# The names are the `method` of the JSON output.
DESCRIPTIONS = {
    "elimination": translatable("GTH elimination"),
    "sparse elimination": translatable("sparse GTH elimination"),
    "gauss-seidel": translatable("Gauss–Seidel iteration"),
    "aggregation": translatable("Gauss–Seidel iteration with aggregation"),
    "exponential": translatable("matrix exponential"),
    "uniformisation": translatable("uniformisation"),
    "chebyshev": translatable("Chebyshev series"),
    "rational krylov": translatable("rational Krylov projection"),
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


ELIMINATION = Accuracy(("elimination",), SMALL_CHAIN_ERROR)
SPARSE_ELIMINATION = Accuracy(("sparse elimination",), 1e-11)
EXPONENTIAL = Accuracy(("exponential",), SMALL_CHAIN_ERROR)
