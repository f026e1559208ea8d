"""Elasticities to all parameters at once, from a measure's derivatives in what the parameters set.

A parameter is moved both ways, so little that no rate or probability changes by more than 1e-5 of itself.
What that does to a chain's rates, or to the parts that it touches, is weighted by the derivatives. So the
whole model is not solved again for each parameter. The central difference is right to about 1e-10.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from functools import partial
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from solvers.blocks.arrays import blocks_chain, rate_values
from solvers.blocks.fast_plan import fast_plan
from solvers.blocks.plan import plan_of
from solvers.blocks.rules import Rate, rate_terms
from solvers.blocks.section import Blocks, Component, blocks_of
from solvers.chains import chain_of
from solvers.common.errors import AccuracyError, InputError
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.expressions.parser import names_used
from solvers.model.chain import Chain, Floats
from solvers.model.diagram import Diagram
from solvers.model.edits import with_parameters
from solvers.model.section_values import COMPONENT_RATES, COMPONENT_SHARES
from solvers.model.values import Values, values_of
from solvers.notation.numbers import Bounded
from solvers.numeric.arc_slopes import ArcSlopes, mttf_slopes, unavailability_slopes
from solvers.numeric.long_run import TINY, LongRun, long_run
from solvers.plants.bounds.by_bounds import ByBounds
from solvers.plants.by_parts import ByParts
from solvers.plants.part_slopes import Change, mttf_changes, unavailability_changes

if TYPE_CHECKING:
    from solvers.system import System

_TINY = Fraction(1, 10**40)
_CHANGE = Fraction(1, 10**5)
# What rounding and curvature leave in a difference, for each unit of the steepest value's elasticity.
_ERROR = 1e-10
# The steps of a large part are known less well than a small part's exponential.
_LARGE_PART_ERROR = 1e-7
_MARK = 2**20


class Estimate(NamedTuple):
    elasticity: float
    error: float

    @property
    def relative_error(self) -> float:
        """An elasticity below 1 counts as 1."""
        return self.error / max(abs(self.elasticity), 1)


class Move(NamedTuple):
    """One parameter at 1 − step and at 1 + step times its value."""

    names: list[str]  # it, and the parameters that follow it
    step: Fraction
    ends: tuple[Values, Values]

    def estimate(self, change: float, doubt: float = 0.0, error: float = _ERROR) -> Estimate:
        """From the change of the measure's logarithm between the ends."""
        span = float(2 * self.step)
        return Estimate(change / span, doubt / span + error * float(_CHANGE / self.step))


def elasticities(
    diagram: Diagram, system: System, base: LongRun, names: Sequence[str], progress: Progress
) -> list[dict[str, Estimate]]:
    """Of the unavailability and of the MTTF, by parameter; those that need another method are left out."""
    moved = _moves(diagram, names)
    if system.timeline:
        return [{}, {}]
    if isinstance(system, Chain):
        slopes: list[ArcSlopes | None] = [None, None]
        with suppress(AccuracyError):
            slopes[0] = unavailability_slopes(system, progress) if base.unavailability >= 0 else None
        with suppress(AccuracyError):
            slopes[1] = mttf_slopes(system, base, progress)
        is_generated = not diagram.states and diagram.undrawn is None and diagram.start is None
        return _of_chain(
            diagram, system, blocks_of(diagram) if is_generated else None, slopes, moved, progress
        )
    found: list[dict[str, Estimate]] = [{}, {}]
    if system.is_independent and base.unavailability > TINY:
        parts = system.parts(progress)
        changes = partial(unavailability_changes, parts, progress=progress)
        found[0] = _by_parts(parts, moved, changes, base.unavailability, progress)
    elif isinstance(base.unavailability, Bounded):
        found[0] = _by_kept_states(system.bounds(until_failure=False), moved, progress)
    if isinstance(base.mttf, Bounded):
        found[1] = _by_kept_states(system.bounds(until_failure=True), moved, progress)
    elif 0 < base.mttf < math.inf:
        life = system.first_life(progress)
        if isinstance(life, ByParts):
            changes_of_life = partial(mttf_changes, life, base.mttf, progress=progress)
            found[1] = _by_parts(life, moved, changes_of_life, base.mttf, progress)
        elif isinstance(life, Chain):
            slopes = [mttf_slopes(life, long_run(life, progress, with_limit=False), progress)]
            blocks = replace(system.blocks, fail_while_down=False)
            [found[1]] = _of_chain(diagram, life, blocks, slopes, moved, progress)
    return found


