"""`sojourn equations`."""

import argparse

from app.cli.model_options import add_model_options
from app.cli.output import print_json
from app.cli.solved_model import load_solved_model
from app.files.exchange.remarks import logged
from solvers.chains import phase_diagram
from solvers.common.errors import InputError, place
from solvers.equations.systems import KINDS, LANGUAGES, System, require_readable, system
from solvers.model.diagram import Diagram
from solvers.model.phase_values import named, phase_number
from solvers.notation.latex import aligned, to_latex
from solvers.notation.plain_text import to_text


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_model_options(parser)
    parser.add_argument("--kind", choices=KINDS, action="append", help="one system; all by default")
    parser.add_argument("--phase", metavar="NAME|NUMBER", help="the equations of one phase, counted from 1")
    parser.add_argument(
        "--format",
        choices=("text", "latex", *LANGUAGES),
        default="text",
        help="a language gives a script of the Kolmogorov equations",
    )


def run(args: argparse.Namespace) -> int:
    if args.format in LANGUAGES:
        return _print_script(args)
    diagram = _model(args)
    with place(str(args.file)):
        require_readable(diagram, args.kind or KINDS)
    systems = [system(diagram, kind) for kind in args.kind or KINDS]
    if args.json:
        render = to_latex if args.format == "latex" else to_text
        print_json({one.kind: [render(equation.math) for equation in one.equations] for one in systems})
    else:
        print("\n\n".join(map(_as_latex if args.format == "latex" else _as_text, systems)))
    return 0


def _model(args: argparse.Namespace) -> Diagram:
    diagram = load_solved_model(args)
    if args.phase is None:
        if diagram.has_phases:
            logged(f"{args.file}: the phases are left out; choose one with --phase")
        return diagram
    with place("--phase"):
        index = phase_number(diagram, args.phase)
    with place(str(args.file)), place(named(diagram, index)):
        return phase_diagram(diagram, index)


def _print_script(args: argparse.Namespace) -> int:
    from solvers.equations.code import script

    if set(args.kind or ()) - {"kolmogorov"}:
        raise InputError(f"--kind: --format {args.format} writes the Kolmogorov equations only")
    diagram = _model(args)
    with place(str(args.file)):
        text = script(diagram, args.format)
    if args.json:
        print_json({"kolmogorov": text.splitlines()})
    else:
        print(text, end="")
    return 0


def _as_text(one: System) -> str:
    lines = [line for equation in one.equations for line in to_text(equation.math).split("\n")]
    return "\n".join([one.title, *(f"  {line}" for line in [*lines, one.remark] if line)])


def _as_latex(one: System) -> str:
    remarks = "".join(f"% {remark}\n" for remark in (one.title, one.remark) if remark)
    return remarks + aligned((equation.math for equation in one.equations), "align*")
