"""Inspections and phases as a user gives them, against closed forms, enumeration and the simulation."""

import itertools
import json
import math
from dataclasses import replace

import numpy as np
import pytest

import sojourn
from app.cli.main import main
from app.files.examples import FOLDER
from app.files.model_file import model_from_text, model_text
from app.studies.catalogue import TITLES, exhibit_of
from app.studies.periodicity import periodicity_of
from app.studies.time_curves import phase_guides
from solvers.chains import chain_of
from solvers.common.progress import silent
from solvers.model import edits
from solvers.model.timeline_section import inspections_of, phases_of
from solvers.studies.random_history import history

FLIGHT = FOLDER / "three-phase-flight.sojourn"
ARCS = [(1, 2, "2λ"), (2, 1, "μ"), (2, 3, "λ"), (3, 2, "μ")]
INSPECTIONS = [
    {"every": "1 d", "first": "5 h", "moves": {2: {1: "c"}, 3: {1: "25 %", 2: 0.5}}},
    {"every": 72, "moves": {3: 1}},
]
PHASES = [
    {"name": "day", "duration": 16},
    {"duration": "8 h", "set": {"λ": "3λ", "mu": "90 h"}, "down": [2, 3]},
]


def pair(**timeline):
    plain = sojourn.from_arcs(ARCS, down=[3], parameters={"λ": 0.01, "μ": 0.02, "c": 0.6})
    return sojourn.changed(plain, **timeline)


def both():
    return pair(inspections=INSPECTIONS, phases=PHASES, repeat_phases=True)


def numbers(diagram, time=50, unit=1):
    found = sojourn.solve(diagram, [time / unit])
    return [found.unavailability, found.mttf * unit, found.at[0].unreliability, found.at[0].failures]


def test_the_flight_against_its_closed_form():
    # An engine survives each phase with these probabilities, and two must last through the landing.
    climb, cruise, landing = -20e-5 * 0.5, -1e-5 * 6, -5e-5 * 0.75

    def lost_two(exponent):
        q = -math.expm1(exponent)
        return 3 * q**2 * (1 - q) + q**3

    found = sojourn.mission(sojourn.load(FLIGHT))
    assert found.unreliability == pytest.approx(lost_two(climb + cruise + landing), rel=1e-12)
    assert found.phases[0].failure == pytest.approx(lost_two(climb), rel=1e-12)
    by_landing = found.phases[1].unreliability + found.phases[2].on_entry
    assert by_landing == pytest.approx(lost_two(climb + cruise), rel=1e-12)
    assert [(phase.name, phase.end) for phase in found.phases] == [
        ("climb", 0.5),
        ("cruise", 6.5),
        ("landing", 7.25),
    ]


def test_the_simulation_agrees():
    runs = sojourn.simulate(both(), 120, runs=20_000)
    solved = sojourn.solve(both(), runs.times).at
    for key in ("unavailability", "unreliability"):
        exact = np.array([getattr(instant, key) for instant in solved])
        assert (abs(getattr(runs, key).value - exact) <= 4 * np.sqrt(exact * (1 - exact) / 20_000)).all()


def test_one_long_history_agrees():
    events, spent = list(itertools.islice(history(both(), 3), 2500)), dict.fromkeys("123", 0.0)
    for event, following in itertools.pairwise(events):
        spent[event.state] += (following.t - event.t) / events[-1].t
    assert spent == pytest.approx(dict(sojourn.solve(both()).steady), abs=0.04)


STRUCTURES = {
    "series(A, B)": lambda a, b, c, d: a and d,
    "vote(2, 3*A)": lambda a, b, c, d: a + b + c >= 2,
    "parallel(series(A, B), series(A, A))": lambda a, b, c, d: (a and d) or (b and c),
}


@pytest.mark.parametrize("order", list(itertools.permutations(STRUCTURES, 2)), ids=" then ".join)
@pytest.mark.parametrize("drawn", [True, False])
def test_structures_against_enumeration(order, drawn):
    components = {"A": {"failure": 0.01}, "B": {"failure": 0.03}}
    model = sojourn.from_blocks("parallel(3*A, B)", components)
    model = sojourn.changed(model, phases=[{"duration": 10, "structure": text} for text in order])
    # Each unit fails in the first phase, in the second, or later.
    alive = 0
    for lives in itertools.product(range(3), repeat=4):
        kept = [math.exp(-10 * rate) for rate in (0.01, 0.01, 0.01, 0.03)]
        chance = math.prod(p**life * (1 - p if life < 2 else 1) for p, life in zip(kept, lives, strict=True))
        alive += chance * all(STRUCTURES[text](*(life > k for life in lives)) for k, text in enumerate(order))
    found = sojourn.mission(model if drawn else replace(model, states=(), arcs=()))
    assert found.reliability == pytest.approx(alive, rel=1e-12)


