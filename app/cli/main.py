"""The `sojourn` command: picks the module that does the job, and turns faults into messages."""

import argparse
import atexit
import gc
import io
import os
import sys
from collections.abc import Sequence
from difflib import get_close_matches
from importlib import import_module
from importlib.util import LazyLoader, find_spec, module_from_spec
from pathlib import Path
from typing import NoReturn

from solvers.common.errors import InputError
from solvers.common.progress import Cancelled

# Each is the module app.cli.NAME, imported only when it is run. Its `run` may return an exit status.
COMMANDS = {
    "examples": "list the bundled examples, or copy them to a folder",
    "solve": "availability, MTTF and the other measures",
    "equations": "the systems of equations",
    "formula": "closed forms",
    "report": "the worked solution as PDF, DOCX, LaTeX or HTML",
    "convert": "write a model, or a picture of it, in another format",
    "when": "when the probability of some states peaks or reaches a level",
    "sweep": "a table over a parameter",
    "curves": "density, hazard rate, mean availability and reward over time",
    "compare": "several models side by side",
    "seek": "the value of a parameter that meets a target",
    "sensitivity": "which parameters and failed states matter most",
    "promise": "the chance of keeping within an allowed downtime in a period",
    "importance": "which units to improve first, and the likeliest cut sets",
    "inspect": "proof tests and inspections: PFDavg, PFH, SIL and the longest period",
    "assumption": "whether constant rates would do in place of the laws on arcs",
    "phases": "a mission in phases: the chance of failing in each",
    "simulate": "a seeded Monte Carlo check",
    "variants": "answers, sheets and keys for a table of variants",
    "check": "compare drawn diagrams with a reference",
    "grade": "mark a folder or a zip of students' files against their variants",
    "life": "residual life of restorable elements",
    "desktop": "add Sojourn to the applications menu on Linux",
}
BAD_INPUT, INTERRUPTED = 2, 130
_YOUNG_OBJECTS = 100_000


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message} (see {self.prog} --help)")


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        status = _run(list(sys.argv[1:] if arguments is None else arguments), owns_process=arguments is None)
        if sys.stdout:
            sys.stdout.flush()
        return status
    except InputError as error:
        return _fail(str(error), BAD_INPUT)
    except MemoryError:
        return _fail("there is not enough memory for this model", BAD_INPUT)
    except (KeyboardInterrupt, Cancelled):
        return _fail("cancelled", INTERRUPTED)
    except BrokenPipeError:
        # The reader has gone, as in `| head`; Python must not try to flush to it again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0


def _fail(message: str, status: int) -> int:
    print(f"sojourn: {message}", file=sys.stderr)
    return status


def _run(words: list[str], owns_process: bool) -> int:
    if words[:1] == ["--symbolic-worker"]:
        import_module("solvers.symbolic.worker").serve()
        return 0
    if not words or words[0] not in COMMANDS:
        return _open_window(words)
    # Before numpy loads: its idle threads would spin between products, and double the processor time.
    os.environ.setdefault("OPENBLAS_THREAD_TIMEOUT", "4")
    if owns_process:
        # Imports leave little garbage, and searching them for it, then and at exit, slows a short command.
        gc.set_threshold(_YOUNG_OBJECTS)
        atexit.register(gc.freeze)
    command = import_module(f"app.cli.{words[0]}")
    if owns_process:
        _defer_numpy_tools()
    parser = _Parser(prog=f"sojourn {words[0]}", description=COMMANDS[words[0]], allow_abbrev=False)
    command.add_arguments(parser)
    return command.run(parser.parse_args(words[1:])) or 0


def _defer_numpy_tools() -> None:
    """scipy copies every name of numpy, which would load its Fortran wrapper and its test tools."""
    numpy = sys.modules.get("numpy")
    for name in ("f2py", "testing"):
        if numpy and name not in vars(numpy) and (spec := find_spec(f"numpy.{name}")) and spec.loader:
            spec.loader = LazyLoader(spec.loader)
            module = sys.modules[spec.name] = module_from_spec(spec)
            spec.loader.exec_module(module)
            setattr(numpy, name, module)


def _open_window(words: list[str]) -> int:
    listing = "\n".join(f"  {name:<12} {job}" for name, job in COMMANDS.items())
    parser = _Parser(
        prog="sojourn",
        usage="sojourn [FILE ...]\n       sojourn COMMAND [--help] ...",
        description="Draw a repairable system's state diagram; get its equations, availability and MTTF.",
        epilog=f"commands:\n{listing}",
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.add_argument("files", nargs="*", type=Path, metavar="FILE", help="models to open in the window")
    parser.add_argument("--version", action="store_true", help="show the version and exit")
    if words and words[0].isalpha() and not Path(words[0]).exists():
        guess = "".join(f"; did you mean {name}?" for name in get_close_matches(words[0], COMMANDS, 1))
        parser.error(f"“{words[0]}” is neither a command nor a file{guess}")
    options = parser.parse_args(words)
    if options.version:
        from importlib.metadata import version

        print("sojourn", version("sojourn"))
        return 0
    from app.window.launch import run

    return run(options.files)
