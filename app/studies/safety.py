"""A safety function: the sawtooth over the SIL bands, its subsystems, and the periods that meet a target."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from typing import TYPE_CHECKING

from app.charts.chart import Guide, LineChart, Zone
from app.studies.exhibit import Entry, Exhibit, ResultTable, Statement, answer, caption, statement, with_unit
from app.studies.sampling import end_time
from app.studies.settings import studies_of
from app.studies.time_curves import curve_of, plot_times, time_label
from app.time_unit import spoken_unit
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.measures import Unit, measure, readable
from solvers.model.checks import listed as listed_names
from solvers.model.diagram import Diagram
from solvers.notation.numbers import number_text, rounded
from solvers.numeric.time_scale import timeline_span
from solvers.safety.assessment import Safety, Subsystem, assess
from solvers.safety.bands import LEVELS, named_level, pfd_limit
from solvers.safety.schedules import as_blocks, period_owners, periods_of, timeline_of
from solvers.studies.inspection_period import LongestPeriod, longest_period
from solvers.system import system_of, transient_of

if TYPE_CHECKING:
    from solvers.system import System

# Places among the charts' colours, from SIL 1 to SIL 4.
_ZONE_COLOURS = (1, 6, 2, 5)
_DIGITS = 3


def exhibit(diagram: Diagram, progress: Progress) -> Exhibit:
    settings = studies_of(diagram).safety.checked()
    found, system = assess(diagram, progress), system_of(as_blocks(diagram) or diagram, progress)
    longest = longest_period(diagram, settings.target, progress) if settings.target else None
    end = end_time(diagram, settings.until, lambda: timeline_span(timeline_of(system)))
    shown = exhibit_without_charts(diagram, found, periods_of(system), longest, settings.target)
    return replace(shown, charts=[_sawtooth(diagram, system, found, end, progress)])


def exhibit_without_charts(
    diagram: Diagram, found: Safety, periods: list[Fraction], longest: LongestPeriod | None, target: str
) -> Exhibit:
    summary = [*bands(diagram, found)]
    summary += _verdict(diagram, found, periods, longest, target) if longest else ()
    summary.append(no_certification())
    tables = [*_shares(diagram, found), *_formulas(diagram, found)]
    return Exhibit(summary, tables, warnings=(*found.warnings, *(longest.warnings if longest else ())))


def bands(diagram: Diagram, found: Safety) -> Iterator[Statement]:
    yield answer(tr("Low demand, PFDavg: {value} ({band})"), value=found.pfd, band=band_name(found.sil))
    if found.pfh is None:
        return
    unit, band = measure("pfh").unit_text(spoken_unit(diagram.time_unit)), band_name(found.sil_by_pfh)
    yield answer(tr("High demand, PFH: {value} {unit} ({band})"), value=found.pfh, unit=unit, band=band)
    if diagram.has_tests:
        yield statement(tr("PFH leaves out detected failures: each is taken to trip the plant."))
    else:
        yield statement(tr("PFH counts every failure into a state that an inspection moves."))


def no_certification() -> Statement:
    return statement(
        tr(
            "The band is the numeric target alone, and no certification: a SIL also asks for fault "
            "tolerance, systematic capability and a safety life cycle."
        )
    )


def band_name(level: int | None) -> str:
    if level is None:
        return tr("no band, as the unit of time is not known")
    return tr("the band of SIL {level}", level=level) if level else tr("short of SIL 1")


def _verdict(
    diagram: Diagram, found: Safety, periods: list[Fraction], longest: LongestPeriod, typed: str
) -> Iterator[Statement]:
    level = named_level(typed)
    target = f"SIL {level}" if level else caption("PFDavg ≤ {value}", value=longest.target)
    met = found.sil >= level if level else found.pfd <= longest.target * (1 + 1e-12)
    words = tr("The present periods meet {target}.") if met else tr("The present periods miss {target}.")
    if level:
        words = (
            tr("By PFDavg, the present periods meet {target}.")
            if met
            else tr("By PFDavg, the present periods miss {target}.")
        )
    yield statement(words, target=target)
    if level and met and found.sil_by_pfh is not None and found.sil_by_pfh < level:
        yield statement(tr("By PFH, which counts in high demand, they miss it."))
    if longest.period is None:
        yield answer(tr("No period meets {target}"), target=target)
    elif math.isinf(longest.period):
        yield answer(tr("{target} is met however long the periods"), target=target)
    elif len(periods) == 1:
        yield answer(tr("Longest period for {target}: {t}"), target=target, t=_time(diagram, longest.period))
    else:
        factor = longest.period / periods[0]
        owners = period_owners(diagram)
        named = (f"{listed_names(owners.get(t, []))} — {_time(diagram, t * factor)}" for t in periods[:6])
        listed = "; ".join(named) + "; …" * (len(periods) > 6)
        words = tr("Longest periods for {target}, each {factor} times the present one: {periods}")
        yield answer(words, target=target, factor=rounded(factor, 4), periods=listed)


def _time(diagram: Diagram, time: float) -> str:
    """Rounded down, so that the period which is read off meets the target."""
    step = 10.0 ** (math.floor(math.log10(time)) - 4)
    number = number_text(math.floor(time / step * (1 + 1e-12)) * step)
    shown = f"{number} {spoken_unit(diagram.time_unit)}".strip()
    also = readable(time, Unit.TIME, diagram.time_unit)
    return f"{shown} ({also})" if also else shown


def _per_cent(share: float, signed: bool = False) -> str:
    size = 100 * abs(share)
    number = number_text(round(size, 1 if size >= 1 else 2), 6)
    return f"{('−' if share < 0 else '+') * (signed and number != '0')}{number} %"


def _pfh_heading(diagram: Diagram) -> str:
    return with_unit("PFH", diagram.time_unit and f"1/{spoken_unit(diagram.time_unit)}")


def _shares(diagram: Diagram, found: Safety) -> Iterator[ResultTable]:
    if len(found.subsystems) < 2:
        return
    total = sum(each.pfh for each in found.subsystems)
    header = [tr("Subsystem"), "PFDavg", tr("Share"), _pfh_heading(diagram), tr("Share")]
    rows: list[list[Entry]] = [
        [s.structure, s.pfd, _per_cent(s.share), s.pfh, _per_cent(s.pfh / total if total else 0)]
        for s in found.subsystems
    ]
    yield ResultTable(tr("Each subsystem, solved alone"), header, rows)


def _formulas(diagram: Diagram, found: Safety) -> Iterator[ResultTable]:
    def rows(each: Subsystem) -> Iterator[list[Entry]]:
        pairs = (
            ("PFDavg", each.pfd, each.simplified_pfd),
            (_pfh_heading(diagram), each.pfh, each.simplified_pfh),
        )
        for name, exact, simple in pairs:
            error = _per_cent(simple / exact - 1, signed=True) if exact and simple is not None else None
            yield [each.structure, each.architecture, name, exact, simple, error]

    if listed := [row for each in found.subsystems if each.architecture for row in rows(each)]:
        header = [tr("Subsystem"), tr("Vote"), tr("Measure"), tr("Exact"), tr("Formula"), tr("Its error")]
        yield ResultTable(tr("The simplified formulas of IEC 61508-6"), header, listed)


def _sawtooth(diagram: Diagram, system: System, found: Safety, end: float, progress: Progress) -> LineChart:
    """From a decade and a half below the average to the top of the band of the peaks."""
    times = plot_times(system, end)
    values = transient_of(system, times, progress, False, with_reliability=False, with_means=False)
    curve = replace(curve_of(values, "unavailability"), name="PFD(t)")
    middle, peak = (math.log10(max(value, 1e-300)) for value in (found.pfd or 1e-5, curve.highest))
    zones = [
        Zone(
            f"SIL {level}",
            float(pfd_limit(level + 1)) if level < 4 else 1e-300,
            float(pfd_limit(level)),
            colour,
        )
        for level, colour in zip(LEVELS, _ZONE_COLOURS, strict=True)
    ]
    average = Guide(caption("PFDavg = {value}", value=rounded(found.pfd, _DIGITS)), y=found.pfd)
    return LineChart(
        tr("PFD over the SIL bands"),
        [curve],
        time_label(diagram.time_unit),
        "PFD(t)",
        [average],
        log_y=True,
        y_range=(
            math.floor(min(middle, max(peak, middle - 3)) - 1.5),
            min(math.ceil(max(peak, middle)) + 0.1, 0),
        ),
        zones=zones,
    )
