import json
from pathlib import Path

import pytest

from app.cli.main import main
from app.files.model_file import write_model
from tests.models import diagram

PAIR = "1 2 2λ; 2 1 μ; 2 3 λ; 3 2 2μ"


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    Path("work/late").mkdir(parents=True)
    Path("work/a.sojourn").write_text("{")
    Path("work/._b.sojourn").write_bytes(b"\0\5")
    Path("work/notes.txt").write_text("marks")
    for name, arcs in {"b": PAIR, "late/c": PAIR.replace("2μ", "μ"), "key": PAIR}.items():
        write_model(diagram(arcs, down="3"), Path(f"work/{name}.sojourn"))

    def run(words):
        return main(["check", *words.split(), "--against", "work/key.sojourn"]), *capsys.readouterr()

    return run


def test_a_right_and_a_wrong_answer(run):
    assert run("work/b.sojourn")[0] == 0
    status, out, _ = run("work/late/c.sojourn")
    assert status == 1 and out.endswith("c.sojourn: differs\n  3 → 2 has rate μ; expected 2μ\n")


def test_an_unreadable_file_in_a_folder_stops_nothing(run):
    status, out, _ = run("work --json")
    found = [(Path(row["file"]).stem, row["equivalent"], row["readable"]) for row in json.loads(out)]
    assert status == 1 and found == [("a", False, False), ("b", True, True), ("c", False, True)]
    assert "line 1" in json.loads(out)[0]["findings"][0]


def test_with_nothing_to_check_the_input_is_bad(run):
    status, out, err = run("work/a.sojourn")
    assert (status, out) == (2, "") and err.count("a.sojourn") == 1
    Path("empty").mkdir()
    assert run("empty")[0] == 2


def test_a_start_by_id_is_the_references_own(run):
    assert "the start is state 1; expected state 2" in run("work/b.sojourn --start 2")[1]
    assert run("work/b.sojourn --start operable")[0] == 0
