from dataclasses import replace

import pytest

import sojourn
from app.course.marking.feedback import feedback_page
from app.course.marking.marks import mark_class
from app.course.sources import Sources, load_course
from app.files.figures.figure import Curve
from app.reports.document import Picture
from solvers.model.edits import change_states, with_start, with_start_probabilities
from tests.homework import LIKE, LIKE_MARKS, UNLIKE, VALUES, spelt, work, write_course

NAMED = spelt(UNLIKE, λ_A="l1", μ_A="m1", λ_B="l2", μ_B="m2")
NAMED_VALUES = {"l1": "0.001", "m1": "0.02", "l2": "0.003", "m2": "0.05"}
NUMBERS = spelt(UNLIKE, **VALUES)
APART = spelt(UNLIKE, λ_B="λ_A", μ_B="μ_A")
# Two independent units in parallel; the MTTF is from the two equations of the operable states.
A = 1 - (1 / 21) * (3 / 53)
MTTF = (1 + 0.001 / 0.023 + 0.003 / 0.051) / (0.004 - 0.001 * 0.02 / 0.023 - 0.003 * 0.05 / 0.051)

RIGHT = {
    "as taught": work(),
    "other names": work(NAMED, values=NAMED_VALUES),
    "names exchanged": work(
        spelt(NAMED, l1="λ_B", m1="μ_B", l2="λ_A", m2="μ_A"),
        values={"λ_B": "0.001", "μ_B": "0.02", "λ_A": "0.003", "μ_A": "0.05"},
    ),
    "numbers": work(NUMBERS, values={}),
    "mean times": work(spelt(UNLIKE, μ_A="1/T", μ_B="20 h"), values={**VALUES, "T": "50"}),
    "days": replace(
        work(values={"λ_A": "0.024", "μ_A": "0.48", "λ_B": "0.072", "μ_B": "1.2"}), time_unit="day"
    ),
    "any start": with_start(work(), "operable"),
    "typed thirds": with_start_probabilities(work(), {"1": "0.333", "2": "0.333", "3": "0.334"}),
    "merged": work(LIKE, LIKE_MARKS, "2.1"),
    "apart": work(APART, "A1 A2, !A1 A2, A1 !A2, !A1 !A2", "2.1"),
    "apart from any start": with_start(work(APART, "A A, !A A, A !A, !A !A", "2.1"), "operable"),
    "run together": work(marks="AB, !AB, A!B, !A!B"),
    "overlines and Cyrillic": work(marks="А В, ĀВ, АB̄, ¬А ¬В"),
    "failed units alone": work(marks="all up, !A, !B, !A !B"),
    "working units alone": work(marks="A B, B, A, "),
    "own units": work(marks="Pump Fan, !Pump Fan, Pump !Fan, system down"),
    "words": work(marks="all up, A down, A works and B has failed, both A and B down"),
    "Russian words": work(marks="все исправны, отказал А, отказ B, два отказа"),
    "counts": work(LIKE, "OK, 1 failed, 2 failed", "2.1"),
    "letters": work(LIKE, "W S, W F, F F", "2.1"),
    "bits": work(marks="11, 01, 10, 00"),
    "typed answers": work(
        exercise={"answers": {"availability": f"{A:.6f}".replace(".", ","), "mttf": f"{MTTF:.0f} h"}}
    ),
}
WRONG = {
    "another variant": (work(variant="1.2"), "the rates are those of variant 1.1"),
    "another variant in numbers": (work(NUMBERS, variant="1.2", values={}), "those of variant 1.1"),
    "all seven": (work(values=dict.fromkeys(VALUES, "7")), "λ_A is 7, but variant 1.1 gives 0.001"),
    "sevens on the arcs": (
        work(spelt(UNLIKE, **dict.fromkeys(VALUES, "7"))),
        "take λ_A as 7, but variant 1.1 gives 0.001",
    ),
    "own name, wrong value": (work(NAMED, values=NAMED_VALUES | {"m2": "0.5"}), "m_2 is 0.5, but variant"),
    "no values": (work(values={}), "λ_A is empty"),
    "values exchanged": (work(values=VALUES | {"λ_A": "0.003", "λ_B": "0.001"}), "λ_A is 0.003"),
    "own names, wrong arc": (
        work(NAMED.replace("4 3 m1", "4 3 m2"), values=NAMED_VALUES),
        "4 → 3 has rate m_2; expected m_1",
    ),
    "nonsense": (work(marks="foo, bar, baz, qux"), "state 1 has the marking “foo”; expected “A B”"),
    "words exchanged": (work(marks="all up, B down, A down, both down"), "“B down”; expected “!A B”"),
    "a wrong count": (work(LIKE, "W S, F F, W F", "2.1"), "“F F”; expected “A !A”"),
    "nonsense with one word": (work(marks="ok, bar, baz, qux"), "state 2 has the marking “bar”"),
    "other units": (work(marks="X Y Z, !X Y Z, X !Y Z, !X !Y Z"), "state 1 has the marking"),
    "markings exchanged": (work(marks="A B, A !B, !A B, !A !B"), "“A !B”; expected “!A B”"),
    "markings alike": (work(marks="A B, A B, A B, A B"), "state 2 has the marking"),
    "a marking missing": (work(marks="A B, , A !B, !A !B"), "state 2 has no marking"),
    "no arcs": (replace(work(), arcs=()), "the diagram has no arcs"),
    "a third start": (with_start(work(), "2"), "the start is state 2"),
    "a blank rate": (work(UNLIKE.replace("4 3 μ_A", "4 3 ?")), "4 → 3"),
    "a typed number": (work(exercise={"answers": {"mttf": "12"}}), "MTTF is given as 12; expected"),
    "a blank answer": (work(exercise={"answers": {"availability": ""}}), "A is not given"),
}
COLD = LIKE.replace("2λ", "λ")
MISCONCEIVED = {
    "factor": (work(COLD, LIKE_MARKS, "2.1"), ("like units",)),
    "factor in numbers": (
        work("1 2 0.001; 2 1 0.02; 2 3 0.001; 3 2 0.04", LIKE_MARKS, "2.1"),
        ("like units",),
    ),
    "one crew for like units": (work(LIKE.replace("2μ", "μ"), LIKE_MARKS, "2.1"), ("one crew",)),
    "one crew for B first": (work(UNLIKE.removesuffix("; 4 3 μ_A")), ("one crew",)),
    "one shared crew": (
        work(spelt(UNLIKE, **{"4 2 μ_B": "4 2 μ_B/2", "4 3 μ_A": "4 3 μ_A/2"})),
        ("one crew",),
    ),
    "failing while down": (
        work(NAMED, variant="4.1", down="2 3 4", values=NAMED_VALUES),
        ("fails while down",),
    ),
    "hot spare": (work(LIKE, LIKE_MARKS, "3.1"), ("cold as hot",)),
    "two at once": (work(LIKE.replace("2μ", "μ"), LIKE_MARKS, "3.1"), ("cold as hot", "one crew")),
}
SLIP = UNLIKE.replace("4 3 μ_A", "4 3 μ_B")
OTHERS = {
    "slip": work(SLIP),
    "slip, own answers": work(
        COLD, LIKE_MARKS, "2.1", exercise={"answers": {"mttf": "22000", "availability": "0.5"}}
    ),
    "empty": sojourn.Diagram(sections={"report": {"variant": "1.1"}}),
    "unmarked": work(marks=",,,"),
    "vague": work(marks="normal, pump down, fan down, blackout"),
    "generated": replace(
        sojourn.from_blocks(
            "parallel(2*A)",
            {"A": {"failure": "λ_A", "repair": "μ_A"}},
            parameters={"λ_A": "0.001", "μ_A": "0.02"},
        ),
        sections={"report": {"variant": "2.1"}},
    ),
    "placed": change_states(work(author="Ann"), {i: {"x": 37.0 * int(i), "y": 5.0} for i in "1234"}),
    "moved": change_states(
        work(NAMED, author="Bob"), {i: {"x": 37.0 * int(i) + 9, "y": 80.0} for i in "1234"}
    ),
    "no variant": work(variant=""),
    "unknown variant": work(variant="9.9"),
}


