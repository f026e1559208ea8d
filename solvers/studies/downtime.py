"""Which failures account for the downtime."""

import math
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from solvers.chains import chain_of
from solvers.common import limits
from solvers.common.errors import InputError
from solvers.common.progress import Progress, silent
from solvers.common.translation import tr
from solvers.importance.results import CutSet
from solvers.measures import HOURS_PER_YEAR
from solvers.model.chain import Chain, Indices
from solvers.model.diagram import Diagram
from solvers.model.values import values_of
from solvers.numeric.long_run import long_run
from solvers.numeric.timeline.averages import averages
from solvers.system import system_of

_LISTED = 1000


@dataclass(frozen=True)
class Downtime:
    state: str  # empty for a cut set
    probability: float
    share: float  # of all the downtime
    hours_per_year: float
    failed: str = ""  # the failed units, for a model that follows its blocks
    approximate: bool = False  # found from the likeliest states alone, or too small for the solver to resolve
    like: int = 1  # how many like cut sets the row adds up; `failed` is the first of them


def downtime(diagram: Diagram, progress: Progress = silent) -> tuple[Downtime, ...]:
    """The failed states that have any downtime in the long run, the largest first; at most 1,000.

    A plant with too many states has its likeliest minimal cut sets in their place, with like sets added
    up in one row. Those may overlap.
    """
    chain = system_of(diagram, progress)
    if not isinstance(chain, Chain):
        if (chain.size(progress) or [math.inf])[0] > limits.DOWNTIME_STATES:
            return _by_cut_sets(diagram, progress, chain.blocks.fail_while_down)
        chain = chain_of(diagram, progress)
    if len(chain.phases) > 1:
        over = averages(chain, progress)
        down, floor = over.downtime, over.limit.accuracy.floor
    else:
        measures = long_run(chain, progress, with_mttf=False)
        down, floor = measures.steady * ~chain.operable, measures.accuracy.floor
    ranked, total = np.argsort(-down, kind="stable")[:_LISTED], float(down.sum())
    ranked = ranked[down[ranked] > 0]
    names = _failed_units(diagram, chain, ranked, progress) or [""] * len(ranked)
    found = zip(ranked.tolist(), down[ranked].tolist(), names, strict=True)
    return tuple(
        Downtime(chain.ids[state], p, p / total, p * HOURS_PER_YEAR, name, p < floor)
        for state, p, name in found
    )


def _by_cut_sets(diagram: Diagram, progress: Progress, fail_while_down: bool) -> tuple[Downtime, ...]:
    from solvers.importance.ranking import importance

    found = importance(diagram, None, progress)
    down = found.unavailability
    if not down:
        return ()
    if found.needs_time and not fail_while_down:
        return ()  # The first cut set to fail lasts for good, and the parts do not say which that is.

    def row(each: CutSet) -> Downtime:
        total = min(each.probability * min(each.like, 10**308), down) if each.like > 1 else each.probability
        derived = min(total / down, 1.0), total * HOURS_PER_YEAR
        share, hours = (float(f"{value:.2g}") if found.approximate else value for value in derived)
        probability = float(f"{total:.2g}") if found.approximate and each.like > 1 else total
        name = _unit_text(", ".join(each.units), each.uncovered)
        return Downtime("", probability, share, hours, name, found.approximate, each.like)

    return tuple(sorted(map(row, found.cut_set_kinds), key=lambda each: -float(f"{each.probability:.9e}")))


def _failed_units(diagram: Diagram, chain: Chain, states: Indices, progress: Progress) -> list[str]:
    """Such as `2×Pump, Valve` for each state; nothing unless the chain is that of the blocks."""
    if diagram.sections.get("blocks") is None or not len(states) or diagram.has_phases:
        return []
    from solvers.blocks.generation import follows_blocks
    from solvers.blocks.marked_chain import IS_UNCOVERED, marked_chain, mentions_of
    from solvers.blocks.plan import plan_of
    from solvers.blocks.section import blocks_of

    found = []
    with suppress(InputError):  # Half-made blocks do not spoil the drawn states.
        if not follows_blocks(diagram):
            return []
        plan = plan_of(blocks_of(diagram))
        marked, units = (
            marked_chain(plan, values_of(diagram), progress, limits.STATES, chain.size),
            mentions_of(plan.root),
        )
        for state in states.tolist():
            [row] = marked.conditions(np.array([marked.chain.position(chain.ids[state])]))
            counts = Counter((units[place], row[place] == IS_UNCOVERED) for place in np.flatnonzero(row))
            texts = (
                _unit_text(unit.name if unit.shared or count == 1 else f"{count}×{unit.name}", uncovered)
                for (unit, uncovered), count in counts.items()
            )
            found.append(", ".join(texts))
    return found


def _unit_text(name: str, uncovered: bool) -> str:
    return tr("{name} (uncovered)", name=name) if uncovered else name
