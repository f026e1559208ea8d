"""An exercise that was handed out before the course was corrected."""

from contextlib import suppress
from math import isclose

from app.course.exercises import given_statement
from app.course.marking.variant_check import Key, in_unit_of
from solvers.blocks.section import blocks_of
from solvers.common.errors import InputError, excerpt
from solvers.common.translation import tr
from solvers.expressions.names import display_name
from solvers.model.diagram import Diagram
from solvers.model.exercise_section import exercise_of
from solvers.notation.numbers import number_text
from solvers.studies.equivalence.by_value import value_in


def older_table_flags(drawn: Diagram, key: Key) -> list[str]:
    """By what the file says was given, which the student's own edits in the window leave alone."""
    exercise, flags = exercise_of(drawn), list[str]()
    if exercise is None or f"{exercise.scheme}.{exercise.variant}" != key.variant.key:
        return flags
    with suppress(InputError):  # A damaged section tells nothing of its table.
        statement = given_statement(drawn)
        given, changes = in_unit_of(statement.model, key), []
        for name in map(display_name, statement.powers):
            old, new = value_in(given, name), value_in(key.reference, name)
            if old is not None and new is not None and not isclose(old, new, rel_tol=1e-12):
                changes.append(f"{name} {number_text(old, 9)} → {number_text(new, 9)}")
        if changes:
            words = tr(
                "the exercise was set from an older table, and is marked by the present one: {changes}"
            )
            flags.append(words.format(changes=excerpt("; ".join(changes), 300)))
        has_blocks = statement.has_blocks and key.model.sections.get("blocks") is not None
        if has_blocks and blocks_of(statement.model).structure != blocks_of(key.model).structure:
            flags.append(tr("the exercise was set with other blocks than its scheme has"))
    return flags
