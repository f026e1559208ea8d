"""Unavailability and MTTF to a hundred digits, so that their differences keep every digit of a double.

Both are limits of the Laplace transform p(0)·(sI − Q)⁻¹ as s → 0. Times s, it tends to the long-run
probabilities whatever the closed classes are (the final value theorem); on the operable states alone,
it sums to the MTTF. With an inspection, the discrete chain of one period is discounted likewise.

Here s = 2⁻⁷⁰⁰, and the systems are solved in 1,280 bits. The relative error is about s times the
chain's longest mean time. The caller checks the results against those in doubles.
"""

from collections.abc import Sequence

from flint import arb, arb_mat

from solvers.common.ball_arithmetic import ball, ball_row, identity
from solvers.studies.rational_chain import RationalChain

BITS = 1280
_DISCOUNT_BITS = 700


def precise_measures(chain: RationalChain, operable: Sequence[bool]) -> tuple[arb, arb]:
    """Unavailability and MTTF, as midpoints. Use it within `precision(BITS)`."""
    discount = arb(2) ** -_DISCOUNT_BITS
    generator, everything = chain.generator(), range(chain.size)
    failed = [int(not works) for works in operable]
    unavailability = discount * _discounted_total(chain, generator, everything, failed, discount)
    up = [state for state in everything if operable[state]]
    return unavailability, _discounted_total(chain, generator, up, [1] * chain.size, discount)


def _discounted_total(
    chain: RationalChain, generator: arb_mat, kept: Sequence[int], counted: list[int], discount: arb
) -> arb:
    """The discounted time spent in the counted states before the chain leaves those kept."""
    if not kept:
        return arb(0)
    rates, unit = _part(generator, kept), identity(len(kept))
    gains = ball_row([counted[state] for state in kept]).transpose()
    if chain.inspection is None:
        system = unit * discount - rates
    else:
        period = ball(chain.inspection.period)
        step, gains = _one_period(rates, gains, period)
        system = unit * (1 + discount * period) - step * _part(chain.moves(), kept)
    totals = system.mid().solve(gains.mid(), algorithm="approx")
    return (ball_row([chain.start[state] for state in kept]) * totals)[0, 0].mid()


def _one_period(rates: arb_mat, gains: arb_mat, period: arb) -> tuple[arb_mat, arb_mat]:
    """exp(QT) and ∫exp(Qt)dt·gains, which are blocks of one exponential."""
    size = rates.nrows()
    bordered = [[*line, gain] for line, gain in zip(rates.tolist(), gains.entries(), strict=True)]
    whole = (arb_mat([*bordered, [0] * (size + 1)]) * period).exp()
    return _part(whole, range(size)), arb_mat([[whole[state, size]] for state in range(size)])


def _part(matrix: arb_mat, kept: Sequence[int]) -> arb_mat:
    return arb_mat([[matrix[source, target] for target in kept] for source in kept])
