"""`solve` with one time, for chains of 10,000 states with inspections: python -m benchmarks.timeline"""

import time
from fractions import Fraction

import numpy as np

from solvers.model.chain import Chain, Jump, NumberedIds, Rates, Timeline
from solvers.numeric.long_run import long_run
from solvers.numeric.transient import transient


def groups(
    count: int, size: int, failure: float, repair: float, tests: list[tuple[int, int, float]]
) -> Chain:
    """Groups of `size` − 1 units, down once one group has lost three. A test is (period, groups, share)."""
    states = np.arange(size**count)
    failed = [states // size**group % size for group in range(count)]
    arcs = []
    for group, lost in enumerate(failed):
        step = size**group
        arcs.append((states, states + step * (lost < size - 1), failure * (group + 1) * (size - 1 - lost)))
        arcs.append((states, states - step * (lost > 0), np.full(len(states), repair)))
    rates = Rates.from_arcs(len(states), *map(np.concatenate, zip(*arcs, strict=True)))
    jumps = []
    for period, renewed, share in tests:
        targets = np.append(states - states % size**renewed, states)
        shares = np.repeat([share, 1 - share], len(states))
        every = Fraction(period)
        jumps.append(Jump.from_arcs(every, every, len(states), np.tile(states, 2), targets, shares))
    operable = np.max(failed, axis=0) < 3
    return Chain(
        NumberedIds(len(states)), rates, operable, np.eye(1, len(states))[0], None, Timeline(tuple(jumps))
    )


CASES = {
    "1,000 states, a yearly test": (3, 10, 1e-6, 0.01, [(8760, 3, 1)]),
    "a yearly test, no repairs": (4, 10, 1e-6, 0, [(8760, 4, 1)]),
    "a yearly test, repairs of 100 h": (4, 10, 1e-6, 0.01, [(8760, 4, 1)]),
    "a yearly test, repairs of 8 h": (4, 10, 1e-6, 0.125, [(8760, 4, 1)]),
    "a yearly test of half the groups, repairs of 8 h": (4, 10, 1e-6, 0.125, [(8760, 2, 1)]),
    "a monthly test that finds 10 %": (4, 10, 1e-6, 0, [(730, 4, 0.1)]),
    "a monthly test of half the groups, repairs of a year": (4, 10, 1e-6, 1 / 8760, [(730, 2, 1)]),
    "quarterly partial and yearly full tests": (4, 10, 1e-6, 0.01, [(2190, 2, 0.6), (8760, 4, 1)]),
    "a line of states, a yearly test": (1, 10_000, 1e-8, 0.01, [(8760, 1, 1)]),
}


def main() -> None:
    for name, arguments in CASES.items():
        chain, began = groups(*arguments), time.process_time()
        found = long_run(chain)
        transient(chain, [100_000])
        seconds = time.process_time() - began
        print(f"{name:54} {seconds:5.1f} s  1 − A = {found.unavailability:.3e}  {found.method}", flush=True)


if __name__ == "__main__":
    main()
