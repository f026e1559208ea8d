"""The diagrams that students draw under the usual misconceptions, alone and in pairs."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache
from itertools import combinations, islice, permutations
from typing import NamedTuple

from solvers.blocks.generation import Drawing, follows_blocks, generated
from solvers.blocks.section import Blocks, blocks_of
from solvers.blocks.section_edits import standby_components
from solvers.common.errors import InputError
from solvers.common.translation import tr, translatable
from solvers.expressions.parser import names_used
from solvers.model.diagram import Arc, Diagram
from solvers.studies.equivalence.like_terms import terms_of, written

MISCONCEPTIONS = {
    "like units": translatable(
        "the factor for like units is forgotten: of n like units, one fails or is repaired n times as often"
    ),
    "one crew": translatable(
        "one repair crew is assumed, although several units can be under repair at once"
    ),
    "many crews": translatable("each failed unit is given a repair crew, although the crews are limited"),
    "fails while down": translatable("a unit fails while the system is down, although nothing then works"),
    "rests while down": translatable("no unit fails while the system is down, although they keep working"),
    "cold as hot": translatable("a cold spare is taken as hot, although it cannot fail while it waits"),
    "warm as hot": translatable("a warm spare is taken as hot, although it fails at its standby rate"),
    "spare as cold": translatable("a spare is taken as cold, although it can fail while it waits"),
}
_MOST_STATES, _MOST_FOR_PAIRS, _MOST_ORDERS = 100, 24, 6
# The sets of misconceptions that give each drawing.
_Found = dict[Drawing, list[tuple[str, ...]]]


class Misconceived(NamedTuple):
    keys: tuple[str, ...]  # of MISCONCEPTIONS
    diagram: Diagram


def misconceived(reference: Diagram) -> list[Misconceived]:
    """Single misconceptions come first. Of a reference with no blocks, only the factors can be changed."""
    if len(reference.states) > _MOST_STATES:
        return []
    has_blocks = reference.sections.get("blocks") is not None and follows_blocks(reference)
    blocks = blocks_of(reference) if has_blocks else None
    failures = frozenset(reference.failure_rate_names)
    if blocks:
        texts = (text for each in blocks.components for text in (each.failure, each.standby) if text)
        failures = frozenset(name for text in texts for name in names_used(text))
    return [
        Misconceived(keys, replace(reference, states=states, arcs=arcs, start=None, inspection=None))
        for keys, (states, arcs) in _drawings(blocks, (reference.states, reference.arcs), failures)
    ]


def explanations(fitting: Sequence[Misconceived]) -> list[tuple[str, ...]]:
    """The simplest of those that give one and the same diagram."""
    least = min(_rank(each.keys) for each in fitting)
    return list({frozenset(e.keys): e.keys for e in fitting if _rank(e.keys) == least}.values())


def misconception_texts(keys: Sequence[str], rivals: Sequence[Sequence[str]] = ()) -> list[str]:
    """One for each key. `rivals` explain the diagram as well, so the text cannot choose."""
    texts = {key: tr(MISCONCEPTIONS[key]) for key in keys}
    swaps = (
        pair
        for rival in rivals
        for pair in zip(
            (k for k in keys if k not in rival), (k for k in rival if k not in keys), strict=False
        )
    )
    others: dict[str, list[str]] = {}
    for key, other in dict.fromkeys(swaps):
        others.setdefault(key, []).append(tr("or {other}", other=tr(MISCONCEPTIONS[other])))
    return [
        "; ".join([tr("either {one}", one=text), *others[key]]) if key in others else text
        for key, text in texts.items()
    ]


def _rank(keys: tuple[str, ...]) -> tuple[int, bool]:
    """A forgotten factor wipes out what a hot spare adds, so that the drawing shows nothing of the spare."""
    return len(keys), "like units" in keys and not {"cold as hot", "warm as hot"}.isdisjoint(keys)


@lru_cache(maxsize=64)
def _drawings(
    blocks: Blocks | None, right: Drawing, failures: frozenset[str]
) -> tuple[tuple[tuple[str, ...], Drawing], ...]:
    """Kept, since all the variants of a scheme share them."""
    in_pairs, found = len(right[0]) <= _MOST_FOR_PAIRS, _Found({right: [()]})
    singles = list(_other_rules(blocks)) if blocks else []
    for key, changed in singles:
        _add(found, changed, (key,))
    for (states, arcs), known in [(drawing, list(known)) for drawing, known in found.items()]:
        for key, of_failures, of_repairs in (
            ("one crew", False, True),
            ("like units", True, False),
            ("like units", True, True),
        ):
            if open_to := [keys for keys in known if not keys or (in_pairs and key not in keys)]:
                plain = tuple(_without_factors(arc, failures, of_failures, of_repairs) for arc in arcs)
                for keys in open_to:
                    _note(found, (states, plain), (*keys, key))
    for (first, changed), (second, _) in combinations(singles, 2) if in_pairs else ():
        for key, twice in _other_rules(changed):
            if key == second != first:
                _add(found, twice, (first, second))
    listed = ((keys, drawing) for drawing, known in found.items() for keys in known if keys)
    return tuple(sorted(listed, key=lambda pair: _rank(pair[0])))


def _add(found: _Found, blocks: Blocks, keys: tuple[str, ...]) -> None:
    with suppress(InputError):
        if drawing := _generated(blocks):
            _note(found, drawing, keys)


def _note(found: _Found, drawing: Drawing, keys: tuple[str, ...]) -> None:
    known = found.setdefault(drawing, [])
    if all(len(keys) <= len(other) and set(keys) != set(other) for other in known):
        known.append(keys)


_generated = lru_cache(maxsize=64)(generated)


def _other_rules(blocks: Blocks) -> Iterator[tuple[str, Blocks]]:
    spares = standby_components(blocks.structure)
    for key, reserves, hot in (
        ("cold as hot", ("cold",), True),
        ("warm as hot", ("warm",), True),
        ("spare as cold", ("warm", "hot"), False),
    ):
        components = tuple(
            replace(each, standby=each.failure if hot else None)
            if each.name in spares and each.reserve in reserves
            else each
            for each in blocks.components
        )
        if components != blocks.components:
            yield key, replace(blocks, components=components)
    key = "rests while down" if blocks.fail_while_down else "fails while down"
    yield key, replace(blocks, fail_while_down=not blocks.fail_while_down)
    if blocks.crews is None or blocks.crews > 1:
        yield "one crew", replace(blocks, crews=1, policy="shared")
        for order in islice(permutations(blocks.components), _MOST_ORDERS):
            yield "one crew", replace(blocks, crews=1, policy="priority", components=order)
    if blocks.crews is not None:
        yield "many crews", replace(blocks, crews=None)


def _without_factors(arc: Arc, failures: frozenset[str], of_failures: bool, of_repairs: bool) -> Arc:
    if not (of_failures if failures.intersection(names_used(arc.rate)) else of_repairs):
        return arc
    terms = terms_of([arc.rate])
    plain = {
        term: Fraction(1) if term and times > 1 and times == int(times) else times
        for term, times in terms.items()
    }
    return arc if plain == terms else replace(arc, rate=written(plain))
