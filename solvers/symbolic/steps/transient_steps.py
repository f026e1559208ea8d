"""The steps from the Laplace transforms back to time: each P_i(t), PA(t) and R(t)."""

from dataclasses import replace
from functools import partial
from itertools import count

from flint import fmpq, fmpq_poly

from solvers.common.translation import tr
from solvers.notation.nodes import EQUALS, Math, Operator, Ratio, Symbol, row
from solvers.notation.symbols import S, applied, indexed, probability
from solvers.symbolic.class_equations import transforms
from solvers.symbolic.forms import ClosedForms, Formula
from solvers.symbolic.numeric_poles import NumericTransforms, monic_factors
from solvers.symbolic.printer.constants import numeric_polynomial, numeric_product
from solvers.symbolic.printer.lines import fits_one_line, line, valued, with_symbols
from solvers.symbolic.printer.written import ratio
from solvers.symbolic.quotient import total
from solvers.symbolic.steps.characteristic import DELTA, CharacteristicRoots, determinant_product
from solvers.symbolic.steps.context import Context
from solvers.symbolic.steps.inversion import Inversion, inverted, inverted_in_symbols
from solvers.symbolic.work_limit import TooLong

# With more states only PA(t) and R(t) are turned back to time, and nothing in s is tried in symbols.
MOST_STATES = 40
# A numerator of higher degree takes more than a line, factored or not.
_FACTORED_DEGREE = 12
_SURELY_WIDE_TEXT = 1_000


class ProbabilitySteps:
    def __init__(self, context: Context) -> None:
        self.context = context
        self.states = context.valued.states
        self.numeric = NumericTransforms(context.valued, self.states)
        self.roots = CharacteristicRoots(context, self.numeric.factors, "s")
        self._by_determinants = False
        self.laplace = [self._transform(state) for state in self.states]
        self.each = [self._state(state) for state in self.states] if len(self.states) <= MOST_STATES else []
        self.availability = inverted(
            context, self.numeric, Symbol("PA"), self.numeric.sum_over(context.valued.up)
        )

    def with_values(self, forms: ClosedForms, note: str = "") -> ClosedForms:
        if self.context.has_values:
            curves = [inversion.curve for inversion in self.each]
            forms = replace(
                forms,
                characteristic=self.context.step(self.roots.with_values(), note),
                availability_curve=self.availability.curve,
                state_curves=() if None in curves else tuple(c for c in curves if c is not None),
            )
        return self._with(forms, self.laplace, self.each, self.availability, note)

    def in_symbols(self, forms: ClosedForms) -> ClosedForms:
        context, printer = self.context, self.context.printer
        try:
            if len(self.states) > MOST_STATES:
                raise TooLong
            found = transforms(context.symbolic, context.symbolic.structure.classes)
            roots = self.roots.in_symbols(found.characteristic)
        except TooLong:
            return self.with_values(forms, context.out_of_reach())
        by_state = found.by_state
        laplace = [with_symbols(self.laplace[i], partial(printer.written, by_state[i])) for i in self.states]
        numeric_roots = context.has_values and any(factor.degree > 2 for factor in found.characteristic)
        note = tr(
            "A factor of degree 3 or more has no roots that are short in symbols, so its roots are numbers."
        )
        forms = replace(forms, characteristic=context.step(roots, note if numeric_roots else ""))
        up = context.valued.up
        availability = inverted_in_symbols(self.availability, [by_state[i] for i in up], self.roots)
        each = [inverted_in_symbols(self.each[i], [by_state[i]], self.roots) for i in self.states]
        return self._with(forms, laplace, each, availability, "")

    def _state(self, state: int) -> Inversion:
        name = self.context.ids[state]
        return inverted(self.context, self.numeric, indexed("P", name), self.numeric.numerators[state], name)

    def _transform(self, state: int) -> Formula:
        name = self.context.ids[state]
        if not self.context.has_values:
            return Formula(probability(name, S), (), state=name)
        formula = _valued_transform(probability(name, S), self.numeric.numerators[state], self.numeric, name)
        if len(formula.text) < _SURELY_WIDE_TEXT and fits_one_line(formula.lines[0]):
            return formula
        self._by_determinants = True
        minor = indexed("Δ", name)
        above = line(minor, numeric_polynomial(self.numeric.numerators[state]))
        lines = (row(formula.name, EQUALS, Ratio(minor, DELTA), Operator(","), above),)
        return replace(formula, lines=lines, valued=lines)

    def _with(
        self, forms: ClosedForms, laplace: list[Formula], each: list[Inversion], up: Inversion, note: str
    ) -> ClosedForms:
        if self._by_determinants:
            laplace = [valued(DELTA, determinant_product(self.numeric.factors)), *laplace]
        notes = [note, *(said for inversion in each for said in inversion.notes)]
        if not each:
            notes = [
                tr("Above {count} states, only PA(t) and R(t) are turned back to time.", count=MOST_STATES)
            ]
        return replace(
            forms,
            laplace=self.context.step(laplace, note),
            fractions=self.context.step([inversion.fractions for inversion in each], *notes),
            probabilities=self.context.step([inversion.in_time for inversion in each], *notes),
            point_availability=self.context.step([up.in_time], note, *up.notes),
        )


