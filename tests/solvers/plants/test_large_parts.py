import math
from fractions import Fraction

import numpy as np
import pytest
from mpmath import mp

from solvers.blocks.section import blocks_of
from solvers.chains import chain_of
from solvers.common.progress import silent
from solvers.model.values import values_of
from solvers.numeric.exponential import Propagator
from solvers.numeric.kept_walk import KeptWalk
from solvers.numeric.long_run import failure_rates
from solvers.numeric.timeline.survival import until_failure
from solvers.plants.by_parts import ByParts
from solvers.plants.part_forms import formed
from solvers.plants.parts import independent_parts
from solvers.plants.plant import Plant
from solvers.solution import solve
from tests.solvers.plants.test_by_parts import plant


def trains(failure, repair, length=3):
    units = {
        f"{side}{k}": {"failure": f"{k + 1}*{failure}", "repair": f"{repair}/{1 + k % 2}"}
        for side in "LR"
        for k in range(length)
    }
    sides = (f"series({', '.join(name for name in units if name[0] == side)})" for side in "LR")
    return f"parallel({', '.join(sides)})", units


@pytest.mark.parametrize(("failure", "repair"), [("1e-9", "10"), ("0.01", "0.5"), ("1", "0.5"), ("1", "0")])
@pytest.mark.parametrize("ends", [True, False])
def test_a_kept_walk_gives_the_exponential_at_any_time(failure, repair, ends):
    chain = chain_of(plant(*trains(failure, repair)))
    chain = until_failure(chain) if ends else chain
    observables = np.array([chain.operable, ~chain.operable, failure_rates(chain)], float)
    walk = KeptWalk(chain, observables, ends, 100_000)
    for times in (np.array([0, 1e-3, 2.0]), np.geomspace(1, 1e19, 60)):
        expected = observables @ Propagator(chain.rates.dense()).at(chain.start, times).T
        np.testing.assert_allclose(walk.at(times, silent), expected, rtol=1e-9, atol=1e-240)


def test_a_kept_walk_declines_what_does_not_settle_in_its_steps():
    units = {"A": {"failure": "1e-9"}, "B": {"failure": "1e-3", "repair": "1"}}
    chain = until_failure(chain_of(plant("parallel(A, 2*B)", units)))
    walk = KeptWalk(chain, np.array([chain.operable], float), True, 2_000)
    assert walk.at(np.array([1e12]), silent) is None
    assert walk.at(np.array([0.0]), silent) == 1


def test_stiff_pairs_hold_their_closed_form():
    rates = [(mp.mpf(k + 1) / 10**9, mp.mpf(10)) for k in range(20)]
    components = {f"P{k}": {"failure": f"{k + 1}e-9", "repair": "10"} for k in range(20)}
    found = solve(
        plant(f"series({', '.join(f'parallel(2*{name})' for name in components)})", components), [1, 1e16]
    )

    def reliability(time):
        total = 1
        for failure, repair in rates:
            half = (3 * failure + repair) / 2
            root = mp.sqrt(half**2 - 2 * failure**2)
            slow, fast = half - root, half + root
            total *= (fast * mp.exp(-slow * time) - slow * mp.exp(-fast * time)) / (fast - slow)
        return total

    with mp.workdps(60):
        hazard = -mp.log(reliability(1e16)) / 1e16
        assert found.mttf == pytest.approx(float(1 / hazard), rel=1e-10)
        assert found.at[0].unreliability == pytest.approx(float(1 - reliability(1)), rel=1e-10, abs=0)
        assert found.at[1].reliability == pytest.approx(float(reliability(1e16)), rel=1e-10, abs=0)


def test_a_large_module_in_series_has_the_first_life_of_the_whole_chain():
    structure, units = trains("1e-4", "0.5", 7)
    model = plant(
        f"series({structure}, parallel(2*P))",
        units | {"P": {"failure": "1e-3", "repair": "0.1"}},
        fail_while_down=False,
    )
    found, whole = Plant(model), solve(model, only=["mttf"])
    assert found.long_run(silent, with_limit=False).mttf == pytest.approx(whole.mttf, rel=1e-9)


def test_a_large_pool_is_counted_in_one_part():
    model = plant(
        "series(vote(140, 200*A), parallel(B, C))", {name: {"failure": "1", "repair": "3"} for name in "ABC"}
    )
    up = sum(math.comb(200, k) * Fraction(3**k, 4**200) for k in range(140, 201)) * Fraction(15, 16)
    found = Plant(model)
    assert [each.chain.size for each in found.parts(silent).chains] == [201, 2, 2]
    assert found.long_run(silent, with_mttf=False).availability == pytest.approx(float(up), rel=1e-12)


def test_parts_share_a_form_unless_a_value_changes_their_states():
    spares = {
        "A": {},
        "B": {},
        "Hot": {"standby": "2"},
        "Warm": {"standby": "1"},
        "Sure": {"start_failure": "1"},
    }
    components = {
        name: {"failure": "2" if keys else str(k + 3), "repair": "5"} | keys
        for k, (name, keys) in enumerate(spares.items())
    }
    parts = independent_parts(
        blocks_of(plant(f"series({', '.join(f'standby(2*{n})' for n in spares)})", components))
    ).parts
    forms = [formed(part).form for part in parts]
    # The hot pair is two parts, each a lone unit.
    assert [forms.index(form) for form in forms] == [0, 0, 2, 2, 4, 5]


def test_only_the_parts_that_a_parameter_touches_are_built_again():
    model = plant("series(A, B, C)", {"A": {"failure": "a"}, "B": {"failure": "b"}, "C": {"failure": "1"}})
    values = values_of(type(model)(parameters={"a": "1", "b": "2*c", "c": "3"}))
    first = ByParts(independent_parts(blocks_of(model)), values, silent)
    second = ByParts(first.division, values.with_value("c", Fraction(4), ["b"]), silent, first)
    assert [one is other for one, other in zip(first.chains, second.chains, strict=True)] == [
        True,
        False,
        True,
    ]
    assert second.mean_life(silent).mttf == pytest.approx(1 / 10, rel=1e-11)
