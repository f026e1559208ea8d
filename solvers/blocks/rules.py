"""The rules of blocks: where the system starts, and what can happen next.

- Each unit follows the events of its own chain (`units`), at the rates of its role (`roles`), one unit at a
  time. A common event takes all the units of its component at once.
- Failures stop while the system is down, unless `fail_while_down` is set.
- Scarce crews go to components in order of priority, or are shared evenly by all who need one.
- An event that calls waiting units to work has several outcomes, as they may fail to start (`starting`).
- A round of tests finds, at one instant, all the hidden failures within its reach.

Like units in the same condition and place are counted, not listed: an event among n of them is one
transition at n times the rate. Multiples are whole numbers or fractions, so nothing is rounded.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from itertools import cycle

from solvers.blocks.chances import (
    CERTAIN,
    Chance,
    Factor,
    Factors,
    Outcomes,
    both,
    collected,
    repeated,
    symbolic_product,
    together,
)
from solvers.blocks.crowds import Crowd, crew_needs, crowds_and_far_units
from solvers.blocks.plan import Assembly, Plan, Round, State
from solvers.blocks.roles import LikeUnits, is_up
from solvers.blocks.starting import after_all, after_one, after_sweeps
from solvers.blocks.state_edits import Sweep, changed, entry_of, swept
from solvers.blocks.units import FAILED, HIDDEN, SOUND, Event, UnitChain

# So many crews, among so many units.
Share = tuple[int, int]
# An event, how many units at work and waiting it may happen to, their share of the crews, and the chance
# of this outcome of it.
Rate = tuple[Event, int, int, Share, Chance]
# A rate's expression with the probabilities that multiply it, and how many times it is taken.
Terms = dict[tuple[str, Factors], int]
Transition = tuple[State, Rate]

_WHOLE = (1, 1)


@dataclass(eq=False, slots=True)
class CrowdMoves:
    crowd: Crowd
    to: list[Transition]  # with the entries of its site in place of states


def starts(plan: Plan) -> Outcomes:
    """The states at time 0. There is one, unless a unit that is a diagram may start in several of its own."""
    outcomes = _own_starts(plan.root)
    for chain in plan.shared:
        outcomes = collected(
            (swept(plan.root, state, Sweep(chain.components, (chain.initial,), condition)), both(chance, own))
            for condition, own in _unit_starts(chain)
            for state, chance in outcomes
        )
    return outcomes


def transitions(plan: Plan, state: State) -> list[Transition]:
    """Every other state that can follow, with its rate. A state may be listed twice, and its rates add."""
    near, far = parted_transitions(plan, state, is_up(plan, state))
    return [
        (moves.crowd.site.with_entries(state, entries), rate) for moves in near for entries, rate in moves.to
    ] + far


def parted_transitions(plan: Plan, state: State, up: bool) -> tuple[list[CrowdMoves], list[Transition]]:
    """Those of the near units, which recur in many states, and those of the far ones (`crowds`)."""
    stopped = not (up or plan.blocks.fail_while_down)
    crowds, far = crowds_and_far_units(plan, state, stopped)
    shares = _crew_shares(plan, crowds, far)
    if shares and plan.blocks.policy != "shared":
        near = [_of_crowd(plan, crowd, stopped, *map(shares.__getitem__, crowd.needs)) for crowd in crowds]
    else:
        even = next(iter(shares.values()), _WHOLE)
        near = [_of_crowd(plan, crowd, stopped, even if crowd.need else _WHOLE) for crowd in crowds]
    return near, _of_units(plan, state, far, stopped, shares) if far else []


@lru_cache(maxsize=8192)
def _of_crowd(plan: Plan, crowd: Crowd, stopped: bool, *shares: Share) -> CrowdMoves:
    """With a share for each needy component, or one for all. The other sites do not matter."""
    state = crowd.site.with_entries(plan.root.initial, crowd.entries)
    following = _of_units(plan, state, crowd.units, stopped, dict(zip(crowd.needs, cycle(shares))))
    return CrowdMoves(crowd, [(crowd.site.entries(after), rate) for after, rate in following])


def _of_units(
    plan: Plan, state: State, everyone: list[LikeUnits], stopped: bool, shares: dict[int, Share]
) -> list[Transition]:
    calling = plan.calling
    found: list[Transition] = []
    common: dict[Event, UnitChain] = {}
    for units in everyone:
        chain, condition, at_work, waiting, place = units
        for event in chain.events_from[condition]:
            if stopped and event.stops_while_down:
                continue
            if not ((at_work and event.at_work) or (waiting and event.waiting)):
                continue
            share = shares.get(chain.component, _WHOLE) if shares and event.needs_crew else _WHOLE
            if not share[0]:
                continue
            if event.common:
                common[event] = chain
            elif not place:
                found += _of_all(plan, state, chain, (event, at_work, waiting, share, CERTAIN))
            elif event in calling:
                found += _of_one(plan, state, units, event, share)
            else:
                found.append((changed(state, place, event.target), (event, at_work, waiting, share, CERTAIN)))
    for event, chain in common.items():
        found += _of_all(plan, state, chain, (event, 1, 0, _WHOLE, CERTAIN))
    return found


def after_tests(plan: Plan, state: State, tests: Round) -> Outcomes:
    """What is found goes to repair, or is sound at once. That may call others to work, as any event may."""
    sweeps = _test_sweeps(tests)
    if plan.calling:
        return after_sweeps(plan, state, sweeps)
    for sweep in sweeps:
        state = swept(plan.root, state, sweep)
    return [(state, CERTAIN)]


@lru_cache(maxsize=256)
def _test_sweeps(tests: Round) -> tuple[Sweep, ...]:
    alike: dict[tuple[int, bool], set[int]] = {}
    for chain, test in tests.members:
        alike.setdefault((test.classes, test.renews), set()).add(chain.component)
    return tuple(
        Sweep(frozenset(components), tuple(range(HIDDEN, HIDDEN + classes)), SOUND if renews else FAILED)
        for (classes, renews), components in alike.items()
    )


def rate_terms(rate: Rate) -> tuple[Terms, Share]:
    """The rate as a sum, and the fraction that multiplies the sum."""
    event, at_work, waiting, share, (times, factors) = rate
    terms: Terms = {}
    for count, text, own in ((at_work, event.at_work, event.factors), (waiting, event.waiting, ())):
        if count and text:
            key = text, symbolic_product(*own, *event.split, *factors) or ()
            terms[key] = terms.get(key, 0) + count * times
    return terms, share


def _of_one(plan: Plan, state: State, units: LikeUnits, event: Event, share: Share) -> list[Transition]:
    """An event of one unit that may call others. The failure of a unit that waits calls nobody."""
    chain, condition, at_work, waiting, place = units
    found = []
    if chain.conditions[condition].operable:
        if waiting and event.waiting:
            found.append((changed(state, place, event.target), (event, 0, waiting, share, CERTAIN)))
        if not (at_work and event.at_work):
            return found
        waiting = 0
    outcomes = after_one(plan, state, place, event.target)
    return found + [(to, (event, at_work, waiting, share, chance)) for to, chance in outcomes if to != state]


def _of_all(plan: Plan, state: State, chain: UnitChain, rate: Rate) -> list[Transition]:
    """An event of every mention of a component."""
    event = rate[0]
    if event not in plan.calling:
        return [(swept(plan.root, state, _sweep(chain, event)), rate)]
    outcomes = after_all(plan, state, chain, event)
    return [(after, (*rate[:4], chance)) for after, chance in outcomes if after != state]


@lru_cache(maxsize=4096)
def _sweep(chain: UnitChain, event: Event) -> Sweep:
    return Sweep(chain.components, (event.source,), event.target)


def _crew_shares(plan: Plan, crowds: list[Crowd], far: list[LikeUnits]) -> dict[int, Share]:
    """By component; empty when each unit that needs a crew has one."""
    if plan.crews is None:
        return {}
    needs = crew_needs(far)
    free, total = plan.crews, sum([crowd.need for crowd in crowds], sum(needs.values()))
    if total <= free:
        return {}
    if plan.blocks.policy == "shared":
        return _even_shares(plan, (free, total))
    for crowd in crowds:
        for component, count in crowd.needs.items():
            needs[component] = needs.get(component, 0) + count
    shares = {}
    for component, count in sorted(needs.items()):
        shares[component] = min(free, count), count
        free -= min(free, count)
    return shares


@lru_cache(maxsize=64)
def _even_shares(plan: Plan, share: Share) -> dict[int, Share]:
    return dict.fromkeys(plan.root.components, share)


def _unit_starts(chain: UnitChain) -> Outcomes:
    spread = [(condition, (1, (Factor(False, text),))) for condition, text in enumerate(chain.starts)]
    return spread or [(chain.initial, CERTAIN)]


def _own_starts(member: UnitChain | Assembly) -> Outcomes:
    """Of the units that are not shared."""
    if not any(chain.starts and not chain.shared for chain in member.chains):
        return [(member.initial, CERTAIN)]
    if isinstance(member, UnitChain):
        return _unit_starts(member)
    draws = (
        [(entry_of(pool, split), chance) for split, chance in repeated(_own_starts(pool.member), pool.size)]
        for pool in member.pools
    )
    return together(draws, lambda entries, entry: (*entries, entry), ())
