"""What the sections of one report share, each part worked out on first use."""

from dataclasses import dataclass, field

from app.reports.options import ReportOptions
from solvers.model.diagram import Diagram
from solvers.model.progress import Progress, silent


@dataclass
class Work:
    """The argument of a section's `write`.

    A section yields its own level-1 Heading, unnumbered, and then its blocks; it yields nothing when
    the model has nothing for it. An InputError that it raises becomes a remark after what it yielded.
    """

    diagram: Diagram
    options: ReportOptions = field(default_factory=ReportOptions)
    progress: Progress = silent
