"""One random history of a drawn model, event by event."""

import math
import random
from collections.abc import Iterator
from dataclasses import dataclass

from solvers.model.diagram import Diagram
from solvers.model.values import arc_rate, drawn_chain, values_of


@dataclass(frozen=True)
class Event:
    t: float
    state: str  # the state entered
    arc: int | None = None  # None at the start, and for an inspection's move


def history(diagram: Diagram, seed: int) -> Iterator[Event]:
    """The start, then each change of state. It ends only in a state that is never left."""
    chain, values, chance = drawn_chain(diagram), values_of(diagram), random.Random(seed)
    moves = {a: b for a, b in diagram.inspection.moves if a != b} if diagram.inspection else {}
    period = float(chain.inspection.period) if chain.inspection else math.inf
    event, inspections = Event(0.0, chance.choices(chain.ids, chain.start.tolist())[0]), 0
    while True:
        yield event
        leaving = diagram.graph.out_edges(event.state, keys=True)
        arcs = sorted(arc for source, target, arc in leaving if source != target)
        rates = [float(arc_rate(diagram.arcs[i], values)) for i in arcs]
        leaves = event.t + chance.expovariate(sum(rates)) if any(rates) else math.inf
        if event.state in moves and leaves >= (inspections + 1) * period:
            inspections += 1
            event = Event(inspections * period, moves[event.state])
        elif any(rates):
            arc = chance.choices(arcs, rates)[0]
            event, inspections = Event(leaves, diagram.arcs[arc].target, arc), math.floor(leaves / period)
        else:
            return
