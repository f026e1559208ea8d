"""A part of a plant as a model of its own, and what that model leaves out."""

from collections.abc import Iterator
from dataclasses import replace

from graph_editor.geometry.layout import laid_out_for
from solvers.blocks.labels import short_markings
from solvers.blocks.plan import TooLarge
from solvers.blocks.section import Blocks, blocks_of
from solvers.blocks.size import size_of
from solvers.blocks.structure import Block, Group, structure_text, unit_counts
from solvers.blocks.structure_edits import Path, block_at
from solvers.common import limits
from solvers.common.errors import excerpt
from solvers.common.translation import tr
from solvers.expressions.conversion import value_names, with_dependencies
from solvers.model.diagram import Diagram
from solvers.plants.parts import has_scarce_crews

# A larger diagram is hard to read, so a click opens a smaller part where there is one.
_READABLE_STATES = 32
# With more components than this, a chain is not counted: hardly any is small enough to draw.
_MOST_COMPONENTS = 16
# The pixels that the canvas has for a part on a small laptop.
_ROOM = 620 + 250j


def part_at(blocks: Blocks, path: Path) -> Path | None:
    """The part that a click at `path` opens: the largest block around it that is easy to read.

    A series of the whole plant is no part, and a standby is kept whole if it can be drawn at all.
    """
    for depth in range(1, len(path) + 1):
        around = path[:depth]
        block, last = block_at(blocks.structure, around), depth == len(path)
        if _is_kind(block, "series") and _in_series(blocks, around) and not last:
            continue
        most = limits.DRAWN_STATES if last or _is_kind(block, "standby") else _READABLE_STATES
        if len(unit_counts(block)) <= _MOST_COMPONENTS and _fits(_own_blocks(blocks, around), most):
            return around
    return None


def part_model(diagram: Diagram, path: Path) -> Diagram:
    """With the blocks at `path` and the parameters that they use, and no states yet."""
    own = _own_blocks(blocks_of(diagram), path)
    text = structure_text(own.structure)
    section = diagram.sections["blocks"] | {
        "structure": text,
        "components": {each.name: diagram.components[each.name] for each in own.components},
        "fail_while_down": own.fail_while_down,
    }
    model = Diagram(title=excerpt(text, 80), time_unit=diagram.time_unit, sections={"blocks": section})
    named = (name for text in model.value_texts() for name in value_names(text, diagram.parameters))
    used = set(with_dependencies(named, diagram.parameters))
    marked = diagram.failure_rates and tuple(name for name in diagram.failure_rates if name in used)
    parameters = {name: value for name, value in diagram.parameters.items() if name in used}
    return replace(model, parameters=parameters, failure_rates=marked)


def for_viewing(part: Diagram) -> Diagram:
    """A part's drawn model, marked and laid out to be read without zooming."""
    labels = short_markings([state.label for state in part.states])
    states = tuple(replace(state, label=label) for state, label in zip(part.states, labels, strict=True))
    return laid_out_for(replace(part, states=states), _ROOM)


def assumptions(blocks: Blocks, path: Path) -> Iterator[str]:
    """How the part's own model differs from what the part does in the plant."""
    own = _own_blocks(blocks, path)
    inside, everywhere = unit_counts(own.structure), unit_counts(blocks.structure)
    if has_scarce_crews(blocks) and any(each.repair for each in own.components):
        yield tr("Here the part has the crews to itself; in the plant it shares them.")
    if not blocks.fail_while_down:
        yield tr("Here it runs on while other parts hold the plant down; in the plant nothing fails then.")
    if any(_is_kind(block, "standby") for block in _around(blocks, path)):
        yield tr("Here it is always at work; in the plant it belongs to a standby.")
    spread = [each for each in own.components if inside[each.name] < everywhere[each.name]]
    if names := [each.name for each in spread if each.same_unit]:
        yield tr("Other parts depend on the same unit: {names}.", names=excerpt(", ".join(names), 60))
    if names := [each.name for each in spread if each.has_common_cause and not each.same_unit]:
        yield tr(
            "A common cause also strikes units outside it: {names}.", names=excerpt(", ".join(names), 60)
        )
    if any(each.coverage for each in own.components) and not _in_series(blocks, path):
        yield tr("An uncovered failure in it takes the whole plant down.")


def _own_blocks(blocks: Blocks, path: Path) -> Blocks:
    """A part that has a reserve elsewhere does not stop the plant, so its units fail while it is down."""
    structure = block_at(blocks.structure, path)
    names = unit_counts(structure)
    return replace(
        blocks,
        structure=structure,
        components=tuple(each for each in blocks.components if each.name in names),
        fail_while_down=blocks.fail_while_down or not _in_series(blocks, path),
    )


def _fits(blocks: Blocks, most_states: int) -> bool:
    try:
        return size_of(blocks).states <= most_states
    except TooLarge:
        return False


def _around(blocks: Blocks, path: Path) -> Iterator[Block]:
    return (block_at(blocks.structure, path[:depth]) for depth in range(len(path)))


def _in_series(blocks: Blocks, path: Path) -> bool:
    return all(_is_kind(block, "series") for block in _around(blocks, path))


def _is_kind(block: Block, kind: str) -> bool:
    return isinstance(block, Group) and block.kind == kind
