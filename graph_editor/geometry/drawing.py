"""A diagram as shapes. The canvas and the exported figures both draw from this."""

from graph_editor.geometry.layout import with_positions
from graph_editor.geometry.math_layout import Widths, estimated_width
from graph_editor.geometry.placed_drawing import Drawing, moves_of, placed_drawing
from solvers.model.diagram import Diagram

__all__ = ["Drawing", "drawing_of", "moves_of"]


def drawing_of(diagram: Diagram, widths: Widths = estimated_width) -> Drawing:
    """`widths` measures text in the font that will be used. States with no position are given one."""
    return placed_drawing(with_positions(diagram), widths)
