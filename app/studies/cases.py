"""The cases that a comparison keeps in the file: other starts, other values, and copies of other models."""

import json
from collections.abc import Iterable
from typing import Any

from app.files.model_file import model_from_text, model_text
from app.studies.settings import Settings
from solvers.model.diagram import ANY_OPERABLE, Diagram
from solvers.model.edits import with_parameters, with_start
from solvers.model.errors import excerpt, place
from solvers.model.json_values import mapping, plain_text, sequence, value_text
from solvers.model.names import display_name
from solvers.model.translation import tr
from solvers.studies.questions import known_parameter

Case = dict[str, Any]


def saved_cases(diagram: Diagram) -> list[Case]:
    """At least the model itself."""
    return Settings(diagram, "compare").read(
        "cases", lambda cases: list(map(mapping, sequence(cases))), []
    ) or [{}]


def case_name(case: Case) -> str:
    if case.get("name"):
        return plain_text(case["name"])
    parts = [
        f"{display_name(name)} = {value_text(value)}"
        for name, value in mapping(case.get("set") or {}).items()
    ]
    if case.get("start") is not None:
        parts.append(start_name(plain_text(case["start"])))
    return "; ".join(parts) or tr("this model")


def start_name(start: str) -> str:
    return tr("from any operable state") if start == ANY_OPERABLE else tr("from state {id}", id=start)


def case_model(diagram: Diagram, case: Case) -> Diagram:
    with place(excerpt(case_name(case))):
        if case.get("model") is not None:
            diagram = model_from_text(json.dumps(case["model"]))
        values = mapping(case.get("set") or {})
        diagram = with_parameters(
            diagram, {known_parameter(diagram, k): value_text(v) for k, v in values.items()}
        )
        return diagram if case.get("start") is None else with_start(diagram, plain_text(case["start"]))


def copied_case(name: str, diagram: Diagram) -> Case:
    return {"name": name, "model": json.loads(model_text(diagram.with_section("study", None)))}


def named_apart(models: Iterable[tuple[str, Diagram]]) -> dict[str, Diagram]:
    """Equal names get a number."""
    named: dict[str, Diagram] = {}
    for name, diagram in models:
        named[f"{name} ({len(named) + 1})" if name in named else name] = diagram
    return named
