import zipfile
from dataclasses import replace

import pytest

import sojourn
from app.cli.main import main
from app.course.handouts import Folders, write_handouts
from app.course.sources import Sources, load_course
from app.files.carried_model import carries_model
from tests.homework import work, write_course

SHORT = {"without": ["time", "plots", "diagram", "mttf", "steady"]}


@pytest.mark.parametrize("extension", [".pdf", ".docx"])
def test_a_report_opens_as_its_model_and_is_marked(tmp_path, extension):
    drawn, path = replace(work(variant=""), title='"</model>\\u{1} \u2028 Насос'), tmp_path / f"r{extension}"
    sojourn.report(drawn, path, author="Ann", variant="1.1", **SHORT)
    assert replace(sojourn.load(path), sections={}) == replace(drawn, sections={})
    [grade] = sojourn.grade(path, write_course(tmp_path))
    assert (grade.student, grade.verdict) == ("Ann", "right")
    assert main(["report", str(path), "-o", str(path), "--no-model"]) == 0
    assert not carries_model(path)


def test_a_sheet_carries_nothing(tmp_path):
    course = load_course(Sources(write_course(tmp_path))).course
    course = replace(course, table=replace(course.table, variants=course.table.variants[2:3]))
    write_handouts(course, Folders(tmp_path, ".docx"))
    [sheet] = tmp_path.rglob("sheet-2.1.docx")
    with zipfile.ZipFile(sheet) as parts:
        assert not any(b"urn:sojourn" in parts.read(name) for name in parts.namelist())
