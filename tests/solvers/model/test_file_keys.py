import json
from dataclasses import fields
from pathlib import Path

import pytest

from app.files.examples import FOLDER
from app.files.model_file import model_from_text, model_text, read_model
from app.reports.options import ReportOptions
from app.studies.settings import Studies
from solvers.model.file_keys import MODEL, unknown_keys
from solvers.problems import problems

SAMPLE = Path(__file__).parents[2] / "app/files/frozen/format-1.sojourn"


@pytest.mark.parametrize("path", sorted(FOLDER.glob("*.sojourn")), ids=lambda path: path.stem)
def test_the_examples_have_no_unknown_key(path):
    assert unknown_keys(read_model(path)) == []


def test_the_table_has_the_keys_that_the_readers_know():
    # `with` is no name in Python.
    keys = {"added": "with", "with_model": "model"}
    unsaved = {"others", "second_start"}  # open tabs, and the tasks of a key
    saved = {keys.get(field.name, field.name) for field in fields(ReportOptions)} - unsaved
    assert set(MODEL["report"]) == saved
    for study, settings in vars(Studies()).items():
        if study != "faults":
            own = {field.name for field in fields(settings)} - {"faults", "present"}
            assert set(MODEL["study"][study]) == own - set(MODEL["study"])


@pytest.mark.parametrize(
    ("path", "place"),
    [
        ((), ""),
        (("states", 0), "state 1: "),
        (("arcs", 1), "arc 2 → 1: "),
        (("inspection",), "inspection: "),
        (("canvas_notes", 0), "canvas_notes: "),
        (("blocks",), "blocks: "),
        (("blocks", "components", "A"), "blocks: components: A: "),
        (("life",), ""),
        (("life", "elements", "A"), "Element A: the key "),
        (("life", "elements", "B", "laws", 1), "life: elements: B: laws: "),
        (("study",), "study: "),
        (("study", "compare", "cases", 0), "study: compare: cases: "),
        (("report",), "report: "),
        (("course",), "course: "),
    ],
)
def test_an_unknown_key_is_kept_and_named_at_any_level(path, place):
    content = holder = json.loads(SAMPLE.read_bytes())
    for step in path:
        holder = holder[step]
    holder["vendor"] = 7
    model = model_from_text(json.dumps(content))
    (message,) = (problem.message for problem in problems(model) if "vendor" in problem.message)
    assert message.startswith(f"{place}“vendor”")
    assert json.loads(model_text(model)) == content
