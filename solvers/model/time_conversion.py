"""The same system in another unit of time.

Each value has a power of time: −1 for a rate or a reward, 1 for a time, 0 for a pure number. A parameter's
power is that of its unit, or follows from where it is used. Numbers with no unit are then multiplied by
k^power, where k is the old unit in new ones; those with a unit stay as they were typed. At the end every
value is compared, exactly, with the old one times k^power. The one rounding is of a lognormal law's μ,
which grows by ln k.
"""

import math
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from typing import Any, NamedTuple

from solvers.common.errors import InputError, excerpt, place
from solvers.common.json_values import value_text
from solvers.common.translation import tr
from solvers.expressions.conversion import Wanted, is_rate_name, value_names
from solvers.expressions.law_text import FIELD_POWERS, law_text
from solvers.expressions.names import display_name
from solvers.expressions.parser import name_or_none, read
from solvers.expressions.tree import (
    Constant,
    Expression,
    Negation,
    Parameter,
    Power,
    Product,
    Sum,
    evaluate,
    exact_text,
    names_in,
)
from solvers.expressions.units import hours_in
from solvers.model.diagram import Diagram
from solvers.model.model_units import own_unit
from solvers.model.section_values import (
    ALL_RATES,
    COMPONENT_SHARES,
    MEAN_TIMES,
    TEST_VALUES,
    UNLIMITED,
    is_blank,
)
from solvers.model.study_values import band_text, is_per_cent
from solvers.model.typed_values import NumberForm
from solvers.model.values import values_of

# A value's power of time, or the parameter whose power it has.
_Kind = int | str
_Visit = Callable[[str, _Kind], str]
_ANY_KEY = "*"
_LAW = FIELD_POWERS
_COMPONENT = {
    **dict.fromkeys(ALL_RATES, -1),
    **dict.fromkeys(MEAN_TIMES, 1),
    **dict.fromkeys(COMPONENT_SHARES, 0),
    "tests": TEST_VALUES,
    "diagram": {"states": {"initial": 0, "reward": -1}, "arcs": {"rate": -1, "cost": 0}},
}
_KINDS: dict[str, Any] = {
    "blocks": {"components": {_ANY_KEY: _COMPONENT}},
    "inspections": {"every": 1, "first": 1, "moves": {_ANY_KEY: {_ANY_KEY: 0}}},
    "life": {
        **dict.fromkeys(("elapsed", "horizons", "required", "compare"), 1),
        "gamma": 0,
        "load": _LAW,
        "elements": {_ANY_KEY: {"law": _LAW, "laws": _LAW, "limit": 0, "count": 0}},
    },
}
_WANTED = {-1: Wanted.RATE, 1: Wanted.TIME}
_SHORT = 10  # characters of a decimal that is written in place of a number with its old unit


class Conversion(NamedTuple):
    diagram: Diagram
    unused: tuple[str, ...]  # parameters that stay as they are, since nothing says what they measure


def time_factor(old_unit: str, new_unit: str) -> Fraction | None:
    """How many new units the old one is; None unless both are known."""
    old, new = hours_in(old_unit), hours_in(new_unit)
    return old / new if old and new else None


def in_time_unit(diagram: Diagram, unit: str) -> Conversion:
    """Raises InputError, with the reason, where the result would not surely be the same system."""
    factor = time_factor(diagram.time_unit, unit)
    if factor is None:
        message = tr(
            "“{old}” cannot be converted to “{new}”", old=excerpt(diagram.time_unit), new=excerpt(unit)
        )
        raise InputError(message)
    if factor == 1:
        return Conversion(replace(diagram, time_unit=unit), ())
    if diagram.undrawn is not None:
        raise InputError(tr("an imported chain that is too large to draw cannot be converted"))
    powers = _parameter_powers(diagram)
    try:
        converted = _converted(diagram, unit, factor, powers, own_unit(diagram))
    except InputError:
        # In a product such as λ²τ, a unit on one factor needs a unit on all.
        converted = _converted(diagram, unit, factor, powers, "")
    if "life" in converted.sections:
        converted = converted.with_section(
            "life", _with_shifted_logs(converted.sections["life"], diagram, factor)
        )
    arcs = (replace(arc, rate=_with_shifted_log(arc.rate, diagram, factor)) for arc in converted.arcs)
    converted = replace(converted, arcs=tuple(arcs))
    unused = tuple(name for name, text in diagram.parameters.items() if text and name not in powers)
    return Conversion(converted, unused)


