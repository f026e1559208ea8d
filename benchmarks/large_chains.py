"""Sojourn beside Storm as whole processes: build the chain, find A and PA(1000).

`python -m benchmarks.large_chains [UNITS…]`; N units make 2^N states. `cluster` adds the workstation
cluster that stormpy ships.
"""

import json
import re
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
# For N = 128, from the Quantitative Verification Benchmark Set (CC BY 4.0).
PUBLISHED_PREMIUM = 0.9979378911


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
        f"{name:>16} {ours.seconds:8.2f} {theirs.seconds:8.2f} {theirs.seconds / ours.seconds:6.1f} "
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


def cluster(folder: Path) -> None:
    """Both read the same explicit file, which Storm builds beforehand."""
    import stormpy.examples.files

    source = Path(stormpy.examples.files.testfile_dir, "ctmc", "cluster2.sm").read_text("utf-8")
    (folder / "c.sm").write_text(re.sub(r"const int N\s*=\s*2", "const int N = 128", source), "utf-8")
    explicit = str(folder / "c.drn")
    measured([*STORM, str(folder / "c.sm"), f"--export={explicit}"])
    ours = measured([SOJOURN, "solve", explicit, "--up", "premium", "--json"])
    theirs = measured([*STORM, explicit, 'S=? ["premium"]'])
    found, peer = json.loads(ours.output or ""), json.loads(theirs.last_line)[0]
    values = f"A {found['availability']:.10f}, Storm's {peer:.10f}, published {PUBLISHED_PREMIUM}"
    print_row(f"cluster {found['states']}", ours, theirs, values)


def main(*cases: str) -> None:
    print("          states   ours s  Storm s faster  ours MB Storm MB  ratio")
    with tempfile.TemporaryDirectory() as folder:
        for case in cases or ("12", "14", "16", "18", "20", "cluster"):
            if case == "cluster":
                cluster(Path(folder))
            else:
                race(int(case), Path(folder))


if __name__ == "__main__":
    main(*sys.argv[1:])
