"""`sojourn phases`."""

import argparse

from app.cli.exhibit_text import print_exhibit
from app.cli.model_options import add_model_options
from app.cli.output import print_json, terminal_progress
from app.cli.solved_model import load_solved_model
from app.studies.phases import exhibit_without_charts
from solvers.common.errors import place
from solvers.studies.mission import mission


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_model_options(parser)


def run(args: argparse.Namespace) -> None:
    diagram = load_solved_model(args)
    with place(str(args.file)), terminal_progress() as progress:
        found = mission(diagram, progress)
    if args.json:
        print_json(found)
    else:
        print_exhibit(exhibit_without_charts(diagram, found))
