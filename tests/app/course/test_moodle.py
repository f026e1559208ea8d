"""The file is read back by the rules of Moodle's importer, and its answers are held against closed forms."""

import base64
import re
from dataclasses import replace
from xml.etree import ElementTree

import pytest

import sojourn
from app.cli.main import main
from app.course.course import write_course
from app.course.moodle import write_moodle
from app.course.tasks import Tasks
from solvers.common.errors import InputError
from tests.app.course.pairs import RATES, closed_forms, small_course
from tests.models import diagram

FIELD = re.compile(r"\{(\d+):NUMERICAL:=(\d+\.?\d*):(\d+\.?\d*)\}")


def imported(path):
    """Each question's category, text, files and fields, by its name."""
    assert path.read_bytes().startswith(b"<?xml ")
    quiz, found, category = ElementTree.parse(path).getroot(), {}, None
    assert quiz.tag == "quiz"
    for question in quiz.findall("question"):
        if question.get("type") == "category":
            names = re.split("(?<!/)/(?!/)", question.findtext("category/text"))
            category = [name.replace("//", "/").strip() for name in names]
            continue
        assert question.get("type") == "cloze" and question.find("questiontext").get("format") == "html"
        text = question.findtext("questiontext/text")
        files = {f.get("path") + f.get("name"): base64.b64decode(f.text) for f in question.iter("file")}
        assert set(re.findall('"@@PLUGINFILE@@(.*?)"', text)) == set(files)
        fields = [tuple(map(float, field)) for field in FIELD.findall(text)]
        assert text.count("{") == len(fields)
        found[question.findtext("name/text")] = category, text, files, fields
    return found


def test_each_variant_is_a_question_with_the_answers_from_both_starts(tmp_path):
    write_course(small_course(), table := tmp_path / "variants.csv")
    name = "R&M <2/3> {1:SA:=x}/"
    assert main(["variants", str(table), "--moodle", str(tmp_path / "q.xml"), "--name", name]) == 0
    questions = imported(tmp_path / "q.xml")
    assert list(questions) == [f"Variant {key}" for key in RATES]
    for key, (category, text, files, fields) in zip(RATES, questions.values(), strict=True):
        assert category == ["$course$", "top", name, f"Scheme {key[0]}"]
        assert files["/blocks.png"].startswith(b"\x89PNG") and f"<mn>{RATES[key][1]}</mn>" in text
        weights, values, tolerances = zip(*fields, strict=True)
        exact = closed_forms(key)
        assert weights == (1, 1, 1, 1) and values == pytest.approx(exact, rel=1e-9)
        assert tolerances == pytest.approx([1e-6, exact[1] / 1000, 1e-6, exact[3] / 1000], rel=1e-3)
    sojourn.hand_out(table, moodle=tmp_path / "p.xml", name=name)
    assert (tmp_path / "p.xml").read_bytes() == (tmp_path / "q.xml").read_bytes()


def test_weights_are_whole_numbers_in_the_ratio_of_the_points(tmp_path):
    tasks = Tasks().with_points({"availability": "1.5", "mttf": "0", "second_start": "2"})
    tasks = tasks.with_text("d", "Find A {in <h>}")
    write_moodle(replace(small_course(s1=""), tasks=tasks), tmp_path / "q.xml")
    [(_, text, _, fields)] = imported(tmp_path / "q.xml").values()
    assert "(d) Find A &#123;in &lt;h&gt;}" in text and "(e)" not in text
    assert [field[0] for field in fields] == [3, 2, 2]


def test_what_cannot_be_asked_or_shown_is_told(tmp_path):
    never_down = replace(diagram("1 2 lambda_A; 2 1 mu_A", ""), time_unit="{1:SA:=x}<b>")
    notes = write_moodle(replace(small_course(), schemes={"2": never_down}), tmp_path / "q.xml")
    [(_, text, files, fields)] = imported(tmp_path / "q.xml").values()
    assert [field[1] for field in fields] == [1, 1] and not files and "<b>" not in text
    assert "2.1: the MTTF is infinite" in notes[0] and "no picture" in notes[1]
    with pytest.raises(InputError, match="extension"):
        write_moodle(small_course(), tmp_path / "q.csv")
