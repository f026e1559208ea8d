"""One mistake earns one score, however the rates are written."""

from dataclasses import replace
from fractions import Fraction
from functools import cache

from hypothesis import example, given, settings
from hypothesis import strategies as st

import sojourn
from app.course.marking.variant_check import Key, check_work
from app.course.variants import Variant
from solvers.blocks.generation import with_states
from solvers.expressions.parser import respell
from solvers.studies.equivalence.by_value import with_numbers

MEANT = {"lambda_A": "0.001", "mu_A": "0.02", "lambda_B": "0.004", "mu_B": "0.05"}
STRUCTURES = ("series(A, parallel(2*B))", "parallel(A, B)", "series(standby(2*A), vote(2, 3*B))")
RATES = {name: {"failure": f"lambda_{name}", "repair": f"mu_{name}"} for name in "AB"}
SWAPPED = dict(zip(MEANT, ("0.004", "0.05", "0.001", "0.02"), strict=True))


@cache
def key_of(structure):
    return Key(sojourn.from_blocks(structure, RATES, parameters=MEANT), Variant("1", "1", {}))


def notations(structure, values):
    drawn = replace(with_states(key_of(structure).model), parameters=values, sections={})
    own = dict(zip(MEANT, ("l_1", "m_1", "l_2", "m_2"), strict=True))

    def written(spelling, parameters):
        arcs = tuple(replace(arc, rate=respell(arc.rate, spelling.get)) for arc in drawn.arcs)
        return replace(drawn, arcs=arcs, parameters=parameters)

    times = {own[name]: str(1 / Fraction(value)) for name, value in values.items()}
    numbers = replace(with_numbers(drawn), parameters={})
    return {
        "symbols": drawn,
        "own names": written(own, {own[name]: value for name, value in values.items()}),
        "mean times": written({name: f"(1/{own[name]})" for name in own}, times),
        "numbers": numbers,
        "numbers, in another order": replace(numbers, arcs=numbers.arcs[::-1]),
    }


@settings(max_examples=10, deadline=None, derandomize=True)
@given(
    st.sampled_from(STRUCTURES),
    st.dictionaries(
        st.sampled_from(list(MEANT)), st.sampled_from(["0.0007", "0.013", "0.31"]), min_size=1, max_size=3
    ),
)
@example(STRUCTURES[0], {"mu_B": "0.005"})
@example(STRUCTURES[0], {name: str(1 / Fraction(value)) for name, value in MEANT.items()})
@example(STRUCTURES[0], SWAPPED)
def test_each_wrong_quantity_is_one_fault(structure, slips):
    for notation, drawn in notations(structure, MEANT | slips).items():
        check = check_work(drawn, key_of(structure))
        assert (check.faults, len(check.findings), check.arcs_are_right) == (len(slips), len(slips), True), (
            notation
        )


def test_a_wrong_number_is_named_by_its_quantity_and_lit_wherever_it_stands():
    drawn = notations(STRUCTURES[0], MEANT | {"mu_B": "0.005"})["numbers"]
    [finding] = check_work(drawn, key_of(STRUCTURES[0])).findings
    assert finding.message == "the rates take μ_B as 0.005, but variant 1.1 gives 0.05"
    assert set(finding.arcs) == {i for i, arc in enumerate(drawn.arcs) if float(arc.rate) in (0.005, 0.01)}
