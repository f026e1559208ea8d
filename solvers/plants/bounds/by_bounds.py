"""A plant's measures as bounds: those of the long run, or those of its first life."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from solvers.blocks.pieces import Pieces
from solvers.blocks.plan import Plan, TooLarge, plan_of
from solvers.blocks.rules import Rate
from solvers.blocks.section import Blocks
from solvers.common import limits
from solvers.common.errors import AccuracyError
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.model.chain import Chain, Flags, Floats, Indices, NumberedIds, Rates
from solvers.model.values import Values
from solvers.notation.numbers import rounded
from solvers.numeric.arc_slopes import mttf_slopes, steady_slopes
from solvers.numeric.long_run import UNKNOWN, LongRun
from solvers.plants.bounds.curves import Ends, bounded_curves
from solvers.plants.bounds.cycle import Cycle
from solvers.plants.bounds.likeliest import Search
from solvers.plants.bounds.measures import WIDE, bounded_accuracy, bounded_life, bounded_limit
from solvers.plants.bounds.piece_tables import Tables
from solvers.plants.bounds.returns import Returns, Unbounded
from solvers.plants.bounds.truncation import Truncation
from solvers.plants.parts import has_scarce_crews

# Curves take so many more steps than a cycle that their bounds may be wider before that is said.
WIDE_CURVES = 1e-2
# A chain of so few states has a trajectory at any time.
_DENSE_STATES = 590
_LEAST_SHARE = 1e-100


class ByBounds:
    """`like` is the same blocks with other values: its kept states serve again, with no search."""

    def __init__(
        self, blocks: Blocks, values: Values, until_failure: bool, width: float, like: ByBounds | None = None
    ) -> None:
        self.blocks, self.values, self.until_failure, self._width = blocks, values, until_failure, width
        self._kept: tuple[Tables, Indices] | None = like._kept if like else None
        self._found: LongRun | None = None
        self._last: tuple[Rates, Flags, Floats] | None = None  # a round's arcs, operable states and times
        self._for_curves: Cycle | None = None
        self._obstacle: Exception | None = None

    @property
    def is_possible(self) -> bool:
        try:
            Returns(Pieces(self._plan), self.values, self.until_failure)
        except (Unbounded, TooLarge):
            return False
        return True

    def narrowing(self, progress: Progress) -> Iterator[LongRun]:
        """Each round as it ends, then the result. Only that warns of wide bounds, or of none."""
        if self._found is None:
            found, kept = None, self._kept
            try:
                for cycle in self._cycles(progress):
                    found = (bounded_life if self.until_failure else bounded_limit)(cycle, progress)
                    kept = cycle.kept.tables, cycle.kept.states
                    self._last = cycle.rates, cycle.kept.operable, cycle.times
                    if cycle.start_rate and not self._kept:
                        yield replace(found, warnings=())
            except (Unbounded, TooLarge, AccuracyError) as error:
                found = found if found and found.bounds else self._unknown(error)
            assert found
            self._found, self._kept = self._judged(found), kept
        yield self._found

    def curves(
        self, times: Floats, with_means: bool, progress: Progress
    ) -> tuple[dict[str, Ends], float, list[str]]:
        """The bounds by name, the greatest relative width of a probability, and warnings."""
        names = "R(t)" if self.until_failure else "PA(t)"
        try:
            found = self._curves(times, with_means, progress)
        except (Unbounded, TooLarge, AccuracyError) as error:
            return {}, 0.0, [_unbounded(names, error)]
        ends = [found[key] for key in found if key.endswith(("availability", "reliability"))]
        width = max(float(np.max(2 * (high - low) / np.maximum(high + low, 1e-300))) for low, high in ends)
        # Against the curve's height, as an early value next to 0 is never known to many digits.
        is_wide = any((high - low).max() > WIDE_CURVES * high.max() for low, high in ends)
        warnings = [self._wide(names, width)] if is_wide else []
        if not {"failure_density", "failures"} & found.keys() and (with_means or self.until_failure):
            name = (
                tr("The density and the hazard rate") if self.until_failure else tr("The number of failures")
            )
            warnings.append(_unbounded(name, self._obstacle))
        return found, width, warnings

    def kept_chain(self) -> Chain:
        """For estimates alone, once it is solved: the kept states, whose escapes lead to the start."""
        assert self._last
        rates, operable, _ = self._last
        size = len(operable) + self.until_failure
        targets = np.append(np.arange(len(operable)), [0, len(operable)])[rates.targets]
        joined = Rates.from_arcs(size, rates.sources(), targets, rates.values)
        return Chain(NumberedIds(size), joined, np.append(operable, False)[:size], np.eye(1, size)[0])

    def slopes(self, progress: Progress) -> dict[Rate, float] | None:
        """The elasticity to each rate of the rules, of the unavailability or the MTTF of `kept_chain`."""
        assert self._last
        chain, times = self.kept_chain(), self._last[2]
        if self.until_failure:
            times = np.append(times, 0)
            failing = float(times @ (chain.rates.sparse() @ ~chain.operable))
            life = replace(UNKNOWN, mttf=times.sum() / failing, sojourn=times / failing)
            found = mttf_slopes(chain, life, progress)
        else:
            is_seen = times[~chain.operable].sum() > _LEAST_SHARE * times.sum()
            found = steady_slopes(chain, times / times.sum(), 0.0, progress) if is_seen else None
        if found is None:
            return None
        return self._flows_by_rate(replace(chain.rates, values=found.slopes).sparse(), progress)

    def _flows_by_rate(self, weights: Any, progress: Progress) -> dict[Rate, float]:
        """Sums of rate × weight over the arcs. `weights` is a sparse matrix by source and target."""
        assert self._kept
        pieces = self._kept[0].pieces
        sums: dict[Rate, float] = defaultdict(float)
        to_start = weights @ np.eye(1, weights.shape[1])[0]

        def listener(piece: int, places: Indices, sources: Indices, targets: Indices, rates: Floats) -> None:
            found, inner = to_start.take(sources), np.flatnonzero(targets != 0)
            found[inner] = weights[sources[inner], targets[inner]] if len(inner) else 0
            totals = np.bincount(places, rates * found)
            for rate, total in zip(pieces[piece].rates, totals.tolist(), strict=False):
                sums[rate] += total

        Truncation(*self._kept, self.values, None, self.until_failure, progress, listener)
        return sums

    @cached_property
    def _plan(self) -> Plan:
        # Merging changes no measure, and makes each kept state stand for many.
        return plan_of(replace(self.blocks, merge=True))

    def _cycles(self, progress: Progress) -> Iterator[Cycle]:
        if self._kept:
            tables, states = self._kept
            yield Search(tables.plan, self.values, self.until_failure).on(tables, states, progress)
        else:
            yield from Search(self._plan, self.values, self.until_failure, self._width).rounds(progress)

    def _curves(self, times: Floats, with_means: bool, progress: Progress) -> dict[str, Ends]:
        search = Search(self._plan, self.values, self.until_failure, self._width, limits.CURVE_STATES)
        try:
            cycle = self._for_curves or search.last(progress)
            if cycle.start_rate:
                cycle.means(progress)
            self._for_curves = cycle
        except (Unbounded, AccuracyError) as error:
            units = self._plan.units
            if any(each.starts or not each.conditions[each.initial].operable for each in units):
                raise
            self._obstacle, search = error, replace(search, horizon=float(times.max()) or 1.0)
            cycle = search.last(progress)
        try:
            return bounded_curves(cycle, times, with_means, progress)
        except AccuracyError:
            return bounded_curves(
                replace(search, most_states=_DENSE_STATES).last(progress), times, with_means, progress
            )

    @property
    def _names(self) -> str:
        return tr("MTTF") if self.until_failure else tr("A and the failure frequency")

    def _unknown(self, error: Exception) -> LongRun:
        warning = f"{_unbounded(self._names, error)} {self._remedy}"
        return replace(UNKNOWN, accuracy=bounded_accuracy(0), warnings=(warning,))

    def _judged(self, found: LongRun) -> LongRun:
        width = 2 * found.accuracy.error
        if width <= max(WIDE, 2 * self._width):
            return found
        return replace(found, warnings=(self._wide(self._names, width), *found.warnings))

    def _wide(self, names: str, width: float) -> str:
        words = tr("{names}: the bounds stay wide, up to ±{percent} % of the value.")
        percent = rounded(50 * width, 3 if width > 1 else 2).plain
        return f"{words.format(names=names, percent=percent)} {self._remedy}"

    @property
    def _remedy(self) -> str:
        crews, stopping = has_scarce_crews(self.blocks), not self.blocks.fail_while_down
        if self.until_failure and crews:
            return tr("With a crew for every unit, a series of small blocks is solved exactly.")
        if self.until_failure:
            return tr("It would be exact if each redundant block in the series had fewer units.")
        if crews and stopping:
            return tr(
                "It would be exact with a crew for every unit, and units that fail while the system is down."
            )
        if crews:
            return tr("It would be exact with a crew for every unit.")
        if stopping:
            return tr("It would be exact with units that fail while the system is down.")
        return tr("It would be exact if standbys, shared units and common causes tied fewer units together.")


def _unbounded(names: str, reason: Exception | None) -> str:
    return tr(
        "{names}: the chain is too large, and no bounds can be given, as {reason}.",
        names=names,
        reason=reason,
    )
