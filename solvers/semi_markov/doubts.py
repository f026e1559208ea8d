"""What is easily overlooked in a diagram with laws."""

from collections.abc import Iterator

import numpy as np

from solvers.common.errors import InputError, excerpt
from solvers.common.translation import tr
from solvers.expressions.law_text import FIXED
from solvers.model.checks import Problem
from solvers.model.classes import classify
from solvers.model.diagram import Diagram, arc_name
from solvers.semi_markov.process import SemiMarkov, process_of


def law_problems(diagram: Diagram) -> Iterator[Problem]:
    if not diagram.has_laws:
        return
    try:
        process = process_of(diagram)
    except InputError:
        return  # Solving it names the fault.
    for index, (arc, clock) in enumerate(zip(diagram.arcs, process.clocks, strict=True)):
        if not process.shares[index] and (clock.name != "exponential" or clock.values[0]):
            words = tr("{arc} never fires, as another arc always comes first")
            yield Problem(words.format(arc=arc_name(arc)), arcs=(index,))
        elif clock.name != "exponential":
            yield from _restarts(diagram, process, index)
    yield from _cycles(process)


def _cycles(process: SemiMarkov) -> Iterator[Problem]:
    """A closed class with only fixed times forgets nothing, so its probabilities may have no limit."""
    is_fixed = np.array([[process.clocks[arc].name for arc in arcs] == [FIXED] for arcs in process.leaving])
    if is_fixed.sum() > 1:
        for members in classify(process.rates, process.start).closed_members():
            if len(members) > 1 and is_fixed[members].all():
                words = tr(
                    "fixed times alone go round for ever, so the long-run values are averages over time"
                )
                yield Problem(words, states=tuple(process.ids[state] for state in members))


def _restarts(diagram: Diagram, process: SemiMarkov, index: int) -> Iterator[Problem]:
    """Another arc cuts this one's time short, and leads to a state where the same law runs."""
    arc, clock = diagram.arcs[index], process.clocks[index]
    for other in process.leaving[process.sources[index]]:
        target = process.targets[other]
        again = [each for each in process.leaving[target] if process.clocks[each] == clock]
        # A loop with a law of its own is a renewal, and is meant to restart the clocks.
        is_renewal = target == process.sources[index] and process.clocks[other].name != "exponential"
        if again and process.clocks[other] != clock and not is_renewal:
            words = tr(
                "when {other} fires, the time {law} of {arc} starts anew in state {state}: "
                "what had passed of it is lost"
            )
            names = {"other": arc_name(diagram.arcs[other]), "arc": arc_name(arc), "law": excerpt(arc.rate)}
            yield Problem(
                words.format(state=excerpt(diagram.arcs[other].target), **names),
                arcs=tuple(dict.fromkeys((index, other, *again))),
                key=f"restart {arc.source} {arc.target} {arc.rate}",
            )
            return
