"""Starting the window."""

from pathlib import Path

from app.window.display import obstacle
from solvers.model.errors import InputError


def run(files: list[Path]) -> int:
    if reason := obstacle(files):
        raise InputError(reason)
    from app.window.application import main

    return main(files)
