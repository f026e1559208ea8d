"""The simplified formulas of IEC 61508-6, annex B, for M out of N like channels.

With r = N − M + 1 failures to bring the group down, λ′ = (1 − β_D)λ_DD + (1 − β)λ_DU, and the mean down times

    t_k = (λ_DU/λ_D)·(T/(k + 1) + MRT) + (λ_DD/λ_D)·MTTR

PFDavg is N·λ_D·t₁ for r = 1, and otherwise N!/(M − 1)!·λ′ʳ·t₁⋯t_r + β_D·λ_DD·MTTR + β·λ_DU·(T/2 + MRT).
PFH is N·λ_DU for r = 1, and otherwise N!/(M − 1)!·λ′ʳ⁻¹·(1 − β)λ_DU·t₁⋯t_{r−1} + β·λ_DU.

MRT and MTTR are both the mean time to repair. With several tests, T is the mean over the classes of hidden
failures of the shortest period that finds each. The formulas take λT to be small; they are shown for
comparison, and no result rests on them.
"""

from fractions import Fraction
from math import perm, prod
from typing import NamedTuple

from solvers.blocks.proof_tests import times_of_test
from solvers.blocks.section import Blocks, Component
from solvers.blocks.structure import Group, Unit, unit_counts
from solvers.model.values import Values

ARCHITECTURES = ((1, 1), (1, 2), (2, 2), (1, 3), (2, 3))


class Simplified(NamedTuple):
    architecture: str  # such as 2oo3
    pfd: float
    pfh: float


def simplified(blocks: Blocks, values: Values) -> Simplified | None:
    """None unless the blocks are one of the ARCHITECTURES, with nothing that the formulas leave out."""
    vote, component = _vote(blocks), blocks.components[0]
    if vote not in ARCHITECTURES or vote is None or not component.tests or component.coverage:
        return None
    period, repair = _mean_period(component, values), component.rate("repair", values)
    failure, detected = component.rate("failure", values), component.share("detected", values)
    if period is None or blocks.crews == 0 or (not repair and (detected or component.repair)):
        return None
    mttr = 1 / repair if repair else Fraction()
    beta, beta_d = (component.share(kind, values) for kind in ("common_cause", "common_cause_detected"))
    known, hidden = failure * detected, failure * (1 - detected)
    (needed, size), name = vote, "{}oo{}".format(*vote)
    down = [(1 - detected) * period / (k + 1) + mttr for k in range(1, size - needed + 2)]
    if needed == size:
        return Simplified(name, float(size * failure * down[0]), float(size * hidden))
    own, orders = (1 - beta_d) * known + (1 - beta) * hidden, perm(size, len(down))
    pfd = orders * own ** len(down) * prod(down) + beta_d * known * mttr + beta * hidden * (period / 2 + mttr)
    pfh = orders * own ** (len(down) - 1) * (1 - beta) * hidden * prod(down[:-1]) + beta * hidden
    return Simplified(name, float(pfd), float(pfh))


def _vote(blocks: Blocks) -> tuple[int, int] | None:
    """M and N, if the structure is M out of N units of one component."""
    block = blocks.structure
    while isinstance(block, Group) and block.size == 1 and block.kind != "standby":
        block = block.parts[0].block
    if isinstance(block, Unit):
        return 1, 1
    is_flat = all(isinstance(child, Unit) for _, child in block.parts) and len(unit_counts(block)) == 1
    is_vote = block.kind in ("series", "parallel", "vote") and not blocks.shared_names
    return (block.needed, block.size) if is_flat and is_vote else None


def _mean_period(component: Component, values: Values) -> Fraction | None:
    """None if some hidden failures are never found."""
    periods = (times_of_test(test.every, test.first, values)[0] for test in component.tests)
    tests = sorted(zip(periods, (values.probability(test.finds) for test in component.tests), strict=True))
    total = found = Fraction()
    for period, finds in tests:
        total, found = total + period * max(finds - found, Fraction()), max(finds, found)
    return total if found == 1 else None
