"""The table of measures. The window, the command, Python and the report all list what stands here.

A key is the measure's name in JSON and in `Solution`, for good. docs/mathematics.md defines each.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from enum import Enum, auto
from fractions import Fraction
from operator import attrgetter
from typing import TYPE_CHECKING, Generic, TypeVar

from solvers.common.translation import tr, translatable
from solvers.expressions.units import hours_in
from solvers.model.chain import Chain, Flags, Floats
from solvers.notation.numbers import Bounded, Numeral, Probability, number_text, rounded, six_decimals
from solvers.safety.bands import level_by_pfd

# The window lists the measures before it has loaded a solver.
if TYPE_CHECKING:
    from solvers.numeric.long_run import LongRun
    from solvers.numeric.transient import Transient

HOURS_PER_YEAR = 8760
_READABLE = (
    (Fraction(HOURS_PER_YEAR), translatable("{number} years")),
    (Fraction(24), translatable("{number} days")),
    (Fraction(1), translatable("{number} h")),
    (Fraction(1, 60), translatable("{number} min")),
    (Fraction(1, 3600), translatable("{number} s")),
)

Source = TypeVar("Source")
Value = TypeVar("Value")


class Unit(Enum):
    NONE = auto()
    TIME = auto()  # the model's unit
    PER_TIME = auto()
    HOURS = auto()  # whatever the model's unit


@dataclass(frozen=True)
class Measure(Generic[Source, Value]):
    key: str
    name: str  # translatable
    unit: Unit
    compute: Callable[[Source], Value]
    short: str = ""  # translatable; where `name` is too long
    column: str = ""  # translatable; the heading of its column, where that is not the short name
    optional: bool = False  # not listed for a model that does not have it

    @property
    def short_name(self) -> str:
        return tr(self.short or self.name)

    def unit_text(self, time_unit: str) -> str:
        if self.unit is Unit.PER_TIME:
            return tr("per {unit}", unit=time_unit) if time_unit else ""
        return {Unit.TIME: time_unit, Unit.HOURS: tr("h")}.get(self.unit, "")

    def heading(self, time_unit: str, whole: bool = False) -> str:
        """Of a column or an axis: the short name, or the `whole` one, with the unit."""
        name, unit = tr(self.name) if whole else tr(self.column) or self.short_name, self.unit_text(time_unit)
        return f"{name}, {unit}" if unit else name


@dataclass(frozen=True)
class StateMeasure(Measure["LongRun", Floats]):
    operable: bool | None = None  # the states that have it; None: all

    def states(self, chain: Chain) -> Flags | None:
        return None if self.operable is None else chain.ever(self.operable)

    def value(self, found: LongRun, chain: Chain, state: int) -> float | None:
        if self.operable not in (None, *(phase.operable[state] for phase in chain.phases)):
            return None
        return state_value(self.compute(found), state, self.unit is Unit.NONE)


def state_value(values: Floats, state: int, are_probabilities: bool = True) -> float:
    """One state's entry. Where a double cannot tell a probability from 1, the others are its complement."""
    value = float(values[state])
    if are_probabilities and value > 1 - 1e-14:
        return Probability(value, values[:state].sum() + values[state + 1 :].sum())
    return value


@dataclass(frozen=True)
class CurveMeasure(Measure["Transient", Floats | None]):
    opposite: str = ""  # of a probability that may be near 1: the array of `Transient` that is 1 less it

    @property
    def complement(self) -> Callable[[Transient], Floats] | None:
        return attrgetter(self.opposite) if self.opposite else None

    def values(self, curves: Transient) -> list[float | None]:
        """One for each time; None where the measure does not exist."""
        found = self.compute(curves)
        if found is None:
            return [None] * len(curves.times)
        values = _numbers(curves, self.key)
        if self.opposite:
            others = (each if each == each else None for each in _numbers(curves, self.opposite))
            values = list(map(Probability, values, others))
        return [value if value == value else None for value in values]


def _numbers(curves: Transient, name: str) -> list[float]:
    if name in curves.bounds:
        return list(map(Bounded, *(end.tolist() for end in curves.bounds[name])))
    return list(curves.vouched(name).tolist())


