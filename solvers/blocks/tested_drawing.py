"""The inspections that the tests of blocks give to their drawing, among those that the user has drawn."""

from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from solvers.blocks.chances import CERTAIN, Chance
from solvers.blocks.labels import chance_text
from solvers.blocks.reachable import StateSpace
from solvers.common.errors import InputError
from solvers.common.json_values import value_text
from solvers.expressions.conversion import Wanted
from solvers.expressions.parser import with_greek
from solvers.model.diagram import Diagram, Extra
from solvers.model.values import values_of
from solvers.notation.typeset import rate_math

# The key of an entry of `inspections` that names the components whose tests made it.
MADE_BY = "tests"


def inspections_of_tests(found: StateSpace) -> tuple[Extra, ...]:
    entries = []
    for tests, moves in found.tests:
        ways: dict[str, dict[str, list[Chance]]] = {}
        for source, target, chance in moves:
            if source != target:
                ways.setdefault(str(source + 1), {}).setdefault(str(target + 1), []).append(chance)
        entries.append(
            {
                "every": with_greek(tests.every),
                **({"first": with_greek(tests.first)} if tests.first else {}),
                "moves": {source: _move(targets) for source, targets in ways.items()},
                MADE_BY: list(dict.fromkeys(chain.name for chain, _ in tests.members)),
            }
        )
    return tuple(entries)


def made_by_tests(diagram: Diagram) -> list[Extra]:
    return [entry for entry in _listed(diagram) if _is_made(entry)]


def drawn_inspections(diagram: Diagram) -> list[Any]:
    """The entries of `inspections` that are the user's own."""
    return [entry for entry in _listed(diagram) if not _is_made(entry)]


def with_made_inspections(
    diagram: Diagram, made: Sequence[Extra], drawn: Sequence[Any] | None = None
) -> Diagram:
    """Those of the tests come first. With no `drawn`, the user's own stay."""
    if not isinstance(diagram.sections.get("inspections", []), list | None):
        return diagram  # its reader names the fault
    entries = [*made, *(drawn_inspections(diagram) if drawn is None else drawn)]
    return diagram.with_section("inspections", entries or None) if entries or _listed(diagram) else diagram


def are_same(diagram: Diagram, first: Sequence[Extra], second: Sequence[Extra]) -> bool:
    """Whether two lists have the same times and moves, however they are spelled."""

    def time(content: Any) -> object:
        with suppress(InputError):
            return values_of(diagram).of(value_text(content), Wanted.TIME)
        return rate_math(str(content))

    def meaning(entry: Extra) -> object:
        return (
            time(entry.get("every")),
            time(entry.get("first") or entry.get("every")),
            entry.get("moves") or {},
        )

    return list(map(meaning, first)) == list(map(meaning, second))


def _move(targets: dict[str, list[Chance]]) -> str | dict[str, str]:
    if list(targets.values()) == [[CERTAIN]]:
        return next(iter(targets))
    return {target: chance_text(chances) for target, chances in targets.items()}


def _listed(diagram: Diagram) -> list[Any]:
    entries = diagram.sections.get("inspections")
    return entries if isinstance(entries, list) else []


def _is_made(entry: Any) -> bool:
    return isinstance(entry, dict) and bool(entry.get(MADE_BY))
