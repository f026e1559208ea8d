"""Any model, ready to be solved: as one chain, or as a plant when that chain is too large to be worth it.

What needs only the system's measures starts here. What needs its states starts at `chain_of`.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import TYPE_CHECKING

from numpy.typing import ArrayLike

from solvers.chains import chain_of
from solvers.common import limits
from solvers.common.progress import Progress, silent
from solvers.model.chain import Chain
from solvers.model.diagram import Diagram
from solvers.numeric.accuracy import Accuracy
from solvers.numeric.long_run import LongRun, long_run
from solvers.numeric.transient import Transient, transient
from solvers.semi_markov.process import SemiMarkov, process_of

if TYPE_CHECKING:
    from solvers.plants.plant import Plant

    System = Chain | Plant

# A whole chain is far slower to follow through tests than it is to solve without them.
FEW_TESTED_STATES = 100


def system_of(
    diagram: Diagram, progress: Progress = silent, like: System | None = None, width: float | None = None
) -> System:
    """Raises InputError at the first value that cannot be used.

    For a study, `like` is a system that differs only in its parameters: its method and its work are used
    again. `width` is the relative width at which bounds are narrow enough.
    """
    if diagram.has_laws:
        return process_of(diagram)
    is_given = diagram.states or diagram.undrawn is not None or diagram.sections.get("blocks") is None
    # A start is one of the whole chain's states, and an inspection moves between them.
    if (
        is_given
        or diagram.start is not None
        or diagram.has_inspections
        or diagram.has_phases
        or isinstance(like, Chain)
    ):
        return chain_of(diagram, progress)
    from solvers.blocks.plan import TooLarge
    from solvers.plants.plant import Plant

    plant = Plant(diagram, like, width)
    if like:
        return plant
    with suppress(TooLarge):
        if _is_quicker_by_parts(plant, progress):
            return plant
    try:
        return chain_of(diagram, progress)
    except TooLarge as error:
        plant.refusal = str(error)
    if plant.is_independent:
        with suppress(TooLarge):
            plant.parts(progress)
    return plant


def _is_quicker_by_parts(plant: Plant, progress: Progress) -> bool:
    if not (plant.blocks.fail_while_down and plant.is_independent):
        return False
    few = FEW_TESTED_STATES if plant.blocks.has_tests else limits.LISTED_STATES
    if (plant.size(progress) or [math.inf])[0] <= few:
        return False
    chains = plant.parts(progress).chains
    return len(chains) > 1 and sum(math.log2(each.chain.size) for each in chains) > math.log2(few)


def long_run_of(
    system: System, progress: Progress = silent, with_limit: bool = True, with_mttf: bool = True
) -> LongRun:
    """As `long_run`. A plant has no entries for the states."""
    if isinstance(system, SemiMarkov):
        found = long_run(system, progress, with_limit, with_mttf)
        # Each state's error can reach a measure through the moves that it makes, and again through its mean.
        return replace(
            found, accuracy=Accuracy(("embedded chain",), 2 * system.size * system.error) | found.accuracy
        )
    if isinstance(system, Chain):
        return long_run(system, progress, with_limit, with_mttf)
    return system.long_run(progress, with_limit, with_mttf)


def narrowing(
    system: System, progress: Progress = silent, with_limit: bool = True, with_mttf: bool = True
) -> Iterator[LongRun]:
    """Results with ever narrower bounds. The last is that of `long_run_of`; an exact one comes alone."""
    if isinstance(system, Chain):
        yield long_run_of(system, progress, with_limit, with_mttf)
    else:
        yield from system.narrowing(progress, with_limit, with_mttf)


def transient_of(
    system: System,
    times: ArrayLike,
    progress: Progress = silent,
    each_state: bool = True,
    with_reliability: bool = True,
    with_means: bool = True,
    with_points: bool = True,
) -> Transient:
    """As `transient`. A plant has no columns for the states."""
    if isinstance(system, SemiMarkov):
        from solvers.semi_markov import curves

        return curves.transient(
            system, times, progress, each_state, with_reliability, with_means, with_points
        )
    if isinstance(system, Chain):
        return transient(system, times, progress, each_state, with_reliability, with_means, with_points)
    return system.transient(times, progress, with_reliability, with_means, with_points)
