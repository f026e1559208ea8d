"""The closed forms of a model, ready to show. `solvers.symbolic.closed_forms.closed_forms` makes them."""

from __future__ import annotations

from dataclasses import dataclass

from solvers.common.translation import tr, translatable
from solvers.notation.nodes import Math
from solvers.notation.plain_text import to_text
from solvers.symbolic.tree import Tree, to_ascii


@dataclass(frozen=True)
class Formula:
    """One quantity. Every notation tree here is a whole line, with its left side."""

    name: Math
    # What to show: in symbols unless that is too long to read, then with values put in.
    lines: tuple[Math, ...]
    # In symbols alone, however long: for copying. None when there is none, or only as `tree`.
    symbolic: Math | None = None
    # With values put in; empty when a parameter has no value.
    valued: tuple[Math, ...] = ()
    # There is a form in symbols, but `lines` leaves it out.
    too_long: bool = False
    # And `symbolic` or `tree` holds it.
    copyable: bool = False
    # The right side for programs, in symbols where it can be. None for lines that are only steps on the way.
    tree: Tree | None = None
    # Of a quantity that depends on neither s nor t.
    value: float | None = None
    state: str | None = None
    # Listed among the roots, though it is only the imaginary part of a pair.
    is_frequency: bool = False

    @property
    def text(self) -> str:
        """The right side in ASCII; empty when there is no tree."""
        return "" if self.tree is None else to_ascii(self.tree)


@dataclass(frozen=True)
class Step:
    """Formulas in the order shown, and sentences about them. Empty where the step does not apply."""

    formulas: tuple[Formula, ...] = ()
    notes: tuple[str, ...] = ()

    def __bool__(self) -> bool:
        return bool(self.formulas or self.notes)

    @property
    def lines(self) -> tuple[Math, ...]:
        return tuple(line for formula in self.formulas for line in formula.lines)

    @property
    def by_state(self) -> dict[str, Formula]:
        return {formula.state: formula for formula in self.formulas if formula.state is not None}

    @property
    def result(self) -> Formula | None:
        """What a step that leads to one quantity arrives at: its last formula."""
        return self.formulas[-1] if self.formulas else None


@dataclass(frozen=True)
class Passage:
    """A sentence, with notation for its {named} fields, and the lines that it leads to."""

    words: str
    fields: dict[str, Math]
    lines: tuple[Math, ...]

    @property
    def text(self) -> str:
        return self.words.format_map({name: to_text(math) for name, math in self.fields.items()})


@dataclass(frozen=True)
class Part:
    """Of a derivation. `note` comes before its passages."""

    title: str
    passages: tuple[Passage, ...]
    note: str = ""


@dataclass(frozen=True)
class Mode:
    """The real part of coefficient · (t·|root|)^power · e^(root·t); a root of 0 has power 0."""

    root: complex
    power: int
    coefficient: complex


Curve = tuple[Mode, ...]


@dataclass(frozen=True)
class ClosedForms:
    laplace: Step = Step()  # each P_i(s)
    characteristic: Step = Step()  # the equation, then its roots
    fractions: Step = Step()  # each P_i(s) in partial fractions
    probabilities: Step = Step()  # each P_i(t)
    point_availability: Step = Step()  # result: PA(t)
    reliability: Step = Step()  # R(s) and its roots; result: R(t)
    steady: Step = Step()  # each p_i
    product: Step = Step()  # only on a birth–death graph
    weights: Step = Step()  # the numerators of the p_i, where only they are short enough to read
    availability: Step = Step()  # 1 − A; result: A
    sojourn: Step = Step()  # T_i of each operable state
    mttf: Step = Step()  # result: MTTF
    leading_term: Step = Step()  # result: the MTTF when failures are rare
    # About the whole: an inspection, a missing value, a model too large, a spent budget.
    notes: tuple[str, ...] = ()
    # False when the budget ran out; what was finished by then is here.
    complete: bool = True
    # PA(t) and each P_i(t) at the model's values, for `solvers.symbolic.curve_check`.
    availability_curve: Curve | None = None
    state_curves: tuple[Curve, ...] = ()
    # The key of METHODS that gave P_i(t), PA(t) and R(t). The derivation of any but the first takes the place
    # of LAPLACE_STEPS.
    method: str = "laplace"
    derivation: tuple[Part, ...] = ()
    # Why it is not the method that was asked for. The notes hold this too.
    refusal: str = ""
    # Only of sound → damaged → failed.
    densities: tuple[Part, ...] = ()

    @property
    def abridged(self) -> bool:
        """Whether something in symbols is too long to show, or was too long to work out."""
        said = {
            note(has_values) for note in (too_long_note, out_of_reach_note) for has_values in (True, False)
        }
        return any(note in said for _, step in self.steps() for note in step.notes)

    def steps(self) -> list[tuple[str, Step]]:
        """The steps that have something to show, in order, each with its title."""
        names = [name for name in TITLES if not (self.derivation and name in LAPLACE_STEPS)]
        return [(tr(TITLES[name]), step) for name in names if (step := getattr(self, name))]


METHODS = {
    "laplace": translatable("Laplace transforms"),
    "eigenvectors": translatable("Eigenvectors"),
    "integrating-factor": translatable("Integrating factor"),
}
LAPLACE_STEPS = ("laplace", "characteristic", "fractions")
TITLES = {
    "laplace": translatable("Laplace transforms"),
    "characteristic": translatable("Characteristic equation and its roots"),
    "fractions": translatable("Partial fractions"),
    "probabilities": translatable("State probabilities"),
    "point_availability": translatable("Point availability"),
    "reliability": translatable("Reliability"),
    "steady": translatable("Steady-state probabilities"),
    "product": translatable("Product formula"),
    "weights": translatable("Weights of the states"),
    "availability": translatable("Steady-state availability"),
    "sojourn": translatable("Mean sojourn times before the first failure"),
    "mttf": translatable("Mean time to failure"),
    "leading_term": translatable("MTTF when failures are rare"),
}


def too_long_note(has_values: bool) -> str:
    if has_values:
        return tr("Where the form in symbols is too long to read, the numeric form stands in its place.")
    return tr("A form in symbols is too long to read, and is left out.")


def out_of_reach_note(has_values: bool) -> str:
    if has_values:
        return tr("In symbols this is too long to work out, so it is given with values put in.")
    return tr("In symbols this is too long to work out.")


@dataclass(frozen=True)
class Budget:
    seconds: float = 20.0
    megabytes: int = 1_000
    # A formula that grows past this many terms is given up for its numeric form.
    terms: int = 30_000
    # Whether formulas too long to read are still written out.
    copyable: bool = True


# The window and the command, where a formula too long to read can still be copied.
FULL = Budget()
# Reports: no time goes into formulas far too long to print.
READABLE = Budget(terms=3_000, copyable=False)
