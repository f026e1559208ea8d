"""Turning a chain held in arrays into State and Arc objects, for the writers that need them."""

from dataclasses import replace

import numpy as np

from app.files.exchange.doubles import double_text
from app.files.exchange.state_labels import TAGS, tags_by_state
from solvers.chains import chain_of
from solvers.common.errors import InputError
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.model.diagram import Arc, Diagram, State
from solvers.model.timeline_section import without_timeline

MOST_ARCS = 500_000


def expanded(diagram: Diagram, progress: Progress) -> Diagram:
    if diagram.states:
        return diagram
    chain = chain_of(without_timeline(diagram), progress)
    if max(chain.size, len(chain.rates.values)) > MOST_ARCS:
        message = tr("this format takes at most {count} arcs: use .drn, .tra or .csv", count=MOST_ARCS)
        raise InputError(message)
    ids, tags = list(chain.ids), tags_by_state(chain.labels)
    rewards = np.zeros(chain.size) if chain.rewards is None else chain.rewards
    states = (
        State(
            state_id,
            operable=bool(chain.operable[i]),
            initial=double_text(chain.start[i]) if chain.start[i] else None,
            reward=double_text(rewards[i]) if rewards[i] else None,
            extra={TAGS: tags[i]} if i in tags else {},
        )
        for i, state_id in enumerate(ids)
    )
    rates = chain.rates
    ends = zip(rates.sources().tolist(), rates.targets.tolist(), rates.values.tolist(), strict=True)
    arcs = (Arc(ids[source], ids[target], double_text(rate)) for source, target, rate in ends)
    # The rates are numbers now, and no longer follow the parameters.
    return replace(diagram, states=tuple(states), arcs=tuple(arcs), parameters={}, start=None, undrawn=None)
