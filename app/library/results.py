"""Numbers, equations, formulas and reports from Python."""

from __future__ import annotations

import os
from collections.abc import Collection, Iterable
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, TypeVar, overload

from app.library import notebook
from solvers import solution
from solvers.common.errors import InputError
from solvers.equations.systems import KINDS, LANGUAGES, require_readable, system
from solvers.expressions.conversion import Wanted
from solvers.model.diagram import Diagram
from solvers.model.model_units import in_model_units
from solvers.notation.latex import to_latex
from solvers.notation.plain_text import to_text
from solvers.studies.arguments import exact_value

if TYPE_CHECKING:
    import sympy

    from solvers.symbolic.formulas import Formulas

_RENDERERS = {"text": to_text, "latex": to_latex}
Form = TypeVar("Form")


class Equations(list[Form]):
    """The equations of one system."""

    warnings: tuple[str, ...] = ()
    # Only of sympy equations: what to solve for, and for a system in t each P_i(0) with its value.
    unknowns: list[sympy.Expr]
    start: dict[sympy.Expr, sympy.Expr]

    _repr_latex_ = notebook.sympy_latex


def solve(
    diagram: Diagram, at: Iterable[float | str] = (), only: Iterable[str] | None = None
) -> solution.Solution:
    """Availability, MTTF and the other measures, and those at each time in `at`, such as 100 or "5 y".

    A large model's measures are computed as they are read. One that cannot be vouched for is None, and
    `doubts` and `warnings` say why. With `only`, such as ["mttf"], the other measures are not computed,
    and are None.
    """
    keys = [only] if isinstance(only, str) else None if only is None else list(only)
    times = [float(exact_value(diagram, t, "at", Wanted.TIME)) if isinstance(t, str) else t for t in at]
    found = solution.solve(diagram, times, only=keys, on_demand=True)
    return notebook.typeset(found, "solution_blocks", diagram.time_unit)


@overload
def equations(
    diagram: Diagram, kind: str = ..., format: Literal["text", "latex"] = ...
) -> Equations[str]: ...
@overload
def equations(diagram: Diagram, kind: str = ..., format: str = ...) -> Equations[Any]: ...
def equations(diagram: Diagram, kind: str = "kolmogorov", format: str = "text") -> Equations[Any]:
    """One system as a list of equations: strings of "text" or "latex", or "sympy" objects.

    `kind` is "difference", "kolmogorov", "laplace", "matrix", "steady" or "mttf".
    """
    _require_one_of(kind, KINDS)
    _require_one_of(format, [*_RENDERERS, "sympy"])
    require_readable(diagram, [kind])
    written = system(diagram, kind)
    found = Equations[Any]()
    found.warnings = (written.remark,) if written.remark else ()
    if format == "sympy":
        from solvers.equations.sympy_model import SympyModel

        found[:], found.unknowns, found.start = SympyModel(in_model_units(diagram)).system(kind)
        return found
    found[:] = (_RENDERERS[format](equation.math) for equation in written.equations)
    return notebook.typeset(found, "system_blocks", written, list(found), len(diagram.states))


def rate_matrix(diagram: Diagram) -> sympy.Matrix:
    """Q as a sympy matrix, in the order of the states: Q[i, j] is the rate from i to j; rows sum to 0."""
    import sympy

    from solvers.equations.sympy_model import SympyModel

    require_readable(diagram, ["matrix"])
    return sympy.Matrix(SympyModel(in_model_units(diagram)).rate_matrix())


def script(diagram: Diagram, language: str = "python") -> str:
    """The Kolmogorov equations and PA(t) as a script in "python", "matlab" or "mathematica"."""
    from solvers.equations import code

    _require_one_of(language, LANGUAGES)
    return code.script(diagram, language)


def formulas(diagram: Diagram, *, method: str = "laplace") -> Formulas:
    """The closed forms as text, worked out in another process under a budget of time and memory.

    `method` is "laplace", "eigenvectors" or "integrating-factor".
    `to_sympy()` of the result gives them as sympy expressions.
    """
    from solvers.symbolic import formulas

    return notebook.typeset(formulas.formulas(diagram, method=method), "formula_blocks")


def report(
    diagram: Diagram,
    path: str | os.PathLike[str],
    *,
    preset: str | None = None,
    title: str | None = None,
    author: str | None = None,
    variant: str | None = None,
    language: str | None = None,
    without: Iterable[str] | None = None,
    added: Iterable[str] | None = None,
    target: str | None = None,
    method: str | None = None,
    with_model: bool | None = None,
) -> list[str]:
    """Write the worked solution as .pdf, .docx, .tex or .html. Returns why any part was left out.

    An option left as None is as saved in the model. `added` are sections beyond those of the preset.
    `method` is as for `formulas`, and adds the solution in time.
    `target` is what the design must achieve, such as "99.99 %" or "MTTF 10 y". A PDF or a DOCX carries
    the model, which `load` reads, unless `with_model` is false.
    """
    from app.reports.options import saved_options
    from app.reports.report import write_report

    saved = saved_options(diagram)
    options = replace(
        saved,
        preset=preset or saved.preset,
        title=saved.title if title is None else title,
        author=saved.author if author is None else author,
        variant=saved.variant if variant is None else variant,
        language=language or saved.language,
        method=saved.method if method is None else method,
        without=saved.without - ({"time"} if method else set()) if without is None else frozenset(without),
        added=saved.added if added is None else frozenset(added),
        target=saved.target if target is None else str(target),
        with_model=saved.with_model if with_model is None else bool(with_model),
    )
    return write_report(diagram, Path(path), options)


def _require_one_of(choice: str, known: Collection[str]) -> None:
    if choice not in known:
        raise InputError(f"“{choice}” is not one of: {', '.join(known)}")
