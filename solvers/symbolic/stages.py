"""The whole worked solution, stage by stage. The numbers come first, so a spent budget leaves them."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

from solvers.common.translation import tr
from solvers.symbolic.forms import METHODS, READABLE, Budget, ClosedForms
from solvers.symbolic.problem import Problem
from solvers.symbolic.steps.context import Context
from solvers.symbolic.steps.density_steps import density_parts
from solvers.symbolic.steps.long_run_steps import LongRunSteps
from solvers.symbolic.steps.method_steps import MethodSteps, why_not
from solvers.symbolic.steps.transient_steps import ProbabilitySteps, ReliabilitySteps
from solvers.symbolic.work_limit import limited_to

Announce = Callable[[str, float], None]


def stages(
    problem: Problem, budget: Budget, announce: Announce, method: str = "laplace"
) -> Iterator[ClosedForms]:
    """The closed forms so far, after each stage."""
    announce(tr("Exact values"), 0.0)
    context = Context(problem, budget)
    later = _by_transforms(context, budget, announce)
    yield (forms := next(later))
    own: dict[str, Any] = {"densities": density_parts(context)}
    if method != "laplace":
        announce(tr(METHODS[method]), 0.05)
        for fields in _by_method(context, budget, method):
            own |= fields
            yield replace(forms, **own)
    for forms in later:
        yield replace(forms, **own)


def _by_method(context: Context, budget: Budget, method: str) -> Iterator[dict[str, Any]]:
    reason = why_not(context, method)
    if not reason:
        steps = MethodSteps(context, method)
        yield (fields := steps.with_values())
        if context.problem.values:
            with limited_to(min(budget.terms, READABLE.terms)):
                fields = fields | steps.in_symbols()
            yield fields
        if not fields:
            reason = tr(
                "By the method “{method}” this model is too long in symbols: give every parameter a value.",
                method=tr(METHODS[method]),
            )
    if reason:
        yield {"refusal": f"{reason} {tr('The solution is given by Laplace transforms.')}"}


def _by_transforms(context: Context, budget: Budget, announce: Announce) -> Iterator[ClosedForms]:
    long_run = LongRunSteps(context)
    yield (forms := long_run.with_values(ClosedForms()))
    announce(tr("Roots and partial fractions"), 0.1)
    probabilities = ProbabilitySteps(context)
    yield (forms := probabilities.with_values(forms))
    reliability = ReliabilitySteps(context)
    yield (forms := reliability.with_values(forms))
    symbolic = [
        (tr("The MTTF in symbols"), 0.2, long_run.failure_in_symbols),
        (tr("The steady state in symbols"), 0.4, long_run.steady_in_symbols),
    ]
    if context.problem.values:
        symbolic.append((tr("R(t) in symbols"), 0.6, reliability.in_symbols))
        symbolic.append((tr("The Laplace transforms in symbols"), 0.7, probabilities.in_symbols))
    for stage, done, extend in symbolic:
        announce(stage, done)
        with limited_to(budget.terms):
            forms = extend(forms)
        yield forms
