"""Where expressions stand in the sections of a model, and the table of a component's rates."""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from solvers.common.translation import translatable


class ComponentRate(NamedTuple):
    """The words are shown through `tr`."""

    symbol: str  # of the parameter that a component gets for it: `mu` gives μ_A
    title: str  # of its column
    absent: str  # what its cell says when it is not given
    place: str  # in a message, with the component's {name}


# By their keys in the file, which are also fields of `solvers.blocks.section.Component`.
COMPONENT_RATES = {
    "failure": ComponentRate(
        "lambda",
        translatable("Failure rate"),
        translatable("missing"),
        translatable("the failure rate of component {name}"),
    ),
    "standby": ComponentRate(
        "lambda~",
        translatable("Standby rate"),
        translatable("none"),
        translatable("the standby rate of component {name}"),
    ),
    "repair": ComponentRate(
        "mu",
        translatable("Repair rate"),
        translatable("not repaired"),
        translatable("the repair rate of component {name}"),
    ),
}
# Those, and the rates that few components have.
ALL_RATES = COMPONENT_RATES | {
    "recovery": ComponentRate(
        "delta",
        translatable("Recovery rate"),
        translatable("none"),
        translatable("the recovery rate of component {name}"),
    ),
}
# Probabilities, described and keyed in the same way.
COMPONENT_SHARES = {
    "common_cause": ComponentRate(
        "beta",
        translatable("Common cause"),
        translatable("none"),
        translatable("the common cause share of component {name}"),
    ),
    "coverage": ComponentRate(
        "c",
        translatable("Coverage"),
        translatable("full"),
        translatable("the coverage of component {name}"),
    ),
    "start_failure": ComponentRate(
        "q",
        translatable("Failure to start"),
        translatable("none"),
        translatable("the start failure of component {name}"),
    ),
    "detected": ComponentRate(
        "DC",
        translatable("Diagnostic coverage"),
        translatable("none"),
        translatable("the diagnostic coverage of component {name}"),
    ),
    "common_cause_detected": ComponentRate(
        "betaD",
        translatable("Common cause, detected"),
        translatable("as β"),
        translatable("the common cause share of the detected failures of component {name}"),
    ),
}
COMPONENT_VALUES = ALL_RATES | COMPONENT_SHARES
REDUNDANCY_KEYS = ("same_unit", "recovery", *COMPONENT_SHARES, "tests", "diagram")
# The keys of one of a component's `tests`, each with its power of time.
TEST_VALUES = {"every": 1, "first": 1, "finds": 0}
# Keys that give a mean time in place of one of those rates.
MEAN_TIMES = {"mttf": "failure", "mtbf": "failure", "mttr": "repair"}
TIMELINE_KEYS = ("inspections", "phases", "repeat_phases")
# Ways to write that an element's restorations have no limit.
UNLIMITED = ("inf", "∞", "unlimited", "none", "null")

_ANY_KEY = "*"
# Where values stand. True: every text from here down, but for a law's name.
_UNIT_DIAGRAM = {"states": {"initial": True, "reward": True}, "arcs": {"rate": True, "cost": True}}
_COMPONENT = {
    **dict.fromkeys((*COMPONENT_VALUES, *MEAN_TIMES), True),
    "tests": dict.fromkeys(TEST_VALUES, True),
    "diagram": _UNIT_DIAGRAM,
}
_PLACES: dict[str, Any] = {
    "blocks": {"components": {_ANY_KEY: _COMPONENT}},
    "inspections": {"every": True, "first": True, "moves": {_ANY_KEY: {_ANY_KEY: True}}},
    "phases": {"duration": True, "set": {_ANY_KEY: True}},
    "life": {
        **dict.fromkeys(("elapsed", "horizons", "gamma", "required", "compare", "load"), True),
        "elements": {_ANY_KEY: dict.fromkeys(("law", "laws", "limit", "count"), True)},
    },
}


def rewritten_sections(sections: Mapping[str, Any], rewrite: Callable[[str], str]) -> dict[str, Any]:
    """A copy with `rewrite` applied to every expression."""
    return _rewritten(dict(sections), _PLACES, rewrite)


def is_blank(value: Any) -> bool:
    return value is None or (isinstance(value, str) and not value.strip())


def rate_texts(component: Mapping[str, Any]) -> list[str]:
    """Every rate in a component's entry as it is written, those on the arcs of its diagram included."""
    drawing = component.get("diagram")
    arcs = drawing.get("arcs") if isinstance(drawing, dict) else None
    of_arcs = [arc.get("rate") for arc in arcs if isinstance(arc, dict)] if isinstance(arcs, list) else []
    return [str(rate) for rate in (*map(component.get, ALL_RATES), *of_arcs) if not is_blank(rate)]


def listed_tests(component: Mapping[str, Any]) -> list[dict[str, Any]]:
    """The well-formed tests in a component's entry, as they are written."""
    tests = component.get("tests")
    return [test for test in tests if isinstance(test, dict)] if isinstance(tests, list) else []


def section_texts(sections: Mapping[str, Any]) -> list[str]:
    texts: list[str] = []

    def collect(text: str) -> str:
        texts.append(text)
        return text

    rewritten_sections(sections, collect)
    return texts


def listed_test_texts(component: Mapping[str, Any]) -> list[str]:
    """The expressions of a component's tests."""
    return section_texts({"blocks": {"components": {"": {"tests": component.get("tests")}}}})


def _rewritten(content: Any, places: Any, rewrite: Callable[[str], str]) -> Any:
    if places and isinstance(content, dict):
        return {key: _rewritten(item, _below(places, key), rewrite) for key, item in content.items()}
    if places and isinstance(content, list):
        return [_rewritten(item, places, rewrite) for item in content]
    is_value = places is True and isinstance(content, str) and content.strip().lower() not in UNLIMITED
    return rewrite(content) if is_value else content


def _below(places: Any, key: str) -> Any:
    return key != "name" if places is True else places.get(key, places.get(_ANY_KEY))
