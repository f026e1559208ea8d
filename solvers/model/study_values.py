"""The names and expressions inside the `study` section."""

import re
from collections.abc import Callable, Mapping
from typing import Any

Rewrite = Callable[[str], str]
_VALUES = ("level", "until", "at", "target", "parameter", "period", "allowed", "confidence")
_BAND = re.compile(r"\s*(?:sil|упб|рпб)[\s-]*(\S*)\s*", re.IGNORECASE)


def rewritten_study(section: Any, rewrite: Rewrite) -> Any:
    """A copy with `rewrite` applied to every name and expression. What is malformed stays as it is."""
    if not isinstance(section, dict):
        return section
    return {study: _settings(settings, rewrite) for study, settings in section.items()}


def band_text(target: object) -> str | None:
    """What follows the word in a target such as `SIL 3`; None for a number or a name."""
    found = _BAND.fullmatch(target) if isinstance(target, str) else None
    return None if found is None or found[1][:1].isalpha() or found[1][:1] == "_" else found[1]


def is_per_cent(allowed: str) -> bool:
    """Whether a promise's allowance is typed as a share of the period, and not as a time."""
    return allowed.strip().endswith("%")


def with_case_starts(section: dict[str, Any], ids: Mapping[str, str]) -> dict[str, Any]:
    """A copy whose compared cases start in the renamed states."""
    compare = section.get("compare")
    if not isinstance(compare, dict) or not isinstance(compare.get("cases"), list):
        return section

    def renamed(case: Any) -> Any:
        follows = isinstance(case, dict) and case.get("model") is None and str(case.get("start")) in ids
        return case | {"start": ids[str(case["start"])]} if follows else case

    return section | {"compare": compare | {"cases": [renamed(case) for case in compare["cases"]]}}


def _settings(settings: Any, rewrite: Rewrite) -> Any:
    if not isinstance(settings, dict):
        return settings
    ways = dict.fromkeys(_VALUES, _value) | {"vary": _range, "cases": _case}
    return {key: _each(ways[key], item, rewrite) if key in ways else item for key, item in settings.items()}


def _each(way: Callable[[Any, Rewrite], Any], content: Any, rewrite: Rewrite) -> Any:
    return [way(item, rewrite) for item in content] if isinstance(content, list) else way(content, rewrite)


def _value(value: Any, rewrite: Rewrite) -> Any:
    return rewrite(value) if isinstance(value, str) else value


def _range(text: Any, rewrite: Rewrite) -> Any:
    """NAME=FROM:TO:COUNT."""
    if not isinstance(text, str):
        return text
    return "=".join(":".join(map(rewrite, side.split(":"))) for side in text.split("="))


def _case(case: Any, rewrite: Rewrite) -> Any:
    # A case that holds a model of its own sets that model's parameters.
    if not isinstance(case, dict) or case.get("model") is not None or not isinstance(case.get("set"), dict):
        return case
    return case | {"set": {rewrite(name): _value(value, rewrite) for name, value in case["set"].items()}}
