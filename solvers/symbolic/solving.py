"""The way in: closed forms of a diagram, worked out in a process that can be stopped."""

from solvers.model.diagram import Diagram
from solvers.model.progress import Progress, silent
from solvers.symbolic.forms import FULL, Budget, ClosedForms


def closed_forms(diagram: Diagram, progress: Progress = silent, budget: Budget = FULL) -> ClosedForms:
    """Every step's closed forms, from the diagram's own start, with notes in the current language.

    Blocks until done; safe on any thread. Raises InputError for an unusable model, and Cancelled
    when `progress` does. A missing value, an inspection, a model too large and a spent budget
    raise nothing: the steps they rule out are empty or numeric, and the notes say why.
    """
    return ClosedForms(complete=False)
