"""`sojourn when`."""

import argparse
from fractions import Fraction

from app.cli.exhibit_text import print_exhibit
from app.cli.model_options import add_model_options
from app.cli.output import print_json, terminal_progress
from app.cli.solved_model import load_solved_model
from app.studies.exhibit import Exhibit
from app.studies.periodicity import crossing_summary, exhibit_without_charts, peak_summary, periodicity_of
from app.studies.settings import studies_of
from solvers.common.errors import InputError, place
from solvers.model.diagram import Diagram
from solvers.notation.numbers import Probability
from solvers.notation.plain_text import to_text
from solvers.studies.arguments import exact_value, split_ids
from solvers.studies.periodicity.moments import Moment, peak, reaches


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_model_options(parser)
    parser.add_argument(
        "--states",
        metavar="ID[,ID…]",
        help="ids, or operable, or failed; default: the study set up in the file",
    )
    question = parser.add_mutually_exclusive_group()
    question.add_argument("--peak", action="store_true", help="when their probability is highest")
    question.add_argument("--reaches", metavar="P", help="when their probability first equals P")


def run(args: argparse.Namespace) -> None:
    diagram, asked = load_solved_model(args), args.peak or args.reaches is not None
    if args.states is None and not asked and studies_of(diagram).periodicity.present:
        _saved_study(args, diagram)
        return
    if args.states is None or not asked:
        raise InputError("give --states, and either --peak or --reaches (see sojourn when --help)")
    states = [args.states] if args.states in diagram.index else split_ids(args.states)
    level = Fraction() if args.peak else exact_value(diagram, args.reaches, "--reaches")
    with place(str(args.file)), terminal_progress() as progress:
        found = peak(diagram, states, progress) if args.peak else reaches(diagram, states, level, progress)
    if args.json:
        print_json(_fields(found))
    elif args.peak:
        print_exhibit(Exhibit([*peak_summary(diagram, states, found)], warnings=found.warnings))
    else:
        summary = crossing_summary(diagram, states, Probability(float(level), float(1 - level)), found)
        print_exhibit(Exhibit([*summary], warnings=found.warnings))


def _saved_study(args: argparse.Namespace, diagram: Diagram) -> None:
    with place(str(args.file)), terminal_progress() as progress:
        found = periodicity_of(diagram, progress)
    top, limit = found.top, found.limit
    if args.json:
        print_json({"t": found.every, "peak": top and _fields(top), "reaches": limit and _fields(limit)})
    else:
        print_exhibit(exhibit_without_charts(diagram, found))


def _fields(found: Moment) -> dict[str, object]:
    return vars(found) | {"formula": [to_text(line) for line in found.formula]}
