"""`sojourn assumption`."""

import argparse

from app.cli.exhibit_text import print_exhibit
from app.cli.model_options import add_model_options
from app.cli.output import print_json, terminal_progress
from app.cli.solved_model import load_solved_model
from app.studies.assumption import exhibit
from app.studies.exhibit import Exhibit
from solvers.common.errors import place
from solvers.studies.assumption import assumption


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_model_options(parser)


def run(args: argparse.Namespace) -> None:
    diagram = load_solved_model(args)
    with place(str(args.file)), terminal_progress() as progress:
        found = assumption(diagram, progress) if args.json else exhibit(diagram, progress)
    if isinstance(found, Exhibit):
        print_exhibit(found)
    else:
        print_json({key: value for key, value in vars(found).items() if key != "diagram"})
