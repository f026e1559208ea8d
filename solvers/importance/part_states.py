"""The states of each independent part, with its units told apart. Small like parts are solved at once."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from itertools import permutations
from typing import NamedTuple

import numpy as np

from solvers.blocks.arrays import searched_chain
from solvers.blocks.marked_chain import Conditions, conditions_of, marked_chain
from solvers.blocks.reachable import StateSpace, state_space
from solvers.blocks.size import past_limit
from solvers.common import limits
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.importance.layout import Layout
from solvers.importance.unit_states import UP_OR_DOWN, UnitStates
from solvers.model.chain import Chain, Floats, Indices
from solvers.model.values import Values
from solvers.numeric.absorption import limit
from solvers.numeric.transient_solver import trajectory
from solvers.plants.by_parts import part_weights
from solvers.plants.combination import Outcomes
from solvers.plants.part_chains import PartChain
from solvers.plants.part_forms import Form, nameless, part_variables
from solvers.plants.parts import Part

_SMALL_STATES = 100
# A part with so few outcomes has a move between every two of them.
_PAIRED_OUTCOMES = 8


class _Listed(NamedTuple):
    layout: Layout
    conditions: Conditions
    outcomes: Outcomes
    shown: Indices

    def solved(self, probabilities: Floats) -> UnitStates:
        return UnitStates(self.layout, self.conditions, probabilities, self.outcomes, self.shown)


def part_states(
    parts: Sequence[Part], apart: int, values: Values, time: float | None, progress: Progress
) -> list[UnitStates]:
    """Like parts give one object."""
    solved: dict[int, UnitStates] = {}
    small: dict[PartChain, tuple[int, _Listed]] = {}
    distinct = {id(part): part for part in parts}
    for place, (key, part) in enumerate(distinct.items()):
        progress(tr("Solving the parts"), place / len(distinct))
        renamed, texts = nameless(part)
        if found := _small(renamed, apart):
            form, listed = found
            small[PartChain(form.chain(values, texts), form.outcomes, form.shown)] = key, listed
        else:
            solved[key] = _large(part, apart, values, time, progress)
    weights, _ = part_weights(small, None if time is None else np.array([time]), progress)
    solved |= {key: listed.solved(weights[chain][:, 0]) for chain, (key, listed) in small.items()}
    return [solved[id(part)] for part in parts]


def chain_states(
    layout: Layout, values: Values, time: float | None, progress: Progress, whole: bool = False
) -> UnitStates:
    """Of blocks that are only up or down to the rest, or of the `whole` system."""
    most = most_states(layout, limits.RANKED_STATES if whole else limits.PART_STATES)
    chain, conditions = marked_chain(layout.plan, values, progress, most, min(most, limits.LINKED_STATES))
    (found, floor), shown = _probabilities(chain, time, progress), (~chain.operable).astype(np.int8)
    states = UnitStates(layout, conditions(np.arange(chain.size)), found, UP_OR_DOWN, shown, whole)
    states.floor = floor
    return states


def most_states(layout: Layout, states: int) -> int:
    return min(states, limits.RANKED_CONDITIONS // len(layout.mentions))


@lru_cache(maxsize=256)
def _small(part: Part, apart: int) -> tuple[Form, _Listed] | None:
    """In the form each state is an outcome of its own, so that its weights are the states' probabilities."""
    layout = Layout(part.blocks, apart, outputs=part.outputs > 1)
    space = state_space(layout.plan, _SMALL_STATES)
    if space is None:
        return None
    size = len(space.states)
    return Form(space, Outcomes(((),) * size, ()), np.arange(size)), _listed(part, layout, space)


def _large(part: Part, apart: int, values: Values, time: float | None, progress: Progress) -> UnitStates:
    layout = Layout(part.blocks, apart, outputs=part.outputs > 1)
    if part.outputs == 1 and not part.can_stop:
        return chain_states(layout, values, time, progress)
    space = state_space(layout.plan, most := most_states(layout, limits.LINKED_STATES), progress)
    if space is None:
        raise past_limit(most)
    found, floor = _probabilities(searched_chain(space, values), time, progress)
    states = _listed(part, layout, space).solved(found)
    states.floor = floor
    return states


def _listed(part: Part, layout: Layout, space: StateSpace) -> _Listed:
    places: dict[tuple[bool, ...], int] = {}
    shown = [places.setdefault(part_variables(part, layout.plan, s), len(places)) for s in space.states]
    moves = permutations(range(len(places)), 2) if len(places) <= _PAIRED_OUTCOMES else ()
    conditions = conditions_of(layout.plan, space.states)
    return _Listed(layout, conditions, Outcomes(tuple(places), tuple(moves)), np.array(shown))


def _probabilities(chain: Chain, time: float | None, progress: Progress) -> tuple[Floats, float]:
    """With the solver's floor."""
    if time is None:
        ending = limit(chain.rates, chain.start, progress)
        return ending.probabilities, ending.accuracy.floor
    observables = np.array([chain.operable, ~chain.operable], float)
    course = trajectory(chain, np.array([time]), observables, True, progress, with_means=False)
    return np.asarray(course.probabilities[0]), course.accuracy.floor
