"""The chain of any model: drawn, generated from blocks, or imported."""

from dataclasses import replace

import numpy as np

from solvers.common.errors import InputError, place
from solvers.common.progress import Progress, silent
from solvers.common.translation import tr
from solvers.model.chain import Chain, Phase, Timeline
from solvers.model.diagram import Diagram
from solvers.model.jumps import with_jumps
from solvers.model.model_units import in_model_units
from solvers.model.phase_values import drawn_phase, duration_of, named, with_first_values, with_values_of
from solvers.model.timeline_section import inspections_of, phases_of, phases_repeat
from solvers.model.values import drawn_chain, values_of


def chain_of(diagram: Diagram, progress: Progress = silent) -> Chain:
    """Raises InputError at the first value that cannot be used."""
    if not diagram.states and diagram.undrawn is None and diagram.has_chain and inspections_of(diagram):
        raise InputError(tr("an inspection needs a diagram that is small enough to draw"))
    if not phases_of(diagram):
        return _with_tests(_own_chain(diagram, progress), diagram)
    if _has_structures(diagram):
        from solvers.blocks.section import blocks_of

        blocks_of(diagram)  # its faults name their own phase
    chains, phases = [], []
    for index, entry in enumerate(phases_of(diagram)):
        with place(named(diagram, index)):
            chains.append(own := _phase_chain(diagram, index, progress))
            phases.append(
                Phase(entry.name, duration_of(diagram, entry), own.rates, own.operable, own.rewards)
            )
    first = _with_tests(chains[0], diagram)
    jumps = first.timeline.jumps if first.timeline else ()
    return replace(first, timeline=Timeline(jumps, tuple(phases), phases_repeat(diagram)))


def phase_diagram(diagram: Diagram, index: int) -> Diagram:
    """The model as it is in one phase, counted from 0: with its values and failed states, for ever."""
    if not _has_structures(diagram):
        return drawn_phase(diagram, phases_of(diagram)[index])
    from solvers.blocks.generation import with_states
    from solvers.blocks.phase_states import drawing_in_phase

    if not (drawn := with_states(with_first_values(diagram))).states:
        raise InputError(tr("the diagram of these blocks is too large to draw"))
    # The blocks say which of the parameters are mean times, so the units go first.
    plain = drawn_phase(drawing_in_phase(drawn, index), phases_of(diagram)[index])
    return in_model_units(plain).with_section("blocks", None)


def _has_structures(diagram: Diagram) -> bool:
    found = any(entry.structure for entry in phases_of(diagram))
    if found and diagram.sections.get("blocks") is None:
        raise InputError(
            tr("a phase has a structure, but the model has no blocks: list its failed states in “down”")
        )
    return found


def _phase_chain(diagram: Diagram, index: int, progress: Progress) -> Chain:
    entry = phases_of(diagram)[index]
    if diagram.states or not diagram.has_chain:
        _check_components(with_values_of(diagram, entry))
        return drawn_chain(phase_diagram(diagram, index))
    if diagram.undrawn is None and entry.down is not None:
        raise InputError(tr("blocks that are not drawn have no states to name: give a “structure”"))
    valued = with_values_of(diagram, entry)
    if diagram.undrawn is None and _has_structures(diagram):
        from solvers.blocks.phase_states import chain_in_phase

        return chain_in_phase(valued, index, progress)
    chain = _own_chain(valued, progress)
    if entry.structure:
        raise InputError(tr("an imported chain has no units: list its failed states in “down”"))
    if entry.down is None:
        return chain
    operable = np.ones(chain.size, bool)
    operable[[chain.position(state_id) for state_id in entry.down]] = False
    return replace(chain, operable=operable).started(diagram.start)


def _own_chain(diagram: Diagram, progress: Progress) -> Chain:
    if diagram.states or not diagram.has_chain:
        _check_components(diagram)
        return drawn_chain(diagram)
    if diagram.undrawn is not None:
        return diagram.undrawn.started(diagram.start)
    from solvers.blocks.arrays import chain_from_blocks

    return chain_from_blocks(diagram, progress).started(diagram.start)


def _with_tests(chain: Chain, diagram: Diagram) -> Chain:
    """With the model's inspections and, for a drawing of blocks with tests, its hidden failures."""
    chain = with_jumps(chain, diagram)
    if not (diagram.has_tests and diagram.states):
        return chain
    from solvers.blocks.generation import hidden_failures

    return replace(chain, hidden=hidden_failures(diagram))


def _check_components(diagram: Diagram) -> None:
    """A generated arc such as λ + λ̃ can hide one negative rate."""
    if diagram.components:
        from solvers.blocks.generation import check_rates, follows_blocks
        from solvers.blocks.section import blocks_of

        try:
            blocks = blocks_of(diagram)
        except InputError:
            return  # Half-made blocks do not spoil the drawn states.
        try:
            check_rates(blocks, values_of(diagram))
        except InputError:
            if follows_blocks(diagram):
                raise
