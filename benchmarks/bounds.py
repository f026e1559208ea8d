"""Bounds on 25 pairs of different units in series, as whole processes, under each rule that ties them.

Failure rates are from 2e-6 to 6e-5 an hour, and repairs take 2 to 24 hours.
"""

import json
import random
import tempfile
from pathlib import Path

from benchmarks.processes import SOJOURN, measured

PAIRS = 25
RULES: dict[str, dict[str, object]] = {
    "one crew, by priority": {"crews": 1, "fail_while_down": True},
    "one crew, shared": {"crews": 1, "policy": "shared", "fail_while_down": True},
    "two crews": {"crews": 2, "fail_while_down": True},
    "nothing fails while down": {},
}


def model(rules: dict[str, object]) -> str:
    draw = random.Random(1)
    components = {
        f"{side}{k}": {
            "failure": f"{draw.randint(2, 60)}e-6",
            "repair": f"1/{draw.choice([2, 4, 8, 12, 24])}",
        }
        for k in range(PAIRS)
        for side in "AB"
    }
    structure = f"series({', '.join(f'parallel(A{k}, B{k})' for k in range(PAIRS))})"
    return json.dumps({"format": 1, "blocks": {"structure": structure, "components": components, **rules}})


def with_parameters(text: str) -> str:
    """One for each rate."""
    found = json.loads(text) | {"parameters": {}}
    for name, rates in found["blocks"]["components"].items():
        for kind in rates:
            found["parameters"][kind + name], rates[kind] = rates[kind], kind + name
    return json.dumps(found)


def main() -> None:
    print("| Rules | CPU, s | MB | Width of 1 − A | Width of the MTTF | Sensitivity, s |")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "pairs.sojourn")
        for name, rules in RULES.items():
            path.write_text(model(rules))
            run = measured([SOJOURN, "solve", str(path), "--json"])
            found = json.loads(run.output or "")
            ends = ((found["bounds"].get(key), found[key]) for key in ("unavailability", "mttf"))
            widths = [f"{(each[1] - each[0]) / middle:.1e}" if each else "exact" for each, middle in ends]
            path.write_text(with_parameters(model(rules)))
            study = measured([SOJOURN, "sensitivity", str(path), "--json"])
            assert study.output
            print(
                "|",
                " | ".join(
                    [
                        name,
                        f"{run.cpu_seconds:.1f}",
                        f"{run.megabytes:.0f}",
                        *widths,
                        f"{study.cpu_seconds:.1f}",
                    ]
                ),
                "|",
                flush=True,
            )


if __name__ == "__main__":
    main()
