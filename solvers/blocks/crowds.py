"""A state cut into stretches, so that what the rules say of a stretch can be remembered.

An event of a *near* unit changes only its own stretch, and depends on the rest only through the crews and
whether failures have stopped. The events of a *far* unit may change other stretches, or its stretch is too
large to recur. To take a near unit for a far one costs time and nothing else.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from solvers.blocks.plan import Assembly, Plan, State, Stretch
from solvers.blocks.roles import LikeUnits, each_once, stretch_units
from solvers.blocks.state_edits import Place, changed, state_at
from solvers.blocks.units import UnitChain


@dataclass(frozen=True, eq=False, slots=True)
class Site:
    """A stretch, with its assembly and the way to that."""

    stretch: Stretch
    assembly: Assembly
    place: Place

    def entries(self, state: State) -> State:
        return (state_at(state, self.place) if self.place else state)[self.stretch.span]

    def with_entries(self, state: State, entries: State) -> State:
        own, span = state_at(state, self.place), self.stretch.span
        own = own[: span.start] + entries + own[span.stop :]
        return changed(state, self.place, own) if self.place else own


@dataclass(eq=False, slots=True)
class Crowd:
    """The near units of a site in one of its states."""

    site: Site
    entries: State
    units: list[LikeUnits]
    needs: dict[int, int]  # of `crew_needs`
    need: int  # their sum


@lru_cache(maxsize=64)
def sites_of(plan: Plan) -> list[Site]:
    """Each entry of a state is in one of them."""
    return list(_sites(plan.root, ()))


def has_crowds(plan: Plan) -> bool:
    sites = sites_of(plan)
    return len(sites) > 1 and any(site.stretch.is_small for site in sites)


def crowds_and_far_units(plan: Plan, state: State, stopped: bool) -> tuple[list[Crowd], list[LikeUnits]]:
    """Together they are `all_units`."""
    crowds: list[Crowd] = []
    far: list[LikeUnits] = []
    sites, assembly, wanted = sites_of(plan), None, None
    for site in sites:
        stretch = site.stretch
        if site.assembly is not assembly or not stretch.span.start:
            assembly, wanted, own = site.assembly, site.assembly.at_work, state_at(state, site.place)
        if stretch.is_small and len(sites) > 1:
            crowd, units, wanted = _parted(plan, site, own[stretch.span], wanted, stopped)
            if crowd.units:
                crowds.append(crowd)
        else:
            units, wanted = stretch_units(stretch, own[stretch.span], site.place, 1, 1, wanted, stopped)
        far += units
    return crowds, each_once(far) if plan.shared else far


def crew_needs(everyone: list[LikeUnits]) -> dict[int, int]:
    """By component, how many units need a crew."""
    needs: dict[int, int] = {}
    for chain, condition, at_work, waiting, _ in everyone:
        if chain.needs_crew[condition]:
            needs[chain.component] = needs.get(chain.component, 0) + at_work + waiting
    return needs


def _sites(assembly: Assembly, place: Place) -> Iterator[Site]:
    """A large only child is cut too, unless it may wait."""
    for stretch in assembly.stretches:
        pool = stretch.pools[0]
        is_cut = not stretch.is_small and pool.size == 1 and assembly.at_work is None
        if is_cut and isinstance(pool.member, Assembly):
            yield from _sites(pool.member, (*place, (stretch.span.start, None)))
        else:
            yield Site(stretch, assembly, place)


@lru_cache(maxsize=64)
def _in_several_sites(plan: Plan) -> frozenset[UnitChain]:
    held = ({chain for pool in site.stretch.pools for chain in pool.member.chains} for site in sites_of(plan))
    counts = Counter(chain for chains in held for chain in chains)
    return frozenset(chain for chain, count in counts.items() if count > 1)


@lru_cache(maxsize=4096)
def _parted(
    plan: Plan, site: Site, entries: State, wanted: int | None, stopped: bool
) -> tuple[Crowd, list[LikeUnits], int | None]:
    """With the far units, and what is still `wanted` after it."""
    everyone, wanted = stretch_units(site.stretch, entries, site.place, 1, 1, wanted, stopped)
    near, far = list[LikeUnits](), list[LikeUnits]()
    for units in everyone:
        (far if _is_far(plan, site, units) else near).append(units)
    needs = crew_needs(near) if plan.crews else {}
    return Crowd(site, entries, near, needs, sum(needs.values())), far, wanted


def _is_far(plan: Plan, site: Site, units: LikeUnits) -> bool:
    chain, condition, at_work, _, _ = units
    events = chain.events_from[condition]
    if chain.shared or (chain in _in_several_sites(plan) and any(event.common for event in events)):
        return True
    calls_afar = site.assembly.at_work is not None or plan.root.has_shared_risks
    only_waits = not at_work and chain.conditions[condition].operable  # its failure calls nobody
    return calls_afar and not only_waits and not plan.calling.isdisjoint(events)
