import pytest

from app.course.course import EXAMPLE_TABLE, write_course
from app.course.sources import Sources, load_course, sources_from_text, sources_text
from app.course.tasks import Tasks, read_tasks
from solvers.common.errors import InputError

OWN = Tasks().with_points({"a": "2,5", "plot": "0", "follow-through": "50 %"}).with_text("e", "=Find T; why?")


def test_a_task_with_no_points_is_not_set():
    assert [task.key for task in OWN] == ["diagram", "equations", "availability", "mttf", "second_start"]
    assert (OWN.total, OWN.follow_through, Tasks().total) == (7.5, 0.5, 10)


def test_edited_tasks_keep_their_letters_and_name_only_those_that_are_set():
    lines = [*map(OWN.wording, OWN)]
    assert [line[:3] for line in lines[:4]] == ["(a)", "(b)", "(d)", "(e)"] and lines[
        3
    ] == "(e) =Find T; why?"
    assert lines[4].startswith("Then repeat (b), (d), (e) with")
    other = OWN.with_text("a", "1. Draw").with_points({"d": "0"})
    first, *_, last = map(other.wording, other)
    assert first == "1. Draw" and last.startswith("Find A and the MTTF")


def test_the_tasks_are_saved_with_the_course_and_remembered(tmp_path):
    sources = Sources(EXAMPLE_TABLE, tasks=OWN)
    assert sources_from_text(sources_text(sources)) == sources
    write_course(load_course(sources).course, tmp_path / "variants.csv")
    assert load_course(Sources(tmp_path / "variants.csv")).course.tasks == OWN


def test_a_typed_table_changes_only_what_it_gives(tmp_path):
    (tmp_path / "t.csv").write_bytes(
        "ДЗ 2;;\r\nЗадание;Баллы;Текст\r\n(a);6,5;Граф\r\nSecond start;0;\r\nИтого;6,5;".encode("cp1251")
    )
    tasks = read_tasks(tmp_path / "t.csv")
    assert (tasks.total, tasks.listed[0].text) == (10.5, "Граф")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("graph;1", "row 1: “graph” is not one of"),
        ("a;1\ndiagram;2", "twice"),
        ("Task;Points", "three cells"),
        ("a;-1", "diagram: points must"),
    ],
)
def test_a_bad_row_is_named(tmp_path, text, cause):
    (tmp_path / "t.csv").write_text(text)
    with pytest.raises(InputError, match=cause):
        read_tasks(tmp_path / "t.csv")
