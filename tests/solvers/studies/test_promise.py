import json
from dataclasses import replace

import numpy as np
import pytest
from flint import acb, arb, ctx
from scipy.integrate import quad

import sojourn
from app.cli.main import main
from app.studies.catalogue import exhibit_of
from app.studies.exhibit import entry_text
from app.studies.settings import with_settings
from solvers.chains import chain_of
from solvers.common.progress import Cancelled, silent
from solvers.model.diagram import Inspection
from solvers.model.time_conversion import in_time_unit
from solvers.studies.promise import reduction, visits
from solvers.studies.promise.answer import promise
from solvers.studies.promise.distribution import Distribution
from solvers.studies.promise.excursions import LongCount
from solvers.studies.promise.visits import CountTable, Visits


def unit(failure=1e-3, repair=0.25, **options):
    return sojourn.from_arcs([(1, 2, failure), (2, 1, repair)], down=[2], **options)


def takacs_risk(failure, repair, period, allowed):
    """1 − e^(−λu)·(1 + √(λμu)·∫ e^(−μy)·I₁(2√(λμuy))/√y dy over 0…d), where u = T − d."""
    with ctx.workprec(128):
        failures = arb(failure) * (arb(period) - allowed)
        root = (failures * repair).sqrt()
        integral = acb.integral(
            lambda x, _: 2 * (-repair * x * x).exp() * (2 * root * x).bessel_i(1), 0, arb(allowed).sqrt()
        )
        return float(1 - (-failures).exp() * (1 + root * integral.real))


@pytest.mark.parametrize(
    "case", [(1e-3, 0.25, 8760, 43.8), (1e-3, 0.25, 8760, 270), (1e-15, 1, 730, 1), (2, 3, 5, 4)]
)
def test_two_states_agree_with_the_closed_form(case):
    found = sojourn.promise(unit(*case[:2]), case[2], allowed=case[3])
    assert found.risk == pytest.approx(takacs_risk(*case), rel=found.relative_error, abs=found.absolute_error)
    assert found.absolute_error < 1e-25


@pytest.mark.parametrize("allowed", [0, 5, 60])
def test_a_fast_chain_that_lumps_to_two_states_agrees_with_the_closed_form(allowed):
    # An unwatched second unit puts 90,000 steps into the year.
    arcs = [(a + x, b + x, rate) for a, b, rate in (("u", "d", 1e-3), ("d", "u", 1)) for x in "12"]
    arcs += [(x + a, x + b, rate) for a, b, rate in (("1", "2", 1e-2), ("2", "1", 10)) for x in "ud"]
    found = sojourn.promise(sojourn.from_arcs(arcs, down=["d1", "d2"]), 8760, allowed=allowed)
    expected = takacs_risk(1e-3, 1, 8760, allowed)
    assert found.risk == pytest.approx(expected, rel=found.relative_error, abs=found.absolute_error)
    assert found.absolute_error < 1e-20


@pytest.mark.parametrize("start", [1, 3])
@pytest.mark.parametrize("dense_states", [0, 64])
def test_the_shortcut_agrees_with_the_whole_walk(start, dense_states, monkeypatch):
    arcs = [(1, 2, 0.02), (2, 1, 1), (2, 3, 0.1), (3, 2, 2), (3, 4, 0.5), (4, 1, 1), (4, 5, 1e-3)]
    chain = chain_of(sojourn.from_arcs(arcs, down=[3, 4, 5], start=start))
    whole = CountTable(Visits(chain), 30, 380, 400, silent)
    monkeypatch.setattr(visits, "_DENSE_STATES", dense_states)
    short = LongCount(Visits(chain), 30, 380, 400, silent)
    assert short.count(390) == pytest.approx(
        whole.count(390), rel=short.rounding, abs=short.lost + whole.lost
    )
    assert whole.count(390).sum() == pytest.approx(1, rel=1e-13)


def test_the_tail_integrates_to_the_mean_and_agrees_with_a_simulation():
    model = sojourn.from_arcs([(1, 2, 1), (2, 1, 2), (2, 3, 1), (3, 4, 3), (4, 1, 0.5)], down=[3, 4], start=3)
    chain, period = chain_of(model), 6.0
    found = Distribution(Visits(chain), period, period, silent)
    area = quad(lambda d: found.kept(d).complement, 0, period)[0]
    assert area == pytest.approx(sojourn.promise(model, period, allowed=1).mean_downtime, rel=1e-10)

    random, rates, runs = np.random.default_rng(1), chain.rates.dense(), 40_000
    states, left, down = np.full(runs, 2), np.full(runs, period), np.zeros(runs)
    while left.any():
        waits = random.exponential(size=(runs, 4)) / (rates[states] + 1e-30)
        stay = np.minimum(waits.min(axis=1), left)
        down, left, states = down + stay * (states >= 2), left - stay, waits.argmin(axis=1)
    assert found.kept(3.5) == pytest.approx((down <= 3.5).mean(), abs=0.01)


@pytest.mark.parametrize(("confidence", "risk"), [("95 %", 0.05), ("1 - 1e-12", 1e-12), (0.1, 0.9)])
def test_the_allowance_has_the_confidence(confidence, risk):
    allowed = sojourn.promise(unit(), "1 year", confidence=confidence).allowed
    assert takacs_risk(1e-3, 0.25, 8760, allowed) == pytest.approx(risk, rel=1e-10, abs=0)


