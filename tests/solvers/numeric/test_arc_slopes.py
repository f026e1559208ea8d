"""The adjoint method against derivatives in exact rationals."""

import random
import re
from fractions import Fraction

import pytest

from solvers.studies import sensitivity
from solvers.studies.varied_model import VariedModel
from tests import exact
from tests.models import diagram

TINY = Fraction(1, 10**60)
RATES = {
    "c*a": lambda v: v["c"] * v["a"],
    "(1-c)*a": lambda v: (1 - v["c"]) * v["a"],
    "b": lambda v: v["b"],
    "r": lambda v: v["r"],
}


def ladder(size):
    """Covered failures climb it, and an uncovered one goes to its top."""
    arcs = [(i, i + 1, "c*a") for i in range(size - 2)] + [(i, size - 1, "(1-c)*a") for i in range(size - 2)]
    arcs += [(i, i - 1, "b") for i in range(1, size - 2)] + [(size - 2, 0, "r"), (size - 1, 0, "r")]
    return arcs, {size - 2, size - 1}


def several_endings(seed):
    """Six transient states, two closed classes that are up and down in turn, and two absorbing states."""
    draw = random.Random(seed)
    pairs = {(i, i + 1) for i in range(6)} | {
        (6, 7),
        (7, 6),
        (8, 9),
        (9, 10),
        (10, 8),
        (1, 8),
        (2, 11),
        (4, 12),
    }
    pairs |= {(draw.randrange(6), draw.randrange(13)) for _ in range(10)}
    return [(i, j, draw.choice(list(RATES))) for i, j in sorted(pairs) if i != j], {3, 7, 9, 11}


def measures(arcs, down, values):
    size = 1 + max(max(i, j) for i, j, _ in arcs)
    q = exact.generator(size, {(i, j): RATES[rate](values) for i, j, rate in arcs})
    start = [Fraction(i == 0) for i in range(size)]
    mttf = sum(exact.sojourn_times(q, start, [i not in down for i in range(size)]))
    return sum(p for i, p in enumerate(exact.limit(q, start)) if i in down), mttf


@pytest.mark.parametrize(
    ("shape", "coverage", "is_adjoint"),
    [
        (ladder(10), "0.999", True),
        (ladder(10), "0.999999999", True),
        (ladder(12), "1", False),  # an elasticity near −1e18, at the edge of its range
        *((several_endings(seed), "0.999", True) for seed in range(3)),
    ],
    ids=range(6),
)
def test_elasticities_are_within_their_stated_error(shape, coverage, is_adjoint, monkeypatch):
    (arcs, down), texts = shape, {"a": "0.001", "b": "0.1", "c": coverage, "r": "0.05"}
    monkeypatch.setattr(sensitivity, "_PRECISE_STATES", 0)
    if is_adjoint:  # the model is not solved again for any parameter
        monkeypatch.delattr(VariedModel, "long_run")
    model = diagram("; ".join(f"{i} {j} {rate}" for i, j, rate in arcs), " ".join(map(str, down)), **texts)
    found = sensitivity.sensitivities(model)
    stated = float(re.search(r"off by about (\S+),", found.warnings[-1])[1])
    assert stated <= 1e-6
    values = {name: Fraction(text) for name, text in texts.items()}
    before = measures(arcs, down, values)
    for each in found.elasticities:
        after = measures(arcs, down, values | {each.parameter: values[each.parameter] * (1 - TINY)})
        expected = [
            None if b == float("inf") else float((1 - a / b) / TINY)
            for a, b in zip(after, before, strict=True)
        ]
        for value, wanted in zip((each.unavailability, each.mttf), expected, strict=True):
            assert value == (None if wanted is None else pytest.approx(wanted, rel=stated, abs=stated))
    sizes = [abs(each.unavailability) for each in found.elasticities]
    assert sizes == sorted(sizes, reverse=True)