def test_units_stay_merged_where_the_phases_treat_them_alike():
    model = sojourn.from_blocks("vote(10, 40*A)", {"A": {"failure": 1e-3, "repair": 0.1}})
    phases = [{"duration": 5, "structure": "vote(38, 40*A)"}, {"duration": 5, "structure": "series(2*A)"}]
    assert sojourn.solve(sojourn.changed(model, phases=phases), only="mttf").states == 3 * 39


def test_failures_stop_while_a_phase_counts_the_system_as_down():
    model = sojourn.from_blocks("parallel(A, B)", {name: {"failure": 1, "repair": 4} for name in "AB"})
    series = sojourn.changed(model, phases=[{"duration": 1, "structure": "series(A, B)"}])
    assert sojourn.solve(series).availability == pytest.approx(4 / 6, rel=1e-12)


def test_phases_that_change_nothing_keep_the_tests_of_components():
    unit = {"failure": "500 FIT", "repair": "8 h", "detected": 0.9, "tests": [{"every": "1 y"}]}
    model = sojourn.from_blocks("parallel(2*A)", {"A": unit}, fail_while_down=True)
    phases = [{"duration": "5 mo"}, {"duration": "3 mo", "structure": "parallel(A, A)"}]
    phased = sojourn.changed(model, phases=phases, repeat_phases=True)
    assert numbers(phased, 13_000) == pytest.approx(numbers(model, 13_000), rel=1e-11)


def test_edits_and_files_keep_the_same_system():
    model, expected = both(), pytest.approx(numbers(both()), rel=1e-12)
    assert json.loads(model_text(model))["format"] == 2
    assert numbers(model_from_text(model_text(model).replace('"every"', '"Every"'))) == expected
    assert numbers(sojourn.changed(model, time_unit="min"), unit=1 / 60) == expected
    assert numbers(edits.rename_states(model, {"1": "2", "2": "worn"})) == expected
    assert numbers(edits.rename_parameter(edits.rename_parameter(model, "λ", "x"), "c", "k")) == expected
    fewer = edits.remove(model, ["2"])
    assert ([*inspections_of(fewer)[0].moves], phases_of(fewer)[1].down) == ([("3", "1", "25 %")], ("3",))


def test_a_parameter_may_have_values_in_the_phases_alone():
    model = sojourn.from_arcs([(1, 2, "x")], down=[2])
    model = sojourn.changed(model, phases=[{"duration": 2, "set": {"x": x}} for x in (1e-12, 3e-12)])
    found = sojourn.solve(model, [4])
    assert (found.at[0].unreliability, found.warnings) == (pytest.approx(8e-12, rel=1e-10), ())


@pytest.mark.parametrize(
    ("timeline", "message"),
    [
        ({"phases": [{"name": "x", "duration": 0}]}, "phase “x”: duration: the duration must be above 0"),
        ({"phases": [{"duration": 1, "down": [9]}]}, "phase 1: .*9"),
        (
            {"phases": [{"duration": 1, "set": {"nu": 1}}]},
            "phase 1: it sets ν, which the model does not have",
        ),
        ({"phases": [{"duration": 1, "set": {"mu": -1}}]}, "phase 1: arc 2 → 1: .*negative"),
        ({"phases": [{"duration": 1, "structure": "A"}]}, "the model has no blocks"),
        ({"phases": [{"name": "x"}]}, "entry 1 of “phases”: “duration” is missing"),
        ({"phases": [{"duration": 1}] * 201}, "phases: there may be at most 200"),
        (
            {"phases": [{"duration": 1, "set": {"c": 1}}], "inspections": INSPECTIONS},
            "an inspection or a test uses",
        ),
        ({"inspections": [{"every": 1, "moves": {3: {1: 0.6, 2: 0.6}}}]}, "state 3 sum to 1.2"),
        ({"inspections": [*INSPECTIONS, {"every": 1, "first": -1}]}, "inspection 3: first: .*negative"),
        ({"inspections": [{"every": 1, "moves": {3: {7: 0.6}}}]}, "inspection: .*7"),
    ],
)
def test_a_fault_is_named_with_its_place(timeline, message):
    with pytest.raises(sojourn.InputError, match=message):
        sojourn.solve(pair(**timeline))


