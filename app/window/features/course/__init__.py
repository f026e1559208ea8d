"""Variants and checking, for students and for instructors."""

from app.window.feature import Command, Feature, Menu, Panel, Place, deferred
from solvers.common.translation import translatable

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
