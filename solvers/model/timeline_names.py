"""The ids of states and the names of parameters inside `inspections` and `phases`."""

from collections.abc import Callable, Mapping
from typing import Any

from solvers.model.diagram import Diagram
from solvers.model.section_values import is_blank


def listed_ids(ids: Any) -> list[Any]:
    """A lone id may stand for a list."""
    return ids if isinstance(ids, list) else [ids]


def with_state_ids(diagram: Diagram, ids: Mapping[str, str]) -> Diagram:
    """With only the states in `ids`, under their new ids. What cannot be read stays as it is."""

    def renamed(old: Any) -> str | None:
        return ids.get(str(old).strip())

    def moves(given: Any) -> Any:
        if not isinstance(given, dict):
            return given
        targets = {
            renamed(source): {renamed(k): v for k, v in to.items() if renamed(k)}
            if isinstance(to, dict)
            else renamed(to)
            for source, to in given.items()
        }
        return {source: to for source, to in targets.items() if source and to}

    def down(given: Any) -> Any:
        return given if is_blank(given) else [new for old in listed_ids(given) if (new := renamed(old))]

    return _changed(_changed(diagram, "inspections", "moves", moves), "phases", "down", down)


def with_set_names(diagram: Diagram, rewrite: Callable[[str], str | None]) -> Diagram:
    """With the names that the phases set rewritten, or left out where `rewrite` gives None."""

    def names(given: Any) -> Any:
        return {new: v for k, v in given.items() if (new := rewrite(k))} if isinstance(given, dict) else given

    return _changed(diagram, "phases", "set", names)


def _changed(diagram: Diagram, section: str, key: str, change: Callable[[Any], Any]) -> Diagram:
    listed = diagram.sections.get(section)
    if not isinstance(listed, list):
        return diagram
    entries = [e | {key: change(e[key])} if isinstance(e, dict) and key in e else e for e in listed]
    return diagram.with_section(section, entries)
