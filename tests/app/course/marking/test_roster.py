import csv
import json

import pytest

import sojourn
from app.cli.main import main
from app.course.class_list import Group, Student, group_beside, write_group
from app.course.marking.roster import same_person
from app.course.sources import Sources, load_course, sources_from_text, sources_text
from tests.homework import work, write_course

LIST = "Ann Lee; 1.1\nBo Ng; 1.2\nCy Roy; 2.1\nDi Fox; 1.1"


@pytest.fixture
def course(tmp_path):
    return write_course(tmp_path)


def handed_in(folder, files):
    for name, drawn in files.items():
        (path := folder / "class" / f"{name}.sojourn").parent.mkdir(parents=True, exist_ok=True)
        sojourn.save(drawn, path)
    return folder / "class"


def rows_of(path):
    return [row[:5] for row in csv.reader(path.read_text("utf-8-sig").splitlines())][1:]


def test_the_list_gives_variants_and_shows_who_sent_nothing(course, tmp_path, capsys):
    bare = work(variant="")
    files = {"Lee_Ann": bare, "Bo Ng 1.1": bare, "Di Fox 1.7": bare, "Stranger 1.1": bare}
    (listed := tmp_path / "list.txt").write_text(LIST, "utf-8")
    words = [handed_in(tmp_path, files), "--course", course, "--students", listed, "--json"]
    assert main(["grade", *map(str, words), "--gradebook", str(tmp_path / "g.csv")]) == 0
    out, err = capsys.readouterr()
    found = {g["student"]: (g["verdict"], g["flags"][-1]) for g in json.loads(out)}
    assert found.pop("Lee Ann")[0] == "right" and "sent nothing: 1 (Cy Roy)" in err
    assert found == {
        "Bo Ng": ("right", "the work is on variant 1.1, but 1.2 was dealt"),
        "Di Fox": ("right", "the table has no variant “1.7”"),
        "Stranger": ("right", "the student is not in the class list"),
    }
    assert rows_of(tmp_path / "g.csv")[1] == ["Cy Roy", "2", "1", "sent nothing", ""]
    assert sojourn.grade(tmp_path / "class", course, students=LIST.split("\n"))[2].verdict == "right"


@pytest.mark.parametrize("students", [(), (Student("Lee, Ann"), Student("Bo Ng", "2.2"))])
def test_the_class_is_saved_with_the_course(course, students):
    group = Group("Reliability, part 2", students)
    write_group(group, load_course(Sources(course)).course, course)
    dealt = tuple(Student(each.name, each.variant or "1.1") for each in students)
    assert group_beside(course) == load_course(Sources(course)).group == Group(group.name, dealt)
    assert sources_from_text(sources_text(Sources(course, group=group))).group == group
    [grade] = sojourn.grade(handed_in(course.parent, {"Ann Lee": work(variant="")}), course)
    assert grade.verdict == ("right" if students else "unreadable")


def test_the_row_is_the_senders(course, tmp_path):
    report = work(author="Cat Moss")
    folders = ("Catherine Moss_1_assignsubmission_file_/a", "Uma Copy_2_assignsubmission_file_/a")
    folder = handed_in(tmp_path, dict.fromkeys(folders, report))
    cat, uma = sojourn.grade(folder, course, gradebook=tmp_path / "g.csv")
    assert [row[0] for row in rows_of(tmp_path / "g.csv")] == ["Catherine Moss", "Uma Copy"]
    flag = "the file names Cat Moss as its author"
    assert flag in uma.flags and flag not in cat.flags


def test_two_variants_and_one_that_does_not_exist(course, tmp_path):
    files = dict.fromkeys(("Bad 1.7", "Max Day 1.1", "Max Day 1.2"), work(variant=""))
    bad, *both = sojourn.grade(handed_in(tmp_path, files), course)
    assert bad.findings == ("the table has no variant “1.7”",)
    assert all("the student's files are on different variants: 1.1, 1.2" in each.flags for each in both)


def test_spellings_of_a_name():
    assert all(same_person("Ann Lee", name) for name in ("LEE, Ann", "leeann", "A. Lee", "Ann Mary Lee"))
    assert not any(same_person("Ann Lee", name) for name in ("Lee", "Bo Lee", "A. L.", ""))
    assert same_person("Иванов Пётр", "Петр Иванов") and not same_person("Student 1", "Student 12")
