"""Each method against the definition, worked out by Warshall's closure."""

import networkx  # noqa: F401 - scipy stands in for it until it is loaded
import numpy as np
import pytest

from solvers.model import classes
from solvers.model.chain import Rates


@pytest.mark.parametrize("most", [(0, 0), (0, 1000), (1000, 1000)], ids=["scipy", "networkx", "closure"])
@pytest.mark.parametrize("seed", range(30))
def test_classes_of_random_graphs(seed, most, monkeypatch):
    monkeypatch.setattr(classes, "_MOST_FOR_CLOSURE", most[0])
    monkeypatch.setattr(classes, "_MOST_FOR_NETWORKX", most[1])
    random = np.random.default_rng(seed)
    size = int(random.integers(1, 15))
    sources, targets = random.integers(size, size=(2, int(random.integers(4 * size))))
    rates = Rates.from_arcs(size, sources, targets, np.ones(len(sources)))
    leads = np.eye(size, dtype=bool)
    leads[sources, targets] = True
    for via in range(size):
        leads |= np.outer(leads[:, via], leads[via])
    for starts in (np.arange(size) == 0, random.random(size) < 0.2):
        found, reachable = classes.classify(rates, starts), leads[starts].any(axis=0)
        assert (np.equal.outer(found.labels, found.labels) == (leads & leads.T)).all()
        assert (found.labels == (leads & leads.T).argmax(axis=1)).all()
        assert (found.reachable == reachable).all()
        assert (found.closed == reachable & (leads <= leads.T).all(axis=1)).all()
