"""`sojourn sweep`."""

import argparse
from pathlib import Path

from app.cli.exhibit_text import print_exhibit
from app.cli.model_options import add_model_options
from app.cli.output import print_json, terminal_progress
from app.cli.solved_model import load_solved_model
from app.files.exchange.remarks import logged
from app.files.tables import with_remarks, write_table
from app.studies.exhibit import Exhibit
from app.studies.sweep import REWARD, sweep_summary, sweep_table
from solvers.common.errors import place
from solvers.notation.numbers import bounds_among
from solvers.studies.sweep import MEASURES, ranges, sweep


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_model_options(parser)
    parser.add_argument(
        "--vary",
        action="append",
        required=True,
        metavar="NAME=FROM:TO:COUNT",
        help="give it twice for a grid",
    )
    parser.add_argument("--log", action="store_true", help="space the values by equal factors")
    parser.add_argument("-o", "--output", type=Path, metavar="OUT", help="write the table as .csv or .xlsx")


def run(args: argparse.Namespace) -> None:
    diagram = load_solved_model(args)
    with place("--vary"):
        values = ranges(diagram, args.vary, args.log)
    with place(str(args.file)), terminal_progress() as progress:
        swept = sweep(diagram, values, progress)
    measures, rows = [*MEASURES], list(swept.rows())
    if swept.reward_rate is not None:
        measures.append(REWARD)
        rows = [(*row, reward) for row, reward in zip(rows, swept.column(REWARD), strict=True)]
    if args.output:
        write_table(with_remarks([(*swept.parameters, *measures), *rows], swept.doubts), args.output)
    if args.json:
        keys = (*("value", "second_value")[: len(values)], *measures)
        points = (dict(zip(keys, row, strict=True)) for row in rows)
        print_json(
            [each | {"bounds": bounds_among(each) or None} if swept.bounds else each for each in points]
        )
    if args.json or args.output:
        for warning in swept.warnings:
            logged(f"{args.file}: {warning}")
    else:
        print_exhibit(
            Exhibit(sweep_summary(diagram, swept), [sweep_table(diagram, swept)], warnings=swept.warnings)
        )
