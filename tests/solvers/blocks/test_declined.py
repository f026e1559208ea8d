"""What the fast paths do not know is declined, and the rules do the work."""

import math
from dataclasses import replace

import numpy as np
import pytest

from solvers.blocks import fast_plan as known
from solvers.blocks.arrays import chain_from_blocks, last_search
from solvers.blocks.fast_plan import fast_plan
from solvers.blocks.generation import _generated, with_states
from solvers.blocks.plan import TooLarge, plan_of
from solvers.blocks.section import Blocks, Component, blocks_of
from solvers.blocks.size import Size, refuse_too_large, size_of
from solvers.blocks.structure import Copies, Group, Unit
from solvers.blocks.units import CONDITIONS, FAILED, SOUND, Condition, Event, UnitChain
from solvers.common import limits
from solvers.common.progress import Cancelled
from solvers.model.diagram import Diagram
from solvers.numeric.long_run import long_run

PAIR = Blocks(Group("standby", (Copies(2, Unit("A")),)), (Component("A", "f", None, "r"),))


def model(structure, **settings):
    components = {name: {"failure": "f", "repair": "r"} for name in "AB"}
    section = {"structure": structure, "components": components, **settings}
    return Diagram(parameters={"f": "1/10", "r": "1", "w": "1/4"}, sections={"blocks": section})


def test_a_field_that_is_not_listed_is_declined_unless_at_its_default(monkeypatch):
    monkeypatch.setitem(known._KNOWN_FIELDS, Blocks, known._KNOWN_FIELDS[Blocks] - {"crews"})
    assert fast_plan(plan_of(PAIR)) is not None
    assert fast_plan(plan_of(replace(PAIR, crews=1))) is None


@pytest.mark.parametrize(
    "changes",
    [
        {"policy": "first come"},
        {"structure": replace(PAIR.structure, kind="ring")},
        {"structure": Group("series", (Copies(1, replace(PAIR.structure, votes=2)),))},
        {"structure": type("SharedUnit", (Unit,), {})("A")},
    ],
)
def test_unknown_policies_and_blocks_are_declined(changes):
    assert fast_plan(plan_of(replace(PAIR, **changes))) is None


@pytest.fixture
def wearing(monkeypatch):
    """Units wear at the rate w while they work, and fail only when worn."""
    worn = len(CONDITIONS)

    def chain(index, component):
        events = (
            Event(SOUND, worn, "w", None, stops_while_down=True),
            Event(worn, FAILED, component.failure, None, stops_while_down=True),
            Event(FAILED, SOUND, component.repair, component.repair, needs_crew=True),
        )
        return UnitChain(index, component.name, (*CONDITIONS, Condition("{}'", operable=True)), events)

    def forget():
        _generated.cache_clear()
        size_of.cache_clear()
        last_search.clear()

    monkeypatch.setattr("solvers.blocks.plan.unit_chain", chain)
    forget()
    yield
    forget()


def test_a_new_condition_gets_its_markings_and_rates(wearing):
    diagram = with_states(model("parallel(2*A)"))
    label = {state.id: state.label for state in diagram.states}
    assert label["1"] == "A A"
    assert [state.label for state in diagram.states if not state.operable] == ["!A !A"]
    assert {(label[arc.source], label[arc.target]): arc.rate for arc in diagram.arcs} == {
        ("A A", "A A'"): "2w",
        ("A A'", "A' A'"): "w",
        ("A A'", "A !A"): "f",
        ("A' A'", "!A A'"): "2f",
        ("A !A", "!A A'"): "w",
        ("A !A", "A A"): "r",
        ("!A A'", "!A !A"): "f",
        ("!A A'", "A A'"): "r",
        ("!A !A", "A !A"): "2r",
    }


def test_spares_with_two_operable_conditions_are_told_apart(wearing):
    merged, apart = (chain_from_blocks(model("standby(2*A)", merge=merge)) for merge in (True, False))
    np.testing.assert_array_equal(merged.rates.dense(), apart.rates.dense())


def test_a_chain_too_large_to_draw_against_the_law_of_independent_units(wearing):
    diagram = model("vote(37, 40*A)", fail_while_down=True)
    up = (4 + 10) / (4 + 10 + 1)  # the mean times sound, worn and failed
    expected = sum(math.comb(40, k) * up**k * (1 - up) ** (40 - k) for k in range(37, 41))
    assert with_states(diagram) is diagram
    assert size_of(blocks_of(diagram)) == Size(math.comb(42, 2))
    assert long_run(chain_from_blocks(diagram)).availability == pytest.approx(expected, rel=1e-9)


def test_the_rules_count_as_far_as_is_quick_and_refuse_at_the_limit(wearing, monkeypatch):
    diagram = model("parallel(100*A, 100*B)")
    size = size_of(blocks_of(diagram))
    assert (size.text, size.exact) == ("more than 2500", False)
    refuse_too_large(blocks_of(diagram))
    monkeypatch.setattr(limits, "STATES", 3000)
    with pytest.raises(TooLarge, match="more than the limit of 3000"):
        chain_from_blocks(diagram)
    monkeypatch.setattr(limits, "ARCS", 1000)
    with pytest.raises(TooLarge, match="too many arcs: more than 1000"):
        chain_from_blocks(diagram)


def test_the_rules_can_be_cancelled_midway(wearing):
    calls = []

    def progress(stage, done):
        calls.append(stage)
        if len(calls) == 3:
            raise Cancelled

    with pytest.raises(Cancelled):
        chain_from_blocks(model("parallel(100*A, 100*B)"), progress)
