import math

import numpy as np
import pytest

from solvers.chains import chain_of
from solvers.numeric.long_run import long_run
from solvers.numeric.time_scale import horizons
from solvers.numeric.transient import transient
from tests.chains import independent_units
from tests.models import diagram


@pytest.mark.parametrize("repair", [1e-6, 0.015, 3600])
def test_the_plot_of_one_item_spans_a_few_time_constants(repair):
    chain = chain_of(diagram(f"1 2 {repair / 1e6}; 2 1 {repair}", "2"))
    found = horizons(chain, long_run(chain))
    assert math.log(100) < found.availability * repair < 12
    assert 3 < found.reliability * repair / 1e6 < 7


def test_a_large_chain_is_shown_until_it_settles():
    chain = independent_units(np.full(11, 1e-3), np.geomspace(0.01, 0.1, 11), tolerated=3)
    measures = long_run(chain)
    end = transient(chain, [horizons(chain, measures).availability], each_state=False)
    assert end.unavailability[0] == pytest.approx(measures.unavailability, rel=0.01)


@pytest.mark.parametrize("arcs", ["1 1 1", "1 2 1; 2 1 1", "1 2 1e-150; 2 1 1e150"])
def test_a_flat_curve_still_has_a_range(arcs):
    chain = chain_of(diagram(arcs))
    assert 0 < min(horizons(chain, long_run(chain))) < math.inf
