"""`sojourn seek`."""

import argparse

from app.cli.exhibit_text import print_exhibit
from app.cli.model_options import add_model_options, load_model
from app.cli.output import print_json, terminal_progress
from app.studies.goal import described
from solvers.model.errors import place
from solvers.studies.goal import MEASURES, seek


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_model_options(parser)
    parser.add_argument("--vary", required=True, metavar="NAME", help="the parameter to find")
    targets = parser.add_mutually_exclusive_group(required=True)
    for measure, name in MEASURES.items():
        targets.add_argument(f"--{measure}", metavar="TARGET", help=f"{name} to meet")


def run(args: argparse.Namespace) -> int:
    diagram = load_model(args)
    measure = next(measure for measure in MEASURES if getattr(args, measure) is not None)
    with place(str(args.file)), terminal_progress() as progress:
        goal = seek(diagram, args.vary, measure, getattr(args, measure), progress)
    if args.json:
        print_json(goal)
    else:
        print_exhibit(described(diagram, goal))
    return 0
