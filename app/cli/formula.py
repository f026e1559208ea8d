"""`sojourn formula`."""

import argparse
from collections.abc import Callable
from dataclasses import replace

from app.cli.model_options import add_model_options, number
from app.cli.output import cell_text, print_json, terminal_progress
from app.cli.solved_model import load_solved_model
from solvers.common.errors import InputError, place
from solvers.notation.latex import to_latex
from solvers.notation.nodes import Math
from solvers.notation.plain_text import to_text
from solvers.symbolic.closed_forms import closed_forms
from solvers.symbolic.forms import FULL, ClosedForms
from solvers.symbolic.formulas import formulas_of

_LONGEST_BUDGET = 86_400


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_model_options(parser)
    parser.add_argument("--format", choices=("text", "latex"), default="text", help="how to write the steps")
    parser.add_argument(
        "--budget",
        metavar="SECONDS",
        help=f"time for the symbolic work (default {FULL.seconds:g}); more also allows longer formulas",
    )


def run(args: argparse.Namespace) -> int:
    diagram = load_solved_model(args)
    seconds = FULL.seconds if args.budget is None else number(args.budget, "--budget")
    if not 0 < seconds <= _LONGEST_BUDGET:
        raise InputError(f"--budget: give a number of seconds above 0 and up to {_LONGEST_BUDGET}")
    budget = replace(FULL, seconds=seconds, terms=int(FULL.terms * max(1.0, seconds / FULL.seconds)))
    with place(str(args.file)), terminal_progress() as progress:
        if diagram.has_phases:
            raise InputError("closed forms do not cover phases; `sojourn solve` gives the numbers")
        if diagram.has_timeline:
            raise InputError(
                "closed forms do not cover periodic inspection; `sojourn solve` gives the numbers"
            )
        forms = closed_forms(diagram, progress, budget)
    if args.json:
        print_json(formulas_of(forms))
    elif args.format == "latex":
        _print_steps(forms, lambda line: f"\\[ {to_latex(line)} \\]", "% ")
    else:
        _print_steps(forms, lambda line: f"  {cell_text(to_text(line))}", "")
    return 0


def _print_steps(forms: ClosedForms, write: Callable[[Math], str], comment: str) -> None:
    blocks = [[f"{comment}Note: {note}" for note in forms.notes]]
    for title, step in forms.steps():
        notes = (f"{comment}  Note: {cell_text(note)}" for note in step.notes)
        blocks.append([comment + title, *map(write, step.lines), *notes])
    if any(formula.too_long for _, step in forms.steps() for formula in step.formulas):
        blocks.append([f"{comment}--json gives the formulas in symbols however long they are."])
    print("\n\n".join("\n".join(block) for block in blocks if block))
