"""The set-up behind ./run and ./check, with stand-ins for the system's tools."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from app.window.display import COMMON, X11

ROOT = Path(__file__).resolve().parents[1]
LIBRARIES = [library.file for library in COMMON + X11]
pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the system libraries are Linux's")


@pytest.fixture
def system(tmp_path):
    """Calls a function of the set-up on a system that has these tools alone, each a line of shell."""

    def call(function, **tools):
        for name, body in ({"uname": "echo Linux"} | tools).items():
            tool = tmp_path / name.replace("_", "-")
            tool.write_text(f"#!/bin/sh\n{body}\n", encoding="utf-8")
            tool.chmod(0o755)
        (tmp_path / "sh").symlink_to(shutil.which("sh"))
        words = [shutil.which("bash"), "-euc", f'. "$ROOT/scripts/setup.sh"; {function}']
        environment = {"ROOT": str(ROOT), "PATH": str(tmp_path)}
        return subprocess.run(words, env=environment, capture_output=True, encoding="utf-8")

    return call


def listing(libraries):
    return "; ".join(f"echo '{name} (libc6,x86-64) => /lib/{name}'" for name in libraries) or "true"


def test_nothing_is_said_when_no_library_is_missing(system):
    done = system("ensure_qt_libraries", ldconfig=listing(LIBRARIES))
    assert (done.returncode, done.stdout, done.stderr) == (0, "", "")


@pytest.mark.parametrize("manager", ["apt", "dnf", "pacman"])
def test_a_user_without_root_is_given_the_command(system, manager):
    tools = {manager.replace("apt", "apt_get"): "echo ran >&2", "id": "echo 1000", "sudo": "exit 1"}
    done = system("ensure_qt_libraries", ldconfig=listing([]), **tools)
    complaint, *_, command = done.stderr.splitlines()
    assert (done.returncode, done.stdout) == (1, "")
    assert "ran" not in done.stderr.split()
    assert {*complaint.split()} >= {*LIBRARIES}
    assert command.split()[0] == "sudo"
    assert {*command.strip("'").split()} >= {getattr(library, manager) for library in COMMON + X11}


def test_root_has_the_packages_installed(system):
    present = [name for name in LIBRARIES if name != "libxcb-cursor.so.0"]
    done = system("ensure_qt_libraries", ldconfig=listing(present), id="echo 0", apt_get='echo "ran $*"')
    assert (done.returncode, done.stdout) == (0, "")
    assert "ran install" in done.stderr
    assert " libxcb-cursor0 " in done.stderr


def test_an_old_python_is_named_as_the_obstacle(system):
    done = system("find_python", python3="exit 1")
    assert done.returncode == 1
    assert "needs Python 3.11" in done.stderr


def test_the_scripts_can_be_run():
    assert all(os.access(ROOT / name, os.X_OK) for name in ("run", "check"))
