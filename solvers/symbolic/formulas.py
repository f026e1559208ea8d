"""The results of the closed forms for programs: as ASCII text, and as sympy expressions."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from solvers.common.progress import Progress, silent
from solvers.model.diagram import Diagram
from solvers.symbolic.closed_forms import closed_forms
from solvers.symbolic.forms import FULL, Budget, ClosedForms, Formula, too_long_note
from solvers.symbolic.tree import Tree, to_ascii

if TYPE_CHECKING:
    import sympy

Form = TypeVar("Form")

# Each attribute, and the step of ClosedForms that it is taken from.
_RESULTS = {
    "availability": "availability",
    "mttf": "mttf",
    "mttf_leading_term": "leading_term",
    "point_availability": "point_availability",
    "reliability": "reliability",
}
_BY_STATE = ("steady", "sojourn", "laplace", "probabilities")
_STEPS_WITH_WARNINGS = (
    "availability",
    "mttf",
    "point_availability",
    "reliability",
    "laplace",
    "probabilities",
)


@dataclass(frozen=True)
class FormulaSet(Generic[Form]):
    """A form that cannot be given is None."""

    availability: Form | None
    mttf: Form | None
    mttf_leading_term: Form | None
    point_availability: Form | None  # in t
    reliability: Form | None  # in t
    # By state id.
    steady: dict[str, Form | None]
    sojourn: dict[str, Form | None]
    laplace: dict[str, Form | None]  # in s
    probabilities: dict[str, Form | None]  # in t
    warnings: tuple[str, ...]


class Formulas(FormulaSet[str]):
    """Each is text with `+ - * / **`, `exp`, `sqrt`, `sin` and `cos`, or "inf"."""

    # What they were printed from. Not a field, as the fields are the command's JSON keys.
    _forms: ClosedForms

    def to_sympy(self) -> FormulaSet[sympy.Expr]:
        """The same attributes as sympy expressions, in plain symbols named as in the text."""
        from solvers.symbolic.sympy_tree import to_sympy

        return FormulaSet(**_attributes(self._forms, to_sympy))


def formulas(
    diagram: Diagram, progress: Progress = silent, budget: Budget = FULL, method: str = "laplace"
) -> Formulas:
    """The closed forms in the model's symbols; with values put in where `warnings` says so."""
    return formulas_of(closed_forms(diagram, progress, budget, method))


def formulas_of(forms: ClosedForms) -> Formulas:
    found = Formulas(**_attributes(forms, to_ascii))
    found._forms = forms
    return found


def _attributes(forms: ClosedForms, convert: Callable[[Tree], object]) -> dict[str, Any]:
    def form(formula: Formula | None) -> object:
        return None if formula is None or formula.tree is None else convert(formula.tree)

    notes = (note for step in _STEPS_WITH_WARNINGS for note in getattr(forms, step).notes)
    # A program takes a formula of any length, so the notes on length do not concern it.
    on_length = too_long_note(True), too_long_note(False)
    return {
        **{name: form(getattr(forms, step).result) for name, step in _RESULTS.items()},
        **{
            name: {state: form(f) for state, f in getattr(forms, name).by_state.items()} for name in _BY_STATE
        },
        "warnings": tuple(dict.fromkeys([*forms.notes, *(note for note in notes if note not in on_length)])),
    }
