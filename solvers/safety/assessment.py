"""A safety function: PFDavg, PFH, the band that each reaches, and each subsystem's share."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

from solvers.blocks.doubts import doubts, untested_doubts
from solvers.blocks.section import Blocks, blocks_of
from solvers.blocks.structure import Block, Group, structure_text, unit_counts
from solvers.common import limits
from solvers.common.errors import InputError
from solvers.common.progress import Progress, silent
from solvers.common.translation import tr
from solvers.expressions.units import hours_in
from solvers.model.chain import Chain
from solvers.model.diagram import Diagram
from solvers.model.forgotten_units import forgotten_units
from solvers.model.slips import dismissed
from solvers.model.values import values_of
from solvers.numeric.long_run import LongRun
from solvers.safety.bands import level_by_pfd, level_by_pfh
from solvers.safety.schedules import as_blocks, timeline_of
from solvers.safety.simplified import simplified
from solvers.system import long_run_of, system_of


@dataclass(frozen=True)
class Subsystem:
    """A block of the outermost series, solved alone. The last three are None but for a standard vote."""

    structure: str
    pfd: float
    pfh: float
    share: float  # of the sum of the subsystems' PFDavg
    architecture: str | None = None  # such as 2oo3
    simplified_pfd: float | None = None  # by the formulas of IEC 61508-6
    simplified_pfh: float | None = None


@dataclass(frozen=True)
class Safety:
    """A level is 0 to 4: the numeric target that is met, and no certification."""

    pfd: float
    pfh: float | None  # in the model's unit of time
    sil: int
    sil_by_pfh: int | None  # None too when the model's unit is no known time
    subsystems: tuple[Subsystem, ...] = ()
    warnings: tuple[str, ...] = ()


def assess(diagram: Diagram, progress: Progress = silent, measures: LongRun | None = None) -> Safety:
    """Of a model with tests or inspections. `measures` are its own, if they are at hand."""
    alone = as_blocks(diagram)
    system = system_of(alone or diagram, progress)
    timeline_of(system)
    measures = measures or long_run_of(system, progress, with_mttf=False)
    if measures.unavailability != measures.unavailability:
        raise InputError(" ".join(measures.warnings))
    pfh, hours = measures.pfh, hours_in(diagram.time_unit)
    if pfh is None and isinstance(system, Chain):
        pfh = _awaiting_inspection(system, measures)
    return Safety(
        measures.unavailability,
        pfh,
        level_by_pfd(measures.unavailability),
        level_by_pfh(pfh / float(hours)) if pfh is not None and hours else None,
        _subsystems(alone, measures, progress) if alone else (),
        (*measures.warnings, *_doubts(diagram)),
    )


def _doubts(diagram: Diagram) -> Iterator[str]:
    """Those of the model that bear on its band, and so stand beside it."""
    if diagram.sections.get("blocks") is not None:
        with suppress(InputError):  # A drawing is solved even so.
            yield from doubts(diagram)
            yield from untested_doubts(diagram) if diagram.has_tests else ()
    yield from (each.message for each in forgotten_units(diagram) if each.key not in dismissed(diagram))


def _awaiting_inspection(chain: Chain, measures: LongRun) -> float | None:
    """A drawing does not say which failures are hidden: all those count whose state an inspection moves."""
    if chain.timeline is None or chain.timeline.phases:
        return None
    moved = sum(jump.moves.outflow() for jump in chain.timeline.jumps) > 0
    return float(measures.steady * chain.operable @ chain.rates.outflow(into=moved & ~chain.operable))


def _subsystems(diagram: Diagram, whole: LongRun, progress: Progress) -> tuple[Subsystem, ...]:
    members, found = _in_series(blocks_of(diagram)), []
    for member in members if len(members) <= limits.SUBSYSTEMS else ():
        progress(tr("Solving each subsystem"), None)
        names, section = unit_counts(member), diagram.sections["blocks"]
        components = {name: entry for name, entry in diagram.components.items() if name in names}
        own = diagram.with_section(
            "blocks", section | {"structure": structure_text(member), "components": components}
        )
        exact = long_run_of(system_of(own, progress), progress, with_mttf=False) if members[1:] else whole
        formula = simplified(blocks_of(own), values_of(own)) or ()
        found.append(Subsystem(structure_text(member), exact.unavailability, exact.pfh or 0.0, 0.0, *formula))
    total = sum(each.pfd for each in found)
    return tuple(replace(each, share=each.pfd / total if total else 0.0) for each in found)


def _in_series(blocks: Blocks) -> list[Block]:
    """Copies stay together: 2*V is one subsystem, a 2oo2."""
    root = blocks.structure
    if not isinstance(root, Group) or root.kind != "series" or len(unit_counts(root)) == 1:
        return [root]
    return [part.block if part.times == 1 else replace(root, parts=(part,)) for part in root.parts]
