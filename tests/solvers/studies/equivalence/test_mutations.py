"""Seeded mistakes in renumbered diagrams, merged or not: the findings must name their places."""

import random
from dataclasses import replace
from functools import cache

import pytest

from solvers.blocks.generation import with_states
from solvers.model.diagram import Arc, Diagram
from solvers.model.edits import add_arcs, change_arc, change_states, remove, rename_states, with_start
from solvers.studies.equivalence.diagram_check import compare, equivalent

STRUCTURES = [
    "series(standby(2*A), vote(2, 3*B))",
    "series(parallel(2*A), parallel(2*B))",
    "parallel(2*series(A, B))",
    "series(parallel(A, B), parallel(2*C))",
    "vote(2, 4*A)",
]


@cache
def generated(structure, merge):
    components = {c: {"failure": f"λ_{c}", "standby": f"λ̃_{c}", "repair": f"μ_{c}"} for c in "ABC"}
    blocks = {"structure": structure, "components": components, "merge": merge}
    return with_start(with_states(Diagram(sections={"blocks": blocks})), "1")


def renumbered(diagram, source):
    """With no labels, and states and arcs in another order."""
    ids = source.sample(list(diagram.index), len(diagram.states))
    diagram = rename_states(diagram, dict(zip(diagram.index, ids, strict=True)))
    states = source.sample([replace(state, label="") for state in diagram.states], len(ids))
    return replace(diagram, states=tuple(states), arcs=tuple(source.sample(diagram.arcs, len(diagram.arcs))))


def wrong_rate(diagram, source):
    index = source.randrange(len(diagram.arcs))
    arc = diagram.arcs[index]
    rate = source.choice([f"3({arc.rate})", f"{arc.rate} + μ_B"])
    return change_arc(diagram, index, rate=rate), f"{arc.source} → {arc.target} has rate"


def missing_arc(diagram, source):
    index = source.randrange(len(diagram.arcs))
    arc = diagram.arcs[index]
    return remove(diagram, arcs=[index]), f"the arc {arc.source} → {arc.target} is missing"


def extra_arc(diagram, source):
    drawn = {(arc.source, arc.target) for arc in diagram.arcs}
    ends = source.choice(
        [(a, b) for a in diagram.index for b in diagram.index if a != b and (a, b) not in drawn]
    )
    return add_arcs(diagram, Arc(*ends, "λ_A")), "the arc {} → {} should not".format(*ends)


def wrong_mark(diagram, source):
    state = source.choice(diagram.states)
    return change_states(diagram, {state.id: {"operable": not state.operable}}), f"state {state.id} is marked"


def wrong_start(diagram, source):
    state = source.choice([state for state in diagram.states if not state.initial])
    return with_start(diagram, state.id), f"the start is state {state.id};"


MISTAKES = [wrong_rate, missing_arc, extra_arc, wrong_mark, wrong_start]


def findings(structure, merge, mistakes, seed):
    source = random.Random(seed)
    answer, places = renumbered(generated(structure, merge), source), []
    for mistake in mistakes:
        answer, place = mistake(answer, source)
        places.append(place)
    found = compare(answer, generated(structure, True))
    assert equivalent(answer, generated(structure, True)) == (not found)
    return places, [finding.message for finding in found]


@pytest.mark.parametrize("structure", STRUCTURES)
def test_merged_and_unmerged_agree(structure):
    merged, apart = generated(structure, True), renumbered(generated(structure, False), random.Random(0))
    assert len(apart.states) > len(merged.states)
    assert compare(apart, merged) == compare(merged, apart) == []
    assert equivalent(apart, merged) and equivalent(merged, apart)


@pytest.mark.parametrize("mistake", MISTAKES)
@pytest.mark.parametrize("merge", [True, False])
@pytest.mark.parametrize("structure", STRUCTURES)
def test_one_mistake_is_named(structure, merge, mistake):
    for seed in range(6):
        (place,), found = findings(structure, merge, [mistake], seed)
        assert len(found) == 1 and found[0].startswith(place), (seed, place, found)


@pytest.mark.parametrize(
    "pair", [(wrong_rate, wrong_mark), (missing_arc, wrong_start), (extra_arc, wrong_mark)]
)
@pytest.mark.parametrize("merge", [True, False])
@pytest.mark.parametrize("structure", STRUCTURES)
@pytest.mark.slow
def test_two_mistakes_are_both_named(structure, merge, pair):
    for seed in range(4):
        places, found = findings(structure, merge, pair, seed)
        assert len(found) == 2, (seed, places, found)
        assert all(any(message.startswith(place) for message in found) for place in places), (seed, found)
