"""Reading the `life` section of a model. Every fault names its element and its field."""

from collections.abc import Collection, Iterator
from fractions import Fraction
from typing import Any

from solvers.blocks.structure import Block, parse_structure, structure_text, unit_counts
from solvers.common.errors import InputError, excerpt, place
from solvers.common.json_values import mapping, plain_text, sequence, value_text
from solvers.common.translation import tr
from solvers.expressions.conversion import Wanted
from solvers.expressions.law_text import LAW_FIELDS
from solvers.life.elements import RESTORATION_TITLES, Conditions, Element, LawChoice, Product
from solvers.model.diagram import Diagram, read_once
from solvers.model.law_values import law_values
from solvers.model.section_values import UNLIMITED, is_blank
from solvers.model.values import Values, in_range, values_of
from solvers.notation.numbers import rounded

DEFAULT_GAMMA = "0.9"
MOST_RESTORATIONS = 10**9
MOST_LAWS = 200
MOST_HORIZONS = 1000
MOST_COMPARED = 8
MOST_WITH_LOAD = 200
_SECTION_KEYS = ("elapsed", "horizons", "gamma", "elements", "structure", "required", "load", "compare")
_ELEMENT_KEYS = ("law", "laws", "restoration", "limit", "count")


@read_once
def read_product(diagram: Diagram) -> Product:
    """The `life` section at the present values of the parameters."""
    if diagram.sections.get("life") is None:
        raise InputError(tr("the model has no “life” section"))
    values = values_of(diagram)
    with place("life"):
        section = mapping(diagram.sections["life"])
        conditions = _conditions(section, values)
        with place("elements"):
            entries = mapping(section.get("elements", {}))
            if not entries:
                raise InputError(tr("there are no elements"))
        elements = []
        for name, entry in entries.items():
            with place(element_name(name)):
                elements.append((name, read_element(entry, values)))
                _check_load(elements[-1][1], conditions)
        structure = _structure(section.get("structure"), entries)
        with place("compare"):
            compared = _times(section.get("compare"), values, MOST_COMPARED)
    return Product(tuple(elements), conditions, structure, compared, tuple(_warnings(section, structure)))


def element_name(name: str) -> str:
    return tr("element {name}", name=excerpt(name))


def read_element(entry: Any, values: Values) -> Element:
    entry = mapping(entry)
    with place("restoration"):
        default = "incomplete" if "laws" in entry else None
        restoration = _one_of(entry.get("restoration", default), RESTORATION_TITLES)
    laws = _laws(entry, restoration, values)
    with place("limit"):
        limit = _limit(entry.get("limit"), values)
    with place("count"):
        count = 1 if is_blank(entry.get("count")) else _whole(entry["count"], values, 1)
    if restoration in ("none", "incomplete"):
        limit = len(laws) - 1 if limit is None else min(limit, len(laws) - 1)
    return Element(laws, restoration, limit, count)


def _law(entry: Any, values: Values) -> LawChoice:
    entry = mapping(entry)
    with place("name"):
        name = _one_of(entry.get("name"), LAW_FIELDS)
    texts = []
    for field in LAW_FIELDS[name]:
        with place(field):
            texts.append("" if is_blank(entry.get(field)) else value_text(entry[field]))
    return LawChoice(name, tuple(map(float, law_values(name, texts, values))), tuple(texts))


def _conditions(section: dict[str, Any], values: Values) -> Conditions:
    with place("elapsed"):
        elapsed = _time(section.get("elapsed"), values)
    with place("horizons"):
        horizons = _times(section.get("horizons"), values, MOST_HORIZONS)
    with place("gamma"):
        gamma = _number(DEFAULT_GAMMA if is_blank(section.get("gamma")) else section["gamma"], values)
        if not 0 < gamma < 1:
            raise InputError(tr("must be a probability between 0 and 1, such as 0.9 for 90%"))
    with place("required"):
        required = None if is_blank(section.get("required")) else _time(section["required"], values)
    with place("load"):
        load = None if section.get("load") is None else _law(section["load"], values)
    return Conditions(elapsed, horizons, gamma, required, load)


