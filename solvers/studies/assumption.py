"""Does the exponential assumption matter? A model with laws beside the one with constant rates."""

from dataclasses import dataclass, replace

import numpy as np

from solvers.common.errors import InputError
from solvers.common.progress import Progress, silent
from solvers.common.translation import tr
from solvers.expressions.law_text import law_text
from solvers.model.chain import Floats
from solvers.model.diagram import Diagram
from solvers.notation.numbers import rounded
from solvers.numeric.long_run import LongRun
from solvers.numeric.time_scale import horizons
from solvers.numeric.transient import Transient
from solvers.semi_markov.process import process_of, without_density
from solvers.semi_markov.race import outcome_of, race_of
from solvers.semi_markov.restarts import restarts
from solvers.system import long_run_of, system_of, transient_of

MEASURES = ("unavailability", "mttf", "failure_frequency", "reward_rate")
NOTICEABLE = 0.05  # the relative difference from which it matters
_POINTS = 200


@dataclass(frozen=True)
class Difference:
    measure: str
    with_laws: float
    constant: float  # with constant rates
    change: float  # constant/with_laws − 1; infinite where only one of them is 0 or infinite
    t: float | None = None  # for a curve, the time at which the two are furthest apart


@dataclass(frozen=True, eq=False)
class Assumption:
    """`matters` is whether any difference is above 5 %; a curve counts from a tenth of its height."""

    matters: bool
    long_run: tuple[Difference, ...]
    in_time: tuple[Difference, ...]  # of "unavailability" and "unreliability"
    diagram: Diagram  # with constant rates
    warnings: tuple[str, ...]
    restarts: bool = False  # a clock starts anew where it may be meant to carry on; `warnings` say where


def with_constant_rates(diagram: Diagram) -> Diagram:
    """Each law gives way to the rate that has its mean."""
    arcs = (
        replace(arc, rate=repr(1 / outcome_of(race_of((clock,))).mean)) if law_text(arc.rate) else arc
        for arc, clock in zip(diagram.arcs, process_of(diagram).clocks, strict=True)
    )
    return replace(diagram, arcs=tuple(arcs))


def assumption(diagram: Diagram, progress: Progress = silent) -> Assumption:
    return assumption_with_curves(diagram, progress)[0]


def assumption_with_curves(
    diagram: Diagram, progress: Progress
) -> tuple[Assumption, dict[str, tuple[Transient, Transient]]]:
    """With, for each curve that is compared, its values with laws and with constant rates."""
    if not diagram.has_laws:
        raise InputError(tr("no arc has a law: type one in place of a rate, such as weibull(2, 200)"))
    constant = with_constant_rates(diagram)
    systems = without_density(system_of(diagram, progress)), system_of(constant, progress)
    own, plain = (long_run_of(system, progress) for system in systems)
    long_run = tuple(_difference(key, own, plain) for key in MEASURES if getattr(own, key) is not None)
    spans, curves, in_time = horizons(systems[0], own, progress), {}, []
    anew = [problem.message for problem in restarts(diagram, process_of(diagram))]
    matters, warnings = any(abs(each.change) > NOTICEABLE for each in long_run), [*anew, *own.warnings]
    if own.mttf < np.inf and spans.reliability < own.mttf:
        words = tr("Fixed times go round many times, so R(t) is compared only up to t = {time}.")
        warnings.append(words.format(time=rounded(spans.reliability).plain))
    for key, end in (("unavailability", spans.availability), ("unreliability", spans.reliability)):
        times, is_life = np.linspace(0, end, _POINTS + 1), key == "unreliability"
        try:
            pair = [
                transient_of(each, times, progress, False, is_life, False, not is_life) for each in systems
            ]
        except InputError as error:
            warnings.append(tr("A curve is not compared: {reason}.", reason=error))
            continue
        first, second = (getattr(each, key) for each in pair)
        at = int(abs(first - second).argmax())
        curves[key], values = (pair[0], pair[1]), (float(first[at]), float(second[at]))
        in_time.append(Difference(key, *values, _change(*values), float(times[at])))
        matters, warnings = (
            matters or _is_apart(first, second),
            [*warnings, *(text for each in pair for text in each.remarks([key]))],
        )
    said = tuple(dict.fromkeys(warnings))
    return Assumption(matters, long_run, tuple(in_time), constant, said, bool(anew)), curves


def _difference(key: str, own: LongRun, plain: LongRun) -> Difference:
    values = float(getattr(own, key)), float(getattr(plain, key))
    return Difference(key, *values, _change(*values))


def _change(own: float, plain: float) -> float:
    if own == plain or abs(own - plain) < 1e-9 * abs(own):
        return 0.0
    return plain / own - 1 if own and max(abs(own), abs(plain)) < np.inf else np.inf


def _is_apart(first: Floats, second: Floats) -> bool:
    return bool((abs(first - second) > NOTICEABLE * np.maximum(first, first.max() / 10)).any())
