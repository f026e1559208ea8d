import math
from dataclasses import replace
from unittest.mock import patch

import numpy as np
import pytest
from hypothesis import HealthCheck, assume, given, settings
from hypothesis import strategies as st

import sojourn
from solvers.blocks.arrays import searched_chain
from solvers.blocks.failure_states import failure_states
from solvers.blocks.pieces import Pieces
from solvers.blocks.plan import plan_of
from solvers.blocks.reachable import state_space
from solvers.blocks.roles import all_units
from solvers.blocks.section import blocks_of
from solvers.common import limits
from solvers.common.errors import InputError
from solvers.common.progress import silent
from solvers.model.diagram import Diagram
from solvers.model.values import values_of
from solvers.numeric.long_run import failure_rates, long_run
from solvers.numeric.transient import transient
from solvers.plants.bounds import truncation
from solvers.plants.bounds.curves import bounded_curves
from solvers.plants.bounds.likeliest import Search, likeliest_states
from solvers.plants.bounds.measures import bounded_life, bounded_limit
from solvers.plants.bounds.piece_tables import Tables
from solvers.plants.bounds.returns import Returns, Unbounded
from solvers.plants.bounds.truncation import Truncation
from solvers.system import long_run_of, narrowing, system_of
from tests.solvers.blocks.plain import FEATURES, models, redundant_models

RANDOM = settings(
    max_examples=15,
    deadline=None,
    derandomize=True,
    suppress_health_check=list(HealthCheck),
)
ANY_MODEL = st.one_of(models(), redundant_models())
TIMES = np.array([0, 0.01, 1, 30, 1e4])


@st.composite
def repaired_models(draw):
    """Every unit is repaired, at loads from light to heavy."""
    model = draw(st.one_of(models(), redundant_models(6, [each for each in FEATURES if each != "diagram"])))
    section, load = model.sections["blocks"], draw(st.sampled_from([1e-4, 0.003, 0.03, 0.5]))
    components = {}
    for name, entry in section["components"].items():
        failure, repair = draw(st.sampled_from([1, 3, 0.2])) * load, draw(st.sampled_from([1, 0.3, 5]))
        waiting = draw(st.sampled_from([0, 0.3, 1, 2])) * failure
        components[name] = entry | {
            "failure": repr(failure),
            "repair": repr(repair),
            "standby": repr(waiting),
        }
    return replace(
        model, sections={"blocks": section | {"components": components, "crews": section["crews"] or None}}
    )


def searched(model):
    plan, values = plan_of(blocks_of(model)), values_of(model)
    space = state_space(plan, 250)
    assume(space)
    return plan, values, space


def truncations(plan, values, until_failure):
    """From the start alone to every state."""
    tables = Tables(plan)
    states, search = np.zeros((len(tables.pieces), 1), np.int32), Search(plan, values, until_failure)
    while True:
        cycle = search.on(tables, states, silent)
        yield cycle
        new = cycle.kept.beyond(cycle.times, 2 * states.shape[1], 1)
        if not new.size:
            return
        states = np.hstack([states, new])


def assert_inside(bounds, exact):
    for key, (low, high) in bounds.items():
        value = np.array(getattr(exact, key), float)
        assert not np.any((value < low * (1 - 1e-12)) | (value > high * (1 + 1e-12))), (key, low, value, high)


@RANDOM
@given(ANY_MODEL)
def test_the_arcs_among_all_states_are_those_of_the_rules(model):
    plan, values, space = searched(model)
    assume(len(space.starts) == 1)
    chain, cycle = searched_chain(space, values), Search(plan, values, width=0, horizon=1).last(silent)
    tables, kept = cycle.kept.tables, cycle.kept
    while (new := kept.beyond(np.ones(kept.size), 1000, 1)).size:
        kept = Truncation(tables, np.hstack([kept.states, new]), values, None, False, silent)
    own = ([table.states[k] for table, k in zip(tables.pieces, each, strict=True)] for each in kept.states.T)
    places = [space.states.index(tables.cut.whole_state(each)) for each in own]
    expected = chain.rates.dense()[places]
    np.testing.assert_allclose(kept.rates(False).dense()[:-2, :-2], expected[:, places], rtol=1e-13)
    np.testing.assert_allclose(expected[:, places].sum(axis=1), expected.sum(axis=1), rtol=1e-13)
    np.testing.assert_array_equal(kept.operable, chain.operable[places])
    assert failure_states(plan) <= chain.size
    with patch.multiple(truncation, _ONE_IN=0, _FEW_STATES=0):
        apart = Truncation(tables, kept.states, values, None, False, silent)
    np.testing.assert_allclose(apart.rates(False).dense(), kept.rates(False).dense(), rtol=1e-13)
    np.testing.assert_allclose(apart.failing, kept.failing, rtol=1e-13)


