"""Crossings, doubtful labels, size in print and time of the automatic layout."""

import time
from collections.abc import Iterator
from itertools import combinations
from pathlib import Path

import numpy as np

import resources
from app.cli.output import print_table
from app.files.figures.state_diagram import printed_drawing
from app.files.formats import load
from app.reports.page_diagram import arranged_for_page, diagram_picture, smallest_label
from graph_editor.geometry.drawing import Drawing, drawing_of
from graph_editor.geometry.grid_costs import grid_costs
from graph_editor.geometry.grid_search import searched_cells
from graph_editor.geometry.layout import laid_out
from graph_editor.geometry.legibility import doubtful_labels
from solvers.blocks.generation import with_states
from solvers.blocks.structure import parse_structure, unit_counts
from solvers.model.diagram import Diagram

STRUCTURES = [
    "series(parallel(A, B), C)",
    "parallel(A, B, C)",
    "vote(3, A, B, C, D)",
    "series(parallel(2*A), parallel(2*B), C)",
    "parallel(series(A, B), series(C, D))",
    "series(parallel(3*A), parallel(3*B))",
    "parallel(A, B, C, D)",
    "series(vote(2, A, B, C), parallel(2*D))",
    "parallel(2*A, 2*B, C)",
    "series(parallel(2*A), parallel(2*B), parallel(2*C))",
    "series(parallel(3*A), parallel(3*B), C)",
    "series(parallel(A, B), parallel(C, D), E)",
    "parallel(4*A, 4*B)",
    "vote(3, A, B, C, D, E)",
    "parallel(2*A, 2*B, 2*C)",
    "parallel(5*A, 4*B)",
]
WARM, COVERED = {"standby": "lambda_{}_SB"}, {"coverage": "c"}
COMMON, STARTING = {"common_cause": "beta"}, {"start_failure": "q"}
# Rates that are sums and products: the structure, the keys of its components, and `fail_while_down`.
LONG_LABELS = [
    ("series(standby(2*A), standby(2*B))", WARM, True),
    ("series(standby(2*A), standby(2*B), standby(2*C))", WARM, False),
    ("series(standby(2*A), standby(2*B), standby(2*C))", WARM, True),
    ("series(standby(4*A), standby(3*B))", WARM, True),
    ("series(parallel(2*A), parallel(2*B))", COVERED, False),
    ("series(parallel(3*A), parallel(3*B))", COMMON, False),
    ("series(parallel(2*A), parallel(2*B), parallel(2*C))", COMMON, False),
    ("series(standby(3*A), standby(2*B))", STARTING, False),
]


def models() -> Iterator[tuple[str, Diagram]]:
    course = Path(resources.__file__).parent / "examples" / "course"
    for path in sorted(course.glob("*.sojourn"), key=lambda path: (len(path.stem), path.stem)):
        yield path.stem, with_states(load(path))
    for structure in STRUCTURES:
        yield structure, generated(structure, {})
    for structure, keys, while_down in LONG_LABELS:
        words = [structure, *keys, *["fail_while_down"] * while_down]
        yield ", ".join(words), generated(structure, keys, while_down)


def generated(structure: str, keys: dict[str, str], while_down: bool = False) -> Diagram:
    keys = {"failure": "lambda_{}", "repair": "mu_{}", **keys}
    names = unit_counts(parse_structure(structure))
    components = {name: {key: text.format(name) for key, text in keys.items()} for name in names}
    blocks = {"structure": structure, "components": components, "fail_while_down": while_down}
    return with_states(Diagram(sections={"blocks": blocks}))


def crossings(diagram: Diagram, drawing: Drawing) -> int:
    """Of the curves as drawn. The arcs between two states count as one, and so do their crossings."""
    lines = [np.array(arrow.curve.points(15)) for arrow in drawing.arcs]
    ends = [frozenset((arc.source, arc.target)) for arc in diagram.arcs]

    def parts(line: np.ndarray, other: np.ndarray) -> np.ndarray:
        sides = ((other - line[:-1, None]) / np.diff(line)[:, None]).imag > 0
        return sides[:, 1:] != sides[:, :-1]

    pairs = combinations(zip(ends, lines, strict=True), 2)
    return len(
        {frozenset((a, b)) for (a, p), (b, q) in pairs if a != b and (parts(p, q) & parts(q, p).T).any()}
    )


def measured(diagram: Diagram) -> list[object]:
    searched_cells.cache_clear()
    grid_costs.cache_clear()
    began = time.process_time()
    result = laid_out(diagram)
    drawing = drawing_of(result)
    drawn = time.process_time()
    page = arranged_for_page(result)
    fitted = time.process_time()
    return [
        crossings(result, drawing),
        len(doubtful_labels(drawing)),
        len(doubtful_labels(printed_drawing(page))),
        f"{smallest_label(diagram_picture(page, brief=True)):.1f}",
        round(1000 * (drawn - began)),
        round(1000 * (fitted - drawn)),
    ]


def main() -> None:
    rows = []
    for name, diagram in models():
        layered = laid_out(diagram, plan="layers")  # also imports networkx
        before = crossings(layered, drawing_of(layered))
        rows.append([name, len(diagram.states), len(diagram.arcs), before, *measured(diagram)])
    headings = ["crossings in layers", "crossings", "doubtful labels", "in print", "smallest label, pt"]
    print_table(rows, ["model", "states", "arcs", *headings, "layout, CPU ms", "fitting the page"])


if __name__ == "__main__":
    main()