@pytest.fixture(scope="module")
def course(tmp_path_factory):
    return write_course(tmp_path_factory.mktemp("course"))


@pytest.fixture(scope="module")
def grades(course, tmp_path_factory):
    folder = tmp_path_factory.mktemp("work")
    pairs = {name: drawn for name, (drawn, _) in (WRONG | MISCONCEIVED).items()}
    for name, drawn in (RIGHT | pairs | OTHERS).items():
        sojourn.save(drawn, folder / f"{name}.sojourn")
    return {grade.file.removesuffix(".sojourn"): grade for grade in sojourn.grade(folder, course)}


@pytest.mark.parametrize("name", RIGHT)
def test_what_is_right(grades, name):
    assert (grades[name].findings, grades[name].verdict, grades[name].score) == ((), "right", 1)


@pytest.mark.parametrize("name", WRONG)
def test_what_differs(grades, name):
    assert grades[name].verdict == "differs" and grades[name].score < 1
    assert WRONG[name][1] in "\n".join(grades[name].findings)
    assert grades[name].misconceptions == ()


@pytest.mark.parametrize("name", MISCONCEIVED)
def test_a_misconception_is_named_and_is_one_fault(grades, name):
    keys = MISCONCEIVED[name][1]
    assert grades[name].misconceptions == keys
    assert grades[name].points["diagram"] == pytest.approx(4 - 0.8 * len(keys))


