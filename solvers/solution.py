"""All the numbers of a model, under the names that the command and Python programs see."""

from __future__ import annotations

import logging
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, partial, reduce
from operator import or_
from typing import TYPE_CHECKING, Any

import numpy as np

from solvers.chains import chain_of
from solvers.common import limits
from solvers.common.errors import AccuracyError, InputError
from solvers.common.on_demand import OnDemand
from solvers.common.progress import Progress, silent
from solvers.measure_keys import FIRST_LIFE, MEANS, SURVIVAL
from solvers.measures import AT_TIMES, BY_STATE, LONG_RUN, StateMeasure, Unit, state_value
from solvers.model.chain import Chain, Flags, Floats
from solvers.model.diagram import Diagram
from solvers.notation.numbers import bounds_among
from solvers.numeric.accuracy import ELIMINATION, Accuracy
from solvers.numeric.doubts import Doubt, reasons, sentences
from solvers.numeric.long_run import UNKNOWN, LongRun, joined
from solvers.numeric.transient import Transient, checked_times
from solvers.partial_results import life_or_reason, limit_or_reason, points_or_reason, survival_or_reason
from solvers.problems import problems
from solvers.system import long_run_of, system_of, transient_of
from solvers.wanted import WantedKeys, wanted_keys

if TYPE_CHECKING:
    from solvers.system import System

_OF_THE_LONG_RUN = {each.key: each for each in LONG_RUN}
_OF_STATES = {each.key: each for each in BY_STATE}
_SINGLE = (*_OF_THE_LONG_RUN, "failure_probability")
_OF_TIMES = {each.key: each for each in AT_TIMES}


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

    def __deepcopy__(self, memo: object) -> ByState:
        return self

    def __reduce__(self) -> tuple[type[ByState], tuple[Callable[[], dict[str, float]]]]:
        try:
            return ByState, (partial(dict, self._numbers),)
        except InputError as error:
            return ByState, (partial(_refuse, str(error)),)


def _refuse(reason: str) -> dict[str, float]:
    raise InputError(reason)


@dataclass(frozen=True)
class Instant(OnDemand):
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
    doubts: Mapping[str, str] | None = None


@dataclass(frozen=True)
class Solution(OnDemand):
    """A model's measures. One that does not exist or is withheld is None; an infinite MTTF is `math.inf`."""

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
    # By key, why a measure is not given, or why its digits may be wrong. `warnings` says it too.
    doubts: Mapping[str, str] | None = None


def solve(
    diagram: Diagram,
    at: Iterable[float] = (),
    progress: Progress = silent,
    each_state: bool = True,
    only: Collection[str] | None = None,
    on_demand: bool = False,
) -> Solution:
    """Every long-run measure, and the measures at each time in `at`.

    Without `each_state`, the probabilities at those times are left out above LISTED_STATES states.
    With `only`, the other measures are None. With times, a key that `Instant` has is found only there.
    A measure that is refused is None, with its reason; if all are, AccuracyError is raised.
    With `on_demand`, a large model is checked, and each of its measures is found when it is read.
    """
    times = list(at)
    wanted = wanted_keys(only, bool(times))
    system = system_of(diagram, progress)
    if not isinstance(system, Chain) and only is not None and wanted.has_states:
        system = chain_of(diagram, progress)
    small = isinstance(system, Chain) and system.size <= limits.LISTED_STATES
    waits = on_demand and not small
    # The states hold up the measures of a large chain, so they are found apart unless they are asked for.
    listing = small or (each_state and (only is not None or not waits))
    work = _Work(diagram, system, checked_times(times), wanted, listing, progress)
    if not (waits and _is_sure_to_be_tried(system, progress)):
        work.require_a_number()
    solution = Solution._on_demand(work.field)
    if not waits:
        for each in (solution, *solution.at):
            vars(each)
    return solution


def _is_sure_to_be_tried(system: System, progress: Progress) -> bool:
    """A timeline may be past a limit, and a plant past all bounds: only solving them shows that."""
    if system.timeline:
        return False
    return type(system) is Chain or (not isinstance(system, Chain) and system.has_exact_limit(progress))


