"""A model with a list of components put into its blocks."""

from app.files.components.component_list import ComponentList, remark
from solvers.blocks.component_values import own_symbol
from solvers.blocks.section import blocks_of
from solvers.blocks.section_edits import (
    with_first_tests,
    with_listed_components,
    with_units_in_series,
    written_structure,
)
from solvers.blocks.structure import parse_structure, unit_counts
from solvers.common.translation import tr
from solvers.model.diagram import Diagram
from solvers.model.section_values import COMPONENT_VALUES


def has_structure(diagram: Diagram) -> bool:
    return bool(written_structure(diagram).strip())


def listed_model(diagram: Diagram, found: ComponentList, in_series: bool) -> tuple[Diagram, list[str]]:
    """The model, and what there is to say of it. Components that it has take the listed values.

    With `in_series`, the units that the structure does not mention are put in series with it.
    """
    old = diagram.components
    used = unit_counts(parse_structure(written_structure(diagram), old)) if has_structure(diagram) else {}
    lacking = {name: count for name, count in found.counts.items() if name not in used}
    drawn = {name for name, entry in old.items() if entry.get("diagram") is not None}
    values = [value for value in found.values if value.name not in drawn]
    skipped = (
        v.name
        for v in found.values
        if v.name in drawn
        and v.text
        and (v.kind not in COMPONENT_VALUES or v.text != own_symbol(v.name, v.kind))
    )
    model = with_listed_components(diagram, found.counts, values)
    if in_series and lacking:
        model = with_units_in_series(model, lacking)
    model, said = with_first_tests(diagram, model)
    counts = blocks_of(model).unit_counts
    differing = (name for name in used if "quantity" in found.roles and name in found.counts)
    return model, [
        tr("Components: {count}. Units: {units}.", count=len(found.counts), units=sum(found.counts.values())),
        *said,
        *remark(
            tr("These take the listed values in place of their own: {names}."),
            (name for name in found.counts if old.get(name) and name not in drawn),
        ),
        *remark(tr("These are state diagrams, so their rows are skipped: {names}."), skipped),
        *remark(
            tr(
                "These are not in the structure, and count for nothing until they are written there: {names}."
            ),
            (name for name in found.counts if not counts[name]),
        ),
        *remark(
            tr("The structure keeps its own number of units, which is not the listed one: {names}."),
            (
                f"{name} ({counts[name]} ≠ {found.counts[name]})"
                for name in differing
                if counts[name] != found.counts[name]
            ),
        ),
    ]