def _of_chain(
    diagram: Diagram,
    chain: Chain,
    blocks: Blocks | None,
    measures: Sequence[ArcSlopes | None],
    moved: Mapping[str, Move],
    progress: Progress,
) -> list[dict[str, Estimate]]:
    """`blocks` are those that give the chain, if it is not drawn."""
    values, known = values_of(diagram), [each for each in measures if each]

    def chain_at(name: str, end: Values) -> Chain:
        if blocks:
            return blocks_chain(blocks, end, progress)
        return chain_of(with_parameters(diagram, {name: str(end[name])}), progress)

    found = _by_components(chain, known, moved, blocks, values, progress) if blocks and known else None
    found = found or _by_arcs(chain, known, moved if known else {}, chain_at, progress)
    return [found.pop(0) if each else {} for each in measures]


def _moves(diagram: Diagram, names: Sequence[str]) -> dict[str, Move]:
    """For a model with no units. A parameter at the edge of its range, such as a coverage of 1, has none."""
    values, found = values_of(diagram), {}
    shares = {entry.get(key) for entry in diagram.components.values() for key in COMPONENT_SHARES}
    users, followers = _by_name({text: text for text in diagram.value_texts()}), _by_name(diagram.parameters)
    for name in names:
        following = [name]
        for each in following:
            following += [other for other in followers.get(each, ()) if other not in following]

        def moved(step: Fraction, name: str = name, following: list[str] = following) -> Values:
            return values.with_value(name, values[name] * (1 + step), following)

        with suppress(InputError, ZeroDivisionError):
            near, steepest = moved(_TINY), Fraction(1)
            for text in {text for each in following for text in users.get(each, ())}:
                with suppress(InputError):  # a text that nothing uses may have no value
                    value = values.of(text)
                    room = min(abs(value), abs(1 - value)) if text in shares else abs(value)
                    if change := abs(near.of(text) - value):
                        steepest = max(steepest, change / room / _TINY)
            step = Fraction(float(_CHANGE / steepest))
            if step > _TINY / _CHANGE:
                found[name] = Move(following, step, (moved(-step), moved(step)))
    return found


def _by_name(texts: Mapping[str, str | None]) -> dict[str, list[str]]:
    """By parameter, the keys of the texts that name it."""
    found: dict[str, list[str]] = {}
    for key, text in texts.items():
        for name in names_used(text or ""):
            found.setdefault(name, []).append(key)
    return found


def _by_parts(
    parts: ByParts,
    moved: Mapping[str, Move],
    changes_of: Callable[[list[Change]], Floats | None],
    measure: float,
    progress: Progress,
) -> dict[str, Estimate]:
    changes: dict[str, Change] = {}
    for name, move in _reported(moved, progress):
        with suppress(InputError):
            before, after = (parts.changed_chains(end, move.names, progress) for end in move.ends)
            changes[name] = {place: (before[place], after[place]) for place in before}
    found = changes_of(list(changes.values()))
    if found is None:
        return {}
    large = {name for name, change in changes.items() if not all(c.is_small for c, _ in change.values())}
    return {
        name: moved[name].estimate(change / measure, error=_LARGE_PART_ERROR if name in large else _ERROR)
        for name, change in zip(changes, found.tolist(), strict=True)
    }


def _by_kept_states(bounds: ByBounds, moved: Mapping[str, Move], progress: Progress) -> dict[str, Estimate]:
    """Those of the chain on the likeliest states. Their errors leave out what the other states would add."""
    if (flows := bounds.slopes(progress)) is None:
        return {}
    users: dict[str, list[Rate]] = {}
    for rate in flows:
        texts = (t for text, factors in rate_terms(rate)[0] for t in (text, *(each.text for each in factors)))
        for name in {name for text in texts for name in names_used(text)}:
            users.setdefault(name, []).append(rate)
    estimates = {}
    for name, move in _reported(moved, progress):
        rates = list(dict.fromkeys(rate for each in move.names for rate in users.get(each, ())))
        with suppress(InputError):
            before, after = (rate_values(rates, end) for end in move.ends)
            changes = 2 * (after - before) / np.where(after + before > 0, after + before, 1)
            estimates[name] = move.estimate(float(changes @ [flows[rate] for rate in rates]))
    return estimates


