"""`sojourn simulate`."""

import argparse

from app.cli.exhibit_text import print_exhibit
from app.cli.model_options import add_model_options
from app.cli.output import print_json, terminal_progress
from app.cli.solved_model import load_solved_model
from app.studies.simulation import MEASURES, exhibit_without_charts, usual_end
from solvers.common.errors import place
from solvers.semi_markov.process import without_density
from solvers.studies.simulation import RUNS, SEED, simulate
from solvers.studies.whole_chain import whole_process
from solvers.system import transient_of


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_model_options(parser)
    parser.add_argument("--until", metavar="T", help="default: until PA(t) has settled")
    parser.add_argument("--runs", default=RUNS, metavar="N", help=f"how many histories (default {RUNS})")
    parser.add_argument("--seed", default=SEED, metavar="N", help=f"of the random numbers (default {SEED})")


def run(args: argparse.Namespace) -> None:
    diagram = load_solved_model(args)
    with place(str(args.file)), terminal_progress() as progress:
        chain = whole_process(diagram, progress)
        found = simulate(diagram, args.until or usual_end(chain, progress), args.runs, args.seed, progress)
        computed = transient_of(without_density(chain), found.times, progress, False, with_means=False)
    if args.json:
        both = {m: vars(getattr(found, m)) | {"computed": computed.vouched(m)} for m in MEASURES}
        print_json(vars(found) | both | {"warnings": (*found.warnings, *computed.remarks(MEASURES))})
    else:
        print_exhibit(exhibit_without_charts(diagram, found, computed))
