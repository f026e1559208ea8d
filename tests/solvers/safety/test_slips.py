"""What an engineer leaves out or mistypes must not pass for a good SIL or a safe phase."""

from dataclasses import replace

import pytest

import sojourn
from app.files.model_file import model_from_text, model_text
from app.studies.catalogue import exhibit_of
from app.studies.exhibit import entry_text
from app.studies.settings import with_settings
from app.window.features.blocks.regeneration import regenerated, with_new_blocks
from solvers.blocks.component_values import Typed, with_typed_values
from solvers.blocks.section_edits import with_structure, without_components
from solvers.blocks.structure import parse_structure
from solvers.common.progress import silent
from solvers.model.diagram import Diagram
from solvers.model.edits import change_states, remove
from solvers.model.slips import with_dismissed
from solvers.model.timeline_section import phases_of
from solvers.problems import problems
from tests.models import diagram

PT = {"failure": "120 FIT", "mttr": "8 h", "tests": [{"every": "12 month"}]}
XV = {"failure": "3000 FIT", "mttr": "48 h"}


def loop(structure="series(PT, XV)", **valve):
    section = {"structure": structure, "components": {"PT": PT, "XV": XV | valve}, "fail_while_down": True}
    return Diagram(sections={"blocks": section})


def said(model):
    return [problem.message for problem in problems(model)]


def test_an_undetected_rate_with_no_test_is_kept_and_doubted_beside_the_band():
    typed = with_typed_values(loop(), [Typed("XV", "undetected_rate", "3000 FIT")])
    reopened = model_from_text(model_text(regenerated(typed)))
    [warning] = said(reopened)
    assert "no test period" in warning and "(λDU) of XV" in warning
    assert list(exhibit_of("safety", reopened, silent).warnings) == [warning]
    assert said(with_typed_values(typed, [Typed("XV", "test1_every", "1 y")])) == []
    assert said(loop(detected="100 %")) == []


def test_the_study_names_a_component_with_no_test():
    assert said(loop()) == []
    [warning] = sojourn.safety(loop()).warnings
    assert "every failure of XV counts as found at once" in warning


@pytest.mark.parametrize("structure", ["series(PT, XV)", "series(PT, parallel(2*XV))"])
def test_markings_with_hidden_failures_are_read(structure):
    drawn = regenerated(loop(structure, tests=[{"every": "3 mo", "finds": "60 %"}, {"every": "1 y"}]))
    assert said(drawn) == []
    twice = change_states(drawn, {"3": {"label": drawn.state("2").label}})
    assert "states 2 and 3 have the same marking" in said(twice)


@pytest.mark.parametrize(
    ("valve", "warning"),
    [
        ({"tests": [{"every": "36"}]}, "36 has no unit, and is read as 36 h; is it 36 month?"),
        ({"tests": [{"every": "1 y", "first": 6}]}, "6 has no unit, and is read as 6 h"),
        ({"failure": "1500"}, "1500 has no unit, and is read as 1500/h; is it 1500 FIT?"),
        ({"failure": "1.2e11 FIT", "tests": [{"every": "1 y"}]}, "XV fails over 100 times in a test period"),
        ({"failure": "1e-4", "tests": [{"every": 730}]}, ""),
    ],
)
def test_a_forgotten_unit_is_doubted(valve, warning):
    model = loop(**valve)
    found = problems(model)
    assert [warning in problem.message for problem in found] == [True] * bool(warning)
    for problem in found:
        assert problem.message in sojourn.safety(model).warnings
        assert said(with_dismissed(model, problem)) == []


def test_the_verdict_names_its_measure_and_the_tests():
    model = loop(failure="200 FIT", tests=[{"every": "3 mo", "finds": "60 %"}, {"every": "1 y"}])
    shown = exhibit_of("safety", with_settings(model, "safety", target="SIL 3"), silent)
    text = " ".join(map(entry_text, shown.summary))
    # PFDavg is near (120·4380 + 120·1095 + 80·4380)·10⁻⁹ = 1.0·10⁻³, and PFH is 3.2·10⁻⁷.
    wanted = "By PFDavg, the present periods miss SIL 3", "XV (test 1) — ", "PT, XV (test 2) — ", "leaves out"
    assert [words for words in wanted if words not in text] == []


def phased(down, arcs="", failed="3 4"):
    drawn = diagram(f"1 2 3; 2 3 2; 3 4 1; 2 1 9; 3 2 9; 4 3 9{arcs}", down=failed)
    return drawn.with_section("phases", [{"duration": 1, "down": down.split()}, {"duration": 2}])


@pytest.mark.parametrize(
    ("model", "states"),
    [
        (phased("4"), None),
        (phased("2 3 4"), None),
        (phased("3"), ("4",)),
        (phased("2 4"), ("3",)),
        (phased("3 4", "; 1 5 1; 5 1 1", "3 4 5"), ("5",)),
        (remove(phased("4"), ["4"]), ()),
    ],
)
def test_a_phase_that_overlooks_a_failed_state_is_doubted(model, states):
    found = problems(model)
    assert [problem.states for problem in found] == ([] if states is None else [states])
    assert all(said(with_dismissed(model, problem)) == [] for problem in found)


def pair(**phase):
    unit = {"failure": "1e-3", "repair": "0.1"}
    section = {"structure": "parallel(A, B)", "components": {"A": unit, "B": unit}}
    drawn = regenerated(Diagram(sections={"blocks": section}))
    return replace(drawn, sections={**drawn.sections, "phases": [{"duration": 1} | phase, {"duration": 1}]})


@pytest.mark.parametrize("structure", ["parallel(2*A, B)", "parallel(A, B, C)"])
def test_a_phase_that_needs_a_unit_needs_it_after_the_blocks_change(structure):
    model = pair(down=["3", "4"])
    changed = with_new_blocks(model, with_structure(model, parse_structure(structure)))
    assert list(phases_of(changed)[0].down) == [state.id for state in changed.states if "!B" in state.label]


def test_a_component_that_a_phase_uses_stays():
    with pytest.raises(sojourn.InputError, match="phase 1 uses A"):
        without_components(pair(structure="series(A, B)"), ["A"])


@pytest.mark.parametrize(
    ("text", "meant"), [("2oo3(PT)", "vote(2, 3*PT)"), ("series(1oo2(A, B))", "vote(1, …)")]
)
def test_a_vote_in_the_standard_s_spelling_is_answered_with_ours(text, meant):
    with pytest.raises(sojourn.InputError) as refusal:
        parse_structure(text)
    assert str(refusal.value).endswith(meant)


def test_a_bare_per_cent_is_answered_with_its_sign():
    with pytest.raises(sojourn.InputError, match="write 5 %"):
        with_typed_values(loop(), [Typed("XV", "common_cause", "5")])
