"""Whether the target is met, and by what margin."""

import math
from collections.abc import Iterator
from contextlib import suppress
from fractions import Fraction

from app.reports.document import Block, Heading, Paragraph, Remark, sentence
from app.reports.given_values import in_unit
from app.reports.report_data import ReportData
from app.reports.target import DOWNTIME, Target, Verdict
from app.studies.safety import band_name
from solvers.common.errors import InputError
from solvers.common.translation import tr, translatable
from solvers.measures import HOURS_PER_YEAR, Unit, readable
from solvers.notation.nodes import EQUALS, Math, Operator, Text, row
from solvers.notation.numbers import Bounded, Probability, bounds_numeral, ends, number_math
from solvers.notation.symbols import AVAILABILITY, MTTF
from solvers.numeric.long_run import LongRun
from solvers.safety.bands import LEVELS, level_by_pfd, named_level, pfd_limit

_HEADINGS = {
    Verdict.MET: translatable("The target is met"),
    Verdict.MISSED: translatable("The target is not met"),
    Verdict.UNKNOWN: translatable("Cannot tell whether the target is met"),
}
_DIGITS = 3


def write(data: ReportData, target: Target) -> Iterator[Block]:
    numbers = data.numbers
    verdict = target.verdict(numbers) if numbers else Verdict.UNKNOWN
    unfound = _unfound(data) if verdict is Verdict.MET else []
    yield Heading(tr(_HEADINGS[Verdict.UNKNOWN if unfound else verdict]), 2)
    yield from (Remark(tr("Note: {problem}", problem=text)) for text in unfound)
    if not numbers or math.isnan(target.result(numbers)):
        words = tr("The target is {target}. There is no result to hold against it.")
        yield Paragraph(sentence(words, target=_demand(data, target)))
        return
    is_safety = data.diagram.has_tests or named_level(data.options.target)
    if is_safety and target.measure == "unavailability" and not isinstance(numbers.unavailability, Bounded):
        yield Paragraph(_on_demand(target, numbers))
        return
    yield Paragraph((*_both(data, target, numbers), " ", *_margin(data, target, numbers, verdict)))


def _unfound(data: ReportData) -> list[str]:
    """Undetected failures that no test finds make any result too good to be held against a target."""
    if not data.follows_its_blocks:
        return []
    from solvers.blocks.doubts import unfound_doubts

    with suppress(InputError):
        return list(unfound_doubts(data.diagram))
    return []


def _on_demand(target: Target, numbers: LongRun) -> tuple[str | Math, ...]:
    """Of a safety function, whose unavailability is a PFDavg and no downtime."""
    pfd, digits = numbers.unavailability, _telling_digits(target, numbers)
    demand = row(Text("PFDavg"), Operator("≤"), _share(target, target.value, 15))
    if level := next((level for level in LEVELS if pfd_limit(level) == target.value), None):
        demand = row(Text(f"SIL {level}, "), demand)
    result = row(
        Text("PFDavg"), EQUALS, _share(target, pfd, digits), Text(f" ({band_name(level_by_pfd(pfd))})")
    )
    share = row(_whole(100 * pfd / target.limit, digits), Text(" %"))
    both = sentence(tr("The target is {target}. The design gives {result}."), target=demand, result=result)
    return *both, " ", *sentence(tr("That is {share} of the PFDavg that is allowed."), share=share)


def _telling_digits(target: Target, numbers: LongRun) -> int:
    """Enough to tell the result from the target."""
    gap = abs(target.result(numbers) / target.limit - 1)
    return _DIGITS if target.is_hit(numbers) or not 0 < gap < 0.1 else 2 - math.floor(math.log10(gap))


def _demand(data: ReportData, target: Target) -> Math:
    if target.measure == "mttf":
        return row(MTTF, Operator("≥"), _time(data, target, target.limit, 6))
    if target.measure == DOWNTIME:
        return row(Text(tr("downtime per year")), Operator("≤"), _time(data, target, target.limit, 6))
    if target.measure == "unavailability":
        return row(Text(tr("unavailability")), Operator("≤"), _share(target, target.value, 15))
    return row(AVAILABILITY, Operator("≥"), _share(target, target.value, 15))


