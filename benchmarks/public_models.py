"""Sojourn beside Storm on models that others wrote: whole processes that read the same .drn file.

`python -m benchmarks.public_models [FOLDER] [--keep DIR] [--only NAME…]`

FOLDER holds PRISM programs and `instances.json`, a list of objects with the keys of `Instance`. With no
folder, the models are those that stormpy ships, made larger. `--keep` holds the .drn files and Storm's runs
for the next time. Where Storm is stopped, its time and the ratio are lower bounds.
"""

import argparse
import json
import re
import sys
import tempfile
from dataclasses import dataclass, field
from pathlib import Path
from statistics import geometric_mean

from benchmarks.processes import SOJOURN, Run, measured

STORM = [sys.executable, "-m", "benchmarks.storm_peer"]
LEAST_STATES = 10_000
# Storm stops when a step changes little, which can be far from the answer.
_STORM_AGREES, _PUBLISHED_AGREES = 1e-3, 1e-5


@dataclass(frozen=True)
class Instance:
    name: str
    file: str
    down: str  # the condition of the failed states, or a label's name; they get the label "bad"
    key: str  # Sojourn's
    storm: str  # Storm's property
    constants: dict[str, float] = field(default_factory=dict)
    reward: str | None = None
    at: float | None = None
    published: float | None = None


_MTTF, _RATE, _REPAIRS, _FULL = 'T=? [F "bad"]', "R=? [S]", "R=? [C<=200]", 'P=? [F<=0.2 "bad"]'
SHIPPED = (
    Instance("cluster", "cluster2.sm", "!premium", "unavailability", 'S=? ["bad"]', {"N": 32}),
    Instance("cluster-repairs", "cluster2.sm", "!minimum", "reward", _REPAIRS, {"N": 32}, "num_repairs", 200),
    Instance("embedded-mttf", "embedded2.sm", "down", "mttf", _MTTF, {"MAX_COUNT": 32}),
    Instance("fms", "fms2.sm", "P1=0", "reward_rate", _RATE, {"n": 4}, "productivity"),
    Instance("tandem-customers", "tandem5.sm", "sc=c", "reward_rate", _RATE, {"c": 127}, "customers"),
    Instance("tandem-first-queue", "tandem5.sm", "sc=c", "unreliability", _FULL, {"c": 255}, at=0.2),
)


def program_of(instance: Instance, folder: Path) -> str:
    """With its constants set, the label "bad", and no reward structure but its own."""
    text = (folder / instance.file).read_text("utf-8")
    for name, value in instance.constants.items():
        text, found = re.subn(rf"(const\s+\w+\s+{name})\s*(=[^;]*)?;", rf"\1 = {value};", text)
        if not found:
            raise SystemExit(f"{instance.file} has no constant {name}")
    text = re.sub(
        r'(?ms)^\s*rewards\s*"(\w+)".*?endrewards', lambda part: part[0] * (part[1] == instance.reward), text
    )
    labels = dict(re.findall(r'label\s*"(\w+)"\s*=([^;]*);', text))
    down = re.sub(
        r"\w+", lambda word: f"({labels[word[0]]})" if word[0] in labels else word[0], instance.down
    )
    return f'{text}\nlabel "bad" = {down};\n'


def explicit_file(instance: Instance, folder: Path, kept: Path) -> Path:
    explicit, program = kept / f"{instance.name}.drn", kept / f"{instance.name}.sm"
    text = program_of(instance, folder)
    if not (explicit.exists() and program.exists() and program.read_text("utf-8") == text):
        explicit.with_suffix(".json").unlink(missing_ok=True)
        program.write_text(text, "utf-8")
        if measured([*STORM, str(program), f"--export={explicit}"]).output is None:
            explicit.unlink(missing_ok=True)
            raise SystemExit(f"Storm cannot build {instance.name}")
    return explicit


def storm_run(instance: Instance, explicit: Path, seconds: float) -> Run:
    record = explicit.with_suffix(".json")
    runs = json.loads(record.read_text("utf-8")) if record.exists() else {}
    if instance.storm not in runs:
        runs[instance.storm] = measured([*STORM, str(explicit), instance.storm], seconds)
        record.write_text(json.dumps(runs), "utf-8")
    return Run(*runs[instance.storm])


def race(instance: Instance, explicit: Path, seconds: float) -> tuple[int, float]:
    """The number of states, and how many times faster Sojourn is."""
    theirs = storm_run(instance, explicit, seconds)
    asked = ["--only", f"{instance.key},states,method", *(["--at", str(instance.at)] if instance.at else [])]
    ours = measured([SOJOURN, "solve", str(explicit), "--down", "bad", "--json", *asked], seconds)
    if ours.output is None:
        raise SystemExit(f"{instance.name}: Sojourn gave no answer in {ours.cpu_seconds:.0f} s")
    found = json.loads(ours.output)
    value = (found["at"][0] if instance.at else found)[instance.key]
    gap = "stopped" if theirs.output is None else f"{abs(json.loads(theirs.last_line)[0] / value - 1):.0e}"
    ratio = theirs.cpu_seconds / ours.cpu_seconds
    print(
        f"{instance.name:24}{found['states']:9}{ours.cpu_seconds:9.2f}{theirs.cpu_seconds:9.2f}{ratio:8.1f}"
        f"{ours.megabytes:7.0f}{theirs.megabytes:7.0f}  {value:<18.12g}{gap:11}{found['method']}",
        flush=True,
    )
    if instance.published and abs(value / instance.published - 1) > _PUBLISHED_AGREES:
        raise SystemExit(f"the published value is {instance.published}")
    if not instance.published and theirs.output is not None and float(gap) > _STORM_AGREES:
        raise SystemExit("the values disagree")
    return found["states"], ratio


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path)
    parser.add_argument("--keep", type=Path)
    parser.add_argument("--only", nargs="+")
    parser.add_argument("--seconds", type=float, default=600, help="after which a process is stopped")
    options = parser.parse_args()
    if folder := options.folder:
        instances = [Instance(**each) for each in json.loads((folder / "instances.json").read_text("utf-8"))]
    else:
        import stormpy.examples.files

        folder, instances = Path(stormpy.examples.files.testfile_dir, "ctmc"), list(SHIPPED)
    print(f"{'':24}   states   ours s  Storm s  faster     MB  Storm  {'value':18}Storm's gap")
    with tempfile.TemporaryDirectory() as temporary:
        kept = options.keep or Path(temporary)
        kept.mkdir(parents=True, exist_ok=True)
        chosen = [each for each in instances if each.name in (options.only or [each.name])]
        results = [race(each, explicit_file(each, folder, kept), options.seconds) for each in chosen]
    if ratios := [ratio for states, ratio in results if states >= LEAST_STATES]:
        mean, worst = geometric_mean(ratios), min(ratios)
        print(
            f"From {LEAST_STATES:,} states: {mean:.1f} times faster in the geometric mean, worst {worst:.1f}"
        )


if __name__ == "__main__":
    main()
