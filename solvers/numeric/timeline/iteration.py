"""The steady state of a large discrete chain C that is known only by its action on a vector.

Plain passes come first. If they are slow, the vector is corrected by GMRES on x·(I − C) = 0, with every state
scaled by its own probability, so that a small one counts as much as a large one. If that is slow too, it is
preconditioned with the chain of averaged rates Q: a mode that decays by e⁻ᵃ in a cycle needs the factor
1/(1 − e⁻ᵃ), which is near 1 + 1/a, so I + (−Q)⁻¹ serves, by an incomplete LU.

The error is estimated as the last pass's change, preconditioned if need be and with its rounding, over the
least singular value that the Arnoldi process has seen.

References: Saad and Schultz, "GMRES", SIAM J. Sci. Stat. Comput. 7 (1986); Stewart, Introduction to the
Numerical Solution of Markov Chains (1994), chapter 4.
"""

from collections.abc import Callable

import numpy as np

from solvers.common.errors import AccuracyError
from solvers.common.translation import tr
from solvers.model.chain import Floats, Indices, Rates
from solvers.numeric.accuracy import LARGE_CHAIN_ERROR, Accuracy

Linear = Callable[[Floats], Floats]

_TINY, _UNIMPORTANT = 1e-250, 1e-40
_ROUNDING, _GOAL = 4e-16, 2e-11
_PLAIN_PASSES, _QUICKLY, _ROUGH = 3, 0.05, 0.1
# While a pass can multiply a probability by more, no correction is tried.
_FAR_OUT = 1e3
_DIMENSION, _REDUCTION, _LEAST_SHARE, _MOST_CORRECTIONS = 80, 1e-7, 1e-3, 15
_NARROW_GAP, _SHIFT, _FILL = 1e-4, 1e-11, 8


def settled(
    advance: Linear,
    start: Floats,
    labels: Indices,
    averaged: Callable[[], Rates],
    guess: Callable[[], Floats | None],
    most_passes: float,
) -> tuple[Floats, Accuracy]:
    """Each closed class, as `labels` numbers them, keeps its probability at the start.

    `averaged` gives Q in rates per cycle, and `guess` the rough sizes of the probabilities.
    """
    masses, vector = np.bincount(labels, start), start
    noise = np.random.default_rng(0).choice([-_ROUNDING, _ROUNDING], len(start))

    def restarted(rough: Floats) -> Floats:
        return advance(rough * (masses / np.maximum(np.bincount(labels, rough), _TINY))[labels])

    passes, gap, last_change, floor, corrections = 0, 1.0, np.inf, _TINY, 0
    has_guessed, solve = False, None
    while passes <= most_passes and corrections < _MOST_CORRECTIONS:
        following, passes = advance(vector), passes + 1
        scale = np.maximum(np.maximum(vector, following), floor)
        eased = _preconditioner(solve, following, scale, labels) if solve else np.positive
        residual = (following - vector) / scale
        change = float(abs(eased(residual)).max())
        error = (change + float(abs(eased(noise)).max())) / gap
        if error <= _GOAL or (corrections and change > last_change / 2 and error <= LARGE_CHAIN_ERROR):
            unresolved = floor > _TINY and bool(((vector > 0) & (vector < floor)).any())
            return vector, Accuracy((), max(error, _GOAL), floor if unresolved else 0.0)
        if passes < _PLAIN_PASSES or (change < _QUICKLY * last_change and not corrections):
            vector = following
        elif change > _ROUGH and not has_guessed:
            rough, has_guessed = guess(), True
            vector = following if rough is None else restarted(rough)
        elif abs(residual).max() > _ROUGH and (advance(scale) > _FAR_OUT * scale).any():
            vector, passes = following, passes + 1
        else:
            correction, least, used = _correction(advance, eased, residual, scale, most_passes - passes)
            passes, corrections = passes + used + 1, corrections + 1
            # The singular values mean nothing while the scale is far out.
            gap = min(gap, least) if change < _ROUGH else least
            vector = restarted(np.maximum(vector + correction * scale, following * _LEAST_SHARE))
            floor = _UNIMPORTANT if corrections > _MOST_CORRECTIONS / 2 else floor
            if not solve and (used == _DIMENSION or least < _NARROW_GAP):
                solve, gap, change = _factored(averaged()), 1.0, np.inf
        last_change = change
    raise _unsettled(len(start))


def _unsettled(count: int) -> AccuracyError:
    return AccuracyError(
        tr("no answer can be given: the cycle of these {count} states does not settle", count=count)
    )


def _factored(rates: Rates) -> Linear:
    """x ↦ x·(−Q)⁻¹, roughly. The shift makes Q regular, and changes only modes too slow for doubles."""
    from scipy.sparse import diags_array
    from scipy.sparse.linalg import spilu

    matrix = diags_array(rates.outflow() * (1 + 1e-14) + _SHIFT) - rates.incoming
    try:
        solve: Linear = spilu(matrix.tocsc(), drop_tol=0, fill_factor=_FILL, diag_pivot_thresh=0).solve
    except RuntimeError:
        raise _unsettled(rates.size) from None
    return solve


def _preconditioner(solve: Linear, vector: Floats, scale: Floats, labels: Indices) -> Linear:
    """For scaled residuals, on the states that have any probability. It moves none between the classes."""
    shape = vector / np.maximum(np.bincount(labels, vector), _TINY)[labels]

    def balanced(part: Floats) -> Floats:
        held = part * (vector > 0)
        return held - np.bincount(labels, held)[labels] * shape

    def eased(residual: Floats) -> Floats:
        slow = balanced(solve(balanced(residual * scale)))
        if not (abs(slow) < 1e100 * scale).all():
            raise _unsettled(len(vector))
        return residual + slow / scale

    return eased


def _correction(
    advance: Linear, eased: Linear, residual: Floats, scale: Floats, most_passes: float
) -> tuple[Floats, float, int]:
    """The scaled correction, the least singular value, and the passes used."""
    most = int(max(min(_DIMENSION, most_passes, len(scale)), 1))
    basis, hessenberg = np.zeros((most + 1, len(scale))), np.zeros((most + 1, most))
    basis[0] = eased(residual)
    size = float(np.linalg.norm(basis[0]))
    if not size:
        return basis[0], 1.0, 0
    basis[0] /= size
    # Below its rounding a residual has no direction, and would only hide the true singular values.
    enough = max(_REDUCTION, 10 * _ROUNDING * np.sqrt(len(scale)) / float(np.linalg.norm(residual)))
    for count in range(1, most + 1):
        new = eased(basis[count - 1] - advance(basis[count - 1] * scale) / scale)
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
