"""The importance of each unit, in the long run or at a time.

With Q the system's unavailability and q the unit's:

    Birnbaum = P(down | failed) − P(down | operable)      RAW = P(down | failed)/Q
    criticality = Birnbaum·q/Q                            RRW = Q/P(down | operable)

These are probabilities in the model's own chain, so they hold for units that depend on each other too.

For an independent unit nothing is subtracted, and each measure has the relative error of the parts. Otherwise
Birnbaum's measure is a difference, whose error is that relative to the larger of its two terms.

Reference: Rausand and Høyland, System Reliability Theory, 2nd edition (2004), chapter 5.
"""

from __future__ import annotations

import heapq
import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

import numpy as np

from solvers.blocks.generation import follows_blocks, with_states
from solvers.blocks.plan import TooLarge
from solvers.blocks.section import Blocks, blocks_of
from solvers.common import limits
from solvers.common.errors import InputError, excerpt, place
from solvers.common.progress import Progress, silent
from solvers.common.translation import tr
from solvers.importance.cut_sets import CutSetSearch
from solvers.importance.distribution import Distribution, distribution_of
from solvers.importance.estimates import estimate, estimated_row
from solvers.importance.like_sets import Units, like_count, like_sets, pattern_of
from solvers.importance.results import CutSet, Importance, UnitImportance
from solvers.model.chain import Floats
from solvers.model.diagram import Diagram
from solvers.model.values import drawn_chain, values_of
from solvers.notation.numbers import Probability
from solvers.numeric.doubts import floor_cause
from solvers.numeric.transient import checked_times
from solvers.problems import mismatch_warnings

# Below this share of its terms, a difference is rounding.
_NOISE = 1e-11
_Kind = tuple[Units, CutSet]


def importance(diagram: Diagram, time: float | None = None, progress: Progress = silent) -> Importance:
    """Raises InputError for a model whose results are not those of its blocks."""
    blocks, values = _ranked_blocks(diagram, time), values_of(diagram)
    if time is not None:
        checked_times(time)
    with place(tr("blocks")):
        for component in blocks.components:
            component.check(values)
    found = distribution_of(blocks, values, time, progress)
    up, down = found.up_and_down()
    rows = [_of_units(found, units, down) for units in found.layout.alike]
    # Values that do not settle are left out, and their rows keep the order of the estimates.
    ranks = [(_falling(row.criticality), _falling(row.birnbaum)) for row in rows]
    if coarser := found.coarser:
        coarse_down = coarser.up_and_down()[1]
        coarse = (_of_units(coarser, units, coarse_down) for units in found.layout.alike)
        rows = [estimated_row(row, other, down) for row, other in zip(rows, coarse, strict=True)]
    order = sorted(range(len(rows)), key=lambda k: (_falling(rows[k].criticality), ranks[k]))
    firsts = {row.component: row for row in reversed(rows)}
    kinds, complete, notes = _cut_sets(found, progress)
    lasting = list(_failed_for_good(rows, up)) if time is None and not coarser else []
    listed = (
        replace(kind, units=_named(found, units))
        for first, kind in kinds
        for units in like_sets(found.layout, first)
    )
    return Importance(
        time=time,
        unavailability=estimate(down, coarse_down) if coarser else Probability(down, up),
        components={name: firsts[name] for name in dict.fromkeys(found.layout.components)},
        units=tuple(rows[k] for k in order),
        cut_sets=tuple(islice(listed, limits.LISTED_CUT_SETS)),
        cut_set_kinds=tuple(kind for _, kind in kinds),
        all_cut_sets=complete and down > 0 and not coarser,
        approximate=coarser is not None,
        needs_time=bool(lasting),
        warnings=(*found.notes, *lasting, *_warnings(found, down), *notes, *_unresolved(found, rows, kinds)),
    )


def _ranked_blocks(diagram: Diagram, time: float | None) -> Blocks:
    if diagram.sections.get("blocks") is None:
        raise InputError(
            tr("importance needs a block diagram, and this model has none; sensitivity ranks its parameters")
        )
    blocks = blocks_of(diagram)
    if blocks.has_tests:
        raise InputError(
            tr("importance is not found for blocks with tests; the safety study gives each subsystem's share")
        )
    if mismatch_warnings(diagram):
        raise InputError(tr("importance is found from the blocks, and the drawing differs from them"))
    if diagram.has_phases:
        raise InputError(tr("importance cannot be found for a model with phases"))
    if diagram.has_timeline:
        raise InputError(tr("importance is found from the blocks, which have no inspection"))
    if (time is not None or not _is_repaired(blocks)) and not _starts_as_blocks(diagram):
        raise InputError(tr("importance is found from the blocks, and the model starts in another state"))
    return blocks


def _is_repaired(blocks: Blocks) -> bool:
    return blocks.crews != 0 and all(component.repair for component in blocks.components)


def _starts_as_blocks(diagram: Diagram) -> bool:
    if not diagram.states:
        return diagram.start in (None, "1")
    if not follows_blocks(diagram):
        return True  # It is equivalent to them, start and all.
    chains = map(drawn_chain, (diagram, with_states(replace(diagram, states=(), arcs=(), start=None))))
    own, generated = (dict(zip(chain.ids, chain.start.tolist(), strict=True)) for chain in chains)
    return own == generated


