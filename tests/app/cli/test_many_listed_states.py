"""A file can list more states than are drawn."""

import pytest

import sojourn


@pytest.fixture
def ring(tmp_path):
    arcs = [(state, state % 1500 + 1, "λ") for state in range(1, 1501)]
    path = tmp_path / "ring.sojourn"
    sojourn.save(sojourn.from_arcs(arcs, down=[1500], parameters={"λ": 2}), path)
    return path


def test_check_refuses_them(ring, command):
    done = command("check", ring, "--against", ring)
    assert done.status == 2
    assert "small enough" in done.err


def test_the_report_gives_their_numbers_alone(ring, command, tmp_path):
    assert command("report", ring, "-o", tmp_path / "r.tex", "--without", "plots").status == 0
    report = (tmp_path / "r.tex").read_text("utf-8")
    assert "749.5" in report
    assert "P_{700}" not in report
