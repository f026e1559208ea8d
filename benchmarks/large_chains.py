"""Sojourn beside Storm as whole processes: build the chain, find A and PA(1000).

`python -m benchmarks.large_chains [UNITS…]`; N units make 2^N states. Times are processor seconds.
"""

import json
import sys
import tempfile
from fractions import Fraction
from math import factorial
from pathlib import Path

from app.files.model_file import write_model
from benchmarks.blocks import ONE_CREW, model
from benchmarks.processes import SOJOURN, Run, measured

STORM = [sys.executable, "-m", "benchmarks.storm_peer"]
TOLERATED = 3


def prism_program(units: int) -> str:
    lines = ["ctmc", f"formula failed = {'+'.join(f'u{i}' for i in range(units))};", "module units"]
    lines += [f"u{i} : [0..1] init 0;" for i in range(units)]
    for i in range(units):
        lines += [f"[] u{i}=0 -> {i + 1}/10000 : (u{i}'=1);", f"[] u{i}=1 -> {i + 2}/100/failed : (u{i}'=0);"]
    return "\n".join([*lines, "endmodule", f'label "up" = failed<={TOLERATED};'])


def exact_availability(units: int) -> float:
    """One shared crew gives a product form: a set of k failed units weighs k! · Π λ/μ."""
    sums = [Fraction(1)]
    for i in range(units):
        ratio = Fraction(i + 1, 100 * (i + 2))
        sums = [own + ratio * fewer for own, fewer in zip([*sums, 0], [0, *sums], strict=True)]
    weights = [factorial(count) * total for count, total in enumerate(sums)]
    return float(sum(weights[: TOLERATED + 1]) / sum(weights))


def print_row(name: str, ours: Run, theirs: Run, remarks: str) -> None:
    print(
        f"{name:>16} {ours.cpu_seconds:8.2f} {theirs.cpu_seconds:8.2f} "
        f"{theirs.cpu_seconds / ours.cpu_seconds:6.1f} "
        f"{ours.megabytes:8.0f} {theirs.megabytes:8.0f} {ours.megabytes / theirs.megabytes:6.2f}  {remarks}",
        flush=True,
    )


def race(units: int, folder: Path) -> None:
    write_model(model(f"vote({units - TOLERATED}, {{{units}}})", ONE_CREW), folder / "m.sojourn")
    (folder / "m.sm").write_text(prism_program(units), "ascii")
    exact = exact_availability(units)
    for label, flags, more in (("A", [], []), ("A, PA", ["--at", "1000"], ['P=? [F[1000,1000] "up"]'])):
        ours = measured([SOJOURN, "solve", str(folder / "m.sojourn"), "--json", *flags])
        theirs = measured([*STORM, str(folder / "m.sm"), 'S=? ["up"]', *more])
        found, peer = json.loads(ours.output or ""), json.loads(theirs.last_line)
        values = [found["availability"], *(instant["availability"] for instant in found["at"])]
        gap = max(abs(a - b) for a, b in zip(values, peer, strict=True))
        if gap > 1e-5 or abs(values[0] / exact - 1) > 1e-9:
            raise SystemExit(f"the values disagree: {values}, {peer}, exactly {exact}")
        errors = f"error in A {abs(values[0] - exact):.0e}, Storm's {abs(peer[0] - exact):.0e}; gap {gap:.0e}"
        print_row(f"{2**units} {label}", ours, theirs, errors)


def main(*cases: str) -> None:
    print("          states   ours s  Storm s faster  ours MB Storm MB  ratio")
    with tempfile.TemporaryDirectory() as folder:
        for case in cases or ("12", "14", "16", "18", "20"):
            race(int(case), Path(folder))


if __name__ == "__main__":
    main(*sys.argv[1:])
