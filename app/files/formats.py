"""Reading and writing a model in the format that its file's extension names."""

from pathlib import Path

from app.files.model_file import read_model, write_model
from solvers.model.diagram import Diagram
from solvers.model.errors import place
from solvers.model.progress import Progress, silent


def load(path: Path, down: str | None = None, up: str | None = None, progress: Progress = silent) -> Diagram:
    """The model in a file, with its states generated when it has only blocks."""
    diagram = read_model(path)
    if diagram.states or "blocks" not in diagram.sections:
        return diagram
    from solvers.blocks.generation import with_states

    with place(str(path)):
        return with_states(diagram)


def save(diagram: Diagram, path: Path) -> None:
    write_model(diagram, path)
