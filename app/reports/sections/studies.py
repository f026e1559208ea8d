"""The studies that are set up in the model."""

from collections.abc import Iterator

from app.reports.document import Block, Heading
from app.reports.exhibit_blocks import exhibit_blocks
from app.reports.options import has_section
from app.reports.report_data import ReportData
from app.studies import comparison
from app.studies.catalogue import TITLES, exhibit_of, is_reported
from app.studies.exhibit import Exhibit
from app.studies.settings import studies_of
from solvers.common.errors import InputError
from solvers.common.translation import tr

_MOST_ROWS = 40
_OWN_SECTIONS = {"compare": "comparison", "importance": "importance"}


def write(data: ReportData) -> Iterator[Block]:
    studies_of(data.diagram).checked()
    studies = [study for study in TITLES if data.diagram.has_chain and _belongs(study, data)]
    if studies:
        yield Heading(tr("Studies"))
    for study in studies:
        yield Heading(tr(TITLES[study]), 2)
        try:
            yield from exhibit_blocks(data, _exhibit(study, data), _MOST_ROWS)
        except InputError as error:
            yield from data.left_out(error)


def _belongs(study: str, data: ReportData) -> bool:
    """A study with a section of its own stands there, and in a review it goes when that is switched off."""
    options, section = data.options, _OWN_SECTIONS.get(study)
    if study == "safety" and options.is_review and data.diagram.has_tests:
        return False
    if section and has_section(data.diagram, section, options):
        unasked = options.is_review and "studies" not in options.added
        if options.holds(section) or unasked:
            return False
    return is_reported(study, data.diagram) or (study == "compare" and bool(options.others))


def _exhibit(study: str, data: ReportData) -> Exhibit:
    if study == "compare":
        return comparison.exhibit(data.diagram, data.progress, data.options.others)
    return exhibit_of(study, data.diagram, data.progress)
