"""How quickly the window answers: to an edit, under load, and at start-up.

    python -m benchmarks.editing

Runs offscreen unless QT_QPA_PLATFORM says otherwise, with user folders of its own.
"""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import replace

from solvers.model import edits
from solvers.model.diagram import Arc, Diagram, State

BARE_WINDOW = """
import os
from PySide6.QtWidgets import QApplication, QMainWindow
import pyqtgraph
application = QApplication([])
window = QMainWindow()
window.setCentralWidget(plot := pyqtgraph.PlotWidget())
plot.plot([0, 1, 2], [1, 0.95, 0.93])
window.resize(1366, 730)
window.show()
application.processEvents()
os._exit(0)
"""
# The real command, left as soon as its window has painted equations, numbers and a curve.
SOJOURN_WINDOW = """
import os, time
from PySide6.QtWidgets import QApplication
def until_results(application):
    window = next(widget for widget in application.topLevelWidgets() if widget.inherits("QMainWindow"))
    while not (window.show_panel("plot").course and window.show_panel("equations").view.sheet):
        application.processEvents()
        time.sleep(0.001)
    application.processEvents()
    os._exit(0)
QApplication.exec = until_results
from app.cli.main import main
main([])
"""


def grid(columns, rows):
    """Two kinds of unit that fail and are repaired: about four arcs to a state."""
    name = {(i, j): str(i * rows + j + 1) for i in range(columns) for j in range(rows)}
    states = [
        State(key, operable=i < columns - 1 and j < rows - 1, x=160.0 * i, y=110.0 * j)
        for (i, j), key in name.items()
    ]
    arcs = []
    for (i, j), key in name.items():
        for other, kind, left, failed in (
            ((i + 1, j), "A", columns - 1 - i, i + 1),
            ((i, j + 1), "B", rows - 1 - j, j + 1),
        ):
            if other in name:
                arcs += [Arc(key, name[other], f"{left}λ_{kind}"), Arc(name[other], key, f"{failed}μ_{kind}")]
    values = {"lambda_A": "0.001", "lambda_B": "0.002", "mu_A": "0.01", "mu_B": "0.05"}
    return Diagram(tuple(states), tuple(arcs), values)


def changes(count):
    return {
        "change a rate": lambda d, n: edits.change_arc(d, n % 8, rate=f"{n + count}λ_A"),
        "change a parameter": lambda d, n: edits.with_parameters(d, {"mu_A": f"{n + 11}e-3"}),
        "add an arc": lambda d, n: edits.add_arcs(d, Arc(str(n + 2), "1", "μ_B")),
        "mark a state": lambda d, n: edits.change_states(d, {"2": {"operable": n % 2 == 1}}),
        "change the title": lambda d, n: replace(d, title=str(n)),
    }


def timed(application, action):
    """Milliseconds until everything is computed and painted, of CPU time, and of the longest hold."""
    from app.window import background

    began, cpu = time.perf_counter(), time.process_time()
    action()
    longest, calm = time.perf_counter() - began, 0
    while calm < 2:
        turn = time.perf_counter()
        application.processEvents()
        longest = max(longest, time.perf_counter() - turn)
        calm = calm + 1 if background.idle() else 0
        if not calm:
            time.sleep(0.0005)
    return 1e3 * (time.perf_counter() - began), 1e3 * (time.process_time() - cpu), 1e3 * longest


def edit_table():
    from app.window.application import first_window, start_application

    application = start_application()
    window = first_window([])
    window.resize(1366, 730)
    timed(application, lambda: None)
    print(f"{'ms':<34}{'median':>8}{'CPU':>8}{'longest hold':>14}")
    for diagram, repeats in ((grid(6, 5), 16), (grid(20, 10), 4)):
        size = len(diagram.states)
        opening = timed(application, lambda diagram=diagram: window.open_diagram(diagram))
        print_row(f"{size} states: open", [opening])
        document = window.document
        for title, change in changes(size).items():
            edited = (change(document.diagram, n) for n in range(repeats))
            runs = [timed(application, lambda new=new, d=document: d.edit(new, "edit")) for new in edited]
            assert window.show_panel("plot").course.chain is document.results.chain
            print_row(f"{size} states: {title}", runs)
    window.journal.close()


def print_row(title, runs):
    wall, cpu, hold = zip(*runs, strict=True)
    print(f"{title:<34}{statistics.median(wall):>8.1f}{statistics.median(cpu):>8.1f}{max(hold):>14.1f}")


def started(script):
    began, cpu = time.perf_counter(), sum(os.times()[2:4])
    subprocess.run([sys.executable, "-c", script], check=True, stderr=subprocess.DEVNULL)
    return time.perf_counter() - began, sum(os.times()[2:4]) - cpu


def start_up_table():
    runs = [(started(BARE_WINDOW), started(SOJOURN_WINDOW)) for _ in range(6)]
    print(f"\n{'start-up, s (best of 6)':<34}{'bare':>8}{'Sojourn':>8}{'ratio':>14}")
    for kind, title in enumerate(("to first results", "CPU")):
        bare, ours = (min(run[side][kind] for run in runs) for side in (0, 1))
        print(f"{title:<34}{bare:>8.2f}{ours:>8.2f}{ours / max(bare, 1e-9):>14.2f}")


def main():
    with tempfile.TemporaryDirectory() as home:
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
        os.environ.update(XDG_CONFIG_HOME=home, XDG_STATE_HOME=home)
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed program is compiled once
        os.environ["PYTHONPYCACHEPREFIX"] = home
        edit_table()
        start_up_table()


if __name__ == "__main__":
    main()
