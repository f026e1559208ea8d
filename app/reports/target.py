"""What a design must achieve, and whether it does."""

import re
from dataclasses import dataclass
from enum import Enum, auto
from fractions import Fraction

from app.studies.settings import studies_of
from solvers.common.errors import InputError, excerpt, place
from solvers.common.translation import tr
from solvers.expressions.conversion import Wanted
from solvers.expressions.units import hours_in
from solvers.measures import HOURS_PER_YEAR
from solvers.model.diagram import Diagram
from solvers.model.values import MissingValue, in_range, values_of
from solvers.notation.numbers import ends
from solvers.numeric.long_run import LongRun
from solvers.safety.bands import named_level, pfd_limit
from solvers.studies.goal import target_value

LONGEST_TARGET = 100
DOWNTIME = "downtime_hours_per_year"
# The solvers' relative error: a result this near its target is on it.
_NOISE = 1e-9
_WORDS = {
    "availability": r"availability|a|а|(?:коэффициент |коефіцієнт )?готовн\w*",
    "unavailability": r"unavailability|pfd(?:avg)?|1 ?[-−] ?[aа]|неготовн\w*",
    "mttf": r"mttf|наработка|наробіток|напрацювання",
    DOWNTIME: r"downtime|простой|простій",
}
_AT_LEAST, _AT_MOST = r"(?:>=?|≥|[=:])?", r"(?:<=?|≤|[=:])?"
_YEARLY = re.compile(r" ?(?:/ ?|\ba |\bper |\bв |\bна |\bза )(?:y|yr|year|год|рік)$", re.IGNORECASE)


class Verdict(Enum):
    MET = auto()
    MISSED = auto()
    UNKNOWN = auto()  # the target lies between the bounds, or there is no result


@dataclass(frozen=True)
class Target:
    measure: str  # a key of _WORDS
    value: Fraction
    in_per_cent: bool = False  # as it was typed

    @property
    def limit(self) -> float:
        """The least MTTF, or else the most unavailability."""
        shares = {"availability": 1 - self.value, DOWNTIME: self.value / HOURS_PER_YEAR}
        return float(shares.get(self.measure, self.value))

    def result(self, numbers: LongRun) -> float:
        """What is held against `limit`."""
        return numbers.mttf if self.measure == "mttf" else numbers.unavailability

    def verdict(self, numbers: LongRun) -> Verdict:
        low, high = ends(self.result(numbers))
        if self.measure == "mttf":
            met, missed = low >= self.limit * (1 - _NOISE), high < self.limit * (1 - _NOISE)
        else:
            met, missed = high <= self.limit * (1 + _NOISE), low > self.limit * (1 + _NOISE)
        return Verdict.MET if met else Verdict.MISSED if missed else Verdict.UNKNOWN

    def is_hit(self, numbers: LongRun) -> bool:
        return all(abs(end - self.limit) <= _NOISE * self.limit for end in ends(self.result(numbers)))


def typed_target(text: str, time_unit: str) -> Target | None:
    """`99.99 %`, `0.9999`, `unavailability 1e-4`, `downtime 30 min` (a year) or `MTTF 10 y`.

    It uses no parameter, and a time has its unit, so no edit of the model changes what it means.
    """
    if not (text := " ".join(text.split())):
        return None
    with place(tr("target")):
        if len(text) > LONGEST_TARGET:
            raise InputError(tr("at most {count} characters", count=LONGEST_TARGET))
        if level := named_level(text):
            return Target("unavailability", pfd_limit(level))
        for key, word in _WORDS.items():
            sign = _AT_LEAST if key in ("availability", "mttf") else _AT_MOST
            if named := re.fullmatch(rf"(?:{word})(?![^\W\d]) ?{sign} ?([\d.,].*)", text, re.IGNORECASE):
                return _checked(key, _value(key, named[1], time_unit), text)
        bare = re.fullmatch(rf"{_AT_LEAST} ?([\d.,][^a-df-zа-я]*)", text, re.IGNORECASE)
        # A small number is more likely an unavailability, and a large one per cent or hours.
        if bare and 0.5 <= (value := _value("availability", bare[1], time_unit)) <= 1:
            return _checked("availability", value, text)
        raise _unreadable(text)


def goal_of(diagram: Diagram) -> Target | None:
    """The target that was typed for the safety study, or else for goal seeking."""
    if diagram.has_tests and (typed := studies_of(diagram).safety.checked().target):
        with place("study: safety"):
            return _checked("unavailability", target_value(diagram, "unavailability", typed), typed)
    settings = studies_of(diagram).seek.checked()
    if not settings.target:
        return None
    with place("study: seek: target"):
        if settings.measure not in _WORDS.keys() - {DOWNTIME}:
            raise _unreadable(f"{settings.measure} {settings.target}")
        if named_level(settings.target):
            return Target(settings.measure, target_value(diagram, settings.measure, settings.target))
        wanted = Wanted.TIME if settings.measure == "mttf" else Wanted.NUMBER
        return _checked(
            settings.measure, in_range(values_of(diagram).of(settings.target, wanted)), settings.target
        )


def _value(key: str, text: str, time_unit: str) -> Fraction:
    is_time, unit = key in ("mttf", DOWNTIME), "h" if key == DOWNTIME else time_unit
    values, text = values_of(Diagram(time_unit=unit)), _YEARLY.sub("", text) if key == DOWNTIME else text
    if key == DOWNTIME:
        text = re.sub(r"(?<=[\d ])год\.?$", "h", text)  # Ukrainian for hours; a downtime is not in years.
    if is_time and hours_in(unit) and not values.converter.spans(text):
        raise InputError(tr("a time needs its unit, as in “30 min” or “10 y”"))
    try:
        return in_range(values.of(text, Wanted.TIME if is_time else Wanted.NUMBER))
    except MissingValue:
        raise _unreadable(text) from None


def _checked(key: str, value: Fraction, text: str) -> Target:
    target = Target(key, value, text.endswith("%"))
    if key in ("availability", "unavailability") and not (0 < value < 1 and target.limit):
        raise InputError(tr("the target must be above 0 and below 1"))
    if target.limit <= 0:
        raise InputError(tr("the target must be above 0"))
    if key == DOWNTIME and value >= HOURS_PER_YEAR:
        raise InputError(tr("the downtime of a year must be less than a year"))
    return target


def _unreadable(text: str) -> InputError:
    words = tr("“{text}” is not a target such as 99.99 %, unavailability 1e-4, downtime 30 min or MTTF 10 y")
    return InputError(words.format(text=excerpt(text)))