class ReliabilitySteps:
    def __init__(self, context: Context) -> None:
        self.context = context
        self.up = context.valued.up
        self.numeric = NumericTransforms(context.valued, self.up)
        self.roots = CharacteristicRoots(context, self.numeric.factors, "r")
        numerator = self.numeric.sum_over(self.up)
        self.transform = Formula(applied(Symbol("R"), S), ())
        if context.has_values:
            self.transform = _valued_transform(self.transform.name, numerator, self.numeric)
        self.inversion = inverted(context, self.numeric, Symbol("R"), numerator)

    def with_values(self, forms: ClosedForms, note: str = "") -> ClosedForms:
        roots = self.roots.with_values() if self.context.has_values else []
        return self._with(forms, self.transform, roots, self.inversion, note)

    def in_symbols(self, forms: ClosedForms) -> ClosedForms:
        context = self.context
        try:
            if len(self.up) > MOST_STATES:
                raise TooLong
            found = transforms(context.symbolic, context.symbolic.structure.operable_classes)
            transform = total(context.symbolic.ring, found.by_state.values())
            roots = self.roots.in_symbols(found.characteristic)
        except TooLong:
            return self.with_values(forms, context.out_of_reach())
        written = with_symbols(self.transform, lambda: context.printer.written(transform))
        return self._with(
            forms, written, roots, inverted_in_symbols(self.inversion, [transform], self.roots), ""
        )

    def _with(
        self, forms: ClosedForms, transform: Formula, roots: list[Formula], inversion: Inversion, note: str
    ) -> ClosedForms:
        # The denominator of R(s) is the equation, so only the roots follow it.
        formulas = [transform, *roots[1:], inversion.in_time]
        return replace(forms, reliability=self.context.step(formulas, note, *inversion.notes))


def _valued_transform(
    name: Math, numerator: fmpq_poly, numeric: NumericTransforms, state: str | None = None
) -> Formula:
    common = numerator.gcd(numeric.determinant)
    above, below = numerator // common, numeric.determinant // common
    powers = [(factor, _multiplicity(factor, below)) for factor, _ in numeric.factors]
    if above.degree() > _FACTORED_DEGREE:
        upper = numeric_polynomial(above)
    else:
        upper = numeric_product(above.leading_coefficient(), monic_factors(above))
    return valued(name, ratio(upper, numeric_product(fmpq(1), powers)), state)


def _multiplicity(factor: fmpq_poly, polynomial: fmpq_poly) -> int:
    return next(power for power in count() if polynomial % factor ** (power + 1))
