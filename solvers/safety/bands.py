"""The numeric targets of the safety levels: SIL n has PFDavg below 10⁻ⁿ, or PFH below 10⁻⁽ⁿ⁺⁴⁾/h."""

from fractions import Fraction

from solvers.common.errors import InputError, excerpt
from solvers.common.translation import tr
from solvers.model.study_values import band_text

LEVELS = (1, 2, 3, 4)
_PFH_DECADES = 4


def pfd_limit(level: int) -> Fraction:
    return Fraction(1, 10**level)


def level_by_pfd(average: float) -> int:
    """0 when it reaches none."""
    return sum(average < float(pfd_limit(level)) for level in LEVELS)


def level_by_pfh(per_hour: float) -> int:
    return sum(per_hour < float(pfd_limit(level + _PFH_DECADES)) for level in LEVELS)


def named_level(text: object) -> int | None:
    """The 3 of `SIL 3`; None for what does not begin with the word."""
    if (band := band_text(text)) is None:
        return None
    if band not in map(str, LEVELS):
        raise InputError(tr("“{text}” is not one of SIL 1 to SIL 4", text=excerpt(str(text))))
    return int(band)
