"""`sojourn curves`."""

import argparse

import numpy as np

from app.cli.exhibit_text import print_exhibit
from app.cli.model_options import add_model_options
from app.cli.output import print_json, terminal_progress
from app.cli.solved_model import load_solved_model
from app.files.exchange.remarks import logged
from app.studies.curves import exhibit_without_charts
from solvers.common.errors import place
from solvers.measures import AT_TIMES
from solvers.notation.numbers import bounds_among
from solvers.numeric.doubts import reasons
from solvers.numeric.long_run import UNKNOWN, joined
from solvers.numeric.time_scale import reliability_horizon
from solvers.numeric.transient import LONGEST_TIME, Transient
from solvers.partial_results import life_or_reason, limit_or_reason, transient_in_part
from solvers.studies.arguments import duration, whole_number
from solvers.system import system_of

_KEYS = [each.key for each in AT_TIMES]


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_model_options(parser)
    parser.add_argument("--until", metavar="T", help="default: until R(t) has died away")
    parser.add_argument("--points", default=11, metavar="N", help="evenly spaced from 0 (default 11)")


def run(args: argparse.Namespace) -> None:
    diagram, points = load_solved_model(args), whole_number(args.points, "--points", 2, 100_000)
    with place(str(args.file)), terminal_progress() as progress:
        system = system_of(diagram, progress)
        until = duration(diagram, args.until) if args.until else None
        # The text has the downtime of the long run, and the MTTF only chooses the range.
        measures = UNKNOWN if args.json else limit_or_reason(system, progress)
        if until is None:
            measures = joined(measures, life := life_or_reason(system, progress))
            if args.json and not 0 < life.mttf < LONGEST_TIME / 10:
                measures = joined(limit_or_reason(system, progress), life)
            until = reliability_horizon(system, measures, progress)
        curves = transient_in_part(system, np.linspace(0, until, points), progress, each_state=False)
    if args.json:
        for warning in curves.remarks(_KEYS):
            logged(f"{args.file}: {warning}")
        print_json(_rows(curves))
    else:
        print_exhibit(exhibit_without_charts(diagram, system, measures, curves))


def _rows(curves: Transient) -> list[dict[str, object]]:
    columns = {each.key: each.values(curves) for each in AT_TIMES}
    rows: list[dict[str, object]] = [
        {"t": time} | {key: values[place] for key, values in columns.items()}
        for place, time in enumerate(curves.times.tolist())
    ]
    for row, time in zip(rows, curves.times, strict=True):
        if curves.bounds:
            row["bounds"] = bounds_among(row) or None
        if said := reasons((each for each in curves.doubts if each.key in _KEYS), time):
            row["doubts"] = said
    return rows
