"""A promise of downtime: the chance of keeping an allowance, or the allowance for a confidence."""

import math
import re
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from solvers.blocks.arrays import blocks_chain
from solvers.blocks.plan import TooLarge
from solvers.blocks.section import blocks_of
from solvers.chains import chain_of
from solvers.common import limits
from solvers.common.errors import AccuracyError, InputError, place
from solvers.common.json_values import value_text
from solvers.common.progress import Progress, silent
from solvers.common.translation import tr
from solvers.expressions.conversion import Wanted
from solvers.model.chain import Chain, Floats
from solvers.model.diagram import Diagram
from solvers.model.study_values import is_per_cent
from solvers.model.values import values_of
from solvers.notation.numbers import Probability, rounded
from solvers.numeric.accuracy import Accuracy
from solvers.numeric.transient import transient
from solvers.studies.arguments import Quantity, exact_value
from solvers.studies.goal import root_warnings
from solvers.studies.promise.distribution import Distribution, TooMuchWork, is_hopeless, too_much_work
from solvers.studies.promise.reduction import Reduction, can_reduce
from solvers.studies.promise.visits import Visits
from solvers.studies.target_search import Root, decades, first_root, log_ratio

_POINTS = 41
_CURVE_FALL = 1e-3  # the curve goes on until the chance of missing has fallen by this factor
# The share of the work that counting may take before a reduction is tried.
_QUICK_SHARE = 0.07
_LEAST_RISK = Fraction(1, 10**15)


@dataclass(frozen=True, eq=False)
class Promise:
    """Each chance is within `relative_error` of itself, plus `absolute_error`."""

    period: float
    allowed: float
    probability: float  # that the downtime in the period is at most `allowed`
    risk: float  # 1 − probability, with its own digits
    confidence: float | None  # as it was asked
    mean_downtime: float
    no_downtime: float  # the chance of none at all
    allowances: Floats  # the curve
    probabilities: Floats
    risks: Floats
    relative_error: float
    absolute_error: float
    warnings: tuple[str, ...]
    reading: str | None = None  # of the allowance as it was given: "time", "availability" or "downtime share"


def promise(
    diagram: Diagram,
    period: Quantity,
    allowed: Quantity | None = None,
    confidence: Quantity | None = None,
    progress: Progress = silent,
) -> Promise:
    """From the model's start. With `confidence`, the least allowance that is kept at least so often."""
    if (allowed is None) == (confidence is None):
        raise InputError(tr("give either the allowed downtime or the confidence"))
    exact = exact_value(diagram, period, tr("period"), Wanted.TIME)
    if exact <= 0:
        raise InputError(tr("the period must be above 0"))
    end = float(exact)
    limit, reading = (None, None) if allowed is None else _allowance(diagram, allowed, exact)
    wanted = None if confidence is None else _confidence(diagram, confidence)
    chain = _chain(diagram, progress)
    if not can_reduce(chain, end) and is_hopeless(Visits(chain), end):
        raise too_much_work()
    values = transient(chain, [end], progress, each_state=False, with_reliability=False)
    mean = end * float(values.mean_unavailability[0])
    found = _distribution(chain, end, mean, limit, wanted, progress)

    def kept(downtime: float) -> Probability:
        progress(tr("Drawing the curve"), None)
        return Probability(1.0, 0.0) if downtime >= end else found.kept(downtime)

    root = Root(limit or 0.0, 0.0) if wanted is None else _least_allowance(found, wanted)
    chance, none = kept(root.value), kept(0)
    floor = found.floor
    if found.reach < root.value < end:  # so far out that the chance of missing is below the error
        floor, chance = floor + chance.complement, Probability(1.0, 0.0)
    warnings = (
        _likely_availability(allowed, limit) + root_warnings(root) + values.remarks(["mean_unavailability"])
    )
    if mean and root.value < end and min(chance, chance.complement) < 1e4 * floor:
        warnings += Accuracy(floor=1e4 * floor).warnings
    allowances = _allowances(found, root.value, min(_CURVE_FALL * none.complement, chance.complement or 1))
    curve = list(map(kept, allowances.tolist()))
    return Promise(
        end,
        root.value,
        chance,
        Probability(chance.complement, chance),
        wanted,
        mean,
        none,
        allowances,
        np.array(curve),
        np.array([each.complement for each in curve]),
        found.rounding,
        floor,
        warnings,
        reading,
    )


