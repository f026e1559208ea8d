"""How columns were read and matched, in words for the user to check."""

from app.course.columns import How, Match
from app.course.plain_table import column_heading
from app.course.variants import Column, exact_text
from solvers.model.translation import tr


def column_text(column: Column) -> str:
    """Its letters, its name and unit, and any scale: `D: λ_A, 1/h (cells × 0.0001)`."""
    text = f"{column.letters}: {column_heading(column)}" if column.letters else column_heading(column)
    if column.scale == 1:
        return text
    return tr("{column} (cells × {scale})", column=text, scale=exact_text(column.scale))


def match_text(match: Match) -> str:
    if match.column is None:
        return tr(match.how.value)
    text = tr("column {column}", column=column_text(match.column))
    return text if match.how is How.NAME else f"{text} ({tr(match.how.value)})"