def test_later_steps_follow_from_the_students_diagram(grades, course, tmp_path):
    assert grades["slip"].score == pytest.approx(0.92)
    # With the factor lost, the MTTF is (2λ + μ)/λ² = 22000 h.
    typed = grades["slip, own answers"]
    assert (typed.points["mttf"], typed.points["availability"]) == (1, 0)
    assert grades["all seven"].score == grades["sevens on the arcs"].score == 0.1
    sojourn.save(OTHERS["slip"], tmp_path / "a.sojourn")
    [strict] = sojourn.grade(tmp_path, course, points={"a": 10, "second_start": 0}, follow_through=0)
    # A repair out of the down state does not bear on the MTTF, which is thus right as it stands.
    assert strict.points == {"diagram": 8, "equations": 0, "plot": 0, "availability": 0, "mttf": 1}
    assert strict.score == pytest.approx(9 / 14, abs=1e-6)


def test_flags_change_no_score(grades):
    assert (grades["empty"].verdict, grades["empty"].score) == ("not drawn", 0)
    assert grades["empty"].flags == ("nothing is drawn",)
    assert (grades["generated"].flags, grades["generated"].score) == (
        ("the diagram is just as it was generated",),
        1,
    )
    assert (grades["placed"].flags, grades["placed"].score) == (("the same drawing as moved.sojourn",), 1)
    assert (grades["unmarked"].flags, grades["unmarked"].score) == (("the states have no markings",), 1)
    assert (grades["vague"].verdict, grades["vague"].flags[0]) == (
        "right",
        "markings in words were not checked, in the states 1, 2, 3, 4",
    )


def test_a_variant_is_never_guessed(grades):
    assert grades["no variant"].verdict == grades["unknown variant"].verdict == "unreadable"
    assert grades["unknown variant"].findings == ("the table has no variant “9.9”",)


def test_feedback_lights_the_faulty_arc_and_names_nobody_else(course, tmp_path):
    for name in ("ann", "bob"):
        sojourn.save(OTHERS["slip"], tmp_path / f"{name}.sojourn")
    marked = mark_class(tmp_path, load_course(Sources(course)).course)
    page = feedback_page(marked.marks[0], marked.tasks)
    [picture] = [block for block in page.blocks if isinstance(block, Picture)]
    curves = [shape for shape in picture.figure.shapes if isinstance(shape, Curve)]
    [glow] = [curve for curve in curves if curve.pen.width > 5]
    assert glow.points == curves[1 + 7].points
    assert "bob" in marked.marks[0].flags[0] and "bob" not in repr(page)


def test_only_what_explains_the_drawing_is_named(course, tmp_path):
    rates = {"A": {"failure": "λ_A", "repair": "μ_A", "standby": "λ_A/5"}}
    sojourn.save(sojourn.from_blocks("standby(2*A)", rates), scheme := tmp_path / "warm.sojourn")
    sojourn.save(work(COLD.replace("2μ", "μ"), LIKE_MARKS, "3.1"), tmp_path / "a.sojourn")
    [grade] = sojourn.grade(tmp_path / "a.sojourn", course, schemes={3: scheme})
    assert grade.misconceptions == ("spare as cold", "one crew")
    assert grade.findings[1].startswith("either one repair crew") and "; or the factor" in grade.findings[1]


def test_feedback_gives_the_right_numbers_and_explains_the_loss(course, tmp_path):
    values = {"l1": "0.002", "m1": "0.03", "l2": "0.007", "m2": "0.09"}
    sojourn.save(work(NAMED, values=values), tmp_path / "a.sojourn")
    marked = mark_class(tmp_path, load_course(Sources(course)).course)
    page = repr(feedback_page(marked.marks[0], marked.tasks))
    assert f"{A:.6f}" in page and f"{MTTF:.6g} h" in page and "l_2" not in page.split("Findings")[1]
    assert "earns 20% of its points" in page and "keeps only 40%" in page


def test_a_scheme_whose_values_would_go_unchecked_is_not_marked(course, tmp_path):
    timed = work(UNLIKE.replace("2 1 μ_A", "2 1 fixed(1/μ_A)"))
    sojourn.save(timed, tmp_path / "scheme.sojourn")
    sojourn.save(timed, tmp_path / "a.sojourn")
    [grade] = sojourn.grade(tmp_path, course, schemes={1: tmp_path / "scheme.sojourn"})
    assert grade.verdict == "unreadable" and "cannot be marked" in grade.findings[0]
