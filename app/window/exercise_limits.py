"""What an exercise keeps from the student. Only what is listed is open, so a new panel gives nothing away."""

from app.window.results import Results
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.model.diagram import Diagram
from solvers.model.exercise_section import exercise_of

# Panels and the features' commands, by key. These would draw the answer, or hold the drawing against it.
_NEVER = frozenset({"blocks", "inside", "generate", "check", "course", "marking", "take_variant"})
# These show nothing that is solved, or show only the document's results, which are then withheld.
_WHILE_HIDDEN = frozenset(
    {"exercise", "answers", "diagram", "model", "equations", "states", "arcs", "matrix"}
    | {"numbers", "by_state", "plot", "paste_table"}
)


def hides_results(diagram: Diagram) -> bool:
    return (exercise := exercise_of(diagram)) is not None and exercise.hides_results


def why_closed(diagram: Diagram, key: str) -> str:
    """Empty for a panel or a command that is open."""
    if (exercise := exercise_of(diagram)) is None or (key == "generate" and exercise.choices.generate):
        return ""
    if key in _NEVER:
        return tr("This is not offered in an exercise.")
    return _hidden() if hides_results(diagram) and key not in _WHILE_HIDDEN else ""


def withheld_results(diagram: Diagram, progress: Progress, *_: object) -> Results:
    """The problems of the drawing, with nothing solved."""
    from solvers.problems import problems

    found = problems(diagram, None, progress)
    # The list of problems lies behind the task, so the first that blocks is told with the numbers.
    blocking = [problem.message for problem in found if problem.blocking and diagram.arcs]
    return Results(found, obstacle="\n".join([*blocking[:1], _hidden()]))


def _hidden() -> str:
    return tr("The results are hidden until you have typed all your own answers, under Answers and hints.")
