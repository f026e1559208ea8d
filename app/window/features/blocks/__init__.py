"""The block diagram, and the state diagram that is generated from it."""

from app.window.feature import Command, Feature, Menu, Panel, Place, deferred
from solvers.common.translation import translatable
from solvers.model.diagram import Diagram
from solvers.model.exercise_section import exercise_of


def _has_blocks(diagram: Diagram) -> bool:
    return "blocks" in diagram.sections


def _can_generate(diagram: Diagram) -> bool:
    """An exercise has blocks of its own, and closes the command unless it offers generating."""
    return _has_blocks(diagram) or exercise_of(diagram) is not None


FEATURE = Feature(
    panels=(
        Panel(
            "blocks",
            translatable("Blocks"),
            Place.VIEW,
            deferred("app.window.features.blocks.blocks_panel:BlocksPanel"),
            menu=Menu.DIAGRAM,
            shortcut="Ctrl+B",
            offered=_has_blocks,
            order=10,
        ),
        Panel(
            "inside",
            translatable("Inside a block"),
            Place.CANVAS,
            deferred("app.window.features.blocks.inside_panel:InsidePanel"),
            menu=None,
            order=11,
        ),
    ),
    commands=(
        Command(
            "generate",
            translatable("Generate from the blocks"),
            Menu.DIAGRAM,
            deferred("app.window.features.blocks.regeneration:generate"),
            shortcut="Ctrl+Shift+G",
            enabled=_can_generate,
            order=11,
        ),
        Command(
            "use_as_block",
            translatable("Use as a block in a new model"),
            Menu.DIAGRAM,
            deferred("app.window.features.blocks.diagram_actions:use_as_block"),
            enabled=lambda diagram: bool(diagram.states),
            order=12,
        ),
    ),
)
