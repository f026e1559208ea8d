"""The clocks that start on entering a state. The earliest fires."""

from __future__ import annotations

import math
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING

import numpy as np

from solvers.common.errors import AccuracyError
from solvers.common.translation import tr
from solvers.expressions.law_text import FIXED
from solvers.model.chain import Floats
from solvers.model.law_values import Clock

# Every model loads this module, and one without laws starts sooner without these.
if TYPE_CHECKING:
    from solvers.life.elements import LawChoice
    from solvers.life.families import Family
    from solvers.numeric.quadrature import Rows

ERROR = 1e-11  # relative, of a share and of a mean time
_FALLS = np.array([-700.0, -100, -30, -5, 0, 5, 30, 100, 300, 700])
_BELOW = 4.0 ** np.arange(10)  # in ln t: the flattest law allowed falls by 1 in 1,000


@dataclass(frozen=True)
class Race:
    """The exponential clocks act as one, and only the earliest fixed time matters."""

    rate: float
    laws: tuple[LawChoice, ...]
    deadline: Fraction | None

    @cached_property
    def families(self) -> list[Family]:
        return list(map(_family, self.laws))

    @cached_property
    def end(self) -> float:
        return math.inf if self.deadline is None else float(self.deadline)

    @property
    def is_endless(self) -> bool:
        return not (self.rate or self.laws or self.deadline)

    def log_survival(self, x: Floats) -> Floats:
        """ln of the probability that no clock has fired by t = eˣ, the fixed one left aside."""
        own = -self.rate * np.exp(np.minimum(x, 700.0)) if self.rate else np.zeros_like(x)
        return sum((law.log_survival(x) for law in self.families), own)

    def survival(self, times: Floats) -> Floats:
        if not self.laws:
            return np.exp(-self.rate * times)
        with np.errstate(all="ignore"):
            return np.where(times > 0, np.exp(self.log_survival(np.log(np.maximum(times, 1e-300)))), 1.0)

    @cached_property
    def landmarks(self) -> Floats:
        """Rising values of ln t that outline every clock. After the last, the state has been left."""
        every = [
            *self.families,
            *([_family(law_choice(Clock("exponential", (Fraction(self.rate),))))] if self.rate else []),
        ]
        with np.errstate(all="ignore"):
            marks = [law.reach(_FALLS) for law in every]
        last = min([math.log(self.end), *(each[-1] for each in marks)])
        return np.unique(np.minimum(np.concatenate([*marks, [last]]), last))

    def integrals(self, until: float = math.inf) -> Floats:
        """Up to a time: the integral of the survival, then the probability that each law fires first."""
        if not self.laws:
            span = min(until, self.end)
            return np.array([-math.expm1(-self.rate * span) / self.rate if self.rate else span])
        from solvers.numeric.quadrature import log_integrals

        marks = np.unique(np.minimum(self.landmarks, math.log(until)))
        breaks, kinds = np.append(marks[0] - _BELOW[::-1], marks), [None, *range(len(self.laws))]

        def integrand(rows: Rows, x: Floats) -> Floats:
            values = self.log_survival(x)
            for row, law in enumerate(kinds):
                own = x[rows == row]
                values[rows == row] += own if law is None else self.families[law].log_hazard(own)
            return values

        with np.errstate(all="ignore"):
            return np.exp(log_integrals(integrand, np.tile(breaks, (len(kinds), 1)), searching=True)[0])


@dataclass(frozen=True)
class Outcome:
    """Of a race. A rate λ fires first with probability λ·mean."""

    mean: float  # the mean holding time
    of_laws: tuple[float, ...]  # the probability that each fires first
    of_deadline: float
    error: float


def _family(law: LawChoice) -> Family:
    from solvers.life.families import family_of  # it loads scipy

    return family_of(law)


def is_steep(clock: Clock) -> bool:
    """Whether its density is infinite at 0."""
    return clock.name in ("weibull", "gamma") and clock.values[0] < 1


def law_choice(clock: Clock) -> LawChoice:
    from solvers.life.elements import LawChoice

    return LawChoice(clock.name, tuple(map(float, clock.values)))


@lru_cache(maxsize=4096)
def race_of(clocks: tuple[Clock, ...]) -> Race:
    return Race(
        float(sum(clock.values[0] for clock in clocks if clock.name == "exponential")),
        tuple(law_choice(clock) for clock in clocks if clock.name not in ("exponential", FIXED)),
        min((clock.values[0] for clock in clocks if clock.name == FIXED), default=None),
    )


@lru_cache(maxsize=4096)
def outcome_of(race: Race) -> Outcome:
    """With S the product of the clocks' survivals, the mean is ∫S, and a clock of hazard h wins with ∫h·S.

    The integrals are taken in ln t, each to its own relative tolerance, so a density that is infinite at 0
    and a rare winner are both exact. That the shares sum to 1 is the check of the error.
    """
    if race.is_endless:
        return Outcome(math.inf, (), 0.0, 0.0)
    if len(race.laws) == 1 and not race.rate and not race.deadline:
        with np.errstate(all="ignore"):
            mean, shares = float(np.exp(race.families[0].log_mean())), [1.0]
    else:
        mean, *shares = race.integrals().tolist()
    last = float(race.survival(np.array([race.end]))[0]) if race.deadline else 0.0
    error = abs(race.rate * mean + sum(shares) + last - 1)
    if not (error < 1e-6 and 1e-150 <= mean <= 1e150):
        raise AccuracyError(tr("the laws are too extreme for the mean time in this state to be found"))
    return Outcome(mean, tuple(shares), last, max(error, ERROR))
