"""The wheel, unpacked away from the checkout and run in a locale that knows only ASCII.

To try the commands of another installation or of the standalone folder, name its program in SOJOURN_PROGRAM.
"""

import json
import os
import shlex
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from hatchling.builders.wheel import WheelBuilder

from app.cli.main import COMMANDS

ROOT = Path(__file__).resolve().parents[1]
ASCII_LOCALE = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0", "PYTHONIOENCODING": ""}
# As under pythonw.exe, where a program has no standard streams.
WITHOUT_CONSOLE = "import sys; sys.stdin = sys.stdout = sys.stderr = None\nfrom app.cli.main import main\n"
WINDOW_AND_MANUAL = """
import os, time
from PySide6.QtWidgets import QApplication
def until_results(application):
    from app.window.manual import manual_pages
    window = next(widget for widget in application.topLevelWidgets() if widget.inherits("QMainWindow"))
    while window.document.results is None:
        application.processEvents()
        time.sleep(0.01)
    assert not application.windowIcon().pixmap(32).isNull()
    os.write(1, f"{window.document.results.long_run.availability}|{manual_pages()[1]}".encode())
    window.close()
    return 0
QApplication.exec = until_results
sys.exit(main([]))
"""
# Each with something it must print or, after ">", a file it must write.
TOUR = {
    "--version": "sojourn 1.",
    "examples": "eight-states",
    "solve eight-states.sojourn": "0.926259",
    "solve twelve-generators.sojourn --at 100": "4096",
    "assumption weibull-damage.sojourn": "With constant rates",
    "equations eight-states.sojourn": "λ",
    "formula one-item.sojourn --json": "exp(",
    "report one-item.sojourn -o report.pdf --language ru": ">report.pdf",
    "report one-item.sojourn -o report.docx --language uk": ">report.docx",
    "report pumping-station.sojourn -o report.html --only diagram,answers": ">report.html",
    "report residual-life.sojourn -o report.tex": ">report.tex",
    "convert eight-states.sojourn model.xlsx": ">model.xlsx",
    "convert eight-states.sojourn model.graphml": ">model.graphml",
    "convert eight-states.sojourn model.png": ">model.png",
    "when damage-and-failure.sojourn --states 2 --peak --json": '"probability"',
    "sweep one-item.sojourn --vary mu=1:2:3 --json": '"value": 1.5',
    "curves one-item.sojourn --points 3 --json": "hazard",
    "compare one-item.sojourn eight-states.sojourn": "0.926258",
    "seek one-item.sojourn --vary mu --availability 0.9999": "0.9999",
    "sensitivity eight-states.sojourn": "λ",
    "inspect safety-one-of-two.sojourn --json": "unavailability",
    "phases three-phase-flight.sojourn": "landing",
    "importance bridge.sojourn --json": "birnbaum",
    "promise one-item.sojourn --period 100 --allowed 1 --json": '"probability"',
    "simulate one-item.sojourn --runs 100": "Runs: 100",
    "variants course/variants.tsv --answers answers.xlsx": ">answers.xlsx",
    "check eight-states.sojourn --against course/scheme-5.sojourn --json": '"equivalent": true',
    "grade report.pdf --course course/variants.tsv --json": "the variant is not known",
    "life residual-life.sojourn --json": '"readiness"',
    "desktop --help": "--remove",
}


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    (wheel,) = WheelBuilder(str(ROOT)).build(directory=str(folder), versions=["standard"])
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(folder / "site packages")
    return folder / "site packages"


@pytest.fixture(scope="module")
def run(installed, tmp_path_factory):
    """Runs a command line in a folder that holds the examples, and returns what it prints."""
    environment = os.environ | ASCII_LOCALE | {"PYTHONPATH": str(installed), "PYTHONDONTWRITEBYTECODE": ""}

    def printed(*words):
        done = subprocess.run(words, cwd=printed.folder, env=environment, capture_output=True, timeout=300)
        assert done.returncode == 0, done.stderr.decode(errors="replace")
        return done.stdout.decode()

    printed.folder = tmp_path_factory.mktemp("elsewhere")
    printed(*program(), "examples", ".")
    return printed


def program():
    named = os.environ.get("SOJOURN_PROGRAM")
    return [named] if named else [sys.executable, "-m", "sojourn"]


def files_in(folder):
    return {path.relative_to(folder) for path in folder.rglob("*.*") if "__pycache__" not in path.parts}


def test_the_wheel_carries_every_resource_and_the_manual(installed):
    manual = {"manual/docs" / path for path in files_in(ROOT / "docs")}
    manual |= {Path("manual/README.md"), Path("manual/CONTRIBUTING.md")}
    assert files_in(installed / "resources") == files_in(ROOT / "resources") | manual
    assert (installed / "sojourn/py.typed").exists()


def test_the_window_has_a_launcher_that_opens_no_console(installed):
    (entry_points,) = installed.glob("*.dist-info/entry_points.txt")
    assert "[gui_scripts]\nsojourn-window = " in entry_points.read_text(encoding="utf-8")


def test_the_tour_takes_in_every_command():
    assert {line.split()[0] for line in TOUR} >= {*COMMANDS}


@pytest.mark.parametrize("line", TOUR)
@pytest.mark.slow
def test_a_command_runs_from_another_folder(run, line):
    printed, expected = run(*program(), *shlex.split(line)), TOUR[line]
    if expected.startswith(">"):
        assert (run.folder / expected[1:]).stat().st_size > 500
    else:
        assert expected in printed


def test_the_window_opens_without_standard_streams_and_finds_the_manual(run, installed):
    availability, page = run(sys.executable, "-c", WITHOUT_CONSOLE + WINDOW_AND_MANUAL).split("|")
    assert 0.9 < float(availability) < 1
    assert Path(page).parent.samefile(installed / "resources/manual/docs")


def test_closed_forms_and_refusals_need_no_standard_streams(run):
    script = """
assert main(["solve", "absent.sojourn"]) == 2
assert main(["report", "one-item.sojourn", "-o", "quiet.tex"]) == 0
"""
    run(sys.executable, "-c", WITHOUT_CONSOLE + script)
    assert r"\frac{\mu}{\lambda+\mu}" in (run.folder / "quiet.tex").read_text(encoding="utf-8").replace(
        " ", ""
    )


def test_solving_a_small_model_loads_no_heavy_library(run):
    script = """
import json, sys
from app.cli.main import main
main(["solve", "eight-states.sojourn", "--at", "100"])
print(json.dumps(list(sys.modules)))
"""
    loaded = json.loads(run(sys.executable, "-c", script).splitlines()[-1])
    assert {"PySide6", "docx", "flint", "openpyxl", "scipy", "sympy", "typst"} & {*loaded} == set()
