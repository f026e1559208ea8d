"""`sojourn report`."""

import argparse
import sys
from dataclasses import replace
from pathlib import Path

from app.cli.model_options import add_model_options, load_model
from app.cli.output import cell_text, print_json, terminal_progress
from app.files.figures.export import known_extension
from app.reports.options import PRESETS, SECTIONS, ReportOptions, saved_options
from app.reports.report import write_report
from app.reports.writer import EXTENSIONS
from solvers.common.errors import InputError, place
from solvers.common.translation import LANGUAGES
from solvers.symbolic.forms import METHODS


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_model_options(parser)
    parser.add_argument(
        "-o", "--output", type=Path, required=True, metavar="OUT", help="a .pdf, .docx, .tex or .html file"
    )
    parser.add_argument(
        "--preset",
        choices=PRESETS,
        help="homework: parts (a)–(e), from two starts; review: for a design review",
    )
    parser.add_argument(
        "--method", choices=METHODS, help="the way to each P_i(t); it adds the section `time`"
    )
    parser.add_argument("--target", help="such as '99.99 %%', 'downtime 30 min' or 'MTTF 10 y'")
    parser.add_argument("--title", help="in place of the model's title")
    parser.add_argument("--author")
    parser.add_argument("--variant")
    parser.add_argument("--language", choices=LANGUAGES)
    parser.add_argument(
        "--model",
        dest="with_model",
        action=argparse.BooleanOptionalAction,
        help="whether a PDF or a DOCX carries the model, so that it can be opened and marked (default: yes)",
    )
    sections = parser.add_mutually_exclusive_group()
    sections.add_argument(
        "--without", action="append", metavar="SECTIONS", help=f"leave out some of: {', '.join(SECTIONS)}"
    )
    sections.add_argument("--only", action="append", metavar="SECTIONS", help="leave out all but these")
    parser.add_argument(
        "--with",
        dest="added",
        action="append",
        metavar="SECTIONS",
        help="add sections that the preset leaves out; long: print long formulas and tables whole",
    )
    parser.epilog = "What is not given here is taken from the model's `report` section."


def run(args: argparse.Namespace) -> None:
    with place(str(args.output)):
        known_extension(args.output.suffix, EXTENSIONS)
    diagram = load_model(args)
    with place(str(args.file)):
        options = saved_options(diagram)
    options = _with_flags(options, args)
    with place(str(args.file)), terminal_progress() as progress:
        gaps = write_report(diagram, args.output, options, progress, _warn)
    if args.json:
        print_json({"file": str(args.output), "warnings": gaps})
    else:
        for gap in gaps:
            print(f"Note: {cell_text(gap)}")


def _warn(problem: str) -> None:
    print(f"sojourn: warning: {cell_text(problem)}", file=sys.stderr)


def _with_flags(options: ReportOptions, args: argparse.Namespace) -> ReportOptions:
    flags = {
        key: getattr(args, key)
        for key in ("title", "author", "variant", "preset", "language", "target", "with_model")
    }
    options = replace(options, **{key: value for key, value in flags.items() if value is not None})
    if args.method:
        options = replace(options, method=args.method, without=options.without - {"time"})
    if args.without is not None:
        with place("--without"):
            options = replace(options, without=_names(args.without))
    if args.only is not None:
        with place("--only"):
            only = _names(args.only)
            options = replace(options, without=frozenset(SECTIONS) - only, added=only)
    if args.added is not None:
        with place("--with"):
            added = _names(args.added)
            if both := added & _names(args.without or []):
                raise InputError(f"“{min(both)}” is also in --without")
            options = replace(options, without=options.without - added, added=added | _names(args.only or []))
    return options


def _names(texts: list[str]) -> frozenset[str]:
    return frozenset(name for text in texts for name in text.replace(",", " ").split())
