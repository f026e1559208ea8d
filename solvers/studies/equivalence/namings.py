"""Which of the reference's parameters each of an answer's stands for: by its name, its value or its place."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from fractions import Fraction
from itertools import islice, permutations
from typing import NamedTuple

from solvers.expressions.names import display_name
from solvers.expressions.parser import names_used, respell
from solvers.expressions.tree import exact_text
from solvers.model.diagram import Diagram
from solvers.model.standby_names import standby_synonyms
from solvers.studies.equivalence.by_value import agrees, value_in
from solvers.studies.equivalence.symbol_values import abbreviations, rate_names

_MOST_ORDERS = 120
_MOST_TRIED_ARCS = 400


class Meaning(NamedTuple):
    name: str  # the reference's
    value: Fraction  # that the answer's parameter should have
    inverse: bool = False  # a mean time for a rate, or the other way round


# By the answer's parameter.
Naming = Mapping[str, Meaning]


def given_names(answer: Diagram, reference: Diagram) -> list[str]:
    """The answer's parameters that hold its data: its abbreviations are followed down to these."""
    defined, theirs = abbreviations(answer), set(rate_names(reference))
    seen = list(dict.fromkeys(name for arc in answer.arcs for name in names_used(arc.rate)))
    opened = {name for name in defined if name not in theirs or name in abbreviations(reference)}
    opened |= {name for name, text in defined.items() if theirs.intersection(names_used(text))}
    for name in seen:
        seen += [used for used in names_used(defined[name]) if used not in seen] if name in opened else []
    return [name for name in seen if name not in opened]


def namings(answer: Diagram, reference: Diagram) -> Iterator[Naming]:
    """The likeliest first: by name and then value, by value and then name, and the rest in every order."""
    own = {name: value_in(answer, display_name(name)) for name in given_names(answer, reference)}
    found = {name: value_in(reference, display_name(name)) for name in rate_names(reference)}
    theirs = {name: value for name, value in found.items() if value is not None}
    synonyms = {name: name for name in own if name in theirs} | standby_synonyms(own, theirs)
    by_name = {name: Meaning(other, theirs[other]) for name, other in synonyms.items()}
    sure = {name: meaning for name, meaning in by_name.items() if _holds(own[name], meaning)}
    named, valued = _by_value(by_name, own, theirs), _by_value(sure, own, theirs)
    taken = {meaning.name for meaning in valued.values()}
    valued = {name: meaning for name, meaning in by_name.items() if meaning.name not in taken} | dict(valued)
    yield from (named, valued)
    rest = [name for name in own if name not in named]
    free = [name for name in theirs if all(meaning.name != name for meaning in named.values())]
    if rest and len(answer.arcs) <= _MOST_TRIED_ARCS and len(rest) <= len(free):
        for order in islice(permutations(free, len(rest)), _MOST_ORDERS):
            pairs = zip(rest, order, strict=True)
            yield {**named, **{name: _nearer(own[name], other, theirs[other]) for name, other in pairs}}


def with_meant_values(answer: Diagram, naming: Naming) -> Diagram:
    values = {name: exact_text(meaning.value) for name, meaning in naming.items()}
    return replace(answer, parameters={**answer.parameters, **values})


def wrong_values(answer: Diagram, naming: Naming) -> list[str]:
    return [name for name in naming if not _holds(value_in(answer, display_name(name)), naming[name])]


def in_own_names(reference: Diagram, answer: Diagram, naming: Naming) -> Diagram | None:
    """The reference in the answer's symbols; None where these do not answer to its own one for one."""
    new = {meaning.name: name for name, meaning in naming.items()}
    unnamed = [name for name in given_names(answer, reference) if name not in naming]
    values = [value_in(reference, display_name(name)) for name in rate_names(reference)]
    if (
        any(meaning.inverse for meaning in naming.values())
        or any(values.count(meaning.value) > 1 for name, meaning in naming.items() if name != meaning.name)
        or any(answer.parameters.get(name) for name in unnamed)
        or any(arc.rate.strip() and value_in(Diagram(), arc.rate) for arc in answer.arcs)
        or any(name in naming and name not in new for name in rate_names(reference))
    ):
        return None
    spelling = {old: display_name(name) for old, name in new.items() if old != name}.get
    kept = {name: text for name, text in reference.parameters.items() if name in new or name not in naming}
    inspection = reference.inspection
    return replace(
        reference,
        arcs=tuple(replace(arc, rate=respell(arc.rate, spelling)) for arc in reference.arcs),
        parameters={new.get(name, name): text and respell(text, spelling) for name, text in kept.items()},
        inspection=inspection and replace(inspection, every=respell(inspection.every, spelling)),
    )


def _holds(value: Fraction | None, meaning: Meaning) -> bool:
    return value is not None and agrees(value, meaning.value)


def _meanings(name: str, value: Fraction) -> list[Meaning]:
    return [Meaning(name, value), *([Meaning(name, 1 / value, True)] if value else [])]


def _by_value(known: Naming, own: Mapping[str, Fraction | None], theirs: Mapping[str, Fraction]) -> Naming:
    naming = dict(known)
    for name in (name for name in own if name not in known):
        taken = {meaning.name for meaning in naming.values()}
        free = (each for other in theirs if other not in taken for each in _meanings(other, theirs[other]))
        if fitting := [meaning for meaning in free if _holds(own[name], meaning)]:
            naming[name] = min(fitting, key=lambda meaning: meaning.inverse)
    return naming


def _nearer(typed: Fraction | None, name: str, value: Fraction) -> Meaning:
    """A wrong value still shows by its size whether a rate or a mean time was meant."""
    meanings = _meanings(name, value)
    return meanings[-1] if typed and (typed > 10 and value < 1 / 10) else meanings[0]