def _laws(entry: dict[str, Any], restoration: str, values: Values) -> tuple[LawChoice, ...]:
    key, other = ("laws", "law") if restoration == "incomplete" else ("law", "laws")
    with place(key):
        if entry.get(key) is None and other in entry:
            raise InputError(tr("incomplete restoration takes a list “laws”; the others take one “law”"))
        if not entry.get(key):
            raise InputError(tr("no law is given"))
        if key == "law":
            return (_law(entry[key], values),)
        if len(sequence(entry[key])) > MOST_LAWS:
            raise InputError(tr("there may be at most {count}", count=MOST_LAWS))
        laws = []
        for number, law in enumerate(entry[key], 1):
            with place(tr("law {number}", number=number)):
                laws.append(_law(law, values))
        return tuple(laws)


def _limit(entry: Any, values: Values) -> int | None:
    if not isinstance(entry, dict):
        return _one_limit(entry, values)
    limits = []
    for kind, value in entry.items():
        with place(excerpt(kind)):
            limits.append(_one_limit(value, values))
    return min((limit for limit in limits if limit is not None), default=None)


def _one_limit(value: Any, values: Values) -> int | None:
    unlimited = is_blank(value) or (isinstance(value, str) and value.strip().lower() in UNLIMITED)
    return None if unlimited else _whole(value, values, 0)


def _check_load(element: Element, conditions: Conditions) -> None:
    if conditions.load and (element.limit or 0) > MOST_WITH_LOAD:
        message = tr("with a load law, a limit is at most {count}, or none", count=MOST_WITH_LOAD)
        raise InputError("limit: " + message)


def _structure(text: Any, names: Collection[str]) -> Block | None:
    with place("structure"):
        return None if is_blank(text) else parse_structure(plain_text(text), names)


def _warnings(section: dict[str, Any], structure: Block | None) -> Iterator[str]:
    for key in section:
        if key not in _SECTION_KEYS:
            yield tr("“{key}” is not a key of the life section, and is ignored.", key=excerpt(key))
    if structure and "standby(" in structure_text(structure):
        yield tr("A standby block is taken as parallel: its waiting elements age like the working one.")
    used = unit_counts(structure) if structure else section["elements"]
    for name, entry in section["elements"].items():
        for key in (key for key in entry if key not in _ELEMENT_KEYS):
            yield tr("Element {name}: the key “{key}” is ignored.", name=excerpt(name), key=excerpt(key))
        if name not in used:
            yield tr(
                "Element {name} is not in the structure: it counts in the product's life, not its readiness.",
                name=excerpt(name),
            )


def _one_of(value: Any, choices: Collection[str]) -> str:
    listed = ", ".join(choices)
    if is_blank(value):
        raise InputError(tr("give one of: {choices}", choices=listed))
    word = plain_text(value).strip().lower()
    if word not in choices:
        raise InputError(tr("“{text}” is not one of: {choices}", text=excerpt(value), choices=listed))
    return word


def _exact(value: Any, values: Values, wanted: Wanted = Wanted.NUMBER) -> Fraction:
    if is_blank(value):
        raise InputError(tr("no value is given"))
    return in_range(values.of(value_text(value), wanted))


def _number(value: Any, values: Values, wanted: Wanted = Wanted.NUMBER) -> float:
    return float(_exact(value, values, wanted))


def _time(value: Any, values: Values) -> float:
    time = 0.0 if is_blank(value) else _number(value, values, Wanted.TIME)
    if time < 0:
        raise InputError(tr("must not be negative, and is {value}", value=_shown(time)))
    return time


def _times(entry: Any, values: Values, most: int) -> tuple[float, ...]:
    listed = entry if isinstance(entry, list) else [] if is_blank(entry) else [entry]
    if len(listed) > most:
        raise InputError(tr("there may be at most {count}", count=most))
    if any(map(is_blank, listed)):
        raise InputError(tr("no value is given"))
    return tuple(_time(value, values) for value in listed)


def _whole(value: Any, values: Values, least: int) -> int:
    number = _exact(value, values)
    if number.denominator != 1 or not least <= number <= MOST_RESTORATIONS:
        message = tr(
            "must be a whole number from {least} to 10⁹, and is {value}",
            least=least,
            value=_shown(float(number)),
        )
        raise InputError(message)
    return int(number)


def _shown(value: float) -> str:
    return rounded(value).plain
