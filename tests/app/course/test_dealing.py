from dataclasses import replace

import sojourn
from app.course.class_list import read_students
from app.course.course import write_course
from app.course.marking.older_table import older_table_flags
from app.course.marking.variant_check import Key
from app.time_unit_change import with_time_unit
from tests.app.course.pairs import TABLE, small_course
from tests.app.course.test_exercises import exercise


def test_a_deal_is_kept_and_moves_and_older_files_are_named(tmp_path):
    def hand_out(table, *students):
        write_course(small_course(table), tmp_path / "variants.csv")
        notes = sojourn.hand_out(tmp_path / "variants.csv", exercises=tmp_path / "out", students=students)
        return " ".join(notes), dict(read_students(tmp_path / "out" / "students.xlsx"))

    first = {"Al": "1.1", "Bo": "2.1", "Cy": "1.2", "Di": "1.1"}
    assert hand_out(TABLE, *first) == ("", first)
    assert hand_out(TABLE + "\n2;2;0,1;1", "Ed", *first) == ("", first | {"Ed": "2.2"})
    notes, dealt = hand_out(TABLE, "Al; 1.2", "Bo", "Cy", "Di", "Ed")
    assert dealt.items() >= {"Bo": "2.1", "Cy": "1.2", "Di": "1.1"}.items()
    assert "Al (1.1 → 1.2); Ed (2.2 → 1.1)." in notes
    assert notes.endswith("out: exercise-1.1 Al.sojourn; exercise-2.2 Ed.sojourn.")


def test_an_exercise_from_an_older_course_is_flagged():
    def flags(model, course):
        return older_table_flags(model, Key(course.model(course.variants[0]), course.variants[0]))

    model = exercise()
    assert not flags(with_time_unit(replace(model, parameters={"mu_A": "7"}), "day"), small_course())
    [flag] = flags(model, small_course(TABLE.replace("0,5", "0,4")))
    assert flag.endswith("μ_A 0.5 → 0.4") and "other blocks" in flags(model, small_course(s1="A"))[0]
