"""The state diagram as a figure."""

from app.files.figures.figure import Figure
from solvers.model.diagram import Diagram


def diagram_figure(diagram: Diagram, reduced: bool = False) -> Figure:
    """The diagram as the canvas draws it; `reduced` fades what the MTTF method strikes out."""
    return Figure(())
