"""The Kolmogorov equations as a script for Python, MATLAB or Mathematica. sympy prints its expressions."""

import keyword
import re
from collections.abc import Callable, Collection
from dataclasses import dataclass
from graphlib import CycleError, TopologicalSorter

import sympy

from solvers.common.errors import InputError, excerpt, place
from solvers.common.translation import tr
from solvers.equations.sympy_model import SympyModel, named_symbols
from solvers.equations.systems import require_readable
from solvers.expressions.names import ascii_name, display_name
from solvers.expressions.parser import names_used
from solvers.model.diagram import Diagram
from solvers.model.model_units import in_model_units

# What the scripts themselves define.
_OWN_NAMES = ("Q", "p0", "up", "kolmogorov", "availability")
_PYTHON_NAMES = (*keyword.kwlist, "np", "expm", "float", "bool")
# With the keywords that only Octave has.
_MATLAB_NAMES = """zeros diag sum NaN case catch classdef elseif end function otherwise parfor persistent spmd
switch do until endif endfor endparfor endwhile endswitch endfunction endclassdef endmethods endproperties
endevents endenumeration endarguments endspmd end_try_catch unwind_protect unwind_protect_cleanup
end_unwind_protect"""
# A parameter has one name in both languages.
_TAKEN = {*_OWN_NAMES, *_PYTHON_NAMES, *_MATLAB_NAMES.split()}
# MATLAB reads 63 characters of a name; the rest are room for a suffix.
_NAME_LENGTH = 56


@dataclass(frozen=True)
class _Language:
    printer: Callable[[sympy.Expr], str]
    spelling: Callable[[str], str]
    taken: Collection[str]
    suffix: str  # for a name that is taken
    first_index: int
    comment: str
    unsafe_in_comment: str  # a regular expression
    assignment: str
    no_value: str
    cell: str
    script: str


def _with_decimals(expression: sympy.Expr) -> sympy.Expr:
    """0.001 and 1e+30, not 1/1000 and thirty zeros; 1/24 stays a fraction."""
    floats = {
        number: sympy.Float(number, 17)
        for number in expression.atoms(sympy.Rational)
        if (number.q > 1 and pow(10, 17, number.q) == 0) or max(abs(number.p), number.q) > 2**53
    }
    return expression.xreplace(floats)


def _mathematica_name(name: str) -> str:
    """No `_`, which makes a pattern; and a small first letter, as every built-in name has a capital."""
    first, *later = ascii_name(name).split("_")
    return (first if first[0].islower() else f"par{first}") + "".join(p[:1].upper() + p[1:] for p in later)


_LANGUAGES = {
    "python": _Language(
        printer=lambda expression: sympy.pycode(_with_decimals(expression), full_prec=False),
        spelling=ascii_name,
        taken=_TAKEN,
        suffix="_",
        first_index=0,
        comment="# {}",
        # On the first two lines it would declare the file's encoding.
        unsafe_in_comment="(?<=coding)[:=]",
        assignment="{} = {}",
        no_value="{} = np.nan",
        cell="Q[{0}, {1}] += {2}",
        script="""import numpy as np
from scipy.linalg import expm

{parameters}

Q = np.zeros(({size}, {size}))
{rates}
Q -= np.diag(Q.sum(axis=1))
p0 = np.array([{start}], dtype=float)
up = np.array([{operable}], dtype=bool)


def kolmogorov(t, P):
    return P @ Q


def availability(t):
    return (p0 @ expm(Q * t))[up].sum()
""",
    ),
    "matlab": _Language(
        printer=lambda expression: sympy.octave_code(_with_decimals(expression), full_prec=False),
        spelling=lambda name: ascii_name(name)[:_NAME_LENGTH],
        taken=_TAKEN,
        suffix="_",
        first_index=1,
        comment="% {}",
        unsafe_in_comment="\n",
        assignment="{} = {};",
        no_value="{} = NaN;",
        cell="Q({0}, {1}) = Q({0}, {1}) + {2};",
        script="""{parameters}

Q = zeros({size});
{rates}
Q = Q - diag(sum(Q, 2));
p0 = [{start}];
up = [{operable}];

kolmogorov = @(t, P) Q.' * P;
availability = @(t) p0 * expm(Q * t) * up.';
""",
    ),
    "mathematica": _Language(
        # Numbers stay exact: sympy prints a Float as 1.0e-7, which Mathematica reads as 1.0·e − 7.
        printer=sympy.mathematica_code,
        spelling=_mathematica_name,
        taken=_OWN_NAMES,
        suffix="x",
        first_index=1,
        comment="(* {} *)",
        # Comments nest, and a backslash can spell any character.
        unsafe_in_comment=r'[*\\"]',
        assignment="{} = {};",
        no_value="Clear[{}];",
        cell="Q[[{0}, {1}]] += {2};",
        script="""{parameters}

Q = ConstantArray[0, {{{size}, {size}}}];
{rates}
Q -= DiagonalMatrix[Total[Q, {{2}}]];
p0 = {{{start}}};
up = {{{operable}}};

kolmogorov[t_, P_] := P . Q;
availability[t_] := p0 . MatrixExp[N[Q]*t] . up;
""",
    ),
}


def script(diagram: Diagram, language: str) -> str:
    """A script that defines the parameters, Q, the start, the equations' right side and PA(t).

    `language` is a key of `solvers.equations.systems.LANGUAGES`.
    """
    require_readable(diagram)
    diagram = in_model_units(diagram)
    target = _LANGUAGES[language]
    symbols = named_symbols(diagram.parameter_names, target.spelling, target.taken, target.suffix)
    model, first = SympyModel(diagram, symbols), target.first_index
    rates = model.rates()
    printed = {rate: target.printer(rate) for rate in {rate for _, _, rate in rates}}
    remarks = [tr("States, in order: {ids}", ids=", ".join(excerpt(state.id) for state in diagram.states))]
    remarks += [tr("Inspections are left out.")] if diagram.has_inspections else []
    remarks += [tr("Phases are left out.")] if diagram.has_phases else []
    comments = (target.comment.format(re.sub(target.unsafe_in_comment, "?", remark)) for remark in remarks)
    body = target.script.format(
        parameters="\n".join(_definition(model, name, target) for name in _in_order(diagram)),
        size=len(diagram.states),
        rates="\n".join(target.cell.format(i + first, j + first, printed[rate]) for i, j, rate in rates),
        start=", ".join(map(target.printer, model.start())),
        operable=", ".join(str(int(state.operable)) for state in diagram.states),
    )
    return "\n".join([*comments, body])


def _definition(model: SympyModel, name: str, target: _Language) -> str:
    variable, text = model.symbols[name].name, model.diagram.parameters.get(name) or ""
    if not text.strip():
        return target.no_value.format(variable)
    with place(tr("parameter {name}", name=display_name(name))):
        return target.assignment.format(variable, target.printer(model.expression(text)))


def _in_order(diagram: Diagram) -> list[str]:
    """The parameters, each after those that define it."""
    uses = {name: names_used(diagram.parameters.get(name) or "") for name in diagram.parameter_names}
    try:
        return list(TopologicalSorter(uses).static_order())
    except CycleError as error:
        names = " → ".join(error.args[1])
        raise InputError(tr("parameters are defined by each other: {names}", names=names)) from None
