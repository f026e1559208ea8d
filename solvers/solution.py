"""All the numbers of a model, under the names that the command and Python programs see."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any

import numpy as np

from solvers.chains import chain_of
from solvers.common import limits
from solvers.common.errors import InputError
from solvers.common.progress import Progress, silent
from solvers.measures import AT_TIMES, BY_STATE, LONG_RUN, StateMeasure, Unit, state_value
from solvers.model.chain import Chain, Flags, Floats
from solvers.model.diagram import Diagram
from solvers.notation.numbers import bounds_among
from solvers.numeric.long_run import LongRun
from solvers.numeric.transient import Transient
from solvers.problems import problems
from solvers.system import long_run_of, system_of, transient_of
from solvers.wanted import wanted_keys

if TYPE_CHECKING:
    from solvers.system import System


class ByState(Mapping[str, float]):
    """One number for each state id, made into Python floats only when it is read."""

    def __init__(self, read: Callable[[], dict[str, float]]) -> None:
        self._read = read

    @cached_property
    def _numbers(self) -> dict[str, float]:
        return self._read()

    def __getitem__(self, state_id: str) -> float:
        return self._numbers[state_id]

    def __iter__(self) -> Iterator[str]:
        return iter(self._numbers)

    def __len__(self) -> int:
        return len(self._numbers)

    def __repr__(self) -> str:
        try:
            return repr(self._numbers)
        except InputError as error:
            return f"<{error}>"


@dataclass(frozen=True)
class Instant:
    """The measures at one time."""

    t: float
    availability: float
    unavailability: float
    reliability: float
    unreliability: float
    mean_availability: float
    failure_density: float
    hazard: float | None
    reward: float | None
    probabilities: Mapping[str, float]
    failures: float
    bounds: Mapping[str, tuple[float, float]] | None = None  # as in `Solution`


@dataclass(frozen=True)
class Solution:
    """A model's measures. One that does not exist is None; an infinite MTTF is `math.inf`."""

    states: int | None  # None for a plant whose states cannot be counted
    arcs: int | None
    availability: float
    unavailability: float
    mttf: float
    failure_probability: float
    failure_frequency: float
    mut: float | None
    mdt: float | None
    mtbf: float | None
    reward_rate: float | None
    steady: Mapping[str, float]
    sojourn: Mapping[str, float]
    method: str
    relative_error: float
    warnings: tuple[str, ...]
    at: tuple[Instant, ...]
    # Those with a default came later, so that a program which builds a Solution goes on working.
    downtime_hours_per_year: float | None = None
    first_failure: Mapping[str, float] = field(default_factory=dict)
    # For each measure that is bounded and not exact, its two ends. The measure itself is their midpoint.
    bounds: Mapping[str, tuple[float, float]] | None = None
    # With tests: the frequency of failures whose last event is a hidden one, and the band of PFDavg, 0 to 4.
    pfh: float | None = None
    sil: int | None = None


