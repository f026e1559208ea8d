"""The steady state of a large discrete chain that is known only by its action on a vector.

Each round applies the chain once, and then corrects the vector by GMRES on x·(I − C) = 0, with every state
scaled by its own probability, so that a small one counts as much as a large one. The result has passed
through the chain last, and that pass changed no state by more than its rounding. The error is estimated as
that change over the least singular value that the Arnoldi process has seen.

References: Saad and Schultz, "GMRES", SIAM J. Sci. Stat. Comput. 7 (1986); Stewart, Introduction to the
Numerical Solution of Markov Chains (1994), chapter 4.
"""

from collections.abc import Callable

import numpy as np

from solvers.common.errors import AccuracyError
from solvers.common.translation import tr
from solvers.model.chain import Floats, Indices
from solvers.numeric.accuracy import LARGE_CHAIN_ERROR, Accuracy

_TINY, _UNIMPORTANT = 1e-250, 1e-40
_ROUNDING, _GOAL = 4e-16, 2e-11
_PLAIN_PASSES, _QUICKLY, _ROUGH = 3, 0.05, 0.1
# While a pass can multiply a probability by more, no correction is tried.
_FAR_OUT = 1e3
_DIMENSION, _REDUCTION, _LEAST_SHARE, _MOST_CORRECTIONS = 120, 1e-7, 1e-3, 18


def settled(
    advance: Callable[[Floats], Floats],
    start: Floats,
    labels: Indices,
    guess: Callable[[], Floats | None],
    most_passes: float,
) -> tuple[Floats, Accuracy]:
    """Each closed class, as `labels` numbers them, keeps its probability at the start.

    `guess` is asked for the rough sizes of the probabilities, once plain passes prove slow.
    """
    masses, vector = np.bincount(labels, start), start

    def restarted(rough: Floats) -> Floats:
        return advance(rough * (masses / np.maximum(np.bincount(labels, rough), _TINY))[labels])

    passes, gap, last_change, floor, corrections, has_guessed = 0, 1.0, np.inf, _TINY, 0, False
    while passes <= most_passes and corrections < _MOST_CORRECTIONS:
        following, passes = advance(vector), passes + 1
        scale = np.maximum(np.maximum(vector, following), floor)
        change = float((abs(following - vector) / scale).max())
        error = (change + _ROUNDING) / gap
        if error <= _GOAL or (corrections and change > last_change / 2 and error <= LARGE_CHAIN_ERROR):
            unresolved = floor > _TINY and bool(((vector > 0) & (vector < floor)).any())
            return vector, Accuracy((), max(error, _GOAL), floor if unresolved else 0.0)
        if passes < _PLAIN_PASSES or (change < _QUICKLY * last_change and not corrections):
            vector = following
        elif change > _ROUGH and not has_guessed:
            rough, has_guessed = guess(), True
            vector = following if rough is None else restarted(rough)
        elif change > _ROUGH and (advance(scale) > _FAR_OUT * scale).any():
            vector, passes = following, passes + 1
        else:
            residual = (following - vector) / scale
            correction, least, used = _correction(advance, residual, scale, most_passes - passes)
            passes, corrections = passes + used + 1, corrections + 1
            # The singular values mean nothing while the scale is far out.
            gap = min(gap, least) if change < _ROUGH else least
            vector = restarted(np.maximum(vector + correction * scale, following * _LEAST_SHARE))
            floor = _UNIMPORTANT if corrections > _MOST_CORRECTIONS / 3 else floor
        last_change = change
    raise AccuracyError(
        tr("no answer can be given: the cycle of these {count} states does not settle", count=len(start))
    )


def _correction(
    advance: Callable[[Floats], Floats], residual: Floats, scale: Floats, most_passes: float
) -> tuple[Floats, float, int]:
    """The scaled correction, the least singular value, and the passes used."""
    size = float(np.linalg.norm(residual))
    most = int(max(min(_DIMENSION, most_passes, len(scale)), 1))
    basis, hessenberg = np.zeros((most + 1, len(scale))), np.zeros((most + 1, most))
    basis[0] = residual / size
    # Below its rounding a residual has no direction, and would only hide the true singular values.
    enough = max(_REDUCTION, 10 * _ROUNDING * np.sqrt(len(scale)) / size)
    for count in range(1, most + 1):
        new = basis[count - 1] - advance(basis[count - 1] * scale) / scale
        for _ in range(2):
            weights = basis[:count] @ new
            new -= weights @ basis[:count]
            hessenberg[:count, count - 1] += weights
        hessenberg[count, count - 1] = length = np.linalg.norm(new)
        matrix, wanted = hessenberg[: count + 1, :count], np.eye(1, count + 1)[0]
        steps, _, _, singular = np.linalg.lstsq(matrix, wanted)
        if np.linalg.norm(matrix @ steps - wanted) <= enough or length <= 1e-14:
            break
        basis[count] = new / length
    return size * steps @ basis[:count], max(float(singular[-1]), 1e-300), count
