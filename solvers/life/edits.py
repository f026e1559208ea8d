"""Changes to the `life` section. What is typed is kept, readable or not, and so are unknown keys."""

import json
import re
from itertools import count
from typing import Any

from solvers.blocks.structure import is_component_name, plain_name
from solvers.common.errors import InputError, excerpt
from solvers.common.json_values import WrittenNumber, value_text
from solvers.common.translation import tr
from solvers.expressions.law_text import LAW_FIELDS
from solvers.model.diagram import Diagram

Entry = dict[str, Any]

_JSON_NUMBER = re.compile(r"-?(0|[1-9][0-9]{0,17})(\.[0-9]+)?([eE][-+]?[0-9]{1,2})?")
_FIRST_VALUES = {"rate": 0.001, "mean": 1000, "sd": 200, "shape": 2, "scale": 1000, "mu": 7, "sigma": 0.5}
_FIRST_SETTINGS = {"elapsed": 1000, "horizons": [100, 500], "gamma": 0.9}
_PLAIN_LIMIT = "technical"


def as_entry(value: Any) -> Entry:
    return value if isinstance(value, dict) else {}


def section_of(diagram: Diagram) -> Entry:
    return as_entry(diagram.sections.get("life"))


def entries_of(diagram: Diagram) -> dict[str, Entry]:
    return {name: as_entry(entry) for name, entry in as_entry(section_of(diagram).get("elements")).items()}


def laws_of(entry: Entry) -> list[Entry]:
    listed = entry.get("laws")
    return [as_entry(law) for law in (listed if isinstance(listed, list) and listed else [entry.get("law")])]


def restoration_of(entry: Entry) -> str:
    return as_text(entry.get("restoration", "incomplete" if "laws" in entry else None)).strip().lower()


def limits_of(entry: Entry) -> Entry:
    """The limits by kind. A limit that is one number counts as the technical one."""
    limit = entry.get("limit")
    return limit if isinstance(limit, dict) else {} if limit is None else {_PLAIN_LIMIT: limit}


def as_text(value: Any) -> str:
    """A value as it is offered for editing; a list with semicolons, since a comma may be decimal."""
    if isinstance(value, list):
        return "; ".join(map(as_text, value))
    try:
        return "" if value is None else value_text(value)
    except InputError:
        return json.dumps(value, ensure_ascii=False)


def as_value(text: str) -> Any:
    text = text.strip()
    if not _JSON_NUMBER.fullmatch(text):
        return text or None
    return int(text) if text.isdigit() else WrittenNumber(text)


def as_values(text: str) -> list[Any] | None:
    return [as_value(part) for part in split_values(text) if part.strip()] or None


def split_values(text: str) -> list[str]:
    """Values are parted by semicolons, or by commas with a space after them."""
    return re.split(r";|,\s", text)


def changed(entry: Entry, key: str, value: Any) -> Entry:
    """With one key set; None removes it."""
    return {k: v for k, v in (entry | {key: value}).items() if k != key or value is not None}


def with_setting(diagram: Diagram, key: str, value: Any) -> Diagram:
    return diagram.with_section("life", changed(section_of(diagram), key, value))


def with_entry(diagram: Diagram, name: str, entry: Entry | None) -> Diagram:
    """Set or, with None, remove an element."""
    return with_setting(
        diagram, "elements", changed(as_entry(section_of(diagram).get("elements")), name, entry)
    )


def add_element(diagram: Diagram, like: Entry | None = None) -> tuple[Diagram, str]:
    """The diagram with one more element, and its name."""
    taken = entries_of(diagram)
    name = next(name for number in count(1) if (name := f"E{number}") not in taken)
    if not section_of(diagram):
        diagram = diagram.with_section("life", _FIRST_SETTINGS)
    entry = like or {"law": law_named({}, "weibull"), "restoration": "full", "limit": 2}
    return with_entry(diagram, name, entry), name


def rename_element(diagram: Diagram, old: str, new: str) -> Diagram:
    """Rename an element in the table and in the structure."""
    entries, structure = section_of(diagram)["elements"], section_of(diagram).get("structure")
    if not new:
        raise InputError(tr("an element needs a name"))
    if any(plain_name(name) == plain_name(new) for name in entries if name != old):
        raise InputError(tr("there is an element “{name}” already", name=excerpt(new)))
    if isinstance(structure, str):
        respelled = re.sub(
            r"[^\W\d_]\w*", lambda m: new if plain_name(m[0]) == plain_name(old) else m[0], structure
        )
        if respelled != structure and not is_component_name(new):
            raise InputError(tr("a name in the structure is a letter, then letters, digits or _"))
        diagram = with_setting(diagram, "structure", respelled)
    return with_setting(diagram, "elements", {new if name == old else name: e for name, e in entries.items()})


def law_named(law: Entry, name: str) -> Entry:
    """The law in another family, with the values that the two share."""
    kept = {key: value for key, value in law.items() if key not in _FIRST_VALUES}
    return kept | {"name": name} | {field: law.get(field, _FIRST_VALUES[field]) for field in LAW_FIELDS[name]}


def with_laws(entry: Entry, laws: list[Entry]) -> Entry:
    if restoration_of(entry) == "incomplete":
        return changed(entry, "law", None) | {"laws": laws}
    return changed(entry, "laws", None) | {"law": laws[0]}


def with_restoration(entry: Entry, restoration: str) -> Entry:
    laws = laws_of(entry)
    if restoration == "incomplete" and len(laws) == 1:
        laws = laws * 2
    elif restoration in ("full", "minimal") and len(laws) > 1 and "limit" not in entry:
        entry = entry | {"limit": len(laws) - 1}
    return with_laws(entry | {"restoration": restoration}, laws)


def with_limit(entry: Entry, kind: str, value: Any) -> Entry:
    if kind == _PLAIN_LIMIT and not isinstance(entry.get("limit"), dict):
        return entry | {"limit": value}
    return entry | {"limit": changed(limits_of(entry), kind, value) or None}
