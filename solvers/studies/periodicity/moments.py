"""The peak, the first crossing, and the maintenance periodicity that follows from them."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from fractions import Fraction

from solvers.common.ball_arithmetic import ball, precision
from solvers.common.errors import InputError
from solvers.common.progress import Progress, silent
from solvers.common.translation import tr
from solvers.model.chain import Chain, Flags, Floats
from solvers.model.classes import classify
from solvers.model.diagram import Diagram
from solvers.model.model_units import in_model_units
from solvers.notation.nodes import Math
from solvers.notation.numbers import Probability, rounded
from solvers.numeric.absorption import limit_of
from solvers.numeric.doubts import Doubt, below, sentences
from solvers.numeric.long_run import share
from solvers.semi_markov.process import SemiMarkov
from solvers.studies.arguments import Quantity, chosen_states, exact_value
from solvers.studies.periodicity.ball_flow import SMALL, BallFlow, bits_needed
from solvers.studies.periodicity.closed_form import crossing_formula, peak_formula
from solvers.studies.periodicity.double_flow import DoubleFlow
from solvers.studies.periodicity.flow import Flow, Kind, SearchResult
from solvers.studies.periodicity.large_flow import LargeFlow
from solvers.studies.periodicity.level_search import first_crossing
from solvers.studies.periodicity.peak_search import highest_point
from solvers.studies.periodicity.timeline_search import TimelineSearch
from solvers.studies.rational_chain import rational_chain
from solvers.studies.whole_chain import whole_process

TOLERANCE = 1e-9
_PRECISE = 160  # states, up to which balls take over where doubles cannot decide
_DENSE = 1500  # states, up to which matrices are squared
_READING_BITS = 256


@dataclass(frozen=True)
class Moment:
    """A time, and the probability of the chosen states at it; both are None when there is no such time."""

    t: float | None
    probability: float | None
    # Of a peak that is only approached: its height, and the inspection that it comes just before, if any.
    supremum: float | None = None
    # An inspection that the supremum comes just before, or that carries the probability past the level.
    inspection: float | None = None
    formula: tuple[Math, ...] = ()
    warnings: tuple[str, ...] = ()


def peak(diagram: Diagram, states: Iterable[str], progress: Progress = silent) -> Moment:
    """The earliest time at which the probability of being in one of `states` is highest.

    There is none when the supremum is only approached. The time has a relative error within 1e-9,
    or a warning says what is in error.
    """
    diagram = in_model_units(diagram)
    chain = whole_process(diagram, progress)
    if chain.timeline and not chain.timeline.inspection:
        return _peak_on_timeline(_timeline_search(chain, states, progress))
    chosen = chosen_states(chain, states)
    if isinstance(chain, SemiMarkov):
        return _peak_with_laws(chain, chosen, progress)
    if not chain.inspection and not chain.rates.outflow(into=~chosen)[chosen].any():
        return _peak_of_closed_set(chain, chosen, progress)
    found = _search(diagram, chain, chosen, Fraction(0), highest_point, progress)
    return found if found.t is None else replace(found, formula=peak_formula(diagram, chosen, found.t))


def reaches(diagram: Diagram, states: Iterable[str], level: Quantity, progress: Progress = silent) -> Moment:
    """The first time at which the probability of being in one of `states` equals `level`, as for `peak`."""
    chain, wanted = whole_process(diagram, progress), exact_value(diagram, level, tr("level"))
    diagram = in_model_units(diagram)
    if not 0 <= wanted <= 1:
        raise InputError(tr("the level must be a probability, from 0 to 1"))
    if chain.timeline and not chain.timeline.inspection:
        level = Probability(float(wanted), float(1 - wanted))
        time, jump = _timeline_search(chain, states, progress).crossing(float(wanted), float(1 - wanted))
        return Moment(time, None if time is None else level, inspection=jump)
    chosen = chosen_states(chain, states)
    if wanted in (0, 1) and not chain.start[chosen != bool(wanted)].any():
        return Moment(0.0, float(wanted))
    if isinstance(chain, SemiMarkov):
        return _level_with_laws(chain, chosen, wanted, progress)
    if wanted in (0, 1) and not chain.inspection:
        return Moment(None, None)  # probability never leaves a state altogether
    found = _search(
        diagram, chain, chosen, wanted, lambda flow: first_crossing(flow, wanted in (0, 1)), progress
    )
    if found.t is None:
        return found
    formula = crossing_formula(diagram, chosen, wanted, found.t)
    return replace(found, probability=Probability(float(wanted), float(1 - wanted)), formula=formula)


def periodicity(damage: Moment | None, failure: Moment | None, inspected: float = math.inf) -> float | None:
    """The peak of “damaged but working”, or the time when “failed” reaches its level if that is sooner.

    `inspected` is the time of the model's first inspection. From then on, a peak or a jump past the level is
    made by the inspections, and would only give their own period back.
    """
    made = [damage.t if damage else None, failure.inspection if failure else None]
    times = [time for time in made if time is not None and time < inspected * (1 - TOLERANCE)]
    if failure and failure.t is not None and failure.inspection is None:
        times.append(failure.t)
    return min(times, default=None)


def _timeline_search(chain: Chain, states: Iterable[str], progress: Progress) -> TimelineSearch:
    listed = [states] if isinstance(states, str) else list(states)
    return TimelineSearch(
        chain, [chosen_states(chain.during(phase), listed) for phase in chain.phases], progress
    )


def _peak_on_timeline(search: TimelineSearch) -> Moment:
    top, is_far = search.peak()
    height = Probability(top.inside, top.outside)
    if is_far or top.moment is not None:
        return Moment(None, None, height, None if is_far else top.moment)
    return Moment(top.t, height)


def _peak_with_laws(process: SemiMarkov, chosen: Flags, progress: Progress) -> Moment:
    from solvers.semi_markov.moments import highest

    found = highest(process, chosen, progress)
    if found.t is not None:
        return Moment(found.t, found.probability, warnings=found.warnings)
    words = tr("The probability is highest just before t = {t}, when a fixed time runs out.")
    jump = [words.format(t=rounded(found.jump, 9).plain)] if found.jump else []
    return Moment(None, None, found.probability, warnings=(*jump, *found.warnings))


def _level_with_laws(process: SemiMarkov, chosen: Flags, level: Fraction, progress: Progress) -> Moment:
    from solvers.semi_markov.moments import first_reaching

    found = first_reaching(process, chosen, level, progress)
    words = tr("A fixed time runs out then, and the probability jumps to {p}.")
    jump = [words.format(p=rounded(found.probability).plain)] if found.jump else []
    return Moment(found.t, found.probability, warnings=(*jump, *found.warnings))


def _peak_of_closed_set(chain: Chain, chosen: Flags, progress: Progress) -> Moment:
    """States that are never left gain probability for ever, or not at all."""
    feeding = classify(chain.rates, chain.start).reachable & ~chosen
    if not chain.rates.outflow(into=chosen)[feeding].any():
        return Moment(0.0, _probability(chain.start, chosen))
    ending = limit_of(chain, progress)
    height = _probability(ending.probabilities, chosen)
    doubts = [Doubt("steady", each.cause, False) for each in below("steady", height, ending.accuracy.floor)]
    return Moment(None, None, height, warnings=sentences(doubts))


def _probability(probabilities: Floats, chosen: Flags) -> Probability:
    return Probability(float(share(probabilities, chosen)), float(share(probabilities, ~chosen)))


def _search(
    diagram: Diagram,
    chain: Chain,
    chosen: Flags,
    level: Fraction,
    search: Callable[[Flow], SearchResult],
    progress: Progress,
) -> Moment:
    """Run a search in the cheapest arithmetic that can decide it.

    Up to 16 drawn states that is balls. Up to 1,500 states it is doubles, and balls take over on a drawn
    model of up to 160 states if doubles end with a warning. Larger chains take `LargeFlow`.
    """
    if chain.size > _DENSE and not chain.inspection:
        with precision(_READING_BITS):
            sparse = LargeFlow(chain, chosen, level, progress)
            return _moment(search(sparse), sparse, level)
    doubles = DoubleFlow(chain, chosen, level, progress)
    precise = 0 < len(diagram.states) <= _PRECISE
    found = None
    if not (precise and chain.size <= SMALL):
        with precision(_READING_BITS):
            found = _moment(search(doubles), doubles, level)
    if found is None or (precise and found.warnings):
        with precision(bits_needed(doubles, level)):
            balls = BallFlow(rational_chain(diagram), chosen, level, doubles, progress)
            found = _moment(search(balls), balls, level)
    if doubles.settles:
        return found
    cycling = tr(
        "The inspections keep the probabilities going round, and not every period has been searched."
    )
    return replace(found, warnings=(*found.warnings, cycling))


def _moment(result: SearchResult, flow: Flow, level: Fraction) -> Moment:
    point, warnings = result.point, tuple(_warnings(result))
    jump = None if result.jump is None else float(result.jump * flow.unit)
    if point is None:
        return Moment(None, None, inspection=jump, warnings=warnings)
    time, height = float(point.elapsed * flow.unit), min(max(float(point.gap + ball(level)), 0.0), 1.0)
    if point.kind is Kind.END:
        before = time if flow.periods is not None and point.period < flow.periods else None
        return Moment(None, None, height, before, warnings=warnings)
    if (complement := ball(1 - level) - point.gap) > 0:
        height = Probability(height, float(complement))
    return Moment(time, height, inspection=jump, warnings=warnings)


def _warnings(result: SearchResult) -> Iterator[str]:
    point = result.point
    if not result.decided:
        yield tr("This is not certain: the answer turns on differences too small for Sojourn to see here.")
    elif point and not point.error <= TOLERANCE * point.elapsed:
        yield tr(
            "The curve is so flat here that the time is known only to a relative error of {error}.",
            error=rounded(min(point.error / (point.elapsed or 1), 1), 1).plain,
        )
