"""Time and memory to build a chain from blocks, for chains of several shapes, and by the rules alone."""

import statistics
import time
import tracemalloc
from typing import Any
from unittest.mock import patch

from solvers.blocks.arrays import chain_from_blocks, last_search
from solvers.blocks.plan import TooLarge
from solvers.blocks.structure import parse_structure, unit_counts
from solvers.model.diagram import Diagram

ONE_CREW = {"crews": 1, "policy": "shared", "fail_while_down": True}
# `{n}` stands for n different units.
SHAPES: list[tuple[str, dict[str, Any]]] = [
    ("vote(13, {16})", ONE_CREW),
    ("vote(15, {18})", ONE_CREW),
    ("vote(17, {20})", ONE_CREW),
    ("vote(17, {20})", ONE_CREW | {"policy": "priority"}),
    ("series(vote(16, {19}), A)", ONE_CREW),
    ("parallel(100000*A)", {}),
    ("series(parallel(50000*A), standby(B, C))", {}),
    ("parallel(2*series({10}))", ONE_CREW),
    ("vote(50, 100*series(A, B))", {}),
    ("standby({18})", {}),
    ("series({60})", {}),
    ("vote(38, {40})", {}),
    ("vote(999, {1000})", {}),
    ("parallel({30})", {}),
    ("standby({30})", {}),
    ("parallel(3*vote(50, {100}))", {}),
]
# Built as if the fast paths had declined them.
BY_THE_RULES: list[tuple[str, dict[str, Any]]] = [
    ("vote(13, {16})", ONE_CREW),
    ("vote(13, {16})", ONE_CREW | {"policy": "priority"}),
    ("series(vote(12, {15}), A)", ONE_CREW),
    ("parallel(100000*A)", {}),
    ("parallel(2*series({8}))", ONE_CREW),
    ("vote(50, 100*series(A, B))", {}),
    ("standby({15})", {}),
    ("vote(38, {40})", {}),
    ("vote(199, {200})", {}),
]
WEARING = {
    "states": [{"id": "new"}, {"id": "worn"}, {"id": "broken", "operable": False}],
    "arcs": [
        {"from": source, "to": target, "rate": rate}
        for source, target, rate in [("new", "worn", 0.004), ("worn", "broken", 0.01), ("broken", "new", 0.1)]
    ],
}
PAIRS = "series(" + ", ".join(f"standby(A{i}, B{i})" for i in range(7)) + ")"
TRAINS = "vote(3, " + ", ".join(f"series(Bus{i % 2}, A{i}, B{i})" for i in range(6)) + ")"
WHILE_DOWN = {"fail_while_down": True}
# The feature, the structure, its settings, and the keys that every component gets.
REDUNDANCY: list[tuple[str, str, dict[str, Any], dict[str, Any]]] = [
    ("pool", "standby(3, {14})", {}, {}),
    ("pool", "standby(40, 50, 100*A, 200*B)", WHILE_DOWN, {"standby": "1e-5"}),
    ("bridge", "bridge(parallel(6*A), parallel(6*B), parallel(6*C), parallel(6*D), parallel(6*E))", {}, {}),
    ("bridge", "bridge(A, B, C, D, vote(5, {10}))", ONE_CREW, {}),
    ("same_unit", TRAINS, ONE_CREW, {"same_unit": True}),
    ("common_cause", "vote(2, 6*A, 6*B, 6*C, 6*D, 6*E)", ONE_CREW, {"common_cause": "0.05"}),
    ("coverage", "vote(7, {9})", ONE_CREW, {"coverage": "0.99", "recovery": "2"}),
    ("start_failure", PAIRS, ONE_CREW, {"start_failure": "0.01"}),
    ("start_failure", "standby({14})", {}, {"start_failure": "0.01"}),
    ("diagram", "vote(7, {9})", {}, {"diagram": WEARING}),
    (
        "together",
        "series(standby(2, 3*A, 3*B), parallel(3*C), standby(2*D))",
        ONE_CREW,
        {"common_cause": "0.05", "coverage": "0.99", "start_failure": "0.01", "standby": "1e-5"},
    ),
]


def model(shape: str, settings: dict[str, Any], **keys: Any) -> Diagram:
    count = int(shape.partition("{")[2].partition("}")[0] or 0)
    structure = shape.replace(f"{{{count}}}", ", ".join(f"U{i}" for i in range(count)))
    components = {
        name: {"failure": f"{i + 1}/10000", "repair": f"{i + 2}/100", **keys}
        for i, name in enumerate(unit_counts(parse_structure(structure)))
    }
    return Diagram(sections={"blocks": {"structure": structure, "components": components, **settings}})


def built(diagram: Diagram) -> str:
    last_search.clear()
    try:
        rates = chain_from_blocks(diagram).rates
    except TooLarge:
        return f"{'refused':>9} {'':>10} {'':>9}"
    return (
        f"{rates.size:>9} {len(rates.values):>10} {(rates.values.nbytes + rates.targets.nbytes) / 1e6:>9.0f}"
    )


def measure(shapes: list[tuple[str, dict[str, Any]]]) -> None:
    print(f"{'structure':<52} {'states':>9} {'arcs':>10} {'result MB':>9} {'peak MB':>8} {'CPU s':>6}")
    for shape, settings in shapes:
        diagram = model(shape, settings)
        began = time.process_time()
        sizes = built(diagram)
        seconds = time.process_time() - began
        tracemalloc.start()  # a second run, since tracing slows it
        built(diagram)
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        print(f"{shape + ' ' + settings.get('policy', ''):<52} {sizes} {peak / 1e6:>8.0f} {seconds:>6.2f}")


def measure_redundancy() -> None:
    """The median of five first builds. The last is one of a sweep: the same blocks with other values."""
    print(f"{'feature':<14} {'structure':<40} {'states':>7} {'arcs':>8} {'states/s':>9} {'again':>9}")
    for feature, shape, settings, keys in REDUNDANCY:
        diagram, speeds = model(shape, settings, **keys), []
        for is_first in (*[True] * 5, False):
            if is_first:
                last_search.clear()
            began = time.process_time()
            rates = chain_from_blocks(diagram).rates
            speeds.append(rates.size / (time.process_time() - began))
        shown = f"{statistics.median(speeds[:-1]):>9.0f} {speeds[-1]:>9.0f}"
        print(f"{feature:<14} {shape[:40]:<40} {rates.size:>7} {len(rates.values):>8} {shown}")


def main() -> None:
    measure(SHAPES)
    print("\nBy the rules alone")
    with patch("solvers.blocks.arrays.fast_plan", return_value=None):
        measure(BY_THE_RULES)
    print("\nKinds of redundancy")
    measure_redundancy()


if __name__ == "__main__":
    main()
