"""Input past each limit is refused by the real command, within a cap on memory and on processor time."""

import json
import os
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from app.files.examples import FOLDER
from solvers.common import limits

ROOT = Path(__file__).resolve().parents[1]
CAPPED = """
import resource, sys
resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))
resource.setrlimit(resource.RLIMIT_CPU, (10, 10))
from app.cli.main import main
sys.exit(main())
"""
ITEM = FOLDER / "one-item.sojourn"
LAW = {"name": "exponential", "rate": 0.001}
capped = pytest.mark.skipif(sys.platform != "linux", reason="the caps are set the Linux way")


def run(*words):
    # Each thread of the linear algebra library reserves address space, so a larger machine would need more.
    environment = os.environ | {"OPENBLAS_NUM_THREADS": "1"}
    command = [sys.executable, "-c", CAPPED, *map(str, words)]
    return subprocess.run(
        command, cwd=ROOT, env=environment, capture_output=True, encoding="utf-8", timeout=300
    )


def assert_refused(words, cause):
    done = run(*words)
    assert (done.returncode, done.stdout) == (2, ""), done.stderr[-1000:]
    assert cause in done.stderr
    assert done.stderr.startswith("sojourn: ")
    assert done.stderr.count("\n") == 1
    assert len(done.stderr) < 600


def written(folder, content, name="model.sojourn"):
    (folder / name).write_text(content if isinstance(content, str) else json.dumps(content), encoding="utf-8")
    return folder / name


def item(rate="1", **more):
    arcs = [{"from": "1", "to": "2", "rate": rate}, {"from": "2", "to": "1", "rate": "1"}]
    return {"states": [{"id": "1"}, {"id": "2", "operable": False}], "arcs": arcs, **more}


def ring(size, **more):
    states = [{"id": str(i), "operable": i < size - 1} for i in range(size)]
    arcs = [{"from": str(i), "to": str((i + 1) % size), "rate": 1} for i in range(size)]
    return {"states": states, "arcs": arcs, **more}


def blocks(structure, kinds=1, **more):
    components = {f"U{i}": {"failure": f"{i + 1}e-4", "repair": "1"} for i in range(kinds)}
    return {"blocks": {"structure": structure, "components": components, **more}}


# With one unit that is never repaired, no bounds can stand in for the chain.
UNBOUNDED = {f"U{i}": {"failure": f"{i + 1}e-4"} | ({"repair": "1"} if i else {}) for i in range(40)}


def units(count):
    return ", ".join(f"U{i}" for i in range(count))


def life(element=None, **more):
    element = {"restoration": "full", "law": LAW, "limit": 1} if element is None else element
    return {"life": {"elapsed": 10, "horizons": [1], "elements": {"A": element}, **more}}


SQUARES = {"a0": "1.1"} | {f"a{i + 1}": f"a{i}*a{i}" for i in range(60)}
MODELS = {
    "expression length": (item("1+" * 500_000 + "1"), "at most 2000 characters"),
    "text length": (item(title="x " * 10**6), "at most 10000 characters"),
    "expression nesting": (item("(" * 900 + "1" + ")" * 900), "at most 50 deep"),
    "power": (item("2^1001"), "too large"),
    "tower of powers": (item("9^9^9^9"), "too large"),
    "decimal exponent": (item("1e999999999"), "too large"),
    "digits of a number": ('{"states": [{"id": "1", "initial": ' + "7" * 10**6 + "}]}", "at most 2000"),
    "squaring through parameters": (item("a60", parameters=SQUARES), "too large"),
    "size of a rate": (item("1e151"), "between 1e-150 and 1e150"),
    "nesting of JSON": ('{"states": ' + "[" * 10**6, "at most 50 deep"),
    "structure length": (blocks("series(" + "U0, " * 200_000 + "U0)"), "at most 500000 characters"),
    "structure nesting": (blocks("series(" * 2000 + "U0" + ")" * 2000), "at most 50 deep"),
    "units": (blocks("parallel(9999*series(9999*U0))"), "at most 10000000 units"),
    "states of blocks": (blocks(f"parallel({units(40)})", components=UNBOUNDED), "the limit is 4500000"),
    "states past counting": (blocks(f"parallel({units(1000)})", 1000), "4500000"),
    "states of one pool": (blocks("parallel(9000000*U0)"), "4500000"),
    "units told apart": (blocks("standby(20000*parallel(U0, U1))", 2), "10000 units and blocks"),
    "inspected states": (ring(3001, inspection={"every": 1e9, "moves": {"1": "0"}}), "would take too long"),
    "moments": (ring(3, inspections=[{"every": every} for every in (1, 1.00001)]), "more than 20000"),
}
LIVES = {
    "horizons": (life(horizons=list(range(1, 1002))), "at most 1000"),
    "compared times": (life(compare=list(range(1, 10))), "at most 8"),
    "laws": (life({"restoration": "incomplete", "laws": [LAW] * 201}), "at most 200"),
    "restorations": (life({"restoration": "full", "law": LAW, "limit": 10**9 + 1}), "to 10⁹"),
    "restorations under load": (
        life({"restoration": "full", "law": LAW, "limit": 201}, load=LAW),
        "at most 200",
    ),
}
OPTIONS = {
    "time": (["solve", ITEM, "--at", "1e151"], "1e150"),
    "sweep points": (["sweep", ITEM, "--vary", "mu=1:2:1000001"], "1000000"),
    "grid points": (["sweep", ITEM, "--vary", "mu=1:2:1000000", "--vary", "lambda=1:2:1000000"], "1000000"),
    "curve points": (["curves", ITEM, "--points", "1e9"], "points"),
    "runs": (["simulate", ITEM, "--runs", "10000001"], "10000000"),
    "events": (["simulate", ITEM, "--until", "1e30"], "too many events"),
    "symbolic budget": (["formula", ITEM, "--budget", "86401"], "up to 86400"),
    "drawn variants": (["variants", FOLDER / "course/variants.tsv", "--draw", "1001"], "from 1 to 1000"),
    "equations of an undrawn chain": (["equations", FOLDER / "twelve-generators.sojourn"], "too large"),
}


