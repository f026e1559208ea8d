"""P_i(t), PA(t) and R(t) by eigenvectors or by the integrating factor, with the derivation."""

from collections import Counter
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from flint import fmpq_mpoly

from solvers.common.translation import tr
from solvers.notation.nodes import Math, Symbol
from solvers.notation.symbols import T, applied, indexed
from solvers.symbolic.exact_chain import ExactChain
from solvers.symbolic.forms import METHODS, Formula, Part, Step
from solvers.symbolic.methods.eigenvectors import EigenSolution
from solvers.symbolic.methods.exponentials import BITS, Function, combined, numeric_poles
from solvers.symbolic.methods.integrating_factor import IntegratedSolution
from solvers.symbolic.poles import solved_for_one, vanishing_divisor
from solvers.symbolic.printer.lines import with_symbols
from solvers.symbolic.printer.symbolic_time import RootNames
from solvers.symbolic.problem import Classes
from solvers.symbolic.steps import eigenvector_steps, transient_steps
from solvers.symbolic.steps.characteristic import CharacteristicRoots
from solvers.symbolic.steps.context import Context
from solvers.symbolic.steps.eigenvector_steps import EigenvectorSteps, listed_roots
from solvers.symbolic.steps.integration_steps import IntegrationSteps, name_roots
from solvers.symbolic.steps.inversion import Inversion, from_poles, limit_note
from solvers.symbolic.steps.writer import Writer
from solvers.symbolic.work_limit import TooLong

MOST_STATES = {"eigenvectors": 16, "integrating-factor": transient_steps.MOST_STATES}
_MOST_IN_SYMBOLS = {"eigenvectors": eigenvector_steps.MOST_IN_SYMBOLS, "integrating-factor": 12}
_NAMED_STATES = 6


@dataclass(frozen=True)
class _Solved:
    writer: Writer
    solution: EigenSolution | IntegratedSolution
    # Roots meet at the model's values, so it holds only while each of these is 0.
    conditions: Sequence[fmpq_mpoly] = ()

    @property
    def notes(self) -> list[str]:
        return [limit_note(list(self.conditions), self.writer.printer)] if self.conditions else []


def why_not(context: Context, method: str) -> str:
    """Empty if the method applies."""
    cycle = next(
        (members for members in context.valued.structure.classes.reachable if len(members) > 2), None
    )
    if method == "integrating-factor" and cycle:
        names = [context.ids[state] for state in cycle[:_NAMED_STATES]] + ["…"] * (len(cycle) > _NAMED_STATES)
        return tr(
            "The integrating factor does not apply: it solves one state at a time, or two that exchange, "
            "but states {states} all lead to one another. Eigenvectors and Laplace transforms do apply.",
            states=", ".join(names),
        )
    if len(context.ids) > MOST_STATES[method]:
        return tr(
            "The method “{method}” is written out for up to {count} states.",
            method=tr(METHODS[method]),
            count=MOST_STATES[method],
        )
    return ""


