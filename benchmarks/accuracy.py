"""Relative errors on small stiff chains: Sojourn, plain numpy and scipy, and Storm, against exact values."""

import json
import math
import sys
import tempfile
from fractions import Fraction
from pathlib import Path

import numpy as np
from scipy.linalg import expm

from benchmarks.processes import measured
from solvers.model.diagram import Diagram
from solvers.model.values import Values
from solvers.solution import solve
from tests import exact
from tests.models import diagram

TIME = 87_600
STORM_SECONDS = 10
CHAINS = {
    "one of two, λ/μ = 1e-4": diagram("1 2 2e-4; 2 3 1e-4; 2 1 1; 3 2 1", "3"),
    "one of three, λ/μ = 1e-6": diagram("1 2 3e-6; 2 3 2e-6; 3 4 1e-6; 2 1 1; 3 2 1; 4 3 1", "4"),
    "one of three, λ/μ = 1e-9": diagram("1 2 3e-9; 2 3 2e-9; 3 4 1e-9; 2 1 1; 3 2 1; 4 3 1", "4"),
    "two nearly separate halves": diagram("1 2 100; 2 1 100; 3 4 50; 4 3 70; 2 3 1e-9; 4 1 3e-7", "3 4"),
    "repair in a second": diagram("1 2 2e-6; 2 1 3600; 2 3 1e-6; 3 1 1/24", "3"),
}
PROPERTIES = ('S=? ["down"]', 'T=? [F "down"]', f'P=? [F[{TIME},{TIME}] "down"]')


def generator(model: Diagram) -> list[list[Fraction]]:
    rates = {(model.index[a.source], model.index[a.target]): Values({}).of(a.rate) for a in model.arcs}
    return exact.generator(len(model.states), rates)


def exactly(model: Diagram) -> list[float]:
    q, up = generator(model), np.array([state.operable for state in model.states])
    start = [Fraction(i == 0) for i in range(len(q))]
    steady, now = np.array(exact.limit(q, start)), np.array(exact.course(q, start, TIME)[0])
    return [float(steady[~up].sum()), float(sum(exact.sojourn_times(q, start, list(up)))), now[~up].sum()]


def by_sojourn(model: Diagram) -> list[float | None]:
    found = solve(model, [TIME])
    return [found.unavailability, found.mttf, found.at[0].unavailability]


def by_numpy(model: Diagram) -> list[float | None]:
    q, up = np.array(generator(model), float), np.array([state.operable for state in model.states])
    steady = np.linalg.solve(np.vstack([q.T[:-1], np.ones(len(q))]), np.eye(len(q))[-1])
    try:
        mttf = np.linalg.solve(-q[up][:, up], np.ones(up.sum()))[0]
    except np.linalg.LinAlgError:
        mttf = math.nan
    return [steady[~up].sum(), mttf, expm(q * TIME)[0, ~up].sum()]


def by_storm(model: Diagram) -> list[float | None]:
    arcs = [f"[] x={arc.source} -> {arc.rate} : (x'={arc.target});" for arc in model.arcs]
    down = "|".join(f"x={state.id}" for state in model.states if not state.operable)
    lines = ["ctmc", "module m", f"x : [1..{len(model.states)}] init 1;", *arcs, "endmodule"]
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, "m.sm")).write_text("\n".join([*lines, f'label "down" = {down};']), "ascii")
        command = [sys.executable, "-m", "benchmarks.storm_peer", str(path)]
        runs = [measured([*command, formula], STORM_SECONDS) for formula in PROPERTIES]
    return [json.loads(run.last_line)[0] if run.output else None for run in runs]


def main() -> None:
    print(f"{'chain':<28} {'solver':<13} {'1 − A':>10} {'MTTF':>10} {f'1 − PA({TIME})':>14}")
    for name, model in CHAINS.items():
        true = exactly(model)
        for solver, method in (("Sojourn", by_sojourn), ("numpy, scipy", by_numpy), ("Storm", by_storm)):
            pairs = zip(method(model), true, strict=True)
            errors = [
                "no answer" if found is None else f"{abs(found / value - 1):.0e}" for found, value in pairs
            ]
            print(f"{name:<28} {solver:<13} {errors[0]:>10} {errors[1]:>10} {errors[2]:>14}", flush=True)


if __name__ == "__main__":
    main()
