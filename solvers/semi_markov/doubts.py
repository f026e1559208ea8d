"""What is easily overlooked in a diagram with laws."""

from collections.abc import Iterator

import numpy as np

from solvers.common.errors import InputError
from solvers.common.translation import tr
from solvers.expressions.law_text import FIXED
from solvers.model.checks import Problem
from solvers.model.classes import classify
from solvers.model.diagram import Diagram, arc_name
from solvers.model.law_values import law_doubt
from solvers.semi_markov.process import SemiMarkov, process_of
from solvers.semi_markov.restarts import restarts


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
        if doubt := law_doubt(clock):
            key = f"law {arc.source} {arc.target} {arc.rate}"
            yield Problem(f"{arc_name(arc)}: {doubt}", arcs=(index,), key=key)
    yield from restarts(diagram, process)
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
