import csv
import io
import json
import zipfile
from pathlib import PurePosixPath

import openpyxl
import pytest

import sojourn
from app.cli.main import main
from app.course.marking import submissions
from app.course.marking.file_names import variant_of_file
from app.course.variant_reader import variants_from_text
from app.files.model_file import model_text
from tests.homework import TABLE, UNLIKE, work, write_course

RIGHT = model_text(work(variant=""))
WRONG = model_text(work(UNLIKE.replace("4 3 μ_A", "4 3 μ_B"), variant=""))


class OldEntry(zipfile.ZipInfo):
    """As Windows in Russian packs it."""

    def _encodeFilenameFlags(self):
        return self.filename.encode("cp866"), self.flag_bits


def zipped(files, entry=zipfile.ZipInfo):
    with zipfile.ZipFile(content := io.BytesIO(), "w") as archive:
        for name, data in files.items():
            archive.writestr(entry(name), data, zipfile.ZIP_DEFLATED)
    return content.getvalue()


@pytest.fixture
def course(tmp_path):
    return write_course(tmp_path)


def test_a_zip_from_moodle(course, tmp_path, capsys):
    ivanov, petrova = "Иванов Пётр_101_assignsubmission_file_", "Петрова Анна_102_assignsubmission_file_"
    files = {
        f"{ivanov}/дз 1.1.sojourn": WRONG,
        f"{ivanov}/исправлено.sojourn": RIGHT,
        f"{petrova}/work.zip": zipped({"var1_2/m.sojourn.txt": RIGHT, "var1_2/notes.txt": "Hello"}),
        "=cmd()_103_assignsubmission_file_/photo.jpg": b"\xff\xd8\xff",
        "Lee_104_assignsubmission_file_cut 1.1.sojourn": RIGHT[:100],
        f"__MACOSX/{ivanov}/._дз 1.1.sojourn": b"\0\5",
    }
    (tmp_path / "class.zip").write_bytes(zipped(files, OldEntry))
    before = set(tmp_path.iterdir())
    words = [
        "grade",
        tmp_path / "class.zip",
        "--course",
        course,
        "--json",
        "--gradebook",
        tmp_path / "g.xlsx",
    ]
    assert main([*map(str, words), "--feedback", str(tmp_path / "out"), "--format", "html"]) == 0
    out, err = capsys.readouterr()
    assert [(g["student"], g["scheme"], g["variant"], g["verdict"]) for g in json.loads(out)] == [
        ("=cmd()", None, None, "unreadable"),
        ("Lee", "1", "1", "unreadable"),
        ("Иванов Пётр", "1", "1", "differs"),
        ("Иванов Пётр", "1", "1", "right"),
        ("Петрова Анна", "1", "2", "differs"),
    ]
    assert "notes.txt" in err and set(tmp_path.iterdir()) - before == {tmp_path / "g.xlsx", tmp_path / "out"}
    sheet = openpyxl.load_workbook(tmp_path / "g.xlsx")["Students"]
    rows = [dict(zip(next(sheet.values), row, strict=True)) for row in list(sheet.values)[1:]]
    assert [row["Total (10)"] for row in rows[:3]] == [None, None, 10] and sheet["A2"].data_type == "s"
    assert rows[2]["Other files"] == f"{ivanov}/дз 1.1.sojourn"
    page = (tmp_path / "out" / "Петрова Анна-feedback.html").read_text("utf-8")
    assert "the rates are those of variant 1.1" in page
    assert len(list((tmp_path / "out").iterdir())) == 4


def test_folders_of_students_and_of_groups(course, tmp_path):
    for name in (
        "Ann Lee/hw 1.1",
        "Ann Lee/old/draft",
        "group 2/bob_1.1",
        "group 2/eve_1-1",
        "2.1/kim",
        "2.1/joe",
    ):
        (path := tmp_path / "class" / f"{name}.sojourn").parent.mkdir(parents=True, exist_ok=True)
        path.write_text(RIGHT, "utf-8")
    grades = sojourn.grade(tmp_path / "class", course, gradebook=tmp_path / "g.csv")
    assert [(g.student, g.scheme) for g in grades] == [
        *(("joe", "2"), ("kim", "2"), ("Ann Lee", "1"), ("Ann Lee", "1"), ("bob", "1"), ("eve", "1"))
    ]
    rows = list(csv.reader(io.StringIO((tmp_path / "g.csv").read_text("utf-8-sig"))))
    assert [row[0] for row in rows] == ["Student", "Ann Lee", "bob", "eve", "joe", "kim"]


@pytest.mark.parametrize(
    ("name", "key"),
    [
        ("Ivanov 2.1.sojourn", "2.1"),
        ("hw1_3.2 (1).pdf", "3.2"),
        ("сх4 вар2.docx", "4.2"),
        ("scheme 3/variant 1/a.sojourn", "3.1"),
        ("lee_1234_5678_v02-01.pdf", "2.1"),
        ("a 1.2.2026.sojourn", None),
        ("1.1 or 1.2.sojourn", None),
    ],
)
def test_the_variant_in_a_name(name, key):
    found = variant_of_file(PurePosixPath(name), variants_from_text(TABLE))
    assert (found and found.key) == key


def test_a_damaged_or_oversized_file_stops_nothing(course, tmp_path):
    (folder := tmp_path / "class").mkdir()
    nested = b""
    for _ in range(5):
        nested = zipped({"in.zip": nested})
    files = {
        "a.docx": b"PK\x03\x04 cut",
        "b.pdf": b"%PDF-1.7\ncut",
        "c.zip": zipped({"x.sojourn": RIGHT})[:-30],
        "d.zip": zipped({"x.sojourn": b" " * (submissions.MOST_FILE_BYTES + 1)}),
        "e.zip": nested,
        "f.doc": b"old",
        "g 1.1.sojourn": json.dumps({"states": [{"id": str(i)} for i in range(501)]}).encode(),
        "h 1.1.sojourn": RIGHT.encode("utf-16"),
    }
    for name, content in files.items():
        (folder / name).write_bytes(content)
    *bad, good = sojourn.grade(folder, course)
    causes = ["damaged", "damaged", "damaged", "limit of 64 MB", "3 deep", ".sojourn file", "500 states"]
    assert all(
        g.verdict == "unreadable" and cause in g.findings[0] for g, cause in zip(bad, causes, strict=True)
    )
    assert good.verdict == "right"


def test_too_many_files_or_none_are_refused(course, tmp_path):
    (tmp_path / "many.zip").write_bytes(zipped({f"{i}.txt": "" for i in range(submissions.MOST_FILES + 1)}))
    with pytest.raises(sojourn.InputError, match="more than 5000 files"):
        sojourn.grade(tmp_path / "many.zip", course)
    (tmp_path / "many.zip").unlink()
    with pytest.raises(sojourn.InputError, match=r"no \.sojourn, PDF or DOCX files"):
        sojourn.grade(tmp_path, course)