LONG_RUN: tuple[Measure[LongRun, float | None], ...] = (
    Measure(
        "availability",
        translatable("Availability A"),
        Unit.NONE,
        lambda r: r.availability,
        column=translatable("Availability"),
    ),
    Measure("unavailability", translatable("Unavailability"), Unit.NONE, lambda r: r.unavailability),
    Measure(
        "mttf", translatable("Mean time to failure (MTTF)"), Unit.TIME, lambda r: r.mttf, translatable("MTTF")
    ),
    Measure(
        "failure_frequency", translatable("Failure frequency"), Unit.PER_TIME, lambda r: r.failure_frequency
    ),
    Measure("mut", translatable("Mean up time (MUT)"), Unit.TIME, lambda r: r.mut, "MUT"),
    Measure("mdt", translatable("Mean down time (MDT)"), Unit.TIME, lambda r: r.mdt, "MDT"),
    Measure("mtbf", translatable("Time between failures (MTBF)"), Unit.TIME, lambda r: r.mtbf, "MTBF"),
    Measure(
        "reward_rate", translatable("Reward rate"), Unit.PER_TIME, lambda r: r.reward_rate, optional=True
    ),
    Measure(
        "downtime_hours_per_year",
        translatable("Downtime per year"),
        Unit.HOURS,
        lambda r: r.unavailability * HOURS_PER_YEAR,
    ),
    Measure(
        "pfh", translatable("Dangerous failures (PFH)"), Unit.PER_TIME, lambda r: r.pfh, "PFH", optional=True
    ),
    Measure(
        "sil",
        translatable("SIL band of PFDavg"),
        Unit.NONE,
        lambda r: (
            None if r.pfh is None or r.unavailability != r.unavailability else level_by_pfd(r.unavailability)
        ),
        "SIL",
        optional=True,
    ),
)
BY_STATE = (
    StateMeasure(
        "steady", translatable("Limit probability"), Unit.NONE, lambda r: r.steady, translatable("Limit p")
    ),
    StateMeasure(
        "sojourn",
        translatable("Mean time before the first failure"),
        Unit.TIME,
        lambda r: r.sojourn,
        translatable("Sojourn T"),
        operable=True,
    ),
    StateMeasure(
        "first_failure",
        translatable("Probability of the first failure"),
        Unit.NONE,
        lambda r: r.first_failure,
        translatable("First failure"),
        operable=False,
    ),
)
AT_TIMES = (
    CurveMeasure(
        "availability",
        translatable("Point availability"),
        Unit.NONE,
        lambda c: c.availability,
        "PA(t)",
        opposite="unavailability",
    ),
    CurveMeasure(
        "unavailability",
        translatable("Point unavailability"),
        Unit.NONE,
        lambda c: c.unavailability,
        "1 − PA(t)",
        opposite="availability",
    ),
    CurveMeasure(
        "reliability",
        translatable("Reliability"),
        Unit.NONE,
        lambda c: c.reliability,
        "R(t)",
        opposite="unreliability",
    ),
    CurveMeasure(
        "unreliability",
        translatable("Unreliability"),
        Unit.NONE,
        lambda c: c.unreliability,
        "1 − R(t)",
        opposite="reliability",
    ),
    CurveMeasure(
        "mean_availability",
        translatable("Mean availability"),
        Unit.NONE,
        lambda c: c.mean_availability,
        opposite="mean_unavailability",
    ),
    CurveMeasure(
        "failure_density",
        translatable("Density of the time to failure"),
        Unit.PER_TIME,
        lambda c: c.failure_density,
        translatable("Density"),
    ),
    CurveMeasure("hazard", translatable("Hazard rate"), Unit.PER_TIME, lambda c: c.hazard),
    CurveMeasure(
        "failures",
        translatable("Expected number of failures"),
        Unit.NONE,
        lambda c: c.failures,
        translatable("Failures"),
    ),
    CurveMeasure(
        "reward",
        translatable("Total reward"),
        Unit.NONE,
        lambda c: c.reward,
        translatable("Reward"),
        optional=True,
    ),
)


@dataclass(frozen=True)
class MeasureRow:
    """A long-run measure as it is listed."""

    measure: Measure[LongRun, float | None]
    value: float | None
    unit: str
    readable: str = ""  # the same in a unit that suits its size, such as "2.5 years"

    def numeral(self, digits: int = 6, zeros: bool = False) -> Numeral:
        if isinstance(self.value, Probability):
            return six_decimals(self.value)
        return rounded(self.value, digits, zeros and not isinstance(self.value, int))


def measure(key: str) -> Measure[LongRun, float | None]:
    """The long-run measure with this key."""
    return next(each for each in LONG_RUN if each.key == key)


def measure_rows(
    value_of: Callable[[Measure[LongRun, float | None]], float | None], time_unit: str
) -> Iterator[MeasureRow]:
    """The long-run measures that a model has, with their values and units."""
    for each in LONG_RUN:
        value = value_of(each)
        if value is None or value != value:
            yield from [] if each.optional else [MeasureRow(each, None, "")]
        elif each.unit is Unit.HOURS and 0 < value < 1:
            short = (value * 60, tr("min")) if value * 60 >= 1 else (value * 3600, tr("s"))
            yield MeasureRow(each, *short)
        else:
            yield MeasureRow(each, value, each.unit_text(time_unit), readable(value, each.unit, time_unit))


def readable(value: float, unit: Unit, time_unit: str) -> str:
    """A time in the largest unit that it fills, or a rate per year; "" where the model's unit is that one."""
    hours = Fraction(1) if time_unit == tr("h") else hours_in(time_unit)
    if hours is None or unit not in (Unit.TIME, Unit.PER_TIME) or not 0 < abs(value) < 1e300:
        return ""
    if unit is Unit.PER_TIME:
        yearly = number_text(value / hours * HOURS_PER_YEAR, 3)
        return "" if hours == HOURS_PER_YEAR else tr("{number} a year", number=yearly)
    length, words = next((each for each in _READABLE if value * hours >= 1.5 * each[0]), _READABLE[-1])
    size = value * float(hours / length)
    # Whole numbers stay whole: 1234 years, not 1.23·10³.
    digits = max(3, len(f"{size:.0f}")) if size < 1e6 else 3
    return "" if length == hours else tr(words, number=number_text(size, digits))