def _converted(
    diagram: Diagram, unit: str, factor: Fraction, powers: Mapping[str, int], old_word: str
) -> Diagram:
    converter = values_of(diagram).converter
    done: dict[tuple[str, int], str] = {}

    def convert(text: str, kind: _Kind) -> str:
        power = powers.get(kind) if isinstance(kind, str) else kind
        if power is None:
            return text
        if (text, power) not in done:
            tree, known, own = _tree(diagram, text, power, powers)
            new = text
            if _scaled(tree, own, known, factor, text) != tree:
                plain = read(converter.plain(text, _WANTED.get(own, Wanted.ANY)))
                if names_in(plain):
                    new = _text(_scaled(plain, power, powers, factor, text)) if own == power else text
                else:
                    new = _number(evaluate(plain, {}), own, factor, old_word)
            done[text, power] = new
        return done[text, power]

    converted = replace(_visited(diagram, convert), time_unit=unit)
    _verify(diagram, converted, done, powers, factor)
    return converted


def _verify(
    old: Diagram,
    new: Diagram,
    texts: Mapping[tuple[str, int], str],
    powers: Mapping[str, int],
    factor: Fraction,
) -> None:
    """Parameters with no value get one for the trial."""
    missing = [name for name in old.parameter_names if is_blank(old.parameters.get(name))]
    trial = {name: Fraction(101 + place, 1009) for place, name in enumerate(missing)}

    def filled(diagram: Diagram, scale: Fraction) -> Diagram:
        values = {name: str(value * scale ** powers.get(name, 0)) for name, value in trial.items()}
        return replace(diagram, parameters={**diagram.parameters, **values})

    before, after = values_of(filled(old, Fraction(1))), values_of(filled(new, factor))
    for (text, power), converted in texts.items():
        wanted = Wanted.RATE if power == -1 else Wanted.ANY
        with place(f"“{excerpt(text)}”"):
            same = after.of(converted, wanted) == before.of(text, wanted) * factor**power
        if not same:
            raise _unsure(text)
    for state in old.states:
        if state.reward and before.converter.power(state.reward) == 1:
            raise _unsure(state.reward)  # a reward is never a mean time


def _unsure(text: str) -> InputError:
    return InputError(
        tr(
            "it is not clear what in “{text}” is a rate or a time: give it a unit, as in 0.01/h or 4 h",
            text=excerpt(text),
        )
    )


def _parameter_powers(diagram: Diagram) -> dict[str, int]:
    """By units, then by names such as λ, then by use. One that nothing uses may have none."""
    converter, powers = values_of(diagram).converter, {}
    for name in diagram.parameter_names:
        text = diagram.parameters.get(name) or ""
        if text and (
            converter.power(name) or (converter.spans(text) and not value_names(text, diagram.parameters))
        ):
            powers[name] = converter.power(name)
    uses: dict[tuple[str, _Kind], None] = {}

    def collect(text: str, kind: _Kind) -> str:
        if value_names(text, diagram.parameters):
            uses[text, kind] = None
        return text

    _visited(diagram, collect)
    # What is surely a pure number comes before a name, as the μ of a lognormal law is no rate.
    powers = {lone: 0 for text, kind in uses if kind == 0 and (lone := name_or_none(text))} | powers
    rates = (
        name for name in diagram.parameter_names if is_rate_name(name) or name in diagram.failure_rate_names
    )
    powers = dict.fromkeys(rates, -1) | powers
    count = -1
    while count < len(powers):
        count = len(powers)
        for text, kind in uses:
            tree, known, own = _tree(
                diagram, text, powers.get(kind) if isinstance(kind, str) else kind, powers
            )
            _infer(tree, own, known)
            powers |= {name: known[name] for name in value_names(text, diagram.parameters) if name in known}
            if isinstance(kind, str) and kind not in powers and (power := _power(tree, known)):
                powers[kind] = power
    return powers


def _tree(
    diagram: Diagram, text: str, power: Any, powers: Mapping[str, int]
) -> tuple[Expression, dict[str, int], Any]:
    """The tree, the known powers of its names and units, and its own, which for a mean time is 1."""
    converter = values_of(diagram).converter
    tree, units = converter.expression(text)
    known = {name: powers[name] for name in names_in(tree) if name in powers}
    known |= {name: span.power for name, span in units.items()}
    return tree, known, 1 if power == -1 and converter.power(text) == 1 else power


def _power(node: Expression, known: Mapping[str, int]) -> int | None:
    """None while it is not known. A sum has the power of its first term that has one."""
    match node:
        case Constant():
            return 0
        case Parameter(name):
            return known.get(name)
        case Negation(operand):
            return _power(operand, known)
        case Power(base, exponent):
            return (power := _power(base, known)) and power * exponent
        case Sum(terms):
            found = [_power(term, known) for term in terms]
            return next(filter(None, found), None if None in found else 0)
        case Product():
            parts = [(_power(part, known), sign) for part, sign in _signed(node)]
            total = sum(power * sign for power, sign in parts if power)
            return None if any(power is None for power, _ in parts) else total