@RANDOM
@given(repaired_models(), st.booleans())
def test_bounds_hold_the_exact_values_and_narrow(model, until_failure):
    plan, values, space = searched(model)
    chain = searched_chain(space, values)
    exact, curves = long_run(chain), transient(chain, TIMES)
    try:
        cycles = list(truncations(plan, values, until_failure))
    except Unbounded:
        assume(False)
    for cycle in cycles:
        found = (bounded_life if until_failure else bounded_limit)(cycle, silent)
        assert_inside(found.bounds, exact)
        assert_inside(bounded_curves(cycle, TIMES, True, silent), curves)
    assert found.bounds
    assert found.accuracy.error < 1e-5


@RANDOM
@given(ANY_MODEL, st.booleans(), st.sampled_from([1, 4, 20]))
def test_curves_are_bounded_with_no_return_too(model, until_failure, states):
    plan, values, space = searched(model)
    assume(len(space.starts) == 1 and space.starts[0][0] == 0 and space.operable[0])
    cycle = Search(plan, values, until_failure, most_states=states, horizon=1).last(silent)
    assert_inside(bounded_curves(cycle, TIMES, True, silent), transient(searched_chain(space, values), TIMES))


@RANDOM
@given(repaired_models(), st.booleans())
def test_each_state_returns_within_its_bounds(model, until_failure):
    plan, values, space = searched(model)
    chain = searched_chain(space, values)
    try:
        returns = Returns(Pieces(plan), values, until_failure)
    except Unbounded:
        assume(False)
    away = np.flatnonzero(chain.operable | (not until_failure))[1:]
    assume(len(away))
    matrix = (np.diag(chain.rates.outflow()) - chain.rates.dense())[np.ix_(away, away)]
    assume(np.linalg.cond(matrix) < 1e8)
    rewards = np.column_stack([np.ones(chain.size), ~chain.operable, failure_rates(chain)])[away]
    time, downtime, failures = np.linalg.solve(matrix, rewards).T * (1 - 1e-7) - 1e-15
    sums = np.zeros((2, len(away)))
    for column, state in enumerate(away):
        for unit, condition, at_work, waiting, _ in all_units(plan, space.states[state]):
            if condition:
                sums[:, column] += np.array(returns.weights(unit, condition)) * (at_work + waiting)
    assert (time <= returns.time(sums[0])).all()
    for ahead in range(3):
        assert (failures <= returns.failures(sums, ahead)).all()
        assert (downtime <= returns.downtime(sums, ahead))[chain.operable[away]].all()


def pairs(count, kind="parallel", more=None, scale="1", **rules):
    """A series of pairs of like units; the k-th fail at (k + 1)·1e-6 and are repaired at 1/(k + 2)."""
    components = {
        f"P{k}": {"failure": f"{k + 1}e-6*w", "repair": f"1/{k + 2}", **(more or {})} for k in range(count)
    }
    structure = f"series({', '.join(f'{kind}(2*{name})' for name in components)})"
    section = {"structure": structure, "components": components, **rules}
    return Diagram(parameters={"w": scale}, sections={"blocks": section})


def shared_crew_unavailability(count, scale=1):
    """One crew shared evenly has a product form: a state with n failed units has n!·Π λ/μ."""
    every = up = np.ones(1)
    for ratio in ((k + 1) * 1e-6 * scale * (k + 2) for k in range(count)):
        every, up = np.convolve(every, [1, 2 * ratio, ratio**2]), np.convolve(up, [1, 2 * ratio, 0])
    orders = np.array([float(math.factorial(n)) for n in range(len(every))])
    return (every - up) @ orders / (every @ orders)


SHARED = {"crews": 1, "policy": "shared", "fail_while_down": True}


def test_a_shared_crew_is_bounded_ever_more_narrowly_round_its_product_form():
    steps = list(narrowing(system_of(pairs(18, **SHARED), width=1e-3), with_mttf=False))
    exact, widths = shared_crew_unavailability(18), [each.unavailability.width for each in steps]
    assert all(each.unavailability.low <= exact <= each.unavailability.high for each in steps)
    assert len(steps) > 1
    assert widths == sorted(widths, reverse=True)
    assert widths[-1] < 1e-3