def _by_arcs(
    chain: Chain,
    measures: Sequence[ArcSlopes],
    moved: Mapping[str, Move],
    chain_at: Callable[[str, Values], Chain],
    progress: Progress,
) -> list[dict[str, Estimate]]:
    """For each measure. `chain_at` builds the chain with one parameter changed."""
    found: list[dict[str, Estimate]] = [{} for _ in measures]
    for name, move in _reported(moved, progress):
        with suppress(InputError):
            before, after = (chain_at(name, end) for end in move.ends)
            if _has_same_arcs(before, chain) and _has_same_arcs(after, chain):
                change = after.rates.values - before.rates.values
                for estimates, (slopes, doubts) in zip(found, measures, strict=True):
                    estimates[name] = move.estimate(float(slopes @ change), float(doubts @ abs(change)))
    return found


def _by_components(
    chain: Chain,
    measures: Sequence[ArcSlopes],
    moved: Mapping[str, Move],
    blocks: Blocks,
    values: Values,
    progress: Progress,
) -> list[dict[str, Estimate]] | None:
    """As `_by_arcs`, with the chain built three times in all. None unless the blocks have only plain units.

    Then each arc is one component's, and linear in its rates. Scaling each component's rates by a factor of
    its own tells whose an arc is, and doubling one kind of rate tells that kind's share of it.
    """
    if fast_plan(plan_of(blocks)) is None:
        return None
    rates, components = chain.rates.values, blocks.components

    def added(factor: Callable[[int, Component, str], Fraction | int]) -> Floats:
        def scaled(place: int, component: Component) -> Component:
            given = {kind: text for kind in COMPONENT_RATES if (text := getattr(component, kind))}
            # The brackets keep a hot spare hot, and a warm one warm.
            texts: dict[str, Any] = {
                k: f"({text})*({factor(place, component, k)})" for k, text in given.items()
            }
            return replace(component, **texts)

        other = blocks_chain(
            replace(blocks, components=(*map(scaled, range(len(components)), components),)), values, progress
        )
        if not _has_same_arcs(other, chain):
            raise InputError
        return other.rates.values - rates

    try:
        owners = np.rint(added(lambda place, *_: 1 + Fraction(place, _MARK)) / rates * _MARK).astype(np.int32)
        shares = {"repair": added(lambda _, __, kind: 1 + (kind == "repair"))}
        has_warm = any(c.reserve == "warm" for c in components)
        shares["standby"] = (
            added(lambda _, c, kind: 1 + (kind == "standby" and not c.hot)) if has_warm else 0 * rates
        )
    except InputError:  # a scaled value is past a limit
        return None
    shares["failure"] = rates - shares["repair"] - shares["standby"]
    found = []
    for measure in measures:
        by_text: dict[str, Floats] = {}
        for kind, share in shares.items():
            sums = np.array([np.bincount(owners, each * share, len(components)) for each in measure]).T
            for component, pair in zip(components, sums, strict=True):
                if text := getattr(component, kind):
                    by_text[text] = by_text.get(text, 0) + pair
        found.append(dict(_chain_rule(by_text, moved, values)))
    return found


def _chain_rule(
    by_text: Mapping[str, Floats], moved: Mapping[str, Move], values: Values
) -> Iterator[tuple[str, Estimate]]:
    """From the elasticity to each expression, and its doubt."""
    users = _by_name({text: text for text in by_text})
    for name, move in moved.items():
        texts = sorted({text for each in move.names for text in users.get(each, ())})
        before, after = move.ends
        changes = [float((after.of(text) - before.of(text)) / (values.of(text) or 1)) for text in texts]
        slopes, doubts = np.reshape([by_text[text] for text in texts], (-1, 2)).T
        yield name, move.estimate(float(slopes @ changes), float(doubts @ np.abs(changes)))


def _has_same_arcs(one: Chain, other: Chain) -> bool:
    pairs = (
        (one.rates.row_starts, other.rates.row_starts),
        (one.rates.targets, other.rates.targets),
        (one.start, other.start),
    )
    return all(np.array_equal(*pair) for pair in pairs)


def _reported(moved: Mapping[str, Move], progress: Progress) -> Iterator[tuple[str, Move]]:
    for done, item in enumerate(moved.items()):
        progress(tr("Changing each parameter"), done / len(moved))
        yield item
