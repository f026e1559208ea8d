from collections import Counter

import pytest
from pypdf import PdfReader

from app.cli.main import main
from app.course.class_list import (
    MOST_STUDENTS,
    Group,
    Student,
    copies,
    group_beside,
    read_students,
    students_from_text,
)
from app.course.course import write_course
from app.files.tables import write_table
from solvers.common.errors import InputError
from tests.app.course.pairs import small_course


@pytest.mark.parametrize(
    "text",
    [
        "Ann Lee\n\n Bo  Ng ; 1.2\n",
        "1. Ann Lee\r\n2. Bo Ng, 1.2",
        "1\tAnn\tLee\n2\tBo\tNg\t1.2",
        "Student\nAnn Lee\nBo Ng;1.2",
        'First name,"Last name",Email address,Variant\nAnn,Lee,a@x,\nBo,Ng,b@x,1.2',
        "Группа 3\n№;ФИО;Вариант;Схема\n1;Ann Lee;;\n2;Bo Ng;2;1",
        "sep=;\nName;Surname;Variant\nAnn;Lee;\nBo;Ng;1.2",
        'Student,Note,Variant\n"Ann\nLee",a;b,\nBo Ng,,1.2\nTotal,2,',
        "Ann Lee\nBo Ng 1.2",
        "Ann Lee\nBo Ng — (1.2)",
        "Student,Scheme,Variant\nAnn Lee,,\nBo Ng,1.0,2.0",
    ],
    ids=range(11),
)
def test_a_list_is_read_as_people_keep_it(text, tmp_path):
    (tmp_path / "list.csv").write_text(text, "utf-16")
    expected = Student("Ann Lee"), Student("Bo Ng", "1.2")
    assert students_from_text(text) == read_students(tmp_path / "list.csv") == expected


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Ann;a@x;17", "row 1: expected a name"),
        ("Student;Variant\nAnn;1.1\n;1.2", "row 3: the name is missing"),
        ("Ann;7.7", "Ann: the table has no variant “7.7”"),
        ("Student", "no students"),
        ("a\n" * (MOST_STUDENTS + 1), "at most 2000 students"),
        ("a" * 201, "at most 200 characters"),
    ],
    ids=range(6),
)
def test_a_faulty_list_is_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        copies(small_course(), students_from_text(text))


def test_a_saved_class_is_read_under_a_title_and_in_a_fence(tmp_path):
    text = "```\nAutumn,,\nCourse,RE 301,\nStudent,Scheme,Variant\nAnn Lee,1,2\n```"
    (tmp_path / "course-class.csv").write_text(text)
    assert group_beside(tmp_path / "variants.csv") == Group("RE 301", (Student("Ann Lee", "1.2"),))


def test_an_accent_stays_on_its_letter_in_a_file_name():
    assert copies(small_course(), students_from_text("Zoe\u0308 Ng"))[0].tag == " Zo\u00eb Ng"


def test_variants_are_dealt_evenly_and_every_file_has_its_own_name():
    dealt = copies(small_course(), students_from_text("Lee, Ann\n../x\nAl;1.1\n" + "Bo\n" * 6))
    assert [copy.variant.key for copy in dealt[:4]] == ["2.1", "1.2", "1.1", "1.1"]
    assert set(Counter(copy.variant.key for copy in dealt).values()) == {3} and dealt[0].student == "Lee, Ann"
    names = {copy.file_name("sheet", ".pdf") for copy in dealt}
    assert len(names) == 9 and not any("/" in name for name in names)


def test_sheets_have_the_course_the_student_and_the_tasks(tmp_path):
    write_course(small_course(), table := tmp_path / "variants.csv")
    write_table([["Student", "Variant"], ["Ann Lee", "2.1"], ["Bo #Ng", "2.1"]], tmp_path / "list.xlsx")
    (tmp_path / "tasks.csv").write_text("diagram;7;Draw it *neatly*.\nplot;0")
    flags = [
        "--handouts",
        tmp_path / "out",
        "--students",
        tmp_path / "list.xlsx",
        "--name",
        "Reliability 101",
    ]
    assert main(["variants", str(table), *map(str, flags), "--format", "html"]) == 0
    written = {path.relative_to(tmp_path / "out").as_posix() for path in (tmp_path / "out").rglob("*.*")}
    sheets = {"sheets/sheet-2.1 Ann Lee.html", "sheets/sheet-2.1 Bo Ng.html"}
    assert written == {*sheets, "keys/key-2.1.html", "keys/answers.xlsx", "all-sheets.pdf", "students.xlsx"}
    pages = [page.extract_text() for page in PdfReader(tmp_path / "out" / "all-sheets.pdf").pages]
    for page, student in zip(pages, ("Ann Lee", "Bo #Ng"), strict=True):
        assert all(
            words in page for words in (student, "Reliability 101", "*neatly*. [points: 7]", "all: 12")
        )
        assert "Plot" not in page and "0.961538" not in page
    key = (tmp_path / "out" / "keys" / "key-2.1.html").read_text("utf-8")
    assert "1(d)" in key and "2(e)" in key and "(c)" not in key
    assert read_students(tmp_path / "out" / "students.xlsx") == (("Ann Lee", "2.1"), ("Bo #Ng", "2.1"))
    flags[3] = tmp_path / "out" / "students.xlsx"
    assert main(["variants", str(table), *map(str, flags)]) == 2
