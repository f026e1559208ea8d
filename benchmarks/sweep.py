"""A sweep of A and MTTF on the eight-state system, against solving each point by itself."""

import time
from collections.abc import Callable

import numpy as np

from app.files.examples import FOLDER
from app.files.model_file import read_model
from solvers.chains import chain_of
from solvers.model.chain import Floats
from solvers.model.edits import with_parameters
from solvers.numeric.long_run import long_run
from solvers.studies.sweep import ranges, sweep

MODEL = read_model(FOLDER / "eight-states.sojourn")
LINE, GRID = ["mu_B=1e-4:1:1000"], ["mu_B=1e-4:1:100", "lambda_B=1e-9:1e-2:100"]


def swept(texts: list[str]) -> Floats:
    result = sweep(MODEL, ranges(MODEL, texts, log=True))
    return np.stack([result.availability, result.mttf], axis=-1)


def point_by_point() -> Floats:
    models = (with_parameters(MODEL, {"mu_B": str(value)}) for value in ranges(MODEL, LINE, log=True)["mu_B"])
    return np.array([(each.availability, each.mttf) for each in map(long_run, map(chain_of, models))])


def timed(name: str, work: Callable[[], Floats]) -> Floats:
    """Prints the medians of five runs."""
    times = []
    for _ in range(5):
        wall, processor = time.perf_counter(), time.process_time()
        result = work()
        times.append((time.perf_counter() - wall, time.process_time() - processor))
    print("{:<34}{:>9.3f}{:>9.3f}".format(name, *np.median(times, axis=0)))
    return result


def main() -> None:
    print(f"{'':<34}{'wall, s':>9}{'CPU, s':>9}")
    together = timed("1,000 points (aim: under 0.2 s)", lambda: swept(LINE))
    apart = timed("the same, point by point", point_by_point)
    timed("100 × 100 points", lambda: swept(GRID))
    print(f"largest relative difference between the two ways: {abs(together / apart - 1).max():.1e}")


if __name__ == "__main__":
    main()