def test_a_peak_and_a_crossing():
    # With no arc into it, state 1 decays at 1 and then at 3.
    model = sojourn.from_arcs([(1, 2, "x"), (2, 3, 2)], down=[3], parameters={"x": 1})
    model = sojourn.changed(model, phases=[{"duration": 5}, {"duration": 1, "set": {"x": 3}, "down": [1, 3]}])
    assert sojourn.peak(model, [2]).t == pytest.approx(math.log(2), rel=1e-11)
    assert sojourn.reaches(model, [1], math.exp(-11)).t == pytest.approx(7, rel=1e-11)
    jumped = sojourn.reaches(model, ["failed"], 0.99)
    assert (jumped.t, jumped.inspection) == (None, 5)


def test_a_crossing_after_many_cycles():
    model = sojourn.from_arcs([(1, 2, "x")], down=[2], parameters={"x": 0})
    phases = [{"duration": 3}, {"duration": 1, "set": {"x": "1e-6"}}]
    model = sojourn.changed(model, phases=phases, repeat_phases=True)
    worked = 1e6 * math.log(2)
    assert sojourn.reaches(model, [2], 0.5).t == pytest.approx(4 * (worked // 1) + 3 + worked % 1, rel=1e-11)


@pytest.mark.parametrize("share", [1, 0.9])
def test_the_maintenance_study_does_not_give_the_test_period_back(share):
    model = sojourn.from_arcs([(1, 2, 1e-3), (3, 1, 0.1)], down=[2])
    model = sojourn.changed(model, inspections=[{"every": 50, "moves": {2: {3: share}}}])
    assert periodicity_of(model, silent).every is None


def test_sweeps_goals_and_sensitivities_follow_the_phases():
    def flown(rate):
        model = sojourn.from_arcs([(1, 2, "λ")], down=[2], parameters={"λ": rate})
        return sojourn.changed(
            model, phases=[{"duration": 7, "set": {"λ": 0}}, {"duration": 1, "set": {"λ": "2λ"}}]
        )

    assert sojourn.sweep(flown(1), {"λ": [0.5, 0.25]}).mttf.tolist() == pytest.approx([8, 9])
    assert sojourn.seek(flown(1), "λ", "mttf", 12).value == pytest.approx(0.1)
    assert sojourn.sensitivities(flown(0.5)).elasticities[0].mttf == pytest.approx(-1 / 8)
    shares = sojourn.downtime(both())
    assert sum(each.probability for each in shares) == pytest.approx(sojourn.solve(both()).unavailability)


@pytest.mark.parametrize("study", TITLES)
def test_a_study_follows_the_timeline_or_says_that_it_does_not(study):
    settings = {
        "sweep": {"vary": "λ=0.01:0.02:2"},
        "seek": {"parameter": "λ", "target": "0.8"},
        "simulation": {"runs": 50},
    }
    if study in ("importance", "promise", "assumption"):
        with pytest.raises(sojourn.InputError, match=r"phases|block|law"):
            exhibit_of(study, both(), silent)
    elif study not in ("inspection", "periodicity"):
        timed, plain = (
            model.with_section("study", settings)
            for model in (both(), pair(phases=PHASES[:1], inspections=INSPECTIONS))
        )
        found = [exhibit_of(study, model, silent) for model in (timed, plain)]
        assert repr([found[0].summary, found[0].tables]) != repr([found[1].summary, found[1].tables])


def test_what_leaves_the_timeline_out_says_so(tmp_path):
    model = both()
    assert "leave out the phases" in sojourn.equations(model, "laplace").warnings[0]
    assert "Phases are left out" in sojourn.script(model)
    for suffix in ("tra", "drn", "sm", "csv", "xlsx", "graphml", "dot"):
        said = " ".join(sojourn.save(model, tmp_path / f"model.{suffix}"))
        assert "phases are left out" in said
        assert "inspections are left out" in said
    with pytest.raises(sojourn.InputError, match="phases"):
        sojourn.check(model, pair())


def test_the_commands_and_the_report(tmp_path, capsys):
    assert main(["equations", str(FLIGHT), "--phase", "Climb", "--kind", "mttf", "--json"]) == 0
    climbing = json.loads(capsys.readouterr().out)["mttf"]
    assert climbing == sojourn.equations(sojourn.in_phase(sojourn.load(FLIGHT), 1), "mttf")
    assert climbing != sojourn.equations(sojourn.in_phase(sojourn.load(FLIGHT), "cruise"), "mttf")
    assert main(["formula", str(FLIGHT)]) == 2
    assert "do not cover phases" in capsys.readouterr().err
    sojourn.report(sojourn.load(FLIGHT), tmp_path / "flight.html")
    assert "The first failure, by phase" in (tmp_path / "flight.html").read_text(encoding="utf-8")


def test_a_plot_marks_where_the_phases_begin():
    guides = phase_guides(chain_of(both()), 48)
    assert [(guide.x, guide.text) for guide in guides] == [
        (0, "day →"),
        (16, "Phase 2 →"),
        (24, ""),
        (40, ""),
    ]