def _share(target: Target, value: float | Fraction, digits: int) -> Math:
    """In per cent, where the target is."""
    if target.in_per_cent and not 1 - 1e-13 < value <= 1:
        return row(number_math(100 * value, digits), Text(" %"))
    return number_math(value, digits)


def _both(data: ReportData, target: Target, numbers: LongRun) -> tuple[str | Math, ...]:
    demand, result, digits = _demand(data, target), target.result(numbers), _telling_digits(target, numbers)
    time = _time(data, target, result, max(digits, 6) if target.measure == "mttf" else digits)
    if target.measure in ("mttf", DOWNTIME):
        return sentence(tr("The target is {target}. The design gives {result}."), target=demand, result=time)
    if target.measure == "unavailability":
        shown = _share(target, result, digits)
    else:
        nines = -math.ceil(math.log10(min(target.limit, result or 1)))
        shown = _share(target, Probability(numbers.availability, result), min(nines + digits, 15))
    words = tr(
        "The target is {target}, which allows {allowed} of downtime a year. The design gives {result}, "
        "or {downtime} a year."
    )
    allowed = _time(data, target, target.limit, digits)
    return sentence(words, target=demand, allowed=allowed, result=shown, downtime=time)


def _margin(data: ReportData, target: Target, numbers: LongRun, verdict: Verdict) -> tuple[str | Math, ...]:
    result, limit = target.result(numbers), target.limit
    low, high = ends(result)
    if verdict is Verdict.UNKNOWN:
        factor, unit = (1, data.unit) if target.measure == "mttf" else _downtime_unit(target)
        bounds = row(bounds_numeral(Bounded(low * factor, high * factor)).math, Text(f" {unit}".rstrip()))
        return sentence(tr("The target lies between the bounds of the result, {bounds}."), bounds=bounds)
    if target.is_hit(numbers):
        return (tr("There is no margin."),)
    nearest = min(low, high, key=lambda end: abs(end - limit))
    if nearest == math.inf:
        return ()
    size = _time(data, target, abs(nearest - limit), _DIGITS)
    share = row(_whole(100 * abs(nearest / limit - 1), _DIGITS), Text(" %"))
    if target.measure == "mttf":
        met = tr("The margin is {size}, or {share} of the target.")
        missed = tr("It falls short by {size}, or {share} of the target.")
    else:
        met = tr("The margin is {size} a year, or {share} of the allowed downtime.")
        missed = tr("The excess is {size} a year, or {share} of the allowed downtime.")
    said = sentence(met if verdict is Verdict.MET else missed, size=size, share=share)
    if isinstance(result, Bounded):
        return *said, " ", tr("That is the least that the bounds allow.")
    return said


def _time(data: ReportData, target: Target, value: float, digits: int) -> Math:
    """An MTTF in the model's unit; an unavailability as a year's downtime, in the unit of the allowance."""
    if target.measure == "mttf":
        shown = in_unit(data.diagram, _whole(value, digits), int(value < math.inf))
        also = readable(value, Unit.TIME, data.unit)
        return row(shown, Text(f" ({also})")) if also else shown
    factor, unit = _downtime_unit(target)
    return row(_whole(value * factor, digits), Text(f" {unit}"))


def _downtime_unit(target: Target) -> tuple[int, str]:
    """How many of it a year has, and its name."""
    hours = target.limit * HOURS_PER_YEAR
    count, unit = (1, tr("h")) if hours >= 1 else (60, tr("min")) if hours >= 1 / 60 else (3600, tr("s"))
    return count * HOURS_PER_YEAR, unit


def _whole(value: float, digits: int) -> Math:
    """57084, not 5.71·10⁴."""
    return number_math(value, max(digits, len(f"{value:.0f}")) if value < 1e6 else digits)
