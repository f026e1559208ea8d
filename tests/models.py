"""Sample diagrams."""

from app.files.examples import FOLDER
from app.files.model_file import read_model
from solvers.model.diagram import Arc, Diagram, State
from solvers.model.edits import with_parameters


def diagram(arcs, down="", start=None, **parameters):
    """`diagram("1 2 2λ; 2 1 μ", down="2", mu="0.1")`: each arc is its source, target and rate."""
    parsed = [Arc(*arc.split(maxsplit=2)) for arc in map(str.strip, arcs.split(";")) if arc]
    ids = {end for arc in parsed for end in (arc.source, arc.target)} | set(down.split())
    states = [
        State(i, operable=i not in down.split(), initial=(start or {}).get(i))
        for i in sorted(ids, key=lambda i: (len(i), i))
    ]
    return with_parameters(Diagram(tuple(states), tuple(parsed)), parameters)


def example(name):
    return read_model(FOLDER / f"{name}.sojourn")


def one_item():
    return example("one-item")


def two_identical_units():
    return example("two-identical-units")


def eight_states():
    return example("eight-states")
