"""The expressions inside the `blocks` and `life` sections."""

from collections.abc import Callable, Mapping
from typing import Any

COMPONENT_RATES = ("failure", "standby", "repair")
UNLIMITED = ("inf", "∞", "unlimited", "none", "null")

_ANY_KEY = "*"
# Where values stand. True: every text from here down, but for a law's name.
_PLACES: dict[str, Any] = {
    "blocks": {"components": {_ANY_KEY: dict.fromkeys(COMPONENT_RATES, True)}},
    "life": {
        **dict.fromkeys(("elapsed", "horizons", "gamma", "required", "compare", "load"), True),
        "elements": {_ANY_KEY: dict.fromkeys(("law", "laws", "limit", "count"), True)},
    },
}


def rewritten_sections(sections: Mapping[str, Any], rewrite: Callable[[str], str]) -> dict[str, Any]:
    """A copy with `rewrite` applied to every expression."""
    return _rewritten(dict(sections), _PLACES, rewrite)


def section_texts(sections: Mapping[str, Any]) -> list[str]:
    texts: list[str] = []

    def collect(text: str) -> str:
        texts.append(text)
        return text

    rewritten_sections(sections, collect)
    return texts


def _rewritten(content: Any, places: Any, rewrite: Callable[[str], str]) -> Any:
    if places and isinstance(content, dict):
        return {key: _rewritten(item, _below(places, key), rewrite) for key, item in content.items()}
    if places is True and isinstance(content, list):
        return [_rewritten(item, True, rewrite) for item in content]
    is_value = places is True and isinstance(content, str) and content.strip().lower() not in UNLIMITED
    return rewrite(content) if is_value else content


def _below(places: Any, key: str) -> Any:
    return key != "name" if places is True else places.get(key, places.get(_ANY_KEY))