def _signed(product: Product) -> list[tuple[Expression, int]]:
    return [*((part, 1) for part in product.factors), *((part, -1) for part in product.divisors)]


def _infer(node: Expression, power: int | None, known: dict[str, int]) -> None:
    """Add to `known` what follows from the node's having this power, or an unknown one."""
    match node:
        case Parameter(name) if power is not None:
            known.setdefault(name, power)
        case Negation(operand):
            _infer(operand, power, known)
        case Power(base, exponent):
            whole = power is not None and exponent and power % exponent == 0
            _infer(base, (power or 0) // exponent if whole else None, known)
        case Sum(terms):
            if power is None:
                share = any(isinstance(term, Constant) and term.value == 1 for term in terms)  # 1 − c
                power = next(filter(None, (_power(term, known) for term in terms)), 0 if share else None)
            for term in terms:
                _infer(term, power, known)
        case Product():
            for part, _ in _signed(node):
                _infer(part, None, known)
            unknown = [(part, sign) for part, sign in _signed(node) if _power(part, known) is None]
            if power is not None and len(unknown) == 1:
                part, sign = unknown[0]
                rest = power - sum((_power(other, known) or 0) * s for other, s in _signed(node))
                # In 0.001c, either the number or the name may be the rate.
                if not rest or sign < 0 or _coefficient(node).denominator == 1:
                    _infer(part, rest * sign, known)


def _coefficient(product: Product) -> Fraction:
    above, below = (
        [part for part in side if not names_in(part)] for side in (product.factors, product.divisors)
    )
    return evaluate(Product((Constant(Fraction(1), "1"), *above), tuple(below)), {})


def _scaled(
    node: Expression, power: int, known: Mapping[str, int], factor: Fraction, text: str
) -> Expression:
    """The node with its bare numbers converted, so that it has this power."""
    if not names_in(node):
        value = evaluate(node, {}) * factor**power
        return Constant(value, exact_text(value)) if power and value else node
    match node:
        case Negation(operand):
            return Negation(_scaled(operand, power, known, factor, text))
        case Sum(terms):
            return Sum(tuple(_scaled(term, power, known, factor, text) for term in terms))
        case Power(base, exponent) if exponent and power % exponent == 0:
            return Power(_scaled(base, power // exponent, known, factor, text), exponent)
        case Parameter(name) if known.get(name) == power:
            return node
        case Product() if (found := _power(node, known)) is not None:
            parts = [part for part, _ in _signed(node)]
            wanted = [_power(part, known) or 0 for part in parts]
            if found != power:
                # A bare number is the rate or the time only among pure numbers, as in 0.001(1 − c).
                numbers = [at for at, part in enumerate(parts) if not names_in(part)]
                if any(wanted) or not numbers:
                    raise _unsure(text)
                wanted[numbers[-1]] = power * _signed(node)[numbers[-1]][1]
            new = [_scaled(part, each, known, factor, text) for part, each in zip(parts, wanted, strict=True)]
            return Product(tuple(new[: len(node.factors)]), tuple(new[len(node.factors) :]))
    raise _unsure(text)


def _number(value: Fraction, power: int, factor: Fraction, old_word: str) -> str:
    """A short decimal, or else the old number with the old unit: 1000 h is plainer than 25/219."""
    new, old = exact_text(value * factor**power), exact_text(value)
    if (len(new) <= _SHORT and "/" not in new) or not old_word or abs(power) != 1 or value < 0:
        return new
    if "/" not in old:
        return NumberForm("/" * (power < 0) + old_word).written(old)
    mean = exact_text(1 / value)
    return new if power > 0 or "/" in mean else NumberForm(old_word, is_mean_time=True).value_text(mean)


def _text(node: Expression) -> str:
    def factor(part: Expression) -> str:
        text = _text(part)
        return text if isinstance(part, Constant | Parameter) and "/" not in text else f"({text})"

    match node:
        case Constant():
            return node.text
        case Parameter(name):
            return display_name(name)
        case Negation(operand):
            return "-" + factor(operand)
        case Power(base, exponent):
            return f"{factor(base)}^{exponent}"
        case Sum(terms):
            return " + ".join(factor(t) if isinstance(t, Sum) else _text(t) for t in terms).replace(
                "+ -", "- "
            )
        case Product(factors, divisors):
            return "/".join(["·".join(map(factor, factors)), *map(factor, divisors)])


def _visited(diagram: Diagram, visit: _Visit) -> Diagram:
    """With `visit` applied to every value."""

    def each(content: Any, kinds: Any) -> Any:
        return _visited_json(content, kinds, visit)

    def timing(text: str) -> Any:
        law = law_text(text)
        return str(law.rewritten(lambda value, field: each(value, _LAW[field]))) if law else each(text, -1)

    sections, inspection = each(dict(diagram.sections), _KINDS), diagram.inspection
    if isinstance(sections.get("phases"), list):
        sections["phases"] = [each(phase, _phase_kinds(phase)) for phase in sections["phases"]]
    if isinstance(sections.get("study"), dict):
        sections["study"] = {key: _visited_study(key, own, visit) for key, own in sections["study"].items()}
    return replace(
        diagram,
        parameters={name: each(text, name) for name, text in diagram.parameters.items()},
        states=tuple(
            replace(s, initial=each(s.initial, 0), reward=each(s.reward, -1)) for s in diagram.states
        ),
        arcs=tuple(replace(a, rate=timing(a.rate), cost=each(a.cost, 0)) for a in diagram.arcs),
        inspection=inspection and replace(inspection, every=each(inspection.every, 1)),
        sections=sections,
    )


def _phase_kinds(phase: Any) -> dict[str, Any]:
    given = phase.get("set") if isinstance(phase, dict) else None
    return {"duration": 1, "set": {n: name_or_none(n) for n in given} if isinstance(given, dict) else None}


def _visited_json(content: Any, kinds: Any, visit: _Visit) -> Any:
    """`kinds` is a _Kind, or holds those of the keys."""
    if kinds is None or is_blank(content):
        return content
    if isinstance(content, list):
        return [_visited_json(item, kinds, visit) for item in content]
    if isinstance(content, dict):
        below = kinds if isinstance(kinds, dict) else {_ANY_KEY: kinds}
        return {k: _visited_json(v, below.get(k, below.get(_ANY_KEY)), visit) for k, v in content.items()}
    if isinstance(kinds, dict) or (text := value_text(content)).strip().lower() in UNLIMITED:
        return content
    return content if (new := visit(text, kinds)) == text else new


def _visited_study(study: str, settings: Any, visit: _Visit) -> Any:
    if not isinstance(settings, dict):
        return settings

    def vary(text: Any) -> Any:
        name, _, rest = str(text).partition("=")
        *ends, count = rest.split(":")
        return (
            f"{name}=" + ":".join([*_visited_json(ends, name_or_none(name), visit), count]) if ends else text
        )

    def case(content: Any) -> Any:
        # A case that holds a model of its own has that model's unit.
        with suppress(AttributeError, KeyError):
            if content.get("model") is None:
                return content | {
                    "set": _visited_json(content["set"], {n: name_or_none(n) for n in content["set"]}, visit)
                }
        return content

    is_time = study == "seek" and settings.get("measure") == "mttf"
    target = int(is_time) if band_text(settings.get("target")) is None else None
    allowed = int(not is_per_cent(str(settings.get("allowed"))))
    kinds = {"until": 1, "level": 0, "target": target, "period": 1, "allowed": allowed, "confidence": 0}
    visited = _visited_json(settings, kinds | {"at": 1}, visit)
    for key, way in (("vary", vary), ("cases", case)):
        if key in visited:
            visited[key] = (
                list(map(way, visited[key])) if isinstance(visited[key], list) else way(visited[key])
            )
    return visited


def _with_shifted_logs(content: Any, old: Diagram, factor: Fraction) -> Any:
    """The μ of a lognormal law is the logarithm of a time."""
    if isinstance(content, list):
        return [_with_shifted_logs(item, old, factor) for item in content]
    if not isinstance(content, dict):
        return content
    if str(content.get("name")).strip().lower() != "lognormal" or is_blank(content.get("mu")):
        return {key: _with_shifted_logs(item, old, factor) for key, item in content.items()}
    return content | {"mu": _shifted(value_text(content["mu"]), old, factor)}


def _with_shifted_log(rate: str, old: Diagram, factor: Fraction) -> str:
    if (law := law_text(rate)) is None:
        return rate
    return str(law.rewritten(lambda text, field: _shifted(text, old, factor) if field == "mu" else text))


def _shifted(text: str, old: Diagram, factor: Fraction) -> str:
    shift = math.log(factor)
    if value_names(text, old.parameters):
        return f"{text} {'+' if shift > 0 else '-'} {abs(shift)!r}"
    return repr(float(values_of(old).of(text)) + shift)
