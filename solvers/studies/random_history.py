"""One random history of a drawn model, event by event."""

import math
import random
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from solvers.chains import chain_of, phase_diagram
from solvers.model.chain import Jump, Timeline
from solvers.model.diagram import Diagram
from solvers.model.schedule import Schedule
from solvers.model.values import arc_rate, values_of
from solvers.semi_markov.histories import next_moves
from solvers.semi_markov.process import process_of

# Moments that change nothing, after which the history is given up.
_PATIENCE = 100_000


@dataclass(frozen=True)
class Event:
    t: float
    state: str  # the state entered
    arc: int | None = None  # None at the start, for an inspection's move, and when a phase begins
    phase: int | None = None  # the phase that begins, from 0


def history(diagram: Diagram, seed: int) -> Iterator[Event]:
    """The start, then each change of state or of phase. It ends only when nothing more can happen."""
    if diagram.has_laws:
        yield from _history_with_laws(diagram, seed)
        return
    chain, chance = chain_of(diagram), random.Random(seed)
    timeline = chain.timeline or Timeline()
    schedule = Schedule(timeline)
    drawings = [phase_diagram(diagram, k) for k in range(len(timeline.phases))] or [diagram]
    now, state, tick, phase = 0.0, chance.choices(chain.ids, chain.start.tolist())[0], -1, 0
    yield Event(now, state)
    while True:
        arcs, rates = _leaving(drawings[phase], state, diagram)
        leaves = now + chance.expovariate(sum(rates)) if any(rates) else math.inf
        position = diagram.index[state]
        matters = len(drawings) > 1 or any(
            len(jump.moves.rows(np.array([position]))[1]) for jump in timeline.jumps
        )
        for idle, (coming, moment) in enumerate(schedule.moments(tick) if matters else ()):
            if schedule.duration(coming) > leaves:
                break
            now, tick, before = schedule.duration(coming), coming, (state, phase)
            for place in moment.jumps:
                if (
                    target := chain.ids[_moved(timeline.jumps[place], diagram.index[state], chance)]
                ) != state:
                    yield Event(now, state := target)
            if moment.next_phase != phase:
                yield Event(now, state, phase=(phase := moment.next_phase))
            if (state, phase) != before:
                leaves = math.nan
                break
            if idle > _PATIENCE:
                return
        if math.isinf(leaves):
            return
        if not math.isnan(leaves):
            arc = chance.choices(arcs, rates)[0]
            now, state, tick = leaves, diagram.arcs[arc].target, max(tick, schedule.locate(leaves)[0])
            yield Event(now, state, arc)


def _leaving(drawing: Diagram, state: str, model: Diagram) -> tuple[list[int], list[float]]:
    """The model's arcs out of a state, and their rates in the drawing of a phase, which may lack some."""
    own = sorted(arc for source, target, arc in drawing.graph.out_edges(state, keys=True) if source != target)
    rates = [float(arc_rate(drawing.arcs[arc], values_of(drawing))) for arc in own]
    if len(drawing.arcs) < len(model.arcs):
        own = [next(iter(model.graph[state][drawing.arcs[arc].target])) for arc in own]
    return own, rates


def _moved(jump: Jump, state: int, chance: random.Random) -> int:
    _, targets, shares = jump.moves.rows(np.array([state]))
    if not len(targets) or shares[0] == 1:
        return int(targets[0]) if len(targets) else state
    return chance.choices([*targets.tolist(), state], [*shares.tolist(), jump.staying[state]])[0]


def _history_with_laws(diagram: Diagram, seed: int) -> Iterator[Event]:
    process, chance = process_of(diagram), np.random.default_rng(seed)
    event = Event(0.0, process.ids[chance.choice(process.size, p=process.start)])
    while event.t < math.inf:
        yield event
        [holding], [arc] = next_moves(process, diagram.index[event.state], 1, chance)
        event = Event(event.t + float(holding), diagram.arcs[arc].target, int(arc))
