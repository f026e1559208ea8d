"""The communicating classes of a chain in arrays: which states can be reached, and which are never left.

The classes are the strongly connected components of the graph of positive rates, and a class is closed
when no arc leaves it. The result is exact. The libraries take time linear in the arcs (Tarjan,
"Depth-first search and linear graph algorithms", SIAM J. Comput. 1, 1972).
"""

import sys
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike

from solvers.model.chain import Flags, Indices, Rates

# States and arcs together. Up to here, importing and using networkx is quicker than importing scipy.
_MOST_FOR_NETWORKX = 20_000
# States. Up to here no library is loaded: importing networkx takes the window's start-up from 1.4
# to 1.9 times a bare window's.
_MOST_FOR_CLOSURE = 32


@dataclass(frozen=True, eq=False)
class Classes:
    """One entry for each state."""

    labels: Indices  # the first of the states that lead to each other, whichever search is used
    reachable: Flags
    closed: Flags  # reachable, and in a class that is never left

    def closed_members(self) -> list[Indices]:
        """The states of each reachable closed class."""
        states = np.flatnonzero(self.closed)
        states = states[np.argsort(self.labels[states], kind="stable")]
        return np.split(states, np.flatnonzero(np.diff(self.labels[states])) + 1) if len(states) else []


def classify(rates: Rates, starts: ArrayLike) -> Classes:
    """The classes as seen from the states where `starts` is non-zero."""
    origins = np.asarray(starts) != 0
    has_only_scipy = "scipy.sparse.csgraph" in sys.modules and "networkx" not in sys.modules
    small = rates.size + len(rates.targets) <= _MOST_FOR_NETWORKX and not has_only_scipy
    small |= rates.values.ndim > 1  # scipy's arrays cannot hold a stack of chains
    search = _by_closure if rates.size <= _MOST_FOR_CLOSURE else _by_networkx if small else _by_scipy
    labels, reachable = search(rates, origins)
    source_labels = np.repeat(labels, np.diff(rates.row_starts))
    left = np.zeros(rates.size, bool)
    left[source_labels[source_labels != labels[rates.targets]]] = True
    return Classes(labels, reachable, reachable & ~left[labels])


def _by_closure(rates: Rates, origins: Flags) -> tuple[Indices, Flags]:
    """State i leads to j where the Boolean power (I + adjacency)ⁿ is true."""
    step = np.eye(rates.size, dtype=bool)
    step[rates.sources(), rates.targets] = True
    leads = np.linalg.matrix_power(step, rates.size)
    return (leads & leads.T).argmax(axis=1).astype(np.int32), np.asarray(leads[origins].any(axis=0))


def _by_networkx(rates: Rates, origins: Flags) -> tuple[Indices, Flags]:
    arcs = np.column_stack([rates.sources(), rates.targets]).astype(np.int32)
    return _search(arcs.tobytes(), origins.tobytes())


@lru_cache(maxsize=8)
def _search(arcs: bytes, origins: bytes) -> tuple[Indices, Flags]:
    """Cached, as sweeps, goal seeking and parameter edits solve one graph at many rates."""
    import networkx

    size = len(origins)
    graph = networkx.empty_graph(size, networkx.DiGraph)
    graph.add_edges_from(np.frombuffer(arcs, np.int32).reshape(-1, 2).tolist())
    labels, reachable = np.zeros(size, np.int32), np.zeros(size, bool)
    for members in networkx.strongly_connected_components(graph):
        labels[list(members)] = min(members)
    layers = networkx.bfs_layers(graph, [state for state in graph if origins[state]])
    reachable[[state for layer in layers for state in layer]] = True
    labels.flags.writeable = reachable.flags.writeable = False
    return labels, reachable


def _by_scipy(rates: Rates, origins: Flags) -> tuple[Indices, Flags]:
    from scipy.sparse import csgraph

    count, labels = csgraph.connected_components(rates.sparse(), connection="strong")
    if count == 1:
        return labels, np.full(rates.size, origins.any())
    reachable = np.zeros(rates.size + 1, bool)
    if np.count_nonzero(origins) == 1:
        graph, root = rates, int(origins.argmax())
    else:
        graph, root = rates.with_state(origins.astype(float)), rates.size
    reachable[csgraph.breadth_first_order(graph.sparse(), root, return_predecessors=False)] = True
    firsts = np.unique(labels, return_index=True)[1].astype(np.int32)
    return firsts[labels], reachable[:-1]
