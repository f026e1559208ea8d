"""The first page: the target, the measures, and every doubt about them."""

from collections.abc import Iterator

from app.reports.document import Block, Heading, Paragraph
from app.reports.exhibit_blocks import LOW_CHART, exhibit_blocks
from app.reports.report_data import ReportData
from app.reports.sections import answers, verdict
from app.reports.target import goal_of
from app.studies.catalogue import TITLES, exhibit_of, is_reported
from app.studies.settings import with_settings
from solvers.common.errors import InputError
from solvers.common.translation import tr
from solvers.safety.bands import named_level

_MOST_ROWS = 12


def write(data: ReportData) -> Iterator[Block]:
    yield Heading(tr("Results"))
    try:
        target = data.target or goal_of(data.diagram)
        yield from verdict.write(data, target) if target else [Paragraph(tr("No target is set."))]
    except InputError as error:
        yield from data.left_out(error)
    if data.numbers:
        yield answers.measures(data, data.numbers, tr("The results"))
    yield from data.doubts
    if data.numbers:
        yield from answers.method(data.numbers)


def safety(data: ReportData) -> Iterator[Block]:
    """With tests, this study is the result. A target for the unavailability is its target too."""
    if not (data.diagram.has_tests and data.numbers and is_reported("safety", data.diagram)):
        return
    yield Heading(tr(TITLES["safety"]))
    diagram, target = data.diagram, data.target
    if target and target.measure != "mttf":
        typed = data.options.target if named_level(data.options.target) else repr(target.limit)
        diagram = with_settings(diagram, "safety", target=typed)
    yield from exhibit_blocks(data, exhibit_of("safety", diagram, data.progress), _MOST_ROWS, LOW_CHART)
