"""`sojourn formula`."""

import argparse
from collections.abc import Callable
from dataclasses import replace

from app.cli.model_options import add_model_options, number
from app.cli.output import cell_text, print_json, terminal_progress
from app.cli.solved_model import load_solved_model
from solvers.common.errors import InputError, place
from solvers.notation.latex import to_latex
from solvers.notation.nodes import Math, Matrix, Row
from solvers.notation.plain_text import to_text
from solvers.symbolic.closed_forms import closed_forms
from solvers.symbolic.forms import FULL, METHODS, ClosedForms, Part
from solvers.symbolic.formulas import formulas_of

_LONGEST_BUDGET = 86_400


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_model_options(parser)
    parser.add_argument("--format", choices=("text", "latex"), default="text", help="how to write the steps")
    parser.add_argument("--method", choices=METHODS, default="laplace", help="the way to each P_i(t)")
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
        forms = closed_forms(diagram, progress, budget, args.method)
        if diagram.has_laws and not forms.densities:
            raise InputError(
                "closed forms need constant rates, and this model has laws on its arcs; "
                "`sojourn solve` gives the numbers"
            )
    if args.json:
        print_json(formulas_of(forms))
    elif args.format == "latex":
        _print_steps(forms, lambda line: f"\\[ {to_latex(line)} \\]", "% ")
    else:
        _print_steps(forms, lambda line: "\n".join(f"  {cell_text(own)}" for own in _rows(line)), "")
    return 0


def _rows(line: Math) -> list[str]:
    """Several only for a matrix."""
    has_matrix = isinstance(line, Row) and any(isinstance(item, Matrix) for item in line.items)
    return to_text(line).split("\n") if has_matrix else [to_text(line)]


def _print_steps(forms: ClosedForms, write: Callable[[Math], str], comment: str) -> None:
    def derived(part: Part) -> list[str]:
        lines = [comment + part.title, *([f"{comment}  Note: {cell_text(part.note)}"] if part.note else [])]
        for passage in part.passages:
            lines += [f"{comment} {cell_text(passage.text)}", *map(write, passage.lines)]
        return lines

    blocks = [[f"{comment}Note: {cell_text(note)}" for note in forms.notes], *map(derived, forms.derivation)]
    for title, step in forms.steps():
        notes = (f"{comment}  Note: {cell_text(note)}" for note in step.notes)
        blocks.append([comment + title, *map(write, step.lines), *notes])
    blocks += map(derived, forms.densities)
    if any(formula.too_long for _, step in forms.steps() for formula in step.formulas):
        blocks.append([f"{comment}--json gives the formulas in symbols however long they are."])
    print("\n\n".join("\n".join(block) for block in blocks if block))
