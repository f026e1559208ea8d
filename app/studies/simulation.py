"""A Monte Carlo run, set against the computed curves."""

from dataclasses import replace

import numpy as np

from app.charts.axis import spread_out
from app.charts.chart import Curve, LineChart
from app.studies.exhibit import Exhibit, ResultTable, answer, statement
from app.studies.sampling import end_time
from app.studies.settings import studies_of
from app.studies.time_curves import CURVE_NAMES, curve_of, plot_times, time_label
from solvers.common.progress import Progress
from solvers.common.translation import tr, translatable
from solvers.model.chain import Chain
from solvers.model.diagram import Diagram
from solvers.numeric.long_run import long_run
from solvers.numeric.time_scale import horizons
from solvers.numeric.transient import Transient
from solvers.semi_markov.process import without_density
from solvers.studies.simulation import RUNS, SEED, Estimate, Simulation, simulate
from solvers.studies.whole_chain import whole_process
from solvers.system import transient_of

# The attributes of both `Simulation` and `Transient`, with their titles.
MEASURES = {"unavailability": translatable("Unavailability"), "unreliability": translatable("Unreliability")}


def usual_end(chain: Chain, progress: Progress) -> float:
    return horizons(chain, long_run(chain, progress), progress).availability


def exhibit(diagram: Diagram, progress: Progress) -> Exhibit:
    settings, chain = studies_of(diagram).simulation.checked(), whole_process(diagram, progress)
    until = end_time(diagram, settings.until, lambda: usual_end(chain, progress))
    run = simulate(diagram, until, settings.runs or RUNS, settings.seed or SEED, progress)
    plain = without_density(chain)
    values = transient_of(plain, plot_times(chain, until), progress, False, with_means=False)

    def chart(key: str) -> LineChart:
        seen: Estimate = getattr(run, key)
        points = Curve(
            tr("simulated, with a 95 % band"), run.times, seen.value, "points", band=(seen.low, seen.high)
        )
        curves = [curve_of(values, key, tr("computed")), points]
        return LineChart(tr(MEASURES[key]), curves, time_label(diagram.time_unit), CURVE_NAMES[key])

    charts = list(map(chart, MEASURES))
    return replace(
        exhibit_without_charts(
            diagram, run, transient_of(plain, run.times, progress, False, with_means=False)
        ),
        charts=charts,
    )


def exhibit_without_charts(diagram: Diagram, run: Simulation, computed: Transient) -> Exhibit:
    template = tr("Runs: {runs}. Seed: {seed}. Runs with a failure: {failed}.")
    summary = [statement(template, runs=run.runs, seed=run.seed, failed=run.failed_runs)]
    if not run.warnings:
        band, down = run.unavailability, computed.unavailability
        inside = int(((band.low <= down) & (down <= band.high))[1:].sum())
        template = tr("Computed points inside the band: {inside} of {count}")
        chance = tr(
            "Chance alone puts about one point in twenty outside, and neighbours tend to go together."
        )
        summary = [answer(template, inside=inside, count=len(run.times) - 1), *summary, statement(chance)]
    return Exhibit(summary, [_table(key, diagram, run, computed) for key in MEASURES], warnings=run.warnings)


def _table(key: str, diagram: Diagram, run: Simulation, computed: Transient) -> ResultTable:
    columns = [tr("Computed"), tr("Simulated"), tr("Lower bound"), tr("Upper bound")]
    exact, seen = curve_of(computed, key), getattr(run, key)
    points = np.column_stack([run.times, seen.value, seen.low, seen.high]).tolist()
    rows = [[t, exact.value_at(place), *rest] for place, (t, *rest) in enumerate(points)]
    return ResultTable(
        tr(MEASURES[key]),
        [time_label(diagram.time_unit), *columns],
        rows,
        spread_out(len(rows), 11),
        exact.doubts,
    )
