"""A figure as a file."""

from pathlib import Path

from app.files.figures.figure import Figure

EXTENSIONS = (".svg", ".png", ".pdf", ".tikz")


def figure_bytes(figure: Figure, extension: str) -> bytes:
    """The content of a file of one of the EXTENSIONS."""
    raise NotImplementedError


def write_figure(figure: Figure, path: Path) -> None:
    """Write the format that the path's extension names."""
    raise NotImplementedError
