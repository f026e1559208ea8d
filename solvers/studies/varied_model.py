"""One model, solved again and again with other values of its parameters."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from typing import TYPE_CHECKING

from solvers.common.progress import Progress
from solvers.model.chain import Chain
from solvers.model.diagram import Diagram
from solvers.model.edits import with_parameters
from solvers.numeric.long_run import LongRun
from solvers.partial_results import long_run_in_part
from solvers.system import FEW_TESTED_STATES, system_of

if TYPE_CHECKING:
    from solvers.system import System

# The relative width at which a study stops narrowing bounds.
STUDY_WIDTH = 1e-3
_WIDENING = 5


class VariedModel:
    """A plant solves again only the parts that have changed, and keeps its likeliest states."""

    def __init__(self, diagram: Diagram, width: float = STUDY_WIDTH) -> None:
        """The diagram must have no units."""
        self.diagram, self._width = diagram, width
        self._last: System | None = None
        self._reached = 0.0  # the relative error when the likeliest states were last sought

    def system(self, values: Mapping[str, str], progress: Progress) -> System:
        changed = with_parameters(self.diagram, values) if values else self.diagram
        return system_of(changed, progress, like=self._last, width=self._width)

    def long_run(
        self, values: Mapping[str, str], progress: Progress, with_limit: bool = True, with_mttf: bool = True
    ) -> LongRun:
        if undrawn := self._undrawn:
            return undrawn.long_run(values, progress, with_limit, with_mttf)
        return self.solved(self.system(values, progress), progress, with_limit, with_mttf)

    @cached_property
    def _undrawn(self) -> VariedModel | None:
        """A large drawing of blocks with tests is solved far sooner by its parts."""
        if not self.diagram.has_tests or len(self.diagram.states) <= FEW_TESTED_STATES:
            return None
        from solvers.safety.schedules import as_blocks

        return VariedModel(alone, self._width) if (alone := as_blocks(self.diagram)) else None

    def narrow_long_run(
        self, values: Mapping[str, str], progress: Progress, with_limit: bool = True, with_mttf: bool = True
    ) -> LongRun:
        """As `long_run`, but it seeks the likeliest states anew when the kept ones no longer serve."""
        is_first = self._last is None
        found = self.long_run(values, progress, with_limit, with_mttf)
        if (
            not is_first
            and found.bounds
            and found.accuracy.error > _WIDENING * max(self._reached, self._width)
        ):
            self.forget()
            return self.narrow_long_run(values, progress, with_limit, with_mttf)
        self._reached = found.accuracy.error if is_first else self._reached
        return found

    def solved(
        self, system: System, progress: Progress, with_limit: bool = True, with_mttf: bool = True
    ) -> LongRun:
        if with_mttf and self._last is None and not isinstance(system, Chain):
            system.hasten_life(progress)
        found = long_run_in_part(system, progress, with_limit, with_mttf)
        self._last = system
        return found

    def forget(self, width: float | None = None) -> None:
        """Let the next solve seek the likeliest states for its own values."""
        self._last, self._width = None, width or self._width