@dataclass
class _Work:
    """The computations behind a solution. Each is made once, for the first field that needs it."""

    diagram: Diagram
    system: System
    times: Floats
    wanted: WantedKeys
    listing: bool  # whether the states' probabilities at the times come with PA(t)
    progress: Progress

    def field(self, name: str) -> object:
        match name:
            case "states":
                return self._size[0] if self._size else None
            case "arcs":
                return len(self.diagram.arcs) or (self._size[1] if self._size else None)
            case "method":
                return self._accuracy.name
            case "relative_error":
                return self._accuracy.error
            case "warnings":
                return self._warnings()
            case "at":
                return tuple(Instant._on_demand(partial(self._at, k)) for k in range(len(self.times)))
            case "bounds":
                return bounds_among({key: self._long_run(key) for key in _OF_THE_LONG_RUN}) or None
            case "doubts":
                return _among(reasons(self._measures.doubts), self.wanted.long_run)
        return self._long_run(name)

    def require_a_number(self) -> None:
        """Solves no more than it takes to find one."""
        keys = (*_SINGLE, *_OF_STATES) if isinstance(self.system, Chain) else _SINGLE
        timed = [key for key in self._time_keys if key in _OF_TIMES or isinstance(self.system, Chain)]
        if any(self._long_run(key) is not None for key in keys) or any(
            self._at(place, key) is not None for key in timed for place in range(len(self.times))
        ):
            return
        if "bounds" in self._accuracy.methods and not isinstance(self.system, Chain):
            said = [*self._measures.warnings, *(text for each in self._all_curves for text in each.warnings)]
            if said := list(dict.fromkeys(said)):
                raise InputError(
                    " ".join([f"{self.system.refusal}.", *said] if self.system.refusal else said)
                )
        if not self._accuracy.methods and self._doubts:
            raise AccuracyError(self._doubts[0].cause)

    @cached_property
    def _size(self) -> tuple[int, int] | None:
        system = self.system
        return (
            (system.size, len(system.rates.values))
            if isinstance(system, Chain)
            else system.size(self.progress)
        )

    @cached_property
    def _limit(self) -> LongRun:
        return limit_or_reason(self.system, self.progress) if self.wanted.limit else UNKNOWN

    @cached_property
    def _life(self) -> LongRun:
        return life_or_reason(self.system, self.progress) if self.wanted.mttf else UNKNOWN

    @cached_property
    def _measures(self) -> LongRun:
        return joined(self._limit, self._life)

    @cached_property
    def _means(self) -> Transient:
        listing = self.listing and "probabilities" in self.wanted.at_times
        return points_or_reason(self.system, self.times, self.progress, listing, self.wanted.means)

    @cached_property
    def _points(self) -> Transient:
        """The means of exact parts are integrals, which take far longer."""
        if isinstance(self.system, Chain) or not self.system.has_exact_limit(self.progress):
            return self._means
        return points_or_reason(self.system, self.times, self.progress, False, False)

    @cached_property
    def _survival(self) -> Transient:
        return survival_or_reason(self.system, self.times, self.progress)

    def _curves(self, key: str) -> Transient:
        return self._survival if key in SURVIVAL else self._means if key in MEANS else self._points

    @cached_property
    def _all_curves(self) -> list[Transient]:
        return list(dict.fromkeys(map(self._curves, self._time_keys)))

    @cached_property
    def _accuracy(self) -> Accuracy:
        found = reduce(or_, (each.accuracy for each in self._all_curves), self._measures.accuracy)
        return found if self.wanted.long_run or self.wanted.at_times else ELIMINATION

    @cached_property
    def _doubts(self) -> list[Doubt]:
        """Of the measures that are asked for."""
        timed = (d for key in self._time_keys for d in self._curves(key).doubts if d.key == key)
        return [*(each for each in self._measures.doubts if each.key in self.wanted.long_run), *timed]

    @cached_property
    def _time_keys(self) -> list[str]:
        return [key for key in (*_OF_TIMES, "probabilities") if key in self.wanted.at_times]

    def _warnings(self) -> tuple[str, ...]:
        # Those of single measures are said anew, for the ones that are asked for.
        general = replace(self._measures, warnings=self._measures.general_warnings)
        listed = (each.message for each in problems(self.diagram, general, self.progress))
        timed = (text for each in self._all_curves for text in each.warnings)
        return tuple(dict.fromkeys([*listed, *timed, *sentences(self._doubts)]))

    def _long_run(self, key: str) -> object:
        if key not in self.wanted.long_run:
            return None
        if key in _OF_STATES and not isinstance(self.system, Chain):
            return ByState(partial(self._whole_long_run, _OF_STATES[key]))
        found = self._life if key in FIRST_LIFE else self._limit
        if any(each.key == key and each.withheld for each in found.doubts):
            return None
        if key in _OF_STATES:
            return ByState(partial(self._by_state, _OF_STATES[key], found))
        value = _OF_THE_LONG_RUN[key].compute(found) if key in _OF_THE_LONG_RUN else getattr(found, key)
        return value if value == value else None

    def _at(self, place: int, key: str) -> object:
        if key == "t":
            return float(self.times[place])
        if key == "bounds":
            return bounds_among({each: self._at(place, each) for each in _OF_TIMES}) or None
        if key == "doubts":
            timed = (each for each in self._doubts if each.times is not None)
            return reasons(timed, self.times[place]) or None
        if key not in self.wanted.at_times:
            return None
        if key in _OF_TIMES:
            if key not in self._columns:
                self._columns[key] = _OF_TIMES[key].values(self._curves(key))
            return self._columns[key][place]
        if self.listing and isinstance(self.system, Chain) and np.isnan(self._points.availability[place]):
            return None
        return ByState(lambda: self._by_id(self._probabilities[place]))

    @cached_property
    def _columns(self) -> dict[str, list[Any]]:
        return {}

    @cached_property
    def _chain(self) -> Chain:
        """A plant's whole chain is built and solved only if the numbers of its states are read."""
        return self.system if isinstance(self.system, Chain) else chain_of(self.diagram)

    @cached_property
    def _whole_limit(self) -> LongRun:
        return long_run_of(self._chain, with_mttf=False)

    @cached_property
    def _whole_life(self) -> LongRun:
        return long_run_of(self._chain, with_limit=False)

    def _whole_long_run(self, measure: StateMeasure) -> dict[str, float]:
        found = self._whole_life if measure.key in FIRST_LIFE else self._whole_limit
        _log(found.remarks([measure.key]))
        return self._by_state(measure, found)

    @cached_property
    def _probabilities(self) -> Floats:
        if self.listing and self._chain is self.system:
            return self._points.probabilities
        found = transient_of(self._chain, self.times, with_reliability=False, with_means=False)
        _log(found.remarks(["probabilities"]))
        return found.probabilities

    def _by_state(self, measure: StateMeasure, found: LongRun) -> dict[str, float]:
        return self._by_id(measure.compute(found), measure.states(self._chain), measure.unit is Unit.NONE)

    def _by_id(
        self, found: Floats, shown: Flags | None = None, are_probabilities: bool = True
    ) -> dict[str, float]:
        positions = range(len(found)) if shown is None else np.flatnonzero(shown).tolist()
        values, ids = found.tolist(), self._chain.ids
        if values:
            values[found.argmax()] = state_value(found, int(found.argmax()), are_probabilities)
        return {ids[position]: values[position] for position in positions}


def _among(by_key: dict[str, str], keys: Collection[str]) -> dict[str, str] | None:
    return {key: text for key, text in by_key.items() if key in keys} or None


def _log(remarks: Iterable[str]) -> None:
    """The states that are solved apart may be read after `warnings`, which cannot change."""
    for remark in remarks:
        logging.getLogger("sojourn").warning(remark)
