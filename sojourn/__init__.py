"""Availability and MTTF of repairable systems, from their state diagrams.

Only the names here are public. Importing them loads no Qt.
"""

from app.library.course import hand_out
from app.library.models import changed, from_arcs, from_blocks, from_networkx, in_phase, load, save
from app.library.results import equations, formulas, rate_matrix, report, script, solve
from app.library.studies import (
    assumption,
    check,
    compare,
    downtime,
    element_diagram,
    grade,
    importance,
    longest_period,
    mission,
    peak,
    promise,
    reaches,
    residual_life,
    safety,
    seek,
    sensitivities,
    simulate,
    sweep,
)
from solvers.common.errors import InputError
from solvers.model.diagram import Diagram
from solvers.solution import Solution

__all__ = [
    "Diagram",
    "InputError",
    "Solution",
    "assumption",
    "changed",
    "check",
    "compare",
    "downtime",
    "element_diagram",
    "equations",
    "formulas",
    "from_arcs",
    "from_blocks",
    "from_networkx",
    "grade",
    "hand_out",
    "importance",
    "in_phase",
    "load",
    "longest_period",
    "mission",
    "peak",
    "promise",
    "rate_matrix",
    "reaches",
    "report",
    "residual_life",
    "safety",
    "save",
    "script",
    "seek",
    "sensitivities",
    "simulate",
    "solve",
    "sweep",
]
