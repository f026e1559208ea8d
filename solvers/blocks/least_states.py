"""A lower bound on the number of states of any blocks, so that a vast chain is refused with no search."""

from collections.abc import Iterator
from itertools import islice
from math import comb

from solvers.blocks.plan import Assembly, Plan
from solvers.blocks.roles import is_up
from solvers.blocks.state_edits import Sweep, swept
from solvers.blocks.units import CONDITIONS, FAILED, HIDDEN, SOUND, UnitChain

_MOST_TRIED = 300


def least_states(plan: Plan, enough: int) -> int:
    """It stops counting once it is past `enough`.

    Take components whose units can fail one by one whatever the others do, for as long as failures would go
    on with all those units failed. Fewer failures leave the system up too, so any number of each component's
    n units can be the failed ones: that is n + 1 times the states. Units that are diagrams go wherever their
    arcs lead, in any combination.
    """
    in_standby = set(_standby_chains(plan.root))
    # A failure may bring down a called unit with it, so then only those outside every standby are taken.
    calls = any(chain.start_failure for chain in in_standby)
    free = (c for c in plan.units if _fails_alone(c, c in in_standby) and not (calls and c in in_standby))
    counts, state, least = plan.blocks.unit_counts, plan.root.initial, 1
    for chain in plan.units:
        if not _is_plain(chain) and least <= enough:
            least *= comb(counts[chain.name] + _free_conditions(chain) - 1, counts[chain.name])
    for chain in islice(free, _MOST_TRIED):
        failed = swept(plan.root, state, Sweep(chain.components, (SOUND,), _failed(chain)))
        if plan.blocks.fail_while_down or is_up(plan, failed):
            state, least = failed, least * (counts[chain.name] + 1)
            if least > enough:
                break
    return least


def _is_plain(chain: UnitChain) -> bool:
    return chain.conditions is CONDITIONS or bool(chain.tests)


def _failed(chain: UnitChain) -> int:
    return HIDDEN if chain.tests else FAILED


def _free_conditions(chain: UnitChain) -> int:
    """How many it reaches by events that nothing holds back."""
    found, waiting = {chain.initial}, [chain.initial]
    while waiting:
        for event in chain.events_from[waiting.pop()]:
            if event.waiting and not (event.stops_while_down or event.needs_crew or event.target in found):
                found.add(event.target)
                waiting.append(event.target)
    return len(found)


def _fails_alone(chain: UnitChain, may_wait: bool) -> bool:
    return _is_plain(chain) and any(
        event.target == _failed(chain)
        and not event.common
        and event.at_work
        and (event.waiting or not may_wait)
        for event in chain.events_from[SOUND]
    )


def _standby_chains(member: UnitChain | Assembly) -> Iterator[UnitChain]:
    if isinstance(member, Assembly) and member.at_work is not None:
        yield from member.chains
    elif isinstance(member, Assembly):
        for pool in set(member.pools):
            yield from _standby_chains(pool.member)
