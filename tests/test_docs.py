"""The manual's commands and code run, and its links lead somewhere."""

import re
import runpy
import shlex
from pathlib import Path

import pytest

from app.cli.main import COMMANDS
from app.files.examples import copy_examples
from app.files.model_file import model_from_text

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


def blocks(page):
    return re.findall(r"^```(\w*)\n(.*?)^```", page.read_text("utf-8"), re.MULTILINE | re.DOTALL)


def squeezed(text):
    return " ".join(text.split())


def run_console(block, command):
    """Each line under a command must be in what it prints; `…` stands for what is left out."""
    for step in re.split(r"^\$ ", block.replace("\\\n", ""), flags=re.MULTILINE)[1:]:
        line, *expected = step.splitlines()
        program, *words = shlex.split(line, comments=True)
        assert program in ("sojourn", "./run")
        done = command(*words)
        assert done.status in ((0, 1) if words[0] == "check" else (0,)), f"{line}: {done.err}"
        for piece in (piece for shown in expected for piece in shown.split("…")):
            assert squeezed(piece) in squeezed(done.out + done.err), line


@pytest.mark.parametrize(
    "page",
    [page for page in PAGES if any(kind in ("console", "python") for kind, _ in blocks(page))],
    ids=lambda page: page.name,
)
@pytest.mark.slow
def test_commands_and_code_run(page, command, tmp_path, monkeypatch):
    copy_examples(tmp_path)
    monkeypatch.chdir(tmp_path)
    for kind, block in blocks(page):
        if kind == "console":
            run_console(block, command)
        elif kind == "python":
            (tmp_path / "snippet.py").write_text(block, "utf-8")
            runpy.run_path("snippet.py")


@each_page
def test_links_lead_somewhere(page):
    prose = re.sub(r"^```.*?^```|`[^`\n]*`", "", page.read_text("utf-8"), flags=re.MULTILINE | re.DOTALL)
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.MULTILINE)
            assert anchor in {re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings}, anchor


def test_the_architecture_names_real_files():
    paths = re.findall(
        r"`((?:app|solvers|graph_editor|tests)/[\w/.]*)`", (ROOT / "docs/architecture.md").read_text("utf-8")
    )
    assert paths
    assert [path for path in paths if not (ROOT / path).exists()] == []


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text("utf-8")
    assert [page.name for page in PAGES[1:] if f"docs/{page.name}" not in readme] == []


def test_every_command_is_in_the_manual():
    manual = (ROOT / "docs/command.md").read_text("utf-8")
    assert [name for name in COMMANDS if f"`{name}" not in manual] == []


def test_the_sample_model_opens():
    (_, sample), *_ = blocks(ROOT / "docs/model-file.md")
    assert len(model_from_text(sample).arcs) == 4
