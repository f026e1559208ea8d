"""The open documents that are ticked for a document's comparison, on its page and in its report."""

from weakref import WeakKeyDictionary, WeakSet

from app.window.document import Document
from app.window.feature import Workspace
from solvers.common.errors import InputError
from solvers.model.diagram import Diagram

_TICKED: WeakKeyDictionary[Document, WeakSet[Document]] = WeakKeyDictionary()


def solvable_documents(workspace: Workspace) -> list[Document]:
    """An exercise that hides its results is not solved in another tab either."""
    return [each for each in workspace.documents if each.diagram.has_chain and not each.hides_results]


def comparable_with(document: Document, workspace: Workspace) -> list[Document]:
    return [other for other in solvable_documents(workspace) if other is not document]


def ticked_for(document: Document, workspace: Workspace) -> list[Document]:
    return [other for other in comparable_with(document, workspace) if other in _TICKED.get(document, ())]


def design_of(document: Document) -> Diagram | InputError:
    """A document that holds refused text is not the design that was meant."""
    refused = next(iter(document.refused), None)
    return InputError(refused.message) if refused else document.diagram


def ticked_designs(document: Document, workspace: Workspace) -> tuple[tuple[str, Diagram | InputError], ...]:
    return tuple((other.name, design_of(other)) for other in ticked_for(document, workspace))


def set_ticked(document: Document, other: Document, ticked: bool) -> None:
    others = _TICKED.setdefault(document, WeakSet())
    (others.add if ticked else others.discard)(other)
