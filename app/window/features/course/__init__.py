"""Variants, exercises and checking, for students and for instructors."""

from app.window.feature import Command, Feature, Menu, Panel, Place, deferred
from solvers.common.translation import translatable
from solvers.model.diagram import Diagram
from solvers.model.exercise_section import exercise_of


def _is_exercise(diagram: Diagram) -> bool:
    return exercise_of(diagram) is not None


FEATURE = Feature(
    commands=(
        Command(
            "take_variant",
            translatable("Take a variant…"),
            Menu.COURSE,
            deferred("app.window.features.course.variant_dialog:ask_for_variant"),
            order=10,
        ),
    ),
    panels=(
        Panel(
            "exercise",
            translatable("Exercise"),
            Place.SIDE,
            deferred("app.window.features.course.exercise_panels:ExercisePanel"),
            menu=None,
            offered=_is_exercise,
            leads=_is_exercise,
            order=2,
        ),
        Panel(
            "answers",
            translatable("Answers and hints"),
            Place.RESULT,
            deferred("app.window.features.course.exercise_panels:AnswersPanel"),
            menu=None,
            offered=_is_exercise,
            leads=_is_exercise,
            order=3,
        ),
        Panel(
            "check",
            translatable("Check"),
            Place.RESULT,
            deferred("app.window.features.course.check_panels:CheckPanel"),
            menu=Menu.COURSE,
            order=80,
        ),
        Panel(
            "course",
            translatable("Answers, sheets and keys"),
            Place.PAGE,
            deferred("app.window.features.course.course_page:CoursePage"),
            menu=Menu.COURSE,
            order=81,
        ),
        Panel(
            "marking",
            translatable("Check a folder"),
            Place.PAGE,
            deferred("app.window.features.course.marking_page:MarkingPage"),
            menu=Menu.COURSE,
            order=82,
        ),
    ),
)
