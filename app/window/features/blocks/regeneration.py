"""Generating the state diagram: on command, and after each change unless the chain was changed by hand."""

from contextlib import suppress
from dataclasses import replace
from functools import lru_cache

from app.window.feature import Workspace, deferred
from app.window.features.blocks.carrying import Carried, Origin, carried, has_usual_start
from app.window.refusal_prompt import all_is_taken
from app.window.widgets.messages import ask
from graph_editor.geometry.layout import laid_out
from solvers.blocks.generation import check_rates, follows_blocks, generated, generated_inspections
from solvers.blocks.heirs import Heirs, Markings, heirs_of, unit_name, words_of
from solvers.blocks.plan import TooLarge
from solvers.blocks.section import Blocks, blocks_of
from solvers.blocks.tested_drawing import drawn_inspections, with_made_inspections
from solvers.common.errors import InputError
from solvers.common.progress import silent
from solvers.common.translation import tr
from solvers.model.diagram import Diagram
from solvers.model.exercise_section import exercise_of
from solvers.model.model_units import in_model_units
from solvers.model.values import values_of

# Matching a drawing by its arcs takes a search, which is quick up to here.
_MATCHED_STATES = 40
_generate_in_exercise = deferred("app.window.features.course.exercise_panels:generate_in_exercise")


def regenerated(diagram: Diagram) -> Diagram:
    """With the states and arcs of its blocks, or none when they are too many to draw."""
    return regeneration(diagram, diagram).diagram


def with_new_blocks(diagram: Diagram, edited: Diagram) -> Diagram:
    return following_blocks(diagram, edited).diagram


def following_blocks(diagram: Diagram, edited: Diagram) -> Carried:
    """`edited`, which is `diagram` with other blocks, regenerated unless its chain was made by hand."""
    own = _own_drawing(diagram)
    if "blocks" not in edited.sections:
        # What was worked on stays, as a drawn diagram.
        untouched = own and (own.states, own.arcs, None) == (diagram.states, diagram.arcs, diagram.inspection)
        untouched = untouched and not drawn_inspections(diagram)
        return carried(edited, Diagram(), {}, _origin(diagram, own)) if untouched else Carried(edited)
    blocks_of(edited)
    return regeneration(diagram, edited) if own or not _is_drawn(diagram) else Carried(edited)


def regeneration(diagram: Diagram, edited: Diagram) -> Carried:
    """`edited` with the states and arcs of its blocks. It has the drawing of `diagram`."""
    fresh, own = _drawing(blocks_of(edited)), _own_drawing(diagram)
    bare = edited.start is None and edited.inspection is None and not edited.sections.get("inspections")
    if not (fresh.states or _is_drawn(diagram)) and (bare or diagram.substance == edited.substance):
        return Carried(edited)
    origin = _origin(diagram, own)
    heirs = heirs_of(origin.markings, {state.id: state.label for state in fresh.states})
    if _shape(diagram) == _shape(fresh) and all(found[0] == state for state, found in heirs.items()):
        heirs = {state: [state] for state in fresh.index}
    elif own is None:
        heirs = _heirs_by_arcs(edited, fresh) | heirs
    return carried(edited, fresh, heirs, origin)


def prepare(diagram: Diagram) -> None:
    """Off the UI thread, work out what showing these blocks needs, all of which is kept for a while."""
    with suppress(InputError):
        _drawing(blocks_of(diagram))
        _ = diagram.failure_rate_names, diagram.substance


def generate(workspace: Workspace) -> None:
    document = workspace.document
    if not all_is_taken(workspace, document):
        return
    diagram = document.diagram
    if "blocks" not in diagram.sections and exercise_of(diagram):
        _generate_in_exercise(workspace)
        return
    blocks = blocks_of(diagram)
    check_rates(blocks, values_of(diagram))
    new, lost, remarks = regeneration(diagram, diagram)
    if _is_drawn(diagram) and _own_drawing(diagram) is None:
        question = tr("The state diagram has changes made by hand. Replace it? You can undo this.")
        if ask(workspace.widget, "\n\n".join([question, *lost, *remarks]), [tr("Replace")]) is None:
            return
    if new != diagram:
        document.edit(new, tr("Generate from the blocks"))
    workspace.show_panel("diagram")
    if new.states:
        workspace.say(tr("States: {states}. Arcs: {arcs}.", states=len(new.states), arcs=len(new.arcs)))


@lru_cache(maxsize=8)
def _drawing(blocks: Blocks) -> Diagram:
    try:
        drawing = generated(blocks)
    except TooLarge:
        drawing = None
    if drawing is None:
        return Diagram()
    return with_made_inspections(laid_out(Diagram(*drawing)), generated_inspections(blocks))


def _is_drawn(diagram: Diagram) -> bool:
    return bool(diagram.states) or diagram.undrawn is not None


def _own_drawing(diagram: Diagram) -> Diagram | None:
    """What its blocks give, if that is the chain that it has."""
    with suppress(InputError):
        if diagram.states and follows_blocks(diagram):
            return _drawing(blocks_of(diagram))
    return None


def _origin(diagram: Diagram, own: Diagram | None) -> Origin:
    if own is None:
        return Origin(_labels_that_mark(diagram), bool(diagram.states), _starts_as_blocks(diagram))
    markings = {state.id: state.label for state in own.states}
    return Origin(markings, _arrangement(diagram) != _arrangement(own), has_usual_start(diagram, own))


def _starts_as_blocks(diagram: Diagram) -> bool:
    """Of a drawing that was changed by hand."""
    with suppress(InputError):
        if (drawing := _drawing(blocks_of(diagram))).states and has_usual_start(diagram, drawing):
            return True
    return has_usual_start(diagram, None)


def _labels_that_mark(diagram: Diagram) -> Markings:
    """The labels that name units and nothing else, as generated ones do."""
    words = {state.id: words_of(state.label) for state in diagram.states}
    barred = (word for label in words.values() for word in label if word.startswith("!"))
    names = {*diagram.components, *map(unit_name, barred)}
    return {s.id: s.label for s in diagram.states if words[s.id] and {*map(unit_name, words[s.id])} <= names}


def _heirs_by_arcs(diagram: Diagram, fresh: Diagram) -> Heirs:
    """For a drawing that is the same chain, numbered or merged in another way."""
    from solvers.studies.equivalence.diagram_pair import Pairing
    from solvers.studies.equivalence.lumping import same_process
    from solvers.studies.equivalence.matching import best_matching

    if not all(0 < len(each.states) <= _MATCHED_STATES for each in (diagram, fresh)):
        return {}
    with suppress(InputError):
        plain = in_model_units(replace(diagram, inspection=None, start=None))
        pairing = Pairing(plain, replace(fresh, parameters=plain.parameters))
        if same_process(pairing.answer.process, pairing.expected):
            kinds = zip(diagram.index, best_matching(pairing, silent), strict=True)
            members = [[fresh.states[place].id for place in kind] for kind in pairing.members]
            return {state: members[kind] for state, kind in kinds if 0 <= kind < len(members)}
    return {}


def _shape(diagram: Diagram) -> object:
    return [state.id for state in diagram.states], [(arc.source, arc.target) for arc in diagram.arcs]


def _arrangement(diagram: Diagram) -> object:
    return [(state.x, state.y) for state in diagram.states], [(a.bend, a.label_at) for a in diagram.arcs]
