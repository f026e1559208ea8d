"""A mission in phases: the chance of failing in each."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from app.charts.axis import spans_decades
from app.charts.chart import BarChart, LineChart
from app.studies.exhibit import Entry, Exhibit, ResultTable, answer, statement, table_of_columns, with_unit
from app.studies.time_curves import curve_of, phase_guides, plot_times, time_label
from app.time_unit import spoken_unit
from solvers.common.errors import excerpt
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.expressions.names import display_name
from solvers.model.chain import Chain
from solvers.model.diagram import Diagram
from solvers.model.timeline_section import PhaseEntry, phase_title, phases_of
from solvers.numeric.transient import transient
from solvers.studies.mission import Mission, mission_of, phased_chain

_LONGEST_CELL = 120


def exhibit(diagram: Diagram, progress: Progress) -> Exhibit:
    chain = phased_chain(diagram, progress)
    found = mission_of(chain, progress)
    return replace(
        exhibit_without_charts(diagram, found), charts=list(_charts(diagram, chain, found, progress))
    )


def exhibit_without_charts(diagram: Diagram, found: Mission) -> Exhibit:
    unit, riskiest = spoken_unit(diagram.time_unit), max(found.phases, key=lambda phase: phase.failure)
    words = tr("Probability of a failure by the end of the phases, at t = {t} {unit}: {p}")
    summary = [answer(words, t=found.duration, unit=unit, p=found.unreliability)]
    if riskiest.failure and len(found.phases) > 1:
        words = tr("The largest share of it, {share}, falls in “{name}”.")
        summary.append(statement(words, share=riskiest.failure / found.unreliability, name=riskiest.name))
    summary.append(
        statement(
            tr("The phases repeat, and this is their first round.")
            if found.repeats
            else tr("After that the last phase goes on for ever: A and the MTTF count on it.")
        )
    )
    return Exhibit(summary, [_risks(diagram, found), _given(diagram)])


def _risks(diagram: Diagram, found: Mission) -> ResultTable:
    columns = {
        tr("Phase"): "name",
        with_unit(tr("End"), diagram.time_unit): "end",
        tr("Fails in it"): "failure",
        tr("On entry"): "on_entry",
        tr("During it"): "during",
        tr("Failed by its end"): "unreliability",
    }
    cells = [(title, [getattr(phase, key) for phase in found.phases]) for title, key in columns.items()]
    return table_of_columns(tr("The first failure, by phase"), cells)


def _given(diagram: Diagram) -> ResultTable:
    def row(index: int, phase: PhaseEntry) -> list[Entry]:
        values = "; ".join(f"{display_name(name)} = {text}" for name, text in phase.values.items())
        down = None if phase.down is None else ", ".join(phase.down) or tr("none")
        texts = values or tr("as in the model"), phase.structure or down or tr("as in the model")
        return [
            phase_title(phase.name, index),
            phase.duration,
            *(excerpt(text, _LONGEST_CELL) for text in texts),
        ]

    phases = phases_of(diagram)
    last = tr("Structure") if any(phase.structure for phase in phases) else tr("Failed states")
    header = [tr("Phase"), tr("Duration"), tr("Values"), last]
    return ResultTable(tr("The phases as given"), header, [row(*each) for each in enumerate(phases)])


def _charts(
    diagram: Diagram, chain: Chain, found: Mission, progress: Progress
) -> Iterator[LineChart | BarChart]:
    values = transient(chain, plot_times(chain, found.duration), progress, each_state=False, with_means=False)
    first = int(np.searchsorted(values.times, found.duration / 200))
    curves = [curve_of(values, key, first=first) for key in ("unreliability", "unavailability")]
    curves[1] = replace(curves[1], style="dashed")
    positive = curves[0].y[curves[0].y > 0]
    yield LineChart(
        tr("Through the phases"),
        curves,
        time_label(diagram.time_unit),
        guides=phase_guides(chain, found.duration),
        log_y=bool(len(positive)) and spans_decades(positive),
    )
    if found.unreliability:
        bars = [(phase.name, phase.failure / found.unreliability) for phase in found.phases]
        yield BarChart(tr("Share of the failures"), bars)
