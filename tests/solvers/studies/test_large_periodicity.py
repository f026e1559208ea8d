"""Peaks and crossings of a large chain whose fast part is a hundred million times quicker than its curve."""

import math

import numpy as np
import pytest

from solvers.model.diagram import Diagram
from solvers.numeric import transient_solver
from solvers.studies.periodicity import large_flow, moments
from solvers.studies.periodicity.moments import peak, reaches
from tests.chains import chain, grid

DAMAGE, FAILURE, WIDTH = 5e-9, 1e-9, 12


@pytest.fixture(autouse=True)
def as_a_large_chain(monkeypatch):
    monkeypatch.setattr(moments, "_DENSE", 0)
    for name in ("_ALWAYS_DENSE", "_NEVER_DENSE", "_QUICK"):
        monkeypatch.setattr(transient_solver, name, 0)
    monkeypatch.setattr(transient_solver, "_FEW_STEPS", 300)
    monkeypatch.setattr(large_flow, "_STEPPING_WORK", 0)
    monkeypatch.setattr(large_flow, "_LEAST_JUMPS", 1)


@pytest.fixture(scope="module")
def model():
    rates = grid((np.array([DAMAGE, FAILURE]), np.zeros(2)), (np.ones(WIDTH - 1), np.full(WIDTH - 1, 1.1)))
    operable = np.arange(rates.size) < 2 * WIDTH
    return Diagram(undrawn=chain(rates.size, rates.sources(), rates.targets, rates.values, operable))


def test_the_peak_of_damage(model):
    found = peak(model, [str(WIDTH + 1 + k) for k in range(WIDTH)])
    assert found.t == pytest.approx(math.log(DAMAGE / FAILURE) / (DAMAGE - FAILURE), rel=1e-9)


def test_the_first_crossing(model):
    found = reaches(model, [str(1 + k) for k in range(WIDTH)], "0.25")
    assert found.t == pytest.approx(math.log(4) / DAMAGE, rel=1e-9)