def test_a_round_is_shown_before_any_failure_is_in_sight():
    units = {f"U{k}": {"failure": (k + 1) * 1e-6, "repair": 0.1} for k in range(60)}
    model = sojourn.from_blocks(f"vote(50, {', '.join(units)})", units, crews=1, fail_while_down=True)
    first = next(narrowing(system_of(model), with_mttf=False))
    assert first.unavailability.low == 0 < first.unavailability.high
    assert not first.warnings


def test_other_values_are_bounded_on_the_same_states():
    first = system_of(pairs(18, **SHARED), width=1e-2)
    long_run_of(first, with_mttf=False)
    (found,) = narrowing(system_of(pairs(18, scale="2", **SHARED), like=first), with_mttf=False)
    assert found.unavailability.low <= shared_crew_unavailability(18, 2) <= found.unavailability.high
    estimate = long_run(first.bounds(until_failure=False).kept_chain()).unavailability
    assert estimate == pytest.approx(shared_crew_unavailability(18), rel=1e-2)


def test_the_likeliest_states_are_those_of_the_rules():
    model = pairs(18, **SHARED)
    plan = plan_of(blocks_of(model))
    found = likeliest_states(plan, values_of(model), width=1e-2)
    assert found.states[0] == plan.root.initial
    assert len(set(found.states)) == len(found.probabilities)
    assert abs(found.probabilities @ ~found.operable - shared_crew_unavailability(18)) <= found.missing


@pytest.fixture
def little_work(monkeypatch):
    monkeypatch.setattr(limits, "BOUNDING_ARCS", 400_000)
    monkeypatch.setattr(limits, "CURVE_STATES", 300)


def test_pairs_that_stop_while_down_keep_their_exact_mttf(little_work):
    found = sojourn.solve(pairs(25), [100])
    free = sojourn.solve(pairs(25, fail_while_down=True), [100])
    assert (found.mttf, found.at[0].reliability) == (free.mttf, free.at[0].reliability)
    means = {"mut", "mdt", "mtbf", "downtime_hours_per_year"}
    assert set(found.bounds) == {"availability", "unavailability", "failure_frequency", *means}
    assert set(found.at[0].bounds) == {"availability", "unavailability", "mean_availability", "failures"}
    for key, (low, high) in found.bounds.items():
        assert getattr(found, key) == (low + high) / 2


def test_wide_bounds_name_the_assumption_that_makes_them_exact(little_work):
    found = sojourn.solve(pairs(25, scale="20", **SHARED), only=["unavailability"])
    low, high = found.bounds["unavailability"]
    assert low <= shared_crew_unavailability(25, 20) <= high
    (warning,) = found.warnings
    assert "stay wide" in warning
    assert "exact with a crew for every unit." in warning


def test_what_cannot_be_bounded_is_none_with_its_reason(monkeypatch):
    monkeypatch.setattr(limits, "CURVE_STATES", 1_500)
    model = pairs(25, more={"repair": None}, crews=1)
    section = model.sections["blocks"]
    components = pairs(25).components | {"P0": section["components"]["P0"]}
    model = replace(model, sections={"blocks": section | {"components": components}})
    found = sojourn.solve(model, [10])
    assert (found.availability, found.mttf, found.bounds) == (None, None, None)
    assert "the unit P0 is not repaired" in found.warnings[0]
    # Each pair is lost with about (λt)², less what is repaired in that time.
    low, high = found.at[0].bounds["unreliability"]
    assert 0.5 < low / sum((k * 1e-5) ** 2 for k in range(1, 26)) < 1
    assert high < 1.01 * low
    with pytest.raises(InputError, match="the unit P0 is not repaired"):
        sojourn.solve(model)


def test_standbys_with_coverage_are_not_searched_state_by_state(little_work, monkeypatch):
    model = pairs(25, "standby", {"coverage": "0.99", "start_failure": "0.01"}, crews=2)
    assert failure_states(plan_of(blocks_of(model))) > 2**25
    monkeypatch.delattr("solvers.blocks.arrays.state_space")
    assert {"unavailability", "mttf"} <= sojourn.solve(model).bounds.keys()


def test_a_failure_too_deep_to_find_leaves_the_availability_bounded(little_work):
    components = {f"U{k}": {"failure": f"{k + 1}e-4", "repair": "1"} for k in range(40)}
    found = sojourn.solve(sojourn.from_blocks(f"parallel({', '.join(components)})", components))
    assert found.bounds["unavailability"][0] == 0
    assert (found.mttf, found.mdt) == (None, None)
    assert any("no upper bound" in warning for warning in found.warnings)
