"""How many states and arcs the whole chain of independent parts has, with no need to build it.

Chains that run side by side have the product of their states, and each arc once for every state of the
others. Of m merged copies of a chain with s states and a arcs, a state is a multiset: there are C(s + m −
1, m) of them, and a·C(s + m − 2, m − 1) arcs.
"""

import math
from dataclasses import replace

from solvers.blocks.merging import merged
from solvers.blocks.plan import TooLarge
from solvers.blocks.section import Blocks
from solvers.blocks.structure import Block, Group, unit_counts
from solvers.blocks.units import unit_chain
from solvers.common.progress import Progress
from solvers.model.values import Values
from solvers.plants.part_chains import part_chain
from solvers.plants.parts import Part

_VAST = 10**300


def chain_size(blocks: Blocks, values: Values, progress: Progress) -> tuple[int, int] | None:
    """For blocks with crews for all that fail while down. None where units are linked, or past 1e300."""
    # As a rule each component doubles the states, so there is no need to count those of very many.
    if len(blocks.components) > _VAST.bit_length():
        return None
    if blocks.shared_names or any(c.has_common_cause for c in blocks.components):
        return None
    components = {c.name: c for c in blocks.components}

    def size(block: Block) -> tuple[int, int]:
        if not isinstance(block, Group) or block.kind == "standby":
            own = tuple(components[name] for name in unit_counts(block))
            alone = replace(blocks, structure=block, components=own, crews=blocks.crews and None)
            chain = part_chain(Part(alone), values, progress).chain
            return chain.size, len(chain.rates.values)
        states, arcs = 1, 0
        for times, child in block.parts:
            more_states, more_arcs = _of_copies(*size(child), times, blocks.merge and block.kind != "bridge")
            states, arcs = states * more_states, arcs * more_states + states * more_arcs
            if states > _VAST:
                raise OverflowError
        return states, arcs

    units = {c.name: unit_chain(index, c) for index, c in enumerate(blocks.components)}
    try:
        return size(merged(blocks.structure, units) if blocks.merge else blocks.structure)
    except (OverflowError, TooLarge):
        return None


def _of_copies(states: int, arcs: int, times: int, merge: bool) -> tuple[int, int]:
    if (min(times, states - 1) if merge else times * (states > 1)) > _VAST.bit_length():
        raise OverflowError
    if merge:
        return math.comb(states + times - 1, times), arcs * math.comb(states + times - 2, times - 1)
    return states**times, times * arcs * states ** (times - 1)
