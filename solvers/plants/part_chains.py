"""The chain of each independent part, with what each of its states shows to the structure."""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import accumulate

import numpy as np

from solvers.blocks.arrays import blocks_chain, searched_chain
from solvers.blocks.structure import BRIDGE_PATHS
from solvers.common import limits
from solvers.common.errors import InputError, place
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.model.chain import Chain, Floats, Indices
from solvers.model.values import Values
from solvers.numeric.kept_walk import KeptWalk
from solvers.numeric.timeline.survival import until_failure
from solvers.numeric.transient_solver import steps_worth_keeping
from solvers.plants.combination import Combination, Outcomes
from solvers.plants.decision_diagram import DecisionDiagram
from solvers.plants.part_forms import UNTIL_DOWN, formed, plain_outcomes, searched_part
from solvers.plants.parts import Division, Gate, Output, Part

_STACKED_STATES = 150


@dataclass(frozen=True, eq=False)
class PartChain:
    """A part's variables are its outputs and then, if it `can_stop`, that no unit in it is uncovered."""

    chain: Chain
    outcomes: Outcomes
    shown: Indices  # each state's outcome

    def observables(self, rates: Floats) -> Floats:
        """By state: 1 for those with each outcome, and then the rate of each move.

        `rates` has a column for each chain of this shape, and the result a first axis for them.
        """
        arcs, shown, count = self.chain.rates, self.shown, len(self.outcomes.values)
        sources = arcs.sources()
        rows = np.zeros((count + len(self.outcomes.moves) + 1, arcs.size, rates.shape[1]))
        rows[shown, np.arange(arcs.size)] = 1
        np.add.at(rows, (_move_rows(self.outcomes)[shown[sources], shown[arcs.targets]], sources), rates)
        return np.ascontiguousarray(np.moveaxis(rows[:-1], -1, 0))

    @property
    def is_small(self) -> bool:
        """Whether it is solved in a stack with others of its shape."""
        return self.chain.size <= _STACKED_STATES and not self.chain.timeline

    @cached_property
    def walk(self) -> KeptWalk:
        """For a large part."""
        chain = self.chain
        ends = self.outcomes is UNTIL_DOWN
        return KeptWalk(
            chain, self.observables(chain.rates.values[:, None])[0], ends, steps_worth_keeping(chain)
        )

    @property
    def shape(self) -> object:
        """Equal for parts that differ only in their rates."""
        arrays = self.chain.rates.row_starts, self.chain.rates.targets, self.chain.start, self.shown
        return self.outcomes, *(each.tobytes() for each in arrays)


@lru_cache(maxsize=64)
def _move_rows(outcomes: Outcomes) -> Indices:
    """By the outcomes at an arc's ends, its row of the observables; -1 when it is no move."""
    count = len(outcomes.values)
    rows = np.full((count, count), -1)
    for row, move in enumerate(outcomes.moves, count):
        rows[move] = row
    return rows


def part_chain(part: Part, values: Values, progress: Progress) -> PartChain:
    """Raises TooLarge for a part that is itself past the limits."""
    if part.blocks.has_tests:
        return _tested_chain(part, values, progress)
    form, texts = formed(part)
    if form:
        try:
            return PartChain(form.chain(values, texts), form.outcomes, form.shown)
        except InputError:
            with place(tr("blocks")):
                for component in part.blocks.components:
                    component.check(values)  # names the fault by its component
            raise
    chain = blocks_chain(part.blocks, values, progress, limits.PART_STATES)
    chain = until_failure(chain) if part.until_failure else chain
    return PartChain(chain, plain_outcomes(part), (~chain.operable).astype(int))


def _tested_chain(part: Part, values: Values, progress: Progress) -> PartChain:
    with place(tr("blocks")):
        for component in part.blocks.components:
            component.check(values)
    space, outcomes, shown = searched_part(part)
    chain = searched_chain(space, values)
    if part.until_failure:
        chain = until_failure(chain)
        return PartChain(chain, UNTIL_DOWN, (~chain.operable).astype(int))
    return PartChain(chain, outcomes, shown)


_combinations: dict[tuple[Division, tuple[Outcomes, ...]], Combination] = {}


def combination_of(division: Division, outcomes: tuple[Outcomes, ...], progress: Progress) -> Combination:
    """The last two are kept, for a study: they do not depend on the values."""
    if found := _combinations.get((division, outcomes)):
        return found
    diagram, sizes = DecisionDiagram(progress), [len(each.values[0]) for each in outcomes]
    firsts = [0, *accumulate(sizes)]

    def function(node: Gate | Output) -> int:
        if isinstance(node, Output):
            return diagram.variable(firsts[node.part] + node.place)
        children = [function(child) for child in node.children]
        if node.needed is not None:
            return diagram.at_least(node.needed, children)
        paths = [diagram.at_least(len(path), [children[each] for each in path]) for path in BRIDGE_PATHS]
        return diagram.at_least(1, paths)

    covered = [diagram.variable(firsts[k + 1] - 1) for k, part in enumerate(division.parts) if part.can_stop]
    operable = diagram.at_least(len(covered) + 1, [function(division.structure), *covered])
    for old in list(_combinations)[:-1]:
        _combinations.pop(old, None)
    found = _combinations[division, outcomes] = Combination(diagram, operable, outcomes, progress)
    return found
