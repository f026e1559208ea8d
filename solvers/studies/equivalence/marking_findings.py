"""Markings that do not say which units have failed in their states."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import islice, product
from typing import NamedTuple

from solvers.common.errors import excerpt
from solvers.common.translation import tr
from solvers.model.diagram import Diagram
from solvers.model.marking_words import claims_in, holds, is_definite
from solvers.model.markings import Marking, failed_units, markings_of, units_in
from solvers.studies.equivalence.diagram_pair import Pairing
from solvers.studies.equivalence.finding import Finding
from solvers.studies.equivalence.lumping import counterparts

_MOST_READINGS = 2_000
_STATE_NAME = re.compile(r"\s*(?:[^\W\d]_?|state |состояние |стан )?\d+\s*", re.I)
_BITS = re.compile(r"[\s(]*[01](?:[\s,;]*[01])+[\s)]*")


class MarkingCheck(NamedTuple):
    findings: Sequence[Finding] = ()
    unread: tuple[str, ...] = ()  # the states whose words could be neither confirmed nor faulted


def is_unmarked(answer: Diagram, reference: Diagram) -> bool:
    """Whether markings are wanted, and the labels only name the states if there are any."""
    names = _components(reference)
    labels = [state.label for state in answer.states if state.label.strip()]
    if _are_bits(answer) or any(name in names for label in labels for name, _ in units_in(label, names)):
        return False
    return bool(names) and all(map(_STATE_NAME.fullmatch, labels))


def check_markings(answer: Diagram, reference: Diagram) -> MarkingCheck:
    """Where the two are one process, a state must show the failed units of a reference state like it.

    Otherwise it is not sure which state was meant, and any of the reference's units may have failed.
    """
    names = _components(reference)
    if not names or is_unmarked(answer, reference):
        return MarkingCheck()
    pairing = Pairing(answer, reference)
    like = counterparts(pairing.answer.process, pairing.reference.process)
    listed = markings_of(reference)
    theirs = [units_in(state.label, names) if state.id in listed else None for state in reference.states]
    whole = next(Counter(name for name, _ in marking) for marking in theirs if marking)
    allowed = [[theirs[other] for other in states] for states in like] if like else None
    wrong = min(
        (list(_wrong_states(answer, reading, allowed, whole)) for reading in _readings(answer, names, whole)),
        key=len,
    )
    wrong, unread = _after_words(answer, wrong, allowed, whole) if wrong else (wrong, [])
    labels = [reference.states[like[state][0]].label if like else "" for state in wrong]
    findings = [_finding(answer, state, label) for state, label in zip(wrong, labels, strict=True)]
    return MarkingCheck(findings, tuple(answer.states[state].id for state in unread))


def _after_words(
    answer: Diagram, suspects: list[int], allowed: list[list[Marking | None]] | None, whole: Counter[str]
) -> tuple[list[int], list[int]]:
    """The suspects that stay wrong once words are read, and those that stay in doubt.

    Unknown words get the benefit of the doubt only where most labels speak of the units' condition.
    """
    said = [claims_in(state.label, list(whole), whole.total()) for state in answer.states]
    in_words = 2 * sum(claims is not None for claims in said) > len(said)
    wrong, unread = list[int](), list[int]()
    for place in suspects:
        state, claims = answer.states[place], said[place]
        meant = [marking for marking in allowed[place] if marking] if allowed else []
        if claims is None:
            is_marking = any(name in whole or failed for name, failed in units_in(state.label, list(whole)))
            (unread if in_words and state.label.strip() and not is_marking else wrong).append(place)
        elif claims and meant and not any(holds(claims, marking, state.operable) for marking in meant):
            wrong.append(place)
        elif not is_definite(claims) and not (claims and meant and not any(map(failed_units, meant))):
            unread.append(place)
    return wrong, unread


def _components(reference: Diagram) -> list[str]:
    """None unless the reference has markings. In a drawing, A1 and A2 are units of A."""
    units = {name for marking in markings_of(reference).values() for name, _ in marking}
    return sorted({u if u in reference.components else u.rstrip("0123456789_") or u for u in units})


def _are_bits(answer: Diagram) -> bool:
    return all(_BITS.fullmatch(state.label) for state in answer.states)


def _readings(answer: Diagram, names: Sequence[str], whole: Counter[str]) -> Iterator[list[Marking]]:
    """The markings as they stand, and with the answer's own names of units read in every way."""
    if _are_bits(answer):
        rows = [re.findall("[01]", state.label) for state in answer.states]
        spelt = [[tuple((f"#{i}", bit == bad) for i, bit in enumerate(row)) for row in rows] for bad in "01"]
    else:
        spelt = [[units_in(state.label, names) for state in answer.states]]
    for markings in spelt:
        uses = Counter(name for marking in markings for name in {name for name, _ in marking})
        # A word that stands in one label alone is no unit's name.
        own = [name for name, count in uses.items() if name not in names and count > 1]
        yield _completed(markings, whole)
        free = [name for name in names if name not in uses]
        if own and free and len(own) <= whole.total():
            for meant in islice(product(free, repeat=len(own)), _MOST_READINGS // len(markings) + 1):
                yield _completed(_renamed(markings, dict(zip(own, meant, strict=True))), whole)


def _renamed(markings: list[Marking], names: Mapping[str, str]) -> list[Marking]:
    return [tuple((names.get(name, name), failed) for name, failed in marking) for marking in markings]


def _completed(markings: list[Marking], whole: Counter[str]) -> list[Marking]:
    """Some courses list only the units that work, and some only those that have failed."""
    conditions = {failed for marking in markings for name, failed in marking if name in whole}
    if len(conditions) != 1:
        return markings
    failed = not conditions.pop()
    lacking = (whole - Counter(name for name, _ in marking) for marking in markings)
    return [
        (*marking, *((name, failed) for name in rest.elements()))
        if all(n in whole for n, _ in marking)
        else ()
        for marking, rest in zip(markings, lacking, strict=True)
    ]


def _wrong_states(
    answer: Diagram, markings: list[Marking], allowed: list[list[Marking | None]] | None, whole: Counter[str]
) -> Iterator[int]:
    complete = [Counter(name for name, _ in marking) == whole for marking in markings]
    for place, (state, marking) in enumerate(zip(answer.states, markings, strict=True)):
        meant = allowed[place] if allowed else [None]
        failures = [failed_units(each) for each in meant if each]
        if complete[place]:
            if None not in meant and failed_units(marking) not in failures:
                yield place
            continue
        # Among markings, a down state or the one with nothing failed may be named in words.
        in_words = state.label.strip() and not any(name in whole or failed for name, failed in marking)
        plain = not state.operable or Counter() in failures or None in meant
        if not (in_words and plain and 2 * sum(complete) >= len(complete)) and (failures or not allowed):
            yield place


def _finding(answer: Diagram, place: int, expected: str) -> Finding:
    state = answer.states[place]
    fields = {"id": excerpt(state.id), "marking": excerpt(state.label), "expected": excerpt(expected)}
    if not state.label.strip():
        message = tr("state {id} has no marking", **fields)
    elif expected:
        message = tr("state {id} has the marking “{marking}”; expected “{expected}”", **fields)
    else:
        message = tr("the marking “{marking}” of state {id} does not list the system's units", **fields)
    return Finding(message, (state.id,))
