"""The inverse of one Laplace transform: its partial fractions and its function of t."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from flint import fmpq_mpoly, fmpq_poly

from solvers.common.ball_arithmetic import precision
from solvers.common.translation import tr
from solvers.notation.nodes import Math
from solvers.notation.numbers import DIGITS
from solvers.notation.plain_text import to_text
from solvers.notation.symbols import S, T, applied
from solvers.symbolic.forms import Curve, Formula
from solvers.symbolic.modes import modes_of
from solvers.symbolic.numeric_poles import NumericPole, NumericTransforms
from solvers.symbolic.poles import expansion
from solvers.symbolic.printer import numeric_time, symbolic_time
from solvers.symbolic.printer.lines import line, valued, with_symbols
from solvers.symbolic.printer.polynomials import Printer
from solvers.symbolic.quotient import Quotient, total
from solvers.symbolic.steps.characteristic import CharacteristicRoots
from solvers.symbolic.steps.context import Context
from solvers.symbolic.work_limit import TooLong


@dataclass(frozen=True)
class Inversion:
    fractions: Formula
    in_time: Formula
    notes: tuple[str, ...] = ()
    curve: Curve | None = None
    # The plain sum over the roots is beyond double precision, so the ASCII stays the numeric one.
    cancels: bool = False


def inverted(
    context: Context,
    numeric: NumericTransforms,
    function: Math,
    numerator: fmpq_poly,
    state: str | None = None,
) -> Inversion:
    """With values put in."""
    in_s, in_t = applied(function, S), applied(function, T)
    if not context.has_values:
        return Inversion(Formula(in_s, (), state=state), Formula(in_t, (), state=state))
    return from_poles(function, numeric.poles(numerator), numeric.bits, state)


def from_poles(function: Math, poles: list[NumericPole], bits: int, state: str | None) -> Inversion:
    in_s, in_t = applied(function, S), applied(function, T)
    # A state's probability starts from 0, so it can only be accurate beside 1.
    modes = modes_of(poles, 0.0 if state is None else 1.0, bits)
    digits = DIGITS + modes.lost_digits
    with precision(bits):
        fractions = (
            Formula(in_s, ()) if state is None else valued(in_s, numeric_time.fractions(poles, digits), state)
        )
        in_time = valued(in_t, numeric_time.function_of_time(poles, digits), state)
    notes: tuple[str, ...] = ()
    if modes.curve is None:
        notes = (
            tr(
                "The terms of this sum nearly cancel: it needs all the digits given, "
                "more than double precision holds."
            ),
        )
    elif modes.cancels:
        in_time = replace(in_time, tree=numeric_time.curve_tree(modes.curve))
        notes = (
            tr(
                "Some roots lie close together and their terms nearly cancel. More digits are shown, "
                "and the ASCII text is a numeric series that does not cancel."
            ),
        )
    return Inversion(fractions, in_time, notes, modes.curve, modes.cancels and modes.curve is not None)


def inverted_in_symbols(
    numeric: Inversion, parts: Sequence[Quotient], roots: CharacteristicRoots
) -> Inversion:
    """Add the forms in symbols of the sum of `parts`, or a note on why there are none."""
    context, printer = roots.context, roots.context.printer
    try:
        transform = total(context.symbolic.ring, parts)
        found = expansion(transform, context.point)
        if found is None:
            return replace(numeric, notes=(*numeric.notes, _why_numeric(transform, context)))
        notes = (limit_note(found.conditions, printer),) if found.conditions else ()
    except TooLong:
        return replace(numeric, notes=(*numeric.notes, context.out_of_reach()))
    fractions = numeric.fractions
    if fractions.state is not None:
        fractions = with_symbols(fractions, lambda: symbolic_time.fractions(found, printer, roots.names))
    in_time = with_symbols(
        numeric.in_time, lambda: symbolic_time.function_of_time(found, printer, roots.names)
    )
    if numeric.cancels:
        in_time = replace(in_time, tree=numeric.in_time.tree)
    return replace(numeric, fractions=fractions, in_time=in_time, notes=numeric.notes + notes)


def _why_numeric(transform: Quotient, context: Context) -> str:
    if all(factor.degree <= 2 for factor in transform.below):
        return tr("Roots meet at the model's values, so the limit form is given, with values put in.")
    if context.has_values:
        return tr(
            "Where roots are numbers, so are the coefficients: such a form holds at the model's values only."
        )
    return tr(
        "A factor of degree 3 or more has no roots that are short in symbols: give every parameter a value."
    )


def limit_note(conditions: list[fmpq_mpoly], printer: Printer) -> str:
    equations = []
    for condition in conditions:
        left = condition.context().from_dict({powers: c for powers, c in condition.terms() if c > 0})
        equations.append(to_text(line(printer.polynomial(left).math, printer.polynomial(left - condition))))
    return tr(
        "Roots meet at the model's values, so the limit form is given. It holds while {conditions}.",
        conditions="; ".join(equations),
    )
