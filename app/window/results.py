"""What is known of a diagram after solving it."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

from graph_editor.canvas_state import too_large
from solvers.common import limits
from solvers.common.errors import InputError
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.model.chain import Chain
from solvers.model.diagram import Diagram
from solvers.notation.numbers import ends

if TYPE_CHECKING:
    from solvers.model.checks import Problem
    from solvers.numeric.long_run import LongRun
    from solvers.plants.plant import Plant
    from solvers.system import System

# Bounds of a greater relative width share fewer than three digits.
_WIDE = 1e-3
# So many independent parts, unless they are alike, have more states than a chain may.
_MOST_PARTS = 23


@dataclass(frozen=True, eq=False)
class Results:
    """When `long_run` is None, `obstacle` says why."""

    problems: tuple[Problem, ...] = ()
    system: System | None = None
    long_run: LongRun | None = None
    obstacle: str = ""
    cancelled: bool = False
    narrowing: bool = False  # more is on its way: the MTTF, or narrower bounds
    stopped: bool = False  # they are those at which the user stopped that
    may_have_chain: bool = False  # it is a plant, and its whole chain could be solved too
    # The rules of the blocks that would make the parts independent, where that would help.
    exact_rules: Mapping[str, object] = field(default_factory=dict)

    @property
    def chain(self) -> Chain | None:
        """None for a plant, which is solved without it."""
        return self.system if isinstance(self.system, Chain) else None

    @property
    def lacks_mttf(self) -> bool:
        """Whether the long run is exact, and the first life is still on its way or was stopped."""
        return (self.narrowing or self.stopped) and self.long_run is not None and not self.long_run.bounds

    @property
    def is_unbounded(self) -> bool:
        """Whether neither A nor the MTTF has bounds, so that nothing suggests a time range."""
        found = self.long_run
        return found is not None and math.isnan(found.availability) and math.isnan(found.mttf)


def results_of(
    diagram: Diagram, progress: Progress, meanwhile: Callable[[Results], None] = lambda _: None
) -> Results:
    """`meanwhile` gets the long run before a slow MTTF, and each set of bounds as it is found."""
    from solvers.partial_results import arrivals
    from solvers.problems import problems
    from solvers.system import system_of

    system = None
    try:
        system = system_of(diagram, progress)
        for measures, has_more in arrivals(system, progress):
            # Loading networkx to search an irreducible graph would delay the first results by a fifth.
            found = Results(problems(diagram, measures, progress, measures.irreducible), system, measures)
            if not isinstance(system, Chain):
                rules = _exact_rules(diagram) if _is_wide(measures) else {}
                found = replace(found, may_have_chain=_may_have_chain(system, progress), exact_rules=rules)
            if has_more:
                meanwhile(replace(found, narrowing=True))
    except InputError as error:
        rules = _exact_rules(diagram) if _is_matter_of_size(error) else {}
        return Results(problems(diagram, error, progress), system, obstacle=str(error), exact_rules=rules)
    return found


def whole_chain(diagram: Diagram, progress: Progress) -> tuple[Chain, LongRun]:
    """For what a plant shows state by state, which is worked out only when it is asked for."""
    from solvers.blocks.plan import TooLarge
    from solvers.chains import chain_of
    from solvers.partial_results import long_run_in_part

    try:
        chain = chain_of(diagram, progress)
    except TooLarge:
        raise InputError(no_whole_chain()) from None
    return chain, long_run_in_part(chain, progress)


def no_whole_chain() -> str:
    return tr(
        "This needs a list of all states, and a plant is solved without one. "
        "For a part, click it in the block diagram and choose “Open as a model”."
    )


def _may_have_chain(plant: Plant, progress: Progress) -> bool:
    from solvers.blocks.size import size_of

    if not plant.is_independent:
        return False
    if size := plant.size(progress):
        return size[0] <= limits.STATES
    counted = size_of(plant.blocks)
    return counted.states <= limits.STATES and (
        len(plant.parts(progress).chains) < _MOST_PARTS or counted.exact
    )


def _is_wide(measures: LongRun) -> bool:
    low, high = ends(measures.unavailability)
    return not high - low <= _WIDE * high


def _is_matter_of_size(error: InputError) -> bool:
    from solvers.blocks.plan import TooLarge

    return isinstance(error, TooLarge)


def _exact_rules(diagram: Diagram) -> dict[str, object]:
    from solvers.blocks.section import blocks_of
    from solvers.plants.parts import has_scarce_crews, never_improves

    rules: dict[str, object] = {}
    with suppress(InputError):
        if shown_as_blocks(diagram) and not never_improves(blocks := blocks_of(diagram)):
            rules |= {"crews": None} if has_scarce_crews(blocks) else {}
            rules |= {} if blocks.fail_while_down else {"fail_while_down": True}
    return rules


def shown_as_blocks(diagram: Diagram) -> bool:
    """Whether the block diagram stands in for a state diagram."""
    return not diagram.states and diagram.undrawn is None and "blocks" in diagram.sections


def too_large_to_draw(diagram: Diagram) -> bool:
    """Also blocks from which no states have been generated."""
    return too_large(diagram) or (not diagram.states and "blocks" in diagram.sections)
