"""Remarks: what was assumed or left out when a file was read or written."""

from collections.abc import Callable, Iterator
from enum import Flag, auto

from solvers.common.errors import excerpt
from solvers.common.translation import tr
from solvers.model.diagram import Diagram
from solvers.model.section_values import TIMELINE_KEYS

Tell = Callable[[str], None]


class Part(Flag):
    """The parts of a model, beyond its states and arcs, that a format may have no place for."""

    NONE = 0
    INSPECTION = auto()
    NOTES = auto()
    SECTIONS = auto()
    ALL = INSPECTION | NOTES | SECTIONS


def logged(remark: str) -> None:
    """With logging not set up, this is a line on standard error."""
    import logging

    logging.getLogger("sojourn").warning(remark)


def left_out(diagram: Diagram, parts: Part) -> Iterator[str]:
    """A remark for each of these parts that the model has."""
    if diagram.inspection and Part.INSPECTION in parts:
        yield tr("The inspection is left out: the file describes the system as if it were never inspected.")
    # No other format has a place for these.
    if diagram.sections.get("inspections") and parts & (Part.INSPECTION | Part.SECTIONS):
        yield tr("The inspections are left out: the file describes the system as if it were never inspected.")
    elif diagram.has_tests and not diagram.states and parts & (Part.INSPECTION | Part.SECTIONS):
        yield tr("The tests are left out: the file describes the system as if it were never tested.")
    if diagram.has_phases and parts & (Part.INSPECTION | Part.SECTIONS):
        yield tr("The phases are left out: the file has the model's own values and failed states.")
    if diagram.notes and Part.NOTES in parts:
        yield tr("The notes on the canvas are left out.")
    keys = [key for key in diagram.sections if key not in TIMELINE_KEYS]
    if keys and Part.SECTIONS in parts:
        yield tr("These parts of the model are left out: {keys}.", keys=excerpt(", ".join(keys)))
