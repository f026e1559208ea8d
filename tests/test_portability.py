"""What would break on Windows or in another locale, found by reading the source."""

import ast
import re
import sys
import tomllib
from importlib.metadata import packages_distributions
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]
PACKAGES = ("app", "graph_editor", "resources", "sojourn", "solvers")
POSIX_MODULES = {"curses", "fcntl", "grp", "posix", "pty", "pwd", "readline", "resource", "syslog", "termios"}
# It forks on Linux, and elsewhere runs the user's script again.
FORKING = {"multiprocessing", "ProcessPoolExecutor"}
POSIX_NAMES = re.compile(
    r"os\.(fork\w*|get[eu]*[ug]id|getloadavg|killpg|mkfifo|nice|pread|sched_\w+|setsid|sysconf|uname|wait\d?)"
    r"|signal\.(alarm|pause|setitimer|SIG(ALRM|CHLD|HUP|KILL|PIPE|QUIT|STOP|USR\d))"
    r"|mmap\.(MAP|PROT|MADV)_\w+|(np|numpy)\.(float128|longdouble)|locale\.\w+"
)


@pytest.fixture(scope="module")
def sources():
    paths = (path for package in PACKAGES for path in sorted((ROOT / package).rglob("*.py")))
    return {path.relative_to(ROOT): ast.parse(path.read_bytes()) for path in paths}


def imported(node):
    if isinstance(node, ast.Import):
        return [alias.name for alias in node.names]
    return [f"{node.module}.{alias.name}" for alias in node.names] if isinstance(node, ast.ImportFrom) else []


def unguarded(node):
    """Every node but those under a test of the platform, or of whether a name exists."""
    if not (
        isinstance(node, ast.If | ast.IfExp) and re.search("sys.platform|hasattr", ast.unparse(node.test))
    ):
        yield node
        for child in ast.iter_child_nodes(node):
            yield from unguarded(child)


def needs_posix(node):
    names = imported(node)
    if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name):
        return POSIX_NAMES.fullmatch(f"{node.value.id}.{node.attr}")
    if isinstance(node, ast.keyword):
        return node.arg in ("preexec_fn", "pass_fds")
    return any(
        name.split(".")[0] in POSIX_MODULES or FORKING & {*name.split(".")} or POSIX_NAMES.fullmatch(name)
        for name in names
    )


def needs_locale(node):
    if not isinstance(node, ast.Call) or "encoding" in (keywords := {word.arg for word in node.keywords}):
        return False
    method = isinstance(node.func, ast.Attribute)
    name = node.func.attr if method else getattr(node.func, "id", "")
    owner = getattr(node.func.value, "id", "") if method else ""
    texts = [str(argument.value) for argument in node.args if isinstance(argument, ast.Constant)]
    modes = [text for text in texts if re.fullmatch("[rwxabt+]+", text)]
    # Many things that are not files have a method `open`; a mode, or a `with` around it, tells a file's.
    if name == "fdopen" or (name == "open" and (modes or not method)):
        return not any("b" in mode for mode in modes)
    if owner == "subprocess":
        return bool(keywords & {"text", "universal_newlines"})
    return name == "TextIOWrapper" or (method and name in ("read_text", "write_text"))


def opens_as_text(node):
    call = node.context_expr if isinstance(node, ast.withitem) else None
    return isinstance(call, ast.Call) and ast.unparse(call).endswith(".open()")


def faults(tree):
    return [
        node for node in unguarded(tree) if needs_posix(node) or needs_locale(node) or opens_as_text(node)
    ]


@pytest.mark.parametrize(
    "source",
    [
        "import fcntl",
        "from concurrent.futures import ProcessPoolExecutor",
        "from os import fork",
        "signal.signal(signal.SIGALRM, stop)",
        "subprocess.run(words, text=True)",
        "path.read_text()",
        "open(path)",
        "path.open('w')",
        "with path.open() as file: pass",
    ],
)
def test_the_scan_sees_a_fault(source):
    assert faults(ast.parse(source))


def test_nothing_depends_on_posix_or_on_the_locale(sources):
    assert [f"{path}: {ast.unparse(node)}" for path, tree in sources.items() for node in faults(tree)] == []


def test_every_file_name_is_valid_on_windows_and_distinct_without_case():
    folders = (*PACKAGES, "benchmarks", "docs", "tests")
    paths = [path.relative_to(ROOT) for folder in folders for path in (ROOT / folder).rglob("*")]
    refused = re.compile(r'(con|prn|aux|nul|com\d|lpt\d)(\..*)?|.*[<>:"|?*\\].*|.*[. ]', re.IGNORECASE)
    assert [path for path in paths if refused.fullmatch(path.name)] == []
    assert len({str(path).lower() for path in paths}) == len(paths)


def test_the_dependencies_are_exactly_what_is_imported(sources):
    names = {
        name.split(".")[0] for tree in sources.values() for node in ast.walk(tree) for name in imported(node)
    }
    providers = {
        name: {provider.lower().replace("_", "-") for provider in found}
        for name, found in packages_distributions().items()
        if name in names - {*PACKAGES}
    }
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    listed = {re.match(r"[\w-]+", line).group().lower() for line in project["dependencies"]}
    foreign = names - sys.stdlib_module_names - {*PACKAGES}
    assert {name for name in foreign if not providers.get(name, set()) & listed} == set()
    assert listed - set().union(*providers.values()) == set()
