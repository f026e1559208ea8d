"""What the sections of one report share, each part worked out on first use."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

from app.reports.document import Remark
from app.reports.options import ReportOptions
from app.reports.page_diagram import arranged_for_page
from app.reports.target import Target, typed_target
from app.studies.settings import studies_of
from app.time_unit import spoken_unit
from solvers.common.errors import AccuracyError, InputError
from solvers.common.progress import Progress, silent
from solvers.common.translation import tr
from solvers.model.chain import Chain
from solvers.model.diagram import Diagram
from solvers.model.edits import with_start
from solvers.model.model_units import in_model_units
from solvers.model.state_ids import ANY_OPERABLE
from solvers.model.taken_variant import without_spares
from solvers.model.values import MissingValue, start_texts
from solvers.numeric.long_run import LongRun
from solvers.numeric.transient import LONGEST_TIME
from solvers.partial_results import long_run_in_part
from solvers.problems import mismatch_warnings
from solvers.studies.arguments import instant
from solvers.symbolic.closed_forms import closed_forms
from solvers.symbolic.forms import READABLE, TITLES, ClosedForms
from solvers.system import system_of

if TYPE_CHECKING:
    from solvers.importance.results import Importance
    from solvers.system import System


@dataclass
class ReportData:
    """The argument of a section.

    A section yields its own level-1 Heading, unnumbered, and then its blocks; it yields nothing when
    the model has nothing for it. An InputError that it raises becomes a remark after what it yielded.
    """

    diagram: Diagram
    options: ReportOptions = field(default_factory=ReportOptions)
    progress: Progress = silent
    # Why something that belongs in the report is not there.
    gaps: list[str] = field(default_factory=list)
    # What the reader must know before trusting the numbers.
    doubts: list[Remark] = field(default_factory=list)
    _said: set[str] = field(default_factory=set)

    @cached_property
    def system(self) -> "System":
        """Raises InputError when a value is missing or unusable."""
        return system_of(self.diagram, self.progress)

    @property
    def is_plant(self) -> bool:
        """Whether it is solved with no whole chain, so that nothing is known of its states."""
        return not self.diagram.states and bool(self.numbers) and not isinstance(self.system, Chain)

    @property
    def chain(self) -> Chain:
        """Unless it `is_plant`."""
        assert isinstance(self.system, Chain)
        return self.system

    @cached_property
    def target(self) -> Target | None:
        return typed_target(self.options.target, self.diagram.time_unit)

    @property
    def follows_its_blocks(self) -> bool:
        """Whether it has blocks, and the results are theirs."""
        return self.diagram.sections.get("blocks") is not None and not mismatch_warnings(self.diagram)

    @cached_property
    def ranking(self) -> "Importance | InputError | None":
        """None unless it `follows_its_blocks`. At the study's time, or the MTTF if units fail for good."""
        if not self.follows_its_blocks:
            return None
        from solvers.importance.ranking import importance

        try:
            at = studies_of(self.diagram).importance.checked().at
            found = importance(self.diagram, instant(self.diagram, at) if at else None, self.progress)
            if found.needs_time and self.numbers and 0 < self.numbers.mttf < LONGEST_TIME:
                return importance(self.diagram, float(self.numbers.mttf), self.progress)
            return found
        except InputError as error:
            return error

    def is_whole(self, section: str) -> bool:
        """Whether it is printed however long it is: the user has asked for it by name, or for all."""
        return section in self.options.added or self.options.holds("long")

    @cached_property
    def outcome(self) -> LongRun | InputError:
        """A fault is kept too: finding it may have taken as long as a solution."""
        try:
            return long_run_in_part(self.system, self.progress)
        except InputError as error:
            return error

    @property
    def long_run(self) -> LongRun:
        """Raises InputError as `system` does."""
        if isinstance(self.outcome, InputError):
            raise self.outcome
        return self.outcome

    @cached_property
    def numbers(self) -> LongRun | None:
        """`long_run`, or None with the reason in `gaps` when a sound model gives no numbers."""
        try:
            return self.long_run
        except (MissingValue, AccuracyError) as error:
            self.gaps.append(tr("There are no numeric results: {reason}.", reason=error))
            return None

    @cached_property
    def forms(self) -> ClosedForms:
        method = self.options.method or "laplace"
        found = (
            closed_forms(self.diagram, self.progress, READABLE, method)
            if self.diagram.states
            else ClosedForms()
        )
        if not self.options.is_homework:
            return found
        # Why a formula is missing or numeric is for the student to know, not the teacher.
        if not found.complete:
            self.gaps.append(" ".join(found.notes))
        steps: dict[str, Any] = {name: replace(getattr(found, name), notes=()) for name in TITLES}
        return replace(found, notes=(), **steps)

    @cached_property
    def arranged(self) -> Diagram:
        """Its arcs bear the rates of the equations: 1/4 for a mean time of 4 h."""
        return arranged_for_page(in_model_units(self.diagram))

    @property
    def unit(self) -> str:
        return spoken_unit(self.diagram.time_unit)

    @property
    def start_name(self) -> str:
        diagram = self.diagram
        if diagram.start == ANY_OPERABLE:
            return tr("From any operable state")
        starts = [s.id for s, text in zip(diagram.states, start_texts(diagram), strict=True) if text != "0"]
        only = diagram.start or (starts[0] if len(starts) == 1 else None)
        return tr("From the given start") if only is None else tr("From state {id}", id=only)

    def started(self, start: str) -> "ReportData":
        """The same report from another start."""
        return replace(self, diagram=with_start(self.diagram, start))

    def unsaid(self, texts: Iterable[str]) -> list[str]:
        """Those that the report does not hold yet; from now on they count as said."""
        new = [text for text in dict.fromkeys(texts) if text and text not in self._said]
        self._said.update(new)
        return new

    def remarks(self, texts: Iterable[str]) -> Iterator[Remark]:
        if new := self.unsaid(texts):
            yield Remark(" ".join(new))

    def left_out(self, error: InputError) -> list[Remark]:
        """Why a part of the homework is missing is for the student to know, not the teacher."""
        self.gaps.append(tr("A part of the report is left out: {reason}.", reason=error))
        return [] if self.options.is_homework else [Remark(self.gaps[-1])]

    @property
    def parameter_names(self) -> list[str]:
        """Without the rates of a taken variant that the model has no use for."""
        return list(without_spares(self.diagram).parameter_names)
