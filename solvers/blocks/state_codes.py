"""A whole number for each state, such that a change within one site adds the same to it in every state.

It has a digit for each site: the number of the site's entries, in the order in which they were met.
"""

from collections import defaultdict
from itertools import count

from solvers.blocks.crowds import Site, sites_of
from solvers.blocks.plan import Plan, State

# More than the states of any chain. A power of two would make the hashes of codes collide.
_BASE = 1_000_000_007


class StateCodes:
    def __init__(self, plan: Plan) -> None:
        # For each site, what its entries add to the code.
        self._terms: dict[Site, dict[State, int]] = {
            site: defaultdict(count(0, _BASE**digit).__next__) for digit, site in enumerate(sites_of(plan))
        }

    def of(self, state: State) -> int:
        code = 0
        for site, terms in self._terms.items():
            code += terms[site.entries(state)]
        return code

    def step(self, site: Site, before: State, after: State) -> int:
        return self._terms[site][after] - self._terms[site][before]
