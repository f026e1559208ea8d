"""`sojourn solve`."""

import argparse
from collections.abc import Collection

from app.cli.model_options import add_model_options, load_model, number
from app.cli.output import cell_text, print_json, print_table, terminal_progress
from solvers.common.errors import InputError, place
from solvers.common.limits import LISTED_STATES
from solvers.measures import AT_TIMES, BY_STATE, measure_rows
from solvers.model.diagram import Diagram
from solvers.notation.numbers import Bounded, bounds_numeral, rounded
from solvers.solution import ByState, Solution, solve
from solvers.wanted import ABOUT, WantedKeys, wanted_keys

_DOUBTS = ("warnings", "bounds", "doubts")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_model_options(parser)
    parser.add_argument(
        "--at", action="append", default=[], metavar="T", help="also give the measures at time T"
    )
    parser.add_argument(
        "--all", action="store_true", help=f"list each state even above {LISTED_STATES:,} states"
    )
    parser.add_argument(
        "--only",
        action="append",
        metavar="KEY[,KEY…]",
        help="compute and print these measures alone, such as unavailability,mttf",
    )


def run(args: argparse.Namespace) -> None:
    diagram = load_model(args)
    times = [number(text, "--at", diagram) for text in args.at]
    if any(time < 0 for time in times):
        raise InputError(f"--at: the time {rounded(min(times)).plain} is negative")
    only = args.only and [key.strip().lower() for keys in args.only for key in keys.split(",") if key.strip()]
    with place("--only"):
        wanted = wanted_keys(only, bool(times))
    each_state = args.all or (only is not None and wanted.has_states)
    with place(str(args.file)):
        with terminal_progress() as progress:
            solution = solve(diagram, times, progress, each_state, only)
        each_state |= solution.states is not None and solution.states <= LISTED_STATES
        if args.json:
            print_json(_fields(solution, wanted, only, each_state))
        else:
            _print_solution(solution, diagram, wanted, each_state and wanted.has_states)


def _fields(
    solution: Solution, wanted: WantedKeys, only: list[str] | None, each_state: bool
) -> dict[str, object]:
    def kept(found: object, keys: Collection[str]) -> dict[str, object]:
        listed = {key: value for key, value in vars(found).items() if only is None or key in keys}
        if not (listed.get("doubts") or "doubts" in keys):
            listed.pop("doubts", None)
        return {key: value for key, value in listed.items() if each_state or not isinstance(value, ByState)}

    # A doubt is printed with its number, even when it is not asked for.
    about = [key for key in ABOUT if key in (only or ()) or (key in _DOUBTS and getattr(solution, key))]
    instants = [
        kept(each, ["t", *wanted.at_times, *(k for k in _DOUBTS[1:] if getattr(each, k))])
        for each in solution.at
    ]
    return kept(solution, [*wanted.long_run, *about]) | ({"at": instants} if instants or not only else {})


def _print_solution(solution: Solution, diagram: Diagram, wanted: WantedKeys, each_state: bool) -> None:
    if diagram.title:
        print(cell_text(diagram.title))
    if solution.states is not None and solution.arcs is not None:
        print(f"{rounded(solution.states, 12).plain} states, {rounded(solution.arcs, 12).plain} arcs")
    rows = measure_rows(lambda each: getattr(solution, each.key), diagram.time_unit)
    lines = [
        (row.measure.short_name, f"{row.numeral(9).plain} {row.unit}", row.readable)
        for row in rows
        if row.measure.key in wanted.long_run
    ]
    if "failure_probability" in wanted.long_run and wanted != wanted_keys(None, bool(solution.at)):
        lines.append(("Probability of ever failing", cell_text(solution.failure_probability), ""))
    if lines:
        print()
        print_table(lines)
    if solution.bounds:
        print()
        _print_bounds(solution, diagram)
    if solution.at:
        print()
        _print_instants(solution, wanted)
    if each_state:
        print()
        _print_states(solution, diagram)
    print(f"\nMethod: {solution.method}; relative error within {rounded(solution.relative_error, 1).plain}")
    for warning in solution.warnings:
        print(f"Note: {cell_text(warning)}")


def _print_bounds(solution: Solution, diagram: Diagram) -> None:
    rows = measure_rows(lambda each: getattr(solution, each.key), diagram.time_unit)
    lines = (
        (row.measure.short_name, f"{bounds_numeral(row.value).plain} {row.unit}")
        for row in rows
        if isinstance(row.value, Bounded)
    )
    print_table(lines, ["Not exact", "Guaranteed bounds"])


def _print_instants(solution: Solution, wanted: WantedKeys) -> None:
    asked = [each for each in AT_TIMES if each.key in wanted.at_times]
    columns = {each: [getattr(instant, each.key) for instant in solution.at] for each in asked}
    listed = [each for each, values in columns.items() if not each.optional or set(values) != {None}]
    print_table(
        ([instant.t, *(getattr(instant, each.key) for each in listed)] for instant in solution.at),
        ["t", *(each.short_name for each in listed)],
    )


def _print_states(solution: Solution, diagram: Diagram) -> None:
    labels = {state.id: state.label for state in diagram.states}
    found = [(each.heading(diagram.time_unit), getattr(solution, each.key)) for each in BY_STATE]
    found += [(f"P({rounded(instant.t).plain})", instant.probabilities) for instant in solution.at]
    columns = [(heading, values) for heading, values in found if values is not None]
    if not columns:
        return
    ids = max((values for _, values in columns), key=len)
    ids = dict.fromkeys([*ids, *(state_id for _, values in columns for state_id in values)])
    if solution.sojourn is not None:
        marks = {each: "yes" if each in solution.sojourn else "no" for each in ids}
        marks |= {each: "by phase" for each in solution.first_failure or () if marks.get(each) == "yes"}
        columns.insert(0, ("Operable", marks))
    rows = (
        [f"{each}  {labels.get(each, '')}".strip(), *(values.get(each) for _, values in columns)]
        for each in ids
    )
    print_table(rows, ["State", *(heading for heading, _ in columns)])
