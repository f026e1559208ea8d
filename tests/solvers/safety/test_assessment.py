import json

import pytest

import sojourn
from app.cli.main import main
from app.files.examples import FOLDER
from app.studies.catalogue import exhibit_of
from app.studies.exhibit import entry_text
from app.window.features.blocks.regeneration import regenerated, with_new_blocks
from solvers.blocks.section_edits import with_settings
from solvers.blocks.tested_drawing import drawn_inspections, made_by_tests
from solvers.common.progress import silent
from solvers.model.diagram import Diagram
from solvers.safety.bands import level_by_pfd, level_by_pfh
from solvers.studies.inspection_period import with_period

CHANNEL = {"mttr": "8 h", "detected": "0.9", "common_cause": "0.02", "common_cause_detected": "0.01"}
PARTIAL = {
    "detected": "0",
    "common_cause": "0.1",
    "tests": [{"every": "1 y", "finds": 0.9}, {"every": "10 y"}],
}


def model(structure, parameters=None, **components):
    units = {name: CHANNEL | {"tests": [{"every": "1 y"}]} | own for name, own in components.items()}
    section = {"structure": structure, "components": units, "fail_while_down": True}
    return Diagram(parameters=parameters or {}, sections={"blocks": section})


@pytest.mark.parametrize(
    ("structure", "unit", "name", "printed"),
    [
        ("A", {"failure": "5e-7"}, "1oo1", "2.2e-04"),
        ("parallel(2*A)", {"failure": "5e-7"}, "1oo2", "4.5e-06"),
        ("vote(2, 3*A)", {"failure": "2.5e-6"}, "2oo3", "2.7e-05"),
        ("parallel(A, A)", {"failure": "5e-6", **PARTIAL}, "1oo2", "6.0e-03"),
    ],
)
def test_the_simplified_formulas_give_the_digits_of_the_standards_tables(structure, unit, name, printed):
    [only] = sojourn.safety(model(structure, A=unit)).subsystems
    assert (only.architecture, f"{only.simplified_pfd:.1e}") == (name, printed)
    assert only.pfd == pytest.approx(float(printed), rel=0.07)


@pytest.mark.parametrize("structure", ["A", "series(2*A)", "parallel(2*A)", "vote(2, 3*A)", "parallel(3*A)"])
def test_the_formulas_tend_to_the_exact_values_for_rare_failures(structure):
    unit = {"failure": "1e-9", "mttr": None, "detected": "0", "common_cause": "0"}
    [only] = sojourn.safety(model(structure, A=unit)).subsystems
    assert (only.simplified_pfd, only.simplified_pfh) == pytest.approx((only.pfd, only.pfh), rel=1e-4, abs=0)


def test_a_band_excludes_its_upper_end():
    assert [level_by_pfd(p) for p in (0.1, 0.099, 1e-3, 9.9e-4, 1e-9, 0)] == [0, 1, 2, 3, 4, 4]
    assert [level_by_pfh(p) for p in (1e-5, 9e-6, 9e-8, 1e-12)] == [0, 1, 3, 4]


def test_the_longest_periods_keep_their_proportions_and_just_meet_the_band():
    loop = model("series(A, 2*B)", A={"failure": "1e-6"}, B={"failure": "1e-7", **PARTIAL})
    found = sojourn.longest_period(loop, "SIL 3")
    typed = {"tests": [{"every": found.period, "finds": 0.9}, {"every": 10 * found.period}]}
    again = with_period(loop, repr(found.period))
    assert sojourn.solve(again).unavailability == pytest.approx(1e-3, rel=1e-9)
    periods = [float(test["every"]) for test in again.components["B"]["tests"]]
    assert periods == pytest.approx([test["every"] for test in typed["tests"]])
    first, second = sojourn.safety(loop).subsystems
    # A common cause fails both units of B as one event: (2 − β)λ.
    assert (first.pfd, second.pfd) == pytest.approx((1e-6 * 446, 1.9e-7 * 8330), rel=0.01)
    assert first.share + second.share == pytest.approx(1)


def test_one_period_among_several_is_neither_sought_nor_differentiated():
    loop = model(
        "series(A, B)", {"T": "1 y"}, A={"failure": "1e-6", "tests": [{"every": "T"}]}, B={"failure": "1e-6"}
    )
    with pytest.raises(sojourn.InputError, match="no common multiple"):
        sojourn.seek(loop, "T", "unavailability", "SIL 3")
    assert any("no common multiple: T" in text for text in sojourn.sensitivities(loop).warnings)


def test_the_study_shades_the_bands_and_claims_no_certification():
    shown = exhibit_of("safety", sojourn.load(FOLDER / "sil-one-of-two.sojourn"), silent)
    said = " ".join(map(entry_text, shown.summary))
    assert all(words in said for words in ("band of SIL 4", "Longest period for SIL 3", "no certification"))
    [chart] = shown.charts
    assert chart.log_y and [(zone.text, zone.high) for zone in chart.zones][2] == ("SIL 3", 1e-3)


def test_inspect_gives_the_bands_and_the_subsystems(capsys):
    main(["inspect", str(FOLDER / "sil-two-of-three.sojourn"), "--json", "--every", "1 y"])
    found = json.loads(capsys.readouterr().out)
    assert (found["sil"], found["sil_by_pfh"], found["every"], found["target"]) == (4, 4, 8760, 1e-3)
    assert found["subsystems"][0]["pfh"] == found["pfh"] == pytest.approx(6.6e-9, rel=0.01)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["importance"], "not found for blocks with tests"),
        (["formula"], "do not cover"),
        (["promise", "--period", "10", "--allowed", "1"], "cannot be computed"),
        (["convert", "out.drn"], "tests are left out"),
        (["convert", "out.csv"], "tests are left out"),
    ],
)
def test_what_cannot_follow_the_tests_of_undrawn_blocks_says_so(
    arguments, words, tmp_path, capsys, monkeypatch
):
    monkeypatch.chdir(tmp_path)
    units = {name: {"failure": "1e-6"} for name in "ABCDEF"}
    sojourn.save(model("series(A, B, C, D, E, F)", **units), "m.sojourn")
    main([arguments[0], "m.sojourn", *arguments[1:]])
    assert words in "".join(capsys.readouterr())


def test_regeneration_keeps_drawn_inspections_apart_from_those_of_tests():
    drawn = regenerated(model("A", A={"failure": "1e-6"}))
    hidden = next(state.id for state in drawn.states if state.label == "!A?")
    own = {"every": "100", "moves": {hidden: {"1": "0.5"}}}
    drawn = drawn.with_section("inspections", [*made_by_tests(drawn), own])
    pair = with_new_blocks(drawn, with_settings(drawn, structure="parallel(2*A)"))
    [kept], [made] = drawn_inspections(pair), made_by_tests(pair)
    assert {pair.state(state).label: move for state, move in kept["moves"].items()} == {"A !A?": {"1": "0.5"}}
    assert len(made["moves"]) == 3