@capped
def test_the_caps_leave_room_for_a_model_at_the_limits(tmp_path):
    longest = "(" * 49 + "3" + ")" * 49 + "+0" * 950
    done = run("solve", written(tmp_path, item(longest)), "--json")
    assert json.loads(done.stdout)["availability"] == pytest.approx(1 / 4)


@capped
@pytest.mark.parametrize("kind", MODELS)
@pytest.mark.slow
def test_an_oversized_model_is_refused(kind, tmp_path):
    model, cause = MODELS[kind]
    assert_refused(["solve", written(tmp_path, model)], cause)


@capped
@pytest.mark.parametrize("kind", LIVES)
@pytest.mark.slow
def test_an_oversized_life_section_is_refused(kind, tmp_path):
    model, cause = LIVES[kind]
    assert_refused(["life", written(tmp_path, model)], cause)


@capped
@pytest.mark.parametrize("kind", OPTIONS)
@pytest.mark.slow
def test_an_oversized_request_is_refused(kind):
    assert_refused(*OPTIONS[kind])


@capped
@pytest.mark.parametrize("extension", ["sojourn", "csv", "xlsx", "tra", "drn"])
def test_an_oversized_file_is_refused_unread(extension, tmp_path):
    path = tmp_path / f"huge.{extension}"
    with path.open("wb") as file:
        file.truncate(64 * 2**30)
    assert_refused(["solve", path], "larger than the limit")


@capped
def test_a_small_workbook_that_unpacks_past_the_limit_is_refused(tmp_path):
    with (
        zipfile.ZipFile(tmp_path / "packed.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("xl/worksheets/sheet1.xml", "w") as sheet,
    ):
        for _ in range(limits.MODEL_FILE_BYTES // 2**20 + 1):
            sheet.write(b" " * 2**20)
    assert_refused(["variants", tmp_path / "packed.xlsx"], "unpacked, the file is too large")


@capped
def test_too_large_a_matrix_is_not_written_out(tmp_path):
    assert_refused(["equations", written(tmp_path, ring(2000)), "--kind", "matrix"], "at most 1000 states")


@capped
@pytest.mark.parametrize(("columns", "rows"), [(10_000, 10_000), (1, 11_000_000)])
@pytest.mark.slow
def test_a_table_of_too_many_cells_is_refused(columns, rows, tmp_path):
    table = written(tmp_path, "a;" * columns + "\n" + "1;2\n" * rows, "table.csv")
    assert_refused(["variants", table], "at most 20000000 cells")


@capped
@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("states.tra", "4500001 1\n0 1 1\n", "4500000"),
        ("arcs.tra", "2 120000001\n0 1 1\n", "120000000"),
        ("index.tra", "ctmc\n0 99999999999 1\n", "4500000"),
        (
            "states.drn",
            "@type: CTMC\n@nr_states\n4500001\n@model\nstate 0 !1 init\naction 0\n1 : 1\n",
            "4500000",
        ),
    ],
)
def test_a_file_that_declares_too_large_a_chain_is_refused(name, text, cause, tmp_path):
    assert_refused(["solve", written(tmp_path, text, name), "--down", "1"], cause)


def test_the_manual_states_each_general_limit():
    page = (ROOT / "docs/limits.md").read_text(encoding="utf-8")
    for name, value in vars(limits).items():
        if name.isupper():
            stated = f"{value >> 20:,} MB" if name.endswith("BYTES") else f"{value:,}"
            unit = {"LENGTH": "characters", "STATES": "states"}.get(name.split("_")[-1], "")
            assert f"| {stated} {unit}" in page or f"and {stated} arcs" in page, name
