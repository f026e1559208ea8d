"""Compiling LaTeX, where TeX is installed."""

import shutil
import subprocess

import pytest

_PACKAGES = ("tikz.sty", "cancel.sty", "booktabs.sty", "t2aenc.def", "fontspec.sty")


def compiled(source, engine="pdflatex"):
    """The log of a run that ended well."""
    if not shutil.which(engine) or subprocess.run(["kpsewhich", *_PACKAGES], capture_output=True).returncode:
        pytest.skip(f"{engine} or one of its packages is not installed")
    words = [engine, "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", source.name]
    run = subprocess.run(words, cwd=source.parent, capture_output=True, timeout=600)
    log = run.stdout.decode(errors="replace")
    assert run.returncode == 0, log[-1500:]
    return log