def _allowance(diagram: Diagram, allowed: Quantity, period: Fraction) -> tuple[float, str]:
    """The time, and how it was read. A per cent is of the period: down if under 50, and otherwise up."""
    name = tr("allowed downtime")
    with place(name):
        in_per_cent = is_per_cent(value_text(allowed))
    if in_per_cent:
        if not 0 <= (share := exact_value(diagram, allowed, name)) <= 1:
            raise InputError(f"{name}: " + tr("an availability must be from 0 to 100 %"))
        if share < Fraction(1, 2):
            return float(period * share), "downtime share"
        return float(period * (1 - share)), "availability"
    if (value := exact_value(diagram, allowed, name, Wanted.TIME)) < 0:
        raise InputError(tr("the allowed downtime cannot be negative"))
    return float(value), "time"


def _likely_availability(allowed: Quantity | None, value: float | None) -> tuple[str, ...]:
    """A warning for a bare number such as 0.995 or 99.5."""
    if allowed is None or value is None or not re.fullmatch(r"[\d.,]+", value_text(allowed).strip()):
        return ()
    if not (0.9 <= value < 1 or 99 <= value < 100):
        return ()
    words = tr("{value} is read as a time. For an availability, write {percent} %.")
    percent = 100 * value if value < 1 else value
    return (words.format(value=rounded(value, 12).plain, percent=rounded(percent, 12).plain),)


def _confidence(diagram: Diagram, confidence: Quantity) -> Probability:
    value = exact_value(diagram, confidence, tr("confidence"))
    if not _LEAST_RISK <= value <= 1 - _LEAST_RISK:
        raise InputError(tr("the confidence must be from 1e-15 to 1 − 1e-15, such as 0.95 or 95 %"))
    return Probability(float(value), float(1 - value))


def _chain(diagram: Diagram, progress: Progress) -> Chain:
    if diagram.has_phases:
        raise InputError(tr("a promise cannot be computed for a model with phases"))
    if diagram.has_timeline:
        raise InputError(tr("a promise cannot be computed for a model with an inspection"))
    with suppress(TooLarge):
        if diagram.components and not diagram.states and diagram.undrawn is None:
            blocks, values = blocks_of(diagram), values_of(diagram)
            return blocks_chain(blocks, values, progress, limits.PROMISE_STATES).started(diagram.start)
        if (chain := chain_of(diagram, progress)).size <= limits.PROMISE_STATES:
            return chain
    words = tr("a promise takes up to {most} states, and this model has more", most=limits.PROMISE_STATES)
    if diagram.components:
        step = tr(
            "ask it of a copy that keeps only the blocks that Importance ranks first; "
            "what is left out adds downtime"
        )
    else:
        step = tr("merge like states, or leave out the rarest")
    raise InputError(f"{words}; {step}")


