"""The measures at given times, from the renewal equations."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction

import numpy as np
from numpy.typing import ArrayLike

from solvers.common.errors import AccuracyError
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.expressions.law_text import FIXED
from solvers.life.families import family_of
from solvers.model.chain import Flags, Floats
from solvers.notation.numbers import rounded
from solvers.numeric.accuracy import Accuracy
from solvers.numeric.doubts import Doubt, unresolved_at, with_hazard
from solvers.numeric.transient import Transient, checked_times, unknown_at
from solvers.semi_markov.corners import corners
from solvers.semi_markov.kernel import NEGLIGIBLE
from solvers.semi_markov.process import SemiMarkov
from solvers.semi_markov.race import is_steep, law_choice
from solvers.semi_markov.renewal import MOST_STATES, Equations, Piecewise, Solver

PROMISED = 1e-6
# Of a step's two highest terms; the error of the result is mostly thousands of times less.
_TOLERANCES = 2e-3, 2e-5, 2e-7, 2e-9
_FEW_STATES = 10  # up to so many, steps are cheap, and the loosest tolerance is not worth a try
_LEAST_ERROR = 1e-9  # that of the kernel, which both solutions share
_SMALL = 1e-9  # below it, a value that is not resolved gives a warning and spoils no other
_RARE, _WORST = 1e-14, 1e-3
_MEASURES = 7  # the columns before those of the states
_MOST_JUMPS, _PLOTTED_CORNERS = 300, 60
_COLUMNS: dict[str, int | slice] = {
    "availability": 0,
    "unavailability": 1,
    "mean_availability": 2,
    "mean_unavailability": 3,
    "failures": 4,
    "reward": slice(5, _MEASURES),
    "probabilities": slice(_MEASURES, None),
}


@dataclass(frozen=True, eq=False)
class Readings:
    """A row for each time."""

    values: Floats
    accuracy: Accuracy
    unresolved: Flags
    lost: Flags  # with fewer than three digits
    warnings: tuple[str, ...] = ()

    def doubts(self, times: Floats, columns: Mapping[str, int | slice]) -> Iterator[Doubt]:
        floors = np.full(len(times), self.accuracy.floor)
        for key, place in columns.items():
            weak, lost = (
                np.asarray(each[:, place].reshape(len(times), -1).any(axis=1))
                for each in (self.unresolved, self.lost)
            )
            yield from unresolved_at(times, key, weak, lost & (key != "probabilities"), floors)


def transient(
    process: SemiMarkov,
    times: ArrayLike,
    progress: Progress,
    each_state: bool = True,
    with_reliability: bool = True,
    with_means: bool = True,
    with_points: bool = True,
) -> Transient:
    """As `solvers.numeric.transient.transient`. At a fixed time, the values are those just after it."""
    spans = checked_times(times)
    found, parts = unknown_at(spans), []
    if with_points:
        parts.append(_probabilities(process, spans, each_state, with_means, progress))
        columns = parts[-1].values.T
        up, down = columns[:2] / columns[:2].sum(axis=0)
        found = replace(found, availability=up, unavailability=down, probabilities=columns[7:].T.clip(0, 1))
        if with_means:
            up, down = columns[2:4] / columns[2:4].sum(axis=0)
            reward = None if process.rewards is None else columns[5] - columns[6]
            found = replace(
                found, mean_availability=up, mean_unavailability=down, failures=columns[4], reward=reward
            )
        found = replace(found, doubts=tuple(parts[-1].doubts(spans, _COLUMNS)))
    if with_reliability:
        parts.append(_survival(process, spans, progress))
        columns = parts[-1].values.T
        alive, failed = columns[:2] / columns[:2].sum(axis=0)
        density = columns[2] if process.with_density else found.failure_density
        found = replace(found, reliability=alive, unreliability=failed, failure_density=density)
        last = parts[-1].doubts(spans, {"reliability": 0, "unreliability": 1, "failure_density": 2})
        found = replace(found, doubts=found.doubts + with_hazard(last))
    for part in parts:
        found = replace(
            found, accuracy=found.accuracy | part.accuracy, warnings=part.warnings or found.warnings
        )
    return found


def _probabilities(
    process: SemiMarkov, times: Floats, each_state: bool, with_means: bool, progress: Progress
) -> Readings:
    """The columns are PA, 1 − PA, their means, the failures, the gains, the losses, and any states."""
    up, signs = process.operable, np.array([1.0, -1.0])
    states = np.eye(process.size) if each_state else np.zeros((process.size, 0))
    failing = up[process.sources] & ~up[process.targets]
    rewards, costs = (np.maximum(np.outer(each, signs), 0) for each in (process.state_rewards, process.costs))
    # The count of all moves rises at each short visit, which could otherwise pass between the nodes.
    counted = np.column_stack([failing, costs * with_means, np.ones(len(failing))])
    held = np.column_stack([up, ~up, rewards * with_means, states])
    values = np.hstack([np.zeros((process.size, 4)), held])
    gains = np.hstack([counted, np.zeros((len(failing), held.shape[1]))])

    def read(curves: Piecewise) -> Floats:
        now, totals = curves.at(times), curves.integral().at(times)
        now[times == 0], totals[times == 0] = process.start @ values, 0.0
        means = np.divide(totals[:, 4:6], times[:, None], out=now[:, 4:6].copy(), where=times[:, None] > 0)
        summed = np.column_stack([means, now[:, 0], now[:, 1:3] + totals[:, 6:8]]) * with_means
        return np.column_stack([now[:, 4:6], summed, now[:, 8:]])

    return _checked(Equations(process, values, gains), times, read, progress)


def _survival(process: SemiMarkov, times: Floats, progress: Progress) -> Readings:
    """The columns are R, 1 − R and −R′. The density leaves out the failures at fixed times."""
    up = process.operable
    failing = up[process.sources] & ~up[process.targets] & (process.shares > 0) & process.with_density
    steep = np.array(list(map(is_steep, process.clocks)), bool)
    # A density that is infinite at 0 is no polynomial, but its integral nearly is.
    is_derived = bool((steep & failing).any())
    values = np.column_stack([up, ~up, np.zeros((process.size, 2))])
    gains = np.column_stack([np.zeros((len(failing), 2)), failing * (not is_derived), np.ones(len(failing))])
    equations = Equations(process, values, gains, ~up, np.arange(4) == 2)

    def read(curves: Piecewise) -> Floats:
        now = curves.at(times)[:, :3]
        if is_derived:
            slopes = curves.derivative().at(times)
            now[:, 2] = np.where(now[:, 0] < now[:, 1], -slopes[:, 0], slopes[:, 1])
        now[times == 0] = *(process.start @ values[:, :2]), _first_density(process, failing, steep)
        return now

    return _checked(equations, times, read, progress)


def _first_density(process: SemiMarkov, failing: Flags, steep: Flags) -> float:
    """NaN where it is infinite."""
    total = 0.0
    for arc in np.flatnonzero(failing & (process.start[process.sources] > 0)).tolist():
        (name, values), share = process.clocks[arc], process.start[process.sources[arc]]
        if steep[arc]:
            return np.nan
        if name == "exponential" or (name in ("weibull", "gamma") and values[0] == 1):
            total += share * float(values[0] if name == "exponential" else 1 / values[1])
        elif name == "normal":
            x = np.array([-600.0])
            with np.errstate(all="ignore"):
                total += share * float(
                    np.exp(family_of(law_choice(process.clocks[arc])).log_hazard(x) - x)[0]
                )
    return total


def _checked(
    equations: Equations,
    times: Floats,
    read: Callable[[Piecewise], Floats],
    progress: Progress,
) -> Readings:
    """With a finer tolerance if the first falls short. Raises AccuracyError if the error stays large."""
    for tolerance in _TOLERANCES[len(equations.states) <= _FEW_STATES :]:
        solver = Solver(equations, times, tolerance, progress)
        # A little further, for the value just after a jump at the last time.
        solver.extend(times.max() * (1 + 1e-6) or min(equations.shortest, 1.0) * 1e-9)
        signed, coarse = map(read, solver.curves())
        fine = np.maximum(signed, 0.0)
        errors = np.nan_to_num(abs(fine - coarse) / np.maximum(fine, 1e-300))
        small = fine < _SMALL
        error = max(float(errors[~small].max(initial=0)), solver.rounding, _LEAST_ERROR)
        # A measure that is small at every time is worth the finer steps too.
        is_rare = small.all(axis=0) & (fine > _RARE) & (np.arange(fine.shape[1]) < _MEASURES)
        if max(error, errors[is_rare].max(initial=0)) <= PROMISED or solver.rounding > PROMISED:
            break
    shown = rounded(min(error, 1), 1).plain
    if error > _WORST:
        words = tr(
            "with these laws the measures cannot be found at this time: the relative error would be {error}"
        )
        raise AccuracyError(words.format(error=shown))
    unresolved = (
        small & (times[:, None] > 0) & ((errors > PROMISED) | ((signed != 0) & (fine < 1e6 * NEGLIGIBLE)))
    )
    floor = 10 ** np.ceil(
        np.log10(max(np.maximum(fine, abs(coarse))[unresolved].max(initial=0), 1e6 * NEGLIGIBLE))
    )
    error = max(error, float(errors[~unresolved].max(initial=0)))
    words = tr("With these laws, the measures at a time are known only to a relative error of {error}.")
    return Readings(
        fine,
        Accuracy(("renewal equations",), error, float(floor) if unresolved.any() else 0.0),
        unresolved,
        (errors > _WORST) | (fine < 1e3 * NEGLIGIBLE),
        (words.format(error=shown),) if error > PROMISED else (),
    )


def affordable_span(process: SemiMarkov, until: float) -> float:
    """`until`, or the earlier time by which fixed times have put as many corners as a plot can show."""
    if not any(race.deadline for race in process.races) or process.size > MOST_STATES:
        return until
    nothing = np.zeros((process.size, 1)), np.zeros((len(process.clocks), 1))
    equations = Equations(process, *nothing)
    times, orders = corners(equations.links, [race.deadline for race in equations.races], until)
    sharp = times[orders <= 1]
    return float(sharp[_PLOTTED_CORNERS]) if len(sharp) > _PLOTTED_CORNERS else until


def jump_times(process: SemiMarkov, until: float) -> list[float]:
    """Where a probability can jump: the sums of fixed times that follow each other from the start."""
    found: set[Fraction] = set()
    for state in np.flatnonzero(process.start).tolist():
        time = Fraction()
        for _ in range(_MOST_JUMPS):
            arc = next((arc for arc in process.leaving[state] if process.clocks[arc].name == FIXED), None)
            if arc is None or (time := time + process.clocks[arc].values[0]) > until:
                break
            found.add(time)
            state = process.targets[arc]
    return sorted(map(float, found))[:_MOST_JUMPS]
