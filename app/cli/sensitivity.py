"""`sojourn sensitivity`."""

import argparse

from app.cli.exhibit_text import print_exhibit
from app.cli.model_options import add_model_options
from app.cli.output import print_json, terminal_progress
from app.cli.solved_model import load_solved_model
from app.studies.sensitivity import sensitivity_exhibit, shares_of
from solvers.common.errors import place
from solvers.problems import mismatch_warnings
from solvers.studies.sensitivity import sensitivities_with_measures


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_model_options(parser)


def run(args: argparse.Namespace) -> None:
    diagram = load_solved_model(args)
    with place(str(args.file)), terminal_progress() as progress:
        found, measures = sensitivities_with_measures(diagram, progress)
        shares = shares_of(diagram, measures, progress)
        if args.json:
            warnings = (*found.warnings, *measures.remarks(["steady"]), *mismatch_warnings(diagram))
            print_json({"elasticities": found.elasticities, "downtime": shares, "warnings": warnings})
            return
    print_exhibit(sensitivity_exhibit(diagram, measures, found, shares))
