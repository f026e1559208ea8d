"""How long the residual life of a product takes to recompute: `python -m benchmarks.life`."""

import time
from typing import Any

from solvers.life.analysis import residual_life
from solvers.model.diagram import Diagram

REPEATS = 5


def law(kind: int, scale: float) -> dict[str, Any]:
    return [
        {"name": "weibull", "shape": 2.2, "scale": scale},
        {"name": "lognormal", "mu": 5 + scale / 600, "sigma": 0.6},
        {"name": "normal", "mean": scale, "sd": scale / 3},
        {"name": "weibull", "shape": 0.7, "scale": scale},
        {"name": "gamma", "shape": 2.5, "scale": scale / 2},
        {"name": "exponential", "rate": 1 / scale},
    ][kind % 6]


def mixed(number: int, scale: float) -> dict[str, Any]:
    """Every law and every restoration, with 1 to 10 restorations."""
    limit = 10 - number % 10
    if number % 5 == 3:
        return {
            "laws": [law(number + i, scale * 0.9**i) for i in range(limit + 1)],
            "restoration": "incomplete",
        }
    return {
        "law": law(number, scale),
        "restoration": "minimal" if number % 5 == 4 else "full",
        "limit": limit,
    }


def hardest(number: int, scale: float) -> dict[str, Any]:
    """No closed form, and 10 restorations."""
    return {"law": law(number % 4, scale), "restoration": "full", "limit": 10}


def product(kind: Any, stretch: float, elapsed: float) -> Diagram:
    elements = {f"E{n}": kind(n, (700 + 40 * n) * stretch) | {"count": 1 + n % 4} for n in range(20)}
    return Diagram(sections={"life": {"elapsed": elapsed, "horizons": [100, 500], "elements": elements}})


def measured(diagrams: list[Diagram]) -> str:
    walls, cpus, errors = [], [], []
    for diagram in diagrams:
        wall, cpu = time.perf_counter(), time.process_time()
        errors.append(residual_life(diagram).relative_error)
        walls.append(time.perf_counter() - wall)
        cpus.append(time.process_time() - cpu)
    return f"{sorted(walls)[len(walls) // 2]:8.3f} {sorted(cpus)[len(cpus) // 2]:8.3f} {max(errors):15.0e}"


def main() -> None:
    print(f"{'20 element types (median of 5)':<62} {'wall, s':>8} {'CPU, s':>8} {'error estimate':>15}")
    for shift, (title, kind) in enumerate(
        [("1 to 10 restorations, all kinds", mixed), ("10 restorations, no closed form", hardest)]
    ):
        # Every law differs from run to run, so nothing computed earlier is of use.
        stretches = [1 + (REPEATS * shift + run) / 1000 for run in range(REPEATS)]
        print(f"{title + ', every law changed':<62}", measured([product(kind, s, 3000) for s in stretches]))
        later = [product(kind, stretches[-1], 3001 + run) for run in range(REPEATS)]
        print(f"{title + ', elapsed time changed':<62}", measured(later))


if __name__ == "__main__":
    main()
