"""The states of blocks whose phases have structures of their own, as each phase sees them.

All phases share one set of states, in which units go on failing while the system is down. A phase marks
them by its structure and, unless `fail_while_down` is set, drops the failures out of those that are down.
Who works and who waits follows the model's own structure throughout.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from solvers.blocks.arrays import chain_from_blocks, searched_chain
from solvers.blocks.generation import arcs_of, follows_blocks
from solvers.blocks.phase_structures import Placed, UnitKey, placed
from solvers.blocks.plan import Assembly, Plan, State, plan_of
from solvers.blocks.reachable import StateSpace, state_space
from solvers.blocks.roles import has_fatal_unit
from solvers.blocks.section import Blocks, blocks_of
from solvers.blocks.size import past_limit
from solvers.blocks.structure import BRIDGE_PATHS
from solvers.blocks.units import UnitChain
from solvers.common import limits
from solvers.common.errors import InputError
from solvers.common.progress import Progress, silent
from solvers.common.translation import tr
from solvers.model.chain import Chain, Flags
from solvers.model.diagram import Diagram
from solvers.model.values import values_of

_last: dict[Blocks, list[StateSpace]] = {}


def phase_spaces(blocks: Blocks, progress: Progress = silent) -> list[StateSpace]:
    """The last answer is kept, less its states: a study asks for the same blocks with other values."""
    if kept := _last.get(blocks):
        return kept
    plan = plan_of(blocks)
    found = state_space(plan, limits.PHASE_STATES, progress)
    if found is None:
        raise past_limit(limits.PHASE_STATES)
    units = _operable_units(plan, found.states)
    whole = ~np.array([has_fatal_unit(plan, state) for state in found.states])
    stopping = np.array([rate[0].stops_while_down for rate in found.rates], bool)[found.arc_rates]
    spaces = []
    for structure in blocks.phases:
        operable = _is_operable(placed(structure, blocks.shared_names), units) & whole
        kept_arcs = operable[found.sources] | ~stopping | blocks.fail_while_down
        arcs = {key: getattr(found, key)[kept_arcs] for key in ("sources", "targets", "arc_rates")}
        spaces.append(found._replace(states=[], operable=operable.tolist(), **arcs))
    _last.clear()
    _last[blocks] = spaces
    return spaces


def chain_in_phase(diagram: Diagram, index: int, progress: Progress) -> Chain:
    """Of blocks that are not drawn. The first phase's has the jumps of their tests."""
    own = searched_chain(phase_spaces(blocks_of(diagram), progress)[index], values_of(diagram))
    if not index:
        own = replace(chain_from_blocks(diagram, progress), rates=own.rates, operable=own.operable)
    return own.started(diagram.start)


def drawing_in_phase(diagram: Diagram, index: int) -> Diagram:
    """The drawing of the blocks with one phase's failed states and arcs."""
    if not follows_blocks(diagram):
        raise InputError(
            tr("a phase with a structure needs the diagram that the blocks give: generate the diagram again")
        )
    space = phase_spaces(blocks_of(diagram))[index]
    rates = {(arc.source, arc.target): arc.rate for arc in arcs_of(space)}
    arcs = (replace(arc, rate=rate) for arc in diagram.arcs if (rate := rates.get((arc.source, arc.target))))
    states = (replace(state, operable=space.operable[int(state.id) - 1]) for state in diagram.states)
    return replace(diagram, states=tuple(states), arcs=tuple(arcs))


def _operable_units(plan: Plan, states: list[State]) -> dict[UnitKey, Flags]:
    """Units that share a pool can change places in every phase, so any order of theirs serves."""
    numbers: Counter[str] = Counter()
    keys = []
    for chain, _ in _units(plan.root, plan.root.initial):
        name = plan.blocks.components[chain.component].name
        keys.append((name, numbers[name]))
        numbers[name] += 1
    rows = [[chain.conditions[own].operable for chain, own in _units(plan.root, state)] for state in states]
    return dict(zip(keys, np.array(rows).T, strict=True))


def _units(member: UnitChain | Assembly, state: State) -> Iterator[tuple[UnitChain, int]]:
    if isinstance(member, UnitChain):
        yield member, state
        return
    for pool, entry in zip(member.pools, state, strict=True):
        for own, times in pool.tally(entry):
            yield from [*_units(pool.member, own)] * times


def _is_operable(block: Placed | UnitKey, units: dict[UnitKey, Flags]) -> Flags:
    if not isinstance(block, Placed):
        return units[block]
    children = np.array([_is_operable(child, units) for child in block.children])
    if block.group.kind == "bridge":
        return np.asarray(np.any([children[list(path)].all(axis=0) for path in BRIDGE_PATHS], axis=0))
    return np.asarray(children.sum(axis=0) >= block.group.needed)