class MethodSteps:
    """Each of its results is a set of fields of ClosedForms; it is empty where there is none."""

    def __init__(self, context: Context, method: str) -> None:
        self.context, self.method = context, method
        self._valued: dict[int | str, Inversion] = {}
        self._numeric_parts: tuple[Part, ...] = ()

    def with_values(self) -> dict[str, Any]:
        context, chain = self.context, self.context.valued
        if not context.has_values:
            return {}
        whole, operable = (self._solved(chain, pick) for pick in (_every, _operable))
        for key, function in (self._functions(whole) | self._reliability(operable)).items():
            poles = numeric_poles(function, whole.writer.point)
            bits = max([BITS, *(c.bits() for pole in poles for c in pole.coefficients)])
            self._valued[key] = from_poles(self._name(key), poles, bits, self._state(key))
        fields = self._fields(whole) | self._reliability_step(operable)
        self._numeric_parts = fields["derivation"]
        curves = [self._valued[state].curve for state in chain.states]
        return fields | {
            "availability_curve": self._valued["PA"].curve,
            "state_curves": () if None in curves else tuple(curves),
        }

    def in_symbols(self) -> dict[str, Any]:
        fields: dict[str, Any] = {}
        # ZeroDivisionError: a step on the way does not hold at the model's values.
        with suppress(TooLong, ZeroDivisionError):
            fields = self._fields(self._symbolic(_every))
        if fields or self.context.has_values:
            with suppress(TooLong, ZeroDivisionError):
                fields |= self._reliability_step(self._symbolic(_operable))
        return fields

    def _solved(self, chain: ExactChain, pick: Callable[[ExactChain], Classes]) -> _Solved:
        writer = Writer(self.context, chain)
        if self.method == "eigenvectors":
            return _Solved(
                writer, EigenSolution(chain, pick(chain), writer.point if writer.in_symbols else None)
            )
        if any(len(members) > 2 for members in pick(chain).reachable):
            raise TooLong  # an arc that is 0 at the model's values closes a cycle
        return _Solved(writer, IntegratedSolution(chain, pick(chain), writer.point))

    def _symbolic(self, pick: Callable[[ExactChain], Classes]) -> _Solved:
        """In a form that holds at the model's values."""
        chain = self.context.symbolic
        conditions: list[fmpq_mpoly] = []
        if sum(map(len, pick(chain).every)) > _MOST_IN_SYMBOLS[self.method]:
            raise TooLong
        while all(rate for rates in chain.rates for rate in rates.values()):
            solved = self._solved(chain, pick)
            poles = [pole for function in solved.solution.functions.values() for pole in function]
            vanishing = vanishing_divisor(poles, self.context.point)
            if vanishing is None:
                return replace(solved, conditions=conditions)
            if (images := solved_for_one(vanishing)) is None:
                break
            conditions.append(vanishing)
            chain = replace(
                chain,
                rates=tuple({j: q.substituted(images) for j, q in rates.items()} for rates in chain.rates),
                start=tuple(share.substituted(images) for share in chain.start),
            )
        raise TooLong

    def _functions(self, solved: _Solved) -> dict[int | str, Function]:
        functions = solved.solution.functions
        each: dict[int | str, Function] = {state: functions[state] for state in sorted(functions)}
        return each | {"PA": combined(functions[state] for state in self.context.valued.up)}

    def _reliability(self, solved: _Solved) -> dict[int | str, Function]:
        return {"R": combined(solved.solution.functions.values())}

    def _state(self, key: int | str) -> str | None:
        return self.context.ids[key] if isinstance(key, int) else None

    def _name(self, key: int | str) -> Math:
        return indexed("P", self.context.ids[key]) if isinstance(key, int) else Symbol(key)

    def _formula(self, key: int | str, function: Function, writer: Writer) -> Formula:
        numeric = self._valued.get(key)
        formula = (
            numeric.in_time if numeric else Formula(applied(self._name(key), T), (), state=self._state(key))
        )
        if not writer.in_symbols:
            return formula
        written = with_symbols(formula, lambda: writer.function(function))
        return replace(written, tree=formula.tree) if numeric and numeric.cancels else written

    def _results(self, solved: _Solved) -> dict[int | str, Formula]:
        return {key: self._formula(key, own, solved.writer) for key, own in self._functions(solved).items()}

    def _step(self, solved: _Solved, formulas: list[Formula], *keys: int | str) -> Step:
        notes = [note for key in keys if key in self._valued for note in self._valued[key].notes]
        if self.context.problem.values and not solved.writer.in_symbols:
            notes.append(self.context.out_of_reach())
        return self.context.step(formulas, *notes, *solved.notes)

    def _fields(self, solved: _Solved) -> dict[str, Any]:
        writer, solution, states = solved.writer, solved.solution, self.context.valued.states
        if isinstance(solution, EigenSolution):
            parts = EigenvectorSteps(writer, solution).parts()
        else:
            name_roots(writer, solution)
        results = self._results(solved)
        if isinstance(solution, IntegratedSolution):
            steps = IntegrationSteps(writer, solution, {state: results[state] for state in states})
            parts = steps.parts()
            if self._numeric_parts and not steps.is_short(parts):
                # The numeric derivation stands, so the forms in symbols have no names for their roots.
                parts, writer.names = list(self._numeric_parts), RootNames()
                results = self._results(solved)
        if solved.notes and parts[0] not in self._numeric_parts:
            parts[0] = replace(parts[0], note=solved.notes[0])
        return {
            "method": self.method,
            "derivation": tuple(parts),
            "probabilities": self._step(solved, [results[state] for state in states], *states),
            "point_availability": self._step(solved, [results["PA"]], "PA"),
        }

    def _reliability_step(self, solved: _Solved) -> dict[str, Any]:
        writer, solution = solved.writer, solved.solution
        if isinstance(solution, EigenSolution):
            roots = listed_roots(writer, solution, "r")
        else:
            roots = _pair_roots(writer, solution)
        result = self._formula("R", self._reliability(solved)["R"], writer)
        return {"reliability": self._step(solved, [*roots, result], "R")}


def _pair_roots(writer: Writer, solution: IntegratedSolution) -> list[Formula]:
    """The roots that R(t) calls by name."""
    poles = combined(solution.functions.values()) if writer.in_symbols else []
    roots = CharacteristicRoots(writer.context, [], "r")
    writer.names = roots.names
    return roots.in_symbols(Counter(pole.factor for pole in poles if pole.factor.degree == 2))[1:]


def _every(chain: ExactChain) -> Classes:
    return chain.structure.classes


def _operable(chain: ExactChain) -> Classes:
    return chain.structure.operable_classes
