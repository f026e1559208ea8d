"""The cell that shows one value of a component."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import partial

from app.files.components.value_columns import ValueColumn
from app.window.document import Document
from app.window.panels.expression_cells import expression_editor
from app.window.widgets.messages import sentence
from app.window.widgets.table import Cell
from solvers.blocks.component_values import mean_time_key, own_symbol, rate_of_time, value_fault
from solvers.blocks.typed_tests import TEST_KINDS, check_test_value, split_texts, typed_in_test
from solvers.common.errors import InputError, excerpt
from solvers.common.json_values import value_text
from solvers.common.translation import tr
from solvers.expressions.conversion import Wanted, value_names
from solvers.expressions.names import display_name
from solvers.expressions.parser import lone_name
from solvers.expressions.tokens import DECIMAL
from solvers.model.diagram import Diagram, Extra
from solvers.model.model_units import own_unit, plain_component
from solvers.model.section_values import COMPONENT_VALUES, MEAN_TIMES, is_blank, listed_tests
from solvers.model.values import values_of
from solvers.notation.nodes import EQUALS, Math, Text, row
from solvers.notation.numbers import rounded
from solvers.notation.spelling import shown_value
from solvers.notation.typeset import value_math


def value_cell(
    document: Document,
    name: str,
    entry: Extra,
    column: ValueColumn,
    edit: Callable[[str], object],
    short: bool,
) -> Cell:
    """With `short`, a value stands without the component's own symbol, which is then in the tip."""
    diagram, kind = document.diagram, column.kind
    if kind not in COMPONENT_VALUES:
        wanted = Wanted.NUMBER if column.is_share else Wanted.TIME if column.test else Wanted.RATE
        cell = Cell(edit=edit, editor=expression_editor(document, wanted, str), tip=tr(column.definition))
        return (
            _test_cell(cell, diagram, entry, kind) if column.test else _split_cell(cell, diagram, name, kind)
        )
    key = mean_time_key(entry, kind)
    meant = partial(rate_of_time, diagram) if key or column.is_time else str
    wanted = Wanted.NUMBER if column.is_share else Wanted.RATE
    cell = Cell(edit=edit, editor=expression_editor(document, wanted, meant), tip=tr(column.definition))
    if is_blank(value := entry.get(key or kind)):
        absent = tr(COMPONENT_VALUES[kind].absent)
        return replace(cell, placeholder=absent, colour="error" if kind == "failure" else "muted")
    text, tip = excerpt(value), tr("Type a number to give it a value, or an expression to replace it.")
    try:
        text = shown_value(value_text(value), diagram.parameters)
        own = {k: v for k, v in entry.items() if MEAN_TIMES.get(k, k) == kind}
        plain = plain_component(name, own, values_of(diagram).converter)[kind]
        fault = value_fault(diagram, kind, value_text(plain))
    except InputError as error:
        fault = error
    parameter, written = lone_name(str(value)), value_math(text, diagram.parameters)
    math: Math | None = written
    given = shown_value(diagram.parameters.get(parameter or "") or "", diagram.parameters)
    if key:
        math = row(Text(key.upper()), EQUALS, written)
        tip = tr("Type a mean time, or a rate with its unit to replace it.")
    elif column.is_time and not fault:
        math = row(Text("1/"), written) if parameter else None
        given = text = _mean_time(diagram, value_text(value), given)
    if parameter and math:
        math = row(math, EQUALS, Text(excerpt(given or "?", 30)))
        # What is edited and copied is the value, where that belongs to this cell alone.
        is_own = not key and _is_own(name, kind, parameter) and not value_names(given, diagram.parameters)
        text = given if given and (is_own or (fault and not key)) else text
        if given and is_own and (short or column.is_time):
            math, tip = None, f"{tip}\n{tr('Its parameter is {name}.', name=display_name(parameter))}"
    tip = sentence(fault) if fault else f"{cell.tip}\n{tip}"
    return replace(cell, text=text, math=math, tip=tip, colour="error" if fault else "")


def _test_cell(cell: Cell, diagram: Diagram, entry: Extra, kind: str) -> Cell:
    at, key = TEST_KINDS[kind]
    try:
        if not (text := typed_in_test(entry, kind)):
            usual = (
                {"finds": tr("full"), "first": tr("after a period")} if at < len(listed_tests(entry)) else {}
            )
            return replace(cell, placeholder=usual.get(key, tr("none")), colour="muted")
        cell = replace(cell, text=shown_value(text, diagram.parameters))
        check_test_value(diagram, key, text)
    except InputError as error:
        return replace(cell, tip=sentence(error), colour="error")
    if parameter := lone_name(text):
        given = shown_value(diagram.parameters.get(parameter) or "?", diagram.parameters)
        return replace(cell, math=row(value_math(text, diagram.parameters), EQUALS, Text(excerpt(given, 30))))
    if key != "finds" and DECIMAL.fullmatch(text.replace(",", ".")):
        return replace(cell, text=shown_value(f"{text} {own_unit(diagram)}".rstrip(), diagram.parameters))
    return cell


def _split_cell(cell: Cell, diagram: Diagram, name: str, kind: str) -> Cell:
    try:
        text = split_texts(diagram, name)[kind]
    except InputError:
        return replace(cell, placeholder=tr("missing"), colour="muted")
    return replace(cell, text=shown_value(text, diagram.parameters))


def is_mean_time(diagram: Diagram, entry: Extra, kind: str) -> bool | None:
    """Whether a component's rate is given as a mean time; None if it has no value."""
    if mean_time_key(entry, kind):
        return True
    text = diagram.parameters.get(lone_name(str(entry.get(kind))) or "", entry.get(kind))
    if is_blank(text) or value_names(str(text), diagram.parameters):
        return None
    return bool(_typed_time(diagram, str(text)))


def _is_own(name: str, kind: str, parameter: str) -> bool:
    with suppress(InputError):
        return parameter == own_symbol(name, kind)
    return False


def _typed_time(diagram: Diagram, rate: str) -> str:
    """The 4 h of a rate that is written `1/(4 h)` or `4 h`."""
    inner = rate[3:-1] if rate.startswith("1/(") and rate.endswith(")") else rate
    with suppress(InputError):
        if inner.count("(") == inner.count(")") <= 1 and values_of(diagram).converter.power(inner) == 1:
            return inner
    return ""


def _mean_time(diagram: Diagram, rate: str, given: str) -> str:
    """As it was typed, or else worked out; nothing for a symbol with no value."""
    if typed := _typed_time(diagram, given or rate):
        return typed
    if not (parameter := lone_name(rate)) and value_names(rate, diagram.parameters):
        return f"1/({shown_value(rate, diagram.parameters)})"
    with suppress(InputError):
        value = values_of(diagram).rate(display_name(parameter) if parameter else rate)
        time = f"{rounded(1 / value).plain} {own_unit(diagram)}".strip() if value else "∞"
        return shown_value(time, diagram.parameters)
    return ""