def test_no_downtime_and_nothing_but_downtime_have_chances_of_their_own():
    found = sojourn.promise(unit(), 10, confidence=0.95)
    assert (found.allowed, found.probability) == (0, pytest.approx(np.exp(-0.01)))
    failed = unit(start=2)
    found = sojourn.promise(failed, 4, confidence=0.7)  # down throughout with the chance 1/e
    assert (found.allowed, found.probability, found.no_downtime) == (4, 1, 0)
    assert sojourn.promise(failed, 4, allowed="4 - 1e-9").risk == pytest.approx(np.exp(-1))
    assert sojourn.promise(failed, 4, allowed=9).risk == 0


def test_chains_that_stay_up_or_down():
    assert sojourn.promise(sojourn.from_arcs([(1, 2, 1), (2, 1, 1)]), 9, allowed=0).risk == 0
    lost = sojourn.from_arcs([(1, 2, 0.1)], down=[2])
    assert sojourn.promise(lost, 10, allowed=3).probability == pytest.approx(np.exp(-0.7), rel=1e-12)
    assert sojourn.promise(sojourn.changed(lost, start=2), 10, confidence=0.5).allowed == 10


@pytest.mark.parametrize(
    ("model", "period", "asked", "words"),
    [
        (unit(), 0, {"allowed": 1}, "period must be above 0"),
        (unit(), 9, {}, "either"),
        (unit(), 9, {"allowed": -1}, "negative"),
        (unit(), 9, {"allowed": "101 %"}, "100 %"),
        (unit(), 9, {"confidence": 95}, "95 %"),
        (unit(1, 1), 1e9, {"allowed": 5e8}, "too much work"),
        (replace(unit(), inspection=Inspection("5", {"2": "1"})), 9, {"allowed": 1}, "inspection"),
    ],
)
def test_refusals(model, period, asked, words):
    with pytest.raises(sojourn.InputError, match=words):
        sojourn.promise(model, period, **asked)


def test_too_many_states_are_refused():
    units = {f"U{i}": {"failure": i + 1, "repair": 1} for i in range(14)}
    model = sojourn.from_blocks(f"series({', '.join(units)})", units, fail_while_down=True)
    with pytest.raises(sojourn.InputError, match="up to 10"):
        sojourn.promise(model, 1, allowed=0.5)


def test_it_can_be_cancelled():
    def cancel(stage, done):
        if stage == "Counting the downtime":
            raise Cancelled

    with pytest.raises(Cancelled):
        promise(unit(), 8760, 40, progress=cancel)


def test_the_command_takes_units_and_an_availability(tmp_path, capsys):
    sojourn.save(unit(), path := tmp_path / "unit.sojourn")
    assert main(["promise", str(path), "--period", "1 year", "--allowed", "99.5 %", "--json"]) == 0
    found = json.loads(capsys.readouterr().out)
    assert found["allowed"] == 43.8
    assert found["probability"] == pytest.approx(1 - takacs_risk(1e-3, 0.25, 8760, 43.8), rel=1e-12)


@pytest.mark.parametrize("allowed", ["43.8", "99.5 %"])
def test_the_saved_study_follows_the_unit_of_time(allowed):
    model = in_time_unit(with_settings(unit(), "promise", period="8760", allowed=allowed), "day").diagram
    headline = entry_text(exhibit_of("promise", model, silent).summary[0])
    assert all(number in headline for number in ("1.825", "365", "0.731907"))


def pairs_and_a_unit(never_repaired):
    units = {name: {"failure": (k + 1) * 1e-3, "repair": 1 / (1 + 4 * k)} for k, name in enumerate("ABCDEF")}
    del units[never_repaired]["repair"]
    structure = "series(parallel(A, B), parallel(C, D, E), F)"
    return sojourn.from_blocks(structure, units, fail_while_down=True, crews=1)


def stages(start):
    arcs = [(k, (k + 1) % 16, 1) for k in range(16)] + [(3, 12, 0.01)]
    return sojourn.from_arcs(arcs, down=[11, 12, 13, 14, 15], start=start)


@pytest.mark.parametrize(
    ("model", "period"), [(pairs_and_a_unit("A"), 60), (pairs_and_a_unit("F"), 60), (stages(13), 25)]
)
def test_a_reduction_agrees_with_the_whole_walk(model, period, monkeypatch):
    monkeypatch.setattr(reduction, "_WHOLE_STATES", 0)
    chain = chain_of(model)
    reduced = reduction.Reduction(chain, period, period / 10, silent)
    whole = Distribution(Visits(chain), period, period, silent)
    assert reduced.floor < 5e-8
    for share in (0, 0.001, 0.3, 0.9, 1):
        assert reduced.kept(share * period) == pytest.approx(whole.kept(share * period), abs=reduced.floor)


def test_a_year_with_a_unit_that_is_never_repaired():
    units = {"A": {"failure": 1e-4}, "B": {"failure": 1e-3, "repair": 10}}
    found = sojourn.promise(sojourn.from_blocks("series(A, B)", units), "1 year", confidence=0.95)
    # A fails only in up time, and B's repairs never add up to thousands of hours.
    assert found.allowed == pytest.approx(8760 + np.log(0.95) / 1e-4, rel=1e-7)
    assert not found.warnings