def _distribution(
    chain: Chain,
    end: float,
    mean: float,
    allowed: float | None,
    wanted: Probability | None,
    progress: Progress,
) -> Distribution | Reduction:
    """Counting resolves the least chances and bounds its error, so it is used where it is quick or needed."""
    asked, reduced = (end, mean, allowed, wanted, progress), None
    with suppress(TooMuchWork):
        quick = Visits(chain, _QUICK_SHARE * limits.PROMISE_WORK)
        if not _is_short(found := _with_tail(quick, _counted(quick, *asked), progress)):
            return found
    with suppress(TooMuchWork, AccuracyError):
        reduced = Reduction(chain, end, mean, progress)
        chance = wanted or reduced.kept(min(allowed or 0, end))
        if min(chance, chance.complement) >= 1e3 * reduced.floor:
            return reduced
    try:
        found = _counted(visits := Visits(chain), *asked)
    except TooMuchWork:
        if reduced is None:
            raise
        if wanted and min(wanted, wanted.complement) < 10 * reduced.floor:
            raise InputError(tr("the allowance for this confidence cannot be resolved")) from None
        return reduced
    return _with_tail(visits, found, progress)


def _counted(
    visits: Visits,
    end: float,
    mean: float,
    allowed: float | None,
    wanted: Probability | None,
    progress: Progress,
) -> Distribution:
    """One that reaches the answer."""

    def answers(found: Distribution) -> bool:
        last = found.kept(found.reach)
        if found.reach == end or last.complement <= found.floor:
            return True
        return _gap(last, wanted) > 0 if wanted else not found.reach < (allowed or 0) < end

    speed = visits.down_speed or 1 / end
    reach = 2 * mean + 100 / speed
    if allowed is not None and allowed < end and allowed * speed < 1000:
        reach = max(reach, allowed)
    try:
        found = Distribution(visits, end, min(reach, end), progress)
    except TooMuchWork:
        if allowed is None or allowed >= min(reach, end):
            raise
        return Distribution(visits, end, allowed, progress)
    while not answers(found):
        # The tail falls about exponentially.
        risk = min(found.kept(found.reach).complement, 0.5)
        factor = min(max(math.log(wanted.complement) / math.log(risk), 1.5), 4) if wanted else 4
        found = Distribution(visits, end, min(factor * found.reach, allowed or end, end), progress)
    return found


def _with_tail(visits: Visits, found: Distribution, progress: Progress) -> Distribution:
    """One that reaches the tail of the curve too, as far as the work allows."""
    with suppress(TooMuchWork):
        while _is_short(found):
            found = Distribution(visits, found.period, min(2.5 * found.reach, found.period), progress)
    return found


def _is_short(found: Distribution) -> bool:
    tail = max(10 * _CURVE_FALL * found.kept(0).complement, found.floor)
    return found.reach < found.period and found.kept(found.reach).complement > tail


def _gap(kept: Probability, wanted: Probability) -> float:
    """Above 0 where the allowance is kept more often than is wanted."""
    return log_ratio(kept, wanted) if wanted < 0.5 else -log_ratio(kept.complement, wanted.complement)


def _least_allowance(found: Distribution | Reduction, wanted: Probability) -> Root:
    """No downtime at all, and nothing but downtime, each have a chance of their own."""
    if _gap(found.kept(0), wanted) >= -found.rounding:
        return Root(0.0, 0.0)
    if _gap(found.kept(found.reach), wanted) <= found.rounding:
        return Root(found.reach, 0.0)

    def gap(downtime: float) -> float:
        return _gap(found.kept(downtime), wanted)

    # A reduction is costly to ask, and its last digits are noise.
    tolerance = 1e-10 if isinstance(found, Reduction) else 1e-15
    root = first_root(gap, [*decades(found.reach, 0, -20, 1), 0.0], tolerance=tolerance)
    if root is None:
        raise InputError(tr("the allowance for this confidence cannot be resolved"))
    return root


def _allowances(found: Distribution | Reduction, allowed: float, least_risk: float) -> Floats:
    """From 0 to a round time past the allowance and the tail."""
    last = found.reach
    while last > found.reach / 1e6 and found.kept(last / 1.5).complement < max(least_risk, 1e4 * found.floor):
        last /= 1.5
    power = 10.0 ** math.floor(math.log10(last or 1))
    last = min(max(math.ceil(last / power) * power, allowed), found.reach)
    return np.linspace(0, last, _POINTS)
