"""A semi-Markov process, and the chain that has the same long run."""

from dataclasses import dataclass, fields, replace
from functools import cached_property
from typing import TypeVar

import numpy as np

from solvers.common.errors import InputError, place
from solvers.common.translation import tr
from solvers.expressions.law_text import FIXED
from solvers.model.chain import Chain, Floats, Indices, Rates
from solvers.model.diagram import Diagram, arc_name, read_once
from solvers.model.law_values import Clock, arc_clock
from solvers.model.state_ids import state_name
from solvers.model.values import drawn_chain, in_range, values_of
from solvers.semi_markov.race import Race, law_choice, outcome_of, race_of

_System = TypeVar("_System")


@dataclass(frozen=True, eq=False, kw_only=True)
class SemiMarkov(Chain):
    """`rates` are p_ij/m_i, from the embedded chain's probabilities and the mean holding times.

    A Markov chain with these rates makes the same moves and stays as long on average. So it has the same
    time averages, mean times to failure, frequencies and reward rate, and `long_run` takes it as it is.
    It has other probabilities at a given time: `transient` hands those to `solvers.semi_markov.curves`.

    Reference: Ross, Applied Probability Models with Optimization Applications (1970), chapter 5.
    """

    races: tuple[Race, ...]  # for each state
    means: Floats  # of the holding times; infinite in a state that is never left
    state_rewards: Floats  # without the costs of arcs
    # For each arc of the diagram, loops included.
    clocks: tuple[Clock, ...]
    sources: Indices
    targets: Indices
    shares: Floats  # the probability that it fires first
    costs: Floats
    error: float  # relative, of the long-run measures
    with_density: bool = True  # whether −R′ is found with R

    @cached_property
    def leaving(self) -> list[list[int]]:
        """For each state, the arcs that can fire."""
        arcs: list[list[int]] = [[] for _ in self.races]
        for arc in np.flatnonzero(self.shares).tolist():
            arcs[self.sources[arc]].append(arc)
        return arcs


def without_density(system: _System) -> _System:
    """For curves that do not show −R′: where fixed times go round, it takes most of the steps."""
    return replace(system, with_density=False) if isinstance(system, SemiMarkov) else system


@read_once
def process_of(diagram: Diagram) -> SemiMarkov:
    """Raises InputError at the first value that cannot be used."""
    if diagram.has_timeline or diagram.has_tests:
        raise InputError(tr("laws on arcs cannot be combined with inspections or phases"))
    values = values_of(diagram)
    clocks = tuple(arc_clock(arc, values) for arc in diagram.arcs)
    sources = np.array([diagram.index[arc.source] for arc in diagram.arcs], np.intp)
    targets = np.array([diagram.index[arc.target] for arc in diagram.arcs], np.intp)
    races, means, shares, error = [], np.zeros(len(diagram.states)), np.zeros(len(clocks)), 0.0
    for position, state in enumerate(diagram.states):
        arcs = np.flatnonzero(sources == position)
        own = tuple(clocks[arc] for arc in arcs)
        races.append(race_of(own))
        with place(state_name(state.id)):
            shares[arcs], outcome = _shares(own), outcome_of(races[-1])
        means[position], error = outcome.mean, max(error, outcome.error)
    costs = np.zeros(len(clocks))
    for number, arc in enumerate(diagram.arcs):
        if arc.cost:
            with place(tr("the cost of {arc}", arc=arc_name(arc))):
                costs[number] = in_range(values.of(arc.cost))
    states = drawn_chain(replace(diagram, arcs=()))
    rewards = np.zeros(states.size) if states.rewards is None else states.rewards
    flows = shares / means[sources]
    chain = replace(states, rates=Rates.from_arcs(states.size, sources, targets, flows))
    if any(arc.cost for arc in diagram.arcs):
        chain = replace(chain, rewards=rewards + np.bincount(sources, flows * costs, states.size))
    return SemiMarkov(
        **{each.name: getattr(chain, each.name) for each in fields(Chain)},
        races=tuple(races),
        means=means,
        state_rewards=rewards,
        clocks=clocks,
        sources=sources,
        targets=targets,
        shares=shares,
        costs=costs,
        error=error,
    )


def _shares(clocks: tuple[Clock, ...]) -> list[float]:
    race = race_of(clocks)
    if race.deadline and clocks.count(Clock(FIXED, (race.deadline,))) > 1:
        raise InputError(tr("two arcs leave it at the same fixed time, and nothing says which of them fires"))
    outcome = outcome_of(race)

    def share(clock: Clock) -> float:
        if clock.name == FIXED:
            return outcome.of_deadline * (clock.values[0] == race.deadline)
        if clock.name == "exponential":
            return float(clock.values[0]) * outcome.mean if clock.values[0] else 0.0
        return outcome.of_laws[race.laws.index(law_choice(clock))]

    return list(map(share, clocks))
