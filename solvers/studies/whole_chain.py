"""The chain for a study that cannot work by parts or within bounds."""

from solvers.chains import chain_of
from solvers.common.errors import InputError
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.model.chain import Chain
from solvers.model.diagram import Diagram
from solvers.semi_markov.process import process_of


def whole_process(diagram: Diagram, progress: Progress) -> Chain:
    """For a study that also takes laws on arcs: the result may be a `SemiMarkov`."""
    return process_of(diagram) if diagram.has_laws else whole_chain(diagram, progress)


def whole_chain(diagram: Diagram, progress: Progress) -> Chain:
    if diagram.states:
        return chain_of(diagram, progress)
    # A drawn model starts sooner without the blocks.
    from solvers.blocks.plan import TooLarge

    try:
        return chain_of(diagram, progress)
    except TooLarge as error:
        words = tr(
            "this study needs every state, but {reason}; it can be made of one part, as a model of its own"
        )
        raise InputError(words.format(reason=error)) from None