def _of_units(found: Distribution, units: list[int], down: float) -> UnitImportance:
    part, own = found.homes[units[0]]
    states, slopes = found.parts[part], found.slopes[part]
    failed, operable = states.split(own)
    q, p, given = float(failed.sum()), float(operable.sum()), slopes[1, : len(failed)]
    birnbaum = _birnbaum(failed / q, operable / p, slopes, states.outcomes.moves) if q and p else None
    if_failed = float(failed @ given) / q if q else None
    if_operable = float(operable @ given) / p if p else None
    return UnitImportance(
        found.layout.components[units[0]],
        _named(found, tuple(units)),
        Probability(q / (q + p), p),
        birnbaum,
        criticality=birnbaum * q / down if birnbaum is not None and down else None,
        raw=if_failed / down if if_failed is not None and down else None,
        rrw=None if if_operable is None or not down else down / if_operable if if_operable else math.inf,
    )


def _birnbaum(failed: Floats, operable: Floats, slopes: Floats, moves: tuple[tuple[int, int], ...]) -> float:
    """From the probabilities of the part's outcomes, given that the unit is failed, or operable."""
    if moves:
        one, other = np.transpose(moves)
        fatal = slopes[2, len(failed) :]
        gain, loss = operable[one] * failed[other] @ fatal, failed[one] * operable[other] @ fatal
    else:
        up, down = slopes[:2]
        gain, loss = min((failed @ down, operable @ down), (operable @ up, failed @ up), key=max)
    return float(gain - loss) if abs(gain - loss) > _NOISE * gain else 0.0


def _cut_sets(found: Distribution, progress: Progress) -> tuple[list[_Kind], bool, list[str]]:
    """The likeliest kinds, whether they are all, and why the search stopped if it did."""
    kinds: list[_Kind] = []
    try:
        search = CutSetSearch(found, progress)
        plain = ((units, _kind(found, units, p)) for units, p in search.likeliest() if p)
        uncovered = sorted(_uncovered(found, search.single_units()), key=_rarity)
        for units, kind in heapq.merge(plain, uncovered, key=_rarity):
            known: float | None = kind.probability
            if found.coarser:
                [states] = found.coarser.parts
                known = estimate(
                    known, states.uncovered(*units) if kind.uncovered else states.all_failed(units)
                )
            if known is None or len(kinds) == limits.LISTED_CUT_SETS:
                return kinds, False, []
            kinds.append((units, replace(kind, probability=known)))
    except TooLarge as error:
        return kinds, False, [tr("the list of cut sets stops short: {reason}", reason=error)]
    return kinds, True, []


def _kind(found: Distribution, units: Units, probability: float) -> CutSet:
    layout = found.layout
    counts = Counter(layout.components[unit] for unit in units)
    struck = any(each.common_cause and counts[each.name] > 1 for each in layout.blocks.components)
    like = like_count(layout.root, pattern_of(layout, units))
    return CutSet(_named(found, units), probability, like, common_cause=struck)


def _uncovered(found: Distribution, single_units: set[int]) -> Iterator[_Kind]:
    names = {component.name for component in found.layout.blocks.components if component.coverage}
    for unit, *_ in found.layout.alike:
        if found.layout.components[unit] in names and unit not in single_units:
            part, own = found.homes[unit]
            if probability := found.parts[part].uncovered(own):
                yield (unit,), replace(_kind(found, (unit,), probability), uncovered=True)


def _failed_for_good(rows: list[UnitImportance], up: float) -> Iterator[str]:
    if not up:
        yield tr("in the long run the system is down for good, so rank its units at a time")
    elif lost := dict.fromkeys(row.component for row in rows if row.birnbaum is None and row.unavailability):
        words = tr("in the long run these have failed for good, so rank them at a time: {names}")
        yield words.format(names=excerpt(", ".join(lost), 120))


def _warnings(found: Distribution, down: float) -> Iterator[str]:
    if not down and not found.coarser:
        yield tr("the probability that the system is down is 0, or too small to hold, so nothing is critical")
    if averaged := list(dict.fromkeys(found.layout.components[u] for u in sorted(found.layout.averaged))):
        words = tr(
            "like spares are too many to tell apart, so those after the first have their average: {names}"
        )
        yield words.format(names=excerpt(", ".join(averaged), 120))


def _unresolved(found: Distribution, rows: list[UnitImportance], kinds: list[_Kind]) -> Iterator[str]:
    if floor := max((part.floor for part in found.parts), default=0.0):
        down = found.up_and_down()[1]
        resting = [
            down,
            *(kind.probability for _, kind in kinds),
            *((r.criticality or 0) * down for r in rows),
        ]
        if min(resting) < floor:
            words = tr("the smallest importances and cut sets may have wrong digits: {cause}")
            yield words.format(cause=floor_cause(floor))


def _named(found: Distribution, units: Units) -> tuple[str, ...]:
    return tuple(found.layout.names[unit] for unit in units)


def _rarity(kind: _Kind) -> float:
    return _falling(kind[1].probability)


def _falling(value: float | None) -> float:
    """A key for sorting, in which values that differ only by rounding are equal."""
    return math.inf if value is None else -float(f"{value:.9e}")