def solve(
    diagram: Diagram,
    at: Iterable[float] = (),
    progress: Progress = silent,
    each_state: bool = True,
    only: Collection[str] | None = None,
) -> Solution:
    """Every long-run measure, and the measures at each time in `at`.

    Without `each_state`, the probabilities at those times are left out above LISTED_STATES states.
    With `only`, the other measures are None. With times, a key that `Instant` has is found only there.
    """
    times = list(at)
    wanted = wanted_keys(only, bool(times))
    system = system_of(diagram, progress)
    if not isinstance(system, Chain) and only is not None and wanted.has_states:
        system = chain_of(diagram, progress)
    measures = long_run_of(system, progress, wanted.limit, wanted.mttf)
    accuracy, curves = measures.accuracy, None
    if times and wanted.at_times:
        small = isinstance(system, Chain) and system.size <= limits.LISTED_STATES
        listing = (each_state or small) and "probabilities" in wanted.at_times
        curves = transient_of(
            system, times, progress, listing, wanted.reliability, wanted.means, wanted.points
        )
        accuracy = accuracy | curves.accuracy if wanted.limit or wanted.mttf else curves.accuracy
    listed = [problem.message for problem in problems(diagram, measures, progress)]
    states = _States(diagram, system, measures, curves)
    numbers: dict[str, Any] = {each.key: each.compute(measures) for each in LONG_RUN}
    numbers |= {each.key: ByState(partial(states.long_run, each)) for each in BY_STATE}
    numbers["failure_probability"] = measures.failure_probability
    numbers = _kept(numbers, wanted.long_run)
    instants = tuple(_instants(states, curves, wanted.at_times)) if curves else ()
    listed += curves.warnings if curves else ()
    if "bounds" in accuracy.methods:
        numbers |= {
            key: None for key, value in numbers.items() if isinstance(value, float) and value != value
        }
        reasons = [*measures.warnings, *(curves.warnings if curves else ())]
        _refuse_if_empty(numbers, instants, reasons, "" if isinstance(system, Chain) else system.refusal)
    size = (system.size, len(system.rates.values)) if isinstance(system, Chain) else system.size(progress)
    return Solution(
        states=size[0] if size else None,
        arcs=len(diagram.arcs) or (size[1] if size else None),
        method=accuracy.name,
        relative_error=accuracy.error,
        warnings=tuple(dict.fromkeys([*listed, *accuracy.warnings])),
        at=instants,
        bounds=bounds_among(numbers) or None,
        **numbers,
    )


def _refuse_if_empty(
    numbers: dict[str, Any], instants: Iterable[Instant], reasons: list[str], refusal: str
) -> None:
    found = [*numbers.values(), *(getattr(instant, each.key) for instant in instants for each in AT_TIMES)]
    if reasons and not any(isinstance(value, float) for value in found):
        raise InputError(" ".join([f"{refusal}.", *reasons] if refusal else reasons))


def _kept(numbers: dict[str, Any], keys: Collection[str]) -> dict[str, Any]:
    return {key: value if key in keys else None for key, value in numbers.items()}


def _instants(states: _States, curves: Transient, keys: Collection[str]) -> Iterator[Instant]:
    columns: dict[str, list[Any]] = {each.key: each.values(curves) for each in AT_TIMES}
    for k, time in enumerate(curves.times.tolist()):
        numbers = {key: values[k] for key, values in columns.items()}
        numbers = _kept(numbers | {"probabilities": ByState(partial(states.at, k))}, keys)
        yield Instant(t=time, bounds=bounds_among(numbers) or None, **numbers)


@dataclass
class _States:
    """The numbers for each state. A plant's whole chain is built and solved only if they are read."""

    diagram: Diagram
    system: System
    measures: LongRun
    curves: Transient | None

    @cached_property
    def chain(self) -> Chain:
        return self.system if isinstance(self.system, Chain) else chain_of(self.diagram)

    @cached_property
    def _measures(self) -> LongRun:
        return self.measures if self.chain is self.system else long_run_of(self.chain)

    @cached_property
    def _probabilities(self) -> Floats:
        assert self.curves
        if self.chain is self.system:
            return self.curves.probabilities
        return transient_of(self.chain, self.curves.times, with_reliability=False).probabilities

    def long_run(self, measure: StateMeasure) -> dict[str, float]:
        values = measure.compute(self._measures)
        return self._by_id(values, measure.states(self.chain), measure.unit is Unit.NONE)

    def at(self, time: int) -> dict[str, float]:
        return self._by_id(self._probabilities[time])

    def _by_id(
        self, found: Floats, shown: Flags | None = None, are_probabilities: bool = True
    ) -> dict[str, float]:
        positions = range(len(found)) if shown is None else np.flatnonzero(shown).tolist()
        values, ids = found.tolist(), self.chain.ids
        if values:
            values[found.argmax()] = state_value(found, int(found.argmax()), are_probabilities)
        return {ids[position]: values[position] for position in positions}
