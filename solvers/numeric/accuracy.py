"""How a result was found and how far it can be trusted."""

from dataclasses import dataclass

from solvers.model.translation import tr, translatable

# The names are the `method` of the JSON output.
DESCRIPTIONS = {
    "elimination": translatable("GTH elimination"),
    "sparse elimination": translatable("sparse GTH elimination"),
    "gauss-seidel": translatable("Gauss–Seidel iteration"),
    "aggregation": translatable("Gauss–Seidel iteration with aggregation"),
    "exponential": translatable("matrix exponential"),
    "uniformisation": translatable("uniformisation"),
    "rational krylov": translatable("rational Krylov projection"),
}
SMALL_CHAIN_ERROR = 1e-12
LARGE_CHAIN_ERROR = 1e-9


@dataclass(frozen=True)
class Accuracy:
    methods: tuple[str, ...] = ()
    error: float = 0.0  # relative: a bound for the direct methods, an estimate for the others

    def __or__(self, other: "Accuracy") -> "Accuracy":
        return Accuracy(tuple(dict.fromkeys(self.methods + other.methods)), max(self.error, other.error))

    @property
    def name(self) -> str:
        return ", ".join(self.methods)

    @property
    def description(self) -> str:
        methods = ", ".join(tr(DESCRIPTIONS[method]) for method in self.methods)
        return tr("{methods}; relative error within {error}", methods=methods, error=f"{self.error:.0e}")


ELIMINATION = Accuracy(("elimination",), SMALL_CHAIN_ERROR)
EXPONENTIAL = Accuracy(("exponential",), SMALL_CHAIN_ERROR)
