"""A large model's measures are computed as they are read, and its result is still an ordinary dataclass."""

import copy
import pickle
from dataclasses import FrozenInstanceError, asdict, fields, replace

import pytest

import sojourn
from solvers import partial_results
from solvers.common import limits
from solvers.model.diagram import Diagram
from solvers.solution import Solution, solve
from tests.models import diagram
from tests.unsure import REFUSAL, refuse

PAIR = diagram("1 2 0.002; 2 1 0.1; 2 3 0.001; 3 2 0.2", down="3")
PLANT = Diagram(
    sections={
        "blocks": {
            "structure": "series(A, B, C)",
            "fail_while_down": True,
            "components": {name: {"failure": 1, "repair": 9} for name in "ABC"},
        }
    }
)


@pytest.fixture(autouse=True)
def solved(monkeypatch):
    """Every model counts as large. The list names each computation."""
    monkeypatch.setattr(limits, "LISTED_STATES", 2)
    made, long_run_of, transient_of = [], partial_results.long_run_of, partial_results.transient_of

    def long_run(system, progress, with_limit=True, with_mttf=True):
        made.append("limit" if with_limit else "life")
        return long_run_of(system, progress, with_limit, with_mttf)

    def transient(system, times, progress, each_state, with_reliability, *rest):
        made.append("survival" if with_reliability else "states" if each_state else "points")
        return transient_of(system, times, progress, each_state, with_reliability, *rest)

    monkeypatch.setattr(partial_results, "long_run_of", long_run)
    monkeypatch.setattr(partial_results, "transient_of", transient)
    return made


@pytest.mark.parametrize(("model", "mttf", "up"), [(PAIR, 51_500, 1 - 101**-2), (PLANT, 1 / 3, 0.9**3)])
def test_each_group_is_computed_once_when_it_is_read(model, mttf, up, solved):
    found = sojourn.solve(model, at=[1, 2])
    assert (found.at[1].t, solved) == (2, [])
    assert (found.mttf, solved) == (pytest.approx(mttf), ["life"])
    assert found.at[0].reliability > found.at[1].reliability and solved == ["life", "survival"]
    assert (found.availability, found.unavailability) == pytest.approx((up, 1 - up))
    assert found.at[0].availability < 1 and solved == ["life", "survival", "limit", "points"]


@pytest.mark.parametrize("model", [PAIR, PLANT])
@pytest.mark.parametrize(
    "rebuilt",
    [
        lambda found: found,
        copy.copy,
        copy.deepcopy,
        replace,
        lambda found: pickle.loads(pickle.dumps(found)),  # noqa: S301
        lambda found: Solution(**vars(found)),
    ],
    ids=["itself", "copy", "deepcopy", "replace", "pickle", "vars"],
)
def test_it_equals_the_result_computed_at_once(model, rebuilt):
    found, eager = rebuilt(sojourn.solve(model, at=[1])), solve(model, [1])
    assert type(found) is Solution and found == eager
    assert list(vars(found)) == [each.name for each in fields(Solution)]


def test_it_is_frozen_and_asdict_and_repr_hold_everything():
    found = sojourn.solve(PAIR, at=[1])
    with pytest.raises(FrozenInstanceError):
        found.mttf = 1
    assert asdict(found)["at"][0]["unreliability"] == solve(PAIR, [1]).at[0].unreliability
    assert repr(sojourn.solve(PAIR, at=[1])) == repr(solve(PAIR, [1]))


@pytest.mark.parametrize(
    ("model", "times"), [(PAIR, [-1]), (PLANT, [1e200]), (diagram("1 2 x; 2 3 1", down="3"), [])]
)
def test_bad_input_raises_from_solve_itself(model, times):
    with pytest.raises(sojourn.InputError):
        sojourn.solve(model, at=times)


def test_a_refused_measure_is_none_with_its_reason(monkeypatch):
    refuse(monkeypatch, "life")
    found = sojourn.solve(PAIR)
    assert found.mttf is found.sojourn is None and REFUSAL in found.doubts["mttf"]
    assert found.unavailability == pytest.approx(101**-2) and REFUSAL in found.warnings[0]
