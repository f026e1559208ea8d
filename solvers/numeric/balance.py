"""The steady state of an irreducible chain, by the method that suits its size and shape."""

from solvers.model.chain import Rates
from solvers.model.progress import Progress
from solvers.numeric import elimination
from solvers.numeric.accuracy import ELIMINATION, Accuracy
from solvers.numeric.wide import Wide


def balance(rates: Rates, progress: Progress) -> tuple[Wide, Accuracy]:
    """The steady state up to a factor."""
    return elimination.weights(rates.dense(), progress), ELIMINATION
