"""The one list of what is wrong with a model, for the window, the command, Python and the report."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from solvers.common import limits
from solvers.common.errors import InputError
from solvers.common.progress import Progress, silent
from solvers.common.translation import tr
from solvers.model.checks import Part, Problem, drawing_problems
from solvers.model.diagram import Diagram, read_once
from solvers.model.exercise_section import read_exercise
from solvers.model.slips import dismissed, slips
from solvers.model.state_ids import ANY_OPERABLE
from solvers.model.timeline_section import without_timeline
from solvers.numeric.long_run import SEVERAL_CLASSES, LongRun
from solvers.semi_markov.doubts import law_problems

# Finding which arc is wrong takes a search, which is quick up to here.
_EXPLAINED_STATES = 40


def problems(
    diagram: Diagram,
    outcome: LongRun | InputError | None = None,
    progress: Progress = silent,
    irreducible: bool = False,
) -> tuple[Problem, ...]:
    """Every problem, the blocking ones first. `outcome` is what solving the model gave, if it was tried.

    With `irreducible`, the caller knows that every state leads to every other, and the graph is not searched.
    """
    found = [
        *drawing_problems(diagram, irreducible),
        *slips(diagram),
        *(each for each in law_problems(diagram) if each.key not in dismissed(diagram)),
        *block_problems(diagram, progress),
        *_life_problems(diagram),
        *_exercise_problems(diagram),
    ]
    if isinstance(outcome, LongRun):
        # The drawing's own check names the classes.
        named = any(problem.part is Part.RESULTS for problem in found)
        warnings = (text for text in outcome.warnings if not (named and text == tr(SEVERAL_CLASSES)))
        found += (Problem(text, part=Part.RESULTS) for text in warnings)
    elif outcome and diagram.has_chain and not any(problem.blocking for problem in found):
        found.append(Problem(str(outcome), blocking=True, parameter=getattr(outcome, "name", None)))
    return tuple(sorted(found, key=lambda problem: not problem.blocking))


def block_problems(diagram: Diagram, progress: Progress = silent) -> Iterator[Problem]:
    """Blocks that cannot be read or may be misread, and a drawing that they contradict."""
    if diagram.sections.get("blocks") is None:
        return
    # Most models have no blocks, and start sooner without these.
    from solvers.blocks.doubts import doubts, left_out_problems
    from solvers.blocks.inside_doubts import inside_problems
    from solvers.blocks.phase_structures import standby_doubts
    from solvers.blocks.section import blocks_of

    drawn = bool(diagram.states) or diagram.undrawn is not None
    try:
        yield from (Problem(text, part=Part.BLOCKS) for text in doubts(diagram))
        yield from left_out_problems(diagram)
        yield from inside_problems(diagram)
        if diagram.has_phases:
            blocks = blocks_of(diagram)
            yield from map(Problem, standby_doubts(diagram, blocks.structure, blocks.phases))
        yield from _contradiction(diagram, progress) if drawn else ()
    except InputError as error:
        yield Problem(str(error), blocking=not drawn, part=Part.BLOCKS)


@read_once
def mismatch_warnings(diagram: Diagram) -> tuple[str, ...]:
    """What must be said beside any result of a drawing that is not the chain of the model's blocks.

    Nothing when the drawing is only numbered, spelled or merged in another way.
    """
    if diagram.sections.get("blocks") is None or not (diagram.states or diagram.undrawn is not None):
        return ()
    from solvers.blocks.generation import follows_blocks, follows_tests
    from solvers.blocks.section import blocks_of

    try:
        blocks_of(diagram)
    except InputError:
        return (tr("the results are those of the drawing, as its blocks cannot be read"),)
    with suppress(InputError):  # They cannot be compared, so nothing shows that they agree.
        if follows_blocks(diagram):
            return ()
        from solvers.studies.equivalence.diagram_check import equivalent

        if follows_tests(diagram) and equivalent(*_drawn_and_generated(diagram)):
            return ()
    return (tr("the results are those of the drawing, which differs from its blocks"),)


def _drawn_and_generated(diagram: Diagram) -> tuple[Diagram, Diagram]:
    from solvers.blocks.generation import generated
    from solvers.blocks.section import blocks_of

    # The blocks say nothing of inspections, of phases, or of a second start.
    drawn = replace(without_timeline(diagram), start=None if diagram.start == ANY_OPERABLE else diagram.start)
    return drawn, Diagram(*generated(blocks_of(diagram)) or ((), ()), diagram.parameters)


def _contradiction(diagram: Diagram, progress: Progress) -> Iterator[Problem]:
    if not mismatch_warnings(diagram):
        yield from _marking_problems(diagram)
        return
    from solvers.studies.equivalence.diagram_check import compare

    drawn, reference = _drawn_and_generated(diagram)
    findings = []
    with suppress(InputError):
        if max(len(drawn.states), len(reference.states)) <= _EXPLAINED_STATES:
            findings = compare(drawn, reference, progress)
    if findings:
        first = findings[0]
        message = tr(
            "the results are those of the drawing, which differs from its blocks: {difference}",
            difference=first.message,
        )
        yield Problem(message, states=first.states, arcs=first.arcs, part=Part.BLOCKS)
    else:
        yield from (Problem(text, part=Part.BLOCKS) for text in mismatch_warnings(diagram))


def _marking_problems(diagram: Diagram) -> Iterator[Problem]:
    from solvers.blocks.marking_check import marking_problems

    if 0 < len(diagram.states) <= limits.DRAWN_STATES:
        found = marking_problems(*_drawn_and_generated(diagram))
        yield from (problem for problem in found if problem.key not in dismissed(diagram))


def _exercise_problems(diagram: Diagram) -> Iterator[Problem]:
    try:
        read_exercise(diagram)
    except InputError as error:
        yield Problem(str(error))


def _life_problems(diagram: Diagram) -> Iterator[Problem]:
    if diagram.sections.get("life") is None:
        return
    from solvers.life.section import read_product

    try:
        yield from (Problem(text, part=Part.LIFE) for text in read_product(diagram).warnings)
    except InputError as error:
        yield Problem(str(error), blocking=not diagram.has_chain, part=Part.LIFE)
