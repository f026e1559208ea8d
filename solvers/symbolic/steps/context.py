"""What the steps share: the problem, its chain with values and in symbols, and a printer."""

from functools import cached_property

from solvers.common.translation import tr
from solvers.notation.plain_text import to_text
from solvers.symbolic.exact_chain import ExactChain, point_of, symbolic_chain, valued_chain
from solvers.symbolic.forms import Budget, Formula, Step, out_of_reach_note, too_long_note
from solvers.symbolic.printer.polynomials import Printer
from solvers.symbolic.problem import Problem


class Context:
    def __init__(self, problem: Problem, budget: Budget) -> None:
        self.problem = problem
        self.ids = problem.ids
        self.has_values = not problem.missing
        self.point = point_of(problem)
        self.valued: ExactChain = valued_chain(problem)
        self.printer = Printer.in_symbols(list(problem.values), self.point, budget.copyable)

    @cached_property
    def symbolic(self) -> ExactChain:
        return symbolic_chain(self.problem)

    def step(self, formulas: list[Formula], *notes: str) -> Step:
        """With a note if a formula is too long to read."""
        said = [note for note in notes if note]
        if names := [to_text(formula.name) for formula in formulas if formula.is_frequency]:
            words = tr("{names}: not a root, but the imaginary part of the complex pair before it.")
            said.append(words.format(names=", ".join(names)))
        if any(formula.too_long for formula in formulas):
            said.append(too_long_note(self.has_values))
        return Step(tuple(formulas), tuple(dict.fromkeys(said)))

    def out_of_reach(self) -> str:
        return out_of_reach_note(self.has_values)
