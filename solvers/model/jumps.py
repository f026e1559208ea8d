"""A model's inspections in numbers."""

from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction

from solvers.common.errors import InputError, place
from solvers.common.translation import tr
from solvers.expressions.conversion import Wanted
from solvers.model.chain import Chain, Jump, Timeline
from solvers.model.diagram import Diagram
from solvers.model.state_ids import no_such_state, state_name
from solvers.model.timeline_section import InspectionEntry, inspection_name, inspections_of
from solvers.model.values import Values, in_range, values_of
from solvers.notation.numbers import rounded

# Thirds typed as 0.3333333333333334 move everything too.
_SLACK = Fraction(1, 10**12)


def with_jumps(chain: Chain, diagram: Diagram) -> Chain:
    """The diagram's chain with its inspections, after any jumps that it has."""
    if not (entries := inspections_of(diagram)):
        return chain
    places = diagram.index or {state_id: position for position, state_id in enumerate(chain.ids)}
    jumps = list(chain.timeline.jumps if chain.timeline else ())
    for index, entry in enumerate(entries):
        with place(inspection_name(diagram, index)):
            jumps.append(_jump(entry, places, values_of(diagram)))
    return replace(chain, timeline=Timeline(tuple(jumps)))


def _jump(entry: InspectionEntry, places: Mapping[str, int], values: Values) -> Jump:
    period = in_range(values.of(entry.every, Wanted.TIME))
    if period <= 0:
        raise InputError(tr("the period must be above 0"))
    with place("first"):
        first = period if entry.first is None else in_range(values.of(entry.first, Wanted.TIME))
        if first < 0:
            raise InputError(tr("the first time must not be negative"))
    arcs = [
        (places[source], places[target], float(share))
        for source, shares in move_shares(entry, places, values).items()
        for target, share in shares.items()
    ]
    sources, targets, shares = zip(*arcs, strict=True) if arcs else ((), (), ())
    return Jump.from_arcs(period, first, len(places), sources, targets, shares)


def move_shares(
    entry: InspectionEntry, places: Mapping[str, int], values: Values
) -> dict[str, dict[str, Fraction]]:
    """By source and target, exactly. What stays is a move to the source itself."""
    found: dict[str, dict[str, Fraction]] = {}
    known: dict[str, Fraction] = {}
    for source, target, text in entry.moves:
        if missing := [end for end in (source, target) if end not in places]:
            raise no_such_state(missing[0])
        if text not in known:
            with place(state_name(source)):
                known[text] = values.probability(text)
        shares = found.setdefault(source, {})
        shares[target] = shares[target] + known[text] if target in shares else known[text]
    for source, shares in found.items():
        total = sum(shares.values(), Fraction())
        if total > 1 + _SLACK:
            words = tr("the shares that leave {state} sum to {total}, which is above 1")
            raise InputError(words.format(state=state_name(source), total=rounded(total, 15).plain))
        if total > 1:
            found[source] = {target: share / total for target, share in shares.items()}
        elif total < 1:
            shares[source] = shares.get(source, 0) + 1 - total
    return found
