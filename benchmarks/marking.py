"""`sojourn grade` on a zip of 100 files for the bundled course, a folder for each student.

Two in five are PDF or DOCX reports, four in five have faults, one is damaged and one oversized.
With a path as its argument, it leaves the zip there.
"""

import json
import os
import random
import subprocess
import sys
import tempfile
import time
import zipfile
from collections import Counter
from dataclasses import replace
from pathlib import Path

from app.course.course import EXAMPLE_TABLE
from app.course.sources import Sources, load_course
from app.files.model_file import model_text
from app.reports.options import ReportOptions
from app.reports.report import report_document
from app.reports.writer import document_bytes
from graph_editor.geometry.layout import with_positions
from solvers.blocks.generation import with_states
from solvers.blocks.section_edits import with_settings
from solvers.model.diagram import Diagram
from solvers.studies.equivalence.by_value import with_numbers

FILES = 100


def drawn(model: Diagram, kind: int, chance: random.Random) -> Diagram:
    """Right with units apart; one crew; an arc missing; numbers with two wrong; every rate at random."""
    settings = ({"merge": False}, {"crews": 1}, {}, {}, {})[kind]
    work = with_states(with_settings(replace(model, states=(), arcs=()), **settings))
    arcs = list((with_numbers(work) if kind == 3 else work).arcs)
    chance.shuffle(arcs)
    if kind == 2:
        arcs.pop()
    elif kind == 3:
        arcs[:2] = [replace(arc, rate="0.77") for arc in arcs[:2]]
    elif kind == 4:
        arcs = [replace(arc, rate=chance.choice(work.arcs).rate) for arc in arcs]
    return replace(work, arcs=tuple(arcs), sections={})


def write_class(path: Path) -> None:
    course, chance = load_course(Sources()).course, random.Random(1)
    # The pages of all the reports are alike; the models inside are not.
    pages = report_document(
        with_positions(course.model(course.variants[16])), ReportOptions(preset="homework")
    )
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for number in range(FILES - 2):
            variant = course.variants[number % len(course.variants)]
            work = drawn(course.model(variant), chance.randrange(5), chance)
            text, suffix = model_text(work), (".sojourn", ".pdf", ".sojourn", ".docx", ".sojourn")[number % 5]
            content = text if suffix == ".sojourn" else document_bytes(replace(pages, model=text), suffix)
            archive.writestr(
                f"Student {number}_{number}_assignsubmission_file_/{variant.key}{suffix}", content
            )
        archive.writestr("damaged.docx", b"PK\x03\x04")
        archive.writestr("oversized.sojourn", b" " * 2**27)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(sys.argv[1]) if sys.argv[1:] else Path(folder, "class.zip")
        if not path.exists():
            write_class(path)
        words = [
            "grade",
            path,
            "--course",
            EXAMPLE_TABLE,
            "--json",
            "--gradebook",
            Path(folder, "marks.xlsx"),
        ]
        for _ in range(3):
            begun, before = time.perf_counter(), os.times().children_user + os.times().children_system
            done = subprocess.run([sys.executable, "-m", "sojourn", *words], capture_output=True, check=True)
            processor = os.times().children_user + os.times().children_system - before
            verdicts = Counter(grade["verdict"] for grade in json.loads(done.stdout))
            print(
                f"{time.perf_counter() - begun:.1f} s, {processor:.1f} s of processor time: {dict(verdicts)}"
            )


if __name__ == "__main__":
    main()
