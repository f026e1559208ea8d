"""CPU time to write and read a large chain in each format."""

import tempfile
import time
from pathlib import Path

import numpy as np

from app.files.formats import load, save
from solvers.model.chain import Chain, NumberedIds, Rates
from solvers.model.diagram import Diagram

CASES = [(".tra", 600_000), (".drn", 600_000), (".csv", 40_000), (".sojourn", 100_000)]


def model(size: int) -> Diagram:
    random, sources = np.random.default_rng(1), np.repeat(np.arange(size), 5)
    targets, values = random.integers(size, size=5 * size), random.integers(1, 1000, 5 * size) / 1e4
    rates = Rates.from_arcs(size, sources, targets, values)
    return Diagram(undrawn=Chain(NumberedIds(size), rates, random.random(size) < 0.9, np.eye(1, size)[0]))


def main() -> None:
    print("format      states       arcs   write, s   read, s")
    for suffix, size in CASES:
        diagram = model(size)
        with tempfile.TemporaryDirectory() as folder:
            path, begun = Path(folder, "chain" + suffix), time.process_time()
            save(diagram, path)
            written = time.process_time()
            chain = load(path).undrawn
            seconds = f"{written - begun:10.2f} {time.process_time() - written:9.2f}"
        assert chain is not None
        print(f"{suffix:9} {chain.size:8} {len(chain.rates.values):10} {seconds}", flush=True)


if __name__ == "__main__":
    main()
