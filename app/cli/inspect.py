"""`sojourn inspect`."""

import argparse
from dataclasses import asdict, replace

from app.cli.exhibit_text import print_exhibit
from app.cli.model_options import add_model_options
from app.cli.output import print_json, terminal_progress
from app.cli.solved_model import load_solved_model
from app.studies import inspection, safety
from app.studies.settings import studies_of
from solvers.common.errors import place
from solvers.expressions.conversion import Wanted
from solvers.measures import measure
from solvers.problems import mismatch_warnings
from solvers.safety.assessment import assess
from solvers.safety.schedules import as_blocks, periods_of
from solvers.studies.arguments import exact_value
from solvers.studies.inspection_period import longest_period, with_period
from solvers.system import long_run_of, system_of

_MEASURES = ("availability", "unavailability", "mttf", "downtime_hours_per_year")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_model_options(parser)
    parser.add_argument(
        "--every", metavar="T", help="another period than the file's; of several, the shortest"
    )
    parser.add_argument(
        "--target", metavar="PFD", help='find the longest period whose PFDavg is within this, or "SIL 3"'
    )


def run(args: argparse.Namespace) -> None:
    diagram = load_solved_model(args)
    with place(str(args.file)), terminal_progress() as progress:
        mismatch, diagram = mismatch_warnings(diagram), as_blocks(diagram) or diagram
        if args.every is not None:
            diagram = with_period(diagram, str(exact_value(diagram, args.every, "--every", Wanted.TIME)))
        system, studies = system_of(diagram, progress), studies_of(diagram)
        periods, measures = periods_of(system), long_run_of(system, progress)
        found = assess(diagram, progress, measures)
        target = args.target or studies.safety.checked().target or studies.inspection.checked().target
        longest = longest_period(diagram, target, progress) if target else None
    if diagram.has_tests:
        shown = safety.exhibit_without_charts(diagram, found, periods, longest, target)
    else:
        shown = inspection.exhibit_without_charts(diagram, periods, measures, longest)
        shown = replace(
            shown, summary=[*shown.summary, *safety.bands(diagram, found), safety.no_certification()]
        )
    if not args.json:
        return print_exhibit(shown)
    values = {key: measure(key).compute(measures) for key in _MEASURES}
    sought = {"target": longest and longest.target, "longest_period": longest and longest.period}
    bands = {"pfh": found.pfh, "sil": found.sil, "sil_by_pfh": found.sil_by_pfh}
    parts = {"periods": list(map(float, periods)), "subsystems": list(map(asdict, found.subsystems))}
    warnings = [*shown.warnings, *mismatch]
    return print_json(
        {"every": float(periods[0]), **values, **sought, **bands, **parts, "warnings": warnings}
    )
