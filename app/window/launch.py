"""Starting the window."""

import gc
from pathlib import Path

from app.window.display import obstacle
from solvers.model.errors import InputError


def run(files: list[Path]) -> int:
    if reason := obstacle(files):
        raise InputError(reason)
    gc.disable()  # the application collects on its own timer; searching the imports would slow the start
    from app.window.application import main

    return main(files)
