"""The states that bear a start arrow."""

from solvers.common.errors import InputError
from solvers.model.diagram import Diagram
from solvers.model.values import Values, start_texts


def starting_states(diagram: Diagram) -> dict[str, str]:
    """The states that the system may start in, each with its probability as an expression."""
    constants = Values({})

    def is_zero(text: str) -> bool:
        try:
            return constants.of(text) == 0
        except InputError:
            return not text.strip()

    texts = zip(diagram.index, start_texts(diagram), strict=True)
    return {state_id: text.strip() for state_id, text in texts if not is_zero(text)}
