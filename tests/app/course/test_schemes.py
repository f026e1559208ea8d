import pytest

from app.course.schemes import with_named_rates
from solvers.blocks.generation import follows_blocks, with_states
from solvers.chains import chain_of
from solvers.model.diagram import Diagram
from solvers.numeric.long_run import long_run


@pytest.mark.parametrize("standby", [0, "0.0005", "1/1000"])
@pytest.mark.parametrize("other", ["B", "pump_2", "Насос"])
@pytest.mark.parametrize(
    "structure", ["parallel(A, X)", "standby(A, X, A)", "series(standby(2*series(A, X)), vote(2, 3*X))"]
)
def test_naming_the_rates_changes_no_number(structure, other, standby):
    unit = {"failure": 0.001, "standby": standby, "repair": 0.01}
    blocks = {"structure": structure.replace("X", other), "components": {"A": unit, other: unit}, "crews": 1}
    model = with_states(Diagram(sections={"blocks": blocks}))
    named = with_named_rates(model)
    assert "lambda_A" in named.parameters and follows_blocks(named)
    before, after = (long_run(chain_of(diagram)) for diagram in (model, named))
    assert (after.availability, after.mttf) == pytest.approx((before.availability, before.mttf), rel=1e-13)
