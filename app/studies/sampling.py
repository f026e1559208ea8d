"""Computing the curves that several studies draw."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from app.charts.chart import Curve
from app.studies.time_curves import curve_of, plot_times
from solvers.common.errors import InputError
from solvers.common.progress import Progress
from solvers.model.chain import Chain, Floats
from solvers.model.diagram import Diagram
from solvers.studies.arguments import chosen_states, duration
from solvers.system import transient_of


def end_time(diagram: Diagram, typed: str, automatic: Callable[[], float]) -> float:
    return duration(diagram, typed) if typed else automatic()


def probability_curve(
    name: str, chain: Chain, states: Sequence[str], end: float, progress: Progress
) -> Curve:
    """The probability of being in any of the states."""
    chosen = replace(chain, operable=chosen_states(chain, states))
    if chain.timeline and chain.timeline.phases:
        phases = (replace(each, operable=chosen_states(chain.during(each), states)) for each in chain.phases)
        chosen = replace(chosen, timeline=replace(chain.timeline, phases=tuple(phases)))
    values = transient_of(chosen, plot_times(chain, end), progress, with_reliability=False, with_means=False)
    # The solver took the chosen states for the operable ones.
    doubts = [replace(each, key="probabilities") for each in values.doubts if each.key == "availability"]
    curve = curve_of(values, "availability", name)
    return replace(curve, doubts=replace(values, doubts=tuple(doubts)).remarks(["probabilities"]))


def values_with_gaps(measure: Callable[[float], float], arguments: Floats) -> Floats:
    """NaN where the model has no meaning."""

    def measured(argument: float) -> float:
        try:
            return measure(argument)
        except InputError:
            return math.nan

    return np.array([measured(argument) for argument in arguments.tolist()])
