from collections import Counter

import pytest

from benchmarks.blocks import model
from solvers.blocks import crowds
from solvers.blocks.plan import plan_of
from solvers.blocks.reachable import state_space
from solvers.blocks.rules import transitions
from solvers.blocks.section import blocks_of

RISKS = {"common_cause": "0.05", "start_failure": "0.01", "standby": "1e-5"}


def arcs(plan):
    space = state_space(plan, 5000)
    ends = zip(space.sources, space.targets, space.arc_rates, strict=True)
    found = Counter((space.states[i], space.states[j], space.rates[rate]) for i, j, rate in ends)
    assert found == Counter((state, *arc) for state in space.states for arc in transitions(plan, state))
    return found


@pytest.mark.parametrize("policy", ["shared", "priority"])
@pytest.mark.parametrize(
    ("structure", "keys"),
    [
        ("series(vote(9, {10}), parallel(2*A))", {}),
        ("series(vote(9, {9}), standby(U0, 2*A), parallel(A, B))", RISKS),
        ("standby(2, {6})", RISKS),
        ("series(standby(A, B), standby(C, B), D)", {"same_unit": True, "start_failure": "0.01"}),
    ],
)
def test_remembered_stretches_give_the_arcs_of_the_whole_state(structure, keys, policy, monkeypatch):
    plan = plan_of(blocks_of(model(structure, {"crews": 1, "policy": policy}, **keys)))
    remembered = arcs(plan)
    monkeypatch.setattr(crowds, "_is_far", lambda *_: True)
    monkeypatch.setattr(crowds, "_parted", crowds._parted.__wrapped__)
    assert arcs(plan) == remembered
