"""Which steps stand on each page of the panel. No widgets."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from app.window.widgets.formula_view import Entry, Heading, Line
from solvers.common.translation import tr, translatable
from solvers.symbolic.forms import TITLES, ClosedForms, Formula, Part, too_long_note


class Page(NamedTuple):
    title: str
    steps: tuple[str, ...]


PAGES = {
    "answers": Page(translatable("Answers"), ("availability", "mttf", "leading_term", "point_availability")),
    "laplace": Page(translatable("Transforms"), ("laplace",)),
    "roots": Page(translatable("Roots"), ("characteristic", "fractions")),
    "derivation": Page(translatable("Derivation"), ("probabilities",)),
    "time": Page(translatable("In time"), ("probabilities", "point_availability", "reliability")),
    "steady": Page(translatable("Steady state"), ("steady", "product", "weights", "availability")),
    "mttf": Page(translatable("MTTF"), ("sojourn", "mttf", "leading_term")),
}


def entries(forms: ClosedForms, page: str) -> list[Entry]:
    """A note that several steps share is said once."""
    shown: list[Entry] = [*forms.notes]
    if page == "derivation":
        shown += _derived(forms.derivation)
    for name in PAGES[page].steps:
        if step := getattr(forms, name):
            shown.append(Heading(tr(TITLES[name])))
            shown += [Line(line, formula.state) for formula in step.formulas for line in formula.lines]
            shown += [note for note in step.notes if note not in shown]
    if page == "time" or not forms.steps():
        shown += _derived(forms.densities)
    note = next((note for note in map(too_long_note, (True, False)) if note in shown), None)
    if note and long_formulas(forms, page):
        shown.insert(shown.index(note) + 1, tr("Right-click to copy the form in symbols."))
    return shown


def _derived(parts: Sequence[Part]) -> Iterator[Entry]:
    for part in parts:
        yield Heading(part.title)
        if part.note:
            yield part.note
        for passage in part.passages:
            yield passage.text
            yield from map(Line, passage.lines)


def offered(method: str) -> list[str]:
    """The pages of a solution by this method."""
    absent = ("derivation",) if method == "laplace" else ("laplace", "roots")
    return [page for page in PAGES if page not in absent]


def best_of(readable: ClosedForms, unfinished: ClosedForms) -> ClosedForms:
    """The readable forms, with those steps in full that were reached before the budget ran out."""
    steps = {name: getattr(unfinished, name) for name in TITLES}
    reached = {name: step for name, step in steps.items() if any(f.copyable for f in step.formulas)}
    return replace(readable, notes=unfinished.notes, complete=False, **reached)


def formulas(forms: ClosedForms, page: str) -> list[Formula]:
    return [formula for name in PAGES[page].steps for formula in getattr(forms, name).formulas]


def long_formulas(forms: ClosedForms, page: str) -> list[Formula]:
    return [formula for formula in formulas(forms, page) if formula.copyable]
